"""XLSX, where what a cell shows and what it stores can differ."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import Any

from nbcloads.project.tables.headings import ROWS_SEARCHED, IsHeading, find_header
from nbcloads.project.tables.table import BLOCK_ROWS, Block, Table, no_header
from nbcloads.support.errors import Error, listed, missing_extra, quoted

_Row = tuple[int, list[str], dict[int, str]]  # its number, its cells, doubts by column
_NO_RESULT = "The formula has no saved result. Open the workbook in a spreadsheet program, recalculate it and save it."
_DATE = "The spreadsheet holds a date or time here. Format the cell as text and type the value again."


class WorkbookTable(Table):
    line_word = "row"

    def __init__(self, path: str, file: io.BufferedReader, is_heading: IsHeading, sheet: str | None) -> None:
        super().__init__(path)
        self._file = file
        self._results: Any = None
        self._read = 0
        self._told_of_margin = False
        with self._reading():
            with zipfile.ZipFile(file) as archive:
                # Programs that write formulas without computing them store 0, and ask for a calculation on opening.
                self._uncalculated = bool(re.search(b'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml")))
            self._book = self._load(results=False)
            self._choose_sheet(is_heading, sheet)

    def close(self) -> None:
        self._file.close()

    def progress(self) -> float:
        return min(1.0, self._read / self._length) if self._length else 0.0

    def where(self, line: int, column: int | None = None) -> str:
        from openpyxl.utils import get_column_letter

        sheet = f"{self.path}, sheet {quoted(self._title)}"
        if column is None:
            return f"{sheet}, row {line}"
        heading = f" ({quoted(self.headings[column])})" if self.headings[column] else ""
        return f"{sheet}, cell {get_column_letter(column + 1)}{line}{heading}"

    def blocks(self, rows: int = BLOCK_ROWS) -> Iterator[Block]:
        width = len(self.headings)
        while True:
            with self._reading():
                taken = list(islice(self._rows, rows))
            if not taken:
                return
            self._read = taken[-1][0]
            padded = (cells[:width] + [""] * (width - len(cells)) for _, cells, _ in taken)
            block = Block([line for line, _, _ in taken], list(zip(*padded, strict=True)))
            for row, (line, cells, doubts) in enumerate(taken):
                for column, message in doubts.items():
                    block.doubts.setdefault(column, {})[row] = message
                if any(cells[width:]) and not self._told_of_margin:
                    self._told_of_margin = True
                    self.notes.append(f"{self.where(line)}: cells to the right of the last heading are not read.")
            yield block

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # about styles and extensions, which hold no values
                yield
        except Error:
            raise
        except Exception:  # openpyxl lets through whatever its ZIP and XML readers raise
            raise Error(
                "This is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV.", self.path
            ) from None

    def _load(self, results: bool) -> Any:
        try:
            import openpyxl
        except ImportError:
            raise missing_extra("Reading XLSX", "xlsx") from None
        return openpyxl.load_workbook(self._file, read_only=True, data_only=results, keep_links=False)

    def _choose_sheet(self, is_heading: IsHeading, wanted: str | None) -> None:
        sheets = [sheet for sheet in self._book.worksheets if sheet.sheet_state == "visible"]
        if wanted is not None:
            sheets = [sheet for sheet in self._book.worksheets if sheet.title.casefold() == wanted.casefold()]
            if not sheets:
                names = listed(map(quoted, self._book.sheetnames))
                raise Error(f"There is no sheet {quoted(wanted)}. The workbook has {names}.", self.path)
        trials, seen = [], []
        for sheet in sheets:
            length = sheet.max_row or 0
            rows = self._rows_of(sheet)
            top = list(islice(rows, ROWS_SEARCHED))
            seen += [cells for _, cells, _ in top]
            known, index = find_header([cells for _, cells, _ in top], is_heading)
            if known:
                trials.append((known, sheet.title, length, top, index, rows))
        if not trials:
            raise no_header(self.path, seen)
        _, self._title, self._length, top, index, rows = max(trials, key=lambda trial: trial[0])
        if others := [quoted(trial[1]) for trial in trials if trial[1] != self._title]:
            self.notes.append(f"{self.path}: the sheet {quoted(self._title)} was read, and not {listed(others, 'or')}.")
        # A heading merged over several columns is stored in the first alone, so the rows below set the width.
        width = max(len(cells) for _, cells, _ in top[index:])
        top[index][1].extend([""] * (width - len(top[index][1])))
        first = self._take_header([cells for _, cells, _ in top], index, top[index][0])
        self._rows = chain(top[first:], rows)

    def _rows_of(self, sheet: Any) -> Iterator[_Row]:
        sheet.reset_dimensions()  # some programs store a wrong size, which would cut the table short
        results: Iterator[tuple[int, Any]] | None = None
        for line, row in enumerate(sheet.iter_rows(), 1):
            computed = row
            if any(cell.data_type == "f" for cell in row):
                results = results or self._results_of(sheet.title)
                computed = next(cells for number, cells in results if number == line)
            cells, doubts = [], {}
            for column, (cell, result) in enumerate(zip(row, computed, strict=True)):
                if cell.data_type == "f" and self._lacks_result(result):
                    text, doubt = cell.value if isinstance(cell.value, str) else "=", _NO_RESULT
                else:
                    text, doubt = _shown(result)
                cells.append(text)
                if doubt:
                    doubts[column] = doubt
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield line, cells, doubts

    def _results_of(self, title: str) -> Iterator[tuple[int, Any]]:
        """openpyxl gives formulas or their results, never both. Only a sheet with formulas is read twice."""
        self._results = self._results or self._load(results=True)
        self._results[title].reset_dimensions()
        return enumerate(self._results[title].iter_rows(), 1)

    def _lacks_result(self, cell: Any) -> bool:
        if cell.value is None:
            return bool(cell.data_type != "str")  # a formula may rightly give empty text
        return self._uncalculated and cell.value == 0


def _shown(cell: Any) -> tuple[str, str]:
    """A cell as its user typed it, and why it cannot be an input, if it cannot."""
    value = cell.value
    if value is None:
        return "", ""
    if isinstance(value, str):
        return value.strip(), f"The cell holds the error {value}. Mend its formula." if cell.data_type == "e" else ""
    if isinstance(value, bool):
        return str(value).lower(), ""
    if isinstance(value, int | float):
        if "%" in cell.number_format and "%" in re.sub(r'"[^"]*"|[\\_*].', "", cell.number_format):
            return f"{value * 100:.15g}%", ""
        return repr(value).removesuffix(".0"), ""
    if isinstance(value, datetime.time):
        value = datetime.timedelta(
            hours=value.hour, minutes=value.minute, seconds=value.second, microseconds=value.microsecond
        )
    if isinstance(value, datetime.timedelta):
        # A pitch typed as 4:12 is stored as twelve minutes past four.
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        clock = f"{minutes // 60}:{minutes % 60:02}"
        return (f"{clock}:{seconds:02}", _DATE) if seconds else (clock, "")
    return str(value).removesuffix(" 00:00:00"), _DATE
