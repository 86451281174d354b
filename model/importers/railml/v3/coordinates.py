"""The shapes of railML 3 netElements, from geographic coordinates or from a visualization."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ....core.polyline import Polyline, cross, direction
from ....core.records import Point
from .elements import Objects, number_within, refs

_MAX_COORDINATE = 1e8
_METRES_PER_DEGREE = 111_195.0
_IN_DEGREES = ("4326", "4258", "4937", "4979", "wgs84", "wgs 84", "crs84")
# Two legs have separated this far from their junction, and have not yet curved back.
_REACH = 60.0

Shapes = dict[str, list[Point]]


class ElementEnd(NamedTuple):
    """One end of a netElement."""

    element: str
    last: bool


BranchEnds = tuple[ElementEnd, ElementEnd]  # The left leg, and the right.


def turn(shapes: Mapping[str, list[Point]], left: ElementEnd, right: ElementEnd) -> float:
    """Positive where the map has these legs on the sides that they are named for, and 0 if it cannot tell."""
    directions = outwards(shapes, (left, right))
    value = cross(directions[1], directions[0]) if directions else 0.0
    return value if abs(value) > 1e-4 else 0.0


def outwards(shapes: Mapping[str, list[Point]], tips: Iterable[ElementEnd]) -> list[Point]:
    """The direction in which each leg leaves its junction. Empty if one of them has no shape."""
    courses = [shapes.get(tip.element, [])[:: -1 if tip.last else 1] for tip in tips]
    if not all(courses):
        return []
    lines = [Polyline(course) for course in courses]
    reach = min(_REACH, *(line.length / 2 for line in lines))
    return [direction(line.points[0], line.point_at(reach)) for line in lines]


def map_shapes(objects: Objects, elements: Mapping[str, Element], forks: list[BranchEnds]) -> Shapes:
    """The shapes that geometric coordinates give, in metres."""
    used = [e.get("positioningsystemref") for v in elements.values() for e in v.iter("geometriccoordinate")]
    system = used[0] if used else None
    shapes = _usable(
        (
            key,
            [e for e in _in_order(element, "geometriccoordinate") if e.get("positioningsystemref") == system],
        )
        for key, element in elements.items()
    )
    crs = {e.get("id"): e.get("crsdefinition", "").lower() for e in objects["geometricpositioningsystem"]}
    points = [point for shape in shapes.values() for point in shape]
    degrees = any(code in crs.get(system, "") for code in _IN_DEGREES)
    if not degrees or not points or any(max(abs(x), abs(y)) > 180 for x, y in points):
        return _unmirrored(shapes, forks, False)
    # Exporters differ on whether x is the longitude. The wrong choice mirrors every turnout.
    if abs(points[0][1]) > 90 or _agreement(shapes, forks) < 0:
        shapes = {key: [(y, x) for x, y in shape] for key, shape in shapes.items()}
    east = _METRES_PER_DEGREE * math.cos(math.radians(next(iter(shapes.values()))[0][1]))
    return {key: [(x * east, y * _METRES_PER_DEGREE) for x, y in shape] for key, shape in shapes.items()}


def projections(objects: Objects, elements: Mapping[str, Element]) -> Shapes:
    """The lines of the fullest visualization, by the id of the netElement or track that each stands for."""
    best: Shapes = {}
    for view in (*objects["infrastructurevisualization"], *objects["visualization"]):
        spots = {
            e.get("referstoelement"): e.findall("coordinate") for e in view.iter("spotelementprojection")
        }
        shapes = _usable(
            (key, [c for e in _in_order(element, ".") for c in spots.get(e.get("id", ""), ())])
            for key, element in (elements.items() if spots else ())
        )
        lines = view.iter("linearelementprojection")
        shapes |= _usable((e.get("referstoelement", ""), e.findall("coordinate")) for e in lines)
        best = max(best, shapes, key=len)
    return best


def with_y_up(objects: Objects, shapes: Shapes, forks: list[BranchEnds]) -> Shapes:
    """A screen's y runs down, unless the file says otherwise in words or by its turnouts."""
    upwards = any("bottom to top" in (e.text or "") for e in objects["source"])
    return _unmirrored(shapes, forks, not upwards)


def stated_fork(
    switch: Element, relations: Mapping[str, tuple[ElementEnd, ElementEnd]]
) -> tuple[ElementEnd, ElementEnd, ElementEnd] | None:
    """The toe, left leg and right leg that a switch's branches name."""
    left, right = (
        {tip for key in refs(switch, tag, "netrelationref")[:1] for tip in relations.get(key, ())}
        for tag in ("leftbranch", "rightbranch")
    )
    if len(left) == len(right) == 2 and len(toe := left & right) == 1:
        return min(toe), min(left - toe), min(right - toe)
    return None


def _unmirrored(shapes: Shapes, forks: list[BranchEnds], by_default: bool) -> Shapes:
    agreement = _agreement(shapes, forks)
    if agreement < 0 or (agreement == 0 and by_default):
        return {key: [(x, -y) for x, y in shape] for key, shape in shapes.items()}
    return shapes


def _agreement(shapes: Shapes, forks: list[BranchEnds]) -> float:
    return sum(math.copysign(1, value) for fork in forks if (value := turn(shapes, *fork)))


def _in_order(element: Element, path: str) -> list[Element]:
    marks = [(number_within(e.get("intrinsiccoord"), 0, 1), e) for e in element.iter("intrinsiccoordinate")]
    ordered = sorted(((share, e) for share, e in marks if share is not None), key=lambda mark: mark[0])
    return [child for _, mark in ordered for child in mark.iterfind(path)]


def _usable(lines: Iterable[tuple[str, list[Element]]]) -> Shapes:
    shapes: Shapes = {}
    for key, coordinates in lines:
        pairs = (
            [number_within(e.get(a), -_MAX_COORDINATE, _MAX_COORDINATE) for a in "xy"] for e in coordinates
        )
        points = [(x, y) for x, y in pairs if x is not None and y is not None]
        if len(points) == len(coordinates) and len(set(points)) > 1:
            shapes[key] = points
    return shapes
