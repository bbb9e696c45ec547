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

#let page-sums = context {
  let amounts = query(<amount>).map(mark => (mark.location().page(), mark.value))
  let sum-of(is-counted) = {
    let counted = amounts.filter(((sheet, value)) => is-counted(sheet) and value != none).map(amount => amount.last())
    if counted.len() > 0 { in-figures(counted.sum()) } else { box(width: 28mm, line(length: 100%, stroke: 0.4pt)) }
  }
  let this = here().page()
  if amounts.any(amount => amount.first() == this) {
    set text(size: 8.5pt, weight: "bold")
    h(1fr) + view.labels.page_sum + ": " + sum-of(sheet => sheet == this)
    h(8mm) + view.labels.running_sum + ": " + sum-of(sheet => sheet <= this) + h(0.55em)
  }
}

#show: frame.with(view, flipped: true, margin: 15mm, over-title-block: page-sums)
#set text(size: 9pt)

#masthead(view)
#blocks(view, table-size: 8.5pt)
#revisions(view)
