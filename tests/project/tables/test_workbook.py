import datetime
import io
import sys
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nbcloads.support.errors import Error


def workbook(*sheets, formats=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"S{number}")
        for row in rows:
            sheet.append(row)
    for cell, number_format in (formats or {}).items():
        sheet[cell].number_format = number_format
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def edited(content, change):
    """The workbook as another program would have saved it."""
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(saved, "w") as target:
        for name in source.namelist():
            target.writestr(name, change(source.read(name).replace(b"<v/>", b"<v></v>").replace(b"<v />", b"<v></v>")))
    return saved.getvalue()


def test_a_sheet_reads_like_a_clean_table(read):
    rows = [["Barns"], [], [" Name", "Length\n(mm)"], [" a ", 2500], [], [7.0, "2,5 m"], [True]]
    found = read(workbook([["Read me"]], rows), block_rows=2)
    assert found.rows == [["a", "2500"], ["7", "2,5 m"], ["true", ""]]
    assert found.lines == [4, 6, 7]
    assert found.numbers(1, "m") == [2.5, 2.5, None]
    assert found.table.where(6, 1).endswith("sheet 'S2', cell B6 ('Length (mm)')")


def test_a_pitch_turned_into_a_time_is_read_as_typed(read):
    rows = [["slope"], [datetime.time(12, 12)], [datetime.timedelta(hours=24, minutes=24)], [datetime.time(4, 12)]]
    assert read(workbook(rows)).numbers(0, "deg") == pytest.approx([45, 45, 18.434949])
    assert "not a number" in read(workbook(rows)).numbers(0, "m")[0]


@pytest.mark.parametrize("value", [datetime.datetime(2024, 4, 12), datetime.time(0, 4, 12)])
def test_a_pitch_turned_into_a_date_is_a_fault(read, value):
    assert "date or time" in read(workbook([["slope"], [value]])).numbers(0, "deg")[0]


def test_a_percent_format_is_read_as_shown(read):
    found = read(workbook([["slope (%)"], [1], [0.07], [100]], formats={"A2": "0%", "A3": "0.0%", "A4": '0"%"'}))
    assert found.rows == [["100%"], ["7%"], ["100"]]
    assert found.numbers(0, "deg") == pytest.approx([45, 4.004173, 45])


FORMULAS = workbook([["name", "length"], ["a", 1], ["b", "=B2*2"], ["c", "#DIV/0!"]])


def test_a_formula_without_a_result_is_not_a_blank(read):
    found = read(FORMULAS).numbers(1, "m")
    assert found[0] == 1
    assert "no saved result" in found[1]
    assert "#DIV/0!" in found[2]


def test_the_zero_that_stands_in_for_a_result_is_not_a_result(read):
    content = edited(FORMULAS, lambda part: part.replace(b"<v></v>", b"<v>0</v>"))
    assert "no saved result" in read(content).numbers(1, "m")[1]


@pytest.mark.parametrize(("kind", "stored", "value"), [(b"n", b"2", 2), (b"n", b"0", 0), (b"str", b"", None)])
def test_a_calculated_formula_gives_its_result(read, kind, stored, value):
    def calculate(part):
        part = part.replace(b'<c r="B3">', b'<c r="B3" t="%s">' % kind).replace(b"<v></v>", b"<v>%s</v>" % stored)
        return part.replace(b'fullCalcOnLoad="1"', b"")

    assert read(edited(FORMULAS, calculate)).numbers(1, "m")[1] == value


def test_a_wrong_stored_size_loses_no_rows(read):
    assert len(read(edited(FORMULAS, lambda part: part.replace(b"A1:B4", b"A1:A1"))).rows) == 3


def test_a_second_sheet_of_data_is_mentioned_and_can_be_chosen(read):
    content = workbook([["name"], ["a"]], [["name"], ["b"]])
    assert "'S1' was read, and not 'S2'" in read(content).table.notes[0]
    assert read(content, sheet="s2").rows == [["b"]]
    with pytest.raises(Error, match="The workbook has 'S1' and 'S2'"):
        read(content, sheet="S3")


def test_the_extra_is_named_when_it_is_missing(read, monkeypatch):
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(Error, match='the "xlsx" extra'):
        read(FORMULAS)


@settings(max_examples=80)
@given(st.integers(0, 900), st.integers(0, 12), st.sampled_from([b"", b"9", b"<", b'"', b"x"]))
def test_a_damaged_sheet_gives_an_error_or_whole_rows(read, start, length, junk):
    def damage(part):
        return part[:start] + junk + part[start + length :] if b"<sheetData>" in part else part

    try:
        found = read(edited(FORMULAS, damage))
    except Error:
        return
    assert all(len(row) == len(found.table.headings) for row in found.rows)
