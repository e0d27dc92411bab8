"""How each sort of field is read from a node, and what the JSON Schema says about it."""

import datetime
import re
from pathlib import Path
from typing import Any

import attrs
import numpy as np

from designcheck.messages import LANGUAGES, InputError, Problem, Problems, Text, joined, msg, refuse, verbatim
from designcheck.reading.digits import Amount
from designcheck.reading.dimensions import ONE
from designcheck.reading.files import named_file
from designcheck.reading.kinds import NUMBER, Kind
from designcheck.reading.nodes import Map, Node, Scalar, as_value, fold_key, known_keys
from designcheck.reading.numerals import fold, take_number, tidy
from designcheck.reading.quantities import Measure, readings
from designcheck.reading.units import USUAL, parse_unit

Schema = dict[str, Any]
_BEYOND_DOUBT = 10  # times the usual range, past which a comma cannot mark thousands
_TRUTHS = dict.fromkeys(("true", "yes", "on", "はい", "あり"), True) | dict.fromkeys(
    ("false", "no", "off", "いいえ", "なし"), False
)


class Spec:
    """Reads one field. Subclass it for a field of a new sort."""

    def read(self, node: Node) -> Any:
        raise NotImplementedError

    def schema(self) -> Schema:
        return {}

    def example(self) -> str:
        """What to write, for the message about a missing key."""
        return "…"


class TwoReadingsError(InputError):
    """`1,250 m`, where the field alone allows both readings. Its record may still tell which."""

    def __init__(self, measures: list[Measure]) -> None:
        first = measures[0]
        spelt = [re.sub(r"(?<=\d),(?=\d)", mark, tidy(first.text)) for mark in ("", ".")]
        spelt[1] = re.sub(r"(\.\d*?)0+(?!\d)", lambda m: m[1].rstrip("."), spelt[1], count=1)
        super().__init__(
            [Problem(msg("quantity.two_readings", text=first.text, readings=joined(spelt, "or")), first.place)]
        )
        self.measures = measures


@attrs.frozen
class QuantitySpec(Spec):
    """A quantity, which is above zero unless `zero` or `signed` says otherwise.

    Outside `within` it is an error. Outside `usual` it is surely a slip, and what rests on it is
    unverified until the engineer accepts it. Both are in SI units, and both decide between the two
    readings of a comma. With no kind, the unit decides the kind.
    """

    kind: Kind | None
    zero: bool = False
    signed: bool = False
    within: tuple[float, float] = (-np.inf, np.inf)
    usual: tuple[float, float] = (-np.inf, np.inf)

    def read(self, node: Node) -> Measure:
        given = as_value(node)
        try:
            found = readings(given, self.kind)
        except InputError as error:
            raise InputError(Problem(self._hinted(problem.message), node.place) for problem in error.problems) from None
        origin = node.origin if isinstance(node, Scalar) else None
        found = [attrs.evolve(m, place=node.place, origin=origin or m.origin) for m in found]
        if len(found) > 1:
            if (likely := self.likely_reading([each.value for each in found])) < 0:
                raise TwoReadingsError(found)
            found = [found[likely]]
        if not self.admits(found[0].value):
            raise InputError([Problem(self.objection(found[0]), node.place)])
        return found[0]

    def _hinted(self, message: Text) -> Text:
        """For a number with no unit, only the units in which it is a usual value are offered: 508 mm, not 508 m."""
        typed = dict(message.parameters).get("text", "")
        if message.id != "quantity.no_unit" or self.kind is None or not (found := take_number(tidy(typed))):
            return message
        # A wear rate has a speed's dimension, and none of its units.
        units = (self.kind.unit(), *(USUAL.get(self.kind.dim, ()) if self.kind.name != "wear_rate" else ()))
        values = {unit: float(found[0][0] * parse_unit(unit).factor) for unit in units}
        likely = [unit for unit, value in values.items() if self.admits(value) and self.is_usual(value)]
        if not likely:
            return msg("quantity.no_unit", text=typed, unit=units[0], example=self.example())
        return msg("quantity.no_unit", text=typed, unit=likely[0], example=f"{typed} {likely[0]}")

    def likely_reading(self, values: list[Any]) -> int:
        """Which reading of a comma is meant, with the thousands first, or -1. Each may be a whole column's."""
        possible = [index for index, each in enumerate(values) if np.all(self.admits(each) & self.is_usual(each))]
        # A depth of 4,500 m is rare, but it is no reason to read 4.5 m.
        rare = np.all(self.admits(values[0]) & self.is_usual(values[0] / _BEYOND_DOUBT))
        return possible[0] if len(possible) == 1 and not (rare and possible[0]) else -1

    def admits(self, value: Any) -> Any:
        """Whether a value in SI units may stand here. It takes arrays too."""
        sign = self.signed or (value >= 0 if self.zero else value > 0)
        return sign & (value >= self.within[0]) & (value <= self.within[1])

    def is_usual(self, value: Any) -> Any:
        return (value == 0) | ((value >= self.usual[0]) & (value <= self.usual[1]))

    def objection(self, measure: Measure) -> Text:
        if not self.signed and (measure.value < 0 or (measure.value == 0 and not self.zero)):
            return msg("quantity.negative" if self.zero else "quantity.not_positive", text=measure.text)
        low, high = (Amount(limit, measure.kind) for limit in self.within)
        if measure.value < low.value:
            return msg("quantity.too_low", text=measure.text, limit=low)
        return msg("quantity.too_high", text=measure.text, limit=high)

    def schema(self) -> Schema:
        bare = self.kind is None or self.kind.dim == ONE
        number = {"type": ["number", "string"], **({} if self.signed else {"minimum": 0})} if bare else {}
        return {"type": "string", **number, "pattern": "[0-9０-９¼-¾]", "examples": [self.example()]}

    def example(self) -> str:
        kind = self.kind or NUMBER
        value = np.sqrt(self.usual[0] * self.usual[1]) if 0 < self.usual[0] < self.usual[1] < np.inf else kind.factor()
        return f"{float(f'{value / kind.factor():.1g}'):g} {kind.unit()}".strip()


@attrs.frozen
class IntegerSpec(Spec):
    least: int = 0
    most: int = 2**32

    def read(self, node: Node) -> int:
        text = tidy(str(as_value(node)))
        if not re.fullmatch(r"[-+]?[0-9]{1,20}(\.0*)?", text) or not self.least <= int(text.split(".")[0]) <= self.most:
            raise refuse("field.integer", node.place, text=text[:40], least=self.least, most=self.most)
        return int(text.split(".")[0])

    def schema(self) -> Schema:
        return {"type": "integer", "minimum": self.least, "maximum": self.most}

    def example(self) -> str:
        return str(max(self.least, 1))


@attrs.frozen
class ChoiceSpec(Spec):
    options: tuple[str, ...]

    def read(self, node: Node) -> str:
        text = str(as_value(node))
        for option in self.options:
            if fold_key(option).replace("_", "") == fold_key(text).replace("_", ""):
                return option
        raise refuse("field.unknown_choice", node.place, text=text[:60], options=joined(self.options, "or"))

    def schema(self) -> Schema:
        return {"enum": [*self.options, *(int(option) for option in self.options if option.isdigit())]}

    def example(self) -> str:
        return " | ".join(self.options)


class FlagSpec(Spec):
    def read(self, node: Node) -> bool:
        truth = truth_of(node)
        if truth is None:
            raise refuse(
                "field.unknown_choice",
                node.place,
                text=str(as_value(node))[:60],
                options=joined(("true", "false"), "or"),
            )
        return truth

    def schema(self) -> Schema:
        return {"type": "boolean"}

    def example(self) -> str:
        return "true"


def truth_of(node: Node) -> bool | None:
    return _TRUTHS.get(fold(str(node.value))) if isinstance(node, Scalar) else None


class TextSpec(Spec):
    """A user's text, kept exactly as typed."""

    def read(self, node: Node) -> str:
        value = as_value(node)
        text = value.isoformat() if isinstance(value, datetime.date) else str(value).strip()
        if not text:
            raise refuse("field.empty", node.place)
        if isinstance(node, Scalar) and node.comment:
            raise refuse("field.cut_at_hash", node.place, text=text[-60:], comment=node.comment)
        if re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
            raise refuse("yaml.control_character", node.place)
        return text

    def schema(self) -> Schema:
        return {"type": ["string", "number", "boolean"]}


class WordingSpec(Spec):
    """A user's text, or one for each language: `{en: …, ja: …}`."""

    def read(self, node: Node) -> Text:
        if not isinstance(node, Map):
            value = as_value(node)
            return value if isinstance(value, Text) else verbatim(TextSpec().read(node))
        problems = Problems()
        found = known_keys(node, LANGUAGES, problems)
        problems.raise_any()
        if not found:
            raise refuse("field.empty", node.place)
        return verbatim({language: TextSpec().read(text) for language, text in found.items()})

    def schema(self) -> Schema:
        each = dict.fromkeys(LANGUAGES, TextSpec().schema())
        return {"anyOf": [TextSpec().schema(), {"type": "object", "properties": each, "additionalProperties": False}]}


@attrs.frozen
class FileSpec(Spec):
    """The path of a file of one of these kinds, relative to the file that names it."""

    suffixes: tuple[str, ...]

    def read(self, node: Node) -> Path:
        return named_file(TextSpec().read(node), node.place, self.suffixes)

    def schema(self) -> Schema:
        return {"type": "string"}


@attrs.frozen
class LaterSpec(Spec):
    """A node that its owner reads later, as `spec` describes it."""

    spec: Spec

    def read(self, node: Node) -> Node:
        return node

    def schema(self) -> Schema:
        return self.spec.schema()

    def example(self) -> str:
        return self.spec.example()


FORMAT = 1


class FormatSpec(Spec):
    """The version of a file's format. A file that leaves it out has format 1."""

    def read(self, node: Node) -> int:
        found = IntegerSpec(1, 999).read(node)
        if found > FORMAT:
            raise refuse("file.newer_format", node.place, format=found, known=FORMAT)
        return found

    def schema(self) -> Schema:
        return {"const": FORMAT}
