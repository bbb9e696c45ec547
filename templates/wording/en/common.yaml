# Phrases that every document uses. Each is a MiniJinja template.

label:
  project: Project
  document: Document
  client: Client
  location: Location
  tender: Bid
  code: Code
  revision: Revision
  date: Date
  prepared_by: Prepared by
  reviewed_by: Checked by
  approved_by: Approved by
  name: Name and signature
  licence: Professional license
  contents: Contents
  sheet: sheet
  of: of
  table: Table
  figure: Figure
  verdict: Result
  page_sum: Total this sheet
  running_sum: Running total

imprint: >-
  Fingerprint of the {{ "quantities" if blank else "inputs" }}: {{ fingerprint }} · carcamo {{ version }}
  {%- if attached %} · The project's inputs and prices are attached to this file{% endif %}

date: "{{ month }} {{ day }}, {{ year }}"
short_date: "%Y-%m-%d"
months: [January, February, March, April, May, June, July, August, September, October, November, December]

list: >-
  {% for name in names %}{% if not loop.first %}{% if loop.last and not more %} and {% else %}, {% endif %}{% endif %}{{ name }}{% endfor %}
  {%- if more %} and {{ more }} more{% endif %}

# Units whose symbol differs in this language.
unit:
  year: year
  years: years
  in: in
  1/h: per hour

function: { max: max, min: min, sin: sin, log: log, ln: ln }

wall: "{{ 'plate ' if plate else 'schedule ' if bare else '' }}{{ mark }}"

files: [File, SHA-256]
data: [Input, Symbol, Value, Origin]
tabulated: [Item, Formula, Substitution, Result, Source]
origin:
  assumed: "Assumed: {{ source }}"
  override: "Changed at {{ place }}; replaces {{ default }} ({{ source }})"

step_note: >-
  {% if residual is not none %}Solved by iteration; the relative residual is less than {{ residual }}.{% endif %}
  {%- if declared %}{{ " " if residual is not none else "" }}Units of the substitution:
  {% for operand in declared %}{{ operand.name }} in {{ operand.unit }}{{ "." if loop.last else "; " }}{% endfor %}{% endif %}

status:
  pass: Pass
  warn: Warning
  fail: Fail
  skipped: Not checked

check: "= {{ value }}; must be {{ limit }}"
failures: >-
  The design fails {{ count }} {{ "check" if count == 1 else "checks" }}: {{ titles | join("; ") }}.
  It must not be used for construction until corrected. See the design report.

note:
  no-least-inflow: no minimum flow above zero is given
  no-plant-inflow: the plant influent flow is not given
  no-required-npsh: the NPSH required by the pump is not given
  no-speed: the pump speed is not given
  no-sphere: the pump's sphere passage is not given
  no-ground: the ground and inlet levels are not given
  no-active-volume: the wet well has no active volume
  no-head: there is no head to overcome
  runs-continuously: the pump runs continuously
  never-fills: with no inflow, the off time has no limit
  no-outlet-level: the outlet has no level or elevation of its own
  no-size-change: the adjoining lines do not change size in that direction
  valve-shut: its check valve stays shut
  delivers-nothing: the water does not reach its outlet
  no-elevation: the node elevation is not given
  no-wall: only the line's inside diameter is known
  no-pressure: the line is isolated from every source
  no-joint-efficiency: seamless pipe was assumed
  too-little-head: "the curves do not cross: the system needs more head than the pump gives"
  runs-out: "the curves do not cross: the pump would run beyond the last point of its curve"
  no-steady-state: those pumps cannot supply the outlets
  no-quote-passes: no quote passes the technical review
  no-best-efficiency: no efficiency curve that shows its peak is given
  no-operating-point: the pumps have no operating point at some level
  no-prices: pipe prices are missing for the sizes to be compared
  not-pumped: no pump overcomes this line's losses
  estimated-wall: this pipe's wall thickness is estimated
  no-wave-speed: the wave speed of an existing line is not given
  not-a-main: boosters, inflows and intermediate check valves are not simulated
  nothing-to-stop: there is no flow to stop
  unproven-device: the line cannot be simulated, and the device is neither sized nor credited
  no-vessel-protects: no air chamber at that node protects the whole line
  no-design-pressure: the class does not state its design pressure
  nothing-to-replace: the bill of quantities has no amount for that item, so its replacement is not included
  power-by-76: power was taken as s Q H / 76
  air-by-table: atmospheric pressure was taken from a table
  air-in-water-metres: meters of water were taken as meters of the fluid
  suction-without-factor: the suction losses do not carry their factor
  wide-mixed-flow: mixed flow was taken as 2000 to 10 000
  standby-energy: energy was also charged to the standby units
  not-advised: site conditions weigh against it
  manual-earthworks: the trench neither includes the bedding nor deducts the pipe

topic:
  size: Size
  schedule: Schedule
  flange_class: Flange and valve class
  motor: Motor
  motor_standard: Motor series
  critical_node: Governing node
  impeller: Impeller type
  method: Active volume method
  shape: Wet well shape
  friction: Friction formula
  wall_method: Wall thickness rule
  curve_fit: Curve fit
  quote: Selected quote
  layout: Pump layout
  sequence: Stop sequence
  economic_size: Economic size
  grade: Wall
  wave_diameter: Diameter for wave speed
  joints: Joints
  governs: Governing formula
  hand_method: Hand calculation method
  credit: Surge taken by the wall
  air: Air in the chamber
  air_valve_size: Air valves
  drain_size: Drains
  soil: Soil
  transformer: Transformer
  generator: Standby generator
  system: Sewer system
  recommended: System best suited to the site
  projection: Population projection
  regime: Regime
  hardness_class: Water hardness class
  tendency: Water tendency
  existing: Existing pumps
  flow_method: Flow method

rejected: >-
  {% if reasons %}Rejected: {{ reasons | join("; ") }}.{% endif %}
reason:
  too-fast: "{{ option }}, which would give {{ value }}, more than {{ limit }}"
  too-small: "{{ option }}, smaller than the minimum of {{ limit }}"
  too-thin: "{{ option }}, with {{ value }} of the {{ limit }} it would require"
  no-wall-holds: "{{ option }}, whose thickest wall reaches {{ value }} of the {{ limit }} it would require"
  below-class: "{{ option }}, with {{ value }} of the {{ limit }} the class requires"
  rated-too-low: "{{ option }}, rated for {{ value }} against a design pressure of {{ limit }}"
  too-weak: "{{ option }}, which gives {{ value }} of the {{ limit }} required"
  needs-less: >-
    {{ option }}, which needs {% if tied %}the same hydraulic grade at the discharge{% else %}a hydraulic grade of only {{ value }} at the discharge, against {{ limit }}{% endif %}
  loses-too-much: "{{ option }}, which would lose {{ value }} with {{ limit }} available"
  costs-more: "{{ option }}, which costs {{ value }} a year, against {{ limit }}"
  too-slow: "{{ option }}, which would give {{ value }}, less than {{ limit }}"
  too-little-flow: "{{ option }}, which gives {{ value }} of the {{ limit }} required"
  too-little-head: "{{ option }}, which gives {{ value }} of the {{ limit }} of head"
  cavitates: "{{ option }}, which needs {{ value }} of NPSH with its margin, and {{ limit }} is available"
  spins-too-fast: "{{ option }}, which runs at {{ value }}, more than {{ limit }}"
  clogs: "{{ option }}, with a sphere passage of {{ value }}, less than {{ limit }}"
  nozzle-too-large: "{{ option }}, with a nozzle of {{ value }}, larger than its {{ limit }} line"
  casing-too-weak: "{{ option }}, whose casing is rated for {{ value }} against {{ limit }} at shutoff"
  motor-too-weak: "{{ option }}, whose motor gives {{ value }} of the {{ limit }} required"
  collapses: "{{ option }}, which allows {{ value }} of vacuum, against the {{ limit }} that would occur"
  stops-slowly: "{{ option }}, because the stop takes {{ value }} and the wave's round trip takes {{ limit }}"
  stops-quickly: "{{ option }}, because the stop takes {{ value }} and the wave's round trip takes {{ limit }}"
  too-steep: "{{ option }}, because the slope is {{ value }} and the stopping time is valid only up to {{ limit }}"
  too-much-vacuum: "{{ option }}, with which the vacuum would reach {{ value }}, more than {{ limit }}"
  too-much-pressure: "{{ option }}, with which the pressure would reach {{ value }}, more than {{ limit }}"
  too-little: "{{ option }}, which gives {{ value }} of the {{ limit }} required"
  over-capacity: "{{ option }}, which would have to carry {{ value }} with a capacity of {{ limit }}"
  too-long: "{{ option }}, which would total {{ value }} in that size where {{ limit }} is allowed"
  backs-up: "{{ option }}, which would back up the sewer: it would leave a margin of {{ value }}, and {{ limit }} is required"

word:
  circular: circular
  rectangular: rectangular
  cycle: minimum cycle
  run-time: run time
  fill-and-empty: fill and empty
  shared-cycle: shared cycle
  retention: retention time
  constant-flow: constant flow
  darcy-weisbach: Darcy-Weisbach
  swamee-jain: Darcy, with Swamee-Jain
  hazen-williams: Hazen-Williams
  manning: Manning
  chezy: Chézy
  b31.3: ASME B31.3
  allowance-last: corrosion added last
  nominal-size: corrosion added last, on the nominal diameter
  nema: NEMA
  iec: IEC
  radial: radial flow
  mixed: mixed flow
  axial: axial flow
  elbow-90: 90° elbow
  elbow-90-short: 90° short-radius elbow
  elbow-90-long: 90° long-radius elbow
  elbow-45: 45° elbow
  tee-run: tee (through run)
  tee-branch: tee (through branch)
  gate-valve: gate valve
  globe-valve: globe valve
  butterfly-valve: butterfly valve
  plug-valve: plug valve
  ball-valve: ball valve
  check-valve: check valve
  foot-valve: foot valve
  entrance: entrance
  entrance-projecting: projecting entrance
  exit: exit
  reducer: reducer
  increaser: increaser
  other: other loss
  bays: open bays
  trench: self-cleaning trench
  row: in a row
  offset: two pumps off center
  triangle: three pumps in a triangle
  stacked: staggered
  common-stop: common stop
  straight: straight lines between points
  quadratic: least-squares parabola
  power: power law
  barlow: Barlow, with AWWA stresses
  inner: inside
  outer: outside
  restrained: welded or restrained
  unrestrained: unrestrained
  joukowsky: Joukowsky
  michaud: Michaud
  mendiluce: Mendiluce and Michaud
  rigid-column: rigid column
  full: each line's Joukowsky surge
  hand: that of the hand calculation
  envelope: that of the simulation, with its protection
  soft-clay: soft clay
  silt: silt
  sandy-silt: sandy silt
  sand: sand
  sandy-clay: sandy clay
  hard-clay: hard clay
  elbow-22.5: 22.5° elbow
  elbow-11.25: 11.25° elbow
  bend: bend
  cap: cap
  flexible-joint: flexible joint
  gravity: gravity
  solids-free: solids-free
  vacuum: vacuum
  pressure: pressure, with grinder pumps
  septic-pressure: pressure, with septic tanks
  geometric: geometric
  arithmetic: arithmetic
  probabilistic: probabilistic
  rational: rational
  free-surface: free surface
  surcharged: surcharged
  least-flow: at minimum flow
  soft: soft
  slightly-hard: slightly hard
  moderately-hard: moderately hard
  hard: hard
  very-hard: very hard
  scales: scale-forming
  balanced: balanced
  corrodes: corrosive
  keep: keep
  replace: replace
  mapas: Darcy-Weisbach, with the explicit MAPAS equation

service:
  raw-sewage: raw sewage
  primary-sludge: primary sludge
  return-sludge: return activated sludge
  treated-water: treated water
  potable-water: potable water
  industrial-water: industrial water
  stormwater: stormwater
  air: air

service_code:
  raw-sewage: RS
  primary-sludge: PS
  return-sludge: RAS
  treated-water: TW
  potable-water: PW
  industrial-water: IW
  stormwater: SW
  air: AIR

material:
  carbon-steel: carbon steel
  A53-A: ASTM A53 Grade A carbon steel
  A53-B: ASTM A53 Grade B carbon steel
  A106-A: ASTM A106 Grade A carbon steel
  A106-B: ASTM A106 Grade B carbon steel
  API-5L-B: API 5L Grade B carbon steel
  stainless-steel: stainless steel
  A312-TP304: ASTM A312 TP304 stainless steel
  A312-TP304L: ASTM A312 TP304L stainless steel
  A312-TP316: ASTM A312 TP316 stainless steel
  A312-TP316L: ASTM A312 TP316L stainless steel
  pvc-inch: inch-series PVC
  pvc-schedule: ASTM D1785 PVC
  pvc-c900: AWWA C900 PVC
  pvc-metric: metric-series PVC
  hdpe-ips: IPS-series PE4710 high-density polyethylene
  hdpe-iso: ISO 4427 PE100 high-density polyethylene
  ductile-iron-awwa: AWWA C151 ductile iron
  ductile-iron-iso: ISO 2531 ductile iron
  other: manufacturer's material

material_short:
  carbon-steel: Carbon steel
  A53-A: A53-A steel
  A53-B: A53-B steel
  A106-A: A106-A steel
  A106-B: A106-B steel
  API-5L-B: API 5L-B steel
  stainless-steel: Stainless steel
  A312-TP304: 304 stainless
  A312-TP304L: 304L stainless
  A312-TP316: 316 stainless
  A312-TP316L: 316L stainless
  pvc-inch: PVC inch series
  pvc-schedule: PVC D1785
  pvc-c900: PVC C900
  pvc-metric: PVC metric series
  hdpe-ips: HDPE PE4710
  hdpe-iso: HDPE PE100
  ductile-iron-awwa: Ductile iron AWWA
  ductile-iron-iso: Ductile iron ISO
  other: Other

wall_marks: [DR, class]
revisions: [Revision, Date, Description, By]
annex:
  file: annex
  title: "{{ title }}: annex"
  moved: "Table A-{{ number }}{% if caption %}, “{{ caption }}”{% endif %}: its {{ rows }} rows are in the annex {{ file }}."
