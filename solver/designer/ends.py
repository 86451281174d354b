"""Puts a feed at one end of each circuit, and a relay at every end that would otherwise be a spur."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ...model.checks import relay_end
from ...model.core.node_kinds import TRACK_ENDS
from ...model.core.plan import Plan
from ...model.core.records import Feed, Relay, Wire
from ...model.editing.bonding import LEAD_M
from ...model.editing.draft import Draft
from ...model.topology.broken_rail import lies_beyond
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import BOND_REACH_M
from ...model.topology.track_layout import Heading
from .legs import Legs


def place_ends(draft: Draft, legs: Legs, circuit_ids: set[str]) -> None:
    """Adds the feeds and relays that these circuits lack, with the polarity of `legs`."""
    derived = draft.derived
    ways_in = circuit_ends(derived, legs)
    circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids]
    is_feed: dict[Heading, bool] = {}
    for circuit in circuits:
        _feed_and_first_relay(draft, derived, legs, circuit, ways_in[circuit.section.index], is_feed)

    derived = draft.derived
    limit = derived.rules.spur_warning_m.value
    for circuit in (circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids):
        if breaks := derived.breaks.get(circuit.record.id):
            hidden = {span for spur in breaks.spurs if round(spur.length_m, 3) > limit for span in spur.spans}
            for way in ways_in[circuit.section.index]:
                if derived.graph.span_at(*way) in hidden:
                    place = _lead_place(derived, way)
                    draft.add(Relay, track=place.track, at_m=place.at_m)
    while places := list(_beyond_spurs(draft.derived, circuit_ids, ways_in)):
        for place in places:
            draft.add(Relay, track=place.track, at_m=place.at_m)


def _beyond_spurs(
    derived: Derived, circuit_ids: set[str], ways_in: dict[int, list[Heading]]
) -> Iterator[Heading]:
    """A spur may end at a boundary inside a turnout. One such end for each circuit that has any."""
    graph, limit = derived.graph, derived.rules.spur_warning_m.value
    for circuit in (circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids):
        breaks = derived.breaks.get(circuit.record.id)
        spurs = [spur for spur in breaks.spurs if round(spur.length_m, 3) > limit] if breaks else []
        taken = {(end.track, end.at_m) for end in (*circuit.feeds, *circuit.relays)}
        for way in ways_in[circuit.section.index] if spurs else ():
            place = _lead_place(derived, way)
            span = graph.span_at(*place)
            usable = place[:2] not in taken and derived.circuits.detects(span)
            if usable and any(lies_beyond(graph, derived.forest, circuit, spur, span) for spur in spurs):
                yield place
                break


def move_feeds(draft: Draft, legs: Legs, places: Iterable[Heading], given: Plan) -> None:
    """The relay nearest to each place changes ends with its feed, unless `given` has either."""
    for place in places:
        section = draft.derived.sections.at(*place)
        on_track = (relay for relay in section.relays if relay.track == place.track)
        relay = min(on_track, key=lambda relay: abs(relay.at_m - place.at_m), default=None)
        for feed in section.feeds[:1]:
            if relay and relay.id not in given.objects and feed.id not in given.objects:
                plus = legs.plus_rail(Heading(relay.track, relay.at_m, True))
                draft.change(feed, track=relay.track, at_m=relay.at_m, plus=plus)
                draft.change(relay, track=feed.track, at_m=feed.at_m)


def turn_to_relay_room(draft: Draft, legs: Legs, circuit_ids: set[str], given: Plan) -> None:
    """Where the rule set wants the relay at the end nearer the relay room, feed and relay change ends."""
    findings = (finding for finding in relay_end.check(draft.derived) if finding.severity == "warning")
    relays = [draft.get(Relay, each.objects[-1]) for each in findings if each.objects[0] in circuit_ids]
    move_feeds(draft, legs, (Heading(relay.track, relay.at_m, True) for relay in relays), given)


def double_idle_wires(draft: Draft, circuit_ids: set[str]) -> None:
    """A jumper that carries no relay current must be doubled."""
    derived = draft.derived
    for circuit_id in sorted(circuit_ids & derived.breaks.keys()):
        for index, status in derived.breaks[circuit_id].status.items():
            edge = derived.graph.edges[index]
            if edge.kind == "wire" and status == "hidden":
                draft.change(draft.get(Wire, edge.owner), doubled=True)


def circuit_ends(derived: Derived, legs: Legs) -> dict[int, list[Heading]]:
    """By section: each of its ends, facing inwards. Where a loop was opened, each side is an end."""
    ways_in: dict[int, list[Heading]] = defaultdict(list)
    for section, way in (side for boundary in derived.sections.boundaries for side in boundary.sides):
        ways_in[section.index].append(way)
    for section in derived.sections.all:
        ends = (node for node in section.nodes if node.type in TRACK_ENDS)
        ways_in[section.index] += map(derived.layout.first_leg, ends)
    for joint in (site.joint for site in legs.sites if site.purpose == "opening"):
        ways = [Heading(joint.track, joint.at_m, up) for up in (False, True)]
        ways_in[derived.sections.at(*ways[0]).index] += ways
    return ways_in


def _lead_place(derived: Derived, way: Heading) -> Heading:
    """Just inside the joint, or as near to an impedance bond there as leaves no spur."""
    longest = min(derived.rules.spur_warning_m.value, BOND_REACH_M)
    bond = derived.traction.bond_near(way, longest + BOND_REACH_M)
    if bond and bond.track == way.track:
        return derived.layout.walk(way, min(abs(bond.at_m - way.at_m), longest) or LEAD_M)
    return derived.layout.walk(way, LEAD_M)


def _centre(derived: Derived, circuit: TrackCircuit) -> Heading:
    """Half way through the circuit's spans, in plain track."""
    spans = [
        span for span in (derived.graph.spans[index] for index in circuit.section.spans) if not span.node
    ]
    left_m = sum(span.length_m for span in spans) / 2
    for span in spans:
        if left_m <= span.length_m:
            inset_m = min(LEAD_M, span.length_m / 2)
            at_m = span.from_m + min(max(left_m, inset_m), span.length_m - inset_m)
            return Heading(span.track, round(at_m, 3), True)
        left_m -= span.length_m
    return Heading(circuit.record.track, circuit.record.at_m, True)


def _feed_and_first_relay(
    draft: Draft,
    derived: Derived,
    legs: Legs,
    circuit: TrackCircuit,
    ways: list[Heading],
    is_feed: dict[Heading, bool],
) -> None:
    def preference(way: Heading) -> tuple[bool, bool, bool]:
        # From the toe, so that the branches lie in parallel; then feed beside feed, and relay beside relay.
        ahead = derived.layout.run(way)[1]
        from_toe = (
            ahead is not None
            and ahead.port == "toe"
            and any(n.id == ahead.node for n in circuit.section.nodes)
        )
        return not from_toe, is_feed.get(way.turned()) is False, not is_feed.get(way.turned())

    def is_taken(way: Heading) -> bool:
        ends = (*circuit.feeds, *circuit.relays)
        return any(end.track == way.track and abs(end.at_m - way.at_m) < 5 * BOND_REACH_M for end in ends)

    free = sorted((way for way in ways if not is_taken(way)), key=preference)
    for feed in circuit.feeds[:1]:
        plus = legs.plus_rail(Heading(feed.track, feed.at_m, True))
        if plus != feed.plus:
            draft.change(feed, plus=plus)
    if circuit.type and circuit.type.feed_at == "centre":
        if not circuit.feeds:
            place = _centre(derived, circuit)
            draft.add(Feed, track=place.track, at_m=place.at_m, plus=legs.plus_rail(place))
        for place in (_lead_place(derived, way) for way in free):
            draft.add(Relay, track=place.track, at_m=place.at_m)
        return
    if free and not circuit.feeds:
        place = _lead_place(derived, way := free.pop(0))
        draft.add(Feed, track=place.track, at_m=place.at_m, plus=legs.plus_rail(place))
        is_feed[way] = True
    if free and not circuit.relays:
        place = _lead_place(derived, free[-1])
        draft.add(Relay, track=place.track, at_m=place.at_m)
    is_feed.update(dict.fromkeys(free, False))
