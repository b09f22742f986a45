"""The text that `nbc verify` prints."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

from nbcloads.analysis.differences import NOTHING, Difference
from nbcloads.analysis.verify import Verification
from nbcloads.reports.text import wrapped
from nbcloads.support.errors import listed

_MOST_OTHERS = 25
_LONGEST = 160
_PARTS = {"results": "result", "trace": "step", "notices": "notice", "tables": "table", "site_values": "site value"}


def render_verification(found: Verification) -> str:
    changed, edited = listed(found.changed), listed(found.edited)
    if found.ok:
        lines = [f"Verified: all {found.values:,} values recompute as recorded."]
        notes = [f"Since the record was written, {changed}. That moves no value."] if changed else []
        notes += [f"The record was edited after it was written ({edited}), but no value differs."] if edited else []
    else:
        verdicts = {
            "record": f"The record was altered{edited and f' ({edited})'}. The installed packs are the ones it names.",
            "clauses": f"Since the record was written, {changed}. The record itself is intact.",
            "both": f"Since the record was written, {changed}. The record was also altered: {edited}.",
        }
        lines, notes = ["NOT VERIFIED", *wrapped(verdicts[found.cause])], []
    for failure in found.failures:
        lines += ["", "It cannot be recomputed:", *(f"  {line}" for line in failure.splitlines())]
    values = [own for own in found.differences if own.moves_a_value]
    said = {(own.edition, *own.path[1:], repr(own[1:3])) for own in values if own.path[0] == "results"}
    values = [
        own for own in values if own.path[0] == "results" or (own.edition, *own.path[1:], repr(own[1:3])) not in said
    ]
    lines += _section("Values that differ", values, len(values))
    lines += _section("Other differences", [own for own in found.differences if not own.moves_a_value], _MOST_OTHERS)
    lines += [line for note in (*notes, *found.notes) for line in ("", *wrapped(f"Note: {note}", "", "    "))]
    if found.ok:
        lines += _section("Worded differently now", found.rewordings, _MOST_OTHERS)
    return "\n".join([*lines, ""])


def _section(title: str, differences: Sequence[Difference], most: int) -> Iterator[str]:
    if differences:
        yield from ("", f"{title}:")
    for difference in sorted(differences, key=lambda own: own.path[0] not in ("results", "notices"))[:most]:
        part, *rest = difference.path
        rest = rest[:-1] if difference.moves_a_value and rest[-1] == "value" else rest
        place = f"{difference.edition} {_PARTS.get(part, part)} {', '.join(rest)}".strip()
        yield f"  {place}: recorded {_shown(difference.recorded)}, recomputed {_shown(difference.recomputed)}"
    if len(differences) > most:
        yield f"  ... and {len(differences) - most:,} more, which --format json lists."


def _shown(value: Any) -> str:
    if value is NOTHING:
        return "nothing"
    if isinstance(value, dict):
        value = value.get("message", value.get("value", value))
    text = f"{value:.13g}" if isinstance(value, float) else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= _LONGEST else text[: _LONGEST - 3] + "..."
