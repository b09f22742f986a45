import json

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from nbcloads.project.sites import open_gazetteer
from nbcloads.support.errors import Error

RESULT = {"poe50": 2.0, "pga": 0.4, "sa0p05": 0.7, "sa0p2": 1.0}
BY_VELOCITY, BY_CLASS = "siteDesignationsXv", "siteDesignationsXs"


def response(point, root="NBC2020"):
    return json.dumps({"data": {root: point}})


@pytest.fixture
def saved(imported):
    return lambda text, *designations, **options: imported(
        text, name="response.json", designations=designations, **{"place": "Plant 7, BC", **options}
    )


def test_each_probability_goes_to_its_own_fields(saved):
    results = [{"poe50": percent, "sa0p2": value} for percent, value in ((40, 0.2), (10, 0.5), (5, 0.7), (2, 1.0))]
    saved(response({"geometry": {"type": "Point"}, BY_CLASS: results}).encode("utf-16"), "D")
    plant = open_gazetteer().find("Plant 7")
    assert [plant.value("nbc2020", name, "XD").value for name in ("Sa0p2", "poe5.Sa0p2", "poe10.Sa0p2")] == [
        1,
        0.7,
        0.5,
    ]
    assert "Seismic Hazard Tool" in plant.value("nbc2020", "Sa0p2", "XD").source


@pytest.mark.parametrize(
    ("point", "stated", "variants"),
    [
        ({BY_VELOCITY: [RESULT]}, ["450"], ["X450"]),
        ({BY_VELOCITY: [RESULT | {"vs30": [450.0]}]}, [], ["X450"]),
        ({"X148": [RESULT | {"vs30": 300}]}, [], ["X300"]),
        ({BY_CLASS: [RESULT | {"vs30": 450}]}, ["XC"], ["XC"]),
        ({"site": [RESULT], "X450": [RESULT | {"vs30": 450}]}, ["XD"], ["XD", "X450"]),
        ({"a": [RESULT], "b": [RESULT]}, ["a=XC", "b=X450"], ["XC", "X450"]),
    ],
)
def test_the_designation_comes_from_the_user_or_from_vs30(saved, point, stated, variants):
    saved(response(point), *stated)
    assert open_gazetteer().find("Plant 7").variants("nbc2020", "PGA") == variants


@pytest.mark.parametrize(
    ("text", "stated", "message"),
    [
        (response({"X450": [RESULT]}), [], "does not show its site designation"),
        (response({BY_CLASS: [RESULT | {"vs30": 450}]}), [], "does not show its site designation"),
        (response({BY_VELOCITY: [RESULT | {"vs30": 450}]}), ["XC"], "for X450, not XC"),
        (response({BY_VELOCITY: [RESULT]}), ["XC"], "asked for by a Vs30"),
        (response({BY_CLASS: [RESULT]}), ["X450"], "asked for by a site class"),
        (response({BY_CLASS: [RESULT]}), ["XF"], "not a site designation"),
        (response({"a": [RESULT], "b": [RESULT]}), ["XC"], "Say which list"),
        (response({BY_CLASS: [{"pga": 0.4}, {"pga": 0.2}]}), ["XC"], "no poe50 to tell them apart"),
        (response({BY_CLASS: [RESULT | {"poe50": 0.02}]}), ["XC"], "in percent"),
        (response({BY_CLASS: [RESULT]}, "NBC2025"), ["XC"], "is for NBC2025"),
        (response(None), ["XC"], "no hazard values"),
        ('{"data": {"p0": {}, "p1": {}}}', [], "several points"),
        ('{"errors": [{"message": "Outside Canada"}], "data": null}', [], "Outside Canada"),
        ('{"data": {"NBC2020"', [], "not valid JSON"),
        pytest.param("[" * 100_000, [], "not a response", id="deep"),
    ],
)
def test_an_unclear_response_is_refused(saved, text, stated, message):
    with pytest.raises(Error, match=message):
        saved(text, *stated)


def test_a_response_needs_its_place_and_the_2020_edition(saved):
    text = response({BY_CLASS: [RESULT]})
    with pytest.raises(Error, match="does not name its place"):
        saved(text, "XC", place="")
    with pytest.raises(Error, match="no values of NBC 2015"):
        saved(text, "XC", edition="2015")


@pytest.mark.parametrize("place", ["Toronto", "toronto ontario"])
def test_a_response_for_a_known_place_does_not_hide_its_climate(saved, place):
    text = response({BY_VELOCITY: [RESULT]})
    if " " in place:
        saved(text, "X450", place=place)
        assert open_gazetteer().find("Toronto").variants("nbc2020", "PGA")[-2:] == ["XE", "X450"]
    else:
        with pytest.raises(Error, match="Add the province"):
            saved(text, "X450", place=place)


def test_responses_saved_under_one_name_do_not_replace_one_another(saved):
    saved(response({BY_CLASS: [RESULT]}), "XD")
    saved(response({BY_VELOCITY: [RESULT]}), "X450")
    assert open_gazetteer().find("Plant 7").variants("nbc2020", "PGA") == ["XD", "X450"]


def test_a_null_or_nan_is_left_out(saved):
    outcome = saved(response({BY_CLASS: [RESULT | {"pga": None, "pgv": float("nan")}]}), "XC")
    assert [entry["fields"] for entry in outcome.doubtful] == [["PGA"], ["PGV"]]


KEYS = st.sampled_from(["data", "errors", "NBC2020", BY_CLASS, BY_VELOCITY, "poe50", "vs30", "siteClass", "pga", ""])
LEAVES = st.sampled_from([None, True, 2, 0.3, 450, "C", 10**400, float("inf"), "\ud800"])
JSON = st.recursive(
    LEAVES, lambda inner: st.lists(inner, max_size=2) | st.dictionaries(KEYS, inner, max_size=3), max_leaves=8
)


@settings(max_examples=200, suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow])
@given(
    JSON.map(json.dumps)
    | JSON.map(response)
    | st.dictionaries(KEYS, JSON).map(lambda one: response({"X": [RESULT | one]}))
)
def test_any_json_gives_an_error_or_one_place(saved, text):
    try:
        outcome = saved(text, "X450", replace=True)
    except Error as fault:
        assert fault.where.find("response.json") > 0
    else:
        assert list(outcome.saved.table.places) == ["plant7"]
