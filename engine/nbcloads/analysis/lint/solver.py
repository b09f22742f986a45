"""Find values for which a condition holds, by trying each variable on and between the limits it is compared with."""

import math
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from nbcloads.evaluation.interpreter import evaluate
from nbcloads.evaluation.node import Failure
from nbcloads.formula.functions import equal
from nbcloads.formula.tree import FALSE, LITERALS, TRUE, Tree, Value, children, literal, walk
from nbcloads.packs.model import Field
from nbcloads.packs.values import check_range
from nbcloads.support.errors import Error

Values = dict[str, Value]
PLAIN_FORMS = ("neg", "not", "and", "or", "if", "bin", "cmp", "in", "call")
OTHER_WORD = "any other word"
_MOST_STEPS = 5000
_SAMPLES = (1.0, 10.0, 100.0, 0.1, 1000.0, 0.0, -1.0)  # for a variable that is compared with other variables
_POWERS = [digit * 10.0**power for power in range(-4, 8) for digit in (1, 3)]
_GRID = sorted([0.0, *_POWERS, *(-power for power in _POWERS)])
_NO_FRAME: Any = None  # formulas of literals need none


class Domain(NamedTuple):
    field: Field
    values: tuple[Value, ...] = ()  # all that it can take, where they can be listed


class UndecidedError(Exception):
    """The search was cut short."""


def rebuilt(tree: Tree, change: Callable[[Tree], Tree]) -> Tree:
    """One of the plain forms, with each formula directly inside it changed."""
    match tree:
        case ("bin" | "cmp" as tag, operator, left, right):
            return (tag, operator, change(left), change(right))
        case ("call", function, arguments):
            return ("call", function, tuple(map(change, arguments)))
        case ("in", subject, options):
            return ("in", change(subject), tuple(map(change, options)))
    return (tree[0], *map(change, tree[1:]))


def folded(tree: Tree, values: Mapping[str, Value]) -> Tree:
    """What is left of a formula once these values are put in. Raises Failure where it has no value."""
    tag = tree[0]
    if tag == "var":
        return literal(values[tree[1]]) if tree[1] in values else tree
    if tag in LITERALS:
        return tree
    if tag in ("and", "or", "if"):
        first, decisive = folded(tree[1], values), TRUE if tag == "or" else FALSE
        if tag == "if" and first[0] == "bool":
            return folded(tree[2] if first[1] else tree[3], values)
        if first[0] == "bool":
            return decisive if first == decisive else folded(tree[2], values)
        rest = [folded(part, values) for part in tree[2:]]
        if tag != "if" and rest[0][0] == "bool":
            return decisive if rest[0] == decisive else first
        return (tag, first, *rest)
    tree = rebuilt(tree, lambda part: folded(part, values))
    return literal(evaluate(tree, _NO_FRAME)) if all(part[0] in LITERALS for part in children(tree)) else tree


def variables_in(tree: Tree) -> list[str]:
    return list(dict.fromkeys(node[1] for node in walk(tree) if node[0] == "var"))


class Solver:
    """The search is complete where each variable is compared only with constants; elsewhere it samples."""

    def __init__(self, domains: Mapping[str, Domain]) -> None:
        self.domains = domains
        self._hopeless: set[Tree] = set()
        self._steps = 0

    def solve(self, condition: Tree) -> Values | None:
        self._steps = 0
        return self._search(condition, {})

    def _search(self, condition: Tree, given: Values) -> Values | None:
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise UndecidedError
        try:
            condition = folded(condition, given)
        except Failure:
            return None
        if condition[0] == "bool":
            return given if condition[1] else None
        if condition not in self._hopeless:
            # Listed values first: only the last variable of a comparison can be solved for exactly.
            name = min(variables_in(condition), key=lambda own: not self.domains[own].values)
            for value in self.candidates(name, condition):
                found = self._search(condition, {name: value})
                if found is not None:
                    return given | found
            self._hopeless.add(condition)
        return None

    def candidates(self, name: str, condition: Tree) -> list[Value]:
        field, values = self.domains[name]
        if values:
            return list(values)
        if field.type == "boolean":
            return [True, False]
        if field.type not in ("number", "integer"):
            return [*dict.fromkeys(node[1] for node in walk(condition) if node[0] == "text"), OTHER_WORD]
        limits = {limit for limit in (field.min, field.above, field.max) if limit is not None}
        marks, samples = set(limits), list[float]()
        for left, right in _comparisons(condition):
            among = variables_in(("bin", "-", left, right))
            if among == [name]:
                marks.update(_crossings(left, right, name, limits))
            elif name in among:
                samples = [*(field.plausible or ()), *_SAMPLES]
        ends = sorted(filter(math.isfinite, marks)) or [0.0]
        # The values between limits come first: where a whole range is at fault, one inside it shows that best.
        beyond = [ends[-1] + max(1, abs(ends[-1]) // 100), ends[0] - max(1, abs(ends[0]) // 100)]
        points = [*samples, *(_between(low, high) for low, high in pairwise(ends)), *ends, *beyond]
        if field.type == "integer":
            points = [float(whole(point)) for point in points for whole in (math.floor, math.ceil)]
        points += [math.inf] if math.inf in marks else []
        points.sort(key=lambda point: point < 0)  # engineering quantities are seldom negative
        return [point for point in dict.fromkeys(points) if _is_within(field, point)]


def _comparisons(condition: Tree) -> Iterator[tuple[Tree, Tree]]:
    for node in walk(condition):
        if node[0] == "cmp":
            yield node[2], node[3]
        elif node[0] == "in":
            yield from ((node[1], option) for option in node[2])


def _crossings(left: Tree, right: Tree, name: str, limits: set[float]) -> Iterator[float]:
    """The values of the one variable at which the two sides meet."""
    if {left[0], right[0]} == {"var", "num"}:
        yield left[1] if left[0] == "num" else right[1]
        return

    def excess(value: float) -> float:
        try:
            sides = folded(left, {name: value})[1], folded(right, {name: value})[1]
        except Failure:
            return math.nan
        return float(sides[0] - sides[1]) if type(sides[0]) is float else math.nan

    sampled = [(value, excess(value)) for value in sorted({*_GRID, *limits})]
    yield from (value for value, own in sampled if own == 0)
    for (low, at_low), (high, at_high) in pairwise(sampled):
        if at_low * at_high < 0:
            for _ in range(45):
                middle = (low + high) / 2
                low, high = (middle, high) if excess(middle) * at_low > 0 else (low, middle)
            yield float(f"{high:.12g}")


def _between(low: float, high: float) -> float:
    """A round number strictly between two limits."""
    rounded = (float(f"{(low + high) / 2:.{digits}g}") for digits in range(2, 16))
    return next((value for value in rounded if low < value < high and not equal(value, low)), low)


def _is_within(field: Field, value: float) -> bool:
    try:
        check_range(field, value)
    except Error:
        return False
    return True
