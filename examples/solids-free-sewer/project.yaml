# A village on a gentle slope: a septic tank at each house, and small pipes that follow the ground through a sag.
# The project is fictitious, and its prices are illustrative.
format: 1

project:
  name: Alcantarillado sin arrastre de sólidos de San Isidro
  client: Organismo operador de ejemplo
  location: Valles Centrales, Oaxaca
  code: RASAS-SI
  revision: A
  date: 2026-12-23
  language: es
  currency: MXN

site:
  altitude: 1545 m

fluids:
  - id: residual
    service: raw-sewage
    temperature: 22 °C

pipe_classes:
  - { id: PVC, material: pvc-inch, min_schedule: RD 41 }

design_flows:
  - id: pueblo                 # its dwellings are those of the sewer's lines
    occupancy: 4.1
    climate: temperate         # with the income, gives the supply; or state `supply`
    income: low
    growth: 0.8 %
    horizon: 20 years

sewers:
  - id: RASAS
    system: solids-free
    depth: 1.3 m               # of the invert, at a node that states none
    margin: 0.10 m             # from the grade line up to each tank's outlet
    desludging: 3 years
    conditions: { high_water_table: yes, density: low, outlet: treatment-plant }
    compare: yes               # designs and prices the other systems on the same lines
    nodes: nodes.csv
    lines: lines.csv
    tanks:                     # the outlets in the sag were surveyed
      - { id: T-14, line: N3-N2, chainage: 10 m, level: 1542.20 m }
      - { id: T-15, line: N3-N2, chainage: 45 m, level: 1542.35 m }
      - { id: T-21, line: N4-N3, chainage: 100 m, level: 1542.40 m }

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

maintenance:
  start: 2027-07-05
