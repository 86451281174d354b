"""The traction return study: what a train's current does to a circuit's bonds, fuses and relays."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...model.core.progress import Progress
from ...model.core.records import OnTrack
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ..network.fault_positions import name_place, name_span, spot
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
    outcomes = {c.record.id: Outcome.not_applicable("It is not electrified.") for c in circuits}
    wired = [c for c in circuits if any(derived.graph.spans[span].electrified for span in c.section.spans)]
    if not wired:
        return outcomes
    outcomes |= {
        c.record.id: Outcome(not_judged="Traction current has no way back from it.", blocked=True)
        for c in wired
    }
    returning = ReturnNetwork(network)
    for done, loading in enumerate(loadings(returning, wired)):
        progress(done / len(wired), f"Traction current in {loading.circuit.name}")
        outcomes[loading.circuit.record.id] = _judge(returning, loading)
    return outcomes


def loadings(network: ReturnNetwork, circuits: Sequence[TrackCircuit]) -> Iterator[Loading]:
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


def _judge(network: ReturnNetwork, loading: Loading) -> Outcome:
    derived, hz, outcome = network.derived, network.hz, Outcome()
    assumed = " (assumed)" if network.standing == "assumed" else ""
    train = f"a train drawing {network.train_a:g} A{assumed}"

    def enter(
        amperes: Real, limit: float, what: str, harm: str, clear: bool = False, note: bool = False
    ) -> None:
        worst = int(amperes.argmax())
        index, end = loading.places[worst]
        at = name_span(derived, index, end)
        case = f"the current of {train} entering the return rail" if clear else train
        text = f"With {case} {at}, {what} {amperes[worst]:.3g} A"
        failure = f"{text}, over the {limit:g} A {harm}."
        if note:
            outcome.notes += [failure] if amperes[worst] > limit else []
            return
        outcome.judge(
            float(amperes[worst]) / limit,
            failure,
            f"{text}, close to the {limit:g} A {harm}.",
            False,
            where=f"{what} {amperes[worst]:.3g} A, with the train {at}",
            place=spot(derived, index, end),
            conditions=f"{train}, dry ballast",
            concern="availability",
        )

    for termination, occupied, passing in zip(
        loading.terminations, loading.occupied, loading.passing, strict=True
    ):
        across, out, under_train = termination_currents(termination, hz, occupied)
        name = name_termination(derived, termination)
        if termination.tap is not None:
            half = np.maximum(np.abs(out / 2 + across), np.abs(out / 2 - across))
            enter(
                half, rated(termination, "bond_half_a"), f"one half of {name} carries", "that it is rated for"
            )
            harm = "that it bears without saturating"
            enter(
                2 * np.abs(across),
                rated(termination, "bond_unbalance_a"),
                f"the halves of {name} differ by",
                harm,
            )
            continue
        if has_part(network, termination, "fuse"):
            what = f"the fuse of {name} carries"
            enter(
                np.abs(across),
                rated(termination, "fuse_a"),
                what,
                "that it is rated for",
                note=termination.role == "feed",
            )
        if termination.role == "relay" and not hz and not has_part(network, termination, "balance_impedance"):
            coil = np.abs(termination_currents(termination, hz, passing)[2])
            limit = rated(termination, "relay_dc_a")
            harm = "that drops it on clear track: it needs a balance impedance, or a shorter circuit"
            enter(coil, limit, f"the direct current in {name} is", harm, clear=True)
            if saturation_a := termination.values.get("saturation_a"):
                enter(
                    np.abs(under_train), saturation_a, f"the direct current in {name} is", "that saturates it"
                )
    if outcome.margin is None:
        outcome.not_judged = "It has no impedance bond or fuse for traction current to load."
        outcome.applies = False
    return outcome


def name_termination(derived: Derived, termination: Termination) -> str:
    kind = termination.role if termination.tap is None and termination.role != "bond" else "impedance bond"
    return f"the {kind} {name_place(derived, derived.plan.get(OnTrack, termination.id))}"
