# Each check: [title, what to do when it does not pass].

VELOCITY:
  - Maximum velocity
  - "Increase the line size."
SELF_CLEANSING:
  - Self-cleansing velocity
  - "Solids may settle: reduce the size or schedule flushing of the line."
WEAR:
  - Velocity for wear
  - "Increase the line size."
LEAST_SIZE:
  - Minimum size
  - "Increase the size so that the line does not clog."
SUCTION_SIZE:
  - Suction no smaller than discharge
  - "Increase the suction size."
TRANSITION:
  - Turbulent flow
  - "The flow is not fully turbulent, and the friction loss is uncertain."
ROUGHNESS_RANGE:
  - Validity of Colebrook-White
  - "The relative roughness is outside the range of the equation: review the roughness."
EMPIRICAL_BORE:
  - Validity of Hazen-Williams, by diameter
  - "Calculate the line with Darcy-Weisbach."
EMPIRICAL_VELOCITY:
  - Validity of Hazen-Williams, by velocity
  - "Calculate the line with Darcy-Weisbach."
SIZE_CHANGE:
  - Change of size
  - "State the fitting's other size or its coefficient; its loss was not counted."
LOSS_FACTOR:
  - Sludge loss factor
  - "Sludge loses more head than water: state its loss factor."
DESIGN_PRESSURE:
  - Design pressure
  - "The line may exceed the pressure of its class: raise that pressure or reduce the velocity."
WALL:
  - Wall thickness
  - "Use a thicker wall or a stronger material, or reduce the pressure."
CLASS_WALL:
  - Minimum schedule of the class
  - "Use at least the minimum schedule of the class."
THIN_WALL:
  - Validity of the thin-wall formula
  - "The thickness must be checked by thick-wall theory."
FLANGE_RATING:
  - Flange class
  - "The class does not withstand the design pressure: use a higher one or reduce the pressure."
DOWNSURGE:
  - Downsurge on a sudden stop
  - "A sudden stop may separate the liquid column: simulate the transient and provide the protection it calls for."
CAPACITY:
  - Pumping capacity
  - "The pumps do not handle the peak flow: increase their flow or their number."
FIRM_CAPACITY:
  - Capacity with one pump out of service
  - "Add a standby pump or increase the pump flow."
PUMP_COUNT:
  - Number of pumps
  - "Install at least one standby pump."
PUMPED_INFLOW:
  - Flow received from other stations
  - "Increase the peak inflow of the receiving station."
LEAST_RETURN:
  - Minimum return ratio
  - "Check the return flow against the process design."
GREATEST_RETURN:
  - Maximum return ratio
  - "Check the return flow against the process design."
SPEED:
  - Low-speed pump
  - "Select a slower pump that does not break up the floc."
SPHERE:
  - Sphere passage
  - "Select a non-clog pump with a larger sphere passage."
CHECK_VALVE:
  - Check valve on the discharge
  - "Add a check valve on each pump's discharge."
ISOLATING_VALVE:
  - Isolation valve on the discharge
  - "Add an isolation valve after the check valve."
HEAD:
  - Need for pumping
  - "The water arrives without pumping: review the wet well and delivery levels."
OUTLET_LEVEL:
  - Delivery elevation
  - "State the outlet's level or elevation: the pump head depends on it."
SHUTOFF_HEAD:
  - Shutoff head
  - "The pump does not reach the design head: select another."
NPSH:
  - NPSH available
  - "There is a risk of cavitation: lower the pump, raise the stop level or enlarge the suction."
SUCTION_LIFT:
  - Suction lift
  - "Lower the pump or raise the stop level."
FLOODED:
  - Flooded suction
  - "Lower the pump or raise the stop level."
MOTOR:
  - Motor power
  - "Use a larger motor or divide the flow among more pumps."
RUN_TIME_METHOD:
  - Applicability of the run-time method
  - "The pump does not exceed the minimum flow; the volume was calculated with no inflow."
CONSTANT_FLOW:
  - Constant inflow
  - "With less inflow than is pumped the wet well empties: give it an active volume."
SHARED_CYCLE:
  - Time of the shared-cycle method
  - "Reduce the cycle time."
VOLUME:
  - Active volume
  - "Increase the wet well's plan area or active depth."
PLAN:
  - Room for the pumps
  - "Enlarge the wet well in plan."
SUBMERGENCE:
  - Submergence
  - "The pump may draw air: lower the suction inlet, enlarge it or raise the stop level."
FLOOR_CLEARANCE:
  - Floor clearance of the suction inlet
  - "Lower the wet well floor."
MOUTH_VELOCITY:
  - Velocity at the suction inlet
  - "Enlarge the inlet with a bell."
APPROACH_VELOCITY:
  - Approach velocity
  - "Widen the wet well or increase the minimum water depth."
OVERFLOW:
  - Levels below the influent pipe and the ground
  - "The wet well overflows or submerges the influent pipe: enlarge it in plan or lower the stop level."
CYCLE:
  - Minimum cycle
  - "Increase the active volume or alternate the pumps."
LARGE_MOTOR_CYCLE:
  - Minimum cycle for a large motor
  - "Increase the active volume or confirm the starts with the manufacturer."
STARTS:
  - Starts per hour
  - "Increase the active volume or alternate the pumps."
OFF_TIME:
  - Off time at minimum flow
  - "The water may turn septic: reduce the active volume."
ON_TIME:
  - Run time at minimum flow
  - "Increase the active volume."
RETENTION:
  - Retention time
  - "Odors may develop: reduce the dead volume with fillets or a hopper bottom."
FLOWING:
  - Flow in the line
  - "Review the levels at its ends and the direction of its check valve."
CONTINUITY:
  - Continuity at the node
  - "The network was not solved: review the flows at the nodes."
CLOSURE:
  - Loop closure
  - "The network was not solved: review the lines of the loop."
NODE_HEAD:
  - Head at the node
  - "The water does not arrive with the head the node needs: increase the sizes, raise the source or pump."
GRAVITY:
  - Head available by gravity
  - "Increase the line size or the drop between its ends."
LEAST_PRESSURE:
  - Minimum pressure
  - "Increase the sizes or the head of the source."
GREATEST_PRESSURE:
  - Maximum pressure
  - "Divide the network into pressure zones or lower the head of the source."
SEAM:
  - Joint of plate pipe
  - "Plate pipe has a seam: state the joint efficiency in its class."
CROSSING:
  - Intersection of the pump and system curves
  - "Select another pump, speed or impeller, or give more points of the curve. The curve is not extrapolated."
TRIM:
  - Impeller trim
  - "With so large a trim the affinity laws lose accuracy: request the curve for that impeller."
LEAST_PREFERRED:
  - Preferred region, minimum flow
  - "The pump runs far to the left of its best efficiency point: select another or confirm its allowable region with the manufacturer."
MOST_PREFERRED:
  - Preferred region, maximum flow
  - "The pump runs far to the right of its best efficiency point: select another, regulate it or confirm its allowable region with the manufacturer."
MOTOR_LOAD:
  - Motor load over the envelope
  - "Select a larger motor."
QUOTE:
  - Compliant quotes
  - "No quote complies: request others with the data in this report."
PHYSICAL_MODEL:
  - Flow without a physical model
  - "At this flow, the intake must be tested in a physical model."
LEAST_BELL_VELOCITY:
  - Minimum velocity at the bell
  - "Select a smaller bell."
MOST_BELL_VELOCITY:
  - Maximum velocity at the bell
  - "Select a larger bell."
BAY_VELOCITY:
  - Velocity in the bay
  - "Widen the bays or lower the floor."
TRENCH_SECTION:
  - Cross section above the trench
  - "Widen the wet well or lower the trench."
INLET_VELOCITY:
  - Influent velocity
  - "Increase the size of the influent pipe."
PEAK_LEVEL:
  - Highest level of the day
  - "The duty pumps do not handle the inflow pattern: increase their flow or the volume."
DAILY_STARTS:
  - Starts in the worst hour
  - "Increase the active volume or alternate the pumps."
HOT:
  - Air temperature
  - "Cool the air or reduce the pressure: the pipe tables do not reach that temperature."
ECONOMIC_SIZE:
  - Economic size
  - "Another size has a lower annual cost."
PHYSICAL_MODEL_OF_STATION:
  - Station flow without a physical model
  - "At this flow, the intake must be tested in a physical model."
PRESSURE_RATING:
  - Allowable pressure of the pipe
  - "Use a stronger class, or reduce the pressure or the water hammer."
SURGE_RATING:
  - Allowable pressure with surge
  - "Use a stronger class, or protect the line against water hammer."
COLLAPSE:
  - Collapse under vacuum
  - "Use a thicker wall, or protect the line against downsurge."
MATERIAL_TEMPERATURE:
  - Material temperature
  - "The material has no allowable pressure at that temperature: use another."
DIMENSIONS:
  - Pipe dimensions
  - "Confirm the thickness against the manufacturer's catalog, and state its table in the class."
USUAL_FLANGE_RATING:
  - Class of iron or stainless flanges
  - "The class does not withstand the design pressure: use a higher one or reduce the pressure."
PROFILE_HEAD:
  - Hydraulic grade line above the profile
  - "The water does not clear a high point: increase the size or the head, throttle the outlet or lower the alignment."
COVER:
  - Cover over the pipe
  - "Deepen the trench or protect the pipe at that point."
HAND_VAPOUR:
  - Downsurge by hand calculation
  - "The column may separate, and the formulas no longer hold: simulate the transient and provide protection."
VAPOUR:
  - Column separation
  - "The pressure falls to vapor pressure: specify an air chamber or, at a point higher than the delivery, take credit for the air valves."
SURGE_VACUUM:
  - Transient vacuum
  - "Such a vacuum may draw groundwater in through the joints: protect the line with an air chamber, or with a larger one."
VESSEL_VOLUME:
  - Air chamber volume
  - "The chamber would empty into the line: increase its volume or reduce its air."
PROTECTION:
  - Water hammer protection
  - "The device is not shown to protect the line: review the profile, the pipe class and the location of the device."
VESSEL_PRESSURE:
  - Pressure the chamber must limit
  - "Enlarge the air chamber or throttle its inflow further."
RELIEF_SETTING:
  - Relief valve setting
  - "The valve would open in normal operation: raise its set pressure."
GRID:
  - Convergence of the simulation
  - "The result depends on the grid: increase the number of reaches in the simulation."
BLOCK:
  - Thrust block proportions
  - "The thrust block is too wide: restrain the joints, lay the pipe deeper or design an anchor."
TRANSFORMER:
  - Transformer capacity
  - "Use a larger transformer."
GENERATOR:
  - Standby generator capacity
  - "Use a larger generator, or a starter that draws less current."
REPLACEMENT:
  - Equipment replacement
  - "Price the equipment to be replaced, or remove its replacement."
SHORTCUT:
  - Shortcut from another report
  - "It serves to reproduce an old report. Remove the shortcut before using this calculation for construction."
CHANNEL_CAPACITY:
  - Full-pipe capacity
  - "Increase the size or the slope."
SEWER_SCOUR:
  - Scouring velocity
  - "Reduce the size, increase the slope or provide for flushing."
SEWER_SLOW:
  - Minimum velocity in the reach
  - "Provide for periodic flushing of the reach."
SEWER_FAST:
  - Recommended maximum velocity
  - "Reduce the slope or increase the size."
SEWER_SLOPE:
  - Minimum slope
  - "Increase the slope or provide for flushing."
SEWER_DEPTH:
  - Sewer depth
  - "Compare with a lift station or an alternative system."
SEWER_COVER:
  - Sewer cover
  - "Lower the invert or protect the pipe."
TANK_OUTLET:
  - Hydraulic grade line below the tank outlets
  - "Increase the size, deepen the sewer or give that lot a pump."
UNDER_GROUND:
  - Hydraulic grade line below ground
  - "Increase the size or deepen the sewer downstream."
HOUSE_PUMP_HEAD:
  - Household pump head
  - "Increase the sizes, use a higher-head pump or add a lift station."
SEWER_RETENTION:
  - Retention in the pressure sewer
  - "Provide odor and corrosion control at the outlet."
SEPTIC_RANGE:
  - Range of the septic tank method
  - "Design that tank by another method."
VACUUM_FLOW:
  - Recommended flow of the vacuum line
  - "Increase the size."
VACUUM_GREATEST_FLOW:
  - Maximum flow of the vacuum line
  - "Increase the size or divide the network into several lines."
VACUUM_RUN:
  - Length of the vacuum line in its size
  - "Increase the size."
PIT_FLOW:
  - Valve pit flow
  - "Divide the load among more pits or add a buffer tank."
LIFT_SPACING:
  - Lift spacing
  - "The ground rises too steeply: change the alignment or the system."
LIFT_SERIES:
  - Lifts in series
  - "The ground rises too steeply: change the alignment or the system."
LIFT_APPROACH:
  - Run before a series of lifts
  - "Leave a falling run before the first lift."
LIFT_TO_BRANCH:
  - Distance from lift to branch
  - "Move the lift or the branch connection."
STATIC_LOSS:
  - Static loss to the station
  - "Move the station closer or lower, or use a pressure sewer."
VACUUM_FRICTION:
  - Friction loss to the station
  - "Increase the sizes or divide the network."
VACUUM_LOSS:
  - Total loss to the station
  - "Confirm with the manufacturer the vacuum left at the last valve."
VACUUM_NEEDED:
  - Vacuum required
  - "No vacuum pump can move the water: use a pressure sewer."
VACUUM_POSSIBLE:
  - Vacuum possible at the site's altitude
  - "Reduce the operating vacuum and the loss limits."
CONNECTIONS:
  - Connections per vacuum station
  - "With so few connections, another system usually costs less."
DISCHARGE_FLOW:
  - Discharge pump flow
  - "Increase the pump flow."
VACUUM_CAPACITY:
  - Vacuum pump capacity
  - "Use larger vacuum pumps."
PUMP_DOWN_LONG:
  - Maximum pump-down time
  - "Use larger vacuum pumps."
PUMP_DOWN_SHORT:
  - Minimum pump-down time
  - "The vacuum pumps will start too often: enlarge the tank."
TECHNOLOGY:
  - System suited to the site
  - "Justify the selected system with a benefit-cost study."
RATIONAL_RANGE:
  - Range of the rational method
  - "Calculate the flow with a hydrograph."
SOURCES:
  - Yield of the sources
  - "Add sources or recover more water."
WELL_YIELD:
  - Well withdrawal
  - "Use a pump of lower flow."
ANCILLARY:
  - Consumption adopted for general services
  - "Adopt at least the calculated consumption."
AUTONOMY:
  - Tank reserve time
  - "Increase the volume."
HARDNESS:
  - Water hardness
  - "Soften the water, or schedule descaling."
BALANCE:
  - Water stability
  - "With a positive index the water forms scale, and with a negative one it corrodes: treat it or select materials that withstand it."
DAILY_HOURS:
  - Pumping hours per day
  - "The pumps cannot deliver the daily volume: increase their flow."
KEPT_FLOW:
  - Flow of the existing pump
  - "Replace the pump."
LIFTS_STATED:
  - Depth left by the stated lifts
  - "The lifts do not recover the fall of the line. State more, or let the calculation place them."
PIT_DWELLINGS:
  - Connections per valve pit
  - "State more pits on the reach."
