"""An Excel or Word file as the archive of XML parts that it is. A part that is not changed keeps its bytes."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any
from urllib.parse import unquote

from lxml import etree

from designcheck.messages import InputError, Location, refuse

PARTS = 10_000
UNPACKED_BYTES = 300_000_000
XML_BYTES = 50_000_000  # of the parts that are parsed, whose trees take up to 25 times as much memory
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # the old binary formats, and any file with a password

Xml = Any


def tag_of(element: Xml) -> str:
    """An element's name without its namespace, which differs between transitional and strict files."""
    return str(element.tag).rpartition("}")[2]


def child(parent: Xml, name: str) -> Xml:
    """A new last child in its parent's namespace."""
    return etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, name))


class Archive:
    """`file` and `place` are for the errors, which never quote the file's contents."""

    def __init__(self, data: bytes, file: str, place: Location | None = None) -> None:
        self.file, self.place = file, place
        self._trees: dict[str, Xml] = {}
        self._changed: set[str] = set()
        self._parsed = 0
        if data.startswith(_COMPOUND_FILE):
            raise refuse("archive.locked", place, file=file)
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError):
            raise self.damaged() from None
        entries = self._zip.infolist()
        if len(entries) > PARTS or sum(entry.file_size for entry in entries) > UNPACKED_BYTES:
            raise self._too_large()
        self._entries = {_key(entry.filename): entry for entry in entries}
        # Only these two methods can be unpacked a bounded piece at a time.
        plain = all(entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries)
        if len(self._entries) < len(entries) or not plain:
            raise self.damaged()

    def damaged(self) -> InputError:
        return refuse("archive.damaged", self.place, file=self.file)

    def _too_large(self) -> InputError:
        sizes = {"parts": PARTS, "unpacked": UNPACKED_BYTES // 10**6, "xml": XML_BYTES // 10**6}
        return refuse("archive.too_large", self.place, file=self.file, **sizes)

    def _read(self, entry: zipfile.ZipInfo) -> bytes:
        try:
            with self._zip.open(entry) as stream:
                return stream.read(entry.file_size + 1)
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
            raise self.damaged() from None

    def xml(self, part: str) -> Xml:
        """A part's root element. Call `touch` after changing it."""
        if part not in self._trees:
            if part not in self._entries:
                raise self.damaged()
            self._parsed += self._entries[part].file_size
            if self._parsed > XML_BYTES:
                raise self._too_large()
            parser = etree.XMLParser(resolve_entities=False, no_network=True)
            try:
                root = etree.fromstring(self._read(self._entries[part]), parser)
            except etree.XMLSyntaxError:
                raise self.damaged() from None
            if root.getroottree().docinfo.doctype:
                raise self.damaged()
            self._trees[part] = root
        return self._trees[part]

    def check_xml(self) -> None:
        """Hold every XML part to the limits, before another library reads the file."""
        for part, entry in self._entries.items():
            if part.endswith((".xml", ".rels")) and entry.file_size:
                self.xml(part)

    def touch(self, part: str) -> None:
        self._changed.add(part)

    def main(self, root: str) -> str:
        """The part that the file opens with, whose root element must have this name."""
        part = next((part for _, kind, part in self.links("") if kind == "officeDocument"), "")
        if tag_of(self.xml(part)) != root:
            raise self.damaged()
        return part

    def links(self, part: str) -> Iterator[tuple[str, str, str]]:
        """The id, kind and name of each part of this file that a part refers to."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        for link in self.xml(listing).iterfind("{*}Relationship") if listing in self._entries else ():
            target = _key(posixpath.normpath(posixpath.join("/", folder, link.get("Target", ""))))
            if link.get("TargetMode") != "External" and target in self._entries:
                yield link.get("Id"), link.get("Type", "").rpartition("/")[2], target

    def reached(self, part: str, kinds: set[str]) -> dict[str, str]:
        """The kind of each part that links of these kinds lead to, in any number of steps."""
        found, waiting = dict[str, str](), [part]
        while waiting:
            for _, kind, target in self.links(waiting.pop(0)):
                if kind in kinds and target not in found:
                    found[target] = kind
                    waiting.append(target)
        return found

    def packed(self) -> bytes:
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as packed:
            for part, entry in self._entries.items():
                data = _serialised(self._trees[part]) if part in self._changed else self._read(entry)
                packed.writestr(zipfile.ZipInfo(entry.filename), data, entry.compress_type)
        return buffer.getvalue()


def _key(name: str) -> str:
    return unquote(name).replace("\\", "/").lstrip("/").lower()


def _serialised(root: Xml) -> bytes:
    return bytes(etree.tostring(root.getroottree(), xml_declaration=True, encoding="UTF-8", standalone=True))
