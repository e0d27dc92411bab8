"""How a report is to be written."""

from pathlib import Path

import attrs


@attrs.frozen
class Options:
    """`full` prints the working of every load case. `template` is a firm's Word file."""

    language: str = "en"
    units: str = "kN"
    paper: str = "A4"
    full: bool = False
    template: Path | None = None
