"""Draws return conductors, and connects them and substations to the track."""

from collections.abc import Callable

from ...model import edits
from ...model.core.errors import EditError
from ...model.core.plan import Plan
from ...model.core.records import Point, ReturnBond, Substation
from ...model.editing.lineside import nearest_on_conductor
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from ..state.snapping import Snap, on_ray
from .stroke import ANGLES, StrokeTool
from .tool import Tool


class ReturnConductorTool(StrokeTool):
    key = icon = "return_conductor"
    title = tr_noop("Return conductor")
    shortcut = "Shift+R"
    group = "traction"
    step = tr_noop("Draw return conductor")
    hints = (
        tr_noop("Click to start a return conductor, or on the end of one to extend it."),
        tr_noop("Click the next point, or first type the real length. Esc stops."),
    )
    options = (ANGLES,)
    chains = True

    def edit(self) -> Callable[..., Plan]:
        return edits.draw_return_conductor

    def snap(self, point: Point, reach: float, ray: tuple[Point, Point] | None) -> Snap:
        return Snap(on_ray(*ray, point, self.workspace.snap_to_grid) if ray else self.free_point(point))


class ConnectionTool(Tool):
    key = icon = "return_connection"
    title = tr_noop("Return conductor connection")
    shortcut = "Shift+O"
    group = "traction"

    def hint(self) -> str:
        return tr("Click a rail or a centre tap to connect it to the nearest return conductor.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        snapper = self.workspace.snapper
        if (terminal := snapper.track_terminal(pointer.point, pointer.reach)) is None:
            return None
        if (nearest := nearest_on_conductor(self.workspace.plan, snapper.point_of(terminal))) is None:
            raise EditError(tr("Draw a return conductor first"))
        return Proposal(tr("Connect return conductor"), edits.add_wire, ReturnBond, terminal, nearest[1])


class SubstationTool(Tool):
    key = icon = "substation"
    title = tr_noop("Substation connection")
    shortcut = "Shift+S"
    group = "traction"

    def hint(self) -> str:
        return tr("Click the rail, centre tap or return conductor from which traction current leaves.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        terminal = self.workspace.snapper.terminal(pointer.point, pointer.reach)
        if terminal is None or any(old.to == terminal for old in self.workspace.plan.all(Substation)):
            return None
        return Proposal(tr("Place substation connection"), edits.add_named, Substation, to=terminal)
