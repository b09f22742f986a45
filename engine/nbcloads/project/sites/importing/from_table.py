"""Rows from a table of places: Table C-2 as printed, a plain list, or hazard curves."""

import math
import re
from itertools import islice

from nbcloads.project.sites import naming
from nbcloads.project.sites.importing.columns import Columns, is_heading, is_place_heading, read_columns, stack
from nbcloads.project.sites.importing.rows import Found, Request, Row, stated_designation, stated_province
from nbcloads.project.sites.reference import designation, designation_help, fields, is_hazard, reference
from nbcloads.project.tables import Block, Table, open_table
from nbcloads.support.errors import Error, nearest, quoted
from nbcloads.support.numbers import PLAIN_NUMBER

MOST_ROWS = 20_000
_BLANKS = ("", "-", "–", "—", "n/a", "na")


def read_table(path: str, request: Request) -> Found:
    with _open(path, request.sheet) as table:
        blocks = list(islice(table.blocks(1000), MOST_ROWS // 1000 + 1))
        if len(blocks) > MOST_ROWS // 1000:
            raise Error(f"The table is over the limit of {MOST_ROWS:,} rows. Is it the right one?", path)
        lower = _lower_headings(table, blocks[0]) if blocks else []
        upper = [row for row in table.preamble[-1:] if sum(map(bool, row)) > 1 and not lower]
        columns = read_columns(
            table, stack([table.headings, *lower], len(table.headings)) if not upper else _under(table, upper)
        )
        reader = _RowReader(table, columns, request)
        for block in blocks:
            reader.read(block, skipped=len(lower) if block is blocks[0] else 0)
        return Found(reader.rows, [*table.notes, *columns.notes, *_other_editions(table, request.edition)])


def _open(path: str, sheet: str | None) -> Table:
    """Where the headings take several rows, the top one is that which names the places."""
    table = open_table(path, is_heading, sheet)
    if any(map(is_place_heading, table.headings)):
        return table
    try:
        named = open_table(path, is_place_heading, sheet)
    except Error:
        return table
    table.close()
    return named


def _under(table: Table, upper: list[list[str]]) -> list[list[str]]:
    """A row above the header counts only where it holds a heading of ours, since it may as well be a title."""
    stacks = stack([*upper, table.headings], len(table.headings))
    return [
        levels if own and _groups(levels) else [own] if own else []
        for levels, own in zip(stacks, table.headings, strict=True)
    ]


def _groups(levels: list[str]) -> bool:
    return is_heading("\n".join(levels)) and not is_place_heading(levels[-1]) and len(levels) > 1


def _lower_headings(table: Table, block: Block) -> list[list[str]]:
    places = [column for column, heading in enumerate(table.headings) if is_place_heading(heading)]
    rows = []
    for cells in islice(zip(*block.columns, strict=True), 4):
        if any(cells[column] for column in places) or any(map(_is_figure, cells)):
            break
        rows.append(list(cells))
    return rows


def _is_figure(cell: str) -> bool:
    return bool(PLAIN_NUMBER.fullmatch(cell.replace(",", ".")))


def _other_editions(table: Table, edition: str) -> list[str]:
    editions = reference("fields")["editions"]
    text = " ".join([re.split(r"[/\\]", table.path)[-1], *(cell for row in table.preamble for cell in row)])
    named = [name for name, own in editions.items() if re.search(rf"(?<![0-9]){own['year']}(?![0-9])", text)]
    if not named or edition in named:
        return []
    year, title = editions[named[0]]["year"], editions[edition]["title"]
    return [f"{table.path}: its name or title says {year}, but it was imported as {title}. Check --edition."]


class _RowReader:
    def __init__(self, table: Table, columns: Columns, request: Request) -> None:
        self.table = table
        self.columns = columns
        self.edition_id = request.edition
        self.edition = reference("fields")["editions"][request.edition]
        self.rows: list[Row] = []
        self.province = stated_province(request.province)  # the one in force, which heading rows change
        self.section = 0
        self.unclear_province = ""
        self.loose_line = ""
        if request.place or len(request.designations) > 1:
            raise Error("--place, and more than one --designation, are for a response of the hazard tool.", table.path)
        self.designation = stated_designation(request.designations[0]) if request.designations else ""
        has_hazard = columns.curve is not None or any(is_hazard(fields()[name]) for name in columns.values)
        if has_hazard and not (self.edition.get("ground") or self.designation or "designation" in columns.roles):
            raise Error(
                f"{self.edition['title']} hazard values belong to one site designation. Add a column headed "
                f"Designation, or give --designation ({designation_help()}).",
                table.path,
            )

    def read(self, block: Block, skipped: int) -> None:
        numbers = {
            name: (column, *self.table.numbers(block, column, fields()[name]["unit"], unit))
            for name, (column, unit) in self.columns.values.items()
        }
        curve = self.columns.curve
        on_curve = None if curve is None else (curve, *self.table.numbers(block, curve, "", ""))
        for index in range(skipped, len(block)):
            cells = {
                role: " ".join(block.columns[column][index].split()) for role, column in self.columns.roles.items()
            }
            own = dict(numbers)
            parameter = _parameter(cells.get("parameter", ""))
            if on_curve:
                own[parameter] = on_curve
            own = {name: read for name, read in own.items() if block.columns[read[0]][index].casefold() not in _BLANKS}
            line = block.lines[index]
            if is_place_heading(cells["place"]) or not cells["place"]:
                if not any(_is_figure(block.columns[column][index]) for column, _, _ in own.values()):
                    continue  # the header again, at the top of a page
            elif not own and index not in block.faults and self._take_heading(cells):
                continue
            row = self._row(cells, self.table.where(line))
            row.doubt = block.faults.get(index, row.doubt)
            for name, (column, values, faults) in own.items():
                if not name:
                    row.distrust(f"The parameter {quoted(cells['parameter'])} is not one that the code uses.")
                elif math.isnan(values[index]):
                    row.leave_out([name], faults[index], self.table.where(line, column))
                else:
                    row.values[name] = float(f"{values[index]:.10g}")
            self._designate(row, cells.get("designation", ""))
            if not own:
                row.distrust("The row has no values.")
                self.loose_line = cells["place"] if self.section else ""
            self.rows.append(row)

    def _take_heading(self, cells: dict[str, str]) -> bool:
        """Provinces and regions are rows with a name and nothing else."""
        name = cells["place"]
        provinces = reference("places")["provinces"]
        if cells.get("province"):
            return False
        if province := naming.province_code(name) or naming.province_code(name.partition("(")[0]):
            self.province, self.unclear_province = province, ""
        elif nearest(name, (own["names"][0] for own in provinces.values()), cutoff=0.8):
            self.unclear_province = name
        elif not set(naming.words(name)) & set(map(naming.squashed, reference("places")["regions"])):
            return False
        self.section += 1
        self.loose_line = ""
        return True

    def _row(self, cells: dict[str, str], where: str) -> Row:
        name, named = naming.split_province(cells["place"])
        if not named and (coded := re.fullmatch(r"(.+?)[ (]+([A-Z]{2})\)?", name)) and naming.province_code(coded[2]):
            name, named = coded[1], naming.province_code(coded[2])
        listed_under = naming.province_code(cells.get("province", ""))
        name = re.sub(r"(?<=\w)\(", " (", naming.without_region(name))
        row = Row(where, name, named or listed_under or self.province)
        row.section = 0 if named or listed_under else self.section
        if cells.get("province") and not listed_under:
            row.province = ""
            row.distrust(f"{quoted(cells['province'])} is not a province or territory.")
        elif named and listed_under and named != listed_under:
            row.distrust(f"The name says {named}, but the province column says {listed_under}.")
        elif row.section and self.unclear_province:
            row.province = ""
            row.distrust(f"It stands under {quoted(self.unclear_province)}, which is not the name of a province.")
        if self.loose_line:
            row.distrust(f"The line above, {quoted(self.loose_line)}, has no values and may be the start of this name.")
        self.loose_line = ""
        if naming.squashed(cells.get("edition", "")) not in ("", self.edition["year"], self.edition_id):
            row.distrust(f"The row is for the edition {quoted(cells['edition'])}, not {self.edition['title']}.")
        return row

    def _designate(self, row: Row, cell: str) -> None:
        hazard = [name for name in row.values if is_hazard(fields()[name])]
        stated = designation(cell) if cell else self.designation
        ground = self.edition.get("ground")
        if not hazard:
            return
        if stated is None:
            row.leave_out(hazard, f"{quoted(cell)} is not a site designation. Write {designation_help()}.")
        elif self.designation and stated != self.designation:
            row.leave_out(hazard, f"The row is for {stated}, but --designation says {self.designation}.")
        elif ground and stated not in ("", ground):
            row.leave_out(hazard, f"{self.edition['title']} takes hazard values for {ground} alone, not {stated}.")
        elif not ground and not stated:
            row.leave_out(hazard, "The row has no site designation.")
        elif not ground:
            row.variant = stated


def _parameter(cell: str) -> str:
    text = f"{float(cell.replace(',', '.')):g}" if _is_figure(cell) else cell.upper()
    return str(reference("layouts")["curves"]["parameters"].get(text, ""))
