//! Moves a document's very long tables to an annex, and leaves a note where each stood.

use minijinja::context;

use super::compose::Page;
use super::view::{Block, Table, View};
use crate::project::Model;

/// Typst takes some 3 ms and 200 kB for each row.
const MOST_ROWS: usize = 500;
const MOST_CELLS: usize = 8000;
/// Once there is an annex, shorter tables go to it too.
const MOST_BESIDE_AN_ANNEX: usize = 60;

/// Whether the project has so many lines that its documents are sure to have annexes.
pub fn are_certain(model: &Model) -> bool {
    model.lines.len() > MOST_ROWS
}

/// `None` where no table is that long. A catalogue's tables stay, since each of its pages has a sum.
pub fn split(page: &Page<'_>, view: &mut View) -> Option<View> {
    let is_over = |table: &Table, most| table.rows.len() > most && table.rows.iter().all(|row| row.amount.is_none());
    let most = |table: &Table| {
        if are_certain(page.model) {
            MOST_BESIDE_AN_ANNEX
        } else {
            MOST_ROWS.min(MOST_CELLS / table.columns.len().max(1))
        }
    };
    view.blocks.iter().find(|block| matches!(block, Block::Table(table) if is_over(table, most(table))))?;
    let file_stem = format!("{}-{}", view.file_stem, page.text("common.annex.file"));
    let (mut moved, mut heading) = (Vec::new(), view.title.clone());
    for block in &mut view.blocks {
        match block {
            Block::Heading { text, .. } => heading.clone_from(text),
            Block::Table(table) if is_over(table, MOST_BESIDE_AN_ANNEX) => {
                let (mut table, number) = (std::mem::take(table), moved.len() + 1);
                let caption = if table.caption.is_empty() { &heading } else { &table.caption };
                let facts = context! { number, caption, rows => table.rows.len(), file => format!("{file_stem}.pdf") };
                *block = Block::Paragraph { text: page.fill("common.annex.moved", facts) };
                table.caption = format!("{} A-{number}. {caption}", view.labels.table);
                moved.push(Block::Table(table));
            }
            _ => {}
        }
    }
    let blocks = std::mem::take(&mut view.blocks);
    let failures = blocks.iter().take(2).filter(|block| matches!(block, Block::Notice { status: "fail", .. }));
    let title = page.fill("common.annex.title", context! { title => &view.title });
    let annex = View { file_stem, title, blocks: failures.cloned().chain(moved).collect(), ..view.clone() };
    view.blocks = blocks;
    Some(annex)
}
