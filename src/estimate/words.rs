//! Amounts in words, from the same centavos as the figure.

use rust_decimal::Decimal;

use crate::units::to_centavos;

/// Before a noun, as every number here is: UN, never UNO.
const UP_TO_29: [&str; 30] = [
    "",
    "UN",
    "DOS",
    "TRES",
    "CUATRO",
    "CINCO",
    "SEIS",
    "SIETE",
    "OCHO",
    "NUEVE",
    "DIEZ",
    "ONCE",
    "DOCE",
    "TRECE",
    "CATORCE",
    "QUINCE",
    "DIECISÉIS",
    "DIECISIETE",
    "DIECIOCHO",
    "DIECINUEVE",
    "VEINTE",
    "VEINTIÚN",
    "VEINTIDÓS",
    "VEINTITRÉS",
    "VEINTICUATRO",
    "VEINTICINCO",
    "VEINTISÉIS",
    "VEINTISIETE",
    "VEINTIOCHO",
    "VEINTINUEVE",
];
const TENS: [&str; 7] = ["TREINTA", "CUARENTA", "CINCUENTA", "SESENTA", "SETENTA", "OCHENTA", "NOVENTA"];
const HUNDREDS: [&str; 10] = [
    "",
    "CIENTO",
    "DOSCIENTOS",
    "TRESCIENTOS",
    "CUATROCIENTOS",
    "QUINIENTOS",
    "SEISCIENTOS",
    "SETECIENTOS",
    "OCHOCIENTOS",
    "NOVECIENTOS",
];
/// The long scale, which covers every decimal: each is a million of the one before.
const MILLIONS: [(&str, &str); 5] = [
    ("", ""),
    ("MILLÓN", "MILLONES"),
    ("BILLÓN", "BILLONES"),
    ("TRILLÓN", "TRILLONES"),
    ("CUATRILLÓN", "CUATRILLONES"),
];
const MILLION: u128 = 1_000_000;

/// A currency's names.
#[derive(Clone, Copy, Debug)]
pub struct Currency<'a> {
    pub one: &'a str,
    pub many: &'a str,
    /// Follows the centavos: `M.N.`
    pub mark: &'a str,
}

/// `CATORCE PESOS 54/100 M.N.`
pub fn in_words(amount: Decimal, currency: Currency<'_>) -> String {
    let centavos = to_centavos(amount).mantissa().unsigned_abs();
    let whole = centavos / 100;
    let mut words = Vec::new();
    for (power, (one, many)) in (0..5).zip(MILLIONS).rev() {
        let group = (whole / MILLION.pow(power) % MILLION) as usize;
        if group > 0 {
            below_a_million(group, &mut words);
            words.push(if group == 1 { one } else { many });
        }
    }
    if whole.is_multiple_of(MILLION) {
        words.push(if whole == 0 { "CERO" } else { "DE" });
    }
    let fraction = format!("{:02}/100", centavos % 100);
    words.extend([if whole == 1 { currency.one } else { currency.many }, &fraction, currency.mark]);
    words.retain(|word| !word.is_empty());
    words.join(" ")
}

/// `FOURTEEN PESOS AND 54/100 MXN`
pub fn in_english(amount: Decimal, currency: Currency<'_>) -> String {
    const SMALL: &str = "ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE THIRTEEN FOURTEEN FIFTEEN \
        SIXTEEN SEVENTEEN EIGHTEEN NINETEEN";
    const TENS: &str = "TWENTY THIRTY FORTY FIFTY SIXTY SEVENTY EIGHTY NINETY";
    const SCALE: &str = " THOUSAND MILLION BILLION TRILLION QUADRILLION QUINTILLION SEXTILLION SEPTILLION OCTILLION";
    let nth = |words: &str, index: u128| words.split(' ').nth(index as usize).unwrap_or_default().to_owned();
    let centavos = to_centavos(amount).mantissa().unsigned_abs();
    let whole = centavos / 100;
    let mut words = Vec::from_iter((whole == 0).then(|| nth(SMALL, 0)));
    for (power, group) in (0..10).rev().map(|power| (power, whole / 1000u128.pow(power) % 1000)).filter(|own| own.1 > 0)
    {
        words.extend((group >= 100).then(|| format!("{} HUNDRED", nth(SMALL, group / 100))));
        words.push(match group % 100 {
            0 => String::new(),
            small @ 1..20 => nth(SMALL, small),
            round if round % 10 == 0 => nth(TENS, round / 10 - 2),
            other => format!("{}-{}", nth(TENS, other / 10 - 2), nth(SMALL, other % 10)),
        });
        words.push(nth(SCALE, power.into()));
    }
    let name = if whole == 1 { currency.one } else { currency.many };
    words.extend([format!("{name} AND {:02}/100", centavos % 100), currency.mark.to_owned()]);
    words.retain(|word| !word.is_empty());
    words.join(" ")
}

fn below_a_million(number: usize, words: &mut Vec<&str>) {
    match number / 1000 {
        0 => {}
        1 => words.push("MIL"),
        thousands => {
            below_a_thousand(thousands, words);
            words.push("MIL");
        }
    }
    below_a_thousand(number % 1000, words);
}

fn below_a_thousand(number: usize, words: &mut Vec<&str>) {
    words.push(if number == 100 { "CIEN" } else { HUNDREDS[number / 100] });
    match number % 100 {
        small @ 0..30 => words.push(UP_TO_29[small]),
        round if round % 10 == 0 => words.push(TENS[round / 10 - 3]),
        other => words.extend([TENS[other / 10 - 3], "Y", UP_TO_29[other % 10]]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn amounts_read_in_english_as_a_cheque_does() {
        for (amount, words) in [
            ("0.5", "ZERO DOLLARS AND 50/100"),
            ("1", "ONE DOLLAR AND 00/100"),
            ("15240.07", "FIFTEEN THOUSAND TWO HUNDRED FORTY DOLLARS AND 07/100"),
            ("3000099100", "THREE BILLION NINETY-NINE THOUSAND ONE HUNDRED DOLLARS AND 00/100"),
        ] {
            assert_eq!(
                in_english(amount.parse().unwrap(), Currency { one: "DOLLAR", many: "DOLLARS", mark: "" }),
                words
            );
        }
    }

    #[test]
    fn amounts_read_as_a_bid_writes_them() {
        for (amount, words) in [
            ("14.54", "CATORCE PESOS 54/100 M.N."),
            ("0.50", "CERO PESOS 50/100 M.N."),
            ("1", "UN PESO 00/100 M.N."),
            ("16", "DIECISÉIS PESOS 00/100 M.N."),
            ("21.05", "VEINTIÚN PESOS 05/100 M.N."),
            ("100", "CIEN PESOS 00/100 M.N."),
            ("999.995", "MIL PESOS 00/100 M.N."),
            ("41000", "CUARENTA Y UN MIL PESOS 00/100 M.N."),
            ("101000", "CIENTO UN MIL PESOS 00/100 M.N."),
            ("100770", "CIEN MIL SETECIENTOS SETENTA PESOS 00/100 M.N."),
            ("1000000", "UN MILLÓN DE PESOS 00/100 M.N."),
            ("1000001", "UN MILLÓN UN PESOS 00/100 M.N."),
            ("1500000", "UN MILLÓN QUINIENTOS MIL PESOS 00/100 M.N."),
            ("1021000000", "MIL VEINTIÚN MILLONES DE PESOS 00/100 M.N."),
            ("2000000000000", "DOS BILLONES DE PESOS 00/100 M.N."),
        ] {
            assert_eq!(in_words(amount.parse().unwrap(), Currency { one: "PESO", many: "PESOS", mark: "M.N." }), words);
        }
    }
}
