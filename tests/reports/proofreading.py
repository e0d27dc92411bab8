"""What a reader would object to in a report, found from its document model."""

import re

import attrs

from designcheck.formula import layout
from designcheck.reports import document as d

PROGRAM = re.compile(
    r"`|\b[a-z]{2,}(?:_[a-z0-9]+)+\b|\b[a-z]{2,}\.[a-z]{3,}\b|not given|未入力|[a-z]\^[23]|\{\w+\}"
    r"|^(?:True|False|false)$|= true|\b(?:None|nan)\b"
)
ORDER = re.compile(r"(?:^|[.:] )(?:Give|give|Write|Set(?! by)|Add|Type(?! of)) |was not read|were not read")
POLITE = re.compile("です。|ます。|ません|ください|ました。|ルールセット")
ENGLISH = re.compile(r"(?<![A-Za-zø_])[a-z]{4,}")
NOTATION = {"sinh", "cosh", "tanh", "asin", "acos", "atan", "atanh", "ceil", "floor", "designcheck"}


def parts(item):
    """The item, and everything inside it but figures."""
    yield item
    if isinstance(item, tuple | list):
        for each in item:
            yield from parts(each)
    elif attrs.has(type(item)) and not isinstance(item, d.Picture):
        for field in attrs.fields(type(item)):
            if field.name not in ("key", "style", "align", "status", "base", "below"):
                yield from parts(getattr(item, field.name))


def texts(document):
    """Every text that is shown, those in the figures too."""
    for block in (*document.blocks, *document.notation):
        if isinstance(block, d.Picture):
            yield block.caption
            for panel in block.figure.panels:
                for mark in (panel, panel.x, panel.y, *panel.marks):
                    for words in (getattr(mark, key, "") for key in ("title", "label", "text")):
                        yield words.render(document.language) if hasattr(words, "render") else words
        else:
            yield from (each for each in parts(block) if isinstance(each, str))


def own_words(project):
    """The names that the user chose, which may be in any language."""
    found = {*project.elements, *project.load_cases, *project.sites}
    for element in project.elements.values():
        found.update(re.findall(r"'([^']+)':", repr(element)))
        found.update(re.findall(r"(?:product|source)='([^']+)'", repr(element)))
    return sorted(found, key=len, reverse=True)


def wording_faults(document, run):
    ids = {each.id for result in run.results for each in (*result.warnings, *result.notes) if "-" in each.id}
    ids |= {each.name for each in run.project.rulesets if "-" in each.name}
    names = own_words(run.project)
    for text in dict.fromkeys(texts(document)):
        bare = text
        for name in names:
            bare = bare.replace(name, "")
        found = [*PROGRAM.findall(bare), *ORDER.findall(bare), *(id for id in ids if id in bare)]
        if document.language == "ja":
            found += POLITE.findall(bare)
            is_citation = re.search(r"\(\d{4}\)|（\d{4}）", bare)
            found += [] if is_citation else [word for word in ENGLISH.findall(bare) if word not in NOTATION]
        if found:
            yield f"{found} in: {text}"


def symbols_in(item):
    return [each for each in parts(item) if isinstance(each, layout.Symbol) and each.base != "π"]


def symbol_faults(document):
    """A symbol that is used before it has a meaning, that has two, or that its chapter does not list."""
    given, own, used = set(), {}, set()
    for block in (*document.blocks, *document.notation):
        if isinstance(block, d.Heading) and block.level == 1 and not document.notation:
            own, used = {}, set()
        elif isinstance(block, d.Table):
            given.update(symbols_in(block.rows))
        elif isinstance(block, d.Glossary):
            listed = [symbol.piece for symbol, _ in block.entries]
            yield from (f"{layout.plain(each)} is not listed" for each in used - set(listed))
            yield from (f"{layout.plain(each)} is listed twice" for each in listed if listed.count(each) > 1)
        elif isinstance(block, d.Equation):
            last = block.lines[-1] if block.lines else None
            defines = isinstance(last, layout.Row) and last.items[1] == layout.Sign("=") and not block.verdict
            if defines and isinstance(first := last.items[0], layout.Symbol):
                label = block.label.partition("\xa0")[0]
                if own.setdefault(first, label) != label:
                    yield f"{layout.plain(first)} is both {own[first]} and {label}"
            shown = symbols_in((block.lines, block.remarks))
            used.update(shown)
            for symbol in dict.fromkeys(shown):
                if symbol not in own and symbol not in given:
                    yield f"{layout.plain(symbol)} is not defined before: {block.label}"
