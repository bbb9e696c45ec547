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

// Whether any word has more than `most` letters. Here and in `words`, a loop is much faster than a function for each word.
#let has-longer(string, most) = {
  if string.len() > most {
    for word in string.split(" ") { if word.len() > most { return true } }
  }
  false
}

// Sets the words; one of more than `safe` letters that `is-too-wide` may break between any two.
#let words(string, is-too-wide, safe: 0) = {
  let plain = ()
  for word in string.split(" ") {
    if tie in word or (word.len() > safe and is-too-wide(word)) {
      (plain + ("",)).join(" ")
      if tie in word { box(untied(word)) } else { word.clusters().map(box).join() }
      plain = ("",)
    } else {
      plain.push(word)
    }
  }
  plain.join(" ")
}

// Running text, where only a very long word could leave the line.
#let prose(string) = if string.len() <= 36 and tie not in string { string } else { words(string, word => true, safe: 36) }

// Text in a narrow box. A word of up to `safe` letters is sure to fit, and so is not measured.
#let wrapped(string, safe: 5) = {
  if has-longer(string, safe) {
    layout(room => words(string, word => measure(word).width > room.width, safe: safe))
  } else if tie in string { prose(string) } else { string }
}
