# The calculation as a workbook.

title: Design report with formulas
guide:
  - The yellow cells on the Inputs sheet can be changed. The formulas are those of the design report and work in SI units.
  - Sizes and schedules stay as selected; the Checks sheet shows whether they still pass.
  - What the workbook cannot repeat, such as a simulation or the estimate, reads “Recalculate” as soon as an input changes.
  - Changes do not go back to the project. To adopt them, make them there and generate the documents again.
count:
  changed: Inputs changed
  misused: Changed inputs this workbook does not follow
  stale: Values to recalculate with carcamo
  failed: Failed checks
stale: Recalculate
changed: Changed
not_here: Do not change here
misused: An input that this workbook does not follow was changed. The results are not valid.
some_stale: The values that read “Recalculate” no longer match the inputs.

summary:
  name: Summary
  columns: [Result, Element, Value, Unit, Status, Original value]
data:
  name: Inputs
  title: Inputs and assumptions
  columns: [Input, Symbol, Value, Unit, Status, Original value, Origin, ID]
steps:
  name: Calculation
  title: Calculation, step by step
  columns: [Quantity, Symbol, Value, Unit, Status, Type, Formula, Residual or check, Source, ID]
checks:
  name: Checks
  title: Checks
  columns: [Check, Element, Value, "", Limit, Unit, Result, Status, Original result, Source, ID]
iterations:
  name: Iterations
  title: Iterations, one per column
  columns: [ID, Unit, Initial]
parts:
  name: Parts
  title: Parts of very long formulas

choice: Selection
role:
  repeat: Input
  formula: Formula
  iterated: Iterated
  table: From table
  frozen: From program
kind:
  site: Site
  fluid: Fluid
  class: Pipe class
  limit: Criteria
  validity: Ranges of validity
  station: Station
  line: Line
  node: Node
  blower: Blowers
  economics: Costs
  estimating: Estimating
  flow: Design flow
  sewer: Sewer
  water_supply: Water supply
