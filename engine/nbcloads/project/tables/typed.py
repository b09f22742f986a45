"""Columns that are not stored as text."""

from abc import abstractmethod
from array import array
from collections.abc import Sequence


class TypedCells(Sequence[str]):
    """Cells that the file may hold as numbers already."""

    @abstractmethod
    def floats(self) -> "array[float] | None":
        """Every cell, if all are blank (NaN) or numbers of a usable size."""
