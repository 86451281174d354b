"""Induction between tracks that run side by side.

Two rails d apart have a mutual inductance of 0.2 ln(D / d) mH/km. That is Carson's value less a part that is
the same for all rails, and which cancels because the currents in a cross-section of the line add up to
nothing. D is `FIELD_REACH_M`, and rails further apart are not coupled.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...model.core.messages import joined, listed, msg
from ...model.topology.adjacent_pair import AdjacentPair
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import RailGraph
from ...model.topology.unknown_neighbours import perhaps_inducing
from .transmission_line import FIELD_REACH_M, MODES, RAIL_CENTRES_M, Complex, Real

# Each coupled span makes the solution slower, and one shorter than this adds little.
MIN_COUPLED_M = 20.0
# Assumed: a margin this wide has room for a neighbour that is not known. Without cross bonds, one moves a
# level by up to 28 % of drop-away.
AMPLE_MARGIN = 1.5


class Coupling(NamedTuple):
    """Two spans, and where they are side by side."""

    span: int
    other: int
    pair: AdjacentPair


def couplings(derived: Derived) -> dict[int, list[Coupling]]:
    """By span. Each is listed from both sides."""
    by_span: dict[int, list[Coupling]] = defaultdict(list)
    for adjacent in derived.adjacency.pairs:
        if adjacent.distance_m < FIELD_REACH_M + RAIL_CENTRES_M:
            for span, part in _by_span(derived.graph, adjacent):
                for other, pair in _by_span(derived.graph, part.swapped()):
                    by_span[other].append(Coupling(other, span, pair))
                    by_span[span].append(Coupling(span, other, pair.swapped()))
    return by_span


def unknown_induction(derived: Derived, circuit: TrackCircuit, margins: Iterable[float]) -> tuple[str, bool]:
    """A sentence on induction from unknown neighbours, if any, and whether the margins lack room for it."""
    if not (others := perhaps_inducing(derived, circuit, MIN_COUPLED_M)):
        return "", False
    tight = min(margins, default=0.0) < AMPLE_MARGIN
    unknown = msg(
        "Induction could not be judged: it is not known whether this circuit runs beside {circuits}, on the "
        "same frequency.",
        circuits=listed((derived.names.of(other.record) for other in others), 3),
    )
    room = (
        msg("Its margins have too little room for that.")
        if tight
        else msg("Its margins have ample room for that.")
    )
    advice = msg("Enter the neighbours, or tick 'All neighbours are entered' for the tracks.")
    return joined([unknown, room, advice]), tight


def _by_span(graph: RailGraph, pair: AdjacentPair) -> Iterator[tuple[int, AdjacentPair]]:
    for index in range(graph.span_at(pair.track, pair.from_m), graph.span_at(pair.track, pair.to_m) + 1):
        span = graph.spans[index]
        if span.length_m >= MIN_COUPLED_M and (part := pair.between(span.from_m, span.to_m)):
            yield index, part


def mutual_henry(pairs: Sequence[Coupling], guess: int) -> Real:
    """As [pair, rail of the span, rail of the other], for currents that run up each track.

    Where the side is not known, `guess` +1 puts the later span left of the earlier, and -1 right of it.
    """
    rows = []
    for span, other, pair in pairs:
        way = 1 if pair.same_way else -1
        side = {"left": 1, "right": -1}[pair.side] if pair.side else guess if span < other else -guess * way
        length_m = (pair.length_m + abs(pair.other_to_m - pair.other_from_m)) / 2
        rows.append((way, side * pair.distance_m, length_m))
    way, left_m, length_m = np.reshape(rows, (-1, 3)).T[..., None, None]
    rails = np.array([0.5, -0.5]) * RAIL_CENTRES_M
    apart = np.clip(np.abs(left_m + way * rails - rails[:, None]), RAIL_CENTRES_M, FIELD_REACH_M)
    return 2e-7 * way * length_m * np.log(FIELD_REACH_M / apart)


def mutual_ohms(pairs: Sequence[Coupling], hz: float, guess: int) -> Complex:
    """Between the modes of each pair of spans, as [pair, mode, mode]. It acts evenly along each span."""
    return 2j * math.pi * hz * abs(guess) * (MODES @ mutual_henry(pairs, guess) @ MODES.T)
