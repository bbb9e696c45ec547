//! How the documents look, and what their author adds to them.

use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::civil::Date;

use crate::diagnostic::Place;
use crate::keyed::keyed;

keyed! {
    #[derive(Default)]
    pub enum Paper {
        #[default]
        Letter = "letter",
        A4 = "a4",
        Legal = "legal",
        Oficio = "oficio",
    }
}

keyed! {
    #[derive(Default)]
    pub enum UnitSystem {
        /// SI, with kg/cm², hp and inches beside it.
        #[default]
        Mexican = "mexican",
        Si = "si",
        Us = "us",
    }
}

keyed! {
    pub enum Detail {
        Full = "full",
        Summary = "summary",
    }
}

keyed! {
    pub enum DecimalMark {
        Point = "point",
        Comma = "comma",
    }
}

keyed! {
    /// Those of the memoria, in their order.
    pub enum Chapter {
        Summary = "summary",
        Purpose = "purpose",
        Data = "data",
        Diagram = "diagram",
        Demand = "population",
        Sewers = "sewerage",
        Water = "water-balance",
        Flows = "flows",
        Sump = "sump",
        Lines = "lines",
        Network = "network",
        Heads = "heads",
        Nodes = "nodes",
        Pumps = "pumps",
        Existing = "existing-pumps",
        Sizes = "economic-sizes",
        Surge = "surge",
        Walls = "walls",
        Profile = "profile",
        Air = "air",
        Anchors = "anchors",
        Supply = "power-supply",
        Cost = "cost",
        Maintenance = "maintenance",
        Conclusions = "conclusions",
    }
}

#[derive(Clone, Debug, Default)]
pub struct Look {
    pub logo: Option<Picture>,
    /// Red, green and blue.
    pub colour: Option<[u8; 3]>,
    pub paper: Paper,
    pub units: UnitSystem,
    pub is_summary: bool,
    pub has_decimal_comma: bool,
    pub revisions: Vec<Revision>,
    pub additions: Vec<Addition>,
    /// By the name of ours that each replaces.
    pub templates: BTreeMap<String, Template>,
}

#[derive(Clone, Debug)]
pub struct Picture {
    pub name: String,
    pub place: Place,
    pub bytes: Arc<[u8]>,
}

#[derive(Clone, Debug)]
pub struct Revision {
    pub mark: String,
    pub date: Option<Date>,
    pub description: Option<String>,
    pub author: Option<String>,
}

/// The author's own part of a chapter.
#[derive(Clone, Debug)]
pub struct Addition {
    pub chapter: Chapter,
    pub is_first: bool,
    pub title: Option<String>,
    pub text: Option<String>,
    pub picture: Option<Picture>,
    pub caption: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Template {
    pub file: Place,
    pub text: String,
}

impl Paper {
    /// Upright, in mm.
    pub fn sides(self) -> [f64; 2] {
        match self {
            Self::Letter => [215.9, 279.4],
            Self::A4 => [210.0, 297.0],
            Self::Legal => [215.9, 355.6],
            Self::Oficio => [216.0, 340.0],
        }
    }
}

/// Ours, where the project has no colour.
pub const ACCENT: [u8; 3] = [0x17, 0x46, 0x6B];

impl Look {
    /// The project's colour, darkened until it and white read well on each other: a contrast of 4.5, by WCAG 2.
    pub fn accent(&self) -> [u8; 3] {
        let linear = |part: u8| ((f64::from(part) / 255.0 + 0.055) / 1.055).powf(2.4);
        let is_light = |[red, green, blue]: [u8; 3]| {
            0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) > 1.05 / 4.5 - 0.05
        };
        let mut colour = self.colour.unwrap_or(ACCENT);
        while is_light(colour) {
            colour = colour.map(|part| (f64::from(part) * 0.95) as u8);
        }
        colour
    }

    pub fn pictures(&self) -> impl Iterator<Item = &Picture> {
        self.logo.iter().chain(self.additions.iter().flat_map(|own| &own.picture))
    }
}
