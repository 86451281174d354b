"""`broken-rail`: prove a spur with leads at its end, double an idle jumper, or open a second path."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import listed, msg
from ...model.core.plan import Plan
from ...model.core.records import CircuitEnd, Jumper, Relay, Wire
from ...model.edits import change_many, delete
from ...model.topology.broken_rail import lies_beyond
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading
from .candidate import candidate, circuits_in, named_in
from .leads import add_end, beside_inner_joints, lead_place, ways_in
from .rewiring import joints_added, joints_changed, joints_put_back, move_to, wires_moved, wires_of


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    (circuit,) = circuits_in(derived, finding)
    section, layout, names = circuit.section, derived.layout, derived.names
    name = names.of(circuit.record)
    yield from joints_put_back(derived, section)
    if idle := [wire for wire in named_in(derived, finding, Wire) if not wire.doubled]:
        yield candidate(
            msg("Double {wires}", wires=listed(map(names.of, idle))),
            change_many,
            [w.id for w in idle],
            doubled=True,
        )

    def is_hidden(way: Heading) -> bool:
        track, at_m, _ = lead_place(derived, way)
        return any(part.track == track and part.from_m <= at_m <= part.to_m for part in finding.stretches)

    def is_beyond(way: Heading) -> bool:
        graph, breaks = derived.graph, derived.breaks.get(circuit.record.id)
        spurs = breaks.spurs if breaks and graph.spans[graph.span_at(*way)].node else ()
        return any(lies_beyond(graph, derived.forest, circuit, spur, graph.span_at(*way)) for spur in spurs)

    tips = [way for way in ways_in(derived, section) if is_hidden(way) or is_beyond(way)]
    for way in tips:
        ahead = (
            record for _, record in layout.ahead(way, section.length_m) if isinstance(record, CircuitEnd)
        )
        if (end := next(ahead, None)) and end in (*circuit.feeds, *circuit.relays):
            label = msg("Move {end} out to the end of {circuit}", end=names.of(end), circuit=name)
            yield move_to(label, end, lead_place(derived, way))
    for way in (*tips, *filter(is_hidden, beside_inner_joints(derived, section))):
        yield candidate(
            msg("Add a relay at the end of {circuit}'s spur", circuit=name),
            _add_relays,
            [lead_place(derived, way)],
        )
    if len(tips) > 1:
        places = [lead_place(derived, way) for way in tips]
        yield candidate(msg("Add a relay at each end of {circuit}'s spur", circuit=name), _add_relays, places)
    wires = wires_of(derived, section)
    yield from joints_changed(derived, section)
    yield from wires_moved(derived, wires)
    if len(finding.objects) == 1:  # A second path.
        yield from joints_added(derived, section)
        for jumper in (wire for wire in wires if isinstance(wire, Jumper)):
            yield candidate(msg("Remove {objects}", objects=names.of(jumper)), delete, jumper.id)


def _add_relays(plan: Plan, places: list[Heading]) -> Plan:
    for place in places:
        plan = add_end(plan, Relay, place)
    return plan
