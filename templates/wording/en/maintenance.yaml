# The maintenance manual, and the tasks that the memoria lists too.

title: Maintenance manual
file: maintenance-manual
code: MM-01

calendar:
  file: maintenance-calendar
own: Project
every_hours: Every {{ hours }} h of operation

calendar_tasks:
  title: Calendar tasks
  text: >-
    Before working on equipment, de-energize it and lock out its disconnect, and isolate and depressurize its piping. A wet well is a confined space.
    Where the manufacturer's manual differs, that manual governs. Attend to noise, vibration, overheating and leaks at once.
  caption: Preventive maintenance tasks
  columns: [Task, Frequency, Source]
hours:
  title: Tasks by running hours
  text: >-
    The hour meter governs. For scheduling, {{ "the project's running hours" if is_stated else "the hours of continuous operation" }} are divided equally among the units, including the standby.
  caption: Tasks by hours, and their estimated week
  columns: [Equipment, Tag, Task, "Every\n(h)", "Annual\nrun (h)", "Every\n(weeks)", "First\nweek"]
plan:
  title: 52-week schedule
  text: >-
    {% if start %}Week 1 starts on Monday, {{ start }}. {% endif %}Monthly tasks are done every four weeks. Tasks are spread to level the workload,
    and identical units are serviced in different weeks. Shift and daily tasks go in the log. The hours are an estimate.
  caption: Week of each task
  columns: [Task, Where]
  all: All
  load: Labor hours
spares:
  title: Spare parts
  text: Recommended minimum stock. Take part numbers from the manual of the equipment purchased.
  caption: Spare parts in stock
  columns: [Equipment, Spare part, Quantity]
faults:
  title: Pump troubleshooting
  text: Find the symptom, and check its causes in the next table.
  caption: Symptoms
  columns: [Symptom, Probable causes]
remedies:
  caption: Causes and remedies
  columns: ["No.", Cause, Remedy]
log:
  title: Operating log
  shift: [Date, Shift, Operator, Signature]
  columns: [Reading or check, First, Second, Remarks]
  time: Time
  sump: [inflow (L/s), pumped flow (L/s), wet well level (m)]
  booster: [pumped flow (L/s), suction pressure (kg/cm²)]
  machine: [hour meter (h), discharge pressure and current]
  remarks: Incidents during the shift
cards:
  title: Maintenance records
  heading: "{{ name }}: {{ tag }}"
  plate: [Plant, Location, Make and model, Serial number]
  columns: [Date, Hour meter, Activity, Done by, Supervisor, Comments, Next date]

name:
  sump: Wet well
  dry-pump: Pump
  motor: Motor
  submerged-pump: Submersible pump
  blower: Blower
  isolating-valve: Isolation valve
  check-valve: Check valve
  foot-valve: Foot valve
  exposed-line: Exposed piping
  buried-line: Buried piping
  solids-line: Piping with solids
  air-valve: Air valve
  drain: Drain
  air-vessel: Air chamber
  relief-valve: Relief valve
  transformer: Transformer
  generator: Standby generator
  manhole: Manholes
  clean-out: Cleanout
  septic-tank: Septic tank
  house-pump: Household pump
  valve-pit: Valve pit
  vacuum-pump: Vacuum pump
  vacuum-tank: Collection tank
  well: Well
  tank: Tank
  softener: Softener
  cooled-equipment: Water-cooled equipment

equipment:
  sump: "Wet well: {{ places }}"
  dry-pump: "Pumps: {{ places }}"
  motor: "Motors: {{ places }}"
  submerged-pump: "Submersible pumps, with their motors: {{ places }}"
  isolating-valve: "Isolation valves, in: {{ places }}"
  check-valve: "Check valves, in: {{ places }}"
  foot-valve: "Foot valves, in: {{ places }}"
  exposed-line: "Exposed piping: {{ places }}"
  buried-line: "Buried piping: {{ places }}"
  solids-line: "Piping that carries solids: {{ places }}"
  blower: "Blowers: {{ places }}"
  air-valve: "Air valves, in: {{ places }}"
  drain: "Drains, in: {{ places }}"
  air-vessel: "Air chambers: {{ places }}"
  relief-valve: "Relief valves: {{ places }}"
  transformer: "Transformers: {{ places }}"
  generator: "Standby generators: {{ places }}"
  manhole: "Manholes and sewers, in: {{ places }}"
  clean-out: "Cleanouts, in: {{ places }}"
  septic-tank: "Septic tanks, in: {{ places }}"
  house-pump: "Household pumps, in: {{ places }}"
  valve-pit: "Valve pits, in: {{ places }}"
  vacuum-pump: "Vacuum pumps: {{ places }}"
  vacuum-tank: "Collection tank of: {{ places }}"
  well: "Wells: {{ places }}"
  tank: "Tanks: {{ places }}"
  softener: "Softener: {{ places }}"
  cooled-equipment: "Water-cooled equipment: {{ places }}"

every:
  shift: Every shift
  day: Daily
  week: Weekly
  month: Monthly
  quarter: Quarterly
  half-year: Semiannual
  year: Annual
  as-needed: When head loss rises

task:
  listen: Watch for vibration, noise, oil leaks and overheating.
  listen-submerged: Watch for vibration and noise, and for moisture and temperature alarms.
  oil-level: Check the oil level.
  log-pressure: Record the discharge pressure.
  log-current: Record the motor current.
  packing: Check gaskets and packing.
  alignment: Verify shaft alignment.
  lubricate-bearings: Lubricate the bearings.
  impeller: Inspect the impeller and replace it if worn.
  seals-and-bearings: Check gaskets, seals and bearings.
  insulation: Measure the motor's insulation resistance and check the cable.
  seal-oil: Lift the pump and check the oil in the seal chamber.
  tight-shut-off: Check for tight shutoff, and that the gland and bonnet are tight.
  tight-check: Check for tight shutoff, and that the cover is tight.
  exercise: Open and close fully.
  lubricate-stem: Lubricate the stem.
  overhaul: Disassemble and overhaul.
  strainer: Clean the strainer and check that the valve holds prime.
  corrosion: Find and repair corrosion spots.
  joint-leaks: Look for leaks at the joints.
  supports: Inspect the supports.
  repaint: Repaint.
  walk-route: Walk the alignment, looking for wet spots or settlement.
  rod-out: Rod through the cleanouts and remove grease.
  level-controls: Clean and test the level controls and the alarm.
  clean-sump: Remove sediment, scum and grease, following the confined space procedure.
  air-filter: Clean or replace the air filter.
  relief-valve: Test the relief valve.
  air-valve-float: Clean the float and orifices, and check that the isolation valve is left open.
  flush-drain: Open to flush out sediment, and check that it closes.
  air-charge: Check the air volume with the pumps running, and replenish it. Without its air, the chamber does not protect the line.
  inspect-vessel: Inspect the interior and test the safety valve.
  transformer-oil: Test the oil, tighten the connections and measure the ground resistance.
  run-generator: Run under load and check fuel, coolant and batteries.
  service-generator: Change the oil and filters, and test the transfer.
  vibration: Measure bearing vibration and temperature.
  renew-bearings: Replace the bearings and wear rings.
  grease-motor: Grease the bearings.
  clearance: Measure and adjust the impeller clearance.
  workshop: Overhaul in the shop, replacing seals and bearings.
  blower-oil: Change the oil.
  belts: Check the belts or the coupling.
  inspect-manholes: Open the manholes and check the frame and channel, and for sediment and infiltration.
  jet-sewer: Clean the sewers with jetting and vacuum equipment, starting at the upstream ends.
  flush-reach: Flush the reach from its cleanouts and check their covers and valves.
  measure-sludge: Measure sludge and scum, and clean the outlet filter.
  desludge: Remove the sludge every two to five years, without exceeding the design interval in the design report.
  inspect-house-pumps: Inspect each pump, with its check valve, floats and alarm.
  cycle-valves: Operate each vacuum valve, time its cycle and clean its sensor and breather.
  end-vacuum: Read the vacuum at the end of the line, to detect leaks or waterlogged lifts.
  log-vacuum: Record the vacuum and the running hours; an increase with no more flow indicates a leak.
  vacuum-oil: Change the oil and check the inlet and exhaust filters.
  test-alarms: Test the level controls and the low-vacuum, high-level and power failure alarms.
  clean-vacuum-tank: Drain and clean the tank, and check its coating.
  well-levels: Measure the flow and the static and pumping levels.
  well-water: Take a sample and test for hardness, alkalinity, pH and dissolved solids.
  clean-tank: Drain and wash the tank, and check its level controls.
  test-hardness: Measure the outlet hardness and replenish the salt.
  resin: Check the resin and the regeneration valve.
  descale: Descale the equipment and its piping with acid.

spare:
  impeller: Impeller
  wear-rings: Set of wear rings
  bearings: Set of bearings
  sleeve: Shaft sleeve
  packing: Set of packing or mechanical seal, with gaskets
  coupling: Flexible coupling element
  seals: Set of mechanical seals
  o-rings: Set of gaskets and cable entry seal
  filter: Air filter element
  belts: Set of belts or coupling element
  stem-packing: Set of stem packing, per size
  disc-seat: Disc and seat, per size
  float: Float with its seals
  valve-kit: Repair kit
  engine-filters: Set of oil, air and fuel filters
  level-switch: Level switch

symptom:
  no-flow: No flow
  low-flow: Low flow
  low-pressure: Low pressure
  off-curve: Does not follow the manufacturer's curve
  loses-prime: Loses prime or flow after starting
  high-power: Draws too much power
  vibration: Vibrates
  noise: Is noisy
  packing-leaks: Packing leaks excessively
  packing-wears: Packing has a short life
  seal-leaks: Mechanical seal leaks
  seal-wears: Mechanical seal has a short life
  bearings-wear: Bearings have a short life
  seizes: Overheats or seizes

# [cause, remedy]
cause:
  unprimed: [The pump is not primed, Fill the casing and suction; vent the air and check the foot valve.]
  cavitation: [Insufficient NPSH, "Raise the stop level, clean the suction or reduce the flow."]
  air-leak: [Air enters through the suction or the stuffing box, Pressure-test the joints and seal them.]
  air-pocket: [Air is trapped in the pump or the piping, Vent it; check the slopes and the air valves.]
  vortex: [The inlet has too little submergence, Raise the stop level and check the level controls.]
  blocked: ["The impeller, strainer or pipe is clogged", Remove the obstruction and check the screens.]
  shut-valve: [A valve is closed or the check valve is stuck, Open it; free the check valve disc.]
  slow: [The speed is too low, "Measure voltage, phases and frequency; check the drive."]
  reversed: [The rotation is reversed, Swap two phases.]
  high-head: [The system head is above design, Measure the pressure; clean the line and open its valves.]
  low-head: [The system head is below design, Look for a break; throttle the discharge or trim the impeller.]
  low-duty: [The pump runs at very low flow, Run fewer pumps at a time or open the discharge.]
  heavy-liquid: [The liquid is denser or more viscous than designed for, Measure it and consult the manufacturer.]
  worn: [The wear rings or wear plate are worn, Adjust the clearance or replace them.]
  damaged-impeller: [The impeller is damaged or out of balance, Balance or replace it.]
  gauges: [The instruments read incorrectly, Calibrate the pressure gauges and the flow meter.]
  misaligned: [The pump and motor are misaligned, "Align them, and support the piping so that it does not load the nozzles."]
  loose-base: [The base or the discharge elbow is loose, Level it and tighten the anchor bolts.]
  bent-shaft: [The shaft is bent, Measure its runout and replace it.]
  rubbing: [The rotor rubs, Disassemble and correct the clearances.]
  bad-bearings: [The bearings are worn or badly installed, "Replace them, with the fit the manufacturer specifies."]
  lubricant: ["The lubricant is low, overfilled or dirty", "Change it, using the specified type and amount."]
  worn-sleeve: [The shaft or its sleeve is scored, Refinish or replace the sleeve.]
  bad-packing: [The packing is unsuitable or too tight, Repack and leave a slight drip.]
  no-flush: [The seal water is missing or dirty, Clear its line and align the lantern ring.]
  spoilt-seal: [The mechanical seal ran dry or is damaged, Replace it and check the low-level cutoff.]
