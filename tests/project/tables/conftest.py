import pytest

from nbcloads.project.tables import fold_heading, open_table


class Read:
    """A whole table, read in blocks."""

    def __init__(self, path, block_rows, sheet):
        with open_table(str(path), lambda cell: fold_heading(cell) in ("name", "length", "slope"), sheet) as table:
            self.table = table
            self.blocks = list(table.blocks(block_rows))
            self.progress = table.progress()
        self.rows = [list(row) for block in self.blocks for row in zip(*block.columns, strict=True)]
        self.lines = [line for block in self.blocks for line in block.lines]
        self.faults = {block.lines[row]: fault for block in self.blocks for row, fault in block.faults.items()}

    def numbers(self, column, unit):
        """Each cell's number, None if it is blank, or its message."""
        found = []
        for block in self.blocks:
            values, faults = self.table.numbers(block, column, unit)
            found += [faults.get(row, value if value == value else None) for row, value in enumerate(values)]
        return found


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "table"

    def read(content, block_rows=1000, sheet=None):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return Read(path, block_rows, sheet)

    return read
