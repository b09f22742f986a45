"""Faults and reports as HTTP replies."""

from typing import Any

from starlette.responses import JSONResponse, Response

from nbcloads.support.errors import Error
from nbcloads.web.models import Problems

_MOST_PROBLEMS = 200
FILE_TYPES = {
    "text": ("txt", "text/plain"),
    "json": ("json", "application/json"),
    "md": ("md", "text/markdown"),
    "html": ("html", "text/html"),
    "pdf": ("pdf", "application/pdf"),
    "csv": ("csv", "text/csv"),
    "xlsx": ("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    "yaml": ("yaml", "application/yaml"),
}
REFUSALS: dict[int | str, dict[str, Any]] = {
    413: {"model": Problems, "description": "The request, or the work that it asks for, is over a limit"},
    422: {"model": Problems, "description": "The request or its project is at fault"},
}


def problems_of(error: Error) -> list[dict[str, Any]]:
    problems = error.problems[:_MOST_PROBLEMS]
    return [{"message": one.message, "where": one.where, "names": list(one.names)} for one in problems]


def refusal(status: int, problems: list[dict[str, Any]]) -> Response:
    return JSONResponse({"problems": [{"where": "", "names": []} | problem for problem in problems]}, status)


def download(content: str | bytes, format: str, stem: str) -> Response:
    """Always an attachment, so that no report is ever shown as a page of this origin."""
    ending, media_type = FILE_TYPES[format]
    headers = {"Content-Disposition": f'attachment; filename="{stem}.{ending}"'}
    return Response(content, media_type=media_type, headers=headers)
