"""After a position edit, the patched topology and the findings equal those of a full run."""

import pytest
from support.plans import layouts
from support.plans.position_edits import STARTS, random_moves, uncached
from twinrail.model import Plan, edits
from twinrail.model.checks import CHECKS, check
from twinrail.model.checks.incremental import IncrementalChecker
from twinrail.model.core.messages import parts
from twinrail.model.edits import move_object
from twinrail.model.numbering.register import register
from twinrail.model.records import (
    Circuit,
    ImpedanceBond,
    Joint,
    OnRail,
    OnTap,
    Record,
    Relay,
    ReturnBond,
    Signal,
    Track,
)
from twinrail.model.topology.derived import Derived, derive
from twinrail.model.topology.incremental import as_position_edit


def contents(derived):
    graph, sections = derived.graph, derived.sections
    return (
        derived.plan.all(Record),
        {name: getattr(graph, name) for name in vars(Derived(derived.plan).graph).keys() - {"layout"}},
        [vars(section) for section in sections.all],
        [(b.joints, b.gaps, [(vars(section), way) for section, way in b.sides]) for b in sections.boundaries],
        [vars(circuit) | {"section": vars(circuit.section)} for circuit in derived.circuits.all],
        derived.breaks,
    )


def with_links(findings):
    """Equal findings may still differ in their fix's label, or in where their words point."""
    return [(f, [*parts(f.message, "en")], f.fix and [*parts(f.fix.label, "en")]) for f in findings]


def messages_after_move(plan, record, at_m, alone=False):
    """Those before and after a position edit, which must be what a full run gives."""
    checker = IncrementalChecker()
    before, moved = checker(plan), move_object(plan, record.id, record.track, at_m, alone=alone)
    assert as_position_edit(derive(plan), moved)
    after = checker(moved)
    assert with_links(after) == with_links(check(uncached(moved)))
    return [" ".join(finding.message for finding in findings) for findings in (before, after)]


@pytest.mark.parametrize("seed", (0, 1))
@pytest.mark.parametrize("start", STARTS)
def test_random_moves_give_what_a_full_run_gives(start, seed):
    plans, checker, position_edits = random_moves(start, seed), IncrementalChecker(), 0
    checker(plan := next(plans))
    for after in plans:
        position_edits += as_position_edit(derive(plan), after) is not None
        plan, findings, patched = after, checker(after), derive(after)
        fresh = uncached(plan)
        assert with_links(findings) == with_links(check(fresh))
        assert contents(patched) == contents(derive(fresh))
        assert register(plan) == register(fresh)
    assert position_edits > 0


def two_circuits():
    """A and B meet at 300 m of a 600 m track."""
    plan = edits.draw_track(Plan(), [(0, 0), (600, 0)])
    track = plan.all(Track)[0].id
    for at_m in (100, 300, 500):
        plan = edits.add(plan, Joint, track=track, at_m=at_m)
    for name, at_m in (("A", 200), ("B", 400)):
        plan = edits.name_circuit(plan, track, at_m, name)
    return plan, track


def test_a_finding_follows_the_kilometrage_of_a_relay_that_moves():
    plan, track = two_circuits()
    plan = edits.add(plan, Relay, track=track, at_m=150, settings={"no_such_key": 1})
    before, after = messages_after_move(plan, plan.all(Relay)[0], 170)
    assert "the relay of A at 0+150" in before and "the relay of A at 0+170" in after


def test_a_finding_follows_a_wire_that_is_named_by_a_bond_that_moves():
    plan, track = two_circuits()
    plan = edits.add(plan, ImpedanceBond, track=track, at_m=50)
    (bond,) = plan.all(ImpedanceBond)
    plan = edits.add(plan, ReturnBond, a=OnTap(bond.id), b=OnRail(track, 150, "left"))
    plan = edits.change(plan, plan.named(Circuit, "A").id, type="nl-double-rail-75")
    before, after = messages_after_move(plan, bond, 60, alone=True)
    assert "the return bond at 0+050" in before and "the return bond at 0+060" in after


def test_a_finding_follows_the_circuit_of_what_a_joint_passes():
    plan, track = two_circuits()
    plan = edits.change_header(plan, limits={"joint_before_signal_m": 1, "joint_behind_signal_m": 1})
    plan = edits.add(plan, Signal, track=track, at_m=310)
    before, after = messages_after_move(plan, plan.all(Joint)[1], 320)
    assert "the signal at 0+310 in B" in before and "the signal at 0+310 in A" in after


def test_setting_a_circuit_to_the_type_that_it_has_hides_no_short():
    plan, track = two_circuits()
    plan = edits.add(plan, ReturnBond, a=OnRail(track, 50, "left"), b=OnRail(track, 150, "left"))
    plan = edits.confirm(plan)  # Or setting the type would confirm it, and so change the record.
    circuit = plan.named(Circuit, "A")
    same = edits.change(plan, circuit.id, type=circuit.type)
    assert same.all(Circuit)[0] is same.objects[circuit.id]
    assert "short" in [finding.rule for finding in check(same)]
    assert check(same) == check(uncached(plan))


def test_a_move_brings_a_finding_and_takes_it_away():
    plan, checker = layouts.proved_turnout().plan, IncrementalChecker()
    joint = min((j for j in plan.all(Joint) if j.role == "boundary" and j.at_m > 40), key=lambda j: j.at_m)
    seen = set()
    for step in (*range(0, 40, 2), 0):
        moved = move_object(plan, joint.id, joint.track, joint.at_m - step)
        findings = checker(moved)
        assert findings == check(uncached(moved))
        seen.add(tuple(finding.rule for finding in findings))
    assert len(seen) > 1


def test_a_check_without_affected_inputs_is_run_again(monkeypatch):
    plan, checker, runs = layouts.three_in_a_row().plan, IncrementalChecker(), []
    monkeypatch.setitem(CHECKS, "short", lambda derived: runs.append(derived.plan) or ())
    joint = plan.all(Joint)[1]
    moved = move_object(plan, joint.id, joint.track, joint.at_m + 1)
    checker(plan), checker(moved)
    assert as_position_edit(derive(plan), moved)
    assert runs == [plan, moved]


def test_a_move_beside_a_like_frequency_on_the_other_main_is_found():
    sketch = layouts.Sketch("ac", rules="no")
    for y, hz, bounds in ((0, 95, (50, 250)), (30, 105, (50, 300)), (30, 95, (300, 600))):
        if bounds[0] == 50:
            sketch.track((0, y), (500, y), length_m=1000, main=True)
            sketch.boundary(sketch.on(1, y), 50)
        track = sketch.on(1, y)
        sketch.boundary(track, bounds[1])
        feed, relay = (track, bounds[0] + 1), (track, bounds[1] - 1)
        sketch.circuit(f"{y}-{hz}", feed, relay, type="no-type-1", frequency_hz=hz)
    plan, checker = sketch.plan, IncrementalChecker()
    joint = next(joint for joint in plan.all(Joint) if joint.at_m == 300)
    checker(plan)
    for at_m, expected in ((280, False), (120, True), (290, False)):
        moved = move_object(plan, joint.id, joint.track, at_m)
        assert as_position_edit(derive(plan), moved)
        findings = checker(moved)
        assert findings == check(uncached(moved))
        assert any(finding.rule == "frequency" for finding in findings) == expected
