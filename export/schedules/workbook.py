"""The OA sheets as a workbook with a sheet for each cabinet and the plan's lists, or as one CSV table."""

import csv
import io
import re
import textwrap
from datetime import datetime

from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from ...model.core.plan import Plan
from ...model.rules import sheet_language
from ...model.spreadsheet.headings import FOR_READING
from ..drawing.text_metrics import one_line
from ..sheets.stamp import override_lines, stamp_of
from ..sheets.strings import sheet_text
from .cabinet import Schedule, schedules
from .strings import oa_strings
from .tables import Cell, cabinet_name, decimal_comma, schedule_table, strip_table

_HEADING_ROW = 3


def _notice(plan: Plan) -> str:
    parts = (
        stamp_of(plan).text,
        *override_lines(plan),
        sheet_text(sheet_language(plan.header), "design_aid"),
    )
    return ". ".join(filter(None, parts)).replace(":. ", ": ")


def csv_bytes(plan: Plan) -> bytes:
    """As Dutch Excel reads it: a byte order mark, semicolons and decimal commas."""
    strings = oa_strings(sheet_language(plan.header))
    writer = csv.writer(stream := io.StringIO(), delimiter=";")
    # The notice heads an empty column, so that every line below is a circuit end.
    writer.writerow((strings["cabinet"], *schedule_table([], strings)[0], _notice(plan)))
    for schedule in schedules(plan):
        # The column is read back, and only its id finds a cabinet that has no name.
        unnamed = schedule.cabinet if schedule.cabinet and not schedule.cabinet.name else None
        name = unnamed.id if unnamed else cabinet_name(schedule, strings)
        writer.writerows(
            map(csv_cell, (name, *row, "")) for row in schedule_table(schedule.rows, strings)[1:]
        )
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
        return decimal_comma(cell)
    # A CSV has no types. A formula that is nothing but a string is the one way to show such text as typed.
    if _NOT_TEXT.fullmatch(cell.strip()) and not _PLAIN_NUMBER.fullmatch(cell):
        return '="' + cell.replace('"', '""') + '"'
    return cell


def xlsx_bytes(plan: Plan) -> bytes:
    """The workbook, in the language of the plan's sheets. It checks and rates the plan."""
    from .lists import lists  # Only the workbook needs the solver.

    header, strings = plan.header, oa_strings(sheet_language(plan.header))
    book = Workbook(stream := io.BytesIO(), {"in_memory": True})
    # A fixed date, so that the same plan gives the same bytes.
    book.set_properties({"title": one_line(header.title), "created": datetime(2000, 1, 1)})
    large, small = book.add_format({"bold": True, "font_size": 14}), book.add_format({"italic": True})
    bold = book.add_format({"bold": True})
    issue = (header.project, header.title, header.number, header.revision, header.date)
    notice, taken = _notice(plan), {"history"}  # Excel keeps this name for itself.

    def add_sheet(name: str, title: str, table: list[list[Cell]]) -> Worksheet:
        sheet = book.add_worksheet(_sheet_name(name, taken))
        sheet.write_string(0, 0, title, large)
        sheet.write_string(1, 0, one_line(" · ".join(filter(None, issue))))
        sheet.write_string(2, 0, notice, bold)
        write_cells(book, sheet, _HEADING_ROW, table)
        sheet.freeze_panes(_HEADING_ROW + 1, 1)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4.
        sheet.fit_to_pages(1, 0)
        return sheet

    all_schedules = schedules(plan)
    for schedule in all_schedules or [Schedule(None, [])]:
        name, table = cabinet_name(schedule, strings), schedule_table(schedule.rows, strings)
        sheet = add_sheet(name, f"{strings['schedule']} {name}", table)
        if schedule.cabinet and schedule.rows:
            top, terminals = _HEADING_ROW + len(table) + 1, strip_table(schedule, strings)
            sheet.write_string(top, 0, FOR_READING[sheet_language(header)], small)
            sheet.write_string(top + 1, 0, f"{strings['strip']} {name}", large)
            sheet.write_string(top + 2, 0, strings["key"], small)
            write_cells(book, sheet, top + 3, terminals)
            for x, column in enumerate(zip(*terminals, strict=True)):
                sheet.set_column(x, x, _width((*column, *(row[x] for row in table))))
    for title, note, table in lists(plan, all_schedules, strings):
        sheet = add_sheet(title, title, [])
        sheet.write_string(_HEADING_ROW, 0, f"{FOR_READING[sheet_language(header)]} {note}".strip(), small)
        write_cells(book, sheet, _HEADING_ROW + 1, table)
        sheet.freeze_panes(_HEADING_ROW + 2, 1)
        sheet.repeat_rows(_HEADING_ROW + 1)
        sheet.autofilter(_HEADING_ROW + 1, 0, _HEADING_ROW + len(table), len(table[0]) - 1)
    book.close()
    return stream.getvalue()


def _width(column: tuple[Cell, ...]) -> int:
    """A heading may run over several lines."""
    return min(max(3, *(len(str(cell)) for cell in (*str(column[0]).split(), *column[1:]))) + 4, 70)


def write_cells(book: Workbook, sheet: Worksheet, top: int, table: list[list[Cell]]) -> None:
    """A table with its headings. Text stays text, and a column of figures takes more of them."""
    ruled = {"border": 1, "valign": "top", "text_wrap": True}
    heading = book.add_format({**ruled, "bold": True, "bg_color": "#E7E6E6"})
    text = book.add_format({**ruled, "num_format": "@", "indent": 1, "align": "left"})
    number = book.add_format(ruled)
    for x, column in enumerate(zip(*table, strict=True)):
        blank = text if any(isinstance(cell, str) and cell for cell in column[1:]) else number
        for y, cell in enumerate(column, top):
            if not isinstance(cell, str):
                sheet.write_number(y, x, cell, number)
            elif cell:
                sheet.write_string(y, x, cell, heading if y == top else text)
            else:
                sheet.write_blank(y, x, None, blank)
        sheet.set_column(x, x, _width(column))
    # LibreOffice does not always fit a row to its wrapped cells.
    widths = [_width(column) for column in zip(*table, strict=True)]
    for y, row in enumerate(table, top):
        lines = max(len(textwrap.wrap(str(cell), width - 4)) for cell, width in zip(row, widths, strict=True))
        if lines > 1:
            sheet.set_row(y, min(15 * lines, 409))


def _sheet_name(name: str, taken: set[str]) -> str:
    """The nearest name that Excel allows and that is still free. The cabinet's own stands on the sheet."""
    base = re.sub(r"[\[\]:*?/\\\ufffe-\U0010ffff]", "_", name)[:31].strip("' ") or "Kast"
    free = base if base.lower() not in taken else f"{base[:23]} ({len(taken)})"
    while free.lower() in taken:
        free = f"_{free}"[:31]
    taken.add(free.lower())
    return free
