# The dictamen on the figures of someone else's report.

title: Dictamen de revisión
file: dictamen
code: DR-01

verdict: >-
  {% if slips %}De {{ all }} {{ "cifra revisada" if all == 1 else "cifras revisadas" }}: con discrepancia propia, {{ slips }};
  que solo la heredan, {{ inherited }}; correctas, {{ sound }}.
  {%- else %}{{ "La cifra revisada coincide" if all == 1 else "Las " ~ all ~ " cifras revisadas coinciden" }} con el cálculo.{% endif %}
method:
  title: Alcance y método
  text: >-
    Se repitió el cálculo con los datos del proyecto y se comparó con cada cifra del documento revisado, en sus propias unidades.
    Una cifra coincide si el valor calculado, redondeado como ella, la reproduce; el margen es media unidad de su último dígito,
    más la tolerancia que haya fijado el revisor. El dictamen se limita a estas cifras, y no juzga si los datos corresponden a la obra.
  chain: >-
    Cada cifra que no coincide se calculó otra vez a partir de las cifras anteriores del propio documento. Si así se obtiene,
    hereda la discrepancia de ellas, o solo su redondeo. Si no, la discrepancia nace en esa cifra, o en un paso anterior que no se
    incluyó en la revisión.
figures:
  title: Cifras revisadas
  caption: Cifras del documento contra el cálculo
  columns: [Núm., Concepto, Documento, Margen, Cálculo, Diferencia, Dictamen]
what: "{{ title }} ({{ id }}){% if reference %}. {{ reference }}{% endif %}"
standing:
  slip: Discrepa
  inherited: "Hereda{% if causes | length <= 3 %} de {{ causes | join(', ') }}{% endif %}"
  carried: Por redondeo
  agrees: Coincide
slips:
  title: Discrepancias
  heading: "Cifra {{ number }}: {{ title }} ({{ id }})"
  text: >-
    El documento da {{ theirs }} y el cálculo, {{ ours }}{% if origin %} ({{ origin }}){% endif %}.
    {%- if excess %} La diferencia es de {{ excess }}.{% endif %}
    {%- if truncated %} La cifra puede estar truncada en vez de redondeada.{% endif %}
    {%- if follows %} Las discrepancias anteriores ({{ causes }}) no bastan para explicarla: con las cifras del propio documento resultaría {{ follows }}.{% endif %}
    {%- if heirs %} Cifras a las que afecta: {{ heirs }}.{% endif %}
design:
  title: Revisiones del diseño
  text: >-
    {% if any %}Estas son las revisiones que el diseño no cumple, y aquellas cuyo resultado cambia con las cifras del documento. Donde el documento da otro valor,
    se indica también el resultado que tendría con él.
    {%- else %}Con los valores calculados, el diseño no incumple ninguna revisión.{% endif %}
  caption: Revisiones con los valores calculados
  columns: [Revisión, Elemento, Valor, Límite, Resultado, Con el documento]
conclusion:
  title: Conclusión
  text: >-
    {% if slips %}El documento debe corregirse o justificarse en {{ "la cifra que discrepa" if slips == 1 else "las " ~ slips ~ " cifras que discrepan" }}
    {%- if inherited %}; con ello se corrige lo que de ellas se hereda{% endif %}.
    {%- else %}Las cifras revisadas se reproducen con los datos del proyecto.{% endif %}
    {%- if failed %} Aparte de sus cifras, el diseño no cumple {{ failed }} {{ "revisión" if failed == 1 else "revisiones" }}.{% endif %}
    Este dictamen se obtuvo de los archivos siguientes.
