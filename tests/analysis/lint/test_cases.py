import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kit import write_pack
from nbcloads.analysis.lint.cases import case_problems
from nbcloads.analysis.lint.scope import Scope
from nbcloads.packs.loader import load_pack

DECLARATIONS = """\
defaults: {cite: Test, basis: mechanics}
inputs:
  a.x: {min: 0, max: 90}
  a.y: {above: 0}
  a.n: {type: integer, min: 1}
  a.shape: {choices: [flat, gable, hip]}
  a.wet: {type: boolean}
groups:
  a.steep: {applies_when: x > 30, reason: it is not steep}
  a.sides.<side>: {items: [left, right]}
rules:
  a.half: {formula: x / 2}
  a.k: {cases: [{when: wet, formula: 1}, {otherwise: 0.5}]}
  a.limit: {formula: 30}
  a.is_low: {formula: x <= 20}
  a.size: {type: text, cases: [{when: y < 5, value: small}, {otherwise: '"large"'}]}
"""


def problems(folder, *conditions, name="a.r", more=""):
    cases = ["otherwise: 0" if when == "otherwise" else f"when: '{when}', formula: 1" for when in conditions]
    rule = f"  {name}:\n{more}    cases:\n" + "".join(f"      - {{{case}}}\n" for case in cases)
    return [str(problem) for problem in case_problems(Scope([load_pack(write_pack(folder, DECLARATIONS + rule))]))]


@pytest.mark.parametrize(
    "conditions",
    [
        ("x <= 30", "30 < x <= 70", "x > 70"),
        ("0 <= x < 45", "45 <= x <= 90"),
        ("n <= 2", "n >= 3"),
        ('shape == "flat"', 'shape in ("gable", "hip")'),
        ("wet and x < 5", "not wet", "wet and x >= 5"),
        ("x <= 70 / y^2", "x > 70 / y^2"),
        ("x <= y", "y < x <= 2 * y", "x > 2 * y"),
        ("half <= 15", "x > limit"),
        ("0 <= half <= 10", "half > 10"),
        ("is_low", "x > 20"),
        ('size == "small"', 'size == "large"'),
        ("given(y)", "not given(y)"),
        ("typed(x, 0) <= 7", "typed(x, 0) > 7"),
        ("x < 30", "x < 70", "otherwise"),
        ("half == unlimited", "otherwise"),
        ("x * y < 30", "y < 2", "otherwise"),
    ],
)
def test_sound_cases_pass(tmp_path, conditions):
    assert problems(tmp_path, *conditions) == []


@pytest.mark.parametrize(
    ("conditions", "words"),
    [
        (("x < 30", "x > 30"), "gap: none holds, for example when x = 30."),
        (("x <= 30", "x > 40"), "gap: none holds, for example when x = 35."),
        (("x <= 30",), "gap: none holds, for example when x = 60."),
        (("n <= 2", "n >= 4"), "n = 3."),
        (('shape == "flat"', 'shape == "gable"'), "shape = hip."),
        (("wet and x < 5", "not wet"), "wet = true, x = 48."),
        (("half <= 15", "x > 40"), "half = 17.5, x = 35."),
        (("x < 70 / y^2", "x > 70 / y^2"), "gap"),
        (("y <= 70 / k^2", "y > 80 / k^2"), "y = 75, k = 1."),
        (("x <= 30", "x >= 30"), "Cases 1 and 2 overlap: both hold, for example when x = 30."),
        (("x <= 50", "x > 30"), "overlap: both hold, for example when x = 40."),
        (('shape != "hip"', 'shape != "flat"'), "overlap: both hold, for example when shape = gable."),
        (("x < 70", "x < 30", "otherwise"), "Case 2 can never be taken: it overlaps case 1, which comes first"),
        (("x * y < 70", "x * y < 30", "otherwise"), "Case 2 can never be taken"),
        (("x <= y", "y > x", "otherwise"), "Case 2 can never be taken"),
        (("x > 100", "otherwise"), "Case 1 can never be taken: its condition holds for no value"),
        (("wet", "not wet", "otherwise"), "Case 3 can never be taken"),
    ],
)
def test_a_fault_comes_with_an_example_value(tmp_path, conditions, words):
    (found,) = problems(tmp_path, *conditions)
    assert words in found
    assert re.search(r"rules\.yaml:\d+: a\.r: ", found)


def test_only_values_for_which_the_group_applies_count(tmp_path):
    assert problems(tmp_path, "30 < x <= 60", "x > 60", name="a.steep.r") == []
    assert "never be taken" in problems(tmp_path, "x < 20", "otherwise", name="a.steep.r")[0]


def test_items_and_parameters_have_ranges_too(tmp_path):
    assert problems(tmp_path, 'side == "left"', 'side == "right"', name="a.sides.<side>.r") == []
    assert "side = right" in problems(tmp_path, 'side == "left"', name="a.sides.<side>.r")[0]
    assert problems(tmp_path, "0 <= t < 1", "t >= 1", more="    parameters: {t: {min: 0}}\n") == []
    assert "t = -1" in problems(tmp_path, "0 <= t < 1", "t >= 1", more="    parameters: {t: {}}\n")[0]


COMPARISON = st.tuples(st.sampled_from(["<", "<=", ">", ">=", "=="]), st.sampled_from([0, 10, 20, 90]))


@settings(max_examples=40)
@given(st.lists(st.lists(COMPARISON, min_size=1, max_size=2), min_size=1, max_size=3))
def test_it_agrees_with_trying_every_value(tmp_path_factory, cases):
    def holds(case, x):
        return all({"<": x < at, "<=": x <= at, ">": x > at, ">=": x >= at, "==": x == at}[sign] for sign, at in case)

    counts = [sum(holds(case, x) for case in cases) for x in range(91)]
    conditions = [" and ".join(f"x {sign} {at}" for sign, at in case) for case in cases]
    found = " ".join(problems(tmp_path_factory.mktemp("pack"), *conditions))
    assert ("leave a gap" in found) == (0 in counts)
    assert ("overlap:" in found) == (max(counts) > 1)
