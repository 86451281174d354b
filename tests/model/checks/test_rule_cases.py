"""Constructed layouts for the railways' rules. Each must hold however the railway is drawn or stored."""

from collections import Counter

import pytest
from support.plans import layouts
from support.plans.layouts import Sketch
from twinrail import model
from twinrail.model import edits
from twinrail.model.catalogue import circuit_types
from twinrail.model.checks import CHECKS
from twinrail.model.definitions.custom import copy_of, from_table, to_table
from twinrail.model.records import (
    Circuit,
    CrossBond,
    Feed,
    Joint,
    LevelCrossing,
    Node,
    OnRail,
    OnTap,
    Relay,
    ReturnBond,
    ReturnConductor,
    Signal,
    Track,
)
from twinrail.model.rules import CHECK_KEYS


def check(plan):
    """Without the note that these sketches have no relay room."""
    return [each for each in model.check(plan) if (each.rule, each.severity) != ("relay-end", "info")]


def line(bounds, type, traction="none", rules="no", pluses=None, length_m=1000, **fields):
    """Circuits end to end. Under traction, single rail has its joints in the left rail only."""
    sketch = Sketch(traction, rules=rules)
    sketch.track((0, 0), (500, 0), length_m=length_m, main=True)
    sketch.main = sketch.on(250)
    add_row(sketch, sketch.main, bounds, type, pluses, **fields)
    return sketch


def add_row(sketch, track, bounds, type, pluses=None, **fields):
    pluses = pluses or [("left", "right")[index % 2] for index in range(len(bounds) - 1)]
    double = circuit_types()[type].rails == "double"
    style = "impedance_bonds" if double and sketch.plan.header.traction != "none" else "plain"
    before = sketch.plan
    sketch.row(track, bounds, pluses, style, prefix=track, type=type, **fields)
    if not double:
        sketch.do(edits.change_many, [j.id for j in sketch.plan.added_since(before, Joint)], rail="left")


def double_track(bounds, type, upper_hz):
    sketch = line(bounds, type, "ac")
    sketch.track((0, 30), (500, 30), length_m=1000, main=True)
    sketch.upper = sketch.on(250, 30)
    add_row(sketch, sketch.upper, bounds, type, frequency_hz=upper_hz)
    return sketch


def rules(plan):
    return Counter(finding.rule for finding in check(plan))


def graded(plan):
    return [(finding.rule, finding.severity) for finding in check(plan)]


def test_every_check_has_a_key_that_rule_sets_know():
    assert tuple(CHECKS) == CHECK_KEYS


@pytest.mark.parametrize(("hz", "expected"), [(105, {}), (95, {"polarity": 1})])
def test_3_like_polarity_at_95_against_105_hz(seen, hz, expected):
    sketch = line((50, 350, 650), "no-type-3", "ac", pluses=("left", "left"))
    sketch.do(edits.change, sketch.plan.all(Circuit)[1].id, frequency_hz=hz)
    assert rules(seen(sketch)) == expected


@pytest.mark.parametrize(("type", "expected"), [("se-eev100", ["error", "info"]), ("se-ekl", ["info"])])
def test_polarity_does_not_prove_the_joints_of_blind_relays(seen, type, expected):
    plan = seen(line((50, 250, 450), type, rules="se", pluses=("left", "left")))
    assert graded(plan) == [("polarity", severity) for severity in expected]


@pytest.mark.parametrize(
    ("traction", "offset_m", "found"), [("dc", 2.3, 1), ("dc", 2.1, 0), ("none", 2.3, 0), ("none", 3, 1)]
)
def test_15_overlapping_signal_rails_allow_less_stagger(seen, traction, offset_m, found):
    sketch = layouts.single_rail_pair()
    sketch.do(edits.change_header, traction=traction)
    track = sketch.on(150)
    middle = next(joint for joint in sketch.plan.all(Joint) if joint.at_m == 150)
    sketch.do(edits.delete, sketch.plan.all(ReturnBond)[0].id)
    # The first circuit's signal rail, the left, reaches past the start of the second's.
    sketch.do(edits.change, middle.id, rail="right")
    sketch.add(Joint, track, 150 + offset_m, rail="left")
    for record in (sketch.plan.all(Circuit)[1], sketch.plan.all(Feed)[1]):
        sketch.do(edits.change, record.id, at_m=154)
    assert rules(seen(sketch))["stagger"] == found


@pytest.mark.parametrize(("length_m", "expected"), [(15, {"length": 1}), (20, {"length": 1}), (21, {})])
def test_15_a_vehicle_must_not_span_a_circuit(seen, length_m, expected):
    assert rules(seen(line((50, 250, 250 + length_m, 450), layouts.DOUBLE, rules="nl"))) == expected


def test_the_shortest_route_counts_not_the_sum_of_the_tracks(seen):
    sketch = layouts.turnout()
    sketch.add(Joint, sketch.toe, -5)
    sketch.add(Joint, sketch.branch, 10)
    sketch.do(edits.change, sketch.plan.all(Circuit)[0].id, track=sketch.main, at_m=50)
    assert any("only 15.0 m" in finding.message for finding in check(seen(sketch)))


@pytest.mark.parametrize(
    ("past_m", "declared", "found"), [(2, False, 1), (-9, False, 1), (2, True, 1), (4.3, False, 0)]
)
def test_15_a_boundary_near_the_fouling_point(seen, past_m, declared, found):
    at_m = 9 * (2 * 1.435 + 1.97) + past_m
    sketch = layouts.proved_turnout()
    sketch.do(edits.change, sketch.plan.all(Joint)[2].id, at_m=at_m, fouling=declared)
    sketch.do(edits.change, sketch.plan.all(Relay)[1].id, at_m=at_m - 0.5)
    findings = check(seen(sketch))
    assert [(f.rule, f.severity) for f in findings] == [("fouling", "info" if declared else "error")] * found
    assert all(f"{abs(past_m):.1f} m" in finding.message for finding in findings)


def test_a_fouling_point_is_followed_through_the_next_turnout(seen):
    sketch = Sketch()
    sketch.track((0, 0), (300, 0))
    sketch.track((80, 0), (140, 30))
    sketch.track((110, 0), (170, -30))
    sketch.do(edits.change, sketch.on(95), length_m=30)
    sketch.add(Circuit, sketch.on(20), 30, name="1 T", type=layouts.DOUBLE)
    sketch.add(Joint, sketch.on(250), 10)
    sketch.do(edits.change, sketch.plan.named(Node, "2").id, ratio=2)
    (finding,) = [finding for finding in check(seen(sketch)) if finding.rule == "fouling"]
    assert "3.6 m inside the fouling point of turnout 1" in finding.message


def test_too_many_point_ends_are_a_note(seen):
    sketch = layouts.crossing("double_slip")
    sketch.do(edits.change_header, limits={"most_point_ends": 3})
    assert graded(seen(sketch)) == [("length", "info")]


def add_return_conductor(sketch, to_x=500, connected=True):
    aerial = sketch.add(ReturnConductor, points=((0, -20), (to_x, -20)), length_m=1000)
    for at_m in (10, 990) if connected else ():
        sketch.add(ReturnBond, a=OnRail(sketch.main, at_m, "right"), b=OnTap(aerial.id, at_m))


def test_18_type_1_of_300_m(seen):
    sketch = line((50, 350), "no-type-1", "ac")
    (finding,) = check(seen(sketch))
    assert (finding.rule, finding.severity) == ("length", "error")
    assert "299 m" in finding.message and "Jernbaneverket" in finding.source
    add_return_conductor(sketch)
    assert check(seen(sketch)) == []
    sketch.do(edits.change, sketch.plan.all(Circuit)[0].id, area="line")
    assert graded(seen(sketch)) == [("circuit-type", "error")]


@pytest.mark.parametrize(("end_m", "how"), [(350, {"connected": False}), (350, {"to_x": 100}), (760, {})])
def test_a_return_conductor_must_be_connected_and_alongside_and_has_its_limit(seen, end_m, how):
    sketch = line((50, end_m), "no-type-1", "ac")
    add_return_conductor(sketch, **how)
    assert rules(seen(sketch)) == {"length": 1}


def test_length_follows_a_series_bonded_signal_rail(seen):
    sketch = layouts.series_bonded_turnout()
    sketch.do(edits.set_circuit_type, sketch.plan.all(Circuit)[0].id, "no-type-1")
    assert check(seen(sketch)) == []
    # 159 m as the train runs, and 36.5 m more by way of the branch. Then 70 m more at the toe.
    sketch.do(edits.change, sketch.toe, length_m=150)
    assert any("266 m of signal rail" in finding.message for finding in check(seen(sketch)))


def test_a_station_type_far_from_any_turnout_is_doubted(seen):
    sketch = line((2000, 2200), "no-type-1", length_m=5000)
    assert graded(seen(sketch)) == [("circuit-type", "warning")]
    sketch.do(edits.change, sketch.plan.all(Circuit)[0].id, area="station")
    assert check(seen(sketch)) == []


@pytest.mark.parametrize(("direction", "sign"), [("up", 1), ("down", -1)])
@pytest.mark.parametrize(
    ("behind_m", "found"), [(-1.5, 1), (-1, 0), (0, 0), (1.5, 0), (2, 0), (2.5, 1), (90, 1)]
)
def test_19_a_main_signals_joint(seen, direction, sign, behind_m, found):
    sketch = line((50, 350, 650), "no-type-3")
    sketch.add(Signal, sketch.main, 350 - sign * behind_m, direction=direction)
    sketch.add(Signal, sketch.main, 200, type="distant")
    assert graded(seen(sketch)) == [("signal-joint", "error")] * found


@pytest.mark.parametrize(("type", "traction", "found"), [("50", "ac", 1), ("75", "ac", 0), ("50", "dc", 0)])
def test_odd_harmonics_are_barred(seen, type, traction, found):
    plan = seen(line((50, 350), f"nl-single-rail-{type}", traction, "nl"))
    assert graded(plan) == [("frequency", "error")] * found


def test_the_mains_of_a_double_track_differ_in_frequency(seen):
    assert check(seen(double_track((50, 190, 330), "no-type-1", 105))) == []
    plan = seen(double_track((50, 190, 330), "no-type-1", 95))
    (finding,) = check(plan)
    assert finding.rule == "frequency"
    assert check(finding.fix.apply(plan)) == []
    (skipped,) = check(edits.change_many(plan, [track.id for track in plan.all(Track)], main=False))
    assert (skipped.rule, skipped.severity, skipped.remark) == ("frequency", "info", True)


@pytest.mark.parametrize(
    ("type", "traction", "severity"),
    [
        ("nl-dc", "dc", "error"),
        ("se-ekl", "dc", "error"),
        ("se-epl", "ac", "error"),
        ("se-dl", "none", "warning"),
        ("se-dc-end-fed", "ac", "error"),
        ("sb-single-rail", "dc", "error"),
    ],
)
def test_a_type_out_of_its_place(seen, type, traction, severity):
    assert graded(seen(line((50, 250), type, traction, "se"))) == [("circuit-type", severity)]


def test_types_in_their_place(seen):
    sketch = line((50, 250), "se-dc-end-fed", "ac", "se")
    sketch.add(LevelCrossing, sketch.main, 150)
    assert check(seen(sketch)) == []
    sketch = line((50, 650), "se-epl", "ac", "se")
    sketch.do(edits.change, sketch.plan.all(Feed)[0].id, at_m=350)
    sketch.add(Relay, sketch.main, 50.5)
    assert check(seen(sketch)) == []


def test_norway_wants_the_signal_rail_in_series(seen):
    for sketch, expected in ((layouts.proved_turnout("no-type-1"), 1), (layouts.series_bonded_turnout(), 0)):
        assert check(seen(sketch)) == []
        sketch.do(edits.change_header, rules="no")
        assert graded(seen(sketch)) == [("series-bonding", "warning")] * expected


def test_single_rail_is_cross_bonded_every_300_m(seen):
    sketch = double_track((50, 250, 450), "no-type-1", 105)
    assert rules(seen(sketch)) == {"cross-bond": 2}
    sketch.add(CrossBond, a=OnRail(sketch.main, 300, "right"), b=OnRail(sketch.upper, 300, "right"))
    assert check(seen(sketch)) == []
    assert check(seen(line((50, 250, 450), "no-type-1", "ac"))) == []


def test_double_rail_is_cross_bonded_only_where_own_rules_ask_for_it(seen):
    sketch = double_track((50, 650), "no-type-3", 105)
    assert check(seen(sketch)) == []
    ours = to_table(copy_of(sketch.plan.header, "rule_set", "no", "ours")) | {"cross_bond_every_bond": True}
    sketch.do(edits.change_header, definitions=(from_table(ours),), rules="ours")
    assert rules(seen(sketch)) == {"cross-bond": 4}
    for at_m in (50.5, 649.5):
        a, b = (OnTap(sketch.bond_at(track, at_m).id) for track in (sketch.main, sketch.upper))
        sketch.add(CrossBond, a=a, b=b)
    assert check(seen(sketch)) == []
