//! The memoria de cálculo, chapter by chapter.

mod additions;
mod air;
mod anchors;
mod basis;
mod closing;
mod cost;
mod demand;
mod heads;
mod lines;
mod network;
mod nodes;
mod profile;
mod pumps;
mod quotes;
mod samples;
mod sewers;
mod sizes;
mod summary;
mod sump;
mod supply;
mod surge;
mod technology;
mod walls;
mod water;

pub use profile::stretches;
#[cfg(feature = "serve")]
pub use summary::slack;

use minijinja::context;

use super::compose::Page;
use crate::keyed::Keyed;
use crate::project::look::Chapter;
use crate::seal::Manifest;

pub fn write(page: &mut Page<'_>, manifest: &Manifest) {
    page.is_brief = page.model.look.is_summary;
    chapters(page);
    closing::symbols(page);
    closing::references(page);
    closing::verification(page, manifest);
}

pub fn chapters(page: &mut Page<'_>) {
    for &chapter in Chapter::ALL {
        let start = page.blocks.len();
        writer(chapter)(page);
        additions::write(page, chapter, start);
    }
}

fn writer(chapter: Chapter) -> fn(&mut Page<'_>) {
    match chapter {
        Chapter::Summary => summary::write,
        Chapter::Purpose => basis::purpose,
        Chapter::Data => basis::data,
        Chapter::Diagram => basis::diagram,
        Chapter::Demand => demand::write,
        Chapter::Sewers => sewers::write,
        Chapter::Water => water::write,
        Chapter::Flows => basis::flows,
        Chapter::Sump => sump::write,
        Chapter::Lines => lines::write,
        Chapter::Network => network::write,
        Chapter::Heads => heads::write,
        Chapter::Nodes => nodes::write,
        Chapter::Pumps => pumps::write,
        Chapter::Existing => water::review,
        Chapter::Sizes => sizes::write,
        Chapter::Surge => surge::write,
        Chapter::Walls => walls::write,
        Chapter::Profile => profile::write,
        Chapter::Air => air::write,
        Chapter::Anchors => anchors::write,
        Chapter::Supply => supply::write,
        Chapter::Cost => cost::write,
        Chapter::Maintenance => closing::maintenance,
        Chapter::Conclusions => closing::conclusions,
    }
}

/// Heads a station's part of a chapter, and gives the level of the headings under it. A project's
/// only station needs no heading.
fn station_heading(page: &mut Page<'_>, station: usize) -> u8 {
    if page.model.stations.len() == 1 {
        return 2;
    }
    let stated = &page.model.stations[station];
    page.heading(2, "memoria.station", context! { id => &stated.id, name => stated.name.as_ref() });
    3
}

/// As [`station_heading`], for a group of pumps.
fn group_heading(page: &mut Page<'_>, group: usize) -> u8 {
    if page.model.groups.len() == 1 {
        return 2;
    }
    page.heading(2, "memoria.group", context! { id => &*page.basis.pumps[group].scope.subject });
    3
}
