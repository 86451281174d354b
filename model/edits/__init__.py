"""The edits. Each takes a plan and returns a new one, or raises `EditError` and changes nothing."""

from .bonding import add_boundary, add_transposition, bond_node
from .deleting import delete
from .equipment import add_cabinet, add_circuit_end, add_wire, mark_no_circuit, set_circuit_type
from .lengths import set_length
from .mirroring import mirror
from .moving import move_object, move_on_sheet, set_bends
from .objects import add, change, change_header, reverse_feeds, set_node_type
from .splitting import join_tracks, reverse_track, split_track
from .tracks import draw_track, locate

__all__ = [
    "add",
    "add_boundary",
    "add_cabinet",
    "add_circuit_end",
    "add_transposition",
    "add_wire",
    "bond_node",
    "change",
    "change_header",
    "delete",
    "draw_track",
    "join_tracks",
    "locate",
    "mark_no_circuit",
    "mirror",
    "move_object",
    "move_on_sheet",
    "reverse_feeds",
    "reverse_track",
    "set_bends",
    "set_circuit_type",
    "set_length",
    "set_node_type",
    "split_track",
]
