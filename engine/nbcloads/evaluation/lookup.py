"""Read one axis of a table. What is read is given as a formula, so that the printed line is the one computed."""

from typing import NamedTuple

from nbcloads.formula.functions import equal, just_above, just_below
from nbcloads.formula.tree import Tree, Value, literal
from nbcloads.support.errors import listed, quoted
from nbcloads.support.numbers import show_number


class Reading(NamedTuple):
    formula: Tree
    positions: tuple[int, ...]  # of the keys read
    held: bool = False  # whether the value was beyond the keys


class NoRowError(Exception):
    pass


def read_axis(table: Tree, entered: Value) -> Reading:
    _, _, between, outside, keys, cells, unlisted = table
    if not between:
        for position, key in enumerate(keys):
            if key == entered if isinstance(entered, str) else _matches(key, entered):
                return Reading(cells[position], (position,))
        shown = quoted(entered) if isinstance(entered, str) else str(entered)
        opening = f"{unlisted.rstrip('.')}: {shown}." if unlisted else f"The table has no row {shown}."
        raise NoRowError(f"{opening} It lists {listed(keys)}.")
    assert isinstance(entered, float)
    if entered < just_below(keys[0]) or entered > just_above(keys[-1]):
        if outside != "hold":
            span = f"{show_number(keys[0])} to {show_number(keys[-1])}"
            raise NoRowError(f"{show_number(entered, 6)} is outside the table, which runs from {span}.")
        end = 0 if entered < keys[0] else len(keys) - 1
        return Reading(cells[end], (end,), True)
    upper = next(position for position, key in enumerate(keys) if entered <= just_above(key))
    if between == "above" or entered >= just_below(keys[upper]):
        return Reading(cells[upper], (upper,))
    if between == "below":
        return Reading(cells[upper - 1], (upper - 1,))
    formula = interpolation(between, literal(entered), keys[upper - 1 : upper + 1], cells[upper - 1 : upper + 1])
    return Reading(formula, (upper - 1, upper))


def _matches(key: str, entered: Value) -> bool:
    return (key == "true") == entered if isinstance(entered, bool) else equal(entered, float(key))


def interpolation(between: str, x: Tree, keys: tuple[float, ...], cells: tuple[Tree, ...]) -> Tree:
    x1, x2 = map(literal, keys)
    y1, y2 = cells
    if between == "linear":
        along, span = ("bin", "-", x, x1), ("bin", "-", x2, x1)
    else:
        along, span = (("call", "log10", (("bin", "/", end, x1),)) for end in (x, x2))  # type: ignore[assignment]
    if between == "loglog":
        return ("bin", "*", y1, ("bin", "^", ("bin", "/", y2, y1), ("bin", "/", along, span)))
    return ("bin", "+", y1, ("bin", "/", ("bin", "*", ("bin", "-", y2, y1), along), span))
