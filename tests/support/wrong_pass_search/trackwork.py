"""A plan's steel, from its records alone: short segments of track, and the nodes at their ends."""

import math
import random
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from scipy.cluster.hierarchy import DisjointSet
from twinrail.model.records import (
    CircuitEnd,
    ImpedanceBond,
    Joint,
    LevelCrossing,
    Node,
    OnRail,
    Substation,
    Track,
    Wire,
)

RAILS = ("left", "right")
GAUGE_M = 1.435
# As a pi section, this much track is right within 0.1 % in the wettest ballast.
SEGMENT_M = 45.0
BLADE_SHARE = 0.6  # Of the way from a slip's middle to its end frogs.
STEEL_SHARE = 0.9  # Of a short track, which the frogs at its two ends may take.
_FORKS = {"turnout": [("left", "right")]} | {
    kind: [("left1", "right1"), ("left2", "right2")] for kind in ("diamond", "single_slip", "double_slip")
}
_CURVES = {"left": ("left1", "right2"), "right": ("right1", "left2")}


class Partition(DisjointSet):
    """Disjoint sets in which anything new starts by itself."""

    def __getitem__(self, item):
        self.add(item)
        return super().__getitem__(item)

    def union(self, first, *others):
        for other in others:
            self.merge(first, other)


class Segment(NamedTuple):
    track: str  # For a slip's curve, the track that it leaves.
    from_m: float
    to_m: float
    start: tuple[str, str]  # The nodes of the left and the right rail.
    end: tuple[str, str]
    steel: bool  # Between a turnout's toe and frog, or within a crossing.
    curve: str = ""  # The id of the slip, if this is its curve.

    @property
    def length_m(self):
        return self.to_m - self.from_m

    def __str__(self):
        if self.curve:
            return f"the curve of {self.curve} from {self.track}"
        return f"{self.track} {self.from_m:g} to {self.to_m:g} m"


class Spot(NamedTuple):
    """A place on a track, for someone who faces `up` it or down."""

    track: str
    at_m: float
    up: bool = True


class Trackwork:
    def __init__(self, plan, marks=(), seed=0):
        """Segments end at every object, at the `marks` (track, metres), and between them at random."""
        self.plan = plan
        self.legs = {}  # By (node, port): the spot there, facing away from the node.
        for track in plan.all(Track):
            self.legs[track.start.node, track.start.port] = Spot(track.id, 0.0)
            self.legs[track.end.node, track.end.port] = Spot(track.id, round(track.length_m, 3), False)
        self.cuts = {(j.track, self.joint_m(j), rail) for j in plan.all(Joint) for rail in j.rails}
        self._ties, self._steel = Partition(), defaultdict(list)
        self._marks = defaultdict(set)
        for track, at_m in (*marks, *self._objects()):
            self._marks[track].add(round(min(max(at_m, 0.0), plan.objects[track].length_m), 3))
        curves = [curve for node in plan.all(Node) for curve in self._tie(node)]
        self.segments, self.on_track = [], {}
        for track in plan.all(Track):
            self._lay(track, random.Random(f"{seed} {track.id}"))
        self.curve_legs = {}  # By segment: the leg that a slip's curve leaves.
        for node, leg, inwards, outwards, length_m in curves:
            self.curve_legs[len(self.segments)] = leg
            ends = self.rails(inwards)[::-1], self.rails(outwards)
            self.segments.append(Segment(leg.track, 0.0, length_m, *ends, True, node.id))

    def joint_m(self, joint):
        return round(min(max(joint.at_m, 0.001), self.plan.objects[joint.track].length_m - 0.001), 3)

    def node(self, track, at_m, rail, ahead=True):
        """At a joint, the node `ahead` of it or behind it, going up the track."""
        at_m = round(min(at_m, self.plan.objects[track].length_m), 3)
        behind = not ahead and (track, at_m, rail) in self.cuts
        return self._ties[f"{track}@{at_m + 0.0:.3f}{rail}{'-' * behind}"]

    def rails(self, spot):
        """The nodes to the left and the right of someone at this spot."""
        nodes = tuple(self.node(spot.track, spot.at_m, rail, spot.up) for rail in RAILS)
        return nodes if spot.up else nodes[::-1]

    def segment_at(self, spot):
        """The index of the segment ahead."""
        at_m = spot.at_m + (0.0004 if spot.up else -0.0004)
        indices = self.on_track[spot.track]
        return next((index for index in indices if at_m < self.segments[index].to_m), indices[-1])

    def run(self, spot):
        """Each (spot, metres) ahead, through links, and the (node, port) at which they end."""
        parts = []
        while True:
            track = self.plan.objects[spot.track]
            parts.append((spot, track.length_m - spot.at_m if spot.up else spot.at_m))
            end = track.end if spot.up else track.start
            if self.plan.objects[end.node].type != "link" or len(parts) > len(self.legs):
                return parts, end
            spot = self.legs[end.node, "b" if end.port == "a" else "a"]

    def walk(self, spot, distance_m):
        """Where this distance leads, and each (track, from, to) on the way. It stops at a real node."""
        passed = []
        for start, length_m in self.run(spot)[0]:
            step_m = min(distance_m, length_m)
            spot = start._replace(at_m=round(start.at_m + (step_m if start.up else -step_m), 3))
            passed.append((spot.track, *sorted((start.at_m, spot.at_m))))
            if (distance_m := distance_m - step_m) <= 0:
                break
        return spot, passed

    def under_road(self, crossing):
        """Each (track, from, to) that a level crossing covers."""
        starts = (Spot(crossing.track, crossing.at_m, up) for up in (True, False))
        return [part for start in starts for part in self.walk(start, crossing.width_m / 2)[1]]

    def _objects(self):
        yield from ((track, at_m) for track, at_m, _ in self.cuts)
        for record in self.plan.objects.values():
            if isinstance(record, CircuitEnd | ImpedanceBond):
                yield record.track, record.at_m
            elif isinstance(record, LevelCrossing):
                yield from ((track, at_m) for track, *ends in self.under_road(record) for at_m in ends)
            elif isinstance(record, Wire | Substation):
                ends = (record.a, record.b) if isinstance(record, Wire) else (record.to,)
                yield from ((end.track, end.at_m) for end in ends if isinstance(end, OnRail))

    def _frog_m(self, node):
        def nominal_m(node):
            gauges = 2 if node.type == "turnout" else 1
            return (node.frog_m or gauges * GAUGE_M * node.ratio) if node.type in _FORKS else 0.0

        limits = [own := nominal_m(node)]
        for port in (port for fork in _FORKS[node.type] for port in fork):
            parts, far = self.run(self.legs[node.id, port])
            opposite = 0.0 if far.port == "toe" else nominal_m(self.plan.objects[far.node])
            limits.append(STEEL_SHARE * sum(length_m for _, length_m in parts) * own / (own + opposite))
        return round(min(limits), 3)

    def _along(self, node, port, distance_m):
        spot, _ = self.walk(self.legs[node.id, port], distance_m)
        self._marks[spot.track].add(spot.at_m)
        return spot

    def _tie(self, node):
        """Joins the rails that meet in a node, and returns its curves."""
        sides = [[("a",), ("b",)]] if node.type == "link" else []
        if node.type in _FORKS:
            sides = [[("toe",), *_FORKS["turnout"]] if node.type == "turnout" else _FORKS[node.type]]
        for near, far in sides:
            # Seen from the node, the left rail of one side runs on as the right rail of the other.
            pairs = [self.rails(self.legs[node.id, port]) for port in near]
            pairs += [self.rails(self.legs[node.id, port])[::-1] for port in far]
            for nodes in zip(*pairs, strict=True):
                self._ties.union(*nodes)
        if node.type not in _FORKS:
            return []
        frog_m = self._frog_m(node)
        for fork in _FORKS[node.type]:
            left, right = (self._along(node, port, frog_m) for port in fork)
            self._ties.union(self.rails(left)[1], self.rails(right)[0])
            for port in fork:
                for track, *ends in self.walk(self.legs[node.id, port], frog_m)[1]:
                    self._steel[track].append(ends)
        hands = {"single_slip": [node.hand], "double_slip": RAILS}.get(node.type, ())
        blade_m = BLADE_SHARE * frog_m
        return [
            (node, self.legs[node.id, ports[0]], *(self._along(node, p, blade_m) for p in ports), 2 * blade_m)
            for ports in map(_CURVES.get, hands)
        ]

    def _lay(self, track, dice):
        marks = sorted({0.0, round(track.length_m, 3), *self._marks[track.id]})
        for start, stop in pairwise(marks.copy()):
            count = math.ceil((stop - start) / SEGMENT_M)
            shift = dice.uniform(-0.2, 0.2)
            marks += (round(start + (stop - start) * (step + shift) / count, 3) for step in range(1, count))
        first = len(self.segments)
        for start, stop in pairwise(sorted(marks)):
            ends = self.rails(Spot(track.id, start)), self.rails(Spot(track.id, stop, False))[::-1]
            steel = any(a < (start + stop) / 2 < b for a, b in self._steel[track.id])
            self.segments.append(Segment(track.id, start, stop, *ends, steel))
        self.on_track[track.id] = range(first, len(self.segments))
