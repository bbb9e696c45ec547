# Phrases that every document uses. Each is a MiniJinja template.

label:
  project: Proyecto
  document: Documento
  client: Cliente
  location: Lugar
  tender: Licitación
  code: Código
  revision: Revisión
  date: Fecha
  prepared_by: Elaboró
  reviewed_by: Revisó
  approved_by: Aprobó
  name: Nombre y firma
  licence: Cédula profesional
  contents: Contenido
  sheet: hoja
  of: de
  table: Tabla
  figure: Figura
  verdict: Resultado
  page_sum: "Suma de esta hoja"
  running_sum: "Acumulado"

imprint: >-
  Huella de {{ "las cantidades" if blank else "los datos" }}: {{ fingerprint }} · carcamo {{ version }}
  {%- if attached %} · Este archivo lleva adjuntos los datos del proyecto y sus precios{% endif %}

date: "{{ day }} de {{ month }} de {{ year }}"
short_date: "%d/%m/%Y"
months: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre]

# `y` becomes `e` before the sound of i.
list: >-
  {% for name in names %}{% if not loop.first %}{% if loop.last and not more %}{{ " e " if (name | lower)[:1] == "i" else " y " }}{% else %}, {% endif %}{% endif %}{{ name }}{% endfor %}
  {%- if more %} y {{ more }} más{% endif %}

# Units whose symbol differs in this language.
unit:
  year: año
  years: años
  in: pulg
  1/h: por hora

function: { max: máx, min: mín, sin: sen, log: log, ln: ln }

wall: "{{ 'de placa de ' if plate else 'cédula ' if bare else '' }}{{ mark }}"

files: [Archivo, SHA-256]
data: [Dato, Símbolo, Valor, Origen]
tabulated: [Concepto, Fórmula, Sustitución, Resultado, Fuente]
origin:
  assumed: "Supuesto: {{ source }}"
  override: "Modificado en {{ place }}; sustituye a {{ default }} ({{ source }})"

step_note: >-
  {% if residual is not none %}Resuelta por iteración; el residuo relativo es menor que {{ residual }}. {% endif %}
  {%- if declared %}Unidades de la sustitución:
  {% for operand in declared %}{{ operand.name[:1] | lower }}{{ operand.name[1:] }} en {{ operand.unit }}{{ "." if loop.last else "; " }}{% endfor %}{% endif %}

status:
  pass: Cumple
  warn: Advertencia
  fail: No cumple
  skipped: Sin revisar

check: "= {{ value }}; debe ser {{ limit }}"
failures: >-
  El diseño no cumple {{ count }} {{ "revisión" if count == 1 else "revisiones" }}: {{ titles | join("; ") }}.
  No debe usarse para construir hasta corregirlo. Véase la memoria de cálculo.

note:
  no-least-inflow: falta un gasto mínimo mayor que cero
  no-plant-inflow: falta el gasto influente de la planta
  no-required-npsh: falta la NPSH que requiere la bomba
  no-speed: falta la velocidad de giro
  no-sphere: falta el paso de esfera de la bomba
  no-ground: faltan el nivel del terreno y el de llegada
  no-active-volume: el cárcamo no tiene volumen útil
  no-head: no hay carga que vencer
  runs-continuously: la bomba trabaja sin parar
  never-fills: sin gasto de llegada, el paro no tiene límite
  no-outlet-level: la salida no tiene nivel ni elevación propios
  no-size-change: las líneas vecinas no cambian de diámetro en ese sentido
  valve-shut: "su válvula de retención queda cerrada"
  delivers-nothing: "el agua no alcanza su salida"
  no-elevation: "falta la elevación del nodo"
  no-wall: "de la línea solo se conoce el diámetro interior"
  no-pressure: "la línea está aislada de toda fuente"
  no-joint-efficiency: "se supuso un tubo sin costura"
  too-little-head: "las curvas no se cruzan: el sistema pide más carga de la que da la bomba"
  runs-out: "las curvas no se cruzan: la bomba trabajaría más allá del último punto de su curva"
  no-steady-state: "con esas bombas no se pueden abastecer las salidas"
  no-quote-passes: "ninguna oferta pasa la revisión técnica"
  no-best-efficiency: "falta una curva de eficiencia que muestre su máximo"
  no-operating-point: "las bombas no tienen punto de operación en algún nivel"
  no-prices: "faltan precios de la tubería en los diámetros por comparar"
  not-pumped: "ninguna bomba vence las pérdidas de esta línea"
  estimated-wall: "el espesor de este tubo es estimado"
  no-wave-speed: "falta la celeridad de una línea existente"
  not-a-main: "no se simulan los rebombeos, las aportaciones ni las válvulas de retención intermedias"
  nothing-to-stop: "no hay flujo que detener"
  unproven-device: "la línea no puede simularse, y el dispositivo no se dimensiona ni se toma en cuenta"
  no-vessel-protects: "ninguna cámara de aire en ese nodo protege toda la línea"
  no-design-pressure: "la clase no indica su presión de diseño"
  nothing-to-replace: "el catálogo no tiene importe para ese concepto, por lo que su reposición no se incluye"
  power-by-76: "la potencia se tomó como s Q H / 76"
  air-by-table: "la presión atmosférica se tomó de tabla"
  air-in-water-metres: "se tomaron metros de agua por metros del fluido"
  suction-without-factor: "las pérdidas en la succión no llevan su factor"
  wide-mixed-flow: "el flujo mixto se tomó de 2000 a 10 000"
  standby-energy: "se cobró energía también a los equipos de reserva"
  not-advised: "las condiciones del sitio lo desaconsejan"
  manual-earthworks: "la zanja no incluye la cama ni descuenta el tubo"

topic:
  size: Diámetro
  schedule: Cédula
  flange_class: Clase de bridas y válvulas
  motor: Motor
  motor_standard: Serie de motores
  critical_node: Nodo que rige
  impeller: Tipo de impulsor
  method: Método del volumen útil
  shape: Forma del cárcamo
  friction: Fórmula de fricción
  wall_method: Regla del espesor
  curve_fit: Ajuste de la curva
  quote: Oferta elegida
  layout: Arreglo de las bombas
  sequence: Secuencia de paro
  economic_size: Diámetro económico
  grade: "Pared"
  wave_diameter: "Diámetro en la celeridad"
  joints: "Juntas"
  governs: "Fórmula que rige"
  hand_method: "Método del cálculo manual"
  credit: "Golpe que toma la pared"
  air: "Aire de la cámara"
  air_valve_size: "Válvulas de aire"
  drain_size: "Desagües"
  soil: "Suelo"
  transformer: "Transformador"
  generator: "Planta de emergencia"
  system: "Sistema de alcantarillado"
  recommended: "Sistema que mejor se ajusta al sitio"
  projection: "Proyección de la población"
  regime: "Régimen"
  hardness_class: "Clase del agua por su dureza"
  tendency: "Tendencia del agua"
  existing: "Bombas existentes"
  flow_method: "Método de los gastos"

rejected: >-
  {% if reasons %}{{ "Se descarta" if reasons | length == 1 else "Se descartan" }} {{ reasons | join("; ") }}.{% endif %}
reason:
  too-fast: "{{ option }}, que daría {{ value }}, más que {{ limit }}"
  too-small: "{{ option }}, menor que el mínimo de {{ limit }}"
  too-thin: "la {{ option }}, con {{ value }} de los {{ limit }} que requeriría"
  no-wall-holds: "{{ option }}, cuya pared más gruesa llega a {{ value }} de los {{ limit }} que requeriría"
  below-class: "la {{ option }}, con {{ value }} de los {{ limit }} que exige la clase"
  rated-too-low: "la {{ option }}, que admite {{ value }} de los {{ limit }} de diseño"
  too-weak: "el de {{ option }}, que da {{ value }} de los {{ limit }} requeridos"
  needs-less: >-
    {{ option }}, que pide {% if tied %}la misma cota en la descarga{% else %}solo la cota {{ value }} en la descarga, contra {{ limit }}{% endif %}
  loses-too-much: "{{ option }}, con el que se perderían {{ value }} de los {{ limit }} disponibles"
  costs-more: "{{ option }}, que cuesta {{ value }} al año, contra {{ limit }}"
  too-slow: "{{ option }}, que daría {{ value }}, menos que {{ limit }}"
  too-little-flow: "{{ option }}, que da {{ value }} de los {{ limit }} requeridos"
  too-little-head: "{{ option }}, que da {{ value }} de los {{ limit }} de carga"
  cavitates: "{{ option }}, que pide con su margen {{ value }} de NPSH, y hay {{ limit }}"
  spins-too-fast: "{{ option }}, que gira a {{ value }}, más que {{ limit }}"
  clogs: "{{ option }}, con paso de esfera de {{ value }}, menor que {{ limit }}"
  nozzle-too-large: "{{ option }}, con boquilla de {{ value }}, mayor que su línea de {{ limit }}"
  casing-too-weak: "{{ option }}, cuya carcasa admite {{ value }} de los {{ limit }} a válvula cerrada"
  motor-too-weak: "{{ option }}, cuyo motor da {{ value }} de los {{ limit }} requeridos"
  collapses: "la {{ option }}, que admite {{ value }} de vacío, de los {{ limit }} que habría"
  stops-slowly: "{{ option }}, porque el paro dura {{ value }} y la onda va y vuelve en {{ limit }}"
  stops-quickly: "{{ option }}, porque el paro dura {{ value }} y la onda tarda {{ limit }} en ir y volver"
  too-steep: "{{ option }}, porque la pendiente es {{ value }} y el tiempo de paro solo vale hasta {{ limit }}"
  too-much-vacuum: "la de {{ option }}, con la que el vacío llegaría a {{ value }}, más que {{ limit }}"
  too-much-pressure: "la de {{ option }}, con la que la presión llegaría a {{ value }}, más que {{ limit }}"
  too-little: "{{ option }}, que da {{ value }} de los {{ limit }} requeridos"
  over-capacity: "{{ option }}, por tener que llevar {{ value }} cuando admite {{ limit }}"
  too-long: "{{ option }}, por sumar {{ value }} en ese diámetro cuando se admiten {{ limit }}"
  backs-up: "{{ option }}, por remansar la red: dejaría un margen de {{ value }} y se piden {{ limit }}"

word:
  circular: circular
  rectangular: rectangular
  cycle: ciclo mínimo
  run-time: tiempo de operación
  fill-and-empty: llenado y vaciado
  shared-cycle: ciclo compartido
  retention: tiempo de retención
  constant-flow: gasto constante
  darcy-weisbach: Darcy-Weisbach
  swamee-jain: Darcy, con Swamee-Jain
  hazen-williams: Hazen-Williams
  manning: Manning
  chezy: Chézy
  b31.3: ASME B31.3
  allowance-last: corrosión sumada al final
  nominal-size: corrosión al final, sobre el diámetro nominal
  nema: NEMA
  iec: IEC
  radial: de flujo radial
  mixed: de flujo mixto
  axial: de flujo axial
  elbow-90: codo de 90°
  elbow-90-short: codo de 90° de radio corto
  elbow-90-long: codo de 90° de radio largo
  elbow-45: codo de 45°
  tee-run: te de paso directo
  tee-branch: te de paso lateral
  gate-valve: válvula de compuerta
  globe-valve: válvula de globo
  butterfly-valve: válvula de mariposa
  plug-valve: válvula macho
  ball-valve: válvula de bola
  check-valve: válvula de retención
  foot-valve: válvula de pie
  entrance: entrada
  entrance-projecting: entrada reentrante
  exit: salida
  reducer: reducción
  increaser: ampliación
  other: otra pérdida
  bays: de bahías abiertas
  trench: con canal autolimpiante
  row: en fila
  offset: dos bombas descentradas
  triangle: tres bombas en triángulo
  stacked: escalonada
  common-stop: paro común
  straight: rectas entre los puntos
  quadratic: parábola de mínimos cuadrados
  power: ley potencial
  barlow: "Barlow, con los esfuerzos de la AWWA"
  inner: "interior"
  outer: "exterior"
  restrained: "soldadas o acerrojadas"
  unrestrained: "sin acerrojar"
  joukowsky: "Joukowsky"
  michaud: "Michaud"
  mendiluce: "Mendiluce y Michaud"
  rigid-column: "columna rígida"
  full: "el de Joukowsky de cada línea"
  hand: "el del cálculo manual"
  envelope: "el de la simulación, con su protección"
  soft-clay: "arcilla blanda"
  silt: "limo"
  sandy-silt: "limo arenoso"
  sand: "arena"
  sandy-clay: "arcilla arenosa"
  hard-clay: "arcilla dura"
  elbow-22.5: "codo de 22.5°"
  elbow-11.25: "codo de 11.25°"
  bend: "codo"
  cap: "tapón"
  flexible-joint: "junta flexible"
  gravity: "por gravedad"
  solids-free: "sin arrastre de sólidos"
  vacuum: "por vacío"
  pressure: "a presión, con bombas demoledoras"
  septic-pressure: "a presión, con tanques sépticos"
  geometric: "geométrica"
  arithmetic: "aritmética"
  probabilistic: "probabilístico"
  rational: "racional"
  free-surface: "superficie libre"
  surcharged: "a presión"
  least-flow: "con el gasto mínimo"
  soft: "blanda"
  slightly-hard: "levemente dura"
  moderately-hard: "moderadamente dura"
  hard: "dura"
  very-hard: "muy dura"
  scales: "incrustante"
  balanced: "en equilibrio"
  corrodes: "corrosiva"
  keep: "se conservan"
  replace: "se sustituyen"
  mapas: "Darcy-Weisbach, con la ecuación explícita del MAPAS"

service:
  raw-sewage: agua residual cruda
  primary-sludge: lodo primario
  return-sludge: lodo activado de retorno
  treated-water: agua tratada
  potable-water: agua potable
  industrial-water: agua industrial
  stormwater: agua pluvial
  air: aire

service_code:
  raw-sewage: AR
  primary-sludge: LP
  return-sludge: LR
  treated-water: AT
  potable-water: AP
  industrial-water: AI
  stormwater: PL
  air: AIR

material:
  carbon-steel: acero al carbono
  A53-A: acero al carbono ASTM A53 grado A
  A53-B: acero al carbono ASTM A53 grado B
  A106-A: acero al carbono ASTM A106 grado A
  A106-B: acero al carbono ASTM A106 grado B
  API-5L-B: acero al carbono API 5L grado B
  stainless-steel: "acero inoxidable"
  A312-TP304: "acero inoxidable ASTM A312 TP304"
  A312-TP304L: "acero inoxidable ASTM A312 TP304L"
  A312-TP316: "acero inoxidable ASTM A312 TP316"
  A312-TP316L: "acero inoxidable ASTM A312 TP316L"
  pvc-inch: "PVC de la serie inglesa"
  pvc-schedule: "PVC ASTM D1785"
  pvc-c900: "PVC AWWA C900"
  pvc-metric: "PVC de la serie métrica"
  hdpe-ips: "polietileno de alta densidad PE4710 de la serie IPS"
  hdpe-iso: "polietileno de alta densidad PE100 ISO 4427"
  ductile-iron-awwa: "hierro dúctil AWWA C151"
  ductile-iron-iso: "hierro dúctil ISO 2531"
  other: "material del fabricante"

material_short:
  carbon-steel: Acero al carbono
  A53-A: Acero A53-A
  A53-B: Acero A53-B
  A106-A: Acero A106-A
  A106-B: Acero A106-B
  API-5L-B: Acero API 5L-B
  stainless-steel: "Acero inoxidable"
  A312-TP304: "Inoxidable 304"
  A312-TP304L: "Inoxidable 304L"
  A312-TP316: "Inoxidable 316"
  A312-TP316L: "Inoxidable 316L"
  pvc-inch: "PVC serie inglesa"
  pvc-schedule: "PVC D1785"
  pvc-c900: "PVC C900"
  pvc-metric: "PVC serie métrica"
  hdpe-ips: "PEAD PE4710"
  hdpe-iso: "PEAD PE100"
  ductile-iron-awwa: "Hierro dúctil AWWA"
  ductile-iron-iso: "Hierro dúctil ISO"
  other: "Otro"

wall_marks: [RD, clase]
revisions: [Revisión, Fecha, Descripción, Elaboró]
annex:
  file: anexo
  title: "{{ title }}: anexo"
  moved: "Tabla A-{{ number }}{% if caption %}, «{{ caption }}»{% endif %}: sus {{ rows }} renglones están en el anexo {{ file }}."
