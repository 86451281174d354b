"""Places a feed or a relay. The first in a section makes a circuit of it."""

from typing import ClassVar

from ...model import edits
from ...model.core.records import CircuitEnd, Feed, Relay
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from ..state.snapping import SnapTarget
from .tool import PlacingTool


class _CircuitEndTool(PlacingTool):
    group = "equipment"
    kind: ClassVar[type[CircuitEnd]]

    def place(self, pointer: Pointer) -> SnapTarget | None:
        return self.workspace.snapper.leads(pointer.point, pointer.reach)

    def propose(self, name: str, place: SnapTarget, **fields: str) -> Proposal | None:
        if self.objects_at(place, CircuitEnd):
            return None
        return Proposal(name, edits.add_circuit_end, self.kind, place.track, place.at_m, **fields)


class FeedTool(_CircuitEndTool):
    key = icon = "feed"
    title = tr_noop("Feed")
    shortcut = "F"
    kind = Feed

    def hint(self) -> str:
        return tr("Click beside a joint to place a feed. The rail that you click is the positive one.")

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        rightwards = self.workspace.derived.geometry[place.track].direction(place.at_m)[0] >= 0
        upper = "left" if rightwards else "right"
        return self.propose(tr("Place feed"), place, plus=place.side if place.on_rail else upper)


class RelayTool(_CircuitEndTool):
    key = icon = "relay"
    title = tr_noop("Relay")
    shortcut = "R"
    kind = Relay

    def hint(self) -> str:
        return tr("Click beside a joint, or on its impedance bond, to place a relay.")

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        return self.propose(tr("Place relay"), place)
