"""Circuits that no setting can make work. They are bonded and given plain settings, and never searched."""

from collections.abc import Collection

from ...model.catalogue import keys
from ...model.core.plan import Plan
from ...model.editing.draft import Draft
from ...model.topology.derived import Derived, derive
from ..analysis.length_bound import is_hopeless


def hopeless_ids(derived: Derived) -> frozenset[str]:
    """The ids of a plan's circuits that are beyond their types."""
    return frozenset(circuit.record.id for circuit in derived.circuits.all if is_hopeless(derived, circuit))


def plainly_set(plan: Plan, circuit_ids: Collection[str]) -> Plan:
    """These circuits get their types' defaults, for the settings that they lack."""
    if not circuit_ids:
        return plan
    draft = Draft(plan)
    for circuit in derive(plan).circuits.all:
        if circuit.record.id in circuit_ids and circuit.type:
            settings = circuit.type.settings.items()
            plain = {name: each.default for name, each in settings if each.adjusted and name != keys.LOCAL_V}
            draft.change(circuit.record, settings=dict(sorted({**plain, **circuit.record.settings}.items())))
    return draft.done()
