"""What both fits have: their source, and saving them as a report, a ruleset or data."""

import math
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, ClassVar

import attrs
import yaml

from designcheck.elements.base.models import load_ruleset
from designcheck.messages import LANGUAGES, InputError, Location, Text, joined, msg
from designcheck.reading.nodes import Scalar, fold_key
from designcheck.reading.specs import FORMAT, TextSpec
from designcheck.reports import document as d
from designcheck.reports.data import dump
from designcheck.reports.formats import DOCUMENT_WRITERS, suffix_of, write_document
from designcheck.reports.saving import replacing, write_file
from designcheck.rules.entries import YAML_SUFFIXES
from designcheck.rules.ruleset import shipped_names
from designcheck.version import __version__

SUFFIXES = (*YAML_SUFFIXES, *DOCUMENT_WRITERS, ".json")
SOURCE = "tests"  # its key in the ruleset
Data = dict[str, Any]


def in_each_language(text: Text) -> dict[str, str]:
    return {language: text.render(language) for language in LANGUAGES}


def outwards(low: float, high: float) -> tuple[str, str]:
    """A range in three digits that holds both its ends."""
    units = [10.0 ** (math.floor(math.log10(end)) - 2) for end in (low, high)]
    return f"{math.floor(low / units[0] + 1e-9) * units[0]:.3g}", f"{math.ceil(high / units[1] - 1e-9) * units[1]:.4g}"


def readings_of(records: Iterable[tuple[str, Text | None]]) -> tuple[Text, ...]:
    """How each record was read, with one line for all that were read alike."""
    alike: dict[str, tuple[Text, list[str]]] = {}
    for name, reading in records:
        if reading:
            alike.setdefault(reading.render(), (reading, []))[1].append(name)
    named = ((joined([*names[:6], *["…"] * (len(names) > 6)]), reading) for reading, names in alike.values())
    return tuple(msg("fit.about", name=names, message=reading) for names, reading in named)


def _typed(text: str | None) -> str | None:
    return None if text is None else TextSpec().read(Scalar(text, Location()))


@attrs.frozen(eq=False, repr=False, kw_only=True)
class Fit:
    """`source` is how the firm cites its tests. `synthetic` says that some records call themselves so."""

    method: ClassVar[str]
    files: tuple[Path, ...]
    synthetic: bool
    warnings: tuple[Text, ...]
    readings: tuple[Text, ...] = ()
    source: str | None = attrs.field(default=None, converter=_typed)
    product: str | None = attrs.field(default=None, converter=_typed)
    extends: str = "jp-guideline"
    language: str = "en"

    def data(self) -> Data:
        raise NotImplementedError

    def sections(self) -> Mapping[str, Data]:
        """The ruleset's section for each type of element."""
        raise NotImplementedError

    def tables(self) -> list[d.Table]:
        """The results, for the terminal and the report."""
        raise NotImplementedError

    def details(self) -> Iterator[d.Block]:
        """The report's plots and method."""
        raise NotImplementedError

    def words(self, id: str, **parameters: Any) -> str:
        return msg(f"fit.{id}", **parameters).render(self.language)

    @property
    def title(self) -> Text:
        return joined([msg(f"fit.{self.method}.title"), *([msg("fit.synthetic_mark")] * self.synthetic)], "space")

    @property
    def citation(self) -> Text:
        names = [path.name for path in self.files]
        files = joined([*names[:3], *(["…"] if len(names) > 3 else [])]) if names else msg("fit.typed_values")
        own = msg("fit.citation", source=self.source or msg(f"fit.{self.method}.tests"), files=files)
        return joined([*([msg("fit.synthetic")] * self.synthetic), own], "space")

    def of_product(self, condition: str) -> str:
        """A frame's coefficients hold for the product that was tested."""
        quoted = f"'{self.product}'" if '"' in (self.product or "") else f'"{self.product}"'
        return f"{condition} and given(product) and product == {quoted}" if self.product else condition

    def to_dict(self) -> Data:
        """The JSON's contents."""
        warnings = [warning.render(self.language) for warning in self.warnings]
        about = {"source": self.citation.render(self.language), "synthetic": self.synthetic}
        readings = [reading.render(self.language) for reading in self.readings]
        return {"format": FORMAT, **about, **self.data(), "readings": readings, "warnings": warnings}

    def remarks(self) -> list[tuple[Text, tuple[Text, ...]]]:
        """The lists under the results, each with its heading."""
        lists = ((msg("table.how_read"), self.readings), (msg("report.warnings"), self.warnings))
        return [(heading, texts) for heading, texts in lists if texts]

    def document(self) -> d.Document:
        blocks: list[d.Block] = [d.Paragraph(self.words("synthetic"), "warning")] * self.synthetic
        cited = attrs.evolve(self, synthetic=False).citation.render(self.language)
        blocks += [d.Heading(1, self.words("results"), "1"), d.Paragraph(cited), *self.tables()]
        for heading, texts in self.remarks():
            blocks.append(d.Heading(4, heading.render(self.language)))
            blocks.append(d.Bullets(tuple((text.render(self.language),) for text in texts)))
        title = self.title.render(self.language)
        return d.Document(title, (*blocks, *self.details()), self.language, footer=f"designcheck {__version__}")

    def ruleset(self, name: str, folder: Path) -> str:
        """The text of a ruleset that is to be saved in a folder."""
        shipped = set(map(fold_key, shipped_names()))
        parent = self.extends if fold_key(self.extends) in shipped else Path(os.path.relpath(self.extends, folder))
        contents = {
            "format": FORMAT,
            "name": f"{name}-fitted" if fold_key(name) in shipped else name,
            "title": in_each_language(self.title),
            "extends": parent if isinstance(parent, str) else parent.as_posix(),
            "sources": {SOURCE: in_each_language(self.citation)},
            "elements": dict(self.sections()),
        }
        heading = f"# {self.words('synthetic')}\n" * self.synthetic + f"# {self.words('ruleset_heading')}\n"
        return heading + yaml.dump(contents, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=110)

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write the ruleset (.yaml), the report (.html, .pdf, .docx, .md) or the numbers (.json)."""
        path = Path(path)
        try:
            suffix = suffix_of(path, SUFFIXES)
            if suffix in YAML_SUFFIXES:
                inputs = [*self.files, *(each.path for each in load_ruleset(self.extends).lineage())]
                with replacing(path, inputs) as draft:
                    draft.write_text(self.ruleset(path.stem, path.parent), "utf-8")
                    _check(draft, path)
            else:
                text = suffix == ".json"
                data = dump(self.to_dict()).encode() if text else write_document(self.document(), suffix)
                write_file(path, data, self.files)
        except InputError as error:
            raise InputError(error.problems, self.language) from None
        return path


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _check(draft: Path, path: Path) -> None:
    """A ruleset that would not load is not written."""
    try:
        load_ruleset(draft)
    except InputError as error:
        placed = (attrs.evolve(each, place=Location(str(path), path=each.place.path)) for each in error.problems)
        raise InputError(placed) from None
