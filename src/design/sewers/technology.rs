//! Which systems suit the site. The manual's table is advice, and takes no account of cost.

use super::Brief;
use crate::design::Desk;
use crate::glossary::{rule, sewer};
use crate::keyed::{Keyed, keyed};
use crate::reference::sewers::{Condition, FAR_BELOW, LONG_MAIN, System};
use crate::sheet::{Alternative, Choice, Expr, Note, Origin, Passage, Quantity, Term, Topic, Work};

keyed! {
    /// What rules a system out, whatever the table says.
    pub enum Bar {
        TooHigh = "too-high",
        TooFew = "too-few",
        OutletAbove = "outlet-above",
        Grit = "grit",
    }
}

#[derive(Clone, Debug)]
pub struct Advice {
    pub conditions: Vec<Condition>,
    /// Best first.
    pub ranking: Vec<Ranked>,
    pub passage: Passage,
}

#[derive(Clone, Debug)]
pub struct Ranked {
    pub system: System,
    pub score: Term,
    /// The pairs of conditions that do not admit it.
    pub against: Vec<[Condition; 2]>,
    pub bars: Vec<Bar>,
}

pub(super) fn advise(desk: &mut Desk<'_>, brief: &Brief<'_>) -> Option<Advice> {
    let (stated, scope, outlet, start) =
        (brief.stated.site.as_ref()?, &brief.scope, brief.stated.outlet(), desk.mark());
    let others = brief.grounds.iter().enumerate().filter(|(at, _)| *at != outlet).map(|(_, ground)| *ground);
    let rise = desk
        .step(scope, &sewer::RISE, brief.grounds[outlet] - Expr::from(others.min_by(Term::by_value)?), Work::Geometry)
        .value();
    let lie = if rise >= FAR_BELOW {
        Condition::FarBelow
    } else if rise >= 0.0 {
        Condition::Below
    } else {
        Condition::Above
    };
    let mut conditions = stated.stated.clone();
    conditions.extend([lie].into_iter().chain((brief.longest.value() > LONG_MAIN).then_some(Condition::Long)));
    conditions.sort();
    let passage = desk.since(start);

    let of_vacuum = |quantity: &Quantity| {
        brief.stated.givens.value(quantity).or(System::Vacuum.default_of(quantity).map(|own| own.value))
    };
    let is_few =
        brief.dwellings.map(Term::value).is_some_and(|count| Some(count) <= of_vacuum(&sewer::LEAST_CONNECTIONS));
    let rank = |system: System| {
        let bars = [
            (Bar::TooHigh, system == System::Vacuum && Some(rise) > of_vacuum(&sewer::STATIC_LIMIT)),
            (Bar::TooFew, system == System::Vacuum && is_few),
            (Bar::OutletAbove, system == System::SolidsFree && rise > 0.0),
            (Bar::Grit, system.has_septic_tanks() && stated.has_grit),
        ];
        let (admitted, against): (Vec<_>, Vec<_>) = system.admitted(&conditions).partition(|(_, admits)| *admits);
        Ranked {
            system,
            score: desk.lookup(
                &scope.member("alternative", system.key()),
                &sewer::SCORE,
                admitted.len() as f64,
                Work::Mapas.at("1.5"),
                "",
            ),
            against: against.into_iter().map(|(pair, _)| pair).collect(),
            bars: bars.into_iter().filter(|(_, holds)| *holds).map(|(bar, _)| bar).collect(),
        }
    };
    let mut ranking: Vec<Ranked> = System::ALL.iter().copied().map(rank).collect();
    // Of equals, the project's own comes first.
    ranking.sort_by_key(|own| (!own.bars.is_empty(), own.against.len(), own.system != brief.system));
    let best = ranking.first()?.system;
    desk.choose(Choice::new(
        scope,
        Topic::Recommended,
        Alternative::word(best),
        Origin::Designed(Work::Mapas.at("1.5")),
    ));
    if best != brief.system {
        desk.remark(&rule::TECHNOLOGY, scope, &sewer::SCORE, Note::NotAdvised);
    }
    Some(Advice { conditions, ranking, passage })
}
