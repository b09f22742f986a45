"""The schemas as an editor uses them: on YAML with ordinary numbers and booleans."""

import json

import pytest
import yaml
from jsonschema import Draft202012Validator

from kit import EXAMPLES, ROOT, nbc


def printed(*words):
    schema = json.loads(nbc("show", "--schema", *words).out)
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


def read(text):
    return json.loads(json.dumps(yaml.safe_load(text), default=str))  # every key as text


@pytest.fixture(scope="module")
def project():
    return printed("project")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_example_projects_fit(project, path):
    project.validate(read(path.read_text(encoding="utf-8")))


@pytest.mark.parametrize(
    ("text", "fits"),
    [
        ("site.Ss: 2", True),
        ("building: {length: 30 ft, storeys: [{height: 3, count: 4}]}", True),
        ("combinations: {effects: {a: {W: 30}, b: {W: [10, -45]}}}", True),
        ("wind: {openings: 2}", True),
        ("site: {Sss: 2}", False),
        ("roof: {shape: round}", False),
        ("building: {length: -1}", False),
        ("building: {storeys: [{hieght: 3}]}", False),
        ("snow: {steps: {canopy: {S_max: 3}}}", False),
        ("editions: {2015: {site: {terrain: hilly}}}", False),
    ],
)
def test_slips_are_marked(project, text, fits):
    assert project.is_valid(read(text)) == fits


def test_completion_has_titles_units_and_choices(project):
    site = project.schema["$defs"]["site"]["properties"]
    assert site["Ss"]["title"].startswith("Ground snow load")
    assert "In kPa" in site["Ss"]["description"]
    assert dict(zip(site["site_class"]["enum"], site["site_class"]["enumDescriptions"], strict=True))["B"] == "B. Rock"


def test_an_overlay_adds_its_inputs(project):
    own = {"snow": {"future_addition": 0.5}}
    assert printed("project", "-e", EXAMPLES / "office-overlay").is_valid(own)
    assert not project.is_valid(own)


def test_an_editor_finds_no_fault_in_the_overlays():
    validators = {kind: printed(kind) for kind in ("pack", "clause", "examples")}
    for path in [*(EXAMPLES / "office-overlay").iterdir(), *(ROOT / "clauses" / "bc-transition").iterdir()]:
        kind = "pack" if path.name == "pack.yaml" else "examples" if ".examples" in path.name else "clause"
        validators[kind].validate(read(path.read_text(encoding="utf-8")))


def test_the_editor_settings_name_real_schemas():
    settings = json.loads((ROOT / ".vscode" / "settings.json").read_text())
    assert [path for path in settings["yaml.schemas"] if not (ROOT / path).is_file()] == []
