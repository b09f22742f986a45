import pytest

from kit import BOX, EDITIONS, write_pack
from nbcloads import Error, calculate

PACK = """
groups:
  a.floors.<floor>: {entries: list}
  a.extra: {applies_when: n > 5, reason: "n is only {n}"}
inputs: {a.n: {}, a.p: {}, a.q: {}, a.floors.<floor>.w: {}}
rules:
  a.floors.<floor>.below: {formula: "previous(below, 0) + w"}
  a.floors.<floor>.above: {formula: "next(above, 0) + w"}
  a.floors.<floor>.heavier: {formula: count(floors where w > this.w)}
  a.floors.<floor>.loop: {formula: "next(loop, 0) + previous(loop, 0)", internal: true}
  a.heaviest: {formula: which_max(w over floors), type: text}
  a.branch: {cases: [{when: n > 0, formula: p}, {when: n < 0, formula: q}], cite: "7.1"}
  a.ratio: {formula: 1 / n, cite: "7.2"}
  a.root: {formula: sqrt(n)}
  a.power: {formula: n^n^n}
  a.extra.x: {formula: 2 * n}
  a.unknown: {not_covered: Nobody has read it}
  a.scaled: {formula: 10 * branch}
  a.rebound: {formula: "scaled(n = 1, p = 7, q = 1 / 0^n)"}
checks:
  a.order: {about: ratio, when: p > q, message: "{p} > {q}", unchecked: The order was not checked}
"""


@pytest.fixture
def ask(tmp_path):
    pack = write_pack(tmp_path, PACK)
    return lambda *names, **inputs: calculate({"a": inputs}, pack, names)


def test_only_the_branch_taken_needs_its_inputs(ask):
    result = ask("a.branch", n=1, p=4)
    assert [step.name for step in result.trace] == ["a.n", "a.p", "a.branch"]


def test_bindings_reach_any_depth_and_are_read_only_if_used(ask):
    assert ask("a.rebound")["a.rebound"].value == 70


def test_running_sums_over_thousands_of_items(ask):
    result = ask("a.floors.1.above", "a.floors.3000.below", floors=[{"w": 2, "count": 3000}])
    assert [step.value for step in result.values()] == [6000, 6000]


def test_aggregates(ask):
    result = ask("a.heaviest", "a.floors.x.heavier", floors=[{"name": "x", "w": 1}, {"name": "y", "w": 3}, {"w": 2}])
    assert [step.value for step in result.values()] == ["y", 2]


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("a.ratio", {"n": 0}, r"division by zero.*a\.ratio, 7\.2, .*rules\.yaml:12"),
        ("a.root", {"n": -1}, "no value"),
        ("a.power", {"n": 9}, "too large"),
        ("a.branch", {"n": 0}, r"None of its cases.*7\.1"),
        ("a.extra.x", {"n": 1}, "does not apply.*N is only 1"),
        ("a.unknown", {}, "not covered.*Nobody has read it"),
        ("a.heaviest", {}, r"Missing input.*a\.floors"),
        ("a.floors.1.loop", {"floors": [{"w": 1, "count": 2}]}, r"a\.floors\.1\.loop -> a\.floors\.2\.loop -> "),
        ("a.floors.9.below", {"floors": [{"w": 1}]}, "has no 9"),
        ("a.scaled", {}, r"a\.n.*may also need a\.[pq] and a\.[pq]"),
    ],
)
def test_no_quiet_failure(ask, name, inputs, words):
    with pytest.raises(Error, match=f"(?s){words}"):
        ask(name, **inputs)


def test_a_prefix_leaves_out_what_does_not_apply_and_warns_of_the_rest(ask):
    result = ask("a", n=1, p=1)
    assert "a.extra.x" not in result
    messages = " ".join(notice.message for notice in result.notices if notice.level == "warning")
    assert "a.unknown" in messages
    assert "a.heaviest. It lacks a.floors" in messages
    assert "a.extra" not in messages


def test_a_check_without_its_inputs_is_a_note(ask):
    note = ask("a.ratio", n=1, p=1).notices[-1]
    assert (note.level, note.message) == ("note", "The order was not checked. To check it, give a.q.")
    assert "2 > 1" in [notice.message for notice in ask("a.ratio", n=1, p=2, q=1).notices]
    assert "2 > 1" not in [notice.message for notice in ask("a.root", n=1, p=2, q=1).notices]


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_missing_input_is_named_at_once(edition):
    with pytest.raises(Error) as caught:
        calculate({}, edition, ["snow.S"])
    assert all(name in str(caught.value) for name in ("site.Ss", "site.Sr", "building.length", "building.width"))


def test_a_slip_in_the_users_own_item_is_an_error_under_a_prefix():
    with pytest.raises(Error, match=r"snow\.steps\.low\.h"):
        calculate(BOX | {"snow": {"steps": {"low": {"length": 5, "width": 5}}}}, "2020", ["snow"])


def test_with_no_quantity_each_load_left_out_says_what_it_lacks():
    result = calculate(BOX, "2020")
    assert result["snow.S"].value == pytest.approx(2.0)
    assert "site.q" in result.left_out["wind"]
    assert not any(name.startswith("wind") for name in result)
