"""Marks a section as having no track circuit."""

from ...model import edits
from ..canvas.preview import Proposal
from ..i18n.text import tr, tr_noop
from ..state.snapping import SnapTarget
from .tool import PlacingTool


class NoCircuitTool(PlacingTool):
    key = icon = "no_circuit"
    title = tr_noop("No track circuit")
    shortcut = "N"
    group = "equipment"

    def hint(self) -> str:
        return tr("Click a section to declare that it has no track circuit.")

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        return Proposal(tr("Mark as having no circuit"), edits.mark_no_circuit, place.track, place.at_m)
