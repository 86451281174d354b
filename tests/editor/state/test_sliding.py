"""What is patched after a slide equals what is worked out afresh."""

import random

import msgspec
import pytest
from support.plans import layouts
from twinrail.editor.state.scene import Scene, SceneCache
from twinrail.examples import example
from twinrail.export.drawing import draw
from twinrail.model import Plan
from twinrail.model.checks import CHECKS, check
from twinrail.model.checks.incremental import IncrementalChecker
from twinrail.model.core.errors import EditError
from twinrail.model.edits import move_object
from twinrail.model.numbering.register import register
from twinrail.model.records import Circuit, CircuitEnd, ImpedanceBond, Joint, Record, Wire
from twinrail.model.rules import limit_titles
from twinrail.model.topology.derived import Derived, derive
from twinrail.model.topology.incremental import as_position_edit

STARTS = {
    "nl-station": lambda: example("nl-station"),
    "no-station": lambda: example("no-station"),
    "faults": lambda: example("nl-station-faults"),
    "se-block-line": lambda: example("se-block-line"),
    "row": lambda: layouts.three_in_a_row(("left", "left", "right")).plan,
    "crossover": lambda: layouts.crossover(traction="dc").plan,
    "cross-bonded": lambda: layouts.cross_bonded().plan,
    "slip": lambda: layouts.crossing("double_slip").plan,
    "single-rail": lambda: layouts.single_rail_pair().plan,
    "series": lambda: layouts.series_bonded_turnout().plan,
    "turnout": lambda: layouts.turnout().plan,
}


def afresh(plan):
    """An equal plan that shares nothing worked out."""
    return Plan(plan.objects.values(), plan.header)


def spoilt(plan, chance):
    """With things missing and under any rules, so that there are findings to go stale."""
    loose = [record.id for record in (*plan.all(Wire), *plan.all(CircuitEnd), *plan.all(Circuit))]
    gone = set(chance.sample(loose, len(loose) // 12))
    kept = (
        msgspec.structs.replace(r, frequency_hz=None) if isinstance(r, Circuit) else r
        for r in plan.objects.values()
        if r.id not in gone
    )
    limits = {
        name: chance.choice((1.0, 5.0, 50.0, 300.0)) for name in limit_titles() if chance.random() < 0.4
    }
    rules = chance.choice(("nl", "no", "se"))
    return Plan(kept, msgspec.structs.replace(plan.header, rules=rules, limits=limits))


def random_moves(plan, chance, count):
    for _ in range(count):
        record = chance.choice((*plan.all(Joint) * 3, *plan.all(CircuitEnd), *plan.all(ImpedanceBond)))
        at_m = record.at_m + chance.choice((0.002, 0.5, 2, 8, 30, 200)) * chance.uniform(-1, 1)
        try:
            plan = move_object(plan, record.id, record.track, round(at_m, 3), alone=chance.random() < 0.25)
        except EditError:
            continue
        yield plan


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


def follow(plan, seed, count):
    """Gives the number of slides."""
    chance, checker, scenes, slides = random.Random(seed), IncrementalChecker(), SceneCache(), 0
    plan = spoilt(plan, chance) if seed % 2 else plan
    checker(plan), scenes(plan)
    for step, after in enumerate(random_moves(plan, chance, count)):
        slides += as_position_edit(derive(plan), after) is not None
        plan, findings, scene, patched = after, checker(after), scenes(after), derive(after)
        fresh = afresh(plan)
        assert findings == check(fresh)
        assert contents(patched) == contents(derive(fresh))
        assert register(plan) == register(fresh)
        if step % 4 == 3:  # A fault would last.
            whole = Scene(draw(fresh))
            assert (scene.drawing, scene.tiles, scene.box) == (whole.drawing, whole.tiles, whole.box)
    return slides


@pytest.mark.parametrize("seed", (0, 1))
@pytest.mark.parametrize("start", STARTS)
def test_random_moves_give_what_a_full_run_gives(start, seed):
    assert follow(STARTS[start](), seed, 12) > 0


def test_a_slide_brings_a_finding_and_takes_it_away():
    plan, checker = layouts.proved_turnout().plan, IncrementalChecker()
    joint = min((j for j in plan.all(Joint) if j.role == "boundary" and j.at_m > 40), key=lambda j: j.at_m)
    seen = set()
    for step in (*range(0, 40, 2), 0):
        moved = move_object(plan, joint.id, joint.track, joint.at_m - step)
        findings = checker(moved)
        assert findings == check(afresh(moved))
        seen.add(tuple(finding.rule for finding in findings))
    assert len(seen) > 1


def test_a_check_with_no_word_on_slides_is_run_again(monkeypatch):
    plan, checker, runs = layouts.three_in_a_row().plan, IncrementalChecker(), []
    monkeypatch.setitem(CHECKS, "short", lambda derived: runs.append(derived.plan) or ())
    joint = plan.all(Joint)[1]
    moved = move_object(plan, joint.id, joint.track, joint.at_m + 1)
    checker(plan), checker(moved)
    assert as_position_edit(derive(plan), moved)
    assert runs == [plan, moved]


def test_a_slide_keeps_the_tiles_that_it_does_not_touch():
    plan, scenes = example("nl-station"), SceneCache()
    joint = plan.all(Joint)[0]
    before, after = scenes(plan), scenes(move_object(plan, joint.id, joint.track, joint.at_m + 1))
    assert 0 < len({*map(id, after.tiles)} - {*map(id, before.tiles)}) < len(after.tiles) / 2


def test_a_slide_abreast_of_a_like_frequency_on_the_other_main_is_found():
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
    for at_m, found in ((280, False), (120, True), (290, False)):
        moved = move_object(plan, joint.id, joint.track, at_m)
        assert as_position_edit(derive(plan), moved)
        findings = checker(moved)
        assert findings == check(afresh(moved))
        assert any(finding.rule == "frequency" for finding in findings) == found
