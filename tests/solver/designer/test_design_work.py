"""A design solves only what a change can reach, and a cancelled one keeps what it has found."""

from dataclasses import replace

import pytest
from support.plans.layouts import SINGLE, Sketch
from twinrail.model import edits
from twinrail.model.core.errors import Cancelled
from twinrail.model.core.progress import silent
from twinrail.model.records import Circuit, Feed
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import Heading
from twinrail.solver.designer import complete_bonding, design_and_report, search
from twinrail.solver.designer.alternatives import alternatives
from twinrail.solver.designer.choices import ExtraBoundary
from twinrail.solver.designer.task import DesignTask, circuits_of
from twinrail.solver.rating.rate import RECENT, rate, rate_circuits


def row(*lengths_m):
    sketch = Sketch("none")
    sketch.track((0, 0), (500, 0), length_m=sum(lengths_m) + 20)
    track, at_m = sketch.on(250), 10
    sketch.boundary(track, at_m)
    for index, length_m in enumerate(lengths_m):
        sketch.add(Circuit, track, at_m + 20, name=f"{index} T", type=SINGLE)
        sketch.boundary(track, at_m := at_m + length_m)
    return sketch.plan


@pytest.fixture(scope="module")
def rated_row():
    task = DesignTask(row(*[200] * 6), None)
    return task, task.rated(task.first_set(task.best))


def test_one_more_boundary_leaves_the_circuits_further_on_alone(rated_row):
    task, first = rated_row
    (split,) = circuits_of(first, [first.plan.named(Circuit, "0 T").id])
    task.memory.learn(first, overrule=True)
    trial = task.first_set(
        task.rebonded(first, {split: ExtraBoundary(Heading(split.record.track, 110, True))})
    )
    kept = {rating.name for rating in trial.ratings.values()}
    assert {"3 T", "4 T", "5 T"} <= kept and kept.isdisjoint({"0 T", "1 T"})
    before, after = ({f.at_m for f in each.plan.all(Feed) if f.at_m > 210} for each in (first, trial))
    assert before == after


def test_a_circuit_rated_with_its_partners_has_its_joints_judged_as_in_the_whole_plan(rated_row):
    _, first = rated_row
    one, *others = first.derived.circuits.all
    (rating,) = rate_circuits(first.derived, [one], silent, partners=others)
    part, whole = (next(t for t in r.tests if t.key == "failed-joint") for r in (rating, rate(first.plan)[0]))
    assert (part.status, part.margin) == (whole.status, pytest.approx(whole.margin))


def test_a_design_carries_the_ratings_of_its_result_and_names_a_failure_again():
    report = design_and_report(row(200, 6000))
    with RECENT.suspended():
        assert list(report.ratings or ()) == rate(report.plan)
    again = design_and_report(report.plan)
    assert again.plan == report.plan
    assert (report.plan.named(Circuit, "1 T").id,) in [conflict.objects for conflict in again.conflicts]


def test_a_design_wins_back_what_its_last_steps_lose_unforeseen(monkeypatch):
    def misjudged(_task, start):
        circuit = start.plan.named(Circuit, "0 T")
        settings = {**circuit.settings, "feed_v": circuit.settings["feed_v"] / 2}
        return replace(start, plan=edits.change(start.plan, circuit.id, settings=settings), complete=False)

    monkeypatch.setattr(search, "finished", misjudged)
    task = DesignTask(row(200, 200), None)
    unfinished = task.rated(task.first_set(task.best))
    task.work.spent = 20.0  # No work is left, and there is no earlier attempt to fall back on.
    assert not unfinished.failing and task.fully_rated(misjudged(task, unfinished)).failing
    best = search._concluded(task, unfinished)
    assert best.complete and "fail" not in {rating.verdict for rating in rate(best.plan)}


def test_a_run_that_is_cancelled_in_its_first_rating_keeps_its_settings_and_claims_no_rating():
    def stop(_share, text):
        if text.startswith("Rating"):
            raise Cancelled

    report = design_and_report(row(210, 220), stop, keep_best=True)
    assert report.cut_short and report.ratings is None
    assert all(circuit.settings for circuit in report.plan.all(Circuit))


def test_nothing_is_tried_for_circuits_beside_entered_dead_track():
    sketch = Sketch("none")
    sketch.track((0, 0), (500, 0), length_m=430)
    for at_m in (10, 210, 220, 420):
        sketch.boundary(sketch.on(250), at_m)
    task = DesignTask(sketch.plan, None)
    first = task.rated(task.first_set(task.best))
    assert len(first.failing) == 2
    assert not any(list(alternatives(task, first, circuit)) for circuit in first.failing)


@pytest.mark.parametrize("ys", [(0, 30), (30, 0)])
def test_long_single_rail_side_by_side_has_its_return_rails_inside(ys):
    sketch = Sketch("dc")
    for y in ys:
        sketch.track((0, y), (500, y), length_m=370)
        sketch.boundary(track := sketch.on(250, y), 10)
        sketch.boundary(track, 360)
        sketch.add(Circuit, track, 100, name=f"{y} T", type=SINGLE)
    derived = derive(complete_bonding(sketch.plan))
    assert len(derived.circuits.all) == 2
    for circuit in derived.circuits.all:
        place = Heading(circuit.record.track, 100, True)
        (pair,) = derived.adjacency.at(*place[:2])
        assert derived.graph.rail_on(circuit.return_rail, place).rail == pair.side
