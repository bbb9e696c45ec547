# The catálogo de conceptos.

title: Bill of quantities
file: bill-of-quantities
code: BQ-01

incomplete: >-
  {% if unpriced == all %}No item has a price, so there is no total amount.
  {% else %}Incomplete estimate: {{ unpriced }} of {{ all }} items {{ "has" if unpriced == 1 else "have" }} no price, and the totals do not include {{ "it" if unpriced == 1 else "them" }}.{% endif %}
illustrative: Prices are illustrative. They do not come from a quote and must be replaced before bidding.
existing: >-
  What the project treats as existing is not included:
  {% if lines %}the lines that state only their inside diameter ({{ lines }}){{ " and " if pumps else "" }}{% endif %}{% if pumps %}the pumps of {{ pumps }}{% endif %}.
unpriced: NO PRICE
piece: ea
set: set

concepts:
  title: Work items
  caption: Quantities and unit prices, in {{ currency }}
  columns: [Code, Item, Unit, Quantity, "Unit price\nin figures", Unit price in words, Amount]
  total: Total, section {{ code }}{% if not complete %} (incomplete){% endif %}

summary:
  title: Summary by section
  caption: Amounts by section, in {{ currency }}
  columns: [Section, Description, Amount]
  subtotal: Subtotal{% if not complete %} (incomplete){% endif %}
  tax_name: VAT
  tax: >-
    {{ name }} {% if rate %}({{ rate }}{% if step %} on {{ step }}{{ ", " ~ taxed if taxed else "" }}{% endif %}){% else %}(no rate stated){% endif %}
  total: Total{% if not complete %} (incomplete){% endif %}
  in_words: "Total amount{% if not complete %} of the priced items{% endif %}, in words: {{ words }}"

notes:
  title: Notes
  markup: >-
    {% if steps %}Unit prices add the following to the direct cost, in this order, rounding each step to the cent:
    {% for step in steps %}{{ step.name }}, {{ step.rate }}{{ "" if step.is_usual else " " ~ step.base }}{{ "." if loop.last else "; " }}{% endfor %}
    {% else %}Unit prices are those of the price list, without overhead, financing, profit or additional charges.{% endif %}
  amounts: Each amount is the printed quantity times the printed unit price. Quantities are net, with no waste or swell.
  sump: The wet well's thicknesses and reinforcing steel are assumed for estimating quantities; they are not a structural design.
  listed: Quantities come from a line list, with no hydraulic check.
  outside: >-
    {{ "Except as listed, the" if extras else "The" }} following are not included: pump house, {{ "" if dry_pit else "dry well, " }}shoring, dewatering, hauling, {% if air %}diffusers, {% endif %}electrical service, panels, wiring, controls,
    and {{ "other fittings, devices or equipment" if extras else "fittings, devices or equipment other than those listed" }}.

workbook:
  tabs: [Bill of quantities, Summary, Prices]
  incomplete: Some items have no price, and the totals do not include them.
  taxed: "Taxable base: {{ step }}"
  rates: Percentages
  first: [Code, Item, Materials, Labor, Equipment, Direct cost]
  last: [Unit price, Taxable amount]

bc3:
  root: WORKS

# The columns must be names that a price list is read by.
price_list:
  tab: Prices
  columns: [Item, Size, Class, Schedule, Rating, Tag, Unit, Materials, Labor, Equipment, Notes]

# [one, many, what follows the cents]
currency:
  MXN: [PESO, PESOS, MXN]
  USD: [DOLLAR, DOLLARS, USD]
  EUR: [EURO, EUROS, ""]
  ARS: [PESO, PESOS, ARS]
  BOB: [BOLIVIANO, BOLIVIANOS, ""]
  CLP: [PESO, PESOS, CLP]
  COP: [PESO, PESOS, COP]
  CRC: [COLON, COLONES, ""]
  DOP: [PESO, PESOS, DOP]
  GTQ: [QUETZAL, QUETZALES, ""]
  PEN: [SOL, SOLES, ""]
  UYU: [PESO, PESOS, UYU]

part:
  sump: Civil works of wet well {{ station }}
  trenches: Pipeline earthwork
  pipe: Pipe
  fittings: Fittings
  valves: Valves
  equipment: Pumping equipment
  blowers: Blowers
  anchors: Thrust blocks and supports
  protection: Water hammer protection
  electrical: Electrical equipment
  testing: Testing
  other: Other items
  sewers: Sewer structures and equipment
  water-supply: Storage and treatment

name:
  excavation: excavation
  blinding: mud slab
  rebar: reinforcing steel
  formwork: formwork
  concrete: concrete
  trench: trench excavation
  bedding: sand bedding
  backfill: backfill
  pipe: pipe
  elbow-90: 90° elbow
  elbow-90-short: 90° short-radius elbow
  elbow-90-long: 90° long-radius elbow
  elbow-45: 45° elbow
  tee: tee
  reducer: reducer
  increaser: increaser
  flange: flange
  gate-valve: gate valve
  globe-valve: globe valve
  butterfly-valve: butterfly valve
  plug-valve: plug valve
  ball-valve: ball valve
  check-valve: check valve
  foot-valve: foot valve with strainer
  pump: pump
  blower: blower
  thrust-block: thrust block
  support: support
  elbow-22.5: 22.5° elbow
  elbow-11.25: 11.25° elbow
  bend: bend
  cap: cap
  air-valve: air valve
  drain: drain
  valve-operator: valve operator
  relief-valve: relief valve
  air-vessel: air chamber
  transformer: transformer
  generator: standby generator
  flexible-joint: flexible joint
  gasket: gasket
  bolts: bolting
  testing: pressure test
  connection: service connection
  manhole: manhole
  manhole-depth: extra manhole depth
  clean-out: cleanout
  septic-tank: septic tank
  grinder-pump: grinder pump
  effluent-pump: effluent pump
  valve-pit: valve pit
  vacuum-valve: vacuum valve
  lift: lift
  division-valve: vacuum division valve
  vacuum-tank: collection tank
  vacuum-pump: vacuum pump
  tank: tank
  softener: softener

metal:
  carbon: carbon steel
  stainless: stainless steel
  low-carbon-stainless: low-carbon stainless steel
  ductile: ductile iron

joining: >-
  {% if not restrained %}gasketed jointing{% elif family in ["steel", "stainless"] %}beveling, welding{% elif family == "hdpe" %}heat fusion{% else %}restrained jointing{% endif %}

concept:
  excavation: >-
    Machine excavation for the wet well, bank measure.
    Includes: trimming sides and bottom, windrowing the spoil, labor, tools and equipment.
  blinding: >-
    Lean concrete mud slab, {{ blinding }} thick, under the base slab.
    Includes: materials, placing, leveling, labor and tools.
  rebar: >-
    Furnish, fabricate and place reinforcing steel in walls and slabs, per the structural design.
    Includes: laps, hooks, chairs, tie wire, waste, labor and tools.
  formwork: >-
    Formwork for walls and slabs, measured by contact area.
    Includes: materials, release agent, falsework, stripping, labor and tools.
  concrete: >-
    Furnish and place concrete in walls and slabs, of the strength given in the structural design.
    Includes: integral waterproofing admixture, vibration, curing, sampling, labor, tools and equipment.
  trench: >-
    Machine excavation of pipe trench, bank measure.
    Includes: trimming sides and bottom, windrowing the spoil, labor, tools and equipment.
  bedding: >-
    Sand bedding, {{ bedding }} thick, on the trench bottom.
    Includes: furnishing, hauling, spreading, tamping, labor and tools.
  backfill: >-
    Compacted backfill {{ "of the trench" if in_trench else "around the wet well" }} with excavated material.
    Includes: selecting the material, water, compaction in layers, labor, tools and equipment.
  pipe: >-
    Furnish and install {{ "buried" if buried else "exposed" }} pipe, {{ material }}, {{ size }}{% if dn %} ({{ dn }} mm){% endif %} diameter, {{ wall }}, pipe class {{ class }}.
    Includes: handling, cutting, {{ joining }}, {% if family == "steel" %}{{ "anticorrosion coating" if buried else "painting" }}, {% endif %}{{ "hydrostatic test, " if with_testing else "" }}labor, tools and equipment.
  fitting: >-
    Furnish and install {{ own.angle ~ " " if own else "" }}{{ name }}, {{ "carbon steel" if family == "steel" else material }}{{ ", for welding" if welded else "" }}, {{ size }}{% if small_size %} × {{ small_size }}{% elif dn %} ({{ dn }} mm){% endif %} diameter, {{ wall }}, pipe class {{ class }}.
    Includes: alignment, {{ joining }}, {{ "coating, " if family == "steel" else "" }}labor, tools and equipment.
  flange: >-
    Furnish and install {{ metal }} {{ "welding flange" if welded else "flange adapter" }}, {{ size }}{% if dn %} ({{ dn }} mm){% endif %} diameter,
    {% if welded %}{{ "fabricated from plate," if plate else "ASME B16.47" if large else "ASME B16.5" }} {% endif %}Class {{ rating }}, for pipe class {{ class }}.
    Includes: {{ "gasket, studs and nuts, " if with_bolting else "" }}{{ joining }}, labor, tools and equipment.
  valve: >-
    Furnish and install {{ name }}, flanged, {{ metal }} body, {{ size }}{% if dn %} ({{ dn }} mm){% endif %} diameter, Class {{ rating }}, for pipe class {{ class }}.
    Includes: handling, leak test, labor, tools and equipment.
  pump: >-
    Furnish and install {{ "non-clog " if pump.solids else "" }}{{ "deep-well submersible" if pump.installation == "in-well" else "submersible" if pump.installation == "submerged" else "vertical lineshaft" if pump.installation == "vertical" else "dry-installed" }} centrifugal pump for {{ pump.fluid }} ({{ pump.tags }}),
    {% if pump.head %}{{ pump.flow }} at {{ pump.head }} total dynamic head{% else %}flow and head to be determined{% endif %}{% if pump.speed %}, at {{ pump.speed }}{% endif %}{% if pump.efficiency %}, minimum efficiency {{ pump.efficiency }}{% endif %};
    {% if pump.npsh %}NPSH available {{ pump.npsh }}; {% endif %}{{ pump.motor ~ " electric motor" if pump.motor else "electric motor to be determined" }}{{ ", with variable frequency drive" if pump.drive else "" }}.
    Includes: {{ "submersible cable, splices, setting in the well" if pump.installation == "in-well" else "discharge elbow, guide rails and lifting chain" if pump.installation == "submerged" else "column, shaft and discharge head" if pump.installation == "vertical" else "baseplate, coupling and alignment" }}, anchoring, testing, start-up, labor and tools.
  blower: >-
    Furnish and install air blower ({{ blower.tags }}), {{ blower.flow }} at standard conditions against {{ blower.pressure }} gauge,
    at a site with an atmospheric pressure of {{ blower.atmosphere }}, minimum efficiency {{ blower.efficiency }}; {{ blower.motor ~ " electric motor" if blower.motor else "electric motor to be determined" }}.
    Includes: filter, silencer, relief valve, baseplate, anchoring, testing, start-up, labor and tools.
  thrust-block: >-
    Plain concrete thrust block cast against undisturbed soil, to the dimensions in the design report.
    Includes: additional excavation, side forms, protection of the fitting, placing, curing, labor and tools.
  support: >-
    Furnish and install support for exposed pipe of {{ size }}{% if dn %} ({{ dn }} mm){% endif %} diameter.
    Includes: saddle or bracket, clamp, anchors, coating, labor and tools.
  air-valve: >-
    Furnish and install combination air/vacuum and air release valve{{ " for sewage" if own else "" }}{% if size %}, {{ size }} diameter, Class {{ rating }}, for pipe class {{ class }}{% endif %}.
    Includes: branch tee, isolation valve, vented vault, labor and tools.
  drain: >-
    Furnish and install drain, {{ size }} diameter, Class {{ rating }}, for pipe class {{ class }}.
    Includes: branch tee, gate valve, discharge pipe, vault, labor and tools.
  valve-operator: >-
    Furnish and install operator for the {% if size %}{{ size }} {% endif %}valve on line {{ own.line }}, to prevent its closing in less than {{ own.time }}.
    Includes: coupling, setting and testing the closing time, labor and tools.
  relief-valve: >-
    Furnish and install quick-opening relief valve, {{ size }} diameter, at node {{ own.node }}, set at {{ own.setting }}, for a design pressure of {{ own.pressure }}.
    Includes: branch tee, isolation valve, discharge pipe, calibration, labor and tools.
  air-vessel: >-
    Furnish and install water hammer air chamber, {{ own.volume }}, with {{ own.air }} of air at operating pressure, at node {{ own.node }}, for a design pressure of {{ own.pressure }};
    {{ own.connection }} connection, with loss coefficients of {{ own.outward }} for outflow and {{ own.inward }} for inflow.
    Includes: base, tee and isolation valve, throttling, level gauge, air makeup, safety valve, testing, labor and tools.
  transformer: >-
    Furnish and install three-phase transformer, {{ own.rating }}, with {{ own.voltage }} secondary, for {{ own.id }}.
    Includes: handling, anchoring, grounding, testing, labor and tools.
  generator: >-
    Furnish and install three-phase diesel standby generator, rated {{ own.rating }} at {{ own.voltage }}, for {{ own.id }}, at an altitude of {{ own.altitude }}.
    Includes: transfer switch, fuel tank, silencer, batteries, load tests, labor and tools.
  flexible-joint: >-
    Furnish and install flexible dismantling joint, {{ size }}{% if dn %} ({{ dn }} mm){% endif %} diameter, Class {{ rating }}, for pipe class {{ class }}.
    Includes: gaskets, tie rods for the thrust at test pressure, labor and tools.
  gasket: >-
    Furnish and install gasket for flange of {{ size }}{% if dn %} ({{ dn }} mm){% endif %} diameter, Class {{ rating }}.
    Includes: cleaning the faces, labor and tools.
  bolts: >-
    Furnish and install set of {% if studs %}{{ studs.count }} studs, {{ studs.diameter }}"{% if welded %} × {{ studs.length }} mm{% endif %}{% else %}studs{% endif %}, with two nuts each,
    for flange of {{ size }} diameter, Class {{ rating }}, pipe class {{ class }}. Includes: lubrication, tightening, labor and tools.
  testing: >-
    Pressure and leakage test of pipe of {{ size }}{% if dn %} ({{ dn }} mm){% endif %} diameter, with its fittings and valves, at each line's test pressure or, in a sewer, at the one that its standard sets.
    Includes: temporary plugs, filling, venting, pump, gauges, recording, draining, labor and tools.
  connection: "Construct service connection to sewer {{ own.sewer }}. Includes: excavation, pipe, connection, backfill, labor and tools."
  manhole: "Construct standard manhole, up to {{ own.usual_depth }} deep. Includes: base, channel, wall, plastering, steps, frame and cover, labor and tools."
  manhole-depth: "Extra manhole depth, beyond {{ own.usual_depth }}. Includes: wall, plastering, steps, labor and tools."
  clean-out: 'Construct cleanout{{ " for " ~ size ~ " line" if size else "" }}. Includes: branch, riser, plug or valve, box with cover, labor and tools.'
  septic-tank: "Furnish and install septic tank, at least {{ own.volume }} working volume, {{ own.width }} × {{ own.length }} × {{ own.height }} or equivalent. Includes: excavation, covers, baffles, outlet filter, backfill, labor and tools."
  grinder-pump: "Furnish and install household grinder pump, {{ own.flow }} and up to {{ own.head }} of head, in a basin of at least {{ own.sump }}. Includes: check and shutoff valves, level control, panel with alarm, testing, labor and tools."
  effluent-pump: "Furnish and install septic tank effluent pump, {{ own.flow }} and up to {{ own.head }} of head, in a chamber of at least {{ own.sump }}. Includes: check and shutoff valves, quick disconnect, panel with alarm, testing, labor and tools."
  valve-pit: "Furnish and install valve pit for sewer {{ own.sewer }}, without its vacuum valve. Includes: excavation, cover, breather, shutoff valve, connection to the line, backfill, labor and tools."
  vacuum-valve: "Furnish and install 75 mm vacuum valve. Includes: controller, sensor and suction pipes, calibration, labor and tools."
  lift: 'Form lift in {{ size ~ " " if size else "" }}vacuum line. Includes: two 45° elbows, nipple, cement, labor and tools.'
  division-valve: 'Furnish and install {{ size ~ " " if size else "" }}vacuum division valve, resilient-seated. Includes: vacuum gauge, valve box with frame and cover, labor and tools.'
  vacuum-tank: "Furnish and install steel collection tank, at least {{ own.pumps.tank }}, for a vacuum of {{ own.vacuum }} of water column. Includes: coating, level and vacuum sensors, panel, alarms, testing, labor and tools."
  vacuum-pump: 'Furnish and install vacuum pump {{ own.pumps.tags }}, continuous duty, at least {{ own.pumps.flow }} of air at a vacuum of {{ own.vacuum }} of water column{{ ", with " ~ own.pumps.motor ~ " motor" if own.pumps.motor else "" }}. Includes: baseplate, valves, filters, testing, labor and tools.'
  tank: "Furnish and install storage tank {{ own.id }}, at least {{ own.volume }} working volume. Includes: foundation, inlets and outlets, overflow, level control, watertightness test, labor and tools."
  softener: "Furnish and install softener for {{ own.flow }}, to reduce hardness from {{ own.raw }} to {{ own.soft }}. Includes: resin, valves, brine tank, start-up, labor and tools."
