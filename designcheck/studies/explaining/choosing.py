"""The check that `ELEMENT.CASE.CHECK` names, from a run of no more of the project than it needs."""

from collections.abc import Iterable

import attrs

from designcheck.messages import InputError, joined, msg, nearest, refuse
from designcheck.project.project import Project
from designcheck.project.running import Progress, jobs_of, run_project
from designcheck.reading.numerals import fold
from designcheck.reports import summary
from designcheck.reports.paths import keys_of, taken_name


def chosen_check(project: Project, target: str | None, site: str | None, progress: Progress | None) -> summary.Found:
    """The most serious check that fits. After the element, any of a site, a load case and a check may follow."""
    try:
        keys = list(keys_of(target)) if target else []
    except InputError:
        raise refuse("explain.bad_target", target=(target or "")[:100]) from None
    if keys:
        element = taken_name(keys, project.elements) or _unknown(keys[0], project.elements)
        project = attrs.evolve(project, elements={element: project.elements[element]})
    jobs = list(jobs_of(project))
    sites, cases = ({getattr(job, key): None for job in jobs if getattr(job, key)} for key in ("site", "load_case"))
    if site is not None:
        site = taken_name([site], sites) or _unknown(site, sites)
    elif keys and not (fold(keys[0]) in map(fold, cases) and fold(".".join(keys[1:2])) not in map(fold, cases)):
        site = taken_name(keys, sites)
    case = taken_name(keys, cases)
    results = run_project(project, progress).under()
    results = [result for result in results if site in (None, result.site) and case in (None, result.load_case)]
    found = summary.all_checks(results)
    if keys:
        names = dict.fromkeys(each.check.name for each in found)
        rest = ".".join(keys)
        name = taken_name([rest], names) or _unknown(rest, [*(() if case else cases), *names])
        found = [each for each in found if each.check.name == name]
    return _most_serious(found)


def _unknown(key: str, names: Iterable[str]) -> str:
    raise refuse("explain.unknown", name=key[:60], hint=nearest(key, names))


def _most_serious(found: list[summary.Found]) -> summary.Found:
    """As the summary of a run picks it."""
    worst: dict[tuple[str, str], summary.Found] = {}
    for each in sorted(found, key=lambda each: each.severity, reverse=True):
        if each.check.status != "not_checked":
            worst.setdefault((each.result.element, each.check.name), each)
    if not worst:
        lacking = dict.fromkeys(summary.missing_inputs(each).render() for each in found)
        raise refuse("explain.not_made", hint=msg("explain.add", keys=joined(lacking)) if lacking else "")
    ordered = [each for each in found if worst.get((each.result.element, each.check.name)) is each]
    return max(ordered, key=lambda each: (each.check.severity[0], each.check.utilisation or 0))
