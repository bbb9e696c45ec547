use crate::keyed::keyed;

keyed! {
    /// What a fluid is, which decides its limits.
    pub enum Service {
        RawSewage = "raw-sewage",
        PrimarySludge = "primary-sludge",
        ReturnSludge = "return-sludge",
        TreatedWater = "treated-water",
        PotableWater = "potable-water",
        IndustrialWater = "industrial-water",
        Stormwater = "stormwater",
        Air = "air",
    }
}

impl Service {
    pub fn carries_solids(self) -> bool {
        matches!(self, Self::RawSewage | Self::PrimarySludge | Self::ReturnSludge)
    }
}
