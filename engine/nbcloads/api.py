"""The public Python functions. Each imports only what it needs, so that a single calculation starts quickly."""

from collections.abc import Iterable, Mapping
from typing import Any

from nbcloads.evaluation.result import Result
from nbcloads.packs.loader import Edition
from nbcloads.project.binding import bind
from nbcloads.project.document import Project, read_project

Quantities = str | Iterable[str] | None


def as_list(quantities: Quantities) -> list[str]:
    return [quantities] if isinstance(quantities, str) else list(quantities or ())


def calculate(
    project: Project,
    edition: Edition | None = None,
    quantities: Quantities = None,
    *,
    settings: Mapping[str, Any] | None = None,
) -> Result:
    """Work out quantities for a project, given as a path or a nested dictionary.

    `edition` beats the project's own. With no quantities, give everything that the project has data for.
    `settings` are flat names and values that beat the project's.
    """
    document = read_project(project)
    return Result(bind(document, document.pack(edition), settings), as_list(quantities))
