"""The JSON API for programs."""

from typing import Annotated, Any

from fastapi import APIRouter, Query
from starlette.responses import JSONResponse, Response

from nbcloads.project.sites import open_gazetteer
from nbcloads.project.templates import example_projects, example_text
from nbcloads.reports.formats import render, render_comparison
from nbcloads.web.models import CalculateRequest, CompareRequest, Offered, Titled
from nbcloads.web.replies import FILE_TYPES, REFUSALS, download
from nbcloads.web.views.form import describe_form
from nbcloads.web.views.rulebook import describe_rule, search_rules
from nbcloads.web.workshop import Workshop, require_values

Search = Annotated[str, Query(max_length=200, description="Words to look for")]
_MOST_PLACES = 30
_REPORT: dict[int | str, dict[str, Any]] = {
    200: {
        "description": "What the nbc command writes for this format",
        "content": {media_type: {} for name, (_, media_type) in FILE_TYPES.items() if name != "yaml"},
    }
}


def api_routes(workshop: Workshop) -> APIRouter:
    router = APIRouter(prefix="/api", tags=["api"], responses=REFUSALS)
    library = workshop.library

    @router.post("/calculate", responses=_REPORT)
    def calculate(request: CalculateRequest) -> Response:
        """Work out a project, as `nbc calc` does. A violation is a notice in a successful reply."""
        with workshop.turn():
            document = workshop.document(request.project)
            result = workshop.result(document, document.pack(request.edition), request.quantities)
            return download(render(result, request.format, request.units, request.brief), request.format, "loads")

    @router.post("/compare", responses=_REPORT)
    def compare(request: CompareRequest) -> Response:
        """Set editions side by side with the causes of their differences, as `nbc compare` does."""
        with workshop.turn():
            packs = [library.pack(name) for name in request.editions or library.editions]
            comparison = workshop.comparison(workshop.document(request.project), packs, request.quantities)
            content = render_comparison(require_values(comparison), request.format, request.units, request.brief)
            return download(content, request.format, "comparison")

    @router.get("/editions")
    def editions() -> list[Offered]:
        """The editions and overlays on offer."""
        with workshop.turn():
            latest = library.editions[-1]
            return [Offered(name=n, title=library.pack(n).title, default=n == latest) for n in library.names]

    @router.get("/editions/{edition}/form")
    def form(edition: str) -> Response:
        """The inputs of an edition as a tree, each with the loads that can need it."""
        with workshop.turn():
            return JSONResponse(describe_form(library.pack(edition)))

    @router.get("/editions/{edition}/rules")
    def rules(edition: str, q: Search = "") -> Response:
        """The rules, inputs and checks of an edition, by topic."""
        with workshop.turn():
            return JSONResponse(search_rules(library.pack(edition), q))

    @router.get("/editions/{edition}/rules/{name}")
    def rule(edition: str, name: str) -> Response:
        """One rule with its cases, citations and neighbours."""
        with workshop.turn():
            return JSONResponse(describe_rule(library.pack(edition), name))

    @router.get("/places")
    def places(q: Search = "") -> list[str]:
        """The first places in the site tables whose names match."""
        return [place.name for place in open_gazetteer().search(q)[:_MOST_PLACES]]

    @router.get("/examples")
    def examples() -> list[Titled]:
        """The example projects."""
        return [Titled(name=name, title=title) for name, title in example_projects().items()]

    @router.get("/examples/{name}")
    def example(name: str) -> Response:
        """An example's project file."""
        return download(example_text(name), "yaml", name)

    return router
