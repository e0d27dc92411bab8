"""The inputs of a run's sites, load cases and elements, each listed once however many results share it."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from designcheck.elements.base.inputs import InputSlot, direction_slots, slots_of
from designcheck.reading.groups import PerCaseSpec
from designcheck.records.record import Record, fields_of
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site


class KnownSlots:
    """Within one project, where a name stands for one record."""

    def __init__(self) -> None:
        self._known: dict[Hashable, list[InputSlot]] = {}

    def of(
        self, element: Record, site: Site, case: LoadCase, names: tuple[str, str], site_name: str
    ) -> list[InputSlot]:
        """As `all_slots` lists them."""
        name, load_case = names
        per_case = load_case if _has_values_by_case(element) else ""
        return [
            *self._listed(("site", site_name), lambda: slots_of(Site, site, ("site",))),
            *self._listed(("case", load_case), lambda: slots_of(LoadCase, case, ("load_cases", load_case))),
            *self._listed(("direction", load_case), lambda: direction_slots(case)),
            *self._listed(
                ("element", name, per_case), lambda: slots_of(type(element), element, ("elements", name), load_case)
            ),
        ]

    def _listed(self, key: Hashable, slots: Callable[[], Iterable[InputSlot]]) -> list[InputSlot]:
        if key not in self._known:
            self._known[key] = list(slots())
        return self._known[key]


def _has_values_by_case(value: Any) -> bool:
    if isinstance(value, Record):
        held = ((field.spec, own) for key, field in fields_of(type(value)).items() if (own := value.raw(key)))
        return any(
            isinstance(own, Mapping) if isinstance(spec, PerCaseSpec) else _has_values_by_case(own)
            for spec, own in held
        )
    inside = value.values() if isinstance(value, Mapping) else value if isinstance(value, tuple) else ()
    return any(map(_has_values_by_case, inside))
