"""Measures real metres along the track, through turnouts and crossings. It changes nothing."""

from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPainterPath

from ...export.drawing import stretch_lines
from ...model.core.errors import EditError
from ...model.core.records import Joint, Place, Signal
from ...model.topology.distances import MeasuredRoute, shortest_route
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import faded, pen, polyline
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_message, tr_noop
from ..state.readouts import km_text, metres_text
from ..state.snapping import SnapTarget
from .tool import PlacingTool


class MeasureTool(PlacingTool):
    """`places` are those clicked. `route` runs through them, and on to the pointer until it is finished."""

    key = icon = "measure"
    title = tr_noop("Measure")
    group = "select"

    def reset(self) -> None:
        self.places: list[Place] = []
        self.route: MeasuredRoute | None = None
        self._shown: list[Place] = []

    @property
    def in_progress(self) -> bool:
        return bool(self.places)

    def hint(self) -> str:
        if len(self._shown) < 2:
            return tr("Click where to measure to.") if self.places else tr("Click a track to measure from.")
        start, end = (km_text(self.workspace.derived, self._shown[index]) for index in (0, -1))
        if self.route is None:
            return tr("No track joins {start} and {end}.").format(start=start, end=end)
        text = (
            tr("{distance} from {start} to {end}, with reversing. Shift+click adds a leg.")
            if self.route.reversals
            else tr("{distance} from {start} to {end}. Shift+click adds a leg.")
        )
        return text.format(distance=metres_text(self.route.length_m), start=start, end=end)

    def place(self, pointer: Pointer) -> SnapTarget | None:
        """A node, joint or signal draws the pointer to it."""
        snapper, derived = self.workspace.snapper, self.workspace.derived
        if (place := snapper.place(pointer.point, pointer.reach)) is None:
            return None
        shape = derived.geometry[place.track]
        distance = shape.line.project(pointer.point)[0]
        standing = (r.at_m for r in derived.layout.on_track(place.track) if isinstance(r, Joint | Signal))
        away, at_m = min(
            (abs(shape.distance_at(m) - distance), m) for m in (0.0, shape.positions_m[-1], *standing)
        )
        return place._replace(at_m=at_m) if away <= pointer.reach else place

    def proposal_at(self, place: SnapTarget) -> None:
        return None

    def press(self, pointer: Pointer) -> None:
        if (target := self.place(pointer)) is None:
            return
        try:
            target = self._as_typed(target) if self.typed else target
        except EditError as error:
            self.workspace.show_status(tr_message(error.message), refusal=True)
            return
        self.workspace.show_status("")
        kept = self.places if self._goes_on(pointer) else []
        self.places, self.typed = [*kept, Place(target.track, target.at_m)], ""
        self._measure(self.places)

    def move(self, pointer: Pointer) -> None:
        target = self.place(pointer) if self.places and self._goes_on(pointer) else None
        self._measure([*self.places, Place(target.track, target.at_m)] if target else self.places)

    def _goes_on(self, pointer: Pointer) -> bool:
        return len(self.places) == 1 or bool(pointer.modifiers & Qt.KeyboardModifier.ShiftModifier)

    def _measure(self, places: list[Place]) -> None:
        if places == self._shown:
            return
        legs = [shortest_route(self.workspace.derived.layout, a, b) for a, b in pairwise(places)]
        found = [leg for leg in legs if leg]
        self._shown, self.route = places, None
        if found and len(found) == len(legs):
            self.route = MeasuredRoute(
                round(sum(leg.length_m for leg in found), 3),
                tuple(part for leg in found for part in leg.stretches),
                sum(leg.reversals for leg in found),
            )

    def paint(self, painter: QPainter, camera: Camera) -> None:
        derived, theme = self.workspace.derived, self.workspace.theme
        if self.typed or not self.places:
            super().paint(painter, camera)
        path = QPainterPath()
        for stretch in self.route.stretches if self.route else ():
            for line in stretch_lines(derived, stretch):
                path.addPath(polyline(line))
        painter.strokePath(path, pen(faded(theme.accent, 0.45), 3 + 2 * camera.scale))
        for index, place in enumerate(self._shown):
            (x, y), text = derived.geometry[place.track].point(place.at_m), km_text(derived, place)
            marks.ring(painter, camera, (x, y), theme.accent, 4)
            if index == 0:  # Below the track, so that two near places stay readable.
                marks.readout(painter, camera, (x, y - 58 / camera.scale), text, theme)
            elif index == len(self._shown) - 1 and not self.typed:
                length = f"{metres_text(self.route.length_m)} · " if self.route else ""
                marks.readout(painter, camera, (x, y), length + text, theme)
