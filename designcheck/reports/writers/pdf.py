"""A document as PDF/A. A fixed typst template is handed the document as JSON, so that text stays text."""

import json
import re
import shutil
import tempfile
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import attrs
import typst

from designcheck.formula import layout
from designcheck.messages import refuse
from designcheck.reports import document as d
from designcheck.reports.figures.artist import Artist
from designcheck.reports.fonts import font_files

_TEMPLATE = Path(__file__).with_name("templates") / "report.typ"
_ROOM = 70  # digits across the equations' column


def write(document: d.Document, artist: Artist) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        files = _Files(Path(folder), artist)
        attached = [
            {"name": name.replace("/", "-"), "file": files.put(data, "yaml")}
            for name, data in document.attachments.items()
        ]
        data = files.data(attrs.evolve(document, attachments={})) | {"attachments": attached}
        (files.folder / "document.json").write_text(json.dumps(data), "utf-8")
        (files.folder / "report.typ").write_bytes(_TEMPLATE.read_bytes())
        return _compile(files.folder / "report.typ")


def _compile(main: Path) -> bytes:
    """With our own fonts, so that every machine gives the same file. The system's are for a letter that those lack."""
    matplotlib = find_spec("matplotlib")
    assert matplotlib and matplotlib.origin
    # matplotlib's whole folder would bring a font of last resort, which draws a box for any letter.
    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
        shutil.copy(Path(matplotlib.origin).parent / "mpl-data/fonts/ttf" / name, main.parent)
    folders = [*(path.parent for path in font_files()), main.parent]
    options: dict[str, Any] = {"font_paths": list(map(str, folders)), "pdf_standards": "a-3b", "timestamp": 0}
    for own_only in (True, False):
        try:
            return bytes(typst.compile(str(main), ignore_system_fonts=own_only, **options))
        except typst.TypstError as error:
            letter = re.search(r'text `?"(.+?)"`? (?:could not be displayed|contains a disallowed)', str(error))
            if not letter:
                raise
    raise refuse("report.no_glyph", letter=letter[1] if letter else "")


class _Files:
    """Turns the model into JSON data, and puts its pictures into the template's folder."""

    def __init__(self, folder: Path, artist: Artist) -> None:
        self.folder, self.artist, self.count = folder, artist, 0

    def put(self, data: bytes, suffix: str) -> str:
        self.count += 1
        (self.folder / f"{self.count}.{suffix}").write_bytes(data)
        return f"{self.count}.{suffix}"

    def data(self, item: Any) -> Any:
        if isinstance(item, tuple):
            return [self.data(each) for each in item]
        if isinstance(item, bytes):
            return self.put(item, "png")
        if not attrs.has(type(item)):
            return item
        own = self.extras(item)
        fields = (field.name for field in attrs.fields(type(item)) if field.name not in own)
        return {"is": type(item).__name__, **{name: self.data(getattr(item, name)) for name in fields}, **own}

    def extras(self, item: Any) -> dict[str, Any]:
        match item:
            case d.Picture():
                return {"figure": self.put(self.artist.draw(item, "svg"), "svg")}
            case d.Math():
                return {"piece": self.data(layout.for_setting(item.piece))}
            case d.Equation():
                lines = tuple(map(layout.for_setting, item.fitted(_ROOM)))
                continued = list(map(layout.is_continued, lines))
                return {"lines": self.data(lines), "continued": continued, "brief": item.is_brief, "key": None}
            case d.Bullets():
                return {"items": self.data(tuple(item.entries()))}
            case d.Column():
                return {"title": self.data(item.heading), "detail": None}
            case d.Verdict():
                return {"text": item.text}
            case d.Bar():
                return {"share": item.share}
            case layout.Numeral():
                return {"digits": item.digits.replace("-", "−"), "unit": item.spaced_unit}
        return {}
