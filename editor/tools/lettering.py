"""The tools that take a click and then typing: a note, a circuit's name, and a line's kilometrage."""

from typing import ClassVar

from PySide6.QtGui import QPainter

from ...model import edits
from ...model.core.kilometres import parse_km
from ...model.core.records import Note, Point, Track
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from .pointing import mark_snap, snapped
from .shapes import REMARKS
from .tool import Option, Tool

# The heights of ISO 3098.
TEXT_HEIGHT = Option(
    "height", tr_noop("Height"), {mm: f"{mm} mm" for mm in ("2.5", "3.5", "5", "7", "10", "1.8")}
)


class _LetteringTool(Tool):
    hints: ClassVar[tuple[str, str]]  # Before the click, and after it.
    on_track: ClassVar[bool] = True

    def reset(self) -> None:
        self._clicked: Pointer | None = None

    @property
    def in_progress(self) -> bool:
        return self._clicked is not None

    @property
    def asks_point(self) -> bool:
        return not self.in_progress and not self.on_track

    def accepts_key(self, character: str) -> bool:
        return self.in_progress

    def hint(self) -> str:
        return tr(self.hints[self.in_progress])

    def written(self, clicked: Pointer) -> Proposal | None:
        """The edit that puts what is typed at this place."""
        raise NotImplementedError

    def proposal(self, pointer: Pointer) -> Proposal | None:
        return self._clicked and self.written(self._clicked)

    def press(self, pointer: Pointer) -> None:
        if self._clicked and (self.typed or self.proposal(pointer)):
            self.commit(pointer)
        elif not self.on_track or self.workspace.snapper.place(pointer.point, pointer.reach):
            self._clicked = pointer

    def enter(self) -> None:
        if self._clicked and self.commit(self._clicked):
            self.reset()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self._clicked:
            marks.grip(painter, camera, self._clicked.point, self.workspace.theme)
            marks.readout(painter, camera, self._clicked.point, f"{self.typed}|", self.workspace.theme)


class NoteTool(_LetteringTool):
    key = icon = "note"
    title = tr_noop("Note")
    shortcut = "Shift+A"
    group = "annotation"
    flyout = REMARKS
    hints = (tr_noop("Click where the note is to stand."), tr_noop("Type the note, and press Enter."))
    on_track = False

    def aim(self, pointer: Pointer) -> Point:
        return snapped(self, pointer).point

    def lettering(self) -> dict[str, float | str]:
        """The note's fields, other than its place and its text."""
        return {}

    def written(self, clicked: Pointer) -> Proposal | None:
        if not self.typed.strip():
            return None
        x, y = self.aim(clicked)
        return Proposal(tr("Place note"), edits.add, Note, x=x, y=y, text=self.typed, **self.lettering())

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if pointer := self._clicked or self.pointer:
            mark_snap(self, painter, camera, snap := snapped(self, pointer))
            if self._clicked:
                marks.readout(painter, camera, snap.point, f"{self.typed}|", self.workspace.theme)


class TextTool(NoteTool):
    key = icon = "text"
    title = tr_noop("Text")
    shortcut = ""
    hints = (tr_noop("Click where the text is to stand."), tr_noop("Type the text, and press Enter."))
    options = (
        TEXT_HEIGHT,
        Option("angle", tr_noop("Angle"), {angle: f"{angle}°" for angle in ("0", "30", "45", "90", "-45")}),
        Option(
            "align",
            tr_noop("Align"),
            {"left": tr_noop("Left"), "centre": tr_noop("Centre"), "right": tr_noop("Right")},
        ),
    )

    def lettering(self) -> dict[str, float | str]:
        height, angle, align = (self.chosen[option.key] for option in self.options)
        return {"height_mm": float(height), "angle_deg": float(angle), "align": align}


class CircuitNameTool(_LetteringTool):
    key = icon = "circuit_name"
    title = tr_noop("Circuit name")
    shortcut = "A"
    group = "equipment"
    hints = (
        tr_noop("Click a section to make a circuit of it, or to rename its circuit."),
        tr_noop("Type the name and press Enter. Enter alone takes the next free name."),
    )

    def written(self, clicked: Pointer) -> Proposal | None:
        place = self.workspace.snapper.place(clicked.point, clicked.reach)
        return place and Proposal(
            tr("Name circuit"), edits.name_circuit, place.track, place.at_m, self.typed.strip()
        )


class KilometrageTool(_LetteringTool):
    key = icon = "kilometrage"
    title = tr_noop("Kilometrage")
    shortcut = "Shift+K"
    group = "lineside"
    options = (
        Option(
            "rising", tr_noop("Rising"), {"right": tr_noop("To the right"), "left": tr_noop("To the left")}
        ),
    )
    hints = (
        tr_noop("Click a node or a place on a track whose kilometrage you know, or where the zero is to be."),
        tr_noop(
            "Type its kilometrage, as 12+345 or 12.345, and press Enter. Enter alone puts the zero here."
        ),
    )

    def written(self, clicked: Pointer) -> Proposal | None:
        snapper = self.workspace.snapper
        node = snapper.node(clicked.point, clicked.reach)
        place = snapper.place(clicked.point, clicked.reach)
        if place is None:
            return None
        track, at_m = place.track, place.at_m
        if node:
            track, at_m, _ = snapper.derived.layout.first_leg(node)
        rising = (snapper.derived.geometry[track].direction(at_m)[0] >= 0) == (
            self.chosen["rising"] == "right"
        )
        if not self.typed:
            return Proposal(tr("Move the zero"), edits.move_zero, track, at_m, rising)
        km = parse_km(self.typed)
        return Proposal(tr("Set kilometrage"), edits.set_kilometrage, track, at_m, km, rising)

    def press(self, pointer: Pointer) -> None:
        if not self.typed:
            self._clicked = None  # A second click picks another place. Only Enter moves the zero.
        super().press(pointer)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        derived, theme = self.workspace.derived, self.workspace.theme
        for track_id, zero in derived.positions.zeros.items():
            # A zero may lie off the plan. The nearest place on its track is shown then.
            at_m = min(max(zero.at_m, 0.0), derived.plan.get(Track, track_id).length_m)
            point = derived.geometry[track_id].point(at_m)
            marks.ring(painter, camera, point, theme.accent)
            marks.readout(painter, camera, point, str(derived.positions.at(track_id, at_m)), theme)
        super().paint(painter, camera)
