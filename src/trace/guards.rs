//! The design writes some formulas only because of the values that it met: these rows of a table, this route, this
//! regime of flow. A guard is what must not fall below zero for such a formula to stand when an input changes.

use std::collections::HashMap;

use crate::dossier::Dossier;
use crate::formulas::friction::{LAMINAR_BELOW, TURBULENT_FROM};
use crate::glossary::{line, node, pump};
use crate::sheet::{Derivation, Entry, Expr, Origin, Term};

/// Where more stated heights than this are equal, only these are watched.
const MOST_LENDERS: usize = 20;

/// Whether it is a node's elevation that was taken from another's.
pub fn is_borrowed(entry: &Entry) -> bool {
    entry.quantity.key == node::ELEVATION.key
        && matches!(entry.derivation, Derivation::Datum { origin: Origin::Assumed(_), .. })
}

/// By the position of the entry that they guard.
pub fn guards(dossier: &Dossier) -> HashMap<usize, Vec<Expr>> {
    let (sheet, mut guards) = (&dossier.sheet, HashMap::<usize, Vec<Expr>>::new());
    let mut guard = |of: Term, margin: Expr| {
        if margin.value() >= -1e-9 {
            guards.entry(of.index()).or_default().push(margin);
        }
    };
    for ground in sheet.grounds() {
        for (end, bound) in ground.span.into_iter().flatten().enumerate().filter(|(_, bound)| bound.is_finite()) {
            guard(ground.of, if end == 0 { ground.on - bound } else { Expr::from(bound) - ground.on });
        }
    }
    for entry in sheet.entries().iter().filter(|entry| entry.operands().next().is_some() || entry.formula().is_none()) {
        let (term, key) = (entry.term, entry.quantity.key);
        if [line::FLOW.key, line::CARRIED_FLOW.key].contains(&key) {
            guard(term, term.into());
        } else if key == line::REYNOLDS.key {
            for bound in [LAMINAR_BELOW, TURBULENT_FROM] {
                guard(term, term - bound);
                guard(term, Expr::from(bound) - term);
            }
        }
    }
    let mut heights: HashMap<u64, Vec<Term>> = HashMap::new();
    for entry in sheet
        .entries()
        .iter()
        .filter(|entry| ["elevation", "level"].iter().any(|end| entry.quantity.name.ends_with(end)))
    {
        let is_stated = matches!(entry.derivation, Derivation::Datum { origin: Origin::Stated(_), .. });
        if is_stated || entry.quantity.key == node::LEVEL.key {
            heights.entry(entry.term.value().to_bits()).or_default().push(entry.term);
        }
    }
    for own in sheet.entries().iter().filter(|entry| is_borrowed(entry)).map(|entry| entry.term) {
        for lender in heights.get(&own.value().to_bits()).into_iter().flatten().take(MOST_LENDERS) {
            guard(own, *lender - own);
            guard(own, own - *lender);
        }
    }
    let (pass, pipework) = (&dossier.design.pass, &dossier.model.pipework);
    for (lift, ports) in pass.heads.lifts.iter().zip(&pipework.ports) {
        let (Some(lift), zone) = (lift.as_ref().filter(|lift| lift.is_governed), pipework.zone_at(ports.discharge))
        else {
            continue;
        };
        let served = zone
            .points
            .iter()
            .filter_map(|at| Some(pass.heads.points[*at].as_ref()?.head - pass.needs[*at].as_ref()?.head));
        let posts = zone.lines.iter().flat_map(|line| &pass.grades[*line]).flat_map(|grade| &grade.posts);
        // In metres, near enough: a pascal's noise must not trip it.
        let of_route = sheet.find(&sheet.entry(lift.total_head).scope, &pump::DISCHARGE_LOSS);
        for margin in served.chain(posts.map(|([_, pressure], _)| *pressure / 1e4)) {
            [lift.static_head].into_iter().chain(of_route).for_each(|term| guard(term, margin.clone()));
        }
    }
    guards
}
