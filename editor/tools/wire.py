"""Runs a wire between two rails or centre taps."""

import math
from typing import ClassVar

from PySide6.QtGui import QPainter

from ...model import edits
from ...model.core.records import (
    Booster,
    CrossBond,
    ImpedanceBond,
    Jumper,
    OnTap,
    Point,
    ReturnBond,
    Terminal,
    Wire,
)
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import pen, polyline
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from .tool import Option, Tool


class _WireTool(Tool):
    group = "bonds"
    options = (Option("cables", tr_noop("Cables"), {"one": tr_noop("Single"), "two": tr_noop("Doubled")}),)
    kind: ClassVar[type[Wire]]
    step: ClassVar[str]

    def reset(self) -> None:
        self._first: Terminal | None = None
        self._pressed_at: Point | None = None

    @property
    def in_progress(self) -> bool:
        return self._first is not None

    def hint(self) -> str:
        if self._first is None:
            return tr(
                "Click a rail, the middle of an impedance bond or a return conductor for the first end."
            )
        return tr("Click a rail or an impedance bond for the other end. Right-click to stop.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        second = self._terminal(pointer)
        if self._first is None or second is None or second == self._first:
            return None
        doubled = self.chosen.get("cables") == "two"
        return Proposal(tr(self.step), edits.add_wire, self.kind, self._first, second, doubled=doubled)

    def press(self, pointer: Pointer) -> None:
        if self._first is None:
            self._first, self._pressed_at = self._terminal(pointer), pointer.point
        else:
            self.commit(pointer)

    def release(self, pointer: Pointer) -> None:
        pressed_at, self._pressed_at = self._pressed_at, None
        if pressed_at and math.dist(pressed_at, pointer.point) > 2 * pointer.reach:
            self.commit(pointer)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        snapper, theme = self.workspace.snapper, self.workspace.theme
        if self._first:
            marks.grip(painter, camera, snapper.point_of(self._first), theme)
        if self.pointer and (terminal := self._terminal(self.pointer)):
            point = snapper.point_of(terminal)
            marks.ring(painter, camera, point, theme.good)
            objects = self.workspace.plan.objects
            on_tap = isinstance(terminal, OnTap) and isinstance(objects[terminal.object], ImpedanceBond)
            text = tr("Centre tap") if on_tap else tr("{position:g} m").format(position=terminal.at_m)
            marks.readout(painter, camera, point, text, theme)
        elif self.pointer and self._first:
            band = polyline((snapper.point_of(self._first), self.pointer.point))
            painter.strokePath(band, pen(theme.accent, dashed=True))

    def _terminal(self, pointer: Pointer) -> Terminal | None:
        return self.workspace.snapper.terminal(pointer.point, pointer.reach)


class JumperTool(_WireTool):
    key = icon = "jumper"
    title = tr_noop("Jumper")
    step = tr_noop("Place jumper")
    shortcut = "U"
    kind = Jumper


class ReturnBondTool(_WireTool):
    key = icon = "return_bond"
    title = tr_noop("Return bond")
    step = tr_noop("Place return bond")
    shortcut = "O"
    kind = ReturnBond


class CrossBondTool(_WireTool):
    key = icon = "cross_bond"
    title = tr_noop("Cross bond")
    step = tr_noop("Place cross bond")
    shortcut = "C"
    kind = CrossBond


class BoosterTool(_WireTool):
    key = icon = "booster"
    title = tr_noop("Booster transformer")
    step = tr_noop("Place booster transformer")
    shortcut = "Shift+B"
    group = "traction"
    kind = Booster
    options = (
        Option(
            "arrangement",
            tr_noop("Arrangement"),
            {"neutral": tr_noop("With neutral section"), "winding": tr_noop("Winding only")},
        ),
    )

    @property
    def _whole(self) -> bool:
        return self.chosen["arrangement"] == "neutral"

    def hint(self) -> str:
        if not self._whole:
            return super().hint()
        return tr("Click plain track to place a booster with its joints, bonds and neutral section.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if not self._whole:
            return super().proposal(pointer)
        place = self.workspace.snapper.place(pointer.point, pointer.reach)
        return Proposal(tr(self.step), edits.add_booster, place.track, place.at_m) if place else None

    def press(self, pointer: Pointer) -> None:
        if self._whole:
            self.commit(pointer)
        else:
            super().press(pointer)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if not self._whole:
            super().paint(painter, camera)
