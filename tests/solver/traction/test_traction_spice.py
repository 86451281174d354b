"""Traction return and interference against ngspice, on seeded random plans.

The ladder is the exporter's. The train, the boosters' transformers and the field are written here, as parts.
"""

import math
import random
import subprocess

import numpy as np
import pytest
from support.oracles.ngspice import needs_ngspice
from support.plans.layouts import three_in_a_row
from support.plans.random_layouts import random_station
from twinrail.model import edits
from twinrail.model.catalogue.traction import traction_data
from twinrail.model.records import CrossBond, ImpedanceBond, OnTap, Substation
from twinrail.model.topology.derived import derive
from twinrail.solver.analysis.netlist import Ladder
from twinrail.solver.designer import complete_bonding
from twinrail.solver.network.conditions import Condition
from twinrail.solver.network.faults import Break, Shunt
from twinrail.solver.network.subnetworks import Network
from twinrail.solver.network.transmission_line import wire_ohm
from twinrail.solver.studies.traction_return import loadings
from twinrail.solver.traction.exposure import carrying, directions, exposures
from twinrail.solver.traction.network import RETURNING, ReturnNetwork, terminals, termination_currents
from twinrail.solver.traction.sharing import share

pytestmark = needs_ngspice


def solve(copy, pairs, folder):
    """The voltage between each pair of vertices."""
    lines = ["* case", *copy.lines, ".options noopac pivtol=1e-30", ".control", "set numdgt=12"]
    lines.append(f"ac lin 1 {copy.hz} {copy.hz}" if copy.hz else "op")
    for a, b in pairs:
        lines += (f"let d = v({copy._node(a)}) - v({copy._node(b)})", "let x = real(d)", "let y = imag(d)")
        lines.append("echo found $&x $&y")
    (folder / "case.cir").write_text("\n".join([*lines, "quit", ".endc", ".end", ""]))
    done = subprocess.run(
        ["ngspice", "-b", "case.cir"], cwd=folder, capture_output=True, text=True, timeout=60
    )
    rows = (line.split() for line in done.stdout.splitlines() if line.startswith("found"))
    return [complex(float(x), float(y) if copy.hz else 0.0) for _, x, y in rows]


def source(copy, letter, a, b, value):
    phasor = ("DC 0 AC", abs(value), float(np.angle(value, deg=True)))
    copy._add(letter, a, b, *(phasor if copy.hz else ("DC", complex(value).real)))


def station(seed, traction):
    rng = random.Random(seed)
    plan = complete_bonding(random_station(seed, traction=traction))
    bonds = plan.all(ImpedanceBond)
    for _ in range(3 if len(bonds) > 1 else 0):
        a, b = (OnTap(bond.id) for bond in rng.sample(bonds, 2))
        plan = edits.add(plan, CrossBond, a=a, b=b, length_m=20)
    return plan, [circuit for circuit in derive(plan).circuits.all if circuit.invalid_reason is None], rng


def compare_train(plan, network, copy_of, loading, index, folder):
    span, end = loading.places[index]
    piece = network.graph.spans[span]
    copy = copy_of(network)
    left, right = (copy._node(vertex) for vertex in network.rails(span, end))
    copy._add("R", left, right, 1e-6)
    source(copy, "I", "0", left, network.train_a)
    for node in network.sinks:
        copy._add("R", f"{copy.prefix}n{node}", "0", 1e-6)
    pairs = [(f.plus, other) for f in loading.terminations for other in terminals(f)[1:]]
    theirs = np.array(solve(copy, pairs, folder)).reshape(-1, 2)
    at_m = piece.to_m - 1e-3 if end else piece.from_m
    shared = share(plan, piece.track, at_m) if "#" not in piece.track else None
    for termination, ours, (across, to_tap) in zip(
        loading.terminations, loading.occupied, theirs, strict=True
    ):
        expected = termination_currents(termination, network.hz, np.array([0, -across, -to_tap]))
        assert termination_currents(termination, network.hz, ours[:, index]) == pytest.approx(
            expected, rel=1e-3, abs=0.02
        )
        if shared and termination.tap is not None:
            load = shared.bonds[network.graph.bond_of.get(termination.id, termination.id)]
            assert load.tap_a == pytest.approx(abs(expected[1]), rel=1e-3, abs=0.05)


@pytest.mark.parametrize("seed", range(6))
def test_a_train_on_a_random_plan(seed, tmp_path):
    plan, circuits, rng = station(seed, ("dc", "ac")[seed % 2])
    network = ReturnNetwork(Network(derive(plan)))
    for loading in loadings(network, rng.sample(circuits, 2)):
        index = rng.randrange(len(loading.places))
        compare_train(plan, network, lambda n: Ladder(n, "t", n.hz, RETURNING, []), loading, index, tmp_path)


def test_a_booster_is_a_transformer_with_the_train_in_its_primary(tmp_path):
    sketch = three_in_a_row(traction="ac")
    track = sketch.on(250)
    sketch.do(edits.add_booster, track, 500)
    taps = [OnTap(sketch.bond_at(track, at_m).id) for at_m in (49.5, 950.5)]
    sketch.add(Substation, to=taps[0])
    sketch.add(CrossBond, a=taps[0], b=taps[1], length_m=2000)
    network = ReturnNetwork(Network(derive(sketch.plan)))
    values = {name: quantity.value for name, quantity in traction_data().values.items()}
    halves = [i for i, edge in enumerate(network.graph.edges) if edge.owner in network.graph.tapped]

    def with_transformer(network):
        plain = Network(network.derived)
        plain.wire_ohm = lambda i, hz: 1e12 + 0j if i in halves else network.wire_ohm(i, hz)
        copy = Ladder(plain, "t", network.hz, RETURNING, [])
        copy._add("L", "core", "0", values["booster_core_mh"] / 1000)
        copy._add("R", "core", "0", values["booster_core_ohm"])
        source(copy, "I", "0", "core", network.train_a)
        winding = complex(
            values["booster_winding_ohm"], 2e-3 * math.pi * network.hz * values["booster_winding_mh"]
        )
        for edge in (network.graph.edges[i] for i in halves):
            copy._transformer(("core", "0"), (copy._node(edge.a), middle := copy._new()), 2.0)
            copy._impedance(middle, copy._node(edge.b), winding / 2 + wire_ohm(edge.length_m, network.hz))
        return copy

    beyond = network.derived.circuits.of_span(network.graph.span_at(track, 600))
    (loading,) = loadings(network, [beyond])
    compare_train(sketch.plan, network, with_transformer, loading, 3, tmp_path)


class Exposed(Ladder):
    """With a source in each cell of the circuit's insulated rails, and the line's current over each break."""

    def __init__(self, network, circuit, hz, condition, faults):
        self.circuit, self.way = circuit, directions(network.derived, circuit)
        self.shares = carrying(network, circuit)
        super().__init__(network, "t", hz, condition, faults)

    def _span(self, index):
        self.index, self.reached = index, None
        super()._span(index)

    def _cell(self, starts, ends, own, mutual):
        graph, driven = self.network.graph, list(starts)
        if self.index in self.circuit.section.spans:
            loop, common = self.network.lines.per_km([self.index], self.hz, [self.condition])[0][0, 0]
            way, own_ohm_km = self.way[graph.spans[self.index].track], loop / 4 + common
            for rail, leg in enumerate(graph.rails_of(self.index)):
                if leg not in self.shares:
                    driven[rail] = self._new()
                    source(self, "V", driven[rail], starts[rail], way * abs(own / own_ohm_km))
                elif self.reached and self.reached[rail] != starts[rail]:
                    source(self, "I", starts[rail], self.reached[rail], way * self.shares[leg] / own_ohm_km)
        self.reached = ends
        return super()._cell(driven, ends, own, mutual)


@pytest.mark.parametrize("seed", range(6))
def test_interference_on_a_random_plan(seed, tmp_path):
    plan, circuits, rng = station(seed, ("none", "ac", "ac")[seed % 3])
    network, condition = Network(derive(plan)), Condition(0.3, 0.143)
    graph, frequencies = network.graph, (0.0, 50 / 3, 100.0)
    (exposure,) = exposures(network, [rng.choice(circuits)], frequencies, [condition])

    def at(span, share):
        piece = graph.spans[span]
        return piece.track, piece.from_m + min(share * piece.length_m, piece.length_m - 1e-3)

    for tone, breaks in zip(rng.sample(range(3), 3), range(3), strict=True):
        case = rng.choice([i for i, case in enumerate(exposure.cases) if len(case) == breaks])
        train = rng.choice([i for i, (_, share) in enumerate(exposure.trains) if share < 1])
        faults = [
            Break(*at(graph.edges[e].span, share), graph.edges[e].rail) for e, share in exposure.cases[case]
        ]
        for column, shunts in ((-1, []), (train, [Shunt(*at(*exposure.trains[train]), 0.0)])):
            copy = Exposed(network, exposure.circuit, frequencies[tone], condition, faults + shunts)
            theirs = solve(copy, [(relay.plus, relay.minus) for relay in exposure.relays], tmp_path)
            assert exposure.foreign[tone, 0, :, case, column] == pytest.approx(theirs, rel=1e-3, abs=1e-6)
