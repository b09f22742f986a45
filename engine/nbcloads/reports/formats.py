"""Choose the renderer for a format, importing only that one."""

from nbcloads.evaluation.result import Result
from nbcloads.support.errors import Error

FORMATS = ("text", "json", "md", "html", "pdf", "csv", "xlsx")


def render(result: Result, format: str = "text", units: str = "si", brief: bool = False) -> str | bytes:
    if format == "json":
        from nbcloads.reports.record import render_json

        return render_json(result, units)
    if format == "text":
        from nbcloads.reports.text import render_text

        return render_text(result, units)
    raise Error(f"Unknown format {format}.")
