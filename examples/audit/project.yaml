# The return-sludge station of the sludge study, with its sizes pinned as published. Several checks
# fail, and should. The prices are the study's, in new pesos of the 1990s.
# claims.csv holds the figures that the study prints: `carcamo audit . claims.csv` judges them.
format: 1

project:
  name: Recirculación de lodos activados
  client: Planta de tratamiento de ejemplo
  revision: A
  date: 2026-12-21
  language: es
  currency: MXN

site:
  altitude: 300 m

fluids:
  - id: lodo
    name: Lodo activado de retorno
    service: return-sludge
    temperature: 18 °C
    density: 1049 kg/m3
    kinematic_viscosity: 1.008e-6 m2/s
    loss_factor: 1.2

pipe_classes:
  - id: AC
    material: carbon-steel
    roughness: 0.05 mm
    allowable_stress: 12500 psi
    corrosion_allowance: 0.05 in
    design_pressure: 100 psi
    min_schedule: "10"

stations:
  - id: EB-1
    fluid: lodo
    inflow: { max: 250 L/s, min: 125 L/s }
    sump:
      node: carcamo
      shape: circular
      method: shared-cycle
      cycle: 10 min
      stop_level: 28.10 m
      ground_level: 30.50 m
    pumps:
      from: succion
      to: descarga
      duty: 2
      standby: 1
      flow: 125 L/s
      elevation: 30.80 m
      efficiency: 77 %
      speed: 870 rpm
      npsh_required: 4.57 m

nodes: nodes.csv
lines: lines.csv
prices: prices.csv

economics:
  energy_price: 0.15 /kWh     # in the project's currency
  running_hours: 7680 h       # per duty pump and year
  life: 10 years
  salvage: 10 %
  maintenance: 25 %           # of the investment, per year
