"""The example projects that ship with the package."""

import os

from nbcloads.support.errors import Error, did_you_mean, listed, quoted
from nbcloads.support.files import shipped

OVERLAY = "office-overlay"


def example_projects() -> dict[str, str]:
    """Each example's name, and the description on its first line."""
    names = sorted(name.removesuffix(".yaml") for name in os.listdir(shipped("examples")) if name.endswith(".yaml"))
    return {name: _read(name).partition("\n")[0].lstrip("# ") for name in names}


def example_text(name: str) -> str:
    names = example_projects()
    if name not in names:
        raise Error(f"There is no example {quoted(name)}.{did_you_mean(name, names)} The examples are {listed(names)}.")
    return _read(name)


def overlay_files() -> dict[str, str]:
    """The text of each file of the example overlay, by its name."""
    names = sorted(name for name in os.listdir(os.path.join(shipped("examples"), OVERLAY)) if name.endswith(".yaml"))
    return {name: _read(os.path.join(OVERLAY, name.removesuffix(".yaml"))) for name in names}


def _read(name: str) -> str:
    with open(os.path.join(shipped("examples"), f"{name}.yaml"), encoding="utf-8") as file:
        return file.read()
