import contextlib
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nbcloads import Error
from nbcloads.support.numbers import show_number
from nbcloads.support.units import display_unit, parse_quantity


# The factors are those of NIST Special Publication 811, Appendix B.
@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("30 ft", "m", 9.144),
        ("30'-6\"", "m", 9.2964),
        ("30 ft 6 in", "m", 9.2964),
        ("27450mm", "m", 27.45),
        ("40 psf", "kPa", 40 * 0.04788026),
        ("2,4 KPA", "kPa", 2.4),
        ("100 sq ft", "m2", 9.290304),
        ("100 ft²", "m2", 9.290304),
        ("10 kips", "kN", 44.48222),
        ("1 kip-ft", "kN·m", 1.355818),
        ("1 kN.m", "kN·m", 1),
        ("1 pcf", "kN/m3", 0.1570875),
        ("90 km/h", "m/s", 25),
        ("2%", "", 0.02),
        ("4:12", "deg", math.degrees(math.atan(1 / 3))),
        ("12 in 12", "deg", 45),
        ("100 %", "deg", 45),
        ("20°", "deg", 20),
        ("2,4", "m", 2.4),
        ("0,125", "g", 0.125),
        ("1 200", "kN", 1200),
        ("1,200.5", "kN", 1200.5),
        ("1.200,5", "kN", 1200.5),
        ("−45", "any", -45),
        ("1e-3", "", 0.001),
    ],
)
def test_values_as_engineers_type_them(text, unit, value):
    assert parse_quantity(text, unit) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("1,200", "kN", "ambiguous. Write 1200, or 1.2"),
        ("30 ft", "kPa", "a length, but this value is a pressure"),
        ("3 cubits", "m", "not a known unit"),
        ("4:12", "m", "not a number"),
        ("4:0", "deg", "no run"),
        (".nan", "m", "not a number"),
        ("1e999", "m", "too large"),
        ("10 kN", "any", "not converted"),
        ("2 3", "m", "not a number"),
        ("5-6", "m", "not a number"),
    ],
)
def test_what_cannot_be_read_is_refused(text, unit, words):
    with pytest.raises(Error, match=words):
        parse_quantity(text, unit)


@settings(max_examples=1000)
@given(st.text("0123456789.,e-+ :/%'\"ftinmkN^²", max_size=12), st.sampled_from(["m", "deg", "kN", ""]))
def test_any_text_gives_a_finite_number_or_an_error(text, unit):
    with contextlib.suppress(Error):
        assert math.isfinite(parse_quantity(text, unit))


def test_imperial_output():
    assert display_unit("kPa", "imperial") == (pytest.approx(1 / 0.04788026), "psf")
    assert display_unit("kN*m", "imperial")[1] == "kip·ft"
    assert display_unit("s", "imperial") == (1, "s")


@pytest.mark.parametrize(("value", "text"), [(15332.46, "15332"), (0.85184, "0.8518"), (2.0, "2"), (-1e-17, "0")])
def test_numbers_for_display(value, text):
    assert show_number(value) == text
