"""A part of a project's calculation, for when the whole would take too long."""

import attrs

from designcheck.project.running import Job
from designcheck.rules.model import Model
from designcheck.rules.paring import pared


@attrs.frozen
class Scope:
    """Some checks and values, of one result or of all. A check that fails here fails in the whole project too.

    `result` is an element, a site and a load case. With `doubts`, the ranges and bounds are applied as well.
    """

    result: tuple[str, str, str] | None = None
    checks: tuple[str, ...] = ()
    values: tuple[str, ...] = ()
    doubts: bool = False

    def model(self, job: Job, whole: Model) -> Model | None:
        """What to work out for a job, or None if it is left out."""
        if self.result not in (None, (job.element, job.site, job.load_case)):
            return None
        return pared(whole, self.checks, [name for name in self.values if name in whole.graph], doubts=self.doubts)
