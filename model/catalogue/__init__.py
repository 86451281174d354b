"""The equipment catalogue: circuit types as data."""

from typing import Literal

from ..plan import Plan
from ..records import Value


class CircuitType(Value, frozen=True, kw_only=True):
    name: str
    rails: Literal["single", "double", "either"]
    frequencies_hz: tuple[float, ...]


def circuit_types(plan: Plan | None = None) -> dict[str, CircuitType]:
    """The types that a plan can use, by name."""
    types = [CircuitType(name="nl-dc", rails="either", frequencies_hz=(0.0,))]
    for hz in (50.0, 75.0):
        types.append(CircuitType(name=f"nl-single-rail-{hz:g}", rails="single", frequencies_hz=(hz,)))
        types.append(CircuitType(name=f"nl-double-rail-{hz:g}", rails="double", frequencies_hz=(hz,)))
    return {found.name: found for found in types}
