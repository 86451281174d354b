"""Ties the return rails of parallel tracks together, as often as the rule set asks."""

import math

from ...model.checks import cross_bond
from ...model.derived import Derived
from ...model.edits.draft import Draft
from ...model.layout import Heading, Stretch
from ...model.records import CrossBond, OnRail

_CABLE_M = 8.0
_FROM_OTHER_THINGS_M = 3.0
_ROUNDS = 6


def add_cross_bonds(draft: Draft, circuit_ids: set[str]) -> None:
    """A bond also serves the track at its far end, so that one waits for the next round."""
    limit = draft.derived.rules.cross_bond_m
    for _ in range(_ROUNDS if limit and limit.value else 0):
        assert limit
        derived, served = draft.derived, set[str]()
        for finding in cross_bond.check(derived):
            tracks = (stretch.track for stretch in finding.stretches)
            if not circuit_ids.isdisjoint(finding.objects) and served.isdisjoint(tracks):
                for place in _evenly(finding.stretches, limit.value):
                    near = _return_rail(derived, place)
                    far = next(
                        filter(None, (_return_rail(derived, p) for p in derived.beside.tracks(*place[:2]))),
                        None,
                    )
                    if near and far:
                        draft.add(CrossBond, a=near, b=far, length_m=_CABLE_M)
                        served.add(far.track)
        if not served:
            break


def _evenly(stretches: tuple[Stretch, ...], limit_m: float) -> list[Heading]:
    total = sum(part.to_m - part.from_m for part in stretches)
    count, gone, places = math.ceil(total / (0.95 * limit_m)), 0.0, []
    for track, from_m, to_m, _ in stretches:
        marks = (from_m + total * index / count - gone for index in range(1, count))
        places += (Heading(track, at_m, True) for at_m in marks if from_m <= at_m < to_m)
        gone += to_m - from_m
    return places


def _return_rail(derived: Derived, place: Heading) -> OnRail | None:
    """The nearest place on a return rail that is clear of joints and leads."""
    graph = derived.graph
    middle = graph.span_at(place.track, place.at_m)
    for index in sorted(range(middle - 3, middle + 4), key=lambda index: abs(index - middle)):
        if index not in graph.track_spans[place.track]:
            continue
        span, circuit = graph.spans[index], derived.circuits.of_span(index)
        rails = graph.rails_of(index)
        if circuit and circuit.return_leg in rails and span.electrified and not span.node:
            low, high = span.from_m + _FROM_OTHER_THINGS_M, span.to_m - _FROM_OTHER_THINGS_M
            if low < high:
                rail = "left" if rails[0] == circuit.return_leg else "right"
                return OnRail(place.track, round(min(max(place.at_m, low), high), 1), rail)
    return None
