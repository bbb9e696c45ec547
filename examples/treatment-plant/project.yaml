# A 2,500 L/s activated-sludge plant, with its water, sludge and air lines.
# The flows and the influent station follow a published design for Hermosillo, whose seven duty pumps
# could not carry the greatest inflow: here there are eight and a standby.
# The layout beyond that station, the pump's curve, the quotes and the prices are illustrative.
format: 1

project:
  name: Planta de tratamiento de aguas residuales de 2,500 L/s
  client: Organismo operador de ejemplo
  code: PTAR-2500
  revision: A
  date: 2026-12-22
  language: es
  currency: MXN

site:
  altitude: 210 m

fluids:
  - { id: cruda, name: Agua residual cruda, service: raw-sewage, temperature: 26 °C }
  - { id: tratada, name: Agua tratada, service: treated-water, temperature: 26 °C }
  - id: lodo
    name: Lodo activado de retorno
    service: return-sludge
    temperature: 26 °C
    density: 1010 kg/m3
    loss_factor: 1.2
  - { id: aire, name: Aire de proceso, service: air, temperature: 38 °C }

pipe_classes:
  - id: AC
    material: carbon-steel
    roughness: 0.05 mm
    aged_roughness: 0.5 mm
    joint_efficiency: 0.85    # welded, as rolled plate is
    corrosion_allowance: 1.6 mm
    min_schedule: "10"

stations:
  - id: EB-1
    name: Cárcamo de agua cruda
    fluid: cruda
    inflow: { min: 1200 L/s, mean: 2500 L/s, max: 5000 L/s, pattern: inflow.csv }
    alternation: true
    sump:
      node: carcamo
      shape: bays
      cycle: 10 min
      spacing: 3.81 m
      stop_level: 192.00 m
      inlet_level: 195.00 m
      ground_level: 198.00 m
    pumps:
      to: descarga
      tag: BAC
      duty: 8
      standby: 1
      flow: 625 L/s
      elevation: 190.00 m
      speed: 880 rpm
      sphere: 4 in
      curve: curve.csv
      column: { length: 8.5 m, bore: 22 in, shaft_loss_per_100m: 2.73 hp, thrust_factor: 95 kg/m, shaft_weight: 16 kg/m }

  - id: EB-2
    name: Recirculación de lodos
    fluid: lodo
    inflow: { min: 750 L/s, max: 1500 L/s }
    plant_inflow: 2500 L/s
    alternation: true
    sump:
      node: carcamo-lodos
      shape: rectangular
      dry_pit: true
      cycle: 10 min
      stop_level: 195.00 m
      ground_level: 198.00 m
    pumps:
      from: succion-lodos
      to: descarga-lodos
      tag: BRL
      duty: 3
      standby: 1
      flow: 500 L/s
      elevation: 193.80 m
      quotes: quotes.csv

blowers:
  - { id: SOP, name: Sopladores de aireación, to: sopladores, duty: 4, standby: 1, efficiency: 76 % }

nodes: nodes.csv
lines: lines.csv
prices: prices.csv

economics:
  illustrative_prices: true    # the documents say so; remove it once the prices are yours
  markup: { indirect: 12 %, financing: 1 %, profit: 10 %, levy: 0.5 % }
  tax: 16 %
  energy_price: 2.40 /kWh
  running_hours: 4400 h        # for each duty machine, in a year
  life: 20 years
  interest: 10 %
  salvage: 10 %
  maintenance: 3 %             # of the investment, in a year
