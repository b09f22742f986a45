"""Headings: their units, their spelling, and which row holds them."""

import re
from collections.abc import Callable, Sequence

from nbcloads.support.units import parse_unit

IsHeading = Callable[[str], bool]
ROWS_SEARCHED = 60
_LONGEST = 200
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\xad"))


def tidy(heading: str) -> str:
    """On one line, without stray spaces or invisible characters."""
    return " ".join(heading.translate(_INVISIBLE).split())


def split_unit(heading: str) -> tuple[str, str]:
    """`Ss (kPa)`, `Ss [kPa]` and `Ss, kPa` give `Ss` and `kPa`. A number is no unit: `Sa(0.2)` stays whole."""
    heading = tidy(heading)
    found = re.fullmatch(r"(.+?) ?(?:\(([^()]+)\)|\[([^\[\]]+)\]|, ?([^,()\[\] ]+))", heading[:_LONGEST])
    unit = (found[2] or found[3] or found[4]).strip() if found else ""
    if not found or not unit or unit[0] in "0123456789.,-+" or len(heading) > _LONGEST:
        return heading, ""
    return found[1].rstrip(" ,"), unit


def fold_heading(heading: str) -> str:
    """The name in a heading, without its unit, letter case or spaces."""
    return split_unit(heading)[0].casefold().replace(" ", "")


def is_unit(text: str) -> bool:
    if text == "%":
        return True
    if not 0 < len(text) < 12 or not (text[0].isalpha() or text == "°"):
        return False
    dimension = parse_unit(text)[1]
    return bool(dimension) and all(name in ("m", "kN", "s", "deg", "g") for name, _ in dimension)


def with_units(headings: Sequence[str], row: Sequence[str]) -> list[str] | None:
    """The headings with the units of the row under them, if that row holds nothing but units."""
    units = [tidy(cell).strip("()[]-–— ") for cell in row] + [""] * (len(headings) - len(row))
    if not any(units) or any(units[len(headings) :]) or not all(is_unit(unit) for unit in units if unit):
        return None
    if any(unit and not heading for heading, unit in zip(headings, units, strict=False)):
        return None
    return [
        f"{heading} ({unit})" if unit and unit != split_unit(heading)[1] else heading
        for heading, unit in zip(headings, units, strict=False)
    ]


def find_header(rows: Sequence[Sequence[str]], is_heading: IsHeading) -> tuple[int, int]:
    """How many headings the likeliest row has, and its index. A title may hold one too, so the most wins."""
    best, index = (0, 0), 0
    for position, row in enumerate(rows):
        cells = [cell for cell in map(tidy, row) if cell]
        count = sum(1 for cell in cells if len(cell) <= _LONGEST and is_heading(cell))
        if count and (count, min(len(cells), 2)) > best:
            best, index = (count, min(len(cells), 2)), position
    return best[0], index
