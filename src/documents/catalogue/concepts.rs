//! The wording of each concept.

use minijinja::{Value, context};

use crate::design::surge::DeviceKind;
use crate::documents::compose::Page;
use crate::estimate::{Concept, Part, Particular, Spec, Subject};
use crate::glossary::{estimating, house, sewer, water};
use crate::keyed::Keyed;
use crate::project::{Joints, PipeClass};
use crate::reference::bolts::studs;
use crate::reference::materials::Family;
use crate::reference::pipe::Size;
use crate::reference::{Heading, Item};
use crate::sheet::{Scope, Term};
use crate::units::Rounded;
use crate::units::unit::{DEGREE, ONE};
use crate::vocabulary::capitalised;

/// ASME B16.5 ends at this size, and B16.47 takes over.
const LARGEST_B16_5_INCHES: f64 = 24.0;
/// Larger steel is rolled from plate.
const LARGEST_MILLED_INCHES: f64 = 48.0;

/// In the words of a tender, or the user's own.
pub fn description(page: &Page<'_>, concept: &Concept) -> String {
    match &concept.subject {
        Subject::Measured { text: Some(text), .. } => text.clone(),
        Subject::Measured { spec, .. } => {
            page.fill(&format!("catalogue.concept.{}", template(spec.item)), facts(page, spec))
        }
        Subject::Extra(index) => page.model.tender.extras[*index].description.clone(),
    }
}

/// What the thing is, as one would order it.
pub fn name(page: &Page<'_>, spec: &Spec) -> String {
    let own = format!("materials.item.{}", template(spec.item));
    capitalised(
        &page.fill(if page.wording.find(&own).is_some() { &own } else { "materials.item.other" }, facts(page, spec)),
    )
}

pub fn short_name(page: &Page<'_>, concept: &Concept) -> String {
    concept.spec().map_or_else(|| description(page, concept), |spec| name(page, spec))
}

pub fn unit(page: &Page<'_>, concept: &Concept) -> String {
    match &concept.subject {
        Subject::Measured { spec, .. } => unit_of(page, spec.item),
        Subject::Extra(index) => page.model.tender.extras[*index].unit.clone(),
    }
}

pub fn unit_of(page: &Page<'_>, item: Item) -> String {
    match item {
        Item::Bolts => page.text("catalogue.set"),
        _ if item.unit() == ONE => page.text("catalogue.piece"),
        _ => page.unit(item.unit()),
    }
}

fn facts(page: &Page<'_>, spec: &Spec) -> Value {
    let allowance = |quantity| page.sheet.find(&Scope::single("estimating"), quantity).map(|term| page.figure(term));
    let studs = spec.size.zip(spec.rating).and_then(|(size, class)| studs(size, class));
    let class = spec.class.map(|class| &page.model.classes[class]);
    let material = class.and_then(|class| class.material);
    let metal = material.zip(spec.rating).map(|(material, class)| material.flange_metal().in_class(class));
    context! {
        studs => studs.map(|studs| context! { count => studs.count, diameter => studs.diameter, length => studs.length_mm }),
        with_bolting => page.model.tender.flanges_include_bolting,
        with_testing => page.model.tender.pipe_includes_testing,
        name => page.word("catalogue.name", spec.item),
        size => spec.size.map(|size| size.mark()),
        dn => spec.size.and_then(Size::dn).map(|dn| dn as u32),
        large => spec.size.is_some_and(|size| size.inches() > LARGEST_B16_5_INCHES),
        small_size => spec.small_size.map(|size| size.mark()),
        wall => spec.schedule.map(|schedule| page.wall_name(schedule)),
        plate => spec.size.is_some_and(|size| size.inches() > LARGEST_MILLED_INCHES),
        rating => spec.rating,
        metal => metal.map(|metal| page.word("catalogue.metal", metal)),
        material => class.and_then(|class| page.material_name(class, "common.material")),
        family => material.map(|material| material.family().key()),
        welded => material.is_some_and(|material| material.family().is_steel()),
        joining => class.zip(material).map(|(class, material)| joining(page, class, material.family())),
        class => class.map(|class| &class.id),
        buried => spec.buried,
        in_trench => spec.part == Part::Usual(Heading::Trenches),
        blinding => allowance(&estimating::BLINDING_THICKNESS),
        bedding => allowance(&estimating::BEDDING_THICKNESS),
        own => spec.particular.and_then(|particular| own_facts(page, spec.item, particular)),
        pump => spec.group.map(|group| pump_facts(page, group)),
        blower => spec.blowers.map(|index| blower_facts(page, index)),
    }
}

/// Fittings share one wording, and valves another.
fn template(item: Item) -> &'static str {
    match item {
        Item::Elbow90
        | Item::Elbow90Short
        | Item::Elbow90Long
        | Item::Elbow45
        | Item::Elbow22
        | Item::Elbow11
        | Item::Bend
        | Item::Cap
        | Item::Tee
        | Item::Reducer
        | Item::Increaser => "fitting",
        valve if valve.is_valve() => "valve",
        other => other.key(),
    }
}

fn own_facts(page: &Page<'_>, item: Item, particular: Particular) -> Option<Value> {
    let design = &page.dossier.design;
    Some(match particular {
        Particular::Angle(hundredths) => {
            context! { angle => page.with_unit(Rounded::exact(f64::from(hundredths) / 100.0, DEGREE)) }
        }
        Particular::ForSolids => context! { solids => true },
        Particular::Closure(line) => {
            let stated = &page.model.lines[line];
            context! { line => &stated.id, time => page.with_unit(stated.closure.as_ref()?.time.typed()) }
        }
        Particular::Device(study, position) => {
            let device = design.device(study, position)?;
            // It must hold all that its lines do, such as the pumps' shut-off head.
            let walls =
                page.model.pipework.points[device.point].lines.iter().flat_map(|line| &design.pass.walls[*line]);
            let pressures = walls.map(|wall| wall.whole.strength.design_pressure).chain([device.greatest_pressure]);
            let (node, pressure) = (page.node_name(device.point), page.full_figure(pressures.max_by(Term::by_value)?));
            match &device.kind {
                DeviceKind::Vessel(vessel) => {
                    let [volume, air, connection, outward, inward] =
                        [vessel.volume, vessel.air, vessel.connection, vessel.losses[0], vessel.losses[1]]
                            .map(|term| page.figure(term));
                    context! { node, pressure, volume, air, connection, outward, inward }
                }
                DeviceKind::Relief(valve) => {
                    context! { node, pressure, setting => page.full_figure(valve.set_pressure) }
                }
            }
        }
        Particular::Sewer(sewer) => {
            let (own, of) =
                (&design.basis.sewers[sewer], |quantity| page.sheet.find(&design.basis.sewers[sewer].scope, quantity));
            let [flow, head, sump, usual_depth, volume, width, length, height, vacuum] = [
                &sewer::PUMP_FLOW,
                &sewer::PUMP_HEAD,
                &house::SUMP,
                &sewer::MANHOLE_DEPTH,
                &house::VOLUME,
                &house::WIDTH,
                &house::LENGTH,
                &house::HEIGHT,
                &sewer::VACUUM,
            ]
            .map(|quantity| of(quantity).map(|term| page.figure(term)));
            let pumps = own.works.pumps.as_ref().map(|pumps| {
                let [flow, tank] = [pumps.flow, pumps.tank].map(|term| page.full_figure(term));
                context! { flow, tank, tags => page.listed(own.pump_tags()), motor => pumps.motor.map(|motor| page.figure(motor)) }
            });
            context! { solids => true, sewer => &*own.scope.subject, flow, head, sump, usual_depth, volume, width, length, height, vacuum, pumps }
        }
        Particular::Tank(tank) => {
            let (stated, volume) =
                (&page.model.water_supply.as_ref()?.tanks[tank], design.basis.water.as_ref()?.tanks[tank].volume?);
            context! { id => &stated.id, volume => page.figure(volume) }
        }
        Particular::Softener => {
            let own = design.basis.water.as_ref()?;
            let [raw, soft] = [&water::HARDNESS, &water::SOFTENED]
                .map(|quantity| page.sheet.find(&own.scope, quantity).map(|term| page.figure(term)));
            context! { flow => page.full_figure(own.net), raw, soft }
        }
        Particular::Supply(supply) => {
            let supply = &design.supplies[supply];
            let rating = if item == Item::Transformer { supply.transformer } else { supply.generator }.rating;
            let altitude = page.figure(page.basis.site.altitude);
            context! { id => &*supply.scope.subject, rating => page.figure(rating), voltage => page.figure(supply.voltage), altitude }
        }
    })
}

fn joining(page: &Page<'_>, class: &PipeClass, family: Family) -> String {
    page.fill(
        "catalogue.joining",
        context! { family => family.key(), restrained => class.joints() == Joints::Restrained },
    )
}

fn pump_facts(page: &Page<'_>, group: usize) -> Value {
    let (stated, machine) = (&page.model.groups[group], page.pass.machines[group].as_ref());
    let service = page.model.fluids[page.model.stations[stated.station].fluid].service;
    context! {
        tags => page.listed(page.dossier.design.pump_tags(page.model, group)),
        installation => machine.map(|machine| machine.installation.key()),
        fluid => page.word("common.service", service),
        solids => service.carries_solids(),
        flow => page.figure(page.pass.running[group].rate.one),
        head => page.pass.heads.lifts[group].as_ref().map(|lift| page.figure(lift.total_head)),
        npsh => machine.map(|machine| page.figure(machine.npsh_available)),
        speed => machine.and_then(|machine| machine.speed).map(|speed| page.figure(speed)),
        efficiency => machine.and_then(|machine| machine.power).map(|power| page.figure(power.efficiency)),
        motor => machine.and_then(|machine| machine.motor).map(|motor| page.full_figure(motor)),
        drive => page.basis.drives[group].is_variable,
    }
}

fn blower_facts(page: &Page<'_>, index: usize) -> Value {
    let air = &page.basis.aerations[index];
    context! {
        tags => page.listed(air.tags(&page.model.air.blowers[index])),
        flow => page.full_figure(air.flow),
        pressure => page.full_figure(air.pressure),
        atmosphere => page.figure(page.basis.site.air_pressure),
        efficiency => page.figure(air.efficiency),
        motor => air.motor.map(|motor| page.full_figure(motor)),
    }
}
