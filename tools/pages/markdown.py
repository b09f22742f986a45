"""Markdown in which clause text stays text."""

import re
from collections.abc import Iterable, Sequence

from nbcloads.packs.model import Pack


def text(words: str) -> str:
    return re.sub(r"[\\`*<\[|$~]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])", r"\\\g<0>", " ".join(words.split()))


def code(words: str) -> str:
    """For a table cell, where even code must not hold a bare bar."""
    return "`" + " ".join(words.split()).replace("`", "'").replace("|", "\\|") + "`" if words else ""


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    """Without the columns that are empty throughout."""
    rows = list(rows)
    kept = [column for column in range(len(headings)) if any(row[column] for row in rows)]
    lines = ["| " + " | ".join(row[column] for column in kept) + " |" for row in (headings, *rows)]
    return [lines[0], "|" + "---|" * len(kept), *lines[1:], ""] if rows else []


def page(title: str, introduction: str, lines: Iterable[str]) -> str:
    notice = "<!-- Made from the clause files by tools/generate_docs.py. Do not edit. -->"
    return "\n".join([f"# {title}", "", notice, "", introduction, "", *lines]).rstrip() + "\n"


def title_of(pack: Pack, prefix: str) -> str:
    group = pack.groups.get(prefix)
    return text(group.title if group and group.title else prefix.replace("_", " ").capitalize())


def topics_in_order(pack: Pack, topics: Iterable[str]) -> list[str]:
    """What describes the building, then the loads."""
    loads = [load.name for load in pack.loads()]
    return sorted(set(topics), key=lambda name: (loads.index(name) if name in loads else -1, name))


def years(editions: Sequence[Pack], among: Sequence[Pack]) -> str:
    return "all" if len(editions) == len(among) else ", ".join(pack.title.split()[-1] for pack in editions)
