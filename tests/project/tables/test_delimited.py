import csv
import io
import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nbcloads.project.tables import open_table
from nbcloads.support.errors import Error

CLEAN = "name,length\nGaspé,2.5\nLévis,30\n"


@pytest.mark.parametrize(
    "content",
    [
        *(
            CLEAN.encode(code)
            for code in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
        ),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN.rstrip(),
        CLEAN + "\x1a",
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        '\ufeff"sep=:"\n' + CLEAN.replace(",", ":"),
        "Barns, sheds; and more\n\n" + CLEAN,
        "Name,Ferme Roy\n" + CLEAN,
        'The "big" list\n"Unclosed title\n' + CLEAN,
        "name,length\n,\nGaspé,2.5\n\n , \nLévis,30\n,,,\n",
        ' NAME ,\xa0Length \n Gaspé\xa0, "2.5" \nLévis ,30,,\n',
        "name,length [m]\nGaspé,2500 mm\nLévis,30\n",
        "name,length\n-,(mm)\nGaspé,2500\nLévis,30000\n",
        "name,length (mm)\n,mm\nGaspé,2500\nLévis,30000\n",
        "name,length\nGaspé,2.5\n".encode() + "Lévis,30\n".encode("cp1252"),
    ],
)
@pytest.mark.parametrize("block_rows", [1, 1000])
def test_a_table_as_people_save_it_reads_like_a_clean_one(read, content, block_rows):
    found = read(content, block_rows)
    assert [row[0] for row in found.rows] == ["Gaspé", "Lévis"]
    assert found.numbers(1, "m") == [2.5, 30]
    assert not found.faults
    assert found.progress == 1


def test_the_first_accent_of_a_windows_file_may_come_late(read):
    found = read(
        ("name,length\n" + "a fairly long name of a barn,1\n" * 20_000 + "Trois-Rivières’,2\n").encode("cp1252")
    )
    assert found.rows[-1] == ["Trois-Rivières’", "2"]


@pytest.mark.parametrize(
    ("content", "delimiter", "decimal"),
    [
        (CLEAN, ",", "."),
        ("name;length\na;2,5\n", ";", ","),
        ("name;length\na;2.5\n", ";", "."),
        ("name\tlength\na\t0,125\n", "\t", ","),
        ("name;length\na;1,200\n", ";", None),
        ("length\n2,5\n3,5\n", ";", ","),
        ("length\n2.5\n", ",", "."),
    ],
)
def test_the_caller_is_told_the_delimiter_and_decimal_mark(read, content, delimiter, decimal):
    table = read(content).table
    assert (table.delimiter, table.decimal) == (delimiter, decimal)


@pytest.mark.parametrize(
    "content",
    ['name,length\n"3,4","1,200"\n', "name;length\na;1,200\n", "name;length\na;1.200\nb;2,5\n", "length\n1,200\n"],
)
def test_a_thousand_or_a_fraction_is_not_guessed(read, content):
    assert "is ambiguous" in read(content).numbers(-1, "m")[0]


def test_a_file_that_shows_its_decimal_comma_settles_three_decimals(read):
    assert read("name;length\na;1,200\nb;2,5\n").numbers(1, "m") == [1.2, 2.5]


@pytest.mark.parametrize("block_rows", [1, 2, 1000])
def test_rows_keep_the_line_they_start_on(read, block_rows):
    found = read('sep=,\nTitle\n\nname,length\na,1\n\n"two\nlines",2\nc\n', block_rows)
    assert found.lines == [5, 7, 9]
    assert found.rows == [["a", "1"], ["two\nlines", "2"], ["c", ""]]
    assert found.table.preamble == [["Title"]]
    assert found.table.where(7, 1).endswith("line 7, column 'length'")


def test_a_row_with_too_many_cells_spoils_no_other(read):
    found = read("name,length\n\na,2,5\nb,3\n")
    assert list(found.faults) == [3]
    assert "3 cells under 2 headings" in found.faults[3]
    assert found.rows[1] == ["b", "3"]


@pytest.mark.parametrize("block_rows", [1, 1000])
@pytest.mark.parametrize("below", ["", "2,b\n", '2,b\n3,"c"\n', "2,b\n" * 40_000], ids=len)
def test_a_stray_quotation_mark_swallows_no_rows(read, below, block_rows):
    found = read('length,name\n1,"a\n' + below, block_rows)
    assert list(found.faults) == [2]
    assert len(found.rows) == 1 + below.count("\n")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        (",,\n\n", "empty"),
        ("nom,longueur\na,1\n", "Check the spelling of 'nom', 'longueur'"),
        (b"%PDF-1.7", "This is a PDF"),
        (b"\xd0\xcf\x11\xe0", "old XLS"),
        (b"name,length\n" * 9 + b"\0", "not a table"),
    ],
)
def test_what_is_no_table_is_refused_with_the_reason(read, content, message):
    with pytest.raises(Error, match=message):
        read(content)


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(Error, match="no such file"):
        open_table(str(tmp_path / "absent.csv"), bool)
    with pytest.raises(Error, match="it is a folder"):
        open_table(str(tmp_path), bool)


def test_memory_does_not_grow_with_the_rows(tmp_path):
    peaks = []
    for count in (10_000, 100_000):
        (tmp_path / "t.csv").write_text("name,length\n" + "barn,12.5\n" * count)
        tracemalloc.start()
        with open_table(str(tmp_path / "t.csv"), lambda cell: cell == "name") as table:
            assert sum(map(len, table.blocks(1000))) == count
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.5 * peaks[0]


@settings(max_examples=300)
@given(
    rows=st.lists(st.lists(st.text('ab1 ,;\t|"\né€', max_size=5), min_size=3, max_size=3), max_size=6),
    delimiter=st.sampled_from(",;\t|"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    block_rows=st.sampled_from([1, 2, 100]),
)
def test_whatever_the_csv_module_writes_is_read_back(read, rows, delimiter, encoding, quoting, block_rows):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, quoting=quoting).writerows([["name", "length", "note"], *rows])
    trimmed = [[cell.strip() for cell in row] for row in rows]
    found = read(text.getvalue().encode(encoding), block_rows)
    assert found.rows == [row for row in trimmed if any(row)]
    assert not found.faults


PIECES = [
    b"name",
    b"length",
    b" (ft)",
    b"sep=",
    b"1",
    b"2,5",
    b"\r\n",
    b"\xff\xfe",
    b"\xef\xbb\xbf",
    b"PAR1",
    b"PK\x03\x04",
]
PIECES += [bytes([byte]) for byte in b',,;\t""\n\n\n\r \0\x1a\x81\xe9.m']


@settings(max_examples=500)
@given(st.sampled_from([b"", b"name,length\n"]), st.lists(st.sampled_from(PIECES) | st.binary(max_size=3), max_size=30))
def test_any_bytes_give_an_error_or_the_same_rows_at_any_block_size(read, header, pieces):
    try:
        whole = read(header + b"".join(pieces))
    except Error:
        return
    single = read(header + b"".join(pieces), 1)
    assert (whole.rows, whole.lines, whole.faults) == (single.rows, single.lines, single.faults)
    assert all(len(row) == len(whole.table.headings) for row in whole.rows)
