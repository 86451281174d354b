"""`unjoined`: track that only looks joined. This is a check of the drawing, and no rating depends on it."""

from collections.abc import Iterator
from functools import partial

from ..core.messages import capitalised, msg
from ..core.records import Node, Place
from ..editing.flyovers import declare_flyover, make_diamond
from ..editing.track_ends import draw_back, join_end
from ..topology.derived import Derived
from ..topology.drawn_contacts import DrawnCrossing, TouchingEnd, loose_ends, undeclared_crossings
from ..topology.track_layout import Stretch
from .finding import Finding, Fix, complaints


def check(derived: Derived) -> Iterator[Finding]:
    yield from (_of_end(derived, end) for end in loose_ends(derived))
    yield from (_of_crossing(derived, crossing) for crossing in undeclared_crossings(derived))


def _of_end(derived: Derived, end: TouchingEnd) -> Finding:
    names, node = derived.names, derived.plan.get(Node, end.node)
    track, at_m, _ = derived.layout.first_leg(node)
    if end.other_end:
        other = derived.plan.get(Node, end.other_end)
        key, point = other.id, (other.x, other.y)
        message = msg(
            "{end} and {other} are drawn as if they met, but they are not joined.",
            end=capitalised(names.of(node)),
            other=names.of(other),
        )
        label = msg("Join the two ends")
    else:
        key, point = end.other.track, derived.geometry.line(end.other.track).point_at(end.other.distance_mm)
        message = msg(
            "{end} is drawn against {track} at {km}, but there is no turnout.",
            end=capitalised(names.of(node)),
            track=names.of(key),
            km=names.km(key, end.other.real(derived).at_m),
        )
        label = msg("Join it with a turnout")
    return Finding(
        "unjoined",
        "warning",
        message,
        (node.id, key),
        (_spot(Place(track, at_m)),),
        fix=Fix(label, partial(join_end, node_id=node.id, point=point)),
        other_fixes=(Fix(msg("Draw the end back"), partial(draw_back, node_id=node.id)),),
        figures=complaints("looks_joined", "end"),
    )


def _of_crossing(derived: Derived, crossing: DrawnCrossing) -> Finding:
    names, first, second = derived.names, crossing.first.real(derived), crossing.second.real(derived)
    message = msg(
        "{track} is drawn across {other} at {km}, with no diamond and no declared flyover.",
        track=capitalised(names.of(first.track)),
        other=names.of(second.track),
        km=names.km(second.track, second.at_m),
    )
    return Finding(
        "unjoined",
        "warning",
        message,
        tuple(dict.fromkeys((first.track, second.track))),
        (_spot(first), _spot(second)),
        fix=Fix(msg("Make a diamond"), partial(make_diamond, point=crossing.point)),
        other_fixes=(Fix(msg("Declare a flyover"), partial(declare_flyover, point=crossing.point)),),
        figures=complaints("looks_joined", "crossing"),
    )


def _spot(place: Place) -> Stretch:
    return Stretch(place.track, place.at_m, place.at_m)
