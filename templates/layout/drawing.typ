// Draws a figure's paths and labels, which come in millimetres.

#import "style.typ": *

#let water = rgb("#2b7bb9")

#let pens = (
  axis: (stroke: 0.7pt + ink),
  grid: (stroke: 0.3pt + rule),
  thin: (stroke: 0.3pt + quiet),
  level: (stroke: (paint: water, thickness: 0.5pt, dash: "dashed")),
  ground: (stroke: 0.9pt + rgb("#6b4f2a")),
  curve: (stroke: 1.4pt + accent),
  second-curve: (stroke: (paint: water, thickness: 0.9pt, dash: "dashed")),
  third-curve: (stroke: (paint: water, thickness: 1pt, dash: "dotted")),
  trace: (stroke: (paint: water, thickness: 0.4pt, join: "round")),
  pump: (stroke: 1.4pt + rgb("#c2410c")),
  aged: (stroke: 0.9pt + rgb("#6b4f2a")),
  second-aged: (stroke: (paint: rgb("#6b4f2a"), thickness: 0.9pt, dash: "dashed")),
  rating: (stroke: (paint: rgb("#b91c1c"), thickness: 0.8pt, dash: "dash-dotted")),
  terrain: (stroke: 0.5pt + rgb("#4d7c0f")),
  marker: (fill: ink),
  concrete: (fill: rgb("#d5d8dc"), stroke: 0.7pt + ink),
  dead-water: (fill: rgb("#b7d7ee")),
  active-water: (fill: rgb("#e0eff9")),
  blank: (fill: white, stroke: 0.6pt + ink),
  metal: (fill: rgb("#8794a3"), stroke: 0.5pt + ink),
)

#let drawing-of(data) = box(width: data.width * 1mm, height: data.height * 1mm, {
  set text(size: 8pt)
  set align(top + left)
  for path in data.paths {
    let pen = pens.at(path.pen)
    let (first, ..rest) = path.points.map(((x, y)) => (x * 1mm, y * 1mm))
    let closing = if "fill" in pen { (curve.close(mode: "straight"),) }
    place(curve(stroke: none, ..pen, curve.move(first), ..rest.map(point => curve.line(point)), ..closing))
  }
  for label in data.labels {
    context {
      let body = untied(label.text)
      if label.anchor == "upright" { body = rotate(-90deg, reflow: true, body) }
      let size = measure(body)
      let along = (start: 0, middle: 0.5, upright: 0.5, end: 1).at(label.anchor)
      let (x, y) = label.at
      place(dx: x * 1mm - along * size.width, dy: y * 1mm - size.height / 2, box(width: size.width + 1pt, body))
    }
  }
})
