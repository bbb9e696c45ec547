// The catálogo de conceptos, on its side. Each page of concepts ends with its own sum, and the sum so far.

#import "blocks.typ": blocks
#import "frame.typ": frame, masthead, revisions
#import "style.typ": look

#let view = json("view.json")

#let (thousands, decimal) = if look.decimal_comma { (".", ",") } else { (",", ".") }

#let in-figures(centavos) = {
  let digits = str(calc.quo(centavos, 100)).clusters().rev()
  digits.chunks(3).map(group => group.rev().join()).rev().join(thousands) + decimal + str(100 + calc.rem(centavos, 100)).slice(1)
}

// By page: the centavos of each of its concepts that has a price.
#let amounts-by-page() = {
  let pages = (:)
  for mark in query(<amount>) {
    let sheet = str(mark.location().page())
    if sheet not in pages { pages.insert(sheet, ()) }
    if mark.value != none { pages.at(sheet).push(mark.value) }
  }
  pages
}

#let page-sums = context {
  let (pages, this) = (amounts-by-page(), here().page())
  let sum-of(amounts) = if amounts.len() > 0 { in-figures(amounts.sum()) } else { box(width: 28mm, line(length: 100%, stroke: 0.4pt)) }
  if str(this) in pages {
    let so-far = for (sheet, amounts) in pages { if int(sheet) <= this { amounts } }
    set text(size: 8.5pt, weight: "bold")
    h(1fr) + view.labels.page_sum + ": " + sum-of(pages.at(str(this)))
    h(8mm) + view.labels.running_sum + ": " + sum-of(so-far) + h(0.55em)
  }
}

#show: frame.with(view, flipped: true, margin: 15mm, over-title-block: page-sums)
#set text(size: 9pt)

#masthead(view)
#blocks(view, table-size: 8.5pt)
#revisions(view)
