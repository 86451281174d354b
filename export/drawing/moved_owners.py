"""Which objects a `PositionEdit` moves on the sheet, before others make room for them."""

from collections import defaultdict

from ...model.core.graphs import reachable
from ...model.core.node_kinds import PORTS
from ...model.core.records import Annotation, End, LevelCrossing, Node, OnRail, Record, Track, terminals, ties
from ...model.core.roads import with_all_parts
from ...model.topology.derived import Derived
from ...model.topology.incremental import PositionEdit
from ...model.topology.track_layout import Heading


def moved_owners(edit: PositionEdit) -> set[str]:
    """The ids of the records whose drawing depends on a position that is drawn elsewhere now."""
    derived, (from_m, to_m) = edit.after, edit.redrawn_m
    layout, graph, plan = derived.layout, derived.graph, derived.plan
    track, attached = plan.get(Track, edit.track), derived.cached_by_topology(_attached)
    owners = {*edit.moved, *(record.id for record in layout.between(track.id, from_m, to_m))}
    crossings = (record.id for record in layout.on_track(track.id) if isinstance(record, LevelCrossing))
    owners.update(with_all_parts(plan, crossings))
    for key in attached.get(track.id, ()):
        on_track = (t for t in terminals(plan.objects[key]) if isinstance(t, OnRail) and t.track == track.id)
        if any(from_m <= terminal.at_m <= to_m for terminal in on_track):
            owners.add(key)
    owners = reachable(owners, lambda key: attached.get(key, ()))

    spans = range(graph.span_at(track.id, from_m, False), graph.span_at(track.id, to_m) + 1)
    sections = {*map(derived.sections.of_span, spans), *(derived.sections.all[i] for i in edit.sections)}
    owners.update(circuit.id for section in sections for circuit in section.circuits)
    for end, up, reached in ((track.start, False, from_m == 0), (track.end, True, to_m == track.length_m)):
        if far := layout.run(Heading(track.id, 0.0, up))[1]:  # A slip's blades may lie past a link.
            owners.add(far.node)
        if reached:
            owners.update(
                layout.leaving(End(end.node, p)).track for p in PORTS[plan.get(Node, end.node).type]
            )
    return owners | {track.id, *(record.id for record in plan.all(Annotation) if ties(record))}


def _attached(derived: Derived) -> dict[str, list[str]]:
    """By the id of a track, bond or booster: the wires, substations and ends that are drawn from it."""
    attached: dict[str, list[str]] = defaultdict(list)
    for record in derived.plan.all(Record):
        for terminal in terminals(record):
            attached[terminal.track if isinstance(terminal, OnRail) else terminal.object].append(record.id)
    for end, bond in derived.graph.bond_of.items():
        attached[bond].append(end)
    return attached
