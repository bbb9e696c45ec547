# A project with each group and list that there is, so that reading it asks for every key.
# The keys named here come first in the workbook, the schema and the reference.
format:
project: { name, client, firm, location, tender, code, revision, date, language, currency, line_number, attachments, prepared_by: {}, reviewed_by: {}, approved_by: {} }
site: { altitude, air_pressure }
fluids: { id, name, service, temperature, density, kinematic_viscosity, dynamic_viscosity, vapour_pressure, bulk_modulus, loss_factor, code, limits: {} }
pipe_classes: { id, name, material, min_schedule, design_pressure, flange_class, joints, excluded_sizes, friction, roughness, pipes: {} }
stations:
  id:
  name:
  fluid:
  alternation:
  plant_inflow:
  inflow: { max, mean, min, from, pattern: {} }
  sump: { node, stop_level, ground_level, shape, method }
  pumps: { from, to, tag, duty, standby, flow, elevation, efficiency, speed, stages, npsh_required, sphere, shutoff_head, curve: {}, quotes: { id, maker, model, price, efficiency }, column: {} }
  surge: { method, simulate, air_valves, stop_time, mendiluce_c, mendiluce_k, air_vessel: {}, relief_valve: {} }
  power_supply: {}
nodes: {}
lines: { id, from, to, class, length, size, schedule, fittings, per_pump, buried, max_velocity, profile: {}, fluid }
blowers: { id, name, to, duty, standby, efficiency, power_supply: {} }
design_flows: { id, type, population, dwellings, supply, users: { name } }
sewers: { id, system, flows, class, compare, conditions: {}, nodes: { id, ground }, lines: { id, from, to, length, dwellings }, tanks: {} }
water_supply: { users: { id, name, flow, returnable, node, tests: {} }, allowances: {}, wells: {}, tanks: {}, quality: {} }
prices: { item: pipe, size, class, schedule, rating, tag, unit, price, labour, materials, equipment, analysis }
resources: { id, description, kind, unit, price }
analyses: { id, resource, quantity, yield }
economics: { markup: {}, tax, illustrative_prices, energy_price, running_hours, life, interest, inflation, salvage, maintenance, tariff: {}, cascade: {}, replacements: { item }, other_costs: {}, current_costs: {}, current_pumps: {}, currency_names: {} }
catalogue: { concepts: { code, part, description, unit, quantity }, wording: [{}] }
maintenance: { start, tasks: { equipment, task, tag, text, every }, spares: {} }
estimating: {}
limits: {}
shortcuts: {}
documents: { logo, colour, paper, unit_system, decimal_mark, detail, templates, revisions: { revision, date, description, author }, additions: { chapter, heading, text, picture, caption } }
