"""A part of a project's calculation, for when the whole would take too long."""

import attrs

from designcheck.rules.paring import pared, undoubted
from designcheck.studies.vectorising import Prepared


@attrs.frozen
class Scope:
    """Some checks and values, of one result or of all. A check that fails here fails in the whole project too.

    `result` is an element, a site and a load case. With `doubts`, the ranges and bounds are applied as well.
    """

    result: tuple[str, str, str] | None = None
    checks: tuple[str, ...] = ()
    values: tuple[str, ...] = ()
    doubts: bool = False

    def of(self, whole: Prepared) -> Prepared | None:
        """What to work out of a result, or None if it is left out."""
        job, model = whole.job, whole.model
        if self.result not in (None, (job.element, job.site, job.load_case)):
            return None
        model = pared(model, self.checks, [name for name in self.values if name in model.graph], doubts=self.doubts)
        return Prepared(job, model, whole.case if self.doubts else undoubted(whole.case))
