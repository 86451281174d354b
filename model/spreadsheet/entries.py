"""Finds the headers in a table, and pairs each cell below them with its column."""

import os
from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from ..core.errors import FileError
from ..core.messages import Message, msg
from ..io.archive import is_zip
from ..io.reading import read_bytes
from .cells import Cell, CellPlace, CellRow, CellTable, Remark, Worksheet, normalised, quoted
from .headings import FOR_READING, TEXTS, Column, Headings
from .quantities import is_unit
from .textfile import read_text

MAX_TABLE_BYTES = 32 * 2**20
_NOTHING = {"", "-", "–", "—", "n/a", "n.v.t.", "nvt"}


class FilledCell(NamedTuple):
    """A cell that is not blank, with the meaning of its column."""

    column: Column
    cell: Cell
    place: CellPlace


class RowEntry(NamedTuple):
    """One row's filled cells."""

    place: CellPlace
    given: list[FilledCell]
    invalid_reason: Message | None = None

    def find(self, field: str) -> FilledCell | None:
        return next((given for given in self.given if given.column.field == field), None)


def read_entries(
    path: str | os.PathLike[str], headings: Headings, encoding: str | None
) -> tuple[list[RowEntry], list[Remark]]:
    """The rows below each header of an XLSX or CSV file, and notes on it. Raises `FileError`."""
    table = _read(path, headings, encoding)
    entries: list[RowEntry] = []
    notes, headed = list(table.notes), False
    for sheet in table.sheets:
        rows = list(takewhile(_is_input, sheet.rows))
        first = next((y for y, row in enumerate(rows) if headings.of_row(row)), None)
        if first is not None:
            headed = True
            entries += _entries(sheet, rows[first:], headings, notes)
        elif rows and len(rows) == len(sheet.rows):
            notes.append(Remark(sheet.name, msg("this sheet has no header that is known, and was not read")))
    if not headed:
        raise FileError(
            path,
            "has no header row; one column must be headed Circuit (Sectie, Sporfelt, Spårledning) or Id, "
            "and another with what to set, such as Cabinet, Cable length or Feed voltage",
        )
    return entries, notes


def _is_input(row: CellRow) -> bool:
    return not (row.cells and str(row.cells[0]).startswith(tuple(FOR_READING.values())))


def _read(path: str | os.PathLike[str], headings: Headings, encoding: str | None) -> CellTable:
    data = read_bytes(path)
    if len(data) > MAX_TABLE_BYTES:
        raise FileError(path, f"is larger than the limit of {MAX_TABLE_BYTES // 2**20} MB for a table")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise FileError(path, "is an old XLS workbook, or has a password; save it as XLSX or CSV without one")
    if is_zip(data):
        from .workbook import read_workbook  # openpyxl is slow to load.

        return read_workbook(data, path)
    return read_text(data, path, encoding, lambda row: len(headings.of_row(row)))


def _entries(
    sheet: Worksheet, rows: list[CellRow], headings: Headings, notes: list[Remark]
) -> Iterator[RowEntry]:
    columns: dict[int, Column] = {}
    width, below_header = 0, False
    for row in rows:
        filled = {x: cell for x, cell in enumerate(row.cells) if cell != ""}
        if header := headings.of_row(row):
            columns, width, below_header = header, max(filled) + 1, True
            notes += (
                Remark(
                    sheet.place(row.number, x).description,
                    msg("the column {heading} is not read", heading=quoted(str(cell))),
                )
                for x, cell in filled.items()
                if x not in header
            )
            continue
        units = {x: str(cell).strip("()[] ") for x, cell in filled.items()} if below_header else {}
        units, below_header = {x: unit for x, unit in units.items() if unit not in _NOTHING}, False
        if units and all(
            is_unit(u) and x in columns and columns[x].field not in TEXTS for x, u in units.items()
        ):
            columns = {x: column._replace(unit=units.get(x, column.unit)) for x, column in columns.items()}
            continue
        invalid_reason = row.invalid_reason
        if not sheet.name and max(filled, default=0) >= width:
            invalid_reason = msg(
                "it has more cells than the header; a value that holds the separator needs quotation marks"
            )
        given = [
            FilledCell(columns[x], cell, sheet.place(row.number, x))
            for x, cell in filled.items()
            if x in columns and not is_blank(cell, columns[x])
        ]
        if given or invalid_reason:
            yield RowEntry(sheet.place(row.number), given, invalid_reason)


def is_blank(cell: Cell, column: Column) -> bool:
    """Whether it says that there is nothing, as a dash does."""
    return isinstance(cell, str) and column.field != "circuit" and normalised(cell) in _NOTHING
