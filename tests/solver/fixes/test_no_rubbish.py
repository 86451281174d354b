"""No fix leaves a wire that does nothing, or anything twice."""

import random
from collections import Counter

import pytest
from msgspec.structs import replace
from support.plans import layouts
from support.plans.mutations import mutations
from twinrail.model import check, edits
from twinrail.model.checks.finding import Fix
from twinrail.model.core.errors import EditError
from twinrail.model.core.progress import silent
from twinrail.model.records import Joint, Jumper, OnRail, Wire
from twinrail.model.topology.derived import derive
from twinrail.solver.fixes import CANDIDATES
from twinrail.solver.fixes.search import FixSearch


def litter(plan):
    """Read from the records alone, without the code under test."""
    joints = Counter((j.track, round(j.at_m, 1), rail) for j in plan.all(Joint) for rail in j.rails)
    wires = Counter(frozenset((wire.a, wire.b)) for wire in plan.all(Wire))
    found = {key for key, count in (joints + wires).items() if count > 1}
    for wire in plan.all(Wire):
        a, b = wire.a, wire.b
        if isinstance(a, OnRail) and isinstance(b, OnRail) and (a.track, a.rail) == (b.track, b.rail):
            low, high = sorted((a.at_m, b.at_m))
            cuts = (j for j in plan.all(Joint) if j.track == a.track and a.rail in j.rails)
            found |= set() if any(low < joint.at_m <= high for joint in cuts) else {wire.id}
        elif a == b:
            found.add(wire.id)
    return found


def stray_jumper(plan, rng):
    joint = rng.choice(plan.all(Joint))
    a, b = (OnRail(joint.track, joint.at_m + rng.choice((-0.5, 0.5)), rail) for rail in ("left", "right"))
    return edits.add(plan, Jumper, a=a, b=b)


@pytest.mark.parametrize("build", [layouts.proved_turnout, layouts.crossing, layouts.single_rail_pair])
def test_neither_a_candidate_nor_the_fix_that_is_found_leaves_rubbish(build):
    rng, whole, tried = random.Random(3), build().plan, 0
    for index in range(6):
        plan = stray_jumper(whole, rng) if index % 2 else rng.choice(list(mutations(whole)))[2]()
        findings = check(plan)
        for finding in [finding for finding in findings if finding.severity == "error"][:1]:
            for fix in [finding.fix] if finding.fix else CANDIDATES[finding.rule](derive(plan), finding):
                try:
                    assert litter(fix.apply(plan)) <= litter(plan), fix.label
                    tried += 1
                except EditError:
                    pass
            if best := FixSearch(CANDIDATES, silent).best(plan, findings, finding):
                assert litter(best.plan) <= litter(plan), best.label
    assert tried > 10


def test_a_jumper_across_the_rails_is_removed_and_not_folded_up():
    sketch = layouts.proved_turnout()
    whole = sketch.plan
    sketch.add(Jumper, a=OnRail(sketch.toe, 50, "left"), b=OnRail(sketch.toe, 50, "right"))
    findings = check(sketch.plan)
    assert (
        FixSearch(CANDIDATES, silent).best(sketch.plan, findings, findings[0]).plan.objects == whole.objects
    )


def test_any_edit_in_a_fix_is_cleared_up_or_refused():
    sketch = layouts.proved_turnout()
    plan, (jumper,) = sketch.plan, sketch.plan.all(Jumper)
    cut = next(joint for joint in plan.all(Joint) if joint.role == "internal")
    for edit in (
        lambda p: edits.change(p, jumper.id, b=jumper.a),
        lambda p: edits.add(p, Jumper, a=replace(jumper.a, at_m=40), b=jumper.b),
        lambda p: edits.add(p, Joint, track=cut.track, at_m=cut.at_m + 0.1, rail="left"),
    ):
        with pytest.raises(EditError, match="doubled, or that does nothing"):
            Fix("", edit).apply(plan)
    label, fixed = Fix("Take the joints out", lambda p: edits.delete(p, cut.id)).outcome(plan)
    assert label.startswith("Take the joints out. Remove ") and not fixed.all(Jumper)
