from itertools import pairwise

import pytest

import nbcloads
from kit import BOX, EDITIONS, EXAMPLES, write_pack
from nbcloads.evaluation.diagrams import diagram_problems, diagrams_of, overlaid
from nbcloads.evaluation.diagrams.drawing import sampled
from nbcloads.evaluation.diagrams.geometry import Amount
from nbcloads.packs.loader import load_pack, shipped_editions

BEAM = """
inputs:
  beam.span: {unit: m}
  beam.w: {unit: kN/m}
rules:
  beam.M_at: {unit: kN·m, parameters: {x: {unit: m}}, formula: w * x * (span - x) / 2}
  beam.M: {unit: kN·m, formula: M_at(span / 2)}
diagrams:
  beam.moments:
    kind: curve
    title: Moments on {span}
    let: {middle: span / 2}
    variable: {name: x, unit: m, from: 0, to: span}
    value: {title: Moment, unit: kN·m}
    curves: [{formula: M_at(x)}]
    marks: [{at: middle, label: M}]
    dimensions: [{from: 0, to: span, label: L}]
"""


def beam(tmp_path, old="", new=""):
    pack = write_pack(tmp_path, BEAM.replace(old, new))
    return nbcloads.calculate({"beam": {"span": 8, "w": 10}}, pack)


def drawn(project, edition=None, quantities=None):
    undrawn = {}
    diagrams = {one.name: one for one in diagrams_of(nbcloads.calculate(project, edition, quantities), undrawn)}
    assert not undrawn
    return diagrams


def building(roof, **more):
    members = {"purlin": {"surface": "roof", "area": 9}, "girt": {"surface": "wall", "area": 9}}
    return {
        "site": {"Ss": 2, "Sr": 0.4, "q": 0.5},
        "building": {"length": 50, "width": 30, "height": 7},
        "roof": roof,
        "wind": {"openings": 2, "cladding": members},
    } | more


def zone_at(plan, x, y):
    """The last shape that holds the point. Every shipped shape is convex."""
    for zone, points in reversed(plan.shapes):
        sides = [(b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]) for a, b in pairwise([*points, points[0]])]
        if min(sides) >= -1e-9 or max(sides) <= 1e-9:
            return zone
    return None


def test_a_curve_follows_its_formula(tmp_path):
    (diagram,) = diagrams_of(beam(tmp_path))
    (chart,) = diagram.charts
    assert diagram.title == ("Moments on ", Amount(8, "m"))
    assert [y for _, y in chart.series[0].points] == pytest.approx([5 * x * (8 - x) for x, _ in chart.series[0].points])
    assert [(mark.point, mark.label) for mark in chart.marks] == [((4, 80), ("M", " = ", Amount(80, "kN·m")))]
    assert chart.dimensions[0][:2] == (0, 8)


def test_drawing_leaves_the_record_as_it_was():
    result = nbcloads.calculate(EXAMPLES / "whole-building.yaml")
    before = result.to_dict()
    assert diagrams_of(result)
    assert result.to_dict() == before


def test_sampling_closes_in_on_a_jump_and_stops_where_the_values_do():
    points = sampled(lambda x: None if x > 9.1 else 1.0 if x < 3.3 else 2.0, 0, 10)
    assert max(x for x, y in points if y == 1) == pytest.approx(3.3, abs=0.005)
    assert min(x for x, y in points if y == 2) == pytest.approx(3.3, abs=0.005)
    assert points[-1][0] == pytest.approx(9.1, abs=0.005)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("[{formula: M_at(x)}]", "[{formula: M_of(x)}]", "Unknown function or rule M_of"),
        ("[{formula: M_at(x)}]", "[{formula: w * x}]", "Dimension error"),
        ("[{formula: M_at(x)}]", "[{formula: x > 1}]", "a number is needed"),
        ("to: span}", "to: span +}", "span +"),
        ("    value: {title: Moment, unit: kN·m}\n", "", "needs value"),
        ("kind: curve", "kind: curve\n    unit: m", "has no unit"),
    ],
)
def test_a_faulty_declaration_is_placed_and_stops_no_calculation(tmp_path, old, new, words):
    result = beam(tmp_path, old, new)
    (problem,) = diagram_problems([result.pack])
    assert words in problem.message
    assert problem.where.endswith("rules.yaml:8")
    assert result["beam.M"].value == 80
    assert diagrams_of(result) == []


def test_a_fault_while_drawing_is_told(tmp_path):
    undrawn = {}
    assert diagrams_of(beam(tmp_path, "[{formula: M_at(x)}]", "[{formula: M * span / x}]"), undrawn) == []
    assert "division by zero" in undrawn["beam.moments"]


def test_an_unknown_key_is_a_schema_error(tmp_path):
    with pytest.raises(nbcloads.Error, match=r"rules\.yaml:15: .*Did you mean marks"):
        load_pack(write_pack(tmp_path, BEAM.replace("marks:", "mark:")))


def test_the_shipped_declarations_are_sound():
    assert [str(problem) for problem in diagram_problems(shipped_editions())] == []


def test_the_drift_of_the_cssbi_canopy():
    # CSSBI B15-17, Example 1: 8.3 kPa at the wall and 6.78 kPa at the edge, 2.5 m out.
    (chart,) = drawn(EXAMPLES / "cssbi-snow-1.yaml", "2015", "snow")["snow.steps.canopy.profile"].charts
    first, *_, last = chart.series[0].points
    assert (*first, *last) == pytest.approx((0, 8.3, 2.5, 6.78), abs=0.03)


def test_only_what_was_asked_for_is_drawn():
    assert list(drawn(EXAMPLES / "cssbi-snow-1.yaml", quantities="snow.steps.annex")) == ["snow.steps.annex.profile"]
    assert drawn(BOX, "2020") == {}


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(
    ("roof", "name"),
    [
        ({"shape": "gable", "slope": 20}, "snow.gable.profile"),
        ({"shape": "arch", "rise": 9}, "snow.arch.profile"),
        ({"shape": "multispan", "slope": 20, "span": 10}, "snow.valley.case3.profile"),
        ({"parapet": 1.5}, "snow.parapet.profile"),
    ],
)
def test_each_roof_has_its_snow_profile(edition, roof, name):
    assert drawn(building(roof), edition, "snow")[name].charts[0].marks


# On a 50 by 30 m plan, 7 m high, z = min(3, 2.8) = 2.8 m.
@pytest.mark.parametrize(
    ("roof", "zones"),
    [
        ({}, {(2.7, 2.7): "c", (2.9, 2.7): "s", (2.9, 2.9): "r", (25, 15): "r", (49, 29): "c"}),
        ({"shape": "gable", "slope": 20}, {(25, 17.7): "s", (25, 17.9): "r", (1, 14): "c", (1, 8): "s"}),
        ({"shape": "hip", "slope": 20}, {(1, 15): "s", (8, 8): "s", (7, 15): "r", (25, 8): "r", (25, 14): "s"}),
        ({"shape": "shed", "slope": 6}, {(11, 25): "c′", (12, 25): "s′", (5, 5): "c", (25, 2): "s", (25, 4): "r"}),
        ({"shape": "shed", "slope": 20}, {(11, 25): "c′", (25, 28): "s", (25, 1): "r", (1, 1): "s"}),
        ({"shape": "multispan", "slope": 20, "span": 15}, {(4, 7.5): "s′", (7, 7.5): "s", (1, 15): "c", (25, 4): "r"}),
        ({"shape": "sawtooth", "slope": 20, "span": 10}, {(5, 29): "c", (5, 19): "c_bcd", (5, 21): "s", (25, 5): "r"}),
    ],
)
def test_the_cladding_zones_of_each_roof(roof, zones):
    plan = drawn(building(roof), "2020", "wind")["wind.cladding.roof_zones"].plan
    assert {point: zone_at(plan, *point) for point in zones} == zones
    assert {entry.zone for entry in plan.key} == {shape.zone for shape in plan.shapes}


def test_the_surfaces_of_a_low_building():
    # 60 m is over five heights, so surface 2 ends 2.5 x 7 = 17.5 m from the windward eave. y is 6 m.
    project = building({}, building={"length": 80, "width": 60, "height": 7})
    plan = drawn(project, "2020", "wind")["wind.low.A.zones"].plan
    assert [zone_at(plan, *point) for point in ((5.9, 43), (6.1, 43), (6.1, 42), (5.9, 1))] == ["2E", "2", "3", "3E"]
    # 0.5 kPa x (7/10)^0.2 x -2.0
    assert {entry.zone: entry.value for entry in plan.key}["2E"] == pytest.approx(-0.9311, abs=1e-4)


def test_storey_shears_step_down_by_the_forces_and_the_spectrum_marks_each_period():
    diagrams = drawn(EXAMPLES / "toronto-office.yaml", quantities="seismic")
    forces, shears = (chart.series[0].points for chart in diagrams["seismic.sfrs.east_west.storey_chart"].charts)
    assert [height for height, _ in forces] == pytest.approx([3.6, 7.2, 10.8, 14.4, 18, 22])
    assert shears[0] == pytest.approx((0, sum(force for _, force in forces)))
    assert (*shears[-2], *shears[-1]) == pytest.approx((18, forces[-1][1], 22, forces[-1][1]))
    periods = [mark.point[0] for mark in diagrams["seismic.spectrum_chart"].charts[0].marks]
    assert periods[:2] == pytest.approx([0.025 * 22, 0.9])


def test_editions_are_overlaid_each_in_its_own_colour():
    editions = {year: list(drawn(EXAMPLES / "whole-building.yaml", year).values()) for year in EDITIONS}
    merged = {diagram.name: diagram for diagram in overlaid(editions)}
    series = merged["snow.steps.annex.profile"].charts[0].series
    assert [(one.label, one.colour) for one in series] == [(year, at) for at, year in enumerate(EDITIONS)]
    assert "wind.low.A.zones" not in merged
