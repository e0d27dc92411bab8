"""An irregular sea, as it is given: by its significant wave and a spectrum, or as a measured record."""

import math
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar

import attrs

from designcheck.messages import Problem, msg, refuse
from designcheck.reading import kinds as k
from designcheck.reading.groups import NamedSpec
from designcheck.reading.nodes import Map, Node
from designcheck.reading.specs import FileSpec, QuantitySpec
from designcheck.records.fields import choice, field, flag, integer, quantity
from designcheck.records.record import Record, fields_of, record
from designcheck.records.types import Maybe, MaybeQuantity, PerCase, Plain, Quantity, Typed
from designcheck.sea.compass import bearing, bearing_of
from designcheck.sea.current import TURN
from designcheck.sea.extremes.files import FilesSpec
from designcheck.sea.record_file import LEVEL_UNITS, SUFFIXES
from designcheck.sea.spectra import SPECTRA
from designcheck.sea.wave import Theory

YEAR = k.LIFE.factor()
LONGEST_STORM = 100 * 3600.0
_OF_A_SPECTRUM = ("significant_height", "significant_period", "peak_period", "spectrum", "seed", "offshore")
_OF_JONSWAP = ("peak_period", "peak_enhancement")
_OF_A_RECORD = ("unit", "column", "sampling_interval")
_OF_OBSERVATIONS = ("threshold", "keep_above", "years")
_FETCH = QuantitySpec(k.LENGTH, within=(0, 2e7), usual=(50, 3e6))
MOST_FETCHES = 72


class FetchSpec(NamedSpec):
    """One fetch, or one for each bearing. Land close by has a fetch of zero."""

    def read(self, node: Node) -> Any:
        if not isinstance(node, Map):
            return _FETCH.read(node)
        bearings = {round(bearing_of(pair.key, pair.place) % math.tau, 6) for pair in node.pairs[:MOST_FETCHES]}
        if not 0 < len(bearings) == len(node.pairs):
            raise refuse("wind.fetch_count", node.place, limit=MOST_FETCHES)
        return super().read(node)


def _fetch(**options: Any) -> Any:
    return field(FetchSpec(attrs.evolve(_FETCH, zero=True), single=True), **options)


@record
class Sea(Record):
    """With `offshore` or a `fetch`, the height is in deep water. `refraction` and `diffraction` make it H0′."""

    topic: ClassVar[str] = "sea"
    significant_height: MaybeQuantity = quantity(k.LENGTH, "H_1/3", usual=(0.01, 20))
    significant_period: MaybeQuantity = quantity(k.TIME, "T_1/3", within=(0.01, 1e5), usual=(0.4, 30))
    spectrum: Plain[str] = choice(*SPECTRA, default=SPECTRA[0])
    peak_period: MaybeQuantity = quantity(k.TIME, "T_p", within=(0.01, 1e5), usual=(0.4, 33))
    peak_enhancement: Quantity = quantity(k.NUMBER, "γ", within=(1, 20), usual=(1, 10), default=3.3)
    duration: MaybeQuantity = quantity(k.DURATION, "t_s", within=(1, LONGEST_STORM), usual=(30, LONGEST_STORM))
    seed: Plain[int] = integer(default=1)
    record: Typed[Path | None, str | Path | None] = field(FileSpec(SUFFIXES))
    observations: Typed[tuple[Path, ...] | None, str | Path | Sequence[str | Path] | None] = field(FilesSpec())
    threshold: MaybeQuantity = quantity(k.LENGTH, "H_t", usual=(0.01, 20))
    keep_above: MaybeQuantity = quantity(k.LENGTH, "H_c", usual=(0.01, 20))
    years: MaybeQuantity = quantity(k.LIFE, "K", within=(YEAR, 1e5 * YEAR), usual=(YEAR, 200 * YEAR))
    unit: Maybe[str] = choice(*LEVEL_UNITS)
    column: Maybe[int] = integer(least=1, most=1000)
    sampling_interval: MaybeQuantity = quantity(k.TIME, "Δt", within=(1e-4, 60))
    offshore: Plain[bool] = flag(default=False)
    direction: MaybeQuantity = quantity(k.ANGLE, "θ_w", signed=True, within=TURN)
    comes_from: MaybeQuantity = bearing("β_w", label=msg("site.comes_from"))
    refraction: MaybeQuantity = quantity(k.NUMBER, "K_r", within=(0, 3), usual=(0.2, 2), label=msg("site.refraction"))
    diffraction: MaybeQuantity = quantity(
        k.NUMBER, "K_d", within=(0, 3), usual=(0.05, 2), label=msg("site.diffraction")
    )
    fetch: PerCase = _fetch(symbol="F_w", label=msg("wind.fetch"))
    wind_duration: MaybeQuantity = quantity(
        k.DURATION, "t", within=(1, 1e7), usual=(600, 1e6), label=msg("wind.wind_duration")
    )
    theory: Maybe[Theory] = choice(label=msg("wave.Wave.theory"))  # of the regular wave that is taken from it
    return_period: MaybeQuantity = quantity(
        k.LIFE, "R_p", within=(YEAR, 1e4 * YEAR), usual=(YEAR, 1e3 * YEAR), label=msg("site.return_period")
    )

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("direction", "comes_from", required=False)
        fetch = self.raw("fetch")
        if fetch is None:
            yield from self._idle(("wind_duration",), "wind.only_with_fetch")
        if fetch is None and not self.offshore:
            yield from self._idle(("refraction", "diffraction"), "site.only_offshore")
        if not self.observations:
            yield from self._idle(_OF_OBSERVATIONS, "sea.only_with_observations")
        if self.record:
            yield from self._idle((*_OF_A_SPECTRUM, "peak_enhancement", "fetch", "observations"), "sea.not_with_record")
            return
        yield from self._idle(("sampling_interval",) if self.observations else _OF_A_RECORD, "sea.only_with_record")
        if self.spectrum != "jonswap":
            yield from self._idle(_OF_JONSWAP, "sea.only_with_jonswap")
        if self.observations:
            typed = ("significant_height", "significant_period", "peak_period", "fetch")
            yield from self._idle(typed, "sea.not_with_observations")
            if self.raw("return_period") is None:
                yield Problem(msg("field.missing", key="return_period", example="30 year"), self.place)
            return
        if fetch is not None:
            yield from self._idle(("significant_height", "significant_period", "peak_period"), "wind.not_with_fetch")
            if isinstance(fetch, Mapping) and self.raw("comes_from") is None:
                yield Problem(msg("wind.needs_bearing"), self.place_of("fetch"))
            return
        yield from self.one_of("significant_period", "peak_period", required=False)
        if self.raw("significant_height") is None:
            yield Problem(msg("sea.needs_height"), self.place)
        if self.raw("significant_period") is None and self.raw("peak_period") is None:
            yield Problem(msg("field.missing", key="significant_period", example="9 s"), self.place)

    def _idle(self, keys: tuple[str, ...], message: str) -> Iterator[Problem]:
        """Keys that were set and would have no effect."""
        for key in keys:
            default = fields_of(Sea)[key].default
            if self.raw(key) is not None and (default is None or self.si(key) != default):
                yield Problem(msg(message, key=key), self.place_of(key))
