// The memoria de cálculo: cover, contents and chapters.

#import "style.typ": *
#import "blocks.typ": blocks
#import "frame.typ": frame, logo, revisions, signatures

#let view = json("view.json")
#show: frame.with(view)
#let is-short-history = view.revisions == none or json.encode(view.revisions.rows, pretty: false).len() < 700

#{
  set par(justify: false)
  logo(70mm, 24mm)
  if view.firm != none { text(size: 13pt, weight: "bold", fill: quiet, prose(view.firm)) }
  v(2fr)
  block(below: 0.7em, text(size: 32pt, weight: "bold", fill: accent, view.title))
  line(length: 100%, stroke: 1.5pt + accent)
  block(above: 1.2em, below: 3em, text(size: if view.project.len() > 200 { 12pt } else { 19pt }, wrapped(view.project)))
  set text(size: 11pt)
  grid(
    columns: (28mm, 1fr),
    row-gutter: 0.95em,
    ..view.particulars.map(item => (text(fill: quiet, item.label), prose(item.text))).flatten(),
  )
  v(3fr)
  if is-short-history { revisions(view) }
  signatures(view)
}

#pagebreak()
#if not is-short-history { revisions(view) }
#set outline.entry(fill: line(length: 100%, stroke: (paint: quiet, thickness: 0.8pt, cap: "round", dash: (0pt, 3.5pt))))
#show outline.entry: set block(above: 0.5em)
#show outline.entry.where(level: 1): set text(weight: "bold")
#show outline.entry.where(level: 1): set block(above: 0.8em, sticky: true)
#heading(numbering: none, outlined: false, view.labels.contents)
// Two columns keep a long list to one page, and the summary on the next.
#context {
  let entries = query(heading).filter(entry => entry.outlined and entry.level <= 2).len()
  let contents = outline(title: none, depth: 2, indent: 1.4em)
  if entries <= 46 { contents } else { columns(2, gutter: 8mm, text(size: 9pt, contents)) }
}
#pagebreak()

#blocks(view)
