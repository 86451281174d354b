"""Gives a turnout or crossing its standard joints and jumpers."""

from ...model import edits
from ...model.core.records import Node
from ...model.topology.track_layout import Heading, forks
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from .tool import Tool


class BondingTool(Tool):
    key = icon = "bonding"
    title = tr_noop("Turnout bonding")
    shortcut = "W"
    group = "joints"

    def hint(self) -> str:
        return tr("Click a turnout or crossing to bond it, or the leg that is to have the joints.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        snapper, name = self.workspace.snapper, tr("Bond turnout")
        node = snapper.node(pointer.point, pointer.reach + self.workspace.plan.header.rail_gap_mm)
        if node and forks(node):
            return Proposal(name, edits.bond_node, node.id)
        if (place := snapper.place(pointer.point, pointer.reach)) is None:
            return None
        layout, legs = self.workspace.derived.layout, []
        for up in (True, False):
            parts, end = layout.run(Heading(place.track, place.at_m, up))
            if end and forks(self.workspace.plan.get(Node, end.node)):
                legs.append((sum(length for _, length in parts), end.node, end.port))
        if not legs:
            return None
        _, node_id, port = min(legs)
        return Proposal(name, edits.bond_node, node_id, None if port == "toe" else port.rstrip("12"))
