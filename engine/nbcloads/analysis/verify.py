"""Recompute a record, and tell changed clause data from an altered record."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from nbcloads.analysis.differences import Difference, differences
from nbcloads.analysis.replay import Record, check_installed, check_record, recompute
from nbcloads.evaluation.record import checksum, digest_of
from nbcloads.evaluation.result import Result
from nbcloads.packs.source import read_folder
from nbcloads.support.errors import Error, listed
from nbcloads.support.files import shipped
from nbcloads.support.units import display_unit
from nbcloads.support.version import __version__

_IDENTITY = ("engine", "packs", "checksum")  # these explain differences, and are not among them


class Verification:
    def __init__(self) -> None:
        self.values = 0  # how many were recomputed
        self.differences: list[Difference] = []  # these fail it
        self.rewordings: list[Difference] = []  # what changed clause data words differently, moving no value
        self.failures: list[str] = []  # why something could not be recomputed
        self.changed: dict[str, None] = {}  # how the installed product differs from the one that wrote the record
        self.edited: dict[str, None] = {}  # signs that the record was edited
        self.notes: dict[str, None] = {}

    @property
    def ok(self) -> bool:
        return not (self.differences or self.failures)

    @property
    def cause(self) -> str:
        """Why it fails: `record`, `clauses` or `both`. Empty if it passes."""
        return "" if self.ok else "record" if not self.changed else "both" if self.edited else "clauses"

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "verified": self.ok,
            "cause": self.cause,
            "values": self.values,
            "differences": [own.to_dict() for own in self.differences],
            "rewordings": [own.to_dict() for own in self.rewordings],
            **{key: list(getattr(self, key)) for key in ("failures", "changed", "edited", "notes")},
        }

    def check_result(self, record: Record, edition: str = "") -> Result | None:
        changed = list(_product_changes(record))
        self.changed.update(dict.fromkeys(changed))
        edits = [] if record["checksum"] == checksum(record) else ["its checksum does not match its content"]
        try:
            result = recompute(record)
        except Error as problem:
            self.edited.update(dict.fromkeys(edits))
            self.failures.append(f"{edition and edition + ': '}{problem}")
            return None
        fresh = _with_displays(result.to_dict(), record)
        digests = {pack["id"]: pack["digest"] for pack in fresh["packs"]}
        edits += [
            f"the text of the pack {pack['id']} does not match its digest"
            for pack in record["packs"]
            if not pack["shipped"] and pack["digest"] != digests.get(pack["id"])
        ]
        if digests.keys() != {pack["id"] for pack in record["packs"]} and not changed:
            self.differences.append(Difference(("packs",), [own["id"] for own in record["packs"]], [*digests], edition))
        self.edited.update(dict.fromkeys(edits))
        self.values += len(fresh["trace"])
        self.sort(_without(record, *_IDENTITY), _without(fresh, *_IDENTITY), bool(changed) and not edits, edition)
        self.check_site_tables(record, edition)
        return result

    def sort(self, recorded: Record, fresh: Record, may_be_reworded: bool, edition: str = "") -> None:
        for found in differences(recorded, fresh):
            is_wording = may_be_reworded and not found.moves_a_value
            (self.rewordings if is_wording else self.differences).append(found._replace(edition=edition))

    def check_site_tables(self, record: Record, edition: str) -> None:
        """Rows that claim to be from a shipped table must be in it."""
        from nbcloads.project.sites import Gazetteer
        from nbcloads.project.sites.gazetteer import shipped_tables

        place = record["context"]["place"]
        installed = {table.id: table for table in shipped_tables()} if place else {}
        for own in place["tables"] if place else ():
            table = installed.get(own["id"])
            if table is None:
                self.notes[f"The values of the site table {own['id']} are taken as recorded: it is not shipped."] = None
                continue
            try:
                entries = Gazetteer(list(installed.values())).find(place["name"]).entries(table.edition)
            except Error:
                entries = []
            values = next((values for held, values in entries if held is table), {})
            found = list(differences(own["values"], values, ("site table", table.id)))
            if table.digest == own["digest"]:
                self.differences += [difference._replace(edition=edition) for difference in found]
            elif found:
                now = f"The installed site table {table.id} has other values for {place['name']}"
                self.notes[f"{now}; the recorded ones were used."] = None

    def check_comparison(self, record: Record) -> None:
        from nbcloads.analysis.comparison import Comparison

        order = record["order"] if sorted(record["order"]) == sorted(record["editions"]) else record["editions"]
        results = {key: self.check_result(record["editions"][key], key) for key in order}
        own = _without(record, "editions", "checksum")
        if record["checksum"] != digest_of(own):
            self.edited["the checksum of the comparison does not match its content"] = None
        found = {key: result for key, result in results.items() if result is not None}
        if len(found) == len(results):
            self.sort(own, Comparison(found).findings(), bool(self.changed) and not self.edited)


def verify_record(record: Any, where: str = "") -> Verification:
    """Raises only if it is no record, or is too damaged to read."""
    try:
        record = json.loads(json.dumps(record))  # a dictionary from Python is checked as its JSON would be
    except (TypeError, ValueError, RecursionError):
        record = None
    check_record(record, where)
    for own in record["editions"].values() if "editions" in record else [record]:
        check_installed(own, where)
    verification = Verification()
    if "editions" in record:
        verification.check_comparison(record)
    else:
        verification.check_result(record)
    return verification


def _without(record: Record, *keys: str) -> dict[str, Any]:
    return {key: value for key, value in record.items() if key not in keys}


def _product_changes(record: Record) -> Iterator[str]:
    ids = [
        pack["id"]
        for pack in record["packs"]
        if pack["shipped"] and read_folder(f"{shipped('clauses')}/{pack['id']}").digest != pack["digest"]
    ]
    if ids:
        yield f"the clause data of {listed(ids)} changed"
    if record["engine"] != __version__:
        yield f"the engine changed from version {record['engine']} to {__version__}"


def _with_displays(fresh: dict[str, Any], record: Record) -> dict[str, Any]:
    """A record written with imperial units also shows each result in them."""
    for name, result in fresh["results"].items():
        recorded = record["results"].get(name)
        if isinstance(recorded, Mapping) and "display" in recorded:
            (factor, unit), value = display_unit(result["unit"], "imperial"), result["value"]
            result["display"] = {"value": value * factor if isinstance(value, float) else value, "unit": unit}
    return fresh
