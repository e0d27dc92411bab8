"""A workbook stores the last value of each formula. Those that the filled cells put out of date are removed."""

from collections.abc import Iterable, Mapping

from designcheck.reading.archive import Xml, child, tag_of
from designcheck.reading.spreadsheet import Position, Spreadsheet
from designcheck.reports.filling.dependents import Dependents

_BEFORE_SETTINGS = ("sheets", "functionGroups", "externalReferences", "definedNames")


def forget_stale_values(spreadsheet: Spreadsheet, changed: Mapping[str, Iterable[Position]]) -> None:
    """A spreadsheet program works them out on opening. Any other finds no value, and so never an old one."""
    archive, dependents = spreadsheet.archive, Dependents(spreadsheet, changed)
    for sheet, position in dependents.formula_cells:
        forget_value(spreadsheet.cells(sheet)[position])
        archive.touch(spreadsheet.sheets[sheet])
    for sheet, part in spreadsheet.sheets.items():
        for inner in archive.reached(part, {"drawing", "chart", "chartEx", "chartUserShapes"}):
            if _clear_copies(archive.xml(inner), sheet, dependents):
                archive.touch(inner)
    for part in archive.reached(spreadsheet.part, {"pivotCacheDefinition"}):
        if archive.xml(part).find("{*}cacheSource/{*}worksheetSource") is not None:
            archive.xml(part).set("refreshOnLoad", "1")
            archive.touch(part)
    _calculation_settings(spreadsheet.root).set("fullCalcOnLoad", "1")
    archive.touch(spreadsheet.part)


def forget_value(cell: Xml) -> None:
    cell[:] = [each for each in cell if tag_of(each) not in ("v", "is")]
    for attribute in ("t", "vm"):  # they describe the value
        cell.attrib.pop(attribute, None)


def _clear_copies(root: Xml, sheet: str, dependents: Dependents) -> bool:
    """A chart's series and a text box that is linked to a cell keep their own copies of values."""
    points = [
        point
        for reference in root.iter("{*}f")
        if dependents.affect(reference.text or "")
        for point in reference.getparent().iter("{*}pt")
    ]
    for point in points:
        point.getparent().remove(point)
    linked = [shape for shape in root.iter("{*}sp") if shape.get("textlink")]
    texts = [t for shape in linked if dependents.affect(shape.get("textlink"), sheet) for t in shape.iter("{*}t")]
    for text in texts:
        text.text = ""
    return bool(points or texts)


def _calculation_settings(root: Xml) -> Xml:
    settings = root.find("{*}calcPr")
    if settings is None:
        settings = child(root, "calcPr")
        [each for each in root if tag_of(each) in _BEFORE_SETTINGS][-1].addnext(settings)
    return settings
