//! The sheet's expressions as spreadsheet formulas. A cell holds its value in its usual unit, and a formula works in SI.

use std::cell::RefCell;

use hashbrown::HashMap;

use crate::diagnostic::write_letters;
use crate::keyed::keyed;
use crate::sheet::{Expr, Extreme, Function, SLACK, Sheet, Sign, Term};
use crate::units::unit::GRAVITY;
use crate::units::{Unit, plain_text, without_noise};

/// Excel takes 255 arguments and 8,192 letters, so a longer list is worked in parts.
const MOST_PARTS: usize = 100;

keyed! {
    /// The key names it in the wording.
    pub enum Leaf {
        Summary = "summary",
        Data = "data",
        Steps = "steps",
        Checks = "checks",
        Iterations = "iterations",
        Parts = "parts",
    }
}

/// A cell, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct At {
    pub leaf: Leaf,
    pub row: u32,
    pub column: u32,
}

impl At {
    pub fn in_column(self, column: u32) -> Self {
        Self { column, ..self }
    }
}

/// How tightly a formula holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

type Written = (String, Binding);
/// Where each term's value stands.
pub type Cells<'a> = &'a dyn Fn(Term) -> At;

pub struct Writer<'a> {
    pub sheet: &'a Sheet,
    /// By `Leaf`.
    pub names: Vec<String>,
    /// The rows of `Leaf::Parts`, under its one heading.
    pub parts: RefCell<Vec<(String, f64)>>,
    /// What follows a formula to scale it, by the factor's bits. A few serve many thousands of cells.
    scalings: RefCell<HashMap<u64, String>>,
}

fn within((mut text, binding): Written, least: Binding) -> String {
    if binding < least {
        text.insert(0, '(');
        text.push(')');
    }
    text
}

pub fn number(value: f64) -> String {
    let text =
        if value == 0.0 || (1e-4..1e15).contains(&value.abs()) { plain_text(value) } else { format!("{value:E}") };
    if value < 0.0 { format!("({text})") } else { text }
}

/// `*1000`, or `/3600`: the shorter.
fn scaling(factor: f64) -> String {
    let (factor, inverse) = (without_noise(factor, 15), without_noise(1.0 / factor, 15));
    let (sign, by) = if inverse.to_string().len() < factor.to_string().len() { ('/', inverse) } else { ('*', factor) };
    if factor == 1.0 { String::new() } else { format!("{sign}{}", number(by)) }
}

impl<'a> Writer<'a> {
    pub fn new(sheet: &'a Sheet, names: Vec<String>) -> Self {
        Self { sheet, names, parts: RefCell::default(), scalings: RefCell::default() }
    }

    fn scaled(&self, written: Written, factor: f64) -> Written {
        let mut scalings = self.scalings.borrow_mut();
        let scaling = scalings.entry(factor.to_bits()).or_insert_with(|| scaling(factor));
        if scaling.is_empty() { written } else { (within(written, Binding::Product) + scaling, Binding::Product) }
    }

    /// As a formula on the leaf `from` names it.
    pub fn name(&self, at: At, from: Leaf) -> String {
        // With room for the formula that it may start.
        let mut name = String::with_capacity(64);
        if at.leaf != from {
            name.extend(["'", &self.names[at.leaf as usize], "'!"]);
        }
        write_letters(at.column, &mut name);
        name + itoa::Buffer::new().format(at.row)
    }

    /// Its value as a number of `unit`.
    pub fn formula(&self, expr: &Expr, unit: Unit, cells: Cells<'_>, from: Leaf) -> String {
        match *expr {
            Expr::Term(term) => self.term(term, Some(unit), cells, from).0,
            _ => self.scaled(self.of(expr, cells, from), 1.0 / unit.scale().0).0,
        }
    }

    /// `function` of all the parts, which comes to `value` of them.
    pub fn call<T>(
        &self,
        function: &str,
        parts: &[T],
        from: Leaf,
        write: &dyn Fn(&T, Leaf) -> String,
        value: &dyn Fn(&[T]) -> f64,
    ) -> String {
        let each = |parts: &[T], from| Vec::from_iter(parts.iter().map(|part| write(part, from)));
        let set_apart = |chunk: &[T]| {
            let formula = self.call(function, chunk, Leaf::Parts, write, value);
            self.parts.borrow_mut().push((formula, value(chunk)));
            self.name(At { leaf: Leaf::Parts, row: self.parts.borrow().len() as u32 + 1, column: 1 }, from)
        };
        let arguments = match parts.len() {
            ..=MOST_PARTS => each(parts, from),
            count => parts.chunks(count.div_ceil(MOST_PARTS).max(MOST_PARTS)).map(set_apart).collect(),
        };
        [function, "(", &arguments.join(","), ")"].concat()
    }

    /// In SI, or as a number of `wanted`.
    fn term(&self, term: Term, wanted: Option<Unit>, cells: Cells<'_>, from: Leaf) -> Written {
        let (factor, offset) = wanted.map_or((1.0, 0.0), Unit::scale);
        let own = self.sheet.entry(term).quantity.format.unit.scale().0;
        let written = self.scaled((self.name(cells(term), from), Binding::Atom), own / factor);
        if offset == 0.0 { written } else { (format!("{}-{}", written.0, number(offset)), Binding::Sum) }
    }

    fn of(&self, expr: &Expr, cells: Cells<'_>, from: Leaf) -> Written {
        let (of, atom) = (|part: &Expr, least| within(self.of(part, cells, from), least), |text| (text, Binding::Atom));
        let signed = |(sign, part): &(Sign, Expr), from| {
            let mut text = within(self.of(part, cells, from), Binding::Product);
            text.insert(0, if *sign == Sign::Plus { '+' } else { '-' });
            text
        };
        // A spreadsheet takes -a^2 for (-a)^2, so no formula starts with a minus.
        let opened = |mut text: String| {
            if text.starts_with('+') {
                text.replace_range(..1, "")
            } else {
                text.insert(0, '0')
            }
            text
        };
        match expr {
            Expr::Literal(..) => atom(number(expr.value())),
            Expr::Pi => atom("PI()".to_owned()),
            Expr::Gravity => atom(number(GRAVITY)),
            Expr::Term(term) => self.term(*term, None, cells, from),
            Expr::NumberOf(term, unit) => self.term(*term, Some(*unit), cells, from),
            Expr::Sum(parts) if parts.len() > MOST_PARTS => {
                let value = |parts: &[(Sign, Expr)]| Expr::Sum(parts.to_vec()).value();
                atom(self.call("SUM", parts, from, &|part, from| opened(signed(part, from)), &value))
            }
            Expr::Sum(parts) => (opened(parts.iter().map(|part| signed(part, from)).collect()), Binding::Sum),
            Expr::Product(left, right) => {
                (of(left, Binding::Product) + "*" + &of(right, Binding::Power), Binding::Product)
            }
            Expr::Quotient(above, below) => {
                (of(above, Binding::Product) + "/" + &of(below, Binding::Power), Binding::Product)
            }
            Expr::Power(base, exponent) => (of(base, Binding::Atom) + "^" + &number(*exponent), Binding::Power),
            Expr::Call(function, argument) => {
                let inner = of(argument, Binding::Sum);
                atom(match function {
                    Function::Sqrt => format!("SQRT({inner})"),
                    Function::Log10 => format!("LOG10({inner})"),
                    Function::Ln => format!("LN({inner})"),
                    Function::Sin => format!("SIN(RADIANS({inner}))"),
                    Function::Ceil => format!("(0-INT({}-({inner})))", number(SLACK)),
                    Function::Floor => format!("INT({inner}+{})", number(SLACK)),
                })
            }
            Expr::Extreme(which, parts) => {
                let value = |parts: &[Expr]| Expr::Extreme(*which, parts.to_vec()).value();
                let function = if *which == Extreme::Greatest { "MAX" } else { "MIN" };
                atom(self.call(function, parts, from, &|part, from| self.of(part, cells, from).0, &value))
            }
        }
    }
}
