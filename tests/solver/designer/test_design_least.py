"""The designer adds as few joints as an exhaustive search does, which knows only the edits and the checks."""

import itertools
import random

import pytest
from support.plans import layouts
from support.plans.layouts import DOUBLE, SINGLE, Sketch
from twinrail.model import check, edits
from twinrail.model.editing.bonding import cut_place, jumper_fork
from twinrail.model.editing.draft import Draft
from twinrail.model.records import (
    SIDES,
    Cabinet,
    Circuit,
    Feed,
    Joint,
    Jumper,
    Node,
    OnRail,
    ReturnBond,
    Signal,
    Track,
)
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import forks
from twinrail.solver.designer import complete_bonding, design_and_report


def rail_joints(plan):
    return sum(len(joint.rails) for joint in plan.all(Joint))


def can_be_fed_cleanly(plan):
    """With a feed in every circuit: no short, no dead track, and no polarity fault beyond reversing feeds."""
    for circuit in plan.all(Circuit):
        plan = edits.add(plan, Feed, track=circuit.track, at_m=circuit.at_m)
    findings = check(plan)
    return not any(f.rule in ("short", "dead-section") or "round the loop" in f.message for f in findings)


def with_a_return_bond_or_none(plan):
    """A bond that changes sides costs no joint, and one is enough to fix the polarity of one loop."""
    yield plan
    single = plan.all(Circuit)[0].type == SINGLE
    for joint in (j for j in plan.all(Joint) if single and j.rail == "both" and j.role == "boundary"):
        for first, second in (SIDES, SIDES[::-1]):
            a, b = OnRail(joint.track, joint.at_m - 0.5, first), OnRail(joint.track, joint.at_m + 0.5, second)
            yield edits.add(plan, ReturnBond, a=a, b=b)


def with_cuts(plan, frogs, legs):
    draft, layout = Draft(plan), derive(plan).layout
    for fork, leg in zip(frogs, legs, strict=True):
        place = cut_place(layout, leg)
        draft.add(Joint, track=place.track, at_m=place.at_m, role="internal")
        jumper_fork(draft, layout, fork)
    return draft.done()


def least_by_search(plan):
    """Every route for every frog's cut, with every set of further joints, the cheapest first."""
    extras = [
        (2, lambda plan, c=c: edits.add_transposition(plan, c.track, c.at_m + 3)) for c in plan.all(Circuit)
    ]
    extras += [
        (1, lambda plan, j=j: edits.change(plan, j.id, rail="both"))
        for j in plan.all(Joint)
        if j.rail != "both"
    ]
    sets = (s for size in range(5) for s in itertools.combinations(extras, size))
    frogs = [fork for node in plan.all(Node) for fork in forks(node)]
    bonded = [with_cuts(plan, frogs, legs) for legs in itertools.product(*frogs)]
    for chosen in sorted(sets, key=lambda chosen: sum(cost for cost, _ in chosen)):
        for trial in bonded:
            for _, edit in chosen:
                trial = edit(trial)
            if any(map(can_be_fed_cleanly, with_a_return_bond_or_none(trial))):
                return rail_joints(trial) - rail_joints(plan)
    raise AssertionError("the search found no design")


LINE = ((0, 0), (600, 0))
SHAPES = {
    "line": (LINE,),
    "loop": (LINE, ((120, 0), (180, 30), (420, 30), (480, 0))),
    "ring": (((0, 0), (200, 0), (260, 60), (200, 120), (0, 120)), ((0, 120), (-60, 60), (0, 0))),
    "balloon": (((0, 0), (400, 0), (460, 60), (400, 120), (260, 120)), ((260, 120), (200, 30), (140, 0))),
    "triangle": (LINE, ((150, 0), (250, 50), (300, 150), (300, 350)), ((450, 0), (350, 50), (300, 200))),
    "crossovers": (LINE, ((0, 50), (600, 50)), ((100, 0), (200, 50)), ((400, 50), (500, 0))),
    "diamond": (LINE, ((100, 0), (160, 30), (240, 30), (440, -70), (600, -70))),
}


def small_layout(shape, seed):
    """With a circuit in each closed section."""
    rng = random.Random(f"{shape} {seed}")
    sketch, kind = Sketch(rng.choice(["none", "dc"])), rng.choice([SINGLE, DOUBLE])
    for points in SHAPES[shape]:
        sketch.track(*points)
    for track in sketch.plan.all(Track):
        count = rng.choice([3, 4] if shape in ("line", "ring") else [1, 2] if track.length_m > 200 else [1])
        count += track.start.node == track.end.node and shape == "balloon"  # Or a circuit would meet itself.
        for index in range(count):
            rail = rng.choice(["left", "right", "both"]) if kind == SINGLE else "both"
            sketch.add(Joint, track.id, round(track.length_m * (index + 1) / (count + 1)), rail=rail)
    derived = derive(sketch.plan)
    for section in (s for s in derived.sections.all if all(node.type != "open_end" for node in s.nodes)):
        spans = (derived.graph.spans[span] for span in section.spans)
        span = max((span for span in spans if not span.node), key=lambda span: span.length_m)
        sketch.add(Circuit, span.track, round(span.from_m + 9), name=f"{section.index} T", type=kind)
    return sketch.plan


@pytest.mark.parametrize(
    ("shape", "seed"),
    [
        pytest.param(*case, marks=pytest.mark.slow if case == ("diamond", 7) else ())
        for case in itertools.product(SHAPES, range(8))
    ],
)
def test_as_few_joints_as_an_exhaustive_search(shape, seed):
    plan = small_layout(shape, seed)
    designed = complete_bonding(plan)
    assert [f for f in check(designed) if f.rule in ("short", "dead-section", "polarity")] == []
    assert rail_joints(designed) - rail_joints(plan) == least_by_search(plan)


def test_layout_11_gets_one_transposition_and_the_proof():
    plan = layouts.passing_loop().plan
    designed = design_and_report(plan)
    assert (designed.joints_added, designed.proven, designed.conflicts) == (2, True, ())
    assert [(joint.rail, joint.role) for joint in designed.plan.added_since(plan, Joint)] == [
        ("both", "internal")
    ]
    assert len(designed.plan.added_since(plan, Jumper)) == 2


def test_a_selection_is_designed_to_suit_the_rest():
    plan = layouts.three_in_a_row(("right", "left", "left"), traction="none").plan
    first, _, last = plan.all(Circuit)
    repaired = complete_bonding(plan, within={last.id})
    assert [feed.plus for feed in repaired.all(Feed)] == ["right", "left", "right"]
    assert [bool(feed.cabinet) for feed in repaired.all(Feed)] == [False, False, True]
    assert [feed.plus for feed in complete_bonding(plan, within={first.id}).all(Feed)] == [
        "right",
        "left",
        "left",
    ]


def test_a_wire_that_shorts_is_the_whole_conflict():
    sketch = layouts.proved_turnout()
    wire = sketch.add(Jumper, a=OnRail(sketch.main, 60, "left"), b=OnRail(sketch.main, 60, "right"))
    (conflict,) = design_and_report(sketch.plan).conflicts
    assert conflict.objects == (wire.id, sketch.plan.all(Circuit)[0].id)


def test_a_return_bond_on_double_rail_is_the_whole_conflict():
    sketch = layouts.three_in_a_row(traction="none")
    track = sketch.on(250)
    bond = sketch.add(ReturnBond, a=OnRail(track, 100, "left"), b=OnRail(track, 10, "left"))
    (conflict,) = design_and_report(sketch.plan).conflicts
    assert conflict.objects == (bond.id, sketch.plan.all(Circuit)[0].id)


def test_a_circuit_too_short_to_transpose_between_fixed_neighbours_names_both_boundaries():
    sketch = Sketch()
    sketch.track((0, 0), (500, 0))
    sketch.row(sketch.on(250), (50, 250, 253, 450), ("left", "left", "right"))
    plan = sketch.plan
    (conflict,) = design_and_report(plan, within={plan.all(Circuit)[1].id}).conflicts
    assert {i for i in conflict.objects if i.startswith("j")} == {joint.id for joint in plan.all(Joint)[1:3]}


def test_bare_tracks_get_boundaries_at_signals_and_clear_of_the_turnouts():
    sketch = Sketch("ac", rules="no")
    sketch.track((0, 0), (900, 0), main=True)
    sketch.track((200, 0), (260, 30), (640, 30), (700, 0))
    sketch.add(Signal, sketch.on(450), 430, direction="up")
    sketch.add(Signal, sketch.on(450, 30), 70, direction="down")
    sketch.do(edits.set_relay_room, sketch.add(Cabinet, x=450, y=-40, name="Relerom").id)
    assert check(edits.confirm(complete_bonding(sketch.plan))) == []
