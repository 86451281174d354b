"""Places a transposition, at which a circuit's two legs change sides."""

from ...model import edits
from ...model.core.records import Joint
from ..canvas.preview import Proposal
from ..i18n.text import tr, tr_noop
from ..state.snapping import SnapTarget
from .tool import PlacingTool


class TranspositionTool(PlacingTool):
    key = icon = "transposition"
    title = tr_noop("Transposition")
    shortcut = "X"
    group = "joints"

    def hint(self) -> str:
        return tr("Click a track to place internal joints and two crossed jumpers.")

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        if self.objects_at(place, Joint):
            return None
        return Proposal(tr("Place transposition"), edits.add_transposition, place.track, place.at_m)
