"""Structural loads of the National Building Code of Canada, every step with its clause."""

from nbcloads.api import calculate, compare, compile, diff, sweep, verify
from nbcloads.evaluation.result import Result
from nbcloads.support.errors import Error
from nbcloads.support.version import __version__

__all__ = ["Error", "Result", "__version__", "calculate", "compare", "compile", "diff", "sweep", "verify"]
