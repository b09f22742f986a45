"""Make users' text safe to put in a document."""

import re

_BREAKS = re.compile(r"[\t\n\v\f\r\x85\u2028\u2029]+")
# Control characters, marks that reverse the text after them, and code points that XML forbids.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """On one line, with `?` for each character that cannot be shown."""
    return text if text.isprintable() else _UNPRINTABLE.sub("?", _BREAKS.sub(" ", text))


def xml_text(text: str) -> str:
    """For the content or a quoted attribute of HTML, MathML or SVG."""
    return printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
