"""`circuit-type`: a type that is used where, or in a way that, its railway does not allow."""

from collections.abc import Iterator

from ..catalogue import CircuitType
from ..core.records import LevelCrossing, Severity, Signal
from ..rules import type_rule
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.feed_paths import ways_to_relays
from ..topology.incremental import PositionEdit
from ..topology.track_layout import Heading, forks
from .finding import Finding, complaints

# A circuit that does not say where it lies is taken to be on the line if no turnout is this near.
STATION_REACH_M = 1000.0

# Each with its key in a waiver, and its text.
_Faults = Iterator[tuple[Severity, str, str]]


def check(derived: Derived) -> Iterator[Finding]:
    signalled, crossed = _at_or_next_to(derived, Signal), _at_or_next_to(derived, LevelCrossing)
    for circuit in derived.circuits.all:
        if (kind := circuit.type) is None:
            continue
        section, rule = circuit.section, type_rule(derived.plan, derived.rules, kind.name)
        traction = derived.plan.header.traction if derived.sections.is_electrified(section) else "none"
        faults = [
            *_traction(kind, traction),
            *_place(derived, circuit, kind),
            *_feeding(derived, circuit, kind),
        ]
        if kind.use == "not_for_signalling":
            grade = "error" if section.index in signalled else "warning"
            faults.append((grade, "not_for_signalling", "is not for signalling"))
        if kind.use == "level_crossings" and section.index not in crossed:
            text = "is for level crossings only, and none lies in it or next to it"
            faults.append(("error", "level_crossings_only", text))
        if rule and rule.status == "existing_lines":
            faults.append(("warning", "existing_lines_only", "is kept on existing lines, and not built anew"))
        if rule and rule.status == "rejected":
            faults.append(("warning" if traction == "none" else "error", "rejected", "its railway rejected"))
        if faults:
            severity = "error" if any(grade == "error" for grade, *_ in faults) else "warning"
            message = f"{circuit.name} is {kind.name}, which {'; and which '.join(t for *_, t in faults)}."
            source = rule.source if rule else f"the definition of {kind.name}"
            stretches = derived.sections.stretches(section)
            figures = complaints("type", *(key for _, key, _ in faults))
            yield Finding(
                "circuit-type",
                severity,
                message,
                (circuit.record.id,),
                stretches,
                source=source,
                figures=figures,
            )


def near(derived: Derived, slide: PositionEdit) -> Iterator[object]:
    for circuit in slide.circuits(derived):
        if kind := circuit.type:
            yield [*_place(derived, circuit, kind), *_feeding(derived, circuit, kind)]
    for record in derived.layout.on_track(slide.track):
        if isinstance(record, Signal | LevelCrossing):
            yield record.id, derived.sections.at(record.track, record.at_m).index


def _at_or_next_to(derived: Derived, kind: type[Signal | LevelCrossing]) -> set[int]:
    """The sections that hold such an object, and their neighbours."""
    holding = {derived.sections.at(record.track, record.at_m) for record in derived.plan.all(kind)}
    return {index for section in holding for index in (section.index, *section.neighbours)}


def _traction(kind: CircuitType, traction: str) -> _Faults:
    if not kind.suits(traction):
        under = "without traction" if traction == "none" else f"under {traction.upper()} traction"
        yield (
            ("error", f"barred_traction_{traction}", f"must not be used {under}")
            if kind.direct_current
            else ("warning", f"unsuited_traction_{traction}", f"is not made for use {under}")
        )


def _place(derived: Derived, circuit: TrackCircuit, kind: CircuitType) -> _Faults:
    if kind.use not in ("stations", "line"):
        return
    for_line, area = kind.use == "line", circuit.record.area
    only, lies = ("the line", "in a station") if for_line else ("stations", "on the line")
    if area == "automatic":
        if _seems_on_the_line(derived, circuit) is (not for_line):
            text = f"is for {only} only, and it seems to lie {lies}: set its “Station or line”"
            yield "warning", f"{kind.use}_only", text
    elif (area == "line") != for_line:
        yield "error", f"{kind.use}_only", f"is for {only} only, but it lies {lies}"


def _seems_on_the_line(derived: Derived, circuit: TrackCircuit) -> bool | None:
    """No, if it holds a turnout or crossing. Yes, if its track runs on for a long way and meets none."""
    if any(map(forks, circuit.section.nodes)):
        return False
    ways = [Heading(joint.track, joint.at_m, True) for joint in circuit.section.joints]
    ends = [derived.layout.to_node(each, STATION_REACH_M)[1] for way in ways for each in (way, way.turned())]
    return True if None in ends and all(end is None or end.port == "end" for end in ends) else None


def _feeding(derived: Derived, circuit: TrackCircuit, kind: CircuitType) -> _Faults:
    if kind.feed_at == "centre" and (ways := ways_to_relays(derived.graph, circuit)):
        edges = derived.graph.edges
        rails = ([i for i in way.edges if edges[i].kind == "rail"] for way in ways if way.leg == ways[0].leg)
        if len({along[0] for along in rails if along}) < 2:
            yield "error", "centre_feed", "is fed in the middle and needs a relay on each side of the feed"
