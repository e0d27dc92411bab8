"""The parts of a pile's calculation, in the order of its working."""

from typing import Any

ASSUMED: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}
