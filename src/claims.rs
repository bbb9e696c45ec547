//! Judges someone else's figures against the design's.
//!
//! A figure that disagrees is worked out again from the report's own earlier figures, by the design's formulas. If it
//! then comes out, it only inherits their slips; if not, it holds a slip of its own.

use std::collections::{BTreeMap, BTreeSet};

use crate::diagnostic::Diagnostics;
use crate::dossier::Dossier;
use crate::estimate::with_catalogue;
use crate::input::claims::{self, Claim, Figure, Said};
use crate::keyed::keyed;
use crate::results;
use crate::seal::ClaimsFile;
use crate::sheet::{Choice, Item, Sheet, Term};
use crate::trace::{Replay, reach};
use crate::units::unit::MONEY;
use crate::units::{Format, Rounded, change_text};

keyed! {
    /// Worst first.
    pub enum Standing {
        Slip = "slip",
        Inherited = "inherited",
        /// It follows from the report's own rounded figures, which agree.
        Carried = "carried",
        Agrees = "agrees",
    }
}

#[derive(Clone, Debug)]
pub enum Ours {
    Figure(Term),
    Choice(Choice),
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub claim: Claim,
    pub ours: Ours,
    pub standing: Standing,
    /// The nearest slips that reach it, by their positions among the findings.
    pub causes: BTreeSet<usize>,
    /// In SI: what the report's own earlier figures give, where a slip reaches it.
    pub follows: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct Audit {
    pub file: ClaimsFile,
    /// The design's, with its catalogue.
    pub sheet: Sheet,
    /// In the table's order.
    pub findings: Vec<Finding>,
    pub warnings: Diagnostics,
}

impl Figure {
    pub fn value(self) -> f64 {
        self.unit.si(self.number)
    }

    fn last_digit(self) -> f64 {
        10f64.powi(-self.decimals)
    }

    /// In its unit: how far from it a value may lie.
    pub fn margin(self) -> f64 {
        self.last_digit() / 2.0 + self.tolerance * self.number.abs()
    }

    /// The least and the greatest value in SI that it stands for.
    fn bounds(self) -> [f64; 2] {
        let margin = self.margin() + 1e-12 * self.number.abs();
        [-margin, margin].map(|margin| self.unit.si(self.number + margin))
    }

    fn meets(self, [low, high]: [f64; 2]) -> bool {
        let [least, greatest] = self.bounds();
        least <= high && low <= greatest
    }

    pub fn printed(self) -> Rounded {
        Format::decimals(self.unit, self.decimals).round(self.value())
    }

    /// Another value in its unit, with one more digit.
    pub fn beside(self, value: f64) -> Rounded {
        let finer = Format::decimals(self.unit, self.decimals + i32::from(self.unit != MONEY));
        let (finer, usual) = (finer.round(value), Format::significant(self.unit, 4).round(value));
        let error = |rounded: Rounded| (rounded.number - self.unit.number(value)).abs();
        if error(usual) < error(finer) { usual } else { finer }
    }

    /// Whether it is `value` with its further digits cut off.
    pub fn truncates(self, value: f64) -> bool {
        let number = self.unit.number(value);
        number * self.number > 0.0 && (0.0..self.last_digit()).contains(&(number.abs() - self.number.abs()))
    }
}

impl Finding {
    pub fn figures(&self) -> Option<(Figure, Term)> {
        match (&self.claim.said, &self.ours) {
            (Said::Figure(figure), Ours::Figure(term)) => Some((*figure, *term)),
            _ => None,
        }
    }

    pub fn disagrees(&self) -> bool {
        self.standing <= Standing::Inherited
    }

    /// How far it is from the design's, as a share of that: `+3.4 %`.
    pub fn excess(&self) -> Option<String> {
        let (figure, term) = self.figures()?;
        change_text(figure.unit.number(term.value()), figure.number)
    }

    /// What the report may have carried on with: a figure that agrees is as printed or exact, and any other is as printed.
    fn carried(&self) -> Option<[f64; 2]> {
        let (figure, ours) = self.figures().map(|(figure, term)| (figure, term.value()))?;
        let ([least, greatest], printed) = (figure.bounds(), figure.value());
        let exact = self.follows.unwrap_or(ours).max(least).min(greatest);
        Some(if self.standing == Standing::Agrees {
            [printed.min(exact), printed.max(exact)]
        } else {
            [least, greatest]
        })
    }
}

impl Audit {
    pub fn of(dossier: &Dossier, file: ClaimsFile) -> Result<Self, Diagnostics> {
        let sheet = with_catalogue(&dossier.model, &dossier.sheet, &dossier.estimate);
        let results = results::by_id(dossier, &sheet);
        let unknown = |id: &str| results::unknown_id(id, results.keys());
        let (claims, warnings) = claims::read(&file, &results, &dossier.model.info.currency, unknown)?;
        let finding = |claim: Claim| {
            let (ours, agrees) = match (results.get(&claim.id)?, &claim.said) {
                (Item::Entry(entry), Said::Figure(figure)) => {
                    (Ours::Figure(entry.term), figure.meets([entry.term.value(); 2]))
                }
                (Item::Choice(choice), Said::Choice { is_taken, .. }) => (Ours::Choice((*choice).clone()), *is_taken),
                _ => return None,
            };
            let standing = if agrees { Standing::Agrees } else { Standing::Slip };
            Some(Finding { claim, ours, standing, causes: BTreeSet::new(), follows: None })
        };
        let mut findings: Vec<Finding> = claims.into_iter().filter_map(finding).collect();
        let mut by_entry: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for (position, own) in findings.iter().enumerate() {
            own.figures().into_iter().for_each(|(_, term)| by_entry.entry(term.index()).or_default().push(position));
        }
        for &position in by_entry.values().flatten() {
            if let Some(judged) = follow(&sheet, &findings, &by_entry, &findings[position]) {
                findings[position] = judged;
            }
        }
        drop(results);
        Ok(Self { file, sheet, findings, warnings })
    }

    pub fn count(&self, standing: Standing) -> usize {
        self.findings.iter().filter(|finding| finding.standing == standing).count()
    }
}

/// Judges a figure again, by the earlier ones that it is worked from. `None` where the report gives none of those.
fn follow(
    sheet: &Sheet,
    findings: &[Finding],
    by_entry: &BTreeMap<usize, Vec<usize>>,
    own: &Finding,
) -> Option<Finding> {
    let (figure, term) = own.figures()?;
    let is_given = |index: usize| index != term.index() && by_entry.contains_key(&index);
    let cone = reach(sheet, [term], |entry| Vec::from_iter(entry.operands().filter(|_| !is_given(entry.term.index()))));
    let (given, steps): (Vec<usize>, Vec<usize>) = cone.into_iter().partition(|index| is_given(*index));
    let earlier: Vec<(usize, Term, f64)> = given
        .iter()
        .flat_map(|index| &by_entry[index])
        .filter_map(|at| findings[*at].figures().map(|(figure, term)| (*at, term, figure.value())))
        .collect();
    earlier.first()?;
    let with = |changed: Option<(Term, f64)>| {
        Replay::of(sheet, &steps, earlier.iter().map(|(_, term, value)| (*term, *value)).chain(changed)).value(term)
    };
    let (follows, mut causes) = (with(None), BTreeSet::new());
    let mut range = [follows; 2];
    for &(position, operand, printed) in &earlier {
        let (finding, shift) = (&findings[position], |value| with(Some((operand, value))) - follows);
        if own.standing != Standing::Agrees {
            let [one, other] = finding.carried()?.map(shift);
            range = [range[0] + one.min(other).min(0.0), range[1] + one.max(other).max(0.0)];
        }
        if finding.disagrees() && shift(operand.value()) != shift(printed) {
            causes.extend(if finding.standing == Standing::Slip {
                BTreeSet::from([position])
            } else {
                finding.causes.clone()
            });
        }
    }
    let standing = match own.standing {
        Standing::Agrees => Standing::Agrees,
        _ if !figure.meets(range) => Standing::Slip,
        _ if causes.is_empty() => Standing::Carried,
        _ => Standing::Inherited,
    };
    let follows = Some(follows).filter(|follows| follows.is_finite() && !causes.is_empty());
    Some(Finding {
        standing,
        causes: if standing == Standing::Agrees { BTreeSet::new() } else { causes },
        follows,
        ..own.clone()
    })
}
