// Tables, which repeat their header on every page.

#import "style.typ": *
#import "formula.typ": symbol-of

#let numbering-of-tables = counter("tables")

#let content-of(cell, safe: none) = {
  if type(cell) == str {
    if safe == none { untied(cell) } else { wrapped(cell, safe: safe) }
  } else if "section" in cell {
    if cell.section == "" { "—" } else { link(label("section-" + cell.section), text(fill: accent, cell.section)) }
  } else if "status" in cell {
    badge(cell)
  } else {
    symbol-of(cell.symbol) + cell.text
  }
}

#let row-of(row, columns) = {
  let spare = columns.len() - row.cells.len()
  if row.style == "group" {
    // As a header of its own, it stays with the rows below it.
    let title = table.cell(colspan: columns.len(), align: left, fill: shade, strong(prose(row.cells.first())))
    (table.header(level: 2, repeat: false, title),)
  } else if row.style == "plain" and spare == 0 and "amount" not in row {
    // Most rows, with no call for a cell that needs none.
    for (cell, (kind, safe)) in row.cells.zip(columns) {
      if kind == "week" {
        (if cell == "" { [] } else { table.cell(fill: accent, []) },)
      } else if type(cell) == str and (safe == none or cell.len() <= safe) and tie not in cell {
        (cell,)
      } else {
        (content-of(cell, safe: safe),)
      }
    }
  } else {
    let cell-of((index, cell)) = {
      let (kind, safe) = columns.at(if index == 0 { 0 } else { index + spare })
      if kind == "week" {
        if row.style == "total" { text(size: 5pt, cell) } else if cell == "" { [] } else { table.cell(fill: accent, []) }
      } else if index == 0 and spare > 0 {
        let body = if row.style == "total" { strong(untied(cell)) } else { prose(cell) }
        table.cell(colspan: spare + 1, align: if row.style == "total" { right } else { left }, body)
      } else if row.style == "total" {
        strong(untied(cell))
      } else {
        let body = content-of(cell, safe: safe)
        if row.style == "form" and cell == "" { block(height: 5mm) } else { body }
      }
    }
    let cells = row.cells.enumerate().map(cell-of)
    if "amount" in row { cells.last() = [#metadata(row.amount.first())<amount>#cells.last()] }
    cells
  }
}

// A short table moves to the next page whole.
#let is-short(data) = {
  let letters(row) = row.cells.map(cell => if type(cell) == str { cell.len() } else { 0 }).sum()
  data.rows.len() <= 14 and data.rows.map(letters).sum() < 1600
}

#let table-of(data, labels, size) = block(above: 1.1em, below: 1.1em, breakable: not (data.whole or is-short(data)), {
  set par(justify: false, leading: 0.45em)
  set table.cell(breakable: false)
  if data.caption != "" {
    numbering-of-tables.step()
    let number = context numbering-of-tables.display()
    block(sticky: true, below: 0.55em, text(size: 9pt)[*#labels.table #number.* #prose(data.caption)])
  }
  // With no kerning, as in the annexes: each cell is shaped two or three times.
  set text(size: size, kerning: false)
  let alignments = (text: left, number: right, short: center, week: center)
  // Where no prose needs the room, the figures spread out.
  let text-columns = data.columns.filter(column => column.kind == "text").len()
  let roomy = text-columns < data.columns.len() - 3
  let padding = if data.columns.len() > 10 { 0.4em } else if roomy { 0.85em } else { 0.55em }
  // How many letters a column of text is sure to hold.
  let least = calc.min(1000, ..data.columns.map(column => column.at("share", default: 1000)))
  let letters = if data.columns.len() <= 7 { 12 } else { 4 }
  let kinds = data.columns.map(column => (column.kind, if column.kind == "text" { calc.min(24, int(letters * column.share / least)) }))
  let is-form = data.rows.any(row => row.style == "form")
  let title-of((cell, column)) = {
    let title = text(fill: white, weight: "bold", size: if column.kind == "week" { 5pt } else { size }, content-of(cell))
    table.cell(fill: accent, align: alignments.at(column.kind) + horizon, title)
  }
  table(
    columns: data.columns.map(column => if column.kind == "text" { column.share * 1fr } else if column.kind == "week" { 3.1mm } else { auto }),
    align: data.columns.map(column => alignments.at(column.kind) + top),
    inset: data.columns.map(column => (x: if column.kind == "week" { 0pt } else { padding }, y: 0.38em)),
    stroke: data.columns.map(column => (bottom: 0.4pt + rule, x: if is-form or column.kind == "week" { 0.4pt + rule })),
    table.header(..data.header.zip(data.columns).map(title-of)),
    ..data.rows.map(row => row-of(row, kinds)).flatten(),
  )
  if data.legend.len() > 0 {
    block(above: 0.6em, text(size: 7.5pt, fill: quiet, data.legend.map(content-of).join(" ")))
  }
})
