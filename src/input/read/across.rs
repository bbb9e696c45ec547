//! What can be judged only once every list is read: which lines carry air, and what each list asks of the others.

use crate::diagnostic::{Place, Words, problem};
use crate::glossary::class;
use crate::input::Reader;
use crate::keyed::Keyed;
use crate::project::air::{AirLine, Route};
use crate::project::{Base, Cost, FrictionLaw, Line, Model, Performance, Stated};
use crate::reference::Service;

/// Moves the air's fluids and lines out of the model's lists, which then hold liquids alone.
pub fn part_air(reader: &Reader<'_>, model: &mut Model, routes: &[Route]) {
    let fluids = std::mem::take(&mut model.fluids);
    let is_air = |fluid: usize| fluids[fluid].service == Service::Air;
    let renumber = |fluid: &mut usize, air: bool, id: &str, place: &Place| {
        if is_air(*fluid) != air {
            let needed = if air {
                Words("air", "aire")
            } else {
                Words("a liquid, since no blower feeds it", "un líquido, porque no lo alimenta un soplador")
            };
            reader.error(place, problem::wrong_fluid(id, &fluids[*fluid].id, needed));
        }
        *fluid = (0..*fluid).filter(|before| is_air(*before) == air).count();
    };
    for (index, station) in model.stations.iter_mut().enumerate() {
        let place = model.groups.iter().find(|group| group.station == index).map_or(&model.file, |group| &group.place);
        renumber(&mut station.fluid, false, &station.id, place);
    }
    model.sewers.iter_mut().for_each(|sewer| renumber(&mut sewer.fluid, false, &sewer.id, &sewer.place));
    model.air.blowers.iter_mut().for_each(|blowers| renumber(&mut blowers.fluid, true, &blowers.id, &blowers.place));
    let mut lines: Vec<Option<Line>> = std::mem::take(&mut model.lines).into_iter().map(Some).collect();
    for route in routes {
        let Some(stated) = lines[route.line].take() else { continue };
        let [upstream, downstream] = route.ends;
        model.air.lines.push(AirLine {
            stated,
            blowers: route.blowers,
            upstream,
            downstream,
            reversed: route.reversed,
        });
    }
    model.lines = lines.into_iter().flatten().collect();
    let air_lines = model.air.lines.iter_mut().map(|line| (&mut line.stated, true));
    for (line, air) in model.lines.iter_mut().map(|line| (line, false)).chain(air_lines) {
        line.fluid.iter_mut().for_each(|fluid| renumber(fluid, air, &line.id, &line.place));
    }
    if let Some((line, air)) = model.lines.first().zip(fluids.first()).filter(|_| (0..fluids.len()).all(is_air)) {
        reader.error(
            &line.place,
            problem::wrong_fluid(
                &line.id,
                &air.id,
                Words("a liquid, since no blower feeds it", "un líquido, porque no lo alimenta un soplador"),
            ),
        );
    }
    (model.air.fluids, model.fluids) = fluids.into_iter().partition(|fluid| fluid.service == Service::Air);
}

pub fn check(reader: &Reader<'_>, model: &Model) {
    let listed = || model.line_list.iter().flat_map(|list| &list.lines).map(|(line, _)| line);
    for line in listed().filter(|line| line.schedule.is_none()) {
        let class = &model.classes[line.class];
        if class.min_schedule.is_none() && class.property(&class::DESIGN_PRESSURE).is_none() {
            reader.error(&line.place, problem::listed_without(&line.id, "schedule"));
        }
    }
    let reaches = model.sewers.iter().flat_map(|sewer| &sewer.reaches).map(|reach| &reach.line);
    for line in model.lines.iter().chain(model.air.lines.iter().map(|line| &line.stated)).chain(listed()).chain(reaches)
    {
        let class = &model.classes[line.class];
        if class.material.is_none() && line.bore.is_none() {
            reader.error(&line.place, problem::class_without_material(&class.id, &line.id));
        }
    }
    check_economics(reader, model);
    check_labour(reader, model);
    check_air(reader, model);
}

/// A step that is taken on labour needs to know each price's.
fn check_labour(reader: &Reader<'_>, model: &Model) {
    let costs = model.prices.iter().map(|price| (price.cost, &price.place));
    let costs = costs.chain(model.tender.extras.iter().map(|extra| (extra.cost, &extra.place)));
    if model.economics.markup.iter().any(|step| step.base == Base::Labour) {
        for (_, place) in costs.filter(|(cost, _)| matches!(cost, Some(Cost::Whole(_)))) {
            reader.error(place, problem::labour_unknown());
        }
    }
}

/// Valves and devices must stand where the simulation can take them.
pub fn check_surge(reader: &Reader<'_>, model: &Model) {
    let pipework = &model.pipework;
    for (stated, ends) in model.lines.iter().zip(&pipework.ends) {
        if let Some(closure) =
            stated.closure.as_ref().filter(|_| stated.closed || !ends.iter().any(|end| model.is_lone_outlet(*end)))
        {
            reader.error(&closure.time.place, problem::closure_not_at_outlet(&stated.id));
        }
    }
    for (index, station) in model.stations.iter().enumerate() {
        let Some(Stated { value: surge, place }) = &station.surge else { continue };
        let nodes = surge.vessel.iter().map(|vessel| &vessel.node).chain(surge.relief.iter().map(|valve| &valve.node));
        for node in nodes.filter(|node| model.device_point(index, node.as_ref()).is_none()) {
            let header = &model.nodes[pipework.points[pipework.header(model.groups_of(index).start)].node].id;
            let (name, place) = node.as_ref().map_or((header, place), |node| (&node.value, &node.place));
            reader.error(place, problem::device_off_main(name, &station.id));
        }
        let mut lines =
            model.groups_of(index).flat_map(|group| &pipework.zone_at(pipework.ports[group].discharge).lines);
        if surge.air_valves && lines.all(|line| model.lines[*line].profile.is_empty()) {
            reader.error(place, problem::no_air_valves());
        }
    }
}

/// A comparison by yearly cost cannot be made with a part of that cost left out.
fn check_economics(reader: &Reader<'_>, model: &Model) {
    let quoted = model.groups.iter().filter(|group| matches!(group.performance, Performance::Quoted(_)));
    let compared = model.lines.iter().filter(|line| line.economic_size).map(|line| ("economic_size", &line.place));
    let stated = &model.economics;
    let needed = [
        ("energy_price", stated.energy_price.is_some() || !stated.tariff.is_empty()),
        ("running_hours", stated.running_hours.is_some()),
        ("life", stated.life.is_some()),
    ];
    for pumps in stated.current_pumps.iter().flat_map(|pumps| &pumps.motor.rating).filter(|_| !needed[0].1) {
        reader.error(&pumps.place, problem::needs_key("current_pumps", "economics.energy_price"));
    }
    let periods = stated.other_costs.iter().flat_map(|outlay| &outlay.every);
    for every in periods.chain(stated.replacements.iter().map(|again| &again.every)).filter(|_| stated.life.is_none()) {
        reader.error(&every.place, problem::needs_key("every", "economics.life"));
    }
    for (key, place) in quoted.map(|group| ("quotes", &group.place)).chain(compared) {
        for (missing, _) in needed.iter().filter(|(_, is_given)| !is_given) {
            reader.error(place, problem::needs_key(key, format!("economics.{missing}")));
        }
    }
}

fn check_air(reader: &Reader<'_>, model: &Model) {
    let mut carries_air = vec![false; model.nodes.len()];
    for AirLine { stated, upstream, downstream, .. } in &model.air.lines {
        (carries_air[*upstream], carries_air[*downstream]) = (true, true);
        let class = &model.classes[stated.class];
        if stated.bore.is_none() && class.material.is_some_and(|material| !material.family().is_steel()) {
            reader.error(&stated.place, problem::air_needs_steel(&stated.id, &class.id));
        }
        let law = class.friction.as_ref().map_or(FrictionLaw::DEFAULT, |law| law.value);
        if !matches!(law, FrictionLaw::Colebrook | FrictionLaw::SwameeJain | FrictionLaw::Mapas)
            && stated.friction_factor.is_none()
        {
            reader.error(&stated.place, problem::not_used_by(format!("friction: {}", law.key()), "service: air"));
        }
        for (key, _) in [
            ("closed", stated.closed),
            ("economic_size", stated.economic_size),
            ("profile", !stated.profile.is_empty()),
            ("closure_time", stated.closure.is_some()),
        ]
        .iter()
        .filter(|flag| flag.1)
        {
            reader.error(&stated.place, problem::not_used_by(key, "service: air"));
        }
    }
    for (node, is_air) in model.nodes.iter().zip(carries_air) {
        if let Some(outflow) =
            node.outflow.as_ref().filter(|_| is_air && node.depth.is_none() && node.pressure.is_none())
        {
            reader.error(&outflow.place, problem::no_air_pressure(&node.id));
        }
        for given in node.depth.iter().chain(&node.diffuser_loss).filter(|_| !(is_air && node.outflow.is_some())) {
            reader.warn(&given.place, problem::only_for_air(given.quantity.name, &node.id));
        }
    }
    for fluid in &model.air.fluids {
        let liquids_own = [
            &fluid.density,
            &fluid.kinematic_viscosity,
            &fluid.dynamic_viscosity,
            &fluid.vapour_pressure,
            &fluid.bulk_modulus,
            &fluid.loss_factor,
        ];
        for given in liquids_own.into_iter().flatten() {
            reader.warn(&given.place, problem::not_used_by(given.quantity.name, "service: air"));
        }
    }
}
