import json

import pytest

from kit import ROOT, nbc, write

BAKERY = ROOT / "tests" / "fixtures" / "bakery"


@pytest.fixture
def project(tmp_path):
    return write(tmp_path / "day.yaml", "day: {flour_price: 2000 CAD/t, orders: [{bread: Rye, loaves: 100}]}")


def test_a_pack_about_something_else_runs(project):
    run = nbc("calc", project, "--edition", BAKERY, "--format", "json")
    record = json.loads(run.out)
    assert record["results"]["day.cost"]["value"] == pytest.approx(0.9 * 60 * 2)
    assert record["results"]["day.cost"]["cite"] == "Price list, bulk"
    assert run.status == 1
    assert record["notices"][0]["message"] == "60 kg is more than the mixer takes."


def test_its_text_says_nothing_of_buildings(project):
    run = nbc("calc", project, "--edition", BAKERY)
    assert "Cost of the flour" in run.out
    assert "engineer" not in run.out


def test_it_passes_the_linter():
    run = nbc("check", BAKERY)
    assert run.status == 0, run.out
