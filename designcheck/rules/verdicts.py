"""The verdicts of one case, or of an array of cases, in the worst condition.

That is the worst direction and water level, or the same current on a calm day. A direction or a level that was
typed is worked as typed, and is in doubt where another one would not pass.
"""

from collections.abc import Hashable, Mapping
from typing import Any

import attrs
import numpy as np

from designcheck.formula.masks import union
from designcheck.formula.solving import Memo
from designcheck.formula.stack import with_room
from designcheck.rules.case import OTHER_DIRECTION, Case
from designcheck.rules.model import Model
from designcheck.rules.rows import Array, Outcome, Rows, Status, severity
from designcheck.rules.tide import worst_levels

__all__ = ["CALM_MARGIN", "NOTHING_CHECKED", "Assessment", "Outcome", "Status", "overall"]

NOTHING_CHECKED = "nothing-checked"
CALM_MARGIN = 1 + 1e-9  # a check that the waves do not touch stays with the load case as it was typed


def overall(statuses: Any) -> Any:
    """The status of several results together, along the first axis. Nothing checked is never a pass."""
    worst = np.max(statuses, axis=0)
    return np.where(worst < Status.PASS, Status.UNVERIFIED, worst)


class Assessment(Rows):
    """`calm` is the same case with no waves. `others` are its other directions and levels, by their warning's id.

    `doubted` has, for each of those ids, the cases in which it puts each check in doubt.
    """

    @with_room
    def __init__(
        self,
        model: Model,
        case: Case,
        *,
        arrays: Mapping[str, Any] | None = None,
        strict: bool = False,
        checks: bool = True,
        memo: Memo | None = None,
    ) -> None:
        arrays, memo = arrays or {}, {} if memo is None else memo
        self.levels = worst_levels(model, case, arrays, checks=checks, memo=memo) if case.tide else None
        levels = self.levels.values if self.levels else None
        super().__init__(model, case, arrays=arrays, strict=strict, checks=checks, memo=memo, levels=levels)
        self.calm: Assessment | None = None
        self.others: dict[str, Assessment] = {}
        self.doubted: dict[str, dict[str, Array]] = {}
        self.known: dict[Hashable, Any] = {}  # what the readers of its cases share
        if not checks or (self.refused.all() and not (case.tide and case.tide.doubt)):
            return
        if calm := case.calm():
            gone = case.inputs.keys() - calm.inputs.keys()
            own = {name: each for name, each in arrays.items() if name not in gone}
            self.calm = Assessment(model, calm, arrays=own, memo=memo)
            self._take_calm(self.calm)
        for id, other in case.others().items():
            self.others[id] = Assessment(model, other, arrays=arrays, memo=memo)
            self._doubt(id, self.others[id])

    def _take_calm(self, calm: "Assessment") -> None:
        """A calm day counts where it loads a check more than the waves do, or fails it."""
        for name, other in calm.checks.items():
            own = self.checks.get(name) or self._absent(other)
            with np.errstate(invalid="ignore"):
                counts = (other.utilisation > own.utilisation * CALM_MARGIN) & (other.status >= Status.PASS)
            counts = (counts & (own.status > Status.ABSENT)) | (
                (other.status == Status.FAIL) & (own.status != Status.FAIL)
            )
            if counts.any():
                counts = (
                    counts
                    & calm.sound
                    & (severity(other.status, other.utilisation) > severity(own.status, own.utilisation))
                )
            if counts.any():
                status, ratio = (
                    np.where(counts, other.status, own.status),
                    np.where(counts, other.utilisation, own.utilisation),
                )
                self._put(Outcome(own.rule, status, ratio, own.row, np.broadcast_to(counts, self.shape[1:])))

    def _doubt(self, id: str, other: "Assessment") -> None:
        """A check that an earlier doubt still blocks gets no second warning."""
        for name, found in other.checks.items():
            own = self.checks.get(name) or self._absent(found)
            doubted = (found.status > np.maximum(own.status, Status.PASS)) & (own.status != Status.NOT_CHECKED)
            if id == OTHER_DIRECTION:
                doubted = doubted & other.sound
            for earlier, masks in self.doubted.items():
                if earlier != id and earlier not in self.accepted:
                    doubted = doubted & ~masks.get(name, np.False_)
            if doubted.any():
                self.doubted.setdefault(id, {})[name] = doubted
                if id not in self.accepted:
                    self._put(attrs.evolve(own, status=np.where(doubted, np.int8(Status.UNVERIFIED), own.status)))

    def _absent(self, like: Outcome) -> Outcome:
        none = np.zeros(self.shape[1:], np.int8)
        return Outcome(like.rule, none, none + np.nan, none)

    def _put(self, outcome: Outcome) -> None:
        found = self.checks | {outcome.rule.name: outcome}
        self.checks = {rule.name: found[rule.name] for rule in self.model.checks if rule.name in found}

    def warnings(self) -> dict[str, Array]:
        """Where each warning is raised, by its id. A calm day's doubts count where it governs their checks."""
        found = super().warnings()
        added = [(id, union(masks.values())) for id, masks in self.doubted.items()]
        for name, outcome in self.checks.items() if self.calm else ():
            assert self.calm
            if outcome.calm.any():
                touching = ((flag.id, flag.touches(self.calm.reaches[name])) for flag in self.calm.flags)
                added += ((id, self.calm.each(mask) & outcome.calm) for id, mask in touching if id in self.calm.raised)
        for id, mask in added:
            if mask.any():
                found[id] = found.get(id, np.False_) | mask
        return found
