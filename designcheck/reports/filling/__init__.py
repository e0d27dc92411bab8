"""A firm's own workbook or Word document, with its `{{ fields }}` filled from a run."""

import warnings
from pathlib import Path

from designcheck.messages import InputError, joined, refuse
from designcheck.project.running import Run
from designcheck.reading import limits, spreadsheet
from designcheck.reading.archive import Archive
from designcheck.reading.files import read_bytes
from designcheck.reports.filling.fields import Filler
from designcheck.reports.options import Options
from designcheck.reports.saving import check_output, write_file

SUFFIXES = (*spreadsheet.SUFFIXES, ".docx")


def open_template(template: Path, output: Path) -> Archive:
    """The template, once it is known that the output can take a copy of it."""
    if template.suffix.lower() not in SUFFIXES:
        raise refuse("file.wrong_suffix", file=str(template), suffixes=joined(SUFFIXES, "or"))
    if output.suffix.lower() != template.suffix.lower():
        raise refuse("fill.other_suffix", file=str(output), suffix=template.suffix.lower())
    check_output(output, [template])
    return Archive(read_bytes(template, limit=limits.DATA_BYTES), str(template))


def fill(run: Run, template: Path, output: Path, options: Options, *, warn: bool = True) -> Filler:
    """Write the filled copy, unless a field is wrong. What comes back has the `count`, `blanks` and `warning`."""
    try:
        archive, filler = open_template(template, output), Filler(run, options, str(template))
        if template.suffix.lower() == ".docx":
            from designcheck.reports.filling.word import fill_document

            data = fill_document(archive, filler)
        else:
            from designcheck.reports.filling.excel import fill_workbook

            data = fill_workbook(archive, filler)
        write_file(output, data, [template, *run.files()])
    except InputError as error:
        raise InputError(error.problems, options.language) from None
    if warn and filler.warning:
        warnings.warn(filler.warning.render(options.language), stacklevel=3)
    return filler
