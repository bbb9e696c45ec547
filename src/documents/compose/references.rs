//! Numbers a document's sections, and points each reference at one.

use std::collections::HashMap;

use crate::documents::view::{Block, Cell};

/// A check that is only a row of some table is worked where the first of its kind is.
pub(super) fn resolve(blocks: &mut [Block]) {
    let (mut counts, mut current, mut sections) = (Vec::<u32>::new(), String::new(), HashMap::new());
    for block in &mut *blocks {
        match block {
            Block::Heading { level, number, .. } => {
                counts.resize(usize::from(*level), 0);
                counts.last_mut().into_iter().for_each(|count| *count += 1);
                current = Vec::from_iter(counts.iter().map(u32::to_string)).join(".");
                number.clone_from(&current);
            }
            Block::Check { of, .. } => {
                for key in [of.id.clone(), of.rule.to_owned()] {
                    sections.entry(key).or_insert_with(|| current.clone());
                }
            }
            _ => {}
        }
    }
    let tables = blocks.iter_mut().filter_map(|block| if let Block::Table(table) = block { Some(table) } else { None });
    for cell in tables.flat_map(|table| &mut table.rows).flat_map(|row| &mut row.cells) {
        if let Cell::Reference { to, section } = cell {
            *section = sections.get(&to.id).or(sections.get(to.rule)).cloned().unwrap_or_default();
        }
    }
}
