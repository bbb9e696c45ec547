use crate::keyed::keyed;

keyed! {
    /// A liberty that an old report takes, which an audit may need to follow.
    pub enum Shortcut {
        PowerBy76 = "power_by_76",
        AirByTable = "air_by_table",
        AirInWaterMetres = "air_in_water_metres",
        SuctionWithoutFactor = "suction_without_factor",
        WideMixedFlow = "wide_mixed_flow",
        StandbyEnergy = "standby_energy",
        ManualEarthworks = "manual_earthworks",
    }
}
