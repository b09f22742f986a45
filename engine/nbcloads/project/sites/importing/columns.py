"""What each column of a table of places holds, from a heading that may take several rows."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache

from nbcloads.project.sites import naming
from nbcloads.project.sites.reference import fields, reference
from nbcloads.project.tables import Table, is_unit, split_unit
from nbcloads.support.errors import Error, listed, nearest, quoted
from nbcloads.support.numbers import parse_number


@dataclass
class Columns:
    roles: dict[str, int] = field(default_factory=dict)  # place, province and the like
    values: dict[str, tuple[int, str]] = field(default_factory=dict)  # by field: the column and its unit
    curve: int | None = None  # the design column of a table of hazard curves
    notes: list[str] = field(default_factory=list)


def _key(heading: str) -> str:
    """Folded, but with Sa(1.0) and Sa(10) kept apart."""
    heading = re.sub(r"(?i)\(([0-9]+) *s?\)", r"(\1.0)", heading)
    return naming.squashed(re.sub(r"(?<=[0-9])[.,](?=[0-9])", "p", heading))


@cache
def _meanings() -> dict[str, str]:
    known = {_key(heading): role for role, headings in reference("layouts")["columns"].items() for heading in headings}
    for name, own in fields().items():
        known |= {_key(heading): name for heading in (name, f"site.{name}", *own["headings"])}
    return known


def _without_unit(heading: str) -> tuple[str, str]:
    """The unit may stand anywhere, as in "Snow Load, kPa, 1/50"."""
    for pattern in (r"(?:^|[,(\[\n]) *([^,()\[\]\n]+?) *(?:[)\]]|(?=[,\n]|$))", r"[ _]([^ _()\[\]]+)$"):
        for part in re.finditer(pattern, heading):
            if is_unit(part[1]):
                return f"{heading[: part.start()]} {heading[part.end() :]}", part[1]
    return heading, ""


def _meaning(levels: Sequence[str]) -> tuple[str, str]:
    """A role or field, and its unit. The lowest level alone will do, unless it is a bare "1/50"."""
    name, unit = _without_unit("\n".join(levels))
    lowest = name.strip().rpartition("\n")[2].strip()
    for candidate in (name, lowest if lowest[:1].isalpha() else ""):
        if _key(candidate) in _meanings():
            return _meanings()[_key(candidate)], unit
    return "", ""


def is_place_heading(cell: str) -> bool:
    return _meanings().get(_key(cell)) == "place"


def is_heading(cell: str) -> bool:
    return bool(_meaning([cell])[0])


def stack(rows: Sequence[Sequence[str]], width: int) -> list[list[str]]:
    """Each column's headings, from the top. One that spans several columns is written over the first alone."""
    stacks: list[list[str]] = [[] for _ in range(width)]
    padded = [[*row[:width], *[""] * (width - len(row))] for row in rows]
    for level, row in enumerate(padded):
        spanning = ""
        for column, cell in enumerate(row):
            if cell or any(above[column] for above in padded[:level]):
                spanning = cell
            if cell or (spanning and any(below[column] for below in padded[level + 1 :])):
                stacks[column].append(" ".join(spanning.split()))
    return stacks


def read_columns(table: Table, stacks: list[list[str]]) -> Columns:
    layouts = reference("layouts")
    columns, unread = Columns(), []
    cautions = {_key(heading): caution for heading, caution in layouts["cautions"].items()}
    taken: dict[str, str] = {}
    for index, levels in enumerate(stacks):
        heading = " ".join(levels)
        meaning, unit = _meaning(levels)
        if (caution := cautions.get(_key(heading))) and caution not in columns.notes:
            columns.notes.append(caution)
        if meaning in taken:
            message = f"Both {quoted(taken[meaning])} and {quoted(heading)} give the {meaning}. Remove or rename one."
            raise Error(message, table.where(table.header_line))
        if meaning in fields():
            columns.values[meaning] = (index, unit)
        elif meaning:
            columns.roles[meaning] = index
        elif _as_number(table.headings[index]) == float(layouts["curves"]["design_probability"]):
            columns.curve = index
        elif heading and not caution and not _key(heading).startswith(tuple(map(_key, layouts["unused"]))):
            unread.append((heading, table.headings[index]))
        taken |= {meaning: heading} if meaning else {}
    if "parameter" not in columns.roles:
        columns.curve = None
    names = [heading for heading, own in unread if columns.curve is None or _as_number(own) is None]
    if names:
        columns.notes.append(f"{table.path}: Columns not read: {_unread(names, taken)}.")
    _check_usable(table, columns)
    return columns


def _unread(headings: list[str], taken: dict[str, str]) -> str:
    wanted = {key: meaning for key, meaning in _meanings().items() if meaning not in taken}
    shown = []
    for heading in headings:
        near = nearest(_key(split_unit(_without_unit(heading)[0])[0]), wanted, cutoff=0.65)
        shown.append(quoted(heading) + (f" (did you mean {wanted[near[0]]}?)" if near else ""))
    return listed(shown)


def _as_number(text: str) -> float | None:
    try:
        return parse_number(text)
    except Error:
        return None


def _check_usable(table: Table, columns: Columns) -> None:
    if "place" not in columns.roles:
        message = "No column names the places. Give one the heading Location."
    elif not columns.values and columns.curve is None:
        message = f"No column holds site values. Use the headings {listed(reference('fields')['fields'], 'or')}."
    else:
        return
    raise Error(
        " ".join([message, *(note.removeprefix(f"{table.path}: ") for note in columns.notes)]),
        table.where(table.header_line),
    )
