"""Copies of the rows of a Word table that are marked to repeat."""

import copy

from designcheck.messages import msg
from designcheck.reading.archive import Xml, tag_of
from designcheck.reports.filling.fields import Filler, Row, paragraphs_of

# These name one place in the document, so only the first copy keeps them.
_SINGLE = ("bookmarkStart", "bookmarkEnd", "commentRangeStart", "commentRangeEnd", "commentReference")
_NOTES = ("footnoteReference", "endnoteReference")


def repeat_rows(root: Xml, filler: Filler) -> dict[Xml, Row]:
    """Each `tr` that now stands for an element, a site, a load case or a check. One with nothing to list goes."""
    marked: dict[Xml, list[Row]] = {}
    for number, paragraph in enumerate(paragraphs_of(root), 1):
        row: Xml = next(paragraph.element.iterancestors("{*}tr"), None)
        where = msg("fill.place.table", number=number)
        for marker in filler.markers(paragraph.text) if row is not None else ():
            if any(each in marked for each in (*row.iterancestors("{*}tr"), *row.iter("{*}tr"))):
                filler.object_to(marker[0], where, msg("fill.each_twice"))
            else:
                marked[row] = filler.rows(marker, where)
    copies: dict[Xml, Row] = {}
    drawings = max((int(id) for each in root.iter("{*}docPr") if (id := each.get("id", "")).isdecimal()), default=0)
    for row, items in marked.items():
        last = row
        for item in items[1:]:
            last.addnext(last := _copied(row))
            copies[last] = item
            for drawing in last.iter("{*}docPr"):
                drawing.set("id", str(drawings := drawings + 1))
        copies[row] = items[0]
    return copies


def _copied(row: Xml) -> Xml:
    twin = copy.deepcopy(row)
    for each in list(twin.iter("{*}*")):
        for key in [key for key in each.attrib if key.endswith(("}paraId", "}textId"))]:
            del each.attrib[key]
        if tag_of(each) in (*_SINGLE, *_NOTES) or (tag_of(each) == "id" and tag_of(each.getparent()) == "sdtPr"):
            each.getparent().remove(each)
    return twin


def remove_unused(copies: dict[Xml, Row]) -> None:
    """A row with nothing to list is removed, unless its table would be left with no row."""
    for row, item in copies.items():
        if item.names is None and len(row.getparent().findall("{*}tr")) > 1:
            row.getparent().remove(row)
