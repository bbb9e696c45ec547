//! The power supply of each station, and of each entry of `blowers`: currents, demand, transformer and generator.

use super::{Basis, Desk, Pass, motor};
use crate::formulas::electrical::{self as formula, GENERATOR_POWER_FACTOR};
use crate::glossary::{curve, limit, rule, supply};
use crate::project::{Feeder, Motor, PowerSupply};
use crate::reference::motors::tabled_current;
use crate::reference::sold::Sold;
use crate::sheet::{
    Alternative, Choice, Expr, Function, Given, Operand, Origin, Passage, Quantity, Reason, Rejection, Rule, Scope,
    Term, Topic, Work,
};
use crate::units::{Rounded, without_noise};

/// Unless the project says, motors up to this rating, W, run on the lower voltage, V.
const LARGEST_LOW_VOLTAGE_MOTOR: f64 = 400e3;
const VOLTAGES: [f64; 2] = [440.0, 4160.0];
/// A drive starts its motor on about this many times its rated current.
const DRIVE_STARTING_RATIO: f64 = 1.5;

#[derive(Clone, Debug)]
pub struct Supply {
    /// `None` for blowers.
    pub station: Option<usize>,
    pub scope: Scope,
    pub voltage: Term,
    pub demand: Term,
    pub transformer: Equipment,
    pub generator: Equipment,
    /// The motors and the demand; the transformer; the generator.
    pub passages: [Passage; 3],
}

#[derive(Clone, Copy, Debug)]
pub struct Equipment {
    /// Of each, where the load takes several.
    pub rating: Term,
    pub count: Option<Term>,
    pub is_bought: bool,
}

/// Equal motors.
struct Load<'a> {
    scope: &'a Scope,
    motor: &'a Motor,
    duty: Term,
    /// The most that one of them gives.
    shaft: Term,
    rating: Option<Term>,
    has_drive: bool,
}

/// A station of existing pumps has none, unless it asks for it.
pub(super) fn design(desk: &mut Desk<'_>, basis: &Basis, pass: &Pass) -> Vec<Supply> {
    let (model, mut supplies) = (desk.model, Vec::new());
    for (index, station) in model.stations.iter().enumerate() {
        let load = |group: usize| {
            let (pumps, machine) = (&basis.pumps[group], pass.machines[group].as_ref()?);
            let shaft = desk
                .find(&pumps.scope, &curve::GREATEST_POWER)
                .into_iter()
                .chain([machine.power?.shaft])
                .max_by(Term::by_value)?;
            let (motor, has_drive) = (&model.groups[group].motor, basis.drives[group].is_variable);
            Some(Load { scope: &pumps.scope, motor, duty: pumps.duty, shaft, rating: machine.motor, has_drive })
        };
        let of_vacuum = station.feeder.and_then(|feeder| {
            let Feeder::Sewer(sewer) = feeder else { return None };
            let (own, motor) = (&basis.sewers[sewer], &model.sewers[sewer].motor);
            let pumps = own
                .works
                .pumps
                .as_ref()
                .filter(|_| model.stations.iter().position(|own| own.feeder == Some(feeder)) == Some(index))?;
            Some(Load {
                scope: &own.scope,
                motor,
                duty: pumps.duty,
                shaft: pumps.shaft,
                rating: pumps.motor,
                has_drive: false,
            })
        });
        let loads: Vec<Load<'_>> = model.groups_of(index).filter_map(load).chain(of_vacuum).collect();
        if station.power_supply.is_some() || model.groups[model.groups_of(index)].iter().any(|group| !group.existing) {
            supplies.extend(size(
                desk,
                basis,
                (Some(index), &basis.duties[index].scope),
                &station.power_supply,
                &loads,
            ));
        }
    }
    for (stated, air) in model.air.blowers.iter().zip(&basis.aerations) {
        let load = Load {
            scope: &air.scope,
            motor: &stated.motor,
            duty: air.duty,
            shaft: air.shaft_power,
            rating: air.motor,
            has_drive: false,
        };
        supplies.extend(size(desk, basis, (None, &air.scope), &stated.power_supply, &[load]));
    }
    supplies
}

/// `None` where no motor runs.
fn size(
    desk: &mut Desk<'_>,
    basis: &Basis,
    (station, scope): (Option<usize>, &Scope),
    stated: &Option<PowerSupply>,
    loads: &[Load<'_>],
) -> Option<Supply> {
    let (scope, stated, start) = (scope.part("supply"), stated.clone().unwrap_or_default(), desk.mark());
    let rated = |load: &Load<'_>| load.rating.unwrap_or(load.shaft);
    let largest = (0..loads.len()).max_by(|one, other| rated(&loads[*one]).by_value(&rated(&loads[*other])))?;
    let assumed = || Origin::Assumed(Work::Practice.into());
    let voltage = desk.optional(&scope, &stated.voltage).unwrap_or_else(|| {
        let is_large = rated(&loads[largest]).value() > LARGEST_LOW_VOLTAGE_MOTOR;
        desk.datum(&scope, &supply::VOLTAGE, VOLTAGES[usize::from(is_large)], assumed())
    });
    let factor = desk.or_default(&scope, &supply::POWER_FACTOR, &stated.power_factor);
    let auxiliary = desk.or_default(&scope, &supply::AUXILIARY_LOAD, &stated.auxiliary_load);
    let of_motor = |load: &Load<'_>| {
        let efficiency = motor::efficiency(desk, load.scope, load.motor, rated(load));
        let at_full_load = formula::apparent_power(rated(load), efficiency, factor);
        let current = desk.step(
            load.scope,
            &supply::MOTOR_CURRENT,
            formula::current(at_full_load.clone(), voltage),
            Work::Electrical,
        );
        let tabled = tabled_current(rated(load).value(), voltage.value());
        let tabled =
            tabled.map(|amperes| desk.lookup(load.scope, &supply::TABLE_CURRENT, amperes, Work::Nec.into(), ""));
        tabled.into_iter().for_each(|tabled| desk.read_between(tabled, rated(load), [rated(load).value(); 2]));
        let greater = Expr::greatest([current].into_iter().chain(tabled));
        desk.step(load.scope, &supply::CONDUCTOR_CURRENT, formula::conductor_current::<Term>(greater), Work::Practice);
        (desk.step(load.scope, &supply::MOTOR_INPUT, load.shaft / efficiency, Work::Definition), at_full_load)
    };
    let motors: Vec<(Term, Expr)> = loads.iter().map(of_motor).collect();
    let running = Expr::sum(loads.iter().zip(&motors).map(|(load, (input, _))| load.duty * *input));
    let power = desk.step(&scope, &supply::POWER, running + auxiliary, Work::Definition);
    let demand = desk.step(&scope, &supply::DEMAND, power / factor, Work::Electrical);
    desk.step(&scope, &supply::CURRENT, formula::current(demand.into(), voltage), Work::Electrical);
    let of_demand = desk.since(start);

    let (start, margin) = (desk.mark(), desk.general(&limit::SUPPLY_MARGIN));
    let needed = desk.step(&scope, &supply::TRANSFORMER_NEEDED, margin * demand, Work::Practice);
    let transformer = TRANSFORMERS.choose(desk, &scope, &stated.transformer_rating, needed, stated.buys_transformer);
    let of_transformer = desk.since(start);

    let start = desk.mark();
    let ratio = match stated.starting_ratio {
        None if loads[largest].has_drive => {
            desk.datum(&scope, &supply::STARTING_RATIO, DRIVE_STARTING_RATIO, assumed())
        }
        _ => desk.or_default(&scope, &supply::STARTING_RATIO, &stated.starting_ratio),
    };
    let (own_input, at_full_load) = motors[largest].clone();
    let starting = desk.step(&scope, &supply::STARTING_LOAD, ratio * at_full_load, Work::Electrical);
    let [reactance, dip] = [&limit::GENERATOR_REACTANCE, &limit::VOLTAGE_DIP].map(|limit| desk.general(limit));
    let to_start = (power - own_input) / factor + formula::generator_for_start(starting, reactance, dip);
    let to_start = desk.step(&scope, &supply::STARTING_NEED, to_start, Work::Practice);
    let greater =
        Expr::greatest([margin * power, Expr::from(GENERATOR_POWER_FACTOR) * Expr::greatest([needed, to_start])]);
    let thinner = Some(formula::altitude_derating(basis.site.altitude)).filter(|share| share.value() < 1.0);
    let at_site = thinner
        .into_iter()
        .fold(greater, |needed, share| needed / desk.step(&scope, &supply::DERATING, share, Work::Practice));
    let needed = desk.step(&scope, &supply::GENERATOR_NEEDED, at_site, Work::Practice);
    let generator = GENERATORS.choose(desk, &scope, &stated.generator_rating, needed, stated.buys_generator);
    Some(Supply {
        station,
        scope,
        voltage,
        demand,
        transformer,
        generator,
        passages: [of_demand, of_transformer, desk.since(start)],
    })
}

/// How one kind of equipment is chosen and recorded.
struct Range {
    sold: Sold,
    topic: Topic,
    rule: &'static Rule,
    /// The rating, the count, and what each of several must give.
    quantities: [&'static Quantity; 3],
}

static TRANSFORMERS: Range = Range {
    sold: Sold::Transformer,
    topic: Topic::Transformer,
    rule: &rule::TRANSFORMER,
    quantities: [&supply::TRANSFORMER, &supply::TRANSFORMERS, &supply::SHARE_NEEDED],
};
static GENERATORS: Range = Range {
    sold: Sold::Generator,
    topic: Topic::Generator,
    rule: &rule::GENERATOR,
    quantities: [&supply::GENERATOR, &supply::GENERATORS, &supply::GENERATOR_SHARE],
};

impl Range {
    /// As stated, and checked; or the smallest that will do, or several equal ones where none will.
    fn choose(
        &self,
        desk: &mut Desk<'_>,
        scope: &Scope,
        stated: &Option<Given>,
        needed: Term,
        is_bought: bool,
    ) -> Equipment {
        let [of_rating, of_count, of_share] = self.quantities;
        if let Some(rating) = desk.optional(scope, stated) {
            desk.check(self.rule, rating, needed);
            return Equipment { rating, count: None, is_bought };
        }
        let (unit, source) = (of_rating.format.unit, Work::Practice);
        let number = |rating: f64| without_noise(unit.number(rating), 12);
        let count = self.sold.at_least(needed.value()).is_none().then(|| {
            desk.step(
                scope,
                of_count,
                (needed / Expr::Literal(number(self.sold.largest()), unit)).apply(Function::Ceil),
                source,
            )
        });
        let needed = count.map_or(needed, |count| desk.step(scope, of_share, needed / count, Work::Definition));
        let rating = self.sold.at_least(needed.value()).unwrap_or(self.sold.largest());
        let name = |rating: f64| Alternative::name(Rounded::exact(number(rating), unit));
        let smaller = self.sold.sizes().iter().rfind(|size| **size < rating).map(|size| Rejection {
            alternative: name(*size),
            reason: Reason::TooLittle,
            value: *size,
            limit: needed.value(),
            format: of_rating.format,
        });
        let span = [smaller.as_ref().map_or(0.0, |smaller| smaller.value), rating];
        desk.choose(
            Choice::new(scope, self.topic, name(rating), Origin::Designed(source.into())).over(Vec::from_iter(smaller)),
        );
        let rating = desk.lookup(scope, of_rating, rating, source.into(), "");
        desk.read_between(rating, needed, span);
        Equipment { rating, count, is_bought }
    }
}
