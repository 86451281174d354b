"""How much of the sheet a track needs along its length: for what stands on it, and for what design will add.

Real length counts for little. Each thing reaches so far to either side, and must be clear of the next.
"""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ..core.node_kinds import LINK, OPEN_END, TURNOUT
from ..core.records import CircuitEnd, Derailer, End, ImpedanceBond, Joint, LevelCrossing, Node, Signal, Track
from ..topology.derived import Derived, derive
from ..topology.fouling import clear_m
from ..topology.positions import Line, TrackRange
from ..topology.sections import Section
from ..topology.track_layout import TrackLayout, forks, is_crossing, slip_curves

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
_SHARED_M = 40.0  # A signal's joint this near to a turnout's serves for both.
_MOST_WAYS_IN = 4
_STATION_CIRCUIT_M = 400.0
# Longer plain track is open line. By whether it ends.
_STATION_TRACK_M = {False: 4000.0, True: 1500.0}
_FROM_END_M = {TURNOUT: 8.0, OPEN_END: 15.0}  # To the boundary before a toe, or inside an open end.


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
    """Where the track has a boundary, or is likely to get one from design."""
    cuts = [r.at_m for r in layout.on_track(track.id) if isinstance(r, Joint) and r.role == "boundary"]
    derived = derive(layout.plan)
    for low, high in pairwise([0.0, *cuts, track.length_m]):
        section = derived.sections.at(track.id, (low + high) / 2)
        if section.index in derived.cached(_to_be_split):
            cuts += _likely_boundaries(derived, track, low, high)
    return _apart(cuts)


def _apart(places_m: list[float]) -> list[float]:
    """The first of each cluster."""
    kept: list[float] = []
    for at_m in sorted(places_m):
        if not kept or at_m - kept[-1] > _STAGGER_M:
            kept.append(at_m)
    return kept


def _to_be_split(derived: Derived) -> set[int]:
    """The blank sections that cannot serve as one circuit."""

    def too_large(section: Section) -> bool:
        ways_in, branches = len(derived.sections.ways_into(section)), any(map(forks, section.nodes))
        rules = derived.rules
        longest = rules.longest_single_rail_m if branches else rules.longest_on_the_line_m
        runs_off = branches and any(node.type == OPEN_END for node in section.nodes)
        return not 0 < ways_in <= _MOST_WAYS_IN or runs_off or section.length_m > longest.value

    blank = (s for s in derived.sections.all if not (s.circuits or s.no_circuit or s.feeds or s.relays))
    return {section.index for section in blank if too_large(section)}


def _likely_boundaries(derived: Derived, track: Track, low: float, high: float) -> Iterator[float]:
    """At main signals, clear of the turnouts, inside open ends, and evenly along what is still too long."""
    layout, rules = derived.layout, derived.rules
    ends = track.start, track.end
    nodes = [derived.plan.get(Node, end.node) for end in ends]
    signals = (r for r in layout.between(track.id, low, high) if isinstance(r, Signal))
    places = [signal.at_m for signal in signals if signal.type == "main"]
    clear = [
        clear_m(derived, node) if _frog_m(layout, end) else _FROM_END_M.get(node.type, 0.0)
        for node, end in zip(nodes, ends, strict=True)
    ]
    first, last = clear[0], track.length_m - clear[1]
    if last - first >= rules.shortest_circuit_m.value:
        for at_m, wanted, way in zip((first, last), clear, (1, -1), strict=True):
            if wanted and low < at_m < high and all(way * (place - at_m) > _SHARED_M for place in places):
                places.append(at_m)
    elif not places and all(clear) and high - low == track.length_m:
        places.append(track.length_m * clear[0] / sum(clear))
    yield from places
    runs = [layout.run(layout.leaving(end)) for end in ends]
    plain_m = sum(length for parts, _ in runs for _, length in parts) - track.length_m
    leaves = any(far is None or far.port == "end" for _, far in runs)
    longest_m = min(0.98 * rules.longest_single_rail_m.value, _STATION_CIRCUIT_M)
    if plain_m > _STATION_TRACK_M[leaves]:
        longest_m = rules.longest_on_the_line_m.value
    closed = (at_m for at_m, wanted in zip((0.0, track.length_m), clear, strict=True) if not wanted)
    marks = {low, high} - {0.0, track.length_m} | {at_m for at_m in closed if low <= at_m <= high}
    for a, b in pairwise(sorted({*marks, *places})):
        count = math.ceil((b - a) / max(longest_m, _SHARED_M))
        yield from (a + (b - a) * number / count for number in range(1, count))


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
