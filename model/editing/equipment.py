"""Placing equipment: feeds and relays with the circuit that they make of a section, cabinets and wires."""

import math
from typing import Any

from ..catalogue import circuit_types
from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import (
    Cabinet,
    Circuit,
    CircuitEnd,
    ImpedanceBond,
    NoCircuit,
    OnRail,
    Point,
    Terminal,
    Track,
    Wire,
)
from ..topology.derived import Derived
from .bonded_type import type_as_bonded
from .draft import Draft
from .naming import next_circuit_name, next_name, next_object_name


def add_circuit_end(plan: Plan, kind: type[CircuitEnd], track_id: str, at_m: float, **fields: Any) -> Plan:
    """Place a `Feed` or `Relay`, cabled to the nearest cabinet.

    A section that has no circuit yet gets one, named by the rule set. Its type is guessed from its bonding.
    """
    draft = Draft(plan)
    derived = draft.derived
    draft.get(Track, track_id)
    point = derived.geometry[track_id].point(at_m)
    if cabinet := min(plan.all(Cabinet), key=lambda c: math.dist(point, (c.x, c.y)), default=None):
        fields.setdefault("cabinet", cabinet.id)
    draft.add(kind, track=track_id, at_m=at_m, **fields)
    section = derived.sections.at(track_id, at_m)
    if not section.circuits:
        _make_circuit(draft, derived, track_id, at_m, "")
    return draft.done()


def name_circuit(plan: Plan, track_id: str, at_m: float, name: str = "") -> Plan:
    """Make a circuit of the section at this place, or rename its circuit. A new one needs no `name`."""
    draft = Draft(plan)
    draft.get(Track, track_id)
    circuits = draft.derived.sections.at(track_id, at_m).circuits
    if name and any(old.name == name and old not in circuits for old in plan.all(Circuit)):
        raise EditError(msg("There is a circuit {name} already", name=name))
    if not circuits:
        _make_circuit(draft, draft.derived, track_id, at_m, name)
    elif name:
        draft.change(circuits[0], name=name)
    return draft.done()


def _make_circuit(draft: Draft, derived: Derived, track_id: str, at_m: float, name: str) -> None:
    section = derived.sections.at(track_id, at_m)
    for marker in section.no_circuit:
        draft.remove(marker.id)
    name = name or next_circuit_name(derived, section)
    kind = type_as_bonded(derived, section)
    draft.add(Circuit, track=track_id, at_m=at_m, name=name, type=kind, guessed=("type",))
    draft.drop_orphan_waivers()


def set_circuit_type(plan: Plan, circuit_id: str, type_name: str, *more_ids: str) -> Plan:
    """Change a circuit's type. Its settings go back to the defaults: one type's do not suit another."""
    draft = Draft(plan)
    circuits, sections = [draft.get(Circuit, key) for key in (circuit_id, *more_ids)], draft.derived.sections
    if type_name not in circuit_types(plan):
        raise EditError(msg("There is no circuit type '{name}'", name=type_name))
    for circuit in circuits:
        draft.change(circuit, type=type_name)  # Choosing the guessed type confirms it.
        if circuit.type == type_name:
            continue
        section = sections.at(circuit.track, circuit.at_m)
        draft.change(circuit, frequency_hz=None, settings={})
        for end in (*section.feeds, *section.relays):
            draft.change(end, settings={})
    return draft.done()


def add_cabinet(plan: Plan, point: Point) -> Plan:
    """Place a cabinet, named by the rule set. It takes the feeds and relays that have none."""
    draft = Draft(plan)
    name = next_name(draft.derived.rules.cabinet_name, (cabinet.name for cabinet in plan.all(Cabinet)))
    cabinet = draft.add(Cabinet, x=point[0], y=point[1], name=name)
    for end in plan.all(CircuitEnd):
        if end.cabinet is None:
            draft.change(end, cabinet=cabinet.id)
    return draft.done()


def add_wire(plan: Plan, kind: type[Wire], a: Terminal, b: Terminal, **fields: Any) -> Plan:
    """Run a wire. Where both ends are on one track, its cable is at least as long as the way between them."""
    draft = Draft(plan)
    wire = draft.add(kind, a=a, b=b, **{"name": next_object_name(plan, kind), **fields})
    draft.done()
    first, second = (end if isinstance(end, OnRail) else plan.objects[end.object] for end in (a, b))
    if (
        "length_m" not in fields
        and isinstance(first, OnRail | ImpedanceBond)
        and isinstance(second, OnRail | ImpedanceBond)
    ):
        apart_m = abs(first.at_m - second.at_m) if first.track == second.track else 0.0
        draft.change(wire, length_m=max(wire.length_m, float(math.ceil(apart_m))))
    return draft.done()


def mark_no_circuit(plan: Plan, track_id: str, at_m: float) -> Plan:
    """Declare that the section at this place has no track circuit."""
    draft = Draft(plan)
    draft.get(Track, track_id)
    section = draft.derived.sections.at(track_id, at_m)
    if section.circuits:
        name = draft.name_of(section.circuits[0])
        raise EditError(msg("This section is circuit {circuit}; delete that first", circuit=name))
    if not section.no_circuit:
        draft.add(NoCircuit, track=track_id, at_m=at_m)
    return draft.done()
