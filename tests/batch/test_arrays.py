"""Rows computed together have the values, errors and notices that each has alone in the interpreter."""

import csv
import io
import random
import re

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import nbcloads
from nbcloads.batch import rows
from nbcloads.batch.job import Job
from nbcloads.batch.writers import CsvWriter
from nbcloads.packs.loader import load_pack
from nbcloads.project.document import Document
from nbcloads.support.names import topic
from varied_examples import PACKS, cases_from, seeds


def output_of(path, asked, project, pack):
    file = io.BytesIO()
    try:
        with Job(str(path), asked, Document(project), [pack]) as job:
            job.run(CsvWriter(file))
    except nbcloads.Error as problem:
        return [{"error": str(problem)}]
    return list(csv.DictReader(io.StringIO(file.getvalue().decode("utf-8-sig"), newline="")))


def comparable(heading, cell):
    if heading == "notices":  # names are listed in the order of working, which differs with the branch
        return sorted(sorted(re.findall(r"[^\s,]*[^\s,.]", notice)) for notice in cell.split(" | "))
    try:
        return pytest.approx(float(cell), rel=1e-10, abs=1e-9)
    except ValueError:
        return cell


def check_seed(pack_id, seed, chance, monkeypatch, folder):
    example, inputs, named = seed
    asked = chance.choice([*[named] * 4, [chance.choice(named)], [topic(named[0])]])
    cases = cases_from(inputs, named, chance, 12)
    if not cases[0]:
        return
    with open(folder / "cases.csv", "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, cases[0])
        writer.writeheader()
        writer.writerows(cases)
    outputs = []
    for threshold in (1, 1000):
        monkeypatch.setattr(rows, "WORTH_COMPILING", threshold)
        outputs.append(output_of(folder / "cases.csv", asked, example.body["project"], load_pack(pack_id)))
    for together, alone in zip(*outputs, strict=True):
        assert set(together) == set(alone)
        for heading, cell in together.items():
            expected = comparable(heading, alone[heading])
            found = comparable(heading, cell) if isinstance(expected, (str, list)) else float(cell)
            assert found == expected, (heading, cell, alone[heading])


@pytest.mark.parametrize("pack_id", PACKS)
def test_rows_together_match_rows_alone(pack_id, monkeypatch, tmp_path):
    @settings(max_examples=6, phases=[Phase.generate])  # a seed has nothing to shrink
    @given(st.integers(0, 2**32))
    def check(number):
        chance = random.Random(number)
        check_seed(pack_id, chance.choice(seeds(pack_id)), chance, monkeypatch, tmp_path)

    check()
