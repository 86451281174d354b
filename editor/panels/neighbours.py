"""Lists the stretches that run side by side. A row's fields are edited in Properties."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy

from ...model import edits
from ...model.core.kilometres import format_km
from ...model.core.records import Neighbours, Track
from ...model.topology.adjacent_pair import AdjacentPair
from ...model.topology.derived import Derived
from ..i18n.text import label, tooltip, tr, tr_noop
from ..state.workspace import Workspace
from ..widgets.place_fields import carrier_name
from ..widgets.table import Cell, Row, Table
from .panel import Panel


class NeighboursPanel(Panel):
    key = "neighbours"
    title = tr_noop("Neighbours")
    area = Qt.DockWidgetArea.BottomDockWidgetArea

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.summary = label(role="muted")
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.add, self.remove = QPushButton(tr("Add")), QPushButton(tr("Remove"))
        self.read = QPushButton(tr("From the drawing"))
        self.read.setToolTip(tooltip(tr("Enter what is drawn side by side and is not yet entered.")))
        bar = QHBoxLayout()
        bar.setContentsMargins(8, 2, 6, 2)
        bar.setSpacing(4)
        bar.addWidget(self.summary, 1)
        for button in (self.add, self.read, self.remove):
            bar.addWidget(button)
        self.table = Table(workspace, (tr("Track"), tr("From"), tr("To"), tr("Distance"), tr("Neighbour")), 4)
        self.column.addLayout(bar)
        self.column.addWidget(self.table)
        self.add.clicked.connect(lambda: self.command_requested.emit("tool.neighbours"))
        self.read.clicked.connect(self._read)
        self.remove.clicked.connect(self._remove)
        self.table.chosen.connect(self._reveal)
        workspace.document.plan_changed.connect(self._follow)
        workspace.selection.changed.connect(self._enable)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow()

    def _follow(self) -> None:
        if self.isVisible():
            derived = self.workspace.derived
            rows = [_row(derived, AdjacentPair.of(record), record) for record in derived.plan.all(Neighbours)]
            rows += (_row(derived, pair, None) for pair in derived.adjacency.only_implied)
            if rows != self.table.rows:
                self.table.fill(rows)
            self.summary.setText(tr("Pairs: {count}").format(count=len(rows)))
            self._enable()

    def _selected(self) -> list[str]:
        return [record.id for record in self.workspace.selection.records if isinstance(record, Neighbours)]

    def _enable(self) -> None:
        self.remove.setEnabled(bool(self._selected()))

    def _read(self) -> None:
        before = self.workspace.plan
        self.workspace.edit(tr("Enter neighbours"), edits.read_neighbours)
        added = self.workspace.plan.added_since(before, Neighbours)
        self.workspace.selection.set(record.id for record in added)
        self.workspace.show_status(tr("Pairs added: {count}").format(count=len(added)))

    def _remove(self) -> None:
        ids = self._selected()
        self.workspace.edit(tr("Remove neighbours"), lambda plan: edits.delete(plan, *ids))

    def _reveal(self, item: tuple[AdjacentPair, Neighbours | None]) -> None:
        pair, record = item
        self.workspace.selection.set([record.id] if record else [])
        objects, both = self.workspace.plan.objects, (pair.stretch, pair.other_stretch)
        self.workspace.reveal((), (part for part in both if isinstance(objects.get(part.track), Track)))


def _row(derived: Derived, pair: AdjacentPair, record: Neighbours | None) -> Row:
    kms = sorted(derived.positions.at(pair.track, at_m).km for at_m in (pair.from_m, pair.to_m))
    distance = f"{pair.distance_m:.1f} m" + " *" * pair.assumed
    cells = (
        Cell(carrier_name(derived.plan, pair.track)),
        *(Cell(format_km(km), order=km, figure=True) for km in kms),
        Cell(distance, order=pair.distance_m, figure=True),
        Cell(carrier_name(derived.plan, pair.other)),
    )
    lines = [tr("* The distance is assumed.")] * pair.assumed
    if record is None:
        lines.append(tr("This follows from a crossover or a wire, and goes when that does."))
    return Row(record.id if record else pair, (pair, record), cells, "\n".join(lines), muted=record is None)
