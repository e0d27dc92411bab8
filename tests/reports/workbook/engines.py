"""Workbooks edited and recalculated by programs other than ours, and held against what `run` gives."""

import io
import re
import zipfile
from functools import cache
from xml.etree import ElementTree

import formualizer
import openpyxl
import pytest
from openpyxl.utils.cell import coordinate_to_tuple, get_column_letter

from designcheck.reports.formats import render


def written(report, **options):
    return render(report, ".xlsx", report.options(**options))


@cache
def addresses(data):
    """Each defined name's sheet, row and column."""
    book = ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read("xl/workbook.xml"))
    found = {}
    for name in book.iterfind(".//{*}definedName"):
        if match := re.fullmatch(r"'?(.*?)'?!\$([A-Z]+)\$(\d+)", name.text):
            found[name.get("name")] = (match[1], *coordinate_to_tuple(match[2] + match[3]))
    return found


def recalculated(data, edits=None):
    """Every defined name's value by formualizer, after typing in the named cells."""
    cells, book = addresses(data), engine(data, edits)
    return {name: book.get_value(*cell) for name, cell in cells.items()}


def engine(data, edits=None):
    cells, book = addresses(data), formualizer.load_workbook_bytes(data)
    for name, value in (edits or {}).items():
        book.set_value(*cells[name], value)
    book.evaluate_all()
    return book


def stored(data):
    """Every defined name's value as the file holds it. Only those cells are read, which openpyxl cannot do."""
    archive, found = zipfile.ZipFile(io.BytesIO(data)), {}
    sheets = [
        each.get("name") for each in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    ]
    strings = ["".join(each.itertext()) for each in ElementTree.fromstring(archive.read("xl/sharedStrings.xml"))]
    readers = {"s": lambda text: strings[int(text)], "b": "1".__eq__, "n": float, "str": str, "e": str}

    @cache
    def cells(sheet):
        rows = ElementTree.fromstring(archive.read(f"xl/worksheets/sheet{sheets.index(sheet) + 1}.xml"))
        return {cell.get("r"): cell for row in rows.find("{*}sheetData") for cell in row}

    for name, (sheet, row, column) in addresses(data).items():
        cell = cells(sheet)[f"{get_column_letter(column)}{row}"]
        found[name] = readers[cell.get("t", "n")](cell.findtext("{*}v"))
    return found


def edited(data, edits, path):
    """A copy with other numbers on the sheet of inputs, for LibreOffice to recalculate."""
    source, cells = zipfile.ZipFile(io.BytesIO(data)), addresses(data)
    with zipfile.ZipFile(path, "w") as copy:
        for part in source.namelist():
            xml = source.read(part).decode()
            for name, value in edits.items() if part == "xl/worksheets/sheet2.xml" else ():
                cell = f"{get_column_letter(cells[name][2])}{cells[name][1]}"
                xml, found = re.subn(f'(<c r="{cell}" s="\\d+"><v>)[^<]*', f"\\g<1>{value!r}", xml)
                assert found == 1
            copy.writestr(part, xml)
    return path


def texts(data, edits=None):
    """Every text on the printed sheets after recalculating."""
    book, laid_out = engine(data, edits), openpyxl.load_workbook(io.BytesIO(data), read_only=True)
    sheets = laid_out.worksheets[:-1]
    cells = (cell for each in sheets for row in each.iter_rows() for cell in row if cell.value is not None)
    values = (book.get_value(cell.parent.title, cell.row, cell.column) for cell in cells)
    return [value for value in values if isinstance(value, str)]


def printed_texts(data):
    """Every text that a sheet but the last holds, or that one of its formulas can give."""
    archive, found = zipfile.ZipFile(io.BytesIO(data)), set()
    strings = ["".join(each.itertext()) for each in ElementTree.fromstring(archive.read("xl/sharedStrings.xml"))]
    count = sum(name.startswith("xl/worksheets/sheet") for name in archive.namelist())
    for number in range(1, count):
        xml = archive.read(f"xl/worksheets/sheet{number}.xml").decode()
        found.update(strings[int(index)] for index in re.findall(r't="s"><v>(\d+)', xml))
        found.update(re.findall(r't="str"><f>[^<]*</f><v>([^<]*)', xml))
        found.update(text for formula in re.findall("<f>([^<]*)", xml) for text in re.findall('"([^"]*)"', formula))
    return found


def expected(report):
    """What the defined names must hold, from the JSON."""
    data = report.to_dict()
    found = {"result.status": data["status"]}
    for result in data["results"]:
        start = ["result"] if result["ruleset"] == data["ruleset"] else ["compare", result["ruleset"]]
        own = {"status": result["status"]} | {name: value["value"] for name, value in result["values"].items()}
        for name, check in result["checks"].items():
            own[f"{name}.status"] = check["status"]
            own[f"{name}.utilisation"] = check["utilisation"]
            for part in ("demand", "capacity"):
                own[f"{name}.{part}"] = (check.get(part) or {}).get("value")
        prefix = ".".join([*start, result["element"], *filter(None, [result.get("site")]), result["load_case"]])
        found |= {re.sub(r"[^\w.]", "_", f"{prefix}.{name}"): value for name, value in own.items()}
    return {name: value for name, value in found.items() if value is not None}


def agree(found, wanted, rel, margin):
    return found == (wanted if isinstance(wanted, str | bool) else pytest.approx(wanted, rel=rel, abs=margin))


def differences(values, report):
    """The names that neither agree with the program to 0.1 % nor say to run again, and those that do say so."""
    wanted, wrong, stale = expected(report), {}, set()
    for name, value in values.items():
        if value == "run_again":
            stale.add(name)
        elif (
            name.endswith(".status")
            and name.count(".") > 2
            and name not in wanted
            and value != "absent"
            and ".calm." not in name
        ):
            wrong[name] = (value, "absent")
    for name, value in wanted.items():
        margin = 2e-3 if "phase" in name else 1e-6  # degrees: the phase of a flat peak is not sharp
        if name not in stale and not agree(values.get(name), value, 1e-3, margin):
            wrong[name] = (values.get(name), value)
    return wrong, stale
