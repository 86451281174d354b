"""Finds the section of each circuit that a file declares, and marks the rest as having none."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from ...catalogue import circuit_types, sister_at
from ...core.messages import msg
from ...core.node_kinds import OPEN_END
from ...core.records import MIN_LENGTH_M, Circuit, NoCircuit, Track
from ...editing.draft import Draft
from ...topology.default_type import default_type
from ...topology.derived import Derived
from ...topology.sections import Section
from .imported_network import CircuitName, DeclaredCircuit
from .report import Report, ReportedPlace, plural_noun


def name_circuits(
    draft: Draft,
    declared: list[DeclaredCircuit],
    axle_counters: list[tuple[str, float]],
    report: Report,
    named: Sequence[CircuitName] = (),
    lists_all: bool = True,
) -> None:
    """Add a circuit to each section that is `declared` by its joints, or `named` at a place.

    With `lists_all`, the other sections are marked as having none. Axle counters are (track id, metres).
    """
    derived = draft.derived
    by_section = _match(derived, declared, axle_counters, report)
    _place_names(derived, named, by_section, report)
    for section in derived.sections.all:
        if section.stagger:
            continue
        track, at_m = middle(derived, section)
        if circuit := by_section.get(section.index):
            kind, hz = assumed_type(derived, section, circuit, report), circuit.frequency_hz
            draft.add(
                Circuit,
                track=track,
                at_m=at_m,
                name=circuit.label[:200],
                type=kind,
                frequency_hz=hz if hz in circuit_types()[kind].frequencies_hz else None,
                source_id=circuit.source_id[:200],
                guessed=("type",),
            )
            report.read[plural_noun("circuit")] += 1
            if any(node.type == OPEN_END for node in section.nodes):
                report.assume(
                    msg("circuit that reaches an open end, unrated until it has a boundary there"),
                    circuit.label,
                )
        elif section.length_m < MIN_LENGTH_M:
            continue  # Beyond a joint at the very end of a track.
        elif not lists_all:
            report.assume(
                msg("section that the file does not name, left blank"),
                ReportedPlace(track, at_m, section.length_m),
            )
        else:
            draft.add(NoCircuit, track=track, at_m=at_m)
            remark = msg("section in no declared circuit, marked as having none")
            report.assume(remark, ReportedPlace(track, at_m, section.length_m))


def _match(
    derived: Derived, declared: list[DeclaredCircuit], axle_counters: list[tuple[str, float]], report: Report
) -> dict[int, DeclaredCircuit]:
    """The circuit of each section that has one, by the section's index."""
    sections = derived.sections
    counters = Counter(sections.at(track, at_m).index for track, at_m in axle_counters)
    bounds = [frozenset(joint.source_id for joint in section.joints) for section in sections.all]
    beside: dict[str, list[Section]] = defaultdict(list)
    for section in sections.all:
        for joint in () if section.stagger else bounds[section.index]:
            beside[joint].append(section)
    by_section: dict[int, DeclaredCircuit] = {}

    def free(circuit: DeclaredCircuit) -> list[Section]:
        adjacent = {section.index: section for joint in circuit.joints for section in beside.get(joint, ())}
        return [section for index, section in sorted(adjacent.items()) if index not in by_section]

    def unlikeliness(section: Section) -> tuple[bool, bool, float]:
        """The same joints bound the track outside a lone circuit too. That has axle counters, or runs on."""
        return counters[section.index] > 2, any(n.type == OPEN_END for n in section.nodes), section.length_m

    inexact: list[DeclaredCircuit] = []
    for circuit in declared:
        exact = [section for section in free(circuit) if bounds[section.index] == circuit.joints]
        if not exact:
            inexact.append(circuit)
            continue
        by_section[min(exact, key=unlikeliness).index] = circuit
        if len(exact) > 1:
            report.assume(msg("circuit whose joints bound two sections, put in the likelier"), circuit.label)
    for circuit in inexact:
        # The section must lie mostly within the declared joints, or the name would go to open country.
        shares = {
            section.index: len(bounds[section.index] & circuit.joints)
            / len(bounds[section.index] | circuit.joints)
            for section in free(circuit)
        }
        best = min(
            shares, key=lambda index: (-shares[index], unlikeliness(sections.all[index])), default=None
        )
        if best is not None and shares[best] >= 0.5:
            by_section[best] = circuit
            report.repair(
                msg("circuit whose joints do not bound one section, put in the nearest match"), circuit.label
            )
        else:
            report.leave_out(msg("circuit whose joints bound no section"), circuit.label)
    return by_section


def _place_names(
    derived: Derived, named: Sequence[CircuitName], by_section: dict[int, DeclaredCircuit], report: Report
) -> None:
    """Add the circuits that are named at a place, whose `line` is a track's id by now."""
    votes: dict[int, Counter[str]] = defaultdict(Counter)
    for name in named:
        # A joint at a track's very end cuts the rail just inside it, so look a step further on.
        ahead_m = name.at_m + (0.02 if name.up else -0.02)
        at_m = min(max(ahead_m, 0.0), derived.plan.get(Track, name.line).length_m)
        votes[derived.sections.at(name.line, at_m, name.up).index][name.label] += 1
    for index, names in votes.items():
        likeliest = DeclaredCircuit(source_id="", name=names.most_common(1)[0][0], joints=frozenset())
        chosen = by_section.setdefault(index, likeliest).label
        for other in (name for name in names if name != chosen):
            report.leave_out(
                msg("second name for one circuit"), msg("{name} (kept {other})", name=other, other=chosen)
            )


def middle(derived: Derived, section: Section) -> tuple[str, float]:
    """The middle of the section's longest piece of plain track."""
    spans = (derived.graph.spans[index] for index in section.spans)
    on_tracks = (span for span in spans if span.track in derived.plan.objects)
    span = max(on_tracks, key=lambda span: (span.node is None and span.length_m > 3, span.length_m))
    if span.length_m < 1:
        return span.track, (span.from_m + span.to_m) / 2
    return span.track, round(span.from_m + span.length_m / 2, 2)


def assumed_type(derived: Derived, section: Section, circuit: DeclaredCircuit, report: Report) -> str:
    """The name of the circuit type that suits a section. The report gets the reason."""
    longest_m = derived.rules.longest_single_rail_m.value
    is_long = section.length_m > longest_m
    name = default_type(derived, section, not is_long)
    if circuit.frequency_hz:
        name = sister_at(name, circuit.frequency_hz, circuit_types()) or name
    if section.bonds:
        remark = msg("circuit with an impedance bond, taken as {type}", type=name)
    elif is_long:
        remark = msg("circuit of over {length:g} m, taken as {type}", length=longest_m, type=name)
    else:
        remark = msg("circuit that is short and has no impedance bond, taken as {type}", type=name)
    report.assume(remark, circuit.label)
    return name
