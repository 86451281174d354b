"""Says what a crossing is: a flyover, with one of the tracks on top, or a diamond."""

import math

from PySide6.QtGui import QPainter

from ...model import edits
from ...model.core.node_kinds import DIAMOND
from ...model.editing.flyovers import crossing_near, diamond_near, lift_diamond, nearer_track
from ...model.topology.drawn_contacts import drawn_crossings, flyovers_at
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from .tool import Option, Tool

_REACH_MM = 20.0  # At a flat angle, the two tracks are only told apart some way from the crossing.


class FlyoverTool(Tool):
    key = icon = "flyover"
    title = tr_noop("Flyover")
    group = "track"
    options = (
        Option("as", tr_noop("Crossing"), {"flyover": tr_noop("Flyover"), DIAMOND: tr_noop("Diamond")}),
    )
    previews_whole = True

    def hint(self) -> str:
        if self.chosen["as"] != DIAMOND:
            return tr("Beside a crossing or a diamond, click the track that is on top.")
        if not drawn_crossings(self.workspace.derived):
            return tr("No tracks cross without a diamond. Drag one across another first.")
        return tr("Click a ringed crossing to join its tracks.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        derived = self.workspace.derived
        crossing = crossing_near(derived, pointer.point, _REACH_MM)
        node = None if self.chosen["as"] == DIAMOND else diamond_near(derived.plan, pointer.point, _REACH_MM)
        away_mm = math.dist(crossing.point, pointer.point) if crossing else math.inf
        if node and math.dist((node.x, node.y), pointer.point) < away_mm:
            return Proposal(tr("Declare a flyover"), lift_diamond, node.id, pointer.point)
        if crossing is None:
            return None
        if self.chosen["as"] == DIAMOND:
            return Proposal(tr("Make a diamond"), edits.make_diamond, crossing.point)
        # On a track that crosses itself, each click changes the two over.
        chosen = nearer_track(derived, crossing, pointer.point)
        return Proposal(tr("Declare a flyover"), edits.declare_flyover, crossing.point, chosen)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        derived, theme = self.workspace.derived, self.workspace.theme
        declared = derived.cached(flyovers_at)
        for crossing in drawn_crossings(derived):
            settled = crossing in declared and not declared[crossing][0].guessed
            marks.ring(painter, camera, crossing.point, theme.good if settled else theme.warning, 14)
