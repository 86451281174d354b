"""The points of a plan that an annotation snaps to: objects on track, and ends, corners and middles."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ...model.core.polyline import between
from ...model.core.records import (
    Circuit,
    Dimension,
    NoCircuit,
    OnTrack,
    Platform,
    Point,
    Record,
    SheetArc,
)
from ...model.core.shapes import arc_through, path_of
from ...model.topology.derived import Derived
from ...model.topology.tied import dimension_line, platform_outlines, tie_point


def object_point(derived: Derived, point: Point, reach: float, but: str = "") -> Point | None:
    """The nearest such point within reach, `but` not one of the object with this id."""
    owners, points = derived.cached(_index)
    distances = np.where(owners == but, np.inf, np.hypot(*(points - point).T))
    if not len(distances) or distances.min() > reach:
        return None
    x, y = points[distances.argmin()].tolist()
    return round(x, 6), round(y, 6)


def _index(derived: Derived) -> tuple[np.ndarray, np.ndarray]:
    found = [(key, point) for key, record in derived.plan.objects.items() for point in _of(derived, record)]
    return np.array([key for key, _ in found], str), np.array([point for _, point in found]).reshape(-1, 2)


def _of(derived: Derived, record: Record) -> Iterator[Point]:
    if isinstance(record, OnTrack) and not isinstance(record, Circuit | NoCircuit):
        yield tie_point(derived, record.id)
    elif isinstance(record, SheetArc) and (arc := arc_through(*record.points)):
        yield from (record.points[0], arc.point(0.5), record.points[2], arc.centre)
    elif isinstance(record, Dimension):
        yield from dimension_line(derived, record).ends
    else:
        for line in platform_outlines(derived, record) if isinstance(record, Platform) else [path_of(record)]:
            yield from line
            yield from (between(a, b) for a, b in pairwise(line))
