"""One case's ranges, warnings and notes, which come and go with the cells."""

from collections.abc import Iterator, Mapping, Sequence

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.layout import plain
from designcheck.formula.printing import Working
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
    def __init__(self, case: LiveCase, working: Working) -> None:
        self.working = working
        self.case, self.options, self.model = case, case.options, case.result.model
        self.accepted = {fold(id): reason for id, reason in case.result.case.accept.items()}
        self.raised: list[Term] = []
        case.pool.row = (case.title, "warnings")
        found = [
            *self._ranges(),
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

    def _ranges(self) -> Iterator[LiveRemark | None]:
        """A bound has a rule for each check, and one row for them all."""
        groups: dict[object, list[RangeRule]] = {}
        for rule in self.model.ranges:
            groups.setdefault(rule.id if rule.bound else rule, []).append(rule)
        return map(self._range, groups.values())

    def _range(self, rules: Sequence[RangeRule]) -> LiveRemark | None:
        pairs = [(one, rule) for one in self.case.direction_cases for rule in rules]
        used = {pair: mask for pair in pairs if not (mask := _range_used(*pair)).always(False)}
        if all(one.flags.outside(rule).always(False) for one, rule in used):
            return None
        broken: dict[DirectionCase, Term] = {}
        for (one, rule), mask in used.items():
            broken[one] = broken.get(one, FALSE) | (mask & one.flags.outside(rule) & ~one.flags.undecided(rule))
        rules = list(dict.fromkeys(rule for _, rule in used))
        kept, message = self._range_texts(rules)
        found = self._worded("ranges", rules[0].id, message, broken)
        self.raised.append(found.shown)
        undecided = any_of(mask & one.flags.undecided(rule) for (one, rule), mask in used.items())
        accepted, bound = fold(rules[0].id) in self.accepted, rules[0].bound
        state = choose(
            *(found.shown, say("note.accepted" if accepted else "note.outside", self.options)),
            *(undecided.kept(), say("status.run_again", self.options)),
            *(any_of(used.values()).kept(), say("note.holds" if bound else "note.within", self.options)),
            say("note.unused", self.options),
        )
        text = choose(found.shown, found.text, kept.render(self.options.language, self.options.units))
        return attrs.evolve(found, shown=constant(True), text=text, state=state)

    def _range_texts(self, rules: Sequence[RangeRule]) -> tuple[Text, Text]:
        """What a range's row says while it is kept, and when it is broken."""
        rule = rules[0]
        if rule.bound:
            assert rule.message
            members = dict.fromkeys(id for each in rules if each.bound for id, _ in each.bound.members)
            kept = msg("workbook.case.bound", id=rule.id, checks=joined(dict.fromkeys(each.subject for each in rules)))
            return kept, rule.message.fill({"ids": joined(members)}) if members else rule.message
        kept = msg("workbook.case.range_of", id=rule.id, subject=self.model.graph[rule.affects[0]].label)
        formula = self.model.graph[rule.valid].formula
        if rule.message or formula is None or not self._is_inequality(formula):
            return kept, rule.message or msg("workbook.case.range_broken", subject=rule.subject)
        condition = plain(self.working.symbolic(formula))
        broken = msg("rules.doubt.range", subject=rule.subject, condition=condition, here="")
        return msg("workbook.case.range", subject=rule.subject, condition=condition), broken

    def _is_inequality(self, formula: n.Expr) -> bool:
        """Whether a condition only compares numbers, so that it can be read in the sheet's symbols."""
        named = all(self.model.graph[name].kind for name in n.names_in(formula))
        return named and not any(isinstance(part, n.IsGiven) for part in n.walk(formula))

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


def _range_used(one: DirectionCase, rule: RangeRule) -> Term:
    names = (name for name in rule.affects if not one.uses(name).always(False))
    reached = any_of(one.uses(name) & ~one.lines[name].lacking for name in names)
    return reached if reached.always(False) else reached & one.flags.applies(rule)
