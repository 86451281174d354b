"""`frequency`: a circuit on a harmonic of the traction current, or two mains on one frequency."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial

from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import Circuit
from ..editing.draft import Draft
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.mains import (
    MainPair,
    alike_without_mains,
    main_lines,
    on_mains,
    perhaps_side_by_side,
    side_by_side,
    within_reach,
)
from .finding import Figure, Finding, Fix, complaints
from .wording import name_list


def check(derived: Derived) -> Iterator[Finding]:
    if derived.plan.header.traction == "ac":
        yield from _on_harmonics(derived)
    if derived.rules.mains_differ_in_frequency:
        yield from _of_mains(derived)
        if alike_without_mains(derived):
            message = msg(
                "Circuits of one frequency lie side by side. The rule that each main has its own "
                "frequency was skipped, because no track is marked as a main. Tick 'Main route' for "
                "the main tracks."
            )
            yield Finding(
                "frequency", "info", message, (), figures=complaints("unjudged", "no_mains"), remark=True
            )


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    if derived.rules.mains_differ_in_frequency:
        yield alike_without_mains(derived)
        ids = {
            circuit.record.id
            for state in (edit.before, edit.after)
            for moved in edit.circuits(state)
            for circuit in (moved, *within_reach(state, moved))
        }
        for circuit in (c for c in derived.circuits.all if c.record.id in ids or not edit.keeps_neighbours):
            for pairs in (side_by_side, perhaps_side_by_side):
                alike = _alike(pairs(derived, circuit))
                yield [
                    (pair.circuit.record.id, pair.other.record.id, pair.main, pair.other_main)
                    for pair in alike
                ]


def harmonic_at(derived: Derived, hz: float) -> int | None:
    """The order of the harmonic of AC traction that is too near this frequency, if one is."""
    base, margin = derived.rules.traction_hz, derived.rules.harmonic_margin_hz.value
    order = 2 * round((hz / base - 1) / 2) + 1
    return order if hz and abs(hz - order * base) <= margin + 1e-6 else None


def _on_harmonics(derived: Derived) -> Iterator[Finding]:
    base, margin = derived.rules.traction_hz, derived.rules.harmonic_margin_hz.value
    for circuit in derived.circuits.all:
        hz = circuit.frequency_hz or 0.0
        if (order := harmonic_at(derived, hz)) and derived.sections.is_electrified(circuit.section):
            name = derived.names.of(circuit.record)
            if order > 1:
                message = msg(
                    "{circuit} works at {hz:g} Hz, within {margin_hz:g} Hz of harmonic {order} of the "
                    "{traction_hz:.3g} Hz traction current, which could hold its relay up. "
                    "Choose another frequency.",
                    circuit=name,
                    hz=hz,
                    margin_hz=margin,
                    order=order,
                    traction_hz=base,
                )
            else:
                message = msg(
                    "{circuit} works at {hz:g} Hz, within {margin_hz:g} Hz of the {traction_hz:.3g} Hz "
                    "traction current, which could hold its relay up. Choose another frequency.",
                    circuit=name,
                    hz=hz,
                    margin_hz=margin,
                    traction_hz=base,
                )
            source = derived.rules.harmonic_margin_hz.source
            figures = (Figure("from_harmonic_hz", round(abs(hz - order * base), 3), "Hz", True),)
            yield Finding("frequency", "error", message, (circuit.record.id,), source=source, figures=figures)


def _alike(pairs: Iterable[MainPair]) -> list[MainPair]:
    return [p for p in pairs if p.circuit.frequency_hz and p.circuit.frequency_hz == p.other.frequency_hz]


def _of_mains(derived: Derived) -> Iterator[Finding]:
    main_of, circuits = (
        derived.cached_by_topology(main_lines),
        [c for c in derived.circuits.all if c.frequency_hz],
    )
    on_main: dict[int, list[TrackCircuit]] = defaultdict(list)
    for circuit in circuits:
        for main in {main_of[stretch.track] for stretch in on_mains(derived, circuit)}:
            on_main[main].append(circuit)
    known = _by_mains(pair for c in circuits for pair in _alike(side_by_side(derived, c)))
    doubtful = _by_mains(
        pair
        for circuit in circuits
        for pair in _alike(perhaps_side_by_side(derived, circuit))
        if not {pair.circuit, pair.other} <= known.get(_key(pair), {}).keys()
    )
    for clashes in (known, doubtful):
        for (a, b, hz), mains in clashes.items():
            first, second = ([c for c in circuits if mains.get(c) == main] for main in (a, b))
            names, other_names = (name_list(derived, side, 3) for side in (first, second))
            if clashes is known:
                message = msg(
                    "Both mains work at {hz:g} Hz where {circuits} and {others} lie side by side. Give "
                    "each main its own frequency.",
                    hz=hz,
                    circuits=names,
                    others=other_names,
                )
            else:
                message = msg(
                    "{circuits} and {others} work at {hz:g} Hz on two mains, and it is not known whether "
                    "these run side by side. If they do, enter them as neighbours and give each main its "
                    "own frequency. If not, tick 'All neighbours are entered' for both tracks.",
                    hz=hz,
                    circuits=names,
                    others=other_names,
                )
            # The main with the smaller share of circuits on this frequency is retuned.
            share = {m: sum(c.frequency_hz == hz for c in on_main[m]) / len(on_main[m]) for m in (a, b)}
            moved = on_main[a if share[a] < share[b] else b]
            fix = _retuning(derived, [circuit for circuit in moved if circuit.frequency_hz == hz], hz)
            objects = tuple(circuit.record.id for circuit in (*first, *second))
            figures = complaints("mains", f"{'beside' if clashes is known else 'unknown'}_{hz:g}")
            yield Finding(
                "frequency",
                "error" if clashes is known else "warning",
                message,
                objects,
                fix=fix,
                figures=figures,
            )


def _key(pair: MainPair) -> tuple[int, int, float]:
    return min(pair.main, pair.other_main), max(pair.main, pair.other_main), pair.circuit.frequency_hz or 0


def _by_mains(pairs: Iterable[MainPair]) -> dict[tuple[int, int, float], dict[TrackCircuit, int]]:
    """By two mains and a frequency: the circuits of these pairs, each with its main."""
    clashes: dict[tuple[int, int, float], dict[TrackCircuit, int]] = defaultdict(dict)
    for pair in pairs:
        clashes[_key(pair)] |= {pair.circuit: pair.main, pair.other: pair.other_main}
    return dict(sorted(clashes.items()))


def _retuning(derived: Derived, circuits: list[TrackCircuit], hz: float) -> Fix | None:
    offered = [set(circuit.type.frequencies_hz) - {hz} if circuit.type else set() for circuit in circuits]
    if not offered or not (common := set.intersection(*offered)):
        return None
    label = msg("Set {circuits} to {hz:g} Hz", circuits=name_list(derived, circuits, 3), hz=min(common))
    return Fix(label, partial(_retune, tuple(circuit.record.id for circuit in circuits), min(common)))


def _retune(ids: tuple[str, ...], hz: float, plan: Plan) -> Plan:
    draft = Draft(plan)
    for circuit_id in ids:
        draft.change(draft.get(Circuit, circuit_id), frequency_hz=hz)
    return draft.done()
