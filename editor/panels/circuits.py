"""Lists the circuits with their ratings, or with their settings to edit."""

from collections import Counter
from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLineEdit, QPushButton

from ...model.catalogue import circuit_types
from ...model.core.errors import EditError
from ...model.core.messages import joined
from ...model.core.plan import Plan, natural_key
from ...model.core.records import Circuit
from ...model.spreadsheet.headings import TEXTS
from ...model.spreadsheet.pasting import NAME, Entered, ShownColumn, ShownTable, paste_cells, type_cells
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import derive
from ...solver.rating.rate import Rating
from ..i18n.text import label, tooltip, tr, tr_message, tr_noop
from ..state.workspace import Workspace
from ..widgets.editable_table import CellInput, EditableTable
from ..widgets.links import LinkLabel
from ..widgets.table import Cell, Row
from .circuit_cells import Types, copied_text, copied_value, input_of, setting_columns, shown_cell
from .results import ResultsPanel

# Each verdict's title and icon, the most severe first.
VERDICTS = {
    "fail": (tr_noop("Fail"), "error"),
    "unrated": (tr_noop("Unrated"), "unrated"),
    "marginal": (tr_noop("Marginal"), "warning"),
    "pass": (tr_noop("Pass"), "pass"),
}


_TYPE_COLUMN = 6  # Among the ratings.


class CircuitsPanel(ResultsPanel):
    """What the user enters follows the plan at once. The ratings beside it follow when they are ready."""

    key = "circuits"
    title = tr_noop("Circuits")
    table: EditableTable  # pyright: ignore[reportIncompatibleVariableOverride]

    def __init__(self, workspace: Workspace) -> None:
        self._columns = _rating_columns()
        super().__init__(workspace, workspace.ratings, [c.title for c in self._columns], _TYPE_COLUMN)
        self._shown: tuple[object, ...] = ()  # What of the plan the rows were made from.
        self.table.spare = _TYPE_COLUMN
        self.filter = QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setAccessibleName(tr("Filter"))
        self.filter.setMaximumWidth(110)
        self.settings_button = QPushButton(tr("Settings"))
        self.settings_button.setCheckable(True)
        self.settings_button.setToolTip(tooltip(tr("Show types, frequencies and settings, to edit or paste")))
        self.bar.addWidget(self.filter)
        self.bar.addWidget(self.settings_button)
        self.detail = LinkLabel(workspace)
        self.detail.setContentsMargins(8, 4, 8, 4)
        self.column.addWidget(self.detail)
        self.refusal = label(role="refusal", wrap=True)
        self.refusal.setContentsMargins(8, 2, 8, 2)
        self.refusal.hide()
        self.column.addWidget(self.refusal)
        self.table.input_for, self.table.enter = self._input, self._type
        self.table.chosen.connect(self._reveal)
        self.table.copy_requested.connect(self._copy)
        self.table.paste_requested.connect(self._paste)
        self.table.clear_requested.connect(self._clear)
        self.table.editor.dropped.connect(self._forget_refusal)
        self.filter.textChanged.connect(self._refill)
        self.settings_button.toggled.connect(self._switch)
        workspace.document.plan_changed.connect(self._follow_plan)
        workspace.ratings.changed.connect(self._explain)
        self._explain()

    def make_table(self, titles: Sequence[str], stretch: int) -> EditableTable:
        return EditableTable(self.workspace, titles, stretch)

    def rows(self) -> list[Row]:
        plan, ratings, settings = (
            self.workspace.plan,
            self.workspace.ratings,
            self.settings_button.isChecked(),
        )
        types, rated = circuit_types(plan), {rating.circuit_id: rating for rating in ratings.value}
        circuits = (
            {c.record.id: c for c in derive(ratings.plan).circuits.all} if ratings.plan and rated else {}
        )
        self._columns = _rating_columns()
        if settings:
            name, *_, kind = self._columns
            frequency = ShownColumn(tr("Frequency (Hz)"), "frequency_hz")
            self._columns = [name, kind, frequency, *setting_columns(plan, types)]
        self.table.titles = [column.title for column in self._columns]
        self._shown = plan.all(Circuit), plan.header.definitions
        rows, wanted = [], self.filter.text().casefold()
        for record in sorted(plan.all(Circuit), key=lambda r: (_rank(rated.get(r.id)), natural_key(r.name))):
            row = _row(record, rated.get(record.id), circuits.get(record.id))
            if any(wanted in text.casefold() for text in (record.name, record.type, row.cells[1].text)):
                rows.append(self._with_settings(row, types, circuits.get(record.id)) if settings else row)
        return rows

    def summary_text(self) -> str:
        ratings = self.workspace.ratings.value
        counts = Counter(str(rating.verdict) for rating in ratings)
        parts = [f"{tr(title)}: {counts[key]}" for key, (title, _) in VERDICTS.items() if counts[key]]
        if cautions := sum(len(rating.cautions) for rating in ratings):
            parts.append(tr("Cautions: {count}").format(count=cautions))
        if any(rating.assumed for rating in ratings):
            parts.append(tr("* rests on assumed values"))
        return "  ·  ".join(parts) or tr("No circuits yet: place a feed and a relay")

    def _with_settings(self, row: Row, types: Types, circuit: TrackCircuit | None) -> Row:
        """The verdict is then an icon beside the name."""
        record, verdict = self.workspace.plan.get(Circuit, str(row.key)), row.cells[1]
        ends = (*circuit.feeds, *circuit.relays) if circuit else ()
        overridden = {name for end in ends for name in end.settings}
        cells, tip = [Cell(row.cells[0].text, verdict.icon, verdict.status)], f"{verdict.text}\n{row.tip}"
        for title, field in self._columns[1:]:
            cell = shown_cell(record, types, field)
            if field in overridden:
                cell = cell._replace(icon="info", status="info")
                tip += "\n" + tr("{setting}: a feed or relay has its own value").format(setting=title)
            cells.append(cell)
        return row._replace(cells=cells, tip=tip)

    def _refill(self) -> None:
        self.table.fill(self.rows())

    def _follow_plan(self) -> None:
        plan = self.workspace.plan
        self._forget_refusal()
        if self._shown != (plan.all(Circuit), plan.header.definitions):
            self._refill()

    def _switch(self, settings: bool) -> None:
        table = self.table
        table.finish()
        if table.header().sortIndicatorSection() > 0:
            table.header().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        table.setColumnHidden(_TYPE_COLUMN, False)
        table.spare = None
        table.stretch(None)
        self._refill()
        if not settings:
            table.spare = _TYPE_COLUMN
            table.stretch(_TYPE_COLUMN)
            self._refill()
        self._explain()

    def _grid(self) -> ShownTable:
        """Only the last column is ever hidden."""
        columns = [column for n, column in enumerate(self._columns) if not self.table.isColumnHidden(n)]
        return ShownTable([str(row.key) for row in self.table.rows], columns)

    def _input(self, row: int, column: int) -> CellInput | None:
        plan, field = self.workspace.plan, self._columns[column].field
        circuit = plan.get(Circuit, str(self.table.rows[row].key))
        return input_of(circuit, circuit_types(plan), field) if field else None

    def _type(self, row: int, column: int, text: str) -> bool:
        step = tr("Change {field}").format(field=self._columns[column].title)
        grid = self._grid()._replace(columns=self._columns)
        return self._enter(step, lambda plan: type_cells(plan, grid, [(row, column)], text))

    def _clear(self) -> None:
        cells = [
            cell for cell in self.table.selected_cells if self._columns[cell[1]].field not in ("", *TEXTS)
        ]
        if cells:
            self._enter(tr("Back to the default"), lambda plan: type_cells(plan, self._grid(), cells, ""))

    def _paste(self) -> None:
        text, cells = QApplication.clipboard().text(), self.table.selected_cells
        self._enter(tr("Paste cells"), lambda plan: paste_cells(plan, self._grid(), cells, text))

    def _enter(self, step: str, entering: Callable[[Plan], Entered]) -> bool:
        try:
            entered = entering(self.workspace.plan)
        except EditError as error:
            self.workspace.show_status(cause := tr_message(error.message), refusal=True)
            self.refusal.setText(cause)
            self.refusal.show()
            self.detail.hide()
            return False
        self._forget_refusal()
        self.workspace.edit(step, lambda _: entered.plan)
        count = tr("Cells entered: {count}").format(count=entered.cells)
        self.workspace.show_status("; ".join([count, *map(tr_message, entered.notes)]))
        return True

    def _copy(self, headings: bool) -> None:
        plan, cells = self.workspace.plan, set(self.table.selected_cells)
        types, columns = circuit_types(plan), sorted({column for _, column in cells})

        def copied(row: Row, column: int) -> str:
            if field := self._columns[column].field:
                return copied_value(plan.get(Circuit, str(row.key)), types, field)
            # A rating that is out of date would pass for the present one, with no grey to show it.
            return tr("Out of date") if self.result.stale else copied_text(row.cells[column].text)

        lines = [[copied_text(self._columns[column].title) for column in columns]] if headings else []
        for row in sorted({row for row, _ in cells}):
            lines.append([copied(self.table.rows[row], x) if (row, x) in cells else "" for x in columns])
        if cells:
            QApplication.clipboard().setText("".join("\t".join(line) + "\n" for line in lines))

    def _forget_refusal(self) -> None:
        self.refusal.hide()

    def _reveal(self, item: Rating | Circuit) -> None:
        self._forget_refusal()
        self._explain()
        self.workspace.go_to(item.circuit_id if isinstance(item, Rating) else item.id, by_link=False)

    def _explain(self) -> None:
        """Not among the settings, where it would take the room of rows that are being worked on."""
        rating = self.table.current
        explains = isinstance(rating, Rating) and not self.settings_button.isChecked()
        lines = (*rating.reasons, *rating.cautions)[:2] if explains and self.refusal.isHidden() else ()
        self.detail.setVisible(bool(lines))
        self.detail.setEnabled(not self.result.stale)
        self.detail.set_message(joined(lines, "\n"))


def _rating_columns() -> list[ShownColumn]:
    calculated = (tr("Rating"), tr("Pick-up"), tr("Drop shunt"), tr("Coverage"), tr("Length"))
    return [ShownColumn(tr("Circuit"), NAME), *map(ShownColumn, calculated), ShownColumn(tr("Type"), "type")]


def _rank(rating: Rating | None) -> int:
    return list(VERDICTS).index(rating.verdict if rating else "unrated")


def _figure(value: float | None, pattern: str) -> Cell:
    return Cell("–", figure=True) if value is None else Cell(pattern.format(value), order=value, figure=True)


def _row(record: Circuit, rating: Rating | None, circuit: TrackCircuit | None) -> Row:
    """Its item is the rating, or the record while there is none."""
    name = Cell(record.name or (tr_message(rating.name) if rating else "?"))
    if rating is None or circuit is None:
        waiting = Cell(tr("Unrated"), "unrated", "unrated", _rank(None))
        return Row(record.id, record, (name, waiting, *[_figure(None, "")] * 4, Cell(record.type)))
    title, icon = VERDICTS[rating.verdict]
    coverage = rating.broken_rail_coverage
    cells = (
        name,
        Cell(
            tr(title) + " *" * bool(rating.assumed),
            icon,
            rating.verdict,
            list(VERDICTS).index(rating.verdict),
        ),
        _figure(rating.pickup_margin, "{:.2f} ×"),
        _figure(rating.drop_shunt_ohm, "{:.2f} Ω"),
        # Rounded down, so that 100 % means all of it.
        _figure(None if coverage is None else int(100 * coverage + 1e-9), "{} %"),
        _figure(circuit.section.length_m, "{:.0f} m"),
        Cell(record.type),
    )
    lines = [
        *map(tr_message, dict.fromkeys((*rating.reasons, *rating.cautions, *rating.notes))),
        tr("Type: {type}").format(type=record.type),
    ]
    if rating.assumed:
        lines.append(
            tr("* Assumed: {values}").format(values=", ".join(map(tr_message, rating.assumed_titles)))
        )
    return Row(rating.circuit_id, rating, cells, "\n".join(lines))
