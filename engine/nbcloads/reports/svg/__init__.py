"""Diagrams as SVG, for every format and for the web page."""

import math
from collections.abc import Iterable, Mapping

from nbcloads.evaluation.diagrams.geometry import Axis, Chart, Diagram, Point, Series
from nbcloads.reports.svg.canvas import Canvas, label_text
from nbcloads.reports.svg.chart import draw_charts
from nbcloads.reports.svg.plan import draw_plan
from nbcloads.support.errors import Error

__all__ = ["Axis", "label_text", "line_chart", "to_svg"]


def to_svg(diagram: Diagram, units: str = "si") -> str:
    """The drawing alone. Its title and note, from `label_text`, belong in a caption."""
    canvas = Canvas()
    if diagram.plan:
        draw_plan(canvas, diagram.plan, units)
    else:
        draw_charts(canvas, diagram.charts, units)
    return canvas.svg(label_text(diagram.title, units))


def line_chart(title: str, x: Axis, y: Axis, lines: Mapping[str, Iterable[Point]], units: str = "si") -> str:
    """Labelled lines through points in the axes' units. A point that is not finite leaves a gap."""
    series = []
    for colour, (label, points) in enumerate(lines.items()):
        runs: list[list[Point]] = [[]]
        for point in points:
            if all(map(math.isfinite, point)):
                runs[-1].append(point)
            else:
                runs.append([])
        weight = min(0.8 + 0.9 * (len(lines) - 1 - colour), 3.5)
        series += [Series(label, run, "line", colour, 0, weight) for run in runs if run]
    if not series:
        raise Error(f"{title} has no values to plot.")
    return to_svg(Diagram("", (title,), (), [Chart(x, y, series, from_zero=False)]), units)
