"""What stands on or beside a track."""

from typing import Annotated, Literal

from msgspec import Meta, field

from .base import OnSheet, OnTrack, Place
from .values import SIDES, Ballast, Id, Name, Settings, Side


class Joint(OnTrack, frozen=True, kw_only=True, tag="joint"):
    """An insulated joint. A boundary ends a circuit; an internal joint lies inside one."""

    rail: Annotated[Literal["left", "right", "both"], Meta(title="Rail")] = "both"
    role: Annotated[Literal["boundary", "internal"], Meta(title="Role")] = "boundary"
    # A vehicle behind it may foul the other route, and the interlocking allows for that.
    fouling: Annotated[bool, Meta(title="Fouling joint")] = False
    # How far short of clear it lay when it was declared so. `topology.fouling` keeps this.
    fouling_m: Annotated[float, Meta(ge=0, le=1e9)] | None = None
    name: Name = ""
    # Where its source had it. It counts as in service only there. `topology.in_service` keeps this.
    imported_at: Place | None = None

    @property
    def rails(self) -> tuple[Side, ...]:
        return SIDES if self.rail == "both" else (self.rail,)


class Circuit(OnTrack, frozen=True, kw_only=True, tag="circuit"):
    """Names the section in which it stands, and makes a track circuit of it."""

    name: Name
    type: Annotated[str, Meta(max_length=200, title="Type")]
    # Only for a type that comes in several frequencies.
    frequency_hz: Annotated[Annotated[float, Meta(ge=0, le=1e5)] | None, Meta(title="Frequency (Hz)")] = None
    # Left automatic, it is taken from the track layout.
    area: Annotated[Literal["automatic", "station", "line"], Meta(title="Station or line")] = "automatic"
    settings: Settings = field(default_factory=dict)


class NoCircuit(OnTrack, frozen=True, kw_only=True, tag="no_circuit"):
    """Declares that the section in which it stands has no track circuit."""


class CircuitEnd(OnTrack, frozen=True, kw_only=True):
    """Leads on both rails, cabled to a cabinet. It belongs to the circuit in which it stands."""

    cabinet: Annotated[Id | None, Meta(title="Cabinet")] = None
    cable_m: Annotated[float, Meta(ge=0, le=1e5, title="Cable length (m)")] = 0.0
    cable_mm2: Annotated[float, Meta(ge=0.1, le=1000, title="Cable core (mm²)")] = 2.5
    # Where this end differs from its circuit's settings.
    settings: Settings = field(default_factory=dict)


class Feed(CircuitEnd, frozen=True, kw_only=True, tag="feed"):
    plus: Annotated[Side, Meta(title="Positive rail")] = "left"


class Relay(CircuitEnd, frozen=True, kw_only=True, tag="relay"):
    """Its leads follow the polarity of the circuit's feed."""


class ImpedanceBond(OnTrack, frozen=True, kw_only=True, tag="impedance_bond"):
    """A winding across both rails, with a centre tap. A feed or relay beside it works through it."""

    name: Name = ""
    # Only matters for a bond with no feed or relay, whose own capacitor then tunes it.
    tuned: Annotated[bool, Meta(title="Tuned")] = True


class Signal(OnTrack, frozen=True, kw_only=True, tag="signal"):
    name: Name = ""
    type: Annotated[Literal["main", "distant", "dwarf", "other"], Meta(title="Type")] = "main"
    # "up" applies to trains that run towards the track's end.
    direction: Annotated[Literal["up", "down"], Meta(title="Direction")] = "up"


class Derailer(OnTrack, frozen=True, kw_only=True, tag="derailer"):
    """Throws a runaway vehicle off the track. It joins and cuts no rail, and excuses no finding."""

    name: Name = ""
    type: Annotated[Literal["derailer", "trap_points"], Meta(title="Type")] = "derailer"
    # "up" derails vehicles that run towards the track's end.
    direction: Annotated[Literal["up", "down"], Meta(title="Direction")] = "up"
    side: Annotated[Side, Meta(title="Derails to the")] = "right"


class LevelCrossing(OnTrack, frozen=True, kw_only=True, tag="level_crossing"):
    """Where a road crosses one track. A road over several tracks has one of these parts on each."""

    name: Name = ""
    width_m: Annotated[float, Meta(ge=0.1, le=1000, title="Width (m)")] = 8.0
    ballast_ohm_km: Annotated[Ballast | None, Meta(title="Salted ballast (Ω·km)")] = None
    # The same for all parts of one crossing, which share their name, width and ballast. It names no object.
    road: Id | None = None


class Cabinet(OnSheet, frozen=True, kw_only=True, tag="cabinet"):
    name: Name = ""
    # Only a relay room has this: the place on a track that it really stands beside.
    relay_room: Place | None = None
