"""Gives mains that lie side by side different frequencies. A frequency that was entered stands."""

from collections.abc import Callable

from ...model.checks import frequency
from ...model.core.plan import Plan
from ...model.core.records import Circuit
from ...model.editing.draft import Draft
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ...model.topology.guesses import with_guesses
from ...model.topology.mains import MainPair, perhaps_side_by_side, side_by_side
from .clauses import Clauses

_Pairs = list[tuple[str, str]]  # The ids of circuits that lie side by side on two mains.


def choose_frequencies(draft: Draft, circuit_ids: set[str]) -> None:
    """Chooses for those of these circuits whose frequency is unset or a guess."""
    if draft.derived.rules.mains_differ_in_frequency:
        circuits = (draft.get(Circuit, key) for key in circuit_ids)
        free = {c.id for c in circuits if c.frequency_hz is None or "frequency_hz" in c.guessed}
        pairs = _pairs(draft.derived, side_by_side)
        _by_line(draft, free, pairs, _pairs(draft.derived, perhaps_side_by_side))
        if _clashes(draft.derived, pairs):
            _by_circuit(draft, free, pairs)
        for circuit in (draft.get(Circuit, key) for key in free):
            if circuit.frequency_hz is not None:
                draft.change(circuit, guessed=with_guesses(circuit, ["frequency_hz"]))


def _by_line(draft: Draft, free: set[str], pairs: _Pairs, possible_pairs: _Pairs) -> None:
    """Retunes a whole line at a time, for as long as that helps. Mains that may be neighbours come second."""

    def count(derived: Derived) -> tuple[int, int]:
        return _clashes(derived, pairs), _clashes(derived, possible_pairs)

    while any(clashes := count(draft.derived)):
        plan = draft.plan
        for fix in (finding.fix for finding in frequency.check(draft.derived) if finding.fix):
            retuned = [c for c in fix.apply(plan).all(Circuit) if c != plan.objects[c.id] and c.id in free]
            if count(derive(Plan((*plan.objects.values(), *retuned), plan.header))) < clashes:
                for circuit in retuned:
                    draft.put(circuit)
                break
        else:
            return


def _by_circuit(draft: Draft, free: set[str], pairs: _Pairs) -> None:
    """Where three mains meet, no one frequency suits all of a line. The fewest circuits then leave theirs."""
    clauses, circuits = Clauses(), {circuit.record.id: circuit for circuit in draft.derived.circuits.all}
    # By circuit and frequency: "it works at this one".
    at: dict[str, dict[float | None, int]] = {}
    for key in sorted({key for pair in pairs for key in pair}):
        kind, now = circuits[key].type, circuits[key].frequency_hz
        offered = dict.fromkeys((now, *(kind.frequencies_hz if kind and key in free else ())))
        at[key] = {hz: clauses.variable(cost=hz != now) for hz in offered}
        clauses.require(*at[key].values())
    for a, b in pairs:
        give_up = clauses.demand()
        for hz in (hz for hz in at[a] if hz and hz in at[b]):
            clauses.require(-at[a][hz], -at[b][hz], give_up)
    choice = clauses.solve()
    for key, literals in at.items():
        if (hz := next(hz for hz in literals if choice.holds(literals[hz]))) != circuits[key].frequency_hz:
            draft.change(circuits[key].record, frequency_hz=hz)


def _clashes(derived: Derived, pairs: _Pairs) -> int:
    hz = {circuit.record.id: circuit.frequency_hz for circuit in derived.circuits.all}
    return sum(bool(hz[a]) and hz[a] == hz[b] for a, b in pairs)


def _pairs(derived: Derived, beside: Callable[[Derived, TrackCircuit], list[MainPair]]) -> _Pairs:
    pairs = (pair for circuit in derived.circuits.all for pair in beside(derived, circuit))
    ids = ((pair.circuit.record.id, pair.other.record.id) for pair in pairs)
    return sorted({(min(pair), max(pair)) for pair in ids})
