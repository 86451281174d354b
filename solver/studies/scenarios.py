"""A study's worst case as a scenario, which the probe can show and the adjuster can weigh."""

from collections.abc import Iterable

from ...model.catalogue import keys
from ...model.topology.rail_graph import Span
from ..network.faults import Break, Fault, OpenWire, Scenario, Shunt
from ..network.response import Response

# From a span's end. An axle lies further in than a break, so the break can be on either side of any axle.
AXLE_INSET_M, BREAK_INSET_M = 0.02, 0.01


def scenario_in(response: Response, state: int, faults: Iterable[Fault]) -> Scenario:
    """In one of the response's conditions, at high supply."""
    supply = response.feed.supply.high_volts
    return Scenario(response.circuit.record.id, tuple(faults), response.conditions[state], supply)


def shunt_at(response: Response, span: int, share: float) -> Shunt:
    """The test shunt."""
    along = response.network.graph.spans[span]
    return Shunt(along.track, _inside(along, share, AXLE_INSET_M), response.feed.values[keys.TEST_SHUNT_OHM])


def break_at(response: Response, index: int, share: float) -> Break | OpenWire:
    """Of a rail or a cable, by its edge."""
    network = response.network
    edge = network.graph.edges[index]
    if edge.rail is None:
        return OpenWire(edge.owner, network.cables[edge.owner].index(index))
    span = network.graph.spans[edge.span]
    return Break(span.track, _inside(span, share, BREAK_INSET_M), edge.rail)


def _inside(span: Span, share: float, inset_m: float) -> float:
    inset_m = min(inset_m, span.length_m / 4)
    return round(span.from_m + inset_m + float(share) * (span.length_m - 2 * inset_m), 4)
