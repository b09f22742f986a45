"""The layouts are those of published files. The figures are made up."""

import csv
import io

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from nbcloads.project.sites import open_gazetteer
from nbcloads.support.errors import Error

HEADER = """\
,Province and Location,"Elev., m",Design Temperature,,"15 Min. Rain, mm","One Day Rain, 1/50, mm",\
"Snow Load, kPa, 1/50",,"Hourly Wind Pressures, kPa",
,,,January,,,,Ss,Sr,1/10,1/50
,,,2.5% °C,1% °C,,,,,,
"""
C2 = f"""{HEADER}0,Quebec,,,,,,,,,
1,Lévis Region,,,,,,,,,
2,Moulin(Nord),50,-25,-28,20,107,3.3,0.6,0.31,0.42
{HEADER},Ontario (continued),,,,,,,,,
3,Mill,335,-19,-21,28,119,2.1,0.4,0.29,0.37
"""


def values(name, edition="nbc2020", variant="", fields=("Ss", "Sr", "q")):
    found = [open_gazetteer().find(name).value(edition, field, variant) for field in fields]
    return [value and value.value for value in found]


def as_workbook(text):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in csv.reader(io.StringIO(text)):
        book.active.append([float(cell) if cell.replace(".", "").isdigit() else cell or None for cell in row])
    book.active.merge_cells("H1:I1")
    book.active.merge_cells("J1:K1")
    book.save(saved)
    return saved.getvalue()


def as_french(text):
    saved = io.StringIO()
    rows = [
        [cell.replace(".", ",") if cell[:1].isdigit() else cell for cell in row]
        for row in csv.reader(io.StringIO(text))
    ]
    csv.writer(saved, delimiter=";").writerows([["Table C-2"], [], *rows])
    return saved.getvalue().encode("cp1252")


@pytest.mark.parametrize("saved_as", [str, as_workbook, as_french])
def test_table_c2_is_read_by_its_stacked_headings(imported, saved_as):
    outcome = imported(saved_as(C2))
    assert (outcome.doubtful, outcome.notes) == ([], [])
    assert open_gazetteer().find("moulin nord").name == "Moulin (Nord), QC"
    fields = ("elevation", "rain", "Ss", "Sr", "q10", "q")
    assert values("Moulin (Nord)", fields=fields) == [50, 107, 3.3, 0.6, 0.31, 0.42]
    assert values("Mill, ON") == [2.1, 0.4, 0.37]
    assert values("Mill, ON", "nbc2015") == [None] * 3


@pytest.mark.parametrize(
    "content",
    [
        "province,location,Ss,Sr,q10,q50\nOntario,Toronto Region - Mill,2.1,0.4,0.29,0.37\n",
        'site.location,site.Ss,SR [kPa],q 1/50 (Pa)\n"Mill, Ont.",2.1,400 Pa,370\n',
        "City,Ss_kPa,Sr kPa,q (kPa)\n,,,kPa\nMill (ON),2.1,0.4,0.37\n",
        "Name,Prov.,Ss,Sr,q\n,,kPa,Pa,kPa\nMill,on,2.1,400,0.37\n",
        ',,"Snow Load, Pa, 1/50",,Wind,\nLocation,Province,Ss,Sr,1/10,1/50\nMill,ON,2100,400,0.29,0.37\n',
        "Prepared by,A. Firm\nLocation,Province,Ss,Sr,q\nMill,ON,2.1,0.4,0.37\nMill,ON,2.1,0.4,0.37\n",
    ],
)
def test_a_plain_table_is_read_however_it_is_headed(imported, content):
    assert imported(content).doubtful == []
    assert values("Mill, ON") == [2.1, 0.4, 0.37]


def test_places_without_a_province_go_by_their_bare_names(imported):
    assert "stand apart from 'Kitchener, ON'" in imported("Location,Ss\nKitchener,5\n").notes[0]
    assert values("Kitchener") == [5, None, None]
    assert values("Kitchener, ON") == [2.0, 0.4, 0.37]
    imported("Location,Ss\nKitchener,5\n", province="Ontario", replace=True)
    assert values("Kitchener") == [5, 0.4, 0.37]


def test_a_heading_that_nearly_matches_is_flagged(imported):
    assert (
        "'Sss (kPa)' (did you mean Ss?) and 'Owner'"
        in imported("Location,Sss (kPa),q,Owner\nMill ON,2,0.4,A\n").notes[0]
    )


def test_periods_go_by_label_and_one_second_is_not_ten(imported):
    imported('Location,Sa(0.05),Sa(10),Sa(1),"Sa(0,2) (g)",Sa10\nMill ON,0.9,0.01,0.1,0.3,0.7\n', "2015")
    assert values("Mill", "nbc2015", fields=("Sa0p2", "Sa1p0", "Sa10p0")) == [0.3, 0.1, 0.01]


def test_2020_hazard_values_keep_their_designation(imported):
    rows = "Mill ON,2,C,0.3,0.2\nMill ON,2,x450,0.28,\nMill ON,,F,0.5,\nMill ON,,,0.6,\n"
    outcome = imported("Location,Ss,Designation,Sa0p2,poe5.Sa0p2\n" + rows)
    assert [entry["fields"] for entry in outcome.doubtful] == [["Sa0p2"], ["Sa0p2"]]
    assert values("Mill", variant="XC", fields=("Sa0p2", "poe5.Sa0p2")) == [0.3, 0.2]
    assert values("Mill", variant="X450", fields=("Sa0p2", "poe5.Sa0p2")) == [0.28, None]
    assert values("Mill", fields=("Ss", "Sa0p2")) == [2, None]


def test_hazard_curves_give_their_design_column(imported):
    title = "NBCC Sa(1.0) values,,,,,\n,Annual probability,,,,\n"
    outcome = imported(title + "Parameter,0.02,0.000404,0.0001,Location,Prov.\n1,0.01,0.12,0.3,Mill,ON\n", "2015")
    assert outcome.notes == []
    assert values("Mill", "nbc2015", fields=("Sa1p0", "Sa10p0")) == [0.12, None]


def test_an_estimate_is_not_taken_for_the_code_value(imported):
    outcome = imported("Location,prov,WP50 (NBCC),WP50 (kPa),CF_0.5C \nMill ,BC,0.47,0.3,1.013\n")
    assert values("Mill") == [None, None, 0.47]
    assert "depart from the printed" in outcome.notes[0]


@pytest.mark.parametrize(
    ("content", "edition", "message"),
    [
        ("Location,Sa(0.2)\nMill,0.3\n", "2020", "give --designation"),
        ("Location,Site class,PGA\nMill,D,0.3\n", "2015", "for XC alone, not XD"),
        ("Location,Edition,Ss\nMill,2015,2\n", "2020", "for the edition '2015'"),
        ("Location,q,q50\nMill,0.3,0.4\n", "2020", "Both 'q' and 'q50'"),
        ("Location,Ss (m)\nMill,2\n", "2020", "'m' is a length"),
        ("Location,Snow\nMill,2\n", "2020", "No column holds site values"),
        ("Ss,Sr\n2,0.4\n", "2020", "No column names the places"),
        ("Location,Ss\n", "2020", "nothing to import"),
        ("Location,Ss\nMill,2\n", "2025", "no edition '2025'"),
        ("id: a\nplaces:\n  Mill: {Ss: 2}\n", "2020", "a site table already"),
    ],
)
def test_what_cannot_be_read_for_certain_is_refused(imported, user_folder, content, edition, message):
    with pytest.raises(Error, match=message):
        imported(content, edition)
    assert not user_folder.exists()


HEADINGS = ["Location", "Province", "Ss", "q (Pa)", "PGA", "Designation", "Parameter", "0.000404", "", "x"]
CELLS = [
    "",
    "",
    "Mill",
    "ON",
    "Ontario",
    "Région",
    "2",
    "0.3",
    "1,200",
    "nan",
    "-",
    "C",
    "(",
    "a: b",
    "~",
    "<<",
    "\x85é",
    "/",
]


@settings(max_examples=150, suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow])
@given(
    st.lists(st.sampled_from(HEADINGS[1:]), max_size=4, unique=True),
    st.lists(st.lists(st.sampled_from(CELLS) | st.text(max_size=4), max_size=5), max_size=5),
)
def test_any_table_gives_an_error_or_places_that_can_be_found(imported, tmp_path, headings, rows):
    text = io.StringIO()
    csv.writer(text, escapechar="\\").writerows([["Location", *headings], ["Dam", *"2" * len(headings)], *rows])
    (tmp_path / "out.yaml").unlink(missing_ok=True)
    try:
        table = imported(text.getvalue(), "2015", output=str(tmp_path / "out.yaml")).saved.table
    except Error as fault:
        assert "out.yaml" not in fault.where  # what an import writes always reads back
        return
    gazetteer = open_gazetteer([table.file])
    assert all(gazetteer.place(key, province).held() for key, own in table.places.items() for province in own)
