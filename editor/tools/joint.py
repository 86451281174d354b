"""Places an insulated joint, in one rail or in both."""

from ...model import edits
from ...model.core.errors import EditError
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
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

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if (rail := self.workspace.snapper.rail(pointer.point, pointer.reach)) and rail.is_curve:
            raise EditError(tr("Nothing can be fixed to a slip's curve. Use the rail at its toe."))
        return super().proposal(pointer)

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        rail, role = place.side if place.on_rail else "both", self.chosen["role"]
        return Proposal(
            tr("Place joint"), edits.cut_rail, place.track, place.at_m, rail, None if role == "auto" else role
        )
