"""The ATB cab signal: the current in each rail just ahead of a train's first axle.

Keying an end on adds a source there and may change its admittance, and the axle is a shunt. Both are low-rank
updates of the circuit's `Response`, for all places at once.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys
from ...model.core.records import SIDES, CircuitEnd
from ...model.topology.rail_graph import BOND_REACH_M
from ..network.coding import KeyedEnd, keyed_relay
from ..network.fault_positions import Places, along
from ..network.response import Observers, Response
from ..network.transmission_line import Complex, Real
from ..network.two_ports import Numbers, two_port
from .curves import routes

_PLACES = 24  # Along a route, besides the ends and the middle of each span.
_AHEAD = 1e-5  # Of a span: the current is read this far ahead of the axle.


class Approach(NamedTuple):
    """The way of a train towards a coded end."""

    sender: int  # Among the ends: the feed is 0, and the relays follow.
    end: CircuitEnd
    far_end: str  # Where the route from the feed leads.
    places: Places  # Its items are spans, and its shares run up their track.
    ahead_is_up: Real  # For each place, +1 or -1.
    from_feed_m: Real
    # False on the rails of turnouts and crossings, where joints and jumpers lead the current round the axle.
    judged: np.ndarray


class Profile(NamedTuple):
    """Amperes as [condition, rail, place], with the left rail first."""

    approach: Approach
    on: Real  # At low supply.
    off: Real  # At high supply.


def keyed(response: Response, sender: int, changes: Mapping[str, Numbers] | None = None) -> KeyedEnd:
    """A relay end with its coding supply on. `sender` counts the relays from 1."""
    return keyed_relay(response.relays[sender - 1], response.hz, changes)


def approaches(response: Response) -> Iterator[Approach]:
    """Each way on which a train runs towards an end of the circuit that sends the code."""
    coding, circuit, graph = response.feed.type.coding, response.circuit, response.network.graph
    if coding is None:
        return
    ways = routes(response.network, circuit)
    if "feed" in coding.ends:
        for way in ways:
            yield _approach(response, 0, circuit.feeds[0], way.end, way.spans)
    for sender, relay in enumerate(circuit.relays if "relay" in coding.ends else (), 1):
        for way in ways:
            arrivals = (span == graph.span_at(relay.track, relay.at_m, not up) for span, up in way.spans)
            if (last := next((i for i, there in enumerate(arrivals) if there), None)) is not None:
                yield _approach(response, sender, relay, way.end, way.spans[: last + 1])
                break


def _approach(
    response: Response, sender: int, end: CircuitEnd, far_end: str, way: Sequence[tuple[int, bool]]
) -> Approach:
    spans = [response.network.graph.spans[span] for span, _ in way]
    lengths = np.array([span.length_m for span in spans])
    steps = along(range(len(way)), lengths.tolist(), lengths.sum() / _PLACES)
    indices, ups = (np.array(column)[steps.items] for column in zip(*way, strict=True))
    shares = np.clip(np.where(ups, steps.shares, 1 - steps.shares), 2 * _AHEAD, 1 - 2 * _AHEAD)
    metres = lengths.cumsum()[steps.items] - (1 - steps.shares) * lengths[steps.items]
    detects = response.network.derived.circuits.detects
    # The last step to a boundary, past the leads and bonds there, is shorter than the pick-up coils' reach.
    stubs = [
        lengths[i:].sum() <= BOND_REACH_M or lengths[: i + 1].sum() <= BOND_REACH_M for i in range(len(way))
    ]
    plain = np.array([s.node is None and detects(i) for s, (i, _) in zip(spans, way, strict=True)])
    return Approach(
        sender,
        end,
        far_end,
        steps._replace(items=indices.tolist(), shares=shares),
        np.where(ups == bool(sender), 1.0, -1.0),
        metres,
        (plain & ~np.array(stubs))[steps.items],
    )


class Axles:
    """A shunt at each of some places in turn, ready for other admittances and sources at the ends.

    `change_s` and `source_a` are [trial, end]. The sources are added to the feeds that are live already,
    unless `alone`.
    """

    def __init__(self, response: Response, places: Places, ahead_is_up: Real | None = None) -> None:
        leads = response.across([response.feed, *response.relays])
        axles = response.voltages(places.items, places.shares)
        self._ends_ohm, self._end_v = response.transfer_impedance(leads, leads), response.unfaulted(leads)
        self._to_axle, self._axle_v = response.transfer_impedance(leads, axles), response.unfaulted(axles)
        self._axle_ohm = response.self_impedance(axles)
        if ahead_is_up is not None:
            spans, shares = response.network.graph.spans, places.shares + _AHEAD * ahead_is_up
            rails = [response.currents([spans[s].edge(side) for s in places.items], shares) for side in SIDES]
            self._rail_a = np.stack([response.unfaulted(rail) for rail in rails], axis=1)
            self._to_rail = np.stack([response.transfer_impedance(leads, rail) for rail in rails], axis=2)
            self._axle_to_rail = np.stack([_paired(response, axles, rail) for rail in rails], axis=1)

    def end_volts(self, change_s: Complex, source_a: Complex, ohm: float, alone: bool = False) -> Complex:
        """As [trial, condition, end, place]."""
        into_ends, drawn = self._solve(change_s, source_a, ohm, alone)
        return (not alone) * self._end_v[..., None] + self._ends_ohm @ into_ends - self._to_axle * drawn

    def rail_amperes(self, change_s: Complex, source_a: Complex, ohm: float, alone: bool = False) -> Complex:
        """As [trial, condition, rail, place]."""
        into_ends, drawn = self._solve(change_s, source_a, ohm, alone)
        from_ends = (into_ends[:, :, :, None] * self._to_rail).sum(axis=2)
        return (not alone) * self._rail_a + from_ends - self._axle_to_rail * drawn

    def _solve(
        self, change_s: Complex, source_a: Complex, ohm: float, alone: bool
    ) -> tuple[Complex, Complex]:
        """The further current into the rails at each end, and that through the shunt."""
        change = change_s[:, None, :, None]
        update = np.linalg.inv(np.eye(change_s.shape[1]) + change * self._ends_ohm)
        clear = update @ (source_a[:, None, :, None] - (not alone) * change * self._end_v[..., None])
        each_ampere = update @ (change * self._to_axle)
        volts = (not alone) * self._axle_v + (clear * self._to_axle).sum(axis=2)
        drawn = (volts / (ohm + self._axle_ohm - (each_ampere * self._to_axle).sum(axis=2)))[:, :, None]
        return clear + each_ampere * drawn, drawn


def _paired(response: Response, a: Observers, b: Observers) -> Complex:
    """The diagonal of `Response.transfer_impedance`, a block at a time."""
    blocks = (slice(first, first + 16) for first in range(0, len(a.rows), 16))
    return np.hstack(
        [np.diagonal(response.transfer_impedance(a.pick(s), b.pick(s)), axis1=1, axis2=2) for s in blocks]
    )


def switched_on(
    response: Response, sender: int, changes: Mapping[str, Numbers] | None = None
) -> tuple[Complex, Complex]:
    """What keying one end on adds at the ends, as `Axles` takes it. The feed counts as off before."""
    end = (response.feed, *response.relays)[sender]
    port = two_port(end.stages(), response.hz)
    change_s, source_a = 0.0, port.transfer * end.source_v(response.hz)
    if sender:
        on = keyed(response, sender, changes)
        change_s, source_a = on.rails_s - port.rails, on.source_a * end.values[keys.CODE_V]
    here = np.arange(len(response.relays) + 1) == sender
    return np.reshape(change_s, (-1, 1)) * here + 0j, np.reshape(source_a, (-1, 1)) * here


def profiles(response: Response) -> list[Profile]:
    """The current ahead of the train on each approach, with the code on and off.

    Other feeds may be keyed too, so the current when on is the lesser of that with and without them.
    """
    values, results = response.feed.values, []
    for approach in approaches(response):
        axles, ohm = Axles(response, approach.places, approach.ahead_is_up), values[keys.AXLE_OHM]
        change_s, source_a = switched_on(response, approach.sender)
        sender_only = axles.rail_amperes(change_s, source_a, ohm, alone=True)[0]
        if approach.sender:
            on, off = (axles.rail_amperes(f * change_s, f * source_a, ohm)[0] for f in (1, 0))
        else:
            on = axles.rail_amperes(change_s, 0 * source_a, ohm)[0]
            off = on - sender_only
        supply = response.feed.supply
        least = np.minimum(np.abs(on), np.abs(sender_only))
        results.append(Profile(approach, supply.low_volts * least, supply.high_volts * np.abs(off)))
    return results


def stuck_currents(
    response: Response, sender: int, axles: Axles, ohm: float, changes: Mapping[str, Numbers] | None = None
) -> Complex:
    """Coil currents with one coding contact stuck on, as [trial, condition, relay, place]."""
    volts = axles.end_volts(*switched_on(response, sender, changes), ohm)[:, :, 1:]
    coils = volts * np.array([[two_port(r.stages(), response.hz).transfer] for r in response.relays])
    coil_s, coil_a = (np.reshape(part, (-1, 1, 1)) for part in keyed(response, sender, changes)[2:])
    code_v = response.relays[sender - 1].values[keys.CODE_V]
    coils[:, :, sender - 1] = coil_s * volts[:, :, sender - 1] + coil_a * code_v
    return coils


def off_limit_a(response: Response) -> float:
    """The most that a rail may carry while the code is off."""
    spans, values = response.network.graph.spans, response.feed.values
    electrified = any(spans[span].electrified for span in response.circuit.section.spans)
    return (
        values.get(keys.ATB_OFF_TRACTION_A, values[keys.ATB_OFF_A]) if electrified else values[keys.ATB_OFF_A]
    )
