"""How much of the sheet a track needs along its length: for what stands on it, and for what design will add.

Real length counts for little. Each thing reaches so far to either side, and must be clear of the next.
"""

import math
from itertools import pairwise
from typing import NamedTuple

from ..core.node_kinds import LINK
from ..core.records import CircuitEnd, Derailer, End, ImpedanceBond, Joint, LevelCrossing, Node, Signal, Track
from ..sectioning import proposed_boundaries
from ..topology.derived import Derived, derive
from ..topology.positions import Line, TrackRange
from ..topology.track_layout import TrackLayout, is_crossing, slip_curves

# How far each thing reaches along the track, to one side.
_CIRCUIT_END_MM = 16.0  # From a boundary: a feed or relay with its label, and half of the circuit's name.
_BARE_JOINT_MM = 10.0  # From a boundary, where there is no circuit: its kilometrage.
_SYMBOL_MM = 6.0
_LABEL_MM = 9.0  # A signal or level crossing, by its name and kilometrage.
_TOE_MM = 2.5
_SLIP_MM = 6.0  # Beyond its frogs, for their jumpers.
_FROG_GAUGES = 2.75  # The drawn frog lies 2.1 gauges from its node, and labels need the angle beyond it.
_LETTER_MM = 2.2
_MM_PER_ROOT_M = 1.2  # So that a very long circuit still looks longer than a short one.
_MOST_BARE_MM = 40.0  # Of plain track with no circuit, however long it is.

_STAGGER_M = 10.0  # Joints this close together are one boundary, with the equipment beside them.


class Room(NamedTuple):
    """The places on a track that take room, from its start to its end, both included."""

    places_m: list[float]
    gaps: list[tuple[int, int, float]]  # Two of the places, and the millimetres between them. By the second.
    kilometres: TrackRange
    bonded: bool  # It has a boundary, or will get one.

    def scale(self, forward: bool) -> tuple[Line, bool]:
        """Its line, and whether that rises to the right. If `forward`, the track runs to the right."""
        return self.kilometres.line, self.kilometres.rising == forward

    def metres(self, forward: bool, at_m: float) -> float:
        """The kilometrage of a place, in metres that rise to the right."""
        _, start, end = self.kilometres
        return (start + (end - start) * at_m / self.places_m[-1]) * (
            1000 if self.scale(forward)[1] else -1000
        )

    @property
    def whole_mm(self) -> float:
        reached = [0.0] * len(self.places_m)
        for first, second, gap in self.gaps:
            reached[second] = max(reached[second], reached[first] + gap)
        return reached[-1]


class _Thing(NamedTuple):
    at_m: float
    before_mm: float
    after_mm: float


def track_room(layout: TrackLayout, track: Track) -> Room:
    derived, records = derive(layout.plan), layout.on_track(track.id)
    ends, cuts = (track.start, track.end), boundaries(layout, track)
    first_m, last_m = (_frog_m(layout, end) for end in ends)
    fits = min(1.0, 0.95 * track.length_m / max(first_m + last_m, 1e-9))  # A frog may lie beyond a link.
    low, high = first_m * fits, track.length_m - last_m * fits

    def thing(at_m: float, before_mm: float, after_mm: float) -> _Thing:
        """What stands within a turnout is drawn there, but its label and equipment need room outside."""
        margin = min(0.01, (high - low) / 4)
        return _Thing(round(min(max(at_m, low + margin), high - margin), 3), before_mm, after_mm)

    def reach_mm(at_m: float, up: bool) -> float:
        bare = _is_bare(derived, track, at_m + (_STAGGER_M / 2 if up else -_STAGGER_M / 2))
        return _BARE_JOINT_MM if bare else _CIRCUIT_END_MM

    in_rails = [thing(at_m, reach_mm(at_m, False), reach_mm(at_m, True)) for at_m in cuts]
    loose = (r.at_m for r in records if isinstance(r, Joint | CircuitEnd | ImpedanceBond))
    for at_m in sorted({m for m in loose if low < m < high and all(abs(m - c) > _STAGGER_M for c in cuts)}):
        in_rails.append(thing(at_m, _SYMBOL_MM, _SYMBOL_MM))
    roads = [r.at_m for r in records if isinstance(r, LevelCrossing | Derailer)]
    in_rails += (thing(at_m, _SYMBOL_MM / 2, _SYMBOL_MM / 2) for at_m in roads)
    signals = [r.at_m for r in records if isinstance(r, Signal)]
    rows = [in_rails, *([thing(m, _LABEL_MM, _LABEL_MM) for m in _apart(row)] for row in (signals, roads))]

    start, end = (_node_mm(layout, end) for end in ends)
    inner = sorted({t.at_m for row in rows for t in row} - {0.0, track.length_m})
    places = [0.0, *inner, track.length_m]
    index = {at_m: number for number, at_m in enumerate(places)}
    name_mm = _LETTER_MM * (len(track.name) + 2) * bool(track.name and track.name_drawn)
    gaps = [(0, len(places) - 1, start + end + name_mm)]
    for row in rows:
        things = [_Thing(0.0, 0.0, start), *sorted(row), _Thing(track.length_m, end, 0.0)]
        gaps += (
            (index[a.at_m], index[b.at_m], a.after_mm + b.before_mm)
            for a, b in pairwise(things)
            if a.at_m < b.at_m
        )
    for number, (a, b) in enumerate(pairwise(places)):
        gap_mm, bare = _MM_PER_ROOT_M * math.sqrt(b - a), _is_bare(derived, track, (a + b) / 2)
        gaps.append((number, number + 1, min(gap_mm / 2, _MOST_BARE_MM) if bare else gap_mm))
    return Room(places, sorted(gaps, key=lambda gap: gap[1]), derived.positions.ranges[track.id], bool(cuts))


def boundaries(layout: TrackLayout, track: Track) -> list[float]:
    """Where the track has a boundary, or will get one from design."""
    cuts = [r.at_m for r in layout.on_track(track.id) if isinstance(r, Joint) and r.role == "boundary"]
    return _apart(cuts + derive(layout.plan).cached(_proposed_m).get(track.id, []))


def _apart(places_m: list[float]) -> list[float]:
    """The first of each cluster."""
    kept: list[float] = []
    for at_m in sorted(places_m):
        if not kept or at_m - kept[-1] > _STAGGER_M:
            kept.append(at_m)
    return kept


def _proposed_m(derived: Derived) -> dict[str, list[float]]:
    """By track, where design will add boundaries."""
    places: dict[str, list[float]] = {}
    for proposal in derived.cached(proposed_boundaries).values():
        for track, at_m, _ in proposal.places:
            places.setdefault(track, []).append(at_m)
    return places


def _is_bare(derived: Derived, track: Track, at_m: float) -> bool:
    """Whether it is declared to have no circuit here."""
    return bool(derived.sections.at(track.id, min(max(at_m, 0.0), track.length_m)).no_circuit)


def _frog_m(layout: TrackLayout, end: End) -> float:
    """How much of this leg lies within its node."""
    node = layout.plan.get(Node, end.node)
    inside = is_crossing(node) or end.port in ("left", "right")
    return layout.frog_m(node) * inside


def _node_mm(layout: TrackLayout, end: End) -> float:
    node = layout.plan.get(Node, end.node)
    if _frog_m(layout, end):
        return _FROG_GAUGES * layout.plan.header.rail_gap_mm + _SLIP_MM * bool(slip_curves(node))
    return 0.0 if node.type == LINK else _TOE_MM
