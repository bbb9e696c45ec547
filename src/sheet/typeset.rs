//! Lays a formula out as mathematics, once with its symbols and once with its numbers.
//!
//! Every parenthesis is decided here. A writer draws a [`Math`] as it stands.

use hashbrown::HashMap;
use std::fmt;

use serde::Serialize;

use super::expr::{Extreme, Sign};
use super::{Entry, Expr, Function, Sheet, Term};
use crate::units::unit::{GRAVITY, M_PER_S2, MONEY, ONE, PER_HOUR, PERCENT, YEAR};
use crate::units::{Format, Rounded, Unit};

/// Past this, more digits only show the noise of a float.
const MOST_EXTRA_DIGITS: i32 = 12;

/// Printed mathematics.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Math {
    Number {
        digits: String,
    },
    Unit {
        symbol: String,
    },
    Symbol {
        base: String,
        subscript: String,
    },
    /// A function's name.
    Word {
        text: String,
    },
    Operator {
        sign: char,
    },
    Row {
        parts: Vec<Math>,
    },
    Fraction {
        above: Box<Math>,
        below: Box<Math>,
    },
    Power {
        base: Box<Math>,
        exponent: Box<Math>,
    },
    Root {
        inner: Box<Math>,
    },
    Fenced {
        open: char,
        inner: Box<Math>,
        close: char,
    },
}

impl Math {
    /// Reads `h_f`, as the wording writes a symbol.
    pub fn symbol(text: &str) -> Self {
        let (base, subscript) = text.split_once('_').unwrap_or((text, ""));
        Self::Symbol { base: base.to_owned(), subscript: subscript.to_owned() }
    }

    /// A number, followed by `unit` unless that is empty.
    pub fn figure(rounded: Rounded, unit: &str) -> Self {
        let (digits, exponent) = rounded.parts();
        let mut parts = vec![Self::Number { digits }];
        if let Some(exponent) = exponent {
            parts.extend([Self::Operator { sign: '×' }, Self::number(10.0).raised(f64::from(exponent))]);
        }
        if !unit.is_empty() {
            parts.push(Self::Unit { symbol: unit.to_owned() });
        }
        Self::row(parts)
    }

    /// The parts side by side. Rows within the row are opened, so that it can break between any two.
    pub fn row(parts: impl IntoIterator<Item = Self>) -> Self {
        let opened = |part| match part {
            Self::Row { parts } => parts,
            single => vec![single],
        };
        let mut parts: Vec<Self> = parts.into_iter().flat_map(opened).collect();
        if parts.len() == 1 { parts.remove(0) } else { Self::Row { parts } }
    }

    /// On one line, as one would type it into a calculator.
    pub fn typed(&self) -> String {
        self.typed_with(&|_| None)
    }

    /// The same, but for the parts that `own` writes.
    pub fn typed_with(&self, own: &impl Fn(&Self) -> Option<String>) -> String {
        if let Some(text) = own(self) {
            return text;
        }
        let grouped = |part: &Self| match part {
            Self::Row { .. } | Self::Fraction { .. } => format!("({})", part.typed_with(own)),
            _ => part.typed_with(own),
        };
        match self {
            Self::Row { parts } => {
                // `a / b c` could be read either way.
                let is_factor =
                    |part: Option<&Self>| !matches!(part, None | Some(Self::Operator { sign: '+' | '−' | ';' }));
                let each = parts.iter().enumerate().map(|(at, part)| match part {
                    Self::Fraction { .. } if is_factor(parts.get(at + 1)) || is_factor(parts[..at].last()) => {
                        grouped(part)
                    }
                    _ => part.typed_with(own),
                });
                each.collect::<Vec<_>>().join(" ").replace(" ;", ";")
            }
            Self::Fraction { above, below } => format!("{} / {}", grouped(above), grouped(below)),
            Self::Power { base, exponent } => format!("{}^{}", base.typed_with(own), grouped(exponent)),
            Self::Root { inner } => format!("√{}", grouped(inner)),
            Self::Fenced { open, inner, close } => format!("{open}{}{close}", inner.typed_with(own)),
            _ => self.to_string(),
        }
    }

    pub fn rewrite_numbers(&mut self, rewrite: &impl Fn(String) -> String) {
        match self {
            Self::Number { digits } => *digits = rewrite(std::mem::take(digits)),
            Self::Row { parts } => parts.iter_mut().for_each(|part| part.rewrite_numbers(rewrite)),
            Self::Fraction { above: one, below: other } | Self::Power { base: one, exponent: other } => {
                [one, other].into_iter().for_each(|part| part.rewrite_numbers(rewrite));
            }
            Self::Root { inner } | Self::Fenced { inner, .. } => inner.rewrite_numbers(rewrite),
            _ => {}
        }
    }

    fn number(number: f64) -> Self {
        Self::figure(Rounded::exact(number, ONE), "")
    }

    fn raised(self, exponent: f64) -> Self {
        let in_thirds = exponent.fract() != 0.0 && (3.0 * exponent).fract() == 0.0;
        let exponent = if in_thirds {
            Self::row([Self::number(3.0 * exponent), Self::Operator { sign: '/' }, Self::number(3.0)])
        } else {
            Self::number(exponent)
        };
        Self::Power { base: Box::new(self), exponent: Box::new(exponent) }
    }

    fn fenced(self, open: char, close: char) -> Self {
        Self::Fenced { open, inner: Box::new(self), close }
    }

    fn parenthesised_if(self, needed: bool) -> Self {
        if needed { self.fenced('(', ')') } else { self }
    }

    fn first(&self) -> &Self {
        match self {
            Self::Row { parts } => parts.first().map_or(self, Self::first),
            Self::Power { base, .. } => base.first(),
            _ => self,
        }
    }

    fn is_negative(&self) -> bool {
        matches!(self.first(), Self::Number { digits } if digits.starts_with('−'))
    }
}

/// The same mathematics on one line. Only the grouping that a fraction bar, a radical or a raised
/// exponent shows is added, as braces.
impl fmt::Display for Math {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number { digits: text } | Self::Unit { symbol: text } | Self::Word { text } => write!(out, "{text}"),
            Self::Symbol { base, subscript } if subscript.is_empty() => write!(out, "{base}"),
            Self::Symbol { base, subscript } => write!(out, "{base}_{subscript}"),
            Self::Operator { sign } => write!(out, "{sign}"),
            Self::Row { parts } => write!(out, "{}", parts.iter().map(Self::to_string).collect::<Vec<_>>().join(" ")),
            Self::Fraction { above, below } => write!(out, "{{{{{above}}}/{{{below}}}}}"),
            Self::Power { base, exponent } => write!(out, "{base}^{{{exponent}}}"),
            Self::Root { inner } => write!(out, "√{{{inner}}}"),
            Self::Fenced { open, inner, close } => write!(out, "{open}{inner}{close}"),
        }
    }
}

/// What a language calls things in a formula.
pub trait Names {
    /// An entry's symbol, as in `h_f`.
    fn symbol(&self, entry: &Entry) -> String;
    /// `max`, `min`, `sin`, `log` or `ln`.
    fn function(&self, name: &str) -> String;
    /// The one unit of a formula that is a word and not a symbol.
    fn year(&self) -> String {
        YEAR.symbol.to_owned()
    }
}

fn figure(rounded: Rounded, names: &impl Names) -> Math {
    if rounded.unit == YEAR { Math::figure(rounded, &names.year()) } else { Math::figure(rounded, rounded.unit.symbol) }
}

/// Each symbol of a formula and of its result, with its term if it stands for only one.
fn owners(sheet: &Sheet, result: &Entry, formula: &Expr, names: &impl Names) -> HashMap<String, Option<Term>> {
    let mut owners: HashMap<String, Option<Term>> = HashMap::new();
    for term in formula.operands().into_iter().map(|(term, _)| term).chain([result.term]) {
        let owner = owners.entry(names.symbol(sheet.entry(term))).or_insert(Some(term));
        *owner = owner.filter(|owner| *owner == term);
    }
    owners
}

/// Whether one symbol stands for two terms.
pub fn has_like_symbols(sheet: &Sheet, result: &Entry, formula: &Expr, names: &impl Names) -> bool {
    owners(sheet, result, formula, names).values().any(Option::is_none)
}

/// The formula of the entry `result` in symbols. Like symbols are told apart by a subscript.
pub fn in_symbols(sheet: &Sheet, result: &Entry, formula: &Expr, names: &impl Names) -> Math {
    let owners = owners(sheet, result, formula, names);
    let symbol = |term: Term| {
        let entry = sheet.entry(term);
        let mut symbol = names.symbol(entry);
        let shared = owners.get(&symbol) == Some(&None);
        if shared && entry.scope != result.scope && !entry.scope.subscript.is_empty() {
            symbol.push(if symbol.contains('_') { ',' } else { '_' });
            symbol.push_str(&entry.scope.subscript);
        }
        Math::symbol(&symbol)
    };
    let leaf = |leaf: &Expr| match *leaf {
        Expr::Term(term) | Expr::NumberOf(term, _) => symbol(term),
        Expr::Literal(number, unit) => figure(Rounded::exact(number, unit), names),
        _ => Math::symbol("g"),
    };
    Layout { leaf: &leaf, names, marks_products: false }.of(formula)
}

/// The formula with its numbers, such that a calculator gives the printed result from them.
///
/// Operands keep their usual units where those are coherent, and are otherwise given in SI. They
/// gain digits, one at a time, until the result comes out the same.
pub fn in_numbers(sheet: &Sheet, result: &Entry, formula: &Expr, names: &impl Names) -> Math {
    let usual = Operands { sheet, coherent: false, extra: MOST_EXTRA_DIGITS };
    let expected = result.quantity.format.unit.number(formula.value());
    let coherent = (usual.value(formula) - expected).abs() > 1e-9 * expected.abs();
    let reproduces = |operands: &Operands<'_>| {
        let format = result.quantity.format;
        let value = operands.value(formula);
        format.round(if coherent { value } else { format.unit.si(value) }).number == result.rounded().number
    };
    let with = |extra| Operands { sheet, coherent, extra };
    let operands = (0..MOST_EXTRA_DIGITS).map(with).find(reproduces).unwrap_or_else(|| with(MOST_EXTRA_DIGITS));
    let leaf = |leaf: &Expr| {
        let rounded = operands.printed(leaf);
        let bare = matches!(leaf, Expr::NumberOf(..)) || [MONEY, PER_HOUR].contains(&rounded.unit);
        if bare { Math::figure(rounded, "") } else { figure(rounded, names) }
    };
    Layout { leaf: &leaf, names, marks_products: true }.of(formula)
}

/// One way to print a formula's operands.
struct Operands<'a> {
    sheet: &'a Sheet,
    coherent: bool,
    extra: i32,
}

impl Operands<'_> {
    fn printed(&self, leaf: &Expr) -> Rounded {
        let rounded = match *leaf {
            Expr::NumberOf(term, unit) => return self.in_unit(term, unit),
            Expr::Term(term) => self.in_unit(term, self.sheet.entry(term).quantity.format.unit),
            Expr::Literal(number, unit) => Rounded::exact(number, unit),
            _ => Rounded::exact(GRAVITY, M_PER_S2),
        };
        if self.coherent || rounded.unit == PERCENT { rounded.coherent() } else { rounded }
    }

    fn in_unit(&self, term: Term, unit: Unit) -> Rounded {
        let entry = self.sheet.entry(term);
        let usual = entry.quantity.format;
        let format = if unit == usual.unit { usual } else { Format::significant(unit, 4) };
        let (as_listed, finer) = (entry.rounded_as(format), format.round_finer(term.value, self.extra));
        let error = |rounded: Rounded| (rounded.number - unit.number(term.value)).abs();
        if error(finer) < error(as_listed) { finer } else { as_listed }
    }

    fn value(&self, formula: &Expr) -> f64 {
        formula.value_with(&|leaf| Some(self.printed(leaf).number))
    }
}

struct Layout<'a, N> {
    leaf: &'a dyn Fn(&Expr) -> Math,
    names: &'a N,
    /// Numbers need a sign between them; symbols only stand side by side.
    marks_products: bool,
}

impl<N: Names> Layout<'_, N> {
    fn of(&self, expr: &Expr) -> Math {
        match expr {
            Expr::Pi => Math::symbol("π"),
            Expr::Literal(..) | Expr::Gravity | Expr::Term(_) | Expr::NumberOf(..) => (self.leaf)(expr),
            Expr::Sum(parts) => Math::row(parts.iter().enumerate().map(|(index, (sign, part))| match (index, sign) {
                (0, Sign::Plus) => self.of(part),
                (_, Sign::Plus) => Math::row([Math::Operator { sign: '+' }, self.grouped(part)]),
                (_, Sign::Minus) => Math::row([Math::Operator { sign: '−' }, self.grouped(part)]),
            })),
            Expr::Product(left, right) => {
                let (left, right) = (self.grouped(left), self.grouped(right));
                let marked = self.marks_products || matches!(right.first(), Math::Number { .. });
                Math::row(
                    [Some(left), marked.then_some(Math::Operator { sign: '×' }), Some(right)].into_iter().flatten(),
                )
            }
            Expr::Quotient(above, below) => {
                Math::Fraction { above: Box::new(self.of(above)), below: Box::new(self.of(below)) }
            }
            Expr::Power(base, exponent) => {
                let base = self.of(base);
                let single = matches!(base, Math::Number { .. } | Math::Symbol { .. }) && !base.is_negative();
                base.parenthesised_if(!single).raised(*exponent)
            }
            Expr::Call(function, argument) => {
                let inner = self.of(argument);
                match function {
                    Function::Sqrt => Math::Root { inner: Box::new(inner) },
                    Function::Ceil => inner.fenced('⌈', '⌉'),
                    Function::Floor => inner.fenced('⌊', '⌋'),
                    Function::Log10 => self.call("log", inner),
                    Function::Ln => self.call("ln", inner),
                    Function::Sin => self.call("sin", inner),
                }
            }
            Expr::Extreme(which, parts) => {
                let separated = parts.iter().flat_map(|part| [Math::Operator { sign: ';' }, self.of(part)]);
                self.call(if *which == Extreme::Greatest { "max" } else { "min" }, Math::row(separated.skip(1)))
            }
        }
    }

    /// As a factor, or after a sign.
    fn grouped(&self, expr: &Expr) -> Math {
        let math = self.of(expr);
        let needed = matches!(expr, Expr::Sum(_)) || math.is_negative();
        math.parenthesised_if(needed)
    }

    fn call(&self, name: &str, arguments: Math) -> Math {
        Math::row([Math::Word { text: self.names.function(name) }, arguments.fenced('(', ')')])
    }
}
