//! Whether a pump can draw its water: NPSH, and suction lift or flooding.

use super::{Brief, Traits};
use crate::design::{Desk, Site};
use crate::formulas::pump::{head_over_vapour, static_npsh};
use crate::glossary::{limit, pump, rule, site};
use crate::keyed::keyed;
use crate::project::Shortcut;
use crate::reference::pumps::greatest_lift;
use crate::sheet::{Expr, Note, Scope, Term, Work};
use crate::units::unit::{GRAVITY, MCA};

keyed! {
    pub enum Installation {
        /// In the sump, with no suction line.
        Submerged = "submerged",
        /// Above the stop level.
        SuctionLift = "suction-lift",
        /// In a dry pit, below the stop level.
        Flooded = "flooded",
        /// With its bowls in the sump, and its motor above.
        Vertical = "vertical",
        /// Submerged in a well.
        InWell = "in-well",
        /// A booster.
        InLine = "in-line",
    }
}

/// The atmosphere's head over the vapour's, and the NPSH available in the state that is reported.
pub(super) fn available(desk: &mut Desk<'_>, site: &Site, brief: &Brief<'_>) -> [Term; 2] {
    let (scope, liquid) = (&brief.pumps.scope, brief.liquid);
    let density = if desk.takes(Shortcut::AirInWaterMetres, scope, &pump::PRESSURE_HEAD) {
        desk.lookup(scope, &pump::WATER_DENSITY, MCA.si(1.0) / GRAVITY, Work::Definition.into(), "")
    } else {
        liquid.density
    };
    let atmosphere = head_over_vapour(site.air_pressure, liquid.vapour_pressure, density);
    let atmosphere = desk.step(scope, &pump::PRESSURE_HEAD, atmosphere, Work::Hydrostatics);
    let before_losses = static_npsh(atmosphere, brief.lift.source, brief.pumps.elevation);
    let npsh = brief.lift.suction_loss.into_iter().fold(before_losses, |npsh, loss| {
        let is_bare = desk.takes(Shortcut::SuctionWithoutFactor, scope, &pump::NPSH_AVAILABLE);
        if is_bare { npsh - loss / liquid.loss_factor } else { npsh - loss }
    });
    [atmosphere, desk.step(scope, &pump::NPSH_AVAILABLE, npsh, Work::Energy)]
}

/// What a pump requires, with its margin.
pub(super) fn needed(desk: &mut Desk<'_>, scope: &Scope, fluid: usize, required: Term) -> Term {
    let (ratio, margin) = (desk.criterion(fluid, &limit::NPSH_RATIO), desk.criterion(fluid, &limit::NPSH_MARGIN));
    desk.step(scope, &pump::NPSH_NEEDED, Expr::greatest([ratio * required, required + margin]), Work::Practice)
}

pub(super) fn check_npsh(desk: &mut Desk<'_>, scope: &Scope, fluid: usize, available: Term, required: Option<Term>) {
    match required {
        Some(required) => {
            let needed = needed(desk, scope, fluid, required);
            desk.check(&rule::NPSH, available, needed);
        }
        // With less than the margin alone, no pump could work, whatever it requires.
        None => match desk.criterion(fluid, &limit::NPSH_MARGIN) {
            margin if available.value() < margin.value() => desk.check(&rule::NPSH, available, margin),
            _ => desk.remark(&rule::NPSH, scope, &pump::NPSH_AVAILABLE, Note::NoRequiredNpsh),
        },
    }
}

/// Checks the NPSH, and the pumps' height over the water.
pub(super) fn check(
    desk: &mut Desk<'_>,
    site: &Site,
    brief: &Brief<'_>,
    traits: &Traits,
    available: Term,
) -> Installation {
    let (scope, elevation, stop) = (&brief.pumps.scope, brief.pumps.elevation, brief.lift.source);
    let from_curve =
        brief.running.similar.zip(brief.stated.curve()).and_then(|(at, curve)| at.npsh_required(desk, scope, curve));
    let required = from_curve.or(traits.npsh_required).or_else(|| desk.shared(scope, &brief.stated.npsh_required));
    check_npsh(desk, scope, brief.fluid, available, required);
    if desk.model.hangs_in_well(brief.index) && brief.stated.column.is_none() {
        return Installation::InWell;
    }
    if brief.sump.is_none() {
        return Installation::InLine;
    }
    if brief.lift.suction_route.is_empty() {
        return if brief.stated.column.is_some() { Installation::Vertical } else { Installation::Submerged };
    }
    if elevation.value() <= stop.value() {
        let depth = desk.step(scope, &pump::SUCTION_HEAD, stop - elevation, Work::Geometry);
        desk.check_limit(&rule::FLOODED, depth, brief.fluid, &limit::FLOODED_DEPTH);
        return Installation::Flooded;
    }
    let lift = desk.step(scope, &pump::SUCTION_LIFT, elevation - stop, Work::Geometry);
    let greatest = desk.read_table(
        scope,
        &site::GREATEST_LIFT,
        site.altitude,
        greatest_lift(site.altitude.value()),
        Work::Guidelines.at("13.2.7"),
    );
    desk.check(&rule::SUCTION_LIFT, lift, greatest);
    Installation::SuctionLift
}
