# How each source is cited beside a step, and in the list of references.

short:
  guidelines: Guidelines
  sludge-study: Sludge study
  plant-study: Plant study
  industrial-study: Industrial study
  mapas: CONAGUA, MAPAS
  crane: Crane TP-410
  b31.3: ASME B31.3
  b36.10: ASME B36.10M
  b16.5: ASME B16.5
  hi-9.8: ANSI/HI 9.8
  iapws: IAPWS
  atmosphere: Standard atmosphere
  nema: NEMA series
  iec: IEC series
  darcy: Darcy-Weisbach
  colebrook: Colebrook-White
  swamee-jain: Swamee-Jain
  hazen-williams: Hazen-Williams
  manning: Manning
  chezy: Chézy
  poiseuille: Hagen-Poiseuille
  korteweg: Korteweg
  joukowsky: Joukowsky
  continuity: Continuity
  energy: Energy equation
  hydrostatics: Hydrostatics
  geometry: Geometry
  definition: Definition
  catalogue: Bill of quantities
  practice: Own criterion
  estimating: Estimating criterion
  hi-9.6.3: ANSI/HI 9.6.3
  gradient: Gradient method
  affinity: Affinity laws
  maker: Manufacturer's data
  simulation: 24 h simulation
  ideal-gas: Ideal gas
  sutherland: Sutherland
  iteration: Iteration
  d2241: ASTM D2241
  d1785: ASTM D1785
  c900: AWWA C900
  pe-ips: PE4710, IPS series
  iso-4427: ISO 4427
  c151: AWWA C150 and C151
  iso-2531: ISO 2531
  ppfa: PPFA, Bulletin 3-96
  unconfirmed: Estimated dimension
  barlow: Barlow
  hoop: Hoop stress
  buckling: Elastic buckling
  michaud: Michaud
  mendiluce: Mendiluce
  rigid-column: Rigid column
  characteristics: Method of characteristics
  statics: Statics
  electrical: Three-phase circuit
  nec: NEC, Table 430.250
  survey: Project profile
  mapas-corrected: CONAGUA, MAPAS (corrected)
  airvac: Airvac
  is-020: IS.020
  rational: Rational method
  langelier: Langelier and Ryznar

# Laws and definitions have no entry here.
full:
  guidelines: Criterios y lineamientos técnicos para factibilidades, Chapter 13, “Estaciones de bombeo”.
  sludge-study: Mexican thesis on the return sludge system of an activated sludge plant, Chapters III to VIII.
  plant-study: Mexican thesis on the mechanical design of the piping of a treatment plant in Hermosillo, Chapters 6 to 9.
  industrial-study: Venezuelan thesis on the industrial water supply of a cement plant; its allowable stresses are those it attributes to AWWA.
  mapas: Comisión Nacional del Agua, Manual de agua potable, alcantarillado y saneamiento, “Sistemas alternativos de alcantarillado sanitario”.
  crane: Crane Co., Flow of Fluids Through Valves, Fittings and Pipe, Technical Paper 410.
  b31.3: ASME B31.3, Process Piping.
  b36.10: ASME B36.10M, Welded and Seamless Wrought Steel Pipe; schedules ending in S are from ASME B36.19M.
  b16.5: ASME B16.5, Pipe Flanges and Flanged Fittings, Group 1.1 materials.
  hi-9.8: ANSI/HI 9.8, Rotodynamic Pumps for Pump Intake Design.
  iapws: International Association for the Properties of Water and Steam, IF97 formulation and 2008 viscosity, tabulated at every degree.
  practice: Value or rule of common practice adopted for this design. It is not attributed to any standard.
  estimating: Value used only to estimate quantities. It is not a structural design.
  hi-9.6.3: ANSI/HI 9.6.3, Rotodynamic Pumps, Guideline for Operating Regions.
  gradient: Todini, E. and Pilati, S. (1988), “A gradient algorithm for the analysis of pipe networks”.
  d2241: "ASTM D2241, Poly(Vinyl Chloride) (PVC) Pressure-Rated Pipe (SDR Series)."
  d1785: "ASTM D1785, Poly(Vinyl Chloride) (PVC) Plastic Pipe, Schedules 40, 80, and 120."
  c900: "AWWA C900, Polyvinyl Chloride (PVC) Pressure Pipe and Fabricated Fittings."
  pe-ips: "PE4710 polyethylene pipe in IPS sizes: ASTM F2619 dimensions and a design stress of 1000 psi."
  iso-4427: "ISO 4427, Polyethylene (PE) pipes and fittings for water supply, as given in manufacturers' catalogs."
  c151: "AWWA C150, Thickness Design of Ductile-Iron Pipe, and C151, Ductile-Iron Pipe, Centrifugally Cast."
  iso-2531: "ISO 2531, Ductile iron pipes, fittings, accessories and their joints for water applications, as given in a supplier's catalog."
  ppfa: "Plastic Pipe and Fittings Association, User Bulletin 3-96, “Pressure Rating of PVC Plastic Piping”."
  unconfirmed: "Wall thickness estimated from the class or the dimension ratio. It must be confirmed against the manufacturer's catalog."
  nec: "NFPA 70, National Electrical Code (2008), Table 430.250, full-load currents of three-phase motors."
  mapas-corrected: "The same work, where its printed formula or figure has a misprint and is used here as corrected."
  airvac: "Vacuum sewer practice of the manufacturer Airvac, known from secondary sources. Its friction formula reproduces Table 2.6 of MAPAS."
  is-020: "Peruvian standard IS.020, Tanques sépticos, known from secondary sources."
