"""Joins loose centre lines into a graph: ends that meet, ends on a line, and crossings. All in metres."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from scipy.spatial import KDTree

from ...core.errors import EditError
from ...core.messages import msg
from ..common.report import Report

# No track bends so sharply at a point, and no diamond is so steep.
_CORNER = math.radians(50)
_MAX_MEETINGS = 200_000


@dataclass(eq=False)
class CentreLineEdge:
    """A polyline between two nodes of the graph."""

    nodes: list[int]
    points: np.ndarray

    @property
    def line(self) -> shapely.LineString:
        return shapely.LineString(self.points)


class Arm(NamedTuple):
    """An edge as seen from one of its nodes."""

    edge: CentreLineEdge
    end: int

    @property
    def far(self) -> int:
        return self.edge.nodes[1 - self.end]

    @property
    def points(self) -> np.ndarray:
        return self.edge.points[::-1] if self.end else self.edge.points

    @property
    def length(self) -> float:
        return float(_distances(self.points)[-1])

    def along(self, metres: np.ndarray) -> np.ndarray:
        points = self.points
        return np.interp(metres, _distances(points), points[:, 0] + 1j * points[:, 1])

    def at(self, metres: float) -> complex:
        return complex(self.along(np.array([metres]))[0])

    def heading(self, metres: float = 3.0) -> complex:
        """The unit vector from its node to the point this far along it."""
        chord = self.at(metres) - self.at(0)
        return chord / abs(chord) if chord else 1


def angle(a: complex, b: complex) -> float:
    """From one direction to another, positive to the left."""
    return float(np.angle(b * a.conjugate()))


class CentreLineGraph:
    """The graph of polylines in metres. Ends within `tolerance` metres of each other become one node."""

    def __init__(self, lines: list[np.ndarray], tolerance: float, report: Report, unit_m: float) -> None:
        self.tolerance, self._report, self._unit_m = tolerance, report, unit_m
        self.places: list[np.ndarray] = []
        self.edges: list[CentreLineEdge] = []
        self._join_ends([piece for line in lines for piece in _pieces(line)])
        self._join_to_lines()
        self._drop_duplicates()
        self.merge()
        self._drop_duplicates()
        self._cross()
        self.merge()

    def where(self, node: int) -> str:
        """A node's name in the report: its coordinates in the drawing."""
        return self._named(self.places[node])

    def arms(self) -> dict[int, list[Arm]]:
        """By node, the edges that leave it."""
        by_node: dict[int, list[Arm]] = defaultdict(list)
        for edge in self.edges:
            for end in (0, 1):
                by_node[edge.nodes[end]].append(Arm(edge, end))
        return by_node

    def merge(self) -> None:
        """Make one edge of those that only follow each other."""
        arms, seen, merged = self.arms(), set(), []
        plain = {node for node, here in arms.items() if _runs_on(here)}
        starts = [arm for node, here in arms.items() if node not in plain for arm in here]
        for arm in (*starts, *(Arm(edge, 0) for edge in self.edges)):  # What is left then is rings.
            if arm.edge in seen:
                continue
            first, parts = arm.edge.nodes[arm.end], [arm.points]
            seen.add(arm.edge)
            while arm.far in plain and (onward := [a for a in arms[arm.far] if a.edge not in seen]):
                arm = onward[0]
                seen.add(arm.edge)
                parts.append(arm.points)
            merged.append(CentreLineEdge([first, arm.far], np.concatenate(parts)))
        self.edges = merged

    def _named(self, point: np.ndarray) -> str:
        """In the drawing's own coordinates, to be looked up in a CAD program."""
        x, y = np.round(point / self._unit_m, 3 if self._unit_m > 1 else 1) + 0.0
        return f"({x:.12g} {y:.12g})"

    def _join_ends(self, lines: list[np.ndarray]) -> None:
        if not lines:
            return
        ends = np.array([line[end] for line in lines for end in (0, -1)])
        tree, nodes = KDTree(ends), [-1] * len(ends)
        for index, end in enumerate(ends):
            if nodes[index] < 0:
                nearby = [other for other in tree.query_ball_point(end, self.tolerance) if nodes[other] < 0]
                for other in nearby:
                    nodes[other] = len(self.places)
                self.places.append(end)
                if np.abs(ends[nearby] - end).max() > 1e-3:
                    self._report.repair(msg("ends within the tolerance, joined"), self._named(end))
        for index, line in enumerate(lines):
            edge = CentreLineEdge(nodes[2 * index : 2 * index + 2], line)
            if edge.nodes[0] != edge.nodes[1]:
                self.edges.append(edge)
            else:
                self._report.leave_out(msg("line shorter than the tolerance"), self._named(line[0]))

    def _join_to_lines(self) -> None:
        lines = [edge.line for edge in self.edges]
        tree, cuts, meetings = shapely.STRtree(lines), defaultdict(list), 0
        for node, arms in self.arms().items():
            point = shapely.Point(self.places[node])
            hits = tree.query(point, "dwithin", distance=self.tolerance).tolist()
            _limit(meetings := meetings + len(hits))
            nearby = sorted((lines[i].distance(point), i) for i in hits if node not in self.edges[i].nodes)
            # A curve stays near the line that it leaves for metres. Only a loose end reaches that far.
            loose = all(abs(angle(arms[0].heading(), arm.heading())) < _CORNER for arm in arms)
            for rank, (away, index) in enumerate(nearby):
                if _runs_on(arms) and any(self._beside(arm, self.edges[index]) for arm in arms):
                    continue
                if away <= self.tolerance / 25 or (loose and rank == 0):
                    cuts[index].append((lines[index].project(point), node))
                    if away > 1e-3:
                        self._report.repair(msg("end near a line, joined to it"), self.where(node))
        self._cut(cuts)

    def _beside(self, arm: Arm, other: CentreLineEdge) -> bool:
        """Whether an arm keeps to another line until one of them ends, as it does just behind a toe."""
        line, arm_line = other.line, arm.edge.line
        ends = [
            end
            for end in map(shapely.Point, other.points[[0, -1]])
            if arm_line.distance(end) <= self.tolerance
        ]
        distances = [abs(arm.end * arm_line.length - arm_line.project(end)) for end in ends]
        between = arm.along(np.linspace(0, min([arm_line.length, *distances]), 5))
        return bool(
            (
                shapely.distance(line, shapely.points(np.real(between), np.imag(between))) <= self.tolerance
            ).all()
        )

    def _drop_duplicates(self) -> None:
        by_nodes: dict[frozenset[int], list[CentreLineEdge]] = defaultdict(list)
        for edge in self.edges:
            twins = by_nodes[frozenset(edge.nodes)]
            if any(edge.line.hausdorff_distance(twin.line) <= self.tolerance for twin in twins):
                self._report.leave_out(msg("line drawn twice"), self.where(edge.nodes[0]))
            else:
                twins.append(edge)
        self.edges = [edge for twins in by_nodes.values() for edge in twins]

    def _cross(self) -> None:
        lines = [edge.line for edge in self.edges]
        tree, cuts, meetings = shapely.STRtree(lines), defaultdict(list), 0
        made: dict[tuple[float, ...], int] = {}
        for i, line in enumerate(lines):
            if not line.is_simple:
                self._report.assume(
                    msg("line crosses itself, taken as a flyover"), self.where(self.edges[i].nodes[0])
                )
            hits = [j for j in tree.query(line, "intersects").tolist() if j > i]
            _limit(meetings := meetings + 10 * len(hits))
            for j in hits:
                for place in shapely.get_coordinates(line.intersection(lines[j])):
                    along = [lines[k].project(shapely.Point(place)) for k in (i, j)]
                    if self._grazes(self.edges[i], self.edges[j], along[0]):
                        continue
                    arms = Arm(self.edges[i], 0), Arm(self.edges[j], 0)
                    a, b = (arm.at(m + 1) - arm.at(m - 1) for arm, m in zip(arms, along, strict=True))
                    if _CORNER < abs(angle(a, b)) < math.pi - _CORNER:
                        self._report.assume(msg("steep crossing, taken as a flyover"), self._named(place))
                        continue
                    node = made.setdefault(tuple(place.round(2)), len(self.places))
                    self.places.append(place)
                    cuts[i].append((along[0], node))
                    cuts[j].append((along[1], node))
        self._cut(cuts)

    def _grazes(self, edge: CentreLineEdge, other: CentreLineEdge, along: float) -> bool:
        """Whether two edges that share a node have not yet separated here."""
        for end in (0, 1):
            if edge.nodes[end] in other.nodes:
                arm = Arm(edge, end)
                from_node = arm.length - along if end else along
                between = (arm.at(from_node * share) for share in (0.25, 0.5, 0.75))
                if all(other.line.distance(shapely.Point(p.real, p.imag)) <= self.tolerance for p in between):
                    return True
        return False

    def _cut(self, cuts: dict[int, list[tuple[float, int]]]) -> None:
        edges = []
        for index, edge in enumerate(self.edges):
            if index not in cuts:
                edges.append(edge)
                continue
            run = _distances(edge.points)
            stops = [(0.0, edge.nodes[0]), *sorted(cuts[index]), (run[-1], edge.nodes[1])]
            for (start, a), (stop, b) in pairwise(stops):
                if a != b:
                    inner = run[np.searchsorted(run, start, "right") : np.searchsorted(run, stop)]
                    at = np.concatenate(([start], inner, [stop]))
                    edges.append(
                        CentreLineEdge(
                            [a, b], np.column_stack([np.interp(at, run, v) for v in edge.points.T])
                        )
                    )
        self.edges = edges


def _limit(meetings: int) -> None:
    if meetings > _MAX_MEETINGS:
        raise EditError(
            msg("These lines meet too often to be track; choose only the layers with centre lines")
        )


def _runs_on(arms: list[Arm]) -> bool:
    return len(arms) == 2 and abs(angle(-arms[0].heading(), arms[1].heading())) <= _CORNER


def _distances(points: np.ndarray) -> np.ndarray:
    return np.concatenate(([0.0], np.hypot(*np.diff(points, axis=0).T).cumsum()))


def _pieces(points: np.ndarray) -> Iterator[np.ndarray]:
    """Cut at corners, and after each quarter turn, so that no piece can meet itself."""
    points = points[np.concatenate(([True], np.abs(np.diff(points, axis=0)).max(axis=1) > 1e-6))]
    steps = np.diff(points[:, 0] + 1j * points[:, 1])
    start, turned = 0, 0.0
    for index, turn in enumerate(np.angle(steps[1:] * steps[:-1].conj()).tolist(), 1):
        turned += turn
        if abs(turn) > _CORNER or abs(turned) > math.pi / 2:
            yield points[start : index + 1]
            start, turned = index, 0.0
    if len(points) > 1:
        yield points[start:]
