"""A formula tree without its spelling, so that trees can be compared."""

from typing import Any


def shape_of(tree: Any) -> Any:
    """`0.80` and `0.8` have one shape, as do `lc` and `snow.lc`. A refusal loses its citation."""
    match tree:
        case ("num", float() as value, str()):
            return ("num", value)
        case ("ref", pattern, tuple() as indices, arguments, bindings, _):
            bound = sorted((shape_of(binding[:3]) for binding in bindings), key=repr)
            return ("ref", pattern, shape_of(indices), shape_of(arguments), tuple(bound))
        case ("given", pattern, tuple() as indices, _):
            return ("given", pattern, shape_of(indices))
        case ("over", function, tuple() as body, group, where, fallback):
            return ("over", function, *shape_of((body, group[:3], where, fallback)))
        case ("neighbour", step, tuple() as body, fallback, group):
            return ("neighbour", step, *shape_of((body, fallback, group[:3])))
        case ("position", tuple() as group):
            return ("position", shape_of(group[:3]))
        case ("table", tuple() as by, between, outside, keys, cells, _):
            rows = sorted(zip(keys, map(shape_of, cells), strict=True), key=lambda row: row[0])
            return ("table", shape_of(by), between, outside, tuple(rows))
        case ("stop", kind, tuple() as template, _):
            return ("stop", kind, shape_of(template))
    return tuple(map(shape_of, tree)) if isinstance(tree, tuple) else tree
