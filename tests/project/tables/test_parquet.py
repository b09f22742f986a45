import decimal
import io

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nbcloads.support.errors import Error


def parquet(columns):
    saved = io.BytesIO()
    pq.write_table(pa.table(columns), saved)
    return saved.getvalue()


@pytest.mark.parametrize(
    ("column", "values"),
    [
        (pa.array([0.4, None, float("nan")]), [0.4, None, None]),
        (pa.array([0.4, None, 3], pa.float32()), [0.4, None, 3]),
        (pa.array([4, None, 3], pa.int8()), [4, None, 3]),
        (pa.array([decimal.Decimal("0.40"), None, decimal.Decimal(3)]), [0.4, None, 3]),
        (pa.array([" 400 mm ", None, "3"]).dictionary_encode(), [0.4, None, 3]),
        (pa.array([None, None, None]), [None, None, None]),
    ],
)
def test_every_kind_of_column_gives_its_numbers(read, column, values):
    found = read(parquet({"length": column}), block_rows=2)
    assert found.numbers(0, "m") == values
    assert found.lines == [1, 2, 3]
    assert found.progress == 1


def test_infinity_is_a_fault_of_its_own_row(read):
    assert read(parquet({"length (mm)": [1000.0, float("inf")]})).numbers(0, "m")[0] == 1
    assert "not a number" in read(parquet({"length": [1.0, float("inf")]})).numbers(0, "m")[1]


def test_other_columns_are_text(read):
    found = read(parquet({"name": ["a"], "tags": [[1, 2]], "open": [True], "area": [float("nan")]}))
    assert found.rows == [["a", "[1, 2]", "true", ""]]


WHOLE = parquet({"name": ["a", "b"], "length": [1.0, 2.0]})


@settings(max_examples=150)
@given(st.integers(4, len(WHOLE) - 1), st.binary(min_size=1, max_size=2))
def test_a_damaged_file_gives_an_error_or_whole_rows(read, start, junk):
    try:
        found = read(WHOLE[:start] + junk + WHOLE[start + len(junk) :])
    except Error:
        return
    assert all(len(row) == len(found.table.headings) for row in found.rows)
