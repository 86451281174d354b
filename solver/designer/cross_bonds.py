"""Ties the return rails of parallel tracks together, as often as the rule set or the substation asks."""

import math
from collections.abc import Iterator

from ...model.checks import cross_bond
from ...model.core.records import CrossBond, OnRail, OnTap, Terminal
from ...model.editing.draft import Draft
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import Span
from ...model.topology.track_layout import Heading, Stretch, TrackLayout
from .boundaries import still_to_design
from .scope import Selection, selected_sections

_TAILS_M = 4.0  # Of a cross bond, beyond the distance between its tracks.
_FROM_OTHER_THINGS_M = 3.0
_ALONG_M = 20.0  # A centre tap further along the track than this is not opposite.
_ROUNDS = 6


def add_cross_bonds(draft: Draft, circuit_ids: set[str]) -> None:
    """Adds the cross bonds that the `cross-bond` check asks of these circuits.

    A bond also serves the track at its far end, so that one waits for the next round.
    """
    limit = draft.derived.rules.cross_bond_m
    for _ in range(_ROUNDS if limit and limit.value else 0):
        assert limit
        derived, served = draft.derived, set[str]()
        for finding in cross_bond.check(derived):
            tracks = (stretch.track for stretch in finding.stretches)
            if (
                finding.stretches
                and not circuit_ids.isdisjoint(finding.objects)
                and served.isdisjoint(tracks)
            ):
                for place in _evenly(derived.layout, finding.stretches, limit.value):
                    near = _return_rail(derived, place)
                    rails = ((_return_rail(derived, p), cable_m) for p, cable_m in across(derived, place))
                    far, cable_m = next((rail for rail in rails if rail[0]), (None, 0.0))
                    if near and far:
                        draft.add(CrossBond, a=near, b=far, length_m=cable_m)
                        served.add(far.track)
        if not served:
            break


def across(derived: Derived, place: Heading) -> list[tuple[Heading, float]]:
    """The places opposite this one, the nearest first, each with the length of a cross bond to it."""
    places, pairs = derived.adjacency.tracks(*place[:2]), derived.adjacency.at(*place[:2])
    return [(far, round(pair.distance_m + _TAILS_M, 1)) for far, pair in zip(places, pairs, strict=True)]


def tie_stranded_track(draft: Draft, within: Selection) -> None:
    """One cross bond for each return system that no track joins to a return point. One makes no ring."""
    while draft.derived.traction.return_points and (ties := list(_ties_out(draft.derived, within))):
        *_, near, far, cable_m = min(ties, key=lambda tie: tie[:2])
        draft.add(CrossBond, a=near, b=far, length_m=cable_m)


def _ties_out(derived: Derived, within: Selection) -> Iterator[tuple[int, float, Terminal, Terminal, float]]:
    """Each with what counts against it: its centre taps, and then the shortness of its stretch of track."""
    graph, traction, chosen = derived.graph, derived.traction, selected_sections(derived, within)

    def terminal(place: Heading) -> Terminal | None:
        section = derived.sections.at(*place)
        if section in derived.cached(still_to_design):
            return None
        if not section.circuits:
            return place.rail("left")
        taps = (b for b in section.bonds if b.track == place.track and abs(b.at_m - place.at_m) < _ALONG_M)
        return next((OnTap(bond.id) for bond in taps), None) or _return_rail(derived, place, unwired_too=True)

    def systems(span: Span) -> set[int]:
        return {traction.system[graph.edges[rail].a] for rail in (span.left, span.right)}

    spans = [
        graph.spans[index] for section in derived.sections.all if section in chosen for index in section.spans
    ]
    returning = {traction.system[vertex] for vertex in traction.return_points}
    stranded = {
        each for span in spans if span.electrified and not systems(span) & returning for each in systems(span)
    }
    for span in (span for span in spans if not span.node and systems(span) & stranded):
        for at_m in (round(span.from_m + share * span.length_m, 1) for share in (0.5, 0.02, 0.98)):
            near = span.from_m < at_m < span.to_m and terminal(Heading(span.track, at_m, True))
            if not near or traction.system[graph.vertex(near)] not in stranded:
                continue
            for (track, far_m, up), cable_m in across(derived, Heading(span.track, at_m, True))[:2]:
                far = terminal(Heading(track, round(far_m, 1), up))
                if far and traction.returns(graph.vertex(far)):
                    yield (
                        sum(isinstance(end, OnTap) for end in (near, far)),
                        -span.length_m,
                        near,
                        far,
                        cable_m,
                    )


def _evenly(layout: TrackLayout, stretches: tuple[Stretch, ...], limit_m: float) -> list[Heading]:
    """The stretches make one run, but come in any order and direction."""
    total = sum(part.to_m - part.from_m for part in stretches)

    def covered_m(start: Heading) -> float:
        pairs = ((a, b) for a in layout.stretches(start, total) for b in stretches if a.track == b.track)
        return round(sum(max(min(a.to_m, b.to_m) - max(a.from_m, b.from_m), 0.0) for a, b in pairs), 1)

    ends = (Heading(s.track, s.from_m if up else s.to_m, up) for s in stretches for up in (True, False))
    start, count = max(ends, key=covered_m), math.ceil(total / (0.95 * limit_m))
    return [layout.walk(start, total * index / count) for index in range(1, count)]


def _return_rail(derived: Derived, place: Heading, unwired_too: bool = False) -> OnRail | None:
    """The nearest place on a return rail that is clear of joints and leads."""
    graph = derived.graph
    middle = graph.span_at(place.track, place.at_m)
    for index in sorted(range(middle - 3, middle + 4), key=lambda index: abs(index - middle)):
        if index not in graph.track_spans[place.track]:
            continue
        span, circuit = graph.spans[index], derived.circuits.of_span(index)
        rails = graph.rails_of(index)
        if circuit and circuit.return_rail in rails and (span.electrified or unwired_too) and not span.node:
            low, high = span.from_m + _FROM_OTHER_THINGS_M, span.to_m - _FROM_OTHER_THINGS_M
            if low < high:
                rail = "left" if rails[0] == circuit.return_rail else "right"
                return OnRail(place.track, round(min(max(place.at_m, low), high), 1), rail)
    return None
