"""The sheet of design conditions: the only cells that are meant to be typed in."""

from collections.abc import Iterator, Mapping

from designcheck.formula.layout import symbol
from designcheck.formula.value_types import TEXT, TRUTH
from designcheck.messages import msg
from designcheck.project.running import Run
from designcheck.reading.digits import Amount
from designcheck.reading.numerals import fold
from designcheck.reports.options import Options
from designcheck.reports.workbook.conditions import Conditions
from designcheck.reports.workbook.entries import InputCell, Keys, unusual
from designcheck.reports.workbook.file import WorkbookFile
from designcheck.reports.workbook.page import Item, Page, typeset
from designcheck.reports.workbook.terms import Term, choose
from designcheck.reports.workbook.wording import in_words, say

_WIDTHS = (38, 9, 15, 8, 14, 27, 11, 50)
_COLUMNS = ("item", "symbol", "value", "unit", "shown", "as_written", "note", "name")


class InputsPage:
    def __init__(self, file: WorkbookFile, run: Run, options: Options) -> None:
        self.page: Page = file.page(say("sheet.inputs", options), _WIDTHS, len(_WIDTHS) - 1)
        self.run, self.options = run, options

    def write(self, conditions: Conditions, verdict: Term) -> None:
        page, options = self.page, self.options
        page.add(Item(say("inputs.title", options), "title", 5), Item(verdict, "verdict large", 2), height=22)
        page.across(say("inputs.about", options), "small")
        page.add(
            *(
                Item(say(f"column.{key}", options), "right" if key == "value" else "unit" if key == "unit" else "")
                for key in _COLUMNS
            ),
            style="columns",
        )
        page.sheet.repeat_rows(2)
        page.sheet.freeze_panes(3, 0)
        for title, entries in self._groups(conditions):
            if next(iter(entries))[1] == "compare":  # each case's own sheet prints those that it uses
                page.last_printed = page.last_printed or page.row - 1
            page.across(title, "group")
            for keys, entry in entries.items():
                self._entry(keys, entry)

    def _groups(self, conditions: Conditions) -> Iterator[tuple[str, Mapping[Keys, InputCell]]]:
        groups: dict[str, dict[Keys, InputCell]] = {}
        for keys, entry in sorted(
            conditions.inputs.items(), key=lambda item: -("elements", "load_cases", "sites", "site").index(item[0][0])
        ):
            groups.setdefault(say(f"inputs.{keys[0]}", self.options, name=keys[1]), {})[("input", *keys)] = entry
        for (ruleset, element, name), entry in sorted(conditions.numbers.items(), key=self._order):
            title = say("inputs.numbers", self.options, name=element, ruleset=ruleset)
            keys = ("coefficients", name) if entry.step.role == "coefficient" else ("checks", *name.rsplit(".", 1))
            under = () if ruleset == self.run.ruleset else ("compare", ruleset)
            groups.setdefault(title, {})[("input", *under, "elements", element, *keys)] = entry
        return iter(groups.items())

    def _order(self, item: tuple[Keys, InputCell]) -> tuple[bool, str]:
        """The governing ruleset first, and coefficients before factors."""
        return item[0][0] != self.run.ruleset, item[1].step.role

    def _entry(self, keys: Keys, entry: InputCell) -> None:
        step, options = entry.step, self.options
        label = step.label if step.role != "rule" else msg("workbook.inputs.factor", check=step.label)
        slip, changed, bad = (say(f"note.{key}", options) for key in ("unusual", "changed", "bad"))
        note = choose(entry.bad, bad, unusual(step.spec, entry.value), slip, entry.changed, changed, "")
        worded = (
            step.value_type == TRUTH
            or entry.options
            or (step.kind and step.kind.factor("si") != step.kind.factor(options.units))
        )
        self._validate(entry)
        self.page.add(
            label.render(options.language),
            typeset(symbol(step.symbol)),
            Item(entry.cell, _style(entry), home=True, name=keys, alias=_as_typed(entry)),
            Item(step.kind.label("si") if step.kind else "", "unit"),
            Item(choose(entry.bad, "", in_words(step, entry.value, options)) if worded else ""),
            Item(self._as_written(entry), "small"),
            Item(note, "alert"),
            Item(name_of=keys),
            style="row",
        )

    def _as_written(self, entry: InputCell) -> str:
        """What the project or the ruleset says, and where that came from."""
        given, step, options = entry.given, entry.step, self.options
        if given:
            origin = msg("workbook.note.default") if given.default else given.origin
            text = given.text if entry.is_live else say("inputs.elsewhere", options)
        else:
            assert step.kind
            origin, text = step.source, Amount(entry.value.value, step.kind).render(options.language, options.units)
        return say("inputs.from", options, value=text, origin=origin) if origin else text

    def _validate(self, entry: InputCell) -> None:
        """A help while typing. The verdicts do not rely on it, since pasting goes round it."""
        listed = ["TRUE", "FALSE"] if entry.step.value_type == TRUTH else list(entry.options)
        if listed and len(",".join(listed)) <= 255:
            rule: dict[str, object] = {"validate": "list", "source": listed}
        elif entry.step.kind:
            rule = {"validate": "decimal", "criteria": "between", "minimum": -1e30, "maximum": 1e30}
            rule["error_message"] = say("inputs.needs_number", self.options)
        else:
            return
        self.page.sheet.data_validation(self.page.row, 2, self.page.row, 2, rule)


def _style(entry: InputCell) -> str:
    if not entry.is_live:
        return "fixed right"
    if entry.step.value_type in (TEXT, TRUTH):
        return f"typed {entry.step.value_type}"
    return "typed long" if entry.step.kind and round(entry.cell.value, 6) != entry.cell.value else "typed grouped"


def _as_typed(entry: InputCell) -> Keys:
    """The keys in the project file where they are not the full ones, as `current` is short for `current.speed`."""
    if entry.given is None or entry.given.default:
        return ()
    typed, full = (tuple(fold(str(key)) for key in path) for path in (entry.given.place.path, entry.given.path))
    # A value that a YAML alias repeats has the place of its first use.
    same = typed[:-1] == full[:-1] or (len(typed) > 2 and typed == full[:-1])
    return ("input", *entry.given.path[: len(typed) - 1], typed[-1]) if same and typed != full else ()
