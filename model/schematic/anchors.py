"""Turns the places that a strand was given along the sheet into the anchors of its track."""

import math
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
import shapely

from ..core.records import Anchor, Point
from .strands import Strand

_TOLERANCE_MM = 0.2


class DrawnLine(NamedTuple):
    points: list[Point]
    anchors: tuple[Anchor, ...]
    stays_whole: bool  # A running line that steps aside for other tracks is not parted from them.


def anchored(strands: list[Strand], points: list[Point]) -> DrawnLine:
    """`points` is the track's line from its start to its end, before it is moved into place."""
    places, sense = strands[0].places, 1 if strands[0].forward else -1
    kept: list[Anchor] = []
    if len(strands) == 1 and len(places) > 2:
        along = [0.0, *accumulate(math.dist(*pair) for pair in pairwise(points))]
        shares, xs = zip(*places, strict=True)
        # Between two places the metres pass evenly along the sheet, also where the track bends.
        bends = [(float(np.interp(sense * x, [sense * x for x in xs], shares)), x) for x, _ in points[1:-1]]
        shares, xs = zip(*sorted([*places, *bends]), strict=True)
        distances = np.interp([sense * x for x in xs], [sense * x for x, _ in points], along)
        # So wide that the distance from it is measured along the track alone.
        curve = shapely.LineString(np.column_stack([np.array(shares) * 1e9, distances]))
        for share, distance in curve.simplify(_TOLERANCE_MM, preserve_topology=False).coords[1:-1]:
            anchor = round(share / 1e9, 9), round(distance / along[-1], 5)
            if all(a < b < 1 for a, b in zip(kept[-1] if kept else (0, 0), anchor, strict=True)):
                kept.append(anchor)
    steps_aside = strands[0].on_a_ring or math.isclose(points[0][1], points[-1][1], abs_tol=_TOLERANCE_MM)
    return DrawnLine(
        points, tuple(kept) or ((0.5, 0.5),), len(strands) == 1 and strands[0].running and steps_aside
    )
