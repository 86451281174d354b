"""Renumbers circuits, turnouts, signals or cabinets along a route."""

import re
from contextlib import suppress
from typing import cast

from PySide6.QtGui import QPainter, QPainterPath

from ...export.drawing import stretch_lines
from ...model import edits
from ...model.core.errors import EditError
from ...model.core.records import Place, Point
from ...model.editing.renumbering import Numbered, Subject, along, drawn_at, new_names, route_between
from ...model.topology.track_layout import Stretch
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import faded, pen, polyline
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_message, tr_noop
from .tool import Option, Tool

_WITH_STEP = re.compile(r"(.*?)[,;]\s*([-+]?[0-9]{1,6})?\s*")
_MAX_CAPTIONS = 200


class RenumberTool(Tool):
    key = icon = "renumber"
    title = tr_noop("Renumber route")
    group = "lineside"
    previews_whole = True
    options = (
        Option(
            "subject",
            tr_noop("Objects"),
            {
                "circuits": tr_noop("Circuits"),
                "turnouts": tr_noop("Turnouts"),
                "signals": tr_noop("Signals"),
                "facing_signals": tr_noop("Facing signals"),
                "cabinets": tr_noop("Cabinets"),
            },
        ),
        Option("step", tr_noop("Step"), {step: step for step in ("1", "2", "5", "10", "-1", "-2")}),
    )

    def reset(self) -> None:
        self._places: list[Place] = []  # The start, and then the end.
        self._shown: tuple[object, list[tuple[Point, str]]] = (None, [])

    @property
    def in_progress(self) -> bool:
        return bool(self._places)

    @property
    def _has_route(self) -> bool:
        return len(self._places) == 2

    def accepts_key(self, character: str) -> bool:
        return self._has_route

    def hint(self) -> str:
        if self._has_route:
            return tr("Type the first name or number, and press Enter. A click moves the end of the route.")
        if self._places:
            return tr("Click the track where the route ends.")
        return tr("Click the track where the route to renumber starts.")

    def prompt(self) -> str:
        return tr("First name, as 101 or S101, or with a step, as 101,2") if self._has_route else ""

    def press(self, pointer: Pointer) -> None:
        if place := self._place(pointer):
            try:
                if self._places:
                    route_between(self.workspace.derived, self._places[0], place)
            except EditError as error:
                self.workspace.show_status(tr_message(error.message), refusal=True)
                return
            self._places = [*self._places[:1], place]
            self.workspace.show_status("")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if not self._has_route or not self.typed.strip():
            return None
        return Proposal(tr(self.title), edits.renumber, *self._places, self._subject, *self._numbering())

    def enter(self) -> None:
        if self.commit(self.pointer or Pointer((0.0, 0.0), 0.0)):
            self.typed = ""
            self.reset()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        derived, theme = self.workspace.derived, self.workspace.theme
        aimed = self.pointer and not self._has_route and self._place(self.pointer)
        places = [*self._places, aimed] if aimed else self._places
        for place in places:
            marks.ring(painter, camera, derived.geometry[place.track].point(place.at_m), theme.accent)
        if len(places) < 2:
            return
        with suppress(EditError):  # There is no route, which a click reports.
            route = QPainterPath()
            for passage in route_between(derived, *places):
                for line in stretch_lines(derived, Stretch(*passage)):
                    route.addPath(polyline(line))
            painter.strokePath(route, pen(faded(theme.accent, 0.4), 6))
            for point, text in self._captions(*places):
                marks.readout(painter, camera, point, text, theme)

    @property
    def _subject(self) -> Subject:
        return cast(Subject, self.chosen["subject"])

    def _place(self, pointer: Pointer) -> Place | None:
        snapper = self.workspace.snapper
        if node := snapper.node(pointer.point, pointer.reach):
            return Place(*snapper.derived.layout.first_leg(node)[:2])
        place = snapper.place(pointer.point, pointer.reach)
        return place and Place(place.track, place.at_m)

    def _numbering(self) -> tuple[str, int]:
        """The first name, and the step."""
        if match := _WITH_STEP.fullmatch(self.typed):
            return match[1], int(match[2] or self.chosen["step"])
        return self.typed, int(self.chosen["step"])

    def _captions(self, start: Place, end: Place) -> list[tuple[Point, str]]:
        """Each name that would change, and into what. Until a first name is typed, the names as they are."""
        derived, key = self.workspace.derived, (start, end, self._subject, self._numbering())
        if self._shown[0] != key:
            records = along(derived, route_between(derived, start, end), self._subject)
            texts = {record.id: record.name or "?" for record in records}
            with suppress(EditError):
                names = new_names(derived.plan, start, end, self._subject, *self._numbering())
                records = [cast(Numbered, derived.plan.objects[each]) for each in names]
                texts = {record.id: f"{record.name} → {names[record.id]}" for record in records}
            self._shown = key, [(drawn_at(derived, r), texts[r.id]) for r in records[:_MAX_CAPTIONS]]
        return self._shown[1]
