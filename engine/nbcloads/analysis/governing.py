"""Tell the values that a result rests on from those that only lost in a `min` or `max`."""

from collections.abc import Callable, Iterable
from typing import Any

from nbcloads.evaluation.interpreter import evaluate, members
from nbcloads.evaluation.node import COMPUTED, Node
from nbcloads.formula.functions import equal
from nbcloads.formula.tree import Tree, children


class Governing:
    def __init__(self) -> None:
        self._uses: dict[Node, list[Node]] = {}

    def losers(self, roots: Iterable[Node]) -> set[str]:
        """The names under these values that govern in none of them."""
        roots = list(roots)
        return _names(roots, lambda node: node.uses) - _names(roots, self.uses)

    def uses(self, node: Node) -> list[Node]:
        if node.failure or node.origin != COMPUTED or not node.case:
            return node.uses
        if node not in self._uses:
            frame = node.scratch()
            for case in node.rule.cases[: node.rule.cases.index(node.case) + 1]:
                if case.when:
                    evaluate(case.when, frame)
            _follow(node.case.outcome, frame)
            self._uses[node] = frame.uses + [used for used in node.uses if used.rule.kind == "guard"]
        return self._uses[node]


def _names(roots: list[Node], uses: Callable[[Node], list[Node]]) -> set[str]:
    seen, pending = set(roots), list(roots)
    while pending:
        fresh = set(uses(pending.pop())) - seen
        seen |= fresh
        pending += fresh
    return {node.name for node in seen}


def _follow(tree: Tree, frame: Node) -> None:
    """Record in the frame what the formula's value rests on."""
    match tree:
        case ("call", "min" | "max" | "clamp", arguments):
            value = _peek(tree, frame)
            for argument in arguments:
                if equal(_peek(argument, frame), value):
                    _follow(argument, frame)
        case ("over", "min" | "max", body, _, _, fallback):
            value, counted = _peek(tree, frame), False
            for _ in members(tree, frame):
                counted = True
                if equal(_peek(body, frame), value):
                    _follow(body, frame)
            if fallback and not counted:
                _follow(fallback, frame)
        case ("if", condition, first, second):
            _follow(first if evaluate(condition, frame) else second, frame)
        case ("bin" | "neg" | "call", *_):
            for part in children(tree):
                _follow(part, frame)
        case _:
            evaluate(tree, frame)


def _peek(tree: Tree, frame: Node) -> Any:
    recorded = len(frame.uses)
    value = evaluate(tree, frame)
    del frame.uses[recorded:]
    return value
