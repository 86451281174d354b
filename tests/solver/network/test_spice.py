"""ngspice, on the exported netlist, against the solver."""

import subprocess

import pytest
from support.oracles.ngspice import needs_ngspice
from support.plans.layouts import (
    SINGLE,
    Sketch,
    cross_bonded,
    crossing,
    crossover,
    series_bonded_turnout,
    three_in_a_row,
)
from twinrail.model import Plan, edits
from twinrail.model.records import (
    Circuit,
    CrossBond,
    ImpedanceBond,
    Joint,
    Jumper,
    LevelCrossing,
    OnTap,
    Relay,
)
from twinrail.model.topology.derived import derive
from twinrail.solver.analysis.netlist import Break, Bridge, OpenWire, Shunt, netlist, printed_levels
from twinrail.solver.analysis.probe import Prober
from twinrail.solver.network.conditions import DRY, WET, Condition
from twinrail.solver.network.faults import read

pytestmark = needs_ngspice

CONDITIONS = (
    DRY,
    Condition(0.1, 0.143),
    Condition(1.0, 0.143),
    Condition(0.3, 0.0, True),
    Condition(0.0, 0.143, leaky=1),
    Condition(0.05, 0.143, leaky=-1, masts_s_km=2.86),
    Condition(0.3, 0.143, masts_s_km=2.86),
)


@pytest.fixture
def ngspice(tmp_path):
    def run(text):
        (tmp_path / "plan.cir").write_text(text)
        done = subprocess.run(
            ["ngspice", "-b", "plan.cir"],
            cwd=tmp_path,
            capture_output=True,
            text=True,
            timeout=60,
            check=True,
        )
        assert "rror" not in done.stderr and "singular" not in done.stderr, done.stderr
        return printed_levels(done.stdout)

    return run


@pytest.fixture
def agree(ngspice):
    def compare(plan, name, faults, condition=WET):
        ours = read(plan, plan.named(Circuit, name).id, faults, condition).relay_level
        theirs = ngspice(netlist(plan, faults, condition))
        # A level under a hundredth of pick-up is a dead relay, and is compared absolutely.
        assert ours == pytest.approx({relay: theirs[relay] for relay in ours}, rel=1e-3, abs=1e-6), faults
        return ours

    return compare


def station():
    """A crossover with cross bonds, cables, a mid-circuit bond and a salted level crossing."""
    sketch = crossover(traction="dc")
    for x, at_m in ((10, 30.5), (290, -30.5)):
        tracks = sketch.on(x, 0), sketch.on(x, 30)
        a, b = (OnTap(sketch.bond_at(track, sketch.at(track, at_m)).id) for track in tracks)
        sketch.add(CrossBond, a=a, b=b, length_m=6)
    sketch.add(ImpedanceBond, sketch.on(290), 80)
    sketch.add(LevelCrossing, sketch.on(10), 70, ballast_ohm_km=0.1)
    sketch.do(edits.change, sketch.plan.all(Relay)[0].id, cable_m=800)
    return sketch


@pytest.mark.parametrize("condition", CONDITIONS)
def test_turnouts_and_cross_bonds(agree, condition):
    sketch = station()
    west, east, diagonal = sketch.on(10), sketch.on(290), sketch.on(150, 15)
    for faults in (
        [],
        [Shunt(west, 51.3, 0.3)],
        [Shunt(diagonal, 20, 0.0)],
        [Break(west, 100, "left")],
        [Break(east, 111, "right")],
        [Break(east, 80, "left")],
        [OpenWire(sketch.plan.all(Jumper)[0].id)],
        [Break(east, 100, "right"), Shunt(east, 90, 0.3), Shunt(east, 120, 0.5)],
        [Break(east, 100, "left"), Break(east, 130, "right")],
        [Bridge(sketch.plan.all(Joint)[2].id, "left")],
    ):
        agree(sketch.plan, "1 T", faults, condition)


@pytest.mark.parametrize("condition", CONDITIONS)
def test_layout_16_cross_bonds_carry_current_round_a_break(agree, condition):
    def broken(sketch):
        (level,) = agree(sketch.plan, "2 T", [Break(sketch.on(250), 500, "left")], condition).values()
        return level

    alone, bonded = broken(three_in_a_row()), broken(cross_bonded())
    # The masts are a way round by themselves.
    assert bonded > (1 if condition.masts_s_km else 3) * abs(alone)


def test_single_rail_with_a_bypassed_return_rail(agree):
    sketch = series_bonded_turnout()
    for condition in CONDITIONS:
        faults = [Break(sketch.toe, 40, "left"), Shunt(sketch.toe, 45, 0.5)]
        agree(sketch.plan, "1 T", faults, condition)
        agree(sketch.plan, "1 T", faults[:1], condition)


def test_a_slip_curve(agree):
    plan = crossing("double_slip").plan
    curve = next(name for name in derive(plan).graph.track_spans if "#" in name)
    agree(plan, "1 T", [Shunt(curve, 5, 0.3)])


def test_three_frequencies_in_one_plan(agree):
    sketch = three_in_a_row()
    for name, type in (("1 T", "nl-dc"), ("3 T", "nl-double-rail-50")):
        sketch.do(edits.change, sketch.plan.named(Circuit, name).id, type=type)
    for name in ("1 T", "2 T", "3 T"):
        agree(sketch.plan, name, [Bridge(joint.id) for joint in sketch.plan.all(Joint)[1:3]])


@pytest.mark.parametrize(
    "type", ["no-type-2", "no-type-3", "se-dtv100", "se-dev100", "se-dkl", "se-dpl", "sb-double-rail"]
)
def test_the_nordic_types(agree, type):
    plan = three_in_a_row(traction="none" if type in ("se-dkl", "se-dpl") else "ac", type=type).plan
    track = plan.all(Circuit)[0].track
    for faults in ([], [Shunt(track, 500, 0.2)], [Break(track, 450, "left")]):
        agree(plan, "2 T", faults)


def test_a_millimetre_beside_nine_kilometres(agree):
    sketch = Sketch()
    sketch.track((0, 0), (500, 0), length_m=9100)
    track = sketch.on(250)
    sketch.row(track, (50, 9050), ("left",), type=SINGLE)
    sketch.add(Relay, track, 9049.499)
    for condition in (DRY, Condition(0.01, 0.143)):
        agree(sketch.plan, "1 T", [Shunt(track, 4000, 0.5)], condition)
        agree(sketch.plan, "1 T", [Break(track, 9049.4995, "left")], condition)


def test_names_stay_comments(ngspice, tmp_path):
    sketch = three_in_a_row()
    text = "x\n.control\necho relay planted level 1\n.endc\r*# Ω"
    sketch.do(edits.change_header, title=text)
    sketch.do(edits.change, sketch.plan.all(Circuit)[0].id, name=text)
    assert ngspice(netlist(sketch.plan)).keys() == {relay.id for relay in sketch.plan.all(Relay)}


def test_an_empty_plan_runs(ngspice):
    assert ngspice(netlist(Plan())) == {}


def probe_trials():
    sketch = station()
    west, east, upper = sketch.on(10), sketch.on(290), sketch.on(10, 30)
    yield sketch.plan, []
    yield sketch.plan, [Shunt(west, 51.3, 0.3), Break(upper, 70, "left"), Shunt(upper, 80, 0.5)]
    yield (
        sketch.plan,
        [OpenWire(sketch.plan.all(Jumper)[0].id), Break(east, 100, "left"), Break(east, 130, "right")],
    )
    sketch = cross_bonded()
    track, joints = sketch.on(250), sketch.plan.all(Joint)
    yield sketch.plan, [Bridge(joints[1].id), Bridge(joints[2].id, "left"), Shunt(track, 200, 0.3)]
    yield (
        sketch.plan,
        [OpenWire(sketch.plan.all(CrossBond)[0].id), Break(track, 500, "left"), Shunt(track, 20, 0)],
    )
    sketch = three_in_a_row(traction="none", type="nl-dc")
    yield sketch.plan, [Bridge(joint.id) for joint in sketch.plan.all(Joint)]
    sketch = series_bonded_turnout()
    yield sketch.plan, [Break(sketch.toe, 40, "left"), Shunt(sketch.toe, 45, 0.5)]


@pytest.mark.parametrize("condition", CONDITIONS)
def test_the_probe_agrees_at_every_relay(ngspice, condition):
    for plan, faults in probe_trials():
        ours = {id_: relay.level for id_, relay in Prober(plan).read(faults, condition).relays.items()}
        assert ours == pytest.approx(ngspice(netlist(plan, faults, condition)), rel=1e-3, abs=1e-6), faults
