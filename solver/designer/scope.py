"""The part of a plan that a selection stands for."""

from collections.abc import Collection

from ...model.core.node_kinds import PORTS
from ...model.core.records import End, Node, OnRail, OnTrack, Record, Track, terminals
from ...model.topology.derived import Derived
from ...model.topology.sections import Section

Selection = Collection[str] | None  # Object ids. None is the whole plan.


def selected_sections(derived: Derived, within: Selection) -> set[Section]:
    """The sections that contain a selected object. A boundary stands for both its sides."""
    sections = derived.sections
    if within is None:
        return set(sections.all)
    selected: set[Section] = set()
    for record in (derived.plan.get(Record, object_id) for object_id in within):
        places = [end for end in terminals(record) if isinstance(end, OnRail)]
        for place in (record,) if isinstance(record, OnTrack) else places:
            selected.update(sections.at(place.track, place.at_m, up) for up in (False, True))
        if isinstance(record, Track):
            selected.update(map(sections.of_span, derived.graph.track_spans[record.id]))
        elif isinstance(record, Node):
            selected.add(sections.at(*derived.layout.first_leg(record)))
    return selected


def selected_tracks(derived: Derived, within: Selection) -> set[str]:
    """The selected tracks, and the legs of the selected nodes."""
    if within is None:
        return {track.id for track in derived.plan.all(Track)}
    records = [derived.plan.get(Record, object_id) for object_id in within]
    legs = (End(r.id, port) for r in records if isinstance(r, Node) for port in PORTS[r.type])
    return {r.id for r in records if isinstance(r, Track)} | {
        derived.layout.leaving(leg).track for leg in legs
    }
