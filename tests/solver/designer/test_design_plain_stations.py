"""Small stations as a drafter begins them: tracks, a few joints, and no circuits."""

import pytest
from support.plans.layouts import DOUBLE, SINGLE, Sketch
from twinrail.model import check, edits
from twinrail.model.core.progress import silent
from twinrail.model.records import Circuit, Joint, Node
from twinrail.model.topology.derived import derive
from twinrail.solver import design, rate
from twinrail.solver.designer import complete_bonding
from twinrail.solver.designer.bonding import bond
from twinrail.solver.designer.cuts import cut_fix, cut_to_offer


def siding(**header):
    """A line of 800 m, and a siding of 500 m to a buffer stop. Gives the tracks beyond the turnout too."""
    sketch = Sketch(**header)
    sketch.track((0, 0), (400, 0), length_m=800)
    sketch.track((150, 0), (190, 20), (400, 20))
    end = next(node for node in sketch.plan.all(Node) if (node.x, node.y) == (400, 20))
    sketch.do(edits.change, end.id, type="buffer_stop")
    main, spur = (edits.locate(sketch.plan, (300, y)).track for y in (0, 20))
    return sketch.plan, main, spur


def lengths_on(plan, track):
    return [round(c.section.length_m) for c in derive(plan).circuits.all if c.record.track == track]


def test_a_siding_of_452_m_is_halved_under_dc_and_nothing_fails():
    plan, _, spur = siding(rules="nl", traction="dc")
    plan = design(edits.add(plan, Joint, track=spur, at_m=48.0))
    assert lengths_on(plan, spur) == [226, 226]
    assert {rating.verdict for rating in rate(plan)} <= {"pass", "marginal"}


def test_the_same_siding_stays_whole_without_traction():
    plan, _, spur = siding(rules="nl", traction="none")
    assert lengths_on(complete_bonding(edits.add(plan, Joint, track=spur, at_m=48.0)), spur) == [452]


@pytest.mark.parametrize(("traction", "expected"), [("dc", DOUBLE), ("none", SINGLE)])
def test_470_m_on_the_line_is_double_rail_under_dc(traction, expected):
    sketch = Sketch(rules="nl", traction=traction)
    sketch.track((0, 0), (600, 0), length_m=1500)
    for at_m in (45, 515, 985, 1455):
        sketch.boundary(sketch.on(300), at_m)
    assert [circuit.type for circuit in complete_bonding(sketch.plan).all(Circuit)] == [expected] * 3


def test_track_that_a_frog_ties_to_the_next_is_cut_to_suit_single_rail():
    plan, *legs = siding(rules="no", traction="ac")
    for leg in legs:
        plan = edits.add(plan, Joint, track=leg, at_m=0.0)
    errors = [finding.rule for finding in check(complete_bonding(plan)) if finding.severity == "error"]
    assert errors == ["fouling", "fouling"]  # Those of the two joints that were entered.


def test_a_conflict_names_the_boundary_inside_a_slip():
    sketch = Sketch(rules="nl")
    sketch.track((0, 0), (400, 0), length_m=800)
    sketch.track((0, 20), (150, 20), (230, -20), (400, -20))
    slip = next(node for node in sketch.plan.all(Node) if node.type == "diamond")
    sketch.do(edits.change, slip.id, type="double_slip")
    joint = sketch.add(Joint, edits.locate(sketch.plan, (300, 0)).track, 0.0)
    (conflict,) = bond(sketch.plan, silent, None).conflicts
    assert joint.id in conflict.objects and "Move it beyond the frog" in conflict.message


def test_a_counted_turnout_lends_no_number_that_leaves_none_before_it():
    plan, *_ = siding(rules="nl")
    plan = complete_bonding(plan)
    at = derive(plan).positions.at
    line = sorted(plan.all(Circuit), key=lambda c: at(c.track, c.at_m).km)
    assert line[0].name == "1 T" and not any(c.name.startswith("0") for c in line)


def test_the_cut_that_is_offered_does_not_copy_a_forbidden_type():
    sketch = Sketch(rules="se", traction="ac")
    sketch.track((0, 0), (600, 0), length_m=5100)
    for at_m in (50, 5050):
        sketch.boundary(sketch.on(300), at_m)
    record = sketch.add(Circuit, sketch.on(300), 2500, name="S1", type="se-dkl")
    assert "circuit-type" in {finding.rule for finding in check(sketch.plan)}
    derived = derive(sketch.plan)
    kind = derived.circuits.all[0].type
    cut = kind and cut_to_offer(derived, record, kind)
    assert cut
    plan = cut_fix(derived, record, cut).apply(sketch.plan)
    assert len(plan.all(Circuit)) == len(cut.places) + 1 > 1
    assert "circuit-type" not in {finding.rule for finding in check(plan)}
