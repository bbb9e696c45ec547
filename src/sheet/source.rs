use crate::keyed::{Keyed, keyed};

keyed! {
    /// What a formula, limit or table rests on. The wording holds each one's citation.
    pub enum Work {
        Guidelines = "guidelines",
        SludgeStudy = "sludge-study",
        PlantStudy = "plant-study",
        IndustrialStudy = "industrial-study",
        Mapas = "mapas",
        Crane = "crane",
        B313 = "b31.3",
        B3610 = "b36.10",
        B165 = "b16.5",
        Hi98 = "hi-9.8",
        Hi963 = "hi-9.6.3",
        Iapws = "iapws",
        Atmosphere = "atmosphere",
        Nema = "nema",
        Iec = "iec",
        Darcy = "darcy",
        Colebrook = "colebrook",
        SwameeJain = "swamee-jain",
        HazenWilliams = "hazen-williams",
        Manning = "manning",
        Chezy = "chezy",
        Poiseuille = "poiseuille",
        Korteweg = "korteweg",
        Joukowsky = "joukowsky",
        Gradient = "gradient",
        Affinity = "affinity",
        /// The maker's curve or offer, as the project states it.
        Maker = "maker",
        Simulation = "simulation",
        IdealGas = "ideal-gas",
        Sutherland = "sutherland",
        Iteration = "iteration",
        Continuity = "continuity",
        Energy = "energy",
        Hydrostatics = "hydrostatics",
        Geometry = "geometry",
        Definition = "definition",
        Catalogue = "catalogue",
        D2241 = "d2241",
        D1785 = "d1785",
        C900 = "c900",
        PeIps = "pe-ips",
        Iso4427 = "iso-4427",
        C151 = "c151",
        Iso2531 = "iso-2531",
        Ppfa = "ppfa",
        Unconfirmed = "unconfirmed",
        Barlow = "barlow",
        Hoop = "hoop",
        Buckling = "buckling",
        Michaud = "michaud",
        Mendiluce = "mendiluce",
        RigidColumn = "rigid-column",
        Characteristics = "characteristics",
        Statics = "statics",
        Electrical = "electrical",
        Nec = "nec",
        Survey = "survey",
        MapasCorrected = "mapas-corrected",
        Airvac = "airvac",
        Is020 = "is-020",
        Rational = "rational",
        Langelier = "langelier",
        /// Our own criterion, from common practice: attributed to no standard.
        Practice = "practice",
        /// Serves only to estimate quantities.
        Estimating = "estimating",
    }
}

/// A work, and the clause of it, if any.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Source {
    pub work: Work,
    pub clause: &'static str,
}

impl Work {
    pub const fn at(self, clause: &'static str) -> Source {
        Source { work: self, clause }
    }
}

impl From<Work> for Source {
    fn from(work: Work) -> Self {
        work.at("")
    }
}

impl Source {
    /// Reads `guidelines 13.7`, as the data tables write it.
    pub fn parse(text: &'static str) -> Option<Self> {
        let (work, clause) = text.split_once(' ').unwrap_or((text, ""));
        Some(Work::from_key(work)?.at(clause))
    }

    pub fn key(self) -> String {
        if self.clause.is_empty() { self.work.key().to_owned() } else { [self.work.key(), self.clause].join(" ") }
    }
}
