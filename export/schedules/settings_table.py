"""A plan's settings, cabinets and cables as a table that can be edited and read back."""

import csv
import io
from datetime import datetime

from xlsxwriter import Workbook

from ...model.core.plan import Plan, natural_key
from ...model.core.records import Cabinet, Circuit, CircuitEnd
from ...model.spreadsheet.headings import Headings
from ...model.spreadsheet.proposal import TITLES, as_guess, title
from ...model.spreadsheet.quantities import is_ambiguous
from ...model.spreadsheet.targets import Targets, end_role
from ..drawing.text_metrics import one_line
from .workbook import Cell, csv_cell, write_cells

_FIELDS = ("type", "frequency_hz", "cabinet", "cable_m", "cable_mm2")


def table_bytes(plan: Plan, suffix: str) -> bytes:
    """The table as a CSV file if `suffix` is ".csv", or else as XLSX. Its ids find the objects again."""
    return _csv(_table(plan)) if suffix.lower() == ".csv" else _xlsx(_table(plan))


def _table(plan: Plan) -> list[list[Cell]]:
    """A row for each circuit, followed by one for each of its ends. What is not entered stays empty."""
    targets, headings = Targets(plan), Headings(plan)
    types = [
        targets.types[name] for name in sorted({c.type for c in plan.all(Circuit)} & targets.types.keys())
    ]
    owners = [*plan.all(Circuit), *plan.all(CircuitEnd)]
    names = sorted({name for holder in (*types, *owners) for name in holder.settings})

    def heading(name: str) -> str:
        """Its title, unless that would be read as another setting, or differs between the types."""
        titles = {title(name, [kind]) for kind in types if name in kind.settings}
        column = headings.column(min(titles)) if len(titles) == 1 else None
        return min(titles) if column and column.field == name else name

    def row(owner: Circuit | CircuitEnd) -> list[Cell]:
        circuit = targets.circuit_of(owner)
        cells: list[Cell]
        if isinstance(owner, Circuit):
            hz = "" if owner.frequency_hz is None else owner.frequency_hz
            values = {"type": one_line(owner.type), "frequency_hz": hz}
            marked = (as_guess(value) if name in owner.guessed else value for name, value in values.items())
            cells = ["", owner.id, *marked, "", "", ""]
        else:
            cabinet = (plan.get(Cabinet, owner.cabinet).name or owner.cabinet) if owner.cabinet else ""
            cells = [end_role(owner), owner.id, "", "", one_line(cabinet), owner.cable_m, owner.cable_mm2]
        return [
            one_line(circuit.name) if circuit else "",
            *cells,
            *(owner.settings.get(n, "") for n in names),
        ]

    rows = sorted(map(row, owners), key=lambda cells: (natural_key(str(cells[0])), cells[1]))
    return [["Circuit", "End", "Id", *(TITLES[field] for field in _FIELDS), *map(heading, names)], *rows]


def _csv(table: list[list[Cell]]) -> bytes:
    def written(cell: Cell) -> str:
        text = csv_cell(cell)
        return text + "0" if not isinstance(cell, str) and is_ambiguous(text) else text

    csv.writer(stream := io.StringIO(), delimiter=";").writerows(map(written, cells) for cells in table)
    return stream.getvalue().encode("utf-8-sig")


def _xlsx(table: list[list[Cell]]) -> bytes:
    book = Workbook(stream := io.BytesIO(), {"in_memory": True})
    book.set_properties({"created": datetime(2000, 1, 1)})  # The same plan gives the same bytes.
    sheet = book.add_worksheet("Settings")
    write_cells(book, sheet, 0, table)
    sheet.freeze_panes(1, 2)
    book.close()
    return stream.getvalue()
