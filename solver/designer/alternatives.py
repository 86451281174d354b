"""What could be chosen otherwise for a circuit that fails, the cheapest first."""

from collections.abc import Iterator
from typing import NamedTuple

from ...model.catalogue import CircuitType
from ...model.core.plan import Plan
from ...model.core.records import Circuit, OnTrack
from ...model.sectioning.costs import longest_in_a_station_m
from ...model.topology.circuits import TrackCircuit
from ...model.topology.dead_lengths import dead_lengths_by_section, dead_runs, tested_limit_m
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading
from ..analysis.length_bound import is_hopeless
from ..network.faults import Bridge
from ..studies.outcome import StudyResult
from ..trains.study import CLEAR
from .attempt import Attempt, failures
from .choices import Choice, ExtraBoundary, FeedEnd, OtherType
from .runs import place_to_split
from .scope import selected_tracks
from .task import DesignTask
from .type_choice import TypeChoice

_MAX_FEED_ENDS = 3
_MAX_TYPES = 2
# By their keys, the tests that no length changes, that no feed end does, and that other equipment may pass.
_AT_ANY_LENGTH = {"suitability", "rusty-rail"}
_OF_THE_TYPE = {*_AT_ANY_LENGTH, "feed-load", "overdrive"}
_OF_THE_EQUIPMENT = {*_OF_THE_TYPE, "interference", "traction-return", "failed-joint"}
_MIN_PICK_UP = 0.8  # A feed on another branch is not tried for a relay that gets less.
_BESIDE_M = 10.0  # Ends this near each other stand at one boundary.


class DesignAlternative(NamedTuple):
    """Another choice for a failing circuit, and whether the designer may make it."""

    choice: Choice
    allowed: bool  # Otherwise it goes against what was given, and can only be advised.


def alternatives(task: DesignTask, attempt: Attempt, circuit: TrackCircuit) -> Iterator[DesignAlternative]:
    """Other feed ends, other types, and then a further boundary: those that can bear on the tests that fail.

    A circuit that is beyond its type has none. Had that been a guess, the bonding would have revised it.
    Neither has one that fails by dead track between entered joints.
    """
    derived, given = attempt.derived, task.given.objects
    if is_hopeless(derived, circuit) or _adjoins_entered_dead_track(task.given, derived, circuit):
        return
    failed = failures(attempt.ratings[circuit.record.id])
    tests = {test.key for test in failed}
    if not tests <= _OF_THE_TYPE:
        for place in list(_feed_ends(task, derived, circuit, failed))[:_MAX_FEED_ENDS]:
            yield DesignAlternative(FeedEnd(place), True)
    original = given.get(circuit.record.id)
    is_free = not isinstance(original, Circuit) or "type" in original.guessed
    choice = TypeChoice(derived, circuit.section, task.given)
    if is_free and _hides_a_break(attempt, circuit, tests):
        yield from _single_rail_with_a_warning(task, derived, circuit, choice)
    for kind in _other_types(choice, circuit, tests)[:_MAX_TYPES]:
        yield DesignAlternative(OtherType(_place(circuit.record), kind.name), is_free)
    if not tests & _AT_ANY_LENGTH:
        yield from _boundaries(task, derived, circuit)


def _hides_a_break(attempt: Attempt, circuit: TrackCircuit, tests: set[str]) -> bool:
    """Whether double rail fails by the way round a broken rail, or by the low feed that this leaves it."""
    tuning = attempt.adjusted.get(circuit.record.id)
    collision = tuning and tuning.result and tuning.result.collision
    return not circuit.single_rail and ("broken-rail" in tests or "broken rail" in (collision or ()))


def _single_rail_with_a_warning(
    task: DesignTask, derived: Derived, circuit: TrackCircuit, choice: TypeChoice
) -> Iterator[DesignAlternative]:
    """The way round by the centre taps is there at any length. A station's type on the line only warns."""
    kind, section = choice.all(True)[0], circuit.section
    drawbacks = choice.drawbacks(kind)
    if kind.rails == "double" or drawbacks.barred:
        return
    if choice.suits_single_rail:
        if drawbacks.frowned_on and not (drawbacks.hopeless or drawbacks.too_long):
            yield DesignAlternative(OtherType(_place(circuit.record), kind.name), True)
    elif kind.use == "stations" and section.length_m <= 2 * longest_in_a_station_m(derived):
        place = place_to_split(derived, section)
        if place and _is_blank(task, circuit) and place.track in selected_tracks(derived, task.within):
            yield DesignAlternative(ExtraBoundary(place, kind.name), True)


def _is_blank(task: DesignTask, circuit: TrackCircuit) -> bool:
    """Whether Design made the circuit, its feed and its relays."""
    return all(
        each.id not in task.given.objects for each in (circuit.record, *circuit.feeds, *circuit.relays)
    )


def _adjoins_entered_dead_track(given: Plan, derived: Derived, circuit: TrackCircuit) -> bool:
    """Whether more track than the shunt test allows lies beside it, with no circuit and entered joints."""
    for dead in derived.cached(dead_lengths_by_section).get(circuit.section.index, ()):
        if all(section.no_circuit for section in dead.sections):
            continue
        forced = (s for s in dead.sections if not s.circuits and all(j.id in given.objects for j in s.joints))
        spans = {span for section in forced for span in section.spans}.intersection(dead.spans)
        if any(part.length_m > tested_limit_m(derived) for part in dead_runs(derived, spans)):
            return True
    return False


def _other_types(choice: TypeChoice, circuit: TrackCircuit, tests: set[str]) -> list[CircuitType]:
    """The likeliest first.

    A type on the same rails meets the same neighbours and the same ways round a break. So it is tried only
    where the equipment is at fault, or where it reaches a length that the present type is not likely to.
    """
    if (present := circuit.type) is None:
        return []
    is_double, falls_short = present.rails == "double", choice.drawbacks(present).unlikely
    of_equipment = bool(tests & _OF_THE_EQUIPMENT)
    others, unlikely = list[CircuitType](), list[CircuitType]()
    for kind in choice.all(is_double != of_equipment):
        same_rails = (kind.rails == "double") == is_double
        if kind.name == present.name:
            continue
        if same_rails and not (of_equipment or falls_short):
            continue
        if not of_equipment and any((each.rails == "double") == (kind.rails == "double") for each in others):
            continue
        drawbacks = choice.drawbacks(kind)
        if not drawbacks.rules_out and (same_rails or kind.rails == "double" or choice.suits_single_rail):
            (unlikely if drawbacks.unlikely else others).append(kind)
    return others or [kind for kind in unlikely if (kind.rails == "double") != is_double][:1]


def _boundaries(task: DesignTask, derived: Derived, circuit: TrackCircuit) -> Iterator[DesignAlternative]:
    section, tracks = circuit.section, selected_tracks(derived, task.within)
    blank = _is_blank(task, circuit)
    if (clear := place_to_split(derived, section)) and clear.track in tracks:
        # Beside single rail, the next circuit may fare no better. On a double-rail line it fares worse.
        kinds = [None, circuit.record.type] if blank and not circuit.single_rail else [None]
        beside = (derived.circuits.of_section(derived.sections.all[i]) for i in section.neighbours)
        on_double_rail = not any(other and other.single_rail for other in beside)
        for kind in reversed(kinds) if on_double_rail and len(circuit.relays) == 1 else kinds:
            yield DesignAlternative(ExtraBoundary(clear, kind), blank)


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
