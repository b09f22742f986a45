import pickle

import pytest

from nbcloads import Error
from nbcloads.support.cache import cached
from nbcloads.support.errors import Errors
from nbcloads.support.files import replacing, write_atomically


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path):
    target = tmp_path / "out.txt"
    target.write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(str(target)) as scratch, open(scratch, "w") as file:
        file.write("half")
        raise KeyboardInterrupt
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_missing_folder_is_a_clear_error(tmp_path):
    with pytest.raises(Error, match="folder exists"):
        write_atomically(str(tmp_path / "no" / "out.txt"), "x")


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-3], lambda data: data.replace(b"old", b"odd")]
)
def test_a_damaged_cache_entry_is_rebuilt(tmp_path, monkeypatch, damage):
    monkeypatch.setenv("NBCLOADS_CACHE", str(tmp_path))
    assert cached("kind", "key", lambda: "old") == cached("kind", "key", lambda: "unused") == "old"
    (entry,) = tmp_path.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert cached("kind", "key", lambda: "new") == "new"


def test_a_cache_that_cannot_be_written_only_costs_time(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("NBCLOADS_CACHE", str(tmp_path / "file" / "cache"))
    assert cached("kind", "key", lambda: [1]) == [1]


def test_errors_cross_process_boundaries():
    errors = Errors([Error("one", "a:1", ["x"]), Error("two")])
    copy = pickle.loads(pickle.dumps(errors))
    assert (str(copy), copy.names) == ("a:1: one\ntwo", ("x",))
