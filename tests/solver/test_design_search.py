"""A circuit that fails with the designer's first choice gets another. What was given is kept, and named."""

import pytest
from layouts import DOUBLE, SINGLE, Sketch
from twinrail.model import check, edits
from twinrail.model.errors import Cancelled
from twinrail.model.records import Circuit, Joint, Signal
from twinrail.solver import design, rate
from twinrail.solver.design import complete_bonding, design_and_report


def one_circuit(length_m, type):
    sketch = Sketch("dc")
    sketch.track((0, 0), (500, 0), length_m=length_m + 20)
    track = sketch.on(250)
    for at_m in (10, 10 + length_m):
        sketch.boundary(track, at_m)
    sketch.add(Circuit, track, 100, name="1 T", type=type)
    return sketch.plan


@pytest.mark.parametrize(
    ("type", "length_m", "advice"),
    [(SINGLE, 950, f"As {DOUBLE} it would not"), (DOUBLE, 1700, "Parted at 860 m on track")],
)
def test_an_entered_circuit_that_cannot_work_is_kept_and_the_cause_named(type, length_m, advice):
    plan = one_circuit(length_m, type)
    report = design_and_report(plan)
    (circuit,), (conflict,) = report.plan.all(Circuit), report.conflicts
    assert (circuit.type, report.plan.all(Joint)) == (type, plan.all(Joint))
    assert [rating.verdict for rating in rate(report.plan)] == ["fail"]
    assert conflict.objects == (circuit.id,)
    assert advice in conflict.message
    assert design(report.plan) == report.plan


def test_the_advice_works_when_it_is_followed():
    plan = one_circuit(950, DOUBLE)
    assert "fail" not in [rating.verdict for rating in rate(design(plan))]
    plan = one_circuit(1700, DOUBLE)
    parted = design(edits.add(plan, Joint, track=plan.all(Joint)[0].track, at_m=860))
    assert [rating.verdict for rating in rate(parted)] == ["pass", "pass"]


def test_progress_only_rises_and_the_search_can_be_cancelled():
    plan, shares = one_circuit(1700, DOUBLE), []
    design(plan, lambda share, _: shares.append(share))
    assert [round(share, 9) for share in shares] == sorted(round(share, 9) for share in shares)
    assert 0.95 < shares[-1] <= 1

    def stop(share, _):
        if share > 0.95:
            raise Cancelled

    with pytest.raises(Cancelled):
        design(plan, stop)


def test_two_signals_back_to_back_share_a_joint_that_suits_both():
    """JBV: from 1 m before a signal to 2 m behind it. Here that leaves 399 to 400 m."""
    sketch = Sketch("ac", rules="no")
    sketch.track((0, 0), (900, 0), length_m=900)
    for at_m, direction in ((399, "down"), (400, "up")):
        sketch.add(Signal, sketch.on(450), at_m, direction=direction)
    designed = complete_bonding(sketch.plan)
    assert len([joint for joint in designed.all(Joint) if 399 <= joint.at_m <= 400]) == 1
    assert [finding for finding in check(designed) if finding.rule == "signal-joint"] == []


def test_a_main_changes_frequency_where_its_neighbour_does():
    """No one frequency suits all of the upper main, because the lower one was given both."""
    sketch = Sketch("ac", rules="no")
    for y in (0, 30):
        sketch.track((0, y), (440, y), length_m=440, main=True)
        for at_m in (20, 220, 420):
            sketch.boundary(sketch.on(100, y), at_m)
    for at_m, hz in ((120, 95), (320, 105)):
        sketch.add(Circuit, sketch.on(100), at_m, name=f"Sf. {hz}", type="no-type-1", frequency_hz=hz)
    designed = complete_bonding(sketch.plan)
    assert [finding for finding in check(designed) if finding.rule == "frequency"] == []
    assert [circuit.frequency_hz for circuit in designed.all(Circuit)[:2]] == [95, 105]
    assert complete_bonding(designed) == designed
