"""A step's formula as it was taken, with its choices turned into the conditions that held."""

from collections.abc import Iterator

from nbcloads.evaluation.interpreter import attempt, evaluate
from nbcloads.evaluation.trace import Step, opposite, says_more
from nbcloads.evaluation.working import Working
from nbcloads.formula.printing import is_range
from nbcloads.formula.tree import Tree, literal, walk

_MOST_FIGURES = 20


def as_taken(step: Step) -> tuple[Tree | None, list[tuple[Tree, Tree]]]:
    """The formula, if it says more than the value, and each condition in symbols and in numbers."""
    if not step.formula:
        return None, []
    working = Working(step.node)
    held = [condition for condition, _ in step.conditions]
    formula: Tree | None = _pruned(_cell_read(step), working, held)
    if formula and isinstance(step.value, bool) and says_more(formula) and formula[0] not in ("ref", "table"):
        held.append(formula if step.value else opposite(formula))
        formula = None
    elif formula and (not says_more(formula) or formula[0] in ("table", "template") or _is_wording(step, formula)):
        formula = None
    parts = dict.fromkeys(part for condition in held for part in _parts(condition, working))
    return formula, [(part, _numbers(part, working)) for part in parts]


def _cell_read(step: Step) -> Tree:
    """The cell of a table, where one was read without interpolation; else the formula."""
    cell = step.formula or ()
    for rows in step.rows:
        if cell[0] == "table" and rows.by == cell[1] and len(rows.keys) == 1:
            cell = cell[5][cell[4].index(rows.keys[0])]
    return cell


def _pruned(tree: Tree, working: Working, held: list[Tree]) -> Tree:
    """With the branch taken in place of each `if`. That an optional input was given goes without saying."""
    match tree:
        case ("if", condition, first, second):
            holds = attempt(condition, working.frame)
            if isinstance(holds, bool):
                if any(node[0] in ("ref", "var") for node in walk(condition)) and condition[0] != "given":
                    held.append(condition if holds else opposite(condition))
                return _pruned(first if holds else second, working, held)
        case ("bin", operator, left, right):
            return ("bin", operator, _pruned(left, working, held), _pruned(right, working, held))
        case ("neg", operand):
            return ("neg", _pruned(operand, working, held))
        case ("call", function, arguments):
            return ("call", function, tuple(_pruned(argument, working, held) for argument in arguments))
        case ("ref", pattern, indices, arguments, bindings, written) if bindings:
            bound = tuple((*binding[:2], _pruned(binding[2], working, held), binding[3]) for binding in bindings)
            return ("ref", pattern, indices, arguments, bound, written)
    return tree


def _parts(condition: Tree, working: Working) -> Iterator[Tree]:
    deciding = working.deciding(condition)
    if deciding[0] == "and" and not is_range(deciding):
        for side in deciding[1:]:
            yield from _parts(side, working)
    else:
        yield deciding


def _numbers(condition: Tree, working: Working) -> Tree:
    """A comparison of long lists shows only what they come to."""
    numbers = working.numbers(condition)
    if numbers[0] == "cmp" and len(list(walk(numbers))) > _MOST_FIGURES:
        return (*numbers[:2], *(literal(evaluate(side, working.frame)) for side in numbers[2:]))
    return numbers


def _is_wording(step: Step, formula: Tree) -> bool:
    """Whether it only builds a label, which says the same more clearly."""
    return isinstance(step.value, str) and any(
        node[0] == "call" or (node[0] == "ref" and node[3]) for node in walk(formula)
    )
