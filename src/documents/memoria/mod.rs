//! The memoria de cálculo, chapter by chapter.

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

use minijinja::context;

use super::compose::Page;
use crate::seal::Manifest;

pub fn write(page: &mut Page<'_>, manifest: &Manifest) {
    summary::write(page);
    basis::purpose(page);
    basis::data(page);
    demand::write(page);
    sewers::write(page);
    water::write(page);
    basis::flows(page);
    sump::write(page);
    lines::write(page);
    network::write(page);
    heads::write(page);
    nodes::write(page);
    pumps::write(page);
    water::review(page);
    sizes::write(page);
    surge::write(page);
    walls::write(page);
    profile::write(page);
    air::write(page);
    anchors::write(page);
    supply::write(page);
    cost::write(page);
    closing::maintenance(page);
    closing::conclusions(page);
    closing::references(page);
    closing::verification(page, manifest);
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
