# The números generadores.

title: Quantity take-off
file: quantity-take-off
code: QT-01

text: >-
  Each row multiplies its dimensions by the number of times it occurs: once per installed pump, for pump connections. A minus sign is a deduction.
  Figures carry the decimals needed to check each result; the design report derives the dimensions.
columns: [Location, Segment or element, Dimensions or pieces, Times, Result]
sum: Sum
quantity: "Quantity of {{ code }}, in {{ unit }}"
stated: "Quantity stated at {{ place }}"
stretch: "From {{ from }} to {{ to }}"
beside: "For {{ name }}"
node: "At node {{ node }}"
of_part: '{{ name or "" }}{{ "" if not is_dry_pit else " (dry well)" if name else "Dry well" }}'

# The parts of a quantity's formula, in their order.
part:
  concrete: [Walls, Base and top slabs]
  formwork: [Inside face of walls, Outside face and edges, Top slab]
  trench_backfill: [Excavation, Less bedding, Less pipe]
