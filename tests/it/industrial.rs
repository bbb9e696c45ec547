//! The supply of the cement plant at Ocumare del Tuy ("the study"). Where it slips, the figure expected is the one that
//! its own inputs give.

use crate::support::{G, HP, Results, Scratch};

const EXAMPLE: &str = "examples/industrial-supply";
const HOUR: f64 = 3600.0;
/// Table 13, in L/s, without the ancillary 2 L/s.
const RETURNED: [f64; 6] = [1.6032, 1.3283, 3.8603, 2.5762, 3.5533, 0.4063];
const CONSUMED: [f64; 4] = [4.4444, 5.8333, 1.5632, 1.5632];

fn plant(keys: &str) -> Results {
    let flows = RETURNED.map(|flow| (flow, "yes")).into_iter().chain(CONSUMED.map(|flow| (flow, "no")));
    let users: String = flows
        .zip(1..)
        .map(|((flow, back), id)| format!("{{ id: U{id}, flow: {flow} L/s, returnable: {back} }},"))
        .collect();
    Scratch::new(&format!(
        "fluids: {{ id: agua, service: industrial-water }}
pipe_classes: {{ id: AC, material: A53-B }}
water_supply: {{ users: [{users}], adopted_flow: 2 L/s, {keys} }}"
    ))
    .results()
}

/// Tables 11 and 12. It adds them up to 0.5386 L/s.
#[test]
fn allowances() {
    let rows = [
        ("offices", 2155, 12_930.0),
        ("warehouse", 1100, 550.0),
        ("workers", 291, 23_280.0),
        ("consulting-rooms", 2, 1000.0),
        ("irrigation", 3000, 6000.0),
        ("dining", 65, 3250.0),
    ];
    let stated = rows.map(|(of, quantity, _)| format!("{{ use: {of}, quantity: {quantity} }}")).join(", ");
    let results = plant(&format!("safety_factor: 2, allowances: [{stated}]"));
    for ((_, _, litres), number) in rows.into_iter().zip(1..) {
        results.assert_is(&format!("water_supply.allowance.{number}.daily_use"), litres / 86_400e3);
    }
    results.assert_within("water_supply.allowances_flow", 0.544097e-3, 1e-6);
    results.assert_within("water_supply.ancillary_flow", 1.08819e-3, 1e-5);
    assert_eq!(results.status("water_supply.adopted_flow"), "pass");
}

/// Tables 13 and 10. It adds up the wells to 43.83 L/s.
#[test]
fn demand_and_wells() {
    let wells = |yields: &[f64]| {
        let rows: String =
            yields.iter().zip(1..).map(|(flow, id)| format!("{{ id: P{id}, yield: {flow} L/s }},")).collect();
        plant(&format!("wells: [{rows}]"))
    };
    let results = wells(&[9.5, 4.7, 3.2, 9.2, 4.8, 12.4]);
    for (name, flow) in [("gross", 28.7317), ("returned", 13.3276), ("net", 15.4041), ("available", 43.8)] {
        results.assert_is(&format!("water_supply.{name}_flow"), flow / 1000.0);
    }
    results.assert_near("water_supply.coverage", 1.52445, 1e-5);
    assert_eq!([&results, &wells(&[9.5, 4.7])].map(|own| own.status("water_supply.available_flow")), ["pass", "fail"]);
}

/// 5.3.2: the merged tank, at the rounded draw and at the table's; and the towers' tank.
#[test]
fn storage() {
    let results = plant(
        "tanks: [{ id: A, volume: 570 m3, outflow: 54 m3/h }, { id: B, volume: 570 m3, autonomy: 12 h },
  { id: C, volume: 50 m3, inflow: 8.5 L/s, outflow: 37 m3/h }, { id: D, autonomy: 10 h }]",
    );
    for (id, hours) in [("A", 10.5556), ("B", 10.2786), ("C", 7.8125)] {
        results.assert_within(&format!("water_supply.tank.{id}.reserve"), hours * HOUR, 1e-5);
    }
    results.assert_within("water_supply.tank.C.deficit", 1.77778e-3, 1e-5);
    results.assert_within("water_supply.tank.D.volume", 554.548, 1e-5);
    assert_eq!(results.status("water_supply.tank.B.reserve"), "fail");
}

#[test]
fn hardness() {
    let raw = plant("quality: { hardness: 908 mg/L }");
    assert_eq!([raw.text("water_supply.hardness_class"), raw.status("water_supply.hardness")], ["very-hard", "warn"]);
    let softened = plant("quality: { hardness: 1148 mg/L, softened_hardness: 200 mg/L }");
    assert_eq!((softened.status("water_supply.softened_hardness"), softened.quantity("softener", "")), ("pass", 1.0));
}

/// pHs = 9.3 + 0.1505 + 2.0853 − 1.7761 − 1.5315.
#[test]
fn langelier_and_ryznar() {
    let water = |ph: f64| {
        plant(&format!(
            "quality: {{ ph: {ph}, dissolved_solids: 320 mg/L, calcium: 150 mg/L, alkalinity: 34 mg/L, temperature: 25 °C }}"
        ))
    };
    water(7.5).assert_near("water_supply.langelier", 7.5 - 8.2282, 0.001);
    water(7.5).assert_near("water_supply.ryznar", 2.0 * 8.2282 - 7.5, 0.002);
    for (ph, tendency) in [(7.5, "corrodes"), (8.3, "balanced"), (9.0, "scales")] {
        assert_eq!(water(ph).text("water_supply.tendency"), tendency);
    }
}

/// Pumps against a head that is all static.
fn lifting(head: f64, station: &str, pumps: &str, rest: &str) -> Results {
    Scratch::new(&format!(
        "fluids: {{ id: agua, service: industrial-water, density: 1000 kg/m3 }}
pipe_classes: {{ id: AC }}
stations: {{ id: B, {station} pumps: {{ from: bajo, to: salida, elevation: 0 m, {pumps} }} }}
nodes: [{{ id: bajo, level: 0 m }}, {{ id: alto, level: {head} m }}]
lines: {{ id: L, from: salida, to: alto, length: 0.1 m, bore: 3 m }}
{rest}"
    ))
    .results()
}

/// Tables 21 and 22. The study takes g as 9.81 m/s².
#[test]
fn the_towers_pumps() {
    for (flow, head, efficiency, power) in [(15.9, 379.0, 45, 36_491.4), (21.0, 376.0, 55, 39_121.1)] {
        let pumps = format!("flow: {flow} m3/h, efficiency: {efficiency} %, motor_rating: 70 hp");
        let results = lifting(head, "", &pumps, "limits: { motor_margin: 1.3 }");
        results.assert_within("station.B.shaft_power", power * G / 9.81, 1e-5);
        results.assert_is("station.B.motor_rating", 70.0 * HP);
        assert_eq!(results.status("station.B.motor_rating"), "pass");
    }
}

/// 6.1, with nothing rounded on the way: by the nameplates, and at the duty point.
#[test]
fn the_transfer_pumps_bill_before_and_after() {
    let results = lifting(
        76.0,
        "daily_volume: 1261 m3,",
        "duty: 2, flow: 47.5 m3/h, efficiency: 54 %, motor_efficiency: 94.7 %, existing: yes",
        "catalogue: { concepts: { description: Obra, unit: lote, quantity: 1, price: 42200280 } }
economics:
  { energy_price: 48 /kWh, life: 20 years, maintenance: 0 %,
  current_pumps: { name: Trasiego, count: 2, motor_rating: 45 hp, motor_efficiency: 94.7 %, daily_volume: 1261 m3, flow: 95 m3/h } }",
    );
    results.assert_within("station.B.daily_hours", 13.2737 * HOUR, 1e-5);
    let [before, after] = ["current_cost", "energy_cost"].map(|name| results.money(&format!("economics.{name}")));
    assert!((before - 14_173_617.48).abs() < 1.0, "{before}");
    assert!((after - 8_947_167.10 * G / 9.81).abs() < 10.0, "{after}");
    results.assert_within("economics.payback", 42_200_280.0 / (before - after) * 365.0 * 24.0 * HOUR, 1e-6);
}

#[test]
fn the_network_carries_what_the_users_draw() {
    let results = Scratch::of(EXAMPLE).results();
    results.assert_is("node.hornos.outflow", (9.5 + 11.0) / HOUR);
    results.assert_within("line.BAJ.flow", 89.0 / HOUR + 0.0012, 1e-7);
    results.assert_is("station.P2.static_head", 2212.0 - (2206.0 - 37.0));
}

#[test]
fn an_existing_pump_is_kept_until_the_water_falls_out_of_its_reach() {
    assert_eq!(Scratch::of(EXAMPLE).results().text("station.P1.existing"), "keep");
    let deeper = Scratch::of(EXAMPLE).edit("pumping_depth: 42 m", "pumping_depth: 48 m").results();
    assert_eq!([deeper.text("station.P1.existing"), deeper.status("station.P1.pump_flow.design")], ["replace", "fail"]);
}

#[test]
fn a_well_may_not_be_overdrawn_nor_pumped_for_more_than_a_day() {
    let results = Scratch::of(EXAMPLE).edit("yield: 10 L/s", "yield: 7 L/s").edit("432 m3", "700 m3").results();
    assert_eq!(results.with_status("fail"), ["station.P2.daily_hours", "water_supply.well.P2.flow.yield"]);
}
