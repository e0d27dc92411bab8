"""The engineer's Markdown as blocks. It only ever becomes text, lists, tables and pictures."""

import io
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import attrs

from designcheck.messages import Location, refuse
from designcheck.project.prose import Prose, picture_path, tokens
from designcheck.reports import document as d

_PAGE = (640, 760)  # the room for a picture, in its own pixels at 96 to the inch


def prose_blocks(prose: Prose | None, files: Mapping[Path, bytes], language: str, level: int) -> list[d.Block]:
    """Its highest heading has this `level`."""
    if prose is None:
        return []
    from markdown_it.tree import SyntaxTreeNode

    text, place = prose.read(language, files)
    nodes = SyntaxTreeNode(tokens(text)).children
    highest = min((int(node.tag[1]) for node in nodes if node.type == "heading"), default=1)
    reader = _Reader(files, place, level - highest)
    return [block for node in nodes for block in reader.blocks(node)]


def clean_picture(data: bytes, path: Path, place: Location) -> tuple[bytes, int, int]:
    """The picture alone, as a PNG with its width and height: whatever else its file holds stays out of the report."""
    from PIL import Image, ImageOps

    stream = io.BytesIO()
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > 50_000_000:
                raise ValueError
            picture = (ImageOps.exif_transpose(image) or image).convert("RGBA")
        picture.thumbnail((1600, 1600))
        Image.frombytes("RGBA", picture.size, picture.tobytes()).save(stream, "PNG")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise refuse("report.bad_logo", place, file=path.name) from None
    return stream.getvalue(), picture.width, picture.height


@attrs.frozen
class _Reader:
    files: Mapping[Path, bytes]
    place: Location
    shift: int

    def blocks(self, node: Any) -> Iterator[d.Block]:
        match node.type:
            case "heading":
                yield d.Heading(min(max(int(node.tag[1]) + self.shift, 1), 4), d.words_of(_line(node)))
            case "bullet_list" | "ordered_list":
                if entries := list(_entries(node, 0)):
                    depths, marks, items = zip(*entries, strict=True)
                    yield d.Bullets(items, marks, depths)
            case "table":
                yield _table(node)
            case _ if d.words_of(content := _line(node)).strip():
                yield d.Paragraph(content, "note" if node.type == "blockquote" else "plain")
        yield from (self.photo(each) for each in node.walk() if each.type == "image" and each.parent.type != "image")

    def photo(self, node: Any) -> d.Photo:
        path = picture_path(node.token, self.place)
        data, width, height = clean_picture(self.files[path], path, self.place)
        caption = d.words_of(tuple(item for child in node.children for item in _line(child)))
        return d.Photo(data, caption, min(1, width / _PAGE[0], _PAGE[1] / height * width / _PAGE[0]))


def _line(node: Any) -> d.Line:
    match node.type:
        case "text":
            return (node.content,)
        case "code_inline" | "fence" | "code_block":
            return (d.Styled(node.content.rstrip("\n"), "code"),)
        case "softbreak":  # Japanese has no space between its words
            before = d.words_of(_line(node.previous_sibling)) if node.previous_sibling else ""
            return ("" if before[-1:] > "\u2e7f" else " ",)
        case "hardbreak":
            return ("\n",)
        case "image":
            return ()
    found: d.Line = ()
    for child in node.children:
        found += (*(["\n"] if found and child.block else []), *_line(child))
    if node.type in ("strong", "em"):
        return (d.Styled(d.words_of(found), node.type),)
    return (*found, f" ({node.attrs['href']})") if node.type == "link" and node.markup != "autolink" else found


def _entries(listed: Any, depth: int) -> Iterator[tuple[int, str, d.Line]]:
    for number, item in enumerate(listed.children, int(listed.attrs.get("start", 1))):
        own = [part for child in item.children if not child.type.endswith("_list") for part in ("\n", *_line(child))]
        yield depth, f"{number}." if listed.type == "ordered_list" else "•", tuple(own[1:])
        for child in item.children:
            if child.type.endswith("_list"):
                yield from _entries(child, min(depth + 1, 4))


def _table(node: Any) -> d.Table:
    header, *body = (row.children for part in node.children for row in part.children)
    columns = []
    for cells in zip(header, *body, strict=True):
        align: Any = cells[0].attrs.get("style", "left").rpartition(":")[2]
        longest = max(len(d.words_of(_line(cell))) for cell in cells)
        columns.append(d.Column(d.words_of(_line(cells[0])), 4 + min(40, longest), align))
    return d.Table(tuple(columns), tuple(tuple(map(_line, row)) for row in body))
