"""The guard, tried on faults that are planted in the steps."""

from support.plans import layouts
from twinrail.model import check, edits
from twinrail.model.core.progress import silent
from twinrail.model.records import Circuit, Feed, Joint, Jumper, Node, OnRail, Relay
from twinrail.solver.designer import blame, bonding
from twinrail.solver.designer.bonding import bond


def errors(plan):
    return {(f.rule, f.objects) for f in check(plan) if f.severity == "error"}


def plant(monkeypatch, fault):
    step = bonding.add_jumpers

    def faulty(draft, legs, circuit_ids, *more):
        step(draft, legs, circuit_ids, *more)
        fault(draft, legs, circuit_ids)

    monkeypatch.setattr(bonding, "add_jumpers", faulty)


def test_a_sound_result_costs_one_check(monkeypatch):
    checked = []
    monkeypatch.setattr(blame, "check", lambda plan, **more: checked.append(plan) or check(plan, **more))
    bonded = bond(layouts.turnout().plan, silent, None)
    assert (checked, bonded.averted) == ([bonded.plan], ())


def test_a_wire_that_shorts_is_not_applied(monkeypatch):
    sketch = layouts.three_in_a_row(traction="none")
    ends = {"a": OnRail(sketch.on(250), 500, "left"), "b": OnRail(sketch.on(250), 500, "right")}
    plant(monkeypatch, lambda draft, *_: draft.add(Jumper, **ends))
    bonded = bond(sketch.plan, silent, None)
    assert (errors(bonded.plan), bonded.plan.all(Jumper), bonded.conflicts) == (set(), (), ())
    assert [error.rule for error in bonded.averted] == ["short"]
    assert bond(bonded.plan, silent, None).plan == bonded.plan


def test_the_other_leg_is_cut_where_the_first_gives_an_error(monkeypatch):
    sketch = layouts.turnout()

    def fault(draft, legs, _):
        if any(site.joint.track == sketch.branch for site in legs.sites):
            draft.add(Joint, track=sketch.branch, at_m=40, role="internal")

    plant(monkeypatch, fault)
    bonded = bond(sketch.plan, silent, None)
    assert errors(bonded.plan) == set()
    assert [joint.track for joint in bonded.plan.added_since(sketch.plan, Joint)] == [sketch.main]


def test_a_circuit_that_goes_wrong_in_every_way_is_left_out_and_the_others_are_bonded(monkeypatch):
    sketch = layouts.three_in_a_row(traction="none")
    plan = edits.delete(sketch.plan, *(relay.id for relay in sketch.plan.all(Relay)))
    middle = plan.all(Circuit)[1]

    def fault(draft, _, circuit_ids):
        if middle.id in circuit_ids:
            draft.add(Joint, track=middle.track, at_m=500, role="internal")

    plant(monkeypatch, fault)
    bonded = bond(plan, silent, None)
    assert errors(bonded.plan) == {("equipment", (middle.id,))} < errors(plan)
    assert [relay.at_m for relay in bonded.plan.all(Relay)] == [349.5, 949.5]
    (conflict,) = bonded.conflicts
    assert conflict.message.startswith("2 T gets no bonding")
    assert set(conflict.objects) == {middle.id, *(joint.id for joint in plan.all(Joint)[1:3])}


def test_an_error_that_was_entered_does_not_hold_back_the_rest():
    sketch = layouts.turnout()
    sketch.add(Feed, sketch.toe, 30)
    bonded = bond(sketch.plan, silent, None)
    assert [rule for rule, _ in errors(bonded.plan)] == ["equipment"]
    assert (bonded.averted, bonded.left_out, bonded.joints_added) == ((), (), 2)


def test_the_boundaries_of_a_selection_stay_though_the_track_beyond_has_no_circuit_yet():
    sketch = layouts.Sketch("dc")
    sketch.track((0, 0), (700, 0), main=True)
    sketch.track((150, 0), (210, 30), (490, 30), (550, 0))
    turnout = next(node for node in sketch.plan.all(Node) if node.type == "turnout")
    bonded = bond(sketch.plan, silent, {turnout.id})
    legs = {sketch.on(20), sketch.on(350), sketch.on(350, 30)}
    assert {joint.track for joint in bonded.plan.all(Joint) if joint.role == "boundary"} == legs
    assert bonded.averted == ()
