"""What was typed and had no effect in some case, so that nobody believes that it did."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

from designcheck.elements.base.models import idle_coefficients, section_of, stands_alone
from designcheck.messages import joined, msg, nearest
from designcheck.project.project import Project
from designcheck.project.remarks import strays
from designcheck.project.sites import overruled, overruled_from_elsewhere
from designcheck.reading import kinds as k
from designcheck.reading.groups import PerCaseSpec
from designcheck.reading.numerals import fold
from designcheck.records.record import fields_of
from designcheck.rules.model import Model
from designcheck.rules.results import Notice, Result
from designcheck.rules.ruleset import Ruleset
from designcheck.rules.verdicts import NOTHING_CHECKED
from designcheck.sea.load_case import LoadCase

_LOADS = ("current", "wave", "sea", "breaking", "wind")
_FORCES = (k.FORCE, k.MOMENT)


def about_the_whole(project: Project, results: list[Result]) -> Iterator[Notice]:
    by_element: dict[str, list[Result]] = {name: [] for name in project.elements}
    for result in results:
        by_element[result.element].append(result)
    for name, own in by_element.items():
        yield from dict.fromkeys(_about_element(name, own, project.rulesets[0].name))
        yield from _about_coefficients(name, own, project.rulesets)
    if any(stands_alone(cls, project.rulesets[0]) for cls in set(map(type, project.elements.values()))):
        yield Notice("ruleset-stands-alone", msg("rules.stands_alone", ruleset=project.rulesets[0].name))
    yield from strays(project, results)
    for path in overruled(project.source.tree):
        yield Notice("unused-site-value", msg("project.overruled_by_sites", path=".".join(path)))
    for path, site in overruled_from_elsewhere(project.source.tree):
        yield Notice("unused-site-value", msg("project.overruled_at_site", path=".".join(path), site=site))
    for name, case in project.load_cases.items():
        if key := _inherited_shelter(case):
            yield Notice("inherited-shelter", msg("project.inherited_shelter", name=name, key=key))
        if case.overrules_its_direction():
            yield Notice("unused-direction", msg("project.unused_direction", name=name))
    for name in sorted(project.load_cases.keys() - {result.load_case for result in results}):
        yield Notice("unused-load-case", msg("project.unused_load_case", name=name))
    for name in sorted(project.sites.keys() - {result.site for result in results}):
        yield Notice("unused-site", msg("project.unused_site", name=name))


def _inherited_shelter(case: LoadCase) -> str | None:
    """A factor that lowers a sea, where it comes from another file than the sea's height."""
    places = case.sea.places if case.sea else {}
    for key in ("refraction", "diffraction") if "significant_height" in places else ():
        if key in places and places[key].file != places["significant_height"].file and case.raw("sea").si(key) < 1:
            return key
    return None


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
    yield from _about_loads_by_case(name, governing)
    for result in governing:
        for key in _LOADS:
            if key in result.case.inputs and result.governing and not _has_effect(key, result.model, result.used):
                where = {"load_case": result.load_case, "element": name, "ruleset": ruleset}
                yield Notice("unused-load", msg("project.unused_load", key=key, **where))


def _about_loads_by_case(name: str, results: list[Result]) -> Iterator[Notice]:
    cases = {fold(result.load_case): result.load_case for result in results if result.case.stage == "service"}
    for key, field in fields_of(type(results[0].subject)).items() if results else ():
        typed, spec = results[0].subject.raw(key), field.spec
        if isinstance(spec, PerCaseSpec) and isinstance(typed, Mapping) and getattr(spec.item, "kind", None) in _FORCES:
            if left := [each for folded, each in cases.items() if folded not in map(fold, typed)]:
                text = msg("project.load_left_out", element=name, key=key, cases=joined(left), first=left[0])
                yield Notice("load-left-out", text)
            if idle := [each for each in typed if fold(each) not in cases]:
                yield Notice(
                    "unused-load", msg("project.load_of_other_case", element=name, key=key, cases=joined(idle))
                )


def _about_coefficients(name: str, results: list[Result], rulesets: tuple[Ruleset, ...]) -> Iterator[Notice]:
    element, governing = results[0].subject, rulesets[0].name
    entries = section_of(type(element), rulesets[0], element.place)["coefficients"] if element.coefficients else ()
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


@lru_cache(maxsize=64)
def _has_effect(key: str, model: Model, used: frozenset[str]) -> bool:
    """Whether any formula that was used names this load or asks for it."""
    names = {name for name in model.graph if name == key or name.startswith(f"{key}_")}
    inputs = {name for name in names if model.graph[name].role == "input"}
    return bool(inputs & (used | model.graph.tested(used)))
