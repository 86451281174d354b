"""`circuit-type`: a type that is used where, or in a way that, its railway does not allow."""

from collections.abc import Iterator

from ..catalogue import CircuitType
from ..core.messages import Message, joined, msg
from ..core.records import LevelCrossing, Severity, Signal
from ..rules import type_rule
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.feed_paths import ways_to_relays
from ..topology.incremental import PositionEdit
from ..topology.sections import Section
from ..topology.track_layout import Heading, forks
from .finding import Finding, complaints

# A circuit that does not say where it lies is taken to be on the line if no turnout is this near.
STATION_REACH_M = 1000.0

# Each with its key in a waiver, and its sentence.
_Complaints = Iterator[tuple[Severity, str, Message]]


def check(derived: Derived) -> Iterator[Finding]:
    for circuit in derived.circuits.all:
        if (kind := circuit.type) is None:
            continue
        section, rule = circuit.section, type_rule(derived.plan, derived.rules, kind.name)
        problems = [*against(derived, section, kind, circuit.record.area), *_feeding(derived, circuit, kind)]
        if problems:
            severity = "error" if any(grade == "error" for grade, *_ in problems) else "warning"
            opening = msg(
                "{circuit} is of type {type}.", circuit=derived.names.of(circuit.record), type=kind.name
            )
            message = joined([opening, *(text for *_, text in problems)])
            source = rule.source if rule else msg("the definition of {type}", type=kind.name)
            stretches = derived.sections.stretches(section)
            figures = complaints("type", *(key for _, key, _ in problems))
            yield Finding(
                "circuit-type",
                severity,
                message,
                (circuit.record.id,),
                stretches,
                source=source,
                figures=figures,
            )


def against(derived: Derived, section: Section, kind: CircuitType, area: str) -> _Complaints:
    """What speaks against a type in a section, however it is bonded. `area` is that of its circuit."""
    rule = type_rule(derived.plan, derived.rules, kind.name)
    traction = derived.plan.header.traction if derived.sections.is_electrified(section) else "none"
    yield from _traction(kind, traction)
    yield from _place(derived, section, kind, area)
    if kind.use == "not_for_signalling":
        grade = "error" if section.index in derived.cached(_signalled) else "warning"
        yield grade, "not_for_signalling", msg("That type is not for signalling.")
    if kind.use == "level_crossings" and section.index not in derived.cached(_crossed):
        text = msg("That type is for level crossings only, and none lies in the circuit or next to it.")
        yield "error", "level_crossings_only", text
    if rule and rule.status == "existing_lines":
        text = msg("That type is kept on existing lines, and is no longer built.")
        yield "warning", "existing_lines_only", text
    if rule and rule.status == "rejected":
        yield "warning" if traction == "none" else "error", "rejected", msg("Its railway rejected that type.")


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    for circuit in edit.circuits(derived):
        if kind := circuit.type:
            yield [
                *_place(derived, circuit.section, kind, circuit.record.area),
                *_feeding(derived, circuit, kind),
            ]
    for record in derived.layout.on_track(edit.track):
        if isinstance(record, Signal | LevelCrossing):
            yield record.id, derived.sections.at(record.track, record.at_m).index


def _signalled(derived: Derived) -> set[int]:
    return _at_or_next_to(derived, Signal)


def _crossed(derived: Derived) -> set[int]:
    return _at_or_next_to(derived, LevelCrossing)


def _at_or_next_to(derived: Derived, kind: type[Signal | LevelCrossing]) -> set[int]:
    """The sections that contain such an object, and their neighbours."""
    containing = {derived.sections.at(record.track, record.at_m) for record in derived.plan.all(kind)}
    return {index for section in containing for index in (section.index, *section.neighbours)}


def _traction(kind: CircuitType, traction: str) -> _Complaints:
    if kind.suits(traction):
        return
    if kind.direct_current:
        if traction == "none":
            text = msg("That type must not be used without traction.")
        else:
            text = msg("That type must not be used under {traction} traction.", traction=traction.upper())
        yield "error", f"barred_traction_{traction}", text
    else:
        if traction == "none":
            text = msg("That type is not made for use without traction.")
        else:
            text = msg("That type is not made for use under {traction} traction.", traction=traction.upper())
        yield "warning", f"unsuited_traction_{traction}", text


def _place(derived: Derived, section: Section, kind: CircuitType, area: str) -> _Complaints:
    if kind.use not in ("stations", "line"):
        return
    for_line = kind.use == "line"
    if area == "automatic":
        if _seems_on_the_line(derived, section) is (not for_line):
            if for_line:
                text = msg(
                    "That type is for the line only, and the circuit seems to lie in a station: set its "
                    "“Station or line”."
                )
            else:
                text = msg(
                    "That type is for stations only, and the circuit seems to lie on the line: set its "
                    "“Station or line”."
                )
            yield "warning", f"{kind.use}_only", text
    elif (area == "line") != for_line:
        if for_line:
            text = msg("That type is for the line only, but the circuit lies in a station.")
        else:
            text = msg("That type is for stations only, but the circuit lies on the line.")
        yield "error", f"{kind.use}_only", text


def _seems_on_the_line(derived: Derived, section: Section) -> bool | None:
    """No, if it contains a turnout or crossing. Yes, if its track runs on for a long way and meets none."""
    if any(map(forks, section.nodes)):
        return False
    ways = [Heading(joint.track, joint.at_m, True) for joint in section.joints]
    ends = [derived.layout.to_node(each, STATION_REACH_M)[1] for way in ways for each in (way, way.turned())]
    return True if None in ends and all(end is None or end.port == "end" for end in ends) else None


def _feeding(derived: Derived, circuit: TrackCircuit, kind: CircuitType) -> _Complaints:
    if kind.feed_at == "centre" and (ways := ways_to_relays(derived.graph, circuit)):
        edges = derived.graph.edges
        rails = ([i for i in way.edges if edges[i].kind == "rail"] for way in ways if way.leg == ways[0].leg)
        if len({along[0] for along in rails if along}) < 2:
            text = msg("That type is fed in the middle and needs a relay on each side of the feed.")
            yield "error", "centre_feed", text
