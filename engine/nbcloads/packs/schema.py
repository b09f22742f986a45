"""Validate YAML against the JSON Schemas, and word the faults for people who have never seen one."""

import json
import os
from collections.abc import Iterator
from functools import cache
from typing import Any

from nbcloads.support.errors import Error, did_you_mean, listed, quoted
from nbcloads.support.files import shipped
from nbcloads.support.numbers import PLAIN_NUMBER
from nbcloads.support.yamlfile import Map, line_of, place

_TYPE_NAMES = {
    "object": "a set of name: value entries",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "boolean": "true or false",
    "null": "empty",
}


@cache
def _validator(schema: str) -> Any:
    import jsonschema

    # Scalars arrive as typed, so they count as numbers or booleans when they are spelled as such.
    base = jsonschema.Draft202012Validator
    types = base.TYPE_CHECKER.redefine_many(
        {
            "number": lambda _, value: isinstance(value, str) and bool(PLAIN_NUMBER.fullmatch(value)),
            "boolean": lambda _, value: value in ("true", "false"),
        }
    )
    with open(os.path.join(shipped("schemas"), f"{schema}.schema.json"), encoding="utf-8") as file:
        return jsonschema.validators.extend(base, type_checker=types)(json.load(file))  # type: ignore[no-untyped-call]


def schema_errors(document: Any, schema: str, file: str) -> list[Error]:
    faults = _validator(schema).iter_errors(document)
    worded = {found for fault in faults for found in _word(fault, document)}
    return [Error(message, place(file, line)) for line, message in sorted(worded)]


def _word(fault: Any, document: Any) -> Iterator[tuple[int, str]]:
    node, line = document, line_of(document)
    for step in fault.absolute_path:
        line = node.line_of(step) if isinstance(node, Map) else line_of(node[step]) or line
        node = node[step]
    steps = [str(step) for step in fault.absolute_path if isinstance(step, str)]
    subject = ": ".join(steps[1:] or steps) or "The file"
    value, wanted = fault.instance, fault.validator_value
    if fault.validator == "additionalProperties":
        allowed = fault.schema.get("properties", {})
        for key in value:
            if key not in allowed:
                remedy = did_you_mean(key, allowed) or f" The keys here are {listed(allowed)}."
                if value[key] is None:
                    remedy = " Inside { }, put quotes round text that holds a comma."
                yield line_of(key), f"{subject} has an unknown key {quoted(key)}.{remedy}"
    elif fault.validator == "required":
        yield line, f"{subject} needs {listed(key for key in wanted if key not in value)}."
    elif fault.validator == "type":
        kinds = [wanted] if isinstance(wanted, str) else wanted
        hint = " Put quotes round text that starts with a bracket." if "string" in kinds and value else ""
        yield line, f"{subject} must be {listed((_TYPE_NAMES[kind] for kind in kinds), 'or')}.{hint}"
    elif fault.validator == "enum":
        yield line, f"{subject} is {quoted(value)}, but must be {listed(dict.fromkeys(map(str, wanted)), 'or')}."
    elif fault.validator == "pattern":
        yield line_of(value) or line, f"{quoted(value)} is not allowed here. {fault.schema.get('description', '')}"
    else:
        yield line, f"{subject}: {fault.message[:200]}."
