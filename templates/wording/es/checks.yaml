# Each check: [title, what to do when it does not pass].

VELOCITY:
  - Velocidad máxima
  - "Aumentar el diámetro de la línea."
SELF_CLEANSING:
  - Velocidad de autolimpieza
  - "Pueden sedimentarse sólidos: reducir el diámetro o programar lavados de la línea."
WEAR:
  - Velocidad por desgaste
  - "Aumentar el diámetro de la línea."
LEAST_SIZE:
  - Diámetro mínimo
  - "Aumentar el diámetro para que la línea no se obstruya."
SUCTION_SIZE:
  - Succión no menor que la descarga
  - "Aumentar el diámetro de la succión."
TRANSITION:
  - Régimen turbulento
  - "El flujo no es plenamente turbulento, y la pérdida por fricción es incierta."
ROUGHNESS_RANGE:
  - Validez de Colebrook-White
  - "La rugosidad relativa sale del intervalo de la ecuación: revisar la rugosidad."
EMPIRICAL_BORE:
  - Validez de Hazen-Williams, por diámetro
  - "Calcular la línea con Darcy-Weisbach."
EMPIRICAL_VELOCITY:
  - Validez de Hazen-Williams, por velocidad
  - "Calcular la línea con Darcy-Weisbach."
SIZE_CHANGE:
  - Cambio de diámetro
  - "Indicar el otro diámetro de la pieza o su coeficiente; su pérdida no se contó."
LOSS_FACTOR:
  - Factor de pérdidas del lodo
  - "El lodo pierde más carga que el agua: indicar su factor de pérdidas."
DESIGN_PRESSURE:
  - Presión de diseño
  - "La línea puede rebasar la presión de su clase: subirla o reducir la velocidad."
WALL:
  - Espesor de pared
  - "Usar una pared más gruesa o un material más resistente, o reducir la presión."
CLASS_WALL:
  - Cédula mínima de la clase
  - "Usar al menos la cédula mínima de la clase."
THIN_WALL:
  - Validez de la fórmula de pared delgada
  - "El espesor debe revisarse con la teoría de pared gruesa."
FLANGE_RATING:
  - Clase de las bridas
  - "La clase no resiste la presión de diseño: usar una mayor o reducir la presión."
DOWNSURGE:
  - Depresión por paro súbito
  - "Un paro súbito puede separar la columna líquida: simular el transitorio y prever la protección que resulte."
CAPACITY:
  - Capacidad de bombeo
  - "Las bombas no desalojan el gasto máximo: aumentar su gasto o su número."
FIRM_CAPACITY:
  - Capacidad con una bomba fuera de servicio
  - "Agregar una bomba de reserva o aumentar el gasto de las bombas."
PUMP_COUNT:
  - Número de bombas
  - "Instalar al menos una bomba de reserva."
PUMPED_INFLOW:
  - Gasto recibido de otras estaciones
  - "Aumentar el gasto máximo de llegada de la estación que recibe."
LEAST_RETURN:
  - Recirculación mínima
  - "Revisar el gasto de retorno con el diseño del proceso."
GREATEST_RETURN:
  - Recirculación máxima
  - "Revisar el gasto de retorno con el diseño del proceso."
SPEED:
  - Bomba de baja velocidad
  - "Elegir una bomba más lenta, que no rompa el flóculo."
SPHERE:
  - Paso de esfera
  - "Elegir una bomba inatascable con mayor paso de esfera."
CHECK_VALVE:
  - Válvula de retención en la descarga
  - "Agregar una válvula de retención en la descarga de cada bomba."
ISOLATING_VALVE:
  - Válvula de seccionamiento en la descarga
  - "Agregar una válvula de seccionamiento después de la de retención."
HEAD:
  - Necesidad de bombeo
  - "El agua llega sin bombear: revisar los niveles del cárcamo y de la entrega."
OUTLET_LEVEL:
  - Cota de la entrega
  - "Indicar el nivel o la elevación de la salida: la carga de las bombas depende de ese dato."
SHUTOFF_HEAD:
  - Carga a válvula cerrada
  - "La bomba no alcanza la carga de diseño: elegir otra."
NPSH:
  - NPSH disponible
  - "Hay riesgo de cavitación: bajar la bomba, subir el nivel de paro o ampliar la succión."
SUCTION_LIFT:
  - Altura de aspiración
  - "Bajar la bomba o subir el nivel de paro."
FLOODED:
  - Succión ahogada
  - "Bajar la bomba o subir el nivel de paro."
MOTOR:
  - Potencia del motor
  - "Usar un motor mayor o repartir el gasto entre más bombas."
RUN_TIME_METHOD:
  - Aplicación del método del tiempo de operación
  - "La bomba no rebasa el gasto mínimo; el volumen se calculó sin gasto de llegada."
CONSTANT_FLOW:
  - Gasto de llegada constante
  - "Con menos gasto del que se bombea el cárcamo se vacía: darle un volumen útil."
SHARED_CYCLE:
  - Tiempo del método de ciclo compartido
  - "Reducir el tiempo de ciclo."
VOLUME:
  - Volumen útil
  - "Aumentar la planta o la altura útil del cárcamo."
PLAN:
  - Espacio para las bombas
  - "Ampliar la planta del cárcamo."
SUBMERGENCE:
  - Sumergencia
  - "La bomba puede aspirar aire: bajar la boca de succión, ampliarla o subir el nivel de paro."
FLOOR_CLEARANCE:
  - Distancia de la boca al fondo
  - "Bajar el fondo del cárcamo."
MOUTH_VELOCITY:
  - Velocidad en la boca de succión
  - "Ampliar la boca con una campana."
APPROACH_VELOCITY:
  - Velocidad de aproximación
  - "Ensanchar el cárcamo o aumentar el tirante mínimo."
OVERFLOW:
  - Niveles bajo la llegada y el terreno
  - "El cárcamo se derrama o ahoga la llegada: ampliar su planta o bajar el nivel de paro."
CYCLE:
  - Ciclo mínimo
  - "Aumentar el volumen útil o alternar las bombas."
LARGE_MOTOR_CYCLE:
  - Ciclo mínimo para un motor grande
  - "Aumentar el volumen útil o confirmar los arranques con el fabricante."
STARTS:
  - Arranques por hora
  - "Aumentar el volumen útil o alternar las bombas."
OFF_TIME:
  - Tiempo de paro con el gasto mínimo
  - "El agua puede volverse séptica: reducir el volumen útil."
ON_TIME:
  - Tiempo de operación con el gasto mínimo
  - "Aumentar el volumen útil."
RETENTION:
  - Tiempo de retención
  - "Puede haber olores: reducir el volumen muerto con chaflanes o tolva."
FLOWING:
  - "Gasto en la línea"
  - "Revisar los niveles de sus extremos y el sentido de su válvula de retención."
CONTINUITY:
  - "Continuidad en el nodo"
  - "La red no quedó resuelta: revisar los gastos de los nodos."
CLOSURE:
  - "Cierre del circuito"
  - "La red no quedó resuelta: revisar las líneas del circuito."
NODE_HEAD:
  - "Carga en el nodo"
  - "El agua no llega con la carga que el nodo pide: aumentar los diámetros, subir la fuente o bombear."
GRAVITY:
  - "Carga disponible por gravedad"
  - "Aumentar el diámetro de la línea o el desnivel entre sus extremos."
LEAST_PRESSURE:
  - "Presión mínima"
  - "Aumentar los diámetros o la carga de la fuente."
GREATEST_PRESSURE:
  - "Presión máxima"
  - "Dividir la red en zonas de presión o bajar la carga de la fuente."
SEAM:
  - "Junta del tubo de placa"
  - "El tubo de placa tiene costura: indicar en su clase la eficiencia de la junta."
CROSSING:
  - "Cruce de la curva de la bomba con la del sistema"
  - "Elegir otra bomba, otra velocidad u otro impulsor, o dar más puntos de la curva. La curva no se extrapola."
TRIM:
  - "Recorte del impulsor"
  - "Con un recorte tan grande las leyes de afinidad pierden precisión: pedir la curva de ese impulsor."
LEAST_PREFERRED:
  - "Región preferente, gasto mínimo"
  - "La bomba trabaja muy a la izquierda de su máxima eficiencia: elegir otra o confirmar con el fabricante su región admisible."
MOST_PREFERRED:
  - "Región preferente, gasto máximo"
  - "La bomba trabaja muy a la derecha de su máxima eficiencia: elegir otra, regularla o confirmar con el fabricante su región admisible."
MOTOR_LOAD:
  - "Carga del motor en la envolvente"
  - "Elegir un motor mayor."
QUOTE:
  - "Ofertas que cumplen"
  - "Ninguna oferta cumple: pedir otras con los datos de esta memoria."
PHYSICAL_MODEL:
  - "Gasto sin modelo físico"
  - "Con este gasto, la obra de toma debe probarse en un modelo físico."
LEAST_BELL_VELOCITY:
  - "Velocidad mínima en la campana"
  - "Elegir una campana menor."
MOST_BELL_VELOCITY:
  - "Velocidad máxima en la campana"
  - "Elegir una campana mayor."
BAY_VELOCITY:
  - "Velocidad en la bahía"
  - "Ensanchar las bahías o bajar el fondo."
TRENCH_SECTION:
  - "Sección sobre el canal"
  - "Ensanchar el cárcamo o bajar el canal."
INLET_VELOCITY:
  - "Velocidad de llegada"
  - "Aumentar el diámetro del tubo de llegada."
PEAK_LEVEL:
  - "Nivel máximo del día"
  - "Las bombas de operación no desalojan el patrón de llegada: aumentar su gasto o el volumen."
DAILY_STARTS:
  - "Arranques en la peor hora"
  - "Aumentar el volumen útil o alternar las bombas."
HOT:
  - "Temperatura del aire"
  - "Enfriar el aire o reducir la presión: las tablas de la tubería no llegan a esa temperatura."
ECONOMIC_SIZE:
  - "Diámetro económico"
  - "Otro diámetro tiene menor costo anual."
PHYSICAL_MODEL_OF_STATION:
  - "Gasto de la estación sin modelo físico"
  - "Con este gasto, la obra de toma debe probarse en un modelo físico."
PRESSURE_RATING:
  - Presión admisible del tubo
  - "Usar una clase más resistente, o reducir la presión o el golpe de ariete."
SURGE_RATING:
  - Presión admisible con el golpe
  - "Usar una clase más resistente, o proteger la línea contra el golpe de ariete."
COLLAPSE:
  - Colapso por vacío
  - "Usar una pared más gruesa, o proteger la línea contra la depresión."
MATERIAL_TEMPERATURE:
  - Temperatura del material
  - "El material no tiene presión admisible a esa temperatura: usar otro."
DIMENSIONS:
  - Dimensiones del tubo
  - "Confirmar el espesor con el catálogo del fabricante, e indicar su tabla en la clase."
USUAL_FLANGE_RATING:
  - Clase de las bridas de hierro o inoxidables
  - "La clase no resiste la presión de diseño: usar una mayor o reducir la presión."
PROFILE_HEAD:
  - Línea piezométrica sobre el perfil
  - "El agua no libra un punto alto: aumentar el diámetro o la carga, regular la salida o bajar el trazo."
COVER:
  - Colchón sobre el tubo
  - "Profundizar la zanja o proteger el tubo en ese punto."
HAND_VAPOUR:
  - Depresión del cálculo manual
  - "La columna puede separarse, y las fórmulas dejan de valer: simular el transitorio y prever su protección."
VAPOUR:
  - Separación de la columna
  - "La presión baja hasta la de vapor: declarar una cámara de aire o, en un punto más alto que la entrega, contar con las válvulas de aire."
SURGE_VACUUM:
  - Vacío en el transitorio
  - "Un vacío así puede aspirar agua del suelo por las juntas: proteger la línea con una cámara de aire, o con una mayor."
VESSEL_VOLUME:
  - Volumen de la cámara de aire
  - "La cámara se vaciaría hacia la línea: aumentar su volumen o reducir su aire."
PROTECTION:
  - Protección contra el golpe de ariete
  - "El dispositivo no demuestra proteger la línea: revisar el perfil, la clase del tubo y la ubicación del dispositivo."
VESSEL_PRESSURE:
  - Presión que la cámara debe limitar
  - "Aumentar la cámara de aire o estrangular más su entrada."
RELIEF_SETTING:
  - Ajuste de la válvula de alivio
  - "La válvula abriría en operación normal: subir su presión de apertura."
GRID:
  - Convergencia de la simulación
  - "El resultado depende de la malla: aumentar los tramos de la simulación."
BLOCK:
  - Proporción del atraque
  - "El atraque resulta muy ancho: acerrojar las juntas, profundizar el tubo o diseñar un anclaje."
TRANSFORMER:
  - Capacidad del transformador
  - "Usar un transformador mayor."
GENERATOR:
  - Capacidad de la planta de emergencia
  - "Usar una planta mayor, o un arrancador que tome menos corriente."
REPLACEMENT:
  - Reposición de equipo
  - "Dar precio al equipo que se repone, o quitar su reposición."
SHORTCUT:
  - Atajo de otra memoria
  - "Sirve para reproducir una memoria antigua. Quite el atajo antes de usar este cálculo para construir."
CHANNEL_CAPACITY:
  - Capacidad a tubo lleno
  - "Aumente el diámetro o la pendiente."
SEWER_SCOUR:
  - Velocidad de arrastre
  - "Reduzca el diámetro, aumente la pendiente o prevea lavados."
SEWER_SLOW:
  - Velocidad mínima del tramo
  - "Prevea el lavado periódico del tramo."
SEWER_FAST:
  - Velocidad máxima recomendada
  - "Reduzca la pendiente o aumente el diámetro."
SEWER_SLOPE:
  - Pendiente mínima
  - "Aumente la pendiente o prevea lavados."
SEWER_DEPTH:
  - Profundidad de la red
  - "Compare con un rebombeo o con un sistema alternativo."
SEWER_COVER:
  - Colchón de la red
  - "Baje la plantilla o proteja el tubo."
TANK_OUTLET:
  - Línea piezométrica bajo la salida de los tanques
  - "Aumente el diámetro, profundice la red o dé bomba a ese lote."
UNDER_GROUND:
  - Línea piezométrica bajo el terreno
  - "Aumente el diámetro o profundice la red aguas abajo."
HOUSE_PUMP_HEAD:
  - Carga de la bomba domiciliaria
  - "Aumente los diámetros, use una bomba de más carga o agregue un rebombeo."
SEWER_RETENTION:
  - Retención en la red a presión
  - "Prevea control de olores y de corrosión en la descarga."
SEPTIC_RANGE:
  - Intervalo del método del tanque séptico
  - "Diseñe ese tanque con otro método."
VACUUM_FLOW:
  - Gasto recomendado de la línea de vacío
  - "Aumente el diámetro."
VACUUM_GREATEST_FLOW:
  - Gasto máximo de la línea de vacío
  - "Aumente el diámetro o divida la red en varias líneas."
VACUUM_RUN:
  - Longitud de la línea de vacío en su diámetro
  - "Aumente el diámetro."
PIT_FLOW:
  - Gasto de la cámara colectora
  - "Reparta la carga en más cámaras o agregue una cámara de almacenamiento."
LIFT_SPACING:
  - Separación entre escalones
  - "El terreno sube demasiado: cambie el trazo o el sistema."
LIFT_SERIES:
  - Escalones en serie
  - "El terreno sube demasiado: cambie el trazo o el sistema."
LIFT_APPROACH:
  - Recorrido antes de una serie de escalones
  - "Deje un tramo de bajada antes del primer escalón."
LIFT_TO_BRANCH:
  - Distancia del escalón al ramal
  - "Recorra el escalón o la conexión del ramal."
STATIC_LOSS:
  - Pérdida estática hasta la estación
  - "Acerque o baje la estación, o use alcantarillado a presión."
VACUUM_FRICTION:
  - Pérdida por fricción hasta la estación
  - "Aumente los diámetros o divida la red."
VACUUM_LOSS:
  - Pérdida total hasta la estación
  - "Confirme con el fabricante el vacío que queda en la última válvula."
VACUUM_NEEDED:
  - Vacío necesario
  - "Ninguna bomba de vacío puede mover el agua: use alcantarillado a presión."
VACUUM_POSSIBLE:
  - Vacío posible a la altitud del sitio
  - "Reduzca el vacío de operación y los límites de pérdida."
CONNECTIONS:
  - Descargas por estación de vacío
  - "Con tan pocas descargas, otro sistema suele costar menos."
DISCHARGE_FLOW:
  - Gasto de la bomba de impulsión
  - "Aumente el gasto de la bomba."
VACUUM_CAPACITY:
  - Capacidad de las bombas de vacío
  - "Use bombas de vacío mayores."
PUMP_DOWN_LONG:
  - Tiempo de operación máximo
  - "Use bombas de vacío mayores."
PUMP_DOWN_SHORT:
  - Tiempo de operación mínimo
  - "Las bombas de vacío arrancarán muy seguido: aumente el tanque."
TECHNOLOGY:
  - Sistema adecuado al sitio
  - "Justifique el sistema elegido con un estudio de beneficio-costo."
RATIONAL_RANGE:
  - Intervalo del método racional
  - "Calcule el gasto con un hidrograma."
SOURCES:
  - Gasto de las fuentes
  - "Agregue fuentes o recupere más agua."
WELL_YIELD:
  - Extracción del pozo
  - "Use una bomba de menor gasto."
ANCILLARY:
  - Consumo adoptado para los servicios
  - "Adopte al menos el consumo calculado."
AUTONOMY:
  - Autonomía del tanque
  - "Aumente el volumen."
HARDNESS:
  - Dureza del agua
  - "Ablande el agua, o programe la desincrustación."
BALANCE:
  - Equilibrio del agua
  - "Con índice positivo el agua incrusta, y con negativo corroe: trátela o elija materiales que lo resistan."
DAILY_HOURS:
  - Horas de bombeo al día
  - "Las bombas no alcanzan a dar el volumen diario: aumente su gasto."
KEPT_FLOW:
  - Gasto de la bomba existente
  - "Sustituya la bomba."
LIFTS_STATED:
  - Profundidad que dejan los escalones indicados
  - "Los escalones no alcanzan a recuperar lo que baja la línea. Indicar más, o dejar que el cálculo los coloque."
PIT_DWELLINGS:
  - Descargas por cámara colectora
  - "Indicar más cámaras en el tramo."
