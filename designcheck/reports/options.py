"""How a report is to be written."""

from pathlib import Path

import attrs

from designcheck.reports.document import Block


@attrs.frozen
class Options:
    """`full` prints the working of every load case. `template` is a firm's Word file.

    `changes` is the chapter on what changed since a previous revision, without its heading.
    """

    language: str = "en"
    units: str = "kN"
    paper: str = "A4"
    full: bool = False
    template: Path | None = None
    changes: tuple[Block, ...] = ()
