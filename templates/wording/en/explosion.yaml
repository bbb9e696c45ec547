# The explosión de insumos.

title: Resource breakdown
file: resource-breakdown
code: RB-01

whole: Items not broken down
inputs:
  title: Resources
  text: >-
    Each resource totals what every item takes of it, with assemblies and crews broken down.
    An item with no unit price analysis appears under its own code, for the share of its direct cost that falls in each group.
  caption: Resources at direct cost, in {{ currency }}
  columns: [Code, Description, Unit, Quantity, Cost, Amount, "%"]
  total: Total, {{ name }}
balance:
  title: Reconciliation with the bill of quantities
  text: The direct cost is the sum of each quantity times its unit direct cost. The adjustment comes from rounding the rows of each analysis to the cent.
  caption: From resources to subtotal, in {{ currency }}
  columns: [Group, Amount]
  rounding: Rounding adjustment
  markup: Markups on direct cost
  subtotal: Bill of quantities subtotal
