"""What a table holds once it is read, whatever the file's form."""

import unicodedata
from typing import NamedTuple

from ..core.messages import Message, joined, msg

MAX_ROWS = 200_000
MAX_COLUMNS = 1000
MAX_CELLS = 2_000_000
TOO_LARGE = f"has more than the limit of {MAX_ROWS} rows, {MAX_COLUMNS} columns or {MAX_CELLS} cells"


class LostValue(NamedTuple):
    """A cell whose value is lost, such as a number that became a date."""

    cause: Message


Cell = str | float | LostValue


class CellRow(NamedTuple):
    """A row's cells from column A on. `number` counts from 1."""

    number: int
    cells: list[Cell]
    invalid_reason: Message | None = None  # Why its cells cannot be told apart.


class CellPlace(NamedTuple):
    """A row of a table, or one cell in it."""

    sheet: str  # Empty for a text file.
    row: int  # From 1.
    column: int | None = None  # From 0.

    @property
    def description(self) -> Message:
        """As in "Sheet1, row 4, column C"."""
        if self.column is None:
            where = msg("row {row}", row=self.row)
        else:
            where = msg("row {row}, column {column}", row=self.row, column=_letters(self.column))
        return joined((self.sheet, where), ", ")


class Worksheet(NamedTuple):
    """One sheet of a workbook, or a whole text file."""

    name: str  # Empty for a text file.
    rows: list[CellRow]  # Without the empty ones.

    def place(self, row: int, column: int | None = None) -> CellPlace:
        return CellPlace(self.name, row, column)


class Remark(NamedTuple):
    """A note on a table, or the reason that a row was skipped."""

    place: str  # A sheet, a row or a cell. Empty for the whole file.
    text: Message


class CellTable(NamedTuple):
    """A file's sheets, with the notes made in reading it."""

    sheets: list[Worksheet]
    notes: list[Remark]


class BadCell(Exception):
    """A value that cannot be used. Its whole row is skipped."""

    def __init__(self, cause: Message) -> None:
        super().__init__(cause)
        self.cause = cause


def text_of(cell: Cell) -> str:
    """The cell as text. Raises `BadCell` if its value is lost."""
    if isinstance(cell, LostValue):
        raise BadCell(cell.cause)
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def normalised(text: str) -> str:
    """A name without its letter case and spacing."""
    return "".join(c for c in unicodedata.normalize("NFKC", text).casefold() if c.isprintable() and c != " ")


def quoted(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:60] + "…")


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
