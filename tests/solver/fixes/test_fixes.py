"""A fix removes its finding and adds no error, as `check` judges it."""

import json
import random
from collections import Counter
from pathlib import Path

import pytest
from support.plans import layouts
from support.plans.layouts import SINGLE, Sketch
from support.plans.mutations import mutations
from twinrail.cli.main import main
from twinrail.model import check, edits, load, save
from twinrail.model.checks import CHECKS
from twinrail.model.core.errors import Cancelled
from twinrail.model.core.progress import silent
from twinrail.model.records import (
    Circuit,
    CrossBond,
    Feed,
    ImpedanceBond,
    Joint,
    Jumper,
    NoCircuit,
    Record,
    Relay,
    Signal,
    Waiver,
)
from twinrail.solver import rate
from twinrail.solver.fixes import CANDIDATES, find_fix, fix_all
from twinrail.solver.fixes.search import FixSearch

EXAMPLES = Path(__file__).parents[3] / "examples"
FAULTS = EXAMPLES / "nl-station-faults.twinrail"


def errors(plan):
    return Counter((f.rule, frozenset(f.objects)) for f in check(plan) if f.severity == "error")


def assert_cured(plan, finding, applied):
    assert finding not in check(applied.plan)
    assert not errors(applied.plan) - errors(plan), applied.label
    assert applied.plan.all(Waiver) == plan.all(Waiver)
    assert (applied.plan.header.limits, applied.plan.header.severities) == ({}, {})
    assert not applied.plan.added_since(plan, NoCircuit)
    assert not any(joint.fouling for joint in applied.plan.all(Joint))


def fixed(plan, rule, words=""):
    finding = next(f for f in check(plan) if f.rule == rule and words in f.message)
    applied = find_fix(plan, finding, adjusting=False)
    assert applied, finding.message
    assert_cured(plan, finding, applied)
    return applied.plan


def added(before, after):
    return Counter(type(record) for record in after.added_since(before, Record))


def test_the_candidates_of_each_rule_are_found_by_its_name():
    named = (
        "short dead-section stagger polarity broken-rail return-path equipment length fouling signal-joint"
    )
    named += " frequency circuit-type series-bonding cross-bond"
    assert set(named.split()) <= CANDIDATES.keys() <= CHECKS.keys()


@pytest.mark.slow
def test_every_planted_fault_has_a_fix():
    plan = load(FAULTS)
    assert len(errors(plan)) >= 6
    for finding in (finding for finding in check(plan) if finding.severity == "error"):
        applied = find_fix(plan, finding)
        assert_cured(plan, finding, applied)
        assert errors(applied.plan).total() == errors(plan).total() - 1
        assert not applied.unadjusted
        assert bool(applied.adjusted) == (finding.rule != "polarity")


@pytest.mark.parametrize(
    "name", ["nl-station", pytest.param("no-station", marks=pytest.mark.slow), "se-block-line"]
)
def test_small_drafting_mistakes_are_fixed(name):
    clean, offered = load(EXAMPLES / f"{name}.twinrail"), []
    for _, _, slip in random.Random(6).sample(list(mutations(clean)), 12):
        plan = slip()
        for finding in (finding for finding in check(plan) if finding.severity == "error"):
            offered.append(applied := FixSearch(CANDIDATES, silent).best(plan, check(plan), finding))
            if applied:
                assert_cured(plan, finding, applied)
    assert sum(map(bool, offered)) >= 0.9 * len(offered) > 5


def test_one_feed_is_reversed_and_nothing_else():
    plan = layouts.three_in_a_row(("left", "left", "left")).plan
    assert find_fix(plan, check(plan)[0]).plan == edits.reverse_feeds(plan, plan.all(Feed)[1].id)


@pytest.mark.parametrize("main_route", [False, True])
def test_an_odd_loop_gets_one_transposition_off_the_main(main_route):
    sketch = layouts.passing_loop()
    loop = sketch.on(250, 30)
    for track in (sketch.on(20), sketch.on(250), sketch.on(480)):
        sketch.do(edits.change, track, main=main_route)
    plan = fixed(sketch.plan, "polarity", "loop")
    assert added(sketch.plan, plan) == {Joint: 1, Jumper: 2}
    assert check(plan) == []
    assert not main_route or plan.added_since(sketch.plan, Joint)[0].track == loop
    assert added(sketch.plan, fix_all(sketch.plan)[0].plan) == {Joint: 1, Jumper: 2}


def test_a_bare_frog_is_cut_jumpered_and_its_branch_proved():
    plan = layouts.turnout().plan
    assert added(plan, fixed(plan, "short")) == {Joint: 1, Jumper: 1, Relay: 1}


@pytest.mark.parametrize("kind", ["diamond", "single_slip", "double_slip"])
def test_a_crossing_keeps_the_jumpers_that_it_has(kind):
    plan = layouts.crossing(kind).plan
    plan = edits.delete(plan, *(joint.id for joint in plan.all(Joint) if joint.role == "internal"))
    assert added(plan, fixed(plan, "short")) == {Joint: 2}


@pytest.mark.parametrize("rail", ["left", "right"])
def test_a_half_cut_frog_is_completed(rail):
    whole = layouts.proved_turnout().plan
    (cut,) = (joint for joint in whole.all(Joint) if joint.role == "internal")
    plan = edits.change(whole, cut.id, rail=rail)
    assert fixed(plan, check(plan)[0].rule) == whole


def test_a_branch_gets_a_relay_and_short_leads_move_out():
    sketch = layouts.turnout()
    sketch.bond_nodes()
    assert added(sketch.plan, fixed(sketch.plan, "broken-rail")) == {Relay: 1}
    whole = layouts.three_in_a_row().plan
    assert fixed(edits.change(whole, whole.all(Relay)[0].id, at_m=330), "broken-rail") == whole


def test_a_boundary_moves_just_clear_with_its_leads():
    sketch = layouts.proved_turnout()
    joint = next(j for j in sketch.plan.all(Joint) if j.track == sketch.branch and j.role == "boundary")
    plan = fixed(edits.move_object(sketch.plan, joint.id, joint.track, 35), "fouling")
    assert check(plan) == []
    nearer = edits.move_object(plan, joint.id, joint.track, plan.objects[joint.id].at_m - 0.2)
    assert [finding.rule for finding in check(nearer)] == ["fouling"]


def line(bounds, traction="none", type=SINGLE, **header):
    sketch = Sketch(traction, **header)
    sketch.track((0, 0), (500, 0), length_m=1000)
    sketch.line = sketch.on(250)
    sketch.row(sketch.line, bounds, (("left", "right") * 2)[: len(bounds) - 1], type=type)
    return sketch


def test_a_stagger_is_closed():
    sketch = line((50, 350, 650))
    sketch.do(edits.change, sketch.plan.all(Joint)[1].id, rail="left")
    sketch.do(edits.change, sketch.plan.all(Feed)[1].id, at_m=354.5)
    sketch.do(edits.change, sketch.plan.all(Circuit)[1].id, at_m=500)
    sketch.add(Joint, sketch.line, 354, rail="right")
    assert check(fixed(sketch.plan, "stagger")) == []


def test_a_short_circuit_is_lengthened_and_a_long_one_split():
    assert check(fixed(line((50, 350, 365, 650)).plan, "length")) == []
    plan = line((50, 350), type="no-type-1", rules="no").plan
    assert added(plan, fixed(plan, "length"))[Circuit] == 1


@pytest.mark.parametrize("direction", ["up", "down"])
@pytest.mark.parametrize("at_m", [340, 360, 200])
def test_a_signal_gets_its_joint(direction, at_m):
    sketch = line((50, 350, 650), rules="no")
    signal = sketch.add(Signal, sketch.line, at_m, direction=direction)
    assert fixed(sketch.plan, "signal-joint").objects[signal.id] == signal


@pytest.mark.parametrize(
    ("kind", "fields"),
    [
        (Circuit, {"name": "2 T"}),
        (Circuit, {"name": ""}),
        (Circuit, {"frequency_hz": 61}),
        (Relay, {"at_m": 350}),
        (Feed, {"at_m": 50}),
    ],
)
def test_equipment_is_put_right(kind, fields):
    plan = line((50, 350, 650)).plan
    assert check(fixed(edits.change(plan, plan.all(kind)[0].id, **fields), "equipment")) == []


def test_a_cross_bond_is_put_back():
    plan = load(EXAMPLES / "no-station.twinrail")
    sketch = layouts.cross_bonded()
    sketch.do(edits.change_header, rules="nl")
    plans = (
        edits.delete(p, *(bond.id for bond in p.all(CrossBond))) for p in (plan, sketch.plan, load(FAULTS))
    )
    lacking = [plan for plan in plans if any(f.rule == "cross-bond" for f in check(plan))]
    assert lacking
    for plan in lacking:
        assert added(plan, fixed(plan, "cross-bond")).keys() == {CrossBond}


def test_a_branching_signal_rail_is_bonded_in_series():
    sketch = layouts.proved_turnout(SINGLE)
    sketch.do(edits.change_header, rules="no")
    assert len(fixed(sketch.plan, "series-bonding").all(Relay)) == 1


def test_an_unknown_type_has_no_fix():
    plan = layouts.three_in_a_row().plan
    plan = edits.change(plan, plan.all(Circuit)[0].id, type="unheard-of")
    assert find_fix(plan, next(f for f in check(plan) if "catalogue" in f.message)) is None


def test_a_waived_finding_is_left_alone():
    plan = layouts.turnout().plan
    (finding,) = check(plan)
    plan = edits.waive(plan, finding.rule, finding.objects, "Out of use")
    assert fix_all(plan)[0].plan == plan


def test_a_search_can_be_cancelled():
    def stop(*_):
        raise Cancelled

    with pytest.raises(Cancelled):
        fix_all(load(FAULTS), progress=stop)


def test_the_fix_command_mends_one_rule_and_refuses_an_unknown_one(tmp_path):
    out = str(tmp_path / "fixed.twinrail")
    plan = layouts.three_in_a_row().plan
    save(edits.reverse_feeds(plan, plan.all(Feed)[1].id), out)
    assert main(["fix", out, "-o", out, "--rule", "nonsense"]) == 2
    assert errors(load(out))
    assert main(["fix", out, "-o", out, "--rule", "polarity"]) == 0
    assert not errors(load(out))


@pytest.mark.slow
def test_the_commands(tmp_path, capsys):
    out = str(tmp_path / "fixed.twinrail")
    assert main(["check", str(FAULTS), "--json", "--fixes"]) == 1
    assert all(f["fix"] for f in json.loads(capsys.readouterr().out)["findings"] if f["severity"] == "error")
    assert main(["fix", str(FAULTS), "-o", out, "--rule", "polarity"]) == 0
    assert [rule for rule, _ in errors(load(FAULTS)) - errors(load(out))] == ["polarity"]
    assert main(["fix", out, "-o", out]) == 0
    plan = load(out)
    assert not errors(plan)
    assert {rating.verdict for rating in rate(plan)} <= {"pass", "marginal"}
    assert fix_all(plan)[0].plan == plan
    assert main(["fix", out, "-o", out, "--rule", "nonsense"]) == 2


@pytest.mark.parametrize("at_m", [290, 370, 410])
def test_leads_and_bonds_follow_a_joint_that_was_moved_far(at_m):
    plan = layouts.three_in_a_row().plan
    joint = next(joint for joint in plan.all(Joint) if joint.at_m == 350)
    applied, _ = fix_all(edits.change(plan, joint.id, at_m=at_m))
    assert check(applied.plan) == []
    assert sorted(bond.at_m for bond in applied.plan.all(ImpedanceBond))[2:4] == [at_m - 0.5, at_m + 0.5]
    assert applied.plan.objects.keys() == plan.objects.keys()
