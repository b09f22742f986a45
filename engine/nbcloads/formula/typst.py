"""Print mathematics as Typst source. Text only ever enters as a string literal, so it cannot become code."""

from nbcloads.formula.boxes import COMMA, Box, pieces, row
from nbcloads.formula.notation import Notation
from nbcloads.formula.tree import Tree
from nbcloads.support.printable import printable

_OPERATORS = {"·": "dot", "×": "times", "−": "-", "/": "slash", "∈": "in", "∉": "in.not"}
_FUNCTIONS = {"fraction": "display(frac({}, {}))", "power": "attach({}, tr: {})", "index": "attach({}, br: {})",
              "root": "sqrt({})", "integral": "attach(integral, b: {}, t: {})"}  # fmt: skip


def string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def to_typst(tree: Tree) -> str:
    """A formula with its names as written."""
    return box_typst(Notation().box(tree))


def box_typst(box: Box, limit: float = 26) -> str:
    """A Typst expression. Typst breaks a line at operators but not at commas, so there a new equation starts."""
    equations: list[Box] = []
    for piece in pieces(box, limit):
        goes_on = equations and COMMA not in equations[-1].parts[-1:]
        equations.append(row(equations.pop(), piece) if goes_on else piece)
    return '+" "+'.join(f"$display({_source(equation)})$" for equation in equations)


def _source(box: Box) -> str:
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
            # A space beside a word would be printed, so an empty comment keeps the parts apart.
            return "/**/".join(map(_source, box.parts)) or "zws"
        case "fence":
            return f"lr(\\{box.text[0]}/**/{_source(box.parts[0])}/**/\\{box.text[1]})"
    return _FUNCTIONS[box.kind].format(*map(_source, box.parts))
