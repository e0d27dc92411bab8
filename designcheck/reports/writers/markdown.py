"""A document as Markdown, with its formulas as plain text. It has no figures."""

import re
from collections.abc import Iterator

from designcheck.reports import document as d
from designcheck.reports.figures.artist import Artist

_RULES = {"left": ":--", "right": "--:", "center": ":-:"}


def write(document: d.Document, artist: Artist) -> bytes:
    parts = [f"# {_escaped(document.title)}"]
    if cover := document.cover:
        fields = [(label, value) for label, value in (*cover.fields, *cover.signatures) if value]
        parts.append("\n".join(f"- {_escaped(label)}: {_escaped(value)}" for label, value in fields))
        parts += ["\n".join(_block(cover.revisions))] if cover.revisions else []
    parts += ("\n".join(_block(block)) for block in (*document.blocks, *document.notation))
    return ("\n\n".join(filter(None, (*parts, _escaped(document.footer)))) + "\n").encode()


def _escaped(text: str) -> str:
    """Text that stays text. What no reader of Markdown takes for markup is left alone, so the file reads well raw."""
    text = re.sub(r"[\\`*\[\]|$~]|<(?! )|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])|#(?=#*\s*$)", r"\\\g<0>", text)
    return " ".join(text.splitlines()) if "\n" in text else text


def _code(text: str) -> str:
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"


def _inline(item: d.Inline) -> str:
    if isinstance(item, str):
        return _escaped(item)
    if isinstance(item, d.Math) or (isinstance(item, d.Styled) and item.style == "code"):
        return _code(" ".join(d.words_of((item,)).split()))
    if isinstance(item, d.Verdict) or (isinstance(item, d.Styled) and item.style == "strong"):
        return f"**{_escaped(item.text.strip())}**{' ' if item.text.endswith(' ') else ''}"
    if isinstance(item, d.Styled) and item.style == "em":
        return f"*{_escaped(item.text)}*"
    return _escaped(item.text)


def _line(content: d.Line) -> str:
    """No text may start a list, a heading or a quotation."""
    return re.sub(r"^(\d*)([#>=]|[-+.)](?= |$))", r"\1\\\2", "".join(map(_inline, content)).strip())


def _cells(cells: list[str]) -> str:
    return "| " + " | ".join(re.sub(r"(?<!\\)\|", r"\\|", cell) for cell in cells) + " |"


def _block(block: d.Block) -> Iterator[str]:
    match block:
        case d.Heading():
            yield f"{'#' * (block.level + 1)} {_escaped(block.title)}"
        case d.Paragraph():
            yield ("" if block.style == "plain" else "> ") + _line(block.content)
        case d.Bullets():
            for depth, mark, item in block.entries():
                start = mark if re.fullmatch(r"\d+\.", mark) else "-" if mark == "•" else f"- {_escaped(mark)}"
                yield f"{'    ' * depth}{start} {_line(item)}"
        case d.Glossary():
            yield from (f"- {_line((symbol, f' {meaning}'))}" for symbol, meaning in block.entries)
        case d.Banner():
            yield f"> {_line((block.verdict, ' ', block.text))}"
        case d.Equation():
            yield (
                f"- {_line((f'{block.label} {block.number}',))}"
                + (f" — {_escaped(block.source)}" if block.source else "")
                + "  "
            )
            rest = [
                *((d.Math(piece),) for piece in block.fitted(100)),
                *block.remarks,
                *([(block.verdict,)] if block.verdict else []),
            ]
            yield "  \n".join(f"  {_line(content)}" for content in rest)
        case d.Table():
            yield from [f"**{_escaped(block.caption)}**", ""] if block.caption else []
            yield _cells([_line((column.title, *column.detail)) for column in block.columns])
            yield _cells([_RULES[column.align] for column in block.columns])
            for row in block.rows:
                heading = [f"**{_line(row[0])}**", *[""] * (len(block.columns) - 1)]
                yield _cells(
                    heading if block.is_heading(row) else ["".join(map(_inline, cell)).strip() for cell in row]
                )
