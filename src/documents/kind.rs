//! The PDFs.

use crate::keyed::keyed;
use crate::project::Model;

keyed! {
    /// The key names the document's part of the wording.
    pub enum Kind {
        Memoria = "memoria",
        PipeIndex = "pipe-index",
        Catalogue = "catalogue",
        BlankCatalogue = "blank-catalogue",
        Measurements = "measurements",
        UnitPrices = "unit-prices",
        Explosion = "explosion",
        Materials = "materials",
        Economics = "economics",
        DataSheets = "data-sheets",
        Manual = "maintenance",
        Dictamen = "dictamen",
    }
}

impl Kind {
    /// Whether `build` writes it.
    pub fn is_built(self, model: &Model) -> bool {
        let needs_design = matches!(self, Self::Memoria | Self::Economics | Self::DataSheets | Self::Manual);
        self != Self::Dictamen && (model.line_list.is_none() || !needs_design)
    }

    /// The blank catalogue goes to bidders, who must not find the prices in it.
    pub fn carries_inputs(self, model: &Model) -> bool {
        model.info.attachments && self != Self::BlankCatalogue
    }

    pub fn layout(self) -> &'static str {
        match self {
            Self::Memoria => "memoria.typ",
            Self::PipeIndex | Self::Manual => "wide.typ",
            Self::Catalogue | Self::BlankCatalogue => "catalogue.typ",
            _ => "report.typ",
        }
    }
}
