"""The equipment catalogue: circuit types and rails as data. A new type is one more file in `types`."""

import tomllib
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

import msgspec

from ..core.plan import Plan
from ..core.records import Definition
from .records import CircuitType, Element, EndRole, Part, Quantity, RailProfile, Setting, TrackData

__all__ = [
    "CircuitType",
    "Element",
    "EndRole",
    "Part",
    "Quantity",
    "RailProfile",
    "Setting",
    "circuit_types",
    "plain_name",
    "rail_profile",
    "rail_profiles",
    "sister_at",
    "track_data",
]


def circuit_types(plan: Plan | None = None) -> dict[str, CircuitType]:
    """The types that a plan can use, by name."""
    return _built_in_types() | _custom_types(plan.header.definitions if plan else ())


def sister_at(name: str, hz: float, types: dict[str, CircuitType]) -> str | None:
    """This type if it works at `hz`, or else the one that does and differs only in the end of its name."""
    names = (name, f"{name.rpartition('-')[0]}-{hz:g}")
    return next((each for each in names if each in types and hz in types[each].frequencies_hz), None)


@cache
def track_data() -> TrackData:
    """The built-in constants of the track, and the rail profiles."""
    return msgspec.toml.decode((files(__name__) / "track.toml").read_bytes(), type=TrackData)


def rail_profiles(plan: Plan | None = None) -> dict[str, RailProfile]:
    """The rail profiles that a plan can use, by name."""
    return {rail.name: rail for rail in _profiles(plan.header.definitions if plan else ()).values()}


def rail_profile(name: str, plan: Plan | None = None) -> RailProfile | None:
    """By its name or an alias, whatever the case and spacing."""
    return _profiles(plan.header.definitions if plan else ()).get(plain_name(name))


def plain_name(name: str) -> str:
    """Only its letters and digits, in lower case, so that names can be compared."""
    return "".join(filter(str.isalnum, name)).casefold()


@lru_cache(maxsize=16)
def _profiles(definitions: tuple[Definition, ...]) -> dict[str, RailProfile]:
    custom = (msgspec.json.decode(d.body, type=RailProfile) for d in definitions if d.kind == "rail_profile")
    rails = (*track_data().profiles, *custom)
    return {plain_name(name): rail for rail in rails for name in (rail.name, *rail.aliases)}


@lru_cache(maxsize=16)
def _custom_types(definitions: tuple[Definition, ...]) -> dict[str, CircuitType]:
    return {
        d.name: msgspec.json.decode(d.body, type=CircuitType) for d in definitions if d.kind == "circuit_type"
    }


@cache
def _built_in_types() -> dict[str, CircuitType]:
    paths = (path for path in (files(__name__) / "types").iterdir() if path.name.endswith(".toml"))
    tables = {table["name"]: table for table in (tomllib.loads(p.read_text("utf-8")) for p in paths)}

    def with_base(name: str) -> dict[str, Any]:
        table = dict(tables[name])
        return _overlay(with_base(table.pop("based_on")), table) if "based_on" in table else table

    return {name: msgspec.convert(with_base(name), CircuitType) for name in sorted(tables)}


def _overlay(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    return base | {
        key: _overlay(base.get(key, {}), value) if isinstance(value, dict) else value
        for key, value in changes.items()
    }
