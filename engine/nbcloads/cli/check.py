import argparse

from nbcloads.analysis.lint import lint
from nbcloads.cli.output import emit
from nbcloads.packs.loader import load_pack
from nbcloads.packs.source import shipped_ids


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("edition", metavar="E", nargs="?", help="by default, every shipped pack")
    parser.add_argument("--only", metavar="TOPIC", default="", help="only the rules and examples of one topic")


def run(args: argparse.Namespace) -> int:
    packs = [load_pack(name) for name in ([args.edition] if args.edition else shipped_ids("edition", "overlay"))]
    report = lint(packs, args.only)
    total = f"{report.rules} rules and {report.examples} examples checked: {len(report.problems)} problem(s)."
    emit("".join(f"{line}\n" for line in (*report.problems, total)))
    return 1 if report.problems else 0
