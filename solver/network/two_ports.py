"""Feeds, relays and impedance bonds as the rails see them: each a chain from the catalogue."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np

from ...model.catalogue import CircuitType, Element, circuit_types, keys, track_data
from ...model.core.messages import Message, msg
from ...model.core.records import CircuitEnd, Feed, ImpedanceBond
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived

OPEN_OHM = 1e12
MIN_OHM = 1e-6

# A number, or an array of them when the adjuster tries many settings at once.
Numbers = Any


class Stage(NamedTuple):
    """An element of a chain, with its values."""

    kind: Literal["series", "across", "transformer"]
    ohm: Numbers = 0.0
    henry: Numbers = 0.0
    farad: Numbers = None
    ratio: Numbers = 1.0

    def impedance(self, hz: float) -> Numbers:
        omega = 2 * math.pi * hz
        ohm = self.ohm + MIN_OHM + 1j * omega * self.henry
        return ohm if self.farad is None else ohm + 1 / (1j * omega * self.farad + 1 / OPEN_OHM)


class TwoPort(NamedTuple):
    """A chain's admittances in siemens, with the other side shorted."""

    rails: Numbers
    # Current into the rails for each volt of source. Equally, relay current for each volt on the rails.
    transfer: Numbers
    source: Numbers


def two_port(stages: Sequence[Stage], hz: float) -> TwoPort:
    """The admittances of a chain, whose stages run from the source or the coil to the rails."""
    a, b, c, d = 1.0, 0j, 0j, 1.0
    for stage in stages:
        if stage.kind == "across":
            z = stage.impedance(hz)
            a, c = a + b / z, c + d / z
        elif stage.kind == "transformer" and hz:
            a, b, c, d = a * stage.ratio, b / stage.ratio, c * stage.ratio, d / stage.ratio
        else:  # A transformer passes no direct current.
            z = stage.impedance(hz) if stage.kind == "series" else OPEN_OHM
            b, d = b + a * z, d + c * z
    return TwoPort(a / b, 1 / b, d / b)


class Supply(NamedTuple):
    """The range of a circuit's supply. Each figure is a factor on what the nominal voltage gives."""

    tolerance: float
    # A two-phase relay has its local coil on the same supply, so its level goes with the square.
    two_phase: bool
    # A battery on charge only rises above its nominal voltage.
    only_rises: bool = False

    def level(self, share: float) -> float:
        """On a relay's level, with the supply at this share of its nominal voltage."""
        return share**2 if self.two_phase else share

    @property
    def low_volts(self) -> float:
        return 1.0 if self.only_rises else 1 - self.tolerance

    @property
    def high_volts(self) -> float:
        return 1 + self.tolerance

    @property
    def low_level(self) -> float:
        return self.level(self.low_volts)

    @property
    def high_level(self) -> float:
        return self.level(self.high_volts)

    @property
    def high_local(self) -> float:
        """On the level that a foreign current gives, which does not come from this supply."""
        return self.high_level / self.high_volts


@dataclass(eq=False)
class Termination:
    """A feed, a relay or an impedance bond by itself, between two vertices of the rail graph."""

    id: str
    role: Literal["feed", "relay", "bond"]
    type: CircuitType
    values: dict[str, float]
    chain: tuple[Element, ...]
    hz: float  # That of its circuit.
    plus: int
    minus: int
    span: int
    tap: int | None = None
    cable_ohm: float = 0.0
    on_charge: bool = False  # Its supply is a battery, and the plan gives no tolerance of its own.

    def stages(self, changes: Mapping[str, Numbers] | None = None) -> list[Stage]:
        """Its chain with the values filled in. Those in `changes` replace its own."""
        values = {"": 0.0, **self.values, **(changes or {})}
        return [
            Stage("series", np.maximum(self.cable_ohm, values[link.ohm]) if link.ohm else self.cable_ohm)
            if link.kind == "cable"
            else Stage(
                link.kind,
                values[link.ohm],
                values[link.mh] * 1e-3,
                values[link.uf] * 1e-6 if link.uf else None,
                values[link.ratio] if link.ratio else 1.0,
            )
            for link in self.chain
        ]

    @property
    def supply(self) -> Supply:
        return Supply(self.values[keys.SUPPLY_TOLERANCE], self.type.response == "phase", self.on_charge)

    @property
    def sends_code(self) -> bool:
        """Whether this is a relay end with its own supply for the cab signal."""
        return self.role == "relay" and self.type.coding is not None and "relay" in self.type.coding.ends

    def source_v(self, hz: float) -> float:
        """The nominal voltage of a feed of this frequency. Anything else has none."""
        return self.values[keys.FEED_V] if self.role == "feed" and hz == self.hz else 0.0

    def tap_stage(self) -> Stage:
        """From both rails together to the centre tap."""
        return Stage("series", self.values[keys.TAP_OHM], self.values[keys.TAP_MH] * 1e-3)


def type_at(derived: Derived, span: int) -> CircuitType:
    """The type whose rail and bonds stand on a span: its circuit's, or else the rule set's."""
    circuit = derived.circuits.of_span(span)
    return circuit.type if circuit and circuit.type else _default_type(derived)


def unusable_value(values: Mapping[str, float], kind: CircuitType) -> Message | None:
    """Why a type cannot be solved with these values, if so."""
    ratios = (link.ratio for link in (*kind.feed.chain, *kind.relay.chain, *kind.bond) if link.ratio)
    for name in (
        keys.PICK_UP,
        keys.DROP_AWAY,
        keys.LOCAL_V,
        keys.RATED_LOCAL_V,
        keys.ARMATURE_HZ,
        kind.level_ohm,
        *ratios,
    ):
        if values.get(name, 1.0) < 1e-6:
            return msg("{key} must be more than 0", key=name)
    if values[keys.DROP_AWAY] > values[keys.PICK_UP]:
        return msg("drop_away must not be more than pick_up")
    return msg("supply_tolerance must be under 1") if values[keys.SUPPLY_TOLERANCE] >= 1 else None


def terminations(derived: Derived) -> dict[str, Termination]:
    """All of a plan's, by id. An impedance bond through which an end works is part of that end."""
    graph = derived.graph
    by_id: dict[str, Termination] = {}
    for circuit in derived.circuits.all:
        if circuit.type is not None and derived.circuits.of_section(circuit.section) is circuit:
            for end in (*circuit.feeds, *circuit.relays):
                by_id[end.id] = _end(derived, circuit, circuit.type, end)
    used = {graph.bond_of[end.id] for end in by_id.values() if end.tap is not None}
    by_id.update((b.id, _lone_bond(derived, b)) for b in derived.plan.all(ImpedanceBond) if b.id not in used)
    return by_id


def _default_type(derived: Derived) -> CircuitType:
    return circuit_types(derived.plan)[derived.rules.double_rail_type]


def _of_plan(derived: Derived) -> dict[str, float]:
    """The values that the plan's header gives to all its circuits."""
    tolerance = derived.plan.header.supply_tolerance
    return {} if tolerance is None else {keys.SUPPLY_TOLERANCE: tolerance}


def _values(kind: CircuitType, *overrides: Mapping[str, float]) -> dict[str, float]:
    """Where the entered values are unusable, the circuit is unrated and its neighbours see the type's own."""
    values = kind.resolve(*overrides)
    return kind.resolve() if unusable_value(values, kind) else values


def _end(derived: Derived, circuit: TrackCircuit, kind: CircuitType, end: CircuitEnd) -> Termination:
    graph = derived.graph
    left, right, span = graph.leads[end.id]
    role = "feed" if isinstance(end, Feed) else "relay"
    left_is_plus = end.plus == "left" if isinstance(end, Feed) else graph.conductor[left] == circuit.plus
    bond = graph.bond_of.get(end.id)
    return Termination(
        end.id,
        role,
        kind,
        _values(kind, _of_plan(derived), circuit.record.settings, end.settings),
        kind.chain(role),
        kind.frequencies_hz[0] if circuit.frequency_hz is None else circuit.frequency_hz,
        left if left_is_plus else right,
        right if left_is_plus else left,
        span,
        graph.taps[bond] if bond and kind.bond and kind.through_bond else None,
        track_data().values[keys.CABLE_OHM_MM2_KM].value / end.cable_mm2 * end.cable_m / 1000,
        kind.battery and derived.plan.header.supply_tolerance is None,
    )


def _lone_bond(derived: Derived, bond: ImpedanceBond) -> Termination:
    left, right, span = derived.graph.leads[bond.id]
    circuit = derived.circuits.of_span(span)
    if circuit and circuit.type and circuit.type.bond:
        kind, values = circuit.type, _values(circuit.type, circuit.record.settings)
    else:
        kind = _default_type(derived)
        values = kind.resolve()
    alternating = circuit and circuit.type and not circuit.type.direct_current
    hz = (circuit and alternating and circuit.frequency_hz) or kind.frequencies_hz[0]
    termination = Termination(bond.id, "bond", kind, values, kind.bond, hz, left, right, span)
    # The capacitor that resonates with the winding while the rails are open.
    port = two_port(termination.stages(), hz)
    susceptance = -(port.source - port.transfer**2 / port.rails).imag
    values[keys.TUNING_UF] = 1e6 * susceptance / (2 * math.pi * hz) if bond.tuned and hz else 0.0
    termination.chain = (Element(kind="series", uf=keys.TUNING_UF), *kind.bond)
    termination.tap = derived.graph.taps[bond.id]
    return termination
