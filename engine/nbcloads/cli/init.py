import argparse
import os

from nbcloads.cli.output import emit
from nbcloads.project.templates import example_projects, example_text
from nbcloads.reports.text import aligned
from nbcloads.support.errors import Error

STARTER = "starter"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("example", metavar="EXAMPLE", nargs="?", help=f"by default {STARTER}, written to project.yaml")
    parser.add_argument("-o", "--output", metavar="FILE", help="by default EXAMPLE.yaml; - prints it")
    parser.add_argument("--list", action="store_true", help="only list the examples")
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def run(args: argparse.Namespace) -> int:
    listing = "\n".join(["Examples, for nbc init EXAMPLE:", *aligned(list(example_projects().items())), ""])
    if args.list:
        emit(listing)
        return 0
    name = (args.example or STARTER).removesuffix(".yaml")
    text = example_text(name)
    path = args.output or (f"{name}.yaml" if args.example else "project.yaml")
    if os.path.lexists(path) and not args.force:
        raise Error("The file exists already. Name another with -o FILE, or add --force to replace it.", path)
    emit(text, path)
    if path != "-":
        emit(f"Wrote {path}. Edit it, then run: nbc calc {path}\n" + ("" if args.example else f"\n{listing}"))
    return 0
