"""Run the worked examples that sit beside the rules."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from nbcloads.evaluation.result import Result
from nbcloads.evaluation.run import Run
from nbcloads.evaluation.trace import Step
from nbcloads.packs.model import Pack
from nbcloads.packs.schema import schema_errors
from nbcloads.packs.source import PackSource, shipped_id, shipped_ids
from nbcloads.project.binding import bind
from nbcloads.project.document import Document
from nbcloads.support.errors import Error, quoted, raise_any
from nbcloads.support.numbers import NO_LIMIT, parse_number
from nbcloads.support.yamlfile import line_of, place, read_yaml

DEFAULT_TOLERANCE = "0.1%"


@dataclass(frozen=True)
class Example:
    body: Mapping[str, Any]
    file: str
    line: int
    editions: tuple[str, ...]  # the ids of the packs that it runs under

    @property
    def name(self) -> str:
        return str(self.body["name"])

    def quantities(self) -> list[str]:
        return list(
            dict.fromkeys(name for key in ("expect", "cite", "evidence", "ask") for name in self.body.get(key, ()))
        )


def read_examples(source: PackSource, only: str = "") -> list[Example]:
    """The examples in one pack's own folder. Those of a base run under every edition unless they say otherwise."""
    examples = []
    for path in source.example_paths():
        if only and only not in path.removeprefix(source.folder):
            continue
        document = read_yaml(path)
        raise_any(schema_errors(document, "examples", path))
        for written in document["examples"]:
            body = {**document.get("defaults", {}), **written}
            named = body.get("editions") or (shipped_ids("edition") if source.kind == "base" else [source.id])
            editions = tuple(shipped_id(name) or str(name) for name in named)
            examples.append(Example(body, path, line_of(written), editions))
    return examples


def examples_for(pack: Pack) -> list[Example]:
    return [example for source in pack.chain for example in read_examples(source) if pack.id in example.editions]


def run_example(example: Example, pack: Pack, runs: list[Run] | None = None) -> list[Error]:
    """What is wrong with an example under a pack. Each calculation is added to `runs`, to see what it reached."""
    runs = [] if runs is None else runs
    try:
        faults = list(_faults(example, pack, runs))
    except Error as problem:
        faults = [(example.line, str(problem))]
    return [Error(f"{example.name} [{pack.id}]: {fault}", place(example.file, line)) for line, fault in faults]


def _faults(example: Example, pack: Pack, runs: list[Run]) -> Iterator[tuple[int, str]]:
    body = example.body
    inputs = bind(Document(body["project"], example.file, None), pack)
    if not example.quantities() and not body.get("refuse"):
        yield example.line, "It expects nothing. Give expect, cite, evidence, ask or refuse."
    for name, words in body.get("refuse", {}).items():
        run = Run(inputs)
        runs.append(run)
        try:
            Result(inputs, [name], run)
            yield line_of(name), f"{name} is given, but should be refused."
        except Error as refusal:
            if " ".join(words.casefold().split()) not in " ".join(refusal.message.casefold().split()):
                yield line_of(name), f"The refusal of {name} does not hold {quoted(words)}: {refusal.message}"
    if not example.quantities():
        return
    runs.append(Run(inputs))
    result = Result(inputs, example.quantities(), runs[-1])
    for name, wanted in body.get("expect", {}).items():
        if not agrees(result[name], wanted, body.get("tolerance", DEFAULT_TOLERANCE)):
            yield line_of(name), f"{name} is {result[name].value!r}, but {wanted} is expected."
    for name, wanted in body.get("cite", {}).items():
        if not result[name].cite.startswith(wanted):
            yield line_of(name), f"{name} cites {result[name].cite}, but {wanted} is expected."
    for name, wanted in body.get("evidence", {}).items():
        if result[name].evidence != wanted:
            yield line_of(name), f"The evidence of {name} is {result[name].evidence}, but {wanted} is expected."
    yield from _notice_faults(result, body.get("notices", ()), body.get("no_notices", ()))


def _notice_faults(result: Result, wanted: Sequence[str], unwanted: Sequence[str]) -> Iterator[tuple[int, str]]:
    spoke = {notice.name for notice in result.all_notices}
    for name in wanted:
        if name not in spoke:
            yield line_of(name), f"{name} does not speak. Those that do: {', '.join(sorted(spoke)) or 'none'}."
    for name in unwanted:
        if name in spoke:
            yield line_of(name), f"{name} speaks, but should not."


def agrees(step: Step, wanted: str, tolerance: str) -> bool:
    if not isinstance(step.value, float):
        return wanted == (step.value if isinstance(step.value, str) else str(step.value).lower())
    if wanted in ("unlimited", NO_LIMIT):
        return step.value == float("inf")
    target = parse_number(wanted)
    allowed = parse_number(tolerance.rstrip("%")) * (abs(target) / 100 if tolerance.endswith("%") else 1)
    return abs(step.value - target) <= allowed + 1e-9
