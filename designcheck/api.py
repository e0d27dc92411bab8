"""load(), run(), and the report that a run returns."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import attrs

from designcheck.elements.base.models import RulesetLike
from designcheck.messages import InputError, Location, joined, refuse
from designcheck.project.file import ProjectFile
from designcheck.project.loading import ProjectLike, load_project
from designcheck.project.project import Project
from designcheck.project.running import Progress, Run, run_project
from designcheck.reading.groups import find_name
from designcheck.reading.nodes import wrap
from designcheck.records.record import fields_of
from designcheck.reports import data
from designcheck.reports.formats import DOCUMENT_WRITERS, SUFFIXES, render, suffix_of
from designcheck.reports.options import Options
from designcheck.reports.saving import check_output, write_file
from designcheck.rules.results import Displayed, Result

if TYPE_CHECKING:
    from designcheck.studies.revisions.diff import Diff, RevisionLike

PathLike = str | os.PathLike[str]


@attrs.frozen(eq=False, repr=False)
class Report(Run, Displayed):
    """What a run found. `status` is pass, fail or unverified, under the governing ruleset.

    `changes` is what changed since the `previous` revision, and `edits` what the `inputs` workbook changed.
    """

    changes: "Diff | None" = None
    edits: "Diff | None" = None

    def result(self, element: str, load_case: str, ruleset: str | None = None, *, site: str | None = None) -> Result:
        """One result, by default under the governing ruleset. An element at several sites needs `site`."""
        found = list(self.results)
        names = {"ruleset": ruleset or self.ruleset, "element": element, "load_case": load_case, "site": site}
        for key, name in ((key, name) for key, name in names.items() if name is not None):
            known = tuple(dict.fromkeys(getattr(result, key) for result in found))
            proper = find_name(name, known, Location(path=(key,)), "report.unknown_name")
            found = [result for result in found if getattr(result, key) == proper]
        if len(found) > 1:
            raise refuse("project.which_site", Location(path=("site",)), sites=joined(each.site for each in found))
        return found[0]

    def to_dict(self) -> dict[str, Any]:
        """The JSON's contents."""
        return self._data(self.project.language)

    def _data(self, language: str) -> dict[str, Any]:
        revised = {"changes": self.changes, "edits": self.edits}
        return data.run_data(self, language) | {key: each.to_dict() for key, each in revised.items() if each}

    def records(self, of: Literal["checks", "values"] = "checks") -> list[dict[str, Any]]:
        """One flat record for each check or each value, as `pandas.DataFrame` takes them."""
        find_name(of, ("checks", "values"), Location(path=("of",)), "report.unknown_name")
        return list(data.check_records(self) if of.lower() == "checks" else data.value_records(self))

    def options(self, *, full: bool = False, template: PathLike | None = None, **chosen: str | None) -> Options:
        """The project's `language`, `units` and `paper`, unless they are chosen here."""
        settings = {key: getattr(self.project, key) for key in ("language", "units", "paper")}
        for key, value in chosen.items():
            if value is not None:
                settings[key] = fields_of(ProjectFile)[key].spec.read(wrap(value, Location(path=(key,))))
        options = Options(**settings, full=full, template=Path(template) if template else None)
        if self.changes is None:
            return options
        from designcheck.studies.revisions.showing import change_blocks

        return attrs.evolve(options, changes=tuple(change_blocks(self.changes, options)))

    def save(
        self,
        path: PathLike,
        *,
        language: str | None = None,
        units: str | None = None,
        paper: str | None = None,
        full: bool = False,
        template: PathLike | None = None,
        progress: Progress | None = None,
    ) -> Path:
        """Write the report in the format of the path's extension. An older file is replaced only by a whole one.

        `full` prints the working of every load case. `template` is a Word file whose styles a .docx takes.
        """
        options = self.options(language=language, units=units, paper=paper, full=full, template=template)

        def contents(suffix: str) -> bytes:
            if suffix == ".json":
                return data.dump(self._data(options.language)).encode()
            return render(self, suffix, options, progress)

        return self._write(Path(path), SUFFIXES, options, contents)

    def save_review(
        self,
        path: PathLike,
        *,
        language: str | None = None,
        units: str | None = None,
        paper: str | None = None,
        template: PathLike | None = None,
        progress: Progress | None = None,
    ) -> Path:
        """Write the review sheet, for the engineer who signs, as html, pdf, docx or md."""
        from designcheck.reports.formats import render_review

        options = self.options(language=language, units=units, paper=paper, template=template)
        known = tuple(DOCUMENT_WRITERS)
        return self._write(Path(path), known, options, lambda suffix: render_review(self, suffix, options, progress))

    def _write(self, path: Path, known: tuple[str, ...], options: Options, contents: Callable[[str], bytes]) -> Path:
        inputs = [*self.files(), *([options.template] if options.template else [])]
        try:
            suffix = suffix_of(path, known)
            if options.template and suffix != ".docx":
                raise refuse("report.template_needs_word")
            check_output(path, inputs)
            write_file(path, contents(suffix), inputs)
        except InputError as error:
            raise InputError(error.problems, options.language) from None
        return path

    def fill(
        self,
        template: PathLike,
        output: PathLike,
        *,
        language: str | None = None,
        units: str | None = None,
        full: bool = False,
    ) -> Path:
        """Write a copy of a firm's own .xlsx, .xlsm or .docx with its `{{ fields }}` filled."""
        from designcheck.reports.filling import fill

        options = self.options(language=language, units=units, full=full)
        fill(self, Path(template), Path(output), options)
        return Path(output)

    def __repr__(self) -> str:
        return f"<Report {self.project.title.render(self.project.language)!r}: {self.status}>"


def load(project: ProjectLike) -> Project:
    """Read a project and check its inputs, without running it. `run`, `size` and `sweep` take what it returns."""
    return load_project(project)


def run(
    project: ProjectLike,
    *,
    ruleset: RulesetLike | None = None,
    compare: Iterable[RulesetLike] | None = None,
    language: str | None = None,
    units: str | None = None,
    strict: bool = False,
    previous: "RevisionLike | None" = None,
    inputs: PathLike | None = None,
    progress: Progress | None = None,
) -> Report:
    """Check a project: a file's path, or a mapping with a file's keys. The keywords take the place of its own.

    `previous` is an earlier revision or its JSON, whose changes go into the report.
    `inputs` is a workbook of this project, whose edited cells take the place of the project's values.
    """
    loaded = load_project(project, ruleset=ruleset, compare=compare, language=language, units=units, strict=strict)
    return report_of(loaded, previous, inputs, progress)


def report_of(
    project: Project, previous: "RevisionLike | None", inputs: PathLike | None, progress: Progress | None
) -> Report:
    found, changes, edits = run_project(project, progress), None, None
    if previous is not None or inputs is not None:
        from designcheck.studies.revisions.diff import diff
        from designcheck.studies.revisions.edited_workbook import with_edits

        if inputs is not None:
            first, *compared = project.rulesets
            chosen: dict[str, Any] = {key: getattr(project, key) for key in ("language", "units", "strict")}
            edited = load_project(with_edits(found, Path(inputs)), ruleset=first, compare=compared, **chosen)
            unedited, found = found, run_project(edited, progress)
            edits = diff(unedited, found)
        changes = None if previous is None else diff(previous, found, progress=progress)
    return Report(found.project, found.results, found.project_warnings, changes, edits)
