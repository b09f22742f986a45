"""Choose the renderer for a format, importing only that one."""

from typing import TYPE_CHECKING

from nbcloads.evaluation.result import Result
from nbcloads.support.errors import Error

if TYPE_CHECKING:
    from nbcloads.analysis.comparison import Comparison

FORMATS = ("text", "json", "md", "html", "pdf", "csv", "xlsx")


def render(result: Result, format: str = "text", units: str = "si", brief: bool = False) -> str | bytes:
    if format == "json":
        from nbcloads.reports.record import render_json

        return render_json(result, units)
    if format == "text":
        from nbcloads.reports.text import render_text

        return render_text(result, units)
    raise Error(f"Unknown format {format}.")


def render_comparison(
    comparison: "Comparison", format: str = "text", units: str = "si", brief: bool = False
) -> str | bytes:
    if format == "json":
        from nbcloads.reports.record import to_json

        return to_json(comparison.to_dict(), 4)
    if format == "text":
        from nbcloads.reports.comparison_text import render_comparison_text

        return render_comparison_text(comparison, units, brief)
    raise Error(f"Unknown format {format}.")
