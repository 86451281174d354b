"""What could be chosen otherwise for a circuit that fails, the cheapest first."""

from collections.abc import Iterator
from typing import NamedTuple

from ...model.catalogue import circuit_types, sister_at
from ...model.core.records import Circuit, OnTrack
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading
from ..network.faults import Bridge
from ..studies.outcome import StudyResult
from ..trains.study import CLEAR
from .attempt import Attempt, failures
from .choices import Choice, ExtraBoundary, FeedEnd, OtherType
from .runs import place_to_split
from .scope import selected_tracks
from .sections import suits_single_rail
from .task import DesignTask

_MAX_FEED_ENDS = 3
_MIN_PICK_UP = 0.8  # A feed on another branch is not tried for a relay that gets less.
_BESIDE_M = 10.0  # Ends this near each other stand at one boundary.


class DesignAlternative(NamedTuple):
    """Another choice for a failing circuit, and whether the designer may make it."""

    choice: Choice
    allowed: bool  # Otherwise it goes against what was given, and can only be advised.


def alternatives(task: DesignTask, attempt: Attempt, circuit: TrackCircuit) -> Iterator[DesignAlternative]:
    """Other feed ends, the other kind of circuit, and then a further boundary."""
    derived, section, given = attempt.derived, circuit.section, task.given.objects
    failed = failures(attempt.ratings[circuit.record.id])
    for place in list(_feed_ends(task, derived, circuit, failed))[:_MAX_FEED_ENDS]:
        yield DesignAlternative(FeedEnd(place), True)

    blank = all(record.id not in given for record in (circuit.record, *circuit.feeds, *circuit.relays))
    rules = derived.rules
    if circuit.single_rail:
        yield _other_type(task, circuit, rules.double_rail_type)
    elif suits_single_rail(derived, section) and all(bond.id not in given for bond in section.bonds):
        yield _other_type(task, circuit, rules.single_rail_type)
    tracks = selected_tracks(derived, task.within)
    if (clear := place_to_split(derived, section)) and clear.track in tracks:
        yield DesignAlternative(ExtraBoundary(clear), blank)
        if blank and not circuit.single_rail:  # Beside single rail, the next circuit may fare no better.
            yield DesignAlternative(ExtraBoundary(clear, circuit.record.type), True)
    if (
        blank
        and (foul := place_to_split(derived, section, foul=True))
        and foul != clear
        and foul.track in tracks
    ):
        yield DesignAlternative(ExtraBoundary(foul), True)


def _other_type(task: DesignTask, circuit: TrackCircuit, name: str) -> DesignAlternative:
    """A given type is free if it is a guess. Its frequency stays, which the source may have stated."""
    given, at = task.given.objects.get(circuit.record.id), _place(circuit.record)
    if not isinstance(given, Circuit):
        return DesignAlternative(OtherType(at, name), True)
    types = circuit_types(task.given)
    if "type" not in given.guessed or given.type not in types:
        return DesignAlternative(OtherType(at, name), False)
    entered = given.frequency_hz is not None and "frequency_hz" not in given.guessed
    frequencies = [given.frequency_hz] if entered else types[given.type].frequencies_hz
    sisters = (sister_at(name, hz or 0.0, types) for hz in frequencies)
    sister = next(filter(None, sisters), None)
    return DesignAlternative(OtherType(at, sister or name), sister is not None)


def _feed_ends(
    task: DesignTask, derived: Derived, circuit: TrackCircuit, failed: list[StudyResult]
) -> Iterator[Heading]:
    """A failed joint lets in the feed next door, so that one is tried elsewhere too."""
    only_pick_up = all(test.key in ("clear", CLEAR) for test in failed)
    nearly = len(circuit.relays) > 1 and all((test.margin or 0.0) > _MIN_PICK_UP for test in failed)
    moved = [circuit] if nearly or not only_pick_up else []
    faults = (fault for test in failed if test.scenario for fault in test.scenario.faults)
    if any(test.key == "failed-joint" for test in failed) or any(isinstance(f, Bridge) for f in faults):
        ends = (*circuit.feeds, *circuit.relays)
        beside = (
            derived.circuits.of_section(derived.sections.all[i]) for i in sorted(circuit.section.neighbours)
        )
        moved += (
            other
            for other in filter(None, beside)
            if any(f.track == e.track and abs(f.at_m - e.at_m) < _BESIDE_M for f in other.feeds for e in ends)
        )
    for moved_circuit in moved:
        end_fed = moved_circuit.type is not None and moved_circuit.type.feed_at != "centre"
        if end_fed and all(feed.id not in task.given.objects for feed in moved_circuit.feeds):
            yield from (_place(relay) for relay in moved_circuit.relays if relay.id not in task.given.objects)


def _place(record: OnTrack) -> Heading:
    return Heading(record.track, record.at_m, True)
