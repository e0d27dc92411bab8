"""Files of observations as they are downloaded: several years, plain, in a zip or gzipped."""

import gzip
import io
import os
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

import attrs
import numpy as np

from designcheck.messages import Location, Text, joined, msg, refuse
from designcheck.reading import limits, tables
from designcheck.reading.files import expanded, named_file, read_bytes
from designcheck.reading.groups import ListSpec
from designcheck.reading.nodes import Node, as_items
from designcheck.reading.specs import Spec, TextSpec
from designcheck.sea.extremes.height_table import read_height_tables
from designcheck.sea.extremes.heights import Heights
from designcheck.sea.extremes.nowphas import read_nowphas

SUFFIXES = (*tables.SUFFIXES, ".zip", ".gz")
MOST_FILES = 1_000
MOST_BYTES = 500_000_000  # in all, when unpacked
MOST_ROWS = 5_000_000
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError, NotImplementedError)


@attrs.frozen
class FilesSpec(ListSpec):
    """Files, or patterns with `*` and `?`. A pattern passes over the sorts of file that hold no table."""

    item: Spec = attrs.Factory(TextSpec)

    def read(self, node: Node) -> tuple[Path, ...]:
        found: dict[str, Path] = {}
        for item, name in zip(as_items(node), super().read(node), strict=True):
            folder = Path(item.place.file).parent
            matches = [each for each in expanded([folder / name.replace("\\", "/")]) if each.suffix.lower() in SUFFIXES]
            for each in [str(each if os.path.isabs(name) else each.relative_to(folder)) for each in matches] or [name]:
                path = named_file(each, item.place, SUFFIXES)
                found.setdefault(os.path.realpath(path), path)
        if not 0 < len(found) <= MOST_FILES:
            raise refuse("extremes.file_count", node.place, limit=MOST_FILES)
        return tuple(found.values())


def read_heights(paths: Sequence[Path], column: int | None, unit: str | None) -> tuple[list[Heights], list[Text]]:
    """Each file's waves, and a warning for the files that have none."""
    found, empty, size = list[Heights](), list[str](), 0
    files = (each for path in paths for each in _unpacked(str(path), read_bytes(path, None, limits.DATA_BYTES)))
    for count, (file, data) in enumerate(files, 1):
        nowphas = read_nowphas(data, file)
        own = [nowphas] if nowphas else read_height_tables(data, file, column, unit)
        own = [each for each in own if np.any(each.heights > 0)]
        found, size = found + own, size + len(data)
        empty += [] if own else [Path(file).name]
        if count > MOST_FILES or size > MOST_BYTES or sum(len(each.times) for each in found) > MOST_ROWS:
            raise refuse("extremes.too_much", files=MOST_FILES, size=MOST_BYTES // 10**6, rows=f"{MOST_ROWS:,}")
    if not found:
        raise refuse("extremes.no_waves", Location(str(paths[0])))
    return found, [msg("extremes.warning.no_waves", files=listed(empty))] if empty else []


def listed(names: Sequence[str]) -> Text:
    """A few names, or the first and the last of many."""
    return joined(names) if len(names) < 4 else msg("extremes.files", first=names[0], last=names[-1], count=len(names))


def _unpacked(file: str, data: bytes, depth: int = 0) -> Iterator[tuple[str, bytes]]:
    suffix = PurePosixPath(file).suffix.lower()
    if suffix in (".zip", ".gz") and depth > 1:
        raise refuse("extremes.not_unpacked", Location(file))
    if suffix == ".zip" or (suffix == ".gz" and data.startswith(b"\x1f\x8b")):
        for name, own in _members(file, data):
            yield from _unpacked(name, own, depth + 1)
    else:
        yield file, data  # a browser may unpack a .gz and keep its name


def _members(file: str, data: bytes) -> Iterator[tuple[str, bytes]]:
    try:
        if file.lower().endswith(".gz"):
            found = iter([(file[:-3], gzip.GzipFile(fileobj=io.BytesIO(data)).read(limits.DATA_BYTES + 1))])
        else:
            archive = zipfile.ZipFile(io.BytesIO(data))
            entries = sorted(filter(_is_table, archive.infolist()), key=lambda entry: entry.filename)
            if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
                raise NotImplementedError  # only these two can be unpacked a bounded piece at a time
            found = ((f"{file}/{e.filename}", archive.open(e).read(limits.DATA_BYTES + 1)) for e in entries)
        for name, own in found:
            if len(own) > limits.DATA_BYTES:
                break
            yield name, own
        else:
            return
    except _DAMAGED:
        raise refuse("extremes.not_unpacked", Location(file)) from None
    raise refuse("file.too_large", file=name, limit=limits.DATA_BYTES / 1e6)


def _is_table(entry: zipfile.ZipInfo) -> bool:
    name = PurePosixPath(entry.filename.lower())
    return name.suffix in SUFFIXES and not name.name.startswith(("._", "readme"))
