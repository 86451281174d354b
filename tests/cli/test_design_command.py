"""`twinrail design`: its bill of materials, its fixes, its last lines and Ctrl+C."""

import json
import re
import signal

import pytest
from support.plans.layouts import DOUBLE, Sketch, proved_turnout, three_in_a_row
from twinrail.cli.commands import design as command
from twinrail.cli.main import main
from twinrail.model import Plan, edits, load, save
from twinrail.model.checks.finding import Fix
from twinrail.model.core.errors import EditError
from twinrail.model.records import (
    Cabinet,
    Circuit,
    CircuitEnd,
    Feed,
    Joint,
    Jumper,
    OnRail,
    Relay,
    Substation,
)
from twinrail.solver import designer
from twinrail.solver.designer.materials import materials
from twinrail.solver.rating.rate import rate


@pytest.fixture
def design(capsys, tmp_path, monkeypatch):
    """Designs a plan into b.twinrail, and gives (status, output)."""
    monkeypatch.chdir(tmp_path)

    def run(plan, *words):
        save(plan, "a.twinrail")
        return main(["design", "a.twinrail", "-o", "b.twinrail", *words]), capsys.readouterr().out

    return run


def without_ends():
    plan = three_in_a_row(traction="none").plan
    return Plan((r for r in plan.objects.values() if not isinstance(r, CircuitEnd)), plan.header)


def test_the_bill_counts_by_the_rail_and_by_the_cable():
    sketch = Sketch(limits={"cost_circuit": 100, "cost_relay": 30, "cost_joint": 7, "cost_cable_m": 0.5})
    sketch.track((0, 0), (500, 0), length_m=1000)
    track, cabinet = sketch.on(250), sketch.add(Cabinet, x=0, y=40, name="Rk 1")
    sketch.add(Joint, track, 100)
    sketch.add(Joint, track, 400, rail="left")
    sketch.add(Circuit, track, 200, name="1 T", type=DOUBLE)
    sketch.add(Relay, track, 399, cabinet=cabinet.id, cable_m=60)
    sketch.add(Jumper, a=OnRail(track, 398, "left"), b=OnRail(track, 402, "left"), length_m=5, doubled=True)
    sketch.add(Substation, to=OnRail(track, 50, "left"), length_m=20)
    bill = materials(sketch.plan)
    assert (bill.joints, bill.jumpers, bill.jumper_m, bill.circuits_by_type) == (3, 2, 10, {DOUBLE: 1})
    assert bill.cost == 100 + 30 + 3 * 7 + (60 + 10 + 20) / 2


def test_joints_are_counted_in_one_way(design):
    plan = proved_turnout().plan
    tracks = Plan((r for r in plan.objects.values() if type(r).__name__ in ("Track", "Node")), plan.header)
    out = design(tracks)[1]
    rails = sum(2 if joint.rail == "both" else 1 for joint in load("b.twinrail").all(Joint))
    (line,) = (line for line in out.splitlines() if re.search(r"\d joints?\b|^Joints", line))
    parts = [int(line.split()[-1]) for line in out.splitlines() if line.startswith(("- at new", "- for the"))]
    assert line.split()[-2:] == [str(rails)] * 2 and sum(parts) == rails and len(parts) == 2


def test_fix_makes_what_is_offered_and_designs_again(design, monkeypatch):
    plan = without_ends()
    first = plan.all(Circuit)[0]

    def refuse(_plan):
        raise EditError("No room")

    def offering(given, *_, **__):
        fixes = Fix("Rename it", lambda p: edits.rename(p, {first.id: "9 T"})), Fix("Cut it", refuse)
        conflicts = tuple(designer.Conflict("No way", (), fix) for fix in fixes)
        bonded = designer.complete_bonding(given)
        return designer.Designed(bonded, 0, 0, conflicts if given == plan else ())

    monkeypatch.setattr(designer, "design_and_report", offering)
    out = design(plan)[1]
    assert "  Fix: Rename it" in out and "--fix" in out and load("b.twinrail").named(Circuit, first.name)
    report = json.loads(design(plan, "--fix", "--json")[1])
    assert report["fixes"] == {"made": ["Rename it"], "refused": ["Not made: Cut it. No room"]}
    assert report["conflicts"] == [] and load("b.twinrail").named(Circuit, "9 T")
    assert report["materials"]["added"]["feeds"] == report["materials"]["total"]["circuits"] == 3


def test_the_last_lines_give_the_ratings_that_the_design_has(design, monkeypatch):
    plan = three_in_a_row(traction="none").plan
    plan = edits.change(plan, plan.named(Circuit, "2 T").id, settings={"feed_v": 10.0})
    result = designer.Designed(plan, 0, 0, (), ratings=tuple(rate(plan)))
    monkeypatch.setattr(designer, "design_and_report", lambda *_, **__: result)
    *_, counts, names = design(plan)[1].splitlines()
    assert counts.startswith("Ratings of 3 circuits") and names.startswith("Failing") and "2 T" in names


@pytest.mark.parametrize("early", [True, False])
def test_ctrl_c_keeps_the_best_result_so_far(design, monkeypatch, tmp_path, early):
    sent = []

    def interrupt(share, _text):
        if not sent and (early or share > 0.2):
            sent.append(share)
            signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(command, "progress_lines", lambda: interrupt)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    status, out = design(without_ends())
    assert signal.signal(signal.SIGINT, before) is signal.default_int_handler and status == 130
    if early:
        assert not out and not (tmp_path / "b.twinrail").exists()
    else:
        assert "CUT SHORT" in out and len(load("b.twinrail").all(Feed)) == 3
