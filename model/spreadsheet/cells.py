"""What a table holds once it is read, whatever the file's form."""

import unicodedata
from typing import NamedTuple

MAX_ROWS = 200_000
MAX_COLUMNS = 1000
MAX_CELLS = 2_000_000
TOO_LARGE = f"has more than the limit of {MAX_ROWS} rows, {MAX_COLUMNS} columns or {MAX_CELLS} cells"


class Spoilt(NamedTuple):
    """A cell whose value is lost, such as a number that became a date."""

    cause: str


Cell = str | float | Spoilt


class CellRow(NamedTuple):
    number: int
    cells: list[Cell]
    invalid_reason: str = ""  # Why its cells cannot be told apart.


class Worksheet(NamedTuple):
    name: str  # Empty for a text file.
    rows: list[CellRow]  # Without the empty ones.

    def place(self, row: int, column: int | None = None) -> str:
        where = f"row {row}" if column is None else f"row {row}, column {_letters(column)}"
        return f"{self.name}, {where}" if self.name else where


class Remark(NamedTuple):
    place: str
    text: str


class CellTable(NamedTuple):
    sheets: list[Worksheet]
    notes: list[Remark]


class BadCell(Exception):
    """A value that cannot be used. It costs its row."""


def text_of(cell: Cell) -> str:
    if isinstance(cell, Spoilt):
        raise BadCell(cell.cause)
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def loose(text: str) -> str:
    """A name without its letter case and spacing."""
    return "".join(c for c in unicodedata.normalize("NFKC", text).casefold() if c.isprintable() and c != " ")


def quoted(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:60] + "…")


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
