# The note on each field of a workbook and of the schema, by `parent.key` or by `key`.
# A quantity that is not here takes its title from quantities.yaml.
format: Versión del formato del archivo; es 1
id: Clave única, con la que lo nombran las demás hojas
name: Nombre que se imprime en los documentos
notes: Observaciones; no intervienen en el cálculo
project: Datos de la portada y del pie de cada hoja
client: Cliente o dependencia
firm: Empresa que elabora el proyecto
location: Lugar de la obra
tender: Número de la licitación
project.code: Código con el que empieza el de cada documento
revision: Revisión de los documentos
date: Fecha de los documentos
language: Idioma de los documentos
currency: Código de tres letras de la moneda; MXN si se omite
line_number: "Patrón del número de línea, con {diámetro}, {servicio}, {número}, {clase} y {clave}"
prepared_by: Quien elabora
reviewed_by: Quien revisa
approved_by: Quien aprueba
licence: Cédula profesional de quien firma
site: Condiciones del sitio
soil: Tipo de suelo, para los atraques
fluids: Fluidos que se conducen
service: Servicio del fluido, que fija sus límites de diseño
fluids.code: Siglas del fluido en el número de línea
limits: Límites y criterios que sustituyen a los predeterminados
pipe_classes: Clases de tubería
material: Material del tubo
min_schedule: Pared más delgada que se admite
flange_class: Clase de las bridas; el diseño la elige si se omite
joints: Si las juntas resisten el empuje o necesitan atraques
excluded_sizes: Diámetros que el diseño no debe elegir
friction: Fórmula de las pérdidas por fricción
wall_method: Método de cálculo del espesor del acero
wave_diameter: Diámetro con el que se calcula la celeridad
pipes: Tabla de tubos del fabricante
pipes.size: Diámetro nominal
pipes.schedule: Nombre que el fabricante da a la pared
stations: Estaciones de bombeo
fluid: Clave del fluido; se omite si solo hay uno
alternation: Si las bombas se alternan en cada arranque
stations.inflow: Gastos que llegan al cárcamo
pattern: Gasto de llegada a lo largo de un día
sump: Cárcamo de bombeo; un rebombeo en línea no lo tiene
sump.node: Nodo que representa al cárcamo
shape: Forma del cárcamo en planta
sump.method: Método de cálculo del volumen útil
layout: Arreglo de las bombas en un cárcamo circular
sequence: Secuencia de arranque y paro
dry_pit: Si las bombas están en una cámara seca
pumps: Un grupo de bombas iguales; si hay varios, la hoja que los lista
pumps.id: Clave del grupo, si hay varios
pumps.from: Nodo de succión; se omite si las bombas están dentro del cárcamo
pumps.to: Nodo donde empieza la descarga
tag: Letras con las que se etiqueta cada equipo
curve: Curva de una bomba
curve_fit: Forma de unir los puntos de la curva
variable_speed: Si las bombas tienen variador de frecuencia
quotes: Cotizaciones entre las que se elige la bomba
maker: Fabricante
model: Modelo
quotes.price: Precio de una bomba
delivery: Tiempo de entrega
terms: Condiciones de pago
column: Columna de una bomba vertical
existing: Si las bombas ya existen y no se compran
pumps.closed: Si el rebombeo está apagado
motor_standard: Norma de las potencias comerciales del motor
surge: Estudio del golpe de ariete
surge.method: Fórmula del cálculo manual
simulate: Si se simula el transitorio
air_valves: Si las válvulas de aire cuentan como protección
air_vessel: Cámara de aire; el diseño la dimensiona si no se da su volumen
relief_valve: Válvula de alivio
node: Nodo donde se instala; el múltiple de descarga si se omite
relief_valve.size: Diámetro de la válvula; el diseño lo elige si se omite
power_supply: Estimación del suministro eléctrico
transformer: Si el transformador se incluye en el catálogo
generator: Si la planta de emergencia se incluye en el catálogo
nodes: Nodos con elevación, nivel, presión o gasto
lines: Líneas de tubería
lines.from: Nodo donde empieza
lines.to: Nodo donde termina
class: Clave de la clase de tubería; se omite si solo hay una
lines.size: Diámetro nominal; el diseño lo elige si se omite
lines.schedule: Cédula, RD o clase; el diseño la elige si se omite
fittings: Accesorios y válvulas, que dan las pérdidas y lo que se compra
per_pump: Si es la línea propia de cada bomba
buried: Si va enterrada
lines.closed: Si se construye pero no conduce
economic_size: Si se compara con otros diámetros por su costo anual
profile: Perfil topográfico, del origen al destino
chainage: Cadenamiento del punto
drawing: Plano en el que aparece
blowers: Grupos de sopladores
blowers.to: Nodo donde empieza la línea de aire
prices: Lista de precios
item: Concepto que se mide
prices.size: Diámetro al que se aplica; todos si se omite
prices.class: Clase de tubería a la que se aplica; todas si se omite
prices.schedule: Pared a la que se aplica; todas si se omite
rating: Clase de brida a la que se aplica; todas si se omite
prices.tag: Estación, línea o bomba a la que se aplica; todas si se omite
unit: Unidad de medida
price: Costo directo de una unidad
labour: Parte del costo directo que es mano de obra
materials: Parte del costo directo que son materiales
equipment: Parte del costo directo que es equipo
analysis: Clave de la matriz que da el costo directo
code: Clave propia del concepto en el catálogo
prices.text: Redacción propia del concepto
resources: Insumos de las matrices
description: Descripción que se imprime
kind: Tipo de insumo
analyses: Matrices de precios, con un renglón por insumo
analyses.id: Clave de la matriz; se repite en cada uno de sus renglones
resource: Clave del insumo
quantity: Cantidad
yield: Unidades del concepto que rinde esa cantidad
economics: Sobrecosto, impuesto y estudio económico
markup: Sobrecosto, como se integra en México
illustrative_prices: Si los documentos advierten que los precios son ilustrativos
tariff: Tarifa eléctrica por periodos
period: Nombre del periodo
cascade: Pasos del sobrecosto, en lugar del mexicano
"on": Importe sobre el que se aplica
tax_name: Nombre del impuesto; IVA si se omite
tax_on: Paso de la cascada sobre el que se aplica el impuesto; el subtotal si se omite
replacements: Equipos que se reponen durante la vida útil
other_costs: Otros costos de operación
current_costs: Costos anuales del sistema que se sustituye
cost: Importe
demand_charge: Cargo mensual por kW de demanda
fixed_charge: Cargo fijo mensual
currency_names: Nombres de la moneda en los importes con letra
one: Nombre en singular
many: Nombre en plural
mark: Lo que sigue a los centavos
catalogue: Opciones del catálogo de conceptos
concepts: Conceptos propios, que el diseño no mide
part: Nombre de la partida
wording: Plantillas que sustituyen la redacción de los conceptos
wording.id: Frase que se sustituye, como concept.pipe
wording.text: Plantilla
flanges_include_bolting: Si el precio de la brida incluye empaque y tornillería
pipe_includes_testing: Si el precio de la tubería incluye su prueba
maintenance: Opciones del manual de mantenimiento
start: Fecha en que empieza el programa
tasks: Tareas que se agregan, se cambian o se quitan
tasks.equipment: Tipo de equipo, o el nombre de uno propio
task: Clave de la tarea que se cambia
tasks.tag: Etiqueta de un equipo propio
text: Texto que se imprime
tasks.every: Frecuencia, u horas de operación como 2000 h
spares: Refacciones que se agregan
spares.equipment: Equipo al que pertenece
estimating: Supuestos para estimar cantidades
attachments: "Si los PDF llevan adjuntos los archivos del proyecto, con sus precios; sí, si se omite"
shortcuts: "Atajos de memorias antiguas, solo para auditarlas; cada uno deja una advertencia"
power_by_76: "Potencia hidráulica como s Q H / 76, en hp"
air_by_table: "Presión atmosférica de la tabla de los Lineamientos, y no de la atmósfera estándar"
air_in_water_metres: "En la NPSH, toma los metros de agua como metros del fluido"
suction_without_factor: "En la NPSH, no aplica el factor de pérdidas a la succión"
wide_mixed_flow: "Flujo mixto entre 2000 y 10 000 de velocidad específica"
standby_energy: "Cobra energía también a los equipos de reserva"
design_flows: "Gastos de diseño, por población o por lluvia; una estación o un alcantarillado toma de ellos su gasto"
design_flows.type: "Agua de que se trata; residual, si se omite"
design_flows.users: "Clases de usuarios, o superficies de distinto escurrimiento"
projection: "Cómo crece la población"
climate: "Clima, para tomar la dotación de la tabla"
income: "Nivel socioeconómico, para tomar la dotación de la tabla"
inflow.from: "Gasto de diseño o alcantarillado del que llega el agua, en lugar de los gastos"
sewers: "Redes de alcantarillado"
system: "Sistema de alcantarillado"
flows: "Gasto de diseño que lleva la red"
compare: "Si se diseñan y presupuestan también los demás sistemas"
conditions: "Condiciones del sitio, para recomendar un sistema"
settlement: "Si el terreno se asienta"
high_water_table: "Si el nivel freático es alto"
obstacles: "Si hay obstáculos o cruces"
conditions.density: "Densidad de la población"
outlet: "Adónde descarga la red"
grit: "Si hay descargas comerciales o industriales con arenas o muchos sólidos"
sewers.nodes: "Nodos de la red, con su terreno"
sewers.lines: "Tramos de la red, cada uno en el sentido del flujo"
sewers.tanks: "Tanques sépticos cuya salida se niveló"
sewers.node: "Nodo de las líneas del proyecto que es el tanque de recolección"
sewers.method: "Método de los gastos de una red a presión"
toilet: "Excusado que fija el gasto mínimo"
single_phase: "Si la fricción de una línea de vacío es solo la del líquido"
line: "Tramo al que descarga"
water_supply: "Abastecimiento industrial: consumos, pozos, tanques y calidad del agua"
water_supply.users: "Consumidores del proceso"
water_supply.node: "Nodo de la red en que se toma el gasto adoptado para los servicios"
water_supply.tanks: "Tanques de almacenamiento"
users.node: "Nodo de la red en que toma su gasto"
wells.node: "Nodo de la red que es el agua del pozo"
returnable: "Si el agua sale limpia y puede volver a usarse"
tests: "Aforos, en lugar del gasto"
allowances: "Consumos de los servicios, por dotación"
use: "Uso, que fija la dotación"
wells: "Pozos"
tanks.existing: "Si el tanque ya existe"
quality: "Análisis del agua"
current_pumps: "Bombas que hoy operan, para comparar su energía con la del proyecto"
manual_earthworks: "Zanjas del alcantarillado sin la cama en su profundidad y sin descontar el tubo"
documents: "Aspecto de los documentos y textos propios."
logo: "Archivo PNG o JPEG, junto al proyecto."
colour: "Color de títulos y tablas, como #17466B."
templates: "Carpeta con las plantillas que sustituyen a las del programa."
additions: "Párrafos e imágenes propios, por capítulo de la memoria."
picture: "Archivo PNG o JPEG, junto al proyecto."
at_start: "Va al principio del capítulo, y no al final."
paper: "Tamaño del papel."
unit_system: "Unidades en que se imprimen los resultados."
decimal_mark: "Punto o coma en los documentos."
detail: "Memoria completa, o resumida sin el desarrollo de las fórmulas."
revisions: "Cuadro de revisiones."
author: "Quien elaboró la revisión."
chapter: "Capítulo de la memoria."
heading: "Subtítulo que antecede al texto."
caption: "Texto al pie de la imagen."
