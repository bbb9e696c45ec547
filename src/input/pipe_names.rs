//! Sizes, schedules and flange classes as people type them, found among the pipes that they could mean.

use std::collections::BTreeSet;

use super::record::{Record, single};
use super::tree::{Content, Scalar};
use crate::diagnostic::{Problem, problem};
use crate::keyed::Keyed;
use crate::reference::flanges::FlangeMetal;
use crate::reference::pipe::{Pipe, Prefix, Schedule, Series, Size, SteelSchedule};
use crate::units::numeral::{Notation, Numeral};
use crate::units::unit::{BAR, IN, MM};
use crate::units::{Dimension, Unit, unit_named, without_noise};
use crate::vocabulary::{self, fold};

/// No pipe is larger, mm.
const LARGEST: f64 = 5000.0;

/// The first of `among` that the text names.
pub fn size(key: &str, scalar: &Scalar, among: impl Iterator<Item = Size> + Clone) -> Result<Size, Problem> {
    let named =
        size_name(key, scalar)?.and_then(|(number, unit)| among.clone().find(|size| size.is_named(number, unit)));
    named.ok_or_else(|| {
        let sizes: BTreeSet<Size> = among.collect();
        let listed = [IN, MM].into_iter().filter_map(|unit| {
            let own: Vec<String> =
                sizes.iter().filter(|size| size.unit() == unit).map(|size| size.number().to_string()).collect();
            (!own.is_empty()).then(|| format!("{} {}", own.join(", "), unit.symbol))
        });
        problem::unknown_size(&scalar.text, listed.collect::<Vec<_>>().join("; "))
    })
}

/// The sizes under `key`: a list, or one text that parts them with `;` or `, `.
pub fn listed<T>(
    record: &mut Record<'_>,
    key: &'static str,
    parse: impl Fn(&str, &Scalar) -> Result<T, Problem>,
) -> Vec<T> {
    let Some(field) = record.field(key) else { return Vec::new() };
    let items =
        if let Content::List(items) = &field.value.content { items } else { std::slice::from_ref(&field.value) };
    let mut sizes = Vec::new();
    for item in items {
        let Some(scalar) = record.reader.accept(&item.place, single(&field.key.text, item)) else { continue };
        let texts =
            scalar.text.split(';').flat_map(|part| part.split(", ")).map(str::trim).filter(|text| !text.is_empty());
        let size = |text: &str| {
            parse(
                &field.key.text,
                &Scalar { text: text.to_owned(), header_unit: scalar.header_unit.clone(), form: scalar.form },
            )
        };
        sizes.extend(texts.map_while(|text| record.reader.accept(&item.place, size(text))));
    }
    sizes
}

/// A size of a maker's own, or of a valve.
pub fn any_size(key: &str, scalar: &Scalar) -> Result<Size, Problem> {
    let named = size_name(key, scalar)?.and_then(|(number, unit)| {
        let size = if unit == IN { Size::of_inches(number) } else { Size::of_millimetres(number) };
        (size.is_named(number, unit) && (5.0..=LARGEST).contains(&MM.number(size.nominal()))).then_some(size)
    });
    named.ok_or_else(|| problem::not_a_size(&scalar.text))
}

/// `8 in`, `8"`, `1 1/2"`, `1½`, `DN 200`, `200 mm`: so many inches, or millimetres.
pub fn size_name(key: &str, scalar: &Scalar) -> Result<Option<(f64, Unit)>, Problem> {
    let text = scalar.text.to_lowercase().replace('½', " 1/2").replace('¼', " 1/4").replace('¾', " 3/4");
    let text = text.trim_start_matches(['ø', '⌀', ' ']);
    let named =
        [("dn", MM), ("nps", IN)].into_iter().find_map(|(prefix, unit)| Some((text.strip_prefix(prefix)?, Some(unit))));
    let (text, implied) = named.unwrap_or((text, text.contains('/').then_some(IN)));
    let Some((number, own_unit)) = mixed_number(text) else { return Ok(None) };
    let unit = match (own_unit, implied, scalar.header_unit.as_deref()) {
        ("", Some(unit), _) => unit,
        ("", None, None) => return Err(problem::missing_unit(key, &scalar.text, "in")),
        ("", None, Some(text)) | (text, ..) => {
            let length = unit_named(text).filter(|unit| unit.dimension == Dimension::LENGTH);
            length.ok_or_else(|| problem::wrong_unit(key, &scalar.text, text, "8 in"))?
        }
    };
    Ok(Some(if unit == IN { (number, IN) } else { (without_noise(MM.number(unit.si(number)), 12), MM) }))
}

/// `2.5`, `3/4`, `1 1/2` or `1-1/2`, and what follows it.
fn mixed_number(text: &str) -> Option<(f64, &str)> {
    let Some((before, after)) = text.split_once('/') else {
        let numeral = Numeral::split(text)?;
        return Some((numeral.value(Notation::PointLikely).ok()?, numeral.rest));
    };
    let (whole, above) = before.trim().rsplit_once([' ', '-']).unwrap_or(("0", before));
    let below = Numeral::split(after)?;
    let number = |digits: &str| digits.trim().parse::<u8>().ok().map(f64::from);
    Some((number(whole)? + number(above)? / below.value(Notation::PointLikely).ok()?, below.rest))
}

/// That of the first of `among` that the text names.
pub fn schedule<'a>(
    key: &str,
    scalar: &Scalar,
    among: impl Iterator<Item = &'a Pipe> + Clone,
) -> Result<Schedule, Problem> {
    let text = scalar.text.as_str();
    let (steel, numbered, folded) = (steel_schedule(text), numbered(text), fold(text));
    let is_named = |pipe: &&Pipe| match (pipe.schedule, &numbered) {
        (Schedule::Steel(own), _) => steel == Some(own),
        (Schedule::Own(name), _) => fold(&name) == folded,
        (Schedule::Numbered(Prefix::StandardRatio, _), Some((word, number))) if word == "pn" => {
            pipe.rating == Some(BAR.si(*number))
        }
        (Schedule::Numbered(prefix, tenths), Some((word, number))) => {
            *number == f64::from(tenths) / 10.0 && (word.is_empty() || spellings(prefix).contains(&word.as_str()))
        }
        (Schedule::Numbered(..), None) => false,
    };
    among.clone().find(is_named).map(|pipe| pipe.schedule).ok_or_else(|| {
        let known: BTreeSet<Schedule> = among.map(|pipe| pipe.schedule).collect();
        let known: Vec<String> = known.into_iter().map(Schedule::key).collect();
        problem::unknown_word(key, text, problem::suggestion(None, known.iter().map(String::as_str)))
    })
}

fn spellings(prefix: Prefix) -> &'static [&'static str] {
    match prefix {
        Prefix::Ratio | Prefix::StandardRatio => &["dr", "rd", "sdr"],
        Prefix::Class => &["class", "clase", "cl", "c"],
        Prefix::IronPressure => &["c", "classc", "clasec"],
        Prefix::IronThickness => &["k", "classk", "clasek"],
    }
}

/// `RD-32.5` as its folded word and its number.
fn numbered(text: &str) -> Option<(String, f64)> {
    let (word, number) = text.split_at(text.find(|letter: char| letter.is_ascii_digit())?);
    Some((fold(word), number.replace(',', ".").parse().ok()?))
}

/// Whether two names are of one wall. STD is schedule 40, in the sizes where it is.
pub fn is_same_wall(one: &str, other: &str, size: Option<Size>) -> bool {
    let wall = |schedule| Some(Series::Steel.table().pipe(size?, Schedule::Steel(schedule))?.wall);
    match (steel_schedule(one).zip(steel_schedule(other)), numbered(one).zip(numbered(other))) {
        (Some((one, other)), _) => one == other || (wall(one).is_some() && wall(one) == wall(other)),
        (None, Some((one, other))) => one.1 == other.1 && (one.0 == "pn") == (other.0 == "pn"),
        (None, None) => fold(one) == fold(other),
    }
}

/// `40`, `STD`, `Céd. 40`, `Sch 10S`; or plate, `3/8`, `1"`, `1 1/8 in`.
fn steel_schedule(text: &str) -> Option<SteelSchedule> {
    match (text.replace(',', ".").parse::<f64>(), text.trim_end_matches(['"', 'i', 'n', ' '])) {
        (Ok(number), _) => SteelSchedule::from_key(&number.to_string()),
        (_, "1") => Some(SteelSchedule::Plate1),
        // The digits of a fraction alone could name a schedule.
        (_, fraction) if fraction.contains('/') => SteelSchedule::from_key(&fraction.replace(' ', "-")),
        _ => {
            let folded = fold(text);
            let bare = ["schedule", "sch", "cedula", "ced"].into_iter().find_map(|prefix| folded.strip_prefix(prefix));
            vocabulary::word_named(bare.unwrap_or(&folded)).filter(|schedule| !Schedule::Steel(*schedule).is_plate())
        }
    }
}

pub fn flange_class(key: &str, scalar: &Scalar) -> Result<u16, Problem> {
    let classes: Vec<u16> = FlangeMetal::Carbon.ratings(0.0).iter().map(|rating| rating.class).collect();
    let number = scalar.text.trim_end_matches(['#', ' ']).parse::<f64>().ok();
    classes.iter().copied().find(|class| number == Some(f64::from(*class))).ok_or_else(|| {
        let names: Vec<String> = classes.iter().map(u16::to_string).collect();
        problem::unknown_word(key, &scalar.text, problem::suggestion(None, names.iter().map(String::as_str)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wall(series: Series, text: &str) -> Option<String> {
        schedule("schedule", &Scalar::typed(text), series.table().all().iter()).ok().map(Schedule::key)
    }

    #[test]
    fn sizes_read_as_people_type_them() {
        let read = |text| size("size", &Scalar::typed(text), Series::Steel.table().sizes());
        for (text, inches) in [
            ("8 in", 8.0),
            ("8\"", 8.0),
            ("Ø 8 pulg.", 8.0),
            ("DN 200", 8.0),
            ("200 mm", 8.0),
            ("1 1/2\"", 1.5),
            ("1-1/4 in", 1.25),
            ("1½", 1.5),
            ("3/4", 0.75),
            ("2,5 in", 2.5),
        ] {
            assert_eq!(read(text).map(Size::inches), Ok(inches), "{text}");
        }
        for text in ["8", "7 in", "8 kg", "1/0 in", "/", "DN"] {
            assert!(read(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_schedule_saved_as_a_float_is_not_ten_times_heavier() {
        for text in ["10", "10.0", "10,00", "Céd. 10", "SCH 10"] {
            assert_eq!(wall(Series::Steel, text).unwrap(), "10", "{text}");
        }
        assert_eq!(wall(Series::Steel, "1.0"), None);
    }

    #[test]
    fn plate_is_named_by_its_thickness() {
        for (text, plate) in [("3/8", "3/8"), ("1\"", "1 in"), ("1 1/8 in", "1-1/8")] {
            assert_eq!(wall(Series::Steel, text).unwrap(), plate, "{text}");
        }
    }

    #[test]
    fn ratios_and_classes_read_in_their_own_series_only() {
        for (series, text, key) in [
            (Series::PvcInch, "RD-32.5", Some("DR 32.5")),
            (Series::PvcInch, "sdr 32,5", Some("DR 32.5")),
            (Series::PvcInch, "26", Some("DR 26")),
            (Series::PvcInch, "RD 325", None),
            (Series::PvcInch, "clase 26", None),
            (Series::PvcMetric, "Clase 10", Some("class 10")),
            (Series::PvcMetric, "Céd. 10", None),
            (Series::HdpeIso, "PN 10", Some("SDR 17")),
            (Series::HdpeIps, "PN 11", None),
            (Series::DuctileIso, "k-9", Some("K9")),
            (Series::Steel, "RD 40", None),
        ] {
            assert_eq!(wall(series, text).as_deref(), key, "{text}");
        }
    }
}
