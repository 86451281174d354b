"""The ways to cut the track that leads to a turnout or crossing, each with what it costs.

A turnout's circuit may take in plain track, and so save a circuit. It may not take in a *berth*: track
on which a train stands, and would then lock the points.
"""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ..core.node_kinds import BUFFER_STOP, OPEN_END
from ..core.records import End, Node
from ..topology.derived import Derived
from ..topology.sections import Section
from ..topology.track_layout import Heading
from .clearances import Clearance, junction_at
from .costs import Score, boundary_cost, longest_in_a_station_m, priced, shortest_m
from .marks import SHARED_M, marks_on, signals_on
from .plain_track import PlainTrack
from .runs import Run, RunScale

BERTH_M = 100.0  # Of clear track, for a train to stand on.
SIDING_M = 40.0  # Before a buffer stop, for wagons to be left on. Anything shorter is a trap's spur.
_ROUNDING_M = 0.1


class Cutting(NamedTuple):
    """One way to cut an approach. With no places, all of it lies in one circuit with its turnouts."""

    places: tuple[Heading, ...]
    stubs_m: tuple[float, ...]  # For each of the approach's ports, what that turnout's circuit gets of it.
    score: Score  # Of the boundaries, the circuits between them, and the cable along the stubs.

    @property
    def is_clear(self) -> bool:
        """Whether it has a boundary, and fouls nothing."""
        return bool(self.places) and not (self.score.errors or self.score.forced_fouling)


class JunctionApproach(NamedTuple):
    """Track from a turnout or crossing to the next, to a boundary that is certain, or to the track's end."""

    ports: tuple[End, ...]  # One or two.
    cuttings: tuple[Cutting, ...]
    through: bool  # It has no signal and no room to stand, so a route that enters it goes on.


class _ApproachEnd(NamedTuple):
    """One end of an approach."""

    at_m: float
    port: End | None = None  # Of a turnout or crossing. Otherwise nothing can be added here.
    room: Clearance = Clearance(0.0, 0.0, 0.0)
    buffer_stop: bool = False


class RunCutter:
    """One run: the boundaries that it gets in any case, and the approaches that leave a choice."""

    def __init__(self, derived: Derived, section: Section, run: Run, rooms: list[Clearance]) -> None:
        self._rules, self._ruler = derived.rules, RunScale(derived, run)
        self._single_m = longest_in_a_station_m(derived)
        self._plain = PlainTrack(derived, section, run, self._ruler)
        self._signals = signals_on(derived, run, self._ruler)
        marks = marks_on(derived, run, self._ruler, rooms)
        limits = [_ApproachEnd(at_m) for at_m in marks]
        for side, (end, room) in enumerate(zip(run.ends, rooms, strict=True)):
            kind, at_m = end and derived.plan.get(Node, end.node).type, side * run.length_m
            if junction_at(derived, end):
                limits.insert(side * len(limits), _ApproachEnd(at_m, end, room))
            elif kind != OPEN_END or not marks:
                limits.insert(side * len(limits), _ApproachEnd(at_m, buffer_stop=kind == BUFFER_STOP))
        ring = run.ends == (None, None) and not marks and section.neighbours <= {section.index}
        self.approaches: list[JunctionApproach] = []
        for a, b in pairwise(limits):
            if a.port or b.port:
                self.approaches.append(self._approach(a, b))
            else:
                marks += self._plain.divided(a.at_m, b.at_m, least=1 + ring)[0]
        self.certain = [self._ruler.place(at_m) for at_m in sorted(marks)]

    def _approach(self, a: _ApproachEnd, b: _ApproachEnd) -> JunctionApproach:
        clear_m = b.at_m - a.at_m - a.room.wanted_m - b.room.wanted_m
        berths = [self._is_berth(near, far, clear_m) for near, far in ((a, b), (b, a))]
        cuttings = [self._cutting(a, b, cuts) for cuts in dict.fromkeys(self._clear_cuts(a, b, berths))]
        if not cuttings or not (any(berths) or b.at_m - a.at_m > self._rules.longest_single_rail_m.value):
            cuttings.append(self._cutting(a, b, ()))
        if a.port and b.port and not any(cutting.places for cutting in cuttings):
            low, high = a.at_m + a.room.possible_m, b.at_m - b.room.possible_m
            middle_m = (a.at_m + a.room.least_m + b.at_m - b.room.least_m) / 2
            # A crossing may get such a joint on both sides, and its circuit must still be long enough.
            half_m = [shortest_m(self._rules) / 2 * (port.port != "toe") for port in (a.port, b.port)]
            roomy = max(low, a.at_m + half_m[0]), min(high, b.at_m - half_m[1])
            if (
                at_m := self._ruler.free(middle_m, *roomy) or self._ruler.free(middle_m, low, high)
            ) is not None:
                cuttings.append(self._cutting(a, b, (at_m,), errors=1))
        # Of two that cost the same, the earlier is taken.
        cuttings = [c._replace(score=c.score.plus(Score(cost=rank))) for rank, c in enumerate(cuttings)]
        signalled = any(a.at_m <= signal.at_m <= b.at_m for signal in self._signals)
        through = bool(a.port and b.port) and not signalled and clear_m < shortest_m(self._rules)
        return JunctionApproach(tuple(limit.port for limit in (a, b) if limit.port), tuple(cuttings), through)

    def _is_berth(self, near: _ApproachEnd, far: _ApproachEnd, clear_m: float) -> bool:
        """Whether trains stand here, clear of the turnout at `near`."""
        if near.port is None:
            return False
        toe = near.port.port == "toe"
        if far.buffer_stop:  # Beyond a toe, an engine waits for the points to be thrown behind it.
            return clear_m >= (shortest_m(self._rules) if toe else SIDING_M)
        if clear_m < BERTH_M:
            return False
        away = 1 if near.at_m < far.at_m else -1
        low, high = sorted((near.at_m + away * (near.room.wanted_m + SHARED_M), far.at_m + away * SHARED_M))
        signals = [signal for signal in self._signals if low <= signal.at_m <= high]
        if any(signal.sign == away or abs(signal.at_m - far.at_m) > SHARED_M for signal in signals):
            return True
        # Trains that come this way stop beyond a signal at the far end, and none stops before a toe.
        return not (toe or signals or (far.port and far.port.port == "toe"))

    def _clear_cuts(
        self, a: _ApproachEnd, b: _ApproachEnd, berths: list[bool]
    ) -> Iterator[tuple[float, ...]]:
        """The outermost boundaries: as near to the turnouts as may be, or further out to save a circuit."""
        ruler, short_m = self._ruler, shortest_m(self._rules)
        low, high = a.at_m + a.room.least_m, b.at_m - b.room.least_m
        first, last = self._nearest(a, 1), self._nearest(b, -1)
        if a.port and b.port and (not any(berths) or last - first < 2 * short_m):
            # A leg's boundary lies near its clear point if a toe can take the rest, and otherwise halfway.
            halfway, toes = (low + high) / 2, (a.port.port == "toe", b.port.port == "toe")
            wanted = {(False, True): (first, last, halfway), (True, False): (last, first, halfway)}
            for wanted_m in wanted.get(toes, (halfway, first, last))[: 3 if last - first > short_m else 1]:
                if (at_m := ruler.free(wanted_m if first <= last else halfway, low, high)) is not None:
                    yield (at_m,)
        longest_m = self._plain.longest_m
        most_m = [
            0.0 if not limit.port else SHARED_M if berth else self._single_m
            for limit, berth in zip((a, b), berths, strict=True)
        ]
        for count in range(max(math.ceil((last - first) / longest_m), 1), 0, -1):
            excess_m = max(last - first - count * longest_m + 2 * _ROUNDING_M, 0.0)
            excess_m *= last - first > count * longest_m
            if excess_m > sum(most_m):
                break
            for share in (0.0, 1.0, 0.5):
                before_m = min(max(share * excess_m, excess_m - most_m[1]), most_m[0])
                start = ruler.free(first + before_m, low, high) if a.port else a.at_m
                stop = ruler.free(last - excess_m + before_m, low, high) if b.port else b.at_m
                if start is not None and stop is not None and stop - start >= short_m:
                    yield (start,) * bool(a.port) + (stop,) * bool(b.port)

    def _nearest(self, limit: _ApproachEnd, away: int) -> float:
        """Where a turnout's circuit ends if it takes in nothing: at a dwarf signal, if one stands close."""
        if not limit.port:
            return limit.at_m
        dwarfs_m = (away * (signal.at_m - limit.at_m) for signal in self._signals if signal.type == "dwarf")
        close_m = (m for m in dwarfs_m if limit.room.least_m <= m <= limit.room.wanted_m + SHARED_M)
        return limit.at_m + away * min(close_m, default=limit.room.wanted_m)

    def _cutting(
        self, a: _ApproachEnd, b: _ApproachEnd, outer: tuple[float, ...], errors: int = 0
    ) -> Cutting:
        rules, score, cuts = self._rules, Score(errors=errors), list(outer)
        if outer:
            start, stop = outer[0] if a.port else a.at_m, outer[-1] if b.port else b.at_m
            if start < stop:
                inner, plain = self._plain.divided(start, stop)
                sliver = stop - start < 2 * shortest_m(rules) and not (a.buffer_stop or b.buffer_stop)
                cuts, score = sorted(cuts + inner), score.plus(plain).plus(Score(ill_advised=sliver))
            stubs_m = [start - a.at_m] * bool(a.port) + [b.at_m - stop] * bool(b.port)
        else:
            stubs_m = [b.at_m - a.at_m] + [0.0] * bool(a.port and b.port)
            # A route ends at a dwarf signal too, so another can be set beyond it.
            inside = (a.at_m + a.room.least_m <= s.at_m <= b.at_m - b.room.least_m for s in self._signals)
            score = Score(hindrances=bool(a.port and b.port) and any(inside))
        # The cabinet stands at the turnouts, and a cable runs out to each end of their circuit.
        cable = priced(rules.cost_cable_m.value * sum(stubs_m))
        score = score.plus(cable).plus(priced(len(outer) * boundary_cost(rules)))
        return Cutting(tuple(map(self._ruler.place, cuts)), tuple(round(m, 3) for m in stubs_m), score)
