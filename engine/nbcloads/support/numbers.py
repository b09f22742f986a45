"""Numbers as people type them, and as they like to read them."""

import math
import re

from nbcloads.support.errors import Error, quoted

LARGEST = 1e15
NO_LIMIT = "no limit"
PLAIN_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_GROUPED = r"[-+]?[1-9][0-9]{{0,2}}(?:{0}[0-9]{{3}})+(?:{1}[0-9]*)?"


def parse_number(text: str, decimal: str | None = None) -> float:
    """Read `2.4`, `2,4`, `1 200` or `1,200.5`. `decimal` is the decimal mark, where the file shows which it uses."""
    digits = text.strip().replace("−", "-").replace("–", "-")
    if not PLAIN_NUMBER.fullmatch(digits) or (decimal == "," and "." in digits):
        digits = _without_separators(digits, decimal)
    if not PLAIN_NUMBER.fullmatch(digits):
        raise Error(f"{quoted(text)} is not a number.")
    return finite(float(digits))


def _without_separators(digits: str, decimal: str | None) -> str:
    if re.fullmatch(_GROUPED.format("[ \xa0\u202f\u2009'’_]", "[.,]"), digits):
        return re.sub(r"[^-+0-9.,]", "", digits).replace(",", ".")
    for separator, mark in (",.", ".,"):
        if re.fullmatch(_GROUPED.format(re.escape(separator), re.escape(mark)), digits):
            whole = digits.replace(separator, "").replace(mark, ".")
            if mark in digits or digits.count(separator) > 1:
                return whole
            if decimal != separator:
                fraction = digits.replace(separator, decimal or ".").rstrip("0").rstrip(".,")
                raise Error(f"{quoted(digits)} is ambiguous. Write {whole}, or {fraction} if that is what is meant.")
    return digits.replace(",", ".")


def finite(value: float) -> float:
    if not abs(value) <= LARGEST:
        raise Error("NaN is not a number. Give a figure." if value != value else "The number is far too large.")
    return value


def show_number(value: float, digits: int = 4) -> str:
    """Round to significant digits for display, never dropping whole digits or using an exponent on everyday sizes."""
    if math.isinf(value):
        return NO_LIMIT
    size = abs(value)
    if size < 1e-12:
        return "0"
    if size < 1e-4 or size >= 1e12:
        return f"{value:.{digits}g}"
    text = f"{value:.{max(0, digits - 1 - math.floor(math.log10(size)))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def show_value(value: object, digits: int = 4) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return show_number(value, digits) if isinstance(value, float) else str(value)
