# The lista de materiales.

title: Bill of materials
file: bill-of-materials
code: BM-01

sumps: Wet well civil works
lengths: '{{ count }} {{ "length" if count == "1" else "lengths" }} of {{ each }}'
buy:
  title: Materials to purchase
  tab: Purchase
  text: The net quantity is that of the bill of quantities. The purchase quantity adds waste, and is rounded to whole pieces and lengths.
  caption: Materials by size and class
  columns: [Description, Unit, Net, Waste, Purchase, Supplied as]
places:
  title: Materials by line
  tab: By line
  place: Line or station
  caption: Net quantities for each line and station
  columns: [Description, Unit, Quantity]

# What a thing is called in an order. These take the same values as the catalogue's concepts.
item:
  pipe: Pipe, {{ material }}, {{ size }}, {{ wall }}, pipe class {{ class }}
  fitting: >-
    {{ name }}{{ ", " ~ own.angle if own else "" }}, {{ "carbon steel" if family == "steel" else material }}, {{ size }}{{ " × " ~ small_size if small_size else "" }}, {{ wall }}, pipe class {{ class }}
  flange: '{{ "Flange" if welded else "Flange adapter" }}, {{ metal }}, {{ size }}, Class {{ rating }}, for pipe class {{ class }}'
  gasket: Flange gasket, {{ size }}, Class {{ rating }}
  bolts: >-
    Set of {% if studs %}{{ studs.count }} studs, {{ studs.diameter }}"{% if welded %} × {{ studs.length }} mm{% endif %},{% else %}studs{% endif %} with nuts, for {{ size }} Class {{ rating }} flange, pipe class {{ class }}
  valve: "{{ name }}, flanged, {{ metal }}, {{ size }}, Class {{ rating }}, for pipe class {{ class }}"
  backfill: '{{ "Trench" if in_trench else "Wet well" }} backfill'
  thrust-block: Concrete for thrust blocks
  blinding: Lean concrete mud slab, {{ blinding }}
  pump: >-
    Pump {{ pump.tags }}{% if pump.head %}, {{ pump.flow }} at {{ pump.head }}{% endif %}{% if pump.motor %}, with {{ pump.motor }} motor{% endif %}
  blower: Blower {{ blower.tags }}, {{ blower.flow }} at {{ blower.pressure }}
  valve-operator: Valve operator for line {{ own.line }}, closing in {{ own.time }}
  relief-valve: Relief valve, {{ size }}, set at {{ own.setting }}, at {{ own.node }}
  air-vessel: Air chamber, {{ own.volume }}, for {{ own.pressure }}, at {{ own.node }}
  transformer: Transformer, {{ own.rating }} at {{ own.voltage }}, for {{ own.id }}
  generator: Standby generator, {{ own.rating }} at {{ own.voltage }}, for {{ own.id }}
  other: >-
    {{ name }}{{ " for sewage" if own else "" }}{{ ", " ~ size if size else "" }}{{ ", Class " ~ rating if rating else "" }}{{ ", for pipe class " ~ class if class else "" }}
  connection: Service connection
  manhole: Manhole, up to {{ own.usual_depth }}
  manhole-depth: Extra manhole depth
  clean-out: 'Cleanout{{ ", for " ~ size ~ " line" if size else "" }}'
  septic-tank: Septic tank, {{ own.volume }}
  grinder-pump: Grinder pump, {{ own.flow }}, with basin
  effluent-pump: Effluent pump, {{ own.flow }}
  valve-pit: Valve pit
  vacuum-valve: Vacuum valve, 75 mm, with controller
  lift: 'Vacuum line lift{{ ", " ~ size if size else "" }}'
  division-valve: 'Vacuum division valve{{ ", " ~ size if size else "" }}'
  vacuum-tank: Collection tank, {{ own.pumps.tank }}
  vacuum-pump: Vacuum pump {{ own.pumps.tags }}, {{ own.pumps.flow }}
  tank: Tank {{ own.id }}, {{ own.volume }}
  softener: Softener for {{ own.flow }}
