"""Real positions: the line and the kilometrage of every place on a track, and the way back.

A track's kilometrage comes from the first of these that it has:

1. its own `km_start` and `km_end`;
2. a zero on its straight route, from which real metres are counted;
3. the track that it joins, from which it is measured on. Between two known places, such as the turnouts of a
   loop, it is fitted to both.

A track that names a line takes nothing from a track of another line. Nothing here reads the drawing.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from ..core.kilometres import format_km
from ..core.node_kinds import PORTS
from ..core.records import End, Node, Port, Track, Zero
from .routes import straight_ahead, straight_on, through_line
from .track_layout import Heading, TrackLayout

# The legs on one side of a node. Kilometrage that rises along these falls along the others.
ONE_SIDE: tuple[Port, ...] = ("end", "a", "toe", "left1", "right1")
# Track is fitted between two known places only if its length is within this factor of their distance.
MAX_STRETCH = 2.0
_SAME_KM = 5e-7


class Line(NamedTuple):
    """What kilometrage belongs to. Only positions on one line can be compared."""

    name: str  # May be empty.
    zero_track: str = ""  # The track that has its zero. Empty where its kilometrage is stated.

    @property
    def measured(self) -> bool:
        """Whether it is counted from the plan's own zero, and so is not the railway's kilometrage."""
        return bool(self.zero_track)


class Position(NamedTuple):
    """A kilometrage on a line. As text it reads "42+050", after the line's name if that has one."""

    line: Line
    km: float
    rising: bool  # Towards the track's end.

    def __str__(self) -> str:
        return f"{self.line.name} {format_km(self.km)}".lstrip()


class TrackRange(NamedTuple):
    """The kilometrage of one track, which is linear from its start to its end."""

    line: Line
    km_start: float
    km_end: float

    @property
    def rising(self) -> bool:
        return self.km_end >= self.km_start


def stated_km(track: Track, at_m: float) -> float | None:
    """The kilometrage of a place, if its track has one of its own."""
    if track.km_start is None or track.km_end is None:
        return None
    return track.km_start + (track.km_end - track.km_start) * at_m / track.length_m


class Positions:
    """`ranges` has every track, and `zeros` the zero of each measured line. Both are by track id."""

    def __init__(self, layout: TrackLayout) -> None:
        self._layout, self._plan = layout, layout.plan
        self.ranges: dict[str, TrackRange] = {}
        self.zeros: dict[str, Zero] = {}
        self._heap: list[tuple[bool, int, End, End]] = []
        self._order = count()
        tracks = self._plan.all(Track)
        for track in tracks:
            if track.km_start is not None and track.km_end is not None:
                self.ranges[track.id] = TrackRange(Line(track.line), track.km_start, track.km_end)
        self._spread([track for track in tracks if track.id in self.ranges])
        for track in tracks:
            if track.id not in self.ranges and (track.km_start, track.km_end) != (None, None):
                self._from_one_end(track)
        # A named line comes last, so that it does not spread over track that has a zero of its own.
        for track, up in sorted(
            self._reference_tracks(), key=lambda part: (not part[0].zero, bool(part[0].line))
        ):
            if track.id not in self.ranges:
                self._from_zero(track, track.zero or Zero(0.0 if up else track.length_m, up))

    def at(self, track_id: str, at_m: float) -> Position:
        """The position of the place `at_m` metres from a track's start."""
        line, start, end = self.ranges[track_id]
        km = start + (end - start) * at_m / self._plan.get(Track, track_id).length_m
        return Position(line, round(km, 6) + 0.0, end >= start)

    def of_node(self, node: Node) -> Position:
        """The position of a turnout's toe, a crossing's middle or a track's end."""
        return self.at(*self._layout.first_leg(node)[:2])

    def kilometrage(self, track_id: str, at_m: float) -> float | None:
        """The railway's own kilometrage of a place, in km. None on a line that is measured from a zero."""
        position = self.at(track_id, at_m)
        return None if position.line.measured else position.km

    def place_on(self, track_id: str, km: float) -> Heading | None:
        """Where a track has this kilometrage, facing the way that it rises. None if it does not reach it."""
        _, start, end = self.ranges[track_id]
        if start == end or not min(start, end) - _SAME_KM <= km <= max(start, end) + _SAME_KM:
            return None
        length_m = self._plan.get(Track, track_id).length_m
        at_m = round(length_m * (km - start) / (end - start), 3)
        return Heading(track_id, min(max(at_m, 0.0), length_m), end > start)

    def places(self, line: Line, km: float) -> list[Heading]:
        """Every place that has this position: one on each track of the line that passes it."""
        places = (self.place_on(track.id, km) for track in self.tracks_of(line))
        return [place for place in places if place]

    def tracks_of(self, line: Line) -> list[Track]:
        """The tracks on a line, in the order of their ids."""
        return [track for track in self._plan.all(Track) if self.ranges[track.id].line == line]

    def lines(self) -> dict[Line, tuple[float, float]]:
        """Each line with its lowest and highest kilometrage, in the order of their first tracks."""
        ends: dict[Line, list[float]] = defaultdict(list)
        for line, start, end in (self.ranges[track.id] for track in self._plan.all(Track)):
            ends[line] += start, end
        return {line: (min(kms), max(kms)) for line, kms in ends.items()}

    def _reference_tracks(self) -> list[tuple[Track, bool]]:
        """The tracks that have no position yet, by straight route: main routes first, then the longest."""
        seen, routes = set(self.ranges), []
        for track in self._plan.all(Track):
            if track.id not in seen:
                route = through_line(self._layout, track.id)
                seen.update(part.id for part, _ in route)
                parts = [(part, up) for part, up in route if part.id not in self.ranges]
                main_m = sum(part.length_m for part, _ in parts if part.main)
                whole_m = sum(part.length_m for part, _ in parts)
                routes.append((-round(main_m, 3), -round(whole_m, 3), len(routes), parts))
        return [part for *_, parts in sorted(routes) for part in parts]

    def _from_one_end(self, track: Track) -> None:
        """A track that states only one of its ends is taken to rise towards its end."""
        length_km = track.length_m / 1000
        start = (track.km_end or 0.0) - length_km if track.km_start is None else track.km_start
        self.ranges[track.id] = TrackRange(Line(track.line), start, round(start + length_km, 6))
        self._spread([track])

    def _from_zero(self, track: Track, zero: Zero) -> None:
        self.zeros[track.id] = zero
        start, end = ((at_m - zero.at_m) / (1000 if zero.rising else -1000) for at_m in (0, track.length_m))
        self.ranges[track.id] = TrackRange(Line(track.line, track.id), round(start, 6), round(end, 6))
        self._spread([track])

    def _spread(self, known: list[Track]) -> None:
        """Measure on into all the track that these reach, straight on before any branch."""
        for track in known:
            self._offer(track)
        while self._heap:
            *_, source, leg = heapq.heappop(self._heap)
            line, km, rises_outwards = self._at_end(source)
            if (source.port in ONE_SIDE) != (leg.port in ONE_SIDE):
                rises_outwards = not rises_outwards
            if not (run := list(self._open_run(leg, line))):
                continue
            length_km = sum(track.length_m for track, _ in run) / 1000
            rise = length_km if rises_outwards else -length_km
            last, up = run[-1]
            for far_line, far_km, _ in self._known_at(last.end if up else last.start):
                if far_line == line and 1 / MAX_STRETCH <= (far_km - km) / rise <= MAX_STRETCH:
                    rise = far_km - km
                    break
            for track, up in run:
                entry_km, km = km, km + rise * track.length_m / 1000 / length_km
                ends = round(entry_km, 6), round(km, 6)
                self.ranges[track.id] = TrackRange(line, ends[not up], ends[up])
            for track, _ in run:
                self._offer(track)

    def _offer(self, track: Track) -> None:
        for source in (track.start, track.end):
            for leg in self._other_legs(source):
                if self._layout.leaving(leg).track not in self.ranges:
                    branches = leg != straight_on(self._plan, source)
                    heapq.heappush(self._heap, (branches, next(self._order), source, leg))

    def _open_run(self, leg: End, line: Line) -> Iterator[tuple[Track, bool]]:
        """The tracks straight ahead that this line may take, as far as a node whose position is known."""
        for track, up in straight_ahead(self._layout, leg):
            if track.id in self.ranges or track.line not in ("", line.name):
                return
            yield track, up
            if any(known == line for known, *_ in self._known_at(track.end if up else track.start)):
                return

    def _other_legs(self, end: End) -> list[End]:
        return [End(end.node, p) for p in PORTS[self._plan.get(Node, end.node).type] if p != end.port]

    def _known_at(self, end: End) -> list[tuple[Line, float, bool]]:
        legs = (leg for leg in self._other_legs(end) if self._layout.leaving(leg).track in self.ranges)
        return [self._at_end(leg) for leg in legs]

    def _at_end(self, end: End) -> tuple[Line, float, bool]:
        """The line and kilometrage of the track on a port, and whether it rises away from the node."""
        track_id, _, up = self._layout.leaving(end)
        known = self.ranges[track_id]
        return known.line, known.km_start if up else known.km_end, known.rising == up
