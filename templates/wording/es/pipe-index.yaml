# The índice de tuberías.

title: Índice de tuberías
file: indice-de-tuberias
code: IT-01

lines:
  title: Líneas
  leading: [Número de línea, Clave, De, A, Servicio, Diám., Clase, Material, Céd.]
  figures: [Longitud, Gasto, Veloc., Pérdida, "P. de\ntrabajo", "P. de\ndiseño", "P. de\nprueba", Temp.]
  trailing: [Plano, Resultado]
  notes:
    - Cada renglón es una línea física; las conexiones de bomba se repiten para cada bomba, incluida la de reserva. «De» y «A» siguen el sentido del flujo.
    - La pérdida suma la fricción y los accesorios, antes del factor de pérdidas del fluido. Las presiones son manométricas.
    - El resultado es el peor de las revisiones de la línea en la memoria de cálculo.
  air: El gasto de aire está en condiciones estándar (20 °C y 101.325 kPa), y su velocidad es la real. Su pérdida de presión se da en la memoria de cálculo.
  existing: De una línea existente se da el diámetro interior; su número lleva el diámetro nominal más cercano.
  remark: "Línea {{ line }}: {{ text }}"

classes:
  title: Clases de tubería
  heading: Clase {{ id }}
  description: >-
    Tubería de {{ material }}, con esfuerzo admisible de {{ stress }}, factor de calidad de junta de {{ joint }} y tolerancia por corrosión de {{ corrosion }}.
    {% if pressure %}Presión de diseño de {{ pressure }}.{% else %}La presión de diseño es la máxima de cada línea.{% endif %}
    {% if least %}Cédula mínima: {{ least }}. {% endif %}Extremos biselados para soldar a tope; bridas en válvulas y bombas.
  table: [Cédulas y bridas por diámetro, Líneas, Diámetro, Cédula, Clase de bridas]
