"""What a rule set's file holds."""

from collections.abc import Mapping
from functools import cache
from typing import Annotated, Literal

from msgspec import Meta, field, inspect

from ..core.messages import Message, msg_data
from ..core.records import Language, Name, Severity, Value

Source = Annotated[str, Meta(max_length=200)]
Pattern = Annotated[str, Meta(max_length=100, pattern=r"^[^{}]*\{\}[^{}]*\Z")]
Traction = Literal["none", "dc", "ac"]

# The checks, in the order that they run. Each is the file of that name in `model/checks`.
CHECK_KEYS = (
    "short",
    "dead-section",
    "stagger",
    "blade-joint",
    "polarity",
    "broken-rail",
    "return-path",
    "equipment",
    "cable-loop",
    "relay-end",
    "length",
    "track-length",
    "fouling",
    "signal-joint",
    "frequency",
    "circuit-type",
    "series-bonding",
    "cross-bond",
    "unjoined",
    "override",
    "guess",
)
# The checks of the drawing itself. No other check, and no rating or design, may read it.
DRAWING_CHECKS = ("unjoined",)


class Limit(Value, frozen=True):
    value: Annotated[float, Meta(ge=0, le=1e6)]
    source: Source


class TypeRule(Value, frozen=True, kw_only=True):
    """What a railway says of a circuit type. Where it may be used is part of the type itself."""

    source: Source
    # Along the signal rail from the feed to each relay, which must be under this.
    longest_m: Annotated[float, Meta(gt=0, le=1e6)] | None = None
    longest_with_return_conductor_m: Annotated[float, Meta(gt=0, le=1e6)] | None = None
    length_advised: bool = False  # A longer circuit is then a warning.
    status: Literal["current", "existing_lines", "rejected"] = "current"


class RuleSet(Value, frozen=True, kw_only=True):
    name: Name
    title: Name
    single_rail_type: Name  # What a new circuit gets.
    double_rail_type: Name
    language: Language = "en"  # Of the sheets, unless the plan names another.
    # What a new plan gets.
    traction: Traction = "dc"
    rail_gap_mm: Annotated[float, Meta(ge=2, le=20)] = 6.0
    circuit_name: Pattern  # Patterns, in which {} is a number that counts up.
    cabinet_name: Pattern
    turnout_name: Pattern = "{}"  # Crossings count with the turnouts.
    # The way on the sheet that a train runs to meet odd turnouts at the toe. The others are then even.
    odd_turnouts_face: Literal["any", "right", "left"] = "any"
    circuit_named_after_turnout: bool = False  # Its {} is then the name of a turnout in it.
    # What Design names a circuit after, the first that it has. A signal's circuits get letters.
    design_names_after: tuple[Literal["turnout", "signal", "track"], ...] = ()
    signal_name: Pattern = "S{}"
    derailer_name: Pattern = "D {}"
    level_crossing_name: Pattern = "LC {}"
    booster_name: Pattern = "BT {}"
    return_conductor_name: Pattern = "RC {}"
    substation_name: Pattern = "SS {}"

    wet_ballast_ohm_km: Annotated[Limit, Meta(title="Wet ballast (Ω·km)")]
    dead_section_m: Annotated[Limit, Meta(title="Longest dead section or stagger (m)")]
    overlap_stagger_m: Annotated[Limit, Meta(title="Longest overlap of signal rails under traction (m)")]
    spur_warning_m: Annotated[Limit, Meta(title="Longest spur without a warning (m)")]
    spur_error_m: Annotated[Limit, Meta(title="Longest spur without an error (m)")]
    bond_from_joint_m: Annotated[Limit, Meta(title="Farthest impedance bond from its joint (m)")]
    shortest_circuit_m: Annotated[Limit, Meta(title="Shortest circuit (m)")]
    longest_single_rail_m: Annotated[Limit, Meta(title="Longest new circuit on single rail (m)")]
    longest_on_the_line_m: Annotated[Limit, Meta(title="Longest new circuit on the line (m)")]
    most_point_ends: Annotated[Limit, Meta(title="Most point ends in a circuit")]
    most_joints: Annotated[Limit, Meta(title="Most joints in a circuit")]
    fouling_gap_m: Annotated[Limit, Meta(title="Between running edges at the fouling point (m)")]
    overhang_m: Annotated[Limit, Meta(title="Vehicle overhang (m)")]
    joint_before_signal_m: Annotated[Limit | None, Meta(title="Joint before a main signal, at most (m)")] = (
        None
    )
    joint_behind_signal_m: Annotated[Limit | None, Meta(title="Joint behind a main signal, at most (m)")] = (
        None
    )
    cross_bond_m: Annotated[Limit | None, Meta(title="Between cross bonds on single rail (m)")] = None
    harmonic_margin_hz: Annotated[Limit, Meta(title="Least distance from a traction harmonic (Hz)")]
    # The weights by which Design chooses boundaries. Only their ratios count.
    cost_circuit: Annotated[Limit, Meta(title="Cost of a circuit with its feed")] = Limit(10.0, "assumed")
    cost_relay: Annotated[Limit, Meta(title="Cost of a relay")] = Limit(4.0, "assumed")
    cost_impedance_bond: Annotated[Limit, Meta(title="Cost of an impedance bond")] = Limit(6.0, "assumed")
    cost_joint: Annotated[Limit, Meta(title="Cost of a joint in one rail")] = Limit(2.0, "assumed")
    cost_cable_m: Annotated[Limit, Meta(title="Cost of a metre of cable")] = Limit(0.02, "assumed")

    traction_hz: Annotated[float, Meta(ge=1, le=1000)] = 50 / 3  # Of AC traction.
    series_bonding: bool = False  # A signal rail has no parallel branches, on single or double rail.
    cross_bond_every_bond: bool = False  # On double rail, at every boundary with impedance bonds.
    mains_differ_in_frequency: bool = False
    relay_end_nearest_room: bool = False  # The relay end is the one nearer the relay room.
    types: Mapping[Name, TypeRule] = field(default_factory=dict)
    # By check: the source of its findings where no limit gives one, and their severity if not their own.
    sources: Mapping[Name, Source] = field(default_factory=dict)
    severities: Mapping[Name, Severity] = field(default_factory=dict)

    def usual_type(self, single_rail: bool) -> str:
        """The name of this railway's circuit type for single rail, or for double rail."""
        return self.single_rail_type if single_rail else self.double_rail_type


@cache
def limit_titles() -> dict[str, Message]:
    """By name, the title of each field of a rule set that is a limit. A plan may change these."""
    info = inspect.type_info(RuleSet)
    assert isinstance(info, inspect.StructType)
    return {
        item.name: msg_data(item.type.extra_json_schema["title"])
        for item in info.fields
        if isinstance(item.type, inspect.Metadata) and item.type.extra_json_schema
        if not isinstance(item.type.type, inspect.StrType)
    }
