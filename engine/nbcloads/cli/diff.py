import argparse

from nbcloads.api import diff
from nbcloads.cli import options
from nbcloads.cli.output import emit
from nbcloads.reports.diff_text import render_diff
from nbcloads.reports.record import to_json

FORMATS = ("text", "json")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="E1", help="a year, a pack id or the path of a pack folder")
    parser.add_argument("new", metavar="E2", help="another")
    parser.add_argument("quantity", metavar="QUANTITY", nargs="?", default="", help="a rule or a prefix")
    options.add_output(parser, FORMATS)


def run(args: argparse.Namespace) -> int:
    chosen = options.format_of(args, FORMATS)
    found = diff(args.old, args.new, args.quantity)
    emit(to_json(found.to_dict()) if chosen == "json" else render_diff(found), args.output)
    return 0
