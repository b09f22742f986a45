"""Write to the terminal or a file."""

import os
import sys
from collections.abc import Iterable
from typing import TextIO

from nbcloads.support.errors import Error
from nbcloads.support.files import write_atomically

# A title or label must not be able to send commands to the terminal.
_CONTROLS = dict.fromkeys([*range(9), 11, 12, *range(14, 32), *range(127, 160)], "?")
_PLAIN = str.maketrans({"×": "*", "·": "-", "²": "2", "³": "3", "−": "-", "≤": "<=", "≥": ">="})


def _write(stream: TextIO, text: str) -> None:
    text = text.translate(_CONTROLS)
    try:
        stream.write(text)
    except UnicodeEncodeError:
        stream.write(text.translate(_PLAIN).encode(stream.encoding, "replace").decode(stream.encoding))


def print_aside(line: str) -> None:
    """What the user should see, but the output's format has no place for."""
    _write(sys.stderr, f"{line}\n")


def print_error(problem: Error) -> None:
    _write(sys.stderr, f"error: {problem}\n")


def emit(content: str | bytes, path: str | None = None, keep: Iterable[str] = ()) -> None:
    """`keep` are the files that were read, which the output must not replace."""
    if path and path != "-":
        if os.path.exists(path) and any(os.path.exists(read) and os.path.samefile(path, read) for read in keep):
            raise Error("The output would replace this input file. Choose another name.", path)
        write_atomically(path, content)
    elif isinstance(content, str):
        _write(sys.stdout, content)
    elif sys.stdout.isatty():
        raise Error("This format is for a file. Add -o FILE.")
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(content)
