"""Places an insulated joint, in one rail or in both."""

from ...model import edits
from ...model.core.records import Joint
from ..canvas.preview import Proposal
from ..i18n.text import tr, tr_noop
from ..state.snapping import SnapTarget
from .tool import Option, PlacingTool

_ROLES = {"auto": tr_noop("By place"), "boundary": tr_noop("Boundary"), "internal": tr_noop("Internal")}


class JointTool(PlacingTool):
    key = icon = "joint"
    title = tr_noop("Joint")
    shortcut = "J"
    group = "joints"
    options = (Option("role", tr_noop("Role"), _ROLES),)

    def hint(self) -> str:
        return tr("Click a rail to cut it, or between the rails for both. Or point and type 120 or 12+345.")

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        rail, role = place.side if place.on_rail else "both", self.chosen["role"]
        for joint in self.objects_at(place, Joint):
            if isinstance(joint, Joint):
                whole = joint.rail in ("both", rail)
                return None if whole else Proposal(tr("Place joint"), edits.change, joint.id, rail="both")
        if role == "auto":
            role = "internal" if self.workspace.snapper.node_around(place) else "boundary"
        return Proposal(
            tr("Place joint"), edits.add, Joint, track=place.track, at_m=place.at_m, rail=rail, role=role
        )
