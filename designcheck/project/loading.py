"""Reading a project file and its rulesets, with every error in one run."""

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from designcheck.elements.base.element import Element, unknown_overrides
from designcheck.elements.base.models import RulesetLike, load_ruleset
from designcheck.messages import InputError, Location, Problem, Problems, msg, nearest, refuse, verbatim
from designcheck.project.document import DocumentInfo, prose_files
from designcheck.project.file import ElementSpec, ProjectFile
from designcheck.project.including import Includes
from designcheck.project.links import Links, traced
from designcheck.project.project import Project, Source
from designcheck.project.running import refusals
from designcheck.project.sites import SiteSpec, with_whole_sites
from designcheck.reading import limits
from designcheck.reading.files import read_bytes
from designcheck.reading.groups import PerCaseSpec, find_name
from designcheck.reading.nodes import Map, Node, Pair, Scalar, as_items, as_value, wrap
from designcheck.reading.numerals import fold
from designcheck.reading.yaml_tree import parse_yaml
from designcheck.records.record import PartSpec, Record, fields_of
from designcheck.rules.case import INSTALLATION
from designcheck.rules.ruleset import Ruleset
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site

ProjectLike = str | os.PathLike[str] | Mapping[str, Any] | Project


def open_project(project: ProjectLike) -> Source:
    if isinstance(project, Project):
        return project.source
    problems = Problems()
    links, path, files = Links(problems), None, {}
    if isinstance(project, Mapping):
        tree = wrap(project, Location())
    elif isinstance(project, str | os.PathLike):
        path = Path(project)
        files[path] = read_bytes(path)
        tree = parse_yaml(files[path], str(path), problems)
    else:
        raise refuse("project.needs_project")
    includes = Includes(links, problems)
    tree = includes.whole(tree)
    return Source(tree, path, files | includes.files | links.files, problems, links.origins)


def load_project(
    project: ProjectLike | Source,
    *,
    ruleset: RulesetLike | None = None,
    compare: Iterable[RulesetLike] | None = None,
    language: str | None = None,
    units: str | None = None,
    strict: bool = False,
) -> Project:
    """The keywords take the place of the file's own keys."""
    problems = Problems()
    try:
        source = project if isinstance(project, Source) else open_project(project)
    except InputError as error:
        raise InputError(error.problems, language or error.language) from None
    tree, file = source.tree, None
    problems.found += source.problems.found
    language = _setting("language", language, tree, problems) or "en"
    units = _setting("units", units, tree, problems) or "kN"
    if faults := list(_refused_whole(tree)):
        raise InputError(faults, language)
    tree = with_whole_sites(tree)
    if not (tree.get("site") or tree.get("sites")) and not _misspelt_site(tree):
        problems.add("field.missing", tree.place, key="site", example=SiteSpec().example())
    with problems.collect():
        file = ProjectFile.read(tree)
    elements = file.elements if file else _sound(tree.get("elements"), ElementSpec())
    rulesets = _rulesets(tree, ruleset, compare, [type(element) for element in elements.values()], problems)
    _check_names(tree, elements, rulesets, problems)
    if file is None or problems.found:
        _try_the_rest(tree, elements, rulesets, problems)
        raise InputError(traced(problems.found, source.origins), language)
    files = dict(source.files)
    for path, place in _named_files(file):
        with problems.collect():
            files[path] = read_bytes(path, place, limits.DATA_BYTES)
    described = (file.site, *(file.sites or {}).values(), *file.load_cases.values(), *file.elements.values())
    files |= prose_files(file.document, described, problems)
    problems.raise_any(language)
    title = file.title or (verbatim(source.path.stem) if source.path else msg("project.untitled"))
    sites = file.sites or {}
    parts = (file.site or next(iter(sites.values())), file.load_cases, file.elements, rulesets, file.document)
    options = (language, units, file.paper, strict)
    loaded = Project(title, *parts, *options, source.path, files, source, sites, file.remarks or {})
    problems.found += _unloaded(loaded)
    problems.raise_any(language)
    return loaded


def _misspelt_site(tree: Map) -> bool:
    """Whether an unknown key's own error already offers `site`."""
    hints = (nearest(pair.key, fields_of(ProjectFile)) for pair in tree.pairs)
    return any(dict(hint.parameters).get("name") in ("site", "sites") for hint in hints)


def _unloaded(project: Project) -> Iterator[Problem]:
    """An element that no load case reaches at one of its sites would pass there unchecked."""
    for element in project.elements.values() if project.sites else ():
        for site in project.sites_of(element):
            if not any(project.cases_of(element, site)):
                yield Problem(msg("project.nowhere_loaded", site=site), element.place)


def _setting(key: str, chosen: str | None, tree: Map, problems: Problems) -> Any:
    node = wrap(chosen, Location(path=(key,))) if chosen else tree.get(key)
    with problems.collect():
        return None if node is None else fields_of(ProjectFile)[key].spec.read(node)
    return None


def _refused_whole(tree: Map) -> Iterator[Problem]:
    """Faults that are found before anything is read, so that the refusal is quick and short."""
    cases, elements, compared = (tree.get(key) for key in ("load_cases", "elements", "compare"))
    if tree.get("extends") and not (cases or tree.get("site")):
        yield Problem(msg("project.is_a_ruleset"), Location(tree.place.file))
    count = len(_pairs(cases)) * len(_pairs(elements)) * (1 + len(as_items(compared) if compared else ()))
    count *= len(_pairs(tree.get("sites"))) or 1
    if cases and count > limits.RESULTS:
        yield Problem(msg("project.too_many_results", count=count, limit=limits.RESULTS), cases.place)
    for pair in (pair for element in _pairs(elements) for pair in _pairs(element.node)):
        if fold(pair.key) in ("coefficients", "accept") and (count := len(_pairs(pair.node))) > limits.RULES:
            yield Problem(msg("project.too_many_entries", count=count, limit=limits.RULES), pair.place)


def _pairs(node: Node | None) -> tuple[Pair, ...]:
    return node.pairs if isinstance(node, Map) else ()


def _sound(node: Node | None, spec: Any) -> dict[str, Any]:
    """Those entries that have no errors of their own."""
    found = {}
    for pair in _pairs(node):
        with Problems().collect():
            found[pair.key] = spec.read(pair.node)
    return found


def _rulesets(
    tree: Map,
    ruleset: RulesetLike | None,
    compare: Iterable[RulesetLike] | None,
    classes: list[type],
    problems: Problems,
) -> tuple[Ruleset, ...]:
    own, beside = (
        tree.get("ruleset") or Scalar(fields_of(ProjectFile)["ruleset"].default, tree.place),
        tree.get("compare"),
    )
    if isinstance(compare, str | os.PathLike | Ruleset):
        compare = [compare]
    nodes = [
        own if ruleset is None else Scalar(ruleset, Location()),
        *((as_items(beside) if beside else ()) if compare is None else (Scalar(each, Location()) for each in compare)),
    ]
    found: dict[str, Ruleset] = {}
    for node in nodes:
        with problems.collect():
            loaded = load_ruleset(as_value(node), place=node.place, elements=classes)
            first = found.setdefault(fold(loaded.name), loaded)
            if os.path.realpath(first.path) != os.path.realpath(loaded.path):
                raise refuse("rules.same_name", node.place, name=loaded.name)
    return tuple(found.values())


def _check_names(tree: Map, elements: Mapping[str, Element], rulesets: tuple[Ruleset, ...], problems: Problems) -> None:
    """What one part of the file says about another."""
    cases = tree.get("load_cases")
    _check_sites(tree, [*elements.values(), *_sound(cases, PartSpec(LoadCase)).values()], problems)
    for node in (cases, tree.get("elements"), tree.get("sites")):
        if isinstance(node, Map) and not node.pairs:
            problems.add("field.needs_entries", node.place)
    if not isinstance(cases, Map):
        return
    names = tuple(pair.key for pair in cases.pairs)
    for pair in cases.pairs:
        if fold(pair.key) == INSTALLATION:
            problems.add("project.reserved_load_case", pair.place)
    for element in elements.values():
        if element.load_cases == ():
            problems.add("field.needs_entries", element.place_of("load_cases"))
        for name, place in _cases_named(element):
            with problems.collect():
                find_name(name, names, place, "project.unknown_load_case")
        with problems.collect():
            problems.found += unknown_overrides(element, rulesets) if rulesets else ()


def _check_sites(tree: Map, records: Iterable[Element | LoadCase], problems: Problems) -> None:
    names = tuple(pair.key for pair in _pairs(tree.get("sites")))
    for each in (each for each in records if each.sites is not None):
        if not (names and each.sites):
            problems.add("field.needs_entries" if names else "project.no_sites", each.place_of("sites"))
        for name in each.sites or () if names else ():
            with problems.collect():
                find_name(name, names, each.place_of("sites"), "project.unknown_site")


def _cases_named(record: Record) -> Iterator[tuple[str, Location]]:
    for key, field in fields_of(type(record)).items():
        value = record.raw(key)
        if key == "load_cases" or (isinstance(field.spec, PerCaseSpec) and isinstance(value, Mapping)):
            yield from ((name, record.place_of(key)) for name in value or ())
        elif isinstance(value, Record):
            yield from _cases_named(value)


def _try_the_rest(
    tree: Map, elements: Mapping[str, Element], rulesets: tuple[Ruleset, ...], problems: Problems
) -> None:
    """Errors between the sound parts of a faulty file, such as a reef taller than the water."""
    site = _sound(Map(tuple(p for p in tree.pairs if fold(p.key) == "site"), tree.place), PartSpec(Site))
    sites, cases = _sound(tree.get("sites"), SiteSpec()), _sound(tree.get("load_cases"), PartSpec(LoadCase))
    if (site or sites) and rulesets and len(cases) * len(elements) * (len(sites) or 1) <= 200:
        parts = (next(iter((site or sites).values())), cases or {"": LoadCase()}, elements, rulesets[:1])
        problems.found += refusals(Project(msg("project.untitled"), *parts, DocumentInfo(), sites=sites))


def _named_files(record: Record) -> Iterator[tuple[Path, Location]]:
    for key in fields_of(type(record)):
        value = record.raw(key)
        for item in value.values() if isinstance(value, Mapping) else value if isinstance(value, tuple) else (value,):
            if isinstance(item, Path):
                yield item, record.place_of(key)
            elif isinstance(item, Record):
                yield from _named_files(item)
