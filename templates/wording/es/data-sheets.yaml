# The data sheets of pumps, blowers and their motors.

title: Hojas de datos de equipos
file: hojas-de-datos
code: HD-01

text: >-
  El proveedor llena la columna «Ofertado» y anexa las curvas certificadas. La columna «Del diseño» da los valores con que se calculó la instalación;
  una oferta que se aparte de ellos obliga a revisar el cálculo.
none: El proyecto no tiene bombas ni sopladores nuevos.
pumps: Bombas {{ tags }}, de {{ station }}
blowers: Sopladores {{ tags }}
conditions: [Condiciones del servicio, Valor]
columns: [Dato, Del diseño, Ofertado]
installed: "{{ duty }} en operación y {{ standby }} de reserva"
connection: "{{ size }}{% if rating %}, brida clase {{ rating }}{% endif %}"
range: De {{ least }} a {{ most }}
yes_no: '{{ "Sí" if yes else "No" }}'
installation:
  submerged: Sumergible, en el cárcamo
  in-well: Sumergible, en el pozo
  vertical: Vertical de columna
  flooded: En seco, con succión ahogada
  suction-lift: En seco, con altura de succión
  in-line: En seco, en la línea
group: { pump: Bomba, blower: Soplador, motor: Motor eléctrico trifásico, terms: Oferta }

row:
  count: Equipos
  installation: Instalación
  fluid: Fluido
  temperature: Temperatura
  density: Densidad
  viscosity: Viscosidad cinemática
  altitude: Altitud
  atmosphere: Presión atmosférica
  discharge_temperature: Temperatura de descarga
  static_head: Carga estática
  npsh_available: NPSH disponible
  range: Gasto de una bomba en toda su operación
  starts: Arranques por hora, como máximo
  suction: Tubería de succión
  discharge: Tubería de descarga
  flow: Gasto de una bomba
  head: Carga dinámica total
  air_flow: Gasto de un soplador, a 20 °C y 101.325 kPa
  air_pressure: Presión de descarga, manométrica
  efficiency: Eficiencia, como mínimo
  shaft_power: Potencia al freno
  speed: Velocidad de giro
  stages: Etapas
  npsh_required: NPSH requerida, como máximo
  shutoff_head: Carga a válvula cerrada, como máximo
  casing: Presión de diseño en la descarga
  sphere: Paso de esfera
  inertia: Inercia con su motor, como mínimo
  materials: Materiales de carcasa, impulsor y flecha
  noise: Nivel de ruido
  rating: Potencia nominal
  standard: Serie
  voltage: Tensión
  frequency: Frecuencia
  motor_efficiency: Eficiencia, como mínimo
  power_factor: Factor de potencia
  starting: Corriente de arranque sobre la nominal, como máximo
  drive: Variador de frecuencia
  enclosure: Protección, aislamiento y factor de servicio
  maker: Marca y modelo
  price: Precio unitario
  delivery: Tiempo de entrega
  warranty: Garantía
  exceptions: Excepciones
