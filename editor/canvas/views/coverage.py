"""Where a broken rail is detected. The rail graph and the solver must both agree."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ....model.topology.broken_rail import CircuitBreaks
from ....model.topology.derived import Derived
from ....model.topology.track_layout import Stretch, merged_stretches
from ...i18n.text import tr_noop
from .view import (
    AMBER,
    BLUE,
    DASH_DOT,
    DASHES,
    GREY,
    HEAVY,
    MEDIUM,
    NO_CIRCUIT,
    NOT_JUDGED,
    PURPLE,
    THIN,
    VERMILION,
    Look,
    Marking,
    Ratings,
    View,
)

DETECTED = Look(tr_noop("Break detected"), BLUE, MEDIUM)
MISSED = Look(tr_noop("Break missed"), VERMILION, HEAVY)
SHORT_SPUR = Look(tr_noop("Short spur, allowed"), AMBER, MEDIUM, DASH_DOT)
EXEMPT = Look(tr_noop("Exempt"), PURPLE, MEDIUM, DASHES)
WAY_ROUND = Look(tr_noop("Way round a missed break"), AMBER, HEAVY, DASHES)
UNPROVED = Look(tr_noop("Return rail or jumper, not proved"), GREY, THIN)


def mark(derived: Derived, ratings: Ratings) -> Marking:
    marking = Marking()
    for index, edge in enumerate(derived.graph.edges):
        if edge.kind == "rail":
            marking.edges[index] = NOT_JUDGED if derived.circuits.of_span(edge.span) else NO_CIRCUIT
    for circuit_id, breaks in derived.breaks.items():
        rating = ratings.get(circuit_id)
        solved = rating is not None and rating.broken_rail_coverage is not None
        for index, look in _looks(derived, breaks, solved).items():
            # A wire between two circuits' return rails is judged by both.
            if marking.edges.get(index) != MISSED:
                marking.edges[index] = look
    rated = [ratings[circuit_id] for circuit_id in derived.breaks if circuit_id in ratings]
    hidden = [hidden_break for rating in rated for hidden_break in rating.hidden_breaks]
    wires = {wire: WAY_ROUND for hidden_break in hidden for wire in hidden_break.wires}
    wires |= {w.wire: MISSED for rating in rated for w in rating.wire_breaks if w.status == "hidden"}
    for index, edge in enumerate(derived.graph.edges):
        if edge.is_cable and edge.owner in wires and marking.edges.get(index) != MISSED:
            marking.edges[index] = wires[edge.owner]
    missed = [stretch for rating in rated for stretch in rating.missed_breaks]
    ways = merged_stretches(stretch for hidden_break in hidden for stretch in hidden_break.rails)
    marking.patches += ((stretch, WAY_ROUND) for stretch in _without(ways, missed))
    marking.patches += ((stretch, MISSED) for stretch in missed)
    return marking


def _without(stretches: Iterable[Stretch], taken: list[Stretch]) -> Iterator[Stretch]:
    """A rail whose own break is missed shows that, though it is the way round another."""
    on_rail = defaultdict(list)
    for stretch in merged_stretches(taken):
        on_rail[stretch.track, stretch.rail].append((stretch.from_m, stretch.to_m))
    for stretch in stretches:
        start = stretch.from_m
        for from_m, to_m in (*sorted(on_rail[stretch.track, stretch.rail]), (stretch.to_m, stretch.to_m)):
            if start < (end := min(from_m, stretch.to_m)):
                yield Stretch(stretch.track, start, end, stretch.rail)
            start = max(start, to_m)


def _looks(derived: Derived, breaks: CircuitBreaks, solved: bool) -> dict[int, Look]:
    looks = {index: EXEMPT if status == "exempt" else UNPROVED for index, status in breaks.status.items()}
    for index in breaks.must_detect:
        looks[index] = MISSED if breaks.status[index] != "detected" else DETECTED if solved else NOT_JUDGED
    for spur in breaks.spurs:
        short = round(spur.length_m, 3) <= derived.rules.spur_warning_m.value
        for index in spur.edges:
            looks[index] = SHORT_SPUR if short and derived.graph.edges[index].kind == "rail" else MISSED
    return looks


VIEW = View(
    "coverage",
    tr_noop("Broken rail"),
    (DETECTED, MISSED, WAY_ROUND, SHORT_SPUR, EXEMPT, UNPROVED, NOT_JUDGED, NO_CIRCUIT),
    mark,
    rated=True,
)
