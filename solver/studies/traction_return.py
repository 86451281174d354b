"""The traction return study: what a train's current does to a circuit's bonds, fuses and relays."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys
from ...model.core.messages import Message, joined, msg
from ...model.core.progress import Progress
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ..network.fault_positions import name_span, spot
from ..network.global_solution import reading
from ..network.reduction import Reduction
from ..network.response import Response
from ..network.subnetworks import Network
from ..network.transmission_line import Complex, Real
from ..network.two_ports import MIN_OHM, Termination
from ..traction.network import (
    RETURNING,
    ReturnNetwork,
    has_part,
    rated,
    terminals,
    termination_currents,
    to_earth,
)
from .outcome import Outcome


class Loading(NamedTuple):
    """The voltages on the terminals of a circuit's terminations, as [termination, terminal, place]."""

    circuit: TrackCircuit
    terminations: list[Termination]
    # The span, and its start (0) or end (1). Between them every current changes steadily.
    places: list[tuple[int, int]]
    occupied: Complex  # With the train there.
    passing: Complex  # With its current entering the return rail there, and the circuit clear.


def study(
    derived: Derived, network: Network, circuits: Sequence[TrackCircuit], progress: Progress
) -> dict[str, Outcome]:
    """By circuit id. It does not apply to a circuit that is not electrified."""
    outcomes = {c.record.id: Outcome.not_applicable(msg("It is not electrified.")) for c in circuits}
    wired = [c for c in circuits if any(derived.graph.spans[span].electrified for span in c.section.spans)]
    if not wired:
        return outcomes
    outcomes |= {
        c.record.id: Outcome(not_judged=msg("Traction current has no way back from it."), blocked=True)
        for c in wired
    }
    returning = ReturnNetwork(network)
    for done, loading in enumerate(loadings(returning, wired)):
        progress(
            done / len(wired),
            msg("Traction current in {circuit}", circuit=derived.names.of(loading.circuit.record)),
        )
        outcomes[loading.circuit.record.id] = _judge(returning, loading)
    return outcomes


def loadings(network: ReturnNetwork, circuits: Sequence[TrackCircuit]) -> Iterator[Loading]:
    """One for each of these circuits from which a train's current has a way back, in any order."""
    wanted = {
        network.subnetwork_of[circuit.record.id]: circuit
        for circuit in circuits
        if any(map(network.carries_trains, circuit.section.spans))
    }
    for subnetwork, outside in Reduction(network).norton_equivalents(wanted, network.hz, [RETURNING]):
        yield _loading(network, Response(network, wanted[subnetwork], [RETURNING], outside))


def _loading(network: ReturnNetwork, response: Response) -> Loading:
    circuit, terminations, graph = response.circuit, response.subnetwork.terminations, network.graph
    places = [
        (span, end) for span in response.subnetwork.spans if network.carries_trains(span) for end in (0, 1)
    ]
    wheels = [network.rails(*place) for place in places]
    # A train's current is entered on the rail that has a way back. Its wheels take it to the other.
    wheels = [pair if network.derived.traction.returns(pair[0]) else pair[::-1] for pair in wheels]
    wheels = [pair[::-1] if graph.conductor[pair[1]] == circuit.return_rail else pair for pair in wheels]
    leads = [vertex for termination in terminations for vertex in terminals(termination)]
    vertices = [*leads, *(pair[0] for pair in wheels), *(pair[1] for pair in wheels)]
    distinct, index = np.unique(vertices, return_inverse=True)
    pairs = [(vertex, vertex) for vertex in distinct.tolist()]
    observers = to_earth(response.over(pairs))
    ohm = response.transfer_impedance(observers, observers)[0]
    first, second = index[len(leads) :].reshape(2, -1)
    each = np.arange(len(places))
    passing, shorting = ohm[:, first], ohm[:, first] - ohm[:, second]
    zones = [network.boosters(pair) for pair in wheels]
    for boosters in set(zones) - {()}:
        lift = reading(to_earth(network.factorisation.across(pairs)), network.boosted(boosters))
        passing[:, [zone == boosters for zone in zones]] += lift[:, None]
    drawn = (passing[first, each] - passing[second, each]) / (
        shorting[first, each] - shorting[second, each] + MIN_OHM
    )
    occupied, passing = (
        network.train_a * volts[index[: len(leads)]].reshape(len(terminations), 3, -1)
        for volts in (passing - shorting * drawn, passing)
    )
    return Loading(circuit, terminations, places, occupied, passing)


class _Current(NamedTuple):
    """A current in one termination, and its limit."""

    amperes: Real  # For each of the loading's places.
    limit_a: float
    statement: Callable[[Message, float], Message]  # From the termination's name and the current.
    harm: Message  # Follows the limit, as in "over the 20 A that saturates it".
    on_clear_track: bool = False
    only_a_note: bool = False


_RATED = msg("that it is rated for")
_BOND_SATURATES = msg("that it bears without saturating")
_RELAY_SATURATES = msg("that saturates it")
_RELAY_DROPS = msg("that drops it on clear track: it needs a balance impedance, or a shorter circuit")


def _in_half(bond: Message, amperes: float) -> Message:
    return msg("one half of {bond} carries {current:.3g} A", bond=bond, current=amperes)


def _unbalance(bond: Message, amperes: float) -> Message:
    return msg("the halves of {bond} differ by {current:.3g} A", bond=bond, current=amperes)


def _in_fuse(end: Message, amperes: float) -> Message:
    return msg("the fuse of {end} carries {current:.3g} A", end=end, current=amperes)


def _in_coil(relay: Message, amperes: float) -> Message:
    return msg("the direct current in {relay} is {current:.3g} A", relay=relay, current=amperes)


def _judge(network: ReturnNetwork, loading: Loading) -> Outcome:
    outcome = Outcome()
    for end, occupied, passing in zip(loading.terminations, loading.occupied, loading.passing, strict=True):
        for current in _currents(network, end, occupied, passing):
            _judge_current(network, loading, end, current, outcome)
    if outcome.margin is None:
        outcome.not_judged = msg("It has no impedance bond or fuse for traction current to load.")
        outcome.applies = False
    return outcome


def _currents(
    network: ReturnNetwork, end: Termination, occupied: Complex, passing: Complex
) -> Iterator[_Current]:
    """Those that have a limit, from the voltages on a termination's terminals."""
    across, out, under_train = termination_currents(end, network.hz, occupied)
    if end.tap is not None:
        half = np.maximum(np.abs(out / 2 + across), np.abs(out / 2 - across))
        yield _Current(half, rated(end, keys.BOND_HALF_A), _in_half, _RATED)
        yield _Current(2 * np.abs(across), rated(end, keys.BOND_UNBALANCE_A), _unbalance, _BOND_SATURATES)
        return
    if has_part(network, end, "fuse"):
        yield _Current(
            np.abs(across), rated(end, keys.FUSE_A), _in_fuse, _RATED, only_a_note=end.role == "feed"
        )
    if end.role == "relay" and not network.hz and not has_part(network, end, "balance_impedance"):
        coil = np.abs(termination_currents(end, network.hz, passing)[2])
        yield _Current(coil, rated(end, keys.RELAY_DC_A), _in_coil, _RELAY_DROPS, on_clear_track=True)
        if saturation_a := end.values.get(keys.SATURATION_A):
            yield _Current(np.abs(under_train), saturation_a, _in_coil, _RELAY_SATURATES)


def _judge_current(
    network: ReturnNetwork, loading: Loading, end: Termination, current: _Current, outcome: Outcome
) -> None:
    derived, worst = network.derived, int(current.amperes.argmax())
    amperes, (span, share) = float(current.amperes[worst]), loading.places[worst]
    load = amperes / current.limit_a
    if not (amperes > current.limit_a if current.only_a_note else outcome.is_affected_by(load)):
        return
    if network.standing == "assumed":
        train = msg("a train drawing {current:g} A (assumed)", current=network.train_a)
    else:
        train = msg("a train drawing {current:g} A", current=network.train_a)
    # A feed or relay with a tap works through an impedance bond, and it is the bond that carries the current.
    name = derived.names.of(
        end.id if end.tap is None or end.role == "bond" else derived.graph.bond_of[end.id]
    )
    statement, place = current.statement(name, amperes), name_span(derived, span, share)
    cause = train
    if current.on_clear_track:
        cause = msg("the current of {train} entering the return rail", train=train)
    words = {
        "cause": cause,
        "place": place,
        "load": statement,
        "limit": current.limit_a,
        "harm": current.harm,
    }

    def failure() -> Message:
        return msg("With {cause} {place}, {load}, over the {limit:g} A {harm}.", **words)

    if current.only_a_note:
        outcome.notes.append(failure())
        return
    outcome.judge(
        load,
        failure,
        lambda: msg("With {cause} {place}, {load}, close to the {limit:g} A {harm}.", **words),
        refinable=False,
        where=msg("{load}, with the train {place}", load=statement, place=place),
        place=spot(derived, span, share),
        conditions=joined((train, RETURNING.description), ", "),
        concern="availability",
    )
