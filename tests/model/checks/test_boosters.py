"""The standard arrangement of a booster transformer."""

import pytest
from support.plans.layouts import DOUBLE, SINGLE, Sketch, single_rail_pair, three_in_a_row
from twinrail.model import check, edits, load, save
from twinrail.model.core.errors import EditError
from twinrail.model.records import Booster, Circuit, ImpedanceBond, OnRail, OnTap, ReturnBond
from twinrail.model.topology.derived import derive
from twinrail.solver.designer import complete_bonding


@pytest.mark.parametrize(("layout", "at_m", "bonds"), [(three_in_a_row, 500, 2), (single_rail_pair, 100, 0)])
def test_it_parts_a_circuit_and_comes_out_clean(layout, at_m, bonds, tmp_path):
    sketch = layout()
    plan = edits.add_booster(sketch.plan, sketch.on(20), at_m)
    assert [finding.message for finding in check(plan)] == [finding.message for finding in check(sketch.plan)]
    assert len(plan.added_since(sketch.plan, Circuit)) == 1
    assert len(plan.added_since(sketch.plan, ImpedanceBond)) == bonds
    assert all(circuit.invalid_reason is None for circuit in derive(plan).circuits.all)
    save(plan, tmp_path / "plan.twinrail")
    assert load(tmp_path / "plan.twinrail").objects == plan.objects


@pytest.mark.parametrize(("kind", "ends"), [(DOUBLE, "bond"), (SINGLE, "right")])
def test_design_does_not_bond_round_the_winding(kind, ends):
    sketch = Sketch("dc")
    sketch.track((0, 0), (400, 0))
    track = sketch.on(20)
    sketch.do(edits.add_booster, track, 200, ends, ends)
    for name, joint_m, at_m in (("1 T", 50, 100), ("2 T", 350, 300)):
        sketch.boundary(track, joint_m)
        sketch.add(Circuit, track, at_m, name=name, type=kind)
    plan = complete_bonding(sketch.plan)
    assert [finding.message for finding in check(plan) if finding.severity == "error"] == []
    without = edits.delete(plan, plan.all(Booster)[0].id)
    assert "return-path" in {finding.rule for finding in check(without)}


def test_deleting_a_bond_takes_the_booster_and_the_cables_on_its_tap():
    sketch = three_in_a_row()
    plan = edits.add_booster(sketch.plan, sketch.on(20), 500)
    left = edits.delete(plan, plan.all(Booster)[0].a.object)
    assert not left.all(Booster) and not left.added_since(sketch.plan, ReturnBond)


def test_what_cannot_be_built_is_refused():
    sketch = three_in_a_row()
    track = sketch.on(20)
    for at_m, cause in ((350, "plain track"), (1, "no room")):
        with pytest.raises(EditError, match=cause):
            edits.add_booster(sketch.plan, track, at_m)
    plan = edits.add_booster(sketch.plan, track, 500)
    with pytest.raises(EditError, match="centre tap"):
        edits.add_wire(plan, Booster, OnTap(plan.all(Booster)[0].id), OnRail(track, 10, "left"))


def test_a_long_neutral_section_is_not_excused_as_having_no_circuit():
    sketch = three_in_a_row()
    plan = edits.add_booster(sketch.plan, sketch.on(20), 500, neutral_m=30)
    assert "dead-section" in {finding.rule for finding in check(plan)}
