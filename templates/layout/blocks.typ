// Sets the blocks of a view, one after another.

#import "style.typ": *
#import "drawing.typ": drawing-of
#import "formula.typ": symbol-of, working
#import "frame.typ": signatures
#import "tables.typ": table-of

#let small(string) = text(size: 8pt, fill: quiet, string)

// Only the sum along a very long route is more than a page can be sure to hold.
#let is-long(step) = step.spoken.join().len() > 1500

#let step-of(step) = block(breakable: is-long(step), above: 1.15em, below: 1.15em, width: 100%, {
  set par(justify: false)
  block(below: 0.8em, sticky: true, grid(
    columns: (1fr, auto),
    column-gutter: 1em,
    align: bottom,
    text(size: 9.5pt, prose(step.title)),
    small(step.source),
  ))
  pad(left: 1.4em, {
    text(size: 9.5pt, working(step))
    if step.note != "" { block(above: 0.75em, small(step.note)) }
  })
})

// A box with a coloured edge, its source at the right.
#let aside(colour, body, source) = block(
  breakable: false,
  above: 0.6em,
  below: 0.6em,
  width: 100%,
  stroke: (left: 1.5pt + colour),
  inset: (left: 0.7em, y: 0.3em),
  {
    set par(justify: false, leading: 0.55em)
    set text(size: 9.5pt)
    grid(columns: (1fr, 24%), column-gutter: 0.6em, align: (left, right), body, small(wrapped(source, safe: 20)))
  },
)

#let check-of(check) = aside(
  verdicts.at(check.verdict.status).first(),
  {
    text(size: 8.5pt, badge(check.verdict)) + h(0.5em) + check.title + ": "
    if check.symbol != none { symbol-of(check.symbol) + h(0.25em) }
    prose(check.detail) + ". " + emph(check.advice)
  },
  check.source,
)

#let notice-of(notice) = {
  let (colour, ground) = verdicts.at(notice.status)
  let body = text(size: 9.5pt, fill: colour, weight: "bold", prose(notice.text))
  block(width: 100%, breakable: false, fill: ground, stroke: (left: 2.5pt + colour), inset: 0.65em, spacing: 0.7em, body)
}

// As wide as the text, unless that would fill more than about half a page.
#let picture-of(data, labels) = {
  let body = layout(room => {
    let wide = image(data.file, width: room.width)
    if measure(wide).height <= 115mm { wide } else { image(data.file, height: 115mm) }
  })
  if data.caption == "" { align(center, body) } else {
    figure(body, caption: prose(data.caption), alt: data.caption, kind: image, supplement: labels.figure)
  }
}

#let blocks(view, table-size: 8.5pt) = {
  for (index, data) in view.blocks.enumerate() {
    let kind = data.kind
    if kind == "heading" {
      [#heading(level: data.level, prose(data.text))#label("section-" + data.number)]
    } else if kind == "paragraph" {
      // A paragraph stays with what it introduces, unless it closes a section.
      let next = view.blocks.at(index + 1, default: (kind: "page-break"))
      let after-prose = view.blocks.at(index - 1).kind in ("heading", "paragraph")
      let closes = next.kind == "page-break" or (next.kind == "heading" and (next.level == 1 or not after-prose))
      block(above: 0.95em, sticky: not closes, par(prose(data.text)))
    } else if kind == "list" {
      list(..data.items.map(prose))
    } else if kind == "notice" {
      notice-of(data)
    } else if kind == "step" {
      step-of(data)
    } else if kind == "check" {
      check-of(data)
    } else if kind == "choice" {
      aside(accent, strong(prose(data.taken)) + " " + prose(data.rejected), data.source)
    } else if kind == "table" {
      table-of(data, view.labels, table-size)
    } else if kind == "figure" {
      let (body, alt) = (drawing-of(data.drawing), untied(data.caption))
      figure(body, caption: prose(data.caption), alt: alt, kind: image, supplement: view.labels.figure)
    } else if kind == "picture" {
      picture-of(data, view.labels)
    } else if kind == "signatures" {
      block(above: 1.6em, signatures(view))
    } else if kind == "page-break" {
      pagebreak(weak: true)
    }
  }
}
