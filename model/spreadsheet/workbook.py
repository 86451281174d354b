"""Reads an XLSX workbook: the values that its cells show, and which of them are lost."""

import contextlib
import io
import os
import re
import warnings
from collections.abc import Iterator
from functools import partial
from itertools import repeat
from typing import Any
from xml.parsers import expat

from openpyxl import load_workbook
from openpyxl.utils import column_index_from_string

from ..core.errors import FileError
from ..core.messages import msg
from ..io.archive import unpack
from .cells import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    TOO_LARGE,
    Cell,
    CellRow,
    CellTable,
    LostValue,
    Remark,
    Worksheet,
)
from .quantities import BECAME_DATE

MAX_UNPACKED_BYTES = 64 * 2**20
MAX_DEPTH = 100
_LAST_ROW = 1_048_576  # Excel's. Formatted but empty rows may run on to there.
_FORMULA = re.compile(rb"<(?:\w{1,20}:)?f[\s>/]")
_MERGED = re.compile(rb"mergeCell\s+ref=[\"']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})[\"']")
_NEVER_CALCULATED = re.compile(rb"fullCalcOnLoad=[\"'](?:1|true)")
_NO_VALUE = LostValue(
    msg("it is a formula without a value; open the file in a spreadsheet program, and save it")
)


def read_workbook(data: bytes, path: str | os.PathLike[str]) -> CellTable:
    members = unpack(data, path, MAX_UNPACKED_BYTES)
    if "[Content_Types].xml" not in members:
        raise FileError(path, "is not an XLSX workbook; save it as XLSX or CSV")
    if sum(content.count(b"<") for content in members.values()) > 2 * MAX_CELLS:
        raise FileError(path, TOO_LARGE)
    for name, content in members.items():
        _check_xml(content, path, name)
    try:
        with warnings.catch_warnings(action="ignore"):  # Of features that openpyxl would not save.
            return _read(data, members, path)
    except FileError:
        raise
    except Exception as error:  # openpyxl has no one error for a damaged part.
        raise FileError(path, "is not an XLSX workbook, or is damaged; save it again") from error


def _check_xml(content: bytes, path: str | os.PathLike[str], name: str) -> None:
    """Refuse entities and deep nesting in any part, before openpyxl builds a tree of it."""
    depth = 0

    def step(by: int, *_: object) -> None:
        nonlocal depth
        if (depth := depth + by) > MAX_DEPTH:
            raise FileError(path, f"its elements are nested more than {MAX_DEPTH} deep", name)

    def refuse(*_: object) -> None:
        raise FileError(path, "it declares XML entities, which are refused as unsafe", name)

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = partial(step, 1), partial(step, -1)
    parser.EntityDeclHandler = refuse
    # A picture is no XML, and openpyxl objects to a damaged part if it needs it.
    with contextlib.suppress(expat.ExpatError, LookupError, ValueError):
        parser.Parse(content, True)


def _read(data: bytes, members: dict[str, bytes], path: str | os.PathLike[str]) -> CellTable:
    def sheets(values: bool) -> list[Any]:
        return load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False).worksheets

    # A program that does not calculate stores 0 for every formula, and asks for a calculation on loading.
    stale = bool(_NEVER_CALCULATED.search(members.get("xl/workbook.xml", b"")))
    table, budget = CellTable([], []), MAX_CELLS
    formulas = sheets(False) if any(map(_FORMULA.search, members.values())) else repeat(None)
    for sheet, written in zip(sheets(True), formulas, strict=False):
        if sheet.sheet_state != "visible":
            table.notes.append(Remark(sheet.title, msg("this sheet is hidden, and was not read")))
            continue
        rows = []
        for number, (cells, sources) in enumerate(zip(_rows(sheet), _rows(written), strict=False), 1):
            budget -= max(len(cells), 1)
            if budget < 0 or number > _LAST_ROW or len(rows) > MAX_ROWS:
                raise FileError(path, TOO_LARGE, sheet.title)
            if not cells:
                continue
            lost = {
                x for x, source in enumerate(sources) if source.data_type == "f" and _blank(cells[x], stale)
            }
            values = [_NO_VALUE if x in lost else _cell(cell) for x, cell in enumerate(cells)]
            if any(value != "" for value in values[MAX_COLUMNS:]):
                raise FileError(path, TOO_LARGE, sheet.title)
            if any(value != "" for value in values):
                rows.append(CellRow(number, values))
        _fill_merged(rows, members.get(getattr(sheet, "_worksheet_path", ""), b""))
        table.sheets.append(Worksheet(sheet.title, rows))
    return table


def _rows(sheet: Any) -> Iterator[Any]:
    if sheet is None:
        return repeat(())
    sheet.reset_dimensions()  # The stated size may be wrong, either way.
    return sheet.iter_rows()


def _blank(cell: Any, stale: bool) -> bool:
    """Whether a formula has no stored result. One that gives empty text has."""
    return (cell.value is None and cell.data_type == "n") or (stale and cell.value == 0)


def _cell(cell: Any) -> Cell:
    value = cell.value
    if cell.data_type == "e":
        return LostValue(msg("it holds the error {error}", error=str(value)[:20]))
    if value is None or isinstance(value, str | bool):
        return "" if value is None else str(value).strip()
    if not isinstance(value, int | float):
        return LostValue(BECAME_DATE)
    return LostValue(msg("it is a percentage")) if cell.number_format.endswith("%") else float(value)


def _fill_merged(rows: list[CellRow], xml: bytes) -> None:
    """A cell that is merged downwards holds for each of its rows. openpyxl's streaming leaves that out."""
    starts: dict[int, list[tuple[int, int]]] = {}
    for letters, top, bottom in _MERGED.findall(xml):
        starts.setdefault(int(top), []).append((column_index_from_string(letters.decode()) - 1, int(bottom)))
    running: dict[int, tuple[Cell, int]] = {}
    for row in rows:
        running = {x: merged for x, merged in running.items() if merged[1] >= row.number}
        for x, (value, _) in running.items():
            row.cells.extend([""] * (x + 1 - len(row.cells)))
            row.cells[x] = value
        for x, bottom in starts.get(row.number, ()):
            if x < min(len(row.cells), MAX_COLUMNS):
                running[x] = row.cells[x], bottom
