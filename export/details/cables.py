"""Draws a detail's cables. Each takes the cheapest of many simple ways, so that none hides another."""

import math
from itertools import pairwise, product

import numpy as np

from ...model.core.polyline import Polyline, bearing, direction, step
from ...model.core.records import Point
from ..drawing.primitives import Segment, Text
from ..drawing.text_metrics import text_width
from .board import DetailBoard
from .contents import DetailPart
from .geometry import DetailGeometry
from .symbols import PART_LAYERS, TAGS

# Cables that share a bolt fan out from it by these steps along the track.
_FAN_MM = (0.0, 4.5, -4.5, 7.0, -7.0)
_LANE_MM = 3.0
_BEND_COST = 3.0


def draw_cables(
    board: DetailBoard, geometry: DetailGeometry, cables: list[DetailPart], edges: dict[str, tuple[int, ...]]
) -> list[tuple[DetailPart, list[Point]]]:
    """Gives the cables that still need their tag, each with the points at which a leader may touch it."""
    whole = [(cable, geometry.at(cable.place), geometry.at(cable.to)) for cable in cables if cable.to]
    anchors = []
    for cable, a, b in sorted(whole, key=lambda each: math.dist(each[1], each[2])):
        points = _way(board, a, b)
        board.add(Segment(PART_LAYERS[cable.kind], cable.record.id, points, edges[cable.record.id]))
        line = Polyline(points)
        anchors.append((cable, [line.point_at(share * line.length) for share in (0.5, 0.35, 0.65, 0.2, 0.8)]))
    for cable in cables:
        if not cable.to:
            _draw_stub(board, cable, geometry.at(cable.place), edges[cable.record.id])
    return anchors


def cable_tag(cable: DetailPart) -> Text:
    return Text(TAGS, cable.record.id, cable.tag + " (2×)" * cable.doubled, (0.0, 0.0))


def _way(board: DetailBoard, a: Point, b: Point) -> tuple[Point, ...]:
    """Straight, or across the track to a lane, along that, and across again."""
    if a == b:
        return a, (a[0] - 2, a[1] + 5), (a[0] + 2, a[1] + 5), a
    low, high = sorted((a[1], b[1]))
    spare = 6 * _LANE_MM + abs(a[0] - b[0]) / 5
    bottom, top = max(low - spare, board.box[1] + _LANE_MM), min(high + spare, board.box[3] - 2)
    lanes = np.arange(bottom, top, _LANE_MM).tolist()
    ways: list[tuple[Point, ...]] = [(a, a, a, b, b, b)]
    for lane, fan_a, fan_b in product(lanes, _FAN_MM, _FAN_MM):
        ways.append((a, *_to_lane(a, fan_a, lane), *_to_lane(b, fan_b, lane)[::-1], b))
    lines = np.array(ways)
    sides = np.count_nonzero(np.abs(np.diff(lines, axis=1)).sum(axis=2) > 1e-6, axis=1)
    best = ways[int(np.argmin(board.line_costs(lines) + _BEND_COST * sides))]
    return (a, *(point for before, point in pairwise(best) if math.dist(before, point) > 1e-6))


def _to_lane(bolt: Point, fan_mm: float, lane: float) -> tuple[Point, Point]:
    x, rise = bolt[0] + fan_mm, lane - bolt[1]
    return (x, bolt[1] + math.copysign(min(abs(rise), 4.0 if fan_mm else 0.0), rise)), (x, lane)


def _draw_stub(board: DetailBoard, cable: DetailPart, bolt: Point, edges: tuple[int, ...]) -> None:
    """A cable that leaves the detail ends in an arrow, at its tag."""
    tag, ways, places = cable_tag(cable), [], []
    half = text_width(tag.text) / 2
    for rise, way, fan in product(
        (8.0, 11.0, 15.0, 20.0, 26.0, 33.0), (1, -1), (*_FAN_MM, 12.0, -12.0, 17.0, -17.0)
    ):
        knee, tip = _to_lane(bolt, fan, bolt[1] + way * rise)
        for shift in (0.0, half - 1, 1 - half):
            ways.append((bolt, knee, tip))
            places.append((tip[0] + shift, tip[1] + way * 2.8))
    costs = board.line_costs(np.array(ways))
    costs += [board.text_cost(Text(TAGS, "", tag.text, at)) for at in places]
    # The arrowhead needs free paper too, about as much as a narrow letter.
    heads = {
        way: board.text_cost(Text(TAGS, "", "t", step(way[2], direction(*way[1:]), -1.2)))
        for way in set(ways)
    }
    costs += [heads[way] / 10 for way in ways]
    best, layer = int(np.argmin(costs)), PART_LAYERS[cable.kind]
    _, knee, tip = ways[best]
    board.add(Segment(layer, tag.owner, tuple(dict.fromkeys(ways[best])), edges))
    board.symbol(layer, tag.owner, "DETAIL_ARROW", tip, bearing(direction(knee, tip)))
    board.add(Text(TAGS, tag.owner, tag.text, places[best]))
