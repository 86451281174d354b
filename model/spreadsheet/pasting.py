"""Puts typed cells, or a block from a spreadsheet's clipboard, into a table of circuits: all, or none."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..core.errors import EditError
from ..core.messages import Message, msg
from ..core.plan import Plan
from ..core.records import Circuit
from ..editing.renaming import name_faults, rename
from ..topology.derived import derive
from .applying import BadRow, RowApplier
from .cells import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, BadCell, Cell, CellPlace, normalised, quoted, text_of
from .entries import FilledCell, RowEntry, is_blank
from .headings import TEXTS, Column, Headings
from .quantities import DecimalMark, decimal_mark
from .targets import NameIndex
from .textfile import text_rows

NAME = "circuit"  # The field of the column of names.
DEFAULT = "default"
# Follows a copied value that was never entered, so that pasting it does not enter it.
DEFAULT_MARK = "(default)"


class ShownColumn(NamedTuple):
    """A column on screen."""

    title: str
    field: str = ""  # As `Column.field`. Empty for one that is calculated.


class ShownTable(NamedTuple):
    """The table as it is on screen: its circuits' ids from the top, and its columns from the left."""

    circuits: Sequence[str]
    columns: Sequence[ShownColumn]


class Entered(NamedTuple):
    """The plan with the cells in it."""

    plan: Plan
    cells: int
    notes: list[Message]


class _Aimed(NamedTuple):
    """A value, and the cell of the table that it is for."""

    circuit: str
    title: str
    column: Column
    cell: Cell
    source: CellPlace | None  # In the clipboard.


def type_cells(plan: Plan, grid: ShownTable, cells: Collection[tuple[int, int]], text: str) -> Entered:
    """Enter one value in cells, each a row and a column from 0. No text gives the default.

    Raises `EditError`.
    """
    aimed = []
    for row, x in sorted(cells):
        title, field = grid.columns[x]
        value = text.strip() or ("" if field in TEXTS else DEFAULT)
        aimed.append(_Aimed(grid.circuits[row], title, Column(field), value, None))
    return _enter(plan, aimed, "," if "," in text else ".")


def paste_cells(plan: Plan, grid: ShownTable, selected: Collection[tuple[int, int]], text: str) -> Entered:
    """Paste tab-separated text at the selected cells. An empty cell changes nothing. Raises `EditError`.

    A heading row says which columns are meant. If it has the circuits' names, those say which rows.
    """
    block = _block(text)
    columns, notes = _headings(plan, grid, block)
    if not selected and not any(column.field == NAME for _, column in columns.values()):
        raise EditError(msg("Select the cell at which to paste"))
    aimed = _by_heading(plan, grid, selected, block, columns) if columns else _by_place(grid, selected, block)
    filled = [each for each in aimed if each.cell != "" and not is_blank(each.cell, each.column)]
    mark = decimal_mark(each.cell for each in filled if each.column.field not in TEXTS)
    entered = _enter(plan, filled, mark)
    return entered._replace(notes=[*notes, *entered.notes])


def _block(text: str) -> list[list[Cell]]:
    """Its rows, all of one width. Empty rows count, except at the end."""
    lines = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").split("\n")
    width = max(line.count("\t") for line in lines) + 1
    if len(lines) > MAX_ROWS or width > MAX_COLUMNS or len(lines) * width > MAX_CELLS:
        raise EditError(msg("The clipboard holds too much to paste"))
    rows = {row.number: row for row in text_rows([f"{line}\n" for line in lines], "\t")}
    if not rows:
        raise EditError(msg("The clipboard holds no cells"))
    for row in rows.values():
        if row.invalid_reason:
            raise _refusal(CellPlace("", row.number), row.invalid_reason)
    width = max(len(row.cells) for row in rows.values())
    cells = (rows[number].cells if number in rows else [] for number in range(1, max(rows) + 1))
    return [[*row, *[""] * (width - len(row))] for row in cells]


def _refusal(source: CellPlace, cause: str) -> EditError:
    return EditError(
        msg("Nothing was pasted. In the clipboard, {place}: {cause}", place=source.description, cause=cause)
    )


def _headings(
    plan: Plan, grid: ShownTable, block: list[list[Cell]]
) -> tuple[dict[int, tuple[str, Column]], list[Message]]:
    """The title and meaning of each column that sets something, and notes. None without a heading row."""
    headings = Headings(plan)
    on_screen = {normalised(title): Column(field) for title, field in grid.columns}
    titles = {x: cell for x, cell in enumerate(block[0]) if isinstance(cell, str) and cell}
    known = {
        x: (title, column)
        for x, title in titles.items()
        if len(title) < 300 and (column := on_screen.get(normalised(title)) or headings.column(title))
    }
    # A circuit may be called "Section", so one known word among several others makes no heading.
    if len(block) < 2 or (len(known) < 2 and len(titles) != 1) or not known:
        return {}, []
    for x, (_, column) in known.items():
        if column.field in ("end", "id"):
            cause = msg("this table has a row for each circuit; import a file that has rows for their ends")
            raise _refusal(CellPlace("", 1, x), cause)
    columns = {x: each for x, each in known.items() if each[1].field}
    if not columns:
        raise _refusal(CellPlace("", 1), msg("these columns are calculated, and cannot be set"))
    unread = (title for x, title in titles.items() if x not in known)
    return columns, [msg("the column {heading} is not read", heading=quoted(title)) for title in unread]


def _rows_for(grid: ShownTable, selected: Collection[tuple[int, int]], count: int) -> list[tuple[int, int]]:
    """Each row of the table with its row of the block. A selection that is a multiple of it repeats it."""
    rows = sorted({row for row, _ in selected})
    if len(rows) % count:
        rows = list(range(rows[0], rows[0] + count))
    if rows[-1] >= len(grid.circuits):
        raise EditError(
            msg(
                "Nothing was pasted. The clipboard has {count} rows, and the table has room for {room}",
                count=count,
                room=len(grid.circuits) - rows[0],
            )
        )
    return [(row, number % count) for number, row in enumerate(rows)]


def _by_place(
    grid: ShownTable, selected: Collection[tuple[int, int]], block: list[list[Cell]]
) -> Iterator[_Aimed]:
    if len(block) == len(block[0]) == 1:
        targets = [(row, x, 0, 0) for row, x in sorted(selected)]
    else:
        left, rows = min(x for _, x in selected), _rows_for(grid, selected, len(block))
        targets = [(row, left + x, y, x) for row, y in rows for x in range(len(block[0]))]
    for row, x, from_y, from_x in targets:
        cell, source = block[from_y][from_x], CellPlace("", from_y + 1, from_x)
        if x < len(grid.columns):
            yield _Aimed(
                grid.circuits[row], grid.columns[x].title, Column(grid.columns[x].field), cell, source
            )
        elif cell != "":
            raise _refusal(source, msg("it falls beyond the table's last column"))


def _by_heading(
    plan: Plan,
    grid: ShownTable,
    selected: Collection[tuple[int, int]],
    block: list[list[Cell]],
    columns: Mapping[int, tuple[str, Column]],
) -> Iterator[_Aimed]:
    key = next((x for x, (_, column) in columns.items() if column.field == NAME), None)
    if key is not None and len(columns) > 1:
        # By place, a sheet that is sorted otherwise would swap the circuits' names.
        rows = list(_named_rows(plan, grid, block, key))
        columns = {x: each for x, each in columns.items() if each[1].field != NAME}
    else:
        rows = [
            (grid.circuits[row], y + 1) for row, y in _rows_for(grid, selected or [(0, 0)], len(block) - 1)
        ]
    for circuit, y in rows:
        for x, (title, column) in columns.items():
            yield _Aimed(circuit, title, column, block[y][x], CellPlace("", y + 1, x))


def _named_rows(plan: Plan, grid: ShownTable, block: list[list[Cell]], key: int) -> Iterator[tuple[str, int]]:
    shown, seen = NameIndex((plan.get(Circuit, each).name, each) for each in grid.circuits), set()
    for y, cells in enumerate(block):
        if y and any(cell != "" for cell in cells):
            try:
                found = shown.find(name := text_of(cells[key]))
                if not found:
                    raise BadCell(msg("the table shows no circuit {name}", name=quoted(name)))
                if len(found) > 1 or found[0] in seen:
                    raise BadCell(msg("more than one row is named {name}", name=quoted(name)))
            except BadCell as error:
                raise _refusal(CellPlace("", y + 1, key), error.cause) from error
            seen.add(found[0])
            yield found[0], y


def _enter(plan: Plan, aimed: Sequence[_Aimed], mark: DecimalMark | None) -> Entered:
    def refusal(each: _Aimed, cause: str) -> EditError:
        circuit = derive(plan).names.of(each.circuit)
        text = msg("{column} of {circuit}: {cause}", column=each.title, circuit=circuit, cause=cause)
        return _refusal(each.source, text) if each.source else EditError(text)

    names: dict[str, str] = {}
    rows: dict[str, list[_Aimed]] = defaultdict(list)
    for each in aimed:
        try:
            if not each.column.field:
                raise BadCell(msg("it is calculated, and cannot be set"))
            if each.column.field == NAME:
                names[each.circuit] = text_of(each.cell)
            else:
                rows[each.circuit].append(each)
        except BadCell as error:
            raise refusal(each, error.cause) from error
    for record, cause in name_faults(plan, names):
        raise refusal(next(a for a in aimed if (a.circuit, a.column.field) == (record.id, NAME)), cause)
    applier = RowApplier(plan, mark, within_range=True)
    for number, (circuit, cells) in enumerate(rows.items(), 1):
        given = [FilledCell(a.column, _unmarked(a), CellPlace("", number, x)) for x, a in enumerate(cells)]
        owner = FilledCell(Column("id"), circuit, CellPlace("", number))
        try:
            applier.apply(RowEntry(owner.place, [owner, *given]))
        except BadRow as error:
            places = {cell.place.description: each for cell, each in zip(given, cells, strict=True)}
            raise refusal(places.get(error.args[0], cells[0]), error.args[1]) from error
    notes = list(dict.fromkeys(note.text for note in applier.notes))
    return Entered(rename(applier.draft.done(), names), len(aimed), notes)


def _unmarked(aimed: _Aimed) -> Cell:
    return DEFAULT if isinstance(aimed.cell, str) and aimed.cell.endswith(DEFAULT_MARK) else aimed.cell
