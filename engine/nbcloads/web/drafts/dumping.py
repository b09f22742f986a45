"""Write plain data as YAML that reads back the same here, and in other YAML readers too."""

import re
from collections.abc import Mapping
from typing import Any

import yaml

_TAG = "tag:yaml.org,2002:"
_BARE = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?|true|false")
_SHORT_LINE = 90


def _node(data: Any, depth: int, flow: bool) -> yaml.Node:
    if isinstance(data, Mapping):
        pairs = [(_node(key, depth, flow), _node(value, depth + 1, flow)) for key, value in data.items()]
        return yaml.MappingNode(_TAG + "map", pairs, flow_style=flow or (depth > 1 and _is_short(data)))
    if isinstance(data, list):
        entries = [_node(value, depth + 1, flow) for value in data]
        return yaml.SequenceNode(_TAG + "seq", entries, flow_style=flow or _is_short(data))
    if data is None:
        return yaml.ScalarNode(_TAG + "null", "null")
    text = str(data)
    if _BARE.fullmatch(text):
        return yaml.ScalarNode(_TAG + ("bool" if text.isalpha() else "float" if "." in text else "int"), text)
    return yaml.ScalarNode(_TAG + "str", text, style=None if text.isprintable() else '"')


def _is_short(data: Mapping[str, Any] | list[Any]) -> bool:
    values = data.values() if isinstance(data, Mapping) else data
    return all(isinstance(value, str) for value in values) and len(str(data)) < _SHORT_LINE


def dump(data: Any, one_line: bool = False) -> str:
    text: str = yaml.serialize(_node(data, 0, one_line), Dumper=yaml.SafeDumper, allow_unicode=True, width=2**20)
    text = text.replace("\xa0", "\\_")  # always within double quotes here; the reader takes a bare one for a space
    return text.removesuffix("...\n").strip() + ("" if one_line else "\n")
