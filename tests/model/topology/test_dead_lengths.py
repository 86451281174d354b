"""Dead lengths that adjoin are added up, and fail the shunt test whatever is waived or allowed."""

from pathlib import Path

import pytest
from support.plans import layouts
from twinrail.model import check, edits, load
from twinrail.model.definitions.custom import copy_of, from_table, to_table
from twinrail.model.records import Joint, NoCircuit, Node
from twinrail.solver import rate

VERDICTS = Path(__file__).parents[2] / "data" / "verdicts"


def lengths(plan, rule="dead-section"):
    return [(f.severity, f.figures[0].value) for f in check(plan) if f.rule == rule]


def shunt_tests(plan):
    return [test.status for rating in rate(plan) for test in rating.tests if test.key == "shunt"]


def between_circuits(*joints, marks=()):
    """Two circuits with these joints between them, as (position, rail)."""
    sketch = layouts.Sketch()
    sketch.track((0, 0), (450, 0), length_m=900)
    track = sketch.on(100)
    for at_m, rail in ((50, "both"), *joints, (850, "both")):
        sketch.add(Joint, track, at_m, rail=rail)
    for at_m in marks:
        sketch.add(NoCircuit, track, at_m)
    sketch.circuit("1", (track, 50.5), (track, joints[0][0] - 0.5))
    sketch.circuit("2", (track, joints[-1][0] + 0.5), (track, 849.5), plus="right")
    return sketch


def test_two_staggers_and_a_section_with_no_circuit_make_7_7_m():
    plan = load(VERDICTS / "dead-lengths.twinrail")
    assert lengths(plan) == [("error", 7.7)]
    assert shunt_tests(plan) == ["fail", "fail"]


@pytest.mark.parametrize(
    ("joints", "marks", "dead_m"),
    [
        ([(400, "both"), (402.5, "both")], [401], None),
        ([(400, "both"), (402, "both"), (404, "both")], [401, 403], 4),
        ([(400, "left"), (402, "right"), (404, "both")], [403], 4),
        ([(400, "left"), (402, "right"), (404, "left")], [], 4),
        ([(400, "both"), (420, "both")], [410], 20),
        # Track that could have a circuit, and is marked as having none, is no dead length.
        ([(400, "left"), (402, "right"), (500, "left"), (502, "right")], [450], None),
    ],
)
def test_any_mix_adds_up(seen, joints, marks, dead_m):
    assert lengths(seen(between_circuits(*joints, marks=marks))) == [("error", dead_m)] * bool(dead_m)


def test_a_short_route_over_a_crossing_with_no_circuit_counts_and_a_long_one_does_not(seen):
    sketch = layouts.Sketch()
    sketch.track((0, 0), (200, 0))
    sketch.track((20, -40), (180, 40))
    sketch.do(edits.change, sketch.plan.named(Node, "1").id, ratio=3)
    west, east = sketch.on(10), sketch.on(190)
    for track, near_m, far_m in ((west, -6, 5), (east, 7, -5)):
        sketch.boundary(track, near_m)
        sketch.boundary(track, far_m)
    sketch.add(NoCircuit, east, 3)
    sketch.circuit("W", (west, 5.5), (west, -6.5))
    sketch.circuit("E", (east, 7.5), (east, -5.5))
    assert lengths(seen(sketch)) == [("error", 13)]


def test_a_wide_stagger_fails_both_circuits_whatever_is_waived_or_allowed():
    plan = load(VERDICTS / "wide-stagger.twinrail")
    for excused in (
        edits.waive(plan, "stagger", ("j5", "j16"), "Known"),
        edits.change_header(plan, limits={"dead_section_m": 12}),
    ):
        assert not [f for f in check(excused) if f.severity == "error" and not f.waived]
        assert all(r.verdict == "fail" and "11.9 m" in r.reasons[0] for r in rate(excused))


def test_an_own_rule_set_that_allows_it_gives_no_pass():
    plan = load(VERDICTS / "wide-stagger.twinrail")
    ours = to_table(copy_of(plan.header, "rule_set", "nl", "ours"))
    ours["dead_section_m"] = {"value": 12, "source": "trials"}
    plan = edits.change_header(plan, definitions=(from_table(ours),), rules="ours")
    assert shunt_tests(plan) == ["marginal", "marginal"]


def test_a_stagger_too_wide_to_be_one_boundary_fails_single_rail_too():
    sketch = layouts.Sketch()
    sketch.track((0, 0), (300, 0))
    track = sketch.on(100)
    for at_m, rail in ((50, "left"), (150, "left"), (165, "right"), (250, "right")):
        sketch.add(Joint, track, at_m, rail=rail)
    sketch.circuit("1", (track, 50.5), (track, 149.5), type=layouts.SINGLE)
    sketch.circuit("2", (track, 165.5), (track, 249.5), type=layouts.SINGLE)
    assert lengths(sketch.plan) == [("error", 15)]
    assert shunt_tests(sketch.plan) == ["fail", "fail"]
