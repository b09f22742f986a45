import os
from pathlib import Path

import pytest

from nbcloads.project.sites import open_gazetteer
from nbcloads.support.errors import Error

FIRST, SECOND = "Location,Ss\nMill ON,2\nDam ON,3\n", "Location,Ss\nMill ON,2.5\n"


def snow_load():
    return open_gazetteer().find("Mill").value("nbc2020", "Ss")


def test_importing_the_same_file_again_changes_nothing(imported):
    digest = imported(FIRST).saved.table.digest
    assert imported(FIRST).saved.unchanged
    assert snow_load().digest == digest


def test_an_earlier_import_is_superseded_only_on_request_and_is_kept(imported):
    before = Path(imported(FIRST).saved.table.file).read_bytes()
    with pytest.raises(Error, match="Add --replace"):
        imported(SECOND)
    assert snow_load().value == 2
    saved = imported(SECOND, replace=True).saved
    assert (saved.table.version, snow_load().value) == (2, 2.5)
    assert Path(saved.earlier).read_bytes() == before
    assert open_gazetteer().search("Dam") == []
    assert open_gazetteer([saved.earlier]).find("Mill").value("nbc2020", "Ss").value == 2


@pytest.mark.parametrize("ids", ["ab", "ba"])
def test_the_latest_import_wins_and_says_what_it_changes(imported, ids):
    imported(FIRST, id=ids[0])
    assert "Mill, ON: Ss 2.5, not 2" in imported(SECOND, id=ids[1]).notes[0]
    assert snow_load().table == ids[1]


def test_a_file_that_is_no_site_table_is_never_written_over(imported, tmp_path):
    (tmp_path / "project.yaml").write_text("edition: 2020\n")
    with pytest.raises(Error, match="not a site table"):
        imported(FIRST, output=str(tmp_path / "project.yaml"), replace=True)
    assert (tmp_path / "project.yaml").read_text() == "edition: 2020\n"


def test_a_failed_write_leaves_nothing_behind(imported, user_folder, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "replace", full)
    with pytest.raises(Error, match="No space left"):
        imported(FIRST)
    assert list(user_folder.iterdir()) == []


def test_an_id_cannot_lead_out_of_the_folder(imported):
    with pytest.raises(Error, match="--id"):
        imported(FIRST, id="../elsewhere")


def test_a_table_passed_on_does_not_name_the_folders_it_was_made_in(imported, tmp_path):
    saved = imported(FIRST + "Weir ON,99\nFord ON,2\nFord ON,3\n").saved
    assert str(tmp_path) not in Path(saved.table.file).read_text()
