"""Places imported tracks on the sheet: the map unrolled along x, and spread until rails can be told apart.

Nodes keep their real order along the line, and tracks their real order across it. Distances are given up:
each track gets the room that its symbols need, and kilometres of plain line shrink.
"""

from ...edits.draft import Draft
from ...records import Node, Point, Track
from .spacing import PITCH_MM, drawn, space_out
from .stacking import stack
from .strands import unroll


def place_on_sheet(draft: Draft, courses: dict[str, list[Point]]) -> None:
    """Set every node's place and every track's bends. `courses` holds each track's map, if it has one."""
    top = 0.0
    for strip in unroll(draft.derived.layout, courses):
        space_out(strip, stack(strip))
        levels = [item.y for item in (*strip.stops, *strip.strands)]
        shift = top - max(levels)
        top = shift + min(levels) - 3 * PITCH_MM
        for track_id, strands in strip.tracks.items():
            track = draft.get(Track, track_id)
            points = [(round(x, 2), round(y + shift, 2)) for x, y in drawn(strands)]
            draft.change(track, via=tuple(points[1:-1]))
            for end, (x, y) in ((track.start, points[0]), (track.end, points[-1])):
                draft.change(draft.get(Node, end.node), x=x, y=y)
