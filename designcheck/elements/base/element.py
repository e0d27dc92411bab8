"""What every element has: its settings, its loads and its checks."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any, ClassVar

from designcheck.elements.base.models import DEFAULT_RULESET as DEFAULT_RULESET
from designcheck.elements.base.models import RulesetLike, all_slots, load_ruleset, model_of, section_of
from designcheck.elements.base.slots import KnownSlots
from designcheck.figures.marks import Figure
from designcheck.figures.tables import StepTable
from designcheck.formula import Sheet
from designcheck.formula.sheet import TYPED, Wording
from designcheck.formula.solving import Memo
from designcheck.messages import InputError, Location, Problem, Problems, Text, msg, nearest, verbatim
from designcheck.reading.groups import ListSpec, NamedSpec
from designcheck.reading.nodes import wrap
from designcheck.reading.numerals import fold
from designcheck.reading.specs import TextSpec, WordingSpec
from designcheck.records.fields import field
from designcheck.records.record import PartSpec, Record, record
from designcheck.records.types import MaybeNames, MaybeQuantity, NamedParts, Typed
from designcheck.rules.case import HIGH_WATER, INSTALLATION, LEVEL, LOW_WATER, Case, Input, LevelRange
from designcheck.rules.entries import COEFFICIENTS, Coefficient
from designcheck.rules.judging import judge
from designcheck.rules.model import Model
from designcheck.rules.results import Displayed, Result
from designcheck.rules.ruleset import Ruleset
from designcheck.sea.compass import bearing
from designcheck.sea.facing import Facing, facing_of
from designcheck.sea.load_case import LoadCase
from designcheck.sea.sea_state import Sea
from designcheck.sea.site import Site

InputTable = tuple[str, list[str], list[list[str]]]  # a title, a header and rows


@record
class Element(Record, Displayed):
    """Subclass it with `@record`, add fields, and write `declare`.

    `title` is the type's name in reports: a text, or one for each language. `example` is the project that
    `designcheck init` prints, as a text or a file.
    """

    topic: ClassVar[str] = "element"
    holds_inputs: ClassVar[bool] = True
    title: ClassVar[Wording] = ""
    example: ClassVar[str | Path] = ""
    squares_undirected_loads: ClassVar[bool] = False  # whether its own steps take a load with no direction square on
    description: Typed[Text | None, Wording | None] = field(WordingSpec())
    sites: MaybeNames = field(ListSpec(TextSpec()))
    heading: MaybeQuantity = bearing("β_0", input_name="element_heading")
    load_cases: MaybeNames = field(ListSpec(TextSpec()))
    coefficients: NamedParts[Coefficient] = field(COEFFICIENTS)
    confirmed: Typed[Mapping[str, Text] | None, Mapping[str, Wording] | None] = field(NamedSpec(WordingSpec()))
    accept: Typed[Mapping[str, Text] | None, Mapping[str, Wording] | None] = field(NamedSpec(WordingSpec()))

    @classmethod
    def declare(cls, s: Sheet) -> None:
        """The steps of the calculation. The sheet already has the inputs, the depth and the wave."""
        raise NotImplementedError

    @classmethod
    def type_title(cls) -> Text:
        """The class's own `title`, or else its name."""
        own = vars(cls).get("title")
        return verbatim(own if own and isinstance(own, str | Mapping | Text) else cls.__name__)

    def figures(self, result: Result) -> Iterable[Figure]:
        """The figures of one result, for the report."""
        return ()

    def step_tables(self, result: Result) -> Iterable[StepTable]:
        """For each solved step, the numbers from which a reviewer can check its result by hand."""
        return ()

    def tables(self, language: str, units: str) -> Iterable[InputTable]:
        """Tables of inputs for the report's design conditions."""
        return ()

    def directions(self) -> tuple[float, ...]:
        """The directions, in radians, that a load case with none is checked in. With none it acts at 0°.

        Unless the element has a `heading`, a typed direction is in doubt where one of these would not pass.
        """
        return ()

    def current_load(
        self, site: Site, current: Any, *, direction: Any = None, ruleset: RulesetLike = DEFAULT_RULESET
    ) -> Result:
        """The load in a current, which is a Current or a speed."""
        return self._load(site, LoadCase(current=current, direction=direction), ruleset)

    def wave_load(
        self,
        site: Site,
        wave: Any,
        *,
        current: Any = None,
        direction: Any = None,
        ruleset: RulesetLike = DEFAULT_RULESET,
    ) -> Result:
        """The load in a Wave or a Sea."""
        return self._load(site, LoadCase(**waves_by_key(wave), current=current, direction=direction), ruleset)

    def check(self, site: Site, load_case: LoadCase, *, ruleset: RulesetLike = DEFAULT_RULESET) -> Result:
        """Every check that applies in one load case."""
        return self._load(site, load_case, ruleset, checks=True)

    def _load(self, site: Any, load_case: Any, ruleset: RulesetLike, *, checks: bool = False) -> Result:
        site = PartSpec(Site).read(wrap(site, Location(path=("site",))))
        load_case = PartSpec(LoadCase).read(wrap(load_case, Location(path=("load_case",))))
        rules = load_ruleset(ruleset, elements=[type(self)])
        problems = Problems()
        problems.found += unknown_overrides(self, [rules])
        problems.raise_any()
        return result_of(self, site, load_case, rules, (type(self).__name__, ""), checks=checks)


def waves_by_key(wave: Any) -> dict[str, Any]:
    """A Wave or a Sea under its key in a load case."""
    is_sea = isinstance(wave, Sea) or (isinstance(wave, Mapping) and "height" not in wave)
    return {"sea" if is_sea else "wave": wave}


def prepare(
    element: Element,
    site: Site,
    load_case: LoadCase,
    ruleset: Ruleset,
    names: tuple[str, str],
    site_name: str = "",
    known: KnownSlots | None = None,
) -> tuple[Model, Case]:
    """The graph and the numbers of one result. `names` are the element's and the load case's."""
    slots = (known or KnownSlots()).of(element, site, load_case, names, site_name)
    stage = "installation" if names[1] == INSTALLATION else "service"
    model, facing = model_of(element, slots, ruleset), facing_of(load_case, element.si("heading"))
    inputs = {slot.step.name: slot.given for slot in slots if slot.given and slot.step.name != "crossing_angle"}
    if facing.crossing is not None:
        inputs["crossing_angle"] = Input(facing.crossing, ())
    inputs |= {TYPED + name: Input(inputs[name].value, ()) for name in _watched(model) if _is_typed(inputs.get(name))}
    tidal = site.tide and LEVEL not in inputs and (stage == "service" or _rests_on(model, stage, LEVEL))
    tide = LevelRange(HIGH_WATER, LOW_WATER) if tidal else None
    about: dict[str, Any] = {"accept": element.accept or {}, "stage": stage, "place": element.place, "site": site_name}
    return model, Case(names[0], names[1], inputs, tide=tide, **about, **_directions(element, facing, model, stage))


@lru_cache(maxsize=64)
def _watched(model: Model) -> list[str]:
    """The inputs whose default the rules tell from a typed value."""
    twins = (name for name, step in model.graph.items() if name.startswith(TYPED) and step.role == "input")
    return [name.removeprefix(TYPED) for name in twins]


def _is_typed(given: Input | None) -> bool:
    return given is not None and not given.default


def _directions(element: Element, facing: Facing, model: Model, stage: str) -> dict[str, Any]:
    """A Case's `directions`, `searched`, `unfixed` and `undirected`."""
    listed = element.directions()
    if stage != "service":
        return {"directions": listed[:1] or (0.0,)}
    # Where waves and current cross, their sum may point anywhere.
    if listed and (facing.direction is None or facing.crossing is not None):
        return {"directions": listed, "searched": True}
    if facing.direction is not None:
        turns = listed and element.raw("heading") is None
        borrows = not (turns or element.squares_undirected_loads) and _rests_on(model, stage, "direction")
        undirected = facing.undirected if borrows else ""
        possible = (listed or (0.0,)) if turns or undirected else ()
        others = tuple(each for each in possible if abs(each - facing.direction) > 1e-9)
        return {"directions": (facing.direction,), "unfixed": others, "undirected": undirected}
    if facing.any_way and facing.crossing is not None and _rests_on(model, stage, "direction"):
        # Its 0° axis faces the waves, the current, or between them.
        return {"directions": (0.0, -facing.crossing / 2, -facing.crossing), "searched": True}
    return {}


@lru_cache(maxsize=64)
def _rests_on(model: Model, stage: str, name: str) -> bool:
    """Whether any check of a stage may need this input."""
    parts = ("applies", "demand", "capacity", "factor", "fails_when")
    return name in model.graph.ancestors(
        rule.part(part) for rule in model.checks if rule.stage == stage for part in parts
    )


def result_of(
    element: Element,
    site: Site,
    load_case: LoadCase,
    ruleset: Ruleset,
    names: tuple[str, str],
    *,
    strict: bool = False,
    checks: bool = True,
    memo: Memo | None = None,
) -> Result:
    model, case = prepare(element, site, load_case, ruleset, names)
    return judge(model, case, ruleset.name, element, strict=strict, checks=checks, memo=memo)


def unknown_overrides(element: Element, rulesets: Iterable[Ruleset]) -> Iterator[Problem]:
    """An override must give a value to a coefficient of at least one of the rulesets, of which the first governs."""
    if element.coefficients:
        slots = all_slots(type(element), element)
        governing, *compared = rulesets
        names = [name for name, step in model_of(element, slots, governing).graph.items() if step.role == "coefficient"]
        for ruleset in compared:
            with suppress(InputError):  # it is then left out of the comparison
                names += (entry.name for entry in section_of(type(element), ruleset, element.place)["coefficients"])
        known = {fold(name): name for name in names}
        for name, entry in element.coefficients.items():
            if fold(name) not in known:
                yield Problem(
                    msg("rules.unknown_override", name=name[:60], hint=nearest(name, known.values())), entry.place
                )
            elif entry.raw("value") is None and entry.raw("table") is None:
                yield Problem(msg("rules.override_needs_value", name=name), entry.place)
