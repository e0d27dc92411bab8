// Every string comes from document.json and is only ever shown as text.
#let doc = json("document.json")
#let sans = ("Noto Sans CJK JP", "DejaVu Sans")
#let ink = rgb("#1b1f24")
#let quiet = rgb("#59616b")
#let accent = rgb("#33506e")
#let wash = rgb("#eef1f5")
#let hair = 0.4pt + rgb("#d5d9de")
#let colours = (pass: rgb("#1c6b32"), fail: rgb("#b3261e"), unverified: rgb("#7a5c00"), not_checked: quiet)

#set document(title: doc.title)
#set text(font: sans, size: 9pt, lang: doc.language, fill: ink, hyphenate: false)
#set par(leading: 0.6em, spacing: 0.9em)
#show math.equation: set text(font: ("New Computer Modern Math", ..sans), size: 1.1em, weight: 450)
#show heading: set block(sticky: true)
#show heading.where(level: 1): it => block(above: 1.5em, below: 0.8em, width: 100%, inset: (bottom: 4pt), stroke: (bottom: 1pt + accent), text(size: 13pt, it.body))
#show heading.where(level: 2): it => block(above: 1.2em, below: 0.75em, text(size: 11pt, it.body))
#show heading.where(level: 3): it => block(above: 0.8em, below: 0.35em, width: 100%, fill: wash, inset: 4pt, text(size: 9pt, it.body))
#show heading.where(level: 4): it => block(above: 1.1em, below: 0.7em, text(size: 9pt, it.body))

// A long word may break anywhere, rather than run out of its cell.
#let words(s) = {
  show regex("[!-~]{24,}"): it => it.text.clusters().chunks(8).map(c => c.join()).join(h(0.001pt))
  s
}
#let upright(s) = if s != "" { math.upright(text(s.replace(" ", "\u{a0}"))) }

#let piece(p) = {
  if p.is == "Symbol" {
    let base = if p.base.clusters().len() == 1 { math.italic(symbol(p.base)) } else { math.italic(text(p.base)) }
    if p.below == "" { base } else { math.attach(base, br: upright(p.below)) }
  } else if p.is == "Numeral" { upright(p.digits + p.unit) } else if p.is == "Sign" {
    let gap = if p.spaced { 0.25em } else { 0.04em }
    h(gap) + math.class("normal", upright(p.text)) + h(if p.text == "," { 0.25em } else { gap })
  } else if p.is == "Words" { upright(p.text) } else if p.is == "Row" { p.items.map(piece).join() } else if p.is == "Fraction" {
    math.frac(piece(p.above), piece(p.below))
  } else if p.is == "Raised" { math.attach(piece(p.base), tr: piece(p.exponent)) } else if p.is == "Radical" {
    math.sqrt(piece(p.inside))
  } else {
    let inside = piece(p.inside)
    if p.marks == "||" { math.abs(inside) } else if p.marks == "[]" { $lr([#inside])$.body } else { $lr((#inside))$.body }
  }
}

// Should a formula be wider than was reckoned, it is set smaller and never cut.
#let fitted(body) = layout(room => {
  let whole = box(body)
  let needed = measure(whole).width
  if needed <= room.width { whole } else { scale(room.width / needed * 100%, reflow: true, box(width: needed + 1pt, body)) }
})

#let formula(p) = fitted({
  set text(top-edge: "bounds", bottom-edge: "bounds")
  math.equation(math.display(piece(p)))
})

#let verdict(v) = {
  let colour = colours.at(v.status)
  box(
    inset: (x: 2pt), outset: (y: 2pt),
    fill: if v.status == "fail" { colour },
    stroke: if v.status == "unverified" { (paint: colour, thickness: 0.6pt, dash: "dashed") },
    text(size: 0.9em, weight: "bold", fill: if v.status == "fail" { white } else { colour }, v.text.replace(" ", "\u{a0}")),
  )
}

#let inline(items) = for item in items {
  if type(item) == str { words(item) } else if item.is == "Math" { math.equation(piece(item.piece)) } else if item.is == "Verdict" {
    verdict(item)
  } else if item.is == "Bar" {
    box(width: 33pt, height: 6pt, fill: rgb("#e4e7eb"), {
      place(rect(width: item.share * 100%, height: 100%, fill: colours.at(item.status)))
      place(dx: 22pt, dy: -1.5pt, rect(width: 0.5pt, height: 9pt, fill: ink))
    })
    h(3pt) + item.text
  } else if item.style == "strong" { strong(words(item.text)) } else if item.style == "em" { underline(words(item.text)) } else if item.style == "code" {
    text(font: ("DejaVu Sans Mono", ..sans), size: 0.85em, words(item.text))
  } else { text(size: 0.85em, fill: quiet, words(item.text)) }
}

#let draw-table(t) = {
  let count = t.columns.len()
  let caption = if t.caption != "" { (table.cell(colspan: count, align: left, stroke: none, inset: (x: 0pt, y: 4pt), strong(words(t.caption))),) } else { () }
  set text(size: 8.2pt)
  set par(leading: 0.45em)
  block(above: 0.9em, below: 1.1em, breakable: t.rows.len() > 5, table(
    columns: t.columns.map(c => c.width * 1fr),
    align: t.columns.map(c => (left: left, right: right, center: center).at(c.align) + top),
    inset: (x: 3.5pt, y: 3.3pt),
    stroke: (x, y) => (bottom: hair),
    table.header(..caption, ..t.columns.map(c => table.cell(stroke: (y: 0.6pt + ink), inline(c.title)))),
    ..t.rows.map(row => if row.len() == 1 and count > 1 {
      table.header(level: 2, repeat: true, table.cell(colspan: count, fill: wash, strong(inline(row.first()))))
    } else { row.map(cell => table.cell(breakable: false, inline(cell))) }).flatten(),
  ))
}

#let draw-glossary(g) = {
  set text(size: 7.8pt)
  set par(leading: 0.35em)
  let entry((symbol, meaning)) = grid(columns: (auto, 1fr), column-gutter: 3pt, context {
    let shown = inline((symbol,))
    box(width: calc.max(22pt, measure(shown).width), shown)
  }, words(meaning))
  let parts = g.entries.chunks(calc.ceil(g.entries.len() / 3)).map(part => stack(spacing: 4pt, ..part.map(entry)))
  // Columns cannot be read across a page break, so a long list runs on instead.
  if g.entries.len() <= 45 { block(breakable: false, grid(columns: (1fr, 1fr, 1fr), column-gutter: 8pt, ..parts)) } else {
    par(leading: 0.5em, g.entries.map(((symbol, meaning)) => box(inline((symbol,)) + ":") + "\u{a0}" + words(meaning)).join(h(1.1em, weak: true)))
  }
}

#let draw-step(e) = {
  let check = e.verdict != none
  let source = if e.source != "" { text(size: 6.8pt, fill: quiet, words(e.source)) }
  let remarks = e.remarks.map(remark => text(size: 7.8pt, fill: rgb("#444c56"), inline(remark)))
  let lines = e.lines.zip(e.continued).map(((p, continued)) => pad(left: if continued { 1.2em } else { 0pt }, formula(p)))
  if e.brief { lines = (grid(columns: (1fr, auto), align: horizon, lines.first(), source),) }
  set par(leading: 0.45em)
  block(
    breakable: false, spacing: 0pt, width: 100%, inset: (x: 3pt, y: 3.6pt), fill: if check { rgb("#f6f8fa") },
    stroke: (bottom: hair, left: if check { 2pt + accent }),
    grid(
      columns: (25%, 1fr, auto), column-gutter: 5pt, align: horizon,
      {
        text(size: 8.2pt, weight: if check { "bold" } else { "regular" }, words(e.label))
        if source != none and not e.brief { linebreak() + source }
      },
      stack(spacing: 4.5pt, ..lines, ..remarks),
      if check { verdict(e.verdict) } else { text(size: 8.2pt, e.number) },
    ),
  )
}

// Two values that have no formula share a line.
#let draw-values(pair) = block(breakable: false, spacing: 0pt, width: 100%, inset: (x: 3pt, y: 3.6pt), stroke: (bottom: hair), {
  set par(leading: 0.45em)
  grid(columns: (25%, 1fr, 27%, 1fr), column-gutter: 5pt, align: horizon, ..pair.map(e => (
    text(size: 8.2pt, words(e.label)), formula(e.lines.first()),
  )).flatten())
})

#let draw(b) = {
  if b.is == "Heading" {
    let title = if b.number == "" { words(b.text) } else { words(b.number + "\u{2003}" + b.text) }
    if b.level == 1 { place.flush() }
    heading(level: b.level, outlined: b.level <= 2, title)
  } else if b.is == "Paragraph" {
    if b.style == "plain" { block(sticky: b.leads, par(inline(b.content))) } else {
      let warning = b.style == "warning"
      let edge = (paint: if warning { colours.unverified } else { accent }, thickness: 2pt, dash: if warning { "dashed" })
      block(width: 100%, above: 4pt, below: 4pt, inset: (x: 7pt, y: 3pt), stroke: (left: edge), fill: if warning { rgb("#fdf3d0") }, text(size: 8.2pt, inline(b.content)))
    }
  } else if b.is == "Bullets" {
    block(stack(spacing: 0.6em, ..b.items.map(((depth, mark, item)) => pad(left: 1.4em * depth, grid(
      columns: (if mark.len() > 3 or mark.starts-with("[") { 2.2em } else { 1.4em }, 1fr), mark, inline(item),
    )))))
  } else if b.is == "Glossary" { draw-glossary(b) } else if b.is == "Photo" {
    block(breakable: false, width: 100%, align(center, {
      image(b.data, width: b.share * 100%, alt: b.caption)
      text(size: 8.2pt, strong(words(b.caption)))
    }))
  } else if b.is == "Table" { draw-table(b) } else if b.is == "Equation" {
    draw-step(b)
  } else if b.is == "Picture" {
    let body = block(breakable: false, above: 0.7em, below: 1em, width: 100%, {
      block(below: 3pt, image(b.figure, width: 170mm, alt: b.caption))
      align(center, text(size: 8.2pt, strong(words(b.caption))))
    })
    if b.floats { place(auto, float: true, clearance: 0.9em, body) } else { body }
  } else {
    let colour = colours.at(b.verdict.status)
    block(width: 100%, inset: 9pt, stroke: 1.5pt + colour, fill: colour.lighten(90%), grid(
      columns: (auto, 1fr), column-gutter: 14pt, align: horizon,
      text(size: 16pt, weight: "bold", fill: colour, b.verdict.text), words(b.text),
    ))
  }
}

#set page(paper: if doc.paper == "Letter" { "us-letter" } else { "a4" }, margin: (x: 18mm, top: 22mm, bottom: 17mm))
#for file in doc.attachments {
  pdf.attach(file.name, read(file.file, encoding: none), relationship: "source", mime-type: "application/yaml", description: file.name)
}

#let cover = doc.cover
#let signed = cover != none and cover.signatures.len() > 0
#if signed {
  if cover.logo != none { place(top + right, image(cover.logo, width: 50mm, height: 22mm, fit: "contain", alt: "logo")) }
  v(1fr)
  text(size: 14pt, fill: accent, cover.kind)
  block(width: 100%, inset: (y: 12pt), stroke: (y: 1.2pt + accent), text(size: if doc.title.len() > 240 { 12pt } else { 21pt }, weight: "bold", words(doc.title)))
  v(8mm)
  set text(size: 10.5pt)
  grid(columns: (36mm, 1fr), row-gutter: 10pt, ..cover.fields.map(((label, value)) => (text(fill: quiet, label), words(value))).flatten())
  v(1.6fr)
  let small(s) = text(size: 8pt, fill: quiet, s)
  if cover.revisions != none { draw-table(cover.revisions) + v(6mm) }
  table(
    columns: cover.signatures.map(_ => 1fr), rows: (auto, 20mm, 10mm), inset: 6pt, stroke: 0.6pt + ink,
    ..cover.signatures.map(((role, name)) => strong(role) + h(1em) + words(name)),
    ..cover.boxes.map(word => cover.signatures.map(_ => small(word))).flatten(),
  )
  v(4mm)
  small(doc.footer)
}

#set page(
  header: {
    set text(size: 7.5pt)
    let cut(s, most) = {
      let letters = s.replace("\n", " ").clusters()
      words(if letters.len() > most { letters.slice(0, most).join() + "…" } else { letters.join() })
    }
    let cells = (cut(doc.title, 110), ..if doc.stamp != "" { (cut(doc.stamp, 56),) }, context counter(page).display("1 / 1", both: true))
    let logo = if cover != none and cover.logo != none { (table.cell(inset: 1.5pt, image(cover.logo, width: 16mm, height: 5mm, fit: "contain", alt: "logo")),) } else { () }
    table(columns: (..logo.map(_ => auto), 1fr, ..cells.slice(1).map(_ => auto)), align: horizon, inset: 4pt, stroke: 0.5pt + quiet, ..logo, ..cells)
  },
  footer: text(size: 7pt, fill: quiet, doc.footer),
)
#if not signed {
  if cover != none { text(size: 11pt, fill: accent, cover.kind) }
  block(below: 1.4em, text(size: 17pt, weight: "bold", words(doc.title)))
}
#if doc.contents != "" {
  show outline.entry.where(level: 1): set block(above: 0.9em)
  outline(title: doc.contents, indent: 1.5em)
  if doc.notation.len() > 0 { v(1em) }
  for b in doc.notation { draw(b) }
  pagebreak()
}
#let is-value(b) = b.is == "Equation" and b.brief and b.source == "" and b.number == "" and b.remarks.len() == 0
#let at = 0
#for (index, b) in doc.blocks.enumerate() {
  if index < at { continue }
  let next = doc.blocks.slice(at, calc.min(at + 2, doc.blocks.len()))
  if next.len() == 2 and next.all(is-value) {
    draw-values(next)
    at += 2
  } else {
    draw(next.first())
    at += 1
  }
}
