"""Bonding that was begun by hand is completed with no error, and what is sound stays as it is."""

import itertools
from pathlib import Path

import pytest
from support.plans import layouts
from support.plans.layouts import DOUBLE, SINGLE, Sketch
from support.plans.random_layouts import BONDING
from twinrail.model import check, edits, load
from twinrail.model.core.progress import silent
from twinrail.model.records import SIDES, Circuit, Feed, Joint, Jumper, Node, OnRail, Relay
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import forks
from twinrail.solver.designer.bonding import bond


def cleanly_bonded(plan):
    """By the steps themselves: the guard has nothing to do."""
    bonded = bond(plan, silent, None)
    errors = [
        f.message for f in check(bonded.plan) if f.severity == "error" and f.rule in (*BONDING, "stagger")
    ]
    assert (errors, bonded.averted, bonded.conflicts) == ([], (), ())
    assert bond(bonded.plan, silent, None).plan == bonded.plan
    return bonded.plan


def cut(sketch, track, *cuts):
    for at_m, rail in cuts:
        sketch.add(Joint, track, at_m, rail=rail, role="internal")


def test_the_hand_bonded_turnout_keeps_its_bonding_and_has_its_spur_put_in_series(capfd):
    plan = load(Path(__file__).parents[2] / "data/design/hand-bonded-turnout.twinrail")
    bonded = cleanly_bonded(plan)
    assert [finding.message for finding in check(bonded) if finding.severity == "error"] == []
    assert all(bonded.objects[r.id] == r for r in (*plan.all(Joint), *plan.all(Jumper), *plan.all(Circuit)))
    assert bonded.get(Feed, "f48").plus == "right"
    sections = derive(bonded).sections
    own = sections.at("t12", 81)
    # Its jumper is at 45 m, and the frog at 25.83 m: the rail between them is a spur.
    (jumper,) = (j for j in bonded.added_since(plan, Jumper) if sections.at(j.a.track, j.a.at_m) is own)
    assert (jumper.a, jumper.b) == (OnRail("t22", 26.33, "left"), OnRail("t22", 46, "left"))
    assert [relay.id for relay in own.relays] == ["r50", "r51"]
    assert capfd.readouterr().out == ""


@pytest.mark.parametrize("kind", [SINGLE, DOUBLE])
@pytest.mark.parametrize("rails", [SIDES, SIDES[::-1]])
@pytest.mark.parametrize("apart_m", [0.01, 0.5, 1, 2.6])
def test_cuts_that_are_not_abreast_need_only_the_jumper_at_the_frog(kind, rails, apart_m):
    sketch = layouts.turnout(kind)
    cut(sketch, sketch.branch, (16, rails[0]), (16 + apart_m, rails[1]))
    bonded = cleanly_bonded(sketch.plan)
    assert bonded.added_since(sketch.plan, Joint) == ()
    assert [{j.a.at_m, j.b.at_m} for j in bonded.added_since(sketch.plan, Jumper)] == [{25.83}]


@pytest.mark.parametrize(
    "cuts",
    [
        pytest.param([(14, "left"), (19, "right")], id="too far apart"),
        pytest.param([(16, "both"), (16.4, "both")], id="twice"),
        pytest.param([(16, "left"), (16.5, "left"), (17, "right")], id="one rail twice"),
        pytest.param([(14, "left"), (16, "right"), (18, "right"), (20, "left")], id="dead lengths in a row"),
        pytest.param([(25.83, "both")], id="at the frog"),
        pytest.param([(26.33, "right")], id="beyond the frog"),
    ],
)
def test_any_other_cuts_are_made_good(cuts):
    sketch = layouts.turnout()
    cut(sketch, sketch.branch, *cuts)
    cleanly_bonded(sketch.plan)


def test_the_cut_goes_before_a_jumper_that_stands_before_its_usual_place():
    sketch = layouts.turnout()
    sketch.add(Jumper, a=OnRail(sketch.branch, 14, "left"), b=OnRail(sketch.main, 14, "right"))
    (joint,) = cleanly_bonded(sketch.plan).added_since(sketch.plan, Joint)
    assert 10.332 < joint.at_m < 14  # The blades end at 0.4 of the way to the frog.


@pytest.mark.parametrize("kind", ["diamond", "single_slip", "double_slip"])
@pytest.mark.parametrize(("rules", "traction"), [("nl", "dc"), ("no", "ac")])
def test_a_crossing_with_offset_cuts_at_one_end(kind, rules, traction):
    sketch = Sketch(traction, rules=rules)
    sketch.track((0, 0), (300, 0))
    sketch.track((30, -60), (270, 60))
    node = next(node for node in sketch.plan.all(Node) if node.type == "diamond")
    sketch.do(edits.change, node.id, type=kind)
    layout = derive(sketch.plan).layout
    for leg in itertools.chain(*forks(node)):
        sketch.add(Joint, *layout.along(leg, 70)[:2])
    for metres, rail in ((9, "left"), (10, "right")):
        sketch.add(Joint, *layout.along(forks(node)[0][0], metres)[:2], rail=rail, role="internal")
    cleanly_bonded(sketch.plan)


def test_an_offset_transposition_gets_two_jumpers_from_the_very_ends_of_its_rails():
    sketch = layouts.three_in_a_row(traction="none")
    sketch.do(edits.reverse_feeds, sketch.plan.all(Feed)[2].id)
    cut(sketch, sketch.on(250), (500, "left"), (502, "right"))
    bonded = cleanly_bonded(sketch.plan)
    ends = [{(end.at_m, end.rail) for end in (j.a, j.b)} for j in bonded.all(Jumper)]
    assert sorted(ends, key=min) == [{(499.5, "left"), (502.5, "right")}, {(500.5, "left"), (501.5, "right")}]


@pytest.mark.parametrize(("kind", "traction"), [(DOUBLE, "none"), (SINGLE, "none"), (SINGLE, "dc")])
@pytest.mark.parametrize("apart_m", [0.5, 2])
def test_polarity_and_the_return_are_right_across_staggered_boundaries(kind, traction, apart_m):
    sketch = Sketch(traction)
    sketch.track((0, 0), (500, 0))
    track = sketch.on(250)
    for index, rails in enumerate((SIDES, SIDES, SIDES[::-1], SIDES, SIDES)):
        for at_m, rail in zip((50 + 100 * index, 50 + 100 * index + apart_m), rails, strict=True):
            sketch.add(Joint, track, at_m, rail=rail)
    for index in range(4):
        sketch.add(Circuit, track, 100 + 100 * index, name=f"{index} T", type=kind)
    assert len(cleanly_bonded(sketch.plan).all(Relay)) == 4


def test_a_new_circuit_is_transposed_sooner_than_a_sound_feed_is_reversed():
    sketch = layouts.three_in_a_row(("left", "left", "right"), traction="none")
    first, middle, last = sketch.plan.all(Feed)
    sketch.do(edits.delete, middle.id)
    bonded = cleanly_bonded(sketch.plan)
    assert [bonded.get(Feed, feed.id).plus for feed in (first, last)] == ["left", "right"]
    (joint,) = bonded.added_since(sketch.plan, Joint)
    assert 350 < joint.at_m < 650


def test_a_loop_that_was_opened_by_hand_gets_a_relay_each_side_of_the_cut():
    sketch = Sketch()
    sketch.track((0, 0), (400, 0))
    sketch.track((80, 0), (140, 30), (260, 30), (320, 0))
    sketch.add(Joint, sketch.on(20), 20)
    sketch.add(Joint, sketch.on(380), -20)
    sketch.add(Circuit, sketch.on(200), 100, name="1 T", type=DOUBLE)
    cut(sketch, loop := sketch.on(200, 30), (120, "both"))
    assert sorted(r.at_m for r in cleanly_bonded(sketch.plan).all(Relay) if r.track == loop) == [119.5, 120.5]
