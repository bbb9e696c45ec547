//! A station's sump: volume, intakes, plan, levels, and the cycles that follow from them.

mod cycles;
mod day;
mod dividers;
mod dry_pit;
mod intake;
mod levels;
mod pace;
mod plan;
mod standard;
mod volume;

pub use cycles::{Cycle, Cycles};
pub use day::Day;
pub(super) use day::simulate;
pub use dividers::Dividers;
pub use dry_pit::DryPit;
pub use intake::{Intake, Mouth};
pub use levels::Levels;
pub use plan::{Footprint, Plan};
pub use volume::Volume;

use super::plant::Plant;
use super::{Basis, Desk, Flows, Hydraulics, Pumps, Rate, Running};
use crate::project::{self, Inflow};
use crate::sheet::{Passage, Scope, Term};

#[derive(Clone, Debug)]
pub struct Sump {
    pub scope: Scope,
    pub volume: Volume,
    /// By group of the station.
    pub intakes: Vec<Intake>,
    pub footprint: Footprint,
    pub levels: Levels,
    /// What its shape and its inlet ask for, beyond its plan.
    pub approach: Passage,
    pub cycles: Cycles,
    pub dry_pit: Option<DryPit>,
}

/// The stages that come before the sumps.
pub(super) struct Upstream<'a> {
    pub basis: &'a Basis,
    pub plant: &'a Plant,
    pub running: &'a [Running],
    pub flows: &'a Flows,
    pub hydraulics: &'a [Hydraulics],
}

/// What every part of a sump's design starts from.
struct Brief<'a> {
    scope: Scope,
    station: &'a project::Station,
    index: usize,
    stated: &'a project::Sump,
    inflow: Inflow<Term>,
    /// Of all duty pumps, as reported.
    flow: Term,
    /// By group of the station.
    pumps: &'a [Pumps],
    design: Vec<Rate>,
    stop: Term,
    ground: Option<Term>,
    inlet: Option<Term>,
}

impl Brief<'_> {
    /// What the water must stay below.
    fn ceiling(&self) -> Option<Term> {
        [self.inlet, self.ground].into_iter().flatten().min_by(Term::by_value)
    }

    fn has_standby(&self) -> bool {
        self.pumps.iter().any(|group| group.standby.value() > 0.0)
    }

    /// The group of each duty pump, in the order in which they start.
    fn stages(&self) -> Vec<usize> {
        self.pumps
            .iter()
            .enumerate()
            .flat_map(|(index, group)| std::iter::repeat_n(index, group.duty.value() as usize))
            .collect()
    }
}

/// `flow` is the station's. `None` for a booster.
pub(super) fn size(desk: &mut Desk<'_>, upstream: &Upstream<'_>, index: usize, flow: Term) -> Option<Sump> {
    let (station, groups, duty) =
        (&desk.model.stations[index], desk.model.groups_of(index), &upstream.basis.duties[index]);
    let (stated, pumps) = (station.sump.as_ref()?, &upstream.basis.pumps[groups.clone()]);
    let (scope, start) = (duty.scope.part("sump"), desk.mark());
    let brief = Brief {
        inflow: duty.inflow?,
        design: pumps.iter().map(|group| group.design).collect::<Option<_>>()?,
        stop: desk.input(&scope, &stated.stop_level),
        ground: desk.optional(&scope, &stated.ground_level),
        inlet: desk.optional(&scope, &stated.inlet_level),
        scope,
        station,
        index,
        stated,
        flow,
        pumps,
    };
    let volume = volume::required(desk, &brief, start);
    let intakes: Vec<Intake> = groups.map(|group| intake::size(desk, &brief, upstream, group)).collect();
    let footprint = plan::lay_out(desk, &brief, &volume, &intakes);
    let levels = levels::set(desk, &brief, &volume, &intakes, &footprint);
    let approach = standard::check_approach(desk, &brief, &intakes, &footprint, &levels);
    let pace = pace::in_band(desk, &brief, upstream, &levels);
    let cycles = cycles::analyse(desk, &brief, &footprint, &levels, pace);
    let dry_pit = stated.dry_pit.then(|| dry_pit::size(desk, &brief, &intakes, &footprint, &levels));
    Some(Sump { scope: brief.scope, volume, intakes, footprint, levels, approach, cycles, dry_pit })
}
