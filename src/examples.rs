//! The projects of `examples/`, embedded for `init` and the page.

use clap::ValueEnum;

#[derive(Clone, Copy, ValueEnum)]
pub enum Example {
    /// A municipal lift station with submersible pumps
    SewageLift,
    /// Return sludge to two treatment trains, with its tables in CSV files
    ReturnSludge,
    /// A treatment plant's water, sludge and air lines, with a pump curve, quotes and a day's inflow
    TreatmentPlant,
    /// Kilometres of PVC over a hill, with a surveyed profile, an air vessel and a power supply
    RisingMain,
    /// A contractor's list of lines, with no hydraulic data
    LineList,
    /// A coastal town's vacuum sewer, with its station and force main
    VacuumSewer,
    /// A pressure sewer with a grinder pump at each house
    PressureSewer,
    /// A village's septic tanks and solids-free sewer
    SolidsFreeSewer,
    /// A cement plant's wells, tanks and looped network
    IndustrialSupply,
    /// A published return-sludge design, with the figures that it prints in claims.csv
    Audit,
}

macro_rules! embedded {
    ($folder:literal: $($name:literal),+) => {
        &[$(($name, include_bytes!(concat!("../examples/", $folder, "/", $name)))),+]
    };
}

impl Example {
    pub fn files(self) -> &'static [(&'static str, &'static [u8])] {
        match self {
            Self::SewageLift => embedded!("sewage-lift": "project.yaml", "prices.csv"),
            Self::ReturnSludge => embedded!("return-sludge": "project.yaml", "nodes.csv", "lines.csv", "prices.csv"),
            Self::RisingMain => {
                embedded!("rising-main": "project.yaml", "profile.csv", "prices.csv", "resources.csv", "analyses.csv")
            }
            Self::Audit => embedded!("audit": "project.yaml", "nodes.csv", "lines.csv", "prices.csv", "claims.csv"),
            Self::VacuumSewer => embedded!("vacuum-sewer": "project.yaml", "nodes.csv", "lines.csv", "prices.csv"),
            Self::PressureSewer => embedded!("pressure-sewer": "project.yaml", "nodes.csv", "lines.csv", "prices.csv"),
            Self::SolidsFreeSewer => {
                embedded!("solids-free-sewer": "project.yaml", "nodes.csv", "lines.csv", "prices.csv")
            }
            Self::IndustrialSupply => {
                embedded!("industrial-supply": "project.yaml", "nodes.csv", "lines.csv", "users.csv", "prices.csv")
            }
            Self::LineList => embedded!("line-list": "project.yaml", "lines.csv", "prices.csv"),
            Self::TreatmentPlant => embedded!(
                "treatment-plant": "project.yaml", "nodes.csv", "lines.csv", "curve.csv", "inflow.csv", "quotes.csv", "prices.csv"
            ),
        }
    }
}
