"""Set a formula tree in mathematical notation."""

import math
from collections.abc import Callable

from nbcloads.formula import printing
from nbcloads.formula.boxes import THIN_SPACE, Box, fence, figure, infix, joined, row, symbol, word
from nbcloads.formula.printing import ATOM, POWER, SUM, is_range, needs_brackets, precedence
from nbcloads.formula.tree import Tree, variable_name
from nbcloads.support.numbers import NO_LIMIT

Namer = Callable[[str, str], Box]  # from a name's pattern, and the name as written

_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_LONGEST_TEXT = 44  # a line of mathematics cannot break inside a text
_MOST_TERMS = 16
_FENCED = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}


def _as_written(pattern: str, written: str) -> Box:
    return word(written)


def _elided(terms: list[Box], kept: int = 0) -> list[Box]:
    """The ends of a long list, and the term at `kept`."""
    if len(terms) <= _MOST_TERMS:
        return terms
    shown = {0, 1, 2, kept, len(terms) - 2, len(terms) - 1}
    return [term if at in shown else word("…") for at, term in enumerate(terms) if at in shown or at - 1 in shown]


def _sign(operator: str) -> Box:
    return infix(_SIGNS.get(operator, operator))


class Notation:
    def __init__(self, name: Namer = _as_written, digits: int = 5, times: str = "×") -> None:
        self.name = name
        self.digits = digits
        self.times = infix(times)

    def box(self, tree: Tree) -> Box:
        match tree:
            case ("num", value, written):
                if math.isinf(value):
                    return word(NO_LIMIT)
                return symbol("pi") if written == "pi" else figure(printing.number_text(tree, self.digits))
            case ("text", value):
                return word(f"“{value if len(value) <= _LONGEST_TEXT else value[:_LONGEST_TEXT] + '…'}”")
            case ("bool", value):
                return word("yes" if value else "no")
            case ("var", variable):
                name = variable_name(variable)
                return symbol(name) if "_" not in name else word(name)
            case ("ref", pattern, _, arguments, bindings, written):
                inside = [self.box(argument) for argument in arguments]
                inside += [row(self.name(bound, as_), infix("="), self.box(to)) for bound, _, to, as_ in bindings]
                return row(self.name(pattern, written), *([fence(joined(inside))] if inside else []))
            case ("bin", operator, left, right):
                return self.binary(operator, left, right)
            case ("neg", operand):
                return row(Box("mark", "−"), self.at_least(operand, POWER))
            case ("sum", terms):
                return joined(_elided([self.operand(term, "+", at > 0) for at, term in enumerate(terms)]), infix("+"))
            case ("call", "sqrt", (argument,)):
                return Box("root", "", (self.box(argument),))
            case ("call", function, (argument,)) if function in _FENCED:
                return fence(self.box(argument), _FENCED[function])
            case ("call", function, arguments):
                return self.call(function, *arguments)
        return self.condition(tree) or self.form(tree)

    def at_least(self, tree: Tree, level: int) -> Box:
        return fence(self.box(tree)) if precedence(tree) < level else self.box(tree)

    def operand(self, tree: Tree, operator: str, on_right: bool) -> Box:
        box = self.box(tree)
        # A symbol such as V/W, or a number such as 2e-05, is set as more than one factor.
        compound = precedence(tree) == ATOM and box.kind == "row" and (
            (operator == "^" and box.parts[-1].kind != "fence") or (operator == "*" and Box("mark", "/") in box.parts)
        )  # fmt: skip
        stacked = box.kind == "fraction" and operator != "^"
        return fence(box) if compound or (needs_brackets(tree, operator, on_right) and not stacked) else box

    def binary(self, operator: str, left: Tree, right: Tree) -> Box:
        if operator == "/":
            return Box("fraction", "", (self.box(left), self.box(right)))
        first = self.operand(left, operator, False)
        if operator == "^":
            return Box("power", "", (fence(first) if first.kind == "root" else first, self.small(right)))
        sign = self.times if operator == "*" else _sign(operator)
        return row(first, sign, self.operand(right, operator, True))

    def small(self, tree: Tree) -> Box:
        """For an exponent or a limit, where a stacked fraction would be too small to read."""
        if tree[:2] == ("bin", "/"):
            return row(self.operand(tree[2], "/", False), Box("mark", "/"), self.at_least(tree[3], POWER))
        return self.box(tree)

    def call(self, function: str, *arguments: Tree) -> Box:
        inside = [self.box(argument) for argument in arguments]
        if function in ("min", "max") and all(argument[0] == "num" for argument in arguments):
            values = [argument[1] for argument in arguments]
            inside = _elided(inside, values.index(min(values) if function == "min" else max(values)))
        return row(word(function), fence(joined(inside)))

    def condition(self, tree: Tree) -> Box | None:
        match tree:
            case ("cmp", operator, left, right):
                return row(self.at_least(left, SUM), _sign(operator), self.at_least(right, SUM))
            case ("and", left, right) if is_range(tree):
                return row(self.box(left), _sign(right[1]), self.at_least(right[3], SUM))
            case ("and" | "or" as operator, left, right):
                # Brackets spare the reader from knowing that `and` binds more tightly than `or`.
                mixed = [side[0] in ("and", "or") and side[0] != operator and not is_range(side) for side in tree[1:]]
                first, second = self.box(left), self.box(right)
                return row(fence(first) if mixed[0] else first, infix(operator), fence(second) if mixed[1] else second)
            case ("not", ("in", subject, options)) | ("in", subject, options):
                listed = fence(joined([self.box(option) for option in options]), "{}")
                return row(self.at_least(subject, SUM), infix("∈" if tree[0] == "in" else "∉"), listed)
            case ("not", ("given", _, _, written)) | ("given", _, _, written):
                return word(f"{written} is {'given' if tree[0] == 'given' else 'not given'}")
            case ("neighbour", step, ("bool", found), ("bool", absent), _) if found != absent:
                return word(f"this is {'not ' * found}the {'last' if step > 0 else 'first'} item")
            case ("not", ("neighbour", step, ("bool", found), ("bool", absent), group)):
                return self.box(("neighbour", step, ("bool", not found), ("bool", not absent), group))
            case ("not", operand):
                return row(word("not\u00a0"), self.at_least(operand, SUM))
        return None

    def form(self, tree: Tree) -> Box:
        match tree:
            case ("if" | "known" | "typed" as function, *arguments):
                return self.call(function, *arguments)
            case ("neighbour", step, body, fallback, _):
                return self.call("next" if step > 0 else "previous", body, fallback)
            case ("over", function, body, group, where, fallback):
                inside = [word(group[3])] if function == "count" else [self.box(body), infix("over"), word(group[3])]
                inside += [infix("where"), self.box(where)] if where else []
                inside += [infix("else"), self.box(fallback)] if fallback else []
                return row(word("Σ" if function == "sum" else function), fence(row(*inside)))
            case ("integral", body, variable, low, high):
                sign = Box("integral", "", (self.small(low), self.small(high)))
                return row(sign, self.operand(body, "*", False), THIN_SPACE, word("d"), self.box(("var", variable)))
        return word(printing.to_text(tree, self.digits))
