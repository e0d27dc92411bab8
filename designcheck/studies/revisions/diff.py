"""diff(): which inputs and coefficients changed between two revisions, and what each check did."""

import math
import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import attrs

from designcheck.project.loading import ProjectLike, load_project
from designcheck.project.running import Progress, Run, run_project
from designcheck.reports.data import plain
from designcheck.reports.inputs_data import Setting
from designcheck.studies.revisions.revision import CheckKey, CheckState, Revision, of_json, of_run, same

RevisionLike = ProjectLike | Run


@attrs.frozen
class InputChange:
    """`old` or `new` is None where that revision lacks the input."""

    path: str
    old: Setting | None
    new: Setting | None

    @property
    def latest(self) -> Setting:
        return next(each for each in (self.new, self.old) if each)

    def to_dict(self) -> dict[str, Any]:
        return {"path": self.path, "old": self.old and plain(self.old.value), "new": self.new and plain(self.new.value)}


@attrs.frozen
class CheckChange:
    key: CheckKey
    old: CheckState | None
    new: CheckState | None

    @property
    def changes_verdict(self) -> bool:
        return (self.old and self.old.status) != (self.new and self.new.status)

    def to_dict(self) -> dict[str, Any]:
        names = {name: value for name, value in self.key._asdict().items() if value or name != "site"}
        states = {"old": self.old, "new": self.new}
        return names | {name: c and {"status": c.status, "utilisation": c.utilisation} for name, c in states.items()}


@attrs.frozen(eq=False, repr=False)
class Diff:
    """`inputs`, `coefficients` and `checks` list only what changed."""

    old: Revision
    new: Revision

    @property
    def inputs_known(self) -> bool:
        """False where a revision is the JSON of version 0.1."""
        return self.old.inputs is not None and self.new.inputs is not None

    @property
    def inputs(self) -> list[InputChange]:
        """A default that comes or goes with its group is left out."""
        found = _changes(self.old.inputs, self.new.inputs)
        return [each for each in found if (each.old and each.new) or not each.latest.default]

    @property
    def coefficients(self) -> list[InputChange]:
        """Those that both revisions use, and define differently."""
        return [each for each in _changes(self.old.coefficients, self.new.coefficients) if each.old and each.new]

    @property
    def checks(self) -> list[CheckChange]:
        old, new = self.old.checks, self.new.checks
        found = (CheckChange(key, old.get(key), new.get(key)) for key in new | old)
        return [each for each in found if each.changes_verdict or _moved(each)]

    def to_dict(self) -> dict[str, Any]:
        """The JSON's contents. `inputs` has the coefficients too."""
        return {
            "status": {"old": self.old.status, "new": self.new.status},
            "version": {"old": self.old.version, "new": self.new.version},
            "inputs_known": self.inputs_known,
            "inputs": [each.to_dict() for each in (*self.inputs, *self.coefficients)],
            "checks": [each.to_dict() for each in self.checks],
        }

    def __repr__(self) -> str:
        counts = f"{len(self.inputs) + len(self.coefficients)} inputs and {len(self.checks)} checks changed"
        return f"<Diff {self.old.status} → {self.new.status}: {counts}>"


def _moved(change: CheckChange) -> bool:
    old, new = (each.utilisation if each else None for each in (change.old, change.new))
    return old is not new if old is None or new is None else not math.isclose(old, new, rel_tol=1e-6, abs_tol=1e-9)


def _changes(old: Mapping[str, Setting] | None, new: Mapping[str, Setting] | None) -> Iterator[InputChange]:
    if old is not None and new is not None:
        for path in {**new, **old}:
            if path not in old or path not in new or not same(old[path].value, new[path].value):
                yield InputChange(path, old.get(path), new.get(path))


def revision_of(given: RevisionLike, progress: Progress | None = None) -> Revision:
    if isinstance(given, Run):
        return of_run(given)
    if isinstance(given, str | os.PathLike) and Path(given).suffix.lower() == ".json":
        return of_json(Path(given))
    return of_run(run_project(load_project(given, compare=[]), progress))


def diff(old: RevisionLike, new: RevisionLike, *, progress: Progress | None = None) -> Diff:
    """Compare two revisions. Each is a project, a report, or the path of the JSON that a run wrote."""
    return Diff(revision_of(old, progress), revision_of(new, progress))
