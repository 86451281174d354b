"""Which errors of a designed plan its input forced. It shares no code with the designer.

That an error was there before excuses it only if it is of a kind that no addition mends: a circuit with no
feed is the very thing that design is for. Any other error needs an obstacle, which is read from the given
plan alone, and excuses only errors of its own kinds in the sections that it touches.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from twinrail.model import check
from twinrail.model.catalogue import circuit_types
from twinrail.model.checks import blade_joint
from twinrail.model.core.node_kinds import PORTS
from twinrail.model.core.records import End, terminals
from twinrail.model.records import Circuit, Joint, Jumper, Node, OnRail, OnTrack, Record, Signal
from twinrail.model.topology.derived import derive
from twinrail.model.topology.fouling import clear_m
from twinrail.model.topology.track_layout import Heading, forks

from support.plans.random_layouts import BONDING

# Only moving, deleting or renaming what was entered mends these.
_BEYOND_ADDITIONS = (
    "equipment place=on_joint",
    "equipment name=",
    "equipment feeds=several",
    "equipment track=no_circuit",
    "equipment type=",
    "equipment frequency_hz=",
    "equipment settings.",
    "equipment slot=",
    "short short=no_boundary",
)
# What is seen of a circuit that cannot have two legs, or is left unbonded for that reason.
_NO_LEGS = ("short", "dead-section", "return-path", "equipment missing=", "equipment leads=")
# A lead needs a millimetre of rail, the model's resolution, between itself and each joint.
_NO_ROOM_M = 0.0035
_AT_A_NODE_M = 2.0


class Obstacle(NamedTuple):
    reason: str
    places: list  # Of (track, metres, up).
    excuses: tuple[str, ...]  # The beginnings of kinds.


def kind(finding):
    """The rule and its first figure, such as "short short=frog"."""
    return f"{finding.rule} {finding.figures[0].name}"


def errors_of(plan):
    return [finding for finding in check(plan) if finding.severity == "error"]


def judged_errors(given, designed):
    """Each error of the designed plan, with the reason why the input forced it, or None."""
    before, after = derive(given), derive(designed)
    stood = {(kind(finding), frozenset(finding.objects)) for finding in errors_of(given)}
    obstacles = [
        (obstacle, {after.sections.at(*place) for place in obstacle.places})
        for find in (_shared_frogs, _uncut_rails, _tied_rails, _gaps, _no_room, _tight_loops)
        for obstacle in find(before)
    ]
    for finding in errors_of(designed):
        was_there = (kind(finding), frozenset(finding.objects)) in stood
        if finding.rule not in BONDING:
            yield finding, _placing_reason(before, after, finding, was_there)
        elif kind(finding).startswith(_BEYOND_ADDITIONS):
            yield finding, "it was there, and no addition mends it" if was_there else None
        else:
            where = sections_of(after, finding.objects, finding.stretches)
            near = (each for each, sections in obstacles if sections & where)
            yield finding, next((e.reason for e in near if kind(finding).startswith(e.excuses)), None)


def sections_of(derived, objects, stretches=()):
    """Those in which these objects and stretches lie. A joint lies in both its sides."""
    places = [(part.track, (part.from_m + part.to_m) / 2) for part in stretches]
    for record in (derived.plan.objects[key] for key in objects if key in derived.plan.objects):
        on_track = [record] if isinstance(record, OnTrack) else terminals(record)
        places += ((end.track, end.at_m) for end in on_track if isinstance(end, OnTrack | OnRail))
        if isinstance(record, Node):
            places.append(derived.layout.first_leg(record)[:2])
    return {derived.sections.at(*place, up) for place in places for up in (False, True)}


def _both_sides(derived, joint):
    """A joint at the very end of a track stands a millimetre inside it."""
    gap = next(gap for gap in derived.graph.gaps_on[joint.track] if gap.joint.id == joint.id)
    at_m = derived.graph.spans[gap.span_after].from_m
    return [(joint.track, at_m, up) for up in (False, True)]


def _all_of(derived, section):
    spans = (derived.graph.spans[index] for index in section.spans)
    return [(span.track, span.from_m, True) for span in spans]


def _shared_frogs(derived) -> Iterator[Obstacle]:
    layout = derived.layout
    for node in derived.plan.all(Node):
        for fork in forks(node):
            legs = [layout.along(end, layout.frog_m(node)) for end in fork]
            places = [*legs, *(leg.turned() for leg in legs)]
            if len({derived.sections.at(*place) for place in places}) > 1:
                yield Obstacle(
                    "a boundary inside a turnout leaves its frog in two sections", places, _NO_LEGS
                )


def _uncut_rails(derived) -> Iterator[Obstacle]:
    """Both sides of a one-rail boundary share the other rail, and no joint may be added beside a blade."""
    at_blades = {finding.objects[0] for finding in blade_joint.check(derived)}
    for boundary in derived.sections.boundaries:
        if not boundary.both_rails and boundary.joints[0].id in at_blades:
            places = _both_sides(derived, boundary.joints[0])
            yield Obstacle("a one-rail boundary lies beside a blade", places, _NO_LEGS)


def _tied_rails(derived) -> Iterator[Obstacle]:
    """A rail that is bolted to the traction return is no leg of double rail."""
    types = circuit_types(derived.plan)
    for record in (record for record in derived.plan.all(Record) if not isinstance(record, Jumper)):
        for end in (end for end in terminals(record) if isinstance(end, OnRail)):
            for circuit in derived.sections.at(end.track, end.at_m).circuits:
                if "type" not in circuit.guessed and types[circuit.type].rails == "double":
                    reason = "the traction return is on a rail of a circuit entered as double rail"
                    yield Obstacle(reason, [(end.track, end.at_m, True)], _NO_LEGS)


def _gaps(derived) -> Iterator[Obstacle]:
    """A circuit there would be an error too, of the `length` check."""
    for section in derived.sections.all:
        if not section.circuits and section.length_m < derived.rules.shortest_circuit_m.value:
            reason = "entered joints enclose track that is too short for a circuit"
            yield Obstacle(reason, _all_of(derived, section), ("dead-section",))
        elif section.no_circuit:
            yield Obstacle("it is marked as having no circuit", _all_of(derived, section), ("dead-section",))


def _no_room(derived) -> Iterator[Obstacle]:
    for section in derived.sections.all:
        if section.length_m < _NO_ROOM_M and not section.stagger:
            reason = "entered joints leave no rail between them to bolt anything to"
            yield Obstacle(reason, _all_of(derived, section), ("return-path missing=",))


def _tight_loops(derived) -> Iterator[Obstacle]:
    """A loop turns the legs round. In so short a one there is no room for a circuit or a transposition."""
    for joint in (joint for joint in derived.plan.all(Joint) if joint.role == "boundary"):
        ways = [Heading(joint.track, joint.at_m, up) for up in (False, True)]
        (back_m, first), (on_m, second) = (derived.layout.to_node(way, math.inf) for way in ways)
        is_loop = first and second and first.node == second.node
        if is_loop and back_m + on_m < derived.rules.shortest_circuit_m.value:
            reason = "a boundary lies in a loop of a few metres"
            yield Obstacle(reason, _both_sides(derived, joint), ("polarity polarity=odd_loop",))


def _placing_reason(before, after, finding, was_there):
    """For the checks on where boundaries lie and which types are used: whether the user chose that."""
    records = [after.plan.objects[key] for key in finding.objects if key in after.plan.objects]
    given = before.plan.objects
    if finding.rule in ("circuit-type", "frequency", "length", "cable-loop"):
        circuits = [record for record in records if isinstance(record, Circuit)]
        if any(c.id in given and "type" not in given[c.id].guessed for c in circuits):
            return "the circuit's type was entered"
        if finding.rule == "length" and all(_is_declared(before, circuit) for circuit in circuits):
            return "the circuit's boundaries were entered"
        joints = [record for record in records if isinstance(record, Joint)]
        if kind(finding) == "length shortest_m" and all(_is_pinned(before, joint) for joint in joints):
            section = after.sections.at(circuits[0].track, circuits[0].at_m)
            if section.length_m > before.rules.shortest_circuit_m.value:  # Left blank, it would be dead.
                return "entered joints or signals lie close together round a turnout"
        return None
    if was_there:
        return "it was there, and no addition mends it"
    joints = [record for record in records if isinstance(record, Joint)]
    if any(joint.id in given for joint in joints):
        return "the joint was entered"
    if finding.rule == "signal-joint":
        return _why_no_joint_at(before, records[0])
    if finding.rule == "fouling":
        return _why_foul(before, joints[0])
    return "all that it concerns was entered" if all(record.id in given for record in records) else None


def _room(derived, place):
    """Each way from a place: the metres to the next node or boundary, and what a new joint needs there."""
    for way in (Heading(place.track, place.at_m, up) for up in (False, True)):
        metres, end = derived.layout.to_node(way, math.inf)
        ahead = derived.layout.ahead(way, metres)
        to_joint = [m for m, record in ahead if isinstance(record, Joint) and record.role == "boundary"]
        node = end and derived.plan.get(Node, end.node)
        if to_joint or not node or not forks(node):
            yield min([metres, *to_joint]), derived.rules.shortest_circuit_m.value
        if node and forks(node):
            yield metres, 0.0 if end.port == "toe" else clear_m(derived, node)


def _why_no_joint_at(derived, signal):
    if derived.sections.at(signal.track, signal.at_m).circuits:
        return "the signal stands within an entered circuit"
    if any(metres < max(needed, _AT_A_NODE_M) for metres, needed in _room(derived, signal)):
        return "the signal stands at a turnout, or too near a boundary or the track's end for a circuit"
    return None


def _is_pinned(derived, joint):
    """Entered, or the other rail of one that was, or where the rules want one."""
    there = derived.layout.between(joint.track, joint.at_m, joint.at_m)
    return any(isinstance(record, Joint) for record in there) or _serves_a_signal(derived, joint)


def _serves_a_signal(derived, joint):
    limit, layout = derived.rules.joint_behind_signal_m, derived.layout
    for way in (Heading(joint.track, joint.at_m, up) for up in (False, True)) if limit else ():
        metres, end = layout.to_node(way, limit.value)
        # A signal that stands at a node may be on any of its legs.
        legs = [End(end.node, port) for port in PORTS[derived.plan.get(Node, end.node).type]] if end else []
        starts = [(way, 0.0), *((layout.leaving(leg), metres) for leg in legs)]
        near = (record for start, m in starts for _, record in layout.ahead(start, limit.value - m + 0.1))
        if any(isinstance(record, Signal) for record in near):
            return True
    return False


def _why_foul(derived, joint):
    if _serves_a_signal(derived, joint):
        return "a signal inside the fouling point needs the joint"
    spare = sorted(metres - needed for metres, needed in _room(derived, joint))
    # Design could also have left both turnouts in one circuit, if that worked. This does not judge that.
    return "no place on that track is clear" if spare[0] + spare[1] < 0 or _is_short(derived, joint) else None


def _is_short(derived, joint):
    """A fouling point can reach past the next turnout, and so over the whole of a short track."""
    return max(metres for metres, _ in _room(derived, joint)) < derived.rules.shortest_circuit_m.value


def _is_declared(before, circuit):
    section = before.sections.at(circuit.track, circuit.at_m)
    return bool(section.circuits or section.feeds or section.relays)
