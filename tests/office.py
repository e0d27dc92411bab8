"""Workbooks for the tests, and ways to look inside Excel and Word files."""

import zipfile
from contextlib import contextmanager

import xlsxwriter


@contextmanager
def workbook(path):
    """A workbook as Excel leaves it: XlsxWriter's request to recalculate on opening is taken out."""
    with xlsxwriter.Workbook(path) as book:
        yield book
    rewrite(path, "xl/workbook.xml", b' fullCalcOnLoad="1"', b"")


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repack(path, contents):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in contents.items():
            archive.writestr(name, data)


def rewrite(path, part, old, new):
    contents = parts(path)
    assert old in contents[part]
    repack(path, contents | {part: contents[part].replace(old, new)})
