"""A part of a project's calculation, for when the whole would take too long."""

import attrs

from designcheck.rules.paring import Doubts, may_need, pared, undoubted
from designcheck.studies.vectorising import Prepared

_SEED = "sea_seed"


@attrs.frozen
class Scope:
    """Some checks and values, of one result or of all. A check that does not pass here does not in the whole either.

    `result` is an element, a site and a load case, and no `checks` means all of them. Without `storms`,
    a result that simulates one keeps only the checks that need none.
    """

    result: tuple[str, str, str] | None = None
    checks: tuple[str, ...] | None = None
    values: tuple[str, ...] = ()
    doubts: Doubts = "none"
    storms: bool = True

    def of(self, whole: Prepared) -> Prepared | None:
        """What to work out of a result, or None if it is left out."""
        job, model = whole.job, whole.model
        if self.result not in (None, (job.element, job.site, job.load_case)):
            return None
        rules, doubts = [rule for rule in model.checks if self.checks is None or rule.name in self.checks], self.doubts
        if not self.storms and simulates_storm(whole):
            rules, doubts = [rule for rule in rules if _SEED not in may_need(model, [rule])], "none"
        checks = [rule.name for rule in rules]
        model = pared(model, checks, [name for name in self.values if name in model.graph], doubts=doubts)
        return Prepared(job, model, whole.case if doubts == "all" else undoubted(whole.case))


def simulates_storm(result: Prepared) -> bool:
    """Whether a check may rest on an irregular sea that is followed in time, which takes about a second."""
    return _SEED in result.case.inputs and _SEED in may_need(result.model, result.model.checks)


STAGES = (
    Scope(doubts="ranges", storms=False),
    Scope(doubts="ranges"),
)  # what may stop a case before each storm has been simulated
