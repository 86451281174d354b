"""The edits. Each takes a plan and returns a new one, or raises `EditError` and changes nothing."""

from .bonding import add_boundary, add_transposition, bond_node
from .objects import add, change, change_header, reverse_feeds
from .splitting import join_tracks, reverse_track, split_track
from .tracks import draw_track, locate

__all__ = [
    "add",
    "add_boundary",
    "add_transposition",
    "bond_node",
    "change",
    "change_header",
    "draw_track",
    "join_tracks",
    "locate",
    "reverse_feeds",
    "reverse_track",
    "split_track",
]
