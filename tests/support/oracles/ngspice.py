"""ngspice as a second opinion, and seeded random plans to ask it about."""

import random
import shutil
import subprocess
from functools import cache

import pytest
from twinrail.model import edits
from twinrail.model.records import Circuit, CrossBond, ImpedanceBond, OnRail, OnTap
from twinrail.model.topology.derived import derive
from twinrail.solver import adjust
from twinrail.solver.analysis.netlist import netlist, printed_levels
from twinrail.solver.designer import complete_bonding

from support.plans.random_layouts import random_station

needs_ngspice = pytest.mark.skipif(shutil.which("ngspice") is None, reason="ngspice is not installed")


def ngspice(text):
    """The level of each relay that a netlist prints."""
    done = subprocess.run(
        ["ngspice", "-b"], input=text, capture_output=True, text=True, timeout=60, check=True
    )
    assert "rror" not in done.stderr and "singular" not in done.stderr, done.stderr
    return printed_levels(done.stdout)


def spice_levels(plan, circuit_id, faults, condition):
    """In any of the studies' conditions: drifted capacitors are written into the circuit and its ends."""
    circuit = next(c for c in derive(plan).circuits.all if c.record.id == circuit_id)
    shares = {"feed_uf": condition.feed_uf_share, "relay_uf": condition.relay_uf_share}
    for end in (*circuit.feeds, *circuit.relays):
        values = circuit.type.resolve(plan.get(Circuit, circuit_id).settings, end.settings)
        drifted = {name: values[name] * share for name, share in shares.items() if share != 1}
        plan = edits.change(plan, end.id, settings={**end.settings, **drifted})
    levels = ngspice(netlist(plan, faults, condition))
    return [levels[relay.id] for relay in circuit.relays]


def alike(expected):
    """Within 0.1 %. A level far under drop-away is a dead relay, and is compared absolutely."""
    return pytest.approx(expected, rel=1e-3, abs=2e-5)


@cache
def bonded_station(seed):
    """A random station under traction, bonded and adjusted, with two more cross bonds at random."""
    dice, plan = random.Random(seed), complete_bonding(random_station(seed, traction="dc"))
    derived = derive(plan)
    points = [OnTap(bond.id) for bond in plan.all(ImpedanceBond)]
    for circuit in derived.circuits.all:
        points += (
            OnRail(edge.owner, round(span.from_m + span.length_m / 2, 2), edge.rail)
            for span in (derived.graph.spans[index] for index in circuit.section.spans)
            for edge in (derived.graph.edges[span.left], derived.graph.edges[span.right])
            if span.node is None and derived.graph.conductor[edge.a] == circuit.return_rail
        )
    for _ in range(2):
        a, b = dice.sample(points, 2)
        plan = edits.add(plan, CrossBond, a=a, b=b, length_m=dice.randint(5, 60))
    return adjust(plan)
