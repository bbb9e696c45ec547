// A document of wide tables, on its side.

#import "blocks.typ": blocks
#import "frame.typ": frame, masthead, revisions

#let view = json("view.json")
#show: frame.with(view, flipped: true, margin: 12mm)
#set text(size: 9pt)

#masthead(view)
#blocks(view, table-size: 7.5pt)
#revisions(view)
