# The análisis de precios unitarios.

title: Unit price analysis
file: unit-price-analysis
code: UP-01

text: Amounts in {{ currency }}, per unit of each item. Each row is rounded to the cent before it is added.
columns: [Code, Description, Unit, Quantity, Cost, Amount]
concept: "Item {{ code }} · Unit: {{ unit }}"
basic: "Assembly {{ code }} · Unit: {{ unit }}"
of_labour: "% labor"
direct: Direct cost
step: "{{ name }}, {{ base }}{% if left %} (the running total divided by {{ left }}){% endif %}"
price: Unit price

kind: { materials: Materials, labour: Labor, equipment: Tools and equipment }
base:
  subtotal: on the running total
  direct: on direct cost
  labour: on labor
  price: on the price
