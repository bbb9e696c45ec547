# A flat coastal town with a high water table: three vacuum mains, their station and its force main.
# The project is fictitious, and its prices are illustrative.
format: 1

project:
  name: Alcantarillado por vacío de Puerto Salinas
  client: Organismo operador de ejemplo
  location: Costa de Yucatán
  code: SAV-PS
  revision: A
  date: 2026-12-23
  language: es
  currency: MXN

site:
  altitude: 2 m

fluids:
  - id: residual
    service: raw-sewage
    temperature: 27 °C

pipe_classes:
  - { id: PVC, material: pvc-inch, min_schedule: RD 21 }
  - { id: AC, material: A53-B, min_schedule: STD }

design_flows:
  - id: poblado                # its dwellings are those of the sewer's lines
    occupancy: 3.9
    climate: hot-subhumid      # with the income, gives the supply; or state `supply`
    income: middle
    growth: 1.2 %
    horizon: 20 years

sewers:
  - id: SAV
    system: vacuum
    class: PVC
    conditions: { high_water_table: yes, density: high, outlet: treatment-plant }
    compare: yes               # designs and prices the other systems on the same lines
    nodes: nodes.csv
    lines: lines.csv
    node: tanque               # the collection tank, which the station below draws from
    level: -1.50 m

stations:
  - id: EB-1
    inflow: { from: SAV }
    pumps:
      from: succion
      to: descarga
      duty: 1
      standby: 1
      flow: 14 L/s
      elevation: -2.90 m
      efficiency: 62 %
      speed: 1750 rpm
      npsh_required: 1.8 m
      shutoff_head: 34 m
      sphere: 76 mm

nodes:
  - { id: multiple, elevation: 0.60 m }
  - { id: planta, level: 6.50 m }

lines:
  - { id: S, class: AC, from: tanque, to: succion, per_pump: true, length: 2.5 m, fittings: "entrance, gate-valve" }
  - { id: D, class: AC, from: descarga, to: multiple, per_pump: true, length: 5 m, fittings: "2 elbow-90, check-valve, gate-valve, tee-branch" }
  - { id: IMP, class: PVC, from: multiple, to: planta, length: 420 m, buried: true, fittings: "2 elbow-45, exit" }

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
  running_hours: 2400 h        # of the discharge pumps

maintenance:
  start: 2027-07-05
