"""`equipment`: a missing feed or relay, misplaced leads or settings, or a name or slot used twice."""

from collections import defaultdict
from collections.abc import Iterator
from difflib import get_close_matches

from ..catalogue.places import places_of
from ..core.messages import listed
from ..core.records import (
    SIDES,
    Cabinet,
    Circuit,
    CircuitEnd,
    ImpedanceBond,
    NoCircuit,
    OnRail,
    Record,
    Severity,
    describe,
    kind_of,
    terminals,
)
from ..core.text_format import single_spaced
from ..numbering.duplicates import Clash, clashes
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from .finding import Figure, Finding, complaints


def check(derived: Derived) -> Iterator[Finding]:
    for circuit in derived.circuits.all:
        if len(circuit.section.circuits) == 1:  # Otherwise a boundary is missing, which `short` reports.
            yield from _of_circuit(circuit)
            yield from _stray_settings(circuit)
    for section in derived.sections.all:
        if not section.circuits and (ends := (*section.feeds, *section.relays)):
            message = f"No circuit is named on the track of {listed(map(describe, ends))}. Name one."
            yield _finding(complaints("missing", "circuit"), message, *ends)
    yield from _on_joints(derived)
    yield from _slots(derived)
    for kind in (Circuit, Cabinet):
        by_name: dict[str, list[Circuit | Cabinet]] = defaultdict(list)
        for record in derived.plan.all(kind):
            by_name[single_spaced(record.name.casefold())].append(record)
        for name, records in by_name.items():
            if not name:
                message = f"This {kind_of(kind)} has no name."
                yield from (_finding(complaints("name", "none"), message, record) for record in records)
            elif len(records) > 1:
                message = f"{len(records)} {kind_of(kind)}s are named {records[0].name}."
                yield _finding(complaints("name", "shared"), message, *records)


def near(derived: Derived, slide: PositionEdit) -> Iterator[object]:
    """Nothing: no length enters this check."""
    yield from ()


def _finding(
    figures: tuple[Figure, ...], message: str, *records: Record, severity: Severity = "error"
) -> Finding:
    return Finding("equipment", severity, message, tuple(record.id for record in records), figures=figures)


def _of_circuit(circuit: TrackCircuit) -> Iterator[Finding]:
    name, record = circuit.name, circuit.record
    if circuit.type is None:
        yield _finding(
            complaints("type", "unknown"),
            f"The type of {name}, {record.type!r}, is not in the catalogue.",
            record,
        )
    elif circuit.frequency_hz is None:
        offered = listed(f"{hz:g}" for hz in circuit.type.frequencies_hz)
        yield _finding(
            complaints("frequency_hz", str(record.frequency_hz)),
            f"{name} is set to {record.frequency_hz:g} Hz; its type comes in {offered} Hz.",
            record,
        )
    if missing := [part for part, found in (("feed", circuit.feeds), ("relay", circuit.relays)) if not found]:
        yield _finding(complaints("missing", *missing), f"{name} has no {' and no '.join(missing)}.", record)
    if len(circuit.feeds) > 1:
        yield _finding(
            complaints("feeds", "several"),
            f"{name} has {len(circuit.feeds)} feeds. It takes one.",
            *circuit.feeds,
            record,
        )
    elif not circuit.shorted:
        for end in circuit.stray_ends:
            yield _finding(
                complaints("leads", "off_the_legs"),
                f"The leads of {describe(end)} are not on the two legs of {name}.",
                end,
                record,
            )
    if marks := circuit.section.no_circuit:
        yield _finding(
            complaints("track", "no_circuit"),
            f"The track of {name} is also marked as having no circuit.",
            *marks,
            record,
        )
    if ends := [node for node in circuit.section.nodes if node.type == "open_end"]:
        message = f"{name} runs off the plan at an open end. What lies beyond is not judged."
        yield _finding(complaints("track", "open_end"), message, *ends, record, severity="warning")


def _stray_settings(circuit: TrackCircuit) -> Iterator[Finding]:
    """What is entered and has no effect: the circuit would be rated with another value than was meant."""
    if (kind := circuit.type) is None:
        return
    for holder in (circuit.record, *circuit.feeds, *circuit.relays):
        objects = dict.fromkeys((holder.id, circuit.record.id))
        for key in sorted(holder.settings):
            places, start = places_of(kind, key), f"The setting {key!r} of {describe(holder)} has no effect"
            if kind_of(holder) in places:
                continue
            if not places:
                nearest = get_close_matches(key.casefold(), [*kind.settings, *kind.values], 1, 0)[0]
                message = f"{start}: {kind.name} has no such setting. The nearest is {nearest!r}."
            elif len(places) > 1:
                message = f"{start} there. It belongs on the {places[0]} of {circuit.name} or on the circuit."
            else:
                message = f"{start} there. It belongs on circuit {circuit.name} itself."
            figures = complaints(f"settings.{key}", "misplaced" if places else "unknown")
            yield Finding("equipment", "error", message, tuple(objects), figures=figures)


def _slots(derived: Derived) -> Iterator[Finding]:
    """One finding for all that the same ends have in common."""
    by_ends: dict[tuple[str, ...], list[Clash]] = defaultdict(list)
    for clash in clashes(derived.plan):
        by_ends[tuple(sorted({use.item.end.id for use in clash.uses}))].append(clash)
    for found in by_ends.values():
        cabinet = derived.plan.get(Cabinet, found[0].cabinet)
        items = {use.item.end.id: use.item for use in found[0].uses}.values()
        users = listed(f"the {i.role} of {i.circuit.name}" if i.circuit else describe(i.end) for i in items)
        what = listed(
            f"transformer {c.what}, which cannot serve them together," if c.unlike else c.what for c in found
        )
        verb = "is" if len(found) == 1 else "are"
        message = f"In {describe(cabinet)}, {what} {verb} used more than once: by {users}. Renumber one."
        yield _finding(
            complaints("slot", *(clash.key for clash in found)),
            message,
            *(item.end for item in items),
            cabinet,
        )


def _on_joints(derived: Derived) -> Iterator[Finding]:
    """What stands exactly on a joint could be meant for either side of it."""
    joints = {(gap.joint.track, round(gap.joint.at_m, 3), gap.rail): gap.joint for gap in derived.graph.gaps}
    for record in derived.plan.all(Record):
        places = [terminal for terminal in terminals(record) if isinstance(terminal, OnRail)]
        names_a_section = isinstance(record, Circuit | NoCircuit)
        if isinstance(record, CircuitEnd | ImpedanceBond | Circuit | NoCircuit):
            places = [OnRail(record.track, record.at_m, rail) for rail in SIDES]
        for place in places:
            joint = joints.get((place.track, round(place.at_m, 3), place.rail))
            if joint and (joint.role == "boundary" or not names_a_section):
                message = f"Move {describe(record)} to one side of the joint on which it stands."
                yield _finding(complaints("place", "on_joint"), message, record, joint)
                break
