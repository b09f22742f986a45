"""Write the pages and the schema that are made from the clause files. With --check, fail if any is out of date."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "engine"))

from nbcloads.packs.loader import shipped_editions  # noqa: E402
from nbcloads.packs.model import Pack  # noqa: E402
from nbcloads.project.schema import schema_text  # noqa: E402
from nbcloads.support.errors import Error  # noqa: E402
from nbcloads.support.files import write_atomically  # noqa: E402
from pages.changes import changes_page  # noqa: E402
from pages.coverage import coverage_page  # noqa: E402
from pages.inputs import inputs_page  # noqa: E402


def generated(editions: Sequence[Pack]) -> dict[str, str]:
    return {
        "docs/inputs.md": inputs_page(editions),
        "docs/changes.md": changes_page(editions),
        "docs/coverage.md": coverage_page(editions),
        "schemas/project.schema.json": schema_text("project", editions[-1]),
    }


def main(words: list[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing")
    parser.add_argument("--into", metavar="FOLDER", type=Path, default=ROOT, help="by default, this checkout")
    args = parser.parse_args(words)
    stale = False
    for name, text in generated(shipped_editions()).items():
        path = args.into / name
        if path.exists() and path.read_text(encoding="utf-8") == text:
            continue
        if args.check:
            stale = True
            print(f"{name} is out of date. Run: python tools/generate_docs.py", file=sys.stderr)
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(str(path), text)
            print(f"Wrote {name}")
    return int(stale)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except Error as problem:
        print(f"error: {problem}", file=sys.stderr)
        sys.exit(2)
