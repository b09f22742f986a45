import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kit import BOX, EDITIONS, EXAMPLES
from nbcloads import calculate
from nbcloads.evaluation.interpreter import evaluate
from nbcloads.formula.parser import parse
from nbcloads.formula.printing import to_text
from nbcloads.packs.namespace import Namespace
from nbcloads.packs.resolve import Resolver


def reread(result, tree):
    """Evaluate a printed line with nothing but its own text."""
    return evaluate(Resolver(Namespace(), "").resolve(parse(to_text(tree, 17))), result.run.frame(""))


def assert_lines_give_values(result):
    for step in result.trace:
        if step.numbers and not isinstance(step.value, str):
            assert reread(result, step.numbers) == pytest.approx(step.value, rel=1e-12), step.name
        assert all(reread(result, numbers) is True for _, numbers in step.conditions), step.name


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_trace_of_each_example_project(example, edition):
    settings = {"site.Ss": 2, "site.Sr": 0.4, "site.q": 0.45}
    result = calculate(example, edition, settings=settings)
    assert_lines_give_values(result)
    seen = set()
    for step in json.loads(json.dumps(result.to_dict(), allow_nan=False))["trace"]:
        assert step["name"] not in seen
        assert seen.issuperset(step["uses"])
        assert step["cite"] or step["origin"] != "computed"
        seen.add(step["name"])


@given(st.sampled_from(EDITIONS), st.floats(0.5, 8), st.floats(5, 400), st.floats(0, 80), st.floats(0.1, 9))
def test_the_printed_line_of_a_step_gives_its_value(edition, ground, length, slope, step):
    project = {
        "site": {"Ss": ground, "Sr": 0.3},
        "building": {"length": length, "width": 90, "height": 12},
        "roof": {"shape": "gable", "slope": slope, "exposure": "exposed"},
        "snow": {"steps": {"low": {"h": step, "length": 20, "width": 10, "sliding_length": 5}}},
    }
    assert_lines_give_values(calculate(project, edition, ["snow"]))


def test_a_step_says_how_it_came_about():
    steps = {step["name"]: step for step in calculate(BOX, "2015", ["snow.S", "snow.gamma"]).to_dict()["trace"]}
    assert (steps["site.Ss"]["origin"], steps["building.importance"]["origin"]) == ("typed", "default")
    assert steps["snow.lc"]["value"] == pytest.approx(2 * 40 - 40**2 / 60)
    assert "53.33" in steps["snow.Cb"]["condition_numbers"]
    assert "normal" in steps["snow.Is"]["table_rows"][0]
    assert steps["snow.S"]["governs"] == ["site.Sr governs"]
    assert "0.43 * 2 + 2.2" in steps["snow.gamma"]["numbers"]


def test_a_result_has_the_weakest_evidence_on_its_path_and_names_what_is_recalled():
    result = calculate(BOX | {"snow": {"steps": {"low": {"h": 3, "length": 9, "width": 9}}}}, "2010", ["snow"])
    assert (result["snow.S"].evidence, result["snow.steps.low.S_max"].evidence) == ("text", "recalled")
    (notice,) = [notice for notice in result.notices if notice.name == "recalled"]
    assert "snow.gamma" in notice.message
