"""The result of a calculation, and its record."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from nbcloads.evaluation.node import SITE
from nbcloads.evaluation.notices import check_notices, input_notices, provenance_notices
from nbcloads.evaluation.request import Request
from nbcloads.evaluation.run import Run
from nbcloads.evaluation.summaries import Table, list_of, tables_under, unshown
from nbcloads.evaluation.trace import Step, Trace
from nbcloads.packs.source import PackSource
from nbcloads.project.inputs import Inputs
from nbcloads.support.errors import Error, did_you_mean
from nbcloads.support.notices import LEVELS, Notice
from nbcloads.support.version import __version__

RECORD_FORMAT = 1


class NoSuchResultError(Error, KeyError):
    pass


class Result(Mapping[str, Step]):
    """Each quantity's step, by its full name or by the call as it was asked."""

    def __init__(self, inputs: Inputs, quantities: Sequence[str] = (), run: Run | None = None) -> None:
        self.inputs = inputs
        self.pack = inputs.pack
        self.quantities = list(quantities)
        self.run = run = run or Run(inputs)
        request = Request(run)
        request.answer(self.quantities)
        self.trace = trace = Trace()
        self._results = {name: trace.step(node) for name, node in request.results.items()}
        self.left_out = request.left_out
        self.prefixes = list(request.prefixes)
        self.tables: list[Table] = []
        if request.by_name:
            self.tables.append(list_of("", "", {name: self._results[name] for name in request.by_name}))
        for prefix, names in request.prefixes.items():
            tables = tables_under(run, trace, prefix) if prefix.is_prefix else []
            rest = unshown(run, names, self._results, tables)
            self.tables += [*tables, *([list_of(prefix.name, "Other results" if tables else "", rest)] if rest else [])]
        notices = check_notices(run, trace)
        notices += [*request.notices, *input_notices(run, trace, [prefix.name for prefix in request.prefixes])]
        notices += provenance_notices(trace)
        self.all_notices = notices  # with repeats of one message, from several items
        distinct: dict[tuple[str, str], Notice] = {}
        for notice in notices:
            distinct.setdefault((notice.message, notice.cite), notice)
        self.notices = sorted(distinct.values(), key=lambda notice: LEVELS.index(notice.level))

    @property
    def edition(self) -> str:
        return self.pack.id

    @property
    def violations(self) -> list[Notice]:
        return [notice for notice in self.notices if notice.level == "violation"]

    def __getitem__(self, name: str) -> Step:
        if name not in self._results:
            hint = did_you_mean(str(name), self._results)
            raise NoSuchResultError(f"{name} is not among the results; ask for it by name to see why.{hint}")
        return self._results[name]

    def __contains__(self, name: object) -> bool:
        return name in self._results

    def __iter__(self) -> Iterator[str]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    def __repr__(self) -> str:
        return f"<Result under {self.pack.title}: {len(self)} values, {len(self.notices)} notices>"

    def to_dict(self) -> dict[str, Any]:
        """The complete record. The same project, packs and engine always give the same one."""
        return {
            "format": RECORD_FORMAT,
            "edition": self.pack.id,
            "engine": __version__,
            "results": {name: step.result_dict() for name, step in self._results.items()},
            "notices": [notice.to_dict() for notice in self.notices],
            "left_out": self.left_out,
            "quantities": self.quantities,
            "project": self.inputs.to_dict(),
            "site_values": {step.name: step.node.detail._asdict() for step in self.trace if step.origin == SITE},
            "packs": [_pack_record(source) for source in self.pack.chain],
            "tables": [table.to_dict() for table in self.tables],
            "trace": [step.to_dict() for step in self.trace],
        }


def _pack_record(source: PackSource) -> dict[str, Any]:
    record: dict[str, Any] = {"id": source.id, "digest": source.digest, "shipped": source.is_shipped}
    if not source.is_shipped:
        record["parents"] = {str(name): parent.id for name, parent in source.parents.items()}
        record["files"] = {path: source.text(path).replace("\r\n", "\n") for path in source.files}
    return record
