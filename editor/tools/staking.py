"""What the track tools share: either point may be typed as a kilometrage, on the track pointed at."""

from typing import ClassVar, cast

from PySide6.QtGui import QPainter

from ...model import edits
from ...model.core.errors import EditError
from ...model.core.kilometres import format_km, parse_km
from ...model.core.polyline import dot
from ...model.core.records import Point, Track
from ...model.editing.columns import axis, towards
from ...model.editing.staking import Formation, Stake, staked
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_message
from ..state import number_input
from .stroke import StrokeTool


def typed_km(text: str) -> float:
    """A bare number is refused, since 400 could as well be meant as metres."""
    if not number_input.is_kilometrage(text):
        raise EditError(tr("Type a kilometrage as 12+400 or 12.4 km"))
    return parse_km(text)


class StakingTool(StrokeTool):
    formation: ClassVar[str]  # As `edits.stake_out` names it.

    def reset(self) -> None:
        super().reset()
        self._stake: Stake | None = None  # The first point, if that was typed.

    @property
    def _typing_km(self) -> bool:
        return number_input.is_kilometrage(self.typed)

    def accepts_key(self, character: str) -> bool:
        return self.continues_number(character)

    def prompt(self) -> str:
        if self._start is None:
            return tr("Click, or type a kilometrage such as 12+400, or x,y in mm on the sheet")
        return tr("Kilometrage, real length in m, or x,y or @dx,dy or @d<a in mm on the sheet")

    def hint(self) -> str:
        if self._typing_km or (self.typed and self._start is None):
            return tr("Kilometrage {text}. Point at its track or level, and press Enter.").format(
                text=self.typed
            )
        if self._stake and self._stake.km is not None and not self.typed:
            text = tr("From {km}. Point at the other track or at the new level, and type the kilometrage.")
            return text.format(km=format_km(self._stake.km, decimals=3))
        return super().hint()

    def enter(self) -> None:
        if not self.typed or not (self._typing_km or self._start is None):
            super().enter()
        elif self.pointer or not self.workspace.plan.all(Track):
            self.press(self.pointer or Pointer((0.0, 0.0), 1.0))
        else:
            self.workspace.show_status(tr("Point at the track first"), refusal=True)

    def press(self, pointer: Pointer) -> None:
        if self._start is None and self.typed:
            try:
                stake = Stake(self._picked(pointer), typed_km(self.typed))
                self._start = staked(self.workspace.plan, stake, self.formation != "track")[0]
            except EditError as error:
                self.workspace.show_status(tr_message(error.message), refusal=True)
                return
            self._stake, self.typed = stake, ""
            self.workspace.show_status("")
        elif self._stake or self._typing_km:
            self.commit(pointer)
        else:
            super().press(pointer)

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if self._start is None or not (self._stake or self._typing_km):
            return super().proposal(pointer)
        start, end = self._stake or Stake(self._start), Stake(self.aim(pointer))
        if self._typing_km:
            end = Stake(self._picked(pointer), parse_km(self.typed))
        elif self.typed and start.km is not None:
            ahead_km = self._way(self._start, end.point) * number_input.metres(self.typed) / 1000
            end = Stake(self._picked(pointer), round(start.km + ahead_km, 6))
        return Proposal(tr(self.step), edits.stake_out, cast("Formation", self.formation), start, end)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        theme = self.workspace.theme
        if not (self._stake or self._typing_km or (self.typed and self._start is None)):
            super().paint(painter, camera)
            return
        if self._start:
            marks.grip(painter, camera, self._start, theme)
        if self._start and self._stake and self._stake.km is not None:
            marks.readout(painter, camera, self._start, format_km(self._stake.km, decimals=3), theme)
        if self.pointer:
            end = self.snap(self.pointer.point, self.pointer.reach, None)
            marks.ring(painter, camera, end.point, theme.good if end.attached else theme.accent, 6)
            if self.typed:
                marks.readout(painter, camera, self.pointer.point, f"{self.typed}|", theme)

    def _picked(self, pointer: Pointer) -> Point:
        """The track or level pointed at. No angle is held, and no node draws the point off its track."""
        if track := self.workspace.snapper.track(pointer.point, pointer.reach / 2):
            line = self.workspace.derived.geometry.line(track.id)
            return line.point_at(min(max(line.project(pointer.point)[0], 0.5), line.length - 0.5))
        return self.free_point(pointer.point)

    def _way(self, start: Point, point: Point) -> int:
        """1 if kilometrage rises from the first point towards the other, and otherwise -1."""
        plan, along = self.workspace.plan, (1.0, 0.0)
        if plan.all(Track):
            along = axis(self.workspace.derived, edits.locate(plan, start).track, start)
        return 1 if dot(along, towards(start, point)) >= 0 else -1
