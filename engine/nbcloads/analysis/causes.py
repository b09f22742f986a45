"""The root causes of one quantity's change between two editions. docs/compare.md gives the method."""

import math
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, NamedTuple

from nbcloads.analysis.blend import ALL_FIRST, ALL_LAST, Blend, Call
from nbcloads.analysis.cells import Cell, Reader, same_value
from nbcloads.analysis.pairing import Pairing
from nbcloads.analysis.shapley import MOST_EXACT, shapley
from nbcloads.evaluation.node import BOUND, OVERRIDE, SITE, Node
from nbcloads.formula.tree import Value
from nbcloads.support.names import fill

_MOST_ITEMS_APART = 12  # beyond this, one rule over many items is one cause


class Cause(NamedTuple):
    name: str
    title: str
    unit: str
    kind: str  # rule, site, input or override
    at: str  # the call at which the values are shown, such as a.b(x=1); else the name
    before: Cell
    after: Cell
    effect: float | None  # in the quantity's unit; None if that is a word, a boolean or without limit
    share: float  # of the change: the shares add up to 1, and one that works against the rest is negative
    exact: bool  # whether every order of the changes was tried
    through: tuple[str, ...] = ()  # its helper rules that changed, or that only one edition has

    def to_dict(self, first: str, last: str) -> dict[str, Any]:
        sides = {"from": {"edition": first, **self.before.to_dict()}, "to": {"edition": last, **self.after.to_dict()}}
        own = {key: value for key, value in self._asdict().items() if key not in ("before", "after")}
        return own | {"through": list(self.through)} | sides


class Attribution:
    """Keeps what it works out, so that many quantities of one pair of editions cost little more than one."""

    def __init__(self, first: Reader, last: Reader) -> None:
        self.readers = first, last
        self.pairing = Pairing(first.run.inputs, last.run.inputs)
        self.blend = Blend(self.pairing)
        self._nearest: dict[Node, dict[int, tuple[int, Node]]] = {}

    def causes(self, before: Cell, after: Cell) -> list[Cause]:
        """Largest first. There are none unless both editions have a value, and they differ."""
        if not (before.step and after.step) or same_value(before.value, after.value):
            return []
        start, end = before.step.value, after.step.value
        is_amount = all(type(value) is float and math.isfinite(value) for value in (start, end))
        change = float(end) - float(start) if is_amount else None
        call = Call.of(max(before.step.node, after.step.node, key=lambda node: len(node.context)))
        if self.pairing.has_both(call.pattern):
            ends = [self.blend.outcome(call, setting) for setting in (ALL_FIRST, ALL_LAST)]
            if same_value(ends[0].node.value, start) and same_value(ends[1].node.value, end):
                members = self._members(ends[0].consulted | ends[1].consulted)
                progress = self._progress(call, start, end, change)
                noise = 1e-12 * max(abs(float(start)), abs(float(end)), abs(change)) / abs(change) if change else 0
                members = _movers(members, progress, noise)
                shares = shapley(members, progress)
                found = [
                    self._cause(member, [own.node for own in ends], change, share, len(members) <= MOST_EXACT)
                    for member, share in zip(members, shares, strict=True)
                    if abs(share) > noise
                ]
                return sorted(found, key=lambda cause: (-round(abs(cause.share), 9), cause.name))
        # The two rules are of different sorts, so that no part of one can stand in the other.
        name = after.step.node.name
        return [Cause(name, after.step.title, after.step.unit, "rule", name, before, after, change, 1.0, True)]

    def _progress(self, call: Call, start: Value, end: Value, change: float | None) -> Callable[[int], float]:
        @cache
        def progress(setting: int) -> float:
            """How far a set of changes takes the value: 0 at the first edition's, 1 at the last's."""
            value = self.blend.mended(call, setting).value
            if change and type(value) is float and math.isfinite(value):
                return (value - float(start)) / change
            return 0.0 if same_value(value, start) else 1.0 if same_value(value, end) else 0.5

        return progress

    def _members(self, consulted: int) -> list[int]:
        """The switches in order of name, so that shares do not depend on what was asked before."""
        by_pattern: dict[str, list[tuple[tuple[str, ...], int]]] = {}
        for bit in _bits(consulted):
            call = self.blend.names[bit][0]
            knot = self.pairing.knot(call.pattern)
            by_pattern.setdefault(knot or call.pattern, []).append((call.items, bit))
        groups = [[bit for _, bit in sorted(by_pattern[pattern])] for pattern in sorted(by_pattern)]
        return [member for bits in groups for member in (bits if len(bits) <= _MOST_ITEMS_APART else [sum(bits)])]

    def _cause(self, member: int, roots: list[Node], change: float | None, share: float, exact: bool) -> Cause:
        bits = list(_bits(member))
        uses = [self._uses_under(root)[bit] for root in roots[::-1] for bit in bits if bit in self._uses_under(root)]
        calls = [Call.of(node) for _, node in sorted(uses, key=lambda use: use[0])] or self.blend.names[bits[0]]
        shown = [(call, [reader.cell(*call) for reader in self.readers]) for call in calls[:4]]
        call, cells = next((own for own in shown if not same_value(own[1][0].value, own[1][1].value)), shown[0])
        everyone = zip(*(self.blend.names[bit][0].items for bit in bits), strict=True)
        items = tuple(own[0] if len(set(own)) == 1 else "*" for own in everyone) if len(bits) > 1 else call.items
        nodes = [reader.node(*call) for reader in self.readers]
        origins, rule = {node.origin for node in nodes}, nodes[1].rule
        kind = OVERRIDE if OVERRIDE in origins else SITE if rule.from_site else rule.kind
        at = max(nodes, key=lambda node: len(node.context)).call_name()
        effect = None if change is None else change * share
        through = tuple(dict.fromkeys(name for node in nodes[::-1] for name in self._changed_helpers(node)))
        helpers = through if kind == "rule" else ()
        return Cause(fill(call.pattern, items), rule.title, rule.unit, kind, at, cells[0], cells[1], effect, share,
                     exact, helpers)  # fmt: skip

    def _uses_under(self, root: Node) -> dict[int, tuple[int, Node]]:
        """For each switch, the use of its rule that is nearest to `root`, and how far down that is."""
        nearest, pending = self._nearest, [root]
        while pending:
            node = pending[-1]
            waiting = [] if node in nearest else [used for used in node.uses if used not in nearest]
            pending += waiting
            if not waiting and pending.pop() not in nearest:
                found: dict[int, tuple[int, Node]] = {}
                for used in node.uses:  # later uses win: a rule's formula comes after its conditions
                    for bit, (depth, own) in nearest[used].items():
                        if bit not in found or depth < found[bit][0]:
                            found[bit] = depth + 1, own
                if node.origin != BOUND and self.blend.switches.get(node.name):
                    found[self.blend.switches[node.name]] = 0, node
                nearest[node] = found
        return nearest[root]

    def _changed_helpers(self, node: Node) -> Iterator[str]:
        seen, pending = {node}, [node]
        while pending:
            for used in pending.pop(0).uses:
                pattern = used.rule.name
                if used not in seen and used.rule.kind == "rule" and not self.pairing.is_public(pattern):
                    seen.add(used)
                    pending.append(used)
                    if used.origin != BOUND and self.pairing.is_rewritten(pattern):
                        yield used.name


def _bits(switches: int) -> Iterator[int]:
    while switches:
        yield switches & -switches
        switches &= switches - 1


def _movers(members: list[int], progress: Callable[[int], float], noise: float) -> list[int]:
    """Without the changes that move nothing, whether they are made first or last."""
    everyone = sum(members)
    for member in members:
        if abs(progress(member)) <= noise and abs(progress(everyone ^ member) - 1) <= noise:
            everyone ^= member
    return [member for member in members if member & everyone]
