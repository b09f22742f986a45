"""Everything in a draft is text as typed, valid or not, and whatever has an order is a list."""

from pydantic import BaseModel, ConfigDict, Field


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Scope(Strict):
    values: dict[str, str] = Field(default={}, description="Inputs, by their dotted names from here")
    groups: dict[str, list["Row"]] = Field(default={}, description="The rows of repeated groups, by their dotted names")


class Row(Scope):
    name: str = ""
    label: str = ""
    count: str = ""


class Override(Strict):
    name: str = ""
    value: str = ""
    reason: str = ""
    edition: str = Field(default="", description="The block under `editions` that it is in, if any")


class Entry(Strict):
    """A value of one edition's block, or anything in a file that the form has no field for."""

    name: str = ""
    value: str = ""
    edition: str = ""
    yaml: bool = Field(default=False, description="Whether the value is YAML, as a list is, rather than plain text")


class Draft(Scope):
    title: str = ""
    job: str = ""
    description: str = ""
    edition: str = Field(default="", description="The project's own edition, which its typed site values belong to")
    overrides: list[Override] = []
    entries: list[Entry] = []


TEXT_HEADINGS = ("title", "job", "description", "edition")
