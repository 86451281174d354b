"""Puts a feed at one end of each circuit, and a relay at every end that would otherwise be a spur."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ...model.checks import relay_end
from ...model.core.node_kinds import TRACK_ENDS
from ...model.core.plan import Plan
from ...model.core.records import CircuitEnd, Feed, Relay, Wire
from ...model.editing.draft import Draft
from ...model.topology.broken_rail import lies_beyond
from ...model.topology.circuits import TrackCircuit
from ...model.topology.clamps import LEAD_M, clamp_place, clamp_places
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import BOND_REACH_M, RESOLUTION_M
from ...model.topology.track_layout import Heading
from .legs import Legs

_AT_AN_END_M = 5 * BOND_REACH_M  # A feed or relay this near an end of its circuit serves that end.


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
            taken = _taken(circuit)
            for way in ways_in[circuit.section.index]:
                place = derived.graph.span_at(*way) in hidden and _lead_place(derived, circuit, way)
                if place and place[:2] not in taken:
                    draft.add(Relay, track=place.track, at_m=place.at_m)
                    taken.add(place[:2])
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
        places = (_lead_place(derived, circuit, way) for way in ways_in[circuit.section.index] if spurs)
        for place in (place for place in places if place and place[:2] not in _taken(circuit)):
            span = graph.span_at(*place)
            beyond = (lies_beyond(graph, derived.forest, circuit, spur, span) for spur in spurs)
            if derived.circuits.detects(span) and any(beyond):
                yield place
                break


def _taken(circuit: TrackCircuit) -> set[tuple[str, float]]:
    return {(end.track, end.at_m) for end in (*circuit.feeds, *circuit.relays)}


def move_feeds(draft: Draft, legs: Legs, places: Iterable[Heading], given: Plan) -> None:
    """The relay nearest to each place changes ends with its feed, unless `given` has either."""
    if not (places := list(places)):
        return
    sections = draft.derived.sections
    for place in places:
        section = sections.at(*place)
        relays = (draft.get(Relay, relay.id) for relay in section.relays)
        on_track = (relay for relay in relays if relay.track == place.track)
        relay = min(on_track, key=lambda relay: abs(relay.at_m - place.at_m), default=None)
        for feed in (draft.get(Feed, feed.id) for feed in section.feeds[:1]):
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


def _lead_place(derived: Derived, circuit: TrackCircuit, way: Heading) -> Heading | None:
    """Just inside the joint, or as near to an impedance bond there as leaves no spur.

    Where the rails there are not the circuit's two legs, as between offset joints, in the next piece that is.
    """
    graph, longest = derived.graph, min(derived.rules.spur_warning_m.value, BOND_REACH_M)
    places = list(clamp_places(graph, way, _AT_AN_END_M))
    bond = derived.traction.bond_near(way, longest + BOND_REACH_M)
    if bond and bond.track == way.track:
        places[:0] = filter(
            None, [clamp_place(graph, way, min(abs(bond.at_m - way.at_m), longest) or LEAD_M)]
        )
    inside = [place for place in places if derived.sections.at(*place) is circuit.section]
    across = (place for place in inside if derived.circuits.detects(graph.span_at(*place)))
    return next(across, inside[0] if inside else None)


def _centre(derived: Derived, circuit: TrackCircuit) -> Heading | None:
    """Half way through the circuit's spans, across its two legs, and in plain track if it has any."""
    graph = derived.graph
    usable = [
        index
        for index in circuit.section.spans
        if graph.spans[index].length_m > 3 * RESOLUTION_M and graph.spans[index].track in derived.plan.objects
    ]
    usable = [index for index in usable if derived.circuits.detects(index)] or usable
    spans = [graph.spans[index] for index in usable]
    spans = [span for span in spans if not span.node] or spans
    left_m = sum(span.length_m for span in spans) / 2
    for span in spans:
        if left_m <= span.length_m:
            inset_m = min(LEAD_M, span.length_m / 2)
            at_m = span.from_m + min(max(left_m, inset_m), span.length_m - inset_m)
            return Heading(span.track, round(at_m, 3), True)
        left_m -= span.length_m
    return None


def _free_ends(derived: Derived, circuit: TrackCircuit, ways: list[Heading]) -> dict[Heading, Heading]:
    """The ends that have room for leads and no feed or relay, each with the place for them."""
    places = {way: place for way in ways if (place := _lead_place(derived, circuit, way))}
    own = {end.id for end in (*circuit.feeds, *circuit.relays)}
    nearest: dict[str, tuple[float, Heading]] = {}
    for way, place in places.items() if own else ():
        for start in (place, place.turned()):
            for distance, record in derived.layout.ahead(start, _AT_AN_END_M - LEAD_M):
                if isinstance(record, CircuitEnd) and record.id in own:
                    nearest[record.id] = min(nearest.get(record.id, (distance, way)), (distance, way))
    served = {way for _, way in nearest.values()}
    return {way: place for way, place in places.items() if way not in served}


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
        ahead = derived.layout.to_node(way, circuit.section.length_m + LEAD_M)[1]
        from_toe = (
            ahead is not None
            and ahead.port == "toe"
            and any(n.id == ahead.node for n in circuit.section.nodes)
        )
        return not from_toe, is_feed.get(way.turned()) is False, not is_feed.get(way.turned())

    places = _free_ends(derived, circuit, ways)
    free = sorted(places, key=preference)
    centre_fed = circuit.type is not None and circuit.type.feed_at == "centre"
    for feed in circuit.feeds[:1]:
        plus = legs.plus_rail(Heading(feed.track, feed.at_m, True))
        if plus != feed.plus:
            draft.change(feed, plus=plus)
    if not circuit.feeds:
        if free and not centre_fed:
            place = places[way := free.pop(0)]
            is_feed[way] = True
        else:
            place = _centre(derived, circuit)
        if place:
            draft.add(Feed, track=place.track, at_m=place.at_m, plus=legs.plus_rail(place))
    relays = [places[way] for way in (free if centre_fed else () if circuit.relays else free[-1:])]
    for place in filter(None, relays if relays or circuit.relays else [_centre(derived, circuit)]):
        draft.add(Relay, track=place.track, at_m=place.at_m)
    if not centre_fed:
        is_feed.update(dict.fromkeys(free, False))
