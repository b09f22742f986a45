"""Print a tree as text that the parser reads back."""

import math
from collections.abc import Iterator
from functools import lru_cache

from nbcloads.formula.tree import Tree, variable_name
from nbcloads.support.numbers import show_number, show_value

OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(9)
_BINARY = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}
_OTHERS = {"or": OR, "and": AND, "not": NOT, "cmp": COMPARISON, "in": COMPARISON, "sum": SUM, "neg": SIGN}


def precedence(tree: Tree) -> int:
    if tree[0] == "bin":
        return _BINARY[tree[1]]
    if tree[0] == "num" and tree[1] < 0:
        return SIGN
    return _OTHERS.get(tree[0], ATOM)


def needs_brackets(tree: Tree, operator: str, on_right: bool) -> bool:
    """Whether an operand of + - * / ^ must be bracketed. A negative on the right always is, as people write it."""
    own, outer = precedence(tree), _BINARY[operator]
    if on_right:
        return own <= outer or own == SIGN
    return own <= outer if operator == "^" else own < outer


def is_range(tree: Tree) -> bool:
    """Whether an `and` reads best as `a < x <= b`."""
    return bool(tree[0] == "and" and tree[1][0] == tree[2][0] == "cmp" and tree[1][3] == tree[2][2] and (
        tree[1][1][0] == tree[2][1][0] in "<>"
    ))  # fmt: skip


_shown = lru_cache(maxsize=4096)(show_number)


def number_text(tree: Tree, digits: int) -> str:
    _, value, written = tree
    if math.isinf(value):
        return "unlimited"
    if written == "pi" or (written and not written[0].isalpha()):
        return str(written)
    return repr(value) if digits >= 17 else _shown(value, digits)


def to_text(tree: Tree, digits: int = 6, times: str = "*") -> str:
    return TextPrinter(digits, times).show(tree)


class TextPrinter:
    """Subclass and override `name` to print names some other way than as written."""

    def __init__(self, digits: int = 6, times: str = "*") -> None:
        self.digits = digits
        self.times = times

    def name(self, pattern: str, written: str) -> str:
        return written

    def bracketed(self, tree: Tree, needed: bool) -> str:
        return f"({self.show(tree)})" if needed else self.show(tree)

    def at_least(self, tree: Tree, level: int) -> str:
        return self.bracketed(tree, precedence(tree) < level)

    def call(self, function: str, *arguments: Tree) -> str:
        return f"{function}({', '.join(map(self.show, arguments))})"

    def show(self, tree: Tree) -> str:
        tag = tree[0]  # the commonest nodes come before the slower `match`: every step of a record is printed
        if tag == "num":
            return number_text(tree, self.digits)
        if tag == "bin":
            _, operator, left, right = tree
            first, second = self.show(left), self.show(right)
            first = f"({first})" if left[0] != "ref" and needs_brackets(left, operator, False) else first
            second = f"({second})" if right[0] != "ref" and needs_brackets(right, operator, True) else second
            return (
                f"{first}^{second}"
                if operator == "^"
                else f"{first} {self.times if operator == '*' else operator} {second}"
            )
        if tag == "ref":
            _, pattern, _, arguments, bindings, written = tree
            if not (arguments or bindings):
                return self.name(pattern, written)
            inside = [*map(self.show, arguments), *(f"{name} = {self.show(value)}" for *_, value, name in bindings)]
            return f"{self.name(pattern, written)}({', '.join(inside)})"
        match tree:
            case ("call", function, arguments):
                return self.call(function, *arguments)
            case ("text", value):
                return f"'{value}'" if '"' in value else f'"{value}"'
            case ("bool", value):
                return "true" if value else "false"
            case ("var", variable):
                return variable_name(variable)
            case ("neg", operand):
                return "-" + self.at_least(operand, POWER)
            case ("sum", terms):
                return " + ".join(self.bracketed(term, needs_brackets(term, "+", True)) for term in terms)
        return self.show_condition(tree) or self.show_form(tree)

    def show_condition(self, tree: Tree) -> str:
        match tree:
            case ("cmp", operator, left, right):
                return f"{self.at_least(left, SUM)} {operator} {self.at_least(right, SUM)}"
            case ("and", left, right) if is_range(tree):
                return f"{self.show(left)} {right[1]} {self.at_least(right[3], SUM)}"
            case ("and" | "or" as operator, left, right):
                level = precedence(tree)
                return f"{self.at_least(left, level)} {operator} {self.at_least(right, level + 1)}"
            case ("not", ("in", subject, options)):
                return f"{self.at_least(subject, SUM)} not in {self.call('', *options)}"
            case ("not", operand):
                return "not " + self.at_least(operand, SUM)
            case ("in", subject, options):
                return f"{self.at_least(subject, SUM)} in {self.call('', *options)}"
        return ""

    def show_form(self, tree: Tree) -> str:
        match tree:
            case ("if" | "known" | "typed" as function, *arguments):
                return self.call(function, *arguments)
            case ("given", _, _, written):
                return f"given({written})"
            case ("over", function, body, group, where, fallback):
                subject = group[3] if function == "count" else f"{self.show(body)} over {group[3]}"
                subject += f" where {self.show(where)}" if where else ""
                return f"{function}({subject}{f' else {self.show(fallback)}' if fallback else ''})"
            case ("neighbour", step, body, fallback, _):
                return self.call("next" if step > 0 else "previous", body, fallback)
            case ("position", _):
                return "position()"
            case ("integral", body, variable, low, high):
                return self.call("integral", body, ("var", variable), low, high)
            case ("template", parts):
                return "".join(part[1] if part[0] == "text" else f"{{{self.show(part)}}}" for part in parts)
            case ("table", *_):
                return self.call("table", *table_axes(tree))
            case ("stop", kind, template, _):
                return f"{kind.replace('_', ' ')}: {self.show(template)}"
            case ("lacks", givens):
                return "needs " + ", ".join(given[3] for given in givens)
            case ("path", segments, arguments, _):
                name = "".join(f".{part}" if isinstance(part, str) else f"[{self.show(part)}]" for part in segments)
                return name[1:] if arguments is None else self.call(name[1:], *arguments)
        return "..."


def table_axes(table: Tree) -> list[Tree]:
    """The formulas that a table is entered with, outermost first."""
    inner = next((cell for cell in table[5] if cell[0] == "table"), None)
    return [table[1], *(table_axes(inner) if inner else ())]


def cell_text(cell: Tree) -> str:
    return str(cell[2]) if cell[0] == "num" and cell[2] else str(cell[1]) if cell[0] == "text" else to_text(cell)


def table_cells(table: Tree, keys: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Tree]]:
    """Each cell, with the keys that lead to it."""
    for key, cell in zip(table[4], table[5], strict=True):
        path = (*keys, show_value(key, 8))
        yield from table_cells(cell, path) if cell[0] == "table" else [(path, cell)]
