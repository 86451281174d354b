"""How much of the sheet a track needs along its length."""

import math
from itertools import pairwise

from ..core.records import CircuitEnd, ImpedanceBond, Joint, Node, Signal, Track
from ..topology.track_layout import TrackLayout, forks

# Drawn length grows with the root of the real length: 50 mm for 100 m, and 500 mm for 10 km.
_MM_PER_ROOT_M = 5.0
_FROG_GAUGES = 4.5  # From the toe to past the frog, with the joints and jumpers that a turnout gets.
_BOUNDARY_MM = 55.0  # A joint with a bond and a feed or relay each side.
_SYMBOL_MM = 8.0
_STAGGER_M = 10.0  # Joints this close together are one boundary.
_TWO_CUTS_M = 60.0


def boundaries(layout: TrackLayout, track: Track) -> list[float]:
    cuts = [r.at_m for r in layout.on_track(track.id) if isinstance(r, Joint) and r.role == "boundary"]
    return [b for a, b in pairwise([-math.inf, *cuts]) if b - a > _STAGGER_M]


def track_room_mm(layout: TrackLayout, track: Track) -> float:
    """For what stands on the track, or for what its bonding will add if that is more."""
    cuts = boundaries(layout, track)
    count = len(cuts)
    if not layout.plan.all(Joint):  # Boundaries will come at the signals, and near each end.
        count = (
            sum(isinstance(r, Signal) for r in layout.on_track(track.id)) + 1 + (track.length_m > _TWO_CUTS_M)
        )
    symbols = sum(isinstance(r, Joint | CircuitEnd | ImpedanceBond) for r in layout.on_track(track.id))
    ends = (track.start, track.end)
    frogs = sum(end in fork for end in ends for fork in forks(layout.plan.get(Node, end.node)))
    to_scale = sum(_MM_PER_ROOT_M * math.sqrt(b - a) for a, b in pairwise([0.0, *cuts, track.length_m]))
    frogs_mm = frogs * _FROG_GAUGES * layout.plan.header.rail_gap_mm
    return max(to_scale, frogs_mm + max(count * _BOUNDARY_MM, symbols * _SYMBOL_MM) + 20.0)
