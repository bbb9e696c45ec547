# The catálogo de conceptos.

title: Catálogo de conceptos
file: catalogo-de-conceptos
code: CC-01

incomplete: >-
  {% if unpriced == all %}Ningún concepto tiene precio, por lo que no hay importe total.
  {% else %}Presupuesto incompleto: {{ unpriced }} de {{ all }} conceptos no {{ "tiene" if unpriced == 1 else "tienen" }} precio, y los totales no {{ "lo" if unpriced == 1 else "los" }} incluyen.{% endif %}
illustrative: Los precios son ilustrativos. No provienen de una cotización y deben sustituirse antes de licitar.
existing: >-
  No se incluye lo que el proyecto da por existente:
  {% if lines %}las líneas que solo indican su diámetro interior ({{ lines }}){{ " y " if pumps else "" }}{% endif %}{% if pumps %}las bombas de {{ pumps }}{% endif %}.
unpriced: SIN PRECIO
piece: pza
set: juego

concepts:
  title: Conceptos de obra
  caption: Cantidades y precios unitarios, en {{ currency }}
  columns: [Clave, Concepto, Unidad, Cantidad, "P.U. con\nnúmero", P.U. con letra, Importe]
  total: Total de la partida {{ code }}{% if not complete %} (incompleto){% endif %}

summary:
  title: Resumen por partidas
  caption: Importes por partida, en {{ currency }}
  columns: [Partida, Descripción, Importe]
  subtotal: Subtotal{% if not complete %} (incompleto){% endif %}
  tax_name: IVA
  tax: >-
    {{ name }} {% if rate %}({{ rate }}{% if step %} sobre {{ step }}{{ ", " ~ taxed if taxed else "" }}{% endif %}){% else %}(sin tasa indicada){% endif %}
  total: Total{% if not complete %} (incompleto){% endif %}
  in_words: "Importe total{% if not complete %} de los conceptos con precio{% endif %}, con letra: {{ words }}"

notes:
  title: Notas
  markup: >-
    {% if steps %}Los precios unitarios suman al costo directo, en este orden y redondeando cada paso al centavo:
    {% for step in steps %}{{ step.name }}, {{ step.rate }}{{ "" if step.is_usual else " " ~ step.base }}{{ "." if loop.last else "; " }}{% endfor %}
    {% else %}Los precios unitarios son los de la lista de precios, sin indirectos, financiamiento, utilidad ni cargos adicionales.{% endif %}
  amounts: Cada importe es el producto de la cantidad y el precio unitario impresos. Las cantidades son netas, sin desperdicio ni abundamiento.
  sump: Los espesores y el acero de refuerzo del cárcamo son supuestos para estimar cantidades; no constituyen un diseño estructural.
  listed: Las cantidades provienen de una lista de líneas, sin revisión hidráulica.
  outside: >-
    {{ "Salvo lo enlistado, no" if extras else "No" }} se incluyen caseta{{ "" if dry_pit else " ni cámara seca" }}, ademe, bombeo de achique, acarreos, {% if air %}difusores, {% endif %}acometida, tableros, cableado ni control,
    ni {{ "otras piezas especiales, dispositivos o equipos" if extras else "piezas especiales, dispositivos o equipos distintos de los enlistados" }}.

workbook:
  tabs: [Catálogo, Resumen, Precios]
  incomplete: Hay conceptos sin precio, y los totales no los incluyen.
  taxed: "Base gravable: {{ step }}"
  rates: Porcentajes
  first: [Clave, Concepto, Materiales, Mano de obra, Equipo, Costo directo]
  last: [Precio unitario, Importe gravable]

bc3:
  root: OBRA

# The columns must be names that a price list is read by.
price_list:
  tab: Precios
  columns: [Concepto, Diámetro, Clase, Cédula, Clase de brida, Etiqueta, Unidad, Materiales, Mano de obra, Equipo, Notas]

# [one, many, what follows the centavos]
currency:
  MXN: [PESO, PESOS, M.N.]
  USD: [DÓLAR, DÓLARES, USD]
  EUR: [EURO, EUROS, ""]
  ARS: [PESO, PESOS, ARS]
  BOB: [BOLIVIANO, BOLIVIANOS, ""]
  CLP: [PESO, PESOS, CLP]
  COP: [PESO, PESOS, COP]
  CRC: [COLÓN, COLONES, ""]
  DOP: [PESO, PESOS, DOP]
  GTQ: [QUETZAL, QUETZALES, ""]
  PEN: [SOL, SOLES, ""]
  UYU: [PESO, PESOS, UYU]

part:
  sump: Obra civil del cárcamo {{ station }}
  trenches: Terracerías de las líneas
  pipe: Tubería
  fittings: Piezas especiales
  valves: Válvulas
  equipment: Equipo de bombeo
  blowers: Sopladores
  anchors: "Atraques y soportes"
  protection: "Protección contra el golpe de ariete"
  electrical: "Equipo eléctrico"
  testing: "Pruebas"
  other: "Otros conceptos"
  sewers: "Estructuras y equipo del alcantarillado"
  water-supply: "Almacenamiento y tratamiento"

name:
  excavation: excavación
  blinding: plantilla
  rebar: acero de refuerzo
  formwork: cimbra
  concrete: concreto
  trench: excavación de zanja
  bedding: cama de arena
  backfill: relleno
  pipe: tubería
  elbow-90: codo de 90°
  elbow-90-short: codo de 90° de radio corto
  elbow-90-long: codo de 90° de radio largo
  elbow-45: codo de 45°
  tee: te
  reducer: reducción
  increaser: ampliación
  flange: brida
  gate-valve: válvula de compuerta
  globe-valve: válvula de globo
  butterfly-valve: válvula de mariposa
  plug-valve: válvula macho
  ball-valve: válvula de bola
  check-valve: válvula de retención (check)
  foot-valve: válvula de pie con coladera
  pump: bomba
  blower: soplador
  thrust-block: "atraque"
  support: "soporte"
  elbow-22.5: "codo de 22.5°"
  elbow-11.25: "codo de 11.25°"
  bend: "codo"
  cap: "tapón"
  air-valve: "válvula de aire"
  drain: "desagüe"
  valve-operator: "operador de válvula"
  relief-valve: "válvula de alivio"
  air-vessel: "cámara de aire"
  transformer: "transformador"
  generator: "planta de emergencia"
  flexible-joint: "junta flexible"
  gasket: "empaque"
  bolts: "tornillería"
  testing: "prueba de presión"
  connection: "descarga domiciliaria"
  manhole: "pozo de visita"
  manhole-depth: "incremento de pozo de visita"
  clean-out: "registro de limpieza"
  septic-tank: "tanque séptico"
  grinder-pump: "bomba demoledora"
  effluent-pump: "bomba para efluente"
  valve-pit: "cámara colectora"
  vacuum-valve: "válvula de vacío"
  lift: "escalón"
  division-valve: "válvula de seccionamiento de vacío"
  vacuum-tank: "tanque de recolección"
  vacuum-pump: "bomba de vacío"
  tank: "tanque"
  softener: "suavizador"

metal:
  carbon: acero al carbono
  stainless: acero inoxidable
  low-carbon-stainless: acero inoxidable de bajo carbono
  ductile: hierro dúctil

joining: >-
  {% if not restrained %}junteo con empaque{% elif family in ["steel", "stainless"] %}biselado, soldadura{% elif family == "hdpe" %}termofusión{% else %}junteo acerrojado{% endif %}

concept:
  excavation: >-
    Excavación a máquina para el cárcamo, medida en banco.
    Incluye: afine de paredes y fondo, acamellonado del material, mano de obra, herramienta y equipo.
  blinding: >-
    Plantilla de concreto pobre de {{ blinding }} de espesor bajo la losa de fondo.
    Incluye: materiales, colado, nivelación, mano de obra y herramienta.
  rebar: >-
    Suministro, habilitado y armado de acero de refuerzo en muros y losas, según el proyecto estructural.
    Incluye: traslapes, ganchos, silletas, alambre, desperdicios, mano de obra y herramienta.
  formwork: >-
    Cimbra en muros y losas, medida por superficie de contacto.
    Incluye: materiales, desmoldante, obra falsa, descimbrado, mano de obra y herramienta.
  concrete: >-
    Suministro y colado de concreto en muros y losas, con la resistencia del proyecto estructural.
    Incluye: impermeabilizante integral, vibrado, curado, muestreo, mano de obra, herramienta y equipo.
  trench: >-
    Excavación a máquina de zanja para tubería, medida en banco.
    Incluye: afine de paredes y fondo, acamellonado del material, mano de obra, herramienta y equipo.
  bedding: >-
    Cama de arena de {{ bedding }} de espesor en el fondo de la zanja.
    Incluye: suministro, acarreo, tendido, apisonado, mano de obra y herramienta.
  backfill: >-
    Relleno compactado {{ "de zanja" if in_trench else "alrededor del cárcamo" }} con material producto de la excavación.
    Incluye: selección del material, agua, compactación en capas, mano de obra, herramienta y equipo.
  pipe: >-
    Suministro e instalación de tubería {{ "enterrada" if buried else "expuesta" }} de {{ material }}, de {{ size }}{% if dn %} ({{ dn }} mm){% endif %} de diámetro, {{ wall }}, clase {{ class }}.
    Incluye: maniobras, cortes, {{ joining }}, {% if family == "steel" %}{{ "recubrimiento anticorrosivo" if buried else "pintura" }}, {% endif %}{{ "prueba hidrostática, " if with_testing else "" }}mano de obra, herramienta y equipo.
  fitting: >-
    Suministro e instalación de {{ name }}{{ " de " ~ own.angle if own else "" }} de {{ "acero al carbono" if family == "steel" else material }}{{ " para soldar" if welded else "" }}, de {{ size }}{% if small_size %} × {{ small_size }}{% elif dn %} ({{ dn }} mm){% endif %} de diámetro, {{ wall }}, clase {{ class }}.
    Incluye: alineación, {{ joining }}, {{ "recubrimiento, " if family == "steel" else "" }}mano de obra, herramienta y equipo.
  flange: >-
    Suministro e instalación de {{ "brida" if welded else "extremidad con brida" }} de {{ metal }}{{ " para soldar" if welded else "" }}, de {{ size }}{% if dn %} ({{ dn }} mm){% endif %} de diámetro,
    {% if welded %}{{ "fabricada de placa," if plate else "ASME B16.47" if large else "ASME B16.5" }} {% endif %}clase {{ rating }}, para tubería {{ class }}.
    Incluye: {{ "empaque, espárragos y tuercas, " if with_bolting else "" }}{{ joining }}, mano de obra, herramienta y equipo.
  valve: >-
    Suministro e instalación de {{ name }}, bridada, con cuerpo de {{ metal }}, de {{ size }}{% if dn %} ({{ dn }} mm){% endif %} de diámetro, clase {{ rating }}, para tubería {{ class }}.
    Incluye: maniobras, prueba de hermeticidad, mano de obra, herramienta y equipo.
  pump: >-
    Suministro e instalación de bomba centrífuga {{ "inatascable " if pump.solids else "" }}{{ "sumergible de pozo profundo" if pump.installation == "in-well" else "sumergible" if pump.installation == "submerged" else "vertical de columna" if pump.installation == "vertical" else "de instalación en seco" }} para {{ pump.fluid }} ({{ pump.tags }}),
    {% if pump.head %}de {{ pump.flow }} contra {{ pump.head }} de carga dinámica total{% else %}con gasto y carga por definir{% endif %}{% if pump.speed %}, a {{ pump.speed }}{% endif %}{% if pump.efficiency %}, con eficiencia mínima de {{ pump.efficiency }}{% endif %};
    {% if pump.npsh %}NPSH disponible de {{ pump.npsh }}; {% endif %}motor eléctrico {{ "de " ~ pump.motor if pump.motor else "por definir" }}{{ ", con variador de frecuencia" if pump.drive else "" }}.
    Incluye: {{ "cable sumergible, empates, maniobras de bajada" if pump.installation == "in-well" else "codo de descarga, guías y cadena de izaje" if pump.installation == "submerged" else "columna, flecha y cabezal de descarga" if pump.installation == "vertical" else "base, cople y alineación" }}, anclaje, pruebas, puesta en marcha, mano de obra y herramienta.
  blower: >-
    Suministro e instalación de soplador de aire ({{ blower.tags }}), de {{ blower.flow }} en condiciones estándar contra {{ blower.pressure }} manométricos,
    en un sitio con presión atmosférica de {{ blower.atmosphere }}, con eficiencia mínima de {{ blower.efficiency }}; motor eléctrico {{ "de " ~ blower.motor if blower.motor else "por definir" }}.
    Incluye: filtro, silenciador, válvula de alivio, base, anclaje, pruebas, puesta en marcha, mano de obra y herramienta.
  thrust-block: >-
    Atraque de concreto simple colado contra terreno natural, con las dimensiones de la memoria de cálculo.
    Incluye: excavación adicional, cimbra lateral, protección de la pieza, colado, curado, mano de obra y herramienta.
  support: >-
    Suministro e instalación de soporte para tubería expuesta de {{ size }}{% if dn %} ({{ dn }} mm){% endif %} de diámetro.
    Incluye: silleta o ménsula, abrazadera, anclas, recubrimiento, mano de obra y herramienta.
  air-valve: >-
    Suministro e instalación de válvula combinada de admisión, expulsión y eliminación de aire{{ " para aguas residuales" if own else "" }}{% if size %}, de {{ size }} de diámetro, clase {{ rating }}, para tubería {{ class }}{% endif %}.
    Incluye: te de derivación, válvula de seccionamiento, caja con ventilación, mano de obra y herramienta.
  drain: >-
    Suministro e instalación de desagüe de {{ size }} de diámetro, clase {{ rating }}, para tubería {{ class }}.
    Incluye: te de derivación, válvula de compuerta, tubo de descarga, caja, mano de obra y herramienta.
  valve-operator: >-
    Suministro e instalación de operador para la válvula {% if size %}de {{ size }} {% endif %}de la línea {{ own.line }}, que impida cerrarla en menos de {{ own.time }}.
    Incluye: acoplamiento, ajuste y prueba del tiempo de cierre, mano de obra y herramienta.
  relief-valve: >-
    Suministro e instalación de válvula de alivio de apertura rápida, de {{ size }} de diámetro, en el nodo {{ own.node }}, ajustada a {{ own.setting }}, para una presión de diseño de {{ own.pressure }}.
    Incluye: te de derivación, válvula de seccionamiento, tubo de descarga, calibración, mano de obra y herramienta.
  air-vessel: >-
    Suministro e instalación de cámara de aire contra golpe de ariete, de {{ own.volume }}, con {{ own.air }} de aire a la presión de operación, en el nodo {{ own.node }}, para una presión de diseño de {{ own.pressure }};
    conexión de {{ own.connection }}, con coeficientes de pérdida de {{ own.outward }} a la salida y {{ own.inward }} a la entrada.
    Incluye: base, te y válvula de seccionamiento, estrangulamiento, indicador de nivel, reposición de aire, válvula de seguridad, pruebas, mano de obra y herramienta.
  transformer: >-
    Suministro e instalación de transformador trifásico de {{ own.rating }}, con secundario de {{ own.voltage }}, para {{ own.id }}.
    Incluye: maniobras, anclaje, conexión a tierra, pruebas, mano de obra y herramienta.
  generator: >-
    Suministro e instalación de planta de emergencia diésel, trifásica, de {{ own.rating }} nominales a {{ own.voltage }}, para {{ own.id }}, a {{ own.altitude }} de altitud.
    Incluye: tablero de transferencia, tanque de combustible, silenciador, baterías, pruebas con carga, mano de obra y herramienta.
  flexible-joint: >-
    Suministro e instalación de junta flexible de desmontaje, de {{ size }}{% if dn %} ({{ dn }} mm){% endif %} de diámetro, clase {{ rating }}, para tubería {{ class }}.
    Incluye: empaques, tirantes para el empuje de la presión de prueba, mano de obra y herramienta.
  gasket: >-
    Suministro y colocación de empaque para brida de {{ size }}{% if dn %} ({{ dn }} mm){% endif %} de diámetro, clase {{ rating }}.
    Incluye: limpieza de caras, mano de obra y herramienta.
  bolts: >-
    Suministro y colocación de juego de {% if studs %}{{ studs.count }} espárragos de {{ studs.diameter }}"{% if welded %} × {{ studs.length }} mm{% endif %}{% else %}espárragos{% endif %}, con dos tuercas cada uno,
    para brida de {{ size }} de diámetro, clase {{ rating }}, de tubería {{ class }}. Incluye: lubricación, apriete, mano de obra y herramienta.
  testing: >-
    Prueba de presión y hermeticidad de tubería de {{ size }}{% if dn %} ({{ dn }} mm){% endif %} de diámetro, con sus piezas y válvulas, a la presión de prueba de cada línea o, en alcantarillado, a la que fije su norma.
    Incluye: tapones provisionales, llenado, purga, bomba, manómetros, registro, vaciado, mano de obra y herramienta.
  connection: "Construcción de descarga domiciliaria a la red {{ own.sewer }}. Incluye: excavación, tubería, conexión, relleno, mano de obra y herramienta."
  manhole: "Construcción de pozo de visita común, de hasta {{ own.usual_depth }} de profundidad. Incluye: base, media caña, muro, aplanado, escalones, brocal y tapa, mano de obra y herramienta."
  manhole-depth: "Incremento en la profundidad de pozo de visita, más allá de {{ own.usual_depth }}. Incluye: muro, aplanado, escalones, mano de obra y herramienta."
  clean-out: "Construcción de registro de limpieza{{ \" para línea de \" ~ size if size else \"\" }}. Incluye: derivación, tubo de acceso, tapón o válvula, caja con tapa, mano de obra y herramienta."
  septic-tank: "Suministro e instalación de tanque séptico de al menos {{ own.volume }} útiles, de {{ own.width }} × {{ own.length }} × {{ own.height }} o equivalente. Incluye: excavación, tapas, deflectores, filtro de salida, relleno, mano de obra y herramienta."
  grinder-pump: "Suministro e instalación de bomba demoledora domiciliaria, de {{ own.flow }} y hasta {{ own.head }} de carga, en cárcamo de al menos {{ own.sump }}. Incluye: válvulas de retención y de paso, control de nivel, tablero con alarma, pruebas, mano de obra y herramienta."
  effluent-pump: "Suministro e instalación de bomba para efluente de tanque séptico, de {{ own.flow }} y hasta {{ own.head }} de carga, en cámara de al menos {{ own.sump }}. Incluye: válvulas de retención y de paso, desconexión rápida, tablero con alarma, pruebas, mano de obra y herramienta."
  valve-pit: "Suministro e instalación de cámara colectora de la red {{ own.sewer }}, sin su válvula de vacío. Incluye: excavación, tapa, respiradero, válvula de paso, conexión a la línea, relleno, mano de obra y herramienta."
  vacuum-valve: "Suministro e instalación de válvula de vacío de 75 mm. Incluye: controlador, tubos sensor y de succión, calibración, mano de obra y herramienta."
  lift: "Formación de escalón en línea de vacío{{ \" de \" ~ size if size else \"\" }}. Incluye: dos codos de 45°, niple, cemento, mano de obra y herramienta."
  division-valve: "Suministro e instalación de válvula de seccionamiento para vacío{{ \" de \" ~ size if size else \"\" }}, de asiento resiliente. Incluye: vacuómetro, caja de operación con marco y tapa, mano de obra y herramienta."
  vacuum-tank: "Suministro e instalación de tanque de recolección de acero, de al menos {{ own.pumps.tank }}, para un vacío de {{ own.vacuum }} de columna de agua. Incluye: recubrimiento, sensores de nivel y de vacío, tablero, alarmas, pruebas, mano de obra y herramienta."
  vacuum-pump: "Suministro e instalación de bomba de vacío {{ own.pumps.tags }}, para servicio continuo, de al menos {{ own.pumps.flow }} de aire a un vacío de {{ own.vacuum }} de columna de agua{{ \", con motor de \" ~ own.pumps.motor if own.pumps.motor else \"\" }}. Incluye: base, válvulas, filtros, pruebas, mano de obra y herramienta."
  tank: "Suministro e instalación de tanque de almacenamiento {{ own.id }}, de al menos {{ own.volume }} útiles. Incluye: cimentación, entradas y salidas, demasías, control de nivel, prueba de estanqueidad, mano de obra y herramienta."
  softener: "Suministro e instalación de suavizador para {{ own.flow }}, que baje la dureza de {{ own.raw }} a {{ own.soft }}. Incluye: resina, válvulas, tanque de salmuera, puesta en marcha, mano de obra y herramienta."
