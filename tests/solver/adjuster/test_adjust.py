"""The adjuster makes ordinary circuits pass, with values that can be built."""

import json
from pathlib import Path

import pytest
from support.oracles.ngspice import needs_ngspice, ngspice
from support.plans.bonded_line import bonded_line
from support.plans.layouts import DOUBLE, SINGLE, Sketch, crossing, crossover, proved_turnout, three_in_a_row
from twinrail.cli.main import main
from twinrail.model import edits, load, save
from twinrail.model.catalogue import circuit_types
from twinrail.model.core.progress import silent
from twinrail.model.records import (
    SIDES,
    Circuit,
    Feed,
    ImpedanceBond,
    Joint,
    OnRail,
    OnTap,
    Relay,
    ReturnBond,
)
from twinrail.model.topology.derived import derive
from twinrail.solver import adjust, rate
from twinrail.solver.adjuster.evaluator import SettingsEvaluator
from twinrail.solver.adjuster.foreign_cases import Equivalents
from twinrail.solver.adjuster.run import Adjuster, adjust_and_report
from twinrail.solver.analysis.netlist import netlist
from twinrail.solver.network.conditions import sweep
from twinrail.solver.network.reduction import Reduction
from twinrail.solver.network.response import responses
from twinrail.solver.network.subnetworks import Network


def line(type, length_m):
    sketch = Sketch("none" if type == "nl-dc" else "dc")
    sketch.track((0, 0), (500, 0), length_m=length_m + 100)
    sketch.row(sketch.on(250), (50, 50 + length_m), ("left",), type=type)
    if "double" in type:  # Its own bonds only: one outside it would be tuned to the rule set's frequency.
        for at_m, step in ((50, 0.5), (50 + length_m, -0.5)):
            tap = OnTap(sketch.add(ImpedanceBond, sketch.on(250), at_m + step).id)
            for rail in SIDES:
                sketch.add(ReturnBond, a=tap, b=OnRail(sketch.on(250), at_m - step, rail))
    elif "single" in type:  # The right rail runs on, as the traction return.
        sketch.do(edits.change_many, [joint.id for joint in sketch.plan.all(Joint)], rail="left")
    return sketch


def supplied(plan):
    """Tuned double rail needs a steadier supply than the mains."""
    mains = any(circuit.type == "nl-double-rail-50" for circuit in plan.all(Circuit))
    return edits.change_header(plan, supply_tolerance=0.05) if mains else plan


def verdicts(plan):
    return {rating.verdict for rating in rate(plan)}


@pytest.mark.parametrize(
    ("type", "longest_m"),
    [(DOUBLE, 1300), ("nl-double-rail-50", 1100), (SINGLE, 600), ("nl-single-rail-50", 600), ("nl-dc", 300)],
)
def test_plain_circuits_pass_with_buildable_values(type, longest_m):
    for length_m in (25, longest_m / 2, longest_m):
        plan = adjust(supplied(line(type, length_m).plan))
        assert verdicts(plan) == {"pass"}
        for name, value in plan.all(Circuit)[0].settings.items():
            setting = circuit_types()[type].settings[name]
            assert setting.minimum <= value <= setting.maximum
            assert value / setting.step == pytest.approx(round(value / setting.step))


def test_tuned_double_rail_on_the_mains_has_nothing_to_spare():
    """±10 % on both coils takes a factor of 1.21 / 0.81 from the gap between picking up and dropping."""
    plan = bonded_line("nl-double-rail-50", 240)
    (steady,), (mains,) = (adjust_and_report(each)[1] for each in (supplied(plan), plan))
    assert verdicts(adjust(plan)) == {"marginal"}
    assert mains.margin == pytest.approx(steady.margin * (1.05 / 0.95) / (1.1 / 0.9), rel=0.02)


def test_long_single_rail_cannot_show_a_break_in_a_signal_rail_that_leaks_to_earth():
    _, (account,) = adjust_and_report(line(SINGLE, 900).plan)
    assert account.collision == ("pick-up", "broken rail")


def test_settings_allow_for_trains_elsewhere():
    plan = load(Path(__file__).parents[2] / "data" / "verdicts" / "train-next-door.twinrail")
    assert "fail" in verdicts(plan) and verdicts(adjust(plan)) == {"pass"}


@needs_ngspice
def test_a_reduced_case_gives_the_level_of_other_settings():
    plan = load(Path(__file__).parents[2] / "data" / "verdicts" / "train-next-door.twinrail")
    derived, record = derive(plan), plan.named(Circuit, "A")
    circuit = next(c for c in derived.circuits.all if c.record == record)
    rating = next(rating for rating in rate(plan) if rating.circuit_id == record.id)
    scenario = next(test.scenario for test in rating.tests if test.key == "trains-shunt")
    network = Network(derived)
    (response,) = responses(Reduction(network), [circuit], sweep(derived))
    evaluator, nominal = SettingsEvaluator(response), scenario.condition._replace(hz_share=1.0)
    evaluator.set_foreign(Equivalents(network).cases(circuit, [("pick-up", scenario)]))
    own_a, foreign_a, _ = evaluator.read_foreign([{"feed_ohm": 7.0}, {"relay_ohm": 20.0}])
    changed = edits.change(plan, record.id, settings={"feed_v": 15.0, "feed_ohm": 7.0, "relay_ohm": 20.0})
    level = ngspice(netlist(changed, scenario.faults, nominal))[circuit.relays[0].id]
    assert response.models[0].level(15 * own_a + foreign_a).item() == pytest.approx(level, rel=5e-3)


@pytest.mark.parametrize(
    "layout",
    [
        proved_turnout,
        lambda: proved_turnout(SINGLE),
        lambda: crossover(traction="dc"),
        crossing,
    ],
)
@pytest.mark.slow
def test_branched_circuits_pass(layout):
    assert verdicts(adjust(layout().plan)) == {"pass"}


@pytest.mark.parametrize("slip", ["single_slip", pytest.param("double_slip", marks=pytest.mark.slow)])
def test_slips_with_three_relays_need_single_rail(slip):
    """Four tuned bonds, their tolerances and the points' leakage leave double rail nothing to spare."""
    plan = crossing(slip).plan
    adjusted, (adjustment,) = adjust_and_report(plan)
    (closest,) = rate(Adjuster(plan, None).set(silent).plan)
    assert closest.drop_shunt_ohm >= 0.3 and closest.pickup_margin > 0.99
    # One that just misses is then lowered, to be safe with some reserve.
    (rating,) = rate(adjusted)
    assert rating.drop_shunt_ohm >= 0.3
    assert not [test for test in rating.tests if test.concern == "safety" and test.status == "fail"]
    assert rating.verdict != "fail" or adjustment.collision == ("pick-up", "shunt")
    assert verdicts(adjust(edits.change(plan, plan.all(Circuit)[0].id, type=SINGLE))) == {"pass"}


def test_a_bond_in_mid_circuit_must_be_tuned():
    sketch = line(DOUBLE, 900)
    bond = sketch.add(ImpedanceBond, sketch.on(250), 500)
    (tuned,) = rate(adjust(sketch.plan))
    (untuned,) = rate(edits.change(adjust(sketch.plan), bond.id, tuned=False))
    assert (tuned.verdict, untuned.verdict) == ("pass", "fail")


def test_a_long_cable_to_one_branch_is_balanced():
    sketch = proved_turnout(SINGLE)
    near, far = sketch.plan.all(Relay)
    sketch.do(edits.change, far.id, cable_m=100)
    plan = adjust(sketch.plan)
    shared = plan.all(Circuit)[0].settings["relay_ohm"]
    ohms = [plan.get(Relay, relay.id).settings.get("relay_ohm", shared) for relay in (near, far)]
    assert verdicts(plan) == {"pass"} and ohms[1] == pytest.approx(max(ohms[0] - 1.4, 2.5))
    assert rate(plan)[0].pickup_margin > 1.2


def test_it_depends_neither_on_present_settings_nor_on_the_others():
    plan = three_in_a_row().plan
    done = adjust(plan)
    assert adjust(done) is done
    middle = plan.named(Circuit, "2 T").id
    degraded = edits.change(done, plan.all(Feed)[1].id, settings={"feed_uf": 1.0})
    assert adjust(edits.change(degraded, middle, settings={"feed_v": 200}), [middle]) == done
    assert adjust(plan, [middle]).named(Circuit, "1 T") == plan.named(Circuit, "1 T")


def test_it_keeps_what_it_does_not_choose():
    sketch = line(SINGLE, 200)
    sketch.do(edits.change, sketch.plan.all(Circuit)[0].id, settings={"test_shunt_ohm": 1})
    plan = adjust(sketch.plan)
    assert plan.all(Circuit)[0].settings["test_shunt_ohm"] == 1
    assert verdicts(plan) == {"pass"} and rate(plan)[0].drop_shunt_ohm > 1


@pytest.mark.parametrize(("type", "test_ohm"), [("nl-dc", 1.0), (SINGLE, 0.5), (DOUBLE, 0.3)])
def test_where_nothing_works_detection_comes_first(type, test_ohm):
    (rating,) = rate(adjust(line(type, 3000).plan))
    assert rating.verdict == "fail" and rating.pickup_margin < 1
    assert rating.drop_shunt_ohm is None or rating.drop_shunt_ohm >= test_ohm


@pytest.mark.parametrize("type", circuit_types())
def test_every_type_can_be_set_to_pass(type):
    plan, (adjustment,) = adjust_and_report(supplied(bonded_line(type, 240)))
    assert adjustment.works and verdicts(plan) == {"pass"}


@pytest.mark.parametrize(
    ("type", "length_m"),
    [("nl-dc", 900), (SINGLE, 3000), pytest.param(DOUBLE, 3000, marks=pytest.mark.slow), ("se-dl", 3000)],
)
def test_the_greatest_length_works_and_a_longer_one_does_not(type, length_m):
    _, (adjustment,) = adjust_and_report(bonded_line(type, length_m))
    assert (
        not adjustment.works
        and adjustment.collision[0] == "pick-up"
        and "would work up to" in adjustment.remark
    )
    assert verdicts(adjust(bonded_line(type, adjustment.greatest_length_m))) <= {"pass", "marginal"}
    assert verdicts(adjust(bonded_line(type, 1.15 * adjustment.greatest_length_m))) == {"fail"}


def test_the_feed_stays_within_its_rating():
    plan, (adjustment,) = adjust_and_report(bonded_line("no-type-1", 700, feed_va=10))
    assert adjustment.collision == ("pick-up", "feed load")
    assert {test.key: test.status for test in rate(plan)[0].tests}["feed-load"] == "pass"


def test_power_and_battery_follow_ohms_law():
    plan = bonded_line("se-dl", 100)
    for end in (*plan.all(Feed), *plan.all(Relay)):
        plan = edits.change(plan, end.id, cable_m=0)
    _, (adjustment,) = adjust_and_report(plan)
    feed_ohm, relay_ohm = (
        adjustment.settings["feed_ohm"],
        circuit_types()["se-dl"].settings["relay_ohm"].default,
    )
    amperes = 6 / (feed_ohm + 1 / (1 / relay_ohm + 0.1 / 1.5))
    assert adjustment.occupied_va == pytest.approx(36 / feed_ohm, rel=1e-3)
    assert (adjustment.clear_va, adjustment.battery_ah) == pytest.approx(
        (6 * amperes, 48 * amperes), rel=0.01
    )
    assert adjustment.battery_hours == pytest.approx(
        circuit_types()["se-dl"].resolve()["battery_ah"] / amperes, rel=0.01
    )


def test_the_command(tmp_path, capsys):
    plan, source, target = three_in_a_row().plan, tmp_path / "a.twinrail", tmp_path / "b.twinrail"
    save(plan, source)
    assert main(["adjust", str(source), "-o", str(target), "--circuit", "2 T", "--json"]) == 0
    assert [(c["name"], c["works"]) for c in json.loads(capsys.readouterr().out)["circuits"]] == [
        ("2 T", True)
    ]
    assert load(target) == adjust(plan, [plan.named(Circuit, "2 T").id])
    assert main(["adjust", str(source), "--circuit", "9 T"]) == 2
    save(bonded_line("nl-dc", 900), source)
    assert main(["adjust", str(source)]) == 0 and "No setting works" in capsys.readouterr().out
