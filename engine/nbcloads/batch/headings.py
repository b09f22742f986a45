"""Which columns of a table are inputs, and which only look like one."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from nbcloads.evaluation.compiled.shape import PIN, Given, resolve
from nbcloads.packs.model import Pack
from nbcloads.packs.source import shipped_id
from nbcloads.project.tables import Table, split_unit
from nbcloads.support.errors import Error, listed, nearest, quoted
from nbcloads.support.names import child, is_placeholder

_FOR_EDITION = re.compile(r"(?i)editions\.([^.]+)\.(.+)")


class InputColumn(NamedTuple):
    position: int
    given: Given
    unit: str  # that the heading states
    for_edition: bool  # as `editions.2005.site.Ss`, which beats `site.Ss` where it is filled


class Headings:
    """Reads headings against one pack. `names` show how the user spells items, since letter case is forgiven."""

    def __init__(self, pack: Pack, names: Iterable[str] = ()) -> None:
        self.pack = pack
        self._items: dict[tuple[str, str], str] = {}
        for name in names:
            self._respelled(name.partition("(")[0])

    def _respelled(self, name: str, learn: bool = True) -> str:
        names, pattern, full = self.pack.names, "", ""
        for segment in name.split("."):
            folded = re.sub("[ -]", "_", segment).casefold()
            alike = [own for own in names.branches.get(pattern, ()) if own.casefold() == folded]
            alike.sort(key=lambda own: (names.kinds.get(child(pattern, own)) != "input", own != segment))
            if names.has(pattern, segment) or (alike and not is_placeholder(segment)):
                segment = segment if names.has(pattern, segment) else alike[0]
                pattern = child(pattern, segment)
            elif pattern in names.repeated:
                pattern = names.repeated[pattern]
                declared = {own.casefold(): own for own in names.declared_items.get(pattern, ())}
                key = (full, segment.casefold())
                segment = declared.get(key[1]) or self._items.get(key, segment)
                if learn:
                    self._items[key] = segment
            else:
                return name
            full = child(full, segment)
        return full

    def _input(self, name: str, learn: bool = False) -> Given | None:
        pin = PIN if name.casefold().startswith(PIN) else ""
        try:
            found = resolve(self.pack, [pin + self._respelled(name[len(pin) :], learn)])
        except Error:
            return None
        return found[0] if found else None

    def is_heading(self, heading: str) -> bool:
        name = _parts(heading)[1]
        return bool(self._input(name) or ("." in name and " " not in name and self.near(heading)))

    def inputs(self, table: Table) -> list[InputColumn]:
        columns: dict[tuple[str, bool], InputColumn] = {}
        for position, heading in enumerate(table.headings):
            edition, name, unit = _parts(heading)
            given = self._input(name, learn=True) if name and (not edition or self._is_own(edition)) else None
            if given is None:
                continue
            column = columns.setdefault((given.name, bool(edition)), InputColumn(position, given, unit, bool(edition)))
            if column.position != position:
                message = f"{given.name} has two columns, {column.position + 1} and {position + 1}. Keep one."
                raise Error(message, table.where(table.header_line, position))
        return list(columns.values())

    def _is_own(self, edition: str) -> bool:
        return (shipped_id(edition.casefold()) or edition) in (self.pack.edition, self.pack.id)

    def doubt(self, heading: str) -> str:
        """Why a heading that is no input deserves a second look, or nothing."""
        edition, name, _ = _parts(heading)
        if edition and self._input(name):
            return "" if shipped_id(edition.casefold()) else f"No edition is called {edition}."
        if name.casefold() in ("edition", "editions"):
            return "The edition comes from --edition, for all rows."
        found = self.pack.names.match(self._respelled(name, learn=False)) if name else None
        if found and self.pack.names.kinds.get(found[0]) == "rule":
            return f"It is a computed value. To pin it, head the column {PIN}{name}."
        near = self.near(heading)
        return f"Did you mean {listed(near, 'or')}?" if near else ""

    def near(self, heading: str) -> list[str]:
        """The inputs that a heading nearly names."""
        name = _parts(heading)[1]
        if not name or name.casefold().endswith(".label"):
            return []
        words = re.split(r"[._ /:-]+", name)
        dotted = name if "." in name else ".".join(words)
        options = list(dict.fromkeys(self.pack.names.spelled_like(dotted, "input")))
        plain = [option for option in options if "<" not in option]
        spellings = {_letters(name), _letters("".join(words[:-1]))} - {""}  # the last word may be a unit
        found = [option for option in plain if _letters(option) in spellings]
        found = found or [option for option in options if _letters(name) in _endings(option, "." in name)]
        found = found or [own for own in nearest(dotted, options, 3, 0.8) if _is_slip(dotted, own)][:1]
        return sorted(found, key=lambda option: (option.count("."), len(option)))[:3]


def _parts(heading: str) -> tuple[str, str, str]:
    """The edition that a heading is for, if any; its name; and its unit."""
    name, unit = split_unit(heading)
    name = re.sub(r" ?\. ?", ".", name)
    own = _FOR_EDITION.fullmatch(name)
    return (own[1], own[2], unit) if own else ("", name, unit)


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


def _endings(name: str, dotted: bool) -> Sequence[str]:
    """What a user might write for short. A word such as `name` or `area` is too common to be taken for an item's."""
    segments = name.split(".")
    if "<" in name and not dotted:
        return ()
    return [_letters("".join(segments[start:])) for start in range(1, len(segments))]


def _is_slip(written: str, name: str) -> bool:
    """A long shared prefix alone, as of `building.id` and `building.width`, is no likeness."""
    own, other = written.casefold().rpartition(".")[2], name.casefold().rpartition(".")[2]
    return (
        "." not in written
        or own.startswith(other)
        or bool(nearest(own, [other], cutoff=0.6 if own[2:] else 0.5) and (len(own) > 2 or len(other) < 4))
    )


def heading_warnings(table: Table, readers: Sequence[Headings], used: Iterable[int]) -> list[str]:
    doubts = {
        heading: next(filter(None, (reader.doubt(heading) for reader in readers)), "")
        for position, heading in enumerate(table.headings)
        if position not in used
    }
    return [f"The column {quoted(heading)} is not read as an input. {why}" for heading, why in doubts.items() if why]
