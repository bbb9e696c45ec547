//! The choice among quotes and among sizes.

use crate::support::{G, Scratch, resistance};

fn station(pumps: &str, line: &str) -> Scratch {
    Scratch::new(&format!(
        "site: {{ air_pressure: 100 kPa }}
fluids: {{ id: agua, service: raw-sewage, density: 1000 kg/m3, vapour_pressure: 2 kPa }}
pipe_classes: {{ id: AC, material: carbon-steel }}
stations:
  id: EB
  inflow: {{ max: 50 L/s }}
  sump: {{ node: carcamo, stop_level: 0 m }}
  pumps: {{ to: salida, elevation: -1 m, motor_efficiency: 90 %, {pumps} }}
nodes: {{ id: tanque, level: 20 m }}
lines: {{ id: L, from: salida, to: tanque, length: 1000 m, friction_factor: 0.02, {line} }}
limits: {{ max_speed: 1800 rpm }}
economics: {{ energy_price: 2 /kWh, running_hours: 6000 h, life: 20 years, interest: 8 % }}"
    ))
}

fn loss(bore: f64) -> f64 {
    resistance(0.02 * 1000.0 / bore, bore) * 0.05 * 0.05
}

/// Of a year's pumping against `head`.
fn energy_cost(head: f64, efficiency: f64) -> f64 {
    G * 0.05 * head / efficiency / 0.9 * 6000.0 * 2.0
}

/// The duty is 50 L/s at 24.2 m, with 11 m of NPSH. Each of the last eight has one fault.
const QUOTES: &str = "id,flow [L/s],head [m],speed [rpm],efficiency [%],npsh_required [m],sphere [mm],motor_rating [kW],discharge_nozzle [in],casing_pressure [kPa],price,upkeep [%]
cheap,50,25,1750,65,4,80,22,6,600,100000,10
thrifty,50,25,1750,80,4,80,22,6,600,150000,10
small,45,25,1750,85,4,80,22,6,600,1000,10
low,50,23,1750,85,4,80,22,6,600,1000,10
greedy,50,25,1750,85,10.5,80,22,6,600,1000,10
fast,50,25,3500,85,4,80,22,6,600,1000,10
narrow,50,25,1750,85,4,50,22,6,600,1000,10
weak,50,25,1750,85,4,80,15,6,600,1000,10
wide,50,25,1750,85,4,80,22,12,600,1000,10
thin,50,25,1750,85,4,80,22,6,250,1000,10
";

fn quoted() -> Scratch {
    station("quotes: quotes.csv", "bore: 250 mm").with_file("quotes.csv", QUOTES)
}

#[test]
fn each_quote_is_screened_with_its_reason_and_the_cheapest_year_wins() {
    let results = quoted().results();
    assert_eq!(results.text("station.EB.quote"), "thrifty");
    assert_eq!(
        results.rejected("station.EB.quote"),
        [
            ("cheap", "costs-more"),
            ("small", "too-little-flow"),
            ("low", "too-little-head"),
            ("greedy", "cavitates"),
            ("fast", "spins-too-fast"),
            ("narrow", "clogs"),
            ("weak", "motor-too-weak"),
            ("wide", "nozzle-too-large"),
            ("thin", "casing-too-weak"),
        ]
    );
    for (id, efficiency, price) in [("cheap", 0.65, 100e3), ("thrifty", 0.8, 150e3)] {
        let yearly = energy_cost(20.0 + loss(0.25), efficiency) + 0.1 * price + price / 20.0;
        assert!((results.money(&format!("station.EB.quote.{id}.yearly_cost")) - yearly).abs() <= 0.005, "{id}");
    }
    results.assert_is("station.EB.shaft_power", 1000.0 * G * 0.05 * (20.0 + loss(0.25)) / 0.8);
}

#[test]
fn where_no_quote_passes_none_is_chosen_and_the_design_fails() {
    let project = quoted().edit("level: 20 m", "level: 30 m");
    assert!(project.results().with_status("fail").contains(&"station.EB.quote"));
    assert!(!project.results().has("station.EB.quote"));
    project.built();
}

fn priced(line: &str) -> Scratch {
    let prices =
        "item,size [in],unit,price\npipe,6,m,700\npipe,8,m,900\npipe,10,m,1150\npipe,12,m,1600\npipe,14,m,2100\n";
    station("efficiency: 75 %", line).append("prices: prices.csv").with_file("prices.csv", prices)
}

#[test]
fn the_economic_size_has_the_least_sum_of_capital_and_energy() {
    let results = priced("economic_size: yes").results();
    let recovery = 0.08 / (1.0 - 1.08f64.powi(-20));
    let yearly = |(size, price): (u8, f64)| {
        let id = |name: &str| format!("line.L.candidate.{size}.{name}");
        let (capital, energy) =
            (recovery * price * 1000.0, energy_cost(loss(results.number(&id("inner_diameter"))), 0.75));
        assert!((results.money(&id("capital_cost")) - capital).abs() <= 0.005);
        assert!((results.money(&id("energy_cost")) - energy).abs() <= 0.005);
        assert!((results.money(&id("yearly_cost")) - capital - energy).abs() <= 0.01);
        capital + energy
    };
    let [eight, ten, twelve] = [(8, 900.0), (10, 1150.0), (12, 1600.0)].map(yearly);
    // By its velocity alone it would be of 8 in.
    assert!(ten < eight && ten < twelve);
    assert_eq!(["line.L.economic_size", "line.L.size"].map(|id| results.text(id)), ["10 in"; 2]);
    assert_eq!(priced("").results().text("line.L.size"), "8 in");
}

#[test]
fn a_stated_size_is_compared_and_kept() {
    let results = priced("economic_size: yes, size: 12 in").results();
    assert_eq!(["line.L.economic_size", "line.L.size"].map(|id| results.text(id)), ["10 in", "12 in"]);
    assert_eq!(results.status("line.L.yearly_cost"), "warn");
}

#[test]
fn a_table_of_quotes_with_no_rows_is_refused() {
    let said = quoted().with_file("quotes.csv", "id,efficiency [%],price\n").refusal();
    assert!(said.contains("`quotes`"), "{said}");
}
