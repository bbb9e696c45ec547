# How each source is cited beside a step, and in the list of references.

short:
  guidelines: Lineamientos
  sludge-study: Estudio de lodos
  plant-study: Estudio de planta
  industrial-study: Estudio industrial
  mapas: CONAGUA, MAPAS
  crane: Crane TP-410
  b31.3: ASME B31.3
  b36.10: ASME B36.10M
  b16.5: ASME B16.5
  hi-9.8: ANSI/HI 9.8
  iapws: IAPWS
  atmosphere: Atmósfera estándar
  nema: Serie NEMA
  iec: Serie IEC
  darcy: Darcy-Weisbach
  colebrook: Colebrook-White
  swamee-jain: Swamee-Jain
  hazen-williams: Hazen-Williams
  manning: Manning
  chezy: Chézy
  poiseuille: Hagen-Poiseuille
  korteweg: Korteweg
  joukowsky: Joukowsky
  continuity: Continuidad
  energy: Ecuación de la energía
  hydrostatics: Hidrostática
  geometry: Geometría
  definition: Definición
  catalogue: Catálogo de conceptos
  practice: Criterio propio
  estimating: Criterio de cuantificación
  hi-9.6.3: ANSI/HI 9.6.3
  gradient: Método del gradiente
  affinity: Leyes de afinidad
  maker: Datos del fabricante
  simulation: Simulación de 24 h
  ideal-gas: Gas ideal
  sutherland: Sutherland
  iteration: Iteración
  d2241: "ASTM D2241"
  d1785: "ASTM D1785"
  c900: "AWWA C900"
  pe-ips: "PE4710, serie IPS"
  iso-4427: "ISO 4427"
  c151: "AWWA C150 y C151"
  iso-2531: "ISO 2531"
  ppfa: "PPFA, boletín 3-96"
  unconfirmed: "Dimensión estimada"
  barlow: "Barlow"
  hoop: "Esfuerzo tangencial"
  buckling: "Pandeo elástico"
  michaud: "Michaud"
  mendiluce: "Mendiluce"
  rigid-column: "Columna rígida"
  characteristics: "Método de las características"
  statics: "Estática"
  electrical: "Circuito trifásico"
  nec: "NEC, tabla 430.250"
  survey: "Perfil del proyecto"
  mapas-corrected: "CONAGUA, MAPAS (corregida)"
  airvac: "Airvac"
  is-020: "IS.020"
  rational: "Método racional"
  langelier: "Langelier y Ryznar"

# Laws and definitions have no entry here.
full:
  guidelines: Criterios y lineamientos técnicos para factibilidades, capítulo 13, «Estaciones de bombeo».
  sludge-study: Tesis mexicana sobre el sistema de recirculación de una planta de lodos activados, capítulos III a VIII.
  plant-study: Tesis mexicana sobre el diseño mecánico de las tuberías de una planta de tratamiento en Hermosillo, capítulos 6 a 9.
  industrial-study: Tesis venezolana sobre el abastecimiento de aguas industriales de una planta de cemento; sus esfuerzos admisibles son los que atribuye a la AWWA.
  mapas: Comisión Nacional del Agua, Manual de agua potable, alcantarillado y saneamiento, «Sistemas alternativos de alcantarillado sanitario».
  crane: Crane Co., Flow of Fluids Through Valves, Fittings and Pipe, Technical Paper 410.
  b31.3: ASME B31.3, Process Piping.
  b36.10: ASME B36.10M, Welded and Seamless Wrought Steel Pipe; las cédulas terminadas en S son de ASME B36.19M.
  b16.5: ASME B16.5, Pipe Flanges and Flanged Fittings, materiales del grupo 1.1.
  hi-9.8: ANSI/HI 9.8, Rotodynamic Pumps for Pump Intake Design.
  iapws: International Association for the Properties of Water and Steam, formulación IF97 y viscosidad de 2008, en una tabla de grado en grado.
  practice: Valor o regla de la práctica común que se adopta en este diseño. No se atribuye a ninguna norma.
  estimating: Valor que solo sirve para estimar cantidades de obra. No es un diseño estructural.
  hi-9.6.3: ANSI/HI 9.6.3, Rotodynamic Pumps, Guideline for Operating Regions.
  gradient: Todini, E. y Pilati, S. (1988), «A gradient algorithm for the analysis of pipe networks».
  d2241: "ASTM D2241, Poly(Vinyl Chloride) (PVC) Pressure-Rated Pipe (SDR Series)."
  d1785: "ASTM D1785, Poly(Vinyl Chloride) (PVC) Plastic Pipe, Schedules 40, 80, and 120."
  c900: "AWWA C900, Polyvinyl Chloride (PVC) Pressure Pipe and Fabricated Fittings."
  pe-ips: "Tubería de polietileno PE4710 con diámetros IPS: dimensiones de ASTM F2619 y esfuerzo de diseño de 1000 psi."
  iso-4427: "ISO 4427, Polyethylene (PE) pipes and fittings for water supply, según catálogos de fabricantes."
  c151: "AWWA C150, Thickness Design of Ductile-Iron Pipe, y C151, Ductile-Iron Pipe, Centrifugally Cast."
  iso-2531: "ISO 2531, Ductile iron pipes, fittings, accessories and their joints for water applications, según el catálogo de un proveedor."
  ppfa: "Plastic Pipe and Fittings Association, User Bulletin 3-96, «Pressure Rating of PVC Plastic Piping»."
  unconfirmed: "Espesor que se estimó a partir de la clase o de la relación de dimensiones. Debe confirmarse con el catálogo del fabricante."
  nec: "NFPA 70, National Electrical Code (2008), tabla 430.250, corrientes a plena carga de motores trifásicos."
  mapas-corrected: "La misma obra, donde su fórmula o su cifra impresa tiene una errata y aquí se usa corregida."
  airvac: "Práctica del fabricante Airvac para alcantarillado por vacío, conocida por fuentes secundarias. Su fórmula de fricción reproduce la tabla 2.6 del MAPAS."
  is-020: "Norma peruana IS.020, Tanques sépticos, conocida por fuentes secundarias."
