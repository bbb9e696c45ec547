//! The sheet, with the project and the reference tables at hand.

use std::ops::{Deref, DerefMut};
use std::sync::LazyLock;

use crate::diagnostic::{Diagnostics, problem};
use crate::formulas::geometry::interpolated;
use crate::glossary::rule;
use crate::keyed::Keyed;
use crate::project::{Fluid, Model, Node, PipeClass, Shortcut, Stated};
use crate::reference::Service;
use crate::reference::defaults::default_of;
use crate::reference::table::Reading;
use crate::sheet::{Alternative, Choice, Given, Note, Origin, Quantity, Rule, Scope, Sheet, Source, Term, Topic, Work};
use crate::units::Rounded;

pub struct Desk<'a> {
    pub model: &'a Model,
    pub sheet: Sheet,
}

impl Deref for Desk<'_> {
    type Target = Sheet;

    fn deref(&self) -> &Sheet {
        &self.sheet
    }
}

impl DerefMut for Desk<'_> {
    fn deref_mut(&mut self) -> &mut Sheet {
        &mut self.sheet
    }
}

impl<'a> Desk<'a> {
    pub fn new(model: &'a Model, sheet: Sheet) -> Self {
        Self { model, sheet }
    }

    /// Stops the run if anything on the sheet is not a number.
    pub fn sound(&self) -> Result<(), Diagnostics> {
        self.fault().map_or(Ok(()), |fault| Err(Diagnostics::only(&self.model.file, fault.clone())))
    }

    pub fn optional(&mut self, scope: &Scope, given: &Option<Given>) -> Option<Term> {
        given.as_ref().map(|given| self.input(scope, given))
    }

    /// As [`Self::optional`], for what several stages use: it is recorded by the first.
    pub fn shared(&mut self, scope: &Scope, given: &Option<Given>) -> Option<Term> {
        given.as_ref().map(|given| self.find(scope, given.quantity).unwrap_or_else(|| self.input(scope, given)))
    }

    /// A node's level or outflow: the step that an earlier stage recorded under `own`, or else as stated.
    pub fn of_node(&mut self, [scope, own]: [&Scope; 2], node: &Node, given: &Option<Given>) -> Option<Term> {
        let derived = given.as_ref().filter(|_| node.is_derived).and_then(|given| self.find(own, given.quantity));
        derived.or_else(|| self.optional(scope, given))
    }

    /// Records what a solver found. Continuity and closure, on the sheet, are its proof.
    pub fn found(&mut self, scope: &Scope, quantity: &'static Quantity, value: f64) -> Term {
        self.datum(scope, quantity, value, Origin::Designed(Work::Gradient.into()))
    }

    /// What the project states, or else the default, as an assumption.
    pub fn or_default(&mut self, scope: &Scope, quantity: &'static Quantity, given: &Option<Given>) -> Term {
        self.shared(scope, given).unwrap_or_else(|| {
            self.overridable(scope, quantity, None, None).unwrap_or_else(|| self.no_default(scope, quantity))
        })
    }

    /// What a class states, or else its material's figure, or else the default. It is recorded by its first use.
    pub fn of_material(&mut self, scope: &Scope, class: &PipeClass, quantity: &'static Quantity) -> Option<Term> {
        self.find(scope, quantity).or_else(|| self.optional(scope, &class.property(quantity))).or_else(|| {
            let usual = class.usual(quantity)?;
            Some(self.datum(scope, quantity, usual.value, Origin::Assumed(usual.source)))
        })
    }

    /// The same, for what every material has or must state.
    pub fn property(&mut self, scope: &Scope, class: &PipeClass, quantity: &'static Quantity) -> Term {
        self.of_material(scope, class, quantity).unwrap_or_else(|| self.no_default(scope, quantity))
    }

    /// The limit for a fluid, if its service has one or the project sets one.
    pub fn limit(&mut self, fluid: usize, quantity: &'static Quantity) -> Option<Term> {
        self.limit_for(&self.model.fluids[fluid], quantity)
    }

    /// As [`Self::limit`], for a liquid or for air.
    pub fn limit_for(&mut self, fluid: &Fluid, quantity: &'static Quantity) -> Option<Term> {
        let stated = fluid.limits.iter().chain(&self.model.limits).find(|given| given.quantity.key == quantity.key);
        if stated.is_none() {
            default_of(quantity, Some(fluid.service))?;
        }
        self.overridable(&Scope::of("limit", &fluid.id), quantity, stated, Some(fluid.service))
    }

    /// As [`Self::criterion`], for a liquid or for air.
    pub fn criterion_for(&mut self, fluid: &Fluid, quantity: &'static Quantity) -> Term {
        self.limit_for(fluid, quantity).unwrap_or_else(|| self.no_default(&Scope::single("limit"), quantity))
    }

    /// As [`Self::criterion_for`], where the fluid may be unknown.
    pub fn criterion_in(&mut self, fluid: Option<&Fluid>, quantity: &'static Quantity) -> Term {
        match fluid {
            Some(fluid) => self.criterion_for(fluid, quantity),
            None => self.general(quantity),
        }
    }

    /// A limit that every service has.
    pub fn criterion(&mut self, fluid: usize, quantity: &'static Quantity) -> Term {
        self.criterion_for(&self.model.fluids[fluid], quantity)
    }

    /// An assumption that serves only to estimate quantities.
    pub fn allowance(&mut self, quantity: &'static Quantity) -> Term {
        let scope = Scope::single("estimating");
        let stated = self.model.estimating.iter().find(|given| given.quantity.key == quantity.key);
        self.overridable(&scope, quantity, stated, None).unwrap_or_else(|| self.no_default(&scope, quantity))
    }

    /// A criterion that no service changes.
    pub fn general(&mut self, quantity: &'static Quantity) -> Term {
        let (scope, stated) =
            (Scope::single("limit"), self.model.limits.iter().find(|given| given.quantity.key == quantity.key));
        self.overridable(&scope, quantity, stated, None).unwrap_or_else(|| self.no_default(&scope, quantity))
    }

    /// Checks `value` if the fluid has the limit.
    pub fn check_limit(&mut self, rule: &'static Rule, value: Term, fluid: usize, limit: &'static Quantity) {
        if let Some(limit) = self.limit(fluid, limit) {
            self.check(rule, value, limit);
        }
    }

    /// Records a check only where `value` leaves the range in which a formula holds.
    pub fn guard(&mut self, rule: &'static Rule, value: Term, bound: &'static Quantity) {
        let holds = default_of(bound, None).is_some_and(|default| rule.bound.holds(value.value(), default.value));
        if !holds {
            self.check_validity(rule, value, bound);
        }
    }

    /// A bound that no project can change.
    pub fn validity(&mut self, bound: &'static Quantity) -> Term {
        static SCOPE: LazyLock<Scope> = LazyLock::new(|| Scope::single("validity"));
        self.or_default(&SCOPE, bound, &None)
    }

    pub fn check_validity(&mut self, rule: &'static Rule, value: Term, bound: &'static Quantity) {
        let limit = self.validity(bound);
        self.check(rule, value, limit);
    }

    /// Whether the project takes the shortcut. If so, `quantity` is marked with a warning.
    pub fn takes(&mut self, shortcut: Shortcut, scope: &Scope, quantity: &'static Quantity) -> bool {
        let note = match shortcut {
            Shortcut::PowerBy76 => Note::PowerBy76,
            Shortcut::AirByTable => Note::AirByTable,
            Shortcut::AirInWaterMetres => Note::AirInWaterMetres,
            Shortcut::SuctionWithoutFactor => Note::SuctionWithoutFactor,
            Shortcut::WideMixedFlow => Note::WideMixedFlow,
            Shortcut::ManualEarthworks => Note::ManualEarthworks,
            Shortcut::StandbyEnergy => Note::StandbyEnergy,
        };
        let is_taken = self.model.shortcuts.contains(&shortcut);
        if is_taken {
            self.remark(&rule::SHORTCUT, scope, quantity, note);
        }
        is_taken
    }

    /// Records a setting that the project states, or else its default, as an assumption.
    pub fn setting<T: Keyed>(&mut self, scope: &Scope, topic: Topic, stated: &Option<Stated<T>>, default: T) -> T {
        let (value, origin) = match stated {
            Some(stated) => (stated.value, Origin::Stated(stated.place.clone())),
            None => (default, Origin::Assumed(Work::Practice.into())),
        };
        self.choose(Choice::new(scope, topic, Alternative::word(value), origin));
        value
    }

    /// Reads a table at `x`: a look-up on a row, and an interpolation between two.
    pub fn read_table(
        &mut self,
        scope: &Scope,
        quantity: &'static Quantity,
        x: Term,
        reading: Reading,
        source: Source,
    ) -> Term {
        let across = self.entry(x).quantity.format.unit;
        let (read, span) = match reading {
            Reading::On((row, value)) => {
                (self.lookup(scope, quantity, value, source, Rounded::exact(across.number(row), across)), [row; 2])
            }
            Reading::Between(lower, upper) => {
                let formula = interpolated(x, lower, upper, (across, quantity.format.unit));
                (self.step(scope, quantity, formula, source), [lower.0, upper.0])
            }
        };
        self.read_between(read, x, span);
        read
    }

    /// Records a default, or the project's override of it, the first time that it is used.
    fn overridable(
        &mut self,
        scope: &Scope,
        quantity: &'static Quantity,
        stated: Option<&Given>,
        service: Option<Service>,
    ) -> Option<Term> {
        if let Some(recorded) = self.find(scope, quantity) {
            return Some(recorded);
        }
        let (value, origin) = match (stated, default_of(quantity, service)) {
            (Some(given), Some(default)) => (
                given.value,
                Origin::Override { place: given.place.clone(), default: default.value, source: default.source },
            ),
            (Some(given), None) => (given.value, Origin::Stated(given.place.clone())),
            (None, Some(default)) => (default.value, Origin::Assumed(default.source)),
            (None, None) => return None,
        };
        Some(self.datum(scope, quantity, value, origin))
    }

    fn no_default(&mut self, scope: &Scope, quantity: &'static Quantity) -> Term {
        self.fail(problem::defect(format!("`{}` has no default", quantity.key)));
        self.datum(scope, quantity, f64::NAN, Origin::Assumed(Work::Practice.into()))
    }
}

/// Where a size or schedule comes from: the project, or the design under `rule`.
pub(super) fn origin<T>(stated: &Option<Stated<T>>, rule: Source) -> Origin {
    stated.as_ref().map_or(Origin::Designed(rule), |stated| Origin::Stated(stated.place.clone()))
}
