"""Divides track that has no turnout into circuits, evenly and at the least cost."""

import math
from bisect import bisect_left
from itertools import pairwise

from ..catalogue import circuit_types
from ..checks.circuit_type import STATION_REACH_M
from ..topology.derived import Derived
from ..topology.sections import Section
from .costs import (
    Score,
    boundary_cost,
    circuit_cost,
    longest_in_a_station_m,
    priced,
    share_on_masts,
    shortest_m,
)
from .runs import Run, RunScale, return_connections


def is_on_the_line(derived: Derived, section: Section, run: Run) -> bool:
    """Whether a run is far enough from node to node for double rail."""
    (ahead, first), (behind, second) = map(derived.layout.run, (run.start, run.start.turned()))
    # Between two turnouts, the centre taps of parallel tracks would form a ring that hides broken rails.
    free_ends = sum(end is None or end.port == "end" for end in (first, second))
    # From node to node, past any boundaries. A ring is counted once.
    plain_m = sum(length_m for _, length_m in (*ahead, *behind)) if first else section.length_m
    return plain_m > STATION_REACH_M * (4, 1.5, 1)[free_ends]


class PlainTrack:
    """One run's. It takes single rail in a station, and on the line whichever kind is cheaper."""

    def __init__(self, derived: Derived, section: Section, run: Run, ruler: RunScale) -> None:
        self._rules, self._ruler = (rules := derived.rules), ruler
        on_the_line = is_on_the_line(derived, section, run)
        self._single_m = longest_in_a_station_m(derived)
        line_m = max(
            share_on_masts(derived, section) * rules.longest_on_the_line_m.value, 2 * shortest_m(rules)
        )
        self.longest_m = line_m if on_the_line else self._single_m
        kind = circuit_types(derived.plan).get(rules.single_rail_type)
        self._either = on_the_line and kind is not None and kind.use != "stations"
        self._bonds = 2 * (derived.plan.header.traction != "none")
        parts = {heading.track: index for index, (heading, _) in enumerate(ruler.parts)}
        connections = derived.cached(return_connections).get(section, ())
        self._connections_m = sorted(
            ruler.distance_m(parts[place.track], place.at_m) for place in connections if place.track in parts
        )

    def divided(self, from_m: float, to_m: float, least: int = 1) -> tuple[list[float], Score]:
        """The boundaries between two others, with their cost and that of at least so many circuits."""
        limits_m = (self.longest_m, self._single_m) if self._either else (self.longest_m,)
        ways = []
        for longest_m in limits_m:
            cuts = [from_m]
            for low, high in pairwise((from_m, *self._evenly(from_m, to_m, longest_m, least), to_m)):
                # A rail that the traction return is connected to must be a single-rail circuit's return rail.
                index = bisect_left(self._connections_m, low - 1)
                if index < len(self._connections_m) and self._connections_m[index] <= high + 1:
                    cuts += self._evenly(low, high, self._single_m)
                cuts.append(high)
            cost = sum(self._cost(high - low) for low, high in pairwise(cuts))
            ways.append((cuts[1:-1], priced(cost + (len(cuts) - 2) * boundary_cost(self._rules))))
        return min(ways, key=lambda way: way[1])

    def _cost(self, length_m: float) -> float:
        double = length_m > self._rules.longest_single_rail_m.value
        return circuit_cost(self._rules, bonds=self._bonds * double)

    def _evenly(self, from_m: float, to_m: float, longest_m: float, least: int = 1) -> list[float]:
        """What stands in the way moves a boundary aside, and may make one more circuit necessary."""
        short_m, cuts = shortest_m(self._rules), []
        count = max(math.ceil(round((to_m - from_m) / longest_m, 6)), least)
        while count > 1:
            wanted_m, low = from_m + (to_m - from_m) / count, from_m + short_m
            high = min(from_m + longest_m, to_m - short_m)
            ranges = (max(low, to_m - (count - 1) * longest_m), high), (low, high), (low, to_m - short_m)
            places = (self._ruler.free(wanted_m, *each) for each in ranges)
            if (at_m := next((at_m for at_m in places if at_m is not None), None)) is None:
                break
            cuts.append(from_m := at_m)
            count = max(math.ceil(round((to_m - from_m) / longest_m, 6)), least - len(cuts))
        return cuts
