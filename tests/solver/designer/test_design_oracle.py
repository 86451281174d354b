"""The oracles of the sweep must see the faults that they are there for, and excuse only what is forced."""

import pytest
from support.oracles.design_promises import changed_records, second_run_changes, shared_names
from support.oracles.forced import judged_errors, kind
from support.plans.layouts import DOUBLE, SINGLE, three_in_a_row, turnout
from twinrail.model import edits
from twinrail.model.records import Circuit, Feed, Joint, Jumper, OnRail, Relay, Substation


def unforced(given, designed):
    return {kind(finding) for finding, reason in judged_errors(given, designed) if reason is None}


def test_an_error_that_design_is_there_to_mend_is_not_excused_by_having_been_there():
    plan = turnout().plan
    assert "short short=frog" in unforced(plan, plan)


def test_a_relay_on_a_joint_is_forced_only_if_the_user_put_it_there():
    given = three_in_a_row(traction="none").plan
    joint = given.all(Joint)[0]
    on_joint = edits.add(given, Relay, track=joint.track, at_m=joint.at_m)
    assert "equipment place=on_joint" in unforced(given, on_joint)
    assert "equipment place=on_joint" not in unforced(on_joint, on_joint)


@pytest.mark.parametrize(("guessed", "faults"), [((), set()), (("type",), {"short leak=signal_rail"})])
def test_a_substation_on_double_rail_forces_an_error_only_if_the_type_was_entered(guessed, faults):
    sketch = three_in_a_row(type=DOUBLE)
    sketch.add(Substation, to=OnRail(sketch.on(250), 500, "left"))
    sketch.do(edits.change, sketch.plan.named(Circuit, "2 T").id, guessed=guessed)
    assert {each for each in unforced(sketch.plan, sketch.plan) if each.startswith("short")} == faults


def test_an_obstacle_excuses_nothing_in_another_section():
    sketch = three_in_a_row(type=DOUBLE)
    track = sketch.on(250)
    sketch.add(Substation, to=OnRail(track, 100, "left"))
    shorted = edits.add(sketch.plan, Jumper, a=OnRail(track, 800, "left"), b=OnRail(track, 800, "right"))
    assert "short short=both_legs" in unforced(sketch.plan, shorted)


def test_changes_to_what_was_entered_are_seen():
    given = three_in_a_row().plan
    feed, circuit = given.all(Feed)[0], given.all(Circuit)[0]
    for fault, designed in {
        "changed Feed.plus": edits.reverse_feeds(given, feed.id),
        "changed Circuit.type": edits.change(given, circuit.id, type=SINGLE),
        "deleted record": edits.delete(given, feed.id),
    }.items():
        assert fault in dict(changed_records(given, designed))
        assert list(second_run_changes(given, designed))
    guessing = edits.change(given, circuit.id, guessed=("type",))
    assert list(changed_records(guessing, edits.change(guessing, circuit.id, type=SINGLE))) == []


def test_names_that_differ_in_case_and_spaces_are_one_name():
    given = three_in_a_row().plan
    alike = edits.change(given, given.named(Circuit, "2 T").id, name="1  t")
    assert list(shared_names(given, alike)) == [("shared name", "1 t")]
    assert list(shared_names(alike, alike)) == []
