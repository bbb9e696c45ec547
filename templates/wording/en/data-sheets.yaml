# The data sheets of pumps, blowers and their motors.

title: Equipment data sheets
file: data-sheets
code: DS-01

text: >-
  The supplier fills in the “Offered” column and attaches certified curves. The “Design” column gives the values used to calculate the installation;
  an offer that departs from them requires a review of the calculation.
none: The project has no new pumps or blowers.
pumps: Pumps {{ tags }}, at {{ station }}
blowers: Blowers {{ tags }}
conditions: [Service conditions, Value]
columns: [Item, Design, Offered]
installed: "{{ duty }} duty and {{ standby }} standby"
connection: "{{ size }}{% if rating %}, Class {{ rating }} flange{% endif %}"
range: "{{ least }} to {{ most }}"
yes_no: '{{ "Yes" if yes else "No" }}'
installation:
  submerged: Submersible, in the wet well
  in-well: Submersible, in the well
  vertical: Vertical lineshaft
  flooded: Dry, with flooded suction
  suction-lift: Dry, with suction lift
  in-line: Dry, in line
group: { pump: Pump, blower: Blower, motor: Three-phase electric motor, terms: Offer }

row:
  count: Units
  installation: Installation
  fluid: Fluid
  temperature: Temperature
  density: Density
  viscosity: Kinematic viscosity
  altitude: Altitude
  atmosphere: Atmospheric pressure
  discharge_temperature: Discharge temperature
  static_head: Static head
  npsh_available: NPSH available
  range: Flow per pump over its operating range
  starts: Starts per hour, maximum
  suction: Suction pipe
  discharge: Discharge pipe
  flow: Flow per pump
  head: Total dynamic head
  air_flow: Flow per blower, at 20 °C and 101.325 kPa
  air_pressure: Discharge pressure, gauge
  efficiency: Efficiency, minimum
  shaft_power: Brake power
  speed: Speed
  stages: Stages
  npsh_required: NPSH required, maximum
  shutoff_head: Shutoff head, maximum
  casing: Design pressure at the discharge
  sphere: Sphere passage
  inertia: Inertia with motor, minimum
  materials: Casing, impeller and shaft materials
  noise: Noise level
  rating: Rated power
  standard: Series
  voltage: Voltage
  frequency: Frequency
  motor_efficiency: Efficiency, minimum
  power_factor: Power factor
  starting: Ratio of starting to rated current, maximum
  drive: Variable frequency drive
  enclosure: Enclosure, insulation and service factor
  maker: Make and model
  price: Unit price
  delivery: Delivery time
  warranty: Warranty
  exceptions: Exceptions
