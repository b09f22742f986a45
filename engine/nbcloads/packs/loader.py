"""Get a compiled pack: from memory, from the disk cache, or by compiling it."""

import os
from collections.abc import Iterable

from nbcloads.packs.model import Pack
from nbcloads.packs.source import PackSource, clause_paths, locate, read_chain, shipped_ids
from nbcloads.support.cache import cached
from nbcloads.support.errors import Error

Edition = str | int | os.PathLike[str] | Pack

_shipped: dict[str, Pack] = {}
_users: dict[str, tuple[Pack, list[object]]] = {}


def load_pack(edition: Edition, relative_to: str | None = "", where: str = "") -> Pack:
    """A shipped pack is read once in a process; a user's pack is read again whenever one of its files changes."""
    if isinstance(edition, Pack):
        return edition
    name = os.fspath(edition) if isinstance(edition, os.PathLike) else str(edition).strip()
    if name in _shipped:
        return _shipped[name]
    folder = locate(name, relative_to, where)
    if folder in _users and _users[folder][1] == _stamps(_users[folder][0].chain):
        return _users[folder][0]
    pack = _shipped.get(folder) or pack_from(read_chain(folder))
    if not pack.chain[-1].is_shipped:
        _users[folder] = (pack, _stamps(pack.chain))
    elif os.sep in name or "/" in name or name.startswith("."):
        _shipped[folder] = pack
    else:
        _shipped[folder] = _shipped[name] = pack
    return pack


def _stamps(chain: Iterable[PackSource]) -> list[object]:
    paths = [source.path_of(path) for source in chain if not source.is_shipped for path in clause_paths(source.folder)]
    stamps: list[object] = []
    for path in paths:
        with open(path, "rb") as file:
            stamps.append((path, file.read()))
    return stamps


def pack_from(source: PackSource) -> Pack:
    """Compile a pack whose parents are linked, unless the cache has it."""
    if source.kind == "base":
        raise Error(f"{source.id} is only a base for other packs. Name an edition.")

    def build() -> object:
        from nbcloads.packs.compiler import compile_pack

        return compile_pack(source)

    chain = source.chain()
    return Pack(cached("pack", " ".join(link.digest for link in chain), build), chain)


def shipped_editions() -> list[Pack]:
    return [load_pack(name) for name in shipped_ids("edition")]
