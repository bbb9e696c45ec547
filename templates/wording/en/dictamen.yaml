# The dictamen on the figures of someone else's report.

title: Audit report
file: audit-report
code: AR-01

verdict: >-
  {% if slips %}Of {{ all }} {{ "figure" if all == 1 else "figures" }} reviewed: with a discrepancy of their own, {{ slips }};
  only inheriting one, {{ inherited }}; correct, {{ sound }}.
  {%- else %}{{ "The figure reviewed agrees" if all == 1 else "The " ~ all ~ " figures reviewed agree" }} with the calculation.{% endif %}
method:
  title: Scope and method
  text: >-
    The calculation was repeated from the project's inputs and compared with each figure of the document under review, in that figure's units.
    A figure agrees if the calculated value, rounded the same way, reproduces it; the margin is half a unit of its last digit,
    plus any tolerance set by the reviewer. This audit is limited to these figures, and does not judge whether the inputs match the works.
  chain: >-
    Each figure that does not agree was calculated again from the document's own earlier figures. If that reproduces it,
    it inherits their discrepancy, or only their rounding. If not, the discrepancy arises at that figure, or at an earlier step that was not
    included in the review.
figures:
  title: Figures reviewed
  caption: The document's figures against the calculation
  columns: ["No.", Quantity, Document, Margin, Calculated, Difference, Finding]
what: "{{ title }} ({{ id }}){% if reference %}. {{ reference }}{% endif %}"
standing:
  slip: Differs
  inherited: "Inherited{% if causes | length <= 3 %} from {{ causes | join(', ') }}{% endif %}"
  carried: Rounding
  agrees: Agrees
slips:
  title: Discrepancies
  heading: "Entry {{ number }}: {{ title }} ({{ id }})"
  text: >-
    The document gives {{ theirs }} and the calculation gives {{ ours }}{% if origin %} ({{ origin }}){% endif %}.
    {%- if excess %} The difference is {{ excess }}.{% endif %}
    {%- if truncated %} The figure may be truncated rather than rounded.{% endif %}
    {%- if follows %} The earlier discrepancies ({{ causes }}) are not enough to explain it: the document's own figures would give {{ follows }}.{% endif %}
    {%- if heirs %} Figures affected: {{ heirs }}.{% endif %}
design:
  title: Design checks
  text: >-
    {% if any %}These are the checks the design fails, and those whose result changes with the document's figures. Where the document gives another value,
    the result with that value is also shown.
    {%- else %}With the calculated values, the design fails no check.{% endif %}
  caption: Checks with the calculated values
  columns: [Check, Element, Value, Limit, Result, Per the document]
conclusion:
  title: Conclusion
  text: >-
    {% if slips %}The document must correct or justify {{ "the figure that differs" if slips == 1 else "the " ~ slips ~ " figures that differ" }}
    {%- if inherited %}; that also corrects what is inherited from {{ "it" if slips == 1 else "them" }}{% endif %}.
    {%- else %}The project's inputs reproduce the figures reviewed.{% endif %}
    {%- if failed %} Apart from its figures, the design fails {{ failed }} {{ "check" if failed == 1 else "checks" }}.{% endif %}
    This audit report was produced from the following files.
