"""Each error that a design leaves has a conflict, which names what was entered."""

from support.plans.layouts import SINGLE, Sketch
from twinrail.model import check, edits
from twinrail.model.records import Circuit, Joint
from twinrail.solver.designer import design_and_report


def foul_boundary():
    """A turnout whose branch has its boundary just past the frog, and a plain track apart from it."""
    sketch = Sketch()
    sketch.track((0, 0), (240, 0))
    sketch.track((80, 0), (140, 30), (240, 30))
    sketch.track((0, 90), (240, 90))
    sketch.add(Joint, sketch.on(20), 20)
    sketch.add(Joint, sketch.on(200), 100)
    sketch.foul = sketch.add(Joint, sketch.on(200, 30), 30)
    for at_m in (20, 220):
        sketch.add(Joint, sketch.on(100, 90), at_m)
    sketch.apart = sketch.add(Circuit, sketch.on(100, 90), 100, name="9 T", type=SINGLE)
    return sketch


def test_an_entered_boundary_that_is_foul_is_named():
    sketch = foul_boundary()
    report = design_and_report(sketch.plan)
    assert [finding.rule for finding in check(report.plan) if finding.severity == "error"] == ["fouling"]
    [conflict] = report.conflicts
    assert conflict.objects[0] == sketch.foul.id
    assert conflict.message.startswith("1 error of the 'fouling' check remains, at the joint at")


def test_an_error_outside_the_selection_or_waived_is_no_conflict():
    sketch = foul_boundary()
    assert design_and_report(sketch.plan, within={sketch.apart.id}).conflicts == ()
    designed = design_and_report(sketch.plan).plan
    [finding] = [finding for finding in check(designed) if finding.severity == "error"]
    waived = edits.waive(designed, finding.rule, finding.objects, "The interlocking allows for it")
    assert design_and_report(waived).conflicts == ()
