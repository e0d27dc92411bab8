"""A formula as MathML, which a browser sets with no script."""

from markupsafe import Markup, escape

from designcheck.formula import layout as m


def mathml(piece: m.Piece, *, display: bool = False) -> Markup:
    return Markup(f'<math displaystyle="{str(display).lower()}">{_node(m.for_setting(piece))}</math>')


def _text(text: str) -> str:
    return f"<mtext>{escape(text.replace(' ', chr(0xA0)))}</mtext>"


def _node(piece: m.Piece) -> str:
    match piece:
        case m.Symbol():
            base = f"<mi>{escape(piece.base)}</mi>"
            return f"<msub>{base}{_text(piece.below)}</msub>" if piece.below else base
        case m.Numeral():
            unit = _text(piece.spaced_unit) if piece.unit else ""
            return f"<mrow><mn>{piece.digits.replace('-', '−')}</mn>{unit}</mrow>"
        case m.Sign():
            left, right = (0.25, 0.25) if piece.spaced else (0, 0.25) if piece.text == "," else (0.05, 0.05)
            return f'<mo lspace="{left}em" rspace="{right}em" stretchy="false">{escape(piece.text)}</mo>'
        case m.Words():
            return _text(piece.text)
        case m.Row():
            return f"<mrow>{''.join(map(_node, piece.items))}</mrow>"
        case m.Fraction():
            return f"<mfrac>{_node(piece.above)}{_node(piece.below)}</mfrac>"
        case m.Raised():
            return f"<msup>{_node(piece.base)}{_node(piece.exponent)}</msup>"
        case m.Radical():
            return f"<msqrt>{_node(piece.inside)}</msqrt>"
    left_mark, right_mark = (f'<mo lspace="0" rspace="0">{mark}</mo>' for mark in piece.marks)
    return f"<mrow>{left_mark}{_node(piece.inside)}{right_mark}</mrow>"
