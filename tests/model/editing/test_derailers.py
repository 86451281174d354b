"""Derailers and trap points."""

import pytest
from support.plans import layouts
from twinrail.export.drawing import bounds, draw
from twinrail.export.drawing.primitives import Drawing, Symbol
from twinrail.model import edits
from twinrail.model.records import Derailer
from twinrail.solver.rating.judgement import judge


def symbol_box(plan):
    drawing = draw(plan)
    symbols = tuple(p for p in drawing.primitives if isinstance(p, Symbol) and p.layer == "DERAILERS")
    return bounds(Drawing(symbols, drawing.blocks, {}))


@pytest.mark.parametrize("type", ["derailer", "trap_points"])
@pytest.mark.parametrize("direction", ["up", "down"])
def test_it_keeps_its_side_when_the_track_is_reversed_and_changes_it_in_a_mirror(type, direction):
    sketch = layouts.Sketch()
    sketch.track((0, 0), (300, 0))
    track = sketch.on(50)
    sketch.add(Derailer, track, 100, type=type, direction=direction, side="left")
    left, bottom, right, top = box = symbol_box(sketch.plan)
    assert bottom == pytest.approx(3)
    assert symbol_box(edits.reverse_track(sketch.plan, track)) == pytest.approx(box)
    assert symbol_box(edits.mirror(sketch.plan)) == pytest.approx((left, -top, right, -bottom))


def test_it_excuses_no_boundary_that_lies_foul():
    sketch = layouts.proved_turnout()
    sketch.boundary(sketch.branch, 30)
    before = judge(sketch.plan)
    sketch.add(Derailer, sketch.branch, 34, direction="down")
    assert "fouling" in {finding.rule for finding in before.findings}
    assert [f.message for f in judge(sketch.plan).findings] == [f.message for f in before.findings]
