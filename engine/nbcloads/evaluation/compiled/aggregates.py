"""Sums, extremes and lists over the items of a group, where which items count may differ from case to case."""

from functools import partial, reduce
from typing import TYPE_CHECKING

from nbcloads.evaluation.compiled.operations import TEXT
from nbcloads.evaluation.compiled.outcomes import MISSING, NOT_APPLICABLE, Outcome, given
from nbcloads.evaluation.compiled.terms import Graph, Term
from nbcloads.formula.tree import Tree, Value
from nbcloads.packs.model import Group
from nbcloads.support.numbers import show_value

if TYPE_CHECKING:
    from nbcloads.evaluation.compiled.formulas import Frame, Items

_Member = tuple[str, Term, Term]  # an item, whether it counts, and its value


def aggregate(
    frame: "Frame", function: str, body: Tree, over: Tree, where: Tree | None, fallback: Tree | None
) -> Outcome:
    run, graph = frame.run, frame.graph
    pattern, indices, variable, _ = over
    group, yes, no = run.pack.groups[pattern], run.const(True), run.const(False)

    def counts(items: "Items") -> Outcome:
        frame.variables[variable] = graph.const(items[-1])
        wanted = frame.work(where) if where else given(yes)
        if not group.guard:
            return wanted()
        guard = frame.use(run.guard(group.guard, items, frame.context))
        skipped = no._replace(suspect=guard.suspect)
        return run.branch(graph.has(guard.stop, NOT_APPLICABLE), given(skipped), lambda: run.then(guard, wanted))

    def at(outer: "Items") -> Outcome:
        members: list[_Member] = []
        decided = graph.false  # `any` and `all` look no further than the first item that settles them

        def visit(item: str) -> Outcome:
            counted = run.branch(decided, given(no), partial(counts, (*outer, item)))

            def read() -> Outcome:
                outcome = frame.evaluate(body)
                if outcome.value is not graph.absent:
                    members.append((item, counted.value, outcome.value))
                return run.then(outcome, given(yes))

            return run.then(counted, lambda: run.branch(counted.value, read, given(yes)))

        so_far = yes
        for item in run.concrete.order(pattern, outer)[0]:
            so_far = run.then(so_far, partial(visit, item))
            if function in ("any", "all") and members and members[-1][0] == item:
                _, counted, value = members[-1]
                decided = graph.either(
                    decided, graph.both(counted, value if function == "any" else graph.negate(value))
                )

        def reduced() -> Outcome:
            if function in ("any", "all"):
                return run.sure(decided if function == "any" else graph.negate(decided))
            return run.sure(_reduce(graph, function, members))

        if not fallback and function not in ("max", "min", "which_max", "which_min"):
            return run.then(so_far, reduced)
        empty = frame.work(fallback) if fallback else partial(_no_items, frame, group, outer, body)
        some = graph.either(*(counted for _, counted, _ in members))
        return run.then(so_far, lambda: run.branch(some, reduced, empty))

    return frame.at_items(pattern, indices, at)


def _reduce(graph: Graph, function: str, members: list[_Member]) -> Term:
    if function in ("sum", "count"):
        zero, one = graph.const(0.0), graph.const(1.0)
        terms = (graph.select(counted, value if function == "sum" else one, zero) for _, counted, value in members)
        return reduce(partial(graph.op, "+"), terms, zero)
    if function == "join":
        joined = graph.const("")
        for _, counted, value in members:
            joined = graph.select(counted, graph.apply(TEXT, (_joined,), joined, value), joined)
        return joined
    extreme = function.removeprefix("which_")
    best, seen = graph.absent, graph.false
    for _, counted, value in members:
        better = value if best is graph.absent else graph.select(seen, graph.op(extreme, best, value), value)
        best, seen = graph.select(counted, better, best), graph.either(seen, counted)
    if extreme == function:
        return best
    limit, which = graph.op("below" if extreme == "max" else "above", best), graph.absent
    for item, counted, value in reversed(members):
        governs = graph.test("<=", limit, value) if extreme == "max" else graph.test("<=", value, limit)
        which = graph.select(graph.both(counted, governs), graph.const(item), which)
    return which


def _joined(text: str, value: Value) -> str:
    return ", ".join(filter(None, (text, show_value(value))))


def _no_items(frame: "Frame", group: Group, outer: "Items", cause: Tree) -> Outcome:
    inputs = frame.run.inputs
    while group.like:
        group, outer = inputs.model_of(group, outer)
    return frame.stop(MISSING if group.entries and not inputs.items_of(group, outer) else NOT_APPLICABLE, cause)
