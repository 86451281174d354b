"""`relay-end`: a circuit whose feed is nearer the relay room than its relay is."""

from collections.abc import Iterator

from ..core.messages import msg
from ..core.records import CircuitEnd, Place
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.relay_rooms import EQUALLY_NEAR_M, distances_m, relay_rooms
from .finding import Figure, Finding, complaints
from .wording import name_list


def check(derived: Derived) -> Iterator[Finding]:
    if not derived.rules.relay_end_nearest_room or not (
        circuits := list(filter(_has_ends, derived.circuits.all))
    ):
        return
    if not relay_rooms(derived):
        message = msg(
            "Whether each relay end is the one nearer the relay room is not judged: no relay room "
            "is entered. Mark a cabinet as the relay room."
        )
        yield Finding(
            "relay-end", "info", message, (), remark=True, figures=complaints("unjudged", "no_relay_room")
        )
        return
    metres = distances_m(derived, (_place(end) for c in circuits for end in (*c.feeds, *c.relays)))
    unjudged: list[TrackCircuit] = []
    for circuit in circuits:
        feed = circuit.feeds[0]
        if any(_place(end) not in metres for end in (feed, *circuit.relays)):
            unjudged.append(circuit)
            continue
        relay = min(circuit.relays, key=lambda relay: metres[_place(relay)])
        feed_m, relay_m = metres[_place(feed)], metres[_place(relay)]
        if relay_m - feed_m > EQUALLY_NEAR_M:
            message = msg(
                "The relay of {circuit} is {relay_m:.0f} m from the relay room, and its feed only "
                "{feed_m:.0f} m. The relay end should be the nearer one.",
                circuit=derived.names.of(circuit.record),
                relay_m=relay_m,
                feed_m=feed_m,
            )
            figures = (Figure("further_m", round(relay_m - feed_m, 3)),)
            yield Finding(
                "relay-end", "warning", message, (circuit.record.id, feed.id, relay.id), figures=figures
            )
    if unjudged:
        message = msg(
            "The relay end of {circuits} is not judged: no track, neighbour or kilometrage tells "
            "how far off the relay room is.",
            circuits=name_list(derived, unjudged, 3),
        )
        yield Finding(
            "relay-end",
            "info",
            message,
            tuple(circuit.record.id for circuit in unjudged),
            remark=True,
            figures=complaints("unjudged", "distance"),
        )


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    if derived.rules.relay_end_nearest_room and relay_rooms(derived):
        yield [derived.plan.objects[key] for key, new in edit.moved.items() if isinstance(new, CircuitEnd)]
        yield edit.keeps_neighbours or derived is edit.after


def _has_ends(circuit: TrackCircuit) -> bool:
    """A centre-fed circuit has a relay at each end, and so no choice."""
    end_fed = circuit.type is not None and circuit.type.feed_at != "centre"
    return end_fed and len(circuit.feeds) == 1 and bool(circuit.relays)


def _place(end: CircuitEnd) -> Place:
    return Place(end.track, end.at_m)
