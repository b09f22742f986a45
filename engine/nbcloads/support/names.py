"""Dotted names and their patterns: `snow.steps.canopy.xd` is `snow.steps.<step>.xd` with the item `canopy`."""

from functools import cache, lru_cache


def is_placeholder(segment: str) -> bool:
    return segment.startswith("<")


@cache
def placeholders(pattern: str) -> tuple[str, ...]:
    return tuple(segment[1:-1] for segment in pattern.split(".") if is_placeholder(segment))


@cache
def _template(pattern: str) -> str:
    return ".".join("%s" if is_placeholder(segment) else segment for segment in pattern.split("."))


def fill(pattern: str, items: tuple[str, ...]) -> str:
    return _template(pattern) % items if items else pattern


def parent(name: str) -> str:
    return name.rpartition(".")[0]


def child(prefix: str, name: str) -> str:
    return f"{prefix}.{name}" if prefix else name


@lru_cache(maxsize=4096)
def prefixes(name: str) -> tuple[str, ...]:
    """`a.b.c` gives `a`, `a.b` and `a.b.c`."""
    segments = name.split(".") if name else []
    return tuple(".".join(segments[: count + 1]) for count in range(len(segments)))


def is_under(name: str, prefix: str) -> bool:
    return not prefix or name == prefix or name.startswith(prefix + ".")


def topic(name: str) -> str:
    return name.partition(".")[0]


@cache
def repeated_prefixes(pattern: str) -> tuple[str, ...]:
    """The repeated groups that a pattern lies in, outermost first."""
    return tuple(prefix for prefix in prefixes(pattern) if prefix.endswith(">"))
