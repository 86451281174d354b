"""Renumbering along a route."""

import pytest
from support.plans import layouts
from twinrail.model import edits
from twinrail.model.core.errors import EditError
from twinrail.model.core.records import Cabinet, Circuit, Feed, Node, Place, Signal
from twinrail.model.numbering.register import register

ROW = layouts.three_in_a_row()
WEST, EAST = Place(ROW.on(250), 0), Place(ROW.on(250), 1000)


def named(plan, kind, *names):
    return edits.rename(plan, dict(zip((record.id for record in plan.all(kind)), names, strict=True)))


def turnouts(plan):
    return [node.name for node in sorted(plan.all(Node), key=lambda node: node.x) if node.type == "turnout"]


@pytest.mark.parametrize(
    ("old", "first", "step", "new"),
    [
        (("1 T", "2 T", "3 T"), "2", 1, ["2 T", "3 T", "4 T"]),
        (("21 AT", "21 BT", "W7x"), "101", 2, ["101 AT", "101 BT", "W103x"]),
        (("21 AT", "21 BT", "Yard"), "K09 AT", -1, ["K09 AT", "K09 BT", "K08 T"]),
        (("1A", "1B", "5 T"), "7 T", 10, ["7 AT", "7 BT", "17 T"]),
    ],
)
def test_prefixes_suffixes_and_pairs_are_kept(old, first, step, new):
    plan = edits.renumber(named(ROW.plan, Circuit, *old), WEST, EAST, "circuits", first, step)
    assert [circuit.name for circuit in plan.all(Circuit)] == new


def test_painted_numbers_stay_when_the_order_of_names_turns_round():
    before = edits.add_cabinet(ROW.plan, (0, -60))
    after = edits.renumber(before, EAST, WEST, "circuits")
    assert [circuit.name for circuit in after.all(Circuit)] == ["3 T", "2 T", "1 T"]
    assert register(after) == register(before)


def test_a_partner_off_the_route_keeps_the_pair():
    sketch = layouts.crossover()
    plan = edits.rename(sketch.plan, {sketch.plan.named(Node, a).id: b for a, b in ("1A", "2B")})
    plan = edits.rename(plan, {plan.named(Node, letter).id: f"21{letter}" for letter in "AB"})
    route = Place(sketch.on(10, 0), 5), Place(sketch.on(290, 0), 100)
    assert sorted(turnouts(edits.renumber(plan, *route, "turnouts", "7"))) == ["7A", "7B"]
    with pytest.raises(EditError, match="without reversing"):
        edits.renumber(plan, route[1], Place(sketch.on(10, 30), 5), "turnouts")


def test_norwegian_turnouts_are_odd_or_even_and_name_their_circuits():
    sketch = layouts.passing_loop()
    plan, route = (
        edits.change_header(sketch.plan, rules="no"),
        (Place(sketch.on(480), 70), Place(sketch.on(20), 5)),
    )
    plan = edits.renumber(plan, *route, "turnouts", "1")
    assert turnouts(plan) == ["1", "2"]  # The western one faces right, although it is passed last.
    plan = edits.renumber(plan, *route, "circuits", "1")
    assert [circuit.name for circuit in plan.all(Circuit)] == ["Sf. 1", "Sf. 3", "L1", "L2", "Sf. 2"]
    plan = edits.renumber(plan, *route, "turnouts", "11")
    assert [circuit.name for circuit in plan.all(Circuit)] == ["Sf. 11", "Sf. 3", "L1", "L2", "Sf. 12"]


def test_signals_and_cabinets():
    plan = edits.add_cabinet(edits.add_cabinet(ROW.plan, (0, -60)), (400, -60))
    plan = edits.change(plan, plan.all(Feed)[0].id, cabinet=plan.all(Cabinet)[1].id)
    assert [each.name for each in edits.renumber(plan, WEST, EAST, "cabinets", "5").all(Cabinet)] == [
        "Rk 6",
        "Rk 5",
    ]
    for at_m, direction in ((700, "up"), (400, "down"), (100, "up")):
        plan = edits.add_named(plan, Signal, track=WEST.track, at_m=at_m, direction=direction)
    for subject, names in (("signals", ["S14", "S12", "S10"]), ("facing_signals", ["S12", "S2", "S10"])):
        assert [each.name for each in edits.renumber(plan, WEST, EAST, subject, "10", 2).all(Signal)] == names
    with pytest.raises(EditError, match="S2 is in use"):
        edits.renumber(plan, WEST, EAST, "facing_signals")


@pytest.mark.parametrize(
    ("subject", "first", "step", "cause"),
    [
        ("circuits", "2", 1, "3 T is in use"),
        ("circuits", "T", 1, "needs a number"),
        ("circuits", "5", 0, "cannot be 0"),
        ("circuits", "0", -1, "below 0"),
        ("signals", "1", 1, "nothing of this kind"),
    ],
)
def test_refusals(subject, first, step, cause):
    with pytest.raises(EditError, match=cause):
        edits.renumber(ROW.plan, WEST, Place(WEST.track, 500), subject, first, step)
