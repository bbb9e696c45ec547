//! The vacuum station's tank and vacuum pumps. Its discharge pumps are an ordinary station, which draws from the tank.

use indexmap::IndexMap;

use super::{Brief, Laid, Works};
use crate::design::{Desk, Section, motor};
use crate::formulas::geometry::circle_area;
use crate::formulas::pump::head_over_vapour;
use crate::formulas::{cost, sewer as formula};
use crate::glossary::{limit, node, pump, rule, sewer, vacuum, validity};
use crate::project::Feeder;
use crate::reference::Item;
use crate::reference::sewers::length_factor;
use crate::sheet::{Expr, Given, Number, Scope, Source, Term, Work};
use crate::units::unit::HOUR;

const PRINTED: Source = Work::Mapas.at("2.2.4");
const CORRECTED: Source = Work::MapasCorrected.at("2.2.4");

#[derive(Clone, Debug)]
pub struct VacuumPumps {
    pub duty: Term,
    pub installed: Term,
    /// Of one.
    pub flow: Term,
    pub shaft: Term,
    pub motor: Option<Term>,
    pub tank: Term,
}

pub(super) fn design(desk: &mut Desk<'_>, brief: &Brief<'_>, laid: &[Laid], works: &mut Works) {
    let (scope, liquid, vacuum) = (&brief.scope, brief.liquid, brief.setting(desk, &sewer::VACUUM));
    let boiling = head_over_vapour(brief.site.air_pressure, liquid.vapour_pressure, liquid.density);
    let boiling = desk.step(scope, &vacuum::POSSIBLE, boiling, Work::Hydrostatics);
    desk.check(&rule::VACUUM_POSSIBLE, vacuum, boiling);
    if let Some((node, level)) = brief.stated.tank_node.zip(brief.optional(desk, &sewer::TANK_LEVEL)) {
        let at = Scope::of("node", &desk.model.nodes[node].id);
        desk.step(&at, &node::LEVEL, level - vacuum, Work::Hydrostatics);
    }
    let Some(mean) = brief.outflow.mean.filter(|mean| mean.value() > 0.0) else { return };
    let [operating, tank] = tank(desk, brief, mean);

    let mut by_bore = IndexMap::new();
    for Section { bore, length, .. } in laid.iter().map(|own| own.section) {
        by_bore.entry(bore.value().to_bits()).or_insert((bore, Vec::new())).1.push(length);
    }
    let volumes = by_bore.into_values().map(|(bore, lengths)| circle_area::<Term>(bore) * Expr::sum(lengths));
    let pipes = desk.step(scope, &vacuum::PIPE_VOLUME, Expr::sum(volumes), Work::Geometry);
    let (factor, span) = length_factor(brief.longest.value());
    let factor = desk.lookup(scope, &vacuum::LENGTH_FACTOR, factor, PRINTED, "");
    desk.read_between(factor, brief.longest, span);
    let by_flow = desk.step(scope, &vacuum::BY_FLOW, factor * brief.outflow.max, PRINTED);
    let (constant, longest) = (brief.setting(desk, &sewer::PUMP_DOWN), desk.validity(&validity::PUMP_DOWN_MOST));
    let air = || formula::air_to_draw(constant, [pipes, tank, operating]);
    let by_time = desk.step(scope, &vacuum::BY_TIME, air() / longest, CORRECTED);
    let required = desk.step(scope, &vacuum::REQUIRED, Expr::greatest([by_flow, by_time]), PRINTED);
    let [duty, standby] = [&sewer::VACUUM_DUTY, &sewer::VACUUM_STANDBY].map(|own| brief.setting(desk, own));
    let flow = brief.optional(desk, &sewer::VACUUM_PUMP_FLOW);
    let flow = flow.unwrap_or_else(|| desk.step(scope, &sewer::VACUUM_PUMP_FLOW, required / duty, Work::Definition));
    let capacity = desk.step(scope, &vacuum::CAPACITY, duty * flow, Work::Continuity);
    desk.check(&rule::VACUUM_CAPACITY, capacity, by_flow);
    let time = desk.step(scope, &vacuum::PUMP_DOWN, air() / capacity, CORRECTED);
    desk.check(&rule::PUMP_DOWN_LONG, time, longest);
    desk.check_validity(&rule::PUMP_DOWN_SHORT, time, &validity::PUMP_DOWN_LEAST);
    let installed = desk.step(scope, &vacuum::INSTALLED, duty + standby, Work::Definition);
    desk.check_limit(&rule::PUMP_COUNT, installed, brief.stated.fluid, &limit::MIN_PUMPS);

    let specific = brief.setting(desk, &sewer::SPECIFIC_POWER);
    let shaft = desk.step(scope, &pump::SHAFT_POWER, specific * flow, Work::Estimating);
    let margin = desk.criterion(brief.stated.fluid, &limit::MOTOR_MARGIN);
    let needed = desk.step(scope, &pump::MOTOR_POWER_NEEDED, margin * shaft, Work::Practice);
    let motor = motor::rating(desk, scope, &brief.stated.motor, needed);
    let (efficiency, hours) = (
        motor::efficiency(desk, scope, &brief.stated.motor, motor.unwrap_or(shaft)),
        brief.setting(desk, &sewer::VACUUM_HOURS),
    );
    works.energy = Some(desk.step(
        scope,
        &sewer::ENERGY,
        cost::yearly_energy(duty, shaft, efficiency, hours) * cost::DAYS_IN_A_YEAR,
        Work::Estimating,
    ));
    works.add(Item::VacuumTank, None, 1.0, None);
    works.add(Item::VacuumPump, None, installed.value(), None);
    works.pumps = Some(VacuumPumps { duty, installed, flow, shaft, motor, tank });
}

/// As the sewer states it, or the station that it feeds.
fn stated_discharge(desk: &Desk<'_>, brief: &Brief<'_>) -> Option<Given> {
    let model = desk.model;
    let is_fed = |station: usize| matches!(model.stations[station].feeder, Some(Feeder::Sewer(own)) if model.sewers[own].id == brief.stated.id);
    let of_station = || model.groups.iter().find(|group| is_fed(group.station))?.flow.clone();
    brief
        .stated
        .givens
        .get(&sewer::DISCHARGE_FLOW)
        .or_else(|| of_station().map(|flow| Given { quantity: &sewer::DISCHARGE_FLOW, ..flow }))
}

/// Its operating volume, and its whole.
fn tank(desk: &mut Desk<'_>, brief: &Brief<'_>, mean: Term) -> [Term; 2] {
    let (scope, peak) = (&brief.scope, brief.outflow.max);
    let stated = stated_discharge(desk, brief);
    let stated = desk.optional(scope, &stated).inspect(|flow| desk.check(&rule::DISCHARGE_FLOW, *flow, peak));
    let pump = stated.unwrap_or_else(|| desk.step(scope, &sewer::DISCHARGE_FLOW, peak, Work::Practice));
    // A pump that never empties the tank has failed its check, and the tank is sized for one that would.
    let pump = if pump.value() > mean.value() { pump } else { peak };
    let (hour, most) = (|| Term::measure(1.0, HOUR), desk.validity(&validity::MOST_CYCLES));
    let for_cycles = hour() / (most * formula::cycle_per_volume(mean, pump));
    let operating = Expr::greatest([formula::operating_volume(mean, pump), for_cycles]);
    let operating = desk.step(scope, &vacuum::OPERATING_VOLUME, operating, CORRECTED);
    let least = brief.outflow.min.filter(|least| least.value() > 0.0).map(|least| (&vacuum::LEAST_CYCLES, least));
    for (quantity, inflow) in least.into_iter().chain([(&vacuum::MEAN_CYCLES, mean)]) {
        desk.step(scope, quantity, hour() / (operating * formula::cycle_per_volume(inflow, pump)), Work::Continuity);
    }
    let smallest = desk.validity(&validity::LEAST_TANK);
    [
        operating,
        desk.step(
            scope,
            &vacuum::TANK,
            Expr::greatest([formula::collection_tank(operating), smallest.into()]),
            PRINTED,
        ),
    ]
}
