"""A ledger as CSV."""

import csv
import io
import re

from nbcloads.evaluation.trace import json_value
from nbcloads.formula.tree import Value
from nbcloads.reports.document.model import Ledger
from nbcloads.support.printable import printable

# Where a spreadsheet would see a formula begin. In some regions it also splits cells at semicolons.
_FORMULA = re.compile(r"^(?=\s*[-+=@])|(?<=;)(?=\s*[=@]|[-+])")


def render_csv(ledger: Ledger) -> str:
    """It starts with a byte-order mark, by which Excel knows UTF-8."""
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(map(_field, row) for row in (ledger.headings, *ledger.rows))
    return "\ufeff" + out.getvalue()


def _field(value: Value | None) -> str:
    value = json_value(value)
    if isinstance(value, str):
        return _FORMULA.sub("'", printable(value))
    return "" if value is None else repr(value).lower()
