// An upright document with no cover.

#import "blocks.typ": blocks
#import "frame.typ": frame, masthead, revisions

#let view = json("view.json")
#show: frame.with(view, margin: 19mm)

#masthead(view)
#blocks(view)
#revisions(view)
