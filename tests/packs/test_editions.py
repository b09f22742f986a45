import pytest

from kit import BOX, write_pack
from nbcloads import Error, calculate
from nbcloads.packs.loader import load_pack

FIRST = """
defaults: {evidence: recalled, source: book}
sources: {book: {title: A book}}
inputs:
  a.n: {}
  a.kind: {choices: [x, y, z], default: x}
rules:
  a.half: {title: Half, formula: n / 2, cite: "1.1"}
  a.old: {formula: 1, cite: "1.2"}
  a.sign:
    cite: "1.3"
    cases: [{when: n < 0, formula: -1, cite: 1.3.(a)}, {otherwise: 1, cite: 1.3.(b)}]
tables:
  a.kinds: {cite: Table 1, rows: kind, gives: {p: , q: }, values: {x: [1, 2], y: [3, 4]}}
"""
SECOND = """
defaults: {evidence: text, source: book}
keep:
  a.half: "2.10"
  a.sign: {cite: "2.3", cases: [2.3.(a), {cite: 2.3.(b), evidence: secondary}]}
  a.kinds: {cite: same, change: {z: [5, 6]}, remove: [y]}
withdraw:
  a.old: It was dropped.
"""


@pytest.fixture
def second(tmp_path):
    write_pack(tmp_path, FIRST, "first", "kind: edition")
    return lambda clauses=SECOND: write_pack(tmp_path, clauses, "second", "kind: edition\nextends: first")


def test_a_kept_rule_has_the_old_formula_and_the_new_provenance(second):
    result = calculate({"a": {"n": 3, "kind": "z"}}, second())
    assert {name: (step.value, step.cite, step.evidence) for name, step in result.items()} == {
        "a.half": (1.5, "2.10", "text"),
        "a.sign": (1, "2.3.(b)", "secondary"),
        "a.p": (5, "Table 1", "text"),
        "a.q": (6, "Table 1", "text"),
    }
    assert load_pack(second()).findings() == []


def test_a_removed_row_is_refused_with_the_rows_that_remain(second):
    with pytest.raises(Error, match="It lists x and z"):
        calculate({"a": {"kind": "y"}}, second(), ["a.p"])


def test_silent_inheritance_is_a_finding(second):
    pack = load_pack(second("defaults: {evidence: text, source: book}\nkeep: {a.half: same, a.sign: '2.3'}"))
    found = {name: message for _, _, name, message in pack.findings()}
    assert found.keys() == {"a.old", "a.kinds", "a.sign"}
    assert "restate `cases`" in found["a.sign"]


def test_old_case_citations_never_leak_into_a_later_edition(second):
    assert calculate({"a": {"n": 1}}, second("keep: {a.sign: '2.3'}"), ["a.sign"])["a.sign"].cite == "2.3"


STEP = BOX | {"snow": {"steps": {"low": {"h": 1.5, "length": 10, "width": 8}}}}
BEYOND_THE_DRIFT = "snow.steps.low.S_at(7.9)"


def test_a_replaced_rule_applies_wherever_it_is_used(tmp_path):
    clauses = "rules:\n  snow.Cb: {formula: 1.0, cite: Office standard 3.1, evidence: text}"
    result = calculate(STEP, write_pack(tmp_path, clauses, "office", "extends: nbc2020"), ["snow", BEYOND_THE_DRIFT])
    assert result["snow.S"].value == result[BEYOND_THE_DRIFT].value == pytest.approx(2.0 * 1.0 + 0.4)
    assert (result["snow.Cb"].cite, result["snow.Cb"].basis) == ("Office standard 3.1", "practice")


def test_an_override_pins_only_the_named_value():
    project = STEP | {"overrides": {"snow.Cb": {"value": 1.0, "reason": "Client"}}}
    result = calculate(project, "2020", ["snow.S", BEYOND_THE_DRIFT])
    assert [step.value for step in result.values()] == pytest.approx([2.4, 2.0])
    assert result.trace.by_name["snow.Cb"].origin == "override"
    assert any("still computed" in notice.message for notice in result.notices)


def test_an_overlay_may_spell_placeholders_its_own_way_and_add_topics(tmp_path):
    clauses = """
    inputs: {purlin.spacing: {title: Spacing, unit: m}}
    rules:
      snow.steps.<x>.xd: {formula: 4}
      purlin.w: {formula: snow.S * spacing, unit: kN/m}
    """
    result = calculate(STEP | {"purlin": {"spacing": 1.5}}, write_pack(tmp_path, clauses, "office", "extends: 2020"))
    assert (result["snow.steps.low.xd"].value, result["purlin.w"].value) == pytest.approx((4, 3))
    assert result["purlin.w"].cite == "Office (no citation)"


def test_a_name_of_another_edition_says_so():
    with pytest.raises(Error, match=r"NBC 2010.*(2020|covered|apply)|(covered|apply).*NBC 2010"):
        calculate(BOX, "2010", ["seismic.category"])
