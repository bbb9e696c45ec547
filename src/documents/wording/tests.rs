use std::fs;
use std::path::Path;

use super::*;
use crate::design::surge::Formula;
use crate::design::{Installation, StopKind};
use crate::glossary::{self, rule};
use crate::keyed::Keyed;
use crate::project::Water;
use crate::project::{
    Base, CurveFit, FrictionLaw, HandMethod, Joints, Layout, ResourceKind, Sequence, Shape, VolumeMethod, WallMethod,
    WaveDiameter,
};
use crate::reference::demand::{Hardness, Use};
use crate::reference::fittings::FittingKind;
use crate::reference::flanges::FlangeMetal;
use crate::reference::laying::Soil;
use crate::reference::materials::Material;
use crate::reference::motors::MotorStandard;
use crate::reference::pipe::Series;
use crate::reference::pumps::Impeller;
use crate::reference::sewers::{Condition, System};
use crate::reference::tasks::{CAUSES, Equipment, Interval, SPARES, Symptom, TASKS};
use crate::reference::{Heading, Item, Service};
use crate::sheet::{Note, Reason, Status, Topic, Work};

fn keys<T: Keyed>(group: &str) -> Vec<String> {
    T::ALL.iter().map(|word| format!("{group}.{}", word.key())).collect()
}

/// The keys that the documents' code names outright.
fn named_in(folder: &Path, found: &mut Vec<String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            named_in(&path, found);
        } else if !path.ends_with("tests.rs") {
            let is_key = |text: &&str| {
                Language::Spanish.wording().iter().any(|(file, _)| text.starts_with(&format!("{file}.")))
                    && !text.contains('{')
                    && !text.ends_with(".typ")
                    && !text.ends_with('.')
            };
            found.extend(fs::read_to_string(path).unwrap().split('"').filter(is_key).map(str::to_owned));
        }
    }
}

#[test]
fn every_language_has_a_phrase_for_all_that_can_be_printed() {
    let mut needed = [
        keys::<Note>("common.note"),
        keys::<Reason>("common.reason"),
        keys::<Status>("common.status"),
        keys::<Topic>("common.topic"),
        keys::<Service>("common.service"),
        keys::<Service>("common.service_code"),
        keys::<Material>("common.material"),
        keys::<Material>("common.material_short"),
        keys::<FittingKind>("common.word"),
        keys::<FrictionLaw>("common.word"),
        keys::<Shape>("common.word"),
        keys::<Layout>("common.word"),
        keys::<Sequence>("common.word"),
        keys::<CurveFit>("common.word"),
        keys::<VolumeMethod>("common.word"),
        keys::<WallMethod>("common.word"),
        keys::<WaveDiameter>("common.word"),
        keys::<Joints>("common.word"),
        keys::<Series>("memoria.data.class.series"),
        keys::<FlangeMetal>("catalogue.metal"),
        keys::<HandMethod>("common.word"),
        keys::<Formula>("common.word"),
        keys::<Soil>("common.word"),
        keys::<System>("common.word"),
        keys::<System>("memoria.sewers.system"),
        keys::<Condition>("memoria.technology.condition"),
        keys::<Use>("memoria.water.use"),
        keys::<Hardness>("common.word"),
        keys::<Water>("memoria.demand"),
        keys::<StopKind>("memoria.profile.valves.kind"),
        keys::<MotorStandard>("common.word"),
        keys::<Impeller>("common.word"),
        keys::<VolumeMethod>("memoria.sump.volume.method"),
        keys::<Work>("sources.short"),
        keys::<Item>("catalogue.name"),
        keys::<Equipment>("maintenance.equipment"),
        keys::<Interval>("maintenance.every"),
        keys::<Equipment>("maintenance.name"),
        keys::<Symptom>("maintenance.symptom"),
        keys::<Installation>("data-sheets.installation"),
        keys::<Heading>("catalogue.part"),
        keys::<ResourceKind>("unit-prices.kind"),
        keys::<Base>("unit-prices.base"),
    ]
    .concat();
    needed.extend(TASKS.iter().map(|task| format!("maintenance.task.{}", task.key)));
    needed.extend(SPARES.iter().map(|spare| format!("maintenance.spare.{}", spare.key)));
    needed.extend(CAUSES.iter().map(|cause| format!("maintenance.cause.{}", cause.key)));
    named_in(Path::new("src/documents"), &mut needed);
    let pairs: Vec<String> = glossary::ALL
        .iter()
        .map(|quantity| format!("quantities.{}", quantity.key))
        .chain(rule::ALL.iter().map(|rule| format!("checks.{}", rule.key)))
        .collect();

    for language in Language::ALL {
        let wording = Wording::built_in(*language).unwrap();
        let has = |key: &String| {
            wording.find(key).is_some() || wording.phrases.keys().any(|phrase| phrase.starts_with(&format!("{key}.")))
        };
        assert_eq!(needed.iter().filter(|key| !has(key)).collect::<Vec<_>>(), Vec::<&String>::new());
        assert_eq!(
            pairs.iter().filter(|key| wording.find(key).is_none_or(|pair| pair.len() != 2)).collect::<Vec<_>>(),
            Vec::<&String>::new()
        );
        for (key, phrase) in
            wording.phrases.iter().flat_map(|(key, phrases)| phrases.iter().map(move |phrase| (key, phrase)))
        {
            assert!(wording.environment.template_from_str(phrase).is_ok(), "{key}");
        }
    }
}

#[test]
fn a_missing_phrase_or_value_stops_the_document() {
    let wording = Wording::built_in(Language::Spanish).unwrap();
    wording.fill("memoria.group", minijinja::context! {});
    assert!(wording.sound(&Place::file("")).unwrap_err().to_string().contains("memoria.group"));
}

#[test]
fn no_language_lacks_a_phrase_or_asks_for_a_value_that_the_other_does_not() {
    let shape = |language| {
        let wording = Wording::built_in(language).unwrap();
        let of_key = |(key, phrases): (&String, &Vec<String>)| {
            let used = phrases
                .iter()
                .flat_map(|own| wording.environment.template_from_str(own).unwrap().undeclared_variables(false));
            (key.clone(), (phrases.len(), BTreeSet::from_iter(used)))
        };
        wording.phrases.iter().map(of_key).collect::<BTreeMap<_, _>>()
    };
    let [spanish, english] = [Language::Spanish, Language::English].map(shape);
    let differing: Vec<_> =
        spanish.keys().chain(english.keys()).filter(|key| spanish.get(*key) != english.get(*key)).collect();
    assert_eq!(differing, Vec::<&String>::new());
}
