"""The working of one step: its formula with the numbers put in, the limits that governed, the table rows read."""

from typing import Any, NamedTuple

from nbcloads.evaluation.interpreter import at_neighbour, evaluate, members, read_table
from nbcloads.evaluation.node import Node
from nbcloads.formula.printing import cell_text, to_text
from nbcloads.formula.tree import LITERALS, Tree, Value, literal
from nbcloads.support.numbers import show_value

_TERMS_WRITTEN_OUT = 8  # beyond this many items, each term of an aggregate is shown by its value
_TERMS_SHOWN = 60


class Governs(NamedTuple):
    among: Tree  # the min, max or clamp
    chosen: Tree | str  # the argument, or the item of a group

    def __str__(self) -> str:
        return f"{self.chosen if isinstance(self.chosen, str) else to_text(self.chosen)} governs"


class RowsRead(NamedTuple):
    by: Tree
    entered: Value
    keys: tuple[Value, ...]
    cells: tuple[str, ...]  # as written; empty where the rows lead to further axes
    between: str
    held: bool

    def __str__(self) -> str:
        entered = f"{to_text(self.by)} = {show_value(self.entered)}"
        rows = [
            show_value(key, 6) + (f" gives {cell}" if cell else "")
            for key, cell in zip(self.keys, self.cells, strict=True)
        ]
        if len(rows) == 2:
            manner = {"linear": "linearly", "log": "on a log scale", "loglog": "log-log"}[self.between]
            return f"{entered}: {manner} between the entries ({rows[0]}) and ({rows[1]})"
        if self.held:
            return f"{entered}: beyond the table, so the entry {rows[0]}"
        return (
            f"{entered}: the entry {rows[0]}"
            if self.between
            else entered + (self.cells[0] and f" gives {self.cells[0]}")
        )


class Working:
    """Goes over a finished node's formula again; every value that it needs is already known."""

    def __init__(self, node: Node) -> None:
        self.frame = node.scratch()
        self.governs: list[Governs] = []
        self.rows: list[RowsRead] = []
        self.unknown = ""  # the variable of the integral being written out

    def numbers(self, tree: Tree, frame: Node | None = None) -> Tree:
        frame = frame or self.frame
        if tree[0] in LITERALS:
            return tree
        if tree[0] == "ref":
            return literal(evaluate(tree, frame))
        match tree:
            case ("var", name) if name == self.unknown:
                return tree
            case ("bin" | "cmp" as tag, operator, left, right):
                return (tag, operator, self.numbers(left), self.numbers(right))
            case ("neg" | "not" as tag, operand):
                return (tag, self.numbers(operand))
            case ("call", function, arguments):
                if function in ("min", "max", "clamp") and not self.unknown:
                    value = evaluate(tree, frame)
                    chosen = next(argument for argument in arguments if evaluate(argument, frame) == value)
                    # A floor of zero that is not reached is not worth a line.
                    if any(other[:2] != ("num", 0.0) for other in arguments if other is not chosen):
                        self.note(self.governs, Governs(tree, chosen))
                return ("call", function, tuple(map(self.numbers, arguments)))
            case ("if" | "and" | "or" as tag, *parts) if self.unknown:
                return (tag, *map(self.numbers, parts))
            case ("if", condition, first, second):
                return self.numbers(first if evaluate(condition, frame) else second)
            case ("and" | "or" as tag, left, right):
                if evaluate(left, frame) == (tag == "or"):
                    return self.numbers(left)
                return (tag, self.numbers(left), self.numbers(right))
            case ("in", subject, options) if all(option[0] in LITERALS for option in options):
                return ("in", self.numbers(subject), options)
            case ("neighbour", *_):
                return tuple(at_neighbour(tree, frame, self.numbers))
            case ("over", "sum" | "max" | "min", *_) if not self.unknown:
                return self.aggregate(tree)
            case ("table", *_):
                return self.table(tree)
            case ("integral", body, variable, low, high) if not self.unknown:
                limits = self.numbers(low), self.numbers(high)
                self.unknown, frame.variables[variable] = variable, evaluate(high, frame)
                written = self.numbers(body)
                self.unknown = ""
                return ("integral", written, variable, *limits)
        return literal(evaluate(tree, frame))

    def deciding(self, condition: Tree) -> Tree:
        """A condition that holds, without the alternatives that played no part."""
        if condition[0] == "or":
            return self.deciding(condition[1 if evaluate(condition[1], self.frame) else 2])
        return ("and", *map(self.deciding, condition[1:])) if condition[0] == "and" else condition

    @staticmethod
    def note(notes: list[Any], found: object) -> None:
        if found not in notes:
            notes.append(found)

    def aggregate(self, tree: Tree) -> Tree:
        frame, function, body = self.frame, tree[1], tree[2]
        values = {item: evaluate(body, frame) for item in members(tree, frame)}
        total = evaluate(tree, frame)
        if function != "sum" and len(values) > 1:
            self.note(self.governs, Governs(tree, next(item for item, value in values.items() if value == total)))
        if not values or len(values) > _TERMS_SHOWN:
            return literal(total)
        if len(values) > _TERMS_WRITTEN_OUT:
            terms = tuple(map(literal, values.values()))
        else:
            kept = len(self.governs)
            terms = tuple(self.numbers(body) for _ in members(tree, frame))
            del self.governs[kept:]
        return terms[0] if len(terms) == 1 else ("sum", terms) if function == "sum" else ("call", function, terms)

    def table(self, tree: Tree) -> Tree:
        reading = read_table(tree, self.frame)
        keys = tuple(tree[4][position] for position in reading.positions)
        cells = tuple("" if tree[5][at][0] == "table" else cell_text(tree[5][at]) for at in reading.positions)
        self.note(self.rows, RowsRead(tree[1], evaluate(tree[1], self.frame), keys, cells, tree[2], reading.held))
        return self.numbers(reading.formula)
