"""Print mathematics as MathML Core, which current browsers set without scripts or fonts of ours."""

from nbcloads.formula.boxes import COMMA, Box, pieces
from nbcloads.formula.notation import Notation
from nbcloads.formula.tree import Tree
from nbcloads.support.printable import xml_text

_TAGS = {"row": "mrow", "power": "msup", "index": "msub", "root": "msqrt"}


def to_mathml(tree: Tree) -> str:
    """A formula with its names as written."""
    return box_mathml(Notation().box(tree))


def box_mathml(box: Box, limit: float = 20) -> str:
    """One `math` element, or several with line breaks allowed between them if it is over `limit` ems wide."""
    return "<wbr>".join(f'<math displaystyle="true">{_element(piece)}</math>' for piece in pieces(box, limit))


def _element(box: Box) -> str:
    text = xml_text(box.text)
    match box.kind:
        case "letter":
            return f"<mi>{text}</mi>"
        case "number":
            return f"<mn>{text}</mn>"
        case "word":
            # Not mtext, which browsers treat as mere space beside an operator.
            return f'<mi mathvariant="normal">{text}</mi>'
        case "infix" if text.isalpha():
            return f'<mi mathvariant="normal">\u00a0{text}\u00a0</mi>'
        case "infix":
            space = "0.12em" if text in "·×" else "0.25em"
            return f'<mo lspace="{space}" rspace="{space}">{text}</mo>'
        case "mark":
            return "<mo>,</mo>" if box == COMMA else f'<mo stretchy="false" lspace="0" rspace="0">{text}</mo>'
    inner = "".join(map(_element, box.parts))
    if box.kind == "fence":
        mo = "<mo>" if _is_tall(box) else '<mo stretchy="false">'
        return f"<mrow>{mo}{text[0]}</mo>{inner}{mo}{text[1]}</mo></mrow>"
    if box.kind == "fraction":  # at full size, however deeply it is nested
        return f'<mfrac displaystyle="true" scriptlevel="0">{inner}</mfrac>'
    if box.kind == "integral":
        return f"<msubsup><mo>∫</mo>{inner}</msubsup>"
    return f"<{_TAGS[box.kind]}>{inner}</{_TAGS[box.kind]}>"


def _is_tall(box: Box) -> bool:
    return box.kind in ("fraction", "integral") or any(map(_is_tall, box.parts))
