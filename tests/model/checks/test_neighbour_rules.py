"""The rules that need neighbours or a real position, and what they say where those are not known."""

from pathlib import Path

import pytest
from support.plans.layouts import Sketch
from twinrail.model import check, edits, load
from twinrail.model.checks.incremental import IncrementalChecker
from twinrail.model.records import (
    Cabinet,
    Circuit,
    CrossBond,
    Joint,
    Neighbours,
    OnRail,
    OnTap,
    Relay,
    ReturnBond,
    ReturnConductor,
    Track,
)
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import Heading
from twinrail.solver.designer import complete_bonding
from twinrail.solver.fixes import relay_end

VERDICTS = Path(__file__).parents[2] / "data" / "verdicts"


def of_rule(plan, rule):
    return [finding for finding in check(plan) if finding.rule == rule]


def severities(plan, rule):
    return [finding.severity for finding in of_rule(plan, rule)]


def test_mains_drawn_apart_are_never_passed_in_silence():
    plan = load(VERDICTS / "mains-drawn-apart.twinrail")
    (finding,) = of_rule(plan, "frequency")
    assert finding.severity == "warning" and "not known whether these run side by side" in finding.message
    assert severities(finding.fix.apply(plan), "frequency") == []
    entered = edits.add_neighbours(plan, Heading("t3", 0, True), Heading("t6", 0, True), "right")
    assert severities(entered, "frequency") == ["error"]
    bonded = edits.add(plan, CrossBond, a=OnTap("ib13"), b=OnTap("ib19"))
    assert severities(edits.add(bonded, CrossBond, a=OnTap("ib16"), b=OnTap("ib22")), "frequency") == [
        "error"
    ]
    assert severities(edits.change(plan, "t3", neighbours_known=True), "frequency") == ["warning"]
    assert severities(edits.change_many(plan, ["t3", "t6"], neighbours_known=True), "frequency") == []


@pytest.mark.parametrize(
    ("line", "km", "expected"), [("A", 10, ["warning"]), ("A", 10.8, []), ("B", 10.8, ["warning"])]
)
def test_only_kilometrage_of_one_line_shows_mains_to_be_apart(line, km, expected):
    plan = edits.change(
        load(VERDICTS / "mains-drawn-apart.twinrail"), "t3", line="A", km_start=10, km_end=10.8
    )
    assert (
        severities(edits.change(plan, "t6", line=line, km_start=km, km_end=km + 0.8), "frequency") == expected
    )


@pytest.mark.parametrize(("lower_m", "upper_m", "expected"), [(790, 10, []), (790, 790, ["warning"])])
def test_mains_that_are_abreast_at_one_end_may_be_so_further_on(seen, lower_m, upper_m, expected):
    sketch, ends = Sketch(), {"other_from_m": upper_m - 10, "other_to_m": upper_m + 10}
    sketch.plan = load(VERDICTS / "mains-drawn-apart.twinrail")
    sketch.do(
        edits.add,
        Neighbours,
        track="t3",
        from_m=lower_m - 10,
        to_m=lower_m + 10,
        other="t6",
        side="right",
        **ends,
    )
    assert severities(seen(sketch), "frequency") == expected


def test_a_return_conductor_elsewhere_does_not_count():
    plan = load(VERDICTS / "return-conductor-elsewhere.twinrail")
    (finding,) = of_rule(plan, "length")
    assert finding.severity == "error" and "599 m" in finding.message and "under 250 m" in finding.message


def with_conductor(y=-20, length_m=700, taps=(10, 690), track="t3", x=350):
    plan = edits.delete(load(VERDICTS / "return-conductor-elsewhere.twinrail"), "rc18")
    plan = edits.draw_return_conductor(plan, [(0, y), (x, y)], length_m)
    conductor = plan.all(ReturnConductor)[0].id
    for at_m in taps:
        plan = edits.add(plan, ReturnBond, a=OnTap(conductor, at_m), b=OnRail(track, at_m, "left"))
    return plan


@pytest.mark.parametrize(
    ("how", "counts"),
    [
        ({}, True),
        ({"y": -900}, True),  # Its two connections tell where it runs.
        ({"length_m": 10, "taps": (0, 10)}, False),
        ({"taps": (10, 90)}, False),
        ({"taps": (10,)}, False),
        ({"taps": (10, 90), "track": "t17"}, False),
        ({"x": 250, "length_m": 500, "taps": (10, 490)}, False),
    ],
)
def test_a_return_conductor_must_be_as_long_and_carry_the_current(seen, how, counts):
    sketch = Sketch()
    sketch.plan = with_conductor(**how)
    assert severities(seen(sketch), "length") == ([] if counts else ["error"])


@pytest.mark.parametrize(("distance_m", "expected"), [(50, []), (51, ["error"]), (500, ["error"])])
def test_a_return_conductor_must_be_near(distance_m, expected):
    plan = with_conductor()
    pairs = [pair.id for pair in plan.all(Neighbours)]
    assert severities(edits.change_many(plan, pairs, distance_m=distance_m), "length") == expected


def test_a_conductor_that_follows_no_track_is_said_to_be_unknown():
    plan = with_conductor(y=-900)
    plan = edits.change_many(plan, [bond.id for bond in plan.all(ReturnBond)[-2:]], length_m=300)
    (finding,) = of_rule(plan, "length")
    assert "no return conductor is known to run alongside" in finding.message
    conductor = Heading(plan.all(ReturnConductor)[0].id, 0, True)
    assert of_rule(edits.add_neighbours(plan, Heading("t3", 0, True), conductor, "right"), "length") == []


def test_cross_bonds_are_not_judged_while_a_neighbour_is_not_known():
    plan = edits.set_length(load(VERDICTS / "return-conductor-elsewhere.twinrail"), "t17", 700)
    (finding,) = of_rule(plan, "cross-bond")
    assert finding.severity == "info" and "not judged for T1" in finding.message
    entered = edits.add_neighbours(plan, Heading("t3", 0, True), Heading("t17", 0, True), "right")
    assert severities(entered, "cross-bond") == ["warning"]
    assert severities(edits.change_many(plan, ["t3", "t17"], neighbours_known=True), "cross-bond") == []
    assert severities(edits.change(plan, "t17", electrified=False), "cross-bond") == []


def station(room_x=None, rules="no"):
    """Three circuits of 200 m on a line, from 100 m on, and a relay room beside it."""
    sketch = Sketch("none", rules=rules)
    sketch.track((0, 0), (800, 0))
    for at_m in (100, 300, 500, 700):
        sketch.add(Joint, "t3", at_m)
    for at_m in (200, 400, 600):
        sketch.add(Circuit, "t3", at_m, name=f"T{at_m}", type="no-type-3")
    if room_x is not None:
        sketch.do(edits.add_cabinet, (room_x, -30))
        sketch.do(edits.set_relay_room, sketch.plan.all(Cabinet)[0].id)
    return sketch.plan


def test_without_a_relay_room_the_relay_ends_are_not_judged():
    (finding,) = of_rule(complete_bonding(station()), "relay-end")
    assert finding.severity == "info" and "not judged" in finding.message
    assert of_rule(complete_bonding(station(rules="se")), "relay-end") == []


@pytest.mark.parametrize(
    ("room_x", "relays_m"), [(0, [100, 300, 500]), (800, [300, 500, 700]), (450, [300, 500, 500])]
)
def test_the_designer_puts_each_relay_at_the_end_nearer_the_relay_room(room_x, relays_m):
    plan = complete_bonding(station(room_x))
    assert sorted(relay.at_m for relay in plan.all(Relay)) == pytest.approx(relays_m, abs=1)
    assert of_rule(plan, "relay-end") == []


def test_a_relay_at_the_far_end_is_a_finding_that_changing_ends_cures():
    plan = complete_bonding(station(0))
    room = plan.all(Cabinet)[0]
    assert of_rule(edits.move_on_sheet(plan, [room.id], 800, 0), "relay-end") == []
    plan = edits.change(plan, room.id, relay_room=("t3", 250))
    (finding,) = of_rule(plan, "relay-end")
    assert finding.severity == "warning"
    assert finding.message.startswith(
        "The relay of T200 is 150 m from the relay room, and its feed only 50 m"
    )
    (fix,) = relay_end.candidates(derive(plan), finding)
    assert check(fix.apply(plan)) == [each for each in check(plan) if each != finding]


def test_a_relay_room_that_nothing_leads_to_leaves_the_circuits_unjudged():
    plan = edits.draw_track(complete_bonding(station(0)), [(0, 500), (800, 500)])
    far = plan.all(Track)[-1].id
    plan = edits.change(plan, plan.all(Cabinet)[0].id, relay_room=(far, 800))
    assert severities(plan, "relay-end") == ["info"]
    entered = edits.add_neighbours(plan, Heading("t3", 0, True), Heading(far, 0, True), "left")
    assert severities(entered, "relay-end") == ["warning"] * 3


def test_the_findings_follow_a_cross_bond_that_alone_tells_what_is_abreast():
    plan, checker = load(VERDICTS / "mains-drawn-apart.twinrail"), IncrementalChecker()
    plan = edits.add(plan, CrossBond, a=OnRail("t3", 10, "left"), b=OnRail("t6", 10, "left"))
    plan = edits.add(plan, CrossBond, a=OnRail("t3", 790, "left"), b=OnRail("t6", 60, "left"))
    seen = []
    for at_m in (60, 740, 400, 735):
        plan = edits.change(plan, plan.all(CrossBond)[1].id, b=OnRail("t6", at_m, "left"))
        assert checker(plan) == check(plan)
        seen += severities(plan, "frequency")
    assert seen == ["warning", "error", "warning", "error"]
