// What every document shares: the page, its title block, and the boxes for signatures.

#import "style.typ": *
#import "tables.typ": table-of

// The text at the largest size that fits two short lines of `width`; what no size fits is cut short.
#let fitted(string, width) = {
  set par(leading: 0.3em)
  let letters = string.clusters()
  let limit = int(width / 1.25pt)
  let shown = if letters.len() > limit { letters.slice(0, limit).join() + "…" } else { string }
  let sized(size) = text(size: size, words(shown, word => measure(text(size: size, word)).width > width))
  let longest = shown.split().sorted(key: word => word.len()).at(-1, default: "")
  let is-whole(size) = size < 6pt or measure(text(size: size, longest)).width <= width
  let fits(size) = size < 5pt or (is-whole(size) and measure(sized(size), width: width).height <= 5.4mm)
  sized((8.5pt, 7.5pt, 6.5pt, 5.5pt, 4.5pt).find(fits))
}

#let logo(width, height) = if look.logo != none {
  context {
    let tall = image(look.logo, height: height)
    if measure(tall).width <= width { tall } else { image(look.logo, width: width) }
  }
}

#let revisions(view) = if view.revisions != none { table-of(view.revisions, view.labels, 8.5pt) }

// All but its folio is the same on every page, and so is fitted and set only once.
#let title-block(view, width) = {
  set par(justify: false)
  let framed(width, body) = block(width: width, height: 10.5mm, stroke: 0.5pt + accent, inset: (x: 1.5mm, y: 1.2mm), body)
  let field((item, width)) = framed(width, stack(
    spacing: 1.1mm,
    text(size: 6pt, fill: quiet, upper(item.label)),
    fitted(item.text, width - 3mm),
  ))
  let fields = view.title_block.zip((width - 117mm, 33mm, 26mm, 14mm, 19mm)).map(field)
  let (sheet, of) = (view.labels.sheet, view.labels.of)
  let folio = context {
    let (page, pages) = (counter(page).get().first(), counter(page).final().first())
    text(size: 8.5pt, weight: "bold", (sheet, str(page), of, str(pages)).join(" "))
  }
  block(height: 10.5mm, stack(
    spacing: 1.2mm,
    stack(dir: ltr, ..fields, framed(25mm, align(center + horizon, folio))),
    block(text(size: 6.5pt, fill: quiet, view.imprint)),
  ))
}

#let signatures(view) = block(breakable: false, {
  set par(justify: false)
  let caption(string) = text(size: 7.5pt, fill: quiet, string)
  grid(
    columns: (1fr,) * view.signatures.len(),
    stroke: 0.5pt + accent,
    inset: 2.5mm,
    ..view.signatures.map(signature => {
      text(weight: "bold", fill: accent, signature.role)
      v(12mm)
      block(below: 1.6mm, line(length: 100%, stroke: 0.4pt + quiet))
      block(below: 2.5mm, if signature.name == "" { caption(view.labels.name) } else { wrapped(signature.name) })
      caption(view.labels.licence + ": ") + text(size: 9pt, wrapped(signature.licence))
    }),
  )
})

// The head of a document that has no cover.
#let masthead(view) = block(below: 1em, {
  set par(justify: false)
  let titles = {
    block(below: 0.9em, text(size: 19pt, weight: "bold", fill: accent, view.title))
    block(below: 0.9em, text(size: 12pt, prose(view.project)))
  }
  if look.logo == none { titles } else { grid(columns: (1fr, auto), column-gutter: 5mm, titles, logo(45mm, 13mm)) }
  let particular(item) = {
    let body = text(fill: quiet, item.label + ": ") + prose(item.text)
    if item.text.len() < 40 { box(body) } else { body }
  }
  let firm = if view.firm != none { (strong(prose(view.firm)),) }
  text(size: 9pt, (firm + view.particulars.map(particular)).join(h(0.8em) + " "))
  block(above: 0.7em, line(length: 100%, stroke: 1pt + accent))
})

#let frame(view, flipped: false, margin: 22mm, over-title-block: none, body) = {
  set document(title: view.title + ": " + view.project)
  // Without ligatures or hyphens, every word can be searched for.
  set text(font: "Carlito", size: 10pt, lang: view.language, fill: ink, hyphenate: false, ligatures: false)
  set par(justify: true, leading: 0.6em, spacing: 0.85em)
  set list(indent: 0.6em, spacing: 0.65em)
  show math.equation: set text(font: "New Computer Modern Math", weight: 450)
  set heading(numbering: "1.1")
  show heading: set text(fill: accent)
  show heading: set par(justify: false)
  show heading.where(level: 1): set text(size: 14pt)
  show heading.where(level: 1): set block(above: 1.5em, below: 0.7em)
  show heading.where(level: 2): set text(size: 11.5pt)
  show heading.where(level: 2): set block(above: 1.4em, below: 0.7em)
  show heading.where(level: 3): set text(size: 10.5pt)
  set figure.caption(separator: [. ])
  show figure: set block(spacing: 1.2em)
  show figure.caption: set text(size: 9pt)
  for file in json("attachments.json") {
    pdf.attach(file.name, read(file.data, encoding: none), relationship: file.role, mime-type: file.media, description: file.name)
  }
  let (short, long) = look.paper.map(side => side * 1mm)
  // Narrower paper keeps the width of the text, which the figures are drawn for.
  let side = if flipped { margin } else { margin + (short - 215.9mm) / 2 }
  context {
    let footer = title-block(view, if flipped { long } else { short } - 2 * side)
    set page(
      width: short,
      height: long,
      flipped: flipped,
      margin: (x: side, top: if flipped { 14mm } else { 18mm }, bottom: if over-title-block == none { 25mm } else { 27mm }),
      footer: if over-title-block == none { footer } else { stack(block(height: 4.5mm, width: 100%, over-title-block), footer) },
      footer-descent: if over-title-block == none { 4.5mm } else { 2mm },
    )
    body
  }
}
