"""Places a whole boundary: the joints, and what takes the traction current round them."""

from ...model import edits
from ...model.core.records import Joint, Track
from ..canvas.preview import Proposal
from ..i18n.text import tr, tr_noop
from ..state.snapping import SnapTarget
from .tool import Option, PlacingTool

_STYLES = {
    "auto": tr_noop("By traction"),
    "impedance_bonds": tr_noop("Impedance bonds"),
    "return_bond": tr_noop("Return bond"),
    "single_right": tr_noop("Double rail, then single"),
    "single_left": tr_noop("Single rail, then double"),
    "plain": tr_noop("Joints only"),
}


class BoundaryTool(PlacingTool):
    key = icon = "boundary"
    title = tr_noop("Boundary")
    shortcut = "B"
    group = "joints"
    options = (Option("style", tr_noop("Bonding"), _STYLES),)

    def hint(self) -> str:
        if self.chosen["style"] == "return_bond":
            return tr("Click the rail that is the return rail to the left of the new boundary.")
        if self.chosen["style"].startswith("single"):
            return tr("Click the rail that is the return rail of the single-rail circuit.")
        return tr("Click a track to place a boundary between two circuits.")

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        if self.objects_at(place, Joint):
            return None
        plan, style = self.workspace.plan, self.chosen["style"]
        rightwards = self.workspace.derived.geometry[place.track].direction(place.at_m)[0] >= 0
        if style == "auto":
            wired = plan.header.traction != "none" and plan.get(Track, place.track).electrified
            style = "impedance_bonds" if wired else "plain"
        elif style.startswith("single"):
            single_after = (style == "single_right") == rightwards
            style = f"bond_to_{place.side}" if single_after else f"{place.side}_to_bond"
        elif style == "return_bond":
            style = "left_to_right" if (place.side == "left") == rightwards else "right_to_left"
        return Proposal(tr("Place boundary"), edits.add_boundary, place.track, place.at_m, style)
