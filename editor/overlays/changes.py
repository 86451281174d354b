"""Draws a proposed plan in place of the plan, and lights what it adds, changes and removes."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QPainter

from ...model.revisions.record_diff import Changes, compare
from ..canvas.camera import Camera
from ..canvas.highlight import Highlight
from ..canvas.paths import pen
from ..canvas.view import Canvas
from ..i18n.text import tr
from ..state.background_result import error_text
from ..state.scene import Scene, scene_of
from ..support.jobs import JobRunner


class ProposedChanges:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas, self._workspace = canvas, canvas.workspace
        self.runner = JobRunner(canvas)
        self.changes = Changes()  # Those on show.
        self._scenes: tuple[Scene, Scene] | None = None  # Before and after.
        self._lit: list[tuple[str, str, Highlight]] = []
        self._workspace.proposed_changed.connect(self._follow)
        self._workspace.theme_changed.connect(self._light)

    def _follow(self) -> None:
        before, after, drawn = self._workspace.plan, self._workspace.proposed, self._workspace.scene
        self.runner.cancel()
        self._show((Changes(), None))
        if after is None:
            return
        known = None if drawn.stale else drawn.value

        def work(_progress: object) -> tuple[Changes, tuple[Scene, Scene]]:
            changes = compare(before, after)
            return changes, (known or (scene_of(before) if changes.removed else Scene()), scene_of(after))

        self.runner.start(
            work, self._show, lambda error: self._workspace.show_status(error_text(error), refusal=True)
        )

    def _show(self, result: tuple[Changes, tuple[Scene, Scene] | None]) -> None:
        self.changes, self._scenes = result
        self._canvas.show_proposed(self._scenes[1] if self._scenes else None)
        self._light()

    def _light(self) -> None:
        workspace, theme, changes = self._workspace, self._workspace.theme, self.changes
        self._lit = []
        if self._scenes and (proposed := workspace.proposed):
            old, new = (self._scenes[0], workspace.plan), (self._scenes[1], proposed)
            for title, colour, source, records in (
                (tr("Removed"), theme.error, old, changes.removed),
                (tr("Changed"), theme.warning, new, [change.after for change in changes.changed]),
                (tr("Added"), theme.good, new, changes.added),
            ):
                if records:
                    lit = Highlight(*source, (record.id for record in records), colour, glow=0.12)
                    self._lit.append((title, colour, lit))
        self._canvas.update()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        for _, _, highlight in self._lit:
            painter.save()
            highlight.paint(painter, camera)
            painter.restore()
        if self._lit:
            self._paint_key(painter)

    def _paint_key(self, painter: QPainter) -> None:
        theme, metrics = self._workspace.theme, painter.fontMetrics()
        entries = [(tr("Preview, not applied"), theme.ink)]
        entries += [(f"■ {title}", colour) for title, colour, _ in reversed(self._lit)]
        widths = [metrics.horizontalAdvance(text) + 16 for text, _ in entries]
        box = QRect((self._canvas.width() - sum(widths)) // 2, 8, sum(widths), metrics.height() + 10)
        painter.resetTransform()
        painter.setPen(pen(theme.border))
        painter.setBrush(QColor(theme.base))
        painter.drawRoundedRect(box, 4, 4)
        for (text, colour), width in zip(entries, widths, strict=True):
            box.setWidth(width)
            painter.setPen(QColor(colour))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
            box.translate(width, 0)
