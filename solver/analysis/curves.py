"""Relay level against the shunt's position and against ballast, under the rating's worst conditions.

Of several relays the weakest counts, scaled to the thresholds of the first.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys
from ...model.core.graphs import ShortestPaths
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ...model.topology.rail_graph import BOND_REACH_M
from ..network.conditions import Condition, sweep, wet_ballast_ohm_km
from ..network.fault_positions import along, shunt_places
from ..network.reduction import Reduction
from ..network.response import Response, responses
from ..network.solvability import require_solvable
from ..network.subnetworks import Network
from ..network.transmission_line import Real

_POINTS = 120  # Along a circuit.
_WETNESS = (2.0 ** np.arange(1, -7.5, -0.5)).tolist()


class Route(NamedTuple):
    """A way through a circuit, from its feed."""

    end: str  # The relay that it leads to, or else the track on which it ends.
    spans: list[tuple[int, bool]]  # From the feed, and whether each is passed going up its track.


class ShuntCurve(NamedTuple):
    """The relay's level against the test shunt's place, along the route that leads to `end`."""

    end: str
    from_feed_m: Real
    level: Real


class BallastCurves(NamedTuple):
    """The relay's level against the resistance of the ballast."""

    ohm_km: Real
    clear: Real  # At low supply.
    shunted: Real | None  # At high supply, with the test shunt at its worst place.
    wet_ohm_km: float


class Subject:
    """One circuit, solved over the rating's range of ballast. Every plot starts from this."""

    def __init__(self, plan: Plan, circuit_id: str) -> None:
        self.derived = derived = derive(plan)
        self.circuit = next(c for c in derived.circuits.all if c.record.id == circuit_id)
        require_solvable(derived, self.circuit)
        self.reduction = Reduction(Network(derived))
        (self.response,) = responses(self.reduction, [self.circuit], sweep(derived))
        self.relay = self.response.models[0]
        self.unit = self.response.feed.type.level_unit


def against_position(subject: Subject) -> list[ShuntCurve]:
    """A curve for each route through the circuit."""
    return position_curves(subject.response)


def position_curves(response: Response) -> list[ShuntCurve]:
    """With the test shunt, at high supply and in the worst ballast for each place."""
    spans, curves = response.network.graph.spans, []
    for route in routes(response.network, response.circuit):
        lengths = [spans[span].length_m for span, _ in route.spans]
        places = along(range(len(lengths)), lengths, sum(lengths) / _POINTS)
        indices, ups = (np.array(column)[places.items] for column in zip(*route.spans, strict=True))
        levels = _shunted(response, indices.tolist(), np.where(ups, places.shares, 1 - places.shares))
        metres = np.cumsum(lengths)[places.items] - (1 - places.shares) * np.array(lengths)[places.items]
        curves.append(ShuntCurve(route.end, metres, levels.max(axis=0)))
    return curves


def against_ballast(subject: Subject) -> BallastCurves:
    """The levels on clear track and under the test shunt, from very wet ballast to nearly dry."""
    (response,) = responses(subject.reduction, [subject.circuit], ballast_conditions(subject.derived), 0)
    return ballast_curves(response)


def ballast_conditions(derived: Derived) -> list[Condition]:
    """From twice as wet as the plan's wet ballast to nearly dry, with and without leakage to earth."""
    earth = max(condition.earth_s_km for condition in sweep(derived))
    return [c for w in _WETNESS for c in (Condition(w, earth), Condition(w, 0.0, True))]


def ballast_curves(response: Response) -> BallastCurves:
    """Of a response in `ballast_conditions`, with the worse leakage to earth."""
    derived, wetness = response.network.derived, _WETNESS
    shares = response.levels(response.unfaulted(response.coils)) / [
        model.pick_up for model in response.models
    ]
    low = response.feed.supply.low_level * response.models[0].pick_up
    places, shunted = shunt_places(derived, response.circuit), None
    if places.items:
        shunted = _shunted(response, places.items, places.shares).reshape(len(wetness), -1).max(axis=1)
    wet = wet_ballast_ohm_km(derived)
    return BallastCurves(wet / np.array(wetness), low * shares.reshape(len(wetness), -1).min(1), shunted, wet)


def routes(network: Network, circuit: TrackCircuit) -> list[Route]:
    """The shortest ways from the feed that together cover the circuit, less the stub behind the feed."""
    graph, feed, inside = network.graph, circuit.feeds[0], set(circuit.section.spans)
    starts = {graph.span_at(feed.track, feed.at_m, up): up for up in (True, False)}
    search = ShortestPaths[int, tuple[bool, int]](span for span in starts if span in inside)
    # By span: the metres to its far end, whether it is passed going up, and the span before it or -1.
    reached: dict[int, tuple[float, bool, int]] = {}
    for metres, span in search:
        up, before = search.arrivals[span][1] if span in search.arrivals else (starts[span], -1)
        metres += graph.spans[span].length_m
        reached[span] = metres, up, before
        for onward in graph.spans_beside[span]:
            if graph.spans[onward].track == graph.spans[span].track:
                rising = onward > span
            else:
                rising = not set(network.corners(onward)[:2]).isdisjoint(network.corners(span))
            if onward in inside:
                search.offer(metres, onward, (rising, span))
    ends = sorted(reached.keys() - {before for _, _, before in reached.values()})
    relays = {graph.leads[relay.id].span: relay for relay in circuit.relays}
    ways = []
    for last in [end for end in ends if reached[end][0] > BOND_REACH_M] or ends:
        spans, span = [], last
        while span >= 0:
            spans.append((span, reached[span][1]))
            span = reached[span][2]
        end = next((relays[s] for s, _ in spans if s in relays), network.lines.track_of(last))
        ways.append(Route(network.derived.names.of(end), spans[::-1]))
    return _with_unique_names(ways)


def _with_unique_names(ways: list[Route]) -> list[Route]:
    """Routes that would have one name are numbered, such as those to two relays at the same kilometre."""
    counts = Counter(way.end for way in ways)
    return [
        way._replace(end=msg("{end} (route {number})", end=way.end, number=number))
        if counts[way.end] > 1
        else way
        for number, way in enumerate(ways, 1)
    ]


def _shunted(response: Response, spans: list[int], shares: Real) -> Real:
    """As [condition, place]."""
    observers, coils = response.voltages(spans, shares), response.coils
    taken = response.transfer_impedance(coils, observers) * response.unfaulted(observers)[:, None]
    ohm = response.feed.values[keys.TEST_SHUNT_OHM] + response.self_impedance(observers)[:, None]
    return (
        response.drop_ratio(response.unfaulted(coils)[..., None] - taken / ohm) * response.models[0].drop_away
    )
