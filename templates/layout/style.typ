// Colours, and text that must fit its box.

// The project's colour, logo, paper and decimal mark.
#let look = json("look.json")

#let ink = rgb("#1b2430")
#let accent = rgb(..look.accent)
#let quiet = rgb("#5b6673")
#let rule = rgb("#b9c2cc")
#let shade = rgb("#e9eef3")

// For each verdict: its text, and the ground behind it.
#let verdicts = (
  pass: (rgb("#1d6637"), rgb("#e4f2e8")),
  warn: (rgb("#7d5200"), rgb("#fdf1d3")),
  fail: (rgb("#a31919"), rgb("#fbe3e1")),
  skipped: (quiet, shade),
)

#let badge(verdict) = {
  let (colour, ground) = verdicts.at(verdict.status)
  box(fill: ground, radius: 2pt, inset: (x: 3pt), outset: (y: 2pt), text(fill: colour, weight: "bold", verdict.text))
}

// The view ties a number to its unit with a no-break space. On the page it is a plain space, in a
// box, so that the figure can be searched for.
#let tie = "\u{a0}"
#let untied(string) = string.replace(tie, " ")

// Sets the words; one that `is-too-wide` may break between any two letters.
#let words(string, is-too-wide) = {
  let set-word(word) = {
    if tie in word { box(untied(word)) } else if is-too-wide(word) { word.clusters().map(box).join() } else { word }
  }
  string.split(" ").map(set-word).join(" ")
}

// Running text, where only a very long word could leave the line.
#let prose(string) = if string.len() <= 36 and tie not in string { string } else { words(string, word => word.len() > 36) }

// Text in a narrow box. A word of up to `safe` letters is sure to fit, and so is not measured.
#let wrapped(string, safe: 5) = {
  if string.len() <= safe or string.split().all(word => word.len() <= safe) { return prose(string) }
  layout(room => words(string, word => word.len() > safe and measure(word).width > room.width))
}
