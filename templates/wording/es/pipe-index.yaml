# The índice de tuberías.

title: Índice de tuberías
file: indice-de-tuberias
code: IT-01

lines:
  title: Líneas
  leading: [Número de línea, Clave, De, A, Servicio, Diám., Clase, Material, Pared]
  figures: [Longitud, Gasto, Veloc., Pérdida, "P. de\ntrabajo", "P. de\ndiseño", "P. de\nprueba", Temp.]
  trailing: [Plano, Resultado]
  notes:
    - Cada renglón es una línea física; las conexiones de bomba se repiten para cada bomba, incluida la de reserva. «De» y «A» siguen el sentido del flujo.
    - La pérdida suma la fricción y los accesorios, antes del factor de pérdidas del fluido. Las presiones son manométricas.
    - El resultado es el peor de las revisiones de la línea en la memoria de cálculo.
  air: El gasto de aire está en condiciones estándar (20 °C y 101.325 kPa), y su velocidad es la real. Su pérdida de presión se da en la memoria de cálculo.
  sewers: >-
    Un tramo de alcantarillado da su gasto de diseño y solo su pérdida por fricción. A superficie libre no tiene pérdida ni presión;
    al vacío no tiene una velocidad única, su pared se revisa contra el aplastamiento y su hermeticidad se prueba con vacío.
  existing: De una línea existente se da el diámetro interior; su número lleva el diámetro nominal más cercano.
  remark: "Línea {{ line }}: {{ text }}"
  listed:
    - El proyecto es una lista de líneas, sin datos hidráulicos. No se revisan gastos, presiones ni golpe de ariete.
    - La pared se revisa solo donde la clase indica su presión de diseño. Sin ella, las bridas son de la clase que se indique o, si no, de clase 150.

classes:
  title: Clases de tubería
  heading: Clase {{ id }}
  description: >-
    Tubería de {{ material }}.
    {% if stress %}Su espesor se calcula con un esfuerzo admisible de {{ stress }} ({{ rule }}).{% else %}Su presión admisible es la que indica el fabricante.{% endif %}
    {% if joint %}Factor de calidad de junta de {{ joint }}. {% endif %}{% if corrosion %}Tolerancia por corrosión de {{ corrosion }}. {% endif %}
    {%- if factor %}Con el golpe de ariete admite {{ factor }} veces su presión de trabajo. {% elif allowance %}Con el golpe de ariete admite {{ allowance }} sobre su presión de trabajo. {% endif %}
    {%- if pressure %}Presión de diseño de {{ pressure }}.{% else %}La presión de diseño es la máxima de cada línea.{% endif %}
    {% if least %}Pared mínima: {{ least }}. {% endif %}
    {%- if not restrained %}Juntas sin acerrojar{{ ", de espiga y campana" if family in ["pvc", "ductile"] else "" }}, con atraques en las piezas enterradas
    {%- elif family in ["steel", "stainless"] %}Extremos biselados para soldar a tope{% elif family == "hdpe" %}Uniones por termofusión a tope{% else %}Juntas acerrojadas{% endif %}; bridas en válvulas y bombas.
  table: [Paredes y bridas por diámetro, Líneas, Diámetro, Pared, Clase de bridas]

walls:
  governing: De cada tubo se da la hoja de la línea con mayor presión de diseño. La memoria de cálculo da el espesor de todas.
  caption: Hojas de espesor de la clase {{ id }}
  leading: [Dato, Símbolo]
  number: Hoja {{ number }}
  row: { lines: Líneas, size: Diámetro, schedule: Pared, flanges: Clase de bridas, verdict: Resultado }
