"""Running a project: every element in every load case under every ruleset."""

import hashlib
import math
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import attrs

from designcheck.elements.base.element import prepare
from designcheck.elements.base.models import section_of
from designcheck.elements.base.slots import KnownSlots
from designcheck.formula.solving import Memo
from designcheck.messages import InputError, Problem, Problems, msg
from designcheck.messages.errors import dotted
from designcheck.project.batches import batches
from designcheck.project.idle import about_the_whole
from designcheck.project.project import Project
from designcheck.project.sites import has_keys, own_keys
from designcheck.reading.files import digest
from designcheck.reading.nodes import Node
from designcheck.rules.case import INSTALLATION, Case, Input
from designcheck.rules.judging import judge, judge_together, unmet_requirements
from designcheck.rules.model import Model
from designcheck.rules.results import Notice, Result
from designcheck.rules.ruleset import Ruleset
from designcheck.rules.verdicts import Status, overall
from designcheck.sea.load_case import LoadCase

Progress = Callable[[int, int], None]  # told how many are done, of how many


@attrs.frozen
class Job:
    """One result to be worked out."""

    ruleset: Ruleset
    element: str
    load_case: str
    conditions: LoadCase
    site: str = ""


@attrs.frozen(eq=False)
class Run:
    """All that a run found. `project_warnings` are those that belong to no one result."""

    project: Project
    results: tuple[Result, ...]
    project_warnings: tuple[Notice, ...] = attrs.field(alias="warnings")

    @property
    def warnings(self) -> tuple[Notice, ...]:
        """The project's warnings, then those of each result under the governing ruleset."""
        return (*self.project_warnings, *(warning for result in self.under() for warning in result.warnings))

    @property
    def utilisation(self) -> float | None:
        """The greatest under the governing ruleset. It is infinite where a check fails with no ratio to show."""
        checks = [check for result in self.under() for check in result.checks.values()]
        ratios = (math.inf if c.utilisation is None and c.status == "fail" else c.utilisation for c in checks)
        return max((ratio for ratio in ratios if ratio is not None), default=None)

    @property
    def ruleset(self) -> str:
        return self.project.rulesets[0].name

    @property
    def status(self) -> str:
        return self.status_under(self.ruleset)

    def under(self, ruleset: str | None = None, element: str | None = None) -> list[Result]:
        """The results under a ruleset, by default the governing one."""
        name = ruleset or self.ruleset
        return [r for r in self.results if r.ruleset == name and element in (None, r.element)]

    def status_under(self, ruleset: str, element: str | None = None) -> str:
        by_element: dict[tuple[str, str], list[Status]] = {}
        for result in self.under(ruleset, element):
            by_element.setdefault((result.element, result.site), []).append(Status[result.status.upper()])
        return Status(max(int(overall(statuses)) for statuses in by_element.values())).word

    def files(self) -> dict[Path, bytes]:
        """Every file that the results rest on."""
        found = dict(self.project.files)
        for ruleset in self.project.rulesets:
            for element in self.project.elements.values():
                found |= section_of(type(element), ruleset, element.place).files
        return found

    def fingerprint(self) -> str:
        """SHA-256 over those files' contents and the run's options. It does not depend on where they lie."""
        project = self.project
        parts = [*self.files().values(), repr(([r.name for r in project.rulesets], project.strict)).encode()]
        if project.path is None:
            parts.append(repr((project.sites or project.site, project.load_cases, project.elements)).encode())
        return hashlib.sha256(b"".join(map(digest, parts))).hexdigest()


def jobs_of(project: Project) -> Iterator[Job]:
    """In the order of the results. Lifting and landing come last for each element that has them."""
    still = LoadCase()
    for ruleset in project.rulesets:
        for name, element in project.elements.items():
            checks = section_of(type(element), ruleset, element.place)["checks"]
            for site in project.sites_of(element):
                yield from (Job(ruleset, name, *case, site) for case in project.cases_of(element, site))
                if any(check["stage"] == INSTALLATION for check in checks):
                    yield Job(ruleset, name, INSTALLATION, still, site)


def prepare_job(project: Project, job: Job, slots: KnownSlots | None = None) -> tuple[Model, Case]:
    """The graph and the numbers of a job, from the project as it is now."""
    conditions = project.load_cases.get(job.load_case, job.conditions)
    names = (job.element, job.load_case)
    model, case = prepare(
        project.elements[job.element], project.site_named(job.site), conditions, job.ruleset, names, job.site, slots
    )
    if job.site:
        own = own_keys(project.source.tree, job.site)
        case = attrs.evolve(case, inputs={name: _of_site(given, job.site, own) for name, given in case.inputs.items()})
    return model, case


def _of_site(given: Input, name: str, own: Node | None) -> Input:
    """What a site has of its own is under `sites`. What it shares, or leaves to a default, is under `site`."""
    if given.path[:1] == ("site",) and not given.default and has_keys(own, given.path[1:]):
        return attrs.evolve(given, path=("sites", name, *given.path[1:]))
    return given


def _at_site(problems: Iterable[Problem], site: str) -> Iterator[Problem]:
    """An element may be too tall for the water at just one of its sites."""
    for problem in problems:
        yield Problem(msg("project.at_site", site=site, problem=problem.message), problem.place) if site else problem


class _Runner:
    def __init__(self, project: Project, count: int, progress: Progress | None, memo: Memo) -> None:
        self.project, self.count, self.progress = project, count, progress
        self.memo, self.slots, self.done = memo, KnownSlots(), 0

    def results(self, jobs: list[Job], problems: Problems, *, every_problem: bool) -> list[Result]:
        """One ruleset's results, in the order of its jobs. Those that are refused go into `problems`."""
        prepared, end = list[tuple[Model, Case]](), self.done + len(jobs)
        for job in jobs:
            with problems.collect():
                prepared.append(prepare_job(self.project, job, self.slots))
        found: dict[int, Result] = {}
        for places in batches(prepared) if len(prepared) == len(jobs) else ():
            model, cases = prepared[places[0]][0], [prepared[place][1] for place in places]
            for place, result in zip(places, self._together(model, cases, jobs[0].ruleset.name), strict=True):
                if every_problem or not problems.found:
                    with problems.collect():
                        found[place] = result or self._alone(*prepared[place], jobs[0].ruleset.name)
                self._reached(self.done + 1)
        self._reached(end)
        return [found[place] for place in sorted(found)]

    def _reached(self, done: int) -> None:
        if self.progress and done > self.done:
            self.progress(done, self.count)
        self.done = done

    def _together(self, model: Model, cases: list[Case], ruleset: str) -> list[Result | None]:
        if not cases[1:]:
            return [None]
        subjects = [self.project.elements[case.element] for case in cases]
        return judge_together(model, cases, ruleset, subjects, strict=self.project.strict, memo=self.memo)

    def _alone(self, model: Model, case: Case, ruleset: str) -> Result:
        subject = self.project.elements[case.element]
        try:
            return judge(model, case, ruleset, subject, strict=self.project.strict, memo=self.memo)
        except InputError as error:
            raise InputError(_at_site(error.problems, case.site)) from None


def run_project(project: Project, progress: Progress | None = None, memo: Memo | None = None) -> Run:
    """A compared ruleset that refuses the project is left out with a warning, so that the verdict stands.

    `memo` holds solutions that were found before, as in sizing.
    """
    refused = {ruleset: Problems() for ruleset in project.rulesets}
    governing, jobs = refused[project.rulesets[0]], dict[Ruleset, list[Job]]()
    for ruleset, problems in refused.items():
        with problems.collect():
            jobs[ruleset] = list(jobs_of(attrs.evolve(project, rulesets=(ruleset,))))
    runner, results = _Runner(project, sum(map(len, jobs.values())), progress, Memo(memo or {})), list[Result]()
    for ruleset, problems in refused.items():
        results += runner.results(jobs.get(ruleset, []), problems, every_problem=problems is governing)
        governing.raise_any(project.language)
    project = attrs.evolve(project, rulesets=tuple(each for each in refused if not refused[each].found))
    kept = [result for result in results if any(result.ruleset == each.name for each in project.rulesets)]
    left_out = (_not_compared(each, problems.found[0]) for each, problems in refused.items() if problems.found)
    return Run(project, tuple(kept), (*left_out, *about_the_whole(project, kept)))


def _not_compared(ruleset: Ruleset, problem: Problem) -> Notice:
    key = dotted(problem.place.path)
    reason = msg("rules.at_key", key=key, message=problem.message) if key else problem.message
    return Notice("not-compared", msg("rules.not_compared", ruleset=ruleset.name, reason=reason))


def refusals(project: Project) -> list[Problem]:
    """The input errors that show without solving anything."""
    found, slots = list[Problem](), KnownSlots()
    try:
        for job in jobs_of(project):
            found += _at_site(unmet_requirements(*prepare_job(project, job, slots)), job.site)
    except InputError as error:
        found += error.problems
    return found
