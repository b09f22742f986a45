"""Choosing the reader by what a file holds, since extensions are often wrong."""

import io
import os
from typing import cast

from nbcloads.project.tables.delimited import DelimitedTable
from nbcloads.project.tables.headings import IsHeading
from nbcloads.project.tables.table import Table
from nbcloads.support.errors import Error

_START_BYTES = 2**18
_NOT_READ = {
    b"\xd0\xcf\x11\xe0": "This is an old XLS workbook, or one with a password. Save it as XLSX or CSV, without one.",
    b"%PDF": "This is a PDF. Copy its table into a spreadsheet, check it, and save it as XLSX or CSV.",
    b"\x1f\x8b": "This file is compressed. Unpack it first.",
}


def open_table(path: str, is_heading: IsHeading, sheet: str | None = None) -> Table:
    """Open a table for a `with` block. The header is the row near the top where `is_heading` knows the most cells."""
    try:
        file = open(path, "rb", buffering=_START_BYTES)  # noqa: SIM115 (the table closes it)
    except FileNotFoundError:
        raise Error("There is no such file. Check the name and the folder.", path) from None
    except (OSError, ValueError) as fault:
        reason = "it is a folder" if os.path.isdir(path) else getattr(fault, "strerror", None) or fault
        raise Error(f"The file cannot be read: {reason}.", path) from None
    try:
        return _reader(path, cast(io.BufferedReader, file), is_heading, sheet)
    except BaseException:
        file.close()
        raise


def _reader(path: str, file: io.BufferedReader, is_heading: IsHeading, sheet: str | None) -> Table:
    start = file.peek(_START_BYTES)
    for mark, message in _NOT_READ.items():
        if start.startswith(mark):
            raise Error(message, path)
    if start.startswith(b"PK\x03\x04"):
        from nbcloads.project.tables.workbook import WorkbookTable

        return WorkbookTable(path, file, is_heading, sheet)
    if sheet is not None:
        raise Error("Only an XLSX workbook has sheets to choose from.", path)
    if start.startswith(b"PAR1") and b"\0" in start:
        from nbcloads.project.tables.parquet import ParquetTable

        return ParquetTable(path, file, is_heading)
    return DelimitedTable(path, file, start, is_heading)
