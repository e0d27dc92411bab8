"""A document as one HTML file that needs nothing else."""

import base64
from functools import cache
from pathlib import Path

import jinja2

from designcheck.formula.layout import is_continued
from designcheck.reports.document import Document
from designcheck.reports.figures.artist import Artist
from designcheck.reports.writers.mathml import mathml


def _data_url(data: bytes, kind: str) -> str:
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


@cache
def _environment() -> jinja2.Environment:
    loader = jinja2.FileSystemLoader(Path(__file__).with_name("templates"))
    found = jinja2.Environment(
        loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=jinja2.StrictUndefined
    )
    found.filters.update(kind=lambda item: type(item).__name__, mathml=mathml, data_url=_data_url)
    found.tests["continued"] = is_continued
    return found


def write(document: Document, artist: Artist) -> bytes:
    return _environment().get_template("page.html").render(document=document, artist=artist).encode()


def fragment(document: Document) -> str:
    """The blocks alone, with styles that touch nothing outside them, for a notebook."""
    return _environment().get_template("fragment.html").render(document=document, artist=Artist(document))
