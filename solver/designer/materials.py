"""The bill of materials: what a design adds, and what the plan then holds in all."""

from collections import Counter
from typing import NamedTuple

from ...model.core.messages import Message, msg
from ...model.core.plan import Plan
from ...model.core.records import (
    Cabinet,
    Circuit,
    CircuitEnd,
    CrossBond,
    Feed,
    ImpedanceBond,
    Joint,
    Jumper,
    Relay,
    ReturnBond,
    Substation,
    Wire,
)
from ...model.topology.derived import derive
from . import Designed


class Materials(NamedTuple):
    """What a plan holds. A joint in both rails counts as two, and so does a doubled cable."""

    circuits: int
    circuits_by_type: dict[str, int]
    feeds: int
    relays: int
    impedance_bonds: int
    joints: int
    jumpers: int
    jumper_m: float
    traction_cables: int  # Return bonds and cross bonds.
    traction_cable_m: float  # With the cables to the substations.
    cabinet_cable_m: float  # From the feeds and relays.
    cabinets: int
    substation_connections: int
    cost: float  # By the rule set's weights. It has no unit.


class BillItem(NamedTuple):
    """One line of the bill. `total` is None where it is known only of what is added."""

    title: str
    added: float
    total: float | None
    is_part: bool = False  # Of the item above it.


def materials(plan: Plan) -> Materials:
    rules = derive(plan).rules
    circuits, relays = plan.all(Circuit), plan.all(Relay)
    bonds, substations = plan.all(ImpedanceBond), plan.all(Substation)
    joints = sum(len(joint.rails) for joint in plan.all(Joint))
    jumpers, traction = _lengths_m(plan, Jumper), _lengths_m(plan, ReturnBond) + _lengths_m(plan, CrossBond)
    traction_m = sum(traction) + sum(substation.length_m for substation in substations)
    cabinet_m = sum(end.cable_m for end in plan.all(CircuitEnd))
    cost = (
        rules.cost_circuit.value * len(circuits)
        + rules.cost_relay.value * len(relays)
        + rules.cost_impedance_bond.value * len(bonds)
        + rules.cost_joint.value * joints
        + rules.cost_cable_m.value * (sum(jumpers) + traction_m + cabinet_m)
    )
    return Materials(
        circuits=len(circuits),
        circuits_by_type=dict(sorted(Counter(circuit.type for circuit in circuits).items())),
        feeds=len(plan.all(Feed)),
        relays=len(relays),
        impedance_bonds=len(bonds),
        joints=joints,
        jumpers=len(jumpers),
        jumper_m=round(sum(jumpers), 1),
        traction_cables=len(traction),
        traction_cable_m=round(traction_m, 1),
        cabinet_cable_m=round(cabinet_m, 1),
        cabinets=len(plan.all(Cabinet)),
        substation_connections=len(substations),
        cost=round(cost, 1),
    )


def _lengths_m(plan: Plan, kind: type[Wire]) -> list[float]:
    return [wire.length_m for wire in plan.all(kind) for _ in range(1 + wire.doubled)]


def difference(after: Materials, before: Materials) -> Materials:
    """What was added. The count of a type is negative where circuits were given another."""
    types = Counter(after.circuits_by_type)
    types.subtract(before.circuits_by_type)
    numbers = (key for key in Materials._fields if key != "circuits_by_type")
    return after._replace(
        circuits_by_type={name: count for name, count in sorted(types.items()) if count},
        **{key: round(getattr(after, key) - getattr(before, key), 1) for key in numbers},
    )


def bill(given: Plan, designed: Designed) -> list[BillItem]:
    """The lines to show. Those of which the plan has none are left out."""
    total = materials(designed.plan)
    added = difference(total, materials(given))
    types = sorted({*total.circuits_by_type, *added.circuits_by_type})
    items = [
        BillItem(msg("Circuits"), added.circuits, total.circuits),
        *(
            BillItem(t, added.circuits_by_type.get(t, 0), total.circuits_by_type.get(t, 0), True)
            for t in types
        ),
        BillItem(msg("Feeds"), added.feeds, total.feeds),
        BillItem(msg("Relays"), added.relays, total.relays),
        BillItem(msg("Impedance bonds"), added.impedance_bonds, total.impedance_bonds),
        BillItem(msg("Joints, counted by the rail"), added.joints, total.joints),
        BillItem(msg("at new boundaries"), added.joints - designed.joints_added, None, True),
        BillItem(_for_the_bonding(designed), designed.joints_added, None, True),
        BillItem(msg("Jumpers"), added.jumpers, total.jumpers),
        BillItem(msg("Jumper cable (m)"), added.jumper_m, total.jumper_m),
        BillItem(msg("Return and cross bonds"), added.traction_cables, total.traction_cables),
        BillItem(msg("Traction cable (m)"), added.traction_cable_m, total.traction_cable_m),
        BillItem(msg("Cable to cabinets (m)"), added.cabinet_cable_m, total.cabinet_cable_m),
        BillItem(msg("Cabinets"), added.cabinets, total.cabinets),
        BillItem(msg("Substation connections"), added.substation_connections, total.substation_connections),
        BillItem(msg("Cost, by the rule set's weights"), added.cost, total.cost),
    ]
    return [item for item in items if item.added or item.total]


def _for_the_bonding(designed: Designed) -> Message:
    if designed.proven:
        return msg("for the bonding, proven least")
    excess = designed.joints_added - designed.joints_bound
    return msg("for the bonding, at most {excess} over the least", excess=excess)
