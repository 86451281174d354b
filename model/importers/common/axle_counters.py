"""Proposes a boundary at each axle counter, and a circuit in each section that those close off."""

from itertools import count

from ...core.messages import msg
from ...core.node_kinds import OPEN_END
from ...core.records import Circuit, Joint, NoCircuit
from ...editing.draft import Draft
from ...topology.routes import boundaries_ahead
from ...topology.track_layout import Heading
from .declared_circuits import assumed_type, middle
from .imported_network import DeclaredCircuit
from .report import Report, ReportedPlace

# A counter this near a boundary marks the same place.
_SAME_PLACE_M = 5.0


def propose_boundaries(draft: Draft, counters: list[tuple[str, float]], report: Report) -> None:
    """The counters are (track, position). The circuits that the file declares stay as they are."""
    derived = draft.derived
    layout, proposed = derived.layout, set()
    last = "", 0.0
    for track, at_m in sorted(counters):
        headings = (Heading(track, at_m, up) for up in (True, False))
        distances = [m for heading in headings for m, _ in boundaries_ahead(layout, heading, _SAME_PLACE_M)]
        if any(m < _SAME_PLACE_M for m in distances) or (track == last[0] and at_m - last[1] < _SAME_PLACE_M):
            report.leave_out(
                msg("axle counter at a boundary that is there already"), ReportedPlace(track, at_m)
            )
        elif circuits := derived.sections.at(track, at_m).circuits:
            report.leave_out(
                msg("axle counter inside a declared circuit, which stays whole"), circuits[0].name
            )
        else:
            last = track, at_m
            proposed.add(draft.add(Joint, track=track, at_m=at_m).id)
            report.assume(
                msg("boundary proposed at an axle counter, where the file has no joint"),
                ReportedPlace(track, at_m),
            )
    if not counters:
        report.assume(msg("the file has no axle counters, so no boundaries are proposed"))
    _name_sections(draft, proposed, report)


def _name_sections(draft: Draft, proposed: set[str], report: Report) -> None:
    derived = draft.derived
    new = {s.index: s for s in derived.sections.all if any(joint.id in proposed for joint in s.joints)}
    stale = [m for m in derived.plan.all(NoCircuit) if derived.sections.at(m.track, m.at_m).index in new]
    for marker in stale:
        draft.remove(marker.id)

    def unless_divided(place: ReportedPlace) -> ReportedPlace | None:
        is_divided = place.section_m is not None and derived.sections.at(place.track, place.at_m).index in new
        return None if is_divided else place

    report.move_places(unless_divided)
    taken = {circuit.name for circuit in derived.plan.all(Circuit)}
    names = (name for number in count(1) if (name := f"P{number}T") not in taken)
    for section in new.values():
        if section.stagger or section.circuits:
            continue
        track, at_m = middle(derived, section)
        if any(node.type == OPEN_END for node in section.nodes):
            draft.add(NoCircuit, track=track, at_m=at_m)
            report.assume(
                msg("section from an axle counter to an open end, marked as having no circuit"),
                ReportedPlace(track, at_m, section.length_m),
            )
        else:
            circuit = DeclaredCircuit(source_id="", name=next(names), joints=frozenset())
            kind = assumed_type(derived, section, circuit, report)
            draft.add(Circuit, track=track, at_m=at_m, name=circuit.name, type=kind, guessed=("type",))
            report.assume(msg("circuit proposed between axle counters"), circuit.name)
