# The lista de materiales.

title: Lista de materiales
file: lista-de-materiales
code: LM-01

sumps: Obra civil de los cárcamos
lengths: '{{ count }} {{ "tramo" if count == "1" else "tramos" }} de {{ each }}'
buy:
  title: Materiales por comprar
  tab: Compra
  text: La cantidad neta es la del catálogo. La compra le suma el desperdicio, y se redondea a piezas y tramos enteros.
  caption: Materiales por diámetro y clase
  columns: [Descripción, Unidad, Neto, Desperdicio, Compra, Presentación]
places:
  title: Materiales por línea
  tab: Por línea
  place: Línea o estación
  caption: Cantidades netas de cada línea y estación
  columns: [Descripción, Unidad, Cantidad]

# What a thing is called in an order. These take the same values as the catalogue's concepts.
item:
  pipe: Tubería de {{ material }}, {{ size }}, {{ wall }}, clase {{ class }}
  fitting: >-
    {{ name }}{{ " de " ~ own.angle if own else "" }} de {{ "acero al carbono" if family == "steel" else material }}, {{ size }}{{ " × " ~ small_size if small_size else "" }}, {{ wall }}, clase {{ class }}
  flange: '{{ "Brida" if welded else "Extremidad con brida" }} de {{ metal }}, {{ size }}, clase {{ rating }}, para tubería {{ class }}'
  gasket: Empaque para brida de {{ size }}, clase {{ rating }}
  bolts: >-
    Juego de {% if studs %}{{ studs.count }} espárragos de {{ studs.diameter }}"{% if welded %} × {{ studs.length }} mm{% endif %}{% else %}espárragos{% endif %} con tuercas, para brida de {{ size }}, clase {{ rating }}, de tubería {{ class }}
  valve: "{{ name }} bridada, de {{ metal }}, {{ size }}, clase {{ rating }}, para tubería {{ class }}"
  backfill: Relleno {{ "de zanja" if in_trench else "del cárcamo" }}
  thrust-block: Concreto para atraques
  blinding: Plantilla de concreto pobre de {{ blinding }}
  pump: >-
    Bomba {{ pump.tags }}{% if pump.head %}, de {{ pump.flow }} contra {{ pump.head }}{% endif %}{% if pump.motor %}, con motor de {{ pump.motor }}{% endif %}
  blower: Soplador {{ blower.tags }}, de {{ blower.flow }} contra {{ blower.pressure }}
  valve-operator: Operador de válvula para la línea {{ own.line }}, con cierre de {{ own.time }}
  relief-valve: Válvula de alivio de {{ size }}, ajustada a {{ own.setting }}, en {{ own.node }}
  air-vessel: Cámara de aire de {{ own.volume }}, para {{ own.pressure }}, en {{ own.node }}
  transformer: Transformador de {{ own.rating }} a {{ own.voltage }}, para {{ own.id }}
  generator: Planta de emergencia de {{ own.rating }} a {{ own.voltage }}, para {{ own.id }}
  other: >-
    {{ name }}{{ " para aguas residuales" if own else "" }}{{ ", " ~ size if size else "" }}{{ ", clase " ~ rating if rating else "" }}{{ ", para tubería " ~ class if class else "" }}
  connection: "Descarga domiciliaria"
  manhole: "Pozo de visita, de hasta {{ own.usual_depth }}"
  manhole-depth: "Incremento en la profundidad de pozo de visita"
  clean-out: "Registro de limpieza{{ \", para línea de \" ~ size if size else \"\" }}"
  septic-tank: "Tanque séptico de {{ own.volume }}"
  grinder-pump: "Bomba demoledora de {{ own.flow }}, con su cárcamo"
  effluent-pump: "Bomba para efluente de {{ own.flow }}"
  valve-pit: "Cámara colectora"
  vacuum-valve: "Válvula de vacío de 75 mm, con su controlador"
  lift: "Escalón de línea de vacío{{ \", \" ~ size if size else \"\" }}"
  division-valve: "Válvula de seccionamiento para vacío{{ \", \" ~ size if size else \"\" }}"
  vacuum-tank: "Tanque de recolección de {{ own.pumps.tank }}"
  vacuum-pump: "Bomba de vacío {{ own.pumps.tags }}, de {{ own.pumps.flow }}"
  tank: "Tanque {{ own.id }}, de {{ own.volume }}"
  softener: "Suavizador para {{ own.flow }}"
