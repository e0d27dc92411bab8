"""Text files as people save them, and the paths that one file gives for another."""

import codecs
import glob
import hashlib
import os
import re
from collections.abc import Collection, Iterable
from pathlib import Path

from designcheck.messages import InputError, Location, joined, refuse
from designcheck.reading import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Western text uses beyond ASCII. Shift-JIS read as Windows-1252 soon leaves this set.
_WESTERN = re.compile(r"[\x00-\x7f\xa0°±²³µ·º¼½¾×§©®«»£€™…•–—‘’“”À-ÖØ-öø-ÿŒœ]*")


def read_bytes(path: Path, place: Location | None = None, limit: int = limits.FILE_BYTES) -> bytes:
    """A file's contents, or an input error at `place`, where the file was named."""
    try:
        if not path.is_file():
            raise _absent(path, place)
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise refuse("file.unreadable", place, file=str(path), reason=getattr(error, "strerror", error)) from None
    if len(data) > limit:
        raise refuse("file.too_large", place, file=str(path), limit=limit / 1e6)
    return data


def _absent(path: Path, place: Location | None) -> InputError:
    if path.exists():
        return refuse("file.not_a_file", place, file=str(path))
    # Windows hides extensions, and Notepad adds one of its own.
    for other in (f"{path}.yaml", f"{path}.txt"):
        if os.path.isfile(other):
            return refuse("file.near_name", place, file=str(path), name=other)
    return refuse("file.not_found", place, file=str(path))


def digest(data: bytes) -> bytes:
    """SHA-256 of a file. A text file's line ends count as LF, since git changes them from one system to another."""
    return hashlib.sha256(data if b"\0" in data else data.replace(b"\r\n", b"\n")).digest()


def decode(data: bytes, file: str) -> str:
    """The text of a file in UTF-8, UTF-16, Shift-JIS or Windows-1252, with plain line ends."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if not encoding and b"\0" in data:
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    text = _attempt(data, encoding or "utf-8")
    if text is None and not encoding:
        text = _legacy(data)
    if text is None:
        sound = data.decode(encoding or "utf-8", "replace").partition("\ufffd")[0]
        raise refuse("file.encoding", Location(file, sound.count("\n") + 1, len(sound) - sound.rfind("\n")))
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")


def _legacy(data: bytes) -> str | None:
    japanese, western = _attempt(data, "cp932"), _attempt(data, "cp1252")
    # A UTF-8 file with one damaged byte must not be read as a code page.
    unicode = data.decode("utf-8", "replace")
    if len(re.findall(r"[^\x00-\x7f\ufffd]", unicode)) > unicode.count("\ufffd"):
        return None
    if japanese and re.search("[\ue000-\uf8ff\x80]", japanese):
        japanese = None
    # Kana, punctuation and common kanji all have a byte in this range, and EUC or GBK has none.
    if japanese and not re.search(rb"[\x81-\x9f]", data) and not re.fullmatch(r"[\x00-\x7fｦ-ﾟ]*", japanese):
        japanese = None
    # Cyrillic or Chinese read as Windows-1252 comes out as long runs of accents.
    if western and (not _WESTERN.fullmatch(western) or re.search(r"[À-ÿ][\xa1-ÿ]{3}", western)):
        western = None
    if japanese and western:
        # Both fit. Two Japanese letters in a row, or one that stands alone, are no accident;
        # an accent swallows the Latin letter after it.
        alone = re.search(r"[\u3041-\u9fff]{2}|(?<![A-Za-z])[\u3041-\u9fff](?![A-Za-z])", japanese)
        alone = alone or re.search(r"(?<![A-Za-z])[ﾀ-ﾝ][ｦ-ﾟ]+(?![A-Za-z])", japanese)  # ﾄﾝ, but not m² or °
        return japanese if alone and not re.search(r"[‘“][ -~]+[’”]|\s[–—]\s", western) else western
    return japanese or western


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def expanded(paths: Iterable[Path]) -> list[Path]:
    """Windows shells leave `*.yaml` to the program. Square brackets are always part of a name."""
    found: list[Path] = []
    for path in paths:
        wild = not os.path.exists(path) and set("*?") & set(str(path))
        matches = sorted(glob.glob(str(path).replace("[", "[[]"), recursive=True)) if wild else ()
        found += map(Path, matches) if matches else [path]
    return found


def named_file(text: str, place: Location, suffixes: Collection[str]) -> Path:
    """The file that `text` names, relative to the file at `place`.

    Only the given kinds of file may be named, whatever a link is called, so that a project from
    someone else cannot pull in any file that it likes.
    """
    path = Path(place.file).parent / text.replace("\\", "/")
    if "\0" in text or not {path.suffix.lower(), Path(os.path.realpath(path)).suffix.lower()} <= set(suffixes):
        raise refuse("file.wrong_suffix", place, file=text, suffixes=joined(suffixes, "or"))
    return path
