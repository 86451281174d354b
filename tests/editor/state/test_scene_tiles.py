"""After a position edit, the scene keeps the tiles that it can, and equals a new one."""

import pytest
from support.plans.position_edits import STARTS, random_moves, uncached
from twinrail.editor.state.scene import Scene, SceneCache
from twinrail.examples import example
from twinrail.export.drawing import draw
from twinrail.model.edits import move_object
from twinrail.model.records import Joint


@pytest.mark.parametrize("seed", (0, 1))
@pytest.mark.parametrize("start", STARTS)
def test_random_moves_give_the_tiles_of_a_new_scene(start, seed):
    scenes = SceneCache()
    for step, plan in enumerate(random_moves(start, seed)):
        scene = scenes(plan)
        if step and step % 4 == 0:  # A fault would last.
            whole = Scene(draw(uncached(plan)))
            assert (scene.drawing, scene.tiles, scene.box) == (whole.drawing, whole.tiles, whole.box)


def test_a_move_keeps_the_tiles_that_it_does_not_touch():
    plan, scenes = example("nl-station"), SceneCache()
    joint = plan.all(Joint)[0]
    before, after = scenes(plan), scenes(move_object(plan, joint.id, joint.track, joint.at_m + 1))
    assert 0 < len({*map(id, after.tiles)} - {*map(id, before.tiles)}) < len(after.tiles) / 2
