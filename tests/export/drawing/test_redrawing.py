"""After a position edit, the patched drawing equals one that is drawn from the start."""

import pytest
from support.plans.position_edits import STARTS, random_moves, uncached
from twinrail.export.drawing import draw
from twinrail.export.drawing.redrawing import TracedDrawing
from twinrail.model.topology.derived import derive
from twinrail.model.topology.incremental import as_position_edit


@pytest.mark.parametrize("seed", (0, 1))
@pytest.mark.parametrize("start", STARTS)
def test_random_moves_give_what_a_full_drawing_gives(start, seed):
    plans = random_moves(start, seed)
    traced, patches = TracedDrawing(derive(next(plans))), 0
    for step, plan in enumerate(plans):
        edit = as_position_edit(traced.derived, plan)
        patched = edit and traced.patched(edit)
        traced, patches = patched or TracedDrawing(derive(plan)), patches + bool(patched)
        if step % 4 == 3:  # A fault would last.
            assert traced.drawing == draw(uncached(plan))
    assert patches > 0
