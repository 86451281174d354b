"""Failed joints, tolerances, feed load, commissioning and the way round a break, on known layouts."""

import json

import pytest
from support.plans.layouts import (
    SINGLE,
    Sketch,
    cross_bonded,
    proved_turnout,
    single_rail_pair,
    three_in_a_row,
)
from twinrail.cli.main import main
from twinrail.model import edits, save
from twinrail.model.records import Circuit, CrossBond, Joint, Jumper, OnRail, ReturnBond
from twinrail.solver import adjust, rate
from twinrail.solver.network.conditions import DRY
from twinrail.solver.network.faults import Bridge, Shunt, read

DROP_AWAY = 0.06237


def results(plan, name="2 T"):
    return {test.key: test for rating in rate(plan) if rating.name == name for test in rating.tests}


def with_settings(plan, name="2 T", **settings):
    circuit = plan.named(Circuit, name)
    return edits.change(plan, circuit.id, settings={**circuit.settings, **settings})


def levels(plan, name, faults):
    return read(plan, plan.named(Circuit, name).id, faults, DRY).relay_level.values()


def hidden_by_cross_bonds():
    return with_settings(cross_bonded().plan, **adjust(three_in_a_row().plan).named(Circuit, "2 T").settings)


@pytest.mark.parametrize("traction", ["dc", "none"])
@pytest.mark.parametrize("middle", ["left", "right"])
def test_layout_17(traction, middle):
    plan = adjust(three_in_a_row(("left", middle, "left"), traction).plan)
    bridge = [Bridge(next(joint.id for joint in plan.all(Joint) if joint.at_m == 350))]
    both_up = min(*levels(plan, "1 T", bridge), *levels(plan, "2 T", bridge)) > DROP_AWAY
    assert both_up == (middle == "left")
    for name in ("1 T", "2 T"):
        test = results(plan, name)["failed-joint"]
        assert (test.status, test.concern) == (("fail", "safety") if both_up else ("pass", None))
        unseen = [text for text in test.remarks if "all stay up" in text]
        assert any("both joints" in text for text in unseen) == both_up
        # Without bonds, one joint alone joins nothing.
        assert any("rail's joint" in text for text in unseen) == (both_up and traction == "dc")


def test_a_neighbours_feed_must_not_hold_a_relay_up_under_a_train():
    """A neutral relay is blind to polarity. The failure drops the neighbour, but that is not enough."""
    plan = adjust(three_in_a_row(traction="none", type="nl-dc").plan)
    assert results(plan, "1 T")["failed-joint"].status == "pass"
    by_test = results(with_settings(plan, feed_v=12, feed_ohm=1), "1 T")
    assert by_test["shunt"].status == "pass" and by_test["failed-joint"].status == "fail"
    assert any("test shunt" in text for text in by_test["failed-joint"].remarks)


def test_another_frequency_or_a_return_rail_is_no_like_polarity():
    plan = three_in_a_row(("left",) * 3).plan
    plan = edits.change(plan, plan.named(Circuit, "2 T").id, type="nl-double-rail-50")
    for sound in (plan, single_rail_pair().plan, single_rail_pair(second="right").plan):
        test = results(adjust(sound))["failed-joint"]
        assert test.margin and not any("stay up" in text for text in test.remarks)


def test_a_joint_with_an_unrated_neighbour_is_not_judged():
    plan = with_settings(adjust(three_in_a_row().plan), "1 T", local_v=0)
    assert results(plan)["failed-joint"].status == "not judged"
    assert {test.status for test in results(plan, "1 T").values()} == {"not judged"}


def test_safety_covers_the_tolerances_and_pick_up_does_not():
    plan = with_settings(three_in_a_row().plan, feed_uf=1.6, relay_uf=1.6, feed_v=60)
    wide, exact = results(plan), results(with_settings(plan, capacitor_tolerance=0, frequency_tolerance=0))
    assert wide["clear"].margin == pytest.approx(exact["clear"].margin)
    assert wide["shunt"].margin < 0.9 * exact["shunt"].margin
    assert "frequency +4%" in wide["shunt"].conditions and "capacitor +10%" in wide["shunt"].conditions


def test_a_capacitive_setting_is_a_failure_of_safety():
    test = results(with_settings(three_in_a_row().plan, feed_uf=3, relay_uf=3))["clear"]
    assert test.concern == "safety" and "forbidden" in test.remarks[0]


@pytest.mark.parametrize(("feed_v", "status"), [(10, "pass"), (20, "fail")])
def test_feed_load_by_ohms_law(feed_v, status):
    plan = with_settings(three_in_a_row(traction="none", type="no-type-1").plan, feed_v=feed_v)
    test = results(plan)["feed-load"]
    assert test.margin == pytest.approx(100 / ((1.05 * feed_v) ** 2 / 4), rel=1e-4)
    assert test.status == status and "resistor" in test.where


def test_the_dutch_fuse():
    test = results(with_settings(single_rail_pair().plan, feed_v=6, feed_ohm=1))["feed-load"]
    assert test.status == "fail" and test.margin == pytest.approx(6.25 / 6.3, rel=1e-4)


def test_feed_load_does_not_apply_where_the_type_rates_no_part():
    test = results(three_in_a_row().plan)["feed-load"]
    assert (test.status, test.applies) == ("not judged", False) and "gives no rating" in test.remarks[0]


def test_the_rated_parts_of_a_feed_are_judged_and_the_others_named():
    test = results(with_settings(single_rail_pair().plan, feed_v=6, feed_ohm=3))["feed-load"]
    assert test.status == "pass" and "gives no rating" in test.remarks[0]


@pytest.mark.parametrize(("share", "concern"), [(0.5, "availability"), (0.85, None), (1.1, "safety")])
def test_commissioning(share, concern):
    """The feed is set so that 0.3 Ω at the worst place leaves this share of the drop-away level."""
    plan = three_in_a_row(traction="none").plan
    place = results(plan)["commissioning"].place
    (level,) = levels(plan, "2 T", [Shunt(place.track, place.from_m, 0.3)])
    test = results(with_settings(plan, feed_v=100 * share * DROP_AWAY / level))["commissioning"]
    assert test.advisory and test.concern == concern
    if concern == "safety":
        assert test.margin == pytest.approx(1 / share, rel=1e-3)


def test_layout_16_the_way_round_is_the_other_track():
    plan = hidden_by_cross_bonds()
    rating = next(rating for rating in rate(plan) if rating.name == "2 T")
    (hidden,) = rating.hidden_breaks
    assert {bond.id for bond in plan.all(CrossBond)} <= set(hidden.wires)
    beside = [stretch for stretch in hidden.rails if stretch.track != hidden.place.track]
    assert sum(stretch.to_m - stretch.from_m for stretch in beside) == pytest.approx(300, abs=2)


def test_a_return_rail_break_that_only_fails_with_a_train():
    sketch = Sketch()
    sketch.track((0, 0), (500, 0), length_m=300)
    line = sketch.on(250)
    for at_m in (50, 250):
        sketch.boundary(line, at_m)
    sketch.circuit("1 T", (line, 50.001), (line, 150), type=SINGLE)
    long = sketch.add(ReturnBond, a=OnRail(line, 249.9, "right"), b=OnRail(line, 149, "right"), length_m=5e4)
    sketch.add(Jumper, a=OnRail(line, 249.9, "left"), b=OnRail(line, 149, "left"), length_m=100)
    (rating,) = rate(adjust(sketch.plan))
    (hidden,) = (hidden for hidden in rating.hidden_breaks if hidden.with_train)
    assert hidden.place.rail == "right" and hidden.wires == (long.id,)
    assert any(s.rail == "right" and s.from_m <= hidden.place.from_m <= s.to_m for s in rating.missed_breaks)


def test_each_jumper_has_its_result():
    plan = adjust(proved_turnout().plan)
    statuses = {wire.wire: wire.status for wire in rate(plan)[0].wire_breaks}
    assert statuses == {j.id: "bypassed" if j.doubled else "detected" for j in plan.all(Jumper)} != {}


def test_the_command_gives_each_test(tmp_path, capsys):
    save(hidden_by_cross_bonds(), path := tmp_path / "plan.twinrail")
    assert main(["rate", str(path), "--json", "--circuit", "2 T"]) == 1
    (circuit,) = json.loads(capsys.readouterr().out)["circuits"]
    test = next(test for test in circuit["tests"] if test["key"] == "broken-rail")
    assert test["margin"] < 1 and test["concern"] == "safety" and 350 <= test["place"]["from_m"] <= 650
    main(["rate", str(path), "--detail"])
    out, err = capsys.readouterr()
    assert "Failed joint" in out and "The way round a break" in out and not err
    assert main(["rate", str(path), "--circuit", "9 T"]) == 2
