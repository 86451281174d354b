"""What the catalogue's files hold: circuit types, rail profiles and the constants of the track."""

from collections.abc import Mapping
from typing import Literal

from ..records import Value

Standing = Literal["published", "fitted", "assumed"]
EndRole = Literal["feed", "relay"]


class Quantity(Value, frozen=True, kw_only=True):
    value: float
    unit: str = ""
    standing: Standing
    source: str = ""


class Setting(Value, frozen=True, kw_only=True):
    """What is chosen for each circuit. Its standing is that of its default."""

    title: str
    unit: str
    end: EndRole | Literal["circuit"]  # A feed or relay may override the settings of its own end.
    default: float
    minimum: float
    maximum: float
    step: float  # Buildable values are multiples of this.
    adjusted: bool = True  # Whether the adjuster chooses it.
    adjusted_from: float = 0.0  # The adjuster goes no lower than this.
    standing: Standing = "assumed"
    source: str = ""


class Element(Value, frozen=True, kw_only=True):
    """One link of a chain. Each field names a setting or a value of the type.

    `series` and `across` are a resistance, an inductance and a capacitance in series, any of which may be
    left out. A `transformer` is ideal, and steps down by `ratio` towards the rails.
    """

    kind: Literal["series", "across", "transformer", "cable"]
    ohm: str = ""
    mh: str = ""
    uf: str = ""
    ratio: str = ""


class Part(Value, frozen=True, kw_only=True):
    """An item in the cabinet, for the schedules."""

    kind: Literal[
        "relay", "repeater", "transformer", "capacitor", "resistor", "fuse", "balance_impedance", "arrester"
    ]
    title: str
    setting: str = ""  # The setting that gives its value.
    traction: bool | None = None  # Only with traction, or only without.
    over_m: float = 0.0  # Only in a circuit longer than this.
    windings: int = 1  # How many ends one transformer serves.


class Equipment(Value, frozen=True, kw_only=True):
    """One end of a circuit."""

    chain: tuple[Element, ...]  # From the source, or from the relay's coil, to the bond or the rails.
    parts: tuple[Part, ...] = ()


class CircuitType(Value, frozen=True, kw_only=True):
    name: str
    title: str
    rails: Literal["single", "double", "either"]
    frequencies_hz: tuple[float, ...]
    rail_profile: str
    # What the relay answers to: the current's part in quadrature with a local supply, its sign, or its size.
    response: Literal["phase", "polarity", "magnitude"]
    level_unit: str = "A"
    overdrive_fails: bool = True  # Otherwise a level over `working_limit` is only noted.
    settings: Mapping[str, Setting]
    values: Mapping[str, Quantity]
    feed: Equipment
    relay: Equipment
    bond: tuple[Element, ...] = ()  # The impedance bond, which ends the chain of both feed and relay.

    def end(self, role: EndRole) -> Equipment:
        return self.feed if role == "feed" else self.relay

    def parts(self, role: EndRole, traction: bool, length_m: float) -> tuple[Part, ...]:
        """What one end of a circuit of this length needs."""
        return tuple(
            part
            for part in self.end(role).parts
            if part.traction in (None, traction) and (not part.over_m or length_m > part.over_m)
        )

    def resolve(self, *overrides: Mapping[str, float]) -> dict[str, float]:
        """Every value and setting by name. Later overrides win, and names that the type lacks are dropped."""
        found = {name: quantity.value for name, quantity in self.values.items()}
        found |= {name: setting.default for name, setting in self.settings.items()}
        for override in overrides:
            found |= {name: value for name, value in override.items() if name in found}
        return found


class LoopImpedance(Value, frozen=True, kw_only=True):
    """Of both rails, go and return."""

    hz: float
    ohm_km: float
    degrees: float = 0.0


class RailProfile(Value, frozen=True, kw_only=True):
    name: str
    aliases: tuple[str, ...] = ()
    loop: tuple[LoopImpedance, ...]  # By rising frequency, from direct current.
    standing: Standing
    source: str


class TrackData(Value, frozen=True, kw_only=True):
    values: Mapping[str, Quantity]
    profiles: tuple[RailProfile, ...]
