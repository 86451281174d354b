"""Places a level crossing: by a click, by a stroke across the tracks, or at a typed kilometrage."""

import math

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from ...model import edits
from ...model.core.polyline import direction, step
from ...model.core.records import Place
from ...model.editing.level_crossings import places_abreast, places_crossed
from ..canvas.camera import Camera
from ..canvas.paths import pen
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from ..state import number_input
from ..state.snapping import SnapTarget
from .tool import PlacingTool


class LevelCrossingTool(PlacingTool):
    key = icon = "level_crossing"
    title = tr_noop("Level crossing")
    shortcut = "Shift+X"
    group = "lineside"

    def reset(self) -> None:
        self._start: Pointer | None = None

    @property
    def in_progress(self) -> bool:
        return self._start is not None

    def hint(self) -> str:
        return tr("Click a track, or drag across several. A typed kilometrage crosses all tracks there.")

    def press(self, pointer: Pointer) -> None:
        self._start = pointer

    def release(self, pointer: Pointer) -> None:
        if self._start:
            self.commit(pointer)
            self.reset()

    def enter(self) -> None:
        if self.pointer and self.typed:
            self.commit(self.pointer)

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if self._start is None or math.dist(self._start.point, pointer.point) <= pointer.reach:
            return super().proposal(pointer)
        # A stroke that starts or ends between a track's rails crosses that track.
        start, end, half = self._start.point, pointer.point, self.workspace.plan.header.rail_gap_mm / 2
        along = direction(start, end)
        return _crossing(
            places_crossed(self.workspace.derived, step(start, along, -half), step(end, along, half))
        )

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        if self.typed and number_input.is_kilometrage(self.typed):
            return _crossing(places_abreast(self.workspace.derived, place.track, place.at_m))
        return _crossing([Place(place.track, place.at_m)])

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self._start and self.pointer:
            painter.setPen(pen(self.workspace.theme.accent, dashed=True))
            painter.drawLine(QPointF(*self._start.point), QPointF(*self.pointer.point))
        super().paint(painter, camera)


def _crossing(places: list[Place]) -> Proposal:
    pairs = tuple((place.track, place.at_m) for place in places)
    return Proposal(tr("Place level crossing"), edits.add_level_crossing, pairs)
