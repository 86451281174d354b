"""Keeps the place where a track is continued, when its drawn line changes. Each gives fields of a track."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from ..core.records import Point, Track
from ..topology.sheet_geometry import SheetGeometry, TrackShape

Fields = dict[str, Any]
_LEAST_PIECE_MM = 1.0


def drawn_as(via: Sequence[Point], jump: int | None = None, share: float | None = None) -> Fields:
    """A track with these bends. It is in two pieces if it has a `jump`, at this share of its real length."""
    share = None if jump is None or share is None else min(max(round(share, 9), 0.0), 1.0)
    return {"via": tuple(via), "continued_at": jump, "continued_share": share}


def split_line(shape: TrackShape, at_m: float, distance: float) -> tuple[float, Fields, Fields]:
    """Where on the line a cut can be drawn, and the lines before and beyond it."""
    line, jump_m, length_m = shape.line, shape.jump_m, shape.positions_m[-1]
    if line.jump is None or line.jump_mm is None or jump_m is None:
        return distance, drawn_as(line.bends(0, distance)), drawn_as(line.bends(distance, line.length))
    if distance < line.jump_mm:
        distance = min(distance, max(line.jump_mm - _LEAST_PIECE_MM, line.jump_mm / 2))
        stub = line.bends(distance, line.jump_mm)
        share = (jump_m - at_m) / (length_m - at_m)
        beyond = drawn_as([*stub, *line.points[line.jump : -1]], len(stub), share)
        return distance, drawn_as(line.bends(0, distance)), beyond
    distance = max(distance, min(line.jump_mm + _LEAST_PIECE_MM, (line.jump_mm + line.length) / 2))
    via = [*line.points[1 : line.jump + 2], *line.bends(line.jump_mm, distance)]
    return distance, drawn_as(via, line.jump - 1, jump_m / at_m), drawn_as(line.bends(distance, line.length))


def reversed_line(track: Track) -> Fields:
    if track.continued_at is None:
        return drawn_as(track.via[::-1])
    share = None if track.continued_share is None else 1 - track.continued_share
    return drawn_as(track.via[::-1], len(track.via) - 2 - track.continued_at, share)


def joined_line(geometry: SheetGeometry, first: Track, corner: list[Point], second: Track) -> Fields:
    """Of two tracks that follow each other. At most one is in two pieces."""
    via = *first.via, *corner, *second.via
    for track, points, metres in ((first, 0, 0.0), (second, len(first.via) + len(corner), first.length_m)):
        if track.continued_at is not None:
            at_m = metres + (geometry[track.id].jump_m or 0.0)
            return drawn_as(via, points + track.continued_at, at_m / (first.length_m + second.length_m))
    return drawn_as(via)


def rebent_line(track: Track, via: Sequence[Point]) -> Fields:
    """With bends moved, added or removed. Without both ends of its jump, the track is in one piece again."""
    if (jump := track.continued_at) is not None:
        ends, steps = (track.via[jump], track.via[jump + 1]), list(pairwise((x, y) for x, y in via))
        jump = steps.index(ends) if ends in steps else jump if len(via) == len(track.via) else None
    return drawn_as(via, jump, track.continued_share)


def piece_bends(track: Track, node_id: str) -> range:
    """The indices of the bends that belong with this node alone: those of its piece of a parted track."""
    if (jump := track.continued_at) is None:
        return range(0)
    return range(jump + 1) if track.start.node == node_id else range(jump + 1, len(track.via))
