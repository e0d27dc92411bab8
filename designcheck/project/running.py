"""Running a project: every element in every load case under every ruleset."""

import hashlib
import math
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import attrs

from designcheck.elements.base.element import prepare
from designcheck.elements.base.models import idle_coefficients, section_of, stands_alone
from designcheck.formula.solving import Memo
from designcheck.messages import InputError, Problem, Problems, msg, nearest
from designcheck.messages.errors import dotted
from designcheck.project.project import Project
from designcheck.project.sites import has_keys, own_keys
from designcheck.reading.files import digest
from designcheck.reading.nodes import Node
from designcheck.reading.numerals import fold
from designcheck.rules.case import INSTALLATION, Case, Input
from designcheck.rules.judging import judge, unmet_requirements
from designcheck.rules.model import Model
from designcheck.rules.results import Notice, Result
from designcheck.rules.ruleset import Ruleset
from designcheck.rules.verdicts import NOTHING_CHECKED, Status, overall
from designcheck.sea.load_case import LoadCase

Progress = Callable[[int, int], None]  # told how many are done, of how many
_LOADS = ("current", "wave", "sea", "breaking", "wind")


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


def prepare_job(project: Project, job: Job) -> tuple[Model, Case]:
    """The graph and the numbers of a job, from the project as it is now."""
    conditions = project.load_cases.get(job.load_case, job.conditions)
    names = (job.element, job.load_case)
    model, case = prepare(
        project.elements[job.element], project.site_named(job.site), conditions, job.ruleset, names, job.site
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


def _result_of(project: Project, job: Job, memo: Memo) -> Result:
    model, case = prepare_job(project, job)
    try:
        return judge(model, case, job.ruleset.name, project.elements[job.element], strict=project.strict, memo=memo)
    except InputError as error:
        raise InputError(_at_site(error.problems, job.site)) from None


def run_project(project: Project, progress: Progress | None = None) -> Run:
    """A compared ruleset that refuses the project is left out with a warning, so that the verdict stands."""
    refused = {ruleset: Problems() for ruleset in project.rulesets}
    governing, jobs, results, memo = refused[project.rulesets[0]], list[Job](), list[Result](), Memo()
    for ruleset, problems in refused.items():
        with problems.collect():
            jobs += list(jobs_of(attrs.evolve(project, rulesets=(ruleset,))))
    for done, job in enumerate(jobs, 1):
        problems = refused[job.ruleset]
        if problems is governing or not (governing.found or problems.found):
            with problems.collect():
                results.append(_result_of(project, job, memo))
        if progress:
            progress(done, len(jobs))
    governing.raise_any(project.language)
    project = attrs.evolve(project, rulesets=tuple(each for each in refused if not refused[each].found))
    kept = [result for result in results if any(result.ruleset == each.name for each in project.rulesets)]
    left_out = (_not_compared(each, problems.found[0]) for each, problems in refused.items() if problems.found)
    return Run(project, tuple(kept), (*left_out, *_about_the_whole(project, kept)))


def _not_compared(ruleset: Ruleset, problem: Problem) -> Notice:
    key = dotted(problem.place.path)
    reason = msg("rules.at_key", key=key, message=problem.message) if key else problem.message
    return Notice("not-compared", msg("rules.not_compared", ruleset=ruleset.name, reason=reason))


def refusals(project: Project) -> list[Problem]:
    """The input errors that show without solving anything."""
    found: list[Problem] = []
    try:
        for job in jobs_of(project):
            found += _at_site(unmet_requirements(*prepare_job(project, job)), job.site)
    except InputError as error:
        found += error.problems
    return found


def _about_the_whole(project: Project, results: list[Result]) -> Iterator[Notice]:
    """What was typed and had no effect, so that nobody believes that it did."""
    by_element: dict[str, list[Result]] = {name: [] for name in project.elements}
    for result in results:
        by_element[result.element].append(result)
    for name, own in by_element.items():
        yield from dict.fromkeys(_about_element(name, own, project.rulesets[0].name))
        yield from _about_coefficients(name, own, project.rulesets)
    if any(stands_alone(type(element), project.rulesets[0]) for element in project.elements.values()):
        yield Notice("ruleset-stands-alone", msg("rules.stands_alone", ruleset=project.rulesets[0].name))
    for name in sorted(project.load_cases.keys() - {result.load_case for result in results}):
        yield Notice("unused-load-case", msg("project.unused_load_case", name=name))
    for name in sorted(project.sites.keys() - {result.site for result in results}):
        yield Notice("unused-site", msg("project.unused_site", name=name))


def _about_element(name: str, results: list[Result], ruleset: str) -> Iterator[Notice]:
    governing = [result for result in results if result.ruleset == ruleset]
    if not any(result.governing for result in governing):
        yield Notice(NOTHING_CHECKED, msg("project.nothing_checked", element=name))
    acceptable = {fold(w.id): w.id for result in results for w in result.warnings if w.acceptable}
    for id in results[0].case.accept:
        if fold(id) not in acceptable:
            yield Notice(
                "unused-accept",
                msg("project.unused_accept", element=name, id=id, hint=nearest(id, acceptable.values())),
            )
    for result in governing:
        for key in _LOADS:
            if result.governing and key in result.case.inputs and not _has_effect(key, result):
                where = {"load_case": result.load_case, "element": name, "ruleset": ruleset}
                yield Notice("unused-load", msg("project.unused_load", key=key, **where))


def _about_coefficients(name: str, results: list[Result], rulesets: tuple[Ruleset, ...]) -> Iterator[Notice]:
    element, governing = results[0].subject, rulesets[0].name
    entries = section_of(type(element), rulesets[0], element.place)["coefficients"]
    ruled = {fold(entry.name) for entry in entries if entry["value"] or entry["table"]}
    for override in element.coefficients or ():
        users = {result.ruleset for result in results if fold(override) in map(fold, result.used)}
        if not users:
            yield Notice("unused-override", msg("project.unused_override", element=name, name=override))
        elif governing not in users and fold(override) in ruled:
            text = msg("rules.override_only_compared", element=name, name=override, ruleset=governing)
            yield Notice("unused-override", text)
    models = {result.ruleset: result.model for result in results}
    for ruleset in (each for each in rulesets if each.name in models):
        idle = idle_coefficients(type(element), models[ruleset.name], ruleset)
        for coefficient in idle:
            hint = nearest(coefficient, (each for each in models[ruleset.name].coefficients if each not in idle))
            text = msg("rules.unused_coefficient", ruleset=ruleset.name, element=name, name=coefficient, hint=hint)
            yield Notice("unused-coefficient", text)


def _has_effect(key: str, result: Result) -> bool:
    """Whether any formula that was used names this load or asks for it."""
    names = {name for name in result.model.graph if name == key or name.startswith(f"{key}_")}
    inputs = {name for name in names if result.model.graph[name].role == "input"}
    return bool(inputs & (result.used | result.model.graph.tested(result.used)))
