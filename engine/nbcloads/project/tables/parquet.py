"""Parquet, whose numbers need not pass through text."""

import io
from array import array
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from nbcloads.project.tables.cells import TypedCells
from nbcloads.project.tables.headings import IsHeading, find_header
from nbcloads.project.tables.table import BLOCK_ROWS, Block, Table, no_header
from nbcloads.support.errors import Error, missing_extra, quoted
from nbcloads.support.numbers import LARGEST

try:
    import pyarrow as pa
    import pyarrow.compute as pc
    import pyarrow.parquet as pq
except ImportError:
    raise missing_extra("Reading Parquet", "batch") from None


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
        column = column.cast(pa.float64(), safe=False).fill_null(float("nan"))
        if pc.any(pc.greater(pc.abs(column), LARGEST)).as_py():
            return None
        return array("d", column.buffers()[1].slice(column.offset * 8, len(column) * 8).to_pybytes())


class ParquetTable(Table):
    line_word = "row"

    def __init__(self, path: str, file: io.BufferedReader, is_heading: IsHeading) -> None:
        super().__init__(path)
        self._file = file
        self._read = 0
        with self._reading():
            self._parquet = pq.ParquetFile(file, pre_buffer=False, buffer_size=2**20)
            names = [self._parquet.schema_arrow.names]
        if not find_header(names, is_heading)[0]:
            raise no_header(path, names)
        self._take_header(names, 0, 0)

    def close(self) -> None:
        self._file.close()

    def progress(self) -> float:
        return float(self._read / (self._parquet.metadata.num_rows or 1))

    def where(self, line: int, column: int | None = None) -> str:
        if line:
            return super().where(line, column)
        return self.path if column is None else f"{self.path}, column {quoted(self.headings[column])}"

    def blocks(self, rows: int = BLOCK_ROWS) -> Iterator[Block]:
        """Every row, empty or not: in Parquet a row of nulls is a record, not spacing."""
        batches = self._parquet.iter_batches(rows, use_threads=False)
        while True:
            with self._reading():
                batch = next(batches, None)
                if batch is None:
                    return
                batch.validate(full=True)
            first, self._read = self._read + 1, self._read + batch.num_rows
            if batch.num_rows:
                yield Block(range(first, self._read + 1), [ArrowCells(column) for column in batch.columns])

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (pa.ArrowException, OSError, ValueError):
            raise Error("This Parquet file is damaged or incomplete. Export it again.", self.path) from None
