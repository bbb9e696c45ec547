# The calculation as a workbook.

title: Memoria de cálculo con fórmulas
guide:
  - Las celdas amarillas de la hoja Datos pueden cambiarse. Las fórmulas son las de la memoria y operan en unidades del SI.
  - Los diámetros y las cédulas siguen siendo los elegidos; la hoja Revisiones dice si todavía cumplen.
  - Lo que el libro no puede repetir, como una simulación o el presupuesto, dice «Recalcular» en cuanto cambia un dato.
  - Los cambios no regresan al proyecto. Para adoptarlos, hágalos en él y vuelva a generar los documentos.
count:
  changed: Datos cambiados
  misused: Datos cambiados que este libro no sigue
  stale: Valores por recalcular con carcamo
  failed: Revisiones que no cumplen
stale: Recalcular
changed: Cambiado
not_here: No se cambia aquí
misused: Se cambió un dato que este libro no sigue. Los resultados no son válidos.
some_stale: Los valores que dicen «Recalcular» ya no corresponden a los datos.

summary:
  name: Resumen
  columns: [Resultado, Elemento, Valor, Unidad, Estado, Valor original]
data:
  name: Datos
  title: Datos y supuestos
  columns: [Dato, Símbolo, Valor, Unidad, Estado, Valor original, Origen, Clave]
steps:
  name: Cálculo
  title: Cálculo, paso a paso
  columns: [Concepto, Símbolo, Valor, Unidad, Estado, Tipo, Fórmula, Residuo o revisión, Fuente, Clave]
checks:
  name: Revisiones
  title: Revisiones
  columns: [Revisión, Elemento, Valor, "", Límite, Unidad, Resultado, Estado, Resultado original, Fuente, Clave]
iterations:
  name: Iteraciones
  title: Iteraciones, una por columna
  columns: [Clave, Unidad, Inicial]
parts:
  name: Parciales
  title: Partes de las fórmulas muy largas

choice: Elección
role:
  repeat: Dato
  formula: Fórmula
  iterated: Iterado
  table: De tabla
  frozen: Del programa
kind:
  site: Sitio
  fluid: Fluido
  class: Clase de tubería
  limit: Criterios
  validity: Intervalos de validez
  station: Estación
  line: Línea
  node: Nodo
  blower: Sopladores
  economics: Costos
  estimating: Cuantificación
  flow: "Gasto de diseño"
  sewer: "Alcantarillado"
  water_supply: "Abastecimiento"
