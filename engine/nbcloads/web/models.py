"""The bodies of requests and replies."""

import json
from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field, field_validator

from nbcloads.web.drafts.model import Draft, Strict

Name = Annotated[str, Field(max_length=500)]
Edition = Annotated[str, Field(max_length=500, coerce_numbers_to_str=True)]
Units = Literal["si", "imperial"]
Format = Literal["text", "json", "md", "html", "pdf", "csv", "xlsx"]


class ProjectRequest(Strict):
    project: dict[str, Any] | str = Field(description="The project as an object, or the text of a project file")
    quantities: list[Name] = Field([], max_length=100, description="Names, prefixes or calls; by default, everything")

    @field_validator("project")
    @classmethod
    def _is_unicode(cls, project: dict[str, Any] | str) -> dict[str, Any] | str:
        json.dumps(project, ensure_ascii=False).encode()  # JSON can spell half a character, which no file can hold
        return project


class Output(Strict):
    format: Format = "json"
    units: Units = "si"
    brief: bool = Field(False, description="Leave the working out of a report")


class CalculateRequest(ProjectRequest, Output):
    edition: Edition = Field("", description="One of /api/editions; by default, the project's own")


class CompareRequest(ProjectRequest, Output):
    editions: list[Edition] = Field([], max_length=8, description="By default, every national edition")


class PageRequest(Strict):
    draft: Draft
    edition: Edition
    loads: list[Name] = Field(max_length=100)
    units: Units = "si"
    compare: bool = Field(False, description="Set every edition side by side")


class StepRequest(PageRequest):
    path: list[Name] = Field(min_length=1, max_length=500, description="A result, then each value followed from it")
    under: Edition = Field("", description="In a comparison, the edition of the column")


class CausesRequest(PageRequest):
    name: Name


class PageReportRequest(PageRequest, Output):
    pass


class Problem(BaseModel):
    message: str
    where: str = Field("", description="A line of the project's text, or a part of the request")
    names: list[str] = Field([], description="The inputs at fault")


class Problems(BaseModel):
    problems: list[Problem]


class Titled(BaseModel):
    name: str
    title: str


class Offered(Titled):
    default: bool = Field(description="Whether a new project starts with it")
