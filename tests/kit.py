"""What many tests share: small packs written on the spot, and the command run in this process."""

import contextlib
import io
import textwrap
from pathlib import Path
from types import SimpleNamespace

from nbcloads.cli import main

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
EDITIONS = ["2005", "2010", "2015", "2020"]
BOX = {"site": {"Ss": 2.0, "Sr": 0.4}, "building": {"length": 60, "width": 40, "height": 9}}


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def write_pack(folder, clauses, name="demo", manifest=""):
    write(folder / name / "pack.yaml", f"format: 1\nid: {name}\ntitle: {name.capitalize()}\n{manifest}\n")
    write(folder / name / "rules.yaml", clauses)
    return folder / name


def nbc(*words):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = main([str(word) for word in words])
    assert "fault of its own" not in err.getvalue()
    return SimpleNamespace(status=status, out=out.getvalue(), err=err.getvalue())
