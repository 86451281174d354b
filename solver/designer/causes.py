"""Says which of the things that were entered keeps a circuit from passing, and what would do."""

from collections.abc import Iterable, Iterator

from ...model.catalogue import CircuitType
from ...model.checks.finding import Fix
from ...model.core.messages import Message, joined, listed, msg
from ...model.core.plan import Plan
from ...model.core.records import Circuit, Joint, OnRail, Record, terminals
from ...model.editing.draft import Draft
from ...model.edits import add
from ...model.topology.circuits import TrackCircuit
from ...model.topology.dead_lengths import dead_lengths_by_section, tested_limit_m
from ...model.topology.derived import Derived, derive
from ...model.topology.track_layout import forks
from ..analysis.length_bound import is_hopeless, length_bound_m
from ..network.conditions import wet_ballast_ohm_km
from ..rating.rate import Rating
from .attempt import Attempt, failures
from .choices import Choice, ExtraBoundary, OtherType
from .conflicts import Conflict
from .cuts import cut_fix, cut_to_offer
from .runs import place_to_split
from .scope import selected_sections
from .task import DesignTask
from .type_choice import TypeChoice, retype


def cause_of(task: DesignTask, best: Attempt, circuit: TrackCircuit, advised: Choice | None) -> Conflict:
    """For a circuit that fails. `advised` goes against what was entered, and has passed a trial."""
    derived, given, record = best.derived, task.given, circuit.record
    name, objects = derived.names.of(record), (record.id,)
    if circuit.type and is_hopeless(derived, circuit):
        advice, fix = _cut_offer(given, circuit)
        return Conflict(joined([_beyond(given, derived, circuit, circuit.type), advice]), objects, fix)
    rating = best.ratings.get(record.id)
    tests = listed(msg("“{test}”", test=test.title) for test in (failures(rating) if rating else ()))
    tests = tests or msg("its rating")
    if isinstance(advised, OtherType):
        message = msg(
            "{circuit} fails {tests} with its given type, {given}. Make it {other} before designing, and "
            "it passes.",
            circuit=name,
            tests=tests,
            given=record.type,
            other=advised.type,
        )
        label = msg("Make {circuit} {type}", circuit=name, type=advised.type)
        return Conflict(message, objects, Fix(label, lambda plan: _as_type(plan, record.id, advised.type)))
    if isinstance(advised, ExtraBoundary):
        track, at_m, _ = advised.place
        message = msg(
            "{circuit} fails {tests} between its given boundaries. Add one {place} before designing, and "
            "it passes.",
            circuit=name,
            tests=tests,
            place=derived.names.at(track, at_m),
        )
        label = msg("Add a boundary to {circuit}", circuit=name)
        return Conflict(message, objects, Fix(label, lambda plan: add(plan, Joint, track=track, at_m=at_m)))
    named = {record.id: None}
    if not (found := list(_in_the_way(given, derived, circuit, rating, named))):
        message = msg(
            "{circuit} fails {tests} by Design's own choice, which it could not mend. Nothing that was "
            "entered is in the way. Enter other boundaries or a type there, and design again.",
            circuit=name,
            tests=tests,
        )
        return Conflict(message, objects, own_choice=True)
    causes = joined(found, "; ")
    message = msg("{circuit} fails {tests}. In the way: {causes}.", circuit=name, tests=tests, causes=causes)
    advice, fix = _cut_offer(given, circuit)
    return Conflict(joined([message, advice]), tuple(named), fix)


def too_long(task: DesignTask, best: Attempt) -> Iterator[Conflict]:
    """For the circuits that do not fail, but are longer than their railway's rule allows."""
    derived = best.derived
    chosen = selected_sections(derived, task.within)
    lengths = (error for error in best.errors() if error.rule == "length")
    errors = {error.objects[0]: error for error in lengths if error.figures[0].name == "length_m"}
    for circuit in (c for c in derived.circuits.all if c.section in chosen and c.record.id in errors):
        if best.ratings[circuit.record.id].verdict != "fail":
            advice, fix = _cut_offer(task.given, circuit)
            yield Conflict(joined([errors[circuit.record.id].message, advice]), (circuit.record.id,), fix)


def _cut_offer(given: Plan, circuit: TrackCircuit) -> tuple[str, Fix | None]:
    """For an entered circuit that is longer than a new one would be: the advice, and the fix that cuts it."""
    derived, record = derive(given), given.objects.get(circuit.record.id)
    if not isinstance(record, Circuit) or circuit.type is None:
        return "", None
    if (cut := cut_to_offer(derived, record, circuit.type)) is None:
        return "", None
    advice = msg(
        "Sections of up to {length:.0f} m should do, with boundaries at {places}.",
        length=cut.longest_m,
        places=listed((derived.names.km(place.track, place.at_m) for place in cut.places), 8),
    )
    if cut.barred:
        reason = msg(
            "Make them {type}, as {given} is not allowed here.", type=cut.new_type, given=record.type
        )
        advice = joined([advice, reason])
    elif cut.new_type:
        reason = msg("Make them {type}, as a row of single rail can fail too.", type=cut.new_type)
        advice = joined([advice, reason])
    return advice, cut_fix(derived, record, cut)


def _beyond(given: Plan, derived: Derived, circuit: TrackCircuit, kind: CircuitType) -> Message:
    section, choice = circuit.section, TypeChoice(derived, circuit.section, given)
    words = {
        "circuit": derived.names.of(circuit.record),
        "length": section.length_m,
        "type": kind.name,
        "bound": length_bound_m(derived, kind, circuit.frequency_hz, section, circuit.record.settings),
    }
    others = [(each, choice.drawbacks(each)) for each in choice.all() if each.name != kind.name]
    if all(drawbacks.barred or drawbacks.hopeless for _, drawbacks in others):
        return msg(
            "{circuit} has {length:.0f} m between its boundaries, which is beyond every type that suits it. "
            "From {bound:.0f} m, no setting of {type} both picks up and shows the test shunt.",
            **words,
        )
    message = msg(
        "{circuit} has {length:.0f} m between its boundaries, which is beyond its type. "
        "From {bound:.0f} m, no setting of {type} both picks up and shows the test shunt.",
        **words,
    )
    likely = next((each for each, drawbacks in others if not any(drawbacks)), None)
    return joined([message, msg("{type} may reach that far.", type=likely.name)]) if likely else message


def _in_the_way(
    given: Plan, derived: Derived, circuit: TrackCircuit, rating: Rating | None, named: dict[str, None]
) -> Iterator[str]:
    """What the designer may not change, and bears on the tests that fail.

    The ids of the objects that it names are added to `named`.
    """
    names, section, header = derived.names, circuit.section, given.header
    tests = {test.key for test in failures(rating)} if rating else set[str]()

    def entered(records: Iterable[Record]) -> Message:
        own = [record for record in records if record.id in given.objects]
        named.update(dict.fromkeys(record.id for record in own))
        return listed(map(names.of, own), 4)

    for dead in derived.cached(dead_lengths_by_section).get(section.index, ()) if "shunt" in tests else ():
        blank = [each for each in dead.sections if not each.circuits]
        too_long = dead.length_m > tested_limit_m(derived) and not all(s.no_circuit for s in dead.sections)
        if too_long and (joints := entered({j.id: j for s in blank for j in s.joints}.values())):
            yield msg(
                "the dead length of {length:.1f} m between {joints}", length=dead.length_m, joints=joints
            )
            if tests <= {"shunt", "trains-shunt"}:
                return
    if _has_entered_type(given, circuit.record):
        yield msg("its type, {type}", type=circuit.record.type)
    if "suitability" in tests:
        yield msg("the plan's traction")
        return
    # Its size is no excuse where Design was free to cut it.
    is_blank = all(
        record.id not in given.objects for record in (circuit.record, *circuit.feeds, *circuit.relays)
    )
    if not (is_blank and place_to_split(derived, section)):
        if joints := entered(section.joints):
            yield msg(
                "its boundaries at {joints}, round {length:.0f} m", joints=joints, length=section.length_m
            )
        if nodes := entered(node for node in section.nodes if forks(node)):
            yield msg("its branches at {nodes}", nodes=nodes)
    if ends := entered((*circuit.feeds, *circuit.relays)):
        yield msg("the places of {ends}", ends=ends)
    detours = [key for hidden in (rating.hidden_breaks if rating else ()) for key in hidden.wires]
    wires = (*(derived.plan.objects[key] for key in detours), *derived.cached(_wires).get(section.index, ()))
    if connections := entered(wires):
        yield msg("the connections by {wires}", wires=connections)
    if tests & {"failed-joint", "broken-rail", "trains-shunt", "trains-clear"}:
        beside = (c for index in sorted(section.neighbours) for c in derived.sections.all[index].circuits)
        for other in (c for c in beside if c.id != circuit.record.id and _has_entered_type(given, c)):
            named[other.id] = None
            yield msg("the type of {circuit} next to it, {type}", circuit=names.of(other), type=other.type)
    usual_ohm_km = derived.rules.wet_ballast_ohm_km.value
    if tests & {"interference", "traction-return"}:
        yield msg("the plan's traction")
    elif header.wet_ballast_ohm_km and wet_ballast_ohm_km(derived) < usual_ohm_km:
        named[circuit.record.track] = None
        yield msg("wet ballast of {ohm:g} Ω·km", ohm=wet_ballast_ohm_km(derived))


def _wires(derived: Derived) -> dict[int, list[Record]]:
    """By section, all that is wired to one of its rails."""
    wires: dict[int, list[Record]] = {}
    for record in derived.plan.all(Record):
        for end in (end for end in terminals(record) if isinstance(end, OnRail)):
            wires.setdefault(derived.sections.at(end.track, end.at_m).index, []).append(record)
    return wires


def _has_entered_type(given: Plan, circuit: Circuit) -> bool:
    return circuit.id in given.objects and "type" not in given.objects[circuit.id].guessed


def _as_type(plan: Plan, circuit_id: str, name: str) -> Plan:
    draft = Draft(plan)
    record = draft.get(Circuit, circuit_id)
    retype(draft, draft.derived.sections.at(record.track, record.at_m), name)
    draft.change(record, type=name)  # The drafter has now chosen it.
    return draft.done()
