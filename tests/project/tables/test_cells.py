import math

import pyarrow  # noqa: F401 (long columns take the pyarrow path once it is loaded)
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nbcloads.project.tables import split_unit
from nbcloads.project.tables.cells import read_numbers
from nbcloads.support.errors import Error
from nbcloads.support.units import parse_quantity


@pytest.mark.parametrize(
    ("heading", "parts"),
    [
        ("Ss (kPa)", ("Ss", "kPa")),
        (" length\n[ft] ", ("length", "ft")),
        ("Elev., m", ("Elev.", "m")),
        ("Sa(0.2)", ("Sa(0.2)", "")),
        ("Sa(0.2) (g)", ("Sa(0.2)", "g")),
        ("Rain, 1/50", ("Rain, 1/50", "")),
        ("\u200bsite.Ss", ("site.Ss", "")),
    ],
)
def test_a_heading_gives_up_its_unit(heading, parts):
    assert split_unit(heading) == parts


def test_bare_numbers_take_the_unit_of_the_heading_and_others_their_own(read):
    found = read("name,length [ft]\na,10\nb,2 m\nc,\nd,1 000\ne,3 kPa\n").numbers(1, "m")
    assert found[:4] == [pytest.approx(3.048), 2, None, pytest.approx(304.8)]
    assert "is a pressure" in found[4]


def test_a_slope_in_percent_is_a_gradient(read):
    assert read("name,slope (%)\na,100\nb,12:12\nc,45 deg\n").numbers(1, "deg") == pytest.approx([45, 45, 45])


def test_an_unfit_unit_in_a_heading_names_the_column(read):
    with pytest.raises(Error, match=r"line 1, column 'length \(kPa\)': 'kPa' is a pressure"):
        read("name,length (kPa)\na,1\n").numbers(1, "m")


@pytest.mark.parametrize("cell", ["nan", "inf", "1e999", "1e20", "1_0", "١٢", "1 2", "-", "1.2.3", "#N/A", "e5"])
@pytest.mark.parametrize("others", [1, 1000])
def test_what_only_python_would_call_a_number_is_a_fault(cell, others):
    values, faults = read_numbers(["2"] * others + [cell], "m")
    assert list(faults) == [others]
    assert values[0] == 2
    assert math.isnan(values[-1])


@settings(max_examples=400)
@given(
    st.lists(st.text("0125.,e+- ", max_size=7).map(str.strip) | st.floats().map(repr), min_size=1, max_size=3),
    st.sampled_from([".", ",", None]),
    st.sampled_from([1, 500]),
)
def test_a_column_reads_as_its_cells_do_one_by_one(cells, decimal, repeats):
    values, faults = read_numbers(cells * repeats, "m", decimal=decimal)
    for row, cell in enumerate(cells):
        try:
            assert values[row] == parse_quantity(cell, "m", decimal)
        except Error:
            assert math.isnan(values[row])
            assert (row in faults) == bool(cell)
