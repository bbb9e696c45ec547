# The memoria de cálculo. A list that heads a table of values holds its caption, then its leading columns.

title: Design report
file: design-report
code: DR-01

station: "Station {{ id }}{% if name %}: {{ name }}{% endif %}"
group: Pumps of {{ id }}

summary:
  title: Summary of results and checks
  verdict: >-
    {% if failed %}The design fails {{ failed }} {{ "check" if failed == 1 else "checks" }} and must not be used for construction until corrected.
    {%- elif warned or skipped %}The design meets the mandatory limits that were checked.
    {%- else %}The design passes all checks.{% endif %}
    Checks passed: {{ passed }}{% if warned %}; with a warning: {{ warned }}{% endif %}{% if skipped %}; not checked: {{ skipped }}{% endif %}.
    {% if failed or warned or skipped %}The conclusions state what to do in each case.{% endif %}
  results: [Element, Design result]
  checks: [Check (worst case shown), Where, Value, Limit, Result, See]
  places: >-
    {{ worst }}{% if named %} (also {{ named | join(", ") }}){% elif others %} (and {{ others }} more){% endif %}
  label: { sewer: Sewer, water: Water supply, sump: Wet well, pumps: Pumps, blowers: Blowers, pipes: Piping, surge: Transient, supply: Power, cost: Cost }
  sump: >-
    {% if sides | length == 1 %}Circular, {{ sides[0] }} in diameter{% else %}Rectangular, {{ sides[0] }} × {{ sides[1] }}{% endif %}
    and {{ depth }} deep, with {{ volume }} of active volume.
    Floor at elevation {{ floor }}, stop at {{ stop }} and alarm at {{ alarm }}.
  pumps: >-
    {{ duty }} duty and {{ "no" if standby == "0" else standby }} standby, {{ flow }}{{ "" if duty == "1" and standby == "0" else " each" }}, at a total dynamic head of {{ head }}.
    NPSH available {{ npsh }}.
    {% if shaft %}Brake power {{ shaft }}; {{ motor ~ " motor" if motor else "existing motor" if existing else "no motor in the standard series is large enough" }}.{% endif %}
    {% if off_curve %}The pump curve does not give this point.{% endif %}
  sewer: >-
    {{ system }}: {{ reaches }} {{ "reach" if reaches == 1 else "reaches" }}, with {{ longest }} on the longest path and {{ flow }} at the outlet{% if pieces %}; {{ pieces }}{% endif %}.
    {% if head %}The worst-case pump works against {{ head }}.{% endif %}
    {%- if pumps %}Tank of {{ pumps.tank }} and {{ pumps.installed }} vacuum pumps of {{ pumps.flow }}{% if pumps.motor %} and {{ pumps.motor }}{% endif %}, {{ pumps.duty }} on duty.{% endif %}
  water: >-
    The plant uses {{ gross }} and, net of the water returned, must make up {{ net }}.{% if available %} The wells can yield {{ available }}.{% endif %}
  idle_pumps: "{{ duty }} duty and {{ standby }} standby, which deliver no flow in the state calculated."
  blowers: >-
    {{ duty }} duty and {{ standby }} standby, {{ flow }} each at standard conditions, against {{ pressure }} gauge.
    Brake power {{ shaft }}; {{ motor ~ " motor" if motor else "no motor in the standard series is large enough" }}.
  pipes: >-
    {% if count %}{{ count }} {{ "line" if count == 1 else "lines" }} {% for used in materials %}of {{ used.material }}, in {{ used.pipes }}{{ ". " if loop.last else "; and " }}{% endfor %}{% endif %}
    {%- if existing %}{{ existing }} {{ "existing line" if existing == 1 else "existing lines" }}.{% endif %}
  surge: >-
    {% for device in devices %}{% if device.volume is defined %}Air chamber of {{ device.volume }}, with {{ device.air }} of air. {% else %}Relief valve, {{ device.size }}, set at {{ device.setting }}. {% endif %}{% endfor %}
    {%- if air_valves %}Credit is taken for the air valves. {% elif not devices %}No protective devices. {% endif %}Pressure ranges from {{ lowest }} to {{ highest }}.
  supply: >-
    Demand of {{ demand }} at {{ voltage }}; {{ transformer.count ~ " transformers" if transformer.count else "transformer" }} of {{ transformer.rating }};
    for standby, {{ generator.count ~ " generators" if generator.count else "one generator" }} of {{ generator.rating }}.
  cost: >-
    {% if not subtotal %}No amount: no item has a price.{% else %}Capital cost of {{ subtotal }} before {{ tax }}{% if total %} ({{ total }} with {{ tax }}){% endif %}{% if yearly %}; annual cost of {{ yearly }}{% endif %}.
    {% if unpriced %}Incomplete amount: {{ unpriced }} {{ "item" if unpriced == 1 else "items" }} with no price. {% endif %}{% if illustrative %}Prices are illustrative.{% endif %}{% endif %}

purpose:
  title: Purpose and scope
  text: >-
    This report presents the hydraulic and mechanical design of {% if count %}{{ "pumping station" if count == 1 else "pumping stations" }} {{ stations }}{% else %}the piping{% endif %}
    {% if sewers %}and of sewer network {{ sewers }} {% endif %}for the project “{{ name }}”{% if location %}, in {{ location }}{% endif %}.
    It determines {% if water %}the water demand, its sources and its storage, {% endif %}{% if sewers %}the flow and profile of each sewer reach, {% endif %}{% if sumps %}the wet well, {% endif %}the size and wall of each line, {% if count %}the pump head and power, {% endif %}{% if air %}the blower pressure and power, {% endif %}{% if pressed %}the water hammer{{ " in the force mains" if sewers else "" }}, the thrust blocks and supports, {% endif %}{% if count or air %}the electrical demand, {% endif %}the cost and the maintenance schedule.
    The pipe index and the bill of quantities accompany it, and come from the same calculation. Standards and sources are listed at the end.
  reading: >-
    Each step shows its formula, substitution, result and source, and each input shows the file and line it comes from.
    The calculation is carried without rounding; in substitutions, numbers have the digits needed to reproduce the printed result.
    Heads are in meters of the pumped fluid, line pressures are gauge and g = 9.80665 m/s².
    The signs ⌈ ⌉ and ⌊ ⌋ mean rounding up and down to a whole number.
  outside: "The following are outside its scope:"
  no_curve: the operating point of pumps whose curve is not given, which must be confirmed against the manufacturer's curve;
  exclusions:
    - transients other than those studied here, such as filling and start-up; pipe fatigue; and backfill and traffic loads;
    - structural, geotechnical and controls design, and detailed electrical design.

data:
  title: Project inputs and assumptions
  site:
    title: Site
    text: The atmospheric pressure at the site determines how much head is available at the pump suction.
  fluid:
    title: "Fluid: {{ name }}"
    text: >-
      The limits for {{ service }} service apply to fluid “{{ id }}”.
      Properties the project does not state are those of water at the same temperature.
  class:
    title: Pipe class {{ id }}
    text: >-
      {% if material %}Pipe of {{ material }}, {{ series or "with the dimensions of the manufacturer's table stated in the project" }}.
      {% else %}Existing pipe, of which only the inside diameter and the friction are known.{% endif %}
    series:
      steel: with the dimensions of ASME B36.10M; in larger sizes, of rolled plate
      stainless: with the dimensions of ASME B36.19M; where these end, with those of carbon steel
      pvc-inch: with the minimum wall thicknesses and working pressures of ASTM D2241
      pvc-schedule: with the minimum wall thicknesses of ASTM D1785, from which its working pressure follows
      pvc-c900: with the minimum wall thicknesses and pressure classes of that standard
      pvc-metric: whose class is its working pressure in kg/cm². Wall thicknesses are estimated and must be confirmed with the manufacturer
      hdpe-ips: with its minimum wall thicknesses and the working pressure of each dimension ratio
      hdpe-iso: with the minimum wall thicknesses and nominal pressures of that standard
      ductile-awwa: mortar-lined. Its class is the working pressure in psi, and it has a surge allowance in addition
      ductile-iso: mortar-lined. With water hammer it allows more than its working pressure
  assumptions:
    title: Assumptions and criteria
    text: >-
      The design adopted the following values because the project does not state them; the signing engineer must confirm them.
      A node with no elevation of its own takes that of the nearest node upstream.
    assumed: Assumed values
    overridden: Criteria the project changes
    everywhere: Whole project
    columns: [Quantity, Value, Applies to, Source]

demand:
  title: Population and flows
  first: The first class is shown; the table gives them all, and the flows follow from their sums.
  classes: [User or surface classes, Class]
  sewage:
    title: Sewage of {{ id }}
    text: >-
      A fraction of the water consumed reaches the sewer. The instantaneous peak flow follows from the Harmon factor,
      which falls as the population grows, and the minimum is half the present average flow. Infiltration is not considered.
  drinking-water:
    title: Potable water of {{ id }}
    text: >-
      The maximum day and peak hour flows follow from the average flow. Pumping to a tank must deliver the maximum day's volume
      within its running hours; pumping directly to the network, the peak hour flow.
  stormwater:
    title: Stormwater of {{ id }}
    text: >-
      The flow is estimated by the rational method. The rainfall intensity is a project input, and must correspond
      to the design return period and to a duration equal to the catchment's time of concentration.

technology:
  title: System selection
  text: >-
    The site conditions are: {{ conditions }}. MAPAS states which systems suit each pair of conditions.
    Here the pairs that allow each system are counted, and systems that violate a restriction go last; that order is this calculation's own criterion.
  condition:
    below: area less than 7 m below the outlet
    far-below: area 7 m or more below the outlet
    above: area higher than the outlet
    settlement: ground settlement
    high-water-table: high water table
    obstacles: obstacles or crossings
    dense: high density
    sparse: low density
    no-plant: no treatment plant
    long: line longer than 500 m
    to-plant: discharge to a treatment plant
    to-sewer: discharge to an existing sewer
  bar:
    too-high: the rise to be overcome exceeds the allowable static loss
    too-few: there are too few connections to pay for a vacuum station
    outlet-above: the outlet is not below all the tanks
    grit: the water carries grit or heavy solids, which a septic tank cannot take
  reasons: >-
    {% if bars %}Rejected: {{ bars | join("; ") }}. {% endif %}
    {%- if pairs %}Not suited to {% for pair in pairs[:3] %}{{ pair[0] }} with {{ pair[1] }}{{ "" if loop.last else "; nor to " }}{% endfor %}{% if pairs | length > 3 %}; nor to {{ pairs | length - 3 }} more {{ "pair" if pairs | length == 4 else "pairs" }}{% endif %}.
    {%- elif not bars %}Suited to all the site conditions.{% endif %}
  ranking:
    caption: Systems, from most to least suited to the site
    columns: [System, Pairs in favor, Reasons]
  study: >-
    This guide does not consider cost, and is cautious about vacuum: it excludes it for lines longer than 500 m, although MAPAS itself allows them if they meet its loss limits.
    The decision must be supported by a benefit-cost study.
  costs:
    title: Cost comparison
    text: >-
      Each system was designed on the same reaches and valued at the same prices; the other systems take their usual criteria.
      Only the network is compared, with its household and vacuum equipment, without any pumping beyond the outlet.
      Trenching has a single price, with no surcharge for depth, shoring or dewatering, which favors the gravity system.
      A system that fails checks is not a valid alternative, even if it costs less.
      To see the calculation for another system, state that system in the project.
    caption: The systems, on the same alignment
    columns: [System, Excavation, Annual energy, "Capital cost\nbefore tax", "Life-cycle\ncost", "Failed\nchecks"]
    name: '{{ name }}{{ " (as designed)" if taken else "" }}'
    amount: '{{ amount }}{{ "\n(prices missing)" if is_short else "" }}'

sewers:
  title: Sewer {{ id }}, {{ system }}
  system:
    gravity: Gravity
    solids-free: Solids-free
    vacuum: Vacuum
    pressure: Pressure, with grinder pumps
    septic-pressure: Pressure, with septic tanks
  count:
    connection: '{{ count }} service {{ "connection" if count == 1 else "connections" }}'
    manhole: '{{ count }} {{ "manhole" if count == 1 else "manholes" }}'
    clean-out: '{{ count }} {{ "cleanout" if count == 1 else "cleanouts" }}'
    septic-tank: '{{ count }} septic {{ "tank" if count == 1 else "tanks" }}'
    grinder-pump: '{{ count }} grinder {{ "pump" if count == 1 else "pumps" }}'
    effluent-pump: '{{ count }} effluent {{ "pump" if count == 1 else "pumps" }}'
    valve-pit: '{{ count }} valve {{ "pit" if count == 1 else "pits" }}'
    lift: '{{ count }} {{ "lift" if count == 1 else "lifts" }}'
  reaches:
    title: Reaches
    text: >-
      The network discharges at {{ outlet }}. Each reach carries the share of the flow that corresponds to {{ "the dwellings" if dwellings else "the length of sewer" }} it
      {{ "serves" if dwellings else "drains" }} down to its downstream end, plus the point inflows.
  reach: Reach {{ id }}, from {{ from }} to {{ to }}
  all: Tables and profile of the network
  table:
    loads: [Flows received by each reach, Reach, From, To]
    hydraulics: [Hydraulic performance of the reaches, Reach, Size]
    levels: ["Inverts, depths and manholes", Reach, Size]
    grade: [Hydraulic grade line and margins, Reach, Size]
    zones: [Flow and velocity in each zone, Zone, Size]
    heads: [Pump head in each zone, Zone, Size]
    pits: [Valve pits and line capacity, Reach, Size]
    teeth: [Lifts in the profile, Reach, Size]
    paths: [Losses in each reach and from it to the station, Reach, Size]
    tanks: [Surveyed tank outlets, Tank, Reach]
  nodes:
    caption: Ground elevations
    columns: [Node, Elev., Node, Elev., Node, Elev., Node, Elev.]
  profile:
    ground: Ground
    invert: Invert
    grade: Hydraulic grade line
    water: Water level
    caption: >-
      {{ "Sawtooth profile of the path that needs the most vacuum" if vacuum else "Profile of the longest path" }}, from {{ from }} to {{ to }}.
      {% if tanks %}The points below ground are tank outlets. {% endif %}The vertical scale is exaggerated.
  walls:
    title: Pipe wall
    text: The check of reach {{ id }} is shown, and the table gives that of the most heavily loaded reach of each pipe. Transients and backfill loads are not included.
  gravity:
    text: The water flows with a free surface between manholes. Each reach is laid as shallow as its cover, its slope and the reaches it receives allow.
    reaches: >-
      Each reach takes the smallest size that carries its flow without running full, and never one smaller than the size upstream.
      The flow depth is found with Manning's formula, from the angle subtended by the wetted perimeter.
  solids-free:
    text: >-
      Each dwelling discharges to a septic tank, and the sewer carries only its effluent. It can therefore follow the ground and run surcharged in the sags,
      provided the hydraulic grade line stays below the outlet of every tank.
    dwellings:
      title: Septic tank
      text: Each dwelling has a tank, with volume for settling and for the sludge that accumulates between cleanings.
    reaches: >-
      The hydraulic grade line is calculated upstream from the outlet. A reach is surcharged if it has no fall, if its flow exceeds the full-pipe flow
      or if the next reach submerges it. Where a tank outlet was not surveyed, it is assumed to be at the service depth below ground.
  pressure:
    text: >-
      Each dwelling has a basin with a grinder pump, which discharges to a small-diameter pressure sewer.
      MAPAS gives no method for simultaneous flows; the one used here comes from practice.
    dwellings:
      title: Household basin and flow at the outlet
      text: The basin stores what the dwelling contributes between pump-outs. The flow in the network depends on how many pumps run at once.
    reaches: &zones >-
      Each reach is a zone, and takes the largest size that its flow still scours. The head accumulates upstream from the outlet
      and must clear every high point. The lowest pump in the zone works against the most head.
    outlet: &pumps
      title: Household pumps
      text: All pumps are identical. Energy is estimated on the high side, with the head of the worst-case pump.
  septic-pressure:
    text: >-
      Each dwelling has a septic tank and an effluent pump, which discharges to a small-diameter pressure sewer.
      MAPAS gives no method for simultaneous flows; the one used here comes from practice.
    dwellings:
      title: Septic tank, basin and flow at the outlet
      text: The tank retains the solids, and the basin stores the effluent between pump-outs. The flow in the network depends on how many pumps run at once.
    reaches: *zones
    outlet: *pumps
  vacuum:
    text: >-
      The dwellings drain by gravity to valve pits, whose valves open to a network that the station keeps under vacuum.
      Little vacuum is available, and lifts and friction must not use it up on any path.
    dwellings:
      title: Valve pits
      text: A pit has one valve, or two if its flow requires. With more flow, the dwellings must be divided among pits.
    reaches: >-
      The line falls toward the station at the minimum slope, and where it has gained depth a lift returns it to its usual depth.
      Each lift costs its height less the diameter. MAPAS sets the loss limits, but not the lift height or the friction of the air-water mixture.
    outlet:
      title: Vacuum station
      text: >-
        The station's vacuum is checked to be sufficient and not to boil the water. The tank is sized by the cycles of the discharge pumps,
        and the vacuum pumps by the flow and by the time they take to restore the vacuum in the network.

water:
  title: Water supply
  use:
    dining: Dining hall, per m²
    pool: Pool with recirculation, per m²
    unrecirculated-pool: Pool without recirculation, per m²
    changing-rooms: Locker rooms, per m²
    offices: Offices, per m²
    warehouse: Warehouse, per m² and shift
    workers: Staff, per person and shift
    hospital-beds: Hospital, per bed
    consulting-rooms: Consulting room, each
    dental-units: Dental unit, each
    irrigation: Irrigation, per m²
  allowances:
    title: General services
    text: >-
      Water that does not go to the process is estimated from unit allowances. Those the project does not state come from the Venezuelan sanitary standard,
      as given in the cited source, and must be checked against the local code. The first row is shown.
    table: [Allowances for general services, Use, Area]
  users:
    title: Demand
    text: The network must carry the flow of all users, but the sources make up only the water that is not returned.
    tested: "The flow of {{ id }} is the average of its volumetric tests:"
    fate: '{{ "Returned" if returned else "Consumed" }}'
    table: [Plant demand, ID, User, Node, Water]
  wells:
    title: Wells
    text: The wells must make up the water consumed. Their pumps are calculated from the pumping level.
    table: [Wells, Well]
  tanks:
    title: Storage
    text: A tank's reserve is the time it takes to empty from full. If its outflow is not stated, it is the flow the plant consumes.
    one: Tank {{ id }}{{ ", existing" if existing else "" }}
  quality:
    title: Water quality
    text: >-
      The Langelier index is positive if the water tends to deposit calcium carbonate, and negative if it dissolves it and leaves the steel exposed.
      A Ryznar index below 6 indicates scaling, and above 7, water that leaves no protective film. Both give the tendency of the raw water, not the rate.
  review:
    title: Existing wells and pumps
    text: No well may deliver more than its operating yield. An existing pump is kept if it delivers its flow in the new system and fails none of its checks.
    caption: Pumps kept or replaced
    columns: [Pumps, Decision, Reason]
    reason: '{{ "They fail: " ~ failures ~ "." if failures else "They pass their checks in the new system." }}'

flows:
  title: Design flows
  text: >-
    The number of pumps and their flow are selected. The duty pumps must handle the peak inflow,
    and the station must still do so with its largest pump out of service.

sump:
  title: Wet well
  text: >-
    The wet well must store enough water that the pumps do not start too often,
    without holding it too long, and must keep the suctions well submerged.
  volume:
    title: Active volume
    common_stop: >-
      Because all pumps stop at the same level, each lag pump also empties the bands of the pumps before it, and needs only a fraction of the first band.
    method:
      cycle: >-
        The active volume, between stop and start, is set so that a pump's cycle is never shorter than the design cycle.
        The shortest cycle occurs when the inflow is half the pump flow. Each duty pump has its own band.
      run-time: >-
        The active volume, between stop and start, is set so that the pump runs for a minimum time at minimum inflow.
        Each duty pump has its own band.
      fill-and-empty: >-
        The active volume, between stop and start, is the larger of two: the volume that fills and empties in one cycle,
        and the volume that stores an excess of half the peak flow for that time.
      shared-cycle: >-
        The active volume, between stop and start, is what one pump delivers in the cycle time, divided by the number of duty pumps.
        The source calls that time “retention time”; the actual retention is calculated below.
      retention: The active volume, between stop and start, is the volume that stores the peak flow for the design retention time.
      constant-flow: With constant inflow the pumps run continuously, and the size of the wet well depends only on the suctions.
  intake:
    title: Suction and submergence{% if group %} of {{ group }}{% endif %}
    pipe: >-
      The inlet of the suction pipe, whose size is determined in the chapter on lines, must be far enough below the stop level to prevent vortices.
      The inlet cannot be lower than the pipe's length reaches from the pump.
    bell: >-
      The pumps draw directly from the wet well. Their bell, taken at the impeller elevation,
      must be far enough below the stop level to prevent vortices.
  plan:
    title: Plan
    text: >-
      The plan must hold the suctions in one row, with their clearances, and be large enough to keep the levels below the influent pipe and the ground.
      When the project does not state {{ "the diameter, it is" if circular else "the sides, they are" }} rounded up to a construction dimension.
      {% if shape == "bays" %}Each pump has its own bay, proportioned from the bell diameter per ANSI/HI 9.8.
      The dividing walls share the tenth that is added to the row, and are deducted from the area.
      {% elif shape == "trench" %}The suctions sit in a self-cleaning trench, proportioned from the bell diameter per ANSI/HI 9.8.{% endif %}
  approach:
    title: Approach to the suctions
    text: >-
      The water must reach the suctions slowly and without swirl.
      {% if shape == "bays" %}The distances to the back wall and to the screen are set, and the velocity in each bay is checked at the stop level.
      {% elif shape == "trench" %}The cross section above the trench is checked at the stop level.{% endif %}
  dry_pit:
    title: Dry well
    text: The pumps sit in a chamber beside the wet well, with clear space around each for its valves and maintenance.
  day:
    title: 24-hour simulation
    text: >-
      The wet well level is followed for one day, starting at the stop level with the pumps off, in steps of about 5 s.
      At each step, the pump flow and power are those of the operating point at that level, with new pipe.
    pattern: Inflow from each hour on ({{ place }})
    columns: [Hour, Flow (L/s)]
    stages: [Starts and running hours in the day, Pump in starting order]
    caption: Inflow and wet well level at {{ id }} over one day.
    key: { inflow: Inflow, level: Water level, switches: Stop and starts, alarm: Alarm }
  levels:
    title: Levels
    text: >-
      The floor is set below the suction inlet, and the control levels are stepped up from the stop level.
      {% if stages > 1 and common_stop %}All pumps stop at the same level.{% elif stages > 1 %}Each lag pump stops at the level where the previous one starts.{% endif %}
    caption: >-
      Section through the wet well of {{ id }}{% if width %}, {{ width }} wide{% endif %}. Scale 1:{{ scale }}.
      The depth, active depth and submergence are dimensioned at left. Pumps and thicknesses are schematic.
    across: >-
      Cross section of the wet well of {{ id }}, {{ length }} long, through its first pump. Scale 1:{{ scale }}.
      The depth, active depth and submergence are dimensioned at left. Pumps and thicknesses are schematic.
  mark:
    crown: Top of wall
    ground: Ground
    inlet: Influent invert
    alarm: Alarm
    standby_start: Standby start
    start: Start{% if several %}, pump {{ number }}{% endif %}
    standby_stop: Standby stop
    stop: Stop
    mouth: Suction inlet
    pump: Pump centerline
    floor: Floor
  cycles:
    title: Cycles and retention
    pace: Cycles are calculated with the flow the pumps give on their curve at the mean level, which is greater when one runs alone.
    worst: The shortest cycle is calculated with the adopted volume; it occurs when the cycling pump receives half its flow.
    others: The same formulas give the cycle at each inflow. A pump whose flow does not exceed the inflow runs continuously.
    table: [Operating cycles, Case, Operation]
    running: >-
      {% if continuous %}{{ continuous }} {{ "pump" if continuous == 1 else "pumps" }} continuous{% if cycling %} and {{ cycling }} cycling{% endif %}
      {% elif cycling %}{{ cycling }} {{ "pump" if cycling == 1 else "pumps" }} cycling{% else %}No pump starts{% endif %}
    worst_case: Worst-case inflow{% if group %} for group {{ group }}{% endif %}
    any_stage: 1 pump cycling
    checks: >-
      {% if alternation %}The pumps alternate, so starts are shared among all those installed.
      With one out of service, the others start more often.
      {% else %}The pumps are not assumed to alternate: all starts are charged to one.{% endif %}
    retention: Last, the time to fill the wet well and the time the water stays in it are calculated. The actual retention also counts the water below the stop level.

samples:
  text: Of these, one of each pipe class is worked here as a sample calculation. The others are worked through the same steps in a table.
  title: Working of the other lines

lines:
  tabulated: Working of sizes and losses
  title: Sizes and head losses
  text: >-
    Each line's flow follows from continuity or, where there are loops or several free surfaces, from solving the network. When the project does not fix the size, the smallest commercial size is selected whose velocity,
    calculated with its actual inside diameter, does not exceed the limit. Because size, schedule, losses and pressure depend on one another,
    the calculation is repeated until they no longer change; the last pass is shown here.
  worked: >-
    {% if all %}All lines are shown, and then gathered in tables at the end.
    {% else %}The lines of the critical path ({{ names }}) are shown one by one. The others are calculated with the same formulas and appear in the tables at the end.{% endif %}
  outflows: [Flows delivered at the nodes, Node, Origin]
  line:
    title: Line {{ id }}, from {{ origin }} to {{ end }}
    text: >-
      {% if per_pump %}This is the {{ "suction" if side_is_suction else "discharge" }} of each pump and carries the flow of one.{% else %}This is a main.{% endif %}
      {% if size %}{{ "It is checked at the size the project fixes," if size_stated else "The result is" }} {{ size }}, {{ wall }}, pipe class {{ class }}.
      {%- else %}It is an existing line, pipe class {{ class }}.{% endif %}
      {% if solved %}Its flow comes from the network solution. {% endif %}
      {%- if stretches %}That is the thickest wall of its {{ stretches }} segments, which are listed with its profile; friction is calculated with the equivalent length of all of them at its inside diameter.{% endif %}
    fittings: >-
      {% if lumped %}The project states the minor losses as a whole, rather than fitting by fitting.
      {% elif fittings %}Minor losses come from:
      {% for fitting in fittings %}({{ loop.index }}) {{ fitting.name }}{% if fitting.count > 1 %}, {{ fitting.count }} pieces{% endif %}{{ "." if loop.last else "; " }}{% endfor %}
      {% else %}The line has no fittings.{% endif %}
  all:
    title: All lines
    closed: "{{ id }} (closed)"
    sizes: [Sizes and velocities, Line, From, To, Size, Wall]
    losses: [Head losses, Line, Origin]
    fittings: [Fittings of the lines not shown, Line, Fitting, Qty.]

network:
  title: Network verification
  text: >-
    Flows in loops and in paths between two free surfaces are found by the global gradient method (Todini and Pilati).
    The iteration need not be repeated to verify them: they are the solution if outflow equals inflow at every node and the losses close around every loop.
  continuity:
    title: Continuity at the nodes
    text: Node {{ node }} is shown. The flow leaving a node includes what is delivered there and what the pumps draw.
    table: [Continuity at the nodes, Node, Incoming, Outgoing]
  loops:
    title: Loop closure
    text: >-
      Going around a loop, losses with the flow are added and those against it are subtracted. In a closed loop the result must be zero;
      between two free surfaces, their difference in level. The loop closed by line {{ id }} is shown: {{ route }}.
    route: >-
      {% if members %}{{ members | join(" ") }}{% if surfaces %}, from {{ surfaces[0] }} to {{ surfaces[1] }}{% endif %}
      {% else %}against the hydraulic grades at {{ ends[0] }} and {{ ends[1] }}{% endif %}
    table: [Loop closure, Line, Path]

axis:
  flow: Flow
  pump_flow: Flow per pump
  head: Head
  efficiency: Efficiency
  npsh: NPSH
  distance: Distance
  level: Elevation
  hour: Hour of day
  size: Nominal size
  yearly_cost: Annual cost
  time: Time
  head_level: Hydraulic grade
  life: Time in operation
  present_cost: Cumulative present value

curves:
  one_pump: >-
    Curves of one pump of {{ id }} and of the system. The numbers are the cases in the table.
    {% if several %}In each pair of system curves, the steeper one is for all pumps running.{% endif %}
    {% if npsh %}Below, the curve is the NPSH required and the points are the NPSH available.{% endif %}
  parallel: Pumps of {{ id }} in parallel. Each pump's connections make the system curve change with the number of pumps.
  count: "{{ count }} {{ 'pump' if count == 1 else 'pumps' }}"
  key:
    pump: Pump
    pumps: Pumps at full speed
    slowed: Pump on VFD
    system: System
    case: "System: {% if sump %}{{ 'alarm' if high else 'stop' }}, {% endif %}{{ 'aged' if aged else 'new' }} pipe"

head:
  title: Total dynamic head
  text: >-
    Each node downstream of the pumps, high points included, needs a head: that which brings the water to its level, elevation or pressure,
    plus the losses on the way. The greatest is the total dynamic head, and its path is the critical path.
    It is calculated with all duty pumps, new pipe and the wet well at the stop level. Velocity head is counted only once, as the exit loss.
  running:
    title: "{{ 'Operating point' if found else 'Pump flow' }}"
    text: >-
      {% if closed %}The project leaves these pumps off.
      {% elif curve %}The pump runs where its curve crosses the system curve. That flow is found by iteration, and is verified below:
      the head from the curve must equal that needed by the static head and the losses. The curve is not extrapolated.
      {% elif found %}The pump delivers constant power to the water. Its flow is found by iteration and verified against the system head.
      {% else %}The pumps deliver their design flow. The losses in the column and its discharge elbow are added to the head.{% endif %}
    table: [Manufacturer's curve for one pump, Origin]
    off_curve: >-
      The pump curve does not cross the system curve. To show the rest of the calculation, a fixed flow is kept that this pump will not deliver:
      no result that depends on it is an operating point.
  capacity: Capacity of {{ id }}
  route:
    title: Critical path
    text: >-
      {% if crest %}High point {{ crest }} of the profile governs{% if route %}; its line is reached through {{ route }}{% endif %}. The outlet must be throttled so that the pipe runs full beyond it.
      {% elif governed %}Node {{ node }} governs{% if route %}; it is reached through {{ route }}{% endif %}.
      {% else %}The head is summed along the path that carries the most flow, to node {{ node }}{% if route %}: {{ route }}{% endif %}.{% endif %}
  curve:
    title: System curve
    text: >-
      {% if solved %}The curve comes from solving the network at each flow, with all duty pumps running.
      {%- else %}The curve adds to the static head the losses of the critical path, taken to grow with the square of the flow,
      with all duty pumps running and the same split among outlets.{% endif %} The selected pump must pass through the design point.
    caption: System curve of {{ id }}{% if levels > 1 %}, at three wet well levels{% endif %}.
    point: "Design point: {{ flow }}, {{ head }}"

nodes:
  title: Heads and pressures at the nodes
  text: >-
    The hydraulic grade falls from the pumps or tanks by the loss in each line.
    At outlets that receive more head than they need, the excess must be throttled so that the flow divides as designed.
  at: "At node {{ node }}:"
  table: [Hydraulic grades and pressures, Node, Origin of elevation]
  junctions: [Lines that join, Node, Line]
  gravity:
    title: Gravity lines
    text: The drop from the source tank to each outlet must cover, with its margin, the full-pipe losses on the way.
    table: [Head available and head required, Outlet, Lines]
  profile:
    title: Hydraulic profile
    text: Where there is no surveyed profile, the pipe is drawn straight from node to node. Minor losses are spread along each line.
    pumped: Hydraulic profile from {{ pumps }} to node {{ node }}.
    unpumped: Hydraulic profile from {{ origin }} to {{ node }}.
    pipe: Pipe
    grade: Hydraulic grade line
    ground: Ground
    air_valve: AV
    drain: Dr.

pumps:
  title: Pumping equipment
  text: The design flow and head determine what must be specified to the pump manufacturer.
  power:
    title: Power
    text: >-
      {% if not powered %}The total dynamic head is not positive, so there is no power to calculate.
      {% elif found or installation in ["in-line", "in-well"] %}The brake power is that of one pump at its operating point.
      {% else %}The brake power is that of one pump. It is also given, at the same flow, for the mean and alarm levels.{% endif %}
  envelope:
    title: Operating envelope
    text: >-
      The operating point changes with the number of pumps running, the suction level and the condition of the pipe.
      NPSH, the preferred operating region and the motor load are checked in each case. Values are for one pump.
    table: [Operating points, Case, Condition]
    case: >-
      {% if station %}Whole station{% else %}{{ count }} {{ "pump" if count == 1 else "pumps" }}{% if alone %}, no other stations{% endif %}{% endif %}
      {%- if sump %}, {{ "alarm" if high else "stop" }}{% endif %}, {{ "aged" if aged else "new" }}
    worked: Case {{ number }}, which has the greatest flow, is shown.
    open: "In case {{ number }}:"
  motor:
    title: Motor
    text: >-
      The motor must cover the brake power with its margin{% if curve %}, and the greatest power in the envelope{% endif %};
      if the project does not fix it, the smallest motor in the standard series that does so is selected.
  suction:
    title: Suction conditions
    text: >-
      {% if installation == "submerged" %}The pumps are inside the wet well and have no suction losses.
      {%- elif installation == "vertical" %}The pumps are vertical, with their bowls inside the wet well.
      {%- elif installation == "in-well" %}The pump is submerged in the well, below the pumping level.
      {%- elif installation == "in-line" %}The pumps draw from a line or a tank.
      {%- elif installation == "flooded" %}The pumps have flooded suction, below the stop level.
      {%- else %}The pumps are above the stop level, so they must be primed.{% endif %}
      To avoid cavitation, the net positive suction head (NPSH) available{% if installation not in ["in-line", "in-well"] %} at the stop level{% endif %} must exceed the NPSH required by a margin.
  shutoff:
    title: Shutoff head
    text: The head at zero flow, with the suction at its highest level, is one of the two conditions the piping must withstand.
  service:
    title: Service requirements
    text: >-
      Each pump's discharge must have a check valve followed by an isolation valve, with concentric increasers.
      {% if installation not in ["submerged", "vertical", "in-well"] %}The suction must have eccentric reducers and a straight run of 4 to 6 diameters ahead of the pump.{% endif %}
      No connection may be smaller than the nozzles of the selected pump.
  governing: Governing values at {{ station }}

quotes:
  title: Pump selection
  text: >-
    Each quote is checked, on the data it states, against the flow, head, NPSH available and service requirements.
    Of those that comply, the one with the lowest annual cost per pump is selected: energy, maintenance and depreciation.
  caption: Comparison of quotes
  worked: Quote {{ id }} is shown; the others are calculated the same way.
  row:
    offer: Quote
    maker: Manufacturer
    model: Model
    origin: Origin of the data
    technical: Technical data
    flow: Flow
    head: Head
    stages: Stages
    speed: Speed
    efficiency: Efficiency
    npsh: NPSH required
    sphere: Sphere passage
    suction: Suction nozzle
    discharge: Discharge nozzle
    casing: Casing pressure
    power: Brake power
    motor: Motor
    screen: Technical review
    commercial: Commercial data
    price: Price
    delivery: Delivery time
    terms: Payment terms
    yearly: Annual cost per pump
    energy: Energy
    upkeep: Maintenance
    depreciation: Depreciation
    total: Total

sizes:
  title: Economic size
  text: >-
    A larger pipe costs more and loses less. At the design flow, the sizes are compared by the annualized cost of the installed pipe
    plus the cost of the energy its losses consume. The static head is the same for all and is not counted; nor are fittings or trenches.
    The size with the lowest annual cost is selected from those that meet the velocity and size limits.
  line: Line {{ id }}
  worked: The {{ size }} size is shown; its loss of {{ loss }} is calculated as for any line.
  table: [Annual cost of each size, Size, Wall]
  caption: Annual cost of line {{ id }} by size.
  key: { capital: Annualized pipe cost, energy: Energy of the losses, total: Total }

surge:
  title: Water hammer
  main: Main of {{ id }}
  waves:
    title: Wave speed and Joukowsky surge
    text: The wave speed depends on the fluid and on the stiffness of the pipe. The Joukowsky surge is that of suddenly stopping each line's flow.
    line: "In line {{ id }}:"
    table: [Wave speed and surge in each line, Line]
  hand:
    none: The hand formulas for a stop assume one station, one path and one outlet, with a known wave speed, so they are not applied here.
    title: "Hand calculation: {{ 'closure of the valve on ' ~ valve if valve else 'pump trip' }}"
    text: >-
      The path ({{ route }}) is treated as a single pipe. If the flow stops before the wave makes its round trip, the surge is Joukowsky's; if it takes longer, the surge is smaller.
      {% if valve %}The formulas assume that the flow falls uniformly during closure.{% else %}The stopping time, when the project does not state it, is Mendiluce's empirical value.{% endif %}
    lows: >-
      The downsurge is subtracted from the delivery elevation and fades toward the delivery. The formulas hold only if the pressure nowhere reaches vapor pressure.
  simulation:
    title: Simulation
    text: >-
      The transient flow is solved by the method of characteristics, starting from the state in this report, with steady-flow friction.
      Where the pressure reaches vapor pressure a cavity opens, and it is tracked until it collapses.
      {% if trip %}On power failure all pumps run down together, according to their inertia, and their check valves close when the flow reaches zero, so they must be fast-closing.
      If the pump speed is not known, the pumps stop instantly. {% endif %}
      {%- if closure %}On closure, the valves close together{{ ", with the pumps running" if trip else "" }}; no other valve on the main may be closed faster.{% endif %}
  bare:
    title: The main without protection
    text: To show what the devices prevent, the same pipe is first simulated without them.
  vessel:
    title: Air chamber at {{ node }}
    text: >-
      When the pumps stop, the air pushes water from the chamber into the line and the column slows gradually; on its return, the throttled inlet damps it.
      If the project does not fix it, the smallest air volume is selected with which the vacuum stays within the tolerated value and the pipe holds.
      The chamber must contain that air at its greatest expansion, with a margin. Its water surface is taken at the node elevation.
  relief:
    title: Relief valve at {{ node }}
    text: The valve opens without delay when its set pressure is exceeded, and discharges to the atmosphere. It limits the upsurge, but not the downsurge.
  result:
    title: Envelopes{{ " with protection" if protected else "" }}
    text: >-
      The maximum pressure, at the pipe invert, occurs {{ peak }}; the minimum, at the crown if there is a profile, {{ trough }}.
      {% if air_valves %}The air valves on the profile hold atmospheric pressure at their points, and are assumed to release the air without cushioning.{% endif %}
    parted: The column separates. Pressures after a cavity collapses are only an order of magnitude.
  place: >-
    {% if chainage %}at Sta. {{ chainage }} of line {{ line }}{% else %}in line {{ line }}, {{ distance }} from {{ start }}{% endif %}
  envelope: >-
    Extreme hydraulic grades in the main of {{ id }}{{ ", without protection" if is_bare else ", with its protection" if is_protected else "" }}.
    {% if is_beyond %}Where the allowable pressure is not visible, it lies above the chart.{% endif %}
  key: { rating: Allowable pressure, highest: Maximum, steady: Operating, lowest: Minimum, pipe: Pipe, vapour: Vapor pressure }
  history:
    text: "{{ 'After power failure' if trip else 'During closure' }}, at node {{ node }}:"
    caption: Hydraulic grade at {{ node }} {{ "after power failure" if trip else "during and after closure" }}.
  suggestion:
    title: Air chamber that would protect the line
    text: With this chamber on the pump manifold the column would not separate. It is neither credited nor included in the bill of quantities until the project specifies it.
  credit:
    title: Surge the pipe must withstand
    text: >-
      {% if credit == "envelope" %}The project specifies its protection, which is included in the bill of quantities. The wall is selected from the simulation envelope.
      {% elif credit == "hand" %}No credit is taken for any device. The wall takes the full surge of the hand calculation, along the whole main{{ ", or the simulation envelope where it is greater" if simulated else "" }}.
      {% else %}{% if not asked %}The project does not call for a transient study, and an estimated stopping time is not relied on. {% elif parts %}Because the downsurge reaches vapor pressure, the formulas for a slow stop do not hold. {% endif -%}
      The wall takes each line's full Joukowsky surge, or that of a line downstream if greater{{ ", or the simulation envelope where it exceeds that" if simulated else "" }}.{% endif %}

walls:
  tabulated: Working of pressures and walls
  title: Pressures and wall thickness
  text: >-
    The pipe must withstand the greater of two pressures: that at zero flow, with the pumps at shutoff, and the working pressure plus water hammer.
    Unless the previous chapter states otherwise, the surge is the full Joukowsky surge, with no credit for any device.
    The pipe must also withstand vacuum, with no credit for soil support.
    When the project does not fix the wall, the thinnest one is selected that the class allows and that meets the rule for its material.
  worked: For each combination of class, size and wall, the line or segment with the highest pressure is shown.
  line: Line {{ id }}, {{ size }} {{ wall }}
  all:
    title: All lines
    pressures: [Pressures, Line]
    walls: [Wall thicknesses and test pressure, Line, Size, Wall, Flanges]
    vacuum: [Vacuum in the lines, Line, Size, Wall]
  downsurge:
    title: Downsurge
    text: >-
      When the pumps stop, the wave lowers the pressure as much as it later raises it. If it reaches vapor pressure,
      the column separates, and its rejoining may exceed the calculated upsurge.
    line: The worst-case line, {{ id }}, is shown.
    table: [Downsurge in the discharge lines, Line]

profile:
  title: Profile of the mains
  line: Line {{ id }}
  text: >-
    The profile comes from {{ place }} and the rows that follow; if the project does not state the line's length, it is the length of its invert.
    The loss is spread along the line, and the pressure is given at the invert. Point {{ number }}, which needs the most head, is shown.
  posts: [Elevations and pressures along the profile, Point, Station]
  stretches: [Wall by segment, Segment, From, To, Wall]
  valves:
    text: >-
      An air valve is placed at every high point, with others where they would be too far apart, and a drain at every low point.
      Their sizes are a first estimate, to be confirmed against the manufacturer's curves.
    table: [Air valves and drains, Station, Element, Size]
    kind: { high-point: Air valve at a high point, long-run: Air valve on a long run, drain: Drain at a low point }

anchors:
  title: Thrust blocks and supports
  thrust:
    title: Thrust at buried fittings
    text: >-
      Thrust is calculated with the test pressure, which is not less than the maximum pressure, on the outside diameter. In a line of several segments the greatest pressure is used.
      {% if blocks %}Each thrust block bears on undisturbed soil, is no higher than half the depth of its base and spreads from the pipe at 45° or less.
      It is sized for horizontal thrust: a vertical bend that thrusts upward needs its own anchor. {% endif %}
      {%- if restrained %}Where joints are welded or restrained, the pipe takes the thrust and has no thrust blocks. {% endif %}One fitting of line {{ id }} is shown: {{ fitting }}.
    table: [Thrusts and thrust blocks, Line, Fitting, Qty.]
  supports:
    title: Supports for exposed lines
    text: >-
      The span is that which limits the deflection of the pipe full of water, without exceeding the usual span for steel. One support is counted per span and one per valve.
      Exposed joints must be flanged or restrained. Line {{ id }} is shown.
    table: [Supports, Line, Size, Identical lines]

supply:
  title: Power supply
  text: The demand and the main equipment are estimated as a basis for the electrical design. Standby units do not run at the same time as duty units.
  owner: Supply to {{ id }}
  demand:
    title: Current and demand
    text: The demand is the sum of the auxiliary loads and the greatest power drawn by each duty motor.
  transformer:
    title: Transformer
    text: "It must cover the demand with its margin. {{ 'It is included' if bought else 'The project does not include it' }} in the bill of quantities."
  generator:
    title: Standby generator
    text: >-
      It must cover the demand with its margin, and start the largest motor with the other loads connected, without excessive voltage dip.
      It is rated at a power factor of 0.8. {{ "It is included" if bought else "The project does not include it" }} in the bill of quantities.

air:
  title: Aeration air
  text: >-
    Pressure is calculated from the diffusers back to the blowers, with air as an ideal gas and isothermal flow in each line.
    Flows are at standard conditions (20 °C and 101.325 kPa). At each junction the branch that needs the most governs, and the others are throttled.
  blowers: "Blowers {{ id }}{% if name %}: {{ name }}{% endif %}"
  state:
    title: State of the air
    text: >-
      Compression heats the air. All lines are taken at the blower discharge temperature, with no cooling, which gives the greatest loss;
      because it depends on the pressure, it is found by iteration.
  outlet:
    title: Governing outlet, {{ id }}
    text: The air must overcome the water depth and the diffuser loss. The lines are shown from this outlet back to the blowers.
  all:
    title: All air lines
    outlets: [Air outlets, Node]
    losses: [Pressure losses, Line]
  machines:
    title: Blowers
    text: The power is that of adiabatic compression, divided by the blower efficiency.
  walls:
    title: Wall thickness
    text: All lines must withstand the maximum blower pressure. The largest, {{ id }}, is shown.

cost:
  title: Quantities and cost
  text: >-
    Quantities come from the design. The pipe and fittings of pump connections are counted once per installed pump;
    added to them are a flange with its gasket and bolting for each flanged end, a flexible joint for each nozzle and the reducers between lines of different size.
    The quantity take-off gives the arithmetic of each quantity.
  sump:
    title: Civil works of wet well {{ id }}
    text: >-
      The thicknesses and the steel ratio are assumed for estimating quantities; they are not a structural design.
      Excavation is measured with vertical sides, and the mud slab covers the plan area including the walls.
    dry_pit: The dry well is measured as a separate structure, and its quantities are added to those of the wet well.
  trenches:
    title: Trenches
    text: >-
      {% if surveyed %}The trench of line {{ id }} is measured with vertical sides, averaging the depths at each two points of its profile. The second point is shown.
      {% else %}With no profile, trenches are measured with vertical sides and uniform cover. That of line {{ id }} is shown.{% endif %}
    posts: [Excavation along the profile, Point, Station]
    table: [Trenches of the buried lines, Line]
  investment:
    title: Capital cost
    text: The bill of quantities details each quantity and its unit price.
  yearly:
    title: Annual cost
    text: >-
      The annual cost is the sum of the energy of the duty units, with their motor efficiency, maintenance and straight-line depreciation. Standby units use no energy.
      {% if nameplate %}Energy is calculated from the nameplate power and a load factor, not from the operating point. {% endif %}
      {%- if recurring %}Costs that are not annual are averaged over the service life; nothing is replaced in the last year. {% endif %}
      {%- if not energy %}The energy cost is not calculated; it requires the energy price, the running hours and the pump power. {% endif %}
      {%- if not upkeep %}Maintenance is not calculated; it requires the capital cost and its annual percentage. {% endif %}
      {%- if not depreciation %}Depreciation is not calculated; it requires the capital cost and the service life. {% endif %}
      {%- if partial %}Because some items have no price, the capital cost and the costs that depend on it are incomplete.{% endif %}

maintenance:
  title: Maintenance schedule
  text: The schedule covers the equipment in this design; the maintenance manual spreads it over the year. Where the manufacturer's manual differs, that manual governs.
  caption: Preventive maintenance tasks
  columns: [Task, Frequency, Source]

conclusions:
  title: Conclusions
  design: "The calculation leads to the following design:"
  sewer: Sewer {{ id }}. {{ text }}
  water: Water supply. {{ text }}
  sump: Wet well of {{ id }}. {{ text }}
  pumps: "Pumps of {{ id }}: {{ text }}"
  blowers: "Blowers {{ id }}: {{ text }}"
  pipes: "Piping: {{ text }}"
  surge: Transient of {{ id }}. {{ text }}
  supply: Power supply to {{ id }}. {{ text }}
  verdict: >-
    {% if failed %}This design fails {{ failed }} {{ "check" if failed == 1 else "checks" }}, so it must be corrected before bidding or construction. The table states what to do.
    {% elif open %}This design meets the mandatory limits that were checked. Before construction, the points in the table must be addressed and the assumptions confirmed.
    {% else %}This design passes all checks. Before construction, the assumptions must be confirmed.{% endif %}
  skipped: "Not checked: {{ note }}."
  caption: Points to address
  columns: [Result, Check, Where, What to do]

references:
  title: Standards and references
  columns: [Citation, Reference]

verification:
  title: How to reproduce this report
  text: >-
    The fingerprint at the foot of each sheet identifies the files in this table, which are all the inputs to the calculation.
    {% if attached %}They are attached to this PDF: the command “carcamo verify” repeats the calculation from them and compares it with what is printed.
    {% endif %}The workbook design-report.xlsx contains the same formulas. The fingerprint is not a signature and does not authenticate the author.

additions: Designer's notes

reading:
  brief: >-
    This is the summary version: it gives each input and each result with its source, and the checks that are not met.
    The full version, which works each formula, comes from the same inputs. Line pressures are gauge.
  customary: Results are in US customary units. Formulas are worked in SI, and quantities of work are in the units of their prices.

diagram:
  title: Piping schematic
  text: >-
    Each run carries its line number, and an arrow in the direction of flow. Pump connections are drawn once, with their count.
    A hollow circle repeats a node that appears elsewhere in the schematic.
  caption: Piping schematic{% if sheets > 1 %}, part {{ sheet }} of {{ sheets }}{% endif %}. Not to scale.
  key: [Pumps, Valve, Check valve, Tank or wet well]

drawings:
  file: drawing
  dry_pit: Dry pit, with its floor at {{ floor }}
  plan: Plan of the wet well of {{ id }}. Scale 1:{{ scale }}. Pump positions and thicknesses are schematic.
  dividers: The dividing walls are deducted from the area and are in the quantities; their openings are not drawn.

symbols:
  title: List of symbols
  text: One symbol may have several meanings; the title of each step says which applies.
  columns: [Symbol, Meaning, Symbol, Meaning]
