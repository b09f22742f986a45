"""One case, and many cases, within a running process. Every rival must first give the same answers."""

from collections.abc import Callable
from functools import partial
from importlib.util import find_spec
from typing import Any

import numpy as np

import nbcloads
from benchmarks import plain, vectorised
from benchmarks.jobs import JOBS, Job
from benchmarks.timing import least_times, ratios

Rivals = dict[str, Callable[[], Any]]
_FLOAT32 = 1e-4


def _require_same(job: Job, rivals: Rivals) -> None:
    expected = next(iter(rivals.values()))()
    for name, call in rivals.items():
        tolerance = _FLOAT32 if "OpenFisca" in name else 1e-8
        # In float32 a case that lies on a limit may take the other branch.
        allowed = np.size(expected) // 1000 if "OpenFisca" in name else 0
        if np.count_nonzero(~np.isclose(call(), expected, rtol=tolerance, atol=tolerance)) > allowed:
            raise SystemExit(
                f"{name} disagrees on the {job.name} job. If a rule has changed, bring the rivals in line."
            )


def _single(job: Job) -> Callable[[dict[str, Any]], Rivals]:
    ours, direct, name = nbcloads.compile("2015", [job.quantity]), getattr(plain, job.name), job.quantity
    peers = {}
    if find_spec("zen"):
        from benchmarks import with_zen

        peers["zen-engine"] = with_zen.model(job.name)
    if find_spec("openfisca_core"):
        from benchmarks import with_openfisca

        peers["OpenFisca-Core"] = with_openfisca.model(job)

    def rivals(case: dict[str, Any]) -> Rivals:
        flat = job.flat(case)
        return {
            "Plain Python": partial(direct, *case.values()),
            "nbcloads, compiled": lambda: ours(flat)[name],
            **{peer: partial(call, case) for peer, call in peers.items()},
            "nbcloads, compiled, with its trace": lambda: ours.trace(flat)[name],
            "nbcloads, compiled, every step of the trace read": lambda: ours.trace(flat).steps[-1].value,
            **{f"{peer}, with its trace": partial(call, case, True) for peer, call in peers.items()},
            "nbcloads.calculate: trace, checks and notices": lambda: nbcloads.calculate(flat, "2015", name)[name].value,
        }

    return rivals


def one_case(scale: float) -> str:
    columns = {}
    for job in JOBS:
        rivals, cases = _single(job), job.random_cases(max(2, int(100 * scale)))
        for values in zip(*(column.tolist() for column in cases.values()), strict=True):
            _require_same(job, rivals(dict(zip(cases, values, strict=True))))
        columns[job.name.capitalize()] = least_times(rivals(job.case), max(1, int(60 * scale)))
    return ratios("One warm case", columns)


def _many(job: Job, cases: dict[str, Any], turns: int) -> dict[str, float]:
    ours, flat = nbcloads.compile("2015", [job.quantity]), job.flat(cases)
    rivals: Rivals = {"NumPy": partial(vectorised.run, job.name, cases), "nbcloads": lambda: ours(flat)[job.quantity]}
    if find_spec("openfisca_core"):
        from benchmarks import with_openfisca

        rivals["OpenFisca-Core (float32)"] = partial(with_openfisca.model(job), cases)
    _require_same(job, rivals)
    return least_times(rivals, turns)


def many_cases(scale: float) -> str:
    count, turns = int(1_000_000 * scale), max(1, int(7 * scale))
    shared, varied = {}, {}
    for job in JOBS:
        cases = job.random_cases(count)
        shared[job.name.capitalize()] = _many(job, cases | {name: job.case[name] for name in job.choices()}, turns)
        varied[job.name.capitalize()] = _many(job, cases, turns)
    titles = f"{count:,} cases, numbers vary", f"{count:,} cases, words vary too"
    return "\n\n".join(map(ratios, titles, (shared, varied)))
