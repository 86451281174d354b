"""One straight circuit by itself, solved as a plan: nominal supply, no cables, no leakage to earth."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from ...model.catalogue import CircuitType, circuit_types
from ...model.core.errors import TwinrailError
from ...model.core.messages import (
    alternatives,
    joined,
    msg,
)
from ...model.core.node_kinds import BUFFER_STOP
from ...model.core.plan import Plan
from ...model.core.records import Circuit, Definition, End, Feed, Header, Node, Relay, Track
from ...model.topology.derived import derive
from ...model.topology.rail_graph import RESOLUTION_M
from ..network.conditions import DRY, WET
from ..network.faults import Reading, Shunt, read
from ..network.relays import relay_model
from ..network.solvability import LONGEST_M, assumed_rails, assumed_values
from ..network.two_ports import terminations

_LARGEST = 1e9


class Calculation(NamedTuple):
    """Of two relays, the figures are those of the weaker."""

    relay_level: float
    relay_current_a: float
    relay_angle_deg: float | None  # For a phase relay: the lead of the track current over the local current.
    pick_up: float
    drop_away: float
    rail_voltage_v: float  # At the relay end.
    feed_current_a: float  # From the source.
    track_current_a: float  # From the feed into the rails.
    shunt_current_a: float
    settings: dict[str, float]
    assumed: tuple[str, ...]
    frequency_hz: float
    relay_levels: tuple[float, ...]  # The relay ahead of the feed, and then any behind it.


def calculate(
    type_name: str,
    length_m: float,
    ballast_ohm_km: float = math.inf,
    shunt: tuple[float, float] | None = None,
    settings: Mapping[str, float] | None = None,
    adjust: str | None = None,
    frequency_hz: float | None = None,
    feed_m: float | None = None,
    definitions: tuple[Definition, ...] = (),
) -> Calculation:
    """`shunt` is (ohms, metres from the feed). `adjust` names a setting to bring to bare pick-up.

    A centre-fed type has a relay at both ends of `length_m`, and its feed `feed_m` from the start, or else
    in the middle. A shunt behind that feed has a negative place.
    """
    types = circuit_types(Plan(header=Header(definitions=definitions)))
    if type_name not in types:
        raise TwinrailError(
            msg(
                "There is no circuit type '{name}'; there are: {types}",
                name=type_name,
                types=joined(types, ", "),
            )
        )
    kind, entered = types[type_name], dict(settings or {})
    _require(msg("The length"), length_m, RESOLUTION_M, LONGEST_M)
    _require(msg("The ballast"), ballast_ohm_km, 1e-9, math.inf)
    hz = kind.frequencies_hz[0] if frequency_hz is None else frequency_hz
    if hz not in kind.frequencies_hz:
        offered = alternatives(msg("{value:g}", value=known) for known in kind.frequencies_hz)
        raise TwinrailError(
            msg(
                "{type} does not come in {hz:g} Hz, only in {offered} Hz",
                type=kind.name,
                hz=hz,
                offered=offered,
            )
        )
    if feed_m is not None and kind.feed_at != "centre":
        raise TwinrailError(msg("{type} is fed at its end, so its feed cannot be moved", type=kind.name))
    feed_at = feed_m if feed_m is not None else length_m / 2 if kind.feed_at == "centre" else 0.0
    _require(msg("The feed's place"), feed_at, 0, length_m)
    if shunt:
        _require(msg("The shunt"), shunt[0], 0, _LARGEST)
        _require(msg("The shunt's place"), shunt[1], 0 - feed_at, length_m - feed_at)
    for name, value in entered.items():
        if name not in kind.settings and name not in kind.values:
            raise TwinrailError(
                msg(
                    "{type} has no setting '{name}'; it has: {settings}",
                    type=kind.name,
                    name=name,
                    settings=joined(kind.settings, ", "),
                )
            )
        _require(name, value, 0, _LARGEST)

    def solve(values: Mapping[str, float], faults: list[Shunt]) -> tuple[Plan, Reading]:
        plan = straight_plan(kind, length_m, ballast_ohm_km, values, hz, feed_at, definitions)
        return plan, read(plan, "circuit", faults, DRY if ballast_ohm_km == math.inf else WET)

    def surplus(values: Mapping[str, float]) -> float:
        plan, reading = solve(values, [])
        return (
            min(reading.relay_level.values()) / relay_model(terminations(derive(plan))["relay"]).pick_up - 1
        )

    if adjust is not None:
        entered[adjust] = _just_picks_up(kind, adjust, entered, surplus)
    plan, reading = solve(entered, [Shunt("track", feed_at + shunt[1], shunt[0])] if shunt else [])
    levels = dict(sorted(reading.relay_level.items()))
    weaker = min(levels, key=lambda relay: levels[relay])
    model, current = relay_model(terminations(derive(plan))[weaker]), reading.relay_current_a[weaker]
    return Calculation(
        levels[weaker],
        abs(current),
        float(np.angle(1j * current * model.turn, deg=True))
        if model.turn and kind.response == "phase"
        else None,
        model.pick_up,
        model.drop_away,
        abs(reading.rail_voltage_v[weaker]),
        abs(reading.feed_current_a),
        abs(reading.track_current_a),
        abs(sum(reading.shunt_current_a, 0j)),
        {name: setting.default for name, setting in kind.settings.items()} | entered,
        assumed_values(circuit := derive(plan).circuits.all[0], on_a_plan=False)
        + tuple(assumed_rails(derive(plan), circuit)),
        hz,
        tuple(levels.values()),
    )


def _require(what: str, value: float, least: float, most: float) -> None:
    if least <= value <= most:
        return
    words = {"what": what, "value": value, "least": least, "most": most}
    if most == math.inf:
        raise TwinrailError(msg("{what} must be at least {least:g}, not {value:g}", **words))
    raise TwinrailError(msg("{what} must be from {least:g} to {most:g}, not {value:g}", **words))


def straight_plan(
    kind: CircuitType,
    length_m: float,
    ballast_ohm_km: float,
    settings: Mapping[str, float],
    hz: float,
    feed_m: float,
    definitions: tuple[Definition, ...],
) -> Plan:
    """A plan of one circuit between two buffer stops, with its feed `feed_m` metres from the start."""
    records = [
        Node(id="a", x=0, y=0, type=BUFFER_STOP),
        Node(id="b", x=100, y=0, type=BUFFER_STOP),
        Track(id="track", start=End("a", "end"), end=End("b", "end"), length_m=length_m),
        Circuit(
            id="circuit",
            track="track",
            at_m=0,
            name=kind.name,
            type=kind.name,
            frequency_hz=hz,
            settings=settings,
        ),
        Feed(id="feed", track="track", at_m=feed_m),
        Relay(id="relay", track="track", at_m=length_m),
    ]
    if kind.feed_at == "centre":
        records.append(Relay(id="relay-behind", track="track", at_m=0))
    return Plan(records, Header(traction="none", wet_ballast_ohm_km=ballast_ohm_km, definitions=definitions))


def _just_picks_up(
    kind: CircuitType,
    name: str,
    entered: Mapping[str, float],
    surplus: Callable[[Mapping[str, float]], float],
) -> float:
    """Of several such values, as either side of a resonance, the nearest to the present one."""
    if name not in kind.settings:
        raise TwinrailError(
            msg(
                "{type} has no setting '{name}' to adjust; it has: {settings}",
                type=kind.name,
                name=name,
                settings=joined(kind.settings, ", "),
            )
        )
    setting = kind.settings[name]
    within = np.linspace(setting.minimum, setting.maximum, 60)
    values = np.unique(np.maximum([*within, *np.geomspace(1e-5, 1e5, 21)], 1e-5))
    surpluses = np.array([surplus({**entered, name: value}) for value in values.tolist()])
    crossings = np.flatnonzero(surpluses[:-1] * surpluses[1:] <= 0)
    if not len(crossings):
        raise TwinrailError(
            msg("No value of {key} makes the relay just pick up: it stays up", key=name)
            if surpluses[0] > 0
            else msg("No value of {key} makes the relay just pick up: it stays short of pick-up", key=name)
        )
    index = crossings[np.abs(values[crossings] - entered.get(name, setting.default)).argmin()]
    root = brentq(
        lambda value: surplus({**entered, name: value}), values[index], values[index + 1], xtol=1e-10
    )
    return float(np.asarray(root))
