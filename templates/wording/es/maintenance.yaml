# The maintenance manual, and the tasks that the memoria lists too.

title: Manual de mantenimiento
file: manual-de-mantenimiento
code: MM-01

calendar:
  file: calendario-de-mantenimiento
own: Proyecto
every_hours: Cada {{ hours }} h de operación

calendar_tasks:
  title: Tareas por calendario
  text: >-
    Antes de intervenir un equipo se desenergiza y se bloquea su interruptor, y se aísla y se despresuriza su tubería. Un cárcamo es un espacio confinado.
    Donde el manual del fabricante pida algo distinto, rige el manual. El ruido, la vibración, el calentamiento y las fugas se atienden de inmediato.
  caption: Tareas de mantenimiento preventivo
  columns: [Tarea, Frecuencia, Fuente]
hours:
  title: Tareas por horas de operación
  text: >-
    Rige el horómetro. Para programarlas se reparten por igual entre los equipos, incluida la reserva, {{ "las horas de operación del proyecto" if is_stated else "las horas de una operación continua" }}.
  caption: Tareas por horas, y su semana estimada
  columns: [Equipo, Etiqueta, Tarea, "Cada\n(h)", "Operación\nanual (h)", "Cada\n(semanas)", "Primera\nsemana"]
plan:
  title: Programa de 52 semanas
  text: >-
    {% if start %}La semana 1 inicia el lunes {{ start }}. {% endif %}Lo mensual se hace cada cuatro semanas. Las tareas se reparten para emparejar la carga de trabajo,
    y los equipos iguales se atienden en semanas distintas. Las de cada turno y las diarias van en la bitácora. Las horas son una estimación.
  caption: Semana de cada tarea
  columns: [Tarea, Dónde]
  all: Todos
  load: Horas de trabajo
spares:
  title: Refacciones
  text: Existencia mínima recomendada. Los números de parte se toman del manual del equipo que se compre.
  caption: Refacciones en almacén
  columns: [Equipo, Refacción, Cantidad]
faults:
  title: Localización de fallas en las bombas
  text: Se busca el síntoma, y se revisan sus causas en la tabla siguiente.
  caption: Síntomas
  columns: [Síntoma, Causas probables]
remedies:
  caption: Causas y remedios
  columns: [Núm., Causa, Remedio]
log:
  title: Bitácora de operación
  shift: [Fecha, Turno, Responsable, Firma]
  columns: [Lectura o revisión, Primera, Segunda, Observaciones]
  time: Hora
  sump: [gasto de llegada (L/s), gasto bombeado (L/s), nivel del cárcamo (m)]
  booster: [gasto bombeado (L/s), presión de succión (kg/cm²)]
  machine: [horómetro (h), presión de descarga y corriente]
  remarks: Incidencias del turno
cards:
  title: Fichas de mantenimiento
  heading: "{{ name }}: {{ tag }}"
  plate: [Planta, Ubicación, Marca y modelo, Número de serie]
  columns: [Fecha, Horómetro, Actividad, Realizó, Supervisó, Comentarios, Próxima fecha]

name:
  sump: Cárcamo
  dry-pump: Bomba
  motor: Motor
  submerged-pump: Bomba sumergida
  blower: Soplador
  isolating-valve: Válvula de seccionamiento
  check-valve: Válvula de retención
  foot-valve: Válvula de pie
  exposed-line: Tubería expuesta
  buried-line: Tubería enterrada
  solids-line: Tubería con sólidos
  air-valve: Válvula de aire
  drain: Desagüe
  air-vessel: Cámara de aire
  relief-valve: Válvula de alivio
  transformer: Transformador
  generator: Planta de emergencia
  manhole: "Pozos de visita"
  clean-out: "Registro de limpieza"
  septic-tank: "Tanque séptico"
  house-pump: "Bomba domiciliaria"
  valve-pit: "Cámara colectora"
  vacuum-pump: "Bomba de vacío"
  vacuum-tank: "Tanque de recolección"
  well: "Pozo"
  tank: "Tanque"
  softener: "Suavizador"
  cooled-equipment: "Equipo enfriado con agua"

equipment:
  sump: "Cárcamo: {{ places }}"
  dry-pump: "Bombas: {{ places }}"
  motor: "Motores: {{ places }}"
  submerged-pump: "Bombas sumergidas, con su motor: {{ places }}"
  isolating-valve: "Válvulas de seccionamiento, en: {{ places }}"
  check-valve: "Válvulas de retención, en: {{ places }}"
  foot-valve: "Válvulas de pie, en: {{ places }}"
  exposed-line: "Tubería expuesta: {{ places }}"
  buried-line: "Tubería enterrada: {{ places }}"
  solids-line: "Tubería que conduce sólidos: {{ places }}"
  blower: "Sopladores: {{ places }}"
  air-valve: "Válvulas de aire, en: {{ places }}"
  drain: "Desagües, en: {{ places }}"
  air-vessel: "Cámaras de aire: {{ places }}"
  relief-valve: "Válvulas de alivio: {{ places }}"
  transformer: "Transformadores: {{ places }}"
  generator: "Plantas de emergencia: {{ places }}"
  manhole: "Pozos de visita y atarjeas, en: {{ places }}"
  clean-out: "Registros de limpieza, en: {{ places }}"
  septic-tank: "Tanques sépticos, en: {{ places }}"
  house-pump: "Bombas domiciliarias, en: {{ places }}"
  valve-pit: "Cámaras colectoras, en: {{ places }}"
  vacuum-pump: "Bombas de vacío: {{ places }}"
  vacuum-tank: "Tanque de recolección de: {{ places }}"
  well: "Pozos: {{ places }}"
  tank: "Tanques: {{ places }}"
  softener: "Suavizador: {{ places }}"
  cooled-equipment: "Equipos enfriados con agua: {{ places }}"

every:
  shift: Cada turno
  day: Diaria
  week: Semanal
  month: Mensual
  quarter: Trimestral
  half-year: Semestral
  year: Anual
  as-needed: Al crecer la pérdida de carga

task:
  listen: Vigilar vibración, ruido, fugas de aceite y calentamiento.
  listen-submerged: Vigilar vibración y ruido, y las alarmas de humedad y temperatura.
  oil-level: Revisar el nivel de aceite.
  log-pressure: Registrar la presión de descarga.
  log-current: Registrar la corriente del motor.
  packing: Revisar juntas y empaquetadura.
  alignment: Verificar la alineación de la flecha.
  lubricate-bearings: Lubricar los rodamientos.
  impeller: Inspeccionar el impulsor y cambiarlo si está desgastado.
  seals-and-bearings: Revisar juntas, sellos y rodamientos.
  insulation: Medir la resistencia de aislamiento del motor y revisar el cable.
  seal-oil: Izar la bomba y revisar el aceite de la cámara de sellos.
  tight-shut-off: Comprobar el cierre hermético y el apriete del prensaestopas y del bonete.
  tight-check: Comprobar el cierre hermético y el apriete de la tapa.
  exercise: Abrir y cerrar por completo.
  lubricate-stem: Lubricar el vástago.
  overhaul: Desarmar y dar servicio general.
  strainer: Limpiar la coladera y comprobar que conserva la ceba.
  corrosion: Buscar y reparar puntos de corrosión.
  joint-leaks: Buscar fugas en las uniones.
  supports: Inspeccionar los soportes.
  repaint: Renovar la pintura.
  walk-route: Recorrer el trazo en busca de humedad o hundimientos.
  rod-out: Sondear por los registros de limpieza y retirar la grasa.
  level-controls: Limpiar y probar los controles de nivel y la alarma.
  clean-sump: Retirar azolve, natas y grasa, con el protocolo para espacios confinados.
  air-filter: Limpiar o cambiar el filtro de aire.
  relief-valve: Probar la válvula de alivio.
  air-valve-float: "Limpiar el flotador y los orificios, y comprobar que la válvula de seccionamiento queda abierta."
  flush-drain: "Abrir para arrastrar los sedimentos, y comprobar el cierre."
  air-charge: "Comprobar el volumen de aire con las bombas en marcha, y reponerlo. Sin su aire, la cámara no protege la línea."
  inspect-vessel: "Inspeccionar el interior y probar la válvula de seguridad."
  transformer-oil: "Analizar el aceite, apretar las conexiones y medir la resistencia de tierra."
  run-generator: "Arrancar con carga y revisar combustible, refrigerante y baterías."
  service-generator: "Cambiar el aceite y los filtros, y probar la transferencia."
  vibration: Medir la vibración y la temperatura de los rodamientos.
  renew-bearings: Cambiar los rodamientos y los anillos de desgaste.
  grease-motor: Engrasar los rodamientos.
  clearance: Medir el claro del impulsor y ajustarlo.
  workshop: Dar servicio mayor en taller, con cambio de sellos y rodamientos.
  blower-oil: Cambiar el aceite.
  belts: Revisar las bandas o el cople.
  inspect-manholes: "Destapar los pozos y revisar brocal, media caña, azolve e infiltraciones."
  jet-sewer: "Desazolvar las atarjeas con equipo de presión y succión, empezando por las cabeceras."
  flush-reach: "Lavar el tramo desde sus registros y revisar sus tapas y válvulas."
  measure-sludge: "Medir lodos y natas, y limpiar el filtro de salida."
  desludge: "Retirar los lodos cada dos a cinco años, sin pasar del intervalo de diseño de la memoria."
  inspect-house-pumps: "Inspeccionar cada bomba, con su válvula de retención, sus flotadores y su alarma."
  cycle-valves: "Accionar cada válvula de vacío, medir su ciclo y limpiar su sensor y su respiradero."
  end-vacuum: "Leer el vacío en el extremo de la línea, para descubrir fugas o escalones anegados."
  log-vacuum: "Anotar el vacío y las horas de operación; un aumento sin más gasto indica una fuga."
  vacuum-oil: "Cambiar el aceite y revisar los filtros de entrada y de escape."
  test-alarms: "Probar los niveles y las alarmas de bajo vacío, nivel alto y falla de energía."
  clean-vacuum-tank: "Vaciar y limpiar el tanque, y revisar su recubrimiento."
  well-levels: "Medir el gasto y los niveles estático y de bombeo."
  well-water: "Tomar una muestra y analizar dureza, alcalinidad, pH y sólidos disueltos."
  clean-tank: "Vaciar y lavar el tanque, y revisar sus controles de nivel."
  test-hardness: "Medir la dureza a la salida y reponer la sal."
  resin: "Revisar la resina y la válvula de regeneración."
  descale: "Desincrustar con ácido el equipo y su tubería."

spare:
  impeller: Impulsor
  wear-rings: Juego de anillos de desgaste
  bearings: Juego de rodamientos
  sleeve: Camisa de flecha
  packing: Juego de empaquetadura o sello mecánico, con juntas
  coupling: Elemento flexible del cople
  seals: Juego de sellos mecánicos
  o-rings: Juego de juntas y sello de entrada del cable
  filter: Elemento del filtro de aire
  belts: Juego de bandas o elemento del cople
  stem-packing: Juego de empaquetadura del vástago, por diámetro
  disc-seat: Disco y asiento, por diámetro
  float: Flotador con sus sellos
  valve-kit: Juego de reparación
  engine-filters: Juego de filtros de aceite, aire y combustible
  level-switch: Interruptor de nivel

symptom:
  no-flow: No entrega gasto
  low-flow: Entrega poco gasto
  low-pressure: Da poca presión
  off-curve: No sigue la curva del fabricante
  loses-prime: Pierde la ceba o el gasto después de arrancar
  high-power: Toma demasiada potencia
  vibration: Vibra
  noise: Hace ruido
  packing-leaks: La empaquetadura fuga en exceso
  packing-wears: La empaquetadura dura poco
  seal-leaks: El sello mecánico fuga
  seal-wears: El sello mecánico dura poco
  bearings-wear: Los rodamientos duran poco
  seizes: Se calienta o se traba

# [cause, remedy]
cause:
  unprimed: [La bomba no está cebada, Llenar la carcasa y la succión; purgar el aire y revisar la válvula de pie.]
  cavitation: [Falta NPSH, "Subir el nivel de paro, limpiar la succión o reducir el gasto."]
  air-leak: [Entra aire por la succión o el prensaestopas, Probar las juntas con presión y sellarlas.]
  air-pocket: [Hay aire atrapado en la bomba o en la tubería, Purgar; revisar las pendientes y las válvulas de aire.]
  vortex: [La entrada tiene poca sumergencia, Subir el nivel de paro y revisar los controles de nivel.]
  blocked: ["El impulsor, la coladera o el tubo están obstruidos", Retirar la obstrucción y revisar las rejillas.]
  shut-valve: [Una válvula está cerrada o la de retención se atoró, Abrirla; liberar el disco de la retención.]
  slow: [Gira despacio, "Medir tensión, fases y frecuencia; revisar el variador."]
  reversed: [Gira al revés, Intercambiar dos fases.]
  high-head: [La carga del sistema supera la de diseño, Medir la presión; limpiar la línea y abrir sus válvulas.]
  low-head: [La carga del sistema es menor que la de diseño, Buscar una rotura; estrangular la descarga o recortar el impulsor.]
  low-duty: [Trabaja con muy poco gasto, Operar menos bombas a la vez o abrir la descarga.]
  heavy-liquid: [El líquido es más denso o viscoso que el de diseño, Medirlo y consultar al fabricante.]
  worn: [Los anillos o la placa de desgaste están gastados, Ajustar el claro o cambiarlos.]
  damaged-impeller: [El impulsor está dañado o desbalanceado, Balancearlo o cambiarlo.]
  gauges: [Los instrumentos miden mal, Calibrar los manómetros y el medidor de gasto.]
  misaligned: [La bomba y el motor están desalineados, "Alinearlos, y soportar la tubería para que no cargue en las boquillas."]
  loose-base: [La base o el codo de descarga están flojos, Nivelar y apretar las anclas.]
  bent-shaft: [La flecha está torcida, Medir su desviación y cambiarla.]
  rubbing: [El rotor roza, Desarmar y corregir los claros.]
  bad-bearings: [Los rodamientos están gastados o mal montados, Cambiarlos con el ajuste que indica el fabricante.]
  lubricant: ["El lubricante falta, sobra o está sucio", "Cambiarlo, con el tipo y la cantidad indicados."]
  worn-sleeve: [La flecha o su camisa están rayadas, Rectificar o cambiar la camisa.]
  bad-packing: [La empaquetadura es inadecuada o está muy apretada, Empacar de nuevo y dejar un goteo ligero.]
  no-flush: [El agua de sello falta o está sucia, Destapar su línea y alinear la jaula de sello.]
  spoilt-seal: [El sello mecánico trabajó en seco o está dañado, Cambiarlo y revisar el paro por bajo nivel.]
