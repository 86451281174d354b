"""Faults at or beside the ends of the netlist's cells, the ends of spans, and each other."""

import pytest
from support.oracles.ngspice import needs_ngspice, ngspice
from support.plans.layouts import SINGLE, Sketch, three_in_a_row
from twinrail.model.records import Circuit, Relay
from twinrail.solver import design
from twinrail.solver.analysis.netlist import Break, Shunt, netlist
from twinrail.solver.analysis.probe import Prober
from twinrail.solver.network.conditions import DRY, WET, Condition
from twinrail.solver.network.faults import read

pytestmark = needs_ngspice

GAPS_M = (1e-13, 1e-9, 1e-5, 1e-3)
EARTHED = Condition(1.0, 0.143)


def level(plan, faults, condition):
    return ngspice(netlist(plan, faults, condition))[sorted(plan.all(Relay), key=lambda r: r.at_m)[1].id]


def test_a_shunt_in_the_very_middle_of_a_span():
    sketch = Sketch()
    sketch.track((0, 0), (244.3, 0))
    track = sketch.on(100)
    for at_m in (35.051, 179.351):
        sketch.boundary(track, at_m)
    sketch.add(Circuit, track, 100, name="A", type=SINGLE)
    plan = design(sketch.plan)
    circuit = plan.named(Circuit, "A").id
    for at_m in (107.201, 107.211):
        faults = [Shunt(track, at_m, 0.5)]
        ((relay, expected),) = read(plan, circuit, faults).relay_level.items()
        assert ngspice(netlist(plan, faults))[relay] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("type", "traction", "condition"),
    [("nl-double-rail-75", "dc", EARTHED), (SINGLE, "none", DRY), ("nl-dc", "none", WET)],
)
def test_a_gap_of_almost_nothing_reads_as_one_of_two_centimetres(type, traction, condition):
    """The middle circuit has its feed at 350.5 m and its relay at 649.5 m, where spans end."""
    plan = three_in_a_row(traction=traction, type=type).plan
    circuit = plan.named(Circuit, "2 T")
    track = circuit.track
    for faults in (
        lambda gap: [Shunt(track, 500 + gap, 0.5)],
        lambda gap: [Shunt(track, 350.5 + gap, 0.5), Shunt(track, 649.5 - gap, 0.5)],
        lambda gap: [Shunt(track, 420, 0.5), Shunt(track, 420 + gap, 0.3)],
        lambda gap: [Break(track, 420, "left"), Shunt(track, 420 + gap, 0.3)],
        lambda gap: [Break(track, 420, "left"), Shunt(track, 420 - gap, 0.3)],
        lambda gap: [Break(track, 420, "left"), Break(track, 420 + gap, "left")],
        lambda gap: [Break(track, 420, "left"), Break(track, 420 + gap, "right")],
        lambda gap: [Break(track, 350.5 + gap, "left")],
        lambda gap: [Break(track, 649.499 - gap, "right")],
    ):
        (expected,) = read(plan, circuit.id, faults(0.02), condition).relay_level.values()
        for gap in GAPS_M:
            theirs = level(plan, faults(gap), condition)
            assert theirs == pytest.approx(expected, rel=1e-3, abs=1e-5), faults(gap)


@pytest.mark.parametrize("at_m", [350.2, 350.5, 420, 600, 649.5, 649.501])
def test_a_shunt_on_a_break_lies_on_the_same_side_as_in_the_solver(at_m):
    plan = three_in_a_row().plan
    circuit = plan.named(Circuit, "2 T")
    faults = [Break(circuit.track, at_m, "left"), Shunt(circuit.track, at_m, 0.05)]
    ((relay, expected),) = read(plan, circuit.id, faults, EARTHED).relay_level.items()
    assert Prober(plan).read(faults, EARTHED).relays[relay].level == pytest.approx(expected)
    assert level(plan, faults, EARTHED) == pytest.approx(expected, rel=1e-3, abs=1e-6)
