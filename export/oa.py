"""The OA schedules as a workbook with a sheet for each cabinet, or as one CSV table."""

import csv
import io
import re
from datetime import datetime

from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from ..model.plan import Plan
from .drawing.captions import DESIGN_AID
from .drawing.lettering import one_line
from .schedule import COLUMNS, Item, Row, Schedule, schedules

Cell = str | float

NO_CABINET = "Geen kast"
_VALUES = {"transformer": "T (V)", "capacitor": "C (µF)", "resistor": "R (Ω)"}
HEADINGS = ("Sectie", *COLUMNS.values(), "Einde", "Type", *_VALUES.values(), "Overig", "Id", "Opmerking")
_HEADING_ROW = 3


def _cells(row: Row) -> list[Cell]:
    labels = (" ".join(item.label for item in row.items if item.part.kind == kind) for kind in COLUMNS)
    values: list[Cell] = []
    for kind in _VALUES:
        found = [item.value for item in row.items if item.part.kind == kind and item.value is not None]
        values.append(found[0] if len(found) == 1 else " / ".join(map(_decimal_comma, found)))
    # Whatever the columns have no room for.
    others = (
        item
        for item in row.items
        if item.part.kind not in COLUMNS or item.rating or (item.part.kind == "relay" and item.part.setting)
    )
    return [
        one_line(row.circuit.name) if row.circuit else "",
        *labels,
        "voeding" if row.role == "feed" else "relais",
        one_line(row.circuit.record.type) if row.circuit else "",
        *values,
        ", ".join(map(_in_words, others)),
        row.end.id,
        _remark(row),
    ]


def _in_words(item: Item) -> str:
    if item.part.kind == "repeater":
        return "TPR"
    return f"{item.label} {item.rating}" if item.label and item.rating else item.text.replace(", ", " ")


def _remark(row: Row) -> str:
    if row.circuit is None:
        return "ligt niet in een sectie"
    if row.circuit.type is None:
        return "type onbekend: onderdelen niet bepaald"
    remarks = ["sectie heeft een fout: zie de controle"] if row.circuit.flaw else []
    if unset := [
        item.label or item.part.title for item in row.items if item.value is not None and not item.chosen
    ]:
        remarks.append(f"standaardwaarde, niet ingesteld: {' '.join(unset)}")
    return ", ".join(remarks)


def _cabinet_name(schedule: Schedule) -> str:
    return one_line(schedule.cabinet.name or schedule.cabinet.id) if schedule.cabinet else NO_CABINET


def _decimal_comma(value: float) -> str:
    return f"{value:.10g}".replace(".", ",")


def csv_bytes(plan: Plan) -> bytes:
    """As Dutch Excel reads it: a byte order mark, semicolons and decimal commas."""
    writer = csv.writer(stream := io.StringIO(), delimiter=";")
    writer.writerow(("Kast", *HEADINGS))
    for schedule in schedules(plan):
        writer.writerows(map(csv_cell, (_cabinet_name(schedule), *_cells(row))) for row in schedule.rows)
    return stream.getvalue().encode("utf-8-sig")


_MONTH = r"(?:jan|feb|m[aä]r|mrt|maa|apr|m[ae][iyj]|jun|jul|aug|sep|o[ck]t|nov|de[cs])[a-z]*"
# What a spreadsheet takes for a formula, an error, a truth value, or a number, date, time or amount.
_NOT_TEXT = re.compile(
    rf"[=+\-@#'].*|true|false|waar|onwaar|(?=.*\d)(?:[\d\W]|(?<=\d)e(?=[-+\d])|{_MONTH})+(?:[ap]m?)?",
    re.IGNORECASE,
)
_PLAIN_NUMBER = re.compile(r"[1-9][0-9]{0,9}")


def csv_cell(cell: Cell) -> str:
    if not isinstance(cell, str):
        return _decimal_comma(cell)
    # A CSV has no types. A formula that is nothing but a string is the one way to show such text as typed.
    if _NOT_TEXT.fullmatch(cell.strip()) and not _PLAIN_NUMBER.fullmatch(cell):
        return '="' + cell.replace('"', '""') + '"'
    return cell


def xlsx_bytes(plan: Plan) -> bytes:
    book = Workbook(stream := io.BytesIO(), {"in_memory": True})
    # A fixed date, so that the same plan gives the same bytes.
    book.set_properties({"title": one_line(plan.header.title), "created": datetime(2000, 1, 1)})
    title = book.add_format({"bold": True, "font_size": 14})
    taken = {"history"}  # Excel keeps this name for itself.
    for schedule in schedules(plan) or [Schedule(None, [])]:
        sheet = book.add_worksheet(_sheet_name(_cabinet_name(schedule), taken))
        sheet.write_string(0, 0, f"Sporenstaat {_cabinet_name(schedule)}", title)
        sheet.write_string(1, 0, one_line(plan.header.title))
        table: list[list[Cell]] = [list(HEADINGS), *map(_cells, schedule.rows)]
        write_cells(book, sheet, _HEADING_ROW, table)
        sheet.write_string(_HEADING_ROW + len(table) + 1, 0, DESIGN_AID)
        sheet.freeze_panes(_HEADING_ROW + 1, 1)
        sheet.repeat_rows(_HEADING_ROW)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4.
        sheet.fit_to_pages(1, 0)
    book.close()
    return stream.getvalue()


def write_cells(book: Workbook, sheet: Worksheet, top: int, table: list[list[Cell]]) -> None:
    """A table with its headings. Text stays text, and a column of figures takes more of them."""
    heading = book.add_format({"bold": True, "border": 1, "bg_color": "#E7E6E6"})
    text, number = book.add_format({"border": 1, "num_format": "@"}), book.add_format({"border": 1})
    for x, column in enumerate(zip(*table, strict=True)):
        blank = text if any(isinstance(cell, str) and cell for cell in column[1:]) else number
        for y, cell in enumerate(column, top):
            if not isinstance(cell, str):
                sheet.write_number(y, x, cell, number)
            elif cell:
                sheet.write_string(y, x, cell, heading if y == top else text)
            else:
                sheet.write_blank(y, x, None, blank)
        sheet.set_column(x, x, min(max(5, *(len(str(cell)) for cell in column)) + 2, 80))


def _sheet_name(name: str, taken: set[str]) -> str:
    """The nearest name that Excel allows and that is still free. The cabinet's own stands on the sheet."""
    base = re.sub(r"[\[\]:*?/\\\ufffe-\U0010ffff]", "_", name)[:31].strip("' ") or "Kast"
    found = base if base.lower() not in taken else f"{base[:23]} ({len(taken)})"
    while found.lower() in taken:
        found = f"_{found}"[:31]
    taken.add(found.lower())
    return found
