"""A ruleset as plain lines of text, with every source."""

from collections.abc import Iterator

from designcheck.elements.base.models import plain_model
from designcheck.elements.base.registry import element_type
from designcheck.messages import Text, msg
from designcheck.reading.specs import truth_of
from designcheck.rules.ruleset import Ruleset
from designcheck.rules.section import Entry


def describe(ruleset: Ruleset, language: str, types: list[str]) -> Iterator[tuple[int, str]]:
    """Each line with its depth of indent."""

    def say(key: str, **parameters: object) -> str:
        return msg(f"report.rulebook.{key}", **parameters).render(language)

    def origin(entry: Entry) -> str:
        basis = msg(f"common.basis.{entry['basis']}") if entry["basis"] else ""
        source = entry.source or msg("report.no_source")
        return say("source", source=msg("report.with_basis", source=source, basis=basis) if basis else source)

    def details(entry: Entry) -> Iterator[tuple[int, str]]:
        for key in ("applies", "essential", "fails_when", "valid", "when"):
            if entry[key] is not None and (key != "essential" or truth_of(entry[key]) is None):
                yield 3, say(f"conditions.{key}", condition=_typed(entry, key))
        texts: list[Text] = [*([entry["message"]] if entry["message"] else []), *(entry["notes"] or ())]
        yield from ((3, text.render(language)) for text in texts)

    yield 0, f"{ruleset.name}: {ruleset.title.render(language)}"
    if ruleset.parent:
        yield 0, say("extends", name=ruleset.parent.name)
    for name in types:
        section, graph = ruleset.section(name), plain_model(element_type(name), ruleset).graph
        labels = {step.name.casefold(): step.label for step in graph.values()}
        yield from ((0, ""), (0, name))
        for group, entries in section.groups.items():
            if entries:
                yield 1, msg(f"rules.SectionEntry.{group}").render(language)
            for entry in entries.values():
                if group == "coefficients":
                    yield 2, f"{entry.name} = {_value(entry) or say('unset')}"
                    yield 3, f"{labels[entry.name.casefold()].render(language)}. {origin(entry)}"
                elif group == "checks":
                    parts = {key: _typed(entry, key) for key in ("demand", "capacity")}
                    yield 2, f"{entry.name}: {_typed(entry, 'factor') or 1} × ({parts['demand']}) ≤ {parts['capacity']}"
                    essential = entry["essential"] and truth_of(entry["essential"])
                    title = f"{entry['title'].render(language)}. " if entry["title"] else ""
                    yield 3, f"{title}{say('essential') if essential else ''}{origin(entry)}"
                else:
                    yield 2, entry.name
                    yield from [(3, origin(entry))] if entry.source else []
                yield from details(entry)


def _typed(entry: Entry, key: str) -> str:
    return " ".join(str(entry[key].value).split()) if entry[key] else ""


def _value(entry: Entry) -> str:
    if entry["table"]:
        return f"table({_typed(entry, 'of')}; {', '.join(f'{x.value}: {y.value}' for x, y in entry['table'])})"
    return _typed(entry, "value")
