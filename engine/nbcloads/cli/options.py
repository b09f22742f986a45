"""Options that several commands share."""

import argparse
import os
from collections.abc import Sequence

from nbcloads.support.errors import Error, listed, quoted

_BY_EXTENSION = {"txt": "text", "markdown": "md", "htm": "html"}


def add_edition(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-e", "--edition", metavar="E", help="a year, a pack id or the path of a pack folder")


def add_settings(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="change an input, or pin a computed value"
    )


def add_units(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--units", type=str.lower, choices=("si", "imperial"), default="si", help="of the output")


def add_output(parser: argparse.ArgumentParser, formats: Sequence[str]) -> None:
    parser.add_argument("-f", "--format", type=str.lower, choices=formats, help="by default, as -o ends, or else text")
    parser.add_argument("-o", "--output", metavar="FILE", help="write to a file")


def settings_of(args: argparse.Namespace) -> dict[str, str]:
    settings = {}
    for setting in args.set:
        name, equals, value = setting.partition("=")
        if not equals or not name.strip():
            raise Error(f"Write NAME=VALUE, not {quoted(setting)}.", "--set")
        settings[name.strip()] = value
    return settings


def format_of(args: argparse.Namespace, formats: Sequence[str]) -> str:
    extension = os.path.splitext(args.output or "")[1][1:].lower()
    chosen = str(args.format or _BY_EXTENSION.get(extension, extension) or "text")
    if chosen not in formats:
        raise Error(f"The ending .{extension} names no format. Add --format with {listed(formats, 'or')}.", args.output)
    return chosen
