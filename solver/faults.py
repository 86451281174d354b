"""Chosen faults on the track, and what one circuit reads with all of them at once."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..model.derived import Derived, derive
from ..model.errors import TwinrailError
from ..model.plan import Plan
from ..model.railgraph import RESOLUTION_M, Gap, RailGraph
from ..model.records import Circuit, Joint, Side, Wire
from .conditions import WET, Condition
from .equipment import LEAST_OHM, two_port
from .network import Network
from .reduction import Reduction
from .response import responses, together
from .scope import obstacle


class Shunt(NamedTuple):
    track: str
    at_m: float
    ohm: float


class Break(NamedTuple):
    track: str
    at_m: float
    rail: Side


class OpenWire(NamedTuple):
    """Of a doubled wire, one of the two."""

    wire: str


class Bridge(NamedTuple):
    """A failed joint, in one rail or in all that it cuts."""

    joint: str
    rail: Side | None = None


Fault = Shunt | Break | OpenWire | Bridge


class Reading(NamedTuple):
    """At nominal supply. Phases are counted from the feeds' sources."""

    relay_level: dict[str, float]  # By the relay's id, as are the next two.
    relay_current_a: dict[str, complex]
    rail_voltage_v: dict[str, complex]
    feed_current_a: complex  # From the source.
    track_current_a: complex  # From the feed into the rails.
    shunt_current_a: list[complex]
    rail_current_a: list[complex]  # Up the track, at each place that was asked for.


def place(graph: RailGraph, track: str, at_m: float) -> tuple[int, float]:
    """The span at a place, and the share of the way along it."""
    spans = graph.track_spans.get(track)
    if spans is None or not 0 <= at_m <= graph.spans[spans[-1]].to_m + RESOLUTION_M:
        raise TwinrailError(f"The plan has no place {at_m:g} m along track {track!r}")
    index = graph.span_at(track, at_m)
    span = graph.spans[index]
    return index, min(max((at_m - span.from_m) / span.length_m, 0.0), 1.0)


def bridged_gaps(derived: Derived, faults: Sequence[Fault]) -> list[Gap]:
    bridges = {(derived.plan.get(Joint, f.joint).id, f.rail) for f in faults if isinstance(f, Bridge)}
    return [gap for gap in derived.graph.gaps if {(gap.joint.id, gap.rail), (gap.joint.id, None)} & bridges]


def broken_edge(graph: RailGraph, fault: Break | OpenWire) -> tuple[int, float]:
    """The edge, and the share of the way along it."""
    if isinstance(fault, Break):
        span, share = place(graph, fault.track, fault.at_m)
        return graph.spans[span].edge(fault.rail), share
    wire = graph.plan.get(Wire, fault.wire)
    return next(index for index, edge in enumerate(graph.edges) if edge.owner == wire.id), 0.0


def read(
    plan: Plan,
    circuit_id: str,
    faults: Sequence[Fault] = (),
    condition: Condition = WET,
    currents_at: Sequence[Break | OpenWire] = (),
) -> Reading:
    """Shunts and breaks must lie in the circuit; a bridged joint may lie anywhere."""
    derived, record = derive(plan), plan.get(Circuit, circuit_id)
    graph, circuit = derived.graph, next(c for c in derived.circuits.all if c.record.id == circuit_id)
    if reason := obstacle(derived, circuit):
        raise TwinrailError(f"Circuit {record.name} cannot be solved: {reason}")
    network = Network(derived, bridged_gaps(derived, faults))
    (response,) = responses(Reduction(network), [circuit], [condition], steps=0)
    shunts = [fault for fault in faults if isinstance(fault, Shunt)]
    spans = [place(graph, shunt.track, shunt.at_m) for shunt in shunts]
    breaks = list(dict.fromkeys(broken_edge(graph, f) for f in faults if isinstance(f, Break | OpenWire)))
    edges = breaks + [broken_edge(graph, where) for where in currents_at]
    patch = response.patch
    if any(span not in patch.spans for span, _ in spans) or any(
        edge not in patch.wires and graph.edges[edge].span not in patch.spans for edge, _ in edges
    ):
        raise TwinrailError(f"A shunt or break lies outside circuit {record.name}")

    ends = [response.feed, *response.relays]
    probes = together(
        response.voltages([span for span, _ in spans], np.array([share for _, share in spans])),
        response.currents([edge for edge, _ in edges], np.array([share for _, share in edges])),
        response.across(ends),
    )
    count = len(shunts) + len(breaks)
    clear, between = response.clear(probes)[0], response.between(probes, probes)[0]
    # A shunt on a break lies towards the span's middle, both ways round, as in the studies.
    between = np.tril(between) + np.tril(between, -1).T
    ohms = np.diag([max(shunt.ohm, LEAST_OHM) for shunt in shunts] + [0.0] * len(breaks))
    drawn = np.linalg.solve(between[:count, :count] + ohms, clear[:count])
    readings = (clear - between[:, :count] @ drawn).tolist()
    feed_v, *relay_v = readings[-len(ends) :]
    feed, *relays = (two_port(end.stages(), response.hz * condition.hz_share) for end in ends)
    coils = [port.transfer * volts for port, volts in zip(relays, relay_v, strict=True)]
    ids, source_v = [relay.id for relay in response.relays], response.feed.source_v(response.hz)
    return Reading(
        dict(zip(ids, response.levels(np.array([coils]))[0].tolist(), strict=True)),
        dict(zip(ids, coils, strict=True)),
        dict(zip(ids, relay_v, strict=True)),
        feed.source * source_v - feed.transfer * feed_v,
        feed.transfer * source_v - feed.rails * feed_v,
        drawn[: len(shunts)].tolist(),
        readings[count : -len(ends)],
    )
