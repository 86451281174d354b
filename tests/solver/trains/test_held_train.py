"""The exact search keeps the circuit's own train in place until the trains elsewhere stand."""

from pathlib import Path

import numpy as np
import pytest
from support.oracles.ngspice import needs_ngspice, ngspice
from twinrail.model import load
from twinrail.model.topology.derived import derive
from twinrail.solver.analysis.netlist import netlist
from twinrail.solver.network.faults import Bridge, Shunt
from twinrail.solver.network.subnetworks import Network
from twinrail.solver.trains.combination import worst_combination
from twinrail.solver.trains.study import tables
from twinrail.solver.trains.view import CircuitView

PLAN = Path(__file__).parents[2] / "data" / "verdicts" / "several-axles.twinrail"


@needs_ngspice
@pytest.mark.parametrize("rail", ["left", "right"])
def test_a_failed_joint_that_makes_the_level_negative_does_not_hide_the_trains_elsewhere(rail):
    """From a negative level, the train's own worst move is to short the relay. No other train then counts."""
    plan, bridge = load(PLAN), Bridge("j33", rail)
    network = Network(derive(plan))
    circuit = next(circuit for circuit in network.derived.circuits.all if circuit.name == "5 T")
    table = next(table for table, _ in tables(network, [circuit]) if table.conditions[0].hz_share == 1)
    view = CircuitView(table, circuit).at(0)
    fault = next(index for index, each in enumerate(table.faults) if each.parts == (bridge,))
    places = np.flatnonzero((table.group == view.group) & table.passive & ~table.in_stub)
    others = np.flatnonzero(table.group != view.group)

    def shunt(site, ohm):
        return Shunt(network.graph.spans[table.sites[site].span].track, table.sites[site].at_m, ohm)

    def simulated(*shunts):
        levels = ngspice(netlist(plan, [*shunts, bridge], view.conditions[0]))
        return min([levels[relay.id] for relay in circuit.relays] * view.drop_weights)

    assert simulated(shunt(places[-1], view.feed.values["test_shunt_ohm"])) < 0
    case = worst_combination(view, view.drop_weights, fault, others, places, len(places) - 1, held=True)
    level = simulated(*(shunt(axle.site, axle.ohm) for axle in (case.train, *case.others)))
    assert level > 0.1
    assert case.level == pytest.approx(level, abs=0.005)
