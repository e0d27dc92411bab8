"""A formula as a native Word equation, which can be edited."""

from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from designcheck.formula import layout as m

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def equation(piece: m.Piece) -> Any:
    """An element to put in a paragraph of its own, where it stands at the left."""
    left, body = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>', _node(m.for_setting(piece))
    return parse_xml(f"<m:oMathPara {nsdecls('m', 'w')}>{left}<m:oMath>{body}</m:oMath></m:oMathPara>")


def _run(text: str, *, literal: bool = False) -> str:
    """LibreOffice reads anything that is not marked as literal text as its own formula language."""
    marks = "<m:rPr><m:nor/></m:rPr>" if literal else ""
    text = escape(text.replace('"', "”"))
    return f'<m:r>{marks}{_FONT}<m:t xml:space="preserve">{text}</m:t></m:r>' if text else ""


def _is_tall(piece: m.Piece) -> bool:
    if isinstance(piece, m.Row):
        return any(map(_is_tall, piece.items))
    inner = piece.base if isinstance(piece, m.Raised) else getattr(piece, "inside", None)
    return isinstance(piece, m.Fraction) or (inner is not None and _is_tall(inner))


def _node(piece: m.Piece) -> str:
    match piece:
        case m.Symbol():
            base = _run(piece.base, literal=not (len(piece.base) == 1 and piece.base.isalpha()))
            below = _run(piece.below, literal=True)
            return f"<m:sSub><m:e>{base}</m:e><m:sub>{below}</m:sub></m:sSub>" if below else base
        case m.Numeral():
            digits = _run(piece.digits.replace("-", "−"), literal=not piece.digits[0].isdigit())
            return digits + _run(piece.spaced_unit, literal=True)
        case m.Sign():
            return _run(m.plain(piece), literal=True)
        case m.Words():
            return _run(piece.text, literal=True)
        case m.Row():
            return "".join(map(_node, piece.items))
        case m.Fraction():
            return f"<m:f><m:num>{_node(piece.above)}</m:num><m:den>{_node(piece.below)}</m:den></m:f>"
        case m.Raised():
            return f"<m:sSup><m:e>{_node(piece.base)}</m:e><m:sup>{_node(piece.exponent)}</m:sup></m:sSup>"
        case m.Radical():
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_node(piece.inside)}</m:e></m:rad>'
    if piece.marks != "||" and not _is_tall(piece.inside):  # LibreOffice draws a low stretched bracket like a bar
        return _run(piece.marks[0], literal=True) + _node(piece.inside) + _run(piece.marks[1], literal=True)
    marks = f'<m:dPr><m:begChr m:val="{piece.marks[0]}"/><m:endChr m:val="{piece.marks[1]}"/></m:dPr>'
    return f"<m:d>{marks}<m:e>{_node(piece.inside)}</m:e></m:d>"
