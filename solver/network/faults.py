"""Chosen trains and faults, the low-rank update that each of them is, and what a circuit reads with them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from ...model.catalogue import keys
from ...model.core.errors import TwinrailError
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import Circuit, Joint, Side
from ...model.topology.derived import Derived, derive
from ...model.topology.rail_graph import RESOLUTION_M, Gap, RailGraph
from .assembly import Assembly
from .coding import keyed_relay
from .conditions import WET, Condition
from .global_solution import GlobalFactorisation
from .relays import relay_model
from .response import Observers, together
from .solvability import require_solvable
from .subnetworks import Network
from .transmission_line import Complex
from .two_ports import MIN_OHM, OPEN_OHM, Termination, two_port

# What a break still conducts. Without it, a piece that is cut off would float at no definite voltage.
_BREAK_S = 1e-9


class Shunt(NamedTuple):
    """A wheelset of so many ohms across the rails, `at_m` metres from the start of the track with this id."""

    track: str
    at_m: float
    ohm: float


class Break(NamedTuple):
    """A broken rail, `at_m` metres from the start of the track with this id."""

    track: str
    at_m: float
    rail: Side


class OpenWire(NamedTuple):
    """A broken cable, return conductor or substation connection. Of a doubled wire, one of the two."""

    wire: str
    part: int = 0  # Of a return conductor between its connections, or of a booster either side of its tap.


class OpenLead(NamedTuple):
    """An impedance bond with no feed or relay of its own has come off one rail."""

    bond: str
    rail: Side


class Bridge(NamedTuple):
    """A failed joint, in one rail or in all that it cuts."""

    joint: str
    rail: Side | None = None


class Keyed(NamedTuple):
    """The cab signal's supply at a relay end is on, as it is for a train in that circuit."""

    relay: str


Fault = Shunt | Break | OpenWire | OpenLead | Bridge | Keyed
# As JSON names them.
KINDS: dict[type, str] = {
    Shunt: "shunt",
    Break: "break",
    OpenWire: "open_wire",
    OpenLead: "open_lead",
    Bridge: "bridge",
    Keyed: "keyed",
}


class Scenario(NamedTuple):
    """A case that a test found, as the fault probe and the netlist take it."""

    circuit_id: str
    faults: tuple[Fault, ...]  # The circuit's own train comes first, if it has one.
    condition: Condition
    supply: float  # A share of the nominal voltage.

    def drifted(self, plan: Plan) -> Plan:
        """The plan with the circuit's capacitors as the condition has them."""
        shares = {"feed": self.condition.feed_uf_share, "relay": self.condition.relay_uf_share}
        if set(shares.values()) == {1.0}:
            return plan
        circuit = next(c for c in derive(plan).circuits.all if c.record.id == self.circuit_id)
        records = list(plan.objects.values())
        for end in (*circuit.feeds, *circuit.relays):
            if circuit.type is not None:
                role = "feed" if end in circuit.feeds else "relay"
                values = circuit.type.resolve(circuit.record.settings, end.settings)
                changed = {
                    link.uf: values[link.uf] * shares[role] for link in circuit.type.chain(role) if link.uf
                }
                records.append(replace(end, settings={**end.settings, **changed}))
        return Plan(records, plan.header)


class Updates(NamedTuple):
    """Faults as low-rank updates. Each draws (its observer's reading - `emfs`) / `ohms`."""

    observers: Observers
    ohms: Complex
    emfs: Complex


def place(graph: RailGraph, track: str, at_m: float) -> tuple[int, float]:
    """The span at a place, and the share of the way along it."""
    spans = graph.track_spans.get(track)
    if spans is None or not 0 <= at_m <= graph.spans[spans[-1]].to_m + RESOLUTION_M:
        raise TwinrailError(
            msg("The plan has no place {at_m:g} m along track '{track}'", at_m=at_m, track=track)
        )
    index = graph.span_at(track, at_m)
    span = graph.spans[index]
    return index, min(max((at_m - span.from_m) / span.length_m, 0.0), 1.0)


def bridged_gaps(derived: Derived, faults: Sequence[Fault]) -> list[Gap]:
    """The gaps in the rails that the failed joints among these faults close."""
    bridges = {(derived.plan.get(Joint, f.joint).id, f.rail) for f in faults if isinstance(f, Bridge)}
    return [gap for gap in derived.graph.gaps if {(gap.joint.id, gap.rail), (gap.joint.id, None)} & bridges]


def broken_edge(network: Network, fault: Break | OpenWire) -> tuple[int, float]:
    """The edge, and the share of the way along it."""
    if isinstance(fault, Break):
        span, share = place(network.graph, fault.track, fault.at_m)
        return network.graph.spans[span].edge(fault.rail), share
    edges = network.cables.get(fault.wire, ())
    if not 0 <= fault.part < len(edges):
        raise TwinrailError(msg("The plan has no cable '{wire}' that can break there", wire=fault.wire))
    return edges[fault.part], 0.0


def lone_bond(network: Network, fault: OpenLead) -> Termination:
    """The impedance bond whose lead is open. Raises `TwinrailError` if there is none."""
    bond = network.terminations.get(fault.bond)
    if bond is None or bond.role != "bond":
        raise TwinrailError(
            msg("The plan has no impedance bond '{bond}' that stands by itself", bond=fault.bond)
        )
    return bond


def coding_end(network: Network, fault: Keyed) -> Termination:
    """The relay end that is keyed on. Raises `TwinrailError` if there is none."""
    relay = network.terminations.get(fault.relay)
    if relay is None or not relay.sends_code:
        raise TwinrailError(
            msg("The plan has no relay '{relay}' whose end sends a cab signal", relay=fault.relay)
        )
    return relay


def single_parts(derived: Derived, faults: Sequence[Fault]) -> list[Fault]:
    """The shunts in their order, and then the others once each, with a `Bridge` for each rail."""
    others = dict.fromkeys(fault for fault in faults if not isinstance(fault, Shunt | Bridge))
    bridges = (Bridge(gap.joint.id, gap.rail) for gap in bridged_gaps(derived, faults))
    return [*(fault for fault in faults if isinstance(fault, Shunt)), *others, *bridges]


def updates(assembly: Assembly, hz: float, parts: Sequence[Fault]) -> Updates:
    """One for each of these `single_parts`, in their order. `hz` is that of the live feeds."""
    network, graph = assembly.network, assembly.network.graph
    actual_hz = hz * assembly.conditions[0].hz_share
    ohms, emfs = np.zeros((2, len(parts)), complex)
    shunts, rails, cables, lumps = {}, {}, {}, {}
    for index, part in enumerate(parts):
        match part:
            case Shunt():
                shunts[index], ohms[index] = place(graph, part.track, part.at_m), max(part.ohm, MIN_OHM)
            case Break():
                rails[index], ohms[index] = broken_edge(network, part), -_BREAK_S
            case OpenWire():
                cables[index], ohms[index] = broken_edge(network, part)[0], -_BREAK_S
            case Bridge():
                on_track = graph.gaps_on[graph.plan.get(Joint, part.joint).track]
                gap = next(gap for gap in on_track if (gap.joint.id, gap.rail) == part)
                lumps[index], ohms[index] = ((gap.before, 1), (gap.after, -1), (gap.after, 0)), MIN_OHM
            case OpenLead():
                lumps[index], ohms[index] = _open_lead(lone_bond(network, part), part.rail, actual_hz)
            case Keyed():
                relay = coding_end(network, part)
                lumps[index] = (relay.plus, 1), (relay.minus, -1), (relay.minus, 0)
                change_s, source_a = keying(relay, actual_hz)
                ohms[index] = 1 / (change_s + 1 / OPEN_OHM)
                emfs[index] = ohms[index] * source_a * (relay.hz == hz)
    observers = together(
        assembly.voltages(list(shunts.values())),
        assembly.currents(list(rails.values())),
        assembly.through(list(cables.values())),
        assembly.sums(list(lumps.values())),
    )
    return Updates(observers.pick(np.argsort([*shunts, *rails, *cables, *lumps])), ohms, emfs)


def keying(relay: Termination, hz: float) -> tuple[complex, complex]:
    """What its coding supply adds at a relay end: siemens across the rails, and amperes into them."""
    on = keyed_relay(relay, hz)
    return on.rails_s - two_port(relay.stages(), hz).rails, on.source_a * relay.values[keys.CODE_V]


def _open_lead(bond: Termination, rail: Side, hz: float) -> tuple[tuple[tuple[int, complex], ...], complex]:
    """The observer reads that lead's current: row y of the bond's admittances. Y becomes Y - y yᵀ / y₀."""
    assert bond.tap is not None
    lead, other = (bond.plus, bond.minus) if rail == "left" else (bond.minus, bond.plus)
    across_s, tap_s = two_port(bond.stages(), hz).rails, 1 / bond.tap_stage().impedance(hz)
    self_s = across_s + tap_s / 4
    return ((lead, self_s), (other, tap_s / 4 - across_s), (bond.tap, -tap_s / 2)), -self_s


class Reading(NamedTuple):
    """One circuit's volts and amperes at nominal supply. Phases are counted from the feeds' sources."""

    relay_level: dict[str, float]  # By the relay's id, as are the next two.
    relay_current_a: dict[str, complex]
    rail_voltage_v: dict[str, complex]
    feed_current_a: complex  # From the source.
    track_current_a: complex  # From the feed into the rails.
    shunt_current_a: list[complex]
    rail_current_a: list[complex]  # Up the track, at each place that was asked for.


def read(
    plan: Plan,
    circuit_id: str,
    faults: Sequence[Fault] = (),
    condition: Condition = WET,
    currents_at: Sequence[Break | OpenWire] = (),
) -> Reading:
    """Solves the whole plan with these faults, and reads one circuit.

    `currents_at` are places at which to read the current: nothing is broken there. Raises `TwinrailError` if
    the circuit cannot be solved.
    """
    derived, record = derive(plan), plan.get(Circuit, circuit_id)
    circuit = next(c for c in derived.circuits.all if c.record.id == record.id)
    require_solvable(derived, circuit)
    network = Network(derived)
    feed, *relays = ends = [network.terminations[end.id] for end in (circuit.feeds[0], *circuit.relays)]
    factorisation = GlobalFactorisation(network, feed.hz, condition)
    wanted = together(
        factorisation.across([(end.plus, end.minus) for end in ends]),
        updates(factorisation, feed.hz, currents_at).observers,
    )
    drawn, readings = factorisation.faulted(
        *updates(factorisation, feed.hz, single_parts(derived, faults)), wanted
    )
    feed_v, *relay_v = readings[: len(ends)].tolist()
    feed_port, *ports = (two_port(end.stages(), feed.hz * condition.hz_share) for end in ends)
    coils = {
        relay.id: port.transfer * volts for relay, port, volts in zip(relays, ports, relay_v, strict=True)
    }
    source_v = feed.source_v(feed.hz)
    return Reading(
        {relay.id: float(relay_model(relay).level(np.array(coils[relay.id]))) for relay in relays},
        coils,
        dict(zip(coils, relay_v, strict=True)),
        feed_port.source * source_v - feed_port.transfer * feed_v,
        feed_port.transfer * source_v - feed_port.rails * feed_v,
        drawn[: sum(isinstance(fault, Shunt) for fault in faults)].tolist(),
        readings[len(ends) :].tolist(),
    )
