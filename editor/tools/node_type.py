"""Changes a diamond to a slip, and an open end to a buffer stop, or back."""

from ...model import edits
from ...model.core.node_kinds import BUFFER_STOP, DIAMOND, DOUBLE_SLIP, OPEN_END, SINGLE_SLIP
from ...model.core.polyline import dot
from ...model.core.records import Node
from ...model.topology.track_layout import is_crossing, slip_curves
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from .tool import Tool


class _NodeTool(Tool):
    group = "track"
    previews_whole = True

    def node(self, pointer: Pointer) -> Node | None:
        reach = pointer.reach + 2 * self.workspace.plan.header.rail_gap_mm
        return self.workspace.snapper.node(pointer.point, reach)


class DoubleSlipTool(_NodeTool):
    key = icon = "double_slip"
    title = tr_noop("Double slip")
    shortcut = "Y"

    def hint(self) -> str:
        return tr("Click a crossing to make a double slip of it, or a double slip to make a diamond.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if (node := self.node(pointer)) is None or not is_crossing(node):
            return None
        if node.type == DOUBLE_SLIP:
            return Proposal(tr("Make diamond"), edits.set_node_type, node.id, DIAMOND)
        return Proposal(tr("Make double slip"), edits.set_node_type, node.id, DOUBLE_SLIP)


class SingleSlipTool(_NodeTool):
    key = icon = "single_slip"
    title = tr_noop("Single slip")
    shortcut = "Shift+Y"

    def hint(self) -> str:
        return tr("Click a crossing on the side that is to have the curve. Click again for a diamond.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if (node := self.node(pointer)) is None or not is_crossing(node):
            return None
        shapes, away = self.workspace.derived.geometry, (pointer.point[0] - node.x, pointer.point[1] - node.y)
        curves = slip_curves(Node(id=node.id, x=node.x, y=node.y, type=DOUBLE_SLIP))
        curve = max(curves, key=lambda ends: sum(dot(shapes.outwards(end), away) for end in ends))
        if slip_curves(node) == (curve,):
            return Proposal(tr("Make diamond"), edits.set_node_type, node.id, DIAMOND)
        hand = curve[0].port.rstrip("1")
        return Proposal(tr("Make single slip"), edits.change, node.id, type=SINGLE_SLIP, hand=hand)


class BufferStopTool(_NodeTool):
    key = icon = "buffer_stop"
    title = tr_noop("Buffer stop")
    shortcut = "Shift+D"

    def hint(self) -> str:
        return tr("Click the end of a track to give it a buffer stop, or to take it away.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        node = self.node(pointer)
        if node and node.type == OPEN_END:
            return Proposal(tr("Place buffer stop"), edits.set_node_type, node.id, BUFFER_STOP)
        if node and node.type == BUFFER_STOP:
            return Proposal(tr("Remove buffer stop"), edits.set_node_type, node.id, OPEN_END)
        return None
