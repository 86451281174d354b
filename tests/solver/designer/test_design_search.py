"""A circuit that fails with the designer's first choice gets another. What was given is kept, and named."""

import pytest
from support.plans.layouts import DOUBLE, SINGLE, Sketch
from twinrail.model import edits
from twinrail.model.core.errors import Cancelled
from twinrail.model.records import Circuit, Joint
from twinrail.solver import design, rate
from twinrail.solver.designer import design_and_report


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
    [(SINGLE, 950, f"Make it {DOUBLE} before"), (DOUBLE, 1700, "Add one at 0+860 in 1 T")],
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


def test_a_circuit_that_nothing_fixes_is_named_too():
    (conflict,) = design_and_report(one_circuit(6000, DOUBLE)).conflicts
    assert conflict.message.startswith("1 T has 6000 m between its boundaries, which is beyond every type")


def loop_with_a_new_siding(end_x):
    """The siding leaves a designed loop inside 3 T, and becomes part of that circuit."""
    sketch = Sketch("dc")
    sketch.track((0, 0), (700, 0), main=True)
    sketch.track((150, 0), (210, 30), (490, 30), (550, 0))
    sketch.do(design)
    sketch.track((300, 0), (360, -30), (end_x, -30))
    return sketch.plan


@pytest.mark.slow
def test_a_sound_circuit_that_the_design_would_make_fail_is_set_again():
    plan = loop_with_a_new_siding(420)
    designed = design(plan)
    verdicts = {rating.name: rating.verdict for rating in rate(designed)}
    assert verdicts["3 T"] == "pass" and "fail" not in verdicts.values()
    assert designed.named(Circuit, "3 T").settings != plan.named(Circuit, "3 T").settings


@pytest.mark.slow
def test_a_sound_circuit_that_no_new_setting_saves_is_named():
    """3 T is now so long that it needs a feed strong enough to hold up its neighbour over a broken rail."""
    report = design_and_report(loop_with_a_new_siding(850))
    failing = {rating.circuit_id for rating in rate(report.plan) if rating.verdict == "fail"}
    assert failing == {conflict.objects[0] for conflict in report.conflicts}
    assert report.plan.named(Circuit, "5 T").id in failing


@pytest.mark.slow
def test_a_ladder_is_split_at_a_fouling_point_sooner_than_left_to_fail():
    sketch, roads = Sketch("dc"), 9
    sketch.track((0, 0), (1100, 0), main=True)
    sketch.track((100, 0), (100 + 40 * roads, 20 * roads), (1000 - 40 * roads, 20 * roads), (1000, 0))
    for road in range(1, roads):
        sketch.track((100 + 40 * road, 20 * road), (1000 - 40 * road, 20 * road))
    assert {rating.verdict for rating in rate(design(sketch.plan))} <= {"pass", "marginal"}
