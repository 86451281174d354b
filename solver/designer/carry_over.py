"""Keeps what was worked out for each circuit, so that a new choice costs only the circuits it reaches."""

from collections import defaultdict
from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import NamedTuple

import msgspec

from ...model.core.plan import Plan
from ...model.core.records import (
    Circuit,
    CircuitEnd,
    Feed,
    ImpedanceBond,
    Joint,
    OnRail,
    OnTap,
    OnTrack,
    Record,
    Wire,
    terminals,
)
from ...model.editing.draft import Draft
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading
from ..adjuster.step import cases_of
from ..network.faults import Break, Fault, Scenario, Shunt
from ..rating.rate import Rating
from .attempt import Attempt, Tuning
from .cables import add_return_cables


class _Known(NamedTuple):
    record: Circuit
    ends: Mapping[Hashable, CircuitEnd]  # By `_place`.
    tuning: Tuning | None  # None if the design did not set it.
    rating: Rating
    identities: Mapping[str, Hashable]  # Of the records of its plan, by id.


class Memory:
    """Circuits go by how they are built, because their ids differ from one bonding to the next."""

    def __init__(self) -> None:
        self._by_shape: dict[Hashable, _Known] = {}
        self._by_surroundings: dict[Hashable, _Known] = {}

    def learn(self, attempt: Attempt, overrule: bool) -> None:
        """What is known already stands, unless this attempt is to `overrule` it."""
        keys, identities = derive(attempt.bonded.plan).cached(_keys), _identities(attempt.plan)
        for circuit in (c for c in attempt.derived.circuits.all if c.record.id in attempt.ratings):
            id_, ends = circuit.record.id, {_place(end): end for end in (*circuit.feeds, *circuit.relays)}
            known = _Known(circuit.record, ends, attempt.adjusted.get(id_), attempt.ratings[id_], identities)
            for store, key in zip((self._by_shape, self._by_surroundings), keys[id_], strict=True):
                if overrule or key not in store:
                    store[key] = known

    def carried_over(self, bare: Attempt) -> Attempt:
        """Each known circuit gets its settings and cables. In known surroundings it has its rating too."""
        if not self._by_shape:
            return bare
        draft, keys = Draft(bare.plan), bare.derived.cached(_keys)
        adjusted, unchanged = dict[str, Tuning](), dict[TrackCircuit, _Known]()
        for circuit in bare.derived.circuits.all:
            id_, (shape, surroundings) = circuit.record.id, keys[circuit.record.id]
            same = self._by_surroundings.get(surroundings)
            if same:
                unchanged[circuit] = same
            known = same or self._by_shape.get(shape)
            if known is None or known.tuning is None:
                continue
            draft.change(circuit.record, settings=known.record.settings)
            result = known.tuning.result
            for end in (*circuit.feeds, *circuit.relays):
                twin = known.ends[_place(end)]
                names = (
                    name for name in ("settings", "cable_mm2") if getattr(twin, name) != getattr(end, name)
                )
                draft.change(end, **{name: getattr(twin, name) for name in names})
                result = result if twin.cable_m == end.cable_m else None
            tuning = known.tuning if same else Tuning(cable_steps=known.tuning.cable_steps)
            adjusted[id_] = tuning._replace(result=result, cases=())
        plan = draft.done()
        for done in range(max((tuning.cable_steps for tuning in adjusted.values()), default=0)):
            plan, _ = add_return_cables(plan, {i for i, each in adjusted.items() if each.cable_steps > done})
        ids = {identity: id_ for id_, identity in _identities(plan).items()}
        ratings = {circuit.record.id: _renamed(known, circuit, ids) for circuit, known in unchanged.items()}
        for id_ in ratings.keys() & adjusted.keys():
            adjusted[id_] = adjusted[id_]._replace(cases=tuple(cases_of(ratings[id_])))
        return replace(bare, plan=plan, adjusted=adjusted, ratings=ratings)


def _renamed(known: _Known, circuit: TrackCircuit, ids: Mapping[Hashable, str]) -> Rating:
    """The rating with the ids of another bonding. A worst case is dropped if part of it is gone."""

    def new_id(old_id: str) -> str | None:
        return ids.get(known.identities.get(old_id))

    def renamed(scenario: Scenario | None) -> Scenario | None:
        if scenario is None or scenario.circuit_id != known.record.id:
            return None
        faults: list[Fault] = []
        for fault in scenario.faults:
            if isinstance(fault, Shunt | Break):
                faults.append(fault)
            elif id_ := new_id(fault[0]):
                faults.append(fault._replace(**{fault._fields[0]: id_}))
            else:
                return None
        return scenario._replace(circuit_id=circuit.record.id, faults=tuple(faults))

    tests = (msgspec.structs.replace(test, scenario=renamed(test.scenario)) for test in known.rating.tests)
    return msgspec.structs.replace(
        known.rating, circuit_id=circuit.record.id, name=circuit.name, tests=tuple(tests)
    )


def _identities(plan: Plan) -> dict[str, Hashable]:
    """What each record that can have a fault is, and where, in terms that outlast its id."""

    def identity(record: Record) -> Hashable:
        if isinstance(record, OnTrack):
            return type(record), record.track, record.at_m, isinstance(record, Joint) and record.rail
        ends = (
            identity(plan.objects[end.object]) if isinstance(end, OnTap) else end for end in terminals(record)
        )
        return type(record), tuple(ends) or record.id

    return {id_: identity(record) for id_, record in plan.objects.items()}


def _keys(derived: Derived) -> dict[str, tuple[Hashable, Hashable]]:
    """For each circuit: all that its settings depend on, and all nearby that its rating does."""
    shapes = {circuit: _shape(derived, circuit) for circuit in derived.circuits.all}
    fittings, beside = _fittings(derived), defaultdict(list)
    for circuit in shapes:
        beside[circuit.section.index].append(circuit)

    def as_seen(circuit: TrackCircuit, plus: str) -> Hashable:
        """Reversing all the feeds together changes nothing."""
        ends = (*circuit.feeds, *circuit.relays)
        returns = (
            derived.graph.rail_on(circuit.return_rail, Heading(end.track, end.at_m, True))
            for end in ends
            if circuit.return_rail is not None
        )
        wiring = ((_place(end), end.cable_m, isinstance(end, Feed) and end.plus == plus) for end in ends)
        return shapes[circuit], frozenset(returns), frozenset(wiring), frozenset(fittings[circuit.section])

    def surroundings(circuit: TrackCircuit) -> Hashable:
        plus = next((feed.plus for feed in circuit.feeds), "")
        others = (other for index in circuit.section.neighbours for other in beside[index])
        return as_seen(circuit, plus), frozenset(as_seen(other, plus) for other in others)

    return {circuit.record.id: (shape, surroundings(circuit)) for circuit, shape in shapes.items()}


def _shape(derived: Derived, circuit: TrackCircuit) -> Hashable:
    ends = frozenset(map(_place, (*circuit.feeds, *circuit.relays)))
    return derived.sections.stretches(circuit.section), circuit.record.type, circuit.frequency_hz, ends


def _place(end: CircuitEnd) -> Hashable:
    return type(end), end.track, end.at_m


def _fittings(derived: Derived) -> dict[Section, list[Hashable]]:
    """The joints, bonds and wires' clamps of each section."""
    plan, fittings = derived.plan, defaultdict(list)
    for joint in plan.all(Joint):
        fittings[derived.sections.at(joint.track, joint.at_m)].append((joint.track, joint.at_m, joint.rail))
    for bond in plan.all(ImpedanceBond):
        fittings[derived.sections.at(bond.track, bond.at_m)].append((bond.track, bond.at_m))
    for wire in plan.all(Wire):
        for clamp in (end for end in (wire.a, wire.b) if isinstance(end, OnRail)):
            fittings[derived.sections.at(clamp.track, clamp.at_m)].append((type(wire), clamp))
    return fittings
