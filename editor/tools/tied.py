"""The tools for what is tied to track: platforms, dimensions and leaders."""

from PySide6.QtGui import QPainter

from ...model import edits
from ...model.core.errors import EditError
from ...model.core.kilometres import format_km, parse_km
from ...model.core.records import (
    Cabinet,
    Circuit,
    Dimension,
    Joint,
    Leader,
    NoCircuit,
    Node,
    Oblong,
    OnTrack,
    Place,
    Platform,
    Point,
    Side,
    Tie,
)
from ...model.editing.kilometrage import place_at_km
from ...model.topology.tied import dimension_line, place_of, tie_point
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import pen, polyline
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import caption, tr, tr_message, tr_noop
from ..state import number_input
from ..state.snapping import SnapTarget
from .lettering import TEXT_HEIGHT
from .pointing import PointsTool, snapped
from .shapes import REMARKS, SHAPES
from .tool import Tool

# A platform is pointed at where it is to lie, which is this far from the rails at most.
_BESIDE_MM = 15.0


def place_beside(tool: Tool, pointer: Pointer) -> SnapTarget | None:
    return tool.workspace.snapper.place(pointer.point, max(pointer.reach, _BESIDE_MM))


def tie_at(tool: Tool, pointer: Pointer) -> Tie | None:
    """The node or the object on a track that is pointed at, or else the place on a track."""
    workspace = tool.workspace
    place = workspace.snapper.place(pointer.point, pointer.reach)
    if place:  # A joint goes before the bonds and leads that crowd round it.
        shape = workspace.derived.geometry[place.track]
        joints = (item for item in workspace.derived.layout.on_track(place.track) if isinstance(item, Joint))
        away = ((abs(shape.distance_at(j.at_m) - shape.distance_at(place.at_m)), j.id) for j in joints)
        if (nearest := min(away, default=None)) and nearest[0] <= pointer.reach:
            return nearest[1]
    record = workspace.plan.objects.get(tool.pointed_at(pointer, OnTrack) or "")
    if isinstance(record, OnTrack | Node) and not isinstance(record, Circuit | NoCircuit):
        return record.id
    return place and Place(place.track, place.at_m)


def target_at(tool: Tool, pointer: Pointer) -> Tie | None:
    """As `tie_at`, but a leader can also point at what stands beside the track."""
    record = tool.workspace.plan.objects.get(tool.pointed_at(pointer) or "")
    return record.id if isinstance(record, Cabinet | Platform | Oblong) else tie_at(tool, pointer)


def tie_text(tool: Tool, tie: Tie) -> str:
    derived = tool.workspace.derived
    if isinstance(tie, Place):
        return format_km(derived.positions.at(tie.track, tie.at_m).km, decimals=1)
    return caption(derived, derived.plan.objects[tie])


class _TiesTool(Tool):
    """Takes places on track, each clicked, or typed as a kilometrage."""

    group = "annotation"

    def reset(self) -> None:
        self.ties: list[Tie] = []

    @property
    def in_progress(self) -> bool:
        return bool(self.ties)

    def tie_under(self, pointer: Pointer) -> Tie | None:
        raise NotImplementedError

    def accepts_key(self, character: str) -> bool:
        return len(self.ties) < 2 and self.continues_number(character)

    def prompt(self) -> str:
        if not self.ties:
            return tr("Point at a track, and type a kilometrage such as 12+345")
        return tr("A kilometrage such as 12+345, or a length in m") if len(self.ties) == 1 else ""

    def next_tie(self, pointer: Pointer) -> Tie | None:
        if not self.typed:
            return self.tie_under(pointer)
        derived, aimed = self.workspace.derived, place_beside(self, pointer)
        first = place_of(derived, self.ties[0]) if self.ties else None
        if (on := aimed or first) is None:
            raise EditError(tr("Point at the track that this kilometrage is on"))
        if first is None or number_input.is_kilometrage(self.typed):
            return Place(*place_at_km(derived, self.typed_on(on.track), parse_km(self.typed))[:2])
        start_km, aimed_km = (derived.positions.at(each.track, each.at_m).km for each in (first, on))
        km = start_km + number_input.metres(self.typed) / (-1000 if aimed_km < start_km - 0.001 else 1000)
        return Place(*place_at_km(derived, first.track, km)[:2])

    def typed_on(self, aimed_track: str) -> str:
        """The track on whose route a typed kilometrage is looked for."""
        return aimed_track

    def gather(self, pointer: Pointer) -> None:
        try:
            if tie := self.next_tie(pointer):
                self.ties.append(tie)
                self.typed = ""
        except EditError as error:
            self.workspace.show_status(tr_message(error.message), refusal=True)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        derived, theme = self.workspace.derived, self.workspace.theme
        for tie in self.ties:
            marks.grip(painter, camera, tie_point(derived, tie), theme)
        if self.pointer and len(self.ties) < 2 and (tie := self.tie_under(self.pointer)):
            colour = theme.accent if isinstance(tie, Place) else theme.good
            marks.ring(painter, camera, tie_point(derived, tie), colour)
            text = f"{self.typed}|" if self.typed else tie_text(self, tie)
            marks.readout(painter, camera, self.pointer.point, text, theme)


class PlatformTool(_TiesTool):
    key = icon = "platform"
    title = tr_noop("Platform")
    flyout = SHAPES

    def reset(self) -> None:
        super().reset()
        self._track = ""
        self._side: Side = "left"

    def hint(self) -> str:
        if self.ties:
            return tr("Click where the platform ends, or type that kilometrage or its length.")
        return tr("Click beside a track where the platform starts, or point there and type the kilometrage.")

    def tie_under(self, pointer: Pointer) -> Tie | None:
        place = place_beside(self, pointer)
        return place and Place(place.track, place.at_m)

    def typed_on(self, aimed_track: str) -> str:
        return place_of(self.workspace.derived, self.ties[0]).track if self.ties else aimed_track

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if not self.ties or (end := self.next_tie(pointer)) is None:
            return None
        derived = self.workspace.derived
        places = [place_of(derived, tie) for tie in (self.ties[0], end)]
        kms = (derived.positions.at(place.track, place.at_m).km for place in places)
        return Proposal(tr("Place platform"), edits.add_platform, self._track, *kms, self._side)

    def press(self, pointer: Pointer) -> None:
        if self.ties:
            self.commit(pointer)
            return
        self.gather(pointer)
        if aimed := place_beside(self, pointer):
            self._track, self._side = aimed.track, aimed.side


class DimensionTool(_TiesTool):
    key = icon = "dimension"
    title = tr_noop("Dimension")
    flyout = REMARKS

    def hint(self) -> str:
        if len(self.ties) == 2:
            return tr("Click where the dimension line is to lie.")
        if self.ties:
            return tr("Click the joint, signal, toe or place to measure to.")
        return tr("Click the joint, signal, toe or place to measure from.")

    @property
    def asks_point(self) -> bool:
        return len(self.ties) == 2

    def prompt(self) -> str:
        return Tool.prompt(self) if self.asks_point else super().prompt()

    def tie_under(self, pointer: Pointer) -> Tie | None:
        return tie_at(self, pointer)

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if not self.ties or (end := self.ties[1] if self.ties[1:] else self.next_tie(pointer)) is None:
            return None
        line = dimension_line(self.workspace.derived, Dimension(id="new", start=self.ties[0], end=end))
        x, y = tie_point(self.workspace.derived, self.ties[0])
        offset_mm = line.offset_to(snapped(self, pointer).point if self.ties[1:] else (x, y + _BESIDE_MM))
        return Proposal(tr("Place dimension"), edits.add_dimension, self.ties[0], end, offset_mm)

    def press(self, pointer: Pointer) -> None:
        if len(self.ties) == 2:
            self.commit(pointer)
            return
        self.gather(pointer)
        if len(self.ties) == 2:
            try:  # Now, and not after the line has been placed.
                edits.add_dimension(self.workspace.plan, self.ties[0], self.ties[1])
            except EditError as error:
                self.workspace.show_status(tr_message(error.message), refusal=True)
                self.ties.pop()


class LeaderTool(PointsTool):
    key = icon = "leader"
    title = tr_noop("Leader")
    flyout = REMARKS
    options = (TEXT_HEIGHT,)
    hints = (
        tr_noop("Click what the leader is to point at."),
        tr_noop("Click where its text is to stand."),
        tr_noop("Type the text, and press Enter."),
    )

    def reset(self) -> None:
        super().reset()
        self._target: Tie | None = None

    @property
    def asks_point(self) -> bool:
        return self.wants_more()

    def accepts_key(self, character: str) -> bool:
        return not self.wants_more()

    def press(self, pointer: Pointer) -> None:
        if not self.points:
            self._target = target_at(self, pointer)
        if self.wants_more():
            super().press(pointer)
        else:
            self.enter()

    def made(self, points: list[Point]) -> Proposal | None:
        if len(points) < 2:
            return None
        (x, y), height_mm = points[1], float(self.chosen["height"])
        aim = {"target": self._target} if self._target else {"tip": points[0]}
        return Proposal(
            tr("Place leader"), edits.add, Leader, x=x, y=y, text=self.typed, height_mm=height_mm, **aim
        )

    def proposal(self, pointer: Pointer) -> Proposal | None:
        return super().proposal(pointer) if self.wants_more() else self.made(self.points)

    def enter(self) -> None:
        if proposal := self.made(self.points):
            self.workspace.edit(proposal.name, proposal)
        else:
            super().enter()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        theme = self.workspace.theme
        if not self.wants_more():
            painter.strokePath(polyline(self.points), pen(theme.accent, dashed=True))
            marks.readout(painter, camera, self.points[1], f"{self.typed}|", theme)
        elif self.pointer and not self.points and (target := target_at(self, self.pointer)):
            marks.ring(painter, camera, tie_point(self.workspace.derived, target), theme.good)
            marks.readout(painter, camera, self.pointer.point, tie_text(self, target), theme)
        else:
            super().paint(painter, camera)
