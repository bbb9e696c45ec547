//! Reads each printed substitution back from the PDF, evaluates it, and gets the printed result.
//!
//! The evaluator here shares no code with the program: it knows only school arithmetic and units.

use crate::pdf::Pdf;
use crate::support::{NETWORK, PLANT, RETURN_SLUDGE, RISING_MAIN, Results, SEWAGE_LIFT, Scratch, TREATMENT_PLANT};

/// Longest first, with their size in SI.
const UNITS: &[(&str, f64)] = &[
    ("J/(kg·K)", 1.0),
    ("por hora", 1.0),
    ("MXN/kWh", 1.0 / 3.6e6),
    ("MXN/m³", 1.0),
    ("kWh/m³", 3.6e6),
    ("kg·m²", 1.0),
    ("kg/m³", 1.0),
    ("/kWh", 1.0 / 3.6e6),
    ("años", 365.0 * 86_400.0),
    ("año", 365.0 * 86_400.0),
    ("J/m³", 1.0),
    ("m/km", 1e-3),
    ("mg/L", 1e-3),
    ("L/d", 1e-3 / 86_400.0),
    ("m³/s", 1.0),
    ("m²/s", 1.0),
    ("m/s²", 1.0),
    ("Pa·s", 1.0),
    ("kg/s", 1.0),
    ("kg/m", 1.0),
    ("m/s", 1.0),
    ("N/m", 1.0),
    ("kVA", 1e3),
    ("L/s", 1e-3),
    ("rpm", 1.0),
    ("MPa", 1e6),
    ("GPa", 1e9),
    ("kPa", 1e3),
    ("kWh", 3.6e6),
    ("min", 60.0),
    ("MXN", 1.0),
    ("mm", 1e-3),
    ("m²", 1.0),
    ("m³", 1.0),
    ("m⁴", 1.0),
    ("VA", 1.0),
    ("Pa", 1.0),
    ("kW", 1e3),
    ("kN", 1e3),
    ("hp", 745.7),
    ("°C", 1.0),
    ("m", 1.0),
    ("s", 1.0),
    ("h", 3600.0),
    ("d", 86_400.0),
    ("L", 1e-3),
    ("K", 1.0),
    ("N", 1.0),
    ("W", 1.0),
    ("A", 1.0),
    ("V", 1.0),
    ("t", 1e3),
    ("%", 0.01),
    ("°", 1.0),
];

struct Calculator<'a> {
    rest: &'a str,
    /// Without them, it is the pocket calculator of someone who keys in the bare numbers.
    heeds_units: bool,
}

impl Calculator<'_> {
    fn evaluate(text: &str, heeds_units: bool) -> f64 {
        let mut calculator = Calculator { rest: text, heeds_units };
        let value = calculator.sum();
        assert_eq!(calculator.rest.trim(), "", "in {text}");
        value
    }

    fn takes(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn until(&mut self, closing: &str) -> f64 {
        let value = self.sum();
        assert!(self.takes(closing), "no `{closing}` before {}", self.rest);
        value
    }

    fn sum(&mut self) -> f64 {
        let mut value = if self.takes("−") { -self.product() } else { self.product() };
        loop {
            if self.takes("+") {
                value += self.product();
            } else if self.takes("−") {
                value -= self.product();
            } else {
                return value;
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut value = self.factor();
        while let Some(sign) = ["×", "/"].into_iter().find(|sign| self.takes(sign)) {
            value = if sign == "×" { value * self.factor() } else { value / self.factor() };
        }
        value
    }

    fn factor(&mut self) -> f64 {
        let base = self.atom();
        let value = if self.takes("^{") { base.powf(self.until("}")) } else { base };
        let unit = UNITS.iter().find(|(name, _)| self.takes(name));
        value * unit.filter(|_| self.heeds_units).map_or(1.0, |(_, size)| *size)
    }

    fn arguments(&mut self) -> impl Iterator<Item = f64> + use<> {
        let mut values = vec![self.sum()];
        while self.takes(";") {
            values.push(self.sum());
        }
        assert!(self.takes(")"));
        values.into_iter()
    }

    fn atom(&mut self) -> f64 {
        match ["{{", "(", "√{", "⌈", "⌊", "π", "log (", "ln (", "sen (", "máx (", "mín ("]
            .into_iter()
            .find(|opening| self.takes(opening))
        {
            Some("{{") => self.until("}/{") / self.until("}}"),
            Some("(") => self.until(")"),
            Some("√{") => self.until("}").sqrt(),
            Some("⌈") => (self.until("⌉") - 1e-9).ceil(),
            Some("⌊") => (self.until("⌋") + 1e-9).floor(),
            Some("π") => std::f64::consts::PI,
            Some("log (") => self.until(")").log10(),
            Some("ln (") => self.until(")").ln(),
            Some("sen (") => self.until(")").to_radians().sin(),
            Some("máx (") => self.arguments().fold(f64::MIN, f64::max),
            Some(_) => self.arguments().fold(f64::MAX, f64::min),
            None => {
                let rest = self.rest.trim_start();
                let (digits, after) =
                    rest.split_at(rest.find(|letter: char| !"0123456789.,".contains(letter)).unwrap_or(rest.len()));
                self.rest = after;
                digits.replace(',', "").parse().expect(rest)
            }
        }
    }
}

/// Half of the last digit of a printed result, in SI.
fn half_digit(result: &str) -> f64 {
    let (digits, scale) = result.split_once(' ').unwrap_or((result, ""));
    let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    0.500_001 * 0.1f64.powi(decimals as i32) * Calculator::evaluate(&format!("1 {scale}"), true)
}

/// What of a formula is plain text on the page, in the order that it is drawn.
fn visible(text: &str) -> String {
    text.chars().filter(|letter| letter.is_ascii_digit() || "+−×=".contains(*letter)).collect()
}

/// Checks every step of a project's memoria, and says how many had a substitution.
fn read_back(project: Scratch) -> usize {
    read_back_from(project, "memoria-de-calculo")
}

fn read_back_from(project: Scratch, document: &str) -> usize {
    let project = project.built();
    let (memoria, results) = (
        Pdf::open(&project.path(&format!("out/{document}.pdf"))),
        Results(serde_json::from_str(&project.read("out/results.json")).unwrap()),
    );
    let (formulas, on_the_page) = (memoria.formulas(), visible(&memoria.pages().concat()));
    let mut substituted = 0;
    for (id, working) in formulas.windows(2).filter_map(|pair| Some((pair[0].split_once(": ")?.0, &pair[1]))) {
        let (substitution, result) = working.rsplit_once(" = ").unwrap_or(("", working));
        let (printed, slack) = (Calculator::evaluate(result, true), half_digit(result));
        let stored = &results.0["values"][id]["value"];
        let computed = stored.as_f64().unwrap_or_else(|| stored.as_str().unwrap().parse().unwrap());
        assert!((computed - printed).abs() <= slack, "{id} is {computed}, but prints as {result}");
        assert!(on_the_page.contains(&visible(working)), "{id}: the page does not show {working}");
        if substitution.is_empty() {
            continue;
        }
        assert!((Calculator::evaluate(substitution, true) - printed).abs() <= slack, "{id}: {working}");
        let (keyed_in, unit) = (
            Calculator::evaluate(substitution, false),
            half_digit(result)
                / half_digit(result.trim_end_matches(|letter: char| !letter.is_ascii_digit() && letter != '}')),
        );
        assert!(
            [keyed_in, keyed_in * unit].iter().any(|value| (value - printed).abs() <= slack),
            "{id} mixes units: {working}"
        );
        substituted += 1;
    }
    substituted
}

#[test]
fn the_calculator_follows_the_order_of_operations_and_the_units() {
    assert_eq!(Calculator::evaluate("2 + 3 × (1 − 4)^{2}", true), 29.0);
    assert_eq!(Calculator::evaluate("{{1.5 × 10^{3} mm}/{√{4}}} − máx (1 min ; 2 s)", true), 0.75 - 60.0);
}

#[test]
fn every_substitution_of_the_examples_gives_its_printed_result() {
    assert!(read_back(Scratch::of("examples/sewage-lift")) > 100);
    assert!(read_back(Scratch::of("examples/return-sludge")) > 150);
    assert!(read_back(Scratch::of(RISING_MAIN)) > 150);
}

#[test]
fn every_substitution_of_the_other_systems_gives_its_printed_result() {
    for example in ["vacuum-sewer", "pressure-sewer", "solids-free-sewer", "industrial-supply"] {
        assert!(read_back(Scratch::of(format!("examples/{example}"))) > 50, "{example}");
    }
    let gravity = Scratch::of("examples/vacuum-sewer").edit("system: vacuum", "system: gravity");
    let gravity = gravity
        .edit("node: tanque ", "#")
        .edit("level: -1.50 m", "")
        .edit("nodes:\n", "nodes:\n  - { id: tanque, level: -2 m }\n");
    assert!(read_back(gravity) > 50);
}

#[test]
fn every_substitution_of_an_economic_study_gives_its_printed_result() {
    let replacing = Scratch::of(RISING_MAIN)
        .edit("  inflation:", "  salvage: 10 %\n  current_costs: { name: pipas, cost: 4100000 }\n  inflation:");
    assert!(read_back_from(replacing, "estudio-economico") > 20);
}

#[test]
fn every_substitution_of_a_failing_design_gives_its_printed_result() {
    assert!(read_back(Scratch::of(RETURN_SLUDGE)) > 150);
}

#[test]
fn every_substitution_of_the_less_usual_paths_gives_its_printed_result() {
    assert!(read_back(Scratch::of(PLANT)) > 300);
    assert!(read_back(Scratch::of("fixtures/materials")) > 200);
    let below_sea = Scratch::of(SEWAGE_LIFT)
        .edit("1570 m", "-20 m")
        .edit(" 156", " -1")
        .edit(" 157", " ")
        .edit("-17.00", "-5")
        .edit("-10.10", "-12.3");
    assert!(
        read_back(
            below_sea
                .edit("22 °C", "22 °C\n    dynamic_viscosity: 600 cP")
                .edit("max_velocity: 1.8 m/s", "size: 30 in")
        ) > 80
    );
}

#[test]
fn every_substitution_of_a_whole_plant_gives_its_printed_result() {
    assert!(read_back(Scratch::of(TREATMENT_PLANT)) > 400);
}

#[test]
fn every_substitution_of_a_looped_network_gives_its_printed_result() {
    assert!(read_back(Scratch::of(NETWORK)) > 150);
}
