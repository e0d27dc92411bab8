"""What sizing found, as objects, as JSON and in words."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import attrs

from designcheck.messages import InputError, Text, joined, msg, verbatim
from designcheck.project.project import Project
from designcheck.project.running import Run, run_project
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import Kind
from designcheck.reading.quantities import as_pint
from designcheck.reading.specs import FORMAT
from designcheck.reports import data, summary
from designcheck.studies.sizing.ranges import SizeRange
from designcheck.studies.study import Study
from designcheck.studies.variables import Variable


@attrs.frozen(eq=False)
class Point:
    """The project at some values, in SI units: its run, or why it is bad input there."""

    values: tuple[float, ...]
    run: Run | None
    error: str = ""

    @property
    def value(self) -> float:
        return self.values[0]

    @property
    def status(self) -> str:
        return self.run.status if self.run else "error"

    @property
    def governing(self) -> summary.Found | None:
        return summary.governing(self.run.results) if self.run else None

    def flags(self) -> list[str]:
        """The ids of the warnings that keep it from passing."""
        results = self.run.results if self.run and self.status == "unverified" else ()
        return list(dict.fromkeys(w.id for result in results for w in result.warnings if w.affects and not w.accepted))

    def reason(self) -> Text:
        """Why it does not pass."""
        found = self.governing
        if self.run is None:
            return msg("study.size.is_bad_input", message=self.error)
        if self.status == "fail" and found:
            return msg("study.size.fails", check=found.check.rule.title, where=summary.where(found.result))
        return msg("study.size.is_unverified", ids=joined(self.flags() or ["nothing-checked"]))


def point_at(study: Study, values: Sequence[float], fault: str) -> Point:
    """Run as a whole project, so that what an answer says is a run's verdict. `fault` is the study's own message."""
    try:
        project = study.project_at(values)
        own = tuple(each for each in project.rulesets if each.name == study.shown[0])
        return Point(tuple(values), run_project(attrs.evolve(project, rulesets=own), memo=study.memo))
    except InputError:
        return Point(tuple(values), None, fault)


@attrs.frozen(eq=False)
class Answer:
    """Under one ruleset. `beyond` is the next value past the answer, unless that is the end of the range.

    It goes on passing as far as `last`, and `after` is the next value past that. Where nothing passes
    there is only `nearest`. An `idle` input changed no check anywhere in the range.
    """

    ruleset: str
    found: Point | None = None
    beyond: Point | None = None
    last: float | None = None
    after: Point | None = None
    nearest: Point | None = None
    idle: bool = False

    @property
    def governing(self) -> summary.Found | None:
        """At the answer, the check that stops the next value. With no such check, the most utilised one."""
        if not (self.found and self.found.run):
            return self.nearest.governing if self.nearest else None
        made = summary.made(self.found.run.results)
        next_made = summary.made(self.beyond.run.results) if self.beyond and self.beyond.run else []
        stopping = {_key(each) for each in next_made if self.beyond and each.check.status == self.beyond.status}
        chosen = [each for each in made if _key(each) in stopping] or made
        return max(chosen, key=lambda each: each.check.utilisation or 0, default=None)


def _key(found: summary.Found) -> tuple[str, ...]:
    return found.result.element, found.result.site, found.result.load_case, found.check.name


@attrs.frozen(eq=False, repr=False)
class Sizing:
    """`value`, `governing` and `run` are those under the ruleset that decides, and None if nothing passes."""

    project: Project
    range: SizeRange
    greatest: bool
    answers: Mapping[str, Answer]

    @property
    def variable(self) -> Variable:
        return self.range.variable

    @property
    def kind(self) -> Kind:
        return self.range.kind

    @property
    def between(self) -> tuple[float, float]:
        return self.range.between

    @property
    def step(self) -> float | None:
        return self.range.step

    @property
    def answer(self) -> Answer:
        return self.answers[self.project.rulesets[0].name]

    @property
    def values(self) -> dict[str, Any]:
        """The answer under each ruleset, as a pint quantity or None."""
        return {name: each.found and as_pint(each.found.value, self.kind) for name, each in self.answers.items()}

    @property
    def value(self) -> Any:
        return self.values[self.answer.ruleset]

    @property
    def governing(self) -> str | None:
        found = self.answer.governing
        return found.check.name if found and self.answer.found else None

    @property
    def run(self) -> Run | None:
        """The run at the answer."""
        return self.answer.found.run if self.answer.found else None

    def to_dict(self) -> dict[str, Any]:
        """The JSON's contents."""
        answers = {name: self._answer_data(answer) for name, answer in self.answers.items()}
        asked = {"vary": self.variable.name, "between": list(map(self._quantity, self.between))}
        asked_too = {"step": self._quantity(self.step), "greatest": self.greatest}
        return {"format": FORMAT, **answers[self.answer.ruleset], **asked, **asked_too, "rulesets": answers}

    def _quantity(self, value: float | None) -> dict[str, Any] | None:
        return None if value is None else data.quantity(Amount(value, self.kind))

    def _answer_data(self, answer: Answer) -> dict[str, Any]:
        return {
            "value": self._quantity(answer.found.value if answer.found else None),
            **check_data(answer.governing if answer.found else None),
            "ruleset": answer.ruleset,
            "has_effect": not answer.idle,
            "passes_to": self._quantity(answer.last),
            **{key: self._point_data(getattr(answer, key)) for key in ("beyond", "after", "nearest")},
        }

    def _point_data(self, point: Point | None) -> dict[str, Any] | None:
        if point is None:
            return None
        why = {"warnings": point.flags(), "message": point.reason().render(self.project.language)}
        return {"value": self._quantity(point.value), "status": point.status, **check_data(point.governing), **why}

    def shown(self, value: float) -> Amount:
        """A value with just the digits that it has."""
        return self.range.shown(value)

    def lines(self, answer: Answer) -> Iterator[Text]:
        """An answer in words. The first line is the answer itself."""
        found, end = answer.governing, "greatest" if self.greatest else "least"
        if not answer.found:
            yield msg("study.size.nothing", low=self.shown(self.between[0]), high=self.shown(self.between[1]))
        else:
            yield verbatim("{value}").fill({"value": self.shown(answer.found.value)})
            if found:
                about = {"where": summary.where(found.result), "utilisation": summary.utilisation(found.check)}
                yield msg("report.governs", check=found.check.rule.title, **about)
            if not (answer.beyond or answer.idle):
                yield msg(f"study.size.end_of_range.{end}")
        if answer.idle:
            yield msg("study.size.idle", path=self.variable.name)
        if answer.beyond and answer.beyond.status != "fail":
            yield msg("study.size.at", value=self.shown(answer.beyond.value), reason=answer.beyond.reason())
        if answer.after and answer.last is not None:
            last, after, reason = self.shown(answer.last), self.shown(answer.after.value), answer.after.reason()
            is_close = abs(after.value - last.value) <= 1.001 * (
                self.step or 1e-3 * (self.between[1] - self.between[0])
            )
            reach = msg(
                f"study.size.{'only_to' if is_close else 'at_least_to'}.{end}", value=last, after=after, reason=reason
            )
            yield joined([msg(f"study.size.not_safer.{end}"), reach], "space") if answer.after.run else reach
        if answer.nearest:
            yield msg("study.size.nearest", value=self.shown(answer.nearest.value), reason=answer.nearest.reason())
            if found and found.check.status == "fail" and found.check.utilisation is not None:
                yield msg("study.size.utilisation", utilisation=summary.utilisation(found.check))

    def __repr__(self) -> str:
        return f"<Sizing {self.variable.name}: {next(self.lines(self.answer)).render(self.project.language)}>"


def check_data(found: summary.Found | None) -> dict[str, Any]:
    if found is None:
        return dict.fromkeys(("governing", "load_case", "element", "utilisation"))
    result, site = found.result, {"site": found.result.site} if found.result.site else {}
    place = {"load_case": result.load_case, "element": result.element, **site}
    return {"governing": found.check.name, **place, "utilisation": found.check.utilisation}
