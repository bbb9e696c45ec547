# The índice de tuberías.

title: Pipe index
file: pipe-index
code: PI-01

lines:
  title: Lines
  leading: [Line number, ID, From, To, Service, Size, Class, Material, Wall]
  figures: [Length, Flow, Vel., Loss, "Working\npress.", "Design\npress.", "Test\npress.", Temp.]
  trailing: [Drawing, Result]
  notes:
    - Each row is one physical line; pump connections are repeated for every pump, including the standby. “From” and “To” follow the direction of flow.
    - The loss is friction plus fittings, before the fluid's loss factor. Pressures are gauge.
    - The result is the worst of the line's checks in the design report.
  air: Air flow is at standard conditions (20 °C and 101.325 kPa), and its velocity is the actual one. Its pressure loss is given in the design report.
  sewers: >-
    A sewer reach shows its design flow and its friction loss only. With a free surface it has no loss or pressure;
    under vacuum it has no single velocity, its wall is checked against collapse and it is leak-tested by vacuum.
  existing: An existing line shows its inside diameter; its number carries the nearest nominal size.
  remark: "Line {{ line }}: {{ text }}"
  listed:
    - The project is a line list, with no hydraulic data. Flows, pressures and water hammer are not checked.
    - The wall is checked only where the class states its design pressure. Without one, flanges are of the class stated or, failing that, Class 150.

classes:
  title: Pipe classes
  heading: Class {{ id }}
  description: >-
    Pipe of {{ material }}.
    {% if stress %}Its wall is calculated with an allowable stress of {{ stress }} ({{ rule }}).{% else %}Its allowable pressure is as stated by the manufacturer.{% endif %}
    {% if joint %}Joint quality factor of {{ joint }}. {% endif %}{% if corrosion %}Corrosion allowance of {{ corrosion }}. {% endif %}
    {%- if factor %}With water hammer it allows {{ factor }} times its working pressure. {% elif allowance %}With water hammer it allows {{ allowance }} above its working pressure. {% endif %}
    {%- if pressure %}Design pressure of {{ pressure }}.{% else %}The design pressure is each line's maximum.{% endif %}
    {% if least %}Minimum wall: {{ least }}. {% endif %}
    {%- if not restrained %}Unrestrained{{ " bell-and-spigot" if family in ["pvc", "ductile"] else "" }} joints, with thrust blocks at buried fittings
    {%- elif family in ["steel", "stainless"] %}Ends beveled for butt welding{% elif family == "hdpe" %}Butt-fused joints{% else %}Restrained joints{% endif %}; flanges at valves and pumps.
  table: [Walls and flanges by size, Lines, Size, Wall, Flange class]

walls:
  governing: Each pipe has the sheet of its line with the greatest design pressure. The design report gives the wall of every line.
  caption: Wall thickness sheets for class {{ id }}
  leading: [Quantity, Symbol]
  number: Sheet {{ number }}
  row: { lines: Lines, size: Size, schedule: Wall, flanges: Flange class, verdict: Result }
