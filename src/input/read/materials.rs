//! Fluids and pipe classes.

use super::ids::Ids;
use super::overrides;
use crate::diagnostic::problem;
use crate::glossary::{class, fluid};
use crate::input::record::{Record, single};
use crate::input::scalar;
use crate::input::tree::Content;
use crate::keyed::Keyed;
use crate::project::{Fluid, FrictionLaw, PipeClass, Stated};
use crate::reference::steel::Size;
use crate::sheet::Given;

pub fn fluid(record: &mut Record<'_>, ids: &mut Ids) -> Option<Fluid> {
    let id = ids.declare(record);
    let service = record.require("service", "raw-sewage").word("service");
    let dynamic_viscosity = record.given(&fluid::DYNAMIC_VISCOSITY);
    if let Some(dynamic) = dynamic_viscosity.as_ref().filter(|_| record.has("kinematic_viscosity")) {
        record.reader.error(&dynamic.place, problem::both_given("dynamic_viscosity", "kinematic_viscosity"));
    }
    Some(Fluid {
        name: record.text("name"),
        code: record.text("code"),
        temperature: record.given(&fluid::TEMPERATURE),
        density: record.given(&fluid::DENSITY),
        kinematic_viscosity: record.given(&fluid::KINEMATIC_VISCOSITY),
        dynamic_viscosity,
        vapour_pressure: record.given(&fluid::VAPOUR_PRESSURE),
        bulk_modulus: record.given(&fluid::BULK_MODULUS),
        loss_factor: record.given(&fluid::LOSS_FACTOR),
        limits: overrides(record, "limits", "limit."),
        id: id?,
        service: service?.value,
    })
}

pub fn class(record: &mut Record<'_>, ids: &mut Ids) -> Option<PipeClass> {
    let id = ids.declare(record);
    let material = record.word("material");
    let friction = record.word("friction");
    let [friction_coefficient, aged_coefficient] = friction_coefficients(record, friction.as_ref());
    let misread = record.has("material") && material.is_none();
    Some(PipeClass {
        friction_coefficient,
        aged_coefficient,
        friction,
        allowable_stress: record.given(&class::ALLOWABLE_STRESS),
        elastic_modulus: record.given(&class::ELASTIC_MODULUS),
        corrosion_allowance: record.given(&class::CORROSION_ALLOWANCE),
        mill_tolerance: record.given(&class::MILL_TOLERANCE),
        joint_efficiency: record.given(&class::JOINT_EFFICIENCY),
        weld_factor: record.given(&class::WELD_FACTOR),
        y_coefficient: record.given(&class::Y_COEFFICIENT),
        design_pressure: record.given(&class::DESIGN_PRESSURE),
        min_schedule: record.parsed("min_schedule", scalar::schedule),
        wall_method: record.word("wall_method"),
        excluded_sizes: excluded_sizes(record),
        id: id.filter(|_| !misread)?,
        material: material.map(|material| material.value),
    })
}

/// New and aged. Each law has keys of its own, so that one law's number is never taken for another's.
fn friction_coefficients(record: &mut Record<'_>, stated: Option<&Stated<FrictionLaw>>) -> [Option<Given>; 2] {
    let law = stated.map_or(FrictionLaw::DEFAULT, |law| law.value);
    let (setting, law_is_known) = (format!("friction: {}", law.key()), record.has("friction") == stated.is_some());
    let own = law.coefficients();
    for other in FrictionLaw::ALL.iter().flat_map(|law| law.coefficients()).filter(|other| !own.contains(other)) {
        if let Some(unused) = record.given(other).filter(|_| law_is_known) {
            record.reader.warn(&unused.place, problem::not_used_by(other.name, &setting));
        }
    }
    if let Some(stated) = stated.filter(|_| *own[0] != class::ROUGHNESS && !record.has(own[0].name)) {
        record.reader.error(&stated.place, problem::needed_by(own[0].name, &setting));
    }
    own.map(|quantity| record.given(quantity))
}

fn excluded_sizes(record: &mut Record<'_>) -> Vec<Size> {
    let Some(field) = record.field("excluded_sizes") else { return Vec::new() };
    let items =
        if let Content::List(items) = &field.value.content { items } else { std::slice::from_ref(&field.value) };
    let key = &field.key.text;
    items
        .iter()
        .filter_map(|item| {
            record.reader.accept(&item.place, single(key, item).and_then(|size| scalar::size(key, size)))
        })
        .collect()
}
