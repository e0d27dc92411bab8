"""The Japanese font that comes with the install."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

FAMILY = "Noto Sans CJK JP"


@cache
def font_files() -> tuple[Path, ...]:
    """The regular face, then the bold."""
    specs = (find_spec(f"noto_cjk_sans_jp_{weight}") for weight in ("regular", "bold"))
    folders = (Path(folder) for spec in specs if spec for folder in spec.submodule_search_locations or ())
    return tuple(path for folder in folders for path in sorted(folder.rglob("*.[ot]tf")))
