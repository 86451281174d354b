"""`equipment`: a missing feed or relay, misplaced leads or settings, or a name or slot used twice."""

from collections import defaultdict
from collections.abc import Iterator
from difflib import get_close_matches

from ..catalogue.places import places_of
from ..core.messages import Message, joined, listed, msg, msg_plural
from ..core.node_kinds import OPEN_END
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
    kind_of,
    terminals,
)
from ..core.text_format import single_spaced
from ..numbering.duplicates import Clash, clashes
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from .finding import Figure, Finding, complaints
from .wording import name_list


def check(derived: Derived) -> Iterator[Finding]:
    for circuit in derived.circuits.all:
        if len(circuit.section.circuits) == 1:  # Otherwise a boundary is missing, which `short` reports.
            yield from _of_circuit(derived, circuit)
            yield from _stray_settings(derived, circuit)
    for section in derived.sections.all:
        if not section.circuits and (ends := (*section.feeds, *section.relays)):
            message = msg(
                "No circuit is named on the track of {ends}. Name one.", ends=name_list(derived, ends)
            )
            yield _finding(complaints("missing", "circuit"), message, *ends)
    yield from _on_joints(derived)
    yield from _slots(derived)
    for kind in (Circuit, Cabinet):
        by_name: dict[str, list[Circuit | Cabinet]] = defaultdict(list)
        for record in derived.plan.all(kind):
            by_name[single_spaced(record.name.casefold())].append(record)
        for name, records in by_name.items():
            if not name:
                message = (
                    msg("This circuit has no name.") if kind is Circuit else msg("This cabinet has no name.")
                )
                yield from (_finding(complaints("name", "none"), message, record) for record in records)
            elif len(records) > 1:
                count, shared = len(records), records[0].name
                if kind is Circuit:
                    message = msg("{count} circuits are named {name}.", count=count, name=shared)
                else:
                    message = msg("{count} cabinets are named {name}.", count=count, name=shared)
                yield _finding(complaints("name", "shared"), message, *records)


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """Nothing: no length enters this check."""
    yield from ()


def _finding(
    figures: tuple[Figure, ...], message: Message, *records: Record, severity: Severity = "error"
) -> Finding:
    return Finding("equipment", severity, message, tuple(record.id for record in records), figures=figures)


def _of_circuit(derived: Derived, circuit: TrackCircuit) -> Iterator[Finding]:
    name_of, record = derived.names.of, circuit.record
    if circuit.type is None:
        message = msg(
            "The type of {circuit}, '{type}', is not in the catalogue.",
            circuit=name_of(record),
            type=record.type,
        )
        yield _finding(complaints("type", "unknown"), message, record)
    elif circuit.frequency_hz is None:
        message = msg(
            "{circuit} is set to {hz:g} Hz; its type comes in {offered} Hz.",
            circuit=name_of(record),
            hz=record.frequency_hz,
            offered=listed(f"{hz:g}" for hz in circuit.type.frequencies_hz),
        )
        yield _finding(complaints("frequency_hz", str(record.frequency_hz)), message, record)
    if missing := [role for role, ends in (("feed", circuit.feeds), ("relay", circuit.relays)) if not ends]:
        if circuit.feeds:
            message = msg("{circuit} has no relay.", circuit=name_of(record))
        elif circuit.relays:
            message = msg("{circuit} has no feed.", circuit=name_of(record))
        else:
            message = msg("{circuit} has no feed and no relay.", circuit=name_of(record))
        yield _finding(complaints("missing", *missing), message, record)
    if len(circuit.feeds) > 1:
        message = msg(
            "{circuit} has {count} feeds. It takes one.", circuit=name_of(record), count=len(circuit.feeds)
        )
        yield _finding(complaints("feeds", "several"), message, *circuit.feeds, record)
    elif not circuit.shorted:
        for end in circuit.stray_ends:
            message = msg(
                "The leads of {end} are not on the two legs of {circuit}.",
                end=name_of(end),
                circuit=name_of(record),
            )
            yield _finding(complaints("leads", "off_the_legs"), message, end, record)
    if marks := circuit.section.no_circuit:
        message = msg("The track of {circuit} is also marked as having no circuit.", circuit=name_of(record))
        yield _finding(complaints("track", "no_circuit"), message, *marks, record)
    if open_ends := [node for node in circuit.section.nodes if node.type == OPEN_END]:
        message = msg(
            "{circuit} runs off the plan at an open end. What lies beyond is not judged.",
            circuit=name_of(record),
        )
        yield _finding(complaints("track", "open_end"), message, *open_ends, record, severity="warning")


def _stray_settings(derived: Derived, circuit: TrackCircuit) -> Iterator[Finding]:
    """What is entered and has no effect: the circuit would be rated with another value than was meant."""
    if (kind := circuit.type) is None:
        return
    for holder in (circuit.record, *circuit.feeds, *circuit.relays):
        objects = dict.fromkeys((holder.id, circuit.record.id))
        for key in sorted(holder.settings):
            if kind_of(holder) in (places := places_of(kind, key)):
                continue
            holder_name, name = derived.names.of(holder), derived.names.of(circuit.record)
            if places:
                fault = msg(
                    "The setting '{key}' of {holder} has no effect there.", key=key, holder=holder_name
                )
                message = joined([fault, _where_it_belongs(places[0], name)])
            else:
                nearest = get_close_matches(key.casefold(), [*kind.settings, *kind.values], 1, 0)[0]
                message = msg(
                    "The setting '{key}' of {holder} has no effect: {type} has no such setting. The "
                    "nearest is '{nearest}'.",
                    key=key,
                    holder=holder_name,
                    type=kind.name,
                    nearest=nearest,
                )
            figures = complaints(f"settings.{key}", "misplaced" if places else "unknown")
            yield Finding("equipment", "error", message, tuple(objects), figures=figures)


def _where_it_belongs(place: str, circuit: Message) -> Message:
    if place == "feed":
        return msg("It belongs on the feed of {circuit} or on the circuit.", circuit=circuit)
    if place == "relay":
        return msg("It belongs on the relay of {circuit} or on the circuit.", circuit=circuit)
    return msg("It belongs on circuit {circuit} itself.", circuit=circuit)


def _slots(derived: Derived) -> Iterator[Finding]:
    """One finding for all that the same ends have in common."""
    by_ends: dict[tuple[str, ...], list[Clash]] = defaultdict(list)
    for clash in clashes(derived.plan):
        by_ends[tuple(sorted({use.item.end.id for use in clash.uses}))].append(clash)
    for group in by_ends.values():
        cabinet = derived.plan.get(Cabinet, group[0].cabinet)
        ends = {use.item.end.id: use.item.end for use in group[0].uses}.values()
        numbers = listed(
            msg("transformer {name}, which cannot serve them together,", name=clash.what)
            if clash.unlike
            else clash.what
            for clash in group
        )
        message = msg_plural(
            "In {cabinet}, {numbers} is used more than once: by {ends}. Renumber one.",
            "In {cabinet}, {numbers} are used more than once: by {ends}. Renumber one.",
            len(group),
            cabinet=derived.names.of(cabinet),
            numbers=numbers,
            ends=name_list(derived, ends),
        )
        yield _finding(complaints("slot", *(clash.key for clash in group)), message, *ends, cabinet)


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
                message = msg(
                    "Move {object} to one side of the joint on which it stands.",
                    object=derived.names.of(record),
                )
                yield _finding(complaints("place", "on_joint"), message, record, joint)
                break
