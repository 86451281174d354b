"""Places an impedance bond."""

from ...model import edits
from ...model.core.records import ImpedanceBond
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from ..state.snapping import SnapTarget
from .tool import PlacingTool


class ImpedanceBondTool(PlacingTool):
    key = icon = "impedance_bond"
    title = tr_noop("Impedance bond")
    shortcut = "I"
    group = "bonds"

    def hint(self) -> str:
        return tr("Click beside a joint to place an impedance bond on that side.")

    def place(self, pointer: Pointer) -> SnapTarget | None:
        return self.workspace.snapper.leads(pointer.point, pointer.reach)

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        if self.objects_at(place, ImpedanceBond):
            return None
        return Proposal(
            tr("Place impedance bond"), edits.add, ImpedanceBond, track=place.track, at_m=place.at_m
        )
