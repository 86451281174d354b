"""A length that a finding gives for a circuit is never more than that circuit has."""

import random

import pytest
from support.plans import layouts
from support.plans.mutations import mutations
from twinrail.model import check, edits
from twinrail.model.records import Circuit, Feed, Joint, Relay
from twinrail.model.topology.derived import derive
from twinrail.solver import rate


def half_bonded_beside_open_line():
    """A circuit of 220 m whose branch has no jumper, and 3500 m with no circuit beyond that branch."""
    sketch = layouts.turnout()
    sketch.do(edits.change, sketch.branch, length_m=4000)
    sketch.add(Joint, sketch.branch, 16, role="internal")
    sketch.boundary(sketch.branch, 3560)
    sketch.boundary(sketch.branch, 3900)
    sketch.circuit("2 T", (sketch.branch, 3560.5), (sketch.branch, 3899.5))
    return sketch


def test_track_beyond_a_circuit_is_a_finding_of_its_own():
    findings = [f for f in check(half_bonded_beside_open_line().plan) if f.rule == "dead-section"]
    inside, beyond = (finding.message for finding in findings)
    assert "not detected on 44.0 m of 1 T" in inside  # From the joints at 16 m to the boundary at 60 m.
    assert "No circuit covers 3500.0 m" in beyond
    assert [finding.severity for finding in findings] == ["error", "error"]


def test_the_shunt_test_does_not_give_a_circuit_the_dead_track_of_the_next():
    sketch = layouts.Sketch()
    sketch.track((0, 0), (500, 0), length_m=4000)
    track = sketch.on(250)
    sketch.row(track, (50, 350, 3900), ("left", "right"))
    # Each circuit's left rail is cut off from its leads, from there to their common boundary.
    for at_m in (340, 3800):
        sketch.add(Joint, track, at_m, rail="left", role="internal")
    first, second = sketch.plan.all(Relay)
    sketch.do(edits.change, first.id, at_m=330)
    sketch.do(edits.change, second.id, at_m=3899.5)
    sketch.do(edits.change, sketch.plan.all(Feed)[1].id, at_m=3810)
    shunt = next(test for test in rate(sketch.plan)[0].tests if test.key == "shunt")
    assert shunt.status == "fail"
    assert "10.0 m lies in this circuit" in repr(shunt) and "3460" not in repr(shunt)


def bonded_beside_open_line():
    sketch = half_bonded_beside_open_line()
    sketch.do(edits.delete, *(joint.id for joint in sketch.plan.all(Joint) if joint.role == "internal"))
    sketch.bond_nodes()
    sketch.add(Relay, sketch.branch, 59.5)
    return sketch


@pytest.mark.parametrize(
    "build",
    [
        bonded_beside_open_line,
        layouts.crossover,
        layouts.series_bonded_turnout,
        layouts.single_rail_pair,
        lambda: layouts.crossing("double_slip"),
        lambda: layouts.balloon(2),
    ],
)
def test_no_figure_exceeds_the_rails_of_its_circuits(build):
    rng, whole, seen = random.Random(15), build().plan, 0
    for _ in range(20):
        plan = whole
        for _ in range(rng.randint(1, 3)):
            plan = rng.choice(list(mutations(plan)))[2]()
        if rng.random() < 0.3:
            plan = edits.change(plan, rng.choice(plan.all(Joint)).id, rail=rng.choice(("left", "right")))
        derived = derive(plan)
        for finding in check(plan):
            circuits = [c for key in finding.objects if isinstance(c := plan.objects[key], Circuit)]
            sections = {derived.sections.at(circuit.track, circuit.at_m) for circuit in circuits}
            track_m = sum(derived.graph.spans[span].length_m for each in sections for span in each.spans)
            # A second path may lie in both rails.
            most_m = {
                "length_m": track_m,
                "spur_m": track_m,
                "bypassed_m": 2 * track_m,
            }
            for figure in (
                finding.figures if circuits and finding.rule in ("dead-section", "broken-rail") else ()
            ):
                seen += 1
                assert figure.value <= most_m.get(figure.name, figure.value) + 0.001, finding.message
    assert seen
