"""Where a calculation is declared, line by line, before any number is known."""

from collections.abc import Callable, Iterable, Mapping
from types import FrameType
from typing import Any

import attrs

from designcheck.formula.callers import calling_function, calling_line, is_running
from designcheck.formula.nodes import Expr, Name, Named, Operand, Output, Solve, name_of, node_of
from designcheck.formula.steps import Solution, Step
from designcheck.formula.value_types import OBJECT, TRUTH, Choice
from designcheck.messages import Location, Text, is_known, msg, verbatim
from designcheck.reading.kinds import NUMBER, Kind
from designcheck.reading.specs import QuantitySpec

Wording = str | Mapping[str, str] | Text
TYPED = "typed_"


@attrs.frozen
class Requirement:
    """A condition, as the name of a step, without which the input is refused at the input `at`."""

    step: str
    message: Text
    at: tuple[str, ...]


def wording(text: Wording, topic: str = "") -> Text:
    """The catalogue's text with this id, in `topic` or in full, or else the words themselves."""
    ids = (f"{topic}.{text}", text) if isinstance(text, str) else ()
    return next((msg(id) for id in ids if is_known(id)), verbatim(text))


def cited(source: Wording, clause: str) -> Text:
    """A source with its clause or equation."""
    return msg("formula.cited", source=wording(source, "source"), clause=clause)


@attrs.frozen
class _Section:
    """`opener` is the running function that the section ends with. With none, it lasts until the next."""

    title: Text | None = None
    topic: str = ""
    source: Text | None = None
    basis: str = ""
    opener: FrameType | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        """A frame cannot be pickled."""
        return _Section, (self.title, self.topic, self.source, self.basis)


class Sheet:
    """The steps of one calculation. A step with no `label` takes the catalogue's, or else its name in words."""

    def __init__(self, inputs: Iterable[Step] = (), keys: Mapping[str, tuple[str, ...]] | None = None) -> None:
        self.steps: dict[str, Step] = {step.name: step for step in inputs}
        self.requirements: list[Requirement] = []
        self.wanted: dict[str, list[str]] = {"service": [], "installation": []}
        self.wanted_at: dict[str, Location] = {}
        self._keys = keys or {}
        self._variants: dict[str, Text] = {}
        self._sections = [_Section()]

    def __getitem__(self, name: str) -> Expr:
        """An input, step or coefficient, declared before or after."""
        return Name(name)

    def take(self, names: str) -> tuple[Expr, ...]:
        """Several at once, by names with spaces between them."""
        return tuple(map(Name, names.split()))

    def entries(self, name: str) -> tuple[str, ...]:
        """The user's own names under an input such as `tiers`. The entry `lower` is `tiers.lower`."""
        return self._keys.get(name, ())

    def typed(self, named: Named) -> Expr:
        """An input that has a default, as `typed_` and its name. That is given only where the user typed it."""
        name = TYPED + name_of(named)
        self.steps[name] = attrs.evolve(self.steps[name_of(named)], name=name, spec=None)
        return Name(name)

    def section(self, title: Wording, *, source: Wording | None = None, basis: str = "") -> None:
        """Start a part of the working. It ends at the next, or with the function that started it.

        Its steps have this source and basis, unless they name their own source.
        """
        opener, topic = calling_function(), title.partition(".")[0] if isinstance(title, str) else ""
        if self._section.opener is opener:
            self._sections.pop()
        cites = None if source is None else wording(source, "source")
        self._sections.append(_Section(wording(title), topic, cites, basis, opener))

    @property
    def _section(self) -> _Section:
        while (opener := self._sections[-1].opener) and not is_running(opener):
            self._sections.pop()
        return self._sections[-1]

    def variant(self, suffix: str, pattern: Wording) -> None:
        """Label each step whose name ends in `suffix` by this pattern, where `{label}` is the plain step's."""
        self._variants[suffix] = wording(pattern, self._section.topic)

    def step(
        self, name: str | Name, formula: Operand, symbol: str = "", *, kind: Kind | None = None, **about: Any
    ) -> Expr:
        """A line of the working. It takes `label`, `source` and `basis`. In a symbol, `_` starts the subscript.

        With `auxiliary=True` only a full report prints it. A formula that uses it shows it written out if it is
        short, and is otherwise printed as a function of the printed values that it rests on.
        """
        return self._add(name, "step", about, formula=node_of(formula), symbol=symbol, kind=kind)

    def coefficient(self, name: str | Name, symbol: str = "", kind: Kind = NUMBER, **options: Any) -> Expr:
        """A number that the ruleset gives, or leaves missing. It takes `label` and a QuantitySpec's options."""
        about = {"label": options.pop("label", None), "auxiliary": options.pop("auxiliary", False)}
        spec = QuantitySpec(kind, options.pop("zero", True), **options)
        return self._add(name, "coefficient", about, symbol=symbol, kind=kind, value_type=kind.dim, spec=spec)

    def method(self, name: str | Name, *options: str, label: Wording | None = None) -> Expr:
        """A choice between methods that the ruleset makes. With no options it is true or false."""
        return self._add(name, "coefficient", {"label": label}, value_type=Choice(options) if options else TRUTH)

    def solve(
        self,
        name: str | Name,
        solver: Callable[..., Solution],
        inputs: Mapping[str, Operand],
        *,
        optional: Iterable[str] = (),
        symbol: str = "",
        **about: Any,
    ) -> Expr:
        """A solved step. The solver takes the inputs by keyword, as SI floats, words, records and Solutions.

        It must be a module's own function with no state. It may raise InputError.
        """
        formula = Solve(tuple(map(node_of, inputs.values())), solver, tuple(inputs), frozenset(optional))
        return self._add(name, "solved", about, formula=formula, value_type=OBJECT, symbol=symbol)

    def output(
        self, name: str | Name, solved: Expr, kind: Kind | None, symbol: str = "", *, key: str = "", **about: Any
    ) -> Expr:
        """A solved step's value under `key`, or under `name`. With no kind it is true or false.

        With a `spec`, a value that is read from a file is held to the same usual range as a typed one.
        """
        value_type = kind.dim if kind else TRUTH
        return self._add(
            name,
            "step",
            about,
            formula=Output((solved,), key or name_of(name)),
            symbol=symbol,
            kind=kind,
            value_type=value_type,
        )

    def require(self, condition: Expr, message: Wording, *, at: Named | tuple[Named, ...]) -> None:
        """Refuse the input unless the condition holds, at the first of these inputs that was given.

        `{name}` in the message is that step's value. A condition that lacks an input is passed over.
        """
        name, text = f"require.{len(self.requirements) + 1}", wording(message, self._section.topic)
        self.steps[name] = Step(name, "rule", text, condition, value_type=TRUTH)
        self.requirements.append(Requirement(name, text, tuple(map(name_of, at if isinstance(at, tuple) else (at,)))))

    def results(self, names: str | Iterable[Named], *, stage: str = "service") -> None:
        """The main values, which are worked out even where no check needs them."""
        listed = names.split() if isinstance(names, str) else list(map(name_of, names))
        self.wanted[stage] += listed
        self.wanted_at |= dict.fromkeys(listed, calling_line())

    def _label(self, name: str, label: Wording | None) -> Text:
        for suffix, pattern in self._variants.items():
            if label is None and name.endswith(suffix):
                return pattern.fill({"label": wording(name.removesuffix(suffix), self._section.topic)})
        found = wording(label or name, self._section.topic)
        return found if label or found.id or "_" not in name else verbatim(name[0].upper() + name[1:].replace("_", " "))

    def _add(self, named: str | Name, role: str, about: dict[str, Any], **fields: Any) -> Expr:
        name = name_of(named)
        if name in self.steps:
            raise ValueError(f"{name} is declared twice")
        label, source = about.pop("label", None), about.pop("source", None)
        fields["auxiliary"] = about.pop("auxiliary", False)
        fields.setdefault("spec", about.pop("spec", None))
        basis = about.pop(
            "basis", self._section.basis if not source or wording(source, "source") == self._section.source else ""
        )
        if about:
            raise TypeError(f"{name}: unknown options {', '.join(about)}")
        if role != "coefficient":
            fields.update(source=wording(source, "source") if source else self._section.source, basis=basis)
        self.steps[name] = Step(
            name, role, self._label(name, label), section=self._section.title, declared=calling_line(), **fields
        )
        return Name(name)
