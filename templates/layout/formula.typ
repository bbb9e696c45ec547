// Draws the mathematics of a view as it stands: every parenthesis and sign is already in the data.

#import "style.typ": *

#let upright(string) = math.upright(math.text(string))

#let draw(node) = {
  let kind = node.kind
  if kind == "number" {
    upright(node.digits)
  } else if kind == "unit" {
    if node.symbol != "°" { h(0.2em) }
    upright(node.symbol)
  } else if kind == "symbol" {
    let single = node.base.clusters().len() == 1
    let base = if single { math.italic(symbol(node.base)) } else { upright(node.base) }
    if node.subscript == "" { base } else { math.attach(base, b: upright(node.subscript)) }
  } else if kind == "word" {
    math.op(node.text)
  } else if kind == "operator" {
    if node.sign == ";" { $;$ + h(0.2em) } else { symbol(node.sign) }
  } else if kind == "row" {
    let before = none
    for part in node.parts {
      let is-factor = part.kind not in ("operator", "unit")
      if is-factor and before not in (none, "operator", "word") { h(0.17em) }
      draw(part)
      before = part.kind
    }
  } else if kind == "fraction" {
    // A fraction within a fraction keeps its size, so that its numbers can be read.
    math.frac(math.display(draw(node.above)), math.display(draw(node.below)))
  } else if kind == "power" {
    math.attach(draw(node.base), t: draw(node.exponent))
  } else if kind == "root" {
    math.sqrt(draw(node.inner))
  } else if kind == "fenced" {
    math.lr([#symbol(node.open)#draw(node.inner)#symbol(node.close)])
  }
}

#let symbol-of(node) = math.equation(draw(node), alt: node.base + " " + node.subscript)

#let equals = symbol("=")

// The pieces of a side of an equation, between which a line may break.
#let pieces(node) = {
  let parts = if node.kind == "row" { node.parts } else { (node,) }
  // A long sum in parentheses may break too.
  let is-long(part) = part.kind == "fenced" and part.inner.kind == "row" and part.inner.parts.len() > 16
  if parts.any(is-long) {
    let sign(sign) = ((kind: "operator", sign: sign),)
    parts = parts.map(part => if is-long(part) { sign(part.open) + part.inner.parts + sign(part.close) } else { part }).flatten()
  }
  let (found, run) = ((), ())
  for part in parts + (none,) {
    if part == none or (part.kind == "operator" and run.len() > 0) {
      found.push(math.display(draw((kind: "row", parts: run))))
      run = ()
      if part != none { found.push(draw(part)) }
    } else {
      run.push(part)
    }
  }
  found
}

// A step on one line if it fits, and otherwise with its substitution under its formula.
#let working(step) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  // A tall formula reaches into the leading, so that is kept small.
  set par(justify: false, leading: 0.35em)
  let side(node) = if node == none { () } else { (equals,) + pieces(node) }
  let result = (equals, text(fill: accent, stroke: 0.15pt + accent, draw(step.result)))
  let also = if step.also != "" { h(0.5em) + box(text(fill: quiet, "(" + untied(step.also) + ")")) }
  let name = draw(step.symbol)
  let first = (name,) + side(step.formula)
  let second = side(step.substitution) + result
  let line(parts, spoken) = math.equation(parts.join(), alt: spoken)
  let whole = line(first, step.spoken.at(0)) + h(0.28em) + line(second, step.spoken.at(1)) + also
  // Measuring sets it twice, and most are too short to need it.
  if (step.spoken.join().split(": ").last() + step.also).clusters().len() <= 105 { return block(whole) }
  layout(room => {
    if measure(whole).width <= room.width { return whole }

    let indent = measure(math.equation(name)).width + 0.28em.to-absolute()
    // A piece that no line break can help is shrunk, with the rest of its line.
    let fitted(parts, spoken, width) = {
      let widest = calc.max(..parts.map(part => measure(math.equation(part)).width)) + 3em.to-absolute()
      text(size: calc.min(1, width / widest) * 1em, line(parts, spoken))
    }
    block(below: 0.8em, fitted(first, step.spoken.at(0), room.width))
    pad(left: indent, fitted(second, step.spoken.at(1), room.width - indent) + also)
  })
}
