"""The designer, judged by the ordinary checks."""

import pytest
from support.plans import layouts
from support.plans.random_layouts import BONDING, random_station
from twinrail.model import check, edits
from twinrail.model.records import Circuit, CircuitEnd, Feed, Joint, Jumper, OnRail
from twinrail.model.topology.derived import derive
from twinrail.solver import design, rate
from twinrail.solver.designer import complete_bonding


def errors(plan):
    return [f.message for f in check(plan) if f.severity == "error" and f.rule in BONDING]


@pytest.mark.parametrize("seed", [*range(24), 58, 172])
def test_a_random_station_comes_out_clean_and_stays(seed):
    plan = random_station(seed)
    designed = complete_bonding(plan)
    assert errors(designed) == []
    assert all(designed.objects[object_id] == record for object_id, record in plan.objects.items())
    assert all(end.cabinet and end.cable_m for end in designed.all(CircuitEnd))
    assert complete_bonding(designed) == designed
    assert complete_bonding(plan) == designed


def test_an_odd_loop_gets_its_polarity_mended_with_one_transposition():
    plan = layouts.passing_loop().plan
    designed = complete_bonding(plan)
    assert errors(designed) == []
    assert len(designed.added_since(plan, Joint)) == 1


def test_a_wrong_feed_is_reversed_and_no_joint_is_added():
    plan = layouts.three_in_a_row(("left", "left", "left")).plan
    designed = complete_bonding(plan)
    assert [feed.plus for feed in designed.all(Feed)] == ["left", "right", "left"]
    assert designed.added_since(plan, Joint) == ()


def test_a_cut_closure_rail_is_completed():
    sketch = layouts.turnout()
    sketch.add(Joint, sketch.branch, 16, rail="right", role="internal")
    designed = complete_bonding(sketch.plan)
    assert errors(designed) == []
    assert [(j.at_m, j.rail) for j in designed.added_since(sketch.plan, Joint)] == [(16, "left")]


def test_series_bonding_is_left_alone():
    plan = layouts.series_bonded_turnout().plan
    added = complete_bonding(plan).objects.keys() - plan.objects.keys()
    assert all(object_id.startswith("k") for object_id in added)


def test_what_cannot_be_settled_stays_a_finding():
    sketch = layouts.three_in_a_row()
    track = sketch.on(250)
    sketch.add(Jumper, a=OnRail(track, 500, "left"), b=OnRail(track, 500, "right"))
    assert [finding.rule for finding in check(complete_bonding(sketch.plan))] == ["short"]


@pytest.mark.slow
def test_bare_boundaries_become_circuits_that_pass():
    sketch = layouts.crossover(traction="dc")
    bare = sketch.plan
    bare = edits.delete(bare, *(r.id for r in bare.all(Circuit) + bare.all(CircuitEnd)))
    designed = design(bare)
    assert errors(designed) == []
    assert [rating.verdict for rating in rate(designed)] == ["pass", "pass"]
    assert design(designed) == designed


@pytest.mark.parametrize("seed", range(8))
def test_under_norwegian_rules_single_rail_is_bonded_in_series(seed):
    plan = random_station(seed, ("no-type-1", "no-type-1"), rules="no", traction="ac")
    designed = complete_bonding(plan)
    assert errors(designed) == []
    assert not [finding for finding in check(designed) if finding.rule == "series-bonding"]
    assert all(len(c.relays) == 1 for c in derive(designed).circuits.all if c.single_rail)
    assert complete_bonding(designed) == designed
