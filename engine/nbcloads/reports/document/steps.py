"""One step as symbol = formula = numbers = result, with the condition that held and the table rows read."""

import math
from collections.abc import Iterable, Iterator

from nbcloads.evaluation.node import COMPUTED, Failure
from nbcloads.evaluation.trace import Step, says_more
from nbcloads.evaluation.working import Governs, RowsRead
from nbcloads.formula import boxes
from nbcloads.formula.boxes import Box, fence, infix, joined, row, word
from nbcloads.formula.notation import Notation
from nbcloads.formula.tree import LITERALS, Tree, Value, literal, walk
from nbcloads.packs.model import Pack, Rule
from nbcloads.reports.display import amount, citation, provenance, standing, symbols_in, unit_label
from nbcloads.reports.document.model import Quiet, Span, Strong, Text, Worked
from nbcloads.support.numbers import show_value

DIGITS = 5
_LINE = 33  # ems
_EQUALS = infix("=")
_MANNERS = {"linear": "linearly", "log": "on a log scale", "loglog": "log-log"}
_RAISED = str.maketrans("234", "²³⁴")


def unit_text(unit: str, units: str = "si") -> str:
    label = unit_label(unit, units)
    return "°" if label == "deg" else label.translate(_RAISED)


def amount_text(value: Value, unit: str, units: str = "si", digits: int = 4) -> str:
    """A value with its unit, as it is set in print."""
    text = amount(value, unit, units, digits)
    if not isinstance(value, float) or math.isinf(value):
        return text
    label = unit_text(unit, units)
    return text.partition(" ")[0].replace("-", "−") + ("\u00a0" if label not in ("", "°") else "") + label


def symbol_box(rule: Rule) -> Box:
    return boxes.symbol(rule.symbol) if rule.symbol else word(rule.name.rpartition(".")[2])


def called(step: Step) -> Box:
    """A step's symbol, with its arguments."""
    arguments = [Notation().box(literal(argument)) for argument in step.node.arguments]
    return row(symbol_box(step.rule), *([fence(joined(arguments))] if arguments else []))


def notation_for(trees: Iterable[Tree], pack: Pack, owner: Rule | None = None) -> Notation:
    """Names are set as their symbols, except where two would share one."""
    trees = list(trees)
    symbols = symbols_in(trees, pack, owner)
    bound = {binding[3] for tree in trees for node in walk(tree) if node[0] == "ref" for binding in node[4]}
    reused = {node[5] for tree in trees for node in walk(tree) if node[0] == "ref" and node[4]}

    def name(pattern: str, written: str) -> Box:
        rule = pack.rules[pattern]
        distinct = written in symbols or (written in bound and written not in reused)
        return symbol_box(rule) if distinct else word(written)

    return Notation(name, DIGITS, "·")


def worked(step: Step, pack: Pack, units: str = "si", item: str = "") -> Worked:
    """`item` follows the title, where no heading tells which item the step belongs to."""
    symbolic = notation_for([*filter(None, [step.formula]), *(held for held, _ in step.conditions)], pack, step.rule)
    reasons = [*_since(step, symbolic), *(_rows_read(rows, symbolic) for rows in step.rows)] if step.formula else []
    remarks: list[Text] = [*_governing(step.governs if step.formula else [], symbolic)]
    remarks += [(step.note,)] if step.note else []
    computed = step.origin == COMPUTED
    return Worked(
        step.name,
        (step.title or step.node.name, *_bindings(step, pack), *([" ", Quiet(f"({item})")] if item else [])),
        reasons,
        _lines(step, symbolic, units),
        remarks,
        citation(step, pack) if computed else provenance(step, pack),
        standing(step) if computed else "",
    )


def _bindings(step: Step, pack: Pack) -> Iterator[Span]:
    known = [(pattern, value) for _, pattern, value in step.node.context if not isinstance(value, Failure)]
    for position, (pattern, value) in enumerate(known):
        yield ", " if position else ", with "
        yield row(symbol_box(pack.rules[pattern]), _EQUALS, Notation().box(literal(value)))


def _lines(step: Step, symbolic: Notation, units: str) -> list[Text]:
    sides = [called(step)]
    if step.formula and step.formula[0] not in (*LITERALS, "table", "template"):
        sides.append(symbolic.box(step.formula))
    elif step.formula and step.formula[0] == "table":
        sides += [symbolic.box(formula) for formula in _table_formula(step)]
    if step.formula and step.numbers and says_more(step.numbers) and not isinstance(step.value, str):
        sides.append(Notation(digits=DIGITS).box(step.numbers))
    sides = list(dict.fromkeys(sides))
    # The code's formulas are metric, so the working stays metric and other units follow it.
    result = amount_text(step.value, step.unit, "si", DIGITS)
    other = amount_text(step.value, step.unit, units)
    result += "" if other == amount_text(step.value, step.unit) else f" ({other})"
    lines = [sides[0]]
    for position, side in enumerate(sides[1:]):
        longer = row(lines[-1], _EQUALS, side)
        fits = boxes.width(longer) + (len(result) / 2 if side is sides[-1] else 0) <= _LINE
        lines[-1:] = [longer] if fits or not position else [lines[-1], row(_EQUALS, side)]
    return [*((line,) for line in lines[:-1]), (lines[-1], " =\u00a0", Strong(result))]


def _table_formula(step: Step) -> list[Tree]:
    """The cell that was read, where it is a formula and no interpolation was needed."""
    cell = step.formula
    for rows in step.rows:
        if cell and cell[0] == "table" and rows.by == cell[1] and len(rows.keys) == 1:
            cell = cell[5][cell[4].index(rows.keys[0])]
    return [cell] if cell and cell[0] != "table" and says_more(cell) else []


def _since(step: Step, symbolic: Notation) -> Iterator[Text]:
    spans: list[Span] = []
    for condition, numbers in step.conditions:
        spans += ["; " if spans else "since ", symbolic.box(condition)]
        if _has_figures(numbers):
            spans += [" ", fence(Notation(digits=DIGITS).box(numbers), "[]")]
    if spans:
        yield tuple(spans)


def _has_figures(tree: Tree) -> bool:
    if tree[0] == "cmp":
        return bool(tree[2][0] not in ("text", "bool"))
    return tree[0] in ("and", "or", "not") and any(map(_has_figures, tree[1:]))


def _rows_read(rows: RowsRead, symbolic: Notation) -> Text:
    entered = row(symbolic.box(rows.by), _EQUALS, symbolic.box(literal(rows.entered)))
    entries = [
        show_value(key, 6) + (f" → {cell}" if cell else "") for key, cell in zip(rows.keys, rows.cells, strict=True)
    ]
    if len(entries) == 2:
        return ("table at ", entered, f": {_MANNERS[rows.between]} between {entries[0]} and {entries[1]}")
    if rows.held:
        return ("table at ", entered, f": beyond its end, so {entries[0]}")
    return ("table at ", entered, *([f": entry {entries[0]}"] if rows.between else []))


def _governing(governing: list[Governs], symbolic: Notation) -> Iterator[Text]:
    spans: list[Span] = []
    for _, chosen in governing:
        spans += ["; " if spans else "", chosen if isinstance(chosen, str) else symbolic.box(chosen), " governs"]
    if spans:
        yield tuple(spans[1:])
