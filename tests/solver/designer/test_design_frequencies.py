"""Mains side by side get different frequencies, also where three of them meet."""

import pytest
from support.plans.layouts import Sketch
from support.plans.samples import imported
from twinrail.model import check, edits
from twinrail.model.records import Circuit, Joint
from twinrail.solver.designer import complete_bonding


def frequency_errors(plan):
    return [f.message for f in check(plan) if f.rule == "frequency" and f.severity == "error"]


def beside_both_frequencies():
    """The upper main has one section of 200 m. Half way along it, the lower main changes frequency."""
    sketch = Sketch("ac", rules="no")
    for y, places in ((0, (20, 120, 220)), (30, (20, 220))):
        sketch.track((0, y), (240, y), length_m=240, main=True)
        for at_m in places:
            sketch.add(Joint, sketch.on(100, y), at_m)
    sketch.do(edits.read_neighbours)
    for at_m, hz in ((70, 95), (170, 105)):
        sketch.add(Circuit, sketch.on(100), at_m, name=f"Sf. {hz}", type="no-type-1", frequency_hz=hz)
    return sketch


def test_a_section_beside_both_frequencies_is_cut_where_they_change():
    sketch = beside_both_frequencies()
    designed = complete_bonding(sketch.plan)
    [joint] = [j for j in designed.added_since(sketch.plan, Joint) if j.role == "boundary"]
    assert (joint.track, joint.at_m) == (sketch.on(100, 30), pytest.approx(120, abs=20))
    assert frequency_errors(designed) == []
    assert complete_bonding(designed) == designed


def test_a_circuit_that_the_user_named_is_not_cut():
    sketch = beside_both_frequencies()
    sketch.add(Circuit, sketch.on(100, 30), 100, name="Sf. 1", type="no-type-1")
    designed = complete_bonding(sketch.plan)
    assert [joint for joint in designed.added_since(sketch.plan, Joint) if joint.role == "boundary"] == []
    assert len(frequency_errors(designed)) == 1
    assert complete_bonding(designed) == designed


@pytest.mark.parametrize("name", ["eidsvoll", pytest.param("asker", marks=pytest.mark.slow)])
def test_a_real_station_where_three_mains_meet(sample, name):
    designed = complete_bonding(imported(sample(f"railml2/{name}.railml")).plan)
    assert frequency_errors(designed) == []
    assert complete_bonding(designed) == designed
