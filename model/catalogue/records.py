"""What the catalogue's files hold: circuit types, rail profiles and the constants of the track."""

from collections.abc import Mapping
from typing import Literal

from ..core.records import Value

Provenance = Literal["published", "fitted", "assumed"]
EndRole = Literal["feed", "relay"]


class Quantity(Value, frozen=True, kw_only=True):
    value: float
    unit: str = ""
    standing: Provenance
    source: str = ""


class Setting(Value, frozen=True, kw_only=True):
    """What is chosen for each circuit. `standing` is the provenance of its default."""

    title: str
    unit: str
    end: EndRole | Literal["circuit"]  # A feed or relay may override the settings of its own end.
    default: float
    minimum: float
    maximum: float
    step: float  # Buildable values are multiples of this.
    adjusted: bool = True  # Whether the adjuster chooses it.
    adjusted_from: float = 0.0  # The adjuster goes no lower than this.
    standing: Provenance = "assumed"
    source: str = ""


class Element(Value, frozen=True, kw_only=True):
    """One link of a chain. Each field names a setting or a value of the type.

    `series` and `across` are a resistance, an inductance and a capacitance in series, any of which may be
    left out. A `transformer` is ideal, and steps down by `ratio` towards the rails. A `cable` with
    an `ohm` is made up to that resistance.
    """

    kind: Literal["series", "across", "transformer", "cable"]
    ohm: str = ""
    mh: str = ""
    uf: str = ""
    ratio: str = ""


class Part(Value, frozen=True, kw_only=True):
    """An item in the cabinet, for the schedules."""

    kind: Literal[
        "relay",
        "coder",
        "repeater",
        "transformer",
        "capacitor",
        "resistor",
        "fuse",
        "balance_impedance",
        "arrester",
        "choke",
        "filter",
        "rectifier",
        "battery",
    ]
    title: str
    setting: str = ""  # The setting that gives its value.
    rating: str = ""  # The value that gives its size, such as a resistor's watts.
    across: bool = False  # It stands across the relay, and is counted in the relay's resistance.
    traction: bool | None = None  # Only with traction, or only without.
    over_m: float = 0.0  # Only in a circuit longer than this.
    windings: int = 1  # How many ends one transformer serves.


class Equipment(Value, frozen=True, kw_only=True):
    """One end of a circuit."""

    chain: tuple[Element, ...]  # From the source, or from the relay's coil, to the bond or the rails.
    parts: tuple[Part, ...] = ()


class Coding(Value, frozen=True, kw_only=True):
    """A cab signal: a supply that is keyed towards the train, from these ends."""

    ends: tuple[EndRole, ...]
    # A relay end's own supply, from its source to the bond or the rails.
    chain: tuple[Element, ...] = ()
    # Whether that chain runs through the relay's coil, and stands in for the relay's own while it is keyed
    # on. Otherwise it is connected beside the relay.
    through_relay: bool = False
    parts: tuple[Part, ...] = ()  # What each coded end needs.
    supply_parts: tuple[Part, ...] = ()  # What a coded relay end needs besides.


class CircuitType(Value, frozen=True, kw_only=True):
    name: str
    title: str
    rails: Literal["single", "double", "either"]
    frequencies_hz: tuple[float, ...]
    rail_profile: str
    # What the relay answers to: the current's part in quadrature with a local supply, its sign, or its size.
    response: Literal["phase", "polarity", "magnitude"]
    level_unit: str = "A"
    level_ohm: str = ""  # For a relay rated in volts: the resistance across which they stand.
    feed_at: Literal["end", "centre"] = "end"  # A centre-fed circuit has a relay at both ends.
    traction: tuple[Literal["none", "dc", "ac"], ...] = ("none", "dc", "ac")  # What it is made for.
    use: Literal["anywhere", "stations", "line", "level_crossings", "not_for_signalling"] = "anywhere"
    battery: bool = False
    coded: bool = False  # Direct current, reversed at the type's frequency.
    overdrive_fails: bool = True  # Otherwise a level over `working_limit` is only noted.
    settings: Mapping[str, Setting]
    values: Mapping[str, Quantity]
    feed: Equipment
    relay: Equipment
    bond: tuple[Element, ...] = ()  # The impedance bond, from its secondary winding to the rails.
    # Whether feed and relay work through that winding. If not, each bond stands beside them by itself.
    through_bond: bool = True
    coding: Coding | None = None

    @property
    def phase_insensitive(self) -> bool:
        """Whether the relay is blind to phase and polarity, so that a neighbour's feed can hold it up."""
        return self.response == "magnitude"

    @property
    def direct_current(self) -> bool:
        return self.coded or 0 in self.frequencies_hz

    def suits(self, traction: str) -> bool:
        """Whatever a type claims, direct current cannot be told from DC traction current."""
        return traction in self.traction and not (traction == "dc" and self.direct_current)

    def chain(self, role: EndRole) -> tuple[Element, ...]:
        """From the source, or from the relay's coil, all the way to the rails."""
        return self.end(role).chain + (self.bond if self.through_bond else ())

    def end(self, role: EndRole) -> Equipment:
        return self.feed if role == "feed" else self.relay

    def parts(self, role: EndRole, traction: bool, length_m: float) -> tuple[Part, ...]:
        """What one end of a circuit of this length needs."""
        coded: tuple[Part, ...] = ()
        if self.coding and role in self.coding.ends:
            coded = self.coding.parts + (self.coding.supply_parts if role == "relay" else ())
        return tuple(
            part
            for part in self.end(role).parts + coded
            if part.traction in (None, traction) and (not part.over_m or length_m > part.over_m)
        )

    def resolve(self, *overrides: Mapping[str, float]) -> dict[str, float]:
        """Every value and setting by name. Later overrides win, and names that the type lacks are dropped."""
        values = {name: quantity.value for name, quantity in self.values.items()}
        values |= {name: setting.default for name, setting in self.settings.items()}
        for override in overrides:
            values |= {name: value for name, value in override.items() if name in values}
        return values


class LoopImpedance(Value, frozen=True, kw_only=True):
    """Of both rails, go and return."""

    hz: float
    ohm_km: float
    degrees: float = 0.0


class RailProfile(Value, frozen=True, kw_only=True):
    name: str
    aliases: tuple[str, ...] = ()
    loop: tuple[LoopImpedance, ...]  # By rising frequency, from direct current.
    standing: Provenance
    source: str


class TrackData(Value, frozen=True, kw_only=True):
    values: Mapping[str, Quantity]
    profiles: tuple[RailProfile, ...]
