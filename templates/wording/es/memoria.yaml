# The memoria de cálculo. A list that heads a table of values holds its caption, then its leading columns.

title: Memoria de cálculo
file: memoria-de-calculo
code: MC-01

station: "Estación {{ id }}{% if name %}: {{ name }}{% endif %}"
group: Bombas de {{ id }}

summary:
  title: Resumen de resultados y revisiones
  verdict: >-
    {% if failed %}El diseño no cumple {{ failed }} {{ "revisión" if failed == 1 else "revisiones" }} y no debe usarse para construir hasta corregirlo.
    {%- elif warned or skipped %}El diseño satisface los límites obligatorios que se revisaron.
    {%- else %}El diseño cumple todas las revisiones.{% endif %}
    Revisiones satisfechas: {{ passed }}{% if warned %}; con advertencia: {{ warned }}{% endif %}{% if skipped %}; sin revisar: {{ skipped }}{% endif %}.
    {% if failed or warned or skipped %}Las conclusiones indican qué hacer en cada caso.{% endif %}
  results: [Elemento, Resultado del diseño]
  checks: [Revisión (se muestra el caso más desfavorable), Dónde, Valor, Límite, Resultado, Véase]
  places: >-
    {{ worst }}{% if named %} (también {{ named | join(", ") }}){% elif others %} (y {{ others }} más){% endif %}
  label: { sewer: Red, water: Abastecimiento, sump: Cárcamo, pumps: Bombas, blowers: Sopladores, pipes: Tubería, surge: Transitorio, supply: Energía, cost: Costo }
  sump: >-
    {% if sides | length == 1 %}Circular, de {{ sides[0] }} de diámetro{% else %}Rectangular, de {{ sides[0] }} × {{ sides[1] }}{% endif %}
    y {{ depth }} de profundidad, con {{ volume }} de volumen útil.
    Fondo en la cota {{ floor }}, paro en la {{ stop }} y alarma en la {{ alarm }}.
  pumps: >-
    {{ duty }} en operación y {{ "ninguna" if standby == "0" else standby }} de reserva, de {{ flow }}{{ "" if duty == "1" and standby == "0" else " cada una" }}, contra una carga dinámica total de {{ head }}.
    NPSH disponible de {{ npsh }}.
    {% if shaft %}Potencia al freno de {{ shaft }}; {{ "motor de " ~ motor if motor else "motor existente" if existing else "ningún motor de la serie normalizada alcanza" }}.{% endif %}
    {% if off_curve %}La curva de la bomba no da este punto.{% endif %}
  sewer: >-
    {{ system }}: {{ reaches }} {{ "tramo" if reaches == 1 else "tramos" }}, con {{ longest }} en el recorrido más largo y {{ flow }} en la descarga{% if pieces %}; {{ pieces }}{% endif %}.
    {% if head %}La bomba más exigida vence {{ head }}.{% endif %}
    {%- if pumps %}Tanque de {{ pumps.tank }} y {{ pumps.installed }} bombas de vacío de {{ pumps.flow }}{% if pumps.motor %} y {{ pumps.motor }}{% endif %}, {{ pumps.duty }} en operación.{% endif %}
  water: >-
    La planta usa {{ gross }} y, descontada el agua que retorna, debe reponer {{ net }}.{% if available %} Los pozos pueden dar {{ available }}.{% endif %}
  idle_pumps: "{{ duty }} de servicio y {{ standby }} de reserva, que no dan gasto en el estado calculado."
  blowers: >-
    {{ duty }} en operación y {{ standby }} de reserva, de {{ flow }} estándar cada uno, contra {{ pressure }} manométricos.
    Potencia al freno de {{ shaft }}; {{ "motor de " ~ motor if motor else "ningún motor de la serie normalizada alcanza" }}.
  pipes: >-
    {% if count %}{{ count }} {{ "línea" if count == 1 else "líneas" }} {% for used in materials %}de {{ used.material }}, en {{ used.pipes }}{{ ". " if loop.last else "; y " }}{% endfor %}{% endif %}
    {%- if existing %}{{ existing }} {{ "línea existente" if existing == 1 else "líneas existentes" }}.{% endif %}
  surge: >-
    {% for device in devices %}{% if device.volume is defined %}Cámara de aire de {{ device.volume }}, con {{ device.air }} de aire. {% else %}Válvula de alivio de {{ device.size }}, ajustada a {{ device.setting }}. {% endif %}{% endfor %}
    {%- if air_valves %}Se cuenta con las válvulas de aire. {% elif not devices %}Sin dispositivos de protección. {% endif %}La presión va de {{ lowest }} a {{ highest }}.
  supply: >-
    Demanda de {{ demand }} a {{ voltage }}; {{ transformer.count ~ " transformadores" if transformer.count else "transformador" }} de {{ transformer.rating }};
    como respaldo, {{ generator.count ~ " plantas" if generator.count else "una planta" }} de {{ generator.rating }}.
  cost: >-
    {% if not subtotal %}Sin importe: ningún concepto tiene precio.{% else %}Inversión de {{ subtotal }} antes de {{ tax }}{% if total %} ({{ total }} con {{ tax }}){% endif %}{% if yearly %}; costo anual de {{ yearly }}{% endif %}.
    {% if unpriced %}Importe incompleto: {{ unpriced }} {{ "concepto" if unpriced == 1 else "conceptos" }} sin precio. {% endif %}{% if illustrative %}Precios ilustrativos.{% endif %}{% endif %}

purpose:
  title: Objeto y alcance
  text: >-
    Esta memoria presenta el diseño hidráulico y mecánico {% if count %}{{ "de la estación de bombeo" if count == 1 else "de las estaciones de bombeo" }} {{ stations }},{% else %}de las tuberías{% endif %}
    {% if sewers %}y de la red de alcantarillado {{ sewers }} {% endif %}del proyecto «{{ name }}»{% if location %}, en {{ location }}{% endif %}.
    Determina {% if water %}la demanda de agua, sus fuentes y su almacenamiento, {% endif %}{% if sewers %}el gasto y el perfil de cada tramo de la red, {% endif %}{% if sumps %}el cárcamo, {% endif %}el diámetro y la pared de cada línea, {% if count %}la carga y la potencia de las bombas, {% endif %}{% if air %}la presión y la potencia de los sopladores, {% endif %}{% if pressed %}el golpe de ariete{{ " de las líneas de impulsión" if sewers else "" }}, los atraques y soportes, {% endif %}{% if count or air %}la demanda eléctrica, {% endif %}el costo y el programa de mantenimiento.
    La acompañan el índice de tuberías y el catálogo de conceptos, que salen del mismo cálculo. Las normas y fuentes se enlistan al final.
  reading: >-
    Cada paso muestra su fórmula, la sustitución, el resultado y la fuente, y cada dato indica el archivo y el renglón de donde proviene.
    El cálculo se lleva sin redondear; en las sustituciones los números aparecen con las cifras necesarias para reproducir el resultado impreso.
    Las cargas están en metros de columna del fluido bombeado, las presiones de las líneas son manométricas y g = 9.80665 m/s².
    Los signos ⌈ ⌉ y ⌊ ⌋ indican redondeo al entero superior e inferior.
  outside: "Quedan fuera de su alcance:"
  no_curve: el punto de operación de las bombas cuya curva no se indica, que debe confirmarse con la del fabricante;
  exclusions:
    - los transitorios distintos de los que aquí se estudian, como el llenado y el arranque, la fatiga del tubo y las cargas del relleno y del tránsito;
    - el diseño estructural, geotécnico y de control, y el proyecto eléctrico de detalle.

data:
  title: Datos del proyecto y supuestos
  site:
    title: Sitio
    text: La presión atmosférica del sitio determina cuánta carga queda disponible en la succión de las bombas.
  fluid:
    title: "Fluido: {{ name }}"
    text: >-
      Al fluido «{{ id }}» se le aplican los límites del servicio de {{ service }}.
      Las propiedades que el proyecto no indica son las del agua a la misma temperatura.
  class:
    title: Clase de tubería {{ id }}
    text: >-
      {% if material %}Tubería de {{ material }}, {{ series or "con las dimensiones de la tabla del fabricante que indica el proyecto" }}.
      {% else %}Tubería existente, de la que solo se conocen el diámetro interior y la fricción.{% endif %}
    series:
      steel: con las dimensiones de ASME B36.10M; en diámetros mayores, de placa rolada
      stainless: con las dimensiones de ASME B36.19M; donde estas terminan, con las del acero al carbono
      pvc-inch: con los espesores mínimos y las presiones de trabajo de ASTM D2241
      pvc-schedule: con los espesores mínimos de ASTM D1785, de los que resulta su presión de trabajo
      pvc-c900: con los espesores mínimos y las clases de presión de esa norma
      pvc-metric: cuya clase es su presión de trabajo en kg/cm². Los espesores son estimados y deben confirmarse con el fabricante
      hdpe-ips: con sus espesores mínimos y la presión de trabajo de cada relación de dimensiones
      hdpe-iso: con los espesores mínimos y las presiones nominales de esa norma
      ductile-awwa: revestida de mortero. Su clase es la presión de trabajo en psi, y admite además una sobrepresión
      ductile-iso: revestida de mortero. Con el golpe de ariete admite más que su presión de trabajo
  assumptions:
    title: Supuestos y criterios
    text: >-
      El diseño adoptó los valores siguientes porque el proyecto no los indica; quien firma debe confirmarlos.
      Un nodo sin elevación propia toma la del nodo más cercano aguas arriba.
    assumed: Valores supuestos
    overridden: Criterios que el proyecto modifica
    everywhere: Todo el proyecto
    columns: [Concepto, Valor, Se aplica a, Fuente]

demand:
  title: Población y gastos
  first: Se presenta la primera clase; la tabla da todas, y de sus sumas resultan los gastos.
  classes: [Clases de usuario o de superficie, Clase]
  sewage:
    title: Aguas residuales de {{ id }}
    text: >-
      Al alcantarillado llega una fracción del agua que se consume. El gasto máximo instantáneo resulta del coeficiente de Harmon,
      que baja al crecer la población, y el mínimo es la mitad del gasto medio actual. No se considera infiltración.
  drinking-water:
    title: Agua potable de {{ id }}
    text: >-
      Del gasto medio resultan el máximo diario y el máximo horario. Un bombeo a tanque debe dar el volumen del día de mayor consumo
      en sus horas de trabajo; uno directo a la red, el gasto máximo horario.
  stormwater:
    title: Agua pluvial de {{ id }}
    text: >-
      El gasto se estima con el método racional. La intensidad de lluvia es dato del proyecto, y debe corresponder
      al periodo de retorno de diseño y a una duración igual al tiempo de concentración de la cuenca.

technology:
  title: Elección del sistema
  text: >-
    Las condiciones del sitio son: {{ conditions }}. El MAPAS indica, para cada par de condiciones, qué sistemas convienen.
    Aquí se cuentan los pares que admiten cada sistema, y pasan al final los que incumplen una restricción; ese orden es criterio de cálculo.
  condition:
    below: zona a menos de 7 m bajo la descarga
    far-below: zona a 7 m o más bajo la descarga
    above: zona más alta que la descarga
    settlement: asentamientos del terreno
    high-water-table: nivel freático alto
    obstacles: obstáculos o cruces
    dense: densidad alta
    sparse: densidad baja
    no-plant: falta de planta de tratamiento
    long: línea de más de 500 m
    to-plant: descarga a una planta de tratamiento
    to-sewer: descarga a un alcantarillado existente
  bar:
    too-high: el desnivel por vencer excede la pérdida estática admisible
    too-few: hay pocas tomas para pagar una estación de vacío
    outlet-above: la descarga no queda por debajo de todos los tanques
    grit: el agua trae arena o muchos sólidos, que un tanque séptico no admite
  reasons: >-
    {% if bars %}Se descarta: {{ bars | join("; ") }}. {% endif %}
    {%- if pairs %}No conviene con {% for pair in pairs[:3] %}{{ pair[0] }} y {{ pair[1] }}{{ "" if loop.last else "; ni con " }}{% endfor %}{% if pairs | length > 3 %}; ni con {{ pairs | length - 3 }} {{ "par" if pairs | length == 4 else "pares" }} más{% endif %}.
    {%- elif not bars %}Conviene con todas las condiciones del sitio.{% endif %}
  ranking:
    caption: Sistemas, del más al menos adecuado para el sitio
    columns: [Sistema, Pares a favor, Razones]
  study: >-
    Esta guía no considera el costo, y es cauta con el vacío: lo excluye de las líneas de más de 500 m, aunque el propio MAPAS las admite si cumplen sus límites de pérdida.
    La decisión debe apoyarse en un estudio de beneficio-costo.
  costs:
    title: Comparación de costos
    text: >-
      Cada sistema se diseñó sobre los mismos tramos y se valuó con los mismos precios; los otros sistemas toman sus criterios usuales.
      Se compara solo la red, con sus equipos domiciliarios y de vacío, sin el bombeo que haya después de la descarga.
      La zanja tiene un solo precio, sin recargo por profundidad, ademe ni abatimiento del nivel freático, lo que favorece al sistema por gravedad.
      Un sistema que incumple revisiones no es una alternativa válida, aunque cueste menos.
      Para ver el cálculo de otro sistema, basta indicarlo en el proyecto.
    caption: Los sistemas, sobre el mismo trazo
    columns: [Sistema, Excavación, Energía anual, "Inversión\nsin impuesto", "Costo del\nciclo de vida", "Revisiones\nincumplidas"]
    name: '{{ name }}{{ " (el del proyecto)" if taken else "" }}'
    amount: '{{ amount }}{{ "\n(faltan precios)" if is_short else "" }}'

sewers:
  title: Red {{ id }}, {{ system }}
  system:
    gravity: Por gravedad
    solids-free: Sin arrastre de sólidos
    vacuum: Por vacío
    pressure: A presión, con bombas demoledoras
    septic-pressure: A presión, con tanques sépticos
  count:
    connection: '{{ count }} {{ "descarga domiciliaria" if count == 1 else "descargas domiciliarias" }}'
    manhole: '{{ count }} {{ "pozo" if count == 1 else "pozos" }} de visita'
    clean-out: '{{ count }} {{ "registro" if count == 1 else "registros" }} de limpieza'
    septic-tank: '{{ count }} {{ "tanque séptico" if count == 1 else "tanques sépticos" }}'
    grinder-pump: '{{ count }} {{ "bomba demoledora" if count == 1 else "bombas demoledoras" }}'
    effluent-pump: '{{ count }} {{ "bomba" if count == 1 else "bombas" }} de efluente'
    valve-pit: '{{ count }} {{ "cámara colectora" if count == 1 else "cámaras colectoras" }}'
    lift: '{{ count }} {{ "escalón" if count == 1 else "escalones" }}'
  reaches:
    title: Tramos
    text: >-
      La red descarga en {{ outlet }}. Cada tramo lleva la parte del gasto que corresponde a {{ "las viviendas" if dwellings else "la longitud de red" }} que
      {{ "sirve" if dwellings else "drena" }} hasta su extremo de aguas abajo, más las descargas concentradas.
  reach: Tramo {{ id }}, de {{ from }} a {{ to }}
  all: Tablas y perfil de la red
  table:
    loads: [Gastos que recibe cada tramo, Tramo, De, A]
    hydraulics: [Funcionamiento hidráulico de los tramos, Tramo, Diám.]
    levels: ["Plantillas, profundidades y pozos de visita", Tramo, Diám.]
    grade: [Línea piezométrica y márgenes, Tramo, Diám.]
    zones: [Gasto y velocidad de cada zona, Zona, Diám.]
    heads: [Carga de las bombas de cada zona, Zona, Diám.]
    pits: [Cámaras colectoras y capacidad de las líneas, Tramo, Diám.]
    teeth: [Escalones del perfil, Tramo, Diám.]
    paths: [Pérdidas de cada tramo y desde él hasta la estación, Tramo, Diám.]
    tanks: [Salidas de tanque niveladas, Tanque, Tramo]
  nodes:
    caption: Cotas del terreno
    columns: [Nodo, Cota, Nodo, Cota, Nodo, Cota, Nodo, Cota]
  profile:
    ground: Terreno
    invert: Plantilla
    grade: Línea piezométrica
    water: Nivel del agua
    caption: >-
      {{ "Perfil en diente de sierra del recorrido que más vacío pide" if vacuum else "Perfil del recorrido más largo" }}, de {{ from }} a {{ to }}.
      {% if tanks %}Los puntos bajo el terreno son salidas de tanque. {% endif %}La escala vertical está exagerada.
  walls:
    title: Pared de la tubería
    text: Se presenta la revisión del tramo {{ id }}, y la tabla da la del tramo más cargado de cada tubo. No incluye transitorios ni las cargas del relleno.
  gravity:
    text: El agua corre a superficie libre entre pozos de visita. Cada tramo va tan somero como lo permiten su colchón, su pendiente y los tramos que recibe.
    reaches: >-
      Cada tramo toma el menor diámetro que lleva su gasto sin llenarse, y nunca uno menor que el de aguas arriba.
      El tirante se obtiene con la fórmula de Manning, a partir del ángulo que abarca el perímetro mojado.
  solids-free:
    text: >-
      Cada vivienda descarga a un tanque séptico, y la red lleva solo su efluente. Por eso puede seguir el terreno y trabajar a presión en los columpios,
      siempre que la línea piezométrica quede bajo la salida de todos los tanques.
    dwellings:
      title: Tanque séptico
      text: Cada vivienda tiene un tanque, con volumen para la sedimentación y para los lodos que se acumulan entre dos limpiezas.
    reaches: >-
      La línea piezométrica se calcula desde la descarga hacia aguas arriba. Un tramo va a presión si no tiene caída, si su gasto excede el de tubo lleno
      o si lo ahoga el siguiente. Donde no se niveló la salida de un tanque, se supone a la profundidad de servicio bajo el terreno.
  pressure:
    text: >-
      Cada vivienda tiene un cárcamo con una bomba demoledora, que descarga a una red a presión de poco diámetro.
      El MAPAS no da un método para los gastos simultáneos; el que aquí se usa es de la práctica.
    dwellings:
      title: Cárcamo domiciliario y gasto en la descarga
      text: El cárcamo guarda lo que la vivienda aporta entre dos vaciados. El gasto de la red depende de cuántas bombas trabajan a la vez.
    reaches: &zones >-
      Cada tramo es una zona, y toma el mayor diámetro que aún se limpia con su gasto. La carga se acumula desde la descarga hacia aguas arriba
      y debe librar cada punto alto. La bomba más baja de la zona es la que más carga vence.
    outlet: &pumps
      title: Bombas domiciliarias
      text: Todas las bombas son iguales. La energía se estima por exceso, con la carga de la más exigida.
  septic-pressure:
    text: >-
      Cada vivienda tiene un tanque séptico y una bomba de efluente, que descarga a una red a presión de poco diámetro.
      El MAPAS no da un método para los gastos simultáneos; el que aquí se usa es de la práctica.
    dwellings:
      title: Tanque séptico, cárcamo y gasto en la descarga
      text: El tanque retiene los sólidos, y el cárcamo guarda el efluente entre dos vaciados. El gasto de la red depende de cuántas bombas trabajan a la vez.
    reaches: *zones
    outlet: *pumps
  vacuum:
    text: >-
      Las viviendas descargan por gravedad a cámaras colectoras, cuya válvula abre hacia una red que la estación mantiene al vacío.
      El vacío disponible es poco, y en ningún recorrido deben agotarlo los escalones y la fricción.
    dwellings:
      title: Cámaras colectoras
      text: Una cámara lleva una válvula, o dos si su gasto lo pide. Con más gasto hay que repartir las viviendas.
    reaches: >-
      La línea baja hacia la estación con la pendiente mínima, y donde se ha profundizado un escalón la regresa a su profundidad usual.
      Cada escalón cuesta su altura menos el diámetro. El MAPAS fija los límites de pérdida, pero no la altura del escalón ni la fricción de la mezcla de aire y agua.
    outlet:
      title: Estación de vacío
      text: >-
        Se revisa que el vacío de la estación alcance y que el agua no hierva con él. El tanque se dimensiona por los ciclos de las bombas de impulsión,
        y las bombas de vacío, por el gasto y por el tiempo en que recuperan el vacío de la red.

water:
  title: Abastecimiento de agua
  use:
    dining: Comedor, por m²
    pool: Alberca con recirculación, por m²
    unrecirculated-pool: Alberca sin recirculación, por m²
    changing-rooms: Vestidores, por m²
    offices: Oficinas, por m²
    warehouse: Almacén, por m² y turno
    workers: Personal, por persona y turno
    hospital-beds: Hospital, por cama
    consulting-rooms: Consultorio, por cada uno
    dental-units: Unidad dental, por cada una
    irrigation: Riego, por m²
  allowances:
    title: Servicios generales
    text: >-
      El agua que no va al proceso se estima con dotaciones. Las que el proyecto no indica provienen de la norma sanitaria venezolana,
      según la fuente que se cita, y deben cotejarse con el reglamento local. Se presenta el primer renglón.
    table: [Dotaciones de los servicios generales, Uso, Área]
  users:
    title: Demanda
    text: La red debe llevar el gasto de todos los usuarios, pero las fuentes solo reponen el agua que no retorna.
    tested: "El gasto de {{ id }} es el promedio de sus aforos volumétricos:"
    fate: '{{ "Retorna" if returned else "Se consume" }}'
    table: [Demanda de la planta, Clave, Usuario, Nodo, Agua]
  wells:
    title: Pozos
    text: Los pozos deben reponer el agua que se consume. Sus bombas se calculan desde el nivel dinámico.
    table: [Pozos, Pozo]
  tanks:
    title: Almacenamiento
    text: La reserva de un tanque es el tiempo que tarda en vaciarse desde lleno. Si no se indica su salida, es el gasto que consume la planta.
    one: Tanque {{ id }}{{ ", existente" if existing else "" }}
  quality:
    title: Calidad del agua
    text: >-
      El índice de Langelier es positivo si el agua tiende a incrustar carbonato de calcio, y negativo si lo disuelve y deja el acero expuesto.
      En el de Ryznar, menos de 6 indica incrustación, y más de 7, un agua que no deja capa protectora. Ambos dan la tendencia del agua cruda, no su rapidez.
  review:
    title: Pozos y bombas existentes
    text: Ningún pozo debe dar más que su gasto de explotación. Una bomba existente se conserva si da su gasto en el sistema nuevo y no incumple ninguna de sus revisiones.
    caption: Bombas que se conservan o se sustituyen
    columns: [Bombas, Decisión, Razón]
    reason: '{{ "No cumplen: " ~ failures ~ "." if failures else "Cumplen sus revisiones en el sistema nuevo." }}'

flows:
  title: Gastos de diseño
  text: >-
    Se decide cuántas bombas se instalan y de qué gasto. Las de operación deben desalojar el gasto máximo de llegada,
    y la estación debe seguir haciéndolo con su bomba mayor fuera de servicio.

sump:
  title: Cárcamo de bombeo
  text: >-
    El cárcamo debe guardar el agua suficiente para que las bombas no arranquen con demasiada frecuencia,
    sin retenerla de más, y mantener las succiones bien sumergidas.
  volume:
    title: Volumen útil
    common_stop: >-
      Como todas las bombas paran en el mismo nivel, cada bomba de apoyo vacía también las franjas de las anteriores, y le basta una fracción de la primera.
    method:
      cycle: >-
        El volumen útil, entre el paro y el arranque, se fija para que el ciclo de una bomba nunca sea menor que el de diseño.
        El ciclo más corto ocurre cuando llega la mitad del gasto de la bomba. Cada bomba de operación tiene su propia franja.
      run-time: >-
        El volumen útil, entre el paro y el arranque, se fija para que la bomba trabaje un tiempo mínimo cuando llega el gasto mínimo.
        Cada bomba de operación tiene su propia franja.
      fill-and-empty: >-
        El volumen útil, entre el paro y el arranque, es el mayor de dos: el que se llena y se vacía en un ciclo,
        y el que guarda durante ese tiempo un exceso de la mitad del gasto máximo.
      shared-cycle: >-
        El volumen útil, entre el paro y el arranque, es el que una bomba desaloja en el tiempo de ciclo, dividido entre el número de bombas de operación.
        La fuente llama a ese tiempo «de retención»; la retención real se calcula más adelante.
      retention: El volumen útil, entre el paro y el arranque, es el que guarda el gasto máximo durante el tiempo de retención de diseño.
      constant-flow: Con gasto de llegada constante las bombas trabajan sin parar, y el tamaño del cárcamo depende solo de las succiones.
  intake:
    title: Succión y sumergencia{% if group %} de {{ group }}{% endif %}
    pipe: >-
      La boca del tubo de succión, cuyo diámetro se determina en el capítulo de líneas, debe quedar bajo el nivel de paro lo bastante para que no se formen vórtices.
      La boca no puede quedar más abajo de lo que alcanza la longitud del tubo desde la bomba.
    bell: >-
      Las bombas toman el agua directamente del cárcamo. Su campana, que se considera a la elevación del impulsor,
      debe quedar bajo el nivel de paro lo bastante para que no se formen vórtices.
  plan:
    title: Planta
    text: >-
      La planta debe alojar las succiones en una fila, con sus holguras, y ser lo bastante amplia para que los niveles queden bajo la llegada y el terreno.
      Cuando el proyecto no indica {{ "el diámetro, se redondea" if circular else "los lados, se redondean" }} hacia arriba a una medida de construcción.
      {% if shape == "bays" %}Cada bomba tiene su bahía, con las proporciones de ANSI/HI 9.8 en función del diámetro de la campana.
      Los muros divisorios se reparten la décima parte que se añade a la fila, y se descuentan del área.
      {% elif shape == "trench" %}Las succiones van en un canal autolimpiante, con las proporciones de ANSI/HI 9.8 en función del diámetro de la campana.{% endif %}
  approach:
    title: Llegada a las succiones
    text: >-
      El agua debe llegar a las succiones despacio y sin giros.
      {% if shape == "bays" %}Se fijan las distancias al muro posterior y a la rejilla, y se revisa la velocidad en cada bahía con el nivel de paro.
      {% elif shape == "trench" %}Se revisa la sección que queda sobre el canal con el nivel de paro.{% endif %}
  dry_pit:
    title: Cámara seca
    text: Las bombas van en una cámara junto al cárcamo, con espacio libre alrededor de cada una para sus válvulas y su mantenimiento.
  day:
    title: Simulación de 24 horas
    text: >-
      Se sigue el nivel del cárcamo durante un día, desde el nivel de paro y con las bombas detenidas, en pasos de unos 5 s.
      En cada paso, el gasto y la potencia de las bombas son los de su punto de operación con ese nivel y tubería nueva.
    pattern: Gasto de llegada a partir de cada hora ({{ place }})
    columns: [Hora, Gasto (L/s)]
    stages: [Arranques y horas de operación en el día, Bomba en el orden de arranque]
    caption: Gasto de llegada y nivel del cárcamo de {{ id }} durante un día.
    key: { inflow: Gasto de llegada, level: Nivel del agua, switches: Paro y arranques, alarm: Alarma }
  levels:
    title: Niveles
    text: >-
      El fondo se sitúa bajo la boca de succión, y los niveles de control se escalonan a partir del de paro.
      {% if stages > 1 and common_stop %}Todas las bombas paran en el mismo nivel.{% elif stages > 1 %}Cada bomba de apoyo para en el nivel en que arranca la anterior.{% endif %}
    caption: >-
      Corte del cárcamo de {{ id }}{% if width %}, de {{ width }} de ancho{% endif %}. Escala 1:{{ scale }}.
      A la izquierda se acotan la profundidad, la altura útil y la sumergencia. Las bombas y los espesores son esquemáticos.
    across: >-
      Corte transversal del cárcamo de {{ id }}, de {{ length }} de largo, por su primera bomba. Escala 1:{{ scale }}.
      A la izquierda se acotan la profundidad, la altura útil y la sumergencia. Las bombas y los espesores son esquemáticos.
  mark:
    crown: Corona
    ground: Terreno
    inlet: Plantilla de llegada
    alarm: Alarma
    standby_start: Arranque de la reserva
    start: Arranque{% if several %} de la bomba {{ number }}{% endif %}
    standby_stop: Paro de la reserva
    stop: Paro
    mouth: Boca de succión
    pump: Eje de la bomba
    floor: Fondo
  cycles:
    title: Ciclos y retención
    pace: Los ciclos se calculan con el gasto que las bombas dan sobre su curva en el nivel medio, que es mayor cuando una trabaja sola.
    worst: Con el volumen adoptado se calcula el ciclo más corto, que ocurre cuando a la bomba en turno le llega la mitad de su gasto.
    others: Las mismas fórmulas dan el ciclo con cada gasto de llegada. Una bomba cuyo gasto no supera al que llega trabaja sin parar.
    table: [Ciclos de operación, Caso, Operación]
    running: >-
      {% if continuous %}{{ continuous }} {{ "bomba" if continuous == 1 else "bombas" }} sin parar{% if cycling %} y {{ cycling }} en ciclos{% endif %}
      {% elif cycling %}{{ cycling }} {{ "bomba" if cycling == 1 else "bombas" }} en ciclos{% else %}Ninguna bomba arranca{% endif %}
    worst_case: Gasto más desfavorable{% if group %} para el grupo {{ group }}{% endif %}
    any_stage: 1 bomba en ciclos
    checks: >-
      {% if alternation %}Las bombas se alternan, por lo que los arranques se reparten entre todas las instaladas.
      Con una fuera de servicio, las demás arrancan más seguido.
      {% else %}No se supone que las bombas se alternen: todos los arranques se cargan a una sola.{% endif %}
    retention: Por último se calcula cuánto tarda en llenarse el cárcamo y cuánto permanece en él el agua. La retención real cuenta también el agua que queda bajo el nivel de paro.

samples:
  text: De ellas se desarrolla aquí, como cálculo tipo, una de cada clase de tubería. Las otras se desarrollan con los mismos pasos en forma de tabla.
  title: Desarrollo de las demás líneas

lines:
  tabulated: Desarrollo de los diámetros y las pérdidas
  title: Diámetros y pérdidas de carga
  text: >-
    El gasto de cada línea resulta de la continuidad o, donde hay mallas o varios niveles libres, de resolver la red. Cuando el proyecto no fija el diámetro, se elige el menor diámetro comercial cuya velocidad,
    calculada con su diámetro interior real, no rebasa el límite. Como diámetro, cédula, pérdidas y presión dependen entre sí,
    el cálculo se repite hasta que no cambian; aquí se muestra la última pasada.
  worked: >-
    {% if all %}Se presentan todas las líneas y al final se reúnen en tablas.
    {% else %}Se presentan por separado las líneas de la ruta crítica ({{ names }}). Las demás se calculan con las mismas fórmulas y aparecen en las tablas del final.{% endif %}
  outflows: [Gastos que se entregan en los nodos, Nodo, Origen]
  line:
    title: Línea {{ id }}, de {{ origin }} a {{ end }}
    text: >-
      {% if per_pump %}Es la {{ "succión" if side_is_suction else "descarga" }} de cada bomba y lleva el gasto de una sola.{% else %}Es una conducción.{% endif %}
      {% if size %}{{ "Se revisa con el diámetro que fija el proyecto," if size_stated else "Resulta de" }} {{ size }}, {{ wall }}, de la clase {{ class }}.
      {%- else %}Es existente, de la clase {{ class }}.{% endif %}
      {% if solved %}Su gasto proviene de la solución de la red. {% endif %}
      {%- if stretches %}Esa es la pared más gruesa de sus {{ stretches }} tramos, que se enlistan con su perfil; la fricción se calcula con la longitud equivalente de todos en su diámetro interior.{% endif %}
    fittings: >-
      {% if lumped %}El proyecto indica las pérdidas locales en conjunto, en lugar de pieza por pieza.
      {% elif fittings %}Las pérdidas locales provienen de:
      {% for fitting in fittings %}({{ loop.index }}) {{ fitting.name }}{% if fitting.count > 1 %}, {{ fitting.count }} piezas{% endif %}{{ "." if loop.last else "; " }}{% endfor %}
      {% else %}La línea no tiene accesorios.{% endif %}
  all:
    title: Todas las líneas
    closed: "{{ id }} (cerrada)"
    sizes: [Diámetros y velocidades, Línea, De, A, Diámetro, Pared]
    losses: [Pérdidas de carga, Línea, Origen]
    fittings: ["Accesorios de las líneas que no se presentaron", Línea, Accesorio, Piezas]

network:
  title: Comprobación de la red
  text: >-
    Los gastos de las mallas y de los caminos entre dos niveles libres se obtienen con el método del gradiente global (Todini y Pilati).
    No hace falta repetir la iteración para comprobarlos: son la solución si en cada nodo sale lo que entra y si las pérdidas cierran en cada circuito.
  continuity:
    title: Continuidad en los nodos
    text: Se presenta el nodo {{ node }}. Lo que sale de un nodo incluye lo que se entrega en él y lo que toman las bombas.
    table: [Continuidad en los nodos, Nodo, Llegan, Salen]
  loops:
    title: Cierre de los circuitos
    text: >-
      Al recorrer un circuito se suman las pérdidas a favor del flujo y se restan las contrarias. En una malla el resultado debe ser cero;
      entre dos niveles libres, igual a su desnivel. Se presenta el que cierra la línea {{ id }}: {{ route }}.
    route: >-
      {% if members %}{{ members | join(" ") }}{% if surfaces %}, de {{ surfaces[0] }} a {{ surfaces[1] }}{% endif %}
      {% else %}contra las cotas piezométricas de {{ ends[0] }} y {{ ends[1] }}{% endif %}
    table: [Cierre de los circuitos, Línea, Recorrido]

axis:
  flow: Gasto
  pump_flow: Gasto de una bomba
  head: Carga
  efficiency: Eficiencia
  npsh: NPSH
  distance: Distancia
  level: Cota
  hour: Hora del día
  size: Diámetro nominal
  yearly_cost: Costo anual
  time: Tiempo
  head_level: Cota piezométrica
  life: "Tiempo de operación"
  present_cost: "Valor presente acumulado"

curves:
  one_pump: >-
    Curvas de una bomba de {{ id }} y del sistema. Los números son los casos de la tabla.
    {% if several %}De cada par de curvas del sistema, la más inclinada es la de todas las bombas en marcha.{% endif %}
    {% if npsh %}Abajo, la curva es la NPSH requerida y los puntos son la disponible.{% endif %}
  parallel: Bombas de {{ id }} en paralelo. Las conexiones de cada bomba hacen que la curva del sistema cambie con su número.
  count: "{{ count }} {{ 'bomba' if count == 1 else 'bombas' }}"
  key:
    pump: Bomba
    pumps: Bombas a plena velocidad
    slowed: Bomba con variador
    system: Sistema
    case: "Sistema: {% if sump %}{{ 'alarma' if high else 'paro' }}, {% endif %}tubo {{ 'envejecido' if aged else 'nuevo' }}"

head:
  title: Carga dinámica total
  text: >-
    Cada nodo aguas abajo de las bombas, incluidos los puntos altos, pide una carga: la que lleva el agua hasta su nivel, su elevación o su presión,
    más las pérdidas del camino. La mayor es la carga dinámica total, y su camino es la ruta crítica.
    Se calcula con todas las bombas de operación, tubería nueva y el cárcamo en el nivel de paro. La carga de velocidad se cuenta una sola vez, como pérdida de salida.
  running:
    title: "{{ 'Punto de operación' if found else 'Gasto de las bombas' }}"
    text: >-
      {% if closed %}El proyecto deja estas bombas apagadas.
      {% elif curve %}La bomba trabaja donde su curva corta la del sistema. Ese gasto se halla por iteración, y se comprueba más adelante:
      la carga que da la curva debe ser la que piden el desnivel y las pérdidas. La curva no se extrapola.
      {% elif found %}La bomba entrega al agua una potencia constante. Su gasto se halla por iteración y se comprueba con la carga del sistema.
      {% else %}Las bombas dan su gasto de diseño. A la carga se suman las pérdidas de la columna y de su codo de descarga.{% endif %}
    table: [Curva del fabricante para una bomba, Origen]
    off_curve: >-
      La curva de la bomba no corta la del sistema. Para poder mostrar el resto del cálculo se mantiene un gasto fijo que esta bomba no dará:
      ningún resultado que dependa de él es un punto de operación.
  capacity: Capacidad de {{ id }}
  route:
    title: Ruta crítica
    text: >-
      {% if crest %}Rige el punto alto {{ crest }} del perfil{% if route %}, a cuya línea se llega por {{ route }}{% endif %}. La salida debe estrangularse para que el tubo trabaje lleno después de él.
      {% elif governed %}Rige el nodo {{ node }}{% if route %}, al que se llega por {{ route }}{% endif %}.
      {% else %}La carga se suma por el camino que lleva más gasto, hasta el nodo {{ node }}{% if route %}: {{ route }}{% endif %}.{% endif %}
  curve:
    title: Curva del sistema
    text: >-
      {% if solved %}La curva resulta de resolver la red con cada gasto, con todas las bombas de operación en marcha.
      {%- else %}La curva suma a la carga estática las pérdidas de la ruta crítica, que se hacen crecer con el cuadrado del gasto,
      con todas las bombas de operación en marcha y el mismo reparto entre salidas.{% endif %} La bomba que se elija debe pasar por el punto de diseño.
    caption: Curva del sistema de {{ id }}{% if levels > 1 %}, con tres niveles del cárcamo{% endif %}.
    point: "Punto de diseño: {{ flow }}, {{ head }}"

nodes:
  title: Cargas y presiones en los nodos
  text: >-
    La cota piezométrica baja desde las bombas o los tanques según la pérdida de cada línea.
    En las salidas que reciben más carga de la que piden, el excedente debe estrangularse para que el gasto se reparta como se diseñó.
  at: "En el nodo {{ node }}:"
  table: [Cotas piezométricas y presiones, Nodo, Origen de la elevación]
  junctions: [Líneas que se unen, Nodo, Línea]
  gravity:
    title: Líneas por gravedad
    text: El desnivel entre el tanque de origen y cada salida debe cubrir, con su margen, las pérdidas del camino a tubo lleno.
    table: [Carga disponible y carga necesaria, Salida, Líneas]
  profile:
    title: Perfil hidráulico
    text: Donde no hay perfil topográfico, la tubería se dibuja recta de nodo a nodo. Las pérdidas locales se reparten a lo largo de cada línea.
    pumped: Perfil hidráulico de {{ pumps }} al nodo {{ node }}.
    unpumped: Perfil hidráulico de {{ origin }} a {{ node }}.
    pipe: Tubería
    grade: Línea piezométrica
    ground: Terreno
    air_valve: VA
    drain: Des.

pumps:
  title: Equipo de bombeo
  text: Con el gasto y la carga de diseño se determina lo que debe pedirse al fabricante de las bombas.
  power:
    title: Potencia
    text: >-
      {% if not powered %}La carga dinámica total no es positiva, por lo que no hay potencia que calcular.
      {% elif found or installation in ["in-line", "in-well"] %}La potencia al freno es la de una bomba en su punto de operación.
      {% else %}La potencia al freno es la de una bomba. Se da también, con el mismo gasto, para los niveles medio y de alarma.{% endif %}
  envelope:
    title: Envolvente de operación
    text: >-
      El punto de operación cambia con el número de bombas en marcha, el nivel de succión y el estado de la tubería.
      En cada caso se revisan la NPSH, la región preferente de operación y la carga del motor. Los valores son de una bomba.
    table: [Puntos de operación, Caso, Condición]
    case: >-
      {% if station %}Toda la estación{% else %}{{ count }} {{ "bomba" if count == 1 else "bombas" }}{% if alone %}, sin otras estaciones{% endif %}{% endif %}
      {%- if sump %}, {{ "alarma" if high else "paro" }}{% endif %}, {{ "envejecida" if aged else "nueva" }}
    worked: Se presenta el caso {{ number }}, que es el de mayor gasto.
    open: "En el caso {{ number }}:"
  motor:
    title: Motor
    text: >-
      El motor debe cubrir la potencia al freno con su reserva{% if curve %}, y la mayor de la envolvente{% endif %};
      si el proyecto no lo fija, se elige el menor de la serie normalizada que lo haga.
  suction:
    title: Condiciones de succión
    text: >-
      {% if installation == "submerged" %}Las bombas están dentro del cárcamo y no tienen pérdidas de succión.
      {%- elif installation == "vertical" %}Las bombas son verticales, con sus tazones dentro del cárcamo.
      {%- elif installation == "in-well" %}La bomba está sumergida en el pozo, bajo el nivel dinámico.
      {%- elif installation == "in-line" %}Las bombas toman el agua de una línea o de un tanque.
      {%- elif installation == "flooded" %}Las bombas trabajan con succión ahogada, bajo el nivel de paro.
      {%- else %}Las bombas están sobre el nivel de paro, por lo que deben cebarse.{% endif %}
      Para que no caviten, la carga neta positiva de succión (NPSH) disponible{% if installation not in ["in-line", "in-well"] %} en el nivel de paro{% endif %} debe superar con un margen la que requieren.
  shutoff:
    title: Carga a válvula cerrada
    text: La carga sin gasto, con la succión en su nivel más alto, es una de las dos condiciones que debe resistir la tubería.
  service:
    title: Requisitos del servicio
    text: >-
      La descarga de cada bomba debe llevar una válvula de retención y, después, una de seccionamiento, con ampliaciones concéntricas.
      {% if installation not in ["submerged", "vertical", "in-well"] %}La succión debe llevar reducciones excéntricas y un tramo recto de 4 a 6 diámetros antes de la bomba.{% endif %}
      Ninguna conexión debe ser menor que las boquillas de la bomba que se elija.
  governing: Valores que rigen en {{ station }}

quotes:
  title: Elección de la bomba
  text: >-
    Cada oferta se revisa contra el gasto, la carga, la NPSH disponible y los requisitos del servicio, en los datos que indica.
    De las que cumplen se elige la de menor costo anual por bomba: energía, mantenimiento y depreciación.
  caption: Cuadro comparativo de ofertas
  worked: Se presenta la oferta {{ id }}; las demás se calculan igual.
  row:
    offer: Oferta
    maker: Fabricante
    model: Modelo
    origin: Origen de los datos
    technical: Datos técnicos
    flow: Gasto
    head: Carga
    stages: Etapas
    speed: Velocidad de giro
    efficiency: Eficiencia
    npsh: NPSH requerida
    sphere: Paso de esfera
    suction: Boquilla de succión
    discharge: Boquilla de descarga
    casing: Presión de la carcasa
    power: Potencia al freno
    motor: Motor
    screen: Revisión técnica
    commercial: Datos comerciales
    price: Precio
    delivery: Tiempo de entrega
    terms: Condiciones de pago
    yearly: Costo anual de una bomba
    energy: Energía
    upkeep: Mantenimiento
    depreciation: Depreciación
    total: Total

sizes:
  title: Diámetro económico
  text: >-
    Un tubo mayor cuesta más y pierde menos. Con el gasto de diseño se compara, para cada diámetro, la anualidad de la tubería instalada
    más el costo de la energía que consumen sus pérdidas. La carga estática es la misma para todos y no se cuenta; tampoco las piezas ni las zanjas.
    Se elige el de menor costo anual entre los que cumplen los límites de velocidad y de diámetro.
  line: Línea {{ id }}
  worked: Se presenta el diámetro de {{ size }}, cuya pérdida de {{ loss }} se calcula como la de cualquier línea.
  table: [Costo anual de cada diámetro, Diámetro, Pared]
  caption: Costo anual de la línea {{ id }} según su diámetro.
  key: { capital: Anualidad de la tubería, energy: Energía de las pérdidas, total: Total }

surge:
  title: Golpe de ariete
  main: Conducción de {{ id }}
  waves:
    title: Celeridad y golpe de Joukowsky
    text: La celeridad de la onda depende del fluido y de la rigidez del tubo. El golpe de Joukowsky es el de detener de súbito el gasto de cada línea.
    line: "En la línea {{ id }}:"
    table: [Celeridad y golpe de cada línea, Línea]
  hand:
    none: Las fórmulas manuales del paro suponen una sola estación, una sola ruta y una sola salida, con celeridad conocida, por lo que aquí no se aplican.
    title: "Cálculo manual: {{ 'cierre de la válvula de ' ~ valve if valve else 'paro de las bombas' }}"
    text: >-
      La ruta ({{ route }}) se trata como un solo tubo. Si el flujo se detiene antes de que la onda vaya y vuelva, el golpe es el de Joukowsky; si tarda más, es menor.
      {% if valve %}Las fórmulas suponen que el gasto baja de manera uniforme durante el cierre.{% else %}El tiempo de paro, cuando el proyecto no lo indica, es el empírico de Mendiluce.{% endif %}
    lows: >-
      La depresión se resta de la cota de la entrega y se desvanece hacia ella. Las fórmulas solo valen si la presión no llega en ningún punto a la de vapor.
  simulation:
    title: Simulación
    text: >-
      Se resuelve el flujo transitorio con el método de las características, a partir del estado de esta memoria, con fricción de flujo permanente.
      Donde la presión llega a la de vapor se abre una cavidad, y se sigue hasta que se cierra.
      {% if trip %}En la falla de energía todas las bombas pierden velocidad a la vez, según su inercia, y sus válvulas de retención cierran al anularse el gasto, por lo que deben ser de cierre rápido.
      Si no se conoce su velocidad de giro, se detienen de súbito. {% endif %}
      {%- if closure %}En el cierre, las válvulas cierran a la vez{{ ", con las bombas en marcha" if trip else "" }}; ninguna otra válvula de la conducción debe cerrarse más rápido.{% endif %}
  bare:
    title: La conducción sin protección
    text: Para mostrar lo que los dispositivos evitan, se simula primero la misma tubería sin ellos.
  vessel:
    title: Cámara de aire en {{ node }}
    text: >-
      Al parar las bombas, el aire empuja el agua de la cámara hacia la línea y la columna se frena poco a poco; al regresar, la entrada estrangulada la amortigua.
      Si el proyecto no lo fija, se elige el menor volumen de aire con el que el vacío no rebasa el tolerado y el tubo resiste.
      La cámara debe contener ese aire en su mayor expansión, con reserva. Su espejo de agua se toma a la cota del nodo.
  relief:
    title: Válvula de alivio en {{ node }}
    text: La válvula abre sin retraso al rebasarse su presión de ajuste, y descarga a la atmósfera. Limita la sobrepresión, pero no la depresión.
  result:
    title: Envolventes{{ " con la protección" if protected else "" }}
    text: >-
      La presión máxima, en la plantilla del tubo, ocurre {{ peak }}; la mínima, en su clave si hay perfil, {{ trough }}.
      {% if air_valves %}Las válvulas de aire del perfil mantienen la presión atmosférica en sus puntos, y se supone que expulsan el aire sin amortiguar.{% endif %}
    parted: La columna se separa. Las presiones que siguen al cierre de una cavidad son solo un orden de magnitud.
  place: >-
    {% if chainage %}en el cadenamiento {{ chainage }} de la línea {{ line }}{% else %}en la línea {{ line }}, a {{ distance }} de {{ start }}{% endif %}
  envelope: >-
    Cotas piezométricas extremas en la conducción de {{ id }}{{ ", sin protección" if is_bare else ", con su protección" if is_protected else "" }}.
    {% if is_beyond %}Donde no se ve la presión admisible, queda por encima de la gráfica.{% endif %}
  key: { rating: Presión admisible, highest: Máxima, steady: En operación, lowest: Mínima, pipe: Tubería, vapour: Presión de vapor }
  history:
    text: "{{ 'Tras la falla de energía' if trip else 'Durante el cierre' }}, en el nodo {{ node }}:"
    caption: Cota piezométrica en {{ node }} {{ "tras la falla de energía" if trip else "durante y tras el cierre" }}.
  suggestion:
    title: Cámara de aire que protegería la línea
    text: Con esta cámara en el múltiple de las bombas la columna no se separaría. No se toma en cuenta ni se incluye en el catálogo mientras el proyecto no la declare.
  credit:
    title: Golpe que debe resistir la tubería
    text: >-
      {% if credit == "envelope" %}El proyecto declara su protección, que se incluye en el catálogo. La pared se elige con la envolvente de la simulación.
      {% elif credit == "hand" %}No se descuenta ningún dispositivo. La pared toma todo el golpe del cálculo manual, a lo largo de toda la conducción{{ ", o la envolvente de la simulación donde sea mayor" if simulated else "" }}.
      {% else %}{% if not asked %}El proyecto no pide el estudio del transitorio, y no se confía en un tiempo de paro estimado. {% elif parts %}Como la depresión llega a la presión de vapor, las fórmulas de un paro lento no valen. {% endif -%}
      La pared toma el golpe completo de Joukowsky de cada línea, o el de una línea aguas abajo si es mayor{{ ", o la envolvente de la simulación donde lo supere" if simulated else "" }}.{% endif %}

walls:
  tabulated: Desarrollo de las presiones y los espesores
  title: Presiones y espesor de pared
  text: >-
    La tubería debe resistir la mayor de dos presiones: la que queda sin gasto, con las bombas a válvula cerrada, y la de trabajo con el golpe de ariete.
    Donde el capítulo anterior no indica otra cosa, el golpe es el completo de Joukowsky, sin descontar ningún dispositivo.
    Debe resistir también el vacío, sin contar con el apoyo del suelo.
    Cuando el proyecto no fija la pared, se elige la más delgada que la clase permite y que cumple la regla de su material.
  worked: De cada combinación de clase, diámetro y pared se presenta la línea o el tramo con mayor presión.
  line: Línea {{ id }}, de {{ size }} {{ wall }}
  all:
    title: Todas las líneas
    pressures: [Presiones, Línea]
    walls: [Espesores y presión de prueba, Línea, Diámetro, Pared, Bridas]
    vacuum: [Vacío en las líneas, Línea, Diámetro, Pared]
  downsurge:
    title: Depresión
    text: >-
      Al parar las bombas, la onda baja la presión tanto como después la sube. Si llega a la presión de vapor,
      la columna se separa y su reencuentro puede superar la sobrepresión calculada.
    line: Se presenta la línea más desfavorable, {{ id }}.
    table: [Depresión en las líneas de descarga, Línea]

profile:
  title: Perfil de las conducciones
  line: Línea {{ id }}
  text: >-
    El perfil proviene de {{ place }} y los renglones siguientes; si el proyecto no indica la longitud de la línea, es la de su plantilla.
    La pérdida se reparte a lo largo de la línea, y la presión se da en la plantilla. Se presenta el punto {{ number }}, el que más carga pide.
  posts: [Cotas y presiones a lo largo del perfil, Punto, Cadenamiento]
  stretches: [Pared por tramos, Tramo, Desde, Hasta, Pared]
  valves:
    text: >-
      Se coloca una válvula de aire en cada punto alto, y otras donde quedarían demasiado separadas; y un desagüe en cada punto bajo.
      Sus diámetros son una primera estimación, que debe confirmarse con las curvas del fabricante.
    table: [Válvulas de aire y desagües, Cadenamiento, Elemento, Diámetro]
    kind: { high-point: Válvula de aire en un punto alto, long-run: Válvula de aire en un tramo largo, drain: Desagüe en un punto bajo }

anchors:
  title: Atraques y soportes
  thrust:
    title: Empuje en las piezas enterradas
    text: >-
      El empuje se calcula con la presión de prueba, que no es menor que la máxima, sobre el diámetro exterior. En una línea de varios tramos se toma la mayor.
      {% if blocks %}Cada atraque apoya en terreno natural, no es más alto que la mitad de la profundidad de su base y se abre desde el tubo a 45° o menos.
      Se dimensiona para un empuje horizontal: un codo vertical que empuje hacia arriba necesita un anclaje propio. {% endif %}
      {%- if restrained %}Donde las juntas son soldadas o acerrojadas, el tubo toma el empuje y no lleva atraques. {% endif %}Se presenta una pieza de la línea {{ id }}: {{ fitting }}.
    table: [Empujes y atraques, Línea, Pieza, Piezas]
  supports:
    title: Soportes de las líneas expuestas
    text: >-
      El claro es el que limita la flecha del tubo lleno de agua, sin rebasar el usual del acero. Se cuenta un soporte por claro y uno por válvula.
      Las juntas expuestas deben ser bridadas o acerrojadas. Se presenta la línea {{ id }}.
    table: [Soportes, Línea, Diámetro, Líneas iguales]

supply:
  title: Suministro eléctrico
  text: Se estiman la demanda y los equipos principales, como base del proyecto eléctrico. Los equipos de reserva no trabajan a la vez que los de operación.
  owner: Suministro de {{ id }}
  demand:
    title: Corriente y demanda
    text: La demanda suma las cargas auxiliares y la mayor potencia que toma cada motor en operación.
  transformer:
    title: Transformador
    text: "Debe cubrir la demanda con su reserva. {{ 'Se incluye' if bought else 'El proyecto no lo incluye' }} en el catálogo."
  generator:
    title: Planta de emergencia
    text: >-
      Debe cubrir la demanda con su reserva, y arrancar el motor mayor con las demás cargas conectadas sin que la tensión caiga de más.
      Su capacidad nominal es con factor de potencia de 0.8. {{ "Se incluye" if bought else "El proyecto no la incluye" }} en el catálogo.

air:
  title: Aire para aeración
  text: >-
    La presión se calcula desde los difusores hacia los sopladores, con el aire como gas ideal y flujo isotérmico en cada línea.
    Los gastos están en condiciones estándar (20 °C y 101.325 kPa). En cada bifurcación rige el ramal que pide más, y los otros se estrangulan.
  blowers: "Sopladores {{ id }}{% if name %}: {{ name }}{% endif %}"
  state:
    title: Estado del aire
    text: >-
      La compresión calienta el aire. Se toma en todas las líneas la temperatura de descarga de los sopladores, sin enfriamiento, que es la que da más pérdida;
      como depende de la presión, se halla por iteración.
  outlet:
    title: Salida que rige, {{ id }}
    text: El aire debe vencer el tirante de agua y la pérdida de los difusores. Desde esta salida se presentan las líneas hasta los sopladores.
  all:
    title: Todas las líneas de aire
    outlets: [Salidas de aire, Nodo]
    losses: [Pérdidas de presión, Línea]
  machines:
    title: Sopladores
    text: La potencia es la de una compresión adiabática, dividida entre la eficiencia del soplador.
  walls:
    title: Espesor de pared
    text: Todas las líneas deben resistir la presión máxima de los sopladores. Se presenta la mayor, {{ id }}.

cost:
  title: Cantidades de obra y costo
  text: >-
    Las cantidades salen del diseño. La tubería y las piezas de las conexiones de bomba se cuentan una vez por cada bomba instalada;
    se agregan una brida con su empaque y su tornillería por cada extremo bridado, una junta flexible por cada boquilla y las reducciones entre líneas de distinto diámetro.
    Los números generadores dan la operación de cada cantidad.
  sump:
    title: Obra civil del cárcamo {{ id }}
    text: >-
      Los espesores y la cuantía de acero son supuestos para estimar cantidades; no constituyen un diseño estructural.
      La excavación se mide con paredes verticales, y la plantilla cubre el área en planta con los muros.
    dry_pit: La cámara seca se mide como una estructura aparte, y sus cantidades se suman a las del cárcamo.
  trenches:
    title: Zanjas
    text: >-
      {% if surveyed %}La zanja de la línea {{ id }} se mide con paredes verticales, promediando las profundidades de cada dos puntos de su perfil. Se presenta el segundo punto.
      {% else %}Sin perfil, las zanjas se miden con paredes verticales y colchón uniforme. Se presenta la de la línea {{ id }}.{% endif %}
    posts: [Excavación a lo largo del perfil, Punto, Cadenamiento]
    table: [Zanjas de las líneas enterradas, Línea]
  investment:
    title: Inversión
    text: El catálogo de conceptos detalla cada cantidad y su precio unitario.
  yearly:
    title: Costo anual
    text: >-
      El costo anual suma la energía de los equipos en operación, con la eficiencia de su motor, el mantenimiento y la depreciación en línea recta. La reserva no consume energía.
      {% if nameplate %}La energía se calcula con la potencia de placa y un factor de carga, no con el punto de operación. {% endif %}
      {%- if recurring %}Los costos que no son anuales se promedian en la vida útil; nada se repone en el último año. {% endif %}
      {%- if not energy %}No se calcula el costo de la energía, que requiere su precio, las horas de operación y la potencia de las bombas. {% endif %}
      {%- if not upkeep %}No se calcula el mantenimiento, que requiere la inversión y su porcentaje anual. {% endif %}
      {%- if not depreciation %}No se calcula la depreciación, que requiere la inversión y la vida útil. {% endif %}
      {%- if partial %}Como hay conceptos sin precio, la inversión y los costos que dependen de ella están incompletos.{% endif %}

maintenance:
  title: Programa de mantenimiento
  text: El programa cubre el equipo de este diseño; el manual de mantenimiento lo reparte en el año. Donde el manual del fabricante pida algo distinto, rige el manual.
  caption: Tareas de mantenimiento preventivo
  columns: [Tarea, Frecuencia, Fuente]

conclusions:
  title: Conclusiones
  design: "El cálculo conduce al diseño siguiente:"
  sewer: Red {{ id }}. {{ text }}
  water: Abastecimiento. {{ text }}
  sump: Cárcamo de {{ id }}. {{ text }}
  pumps: "Bombas de {{ id }}: {{ text }}"
  blowers: "Sopladores {{ id }}: {{ text }}"
  pipes: "Tubería: {{ text }}"
  surge: Transitorio de {{ id }}. {{ text }}
  supply: Suministro eléctrico de {{ id }}. {{ text }}
  verdict: >-
    {% if failed %}Este diseño no cumple {{ failed }} {{ "revisión" if failed == 1 else "revisiones" }}, por lo que debe corregirse antes de licitar o construir. La tabla indica qué hacer.
    {% elif open %}Este diseño satisface los límites obligatorios que se revisaron. Antes de construir deben atenderse los puntos de la tabla y confirmarse los supuestos.
    {% else %}Este diseño cumple todas las revisiones. Antes de construir deben confirmarse los supuestos.{% endif %}
  skipped: "No se revisó: {{ note }}."
  caption: Puntos por atender
  columns: [Resultado, Revisión, Dónde, Qué hacer]

references:
  title: Normas y referencias
  columns: [Cita, Referencia]

verification:
  title: Cómo reproducir esta memoria
  text: >-
    La huella al pie de cada hoja identifica los archivos de esta tabla, que son todos los datos del cálculo.
    {% if attached %}Van adjuntos a este PDF: la orden «carcamo verify» repite con ellos el cálculo y lo compara con lo impreso.
    {% endif %}El libro memoria-de-calculo.xlsx contiene las mismas fórmulas. La huella no es una firma ni acredita al autor.

additions: Notas del proyectista

reading:
  brief: >-
    Esta es la versión resumida: da cada dato y cada resultado con su fuente, y las revisiones que no se satisfacen.
    La versión completa, que desarrolla cada fórmula, sale de los mismos datos. Las presiones de las líneas son manométricas.
  customary: Los resultados se dan en unidades inglesas. Las fórmulas se desarrollan en el Sistema Internacional, y las cantidades de obra, en las unidades de sus precios.

diagram:
  title: Esquema de tuberías
  text: >-
    Cada tramo lleva su número de línea, y una flecha en el sentido del flujo. Las conexiones de bomba se dibujan una vez, con cuántas son.
    Un círculo hueco repite un nodo que aparece en otra parte del esquema.
  caption: Esquema de tuberías{% if sheets > 1 %}, parte {{ sheet }} de {{ sheets }}{% endif %}. Sin escala.
  key: [Bombas, Válvula, Válvula de retención, Tanque o cárcamo]

drawings:
  file: plano
  dry_pit: Cámara seca, con el piso en la cota {{ floor }}
  plan: Planta del cárcamo de {{ id }}. Escala 1:{{ scale }}. La posición de las bombas y los espesores son esquemáticos.
  dividers: Los muros divisorios se descuentan del área y están en las cantidades de obra; no se dibujan sus pasos de agua.

symbols:
  title: Lista de símbolos
  text: Un mismo símbolo puede tener varios significados; el título de cada paso indica cuál aplica.
  columns: [Símbolo, Significado, Símbolo, Significado]
