"""What must hold for any site and building, in every edition."""

from itertools import accumulate
from operator import mul

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nbcloads

EDITIONS = ["2005", "2010", "2015", "2020"]
ORDINATES = ["Sa0p2", "Sa0p5", "Sa1p0", "Sa2p0", "Sa5p0", "Sa10p0"]
CORNER_PERIODS = [0.2, 0.5, 1.0, 2.0, 4.0, 5.0, 10.0]
SYSTEMS = [
    {"system": "steel_mrf_d"},
    {"system": "steel_cbf_ld"},
    {"system": "concrete_mrf_md"},
    {"system": "concrete_wall_d"},
    {"system": "concrete_coupled_wall_d"},
    {"system": "timber_wall_wood_panel"},
    {"system": "masonry_mrf_conventional"},
    {"system": "steel_other", "frame": "other"},
]
X = "seismic.sfrs.x"

pytestmark = pytest.mark.parametrize("edition", EDITIONS)
some_cases = settings(max_examples=60, deadline=None)


@st.composite
def sites(draw):
    first = draw(st.floats(0.05, 2.0))
    falls = draw(st.lists(st.floats(0.2, 1.0), min_size=5, max_size=5))
    hazard = dict(zip(ORDINATES, accumulate([first, *falls], mul), strict=True))
    return {**hazard, "PGA": first * draw(st.floats(0.3, 0.8)), "site_class": draw(st.sampled_from("ABCDE"))}


@st.composite
def projects(draw):
    storey = st.fixed_dictionaries({"height": st.floats(2.5, 20), "weight": st.floats(100, 50_000)})
    period = draw(st.fixed_dictionaries({}, optional={"period": st.floats(0.05, 8)}))
    return {
        "site": draw(sites()),
        "building": {
            "importance": draw(st.sampled_from(["low", "normal", "high", "post_disaster"])),
            "storeys": draw(st.lists(storey, min_size=1, max_size=12)),
        },
        "seismic": {
            "interpolation": draw(st.sampled_from(["linear", "loglog"])),
            "sfrs": {"x": draw(st.sampled_from(SYSTEMS)) | period},
        },
    }


def values(project, edition, names):
    result = nbcloads.calculate(project, edition=edition, quantities=names)
    return [result[name].value for name in names]


@some_cases
@given(project=projects())
def test_storey_forces_sum_to_the_base_shear(edition, project):
    levels = range(1, len(project["building"]["storeys"]) + 1)
    names = [f"{X}.V", f"{X}.storeys.1.Vx", *(f"{X}.storeys.{level}.Fx" for level in levels)]
    base_shear, bottom_shear, *forces = values(project, edition, names)
    assert min(forces) > 0
    assert sum(forces) == pytest.approx(base_shear, rel=1e-9)
    assert bottom_shear == pytest.approx(base_shear, rel=1e-9)


@some_cases
@given(project=projects())
def test_base_shear_stays_within_its_limits(edition, project):
    shear, lower, ductility, governs = values(
        project, edition, [f"{X}.{name}" for name in ("V", "V_min", "Rd", "governs")]
    )
    assert shear >= lower * (1 - 1e-8)
    if governs == "lower limit":
        assert shear == lower
    if ductility >= 1.5:
        [upper] = values(project, edition, [f"{X}.V_max"])
        assert shear <= max(upper, lower) * (1 + 1e-8)
        if governs == "upper limit":
            assert shear == upper


@some_cases
@given(project=projects(), between=st.floats(0.01, 12))
def test_spectrum_is_continuous(edition, project, between):
    step = 1e-6
    periods = [period + offset for period in (*CORNER_PERIODS, between) for offset in (-step, 0, step)]
    names = [f"seismic.S_at({period:.9f})" for period in periods]
    spectrum = values(project, edition, names)
    for before, at, after in zip(spectrum[::3], spectrum[1::3], spectrum[2::3], strict=True):
        assert before == pytest.approx(at, rel=1e-4)
        assert after == pytest.approx(at, rel=1e-4)
