"""Which project a workbook was written from, so that only that project reads its edits back."""

import attrs

from designcheck.project.running import Run

IDENTITY = "designcheck.project"  # a defined name


def identity_of(run: Run) -> str:
    """The hash of the project and its governing ruleset, without any edits that were read back."""
    project = run.project
    files = {path: data for path, data in project.files.items() if path != project.source.edited_in}
    own = attrs.evolve(project, files=files, rulesets=project.rulesets[:1], strict=False)
    return Run(own, (), ()).fingerprint()
