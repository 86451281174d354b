"""Places a signal or a derailer."""

from ...model import edits
from ...model.core.node_kinds import TURNOUT
from ...model.core.records import Derailer, Joint, Node, Signal
from ...model.topology.track_layout import Heading, forks
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from ..state.snapping import SnapTarget
from .tool import Option, PlacingTool

_TYPES = {
    "main": tr_noop("Main"),
    "distant": tr_noop("Distant"),
    "dwarf": tr_noop("Dwarf"),
    "other": tr_noop("Other"),
}


class SignalTool(PlacingTool):
    key = icon = "signal"
    title = tr_noop("Signal")
    shortcut = "G"
    group = "lineside"
    options = (Option("type", tr_noop("Type"), _TYPES),)

    def hint(self) -> str:
        return tr("Click the rail on the driver's right to place a signal.")

    def place(self, pointer: Pointer) -> SnapTarget | None:
        """Level with a joint, where the pointer is on one."""
        if (place := super().place(pointer)) is None:
            return None
        shape = self.workspace.derived.geometry[place.track]
        for item in self.workspace.derived.layout.on_track(place.track):
            if (
                isinstance(item, Joint)
                and abs(shape.distance_at(item.at_m) - shape.distance_at(place.at_m)) < 1.5
            ):
                return place._replace(at_m=item.at_m)
        return place

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        direction = "up" if place.side == "right" else "down"
        if any(isinstance(s, Signal) and s.direction == direction for s in self.objects_at(place, Signal)):
            return None
        fields = {"track": place.track, "at_m": place.at_m, "type": self.chosen["type"]}
        return Proposal(tr("Place signal"), edits.add_named, Signal, direction=direction, **fields)


class DerailerTool(PlacingTool):
    key = icon = "derailer"
    title = tr_noop("Derailer")
    shortcut = ""
    group = "lineside"
    options = (
        Option(
            "type", tr_noop("Type"), {"derailer": tr_noop("Derailer"), "trap_points": tr_noop("Trap points")}
        ),
        Option(
            "towards",
            tr_noop("Stops vehicles"),
            {
                TURNOUT: tr_noop("To the nearest turnout"),
                "right": tr_noop("To the right"),
                "left": tr_noop("To the left"),
            },
        ),
    )

    def hint(self) -> str:
        return tr("Click the rail on the side to which vehicles are derailed.")

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        if self.objects_at(place, Derailer):
            return None
        fields = {"track": place.track, "at_m": place.at_m, "type": self.chosen["type"], "side": place.side}
        direction = "up" if self._faces_up(place) else "down"
        return Proposal(tr("Place derailer"), edits.add_named, Derailer, direction=direction, **fields)

    def _faces_up(self, place: SnapTarget) -> bool:
        derived = self.workspace.derived
        ways = [(m, up) for up in (True, False) if (m := self._to_turnout_m(place, up)) is not None]
        if ways and self.chosen["towards"] == TURNOUT:
            return min(ways)[1]
        rightwards = derived.geometry[place.track].direction(place.at_m)[0] >= 0
        return rightwards == (self.chosen["towards"] != "left")

    def _to_turnout_m(self, place: SnapTarget, up: bool) -> float | None:
        ahead, end = self.workspace.derived.layout.run(Heading(place.track, place.at_m, up))
        if end is None or not forks(self.workspace.plan.get(Node, end.node)):
            return None
        return sum(length_m for _, length_m in ahead)
