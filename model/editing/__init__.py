"""The edits. Each takes a plan and returns a new one, or raises `EditError` and changes nothing.

`model.edits` adds those that need the checks or the schematic layout.
"""

from .along import move_along
from .annotating import add_dimension, add_platform
from .arrays import array_along, array_on_sheet, copy_to_track
from .bonding import add_boundary, add_transposition, bond_node, cut_rail
from .boosters import add_booster
from .confirming import confirm
from .copying import copy_fittings, copy_part, paste, paste_fittings
from .deleting import delete
from .drawn_neighbours import read_neighbours
from .edges import extend, offset, trim
from .equipment import add_cabinet, add_circuit_end, add_wire, mark_no_circuit, name_circuit, set_circuit_type
from .flyovers import declare_flyover, make_diamond
from .formations import add_crossover, add_loop, add_parallel, add_scissors, add_siding
from .frames import move_frame, set_frames, set_paper
from .kilometrage import move_zero, rename_line, set_kilometrage
from .lengths import set_length
from .level_crossings import add_level_crossing
from .lineside import add_named, draw_return_conductor
from .mirroring import mirror, mirror_part
from .moving import move_object, move_on_sheet, rotate_on_sheet, set_bends
from .neighbours import add_neighbours
from .node_moves import move_node
from .numbers import renumber_cabinet, set_number
from .objects import add, change, change_header, change_many, reverse_feeds, set_node_type
from .office_symbols import place_symbol, set_symbols
from .relay_room import set_relay_room
from .renaming import rename
from .renumbering import renumber
from .splitting import join_tracks, reverse_track, split_track
from .staking import stake_out
from .track_ends import join_end
from .tracks import draw_track, locate

__all__ = [
    "add",
    "add_booster",
    "add_boundary",
    "add_cabinet",
    "add_circuit_end",
    "add_crossover",
    "add_dimension",
    "add_level_crossing",
    "add_loop",
    "add_named",
    "add_neighbours",
    "add_parallel",
    "add_platform",
    "add_scissors",
    "add_siding",
    "add_transposition",
    "add_wire",
    "array_along",
    "array_on_sheet",
    "bond_node",
    "change",
    "change_header",
    "change_many",
    "confirm",
    "copy_fittings",
    "copy_part",
    "copy_to_track",
    "cut_rail",
    "declare_flyover",
    "delete",
    "draw_return_conductor",
    "draw_track",
    "extend",
    "join_end",
    "join_tracks",
    "locate",
    "make_diamond",
    "mark_no_circuit",
    "mirror",
    "mirror_part",
    "move_along",
    "move_frame",
    "move_node",
    "move_object",
    "move_on_sheet",
    "move_zero",
    "name_circuit",
    "offset",
    "paste",
    "paste_fittings",
    "place_symbol",
    "read_neighbours",
    "rename",
    "rename_line",
    "renumber",
    "renumber_cabinet",
    "reverse_feeds",
    "reverse_track",
    "rotate_on_sheet",
    "set_bends",
    "set_circuit_type",
    "set_frames",
    "set_kilometrage",
    "set_length",
    "set_node_type",
    "set_number",
    "set_paper",
    "set_relay_room",
    "set_symbols",
    "split_track",
    "stake_out",
    "trim",
]
