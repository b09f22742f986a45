"""`nbc check`: what is wrong with packs, beyond the errors that stop them from compiling."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from nbcloads.analysis.examples import read_examples, run_example
from nbcloads.evaluation.run import Run
from nbcloads.packs.model import Pack
from nbcloads.support.errors import Error
from nbcloads.support.names import is_under
from nbcloads.support.yamlfile import place


@dataclass
class Report:
    problems: list[Error] = field(default_factory=list)
    examples: int = 0
    rules: int = 0


def lint(packs: Sequence[Pack], only: str = "") -> Report:
    report = Report()
    reached: set[tuple[str, int, str]] = set()
    sources = {source.folder: source for pack in packs for source in pack.chain}
    examples = [example for source in sources.values() for example in read_examples(source)]
    examples = [example for example in examples if only in example.file.removeprefix(example.source.folder)]
    for pack in packs:
        report.problems += [
            Error(f"{name}: {message}", place(pack.path_of(file), line))
            for file, line, name, message in pack.findings()
            if is_under(name, only)
        ]
        for example in (example for example in examples if pack.id in example.editions):
            runs: list[Run] = []
            report.examples += 1
            report.problems += run_example(example, pack, runs)
            if not example.body.get("source"):
                report.problems.append(Error(f"{example.name}: It has no source.", place(example.file, example.line)))
            reached.update(branch for run in runs for branch in _reached(run))
    for pack in packs:
        for rule in pack.all_rules("rule", "check"):
            for number, case in enumerate(rule.cases if is_under(rule.name, only) else ()):
                if (rule.file, number, rule.name) not in reached:
                    what = f"case {number + 1}" if len(rule.cases) > 1 else f"this {rule.kind}"
                    where = place(pack.path_of(rule.file), case.line)
                    report.problems.append(Error(f"{rule.name}: No example reaches {what}.", where))
    dropped = [set(pack.dropped_entries()) for pack in packs]
    for file, line, name, message in sorted(set.intersection(*dropped)):
        if is_under(name, only):
            report.problems.append(Error(f"{name}: {message}", place(packs[0].path_of(file), line)))
    report.rules = len({(rule.file, rule.name) for pack in packs for rule in pack.all_rules("rule", "check")})
    report.problems = list({str(problem): problem for problem in report.problems}.values())
    return report


def _reached(run: Run) -> Iterator[tuple[str, int, str]]:
    for node in run.nodes.values():
        stopped_here = node.failure and node.failure.node is node
        spoke = node.value if node.rule.kind == "check" else node.value is not None
        taken = node.case and (spoke or stopped_here)
        if node.case and taken:
            yield node.rule.file, node.rule.cases.index(node.case), node.rule.name
