import argparse

from nbcloads.api import calculate
from nbcloads.cli import options
from nbcloads.cli.output import emit
from nbcloads.reports.explanation import render_explanation


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("project", metavar="PROJECT", help="a project file")
    parser.add_argument("quantities", metavar="QUANTITY", nargs="+", help="a name, a prefix or a call")
    options.add_edition(parser)
    options.add_settings(parser)
    options.add_units(parser)
    parser.add_argument("-o", "--output", metavar="FILE", help="write to a file")


def run(args: argparse.Namespace) -> int:
    result = calculate(args.project, args.edition, args.quantities, settings=options.settings_of(args))
    emit(render_explanation(result, args.units), args.output, [args.project])
    return 1 if result.violations else 0
