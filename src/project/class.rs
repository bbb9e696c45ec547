//! A pipe class.

use super::Stated;
use crate::diagnostic::Place;
use crate::glossary::class;
use crate::keyed::keyed;
use crate::reference::defaults::{Default, default_of};
use crate::reference::materials::Material;
use crate::reference::pipe::{Pipe, PipeTable, Schedule, Size};
use crate::sheet::{Given, Origin, Quantity};

keyed! {
    /// How the required wall is worked out.
    pub enum WallMethod {
        /// `(t + c) / 0.875`, on the outside diameter.
        Code = "b31.3",
        /// `t / 0.875 + c`.
        AllowanceLast = "allowance-last",
        /// `t / 0.875 + c`, on the nominal size.
        NominalSize = "nominal-size",
        /// On the yield stress, with more of it allowed in a surge.
        Barlow = "barlow",
    }
}

keyed! {
    pub enum FrictionLaw {
        Colebrook = "darcy-weisbach",
        SwameeJain = "swamee-jain",
        Mapas = "mapas",
        HazenWilliams = "hazen-williams",
        Manning = "manning",
        Chezy = "chezy",
    }
}

impl FrictionLaw {
    pub const DEFAULT: Self = Self::Colebrook;

    /// The power of the bore that its loss falls by. Darcy's factor is taken as the same in bores that differ only by their walls.
    pub fn bore_exponent(self) -> f64 {
        match self {
            Self::Colebrook | Self::SwameeJain | Self::Mapas | Self::Chezy => 5.0,
            Self::HazenWilliams => 4.871,
            Self::Manning => 5.333,
        }
    }

    /// The law's coefficient, for new pipe and for aged.
    pub fn coefficients(self) -> [&'static Quantity; 2] {
        match self {
            Self::Colebrook | Self::SwameeJain | Self::Mapas => [&class::ROUGHNESS, &class::AGED_ROUGHNESS],
            Self::HazenWilliams => [&class::HAZEN_WILLIAMS_C, &class::AGED_HAZEN_WILLIAMS_C],
            Self::Manning => [&class::MANNING_N, &class::AGED_MANNING_N],
            Self::Chezy => [&class::CHEZY_C, &class::AGED_CHEZY_C],
        }
    }
}

keyed! {
    /// Which diameter the wave speed is worked on.
    pub enum WaveDiameter {
        Inner = "inner",
        Outer = "outer",
    }
}

keyed! {
    /// Whether the joints carry the thrust of a bend.
    pub enum Joints {
        Restrained = "restrained",
        Unrestrained = "unrestrained",
    }
}

#[derive(Clone, Debug)]
pub struct PipeClass {
    pub id: String,
    /// Stands for its material in the documents.
    pub name: Option<String>,
    /// `None` for existing pipe, whose lines all state their bore.
    pub material: Option<Material>,
    /// Its material's series, or a maker's table.
    pub pipes: PipeTable,
    /// Where each row of a maker's table is.
    pub makers_rows: Vec<Stated<Pipe>>,
    pub friction: Option<Stated<FrictionLaw>>,
    /// The roughness, or the coefficient of the empirical law.
    pub friction_coefficient: Option<Given>,
    /// The same, at the end of the pipe's life.
    pub aged_coefficient: Option<Given>,
    /// What it states of its material, its wall rule and its wave.
    pub properties: Vec<Given>,
    pub min_schedule: Option<Stated<Schedule>>,
    pub wall_method: Option<Stated<WallMethod>>,
    pub wave_diameter: Option<Stated<WaveDiameter>>,
    pub flange_class: Option<Stated<u16>>,
    pub joints: Option<Stated<Joints>>,
    /// Sizes that the design may not choose.
    pub excluded_sizes: Vec<Size>,
}

impl PipeClass {
    pub fn property(&self, quantity: &Quantity) -> Option<Given> {
        self.properties.iter().find(|given| given.quantity.key == quantity.key).cloned()
    }

    /// As stated, or as is usual in its material.
    pub fn joints(&self) -> Joints {
        let is_restrained = self.material.is_some_and(|material| material.family().is_restrained());
        let usual = if is_restrained { Joints::Restrained } else { Joints::Unrestrained };
        self.joints.as_ref().map_or(usual, |joints| joints.value)
    }

    /// Its material's figure, or else the default.
    pub fn usual(&self, quantity: &Quantity) -> Option<Default> {
        self.material.and_then(|material| material.property(quantity)).or_else(|| default_of(quantity, None))
    }

    /// Where a pipe's figures come from. `row` names it in a reference table.
    pub fn origin_of(&self, pipe: Pipe, row: impl ToString) -> Origin {
        let stated: Option<&Place> = self.makers_rows.iter().find(|own| own.value == pipe).map(|own| &own.place);
        stated.map_or_else(
            || Origin::Table { source: pipe.source.into(), row: row.to_string() },
            |place| Origin::Stated(place.clone()),
        )
    }
}
