"""Choose the steps that a report works in full: each rule once, and one item of each repeated group."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from nbcloads.evaluation.node import COMPUTED, OVERRIDE
from nbcloads.evaluation.result import Result
from nbcloads.evaluation.trace import Step, says_more
from nbcloads.packs.model import Pack
from nbcloads.support.names import fill, parent, placeholders, prefixes, repeated_prefixes

_MOST_CALLS = 3  # workings of one rule with other values, beyond those that were asked for by name

Items = tuple[str, ...]


class Home(NamedTuple):
    """Where a step is printed: a topic, or a group directly within one, with its item."""

    pattern: str
    items: Items

    @property
    def name(self) -> str:
        return fill(self.pattern, self.items)


def is_call(step: Step) -> bool:
    return bool(step.node.arguments or step.node.context)


def is_bookkeeping(step: Step) -> bool:
    """A working value that only passes another on, sorts cases, words a label, or is a table's zero."""
    if step.rule.kind == "check":
        return step.rule.level == "note"
    if not step.rule.internal or not step.formula:
        return False
    if step.rule.table:
        return not step.value or step.basis == "mechanics"
    passes_on = step.formula[0] == "ref" and not (step.formula[3] or step.formula[4])
    wording = isinstance(step.value, str) and is_call(step)
    return wording or (step.basis == "mechanics" and (passes_on or not isinstance(step.value, float)))


def home_of(step: Step, pack: Pack) -> Home:
    outer = prefixes(parent(step.rule.name))
    pattern = next((prefix for prefix in outer[1:] if prefix in pack.groups), outer[0] if outer else "")
    inner = pack.names.repeated.get(pattern, "")
    pattern = inner if inner in outer else pattern
    return Home(pattern, step.node.items[: len(placeholders(pattern))])


def _leaders(steps: Sequence[Step]) -> dict[str, Items]:
    """For each repeated group, the item that governs or else has most to show, within its outer group's leader."""
    governing: dict[str, str] = {}
    for step in steps:
        if step.formula and step.formula[0] == "over" and step.formula[1] == "max" and not is_call(step):
            for among, chosen in step.governs:
                if isinstance(chosen, str):
                    governing.setdefault(among[3][0], chosen)
    scores: dict[str, Counter[Items]] = {}
    for step in steps:
        for depth, group in enumerate(repeated_prefixes(step.rule.name)):
            scores.setdefault(group, Counter())[step.node.items[: depth + 1]] += bool(step.value) and not is_call(step)
    leaders: dict[str, Items] = {}
    for group in sorted(scores, key=len):
        outer = repeated_prefixes(group)[:-1]
        within = [items for items in scores[group] if not outer or items[:-1] == leaders[outer[-1]]]
        preferred = [items for items in within if items[-1] == governing.get(group)]
        leaders[group] = max(preferred or within or scores[group], key=scores[group].__getitem__)
    return leaders


def select(result: Result) -> dict[Home, list[Step]]:
    """The steps to work, in the order of the trace, except that the leading item comes before any other."""
    steps = [step for step in result.trace if step.origin in (COMPUTED, OVERRIDE) and step.rule.kind != "input"]
    named = {step for table in result.tables if not table.name for step in table.steps()}
    steps = [step for step in steps if step in named or not is_bookkeeping(step)]
    leaders, eligible = _leaders(steps), set(steps)
    homes: dict[Step, Home] = {}
    calls: Counter[str] = Counter()
    printed: set[object] = set()
    branches: set[object] = set()

    def leads(step: Step) -> bool:
        groups = repeated_prefixes(step.rule.name)
        return not groups or step.node.items == leaders[groups[-1]]

    def take(step: Step, home: Home) -> None:
        homes[step] = home
        printed.add((step.rule.name, step.node.case, step.numbers, step.value))
        branches.add((step.rule.name, step.node.case))

    def take_calls_under(step: Step) -> None:
        pending = [step]
        while pending:
            user = pending.pop()
            # A step that is nothing but a call would show no working without it.
            hangs_on_it = user.basis != "mechanics" and user.formula is not None and user.formula[0] == "ref"
            for used in user.uses:
                fresh = used in eligible and used not in homes and is_call(used) and leads(used)
                allowed = calls[used.rule.name] < (1 if used.basis == "mechanics" else _MOST_CALLS)
                if fresh and (allowed or (hangs_on_it and says_more(used.numbers))):
                    pending.append(used)
                    if (used.rule.name, used.node.case, used.numbers, used.value) not in printed:
                        calls[used.rule.name] += 1
                        take(used, homes[step])

    for step in steps:
        if step in named or step.origin == OVERRIDE or (leads(step) and not is_call(step)):
            take(step, home_of(step, result.pack))
    for step in list(homes):
        take_calls_under(step)
    # Any branch that only other items, or only calls, have taken.
    for step in sorted(steps, key=lambda step: (not leads(step), is_call(step))):
        routine = step.rule.internal and (step.basis == "mechanics" or step.rule.table)
        if (step.rule.name, step.node.case) not in branches and not routine:
            home = home_of(step, result.pack)
            take(step, home._replace(items=leaders.get(home.pattern, home.items)))
    chosen: dict[Home, list[Step]] = {}
    for step in sorted(steps, key=lambda step: not leads(step)):
        if step in homes:
            chosen.setdefault(homes[step], []).append(step)
    return dict(sorted(chosen.items(), key=lambda pair: "." in pair[0].pattern))
