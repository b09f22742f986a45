"""Small packs whose answers can be worked out in a line, for the tests of comparing and auditing."""

import yaml

from kit import nbc

SQUARE_ROOF = {"site": {"Ss": 2.0, "Sr": 0.4}, "building": {"length": 100, "width": 100, "height": 9}}


def write_pack(folder, rules, inputs=("x",), extends=None, name=None, **sections):
    """A rule is a formula or a body. Every name is under `t.`."""
    folder.mkdir(parents=True)
    manifest = {"format": 1, "id": name or folder.name, "title": folder.name.title()}
    (folder / "pack.yaml").write_text(yaml.safe_dump(manifest | ({"extends": str(extends)} if extends else {})))
    declared = inputs if isinstance(inputs, dict) else {own: {} for own in inputs}
    clauses = {
        "defaults": {"cite": f"{folder.name} 1"},
        "inputs": {f"t.{own}": {"title": own} | body for own, body in declared.items()},
        "rules": {f"t.{own}": body if isinstance(body, dict) else {"formula": body} for own, body in rules.items()},
    }
    (folder / "rules.yaml").write_text(yaml.safe_dump({k: v for k, v in (clauses | sections).items() if v}))
    return str(folder)


def write_overlay(folder, rules, extends="nbc2020", inputs=""):
    folder.mkdir(parents=True)
    (folder / "pack.yaml").write_text(f"format: 1\nid: {folder.name}\ntitle: Office rules\nextends: {extends}\n")
    (folder / "rules.yaml").write_text(f"{inputs}\nrules:\n  {rules}\n", encoding="utf-8")
    return str(folder)


def write_project(folder, project):
    path = folder / "project.yaml"
    path.write_text(yaml.safe_dump(project))
    return str(path)


def command(*words):
    done = nbc(*words)
    return done.status, done.out, done.err
