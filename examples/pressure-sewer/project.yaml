# Houses along a lake shore, all below the treatment plant: a grinder pump at each.
# The project is fictitious, and its prices are illustrative.
format: 1

project:
  name: Alcantarillado a presión de Ribera del Lago
  client: Organismo operador de ejemplo
  location: Valle de Bravo, México
  code: SAP-RL
  revision: A
  date: 2026-12-23
  language: es
  currency: MXN

site:
  altitude: 1800 m

fluids:
  - id: residual
    service: raw-sewage
    temperature: 19 °C

pipe_classes:
  - { id: PEAD, material: hdpe-ips, min_schedule: RD 17 }

design_flows:
  - id: ribera                 # its dwellings are those of the sewer's lines
    occupancy: 4
    supply: 200 L/d            # for each person
    return_factor: 0.75

sewers:
  - id: SAP
    system: pressure           # or septic-pressure, with a septic tank before each pump
    method: probabilistic      # how many pumps run at once; or rational
    pump_flow: 0.69 L/s
    max_head: 42 m
    service_loss: 1.5 m        # in the pipe from the house
    conditions: { high_water_table: yes, obstacles: yes, density: low, outlet: treatment-plant }
    compare: yes               # designs and prices the other systems on the same lines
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
  replacements: { item: grinder-pump, every: 10 years }

maintenance:
  start: 2027-07-05
