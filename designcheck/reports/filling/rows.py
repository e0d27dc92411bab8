"""A table row that repeats: what `{{ each check in dome | governing }}` asks for, and the names in each copy."""

import re
from collections.abc import Iterator
from functools import partial

import attrs

from designcheck.messages import nearest, refuse, verbatim
from designcheck.project.running import Run
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import NUMBER
from designcheck.reading.numerals import fold
from designcheck.reports import summary
from designcheck.reports.filling import names
from designcheck.reports.filling.values import FieldNumber, FieldWord
from designcheck.reports.paths import Entries, PathEntry, keys_of, taken_name
from designcheck.rules.results import Result

MARKER = re.compile(r"\s*each\s+(?P<sort>\w+(?: case)?)(?:\s+in\s+(?P<within>.+?))?\s*", re.IGNORECASE)
_SORTS = {"element": "element", "site": "site", "load_case": "case", "case": "case", "check": "check"}
_FILTERS = ("governing", "failing")


@attrs.frozen
class _Item:
    results: list[Result]
    status: str
    check: str = ""


def rows_for(run: Run, marker: re.Match[str], filters: list[str]) -> list[PathEntry]:
    """For each copy of the row, the names that it has of its own."""
    sort = _SORTS.get(fold(marker["sort"]).replace(" ", "_"))
    if sort is None:
        raise refuse("fill.each_what", name=marker["sort"][:40], hint=nearest(marker["sort"], _SORTS))
    chosen = {fold(each.strip()) for each in filters}
    for word in sorted(chosen.difference(_FILTERS)):
        raise refuse("fill.each_filter", filter=word[:40])
    if "governing" in chosen and sort != "check":
        raise refuse("fill.each_governing")
    items = _items(run, sort, _within(run, marker["within"]), governing="governing" in chosen)
    kept = [item for item in items if "failing" not in chosen or item.status in ("fail", "unverified")]
    return [PathEntry(None, partial(_names, run, sort, item, number)) for number, item in enumerate(kept, 1)]


def _within(run: Run, path: str | None) -> list[Result]:
    """The results of an element, a site or a load case, or of some of those in that order."""
    keys, results = list(keys_of(path)) if path else [], run.under()
    known: dict[str, None] = {}
    for part in ("element", "site", "load_case"):
        own = dict.fromkeys(filter(None, (getattr(result, part) for result in results)))
        if name := taken_name(keys, own):
            results, known = [result for result in results if getattr(result, part) == name], {}
        else:
            known |= own
    if keys:
        raise refuse("fill.unknown_name", name=keys[0][:60], hint=nearest(keys[0], known))
    return results


def _items(run: Run, sort: str, results: list[Result], *, governing: bool) -> Iterator[_Item]:
    if sort in ("element", "site"):
        for own in names.grouped_by(results, sort).values():
            yield _Item(own, names.status_of(own))
    elif sort == "case":  # lifting and landing count only where they were checked
        loaded = (result for result in results if result.case.stage == "service" or summary.made([result]))
        yield from (_Item([result], result.status) for result in loaded)
    else:
        for own in names.grouped_by(results, "element").values() if governing else ([each] for each in results):
            for name in dict.fromkeys(name for result in own for name in result.checks):
                if worst := names.worst_check(name, own):
                    yield _Item([worst.result], worst.check.status, name)


def _names(run: Run, sort: str, item: _Item, number: int) -> Entries:
    first = item.results[0]
    yield "row", PathEntry(FieldNumber(Amount(number, NUMBER)))
    if sort != "site":
        own = item.results if sort == "element" else run.under(element=first.element)
        yield "element", _named(first.element, partial(names.element_entries, run, own))
    if sort != "element":
        at_site = [result for result in (item.results if sort == "site" else run.under()) if result.site == first.site]
        yield "site", _named(first.site, partial(names.site_entries, run, at_site))
    if sort in ("case", "check"):
        case = FieldWord(first.load_case, summary.load_case_name(first))
        entry = _named(case, lambda: (*names.result_entries(first), *names.load_case_entries(run, first.load_case)))
        yield from (("case", entry), ("load_case", entry))
    if sort == "check":
        rule = first.checks[item.check].rule
        yield "check", PathEntry(FieldWord(rule.name, rule.title), partial(names.check_entries, rule, item.results))


def _named(name: str | FieldWord, entries: names.Listing) -> PathEntry:
    value = FieldWord(name, verbatim(name)) if isinstance(name, str) else name
    return PathEntry(value, lambda: (("name", PathEntry(value)), *entries()))
