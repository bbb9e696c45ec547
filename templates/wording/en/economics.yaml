# The economic study. Its investment and yearly cost are worded as in the memoria.

title: Economic study
file: economic-study
code: ES-01

summary:
  title: Summary
  text: >-
    Amounts are before tax, at prices as of the project date.
    {% if not is_whole %}The life-cycle cost requires the complete annual cost; the annual cost chapter states what is missing.{% endif %}
  columns: [Result, Value]
replacing: "Replacement: {{ name }}"
breakdown:
  caption: Breakdown of the annual cost, in {{ currency }}
  columns: [Component, Amount, "%"]
life:
  title: Life-cycle cost
  text: >-
    The capital cost is paid at the start, and each other cost at the end of its year. The factor for year n is ((1 + p) / (1 + i)) to the power n, to six decimals.
    Depreciation is not added, because the capital cost is already counted.
  caption: Costs by year, in {{ currency }}
  columns: [Year, At today's prices, Factor, Present value]
figure: Cumulative present value of costs, before salvage.
key: { investment: Capital cost, electricity: With electricity, all: With all costs }
volume:
  title: Cost per cubic meter
  text: >-
    {% if is_known %}The equivalent annual cost, at today's prices, is spread over one year's volume. If the project does not state it, it is the volume pumped in the running hours;
    water that passes from one wet well to another is counted at each.{% else %}Not calculated, because nothing is pumped and the project does not state its annual volume.{% endif %}
saving:
  title: Savings over the current system
  text: >-
    Operating costs are compared, without depreciation or interest.{% if not pays %} The project saves nothing, so its capital cost is not recovered this way.{% endif %}
