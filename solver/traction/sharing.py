"""How the current of one train, at a chosen place, shares out over the whole plan."""

from typing import NamedTuple

import numpy as np

from ...model.core.errors import TwinrailError
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import Track
from ...model.topology.derived import derive
from ...model.topology.track_layout import Stretch
from ..network.faults import place
from ..network.global_solution import reading
from ..network.response import Observers, together
from ..network.subnetworks import Network
from ..network.transmission_line import Complex
from ..network.two_ports import MIN_OHM
from .network import ReturnNetwork, terminals, termination_currents, to_earth


class BondLoad(NamedTuple):
    """The traction current in one impedance bond."""

    tap_a: float
    half_a: float  # In the half that carries more.
    unbalance_a: float


class Sharing(NamedTuple):
    """Currents are sizes in amperes, by the id of the object."""

    train_a: float
    standing: str  # Of the train's current.
    hz: float
    rail_v: float  # Under the train, against the busbar.
    rails: list[tuple[Stretch, float, float]]  # The left and the right rail of each piece of track.
    wires: dict[str, float]  # Cables, boosters, and the most loaded part of each return conductor.
    bonds: dict[str, BondLoad]
    ends: dict[str, float]  # From the rails into each feed and relay that has no bond.
    substations: dict[str, float]


def share(plan: Plan, track_id: str, at_m: float) -> Sharing:
    """The currents with one train `at_m` metres along a track.

    Raises `TwinrailError` if the track is not electrified, or the current has no way back.
    """
    derived, track = derive(plan), plan.get(Track, track_id)
    graph = derived.graph
    span, along = place(graph, track_id, at_m)
    if not graph.spans[span].electrified:
        raise TwinrailError(
            msg("No train draws current on {track}: it is not electrified", track=derived.names.of(track))
        )
    network = ReturnNetwork(Network(derived))
    if not network.carries_trains(span):
        raise TwinrailError(
            msg(
                "Traction current has no way back from a train {place}",
                place=derived.names.at(track_id, at_m),
            )
        )
    factorisation, amperes = network.factorisation, network.train_a
    # The wheels put the current into both rails alike, and short them.
    wheels = together(factorisation.potentials([(span, along)]), factorisation.voltages([(span, along)]))
    boosters = network.boosters(network.rails(span, round(along)))
    lifted = network.boosted(boosters) if boosters else None

    def boost(observers: Observers) -> Complex:
        return np.zeros(len(observers.rows)) if lifted is None else reading(observers, lifted)

    self_ohm = factorisation.transfer_impedance(wheels, wheels)
    drawn = np.array([1.0, -(self_ohm[1, 0] + boost(wheels)[1]) / (self_ohm[1, 1] + MIN_OHM)])

    def read(observers: Observers) -> Complex:
        return amperes * (factorisation.transfer_impedance(observers, wheels) @ drawn + boost(observers))

    def volts(vertices: list[int]) -> Complex:
        return read(to_earth(factorisation.across([(vertex, vertex) for vertex in vertices])))

    pieces = [(s, 0.0, 1.0) for s in range(len(graph.spans)) if s != span]
    pieces += [(span, a, b) for a, b in ((0.0, along), (along, 1.0)) if b > a]
    pieces.sort()
    middles = [(edge, (a + b) / 2) for s, a, b in pieces for edge in graph.spans[s][3:5]]
    in_rails = np.abs(read(factorisation.currents(middles))).reshape(-1, 2).tolist()
    rails = []
    for (index, a, b), (left, right) in zip(pieces, in_rails, strict=True):
        piece = graph.spans[index]
        from_m, to_m = (piece.from_m + part * piece.length_m for part in (a, b))
        rails.append((Stretch(piece.track, from_m, to_m), left, right))

    cables = [index for index, edge in enumerate(graph.edges) if edge.is_cable]
    ends_v = volts([vertex for index in cables for vertex in graph.edges[index][:2]]).reshape(-1, 2)
    emf = network.emf(boosters)
    wires: dict[str, float] = {}
    for index, (a, b) in zip(cables, ends_v.tolist(), strict=True):
        edge = graph.edges[index]
        current = abs(a - b + amperes * emf.get(index, 0)) / abs(network.wire_ohm(index, network.hz))
        doubled = index and graph.edges[index - 1] == edge
        wires[edge.owner] = max(wires.get(edge.owner, 0.0), current * (2 if doubled else 1))

    bonds, ends = {}, {}
    terminations = list(network.terminations.values())
    leads_v = volts([vertex for termination in terminations for vertex in terminals(termination)]).reshape(
        -1, 3
    )
    for termination, terminal_v in zip(terminations, leads_v, strict=True):
        across, out, _ = (complex(part) for part in termination_currents(termination, network.hz, terminal_v))
        if termination.tap is None:
            ends[termination.id] = abs(across)
        else:
            half = max(abs(out / 2 + across), abs(out / 2 - across))
            bonds[termination.id if termination.role == "bond" else graph.bond_of[termination.id]] = BondLoad(
                abs(out), half, 2 * abs(across)
            )
    substations = {key: wires.pop(key) for key in graph.substations}
    rail_v = float(abs(read(wheels)[0]))
    return Sharing(amperes, network.standing, network.hz, rail_v, rails, wires, bonds, ends, substations)
