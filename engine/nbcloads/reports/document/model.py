"""The parts of a report. Every string is plain text: each format escapes it in its own way."""

from collections.abc import Sequence
from typing import NamedTuple

from nbcloads.formula.boxes import Box, plain
from nbcloads.formula.tree import Value


class Strong(NamedTuple):
    text: str


class Quiet(NamedTuple):
    text: str
    below: bool = False  # on a line of its own


Span = str | Strong | Quiet | Box
Text = tuple[Span, ...]


def plain_text(text: Text) -> str:
    return "".join(map(_plain_span, text))


def _plain_span(span: Span) -> str:
    if isinstance(span, Box):
        return plain(span)
    if isinstance(span, Quiet) and span.below:
        return f" [{span.text}]"
    return span if isinstance(span, str) else span.text


class Cell(NamedTuple):
    text: Text
    value: Value | None = None  # unrounded, for spreadsheets


def cell(*spans: Span) -> Cell:
    return Cell(tuple(span for span in spans if span))


class Column(NamedTuple):
    heading: Text = ()
    unit: str = ""
    numeric: bool = False
    share: float = 0  # of the width, where like tables should line up


class Grid(NamedTuple):
    """A table. Where no column has a heading, it has no heading row."""

    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    notes: Sequence[Text] = ()

    @property
    def headed(self) -> bool:
        return any(column.heading for column in self.columns)


class Heading(NamedTuple):
    level: int  # 1 for a section, 2 within it, 3 for one that the contents leave out
    text: str


class Paragraph(NamedTuple):
    text: Text
    tone: str = ""  # a notice's level, or `quiet`


class Worked(NamedTuple):
    """One step as a line of a calculation sheet."""

    name: str
    title: Text
    reasons: Sequence[Text]  # the conditions that held and the table rows read
    lines: Sequence[Text]  # symbol = formula = numbers = result; each after the first starts with =
    remarks: Sequence[Text]
    clause: str
    standing: str


class Sheet(NamedTuple):
    steps: Sequence[Worked]


class Figure(NamedTuple):
    title: str
    svg: str
    note: str = ""


Block = Heading | Paragraph | Grid | Sheet | Figure


class Ledger(NamedTuple):
    """Every value in one flat table, unrounded, for CSV and spreadsheets."""

    headings: Sequence[str]
    rows: Sequence[Sequence[Value | None]]


class Document(NamedTuple):
    title: str
    subtitle: str
    job: str
    facts: Sequence[tuple[str, str]]  # the title block; an empty value is left to be filled in
    disclaimer: str
    opening: Sequence[Block]  # before the contents
    blocks: Sequence[Block]

    def numbered(self) -> list[tuple[str, Block]]:
        """Each block with its number: `2.1` for a heading, `3` for the third figure."""
        counts, figures, numbered = [0, 0], 0, []
        for block in self.blocks:
            number = ""
            if isinstance(block, Figure):
                figures += 1
                number = str(figures)
            elif isinstance(block, Heading) and block.level < 3:
                counts = [counts[0] + 1, 0] if block.level == 1 else [counts[0], counts[1] + 1]
                number = ".".join(map(str, counts[: block.level]))
            numbered.append((number, block))
        return numbered
