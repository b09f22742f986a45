"""How the time of one project grows with its storeys, roof steps and cladding members."""

from collections.abc import Callable
from functools import partial
from typing import Any

import nbcloads
from benchmarks.jobs import EARTHQUAKE
from benchmarks.timing import duration, figure, least_times, table


def _project(storeys: int, steps: int, members: int) -> dict[str, Any]:
    hazard = {name: value for name, value in EARTHQUAKE.case.items() if name.startswith(("Sa", "PGA", "site"))}
    return {
        "site": {"Ss": 2.0, "Sr": 0.4, "q": 0.45, **hazard},
        "building": {
            "length": 60,
            "width": 40,
            "storeys": [{"height": 18 / storeys, "weight": 3000 + at} for at in range(storeys)],
        },
        "snow": {"steps": {f"s{at}": {"h": 2 + at / steps, "length": 10, "width": 5} for at in range(steps)}},
        "wind": {"openings": 2, "cladding": {f"m{at}": {"surface": "roof", "area": 1 + at} for at in range(members)}},
        "seismic": {"sfrs": {"x": {"system": "steel_cbf_ld"}}},
    }


def growth(scale: float) -> str:
    few = max(2, int(20 * scale))
    kinds: dict[str, tuple[list[str], Callable[[int], dict[str, Any]]]] = {
        "Storeys": (["seismic"], lambda count: _project(count, 1, 1)),
        "Roof steps": (["snow"], lambda count: _project(1, count, 1)),
        "Cladding members": (["wind"], lambda count: _project(1, 1, count)),
        "All three": (["seismic", "snow", "wind"], lambda count: _project(count, count, count)),
    }
    rows = []
    for title, (asked, project) in kinds.items():
        calls = {str(count): partial(nbcloads.calculate, project(count), "2015", asked) for count in (few, 10 * few)}
        small, large = (len(call()) for call in calls.values())
        quick, slow = least_times(calls, max(1, int(5 * scale))).values()
        results = [f"{small:,} to {large:,}", f"{figure(large / small)} ×"]
        rows.append([title, *results, f"{duration(quick)} to {duration(slow)}", f"{figure(slow / quick)} ×"])
    return table([f"From {few} to {10 * few}", "Results", "Growth", "Time", "Growth"], rows)
