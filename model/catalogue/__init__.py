"""The equipment catalogue: circuit types and rails as data. A new type is one more file in `types`."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import Any

import msgspec

from ..plan import Plan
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
    "rail_profile",
    "track_data",
]


def circuit_types(plan: Plan | None = None) -> dict[str, CircuitType]:
    """The types that a plan can use, by name."""
    return dict(_built_in_types())


@cache
def track_data() -> TrackData:
    return msgspec.toml.decode((files(__name__) / "track.toml").read_bytes(), type=TrackData)


def rail_profile(name: str) -> RailProfile | None:
    """By its name or an alias, whatever the case and spacing."""
    return _profiles().get(_plain(name))


def _plain(name: str) -> str:
    return "".join(filter(str.isalnum, name)).casefold()


@cache
def _profiles() -> dict[str, RailProfile]:
    return {_plain(name): rail for rail in track_data().profiles for name in (rail.name, *rail.aliases)}


@cache
def _built_in_types() -> dict[str, CircuitType]:
    paths = (path for path in (files(__name__) / "types").iterdir() if path.name.endswith(".toml"))
    tables = {table["name"]: table for table in (tomllib.loads(p.read_text("utf-8")) for p in paths)}

    def whole(name: str) -> dict[str, Any]:
        table = dict(tables[name])
        return _overlay(whole(table.pop("based_on")), table) if "based_on" in table else table

    return {name: msgspec.convert(whole(name), CircuitType) for name in sorted(tables)}


def _overlay(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    return base | {
        key: _overlay(base.get(key, {}), value) if isinstance(value, dict) else value
        for key, value in changes.items()
    }
