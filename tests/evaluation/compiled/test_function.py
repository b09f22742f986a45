"""The compiled callable, as its users call it."""

import concurrent.futures
import math
import multiprocessing
import os
import pickle
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import nbcloads
from kit import ROOT, write_pack
from nbcloads.evaluation.compiled.kernels import BLOCK

CASE = {"site.Ss": 2.0, "site.Sr": 0.4, "building.length": 60, "building.width": 40, "building.height": 9}
S = 2.0 * 0.8 + 0.4


@pytest.fixture(scope="module")
def snow():
    return nbcloads.compile("2015", quantities=["snow.S"])


def test_a_single_case_gives_bare_python_values(snow):
    for _ in range(2):  # cold, then warm
        results = snow(CASE)
        assert results == {"snow.S": pytest.approx(S)}
        assert type(results["snow.S"]) is float


def test_a_single_case_does_not_import_numpy():
    code = f"import sys, nbcloads; f = nbcloads.compile(2015, 'snow.S'); f({CASE}); f.trace({CASE}).steps; "
    code += "sys.exit('numpy' in sys.modules)"
    nbcloads.compile(2015, "snow.S")  # so that the pack is in the cache
    assert subprocess.call([sys.executable, "-c", code], env={**os.environ, "PYTHONPATH": str(ROOT / "engine")}) == 0


def test_units_spellings_and_numpy_scalars_are_read_as_in_a_project(snow):
    case = CASE | {"site.Ss": "2000 Pa", "site.Sr": np.float32(0.5), "building.length": np.array(60)}
    assert snow(case | {"building.importance": "Post-Disaster"})["snow.S"] == pytest.approx(1.25 * 2.1)


def test_nested_entries_spell_flat_names_and_none_is_not_given(snow):
    nested = {"site": {"Ss": 2.0, "Sr": 0.4}, "building": {"length": 60, "width": 40, "storeys": [{"height": 9}]}}
    assert snow(nested)["snow.S"] == pytest.approx(S)
    assert snow(CASE | {"building.importance": "high"})["snow.S"] == pytest.approx(1.15 * S)
    assert snow(CASE | {"building.importance": None})["snow.S"] == pytest.approx(S)


WORDS = ["low", "normal", "High", "post_disaster"]


@pytest.mark.parametrize(
    "words",
    [WORDS, tuple(WORDS), np.array(WORDS), np.array(WORDS, object), np.array(WORDS, "S"), pd.Series(WORDS),
     pd.Series(WORDS, dtype="category"), pd.Series(WORDS, dtype=object), np.repeat(WORDS, 2)[::2]],
)  # fmt: skip
def test_text_may_vary_in_any_kind_of_array(snow, words):
    results = snow(CASE | {"building.importance": words})["snow.S"]
    assert results.dtype == np.float64
    assert results == pytest.approx(np.array([0.8, 1.0, 1.15, 1.25]) * S)


@pytest.mark.parametrize(
    "loads", [[1, 2], ["1 kPa", 2], np.array([1, 2], "f4"), np.array([1, 2], "u1"), pd.Series([1, 2], dtype="Int64")]
)
def test_numbers_may_come_in_any_kind_of_array(snow, loads):
    assert snow(CASE | {"site.Ss": loads})["snow.S"] == pytest.approx([1.2, 2.0])


@pytest.mark.parametrize("flags", [[True, False], np.array([True, False]), np.array([1, 0]), ["yes", "no"]])
def test_booleans_may_vary(snow, flags):
    results = snow(CASE | {"roof.shape": "shed", "roof.slope": 30, "roof.slippery": flags})
    assert results["snow.S"] == pytest.approx([1.6 * 30 / 45 + 0.4, S])


def test_arrays_broadcast_in_any_number_of_dimensions(snow):
    results = snow(CASE | {"site.Ss": np.array([[1.0], [2.0]]), "site.Sr": np.array([0.1, 0.2, 0.3])})["snow.S"]
    assert results == pytest.approx(np.array([[0.9, 1.0, 1.1], [1.7, 1.8, 1.9]]))


def test_a_result_that_does_not_vary_still_fills_an_array_of_its_own():
    loads = np.array([1.0, 2.0])
    results = nbcloads.compile("2015", ["snow.Ca", "site.Ss"])(CASE | {"site.Ss": loads})
    assert results["snow.Ca"].tolist() == [1.0, 1.0]
    assert not np.shares_memory(results["site.Ss"], loads)


def test_no_cases_give_empty_arrays_but_inputs_are_still_required(snow):
    assert snow(CASE | {"site.Ss": np.array([])})["snow.S"].shape == (0,)
    with pytest.raises(nbcloads.Error, match=r"site\.Sr"):
        snow({"site.Ss": np.array([])})


def test_a_dataframe_or_one_of_its_rows_serves_as_the_inputs(snow):
    frame = pd.DataFrame(CASE | {"site.Ss": [1.0, 2.0]})
    assert snow(frame)["snow.S"] == pytest.approx([1.2, 2.0])
    assert snow(frame.iloc[1])["snow.S"] == pytest.approx(2.0)


def test_many_blocks_with_shared_and_varying_choices(snow):
    count = 2 * BLOCK + 5
    loads, words = np.linspace(1, 3, count), np.array(["low"] * (count - 2) + ["HIGH", "normal"])
    results = snow(CASE | {"site.Ss": loads, "building.importance": words, "roof.exposure": "exposed"})["snow.S"]
    assert results[:-2] == pytest.approx(0.8 * (loads[:-2] * 0.8 * 0.75 + 0.4))
    assert results[-2:] == pytest.approx([1.15 * (loads[-2] * 0.8 + 0.4), 3 * 0.8 * 0.75 + 0.4])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"site.Ss": math.nan}, r"^site\.Ss: NaN"),
        ({"site.Ss": math.inf}, r"^site\.Ss: .*too large"),
        ({"site.Ss": 10**400}, r"^site\.Ss: .*too large"),
        ({"site.Ss": -1}, r"^site\.Ss: -1 kPa is out of range"),
        ({"site.Ss": True}, r"^site\.Ss: Give a number"),
        ({"site.Ss": "2 m"}, r"^site\.Ss: 'm' is a length"),
        ({"site.Ss": {2.0}}, r"^site\.Ss: Give a number"),
        ({"site.Ss": None}, r"Missing input.*\n.*site\.Ss"),
        ({"building.width": 0}, r"^building\.width: 0 m is out of range"),
        ({"building.importance": "hihg"}, "Did you mean high"),
        ({"site.Sss": 2}, r"Unknown key site\.Sss\. Did you mean site\.Ss\?"),
        ({"snow.Cb": 1.0}, "computed, not an input"),
        ({3: 1.0}, "name of an input is text"),
        ({"site.Ss": [2.0, math.nan, -1]}, r"^At index 1: site\.Ss: NaN"),
        ({"site.Ss": [2.0, 2.0, -1], "site.Sr": [0.4, -1, 0.4]}, r"^At index 1: site\.Sr: .*out of range"),
        ({"site.Ss": np.r_[np.ones(BLOCK + 7), -1]}, rf"^At index {BLOCK + 7}: site\.Ss"),
        ({"site.Ss": [[1, 2], [3, -4]]}, r"^At index \(1, 1\): site\.Ss"),
        ({"site.Ss": [2.0, None]}, r"^At index 1: site\.Ss: the value is blank"),
        ({"site.Ss": np.ma.array([1.0, 2.0], mask=[0, 1])}, r"^At index 1: site\.Ss: the value is blank"),
        ({"site.Ss": [2.0, True]}, r"^At index 1: site\.Ss: Give a number"),
        ({"site.Ss": np.array([True, False])}, r"^At index 0: site\.Ss: Give a number"),
        ({"site.Ss": np.array([1j, 2])}, r"^At index 0: site\.Ss"),
        ({"site.Ss": [[1, 2], [3]]}, "rows are all as long"),
        ({"site.Ss": [1, 2], "site.Sr": -1}, r"^site\.Sr: .*out of range"),
        ({"site.Ss": [1, 2], "site.Sr": [1, 2, 3]}, r"site\.Ss has 2 and site\.Sr has 3 values"),
        ({"building.importance": np.array(["low", "lax"])}, r"^At index 1: building\.importance: 'lax'"),
        ({"building.importance": pd.Series(["low", None])}, r"^At index 1: building\.importance: .*blank"),
        ({"roof.slope": [5, 20]}, r"^At index 1: Missing input.*\n.*roof\.shape"),
    ],
)
def test_bad_input_is_refused_by_name_and_index(snow, change, message):
    snow(CASE)
    with pytest.raises(nbcloads.Error, match=message):
        snow(CASE | change)


def test_what_is_wrong_with_the_request_is_said_at_once():
    with pytest.raises(nbcloads.Error, match="Unknown quantity"):
        nbcloads.compile("2015", ["snow.Z"])
    with pytest.raises(nbcloads.Error, match="No edition"):
        nbcloads.compile(quantities=["snow.S"])
    with pytest.raises(nbcloads.Error, match="dictionary"):
        nbcloads.compile("2015", ["snow.S"])(2.0)


def test_a_base_project_gives_the_edition_and_shared_values():
    base = {"edition": 2015, **CASE, "overrides": {"snow.Cb": {"value": 1.0, "reason": "Office practice"}}}
    function = nbcloads.compile(quantities="snow.S", project=base)
    assert function({})["snow.S"] == pytest.approx(2.4)
    assert function({"site.Ss": [1, 3]})["snow.S"] == pytest.approx([1.4, 3.4])
    assert function({"overrides.snow.Cb": [0.5, 0.9]})["snow.S"] == pytest.approx([1.4, 2.2])


def test_locations_may_vary_and_typed_values_beat_them():
    function, places = nbcloads.compile("2015", ["site.Ss", "site.Sr"]), ["Kitchener, ON", "halifax, ns"]
    expected = [nbcloads.calculate({"site.location": place}, "2015", "site.Ss")["site.Ss"].value for place in places]
    results = function({"site.location": places, "site.Sr": 0.9})
    assert (results["site.Ss"].tolist(), results["site.Sr"].tolist()) == (expected, [0.9, 0.9])
    with pytest.raises(nbcloads.Error, match=r"^At index 2: site\.location: .*Atlantis"):
        function({"site.location": [*places, "Atlantis"]})


def test_under_a_prefix_what_does_not_apply_is_left_out_or_nan():
    function = nbcloads.compile("2015", ["snow"])
    assert "snow.gable.S_downwind" not in function(CASE)
    assert "snow.gable.S_downwind" not in function(CASE | {"roof.shape": ["flat", "shed"], "roof.slope": [0, 25]})
    mixed = function(CASE | {"roof.shape": ["flat", "gable"], "roof.slope": [0, 25]})
    assert mixed["snow.gable.S_downwind"] == pytest.approx([math.nan, 1.6 * 1.25 + 0.4], nan_ok=True)


def test_the_trace_has_each_step_with_its_branch_and_clause(snow):
    traced = snow.trace(CASE | {"building.length": 200, "building.width": 200})
    Cb = 1 - 0.2 * math.exp(-1.3)
    steps = {step.name: step for step in traced.steps}
    assert traced["snow.S"] == pytest.approx(2 * Cb + 0.4)
    assert (steps["snow.Cb"].value, steps["snow.Cb"].cite) == (pytest.approx(Cb), "4.1.6.2.(2)(a)(ii)")
    assert (steps["site.Ss"].origin, steps["building.importance"].origin) == ("typed", "default")
    assert traced.steps[-1].name == "snow.S"
    assert traced.result["snow.S"].cite == "4.1.6.2.(1)"
    with pytest.raises(nbcloads.Error, match="one case"):
        snow.trace(CASE | {"site.Ss": [1, 2]})
    with pytest.raises(nbcloads.Error, match=r"roof\.shape"):
        snow.trace(CASE | {"roof.slope": 20})


def test_a_worker_process_rebuilds_it_with_its_overlay_and_project(tmp_path):
    rule = "rules: {snow.Cb: {formula: 1.0, cite: Office standard, evidence: text}}"
    pack = write_pack(tmp_path, rule, "office", "extends: nbc2015")
    (tmp_path / "base.yaml").write_text("edition: office\nsite: {Ss: 2.0, Sr: 0.4}\nbuilding: {height: 9}\n")
    function = nbcloads.compile(quantities=["snow.S"], project=tmp_path / "base.yaml")
    assert function({})["snow.S"] == pytest.approx(2.4)
    with concurrent.futures.ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert pool.submit(function, {"site.Ss": [1.0, 3.0]}).result()["snow.S"] == pytest.approx([1.4, 3.4])
    (pack / "rules.yaml").write_text(rule.replace("1.0", "0.9"))
    with pytest.raises(nbcloads.Error, match="differ from those that were compiled"):
        pickle.loads(pickle.dumps(function))


def test_the_documented_dask_example_runs_in_worker_processes(tmp_path):
    pytest.importorskip("dask.dataframe")
    blocks = (ROOT / "docs" / "batch.md").read_text(encoding="utf-8").split("```python\n")[1:]
    (tmp_path / "example.py").write_text(
        next(block for block in blocks if "map_partitions" in block).partition("```")[0]
    )
    loads = np.linspace(1, 3, 100)
    pd.DataFrame(CASE | {"site.Ss": loads, "id": range(100)}).to_parquet(tmp_path / "stock.parquet", row_group_size=50)
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "engine")}
    subprocess.run([sys.executable, "example.py"], cwd=tmp_path, env=environment, check=True)
    assert pd.read_parquet(tmp_path / "loads").sort_values("id")["snow.S"].tolist() == pytest.approx(loads * 0.8 + 0.4)
