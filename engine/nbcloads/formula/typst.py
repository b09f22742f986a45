"""Print mathematics as Typst source. Text only ever enters as a string literal, so it cannot become code."""

from nbcloads.formula.boxes import COMMA, Box, pieces
from nbcloads.formula.notation import Notation
from nbcloads.formula.tree import Tree
from nbcloads.support.printable import printable

_OPERATORS = {"·": "dot", "×": "times", "−": "-", "/": "slash", "∈": "in", "∉": "in.not"}
_FUNCTIONS = {"fraction": "frac({}, {})", "power": "attach({}, tr: {})", "index": "attach({}, br: {})",
              "root": "sqrt({})", "integral": "attach(integral, b: {}, t: {})"}  # fmt: skip


def string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def to_typst(tree: Tree) -> str:
    """A formula with its names as written."""
    return box_typst(Notation().box(tree))


def box_typst(box: Box, limit: float = 26) -> str:
    """A Typst expression: one equation, or a sum of several if it is over `limit` ems wide."""
    return "+".join(f"$display({_source(piece, True)})$" for piece in pieces(box, limit))


def _source(box: Box, starts_piece: bool = False) -> str:
    match box.kind:
        case "letter" | "number":
            return box.text
        case "word":
            return f"upright(#{string(box.text)})"
        case "infix":
            return (
                f'class("relation", upright(#{string(box.text)}))'
                if box.text.isalpha()
                else _OPERATORS.get(box.text, box.text)
            )
        case "mark":
            return "\\," if box == COMMA else f'class("normal", \\{box.text})'
        case "row":
            # An operator needs something before it to be spaced as one.
            lead = "zws " if starts_piece and box.parts and box.parts[0].kind == "infix" else ""
            return lead + " ".join(map(_source, box.parts)) if box.parts else "zws"
        case "fence":
            return f"lr(\\{box.text[0]} {_source(box.parts[0])} \\{box.text[1]})"
    return _FUNCTIONS[box.kind].format(*map(_source, box.parts))
