"""Finds the objects, types and cabinets that a table names."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Generic, TypeVar

from ..catalogue import CircuitType, EndRole, circuit_types
from ..core.messages import Message, msg
from ..core.plan import Plan
from ..core.records import Cabinet, Circuit, CircuitEnd, Feed, Record, Wire
from ..topology.derived import derive
from .cells import BadCell, normalised, quoted

T = TypeVar("T")

ROLE_NAMES: dict[EndRole, Message] = {"feed": msg("feed"), "relay": msg("relay")}


class NameIndex(Generic[T]):
    """Looks a name up as it is written, and failing that in any letter case and spacing."""

    def __init__(self, named: Iterable[tuple[str, T]]) -> None:
        self._all: dict[str, list[tuple[str, T]]] = defaultdict(list)
        for name, item in named:
            self.add(name, item)

    def add(self, name: str, item: T) -> None:
        self._all[normalised(name)].append((name, item))

    def find(self, name: str) -> list[T]:
        alike = self._all.get(normalised(name), [])
        return [item for exact, item in alike if exact == name] or [item for _, item in alike]


def end_role(end: CircuitEnd) -> EndRole:
    return "feed" if isinstance(end, Feed) else "relay"


class Targets:
    """Looks up in a plan what a row names. What is missing or ambiguous raises `BadCell`."""

    def __init__(self, plan: Plan) -> None:
        self.derived = derive(plan)
        self.name_of = self.derived.names.of
        self.types = circuit_types(plan)
        self.cabinets = NameIndex((cabinet.name or cabinet.id, cabinet.id) for cabinet in plan.all(Cabinet))
        self._circuits = NameIndex((circuit.name, circuit) for circuit in plan.all(Circuit))
        self._ids = NameIndex(plan.objects.items())
        self._type_names = NameIndex(self.types.items())
        self._type_titles = NameIndex((kind.title, kind) for kind in self.types.values())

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
            raise BadCell(msg("{circuit} has no {end}", circuit=self.name_of(circuit), end=ROLE_NAMES[role]))
        if len(ends) > 1:
            raise BadCell(
                msg(
                    "{circuit} has more than one {end}; say which in an Id column, as the template does",
                    circuit=self.name_of(circuit),
                    end=ROLE_NAMES[role],
                )
            )
        return ends[0]

    def type(self, name: str) -> CircuitType:
        types = self._type_names.find(name) or self._type_titles.find(name)
        if len(types) != 1:
            raise BadCell(msg("there is no circuit type {name}", name=quoted(name)))
        return types[0]

    def owner(self, name: str, role: EndRole | None, object_id: str) -> Circuit | CircuitEnd | Wire:
        """What a row is about. Where it gives an id as well as a name, they must agree."""
        if object_id:
            return self._identified(name, role, object_id)
        if not name:
            raise BadCell(msg("it names no circuit"))
        circuits = self._circuits.find(name)
        if not circuits:
            raise BadCell(msg("the plan has no circuit {name}", name=quoted(name)))
        if len(circuits) > 1:
            raise BadCell(
                msg(
                    "several circuits are named {name}; say which in an Id column, as the template does",
                    name=quoted(name),
                )
            )
        return self.end(circuits[0], role) if role else circuits[0]

    def _identified(self, name: str, role: EndRole | None, object_id: str) -> Circuit | CircuitEnd | Wire:
        records = self._ids.find(object_id)
        if len(records) != 1 or not isinstance(record := records[0], Circuit | CircuitEnd | Wire):
            raise BadCell(
                msg("the plan has no circuit, feed, relay or wire with the id {id}", id=quoted(object_id))
            )
        circuit = self.circuit_of(record)
        if (
            name
            and not isinstance(record, Wire)
            and (not circuit or normalised(circuit.name) != normalised(name))
        ):
            raise BadCell(
                msg("the id {id} does not belong to circuit {name}", id=quoted(object_id), name=quoted(name))
            )
        if role and isinstance(record, Circuit):
            return self.end(record, role)
        if role and not (isinstance(record, CircuitEnd) and end_role(record) == role):
            raise BadCell(msg("{object} is not a {end}", object=self.name_of(record), end=ROLE_NAMES[role]))
        return record
