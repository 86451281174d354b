"""Asks which layers hold centre lines, and shows the tracks that they would become."""

from collections import Counter

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QListWidget,
    QListWidgetItem,
    QPlainTextEdit,
)

from ....model.cad.drawing import CadDrawing
from ....model.cad.dxf_reader import read_drawing
from ....model.core.plan import Plan
from ....model.core.progress import Progress
from ....model.edits import paste
from ....model.importers.common.report import Report
from ....model.importers.dxf.tracing import TOLERANCE_M, as_drawn, trace
from ...i18n.text import label, tr, tr_message
from ...state.background_result import error_text
from ...state.scene import Scene, scene_of
from ...state.underlay_loader import UnderlaySource
from ...support.jobs import JobRunner
from ..host import Host


class TraceDialog(QDialog):
    """It is not modal, so that the preview can be panned and zoomed."""

    def __init__(self, window: Host, source: UnderlaySource) -> None:
        super().__init__(window.widget)
        self.setWindowTitle(tr("Turn centre lines into tracks"))
        self._canvas, self._workspace, self._source = window.canvas, window.workspace, source
        self._fine: CadDrawing | None = None
        self._traced: Plan | None = None
        self.runner = JobRunner(self)
        self.layers = QListWidget()
        counts = Counter(stroke.layer for stroke in source.drawing.strokes if stroke.role == "line")
        for name in sorted(counts, key=str.casefold):
            item = QListWidgetItem(f"{name} ({counts[name]})", self.layers)
            item.setData(Qt.ItemDataRole.UserRole, name)
            item.setCheckState(Qt.CheckState.Unchecked)
        self.tolerance = QDoubleSpinBox(decimals=3, minimum=0.001, maximum=2, singleStep=0.05)
        self.tolerance.setValue(TOLERANCE_M)
        self.tolerance.setKeyboardTracking(False)
        self.report = QPlainTextEdit(readOnly=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.add = buttons.addButton(tr("Add the tracks"), QDialogButtonBox.ButtonRole.AcceptRole)
        form = QFormLayout(self)
        form.addRow(label(tr("Layers with centre lines")))
        form.addRow(self.layers)
        form.addRow(label(tr("Join within (m)")), self.tolerance)
        form.addRow(self.report)
        form.addRow(buttons)
        self.resize(460, 560)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.layers.itemChanged.connect(self._preview)
        self.tolerance.valueChanged.connect(self._preview)
        self._workspace.document.plan_changed.connect(self.reject)
        self._preview()

    def done(self, result: int) -> None:
        self._workspace.document.plan_changed.disconnect(self.reject)
        self.runner.cancel()
        if result and (traced := self._traced) is not None:
            self._workspace.edit(tr("Trace centre lines"), lambda _: traced)
        else:
            self._canvas.show_instead(None)
        super().done(result)
        self.deleteLater()

    def _preview(self) -> None:
        items = map(self.layers.item, range(self.layers.count()))
        layers = [i.data(Qt.ItemDataRole.UserRole) for i in items if i.checkState() == Qt.CheckState.Checked]
        plan, tolerance, source = self._workspace.plan, self.tolerance.value(), self._source
        if not layers or (underlay := plan.header.underlay) is None:
            self.runner.cancel()
            self._show((None, None, tr("Tick the layers that hold the centre lines of the tracks.")))
            return

        def work(progress: Progress) -> tuple[Plan, Scene, str]:
            self._fine = self._fine or read_drawing(source.data, source.path, progress, fine=True)
            report = Report()
            network = trace(self._fine, layers, underlay.unit_m, tolerance, report)
            progress(0.5, "")
            traced = paste(plan, as_drawn(network, underlay, plan.header, report), 0, 0)
            progress(0.7, "")
            return traced, scene_of(traced), tr_message(report.message(200))

        self._show((None, None, tr("Working…")))
        self.runner.start(work, self._show, lambda error: self._show((None, None, error_text(error))))

    def _show(self, result: tuple[Plan | None, Scene | None, str]) -> None:
        self._traced, scene, text = result
        self._canvas.show_instead(scene)
        self.report.setPlainText(text)
        self.add.setEnabled(self._traced is not None)


def ask_to_trace(window: Host) -> None:
    if (source := window.workspace.underlay.source) is None:
        window.workspace.show_status(tr("There is no underlay to trace. Choose a DXF first"), refusal=True)
    else:
        open_already = [dialog for dialog in window.widget.findChildren(TraceDialog) if dialog.isVisible()]
        (open_already[0] if open_already else TraceDialog(window, source)).show()
