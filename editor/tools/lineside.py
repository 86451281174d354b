"""Places a signal or a level crossing."""

from ...model import edits
from ...model.core.records import Joint, LevelCrossing, Signal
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


class LevelCrossingTool(PlacingTool):
    key = icon = "level_crossing"
    title = tr_noop("Level crossing")
    shortcut = "Shift+X"
    group = "lineside"

    def hint(self) -> str:
        return tr("Click a track to place the middle of a level crossing.")

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        if self.objects_at(place, LevelCrossing):
            return None
        return Proposal(
            tr("Place level crossing"), edits.add_named, LevelCrossing, track=place.track, at_m=place.at_m
        )
