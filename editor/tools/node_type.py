"""Changes a diamond to a slip, and an open end to a buffer stop, or back. Typing also places it."""

from collections.abc import Collection
from typing import Any

from PySide6.QtGui import QPainter

from ...model import edits
from ...model.core.errors import EditError
from ...model.core.node_kinds import (
    BUFFER_STOP,
    CROSSINGS,
    DIAMOND,
    DOUBLE_SLIP,
    OPEN_END,
    SINGLE_SLIP,
    TRACK_ENDS,
)
from ...model.core.plan import Plan
from ...model.core.polyline import dot
from ...model.core.records import Node, NodeType
from ...model.editing.kilometrage import route_on_line
from ...model.topology.track_layout import is_crossing, slip_curves
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from .staking import typed_km
from .tool import Tool


class _NodeTool(Tool):
    group = "track"
    previews_whole = True

    def node(self, pointer: Pointer) -> Node | None:
        reach = pointer.reach + 2 * self.workspace.plan.header.rail_gap_mm
        return self.workspace.snapper.node(pointer.point, reach)

    def toggled(self, node: Node, pointer: Pointer) -> Proposal | None:
        """What a click on a node does."""
        raise NotImplementedError

    def at_kilometrage(self, pointer: Pointer, km: float) -> Proposal | None:
        """What Enter does. It never takes the type away again."""
        raise NotImplementedError

    def accepts_key(self, character: str) -> bool:
        return bool(self.typed or self.pointer) and self.continues_number(character)

    def prompt(self) -> str:
        return tr("Click, or point and type a kilometrage such as 12+400")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if self.typed:
            return self.at_kilometrage(pointer, typed_km(self.typed))
        node = self.node(pointer)
        return node and self.toggled(node, pointer)

    def nearest(self, pointer: Pointer, km: float, types: Collection[NodeType], missing: str) -> Node:
        """The node under the pointer, or else the one nearest to `km` on that track's straight route."""
        if (node := self.node(pointer)) and node.type in types:
            return node
        derived, track = self.workspace.derived, self.workspace.snapper.track(pointer.point, pointer.reach)
        route = route_on_line(derived, track.id) if track else []
        nodes = (derived.plan.get(Node, end.node) for part, _ in route for end in (part.start, part.end))
        if not (found := [node for node in nodes if node.type in types]):
            raise EditError(missing)
        return min(found, key=lambda node: abs(derived.positions.of_node(node).km - km))

    def crossing(self, pointer: Pointer, km: float) -> Node:
        return self.nearest(pointer, km, CROSSINGS, tr("Point at a crossing, or at a track that has one"))

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self.pointer and self.typed:
            marks.readout(painter, camera, self.pointer.point, f"{self.typed}|", self.workspace.theme)


def _placed(plan: Plan, node_id: str, km: float, **fields: Any) -> Plan:
    return edits.change(edits.move_node(plan, node_id, km), node_id, **fields)


class DoubleSlipTool(_NodeTool):
    key = icon = "double_slip"
    title = tr_noop("Double slip")
    shortcut = "Y"

    def hint(self) -> str:
        return tr("Click a crossing to make a double slip of it, or a double slip to make a diamond.")

    def at_kilometrage(self, pointer: Pointer, km: float) -> Proposal | None:
        return Proposal(tr("Make double slip"), _placed, self.crossing(pointer, km).id, km, type=DOUBLE_SLIP)

    def toggled(self, node: Node, pointer: Pointer) -> Proposal | None:
        if not is_crossing(node):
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

    def at_kilometrage(self, pointer: Pointer, km: float) -> Proposal | None:
        node = self.crossing(pointer, km)
        hand = self._hand(node, pointer)
        return Proposal(tr("Make single slip"), _placed, node.id, km, type=SINGLE_SLIP, hand=hand)

    def toggled(self, node: Node, pointer: Pointer) -> Proposal | None:
        if not is_crossing(node):
            return None
        hand = self._hand(node, pointer)
        if (node.type, node.hand) == (SINGLE_SLIP, hand):
            return Proposal(tr("Make diamond"), edits.set_node_type, node.id, DIAMOND)
        return Proposal(tr("Make single slip"), edits.change, node.id, type=SINGLE_SLIP, hand=hand)

    def _hand(self, node: Node, pointer: Pointer) -> str:
        """That of the curve on the pointer's side."""
        shapes, away = self.workspace.derived.geometry, (pointer.point[0] - node.x, pointer.point[1] - node.y)
        curves = slip_curves(Node(id=node.id, x=node.x, y=node.y, type=DOUBLE_SLIP))
        curve = max(curves, key=lambda ends: sum(dot(shapes.outwards(end), away) for end in ends))
        return curve[0].port.rstrip("1")


class BufferStopTool(_NodeTool):
    key = icon = "buffer_stop"
    title = tr_noop("Buffer stop")
    shortcut = "Shift+D"

    def hint(self) -> str:
        return tr("Click the end of a track to give it a buffer stop, or to take it away.")

    def at_kilometrage(self, pointer: Pointer, km: float) -> Proposal | None:
        node = self.nearest(pointer, km, TRACK_ENDS, tr("Point at a track that has a free end"))
        return Proposal(tr("Place buffer stop"), _placed, node.id, km, type=BUFFER_STOP)

    def toggled(self, node: Node, pointer: Pointer) -> Proposal | None:
        if node.type == OPEN_END:
            return Proposal(tr("Place buffer stop"), edits.set_node_type, node.id, BUFFER_STOP)
        if node.type == BUFFER_STOP:
            return Proposal(tr("Remove buffer stop"), edits.set_node_type, node.id, OPEN_END)
        return None
