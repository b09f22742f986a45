"""What stops a pack from compiling, and how it is worded."""

import pytest

from kit import write, write_pack
from nbcloads import Error, calculate

INPUTS = """\
inputs:
  a.span: {unit: m}
  a.depth: {unit: mm}
  a.load: {unit: kN/m}
  a.kind: {choices: [steel, timber]}
rules:
"""


def fault(tmp_path, rule):
    with pytest.raises(Error) as caught:
        calculate({}, write_pack(tmp_path, f"{INPUTS}  {rule}\n"), ["a.x"])
    return caught.value.problems[0]


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("a.x: {formula: spam * 2}", "Unknown name spam. Did you mean span?"),
        ("a.x: {formula: sqr(2)}", "Did you mean sqrt?"),
        ("a.x: {formular: 1}", "unknown key 'formular'. Did you mean formula?"),
        ("a.x: {formula: 1, evidence: seen}", "must be text, secondary or recalled"),
        ("a.x: {title: X}", "exactly one of"),
        ("a.x: {formula: 9^9^9^9}", "too large to compute"),
        ("a.x: {formula: \"__import__('os').getcwd()\"}", "cannot stand here"),
        ("a.x: {formula: span + load}", "one part is a length and another a line load"),
        ("a.x: {formula: load * span / 8, unit: kN·m}", "is a force, but a.x as declared is a moment"),
        ("a.x: {formula: span + depth}", "in units of 0.001 m"),
        ("a.x: {formula: exp(span)}", "is a length, but is the argument of exp"),
        ("a.x: {formula: span + load, empirical: true}", "Dimension error"),
        ("a.x: {formula: kind + 1}", "kind is text, where a number is needed"),
        ("a.x: {formula: kind == 'stele'}", "Did you mean steel?"),
        ("a.x: {formula: a.x + 1}", "a.x -> a.x"),
        ("a.x: {formula: y}\n  a.y: {formula: z}\n  a.z: {formula: x}", "a.x -> a.y -> a.z -> a.x"),
        ("a.x: {formula: y}\n  a.y: {formula: t, parameters: {t: }}", "takes 1 argument, not 0"),
        ("a.x: {formula: 'previous(span, 0)'}", "only in a repeated group"),
        ("a.<item>.x: {formula: 1}", "Declare that under groups"),
        ("a.span.x: {formula: 1}\n  a.span: {formula: 1}", None),
        ("a.x: {cases: [{otherwise: 1}, {when: span > 1, formula: 2}]}", "only the last"),
        ("a.x: {table: {columns: {by: span, at: [1, 2], between: linear}, values: [1]}}", "ragged"),
        ("a.x: {table: {rows: {by: span, between: linear}, values: {2: 1, 1: 2}}}", "unsorted: 1 follows 2"),
        ("a.x: {table: {rows: kind, values: {stel: 1}}}", "Did you mean steel?"),
    ],
)
def test_each_fault_names_its_file_and_line(tmp_path, rule, words):
    problem = fault(tmp_path, rule)
    assert problem.where.endswith("rules.yaml:7" if words else "rules.yaml:8")
    assert (words or "already dealt with") in problem.message


def test_all_faults_come_at_once(tmp_path):
    pack = write_pack(tmp_path, f"{INPUTS}  a.x: {{formula: one}}\n  a.y: {{formula: two}}\n")
    with pytest.raises(Error) as caught:
        calculate({}, pack)
    assert len(caught.value.problems) == 2


def test_constants_take_the_units_they_need(tmp_path):
    rules = (
        "  a.x: {formula: 'if(span <= 70 / y^2, max(span - 1, 3), 0)', unit: m}\n"
        "  a.y: {formula: 0.05 * span^0.75, empirical: true}\n"
        "  a.z: {formula: span + depth / 1000, unit: m}\n"
    )
    result = calculate({"a": {"span": 16, "depth": 500}}, write_pack(tmp_path, INPUTS + rules))
    assert [result[name].value for name in ("a.x", "a.y", "a.z")] == pytest.approx([15, 0.4, 16.5])


def test_a_loop_that_a_binding_breaks_is_no_cycle(tmp_path):
    pack = write_pack(tmp_path, "rules:\n  a.x: {formula: y(x = 2) + 1}\n  a.y: {formula: 10 * x}")
    assert calculate({}, pack)["a.y"].value == 210


def test_an_edited_file_counts_at_once(tmp_path):
    pack = write_pack(tmp_path, "rules: {a.x: {formula: 1}}")
    assert calculate({}, pack)["a.x"].value == 1
    write(pack / "rules.yaml", "rules: {a.x: {formula: 2}}")
    assert calculate({}, pack)["a.x"].value == 2


def test_packs_that_extend_each_other(tmp_path):
    write_pack(tmp_path, "", "one", "extends: two")
    with pytest.raises(Error, match="two -> one -> two"):
        calculate({}, write_pack(tmp_path, "", "two", "extends: one"))


def test_a_newer_format_says_to_upgrade(tmp_path):
    write(tmp_path / "pack.yaml", "format: 2\nid: later")
    with pytest.raises(Error, match="upgrade"):
        calculate({}, tmp_path)
