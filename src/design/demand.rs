//! Design flows: of sewage and drinking water from a population, and of stormwater from an area.

use super::Desk;
use crate::formulas::demand::{GREATEST_HARMON, HARMON_RANGE, harmon, least_flow};
use crate::glossary::{demand, rule, validity};
use crate::project::{DesignFlow, Inflow, Projection, UserClass, Water};
use crate::reference::demand::consumption;
use crate::sheet::{Expr, Number, Operand, Origin, Passage, Quantity, Scope, Source, Term, Topic, Work};
use crate::units::unit::{DAY, HOUR, L_PER_DAY, L_PER_S, YEAR};
use crate::units::without_noise;

pub const OF_MEANS: Source = Work::Mapas.at("2.1.2");

#[derive(Clone, Debug)]
pub struct Demand {
    pub scope: Scope,
    pub flows: Inflow<Term>,
    /// `None` for other water.
    pub sewage: Option<Sewage>,
    pub passage: Passage,
    /// Within it, by class of user.
    pub classes: Vec<(Scope, Passage)>,
}

/// What a part of a sewer takes its share of.
#[derive(Clone, Copy, Debug)]
pub struct Sewage {
    pub population: Term,
    pub mean: Term,
    pub present_mean: Term,
    floor: Term,
    safety: Term,
}

/// `counted` is the dwellings that its sewer's reaches count.
pub(super) fn of(desk: &mut Desk<'_>, stated: &DesignFlow, counted: Option<Term>) -> Demand {
    let (scope, start) = (Scope::of("flow", &stated.id), desk.mark());
    let part = |(number, class): (usize, _)| (scope.member("user", number), class);
    let named = |(own, class): (Scope, &UserClass)| class.name.as_ref().map_or(own.clone(), |name| own.titled(name));
    let scopes: Vec<Scope> = (1..).zip(&stated.classes).map(part).map(named).collect();
    let classes: Vec<_> =
        if scopes.is_empty() { vec![(&scope, &stated.own)] } else { scopes.iter().zip(&stated.classes).collect() };
    let whole = Catchment { stated, scope: &scope, classes, counted };
    let is_storm = stated.water == Water::Storm;
    let of_class = |own: &(&Scope, &UserClass)| {
        let start = desk.mark();
        (if is_storm { whole.ground(desk, *own) } else { whole.class(desk, *own) }, desk.since(start))
    };
    let (parts, passages): ((Vec<Term>, Vec<Term>), Vec<Passage>) = whole.classes.iter().map(of_class).unzip();
    let (flows, sewage) = if is_storm { (whole.storm(desk, parts), None) } else { whole.of_people(desk, parts) };
    Demand { passage: desk.since(start), classes: scopes.into_iter().zip(passages).collect(), scope, flows, sewage }
}

/// The flow of so many litres a day, as it is worked by hand.
pub(super) fn over_the_day(litres: Expr) -> Expr {
    litres / DAY.si(1.0) * Term::measure(1.0, L_PER_S)
}

struct Catchment<'a> {
    stated: &'a DesignFlow,
    scope: &'a Scope,
    classes: Vec<(&'a Scope, &'a UserClass)>,
    counted: Option<Term>,
}

impl Catchment<'_> {
    fn setting(&self, desk: &mut Desk<'_>, quantity: &'static Quantity) -> Term {
        desk.or_default(self.scope, quantity, &self.stated.own.givens.get(quantity))
    }

    fn optional(&self, desk: &mut Desk<'_>, quantity: &'static Quantity) -> Option<Term> {
        desk.shared(self.scope, &self.stated.own.givens.get(quantity))
    }

    /// The class's own, or else the whole's.
    fn of_class(
        &self,
        desk: &mut Desk<'_>,
        (scope, class): (&Scope, &UserClass),
        quantity: &'static Quantity,
    ) -> Option<Term> {
        desk.shared(scope, &class.givens.get(quantity)).or_else(|| self.optional(desk, quantity))
    }

    /// With no classes, the one term is already the whole's.
    fn total(&self, desk: &mut Desk<'_>, quantity: &'static Quantity, parts: Vec<Term>) -> Term {
        if self.stated.classes.is_empty() {
            parts[0]
        } else {
            desk.step(self.scope, quantity, Expr::sum(parts), Work::Definition)
        }
    }

    /// Its area, and what runs off it.
    fn ground(&self, desk: &mut Desk<'_>, own: (&Scope, &UserClass)) -> (Term, Term) {
        let [area, runoff, intensity] = [&demand::AREA, &demand::RUNOFF, &demand::INTENSITY]
            .map(|quantity| self.of_class(desk, own, quantity).unwrap_or_else(|| self.setting(desk, quantity)));
        (area, desk.step(own.0, &demand::STORM, runoff * intensity * area, Work::Rational))
    }

    fn storm(&self, desk: &mut Desk<'_>, (areas, flows): (Vec<Term>, Vec<Term>)) -> Inflow<Term> {
        let area = self.total(desk, &demand::AREA, areas);
        desk.guard(&rule::RATIONAL_RANGE, area, &validity::RATIONAL_AREA);
        let storm = self.total(desk, &demand::STORM, flows);
        Inflow { max: desk.step(self.scope, &demand::MAX, storm, Work::Rational), mean: None, min: None }
    }

    /// Its people, and what they use.
    fn class(&self, desk: &mut Desk<'_>, own: (&Scope, &UserClass)) -> (Term, Term) {
        let (scope, class) = own;
        let people = desk.optional(scope, &class.givens.get(&demand::POPULATION)).unwrap_or_else(|| {
            let counted = self.counted.filter(|_| self.stated.classes.is_empty());
            let dwellings = desk.optional(scope, &class.givens.get(&demand::DWELLINGS)).or(counted);
            let occupancy =
                self.of_class(desk, own, &demand::OCCUPANCY).unwrap_or_else(|| self.setting(desk, &demand::OCCUPANCY));
            desk.step(
                scope,
                &demand::POPULATION,
                dwellings.map_or(occupancy.into(), |count| count * occupancy),
                Work::Definition,
            )
        });
        let used = desk.optional(scope, &class.givens.get(&demand::METERED)).map(Expr::from).unwrap_or_else(|| {
            let supply = self.of_class(desk, own, &demand::SUPPLY).unwrap_or_else(|| {
                let row = self.stated.climate.zip(class.income.or(self.stated.own.income));
                let origin = Origin::Table { source: Work::Mapas.at("2.1.1"), row: String::new() };
                desk.datum(
                    scope,
                    &demand::SUPPLY,
                    row.map_or(f64::NAN, |(climate, income)| consumption(climate, income)),
                    origin,
                )
            });
            over_the_day(people * supply.number_of(L_PER_DAY))
        });
        (people, desk.step(scope, &demand::CONSUMPTION, used, Work::Definition))
    }

    fn growth(&self, desk: &mut Desk<'_>) -> Option<Term> {
        let (rate, horizon) = (self.optional(desk, &demand::GROWTH)?, self.optional(desk, &demand::HORIZON)?);
        let factor = match desk.setting(self.scope, Topic::Projection, &self.stated.projection, Projection::Geometric) {
            Projection::Geometric => (Expr::from(1.0) + rate).pow(without_noise(YEAR.number(horizon.value()), 12)),
            Projection::Arithmetic => Expr::from(1.0) + rate * horizon.number_of(YEAR),
        };
        let factor = desk.step(self.scope, &demand::GROWTH_FACTOR, factor, Work::Definition);
        desk.rest(factor, [horizon]);
        Some(factor)
    }

    fn of_people(&self, desk: &mut Desk<'_>, (people, used): (Vec<Term>, Vec<Term>)) -> (Inflow<Term>, Option<Sewage>) {
        let (scope, is_sewage) = (self.scope, self.stated.water == Water::Sewage);

        let (people, used) =
            (self.total(desk, &demand::POPULATION, people), self.total(desk, &demand::CONSUMPTION, used));
        let growth = self.growth(desk);
        let population = growth
            .map_or(people, |growth| desk.step(scope, &demand::DESIGN_POPULATION, growth * people, Work::Definition));
        let (returned, extra) =
            (is_sewage.then(|| self.setting(desk, &demand::RETURN_FACTOR)), self.optional(desk, &demand::EXTRA));
        let source = if is_sewage { OF_MEANS } else { Work::Definition.into() };
        let mut mean_flow = |quantity, growth: Option<Term>| {
            let factors = returned.into_iter().chain(growth).chain([used]).map(Expr::from);
            let domestic = factors.reduce(|product, factor| product * factor);
            desk.step(scope, quantity, Expr::sum(domestic.into_iter().chain(extra.map(Expr::from))), source)
        };
        let present = growth.map(|_| mean_flow(&demand::PRESENT_MEAN, None));
        let mean = mean_flow(&demand::MEAN, growth);
        if !is_sewage {
            return (self.drinking(desk, mean), None);
        }
        let [floor, safety] = [&demand::HARMON_FLOOR, &demand::SAFETY].map(|quantity| self.setting(desk, quantity));
        let sewage = Sewage { population, mean, present_mean: present.unwrap_or(mean), floor, safety };
        let min = desk.step(scope, &demand::MIN, least_flow(sewage.present_mean), OF_MEANS);
        let max = sewage.greatest(desk, scope, population, mean);
        (Inflow { max, mean: Some(mean), min: Some(min) }, Some(sewage))
    }

    /// Pumps that fill a tank give the day's peak in their hours; others meet the hour's peak.
    fn drinking(&self, desk: &mut Desk<'_>, mean: Term) -> Inflow<Term> {
        let [daily, hourly] =
            [&demand::DAILY_FACTOR, &demand::HOURLY_FACTOR].map(|quantity| self.setting(desk, quantity));
        let daily = desk.step(self.scope, &demand::DAILY_PEAK, daily * mean, Work::Practice);
        let hourly = desk.step(self.scope, &demand::HOURLY_PEAK, hourly * daily, Work::Practice);
        let pumped =
            self.optional(desk, &demand::PUMPING_HOURS).map(|hours| daily * (Term::measure(24.0, HOUR) / hours));
        Inflow {
            max: desk.step(self.scope, &demand::MAX, pumped.unwrap_or(hourly.into()), Work::Practice),
            mean: Some(mean),
            min: None,
        }
    }
}

impl Sewage {
    /// The flow that sizes a pipe which serves these people.
    pub(super) fn greatest(self, desk: &mut Desk<'_>, scope: &Scope, population: Term, mean: Term) -> Term {
        let is_large = population.value() > HARMON_RANGE[1];
        let formula =
            if is_large { self.floor.into() } else { Expr::least([GREATEST_HARMON.into(), harmon(population)]) };
        let factor = desk.step(scope, &demand::HARMON, formula, Work::Mapas.at("2.1.2.3"));
        desk.read_between(
            factor,
            population,
            if is_large { [HARMON_RANGE[1], f64::INFINITY] } else { [0.0, HARMON_RANGE[1]] },
        );
        let peak = desk.step(scope, &demand::PEAK, factor * mean, OF_MEANS);
        desk.step(scope, &demand::MAX, self.safety * peak, Work::Mapas.at("2.1.2.4"))
    }
}
