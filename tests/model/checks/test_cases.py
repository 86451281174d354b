"""Constructed layouts with known verdicts. Each must hold however the railway is drawn or stored."""

from collections import Counter

import pytest
from support.plans import layouts
from support.plans.layouts import DOUBLE, Sketch
from twinrail.model import check, edits
from twinrail.model.records import Feed, Joint, Jumper, Relay
from twinrail.model.topology.derived import derive


def rules(plan):
    return Counter(finding.rule for finding in check(plan))


def metres(plan, status):
    """The length of rail with a status, over all circuits."""
    derived = derive(plan)
    edges = derived.graph.edges
    found = (edges[i] for breaks in derived.breaks.values() for i, s in breaks.status.items() if s == status)
    return sum(edge.length_m for edge in found if edge.kind == "rail")


def test_1_alternating_circuits_are_clean_and_proved(seen):
    plan = seen(layouts.three_in_a_row())
    assert check(plan) == []
    # Both rails, from the feed's leads to the relay's, half a metre inside each boundary.
    assert metres(plan, "detected") == pytest.approx(3 * 2 * 299)
    assert metres(plan, "bypassed") == 0


def test_2_a_reversed_feed_shows_at_both_boundaries(seen):
    plan = seen(layouts.three_in_a_row(("left", "left", "left")))
    findings = check(plan)
    assert [finding.rule for finding in findings] == ["polarity", "polarity"]
    for finding in findings:
        mended = finding.fix.apply(plan)
        assert [a != b for a, b in zip(plan.all(Feed), mended.all(Feed), strict=True)] == [False, True, False]
        assert check(mended) == []


def test_like_polarity_at_another_frequency_is_no_fault(seen):
    sketch = layouts.three_in_a_row(("left", "left", "left"))
    sketch.do(edits.change, derive(sketch.plan).circuits.all[1].record.id, type="nl-double-rail-50")
    assert rules(seen(sketch))["polarity"] == 0


@pytest.mark.parametrize("first", ["left", "right"])
@pytest.mark.parametrize("second", ["left", "right"])
def test_4_the_signal_rail_changes_side(seen, first, second):
    assert check(seen(layouts.single_rail_pair(first, second))) == []
    assert rules(seen(layouts.single_rail_pair(first, second, bonded=False))) == {"return-path": 1}


def test_5_an_uncut_frog_shorts(seen):
    plan = seen(layouts.turnout())
    (finding,) = check(plan)
    assert finding.rule == "short"
    assert plan.objects[finding.objects[0]].type == "turnout"


def test_6_cutting_only_the_closure_rail_leaves_the_branch_dead(seen):
    sketch = layouts.turnout()
    sketch.add(Joint, sketch.branch, 16, rail="right", role="internal")
    (finding,) = [finding for finding in check(seen(sketch)) if finding.rule != "broken-rail"]
    assert finding.rule == "dead-section"
    assert sum(part.to_m - part.from_m for part in finding.stretches) == pytest.approx(60 - 16)


def test_7_a_branch_without_a_relay_is_hidden(seen):
    sketch = layouts.turnout()
    sketch.bond_nodes()
    plan = seen(sketch)
    (finding,) = check(plan)
    assert (finding.rule, finding.severity) == ("broken-rail", "error")
    assert plan.all(Jumper)[0].id in finding.objects
    assert sum(part.to_m - part.from_m for part in finding.stretches) == pytest.approx(
        2 * (60 - 2 * 1.435 * 9)
    )


def test_8_a_relay_proves_the_branch(seen):
    assert check(seen(layouts.proved_turnout())) == []


def test_9_series_bonding_proves_the_branch(seen):
    plan = seen(layouts.series_bonded_turnout())
    assert check(plan) == []
    derived = derive(plan)
    (circuit,) = derived.circuits.all
    graph, statuses = derived.graph, derived.breaks[circuit.record.id].status
    long = {i: s for i, s in statuses.items() if graph.edges[i].length_m > 0.5 and s != "exempt"}
    by_leg = {(graph.conductor[graph.edges[i].a] == circuit.return_rail, s) for i, s in long.items()}
    assert by_leg == {(True, "bypassed"), (False, "detected")}


@pytest.mark.parametrize("upper", ["left", "right"])
@pytest.mark.parametrize("lower", ["left", "right"])
def test_10_a_crossover_needs_opposite_mains(seen, upper, lower):
    assert rules(seen(layouts.crossover(upper, lower))) == ({"polarity": 1} if upper == lower else {})


def feed_choices(plan):
    feeds = [feed.id for feed in plan.all(Feed)]
    for choice in range(2 ** len(feeds)):
        yield edits.reverse_feeds(plan, *(feed for bit, feed in enumerate(feeds) if choice >> bit & 1))


def test_11_an_odd_loop_needs_a_transposition(seen):
    sketch = layouts.passing_loop()
    assert all(rules(plan)["polarity"] for plan in feed_choices(seen(sketch)))
    best = min(feed_choices(seen(sketch)), key=lambda plan: len(check(plan)))
    (finding,) = check(best)
    assert finding.fix is None
    assert all(name in finding.message for name in ("W", "E", "M", "L1", "L2"))
    sketch.do(edits.add_transposition, sketch.on(250), 150)
    assert any(check(plan) == [] for plan in feed_choices(seen(sketch)))


def test_12_a_balloon_loop_is_coloured_not_counted(seen):
    assert any(check(plan) == [] for plan in feed_choices(seen(layouts.balloon(2))))
    for plan in feed_choices(seen(layouts.balloon(3))):
        assert any("round the loop" in finding.message for finding in check(plan))


@pytest.mark.parametrize("type", ["diamond", "single_slip", "double_slip"])
def test_13_a_crossing_needs_each_of_its_joints(seen, type):
    sketch = layouts.crossing(type)
    assert check(seen(sketch)) == []
    whole = sketch.plan
    internal = [joint for joint in whole.all(Joint) if joint.role == "internal"]
    assert (len(internal), len(whole.all(Jumper))) == (2, 2)
    for joint in internal:
        for rail in ("left", "right"):
            sketch.plan = edits.change(whole, joint.id, rail=rail)
            assert rules(seen(sketch)).keys() & {"short", "dead-section"}


@pytest.mark.parametrize(
    ("short_m", "severity"), [(20, "error"), (13, "warning"), (2.7, "warning"), (2.6, None)]
)
def test_14_leads_short_of_the_boundary_leave_a_spur(seen, short_m, severity):
    sketch = layouts.three_in_a_row(traction="none")
    sketch.do(edits.change, sketch.plan.all(Relay)[1].id, at_m=650 - short_m)
    findings = check(seen(sketch))
    assert [(f.rule, f.severity) for f in findings] == ([("broken-rail", severity)] if severity else [])
    assert all(f"{short_m:.1f} m spur" in finding.message for finding in findings)


@pytest.mark.parametrize(("offset_m", "expected"), [(3, {"stagger": 1}), (2, {})])
def test_15_offset_joints_are_one_boundary(seen, offset_m, expected):
    sketch = Sketch()
    sketch.track((0, 0), (500, 0))
    track = sketch.on(250)
    sketch.boundary(track, 50)
    sketch.add(Joint, track, 250, rail="left")
    sketch.add(Joint, track, 250 + offset_m, rail="right")
    sketch.boundary(track, 450)
    sketch.circuit("A", (track, 50.5), (track, 249.5), type=DOUBLE)
    sketch.circuit("B", (track, 250.5 + offset_m), (track, 449.5), plus="right")
    assert rules(seen(sketch)) - Counter({"broken-rail": 2}) == expected
    assert [len(circuit.section.joints) for circuit in derive(seen(sketch)).circuits.all] == [3, 3]


def test_20_a_missing_impedance_bond(seen):
    sketch = layouts.three_in_a_row()
    sketch.do(edits.delete, sketch.bond_at(sketch.on(250), 350.5).id)
    (finding,) = check(seen(sketch))
    assert finding.rule == "return-path"
    assert "2 T" in finding.message
