from itertools import combinations
from xml.etree import ElementTree

import pytest

from kit import nbc, write_pack

SVG = "{http://www.w3.org/2000/svg}"
RULES = """
defaults: {cite: 'Page "1" <b>', basis: mechanics}
inputs: {a.x: {title: X}, a.on: {title: On, type: boolean}, a.other: {}}
groups: {a.g: {applies_when: on}}
rules:
  a.y: {title: Y, formula: 2 * x}
  a.g.z: {title: Z, formula: y + x}
  a.top: {formula: g.z + other}
checks: {a.big: {when: y > 1, message: Big}}
"""


@pytest.fixture
def show(tmp_path):
    pack = write_pack(tmp_path, RULES)
    return lambda *words: nbc("show", "-e", pack, *words)


def outline(text):
    return [line[2 : line.index(line.split()[0])] + line.split()[0] for line in text.splitlines()[2:]]


def test_what_a_rule_depends_on_includes_its_groups_condition(show):
    assert outline(show("a.g.z", "--uses").out) == ["a.g.z", "  a.y", "    a.x", "  a.x", "  a.on"]
    assert outline(show("a.g.z", "--uses", "--depth", 1).out) == ["a.g.z", "  a.y", "  a.x", "  a.on"]


def test_what_depends_on_it_includes_checks(show):
    assert outline(show("a.y", "--used-by").out) == ["a.y", "  a.g.z", "    a.top", "  a.big"]


def test_a_rules_description_names_its_neighbours(show):
    uses, users = show("a.y").out.split("USES")[1].split("USED BY")
    assert "a.x" in uses
    assert "a.g.z" in users
    assert "a.top" not in users


def test_dot_has_each_link(show):
    lines = show("a.y", "--graph", "-", "--depth", 2).out.splitlines()
    links = {line.strip(" ;").replace('"', "") for line in lines if "->" in line}
    assert links == {"a.x -> a.y", "a.y -> a.g.z", "a.y -> a.big", "a.g.z -> a.top"}
    assert any(r"Page \"1\" <b>" in line for line in lines)


def boxes(path):
    groups = ElementTree.parse(path).getroot().iter(f"{SVG}g")
    sides = ("x", "y", "width", "height")
    return {one.find(f"{SVG}text").text: [float(one.find(f"{SVG}rect").get(s)) for s in sides] for one in groups}


def test_the_picture_runs_from_left_to_right(show, tmp_path):
    assert show("a.g.z", "--graph", tmp_path / "g.svg").status == 0
    drawn = boxes(tmp_path / "g.svg")
    assert set(drawn) == {"a.x", "a.y", "a.on", "a.g.z", "a.top"}
    assert drawn["a.x"][0] < drawn["a.y"][0] < drawn["a.g.z"][0] < drawn["a.top"][0]


@pytest.mark.parametrize("name", ["snow.S", "seismic.sfrs.x.storeys.1.Vx", "roof.shape", "cranes"])
def test_no_boxes_overlap(tmp_path, name):
    assert nbc("show", name, "--graph", tmp_path / "g.svg", "--depth", 2).status == 0
    drawn = boxes(tmp_path / "g.svg")
    assert len(drawn) > 5
    for (x1, y1, w1, h1), (x2, y2, w2, h2) in combinations(drawn.values(), 2):
        assert x1 + w1 <= x2 or x2 + w2 <= x1 or y1 + h1 <= y2 or y2 + h2 <= y1


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--uses"], "Name a rule"),
        (["a.yy", "--uses"], "Did you mean a.y?"),
        (["a.y", "--graph", "g.png"], ".svg or .dot"),
        (["a.y", "--depth", "-1"], "0 or more"),
    ],
)
def test_bad_requests(show, words, said):
    run = show(*words)
    assert run.status == 2
    assert said in run.err
