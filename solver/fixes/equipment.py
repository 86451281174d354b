"""`equipment`: add a missing feed or relay, name a circuit, rename a duplicate, move leads off a joint."""

from collections.abc import Iterator
from itertools import permutations, product

from msgspec.structs import replace

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import Message, listed, msg
from ...model.core.plan import Plan
from ...model.core.records import (
    SIDES,
    Cabinet,
    Circuit,
    CircuitEnd,
    Feed,
    Joint,
    NoCircuit,
    OnRail,
    OnTrack,
    Record,
    Relay,
    Side,
)
from ...model.editing.draft import Draft
from ...model.editing.naming import next_circuit_name, next_name
from ...model.editing.numbers import set_number
from ...model.edits import change, delete, name_circuit
from ...model.numbering.duplicates import clashes
from ...model.numbering.register import CORES
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading
from .boundaries import boundaries_added
from .candidate import candidate, circuits_in, named_in
from .frequency import other_frequencies
from .frogs import frog_candidates
from .leads import add_end, ends_brought_in, free_places, lead_place
from .rebonding import middle
from .rewiring import corrections, joints_put_back


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    if any(figure.topic.startswith("settings.") for figure in finding.figures):
        return  # Only the drafter knows what a stray setting was meant to be.
    records, circuits = named_in(derived, finding, Record), circuits_in(derived, finding)
    first, last = records[0], records[-1]
    if isinstance(last, Joint):
        yield from _off_the_joint(derived, first, last)
    elif isinstance(first, CircuitEnd) and isinstance(last, Cabinet):
        for end in reversed(records[:-1]):
            label = msg("Give {end} free numbers", end=derived.names.of(end))
            yield candidate(label, _free_numbers, end.id)
    elif isinstance(first, Circuit | Cabinet):
        if len(records) > 1 or not first.name.strip():
            renamed = [r for r in records[len(records) > 1 :] if isinstance(r, Circuit | Cabinet)]
            yield candidate(_rename_label(derived, renamed), _rename, renamed)
        for circuit in circuits if len(records) == 1 else ():
            yield from other_frequencies(derived, circuit) if circuit.frequency_hz is None else ()
            yield from _missing_ends(derived, circuit)
    elif isinstance(first, NoCircuit):
        section = circuits[0].section
        if boundaries := list(boundaries_added(derived, section)):
            yield from boundaries  # Leads that stand back to back show that the mark is right.
            return
        yield candidate(msg("Remove the mark of no circuit"), delete, *(record.id for record in records[:-1]))
    elif isinstance(first, CircuitEnd):
        section = derived.sections.at(first.track, first.at_m)
        yield from joints_put_back(derived, section)
        for index in sorted(section.neighbours):
            yield from ends_brought_in(derived, derived.sections.all[index])
        if not circuits:
            yield candidate(msg("Name a circuit here"), name_circuit, *middle(derived, section)[:2])
        elif len(section.feeds) > 1:
            for staying in section.feeds:
                spare = [feed for feed in section.feeds if feed is not staying]
                label = msg("Remove {objects}", objects=listed(map(derived.names.of, spare)))
                yield candidate(label, delete, *(feed.id for feed in spare))
        else:
            yield from corrections(derived, section)
            yield from (fix for node in section.nodes for fix in frog_candidates(derived, node))


def _missing_ends(derived: Derived, circuit: TrackCircuit) -> Iterator[Fix]:
    places, name = free_places(derived, circuit.section), derived.names.of(circuit.record)
    centre = [middle(derived, circuit.section)] if circuit.type and circuit.type.feed_at == "centre" else []
    yield from joints_put_back(derived, circuit.section)
    yield from ends_brought_in(derived, circuit.section)
    if not circuit.feeds and not circuit.relays:
        pairs = product(centre, places) if centre else permutations(places, 2)
        for (feed, relay), plus in product(pairs, SIDES):
            yield candidate(
                msg("Add a feed and a relay to {circuit}", circuit=name), _add_both, feed, plus, relay
            )
    elif not circuit.feeds:
        for place, plus in product(centre or places, SIDES):
            yield candidate(msg("Add a feed to {circuit}", circuit=name), add_end, Feed, place, plus=plus)
    elif not circuit.relays:
        for place in places:
            yield candidate(msg("Add a relay to {circuit}", circuit=name), add_end, Relay, place)


def _add_both(plan: Plan, feed: Heading, plus: Side, relay: Heading) -> Plan:
    return add_end(add_end(plan, Feed, feed, plus=plus), Relay, relay)


def _off_the_joint(derived: Derived, record: Record, joint: Joint) -> Iterator[Fix]:
    for up in (True, False):
        track, at_m, _ = lead_place(derived, Heading(joint.track, joint.at_m, up))
        ends = {
            field: replace(end, at_m=at_m)
            for field in ("a", "b", "to")
            if isinstance(end := getattr(record, field, None), OnRail)
            and (end.track, round(end.at_m, 3)) == (joint.track, round(joint.at_m, 3))
        }
        if track == joint.track:
            fields = {"at_m": at_m} if isinstance(record, OnTrack) else ends
            label = msg("Move {object} off the joint", object=derived.names.of(record))
            yield candidate(label, change, record.id, **fields)


def _free_numbers(plan: Plan, end_id: str) -> Plan:
    uses = (use for clash in clashes(plan) for use in clash.uses if use.item.end.id == end_id)
    keys = {use.key for use in uses}
    # Cores count from 1 in each cable, so free ones take a cable of their own.
    for key in sorted(keys | {"cable", *CORES} if keys.intersection(CORES) else keys):
        plan = set_number(plan, end_id, key, "")
    return plan


def _rename_label(derived: Derived, records: list[Circuit | Cabinet]) -> Message:
    renamed = _rename(derived.plan, records)
    names = listed(renamed.get(type(record), record.id).name for record in records)
    return msg("Rename {objects} to {names}", objects=listed(map(derived.names.of, records)), names=names)


def _rename(plan: Plan, records: list[Circuit | Cabinet]) -> Plan:
    draft = Draft(plan)
    for record in records:
        derived = draft.derived
        if isinstance(record, Circuit):
            name = next_circuit_name(derived, derived.sections.at(record.track, record.at_m))
        else:
            name = next_name(derived.rules.cabinet_name, (each.name for each in draft.each(Cabinet)))
        draft.change(record, name=name)
    return draft.done()
