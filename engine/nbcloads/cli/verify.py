import argparse

from nbcloads.api import verify
from nbcloads.cli import options
from nbcloads.cli.output import emit
from nbcloads.reports.record import to_json
from nbcloads.reports.verification_text import render_verification

FORMATS = ("text", "json")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("record", metavar="RECORD", help="a JSON file written by nbc calc or nbc compare")
    options.add_output(parser, FORMATS)


def run(args: argparse.Namespace) -> int:
    chosen = options.format_of(args, FORMATS)
    found = verify(args.record)
    emit(to_json(found.to_dict()) if chosen == "json" else render_verification(found), args.output, [args.record])
    return 0 if found.ok else 1
