"""The places at which a circuit is shunted and broken, and their names in a message."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...model.core.messages import Message, joined
from ...model.core.records import OnTrack
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.names import rail_name
from ...model.topology.rail_graph import RESOLUTION_M
from ...model.topology.track_layout import Stretch
from .response import Indices
from .transmission_line import Real

STEP_M = 10.0
_MAX_STEPS = 400  # Along a circuit. One of more than 4 km is sampled more thinly.


class Places(NamedTuple):
    """Places evenly along spans or edges. Each has both its ends, and at least one place between them."""

    items: list[int]  # The span or edge of each place.
    shares: Real
    weights_m: Real  # The length that each stands for.
    inner: Indices  # The places that have a neighbour on either side.

    def peaks(self, values: Real) -> Real:
        """Each value along the last axis, raised to the top of the parabola through its neighbours."""
        before, here, after = (values[..., self.inner + step] for step in (-1, 0, 1))
        slope, bend = (after - before) / 2, 2 * here - before - after
        rise = np.divide(slope**2, 2 * bend, out=np.zeros_like(here), where=np.abs(slope) < bend)
        raised = values.copy()
        raised[..., self.inner] += rise
        return raised


def along(items: Sequence[int], lengths_m: Sequence[float], step_m: float) -> Places:
    """Places at most `step_m` apart on spans or edges of these lengths. One with no length is one place."""
    steps = np.array([max(2, math.ceil(length / step_m)) if length else 0 for length in lengths_m], int)
    of = np.repeat(np.arange(len(steps)), steps + 1)
    number = np.arange(len(of)) - (np.cumsum(steps + 1) - steps - 1)[of]
    inner, parts = (number > 0) & (number < steps[of]), np.maximum(steps[of], 1)
    weights = np.array(lengths_m, float)[of] / parts * np.where(inner, 1.0, 0.5)
    return Places(np.array(items, int)[of].tolist(), number / parts, weights, np.flatnonzero(inner))


def shunt_places(derived: Derived, circuit: TrackCircuit, step_m: float = STEP_M) -> Places:
    """Places for the test shunt: wherever a wheelset joins the circuit's two legs."""
    spans = [span for span in circuit.section.spans if derived.circuits.detects(span)]
    return along(spans, [derived.graph.spans[span].length_m for span in spans], _step(circuit, step_m))


def break_places(derived: Derived, circuit: TrackCircuit, edges: list[int], step_m: float = STEP_M) -> Places:
    """Places for a break in these edges of the rail graph. A cable is one place."""
    records = (derived.graph.edges[index] for index in edges)
    return along(edges, [edge.length_m * (edge.kind == "rail") for edge in records], _step(circuit, step_m))


def name_span(derived: Derived, index: int, share: float) -> Message:
    """The place at a share of the way along a span, as in "at 42+050 on track 2"."""
    place = spot(derived, index, share)
    return derived.names.at(place.track, place.from_m)


def name_edge(derived: Derived, index: int, share: float) -> Message:
    """A rail at a share of the way along its edge, as in "the left rail at 42+050", or a cable."""
    edge = derived.graph.edges[index]
    if edge.kind == "rail" and edge.rail:
        return joined([rail_name(edge.rail), name_span(derived, edge.span, share)])
    return derived.names.of(edge.owner)


def place_of(record: OnTrack) -> Stretch:
    """Where an object stands, as a stretch of no length."""
    return Stretch(record.track, record.at_m, record.at_m)


def spot(derived: Derived, index: int, share: float) -> Stretch:
    """The place at a share of the way along a span. It is never on the joint beyond the span."""
    span = derived.graph.spans[index]
    at_m = min(span.from_m + float(share) * span.length_m, span.to_m - RESOLUTION_M)
    return Stretch(span.track, at_m, at_m)


def _step(circuit: TrackCircuit, step_m: float) -> float:
    return max(step_m, circuit.section.length_m / _MAX_STEPS)
