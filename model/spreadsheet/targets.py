"""Finds the objects, types and cabinets that a table names."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Generic, TypeVar

from ..catalogue import CircuitType, EndRole, circuit_types
from ..core.plan import Plan
from ..core.records import Cabinet, Circuit, CircuitEnd, Feed, Record, Wire, describe
from ..topology.derived import derive
from .cells import BadCell, loose, quoted

T = TypeVar("T")


class Names(Generic[T]):
    """Looks a name up as it is written, and failing that in any letter case and spacing."""

    def __init__(self, named: Iterable[tuple[str, T]]) -> None:
        self._all: dict[str, list[tuple[str, T]]] = defaultdict(list)
        for name, item in named:
            self.add(name, item)

    def add(self, name: str, item: T) -> None:
        self._all[loose(name)].append((name, item))

    def find(self, name: str) -> list[T]:
        alike = self._all.get(loose(name), [])
        return [item for own, item in alike if own == name] or [item for _, item in alike]


def end_role(end: CircuitEnd) -> EndRole:
    return "feed" if isinstance(end, Feed) else "relay"


class Targets:
    def __init__(self, plan: Plan) -> None:
        self.derived = derive(plan)
        self.types = circuit_types(plan)
        self.cabinets = Names((cabinet.name or cabinet.id, cabinet.id) for cabinet in plan.all(Cabinet))
        self._circuits = Names((circuit.name, circuit) for circuit in plan.all(Circuit))
        self._ids = Names(plan.objects.items())
        self._type_names = Names(self.types.items())
        self._type_titles = Names((kind.title, kind) for kind in self.types.values())

    def circuit_of(self, record: Record) -> Circuit | None:
        if isinstance(record, CircuitEnd):
            return next(iter(self.derived.sections.at(record.track, record.at_m).circuits), None)
        return record if isinstance(record, Circuit) else None

    def ends(self, circuit: Circuit) -> list[CircuitEnd]:
        section = self.derived.sections.at(circuit.track, circuit.at_m)
        return [*section.feeds, *section.relays]

    def end(self, circuit: Circuit, role: EndRole) -> CircuitEnd:
        ends = [end for end in self.ends(circuit) if end_role(end) == role]
        if not ends:
            raise BadCell(f"{describe(circuit)} has no {role}")
        if len(ends) > 1:
            ids = ", ".join(end.id for end in ends)
            raise BadCell(f"{describe(circuit)} has {len(ends)} {role}s; say which in an Id column: {ids}")
        return ends[0]

    def type(self, name: str) -> CircuitType:
        found = self._type_names.find(name) or self._type_titles.find(name)
        if len(found) != 1:
            raise BadCell(f"there is no circuit type {quoted(name)}")
        return found[0]

    def owner(self, name: str, role: EndRole | None, object_id: str) -> Circuit | CircuitEnd | Wire:
        """What a row is about. Where it gives an id as well as a name, they must agree."""
        if object_id:
            return self._identified(name, role, object_id)
        if not name:
            raise BadCell("it names no circuit")
        circuits = self._circuits.find(name)
        if not circuits:
            raise BadCell(f"the plan has no circuit {quoted(name)}")
        if len(circuits) > 1:
            ids = ", ".join(circuit.id for circuit in circuits[:10])
            raise BadCell(f"several circuits are named {quoted(name)}; say which in an Id column: {ids}")
        return self.end(circuits[0], role) if role else circuits[0]

    def _identified(self, name: str, role: EndRole | None, object_id: str) -> Circuit | CircuitEnd | Wire:
        found = self._ids.find(object_id)
        if len(found) != 1 or not isinstance(record := found[0], Circuit | CircuitEnd | Wire):
            raise BadCell(f"the plan has no circuit, feed, relay or wire with the id {quoted(object_id)}")
        circuit = self.circuit_of(record)
        if name and not isinstance(record, Wire) and (not circuit or loose(circuit.name) != loose(name)):
            raise BadCell(f"the id {record.id} does not belong to circuit {quoted(name)}")
        if role and isinstance(record, Circuit):
            return self.end(record, role)
        if role and not (isinstance(record, CircuitEnd) and end_role(record) == role):
            raise BadCell(f"{describe(record)} is not a {role}")
        return record
