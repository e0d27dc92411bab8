"""One case's ranges, warnings and notes, which come and go with the cells."""

from collections.abc import Iterator, Mapping

import attrs

from designcheck.messages import Text, joined, msg
from designcheck.reading.numerals import fold
from designcheck.reports.workbook.page import Item, Page
from designcheck.reports.workbook.terms import FALSE, Term, any_of, choose, concatenated, constant, count
from designcheck.reports.workbook.verdicts import FAIL, NOT_CHECKED, DirectionCase, LiveCase, LiveCheck
from designcheck.reports.workbook.wording import filled, in_words, say
from designcheck.rules.model import RangeRule, RemarkRule

_GROUPS = ("warnings", "notes", "not_covered")


@attrs.frozen(eq=False)
class LiveRemark:
    """`text` is printed where `shown` holds. A range also has a `state`, and is listed even where it is kept."""

    group: str
    shown: Term
    text: Term
    longest: str = ""
    state: Term | None = None


class Remarks:
    def __init__(self, case: LiveCase) -> None:
        self.case, self.options, self.model = case, case.options, case.result.model
        self.accepted = {fold(id): reason for id, reason in case.result.case.accept.items()}
        self.raised: list[Term] = []
        case.pool.row = (case.title, "warnings")
        found = [
            *map(self._range, self.model.ranges),
            *self._requirements(),
            *(remark for check in case.checks for remark in self._of_check(check)),
            *self._doubts(),
            *map(self._remark, self.model.remarks),
        ]
        self.remarks = [remark for remark in found if remark and not remark.shown.always(False)]
        self.count = count((*self.raised, *(each.shown for each in self.remarks if each.group == "warnings"))).kept()

    def folded(self) -> Iterator[Term]:
        """Where each row that is folded away for now has something to say."""
        return (each.shown for each in self.remarks if not each.shown.value and each.group != "ranges")

    def first_folded(self) -> Term:
        """The first reason or warning that has come up in a folded row, so that it shows without unfolding."""
        new = (each for each in self.remarks if each.group in ("failures", "warnings") and not each.shown.value)
        return choose(*(part for each in new for part in (each.shown, each.text)), "")

    def write(self, page: Page) -> None:
        for group in ("ranges", "failures", *_GROUPS):
            if own := [each for each in self.remarks if each.group == group]:
                listed = group == "ranges"
                page.heading(say(f"case.{group}", self.options), folded=not (listed or any(r.shown.value for r in own)))
                for each in own:
                    text = each.text if listed else choose(each.shown, each.text, "")
                    state = [Item(each.state, "verdict", 3)] if each.state else []
                    span = page.printed - 3 * len(state)
                    folded = not (listed or each.shown.value)
                    page.add(Item(text, span=span, longest=each.longest), *state, style="row", folded=folded)

    def _range(self, rule: RangeRule) -> LiveRemark | None:
        def used(one: DirectionCase) -> Term:
            names = (name for name in rule.affects if not one.uses(name).always(False))
            reached = any_of(one.uses(name) & ~one.lines[name].lacking for name in names)
            return reached if reached.always(False) else reached & one.flags.applies(rule)

        direction_cases = [one for one in self.case.direction_cases if not used(one).always(False)]
        if all(one.flags.outside(rule).always(False) for one in direction_cases):
            return None
        condition = msg("workbook.case.range", subject=rule.subject, condition=rule.typed)
        if rule.message:  # its own sentence appears when it is broken
            subject = self.model.graph[rule.affects[0]].label
            condition = msg("workbook.case.range_of", id=rule.id, subject=subject)
        if rule.bound:
            condition = msg("rules.bound.also", title=rule.subject, values=rule.typed)
        message = rule.message or msg("rules.doubt.range", subject=rule.subject, condition=rule.typed, here="")
        if rule.bound and rule.bound.members:
            message = message.fill({"ids": joined(id for id, _ in rule.bound.members)})
        found = self._worded("ranges", rule.id, message, {f: used(f) & f.flags.outside(rule) for f in direction_cases})
        undecided = any_of(used(one) & one.flags.undecided(rule) for one in direction_cases).kept()
        outside = (found.shown & ~undecided).kept()
        self.raised.append(outside)
        state = choose(
            *(undecided, say("status.run_again", self.options)),
            *(outside, say("note.accepted" if fold(rule.id) in self.accepted else "note.outside", self.options)),
            *(any_of(map(used, direction_cases)), say("note.within", self.options)),
            say("note.unused", self.options),
        )
        text = choose(outside, found.text, condition.render(self.options.language))
        return attrs.evolve(found, shown=constant(True), text=text, state=state)

    def _requirements(self) -> Iterator[LiveRemark]:
        for at, requirement in enumerate(self.model.requirements):
            masks = {one: one.unmet[at] for one in self.case.direction_cases}
            yield self._worded("failures", "", requirement.message, masks)

    def _of_check(self, check: LiveCheck) -> Iterator[LiveRemark]:
        rule, status = check.rule, check.status
        failure = msg("workbook.case.range", subject=rule.title, condition="{failure}")
        forced = {one: one.verdicts[rule.name].forced & status.equals(FAIL) for one in self.case.direction_cases}
        reason = self._worded("failures", "", rule.failure, forced)
        yield attrs.evolve(reason, text=filled(failure, {"failure": reason.text}, self.options))
        missing = dict.fromkeys(name for one in self.case.direction_cases for name in one.missing(rule.name))
        if missing:
            keys = joined(self.model.graph[name].key or name for name in missing)
            message = msg("rules.not_checked", title=rule.title, missing=keys)
            for group, due in (("warnings", check.essential), ("notes", ~check.essential)):
                masks = {self.case.direction_cases[0]: due & status.equals(NOT_CHECKED)}
                yield self._worded(group, f"{rule.name}-not-checked", message, masks)

    def _doubts(self) -> Iterator[LiveRemark]:
        """A step that is no number shows its own dash, so only the other doubts get a line."""
        found: dict[tuple[str, str], dict[DirectionCase, Term]] = {}
        for one in self.case.direction_cases:
            for name, used in one.reach.items():
                for flag in () if used.always(False) else one.flags.of_step(name):
                    if flag.cause != "not-finite":
                        masks = found.setdefault((flag.id, flag.cause), {})
                        masks[one] = masks.get(one, FALSE) | (used & flag.mask & ~one.lines[name].stale)
        for (id, cause), masks in found.items():
            yield self._worded("warnings", id, msg(f"workbook.doubt.{cause}"), masks)

    def _remark(self, rule: RemarkRule) -> LiveRemark:
        def shown(one: DirectionCase) -> Term:
            used = one.uses(rule.about) if rule.about else constant(self.case.result.case.stage == "service")
            return used if used.always(False) else used & one.lines[rule.when].holds & ~one.lines[rule.when].stale

        return self._worded(
            rule.group, rule.id, rule.message, {each: shown(each) for each in self.case.direction_cases}
        )

    def _worded(self, group: str, id: str, message: Text, due: Mapping[DirectionCase, Term]) -> LiveRemark:
        """A message with the numbers of the first direction in which it is due."""
        if id and group in ("ranges", "warnings"):
            before, after = f"[{id}] ", self.accepted.get(fold(id))
        else:
            before, after = "", None
        ending = " " + msg("report.accepted", reason=after).render(self.options.language) if after else ""
        masks = {one: mask.kept() for one, mask in due.items() if not mask.always(False)}
        texts = [concatenated((before, self._filled(message, one), ending)) for one in masks] or [constant("")]
        text = choose(*(part for pair in zip(masks.values(), texts[:-1], strict=False) for part in pair), texts[-1])
        return LiveRemark(group, any_of(masks.values()).kept(), text, texts[-1].value + " " * 10)

    def _filled(self, message: Text, one: DirectionCase) -> Term:
        blanks, absent = {}, msg("common.not_given").render(self.options.language)
        for name in message.blanks():
            if name in self.model.graph:
                line = one.lines[name]
                blanks[name] = choose(line.lacking, absent, in_words(self.model.graph[name], line.value, self.options))
        return filled(message, blanks, self.options)
