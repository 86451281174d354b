"""Edits an object's name or text where it stands on the canvas."""

import math

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QPainter
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from ...export.drawing import box_of
from ...export.drawing.layers import KILOMETRAGE_LABELS, STUB_LABELS
from ...export.drawing.primitives import Text
from ...model import edits
from ...model.core.records import Cabinet, CircuitEnd, Note, OnSheet, OnTrack, Point, Record
from ...model.core.text_format import single_spaced
from ...model.editing.renaming import label_field, name_clashes, name_faults, name_in_use
from ..canvas.camera import Camera
from ..canvas.view import REACH_PX, Canvas
from ..i18n.text import label, tr, tr_message
from ..state.picking import label_at

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_MAX_LINES = 8


class TextBox(QPlainTextEdit):
    """Enter accepts and Esc drops. With `multiline`, Shift+Enter starts a new line."""

    accepted = Signal()
    dropped = Signal()
    left = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.multiline = False
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setTabChangesFocus(True)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)

    def event(self, event: QEvent) -> bool:
        is_own = isinstance(event, QKeyEvent) and event.key() in (*_ENTER, Qt.Key.Key_Escape, Qt.Key.Key_F2)
        if is_own and event.type() == QEvent.Type.ShortcutOverride:
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dropped.emit()
        elif event.key() not in _ENTER:
            super().keyPressEvent(event)
        elif self.multiline and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.insertPlainText("\n")
        else:
            self.accepted.emit()
        event.accept()  # Or the canvas would take it for a key of its own.

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in (Qt.FocusReason.ActiveWindowFocusReason, Qt.FocusReason.PopupFocusReason):
            self.left.emit()


class RenameEditor:
    """Opens on `Workspace.rename_requested`, and follows its label as the canvas is zoomed."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas, self._workspace = canvas, canvas.workspace
        self._record: Record | None = None  # As it was when the box opened.
        self._at: Point = (0.0, 0.0)
        self._opened_with = ""
        self.box = TextBox(canvas)
        self.box.setAccessibleName(tr("Rename"))
        self.warning = label(role="refusal", wrap=True)
        self.warning.setParent(canvas)
        self.warning.setObjectName("rename.warning")
        self.box.hide()
        self.warning.hide()
        self.box.accepted.connect(self._accept)
        self.box.dropped.connect(self._drop)
        self.box.left.connect(self._finish)
        self.box.textChanged.connect(self._review)
        canvas.camera_changed.connect(self._place)
        canvas.resized.connect(self._place)
        self._workspace.rename_requested.connect(self._open)
        self._workspace.finish_requested.connect(self._finish)
        self._workspace.document.replaced.connect(self._close)
        self._workspace.document.plan_changed.connect(self._follow_plan)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        """The box is a widget, and paints itself."""

    def _open(self, object_id: str, point: Point | None) -> None:
        self._finish()
        workspace = self._workspace
        owner = workspace.plan.objects[object_id]
        reach = REACH_PX / self._canvas.camera.scale
        aimed = point if point and label_at(workspace.scene.value, owner.id, point, reach) else None
        line = self._label_line(owner, aimed)
        record = self._named_by(owner, line if aimed else None)
        field = record and label_field(record)
        if record is None or not field:
            workspace.show_status(tr("This has no name or text to change"), refusal=True)
            return
        self._at = self._middle(owner, line, point)
        if not self._canvas.rect().contains(pixel := self._canvas.camera.to_screen(self._at).toPoint()):
            step = self._canvas.rect().center() - pixel
            self._canvas.set_camera(self._canvas.camera.panned(step.x(), step.y()))
        theme = workspace.theme
        self.box.setStyleSheet(f"TextBox {{ background: {theme.base}; border: 1px solid {theme.accent}; }}")
        self.warning.setStyleSheet(f"background: {theme.base}; border: 1px solid {theme.border};")
        self.box.multiline = field == "text"
        self.box.setPlainText(getattr(record, field))
        self._record, self._opened_with = record, self.box.toPlainText()
        self.box.selectAll()
        self._review()
        self.box.show()
        self.box.raise_()
        self.box.setFocus()
        workspace.show_status(tr("Enter accepts, and Esc leaves it as it was."))

    def _label_line(self, owner: Record, point: Point | None) -> Text | None:
        """The line at the point. Without one, the name: where that is repeated, the one most in view."""
        items = self._workspace.scene.value.of([owner.id])
        lines = [item for item in items if isinstance(item, Text)]
        lines = [line for line in lines if line.layer not in (KILOMETRAGE_LABELS, STUB_LABELS)]
        if point is None:
            lines = [line for line in lines if line.text == lines[0].text]
        near = point or self._canvas.camera.to_sheet(self._canvas.rect().center().toPointF())
        return min(lines, key=lambda line: math.dist(line.at, near), default=None)

    def _named_by(self, owner: Record, line: Text | None) -> Record | None:
        """A feed or relay is labelled with the names of its circuit and its cabinet."""
        if not isinstance(owner, CircuitEnd):
            return owner
        scene, plan = self._workspace.scene.value, self._workspace.plan
        first = next((item for item in scene.of([owner.id]) if isinstance(item, Text)), None)
        if line and line is not first and owner.cabinet:
            return plan.get(Cabinet, owner.cabinet)
        return next(iter(self._workspace.derived.sections.at(owner.track, owner.at_m).circuits), None)

    def _middle(self, owner: Record, line: Text | None, point: Point | None) -> Point:
        scene = self._workspace.scene.value
        if line is None and point:
            return point
        if line is None and isinstance(owner, OnSheet):
            return owner.x, owner.y
        if line is None and isinstance(owner, OnTrack):
            return self._workspace.derived.geometry[owner.track].point(owner.at_m)
        corners = [at for item in ([line] if line else scene.of([owner.id])) for at in scene.outline(item)]
        if not corners:
            return self._canvas.camera.to_sheet(self._canvas.rect().center().toPointF())
        left, bottom, right, top = box_of(corners)
        return (left + right) / 2, (bottom + top) / 2

    def _objection(self, record: Record) -> tuple[str, bool]:
        """What is wrong with the typed text, and whether that forbids it."""
        plan, text = self._workspace.plan, self.box.toPlainText()
        if text == self._opened_with:
            return "", False
        if isinstance(record, Note) and not text.strip():
            return tr("Type a text. To remove this one, press Esc and then Del."), True
        for _, cause in name_faults(plan, {record.id: text}):
            return tr_message(cause), True
        for _, holder in name_clashes(plan, {record.id: text}):
            return tr_message(name_in_use(plan, holder, {})), False
        return "", False

    def _review(self) -> None:
        if self._record:
            text, forbidden = self._objection(self._record)
            if text and not forbidden:
                text = tr("{warning}. Enter uses it twice.").format(warning=text)
            self.warning.setText(text)
            self.warning.setVisible(bool(text))
            self.warning.raise_()
            self._place()

    def _place(self) -> None:
        if self._record is None:
            return
        room, metrics = self._canvas.rect(), self.box.fontMetrics()
        lines = self.box.toPlainText().split("\n")
        width = min(max(110, max(map(metrics.horizontalAdvance, lines)) + 28), room.width())
        self.box.resize(width, min(len(lines), _MAX_LINES) * metrics.lineSpacing() + 13)
        self.warning.adjustSize()
        corner = self._canvas.camera.to_screen(self._at).toPoint() - self.box.rect().center()
        self._move(self.box, corner)
        below = self.box.geometry().bottomLeft() + QPoint(0, 3)
        fits = below.y() + self.warning.height() <= room.height()
        self._move(self.warning, below if fits else self.box.pos() - QPoint(0, self.warning.height() + 2))

    def _move(self, widget: QWidget, corner: QPoint) -> None:
        room = self._canvas.size() - widget.size()
        widget.move(max(min(corner.x(), room.width()), 0), max(min(corner.y(), room.height()), 0))

    def _accept(self) -> None:
        """A name that is refused stays in the box, to be mended."""
        if (record := self._record) is None:
            return
        objection, forbidden = self._objection(record)
        text, field = self.box.toPlainText(), label_field(record) or "name"
        if text == self._opened_with:
            text = getattr(record, field)  # The box would have changed some kinds of space.
        step = tr("Rename") if field == "name" else tr("Change text")
        if not forbidden and self._workspace.edit(step, lambda plan: edits.rename(plan, {record.id: text})):
            self._close()
        if objection:
            self._workspace.show_status(single_spaced(objection), refusal=True)

    def _finish(self) -> None:
        """The user has gone on to something else. An untouched name stays as it is, even a guess."""
        if self._record and self.box.toPlainText() != self._opened_with:
            self._accept()
            self._close()
        elif self._record:
            self._drop()

    def _follow_plan(self) -> None:
        if self._record and self._workspace.plan.objects.get(self._record.id) != self._record:
            self._close()

    def _drop(self) -> None:
        self._close()
        self._workspace.show_status("")

    def _close(self) -> None:
        if self._record:
            self._record = None
            if self.box.hasFocus():
                self._canvas.setFocus()
            self.box.hide()
            self.warning.hide()
