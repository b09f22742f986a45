"""Columns by way of pyarrow. Import this only where pyarrow is known to be installed."""

from array import array
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from nbcloads.project.tables.typed import TypedCells
from nbcloads.support.numbers import LARGEST


class ArrowCells(TypedCells):
    """A column that becomes text only if it is read as text. `arrow` is the column as stored."""

    def __init__(self, arrow: Any) -> None:
        self.arrow = arrow

    def __len__(self) -> int:
        return len(self.arrow)

    def __getitem__(self, index: Any) -> Any:
        return self._text[index]

    def __iter__(self) -> Iterator[str]:
        return iter(self._text)

    @cached_property
    def _text(self) -> list[str]:
        column = self.arrow
        try:
            if pa.types.is_floating(column.type):
                column = pc.if_else(pc.is_nan(column), None, column)
            return list(pc.utf8_trim_whitespace(column.cast(pa.string())).fill_null("").to_pylist())
        except pa.ArrowException:
            return ["" if value is None else str(value) for value in self.arrow.to_pylist()]

    def floats(self) -> "array[float] | None":
        column = self.arrow
        if pa.types.is_float32(column.type):
            column = column.cast(pa.string())  # so that 0.4 stays 0.4, and not 0.4000000059604645
        elif not pa.types.is_float64(column.type) and not pa.types.is_integer(column.type):
            return None
        return _usable(column.cast(pa.float64(), safe=False))


def parse_floats(cells: Sequence[str]) -> "array[float] | None":
    """Four times as fast as float() on each cell, with the same results."""
    column = pa.array(cells, pa.string())
    if "" in cells:
        column = pc.if_else(pc.equal(column, ""), None, column)
    try:
        return _usable(column.cast(pa.float64()))
    except pa.ArrowInvalid:
        return None


def _usable(column: Any) -> "array[float] | None":
    column = column.fill_null(float("nan"))
    if pc.any(pc.greater(pc.abs(column), LARGEST)).as_py():
        return None
    return array("d", column.buffers()[1].slice(column.offset * 8, len(column) * 8).to_pybytes())
