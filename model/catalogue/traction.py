"""The traction supplies, the parts of the return, and the sources of interference."""

from collections.abc import Mapping
from functools import cache
from importlib.resources import files

import msgspec

from ..core.records import Header, Value
from .records import Provenance, Quantity


class TractionSupply(Value, frozen=True, kw_only=True):
    hz: float
    train_a: Quantity


class Tone(Value, frozen=True, kw_only=True):
    hz: float
    v_km: float  # Along a continuous rail.


class InterferenceSource(Value, frozen=True, kw_only=True):
    key: str
    title: str
    traction: tuple[str, ...]  # The plans that it applies to.
    tones: tuple[Tone, ...]  # They act together.
    at_train_a: float | None = None  # It grows with the train's current, and is given for this one.
    decay_per_s: float = 0.0
    everyday: bool = False  # Part of normal working, so that a sound circuit must not drop under it.
    standing: Provenance
    source: str


class TractionData(Value, frozen=True, kw_only=True):
    values: Mapping[str, Quantity]
    supplies: Mapping[str, TractionSupply]
    sources: tuple[InterferenceSource, ...]


@cache
def traction_data() -> TractionData:
    """The built-in traction supplies, constants and sources of interference."""
    return msgspec.toml.decode(
        files(__name__.rpartition(".")[0]).joinpath("traction.toml").read_bytes(), type=TractionData
    )


def train_current(header: Header) -> tuple[float, str]:
    """The amperes that one train draws on an electrified plan, and that figure's provenance or "entered"."""
    usual = traction_data().supplies[header.traction].train_a
    return (header.train_current_a, "entered") if header.train_current_a else (usual.value, usual.standing)
