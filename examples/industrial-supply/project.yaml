# A cement plant: two wells fill a cistern, new pumps lift it to a tank, and a looped network feeds the plant by gravity.
# The project is fictitious, and its prices are illustrative.
format: 1

project:
  name: Abastecimiento de agua de la planta La Calera
  client: Cementera de ejemplo
  location: Tepeaca, Puebla
  code: AB-LC
  revision: A
  date: 2026-12-23
  language: es
  currency: MXN

site:
  altitude: 2210 m

fluids:
  - id: agua
    service: potable-water
    temperature: 20 °C

pipe_classes:
  - { id: AC, material: A53-B, min_schedule: STD }
  - { id: PEAD, material: hdpe-ips, min_schedule: RD 17 }

water_supply:
  users: users.csv
  allowances:
    - { use: offices, quantity: 1800 }               # m²
    - { use: workers, quantity: 95, shifts: 3 }
    - { use: dining, quantity: 120 }
    - { use: irrigation, quantity: 4000 }
  safety_factor: 2
  adopted_flow: 1.2 L/s
  node: oficinas
  wells:
    - { id: P1, yield: 14 L/s, ground: 2208 m, static_depth: 31 m, pumping_depth: 42 m, node: pozo-1 }
    - { id: P2, yield: 10 L/s, ground: 2206 m, static_depth: 28 m, pumping_depth: 37 m, node: pozo-2 }
  tanks:
    - { id: CIS, volume: 600 m3, autonomy: 10 h, existing: yes }
    - { id: TE, autonomy: 2 h, outflow: 93.4 m3/h }  # the design sizes it
  quality:
    hardness: 540 mg/L
    softened_hardness: 180 mg/L
    calcium: 310 mg/L
    alkalinity: 160 mg/L
    dissolved_solids: 820 mg/L
    ph: 7.5
    temperature: 20 °C

stations:
  - id: P1
    daily_volume: 680 m3
    pumps:
      from: pozo-1
      to: columna-1
      existing: yes            # it is kept if it meets its checks
      duty: 1
      standby: 0
      flow: 11 L/s
      elevation: 2158 m
      speed: 3500 rpm
      stages: 5
      motor_rating: 15 hp
      curve:
        - { flow: 0 L/s, head: 72 m, efficiency: 0 %, npsh_required: 2 m }
        - { flow: 6 L/s, head: 66 m, efficiency: 55 %, npsh_required: 2.5 m }
        - { flow: 12 L/s, head: 51 m, efficiency: 72 %, npsh_required: 4 m }
        - { flow: 16 L/s, head: 35 m, efficiency: 62 %, npsh_required: 6 m }
  - id: P2
    daily_volume: 432 m3
    pumps: { from: pozo-2, to: columna-2, tag: BP, duty: 1, standby: 0, flow: 8 L/s, elevation: 2161 m, efficiency: 70 %, speed: 3500 rpm, stages: 4, npsh_required: 3.5 m, shutoff_head: 64 m }
  - id: EB
    daily_volume: 2240 m3
    pumps: { from: succion, to: descarga, tag: BT, duty: 1, standby: 1, flow: 32 L/s, elevation: 2207 m, efficiency: 76 %, speed: 3540 rpm, npsh_required: 4 m, shutoff_head: 56 m }

nodes: nodes.csv
lines: lines.csv

prices: prices.csv

economics:
  illustrative_prices: true    # the documents say so; remove it once the prices are yours
  markup: { indirect: 12 %, financing: 1 %, profit: 10 % }
  tax: 16 %
  energy_price: 2.60 /kWh
  life: 20 years
  maintenance: 1.5 %
  interest: 10 %
  inflation: 4 %
  current_pumps:               # what the project replaces, by the nameplates
    - { name: Rebombeo actual, count: 2, motor_rating: 40 hp, motor_efficiency: 89 %, daily_hours: 22 h }
    - { name: Hidroneumático, count: 2, motor_rating: 15 hp, motor_efficiency: 86 %, daily_hours: 16 h }
    - { name: Pozo 1, motor_rating: 15 hp, motor_efficiency: 84 %, daily_hours: 24 h }
    - { name: Pozo 2, motor_rating: 15 hp, motor_efficiency: 80 %, daily_hours: 24 h }

maintenance:
  start: 2027-07-05
