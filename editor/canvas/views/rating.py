"""Each circuit's verdict, on both its rails."""

from ....model.topology.derived import Derived
from ...i18n.text import tr_noop
from .view import (
    AMBER,
    BLUE,
    DASH_DOT,
    HEAVY,
    LONG_DASHES,
    MEDIUM,
    NO_CIRCUIT,
    NOT_JUDGED,
    VERMILION,
    Look,
    Marking,
    Ratings,
    View,
)

PASS = Look(tr_noop("Pass"), BLUE, MEDIUM)
ASSUMED = Look(tr_noop("Pass, on assumed values"), BLUE, MEDIUM, LONG_DASHES)
MARGINAL = Look(tr_noop("Marginal"), AMBER, MEDIUM, DASH_DOT)
FAIL = Look(tr_noop("Fail"), VERMILION, HEAVY)
UNRATED = NOT_JUDGED._replace(title=tr_noop("Unrated"))
UNDETECTED = NO_CIRCUIT._replace(title=tr_noop("No train detection"))
_VERDICTS = {"pass": PASS, "marginal": MARGINAL, "fail": FAIL, "unrated": UNRATED}


def mark(derived: Derived, ratings: Ratings) -> Marking:
    circuits, marking = derived.circuits, Marking()
    for circuit in circuits.all:
        rating = ratings.get(circuit.record.id)
        look = _VERDICTS[rating.verdict] if rating else UNRATED
        marking.names[circuit.record.id] = ASSUMED if rating and rating.assumed and look == PASS else look
    for index, span in enumerate(derived.graph.spans):
        circuit = circuits.of_span(index)
        look = marking.names[circuit.record.id] if circuit else UNDETECTED
        if look not in (FAIL, UNRATED) and not circuits.detects(index):
            look = UNDETECTED
        marking.edges[span.left] = marking.edges[span.right] = look
    return marking


VIEW = View(
    "rating", tr_noop("Rating"), (PASS, ASSUMED, MARGINAL, FAIL, UNRATED, UNDETECTED), mark, rated=True
)
