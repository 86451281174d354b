"""The places where a cut through a drawing does least harm."""

import math
from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ...model.core.errors import TwinrailError
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import MAX_SHEETS, Annotation, Cabinet, CircuitEnd, Node, Point, Signal
from ..drawing.extents import Box, box_of, grown, outline
from ..drawing.primitives import Drawing, Segment, Symbol, Text

# What a cut costs. Another sheet is better than a cut through a turnout or a symbol.
SOLID, _SHEET, _WIRE, _RAIL = 1000.0, 300.0, 20.0, 8.0
_BOUNDARY_MM = 6.0  # Each side of a joint, so that its polarity marks stay with it.
_LABEL, _LONG_LABEL, _SHORT_MM = 60.0, 200.0, 18.0
PADDING_MM = 3.0
LOWEST_MM = 36.0  # Of a window, so that the words fit along its match line.


class CutObstacle(NamedTuple):
    """Something drawn that a cut between two sheets should avoid."""

    box: Box
    costs: tuple[float, float]  # Of cutting it at an x, and at a y.
    segment: tuple[Point, Point] | None = None
    rail: bool = False


def cut_obstacles(plan: Plan, drawing: Drawing) -> list[CutObstacle]:
    obstacles: list[CutObstacle] = []
    half = plan.header.rail_gap_mm / 2
    turnouts: dict[str, list[Point]] = defaultdict(list)
    labelled: dict[str, list[Point]] = defaultdict(list)
    for shown in drawing.primitives:
        points = outline(shown, drawing.blocks)
        if isinstance(plan.objects.get(shown.owner), Annotation) and not isinstance(shown, Text):
            # It needs paper, but is as plain in two parts as in one.
            legs = pairwise(points) if isinstance(shown, Segment) else [(points[0], points[2])]
            obstacles += (CutObstacle(grown(box_of(leg), 1.0), (0.0, 0.0), leg) for leg in legs)
            continue
        if isinstance(shown, Segment):
            rail = "RAIL_" in shown.layer
            for a, b in pairwise(points):
                dx, dy, across = abs(b[0] - a[0]), abs(b[1] - a[1]), _RAIL if rail else _WIRE
                # A cut may cross a line, but must not run along it.
                costs = (SOLID if dx < dy / 5 else across, SOLID if dy < dx / 5 else across)
                obstacles.append(
                    CutObstacle(grown(box_of((a, b)), half + 0.5 if rail else 1.0), costs, (a, b), rail)
                )
            continue
        margin = _BOUNDARY_MM if shown.layer.endswith("JOINTS") else 1.0
        left, bottom, right, top = box = grown(box_of(points), margin)
        # A short label stays whole beside a cut across the track, and a long one moves out of its way.
        across = (_LABEL if right - left <= _SHORT_MM else _LONG_LABEL) if isinstance(shown, Text) else SOLID
        obstacles.append(CutObstacle(box, (across, SOLID * (1 + (top - bottom > _SHORT_MM)))))
        if isinstance(shown, Symbol) and shown.block.startswith(("BLADE", "FROG")):
            turnouts[shown.owner] += points
        if isinstance(plan.objects.get(shown.owner), Cabinet | CircuitEnd | Signal):
            labelled[shown.owner].append(((left + right) / 2, (bottom + top) / 2))
    # Each part goes to the strip that holds its middle, and a label must stay with its symbol.
    obstacles += (CutObstacle(grown(box_of(middles), 0.5), (SOLID, SOLID)) for middles in labelled.values())
    for owner, parts in turnouts.items():
        if isinstance(node := plan.objects.get(owner), Node):
            parts.append((node.x, node.y))
        obstacles.append(CutObstacle(grown(box_of(parts), half), (3 * SOLID, 3 * SOLID)))
    return obstacles


def extent(obstacles: Sequence[CutObstacle]) -> Box:
    points = [point for each in obstacles for point in (each.box[:2], each.box[2:])] or [(0.0, 0.0)]
    left, bottom, right, top = grown(box_of(points), PADDING_MM + 2 * (not obstacles))
    return math.floor(left), math.floor(bottom), math.ceil(right), math.ceil(top)


def tiles(
    obstacles: list[CutObstacle], left: float, right: float, width: float, height: float
) -> list[tuple[Box, list[CutObstacle]]]:
    """Windows of at most this size, with what each holds: from left to right, and in a column downwards."""
    xs = _cuts(obstacles, 0, left, right, width)
    result: list[tuple[Box, list[CutObstacle]]] = []
    for (start, end), column in zip(pairwise(xs), partition(obstacles, 0, xs), strict=True):
        if not column:
            continue
        _, low, _, high = extent(column)
        ys = _cuts(column, 1, low, high, height)
        rows = zip(pairwise(ys), partition(column, 1, ys), strict=True)
        result += reversed([((start, below, end, above), held) for (below, above), held in rows if held])
        refuse_too_many(len(result))
    return result


def best_cuts(
    obstacles: list[CutObstacle], axis: int, low: float, high: float, step: float
) -> list[tuple[float, float]]:
    """In each `step` from `low` to `high`, the place at which a cut costs least, with that cost."""
    places = _candidates(obstacles, axis, low, high, step)
    steps = groupby(places, lambda place: (place[0] - low) // step)
    return [min(group, key=lambda place: place[1]) for _, group in steps]


def refuse_too_many(sheets: float) -> None:
    if sheets > MAX_SHEETS:
        raise TwinrailError(
            msg(
                "The drawing takes more than the limit of {limit:,} sheets; tidy it, or take larger paper",
                limit=MAX_SHEETS,
            )
        )


def partition(obstacles: list[CutObstacle], axis: int, cuts: list[float]) -> list[list[CutObstacle]]:
    """What lies between each cut and the next. Of a line, only the part that does."""
    strips: list[list[CutObstacle]] = [[] for _ in cuts[1:]]
    first = 0
    for each in sorted(obstacles, key=lambda each: each.box[axis]):
        while first < len(strips) - 1 and cuts[first + 1] <= each.box[axis]:
            first += 1
        index = first
        while index < len(strips) and cuts[index] < each.box[axis + 2]:
            strips[index].append(_part(each, axis, cuts[index], cuts[index + 1]))
            index += 1
    return strips


def _part(whole: CutObstacle, axis: int, low: float, high: float) -> CutObstacle:
    if whole.segment is None:
        return whole
    a, b = sorted(whole.segment, key=lambda point: point[axis])
    if a[axis] == b[axis] or (low <= a[axis] and b[axis] <= high):
        return whole
    shares = (min(max((edge - a[axis]) / (b[axis] - a[axis]), 0.0), 1.0) for edge in (low, high))
    start, end = ((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])) for share in shares)
    return whole._replace(box=grown(box_of((start, end)), a[axis] - whole.box[axis]), segment=(start, end))


def _cuts(obstacles: list[CutObstacle], axis: int, low: float, high: float, size: float) -> list[float]:
    """The cheapest chain of cuts from `low` to `high` with no step over `size`."""
    if high - low <= size:
        return [low, high]
    least = min(LOWEST_MM, size / 3)
    places = _candidates(obstacles, axis, low, high, size / 16)
    candidates = [*(each for each in places if low + least <= each[0] <= high - least), (high, 0.0)]
    # The first chain shows how many sheets it takes, and the second shares the length evenly among them.
    count = len(_chain(candidates, low, size, size)) - 1
    return _chain(candidates, low, size, (high - low) / count)


def _chain(candidates: list[tuple[float, float]], low: float, size: float, even: float) -> list[float]:
    places, totals, before = [low], [0.0], [0]
    best = deque([0])  # The places within reach, the cheapest first.
    for place, cost in candidates:
        while place - places[best[0]] > size:
            best.popleft()
        uneven = abs(math.remainder(place - low, even)) / even
        places.append(place)
        before.append(best[0])
        totals.append(totals[best[0]] + _SHEET + cost + uneven)
        while best and totals[best[-1]] >= totals[-1]:
            best.pop()
        best.append(len(places) - 1)
    chain = [len(places) - 1]
    while chain[-1]:
        chain.append(before[chain[-1]])
    return [places[index] for index in reversed(chain)]


def _candidates(
    obstacles: list[CutObstacle], axis: int, low: float, high: float, step: float
) -> Iterator[tuple[float, float]]:
    """Places in order, at most `step` apart, with what a cut there costs. A window is at least 10 mm."""
    changes: dict[float, float] = defaultdict(float, {low: 0.0, high: 0.0})
    for each in (each for each in obstacles if each.costs[axis]):
        changes[min(max(each.box[axis], low), high)] += each.costs[axis]
        changes[max(min(each.box[axis + 2], high), low)] -= each.costs[axis]
    cost = 0.0
    for start, end in pairwise(sorted(changes)):
        cost += changes[start]
        count = math.ceil((end - start) / step)
        for index in range(count):
            place = round(start + (index + 0.5) * (end - start) / count, 2)
            if low + 10 <= place <= high - 10:
                yield place, cost
