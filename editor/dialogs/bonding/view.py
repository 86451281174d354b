"""The widget that shows a detail, takes the mouse and the keys, and previews each edit's polarity."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from ....export.details import node_detail
from ....export.details.contents import DetailContents, LegPlace
from ....export.drawing import box_of, outline
from ....export.drawing.extents import Box
from ....model.checks.finding import Finding
from ....model.core.errors import EditError
from ....model.core.records import SIDES, Node
from ....model.editing.bonded_type import follow_bonding
from ....model.topology.derived import derive
from ...canvas import marks
from ...canvas.camera import Camera, framing
from ...canvas.paths import pen, polyline
from ...canvas.preview import Proposal
from ...canvas.view import REACH_PX, Pointer
from ...i18n.text import current_language, tr
from ...state.background_result import error_text
from ...state.workspace import Workspace
from ...support.jobs import JobRunner
from .aiming import DetailAim
from .gestures import DetailGestures
from .painting import DetailPainting
from .polarity import LivePolarity, live_polarity

_MAX_SCALE = 7.0


class DetailView(QWidget):
    """`polarity` is that of the plan, and `previewed` that after the edit under the pointer."""

    changed = Signal()
    mode_left = Signal(bool)  # With nothing half done: Esc gives True, and a right click False.

    def __init__(self, workspace: Workspace, node_id: str) -> None:
        super().__init__()
        self._workspace, self.node_id = workspace, node_id
        self.runner = JobRunner(self)
        self.camera = Camera()
        self.previewed: LivePolarity | None = None
        self.refusal = ""
        self.finding: Finding | None = None  # It is lit.
        self._wanted: Proposal | None = None
        self._pan_from: QPointF | None = None
        self._moved_by_user = False
        self._draw()
        self.gestures = DetailGestures(workspace, DetailAim(self.detail))
        self.setMouseTracking(True)
        self.setMinimumSize(480, 260)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)

    def _draw(self) -> None:
        language = "nl" if current_language() == "nl" else "en"
        self.detail = node_detail(self._workspace.derived, self.node_id, whole=True, language=language)
        self.polarity = live_polarity(self.detail.contents)
        self._painting = DetailPainting(self.detail, self._workspace.theme)
        drawing = self.detail.drawing
        self._box: Box = box_of([at for item in drawing.primitives for at in outline(item, drawing.blocks)])

    def redraw(self) -> None:
        """After a change of plan or theme. The camera stays for as long as all is in view."""
        self._draw()
        self.gestures.follow(DetailAim(self.detail))
        seen, box = self.camera.box(self.rect()), self._box
        if not self._moved_by_user and not all(
            seen[i] <= box[i] and box[i + 2] <= seen[i + 2] for i in (0, 1)
        ):
            self.fit()
        self._preview(None)
        self._show()

    def fit(self) -> None:
        self.camera, self._moved_by_user = framing(self._box, self.size(), _MAX_SCALE), False
        self.update()

    def act(self, gesture: Callable[[], object] = lambda: None) -> None:
        """Make a gesture, and preview the next. A refusal of either is shown."""
        self.refusal, before, proposal = "", self._workspace.plan, None
        try:
            gesture()
            # Straight after an edit the result is shown, and not what a second click would do.
            proposal = self.gestures.proposal() if self._workspace.plan is before else None
        except EditError as error:
            self.refusal = error_text(error)
        self._preview(proposal)
        self._show()

    def _show(self) -> None:
        self.update()
        self.changed.emit()

    def _preview(self, proposal: Proposal | None) -> None:
        if proposal == self._wanted:
            return
        self._wanted = proposal
        if proposal is None:
            self.runner.cancel()
            self.previewed = None
        elif not self.runner.busy:  # Otherwise let it finish, or a moving pointer would never see a result.
            self._start(proposal)

    def _start(self, proposal: Proposal) -> None:
        before, node_id = self._workspace.plan, self.node_id

        def work(_progress: object) -> LivePolarity:
            after = follow_bonding(before, proposal(before))
            return live_polarity(DetailContents(derive(after), after.get(Node, node_id), whole=True))

        def done(polarity: LivePolarity | None, refusal: str = "") -> None:
            self.previewed, self.refusal = polarity, refusal
            if self._wanted and self._wanted != proposal:
                self._start(self._wanted)
            self._show()

        self.runner.start(work, done, lambda error: done(None, error_text(error)))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, gestures, camera, painting = self._workspace.theme, self.gestures, self.camera, self._painting
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.paper))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setTransform(camera.transform)
            if self.finding:
                painting.light(painter, self.finding.objects, self.finding.stretches, theme.warning)
            for handle, colour in ((gestures.hovered, theme.muted), (gestures.selected, theme.accent)):
                painting.light(painter, [handle.part.record.id] if handle else [], (), colour)
            painting.paint(painter, camera, self.previewed or self.polarity, self.previewed is not None)
            if gestures.mode.startswith("joint"):
                painting.guides(painter, camera, gestures.aim)
            if gestures.selected:
                marks.grip(painter, camera, gestures.selected.point, theme)
            self._paint_target(painter)

    def _paint_target(self, painter: QPainter) -> None:
        theme, gestures, geometry = self._workspace.theme, self.gestures, self.detail.geometry
        try:
            place = gestures.target()
        except EditError:
            place = None
        held = gestures.selected.part if gestures.selected else None
        point = geometry.at(place) if place else gestures.pointer and gestures.pointer.point
        if gestures.first and point:
            painter.strokePath(
                polyline((geometry.at(gestures.first), point)), pen(theme.accent, 2, dashed=True)
            )
            marks.grip(painter, self.camera, geometry.at(gestures.first), theme)
        if place and point:
            both = gestures.mode in ("joint_pair", "feed", "relay")
            both |= getattr(held and held.record, "rail", "") == "both"
            for rail in SIDES if both else (place.rail,):
                marks.ring(painter, self.camera, geometry.at(place._replace(rail=rail)), theme.accent)
            marks.readout(painter, self.camera, point, self.words_for(place), theme)
        elif hovered := gestures.hovered:
            text = f"{hovered.part.tag}: {self.words_for(hovered.place)}"
            marks.readout(painter, self.camera, hovered.point, text, theme)

    def words_for(self, place: LegPlace) -> str:
        if place.tap:
            return tr("Centre tap")
        if self.detail.geometry.is_turnout:
            text = tr("Leg {leg}, {distance:g} m from the toe")
        else:
            text = tr("Leg {leg}, {distance:g} m from the middle")
        return text.format(leg=place.leg, distance=round(place.distance_m, 2))

    def _pointer(self, event: QMouseEvent) -> Pointer:
        return Pointer(self.camera.to_sheet(event.position()), REACH_PX / self.camera.scale)

    def _escape(self, by_key: bool) -> None:
        if self.gestures.in_progress:
            self.act(self.gestures.reset)
        else:
            self.mode_left.emit(by_key)

    def event(self, event: QEvent) -> bool:
        """Plain keys are the detail's own, and no shortcuts of the main window."""
        is_plain = (
            isinstance(event, QKeyEvent) and not event.modifiers() & Qt.KeyboardModifier.ControlModifier
        )
        if is_plain and event.type() == QEvent.Type.ShortcutOverride:
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        gestures, key, text = self.gestures, event.key(), event.text()
        if key == Qt.Key.Key_Escape:
            self._escape(True)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.act(gestures.enter if gestures.typed else lambda: None)
        elif key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            was_typing, gestures.typed = bool(gestures.typed), gestures.typed[:-1]
            self.act((lambda: None) if was_typing else gestures.delete)
        elif text and text.isprintable() and (gestures.typed or text in "0123456789.,"):
            gestures.typed += text
            self.act()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.act(lambda: self.gestures.press(self._pointer(event)))
        elif event.button() == Qt.MouseButton.MiddleButton:
            self._pan_from = event.position()
        else:
            self._escape(False)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """A second click would land on a drawing that the first has just rearranged."""
        if event.button() == Qt.MouseButton.MiddleButton:
            self.fit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pan_from is None:
            self.act(lambda: self.gestures.move(self._pointer(event)))
        else:
            step, self._pan_from = event.position() - self._pan_from, event.position()
            self._look(self.camera.panned(step.x(), step.y()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._pan_from = None
        if event.button() == Qt.MouseButton.LeftButton and self.gestures.is_pressed:
            self.act(lambda: self.gestures.release(self._pointer(event)))

    def leaveEvent(self, event: QEvent) -> None:
        self.act(lambda: self.gestures.move(None))

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._look(self.camera.zoomed(1.25 ** (event.angleDelta().y() / 120), event.position()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit()

    def _look(self, camera: Camera) -> None:
        self.camera, self._moved_by_user = camera, True
        self.update()
