//! A formula as a tree over earlier entries.

use rust_decimal::Decimal;

use super::Term;
use crate::units::unit::GRAVITY;
use crate::units::{Dimension, Unit, to_decimal};

/// Relative noise that a chain of float operations can leave.
const NOISE: f64 = 1e-13;
/// Without it, 4.000000000000001 steps would be rounded up to five.
pub const SLACK: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Plus,
    Minus,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Sqrt,
    Log10,
    Ln,
    /// Of an angle in degrees.
    Sin,
    Ceil,
    Floor,
}

impl Function {
    pub fn apply(self, x: f64) -> f64 {
        match self {
            Self::Sqrt => x.sqrt(),
            Self::Log10 => x.log10(),
            Self::Ln => x.ln(),
            Self::Sin => x.to_radians().sin(),
            Self::Ceil => (x - SLACK).ceil(),
            Self::Floor => (x + SLACK).floor(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extreme {
    Greatest,
    Least,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    /// A number of a unit, which is `ONE` for a pure number.
    Literal(f64, Unit),
    Pi,
    Gravity,
    Term(Term),
    /// A term's bare number in the unit that an empirical formula declares.
    NumberOf(Term, Unit),
    /// Flat, so that a route of any length makes a shallow tree.
    Sum(Vec<(Sign, Expr)>),
    Product(Box<Expr>, Box<Expr>),
    Quotient(Box<Expr>, Box<Expr>),
    Power(Box<Expr>, f64),
    Call(Function, Box<Expr>),
    Extreme(Extreme, Vec<Expr>),
}

impl Expr {
    /// The sum of any number of parts; of none, zero.
    pub fn sum<Part: Into<Self>>(parts: impl IntoIterator<Item = Part>) -> Self {
        parts.into_iter().map(Into::into).reduce(|sum, part| sum + part).unwrap_or(0.0.into())
    }

    pub fn greatest<Part: Into<Self>>(parts: impl IntoIterator<Item = Part>) -> Self {
        Self::extreme(Extreme::Greatest, parts)
    }

    pub fn least<Part: Into<Self>>(parts: impl IntoIterator<Item = Part>) -> Self {
        Self::extreme(Extreme::Least, parts)
    }

    fn extreme<Part: Into<Self>>(which: Extreme, parts: impl IntoIterator<Item = Part>) -> Self {
        let mut parts: Vec<Self> = parts.into_iter().map(Into::into).collect();
        parts.dedup();
        if parts.len() == 1 { parts.remove(0) } else { Self::Extreme(which, parts) }
    }

    pub(super) fn joined(self, sign: Sign, part: Self) -> Self {
        let mut parts = match self {
            Self::Sum(parts) => parts,
            first => return Self::Sum(vec![(Sign::Plus, first), (sign, part)]),
        };
        // Most sums are short, and a large sheet keeps millions.
        if parts.len() < 4 {
            parts.reserve_exact(1);
        }
        parts.push((sign, part));
        Self::Sum(parts)
    }

    /// In SI, at full precision.
    pub fn value(&self) -> f64 {
        self.value_given(&Term::value)
    }

    /// The same, with other values for its terms.
    pub fn value_given(&self, value_of: &impl Fn(Term) -> f64) -> f64 {
        self.value_with(&|leaf| match *leaf {
            Self::Literal(number, unit) => Some(unit.si(number)),
            Self::Term(term) => Some(value_of(term)),
            Self::NumberOf(term, unit) => Some(unit.number(value_of(term))),
            _ => None,
        })
    }

    /// The value when `number` says what each literal and term stands for.
    pub(super) fn value_with(&self, number: &impl Fn(&Self) -> Option<f64>) -> f64 {
        let value = |part: &Self| part.value_with(number);
        match self {
            Self::Literal(..) | Self::Term(_) | Self::NumberOf(..) => number(self).unwrap_or(f64::NAN),
            Self::Pi => std::f64::consts::PI,
            Self::Gravity => GRAVITY,
            Self::Sum(parts) => {
                let signed =
                    parts.iter().map(|(sign, part)| if *sign == Sign::Plus { value(part) } else { -value(part) });
                let (sum, size) = signed.fold((0.0, 0.0), |(sum, size), part| (sum + part, size + part.abs()));
                if sum.abs() < NOISE * size { 0.0 } else { sum }
            }
            Self::Product(left, right) => value(left) * value(right),
            Self::Quotient(above, below) => value(above) / value(below),
            Self::Power(base, exponent) => value(base).powf(*exponent),
            Self::Call(function, argument) => function.apply(value(argument)),
            Self::Extreme(which, parts) => {
                // Unlike `f64::max`, this lets a NaN through.
                let pick = |best: f64, next: f64| {
                    let wins = if *which == Extreme::Greatest { next > best } else { next < best };
                    if wins || next.is_nan() { next } else { best }
                };
                parts.iter().map(value).reduce(pick).unwrap_or(f64::NAN)
            }
        }
    }

    /// The value in decimal arithmetic, for money. `None` on overflow, or past the four operations.
    pub(super) fn decimal_value(&self, amount: &impl Fn(Term) -> Option<Decimal>) -> Option<Decimal> {
        let value = |part: &Self| part.decimal_value(amount);
        match self {
            Self::Term(term) => amount(*term).or_else(|| to_decimal(term.value)),
            Self::Literal(..) | Self::NumberOf(..) => to_decimal(self.value()),
            Self::Sum(parts) => parts.iter().try_fold(Decimal::ZERO, |sum, (sign, part)| match sign {
                Sign::Plus => sum.checked_add(value(part)?),
                Sign::Minus => sum.checked_sub(value(part)?),
            }),
            Self::Product(left, right) => value(left)?.checked_mul(value(right)?),
            Self::Quotient(above, below) => value(above)?.checked_div(value(below)?),
            Self::Pi | Self::Gravity | Self::Power(..) | Self::Call(..) | Self::Extreme(..) => None,
        }
    }

    /// Whether the formula is homogeneous, and of the dimension `expected`. Zero fits any.
    pub(super) fn has_dimension(&self, expected: Dimension) -> bool {
        self.is_zero() || self.dimension() == Some(expected)
    }

    fn is_zero(&self) -> bool {
        matches!(self, Self::Literal(number, _) if *number == 0.0)
    }

    fn dimension(&self) -> Option<Dimension> {
        let of = Self::dimension;
        match self {
            Self::Literal(_, unit) => Some(unit.dimension),
            Self::Pi => Some(Dimension::NONE),
            Self::Gravity => Some(Dimension::ACCELERATION),
            Self::Term(term) => Some(term.dimension),
            Self::NumberOf(term, unit) => (term.dimension == unit.dimension).then_some(Dimension::NONE),
            Self::Product(left, right) => Some(of(left)?.times(of(right)?)),
            Self::Quotient(above, below) => Some(of(above)?.over(of(below)?)),
            Self::Power(base, exponent) => of(base)?.raised(*exponent),
            Self::Call(Function::Sqrt, argument) => of(argument)?.raised(0.5),
            Self::Call(_, argument) => of(argument).filter(|dimension| *dimension == Dimension::NONE),
            Self::Sum(parts) => Self::shared_dimension(parts.iter().map(|(_, part)| part)),
            Self::Extreme(_, parts) => Self::shared_dimension(parts.iter()),
        }
    }

    fn shared_dimension<'a>(parts: impl Iterator<Item = &'a Self>) -> Option<Dimension> {
        let mut dimensions = parts.filter(|part| !part.is_zero()).map(Self::dimension);
        let first = dimensions.next()?;
        dimensions.all(|dimension| dimension == first).then_some(first)?
    }

    /// The formula as a sum of products, as a quantity surveyor lays it out: each part's sign, and its factors in SI.
    pub fn products(&self) -> Vec<(f64, Vec<(f64, Dimension)>)> {
        let signed = |(sign, part): &(Sign, Self)| (if *sign == Sign::Plus { 1.0 } else { -1.0 }, part.factors());
        if let Self::Sum(parts) = self { parts.iter().map(signed).collect() } else { vec![(1.0, self.factors())] }
    }

    /// A pure number joins the factor after it, as π does a diameter; and a divisor the one before it.
    fn factors(&self) -> Vec<(f64, Dimension)> {
        let whole = |part: &Self| (part.value(), part.dimension().unwrap_or(Dimension::NONE));
        let (mut factors, (value, dimension)) = match self {
            Self::Product(left, right) => (left.factors(), whole(right)),
            Self::Quotient(above, below) if whole(below).1 == Dimension::NONE => {
                let mut factors = above.factors();
                factors.last_mut().into_iter().for_each(|last| last.0 /= below.value());
                return factors;
            }
            _ => return vec![whole(self)],
        };
        let pure = factors.pop_if(|last| last.1 == Dimension::NONE);
        factors.push((pure.map_or(value, |pure| pure.0 * value), dimension));
        factors
    }

    /// The entries that the formula uses, from left to right, each with the unit that it declares.
    pub fn operands(&self) -> Vec<(Term, Option<Unit>)> {
        // Few have more.
        let mut found = Vec::with_capacity(8);
        self.gather(&mut found);
        found
    }

    fn gather(&self, found: &mut Vec<(Term, Option<Unit>)>) {
        match self {
            Self::Literal(..) | Self::Pi | Self::Gravity => {}
            Self::Term(term) => found.push((*term, None)),
            Self::NumberOf(term, unit) => found.push((*term, Some(*unit))),
            Self::Sum(parts) => parts.iter().for_each(|(_, part)| part.gather(found)),
            Self::Product(left, right) | Self::Quotient(left, right) => {
                left.gather(found);
                right.gather(found);
            }
            Self::Power(inner, _) | Self::Call(_, inner) => inner.gather(found),
            Self::Extreme(_, parts) => parts.iter().for_each(|part| part.gather(found)),
        }
    }
}
