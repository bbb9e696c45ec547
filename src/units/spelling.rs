//! The ways in which people type a unit.

use super::unit::*;

/// Each unit with its spellings, folded as [`fold`] does.
const SPELLINGS: &[(Unit, &[&str])] = &[
    (PERCENT, &["%"]),
    (DEGREE, &["°", "deg", "grados"]),
    (M, &["m", "mts", "metro", "metros", "msnm"]),
    (MM, &["mm"]),
    (CM, &["cm"]),
    (KM, &["km"]),
    (IN, &["in", "inch", "inches", "\"", "''", "pulg", "plg", "pulgada", "pulgadas"]),
    (FT, &["ft", "feet", "pie", "pies"]),
    (M2, &["m2"]),
    (HECTARE, &["ha", "hectárea", "hectáreas"]),
    (KM2, &["km2"]),
    (M_PER_KM, &["m/km", "‰", "milésimas", "milesimas"]),
    (MM_PER_H, &["mm/h", "mm/hr"]),
    (L_PER_DAY, &["l/d", "l/día", "l/dia", "l/day", "l/hab/d", "l/hab/día", "l/hab/dia", "lpcd"]),
    (MG_PER_L, &["mg/l", "ppm"]),
    (M3, &["m3"]),
    (LITRE, &["l", "litros"]),
    (KG, &["kg"]),
    (TONNE, &["t", "ton"]),
    (S, &["s", "seg", "sec", "segundos", "seconds"]),
    (MIN, &["min", "minutos", "minutes"]),
    (HOUR, &["h", "hr", "hrs", "hora", "horas", "hour", "hours"]),
    (DAY, &["d", "day", "days", "día", "días", "dia", "dias"]),
    (YEAR, &["year", "years", "yr", "año", "años"]),
    (RPM, &["rpm", "r/min"]),
    (CELSIUS, &["°c", "c", "degc", "℃"]),
    (FAHRENHEIT, &["°f", "f", "degf"]),
    (KELVIN, &["k"]),
    (M_PER_S, &["m/s", "m/seg"]),
    (FT_PER_S, &["ft/s", "fps"]),
    (M3_PER_S, &["m3/s", "m3/seg"]),
    (M3_PER_MIN, &["m3/min"]),
    (M3_PER_H, &["m3/h", "m3/hr"]),
    (M3_PER_DAY, &["m3/d", "m3/day", "m3/día", "m3/dia"]),
    (L_PER_S, &["l/s", "lps", "l/seg", "lt/s"]),
    (L_PER_MIN, &["l/min", "lpm"]),
    (GPM, &["gpm", "gal/min"]),
    (MGD, &["mgd"]),
    (CFS, &["ft3/s", "cfs"]),
    (CFM, &["ft3/min", "cfm", "scfm"]),
    (KG_PER_M, &["kg/m", "kgf/m"]),
    (LB_PER_FT, &["lb/ft"]),
    (KG_PER_M3, &["kg/m3"]),
    (G_PER_CM3, &["g/cm3", "kg/l", "t/m3"]),
    (LB_PER_FT3, &["lb/ft3"]),
    (PA, &["pa", "n/m2"]),
    (KPA, &["kpa"]),
    (MPA, &["mpa", "n/mm2"]),
    (GPA, &["gpa"]),
    (BAR, &["bar"]),
    (ATM, &["atm"]),
    (MM_HG, &["mmhg"]),
    (PSI, &["psi", "lb/in2", "lb/pulg2"]),
    (KSI, &["ksi"]),
    (KGF_PER_CM2, &["kg/cm2", "kgf/cm2"]),
    (KGF_PER_MM2, &["kg/mm2", "kgf/mm2"]),
    (TONNE_PER_M2, &["t/m2", "ton/m2"]),
    (PSF, &["lb/ft2", "psf"]),
    (KG_M2, &["kgm2", "kg-m2"]),
    (LB_FT2, &["lbft2", "lb-ft2"]),
    (AMPERE, &["a"]),
    (VOLT, &["v", "volts", "voltios"]),
    (KV, &["kv"]),
    (KVA, &["kva"]),
    (MCA, &["mca", "mh2o"]),
    (PER_KWH, &["/kwh", "$/kwh"]),
    (KWH_PER_M3, &["kwh/m3"]),
    (W, &["w"]),
    (KW, &["kw"]),
    (HP, &["hp"]),
    (M2_PER_S, &["m2/s"]),
    (CENTISTOKES, &["cst", "mm2/s"]),
    (PA_S, &["pas"]),
    (CENTIPOISE, &["cp", "mpas"]),
];

/// The unit that `text` names, whatever its case, spaces and abbreviation points.
pub fn unit_named(text: &str) -> Option<Unit> {
    let by_symbol = SPELLINGS.iter().find(|(unit, _)| unit.symbol == text);
    let by_spelling = || {
        let folded = fold(text);
        SPELLINGS.iter().find(|(_, spellings)| spellings.contains(&folded.as_str()))
    };
    by_symbol.or_else(by_spelling).map(|(unit, _)| *unit)
}

fn fold(text: &str) -> String {
    text.to_lowercase()
        .chars()
        .filter(|letter| !letter.is_whitespace() && !".^·*".contains(*letter))
        .map(|letter| match letter {
            '²' => '2',
            '³' => '3',
            'º' | '˚' => '°',
            '”' | '“' | '″' => '"',
            other => other,
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn conversions_agree_with_nist_sp_811() {
        for (name, si) in [
            ("psi", 6_894.757),
            ("kg/cm²", 98_066.5),
            ("gpm", 6.309_020e-5),
            ("ft3/s", 2.831_685e-2),
            ("lb/ft3", 16.018_46),
            ("m.c.a.", 9_806.65),
            ("mm Hg", 133.322_4),
        ] {
            let found = unit_named(name).unwrap().si(1.0);
            assert!((found / si - 1.0).abs() < 1e-6, "{name}: {found}");
        }
        assert_eq!(unit_named("ºF").unwrap().si(212.0), 100.0);
        assert_eq!(unit_named("LPS").unwrap().si(75.0), 0.075);
    }

    #[test]
    fn every_symbol_reads_back_as_its_own_unit() {
        for (unit, _) in SPELLINGS {
            assert_eq!(unit_named(unit.symbol), Some(*unit));
            assert_eq!(unit_named(&unit.symbol.to_uppercase()), Some(*unit));
        }
    }
}
