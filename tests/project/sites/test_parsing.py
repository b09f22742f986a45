import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from nbcloads.project.sites.gazetteer import Gazetteer, shipped_tables
from nbcloads.project.sites.importing.rows import Row
from nbcloads.project.sites.importing.screening import screen_file
from nbcloads.project.sites.parsing import parse_table
from nbcloads.support.errors import Error
from nbcloads.support.files import shipped

GOOD = "format: 1\nid: own\nedition: nbc2020\nsource: By-law\nevidence: text\nplaces:\n  Mill, ON: {Ss: 2.0}\n"
SCHEMA = json.loads(Path(shipped("schemas"), "sites.schema.json").read_text())


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format: 1", "format: 2", "t.yaml:1: The table is in format '2'"),
        ("source:", "sorce:", "Did you mean source"),
        ("evidence: text", "evidence: sure", "t.yaml:5: .*text, secondary or recalled"),
        ("places:", "towns:", "not a site table"),
        ("Ss:", "SS:", "t.yaml:7: Unknown field 'SS'. Did you mean Ss"),
        ("2.0", "-2", "Ss cannot be -2"),
        ("2.0", "3 m", "is a length"),
        ("2.0", "[2]", "needs one number"),
        ("{Ss: 2.0}", "2.0", "Give the place's values"),
        ("Ss", "PGA", "go under their site designation"),
        ("Ss: 2.0", "XF: {PGA: 0.2}", "not a site designation"),
        ("Ss: 2.0", "XC: {Ss: 2}", "does not depend on the designation"),
        ("{Ss: 2.0}", "{Ss: 2}\n  MILL, Ontario: {Ss: 3}", "t.yaml:8: .* is the same place as Mill"),
    ],
)
def test_a_faulty_table_is_refused_at_its_line(old, new, message):
    with pytest.raises(Error, match=message):
        parse_table(GOOD.replace(old, new), "t.yaml")


def test_editions_before_2020_take_no_designation():
    with pytest.raises(Error, match="NBC 2015 hazard values have no designation"):
        parse_table(GOOD.replace("2020", "2015").replace("Ss: 2.0", "XD: {PGA: 0.2}"), "t.yaml")


def test_shipped_and_imported_tables_follow_the_schema(imported):
    own = imported("Location,Ss,PGA,Designation\nMill ON,2,0.2,C\nDam ON,200,0.2,C\n").saved.table
    for table in [own, *shipped_tables()]:
        jsonschema.validate(yaml.safe_load(Path(table.file).read_text("utf-8")), SCHEMA)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(yaml.safe_load(GOOD.replace("source", "sorce")), SCHEMA)


def test_the_shipped_figures_pass_the_checks_of_an_import():
    rows = [
        Row(table.id, name, province, variant, dict(values))
        for table in shipped_tables()
        for provinces in table.places.values()
        for province, (name, variants) in provinces.items()
        for variant, values in variants.items()
    ]
    screen_file(rows, Gazetteer([]))
    assert len(rows) > 150
    assert [row for row in rows if row.doubt or row.left_out] == []
