"""JSON output."""

import json
from collections.abc import Mapping
from typing import Any

from nbcloads.evaluation.result import Result
from nbcloads.evaluation.trace import json_value
from nbcloads.reports.display import converted, unit_label

_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


def to_json(data: Mapping[str, Any], levels: int = 2) -> str:
    """One line for each entry down to `levels`: easy to read and to diff, and far quicker than full indenting."""
    return _lines(data, levels, "\n") + "\n"


def _lines(data: Any, levels: int, newline: str) -> str:
    if not levels or not data or not isinstance(data, (dict, list)):
        return _encode(data)
    inner = newline + " "
    if isinstance(data, list):
        return f"[{inner}{f',{inner}'.join([_lines(one, levels - 1, inner) for one in data])}{newline}]"
    entries = [f"{_encode(key)}: {_lines(value, levels - 1, inner)}" for key, value in data.items()]
    return f"{{{inner}{f',{inner}'.join(entries)}{newline}}}"


def render_json(result: Result, units: str = "si") -> str:
    """The record is always metric. Other units add a `display` to each result."""
    record = result.to_dict()
    for name, step in result.items() if units != "si" else ():
        value = json_value(converted(step.value, step.unit, units))
        record["results"][name]["display"] = {"value": value, "unit": unit_label(step.unit, units)}
    return to_json(record)
