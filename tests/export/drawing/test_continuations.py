"""A track that is drawn in two pieces, through drawing and editing, and break marks."""

import io
from dataclasses import replace

import ezdxf
import pytest
from support.oracles.continuations import continuation_faults
from support.plans.layouts import Sketch
from support.plans.position_edits import uncached
from twinrail.editor.overlays.neighbours import band
from twinrail.editor.state.snapping import Snapper
from twinrail.export.drawing import draw, own_point, stretch_lines
from twinrail.export.drawing.primitives import Segment, Symbol, Text
from twinrail.export.drawing.redrawing import TracedDrawing
from twinrail.export.drawing.revised import draw_since
from twinrail.export.dxf.writer import dxf_bytes
from twinrail.export.sheets.legend import legend_keys
from twinrail.model import edits
from twinrail.model.core.errors import EditError
from twinrail.model.records import Joint, Node, Track
from twinrail.model.topology.adjacent_pair import AdjacentPair
from twinrail.model.topology.derived import derive
from twinrail.model.topology.incremental import as_position_edit
from twinrail.model.topology.track_layout import Stretch

PIECES = [[(0, 0), (100, 0)], [(0, -200), (300, -200)]]


def parted(**fields):
    """2000 m, of which the first 400 are drawn at y = 0, and the rest 200 mm lower."""
    sketch = Sketch()
    sketch.track((0, 0), (300, -200), length_m=2000)
    drawn = {"via": ((100, 0), (0, -200)), "continued_at": 0, "continued_share": 0.2}
    sketch.do(edits.change, "t3", line="North", km_start=10.0, km_end=12.0, **drawn, **fields)
    return sketch


def pieces(plan):
    return sorted((p for t in plan.all(Track) for p in derive(plan).geometry.line(t.id).pieces), reverse=True)


def marks(plan, block):
    return [item.at for item in draw(plan).primitives if isinstance(item, Symbol) and item.block == block]


def test_both_ends_have_the_same_letter_line_and_kilometrage():
    plan = parted().plan
    drawing = draw(plan)
    assert sorted(t.text for t in drawing.primitives if isinstance(t, Text)) == [
        "A",
        "A",
        *["North 10+400"] * 2,
    ]
    assert continuation_faults(plan, drawing) == []
    assert "CONTINUATION" in legend_keys(drawing.primitives)
    first, second = stretch_lines(derive(plan), Stretch("t3", 200, 1200, "left"))
    assert [*first[0], *first[1], *second[0], *second[1]] == pytest.approx(
        [50, 3, 100, 3, 0, -197, 150, -197], abs=0.001
    )


def test_the_oracle_sees_a_lost_label_and_a_rail_across_the_jump():
    plan = parted().plan
    drawing = draw(plan)
    across = Segment("RAIL_RETURN", "t3", ((100, 3), (0, -197)))
    letter = next(item for item in drawing.primitives if isinstance(item, Text))
    spoilt = (*(item for item in drawing.primitives if item is not letter), across)
    assert len(continuation_faults(plan, replace(drawing, primitives=spoilt))) == 2


@pytest.mark.parametrize(("at_m", "y"), [(399.999, 0), (400, -200), (400.001, -200)])
def test_a_joint_at_the_jump_stands_clear_on_one_piece(at_m, y):
    sketch = parted()
    joint = sketch.add(Joint, "t3", at_m)
    point = own_point(derive(sketch.plan), joint)
    assert point[1] == y and 1 <= point[0] <= 99


def test_the_jump_is_not_snapped_to_or_crossed():
    sketch = parted()
    snapper = Snapper(derive(sketch.plan))
    assert snapper.place((50, -100), 2) is None
    assert snapper.place((150, -200), 2).at_m == 1200
    sketch.track((20, -100), (90, -100))
    assert len(sketch.plan.all(Track)) == 2


@pytest.mark.parametrize("at_m", [100, 399.9, 400, 1200])
@pytest.mark.parametrize("backwards", [False, True])
def test_splitting_reversing_and_joining_keep_the_jump_in_its_place(at_m, backwards):
    whole = parted().plan
    plan = edits.reverse_track(whole, "t3") if backwards else whole
    split = edits.split_track(plan, "t3", 2000 - at_m if backwards else at_m)
    assert continuation_faults(split, draw(split)) == []
    assert sum(derive(split).geometry.line(t.id).length for t in split.all(Track)) == pytest.approx(400)
    joined = edits.join_tracks(split, split.added_since(plan, Node)[0].id)
    joined = edits.reverse_track(joined, "t3") if backwards else joined
    assert pieces(joined) == PIECES
    assert derive(joined).geometry["t3"].jump_m == pytest.approx(400, abs=0.003)


def test_a_piece_moves_with_its_node_and_bends_keep_the_jump():
    plan = parted().plan
    moved = edits.move_on_sheet(plan, [plan.get(Track, "t3").end.node], 10, -50)
    assert pieces(moved) == [[(10, -250), (310, -250)], PIECES[0]]
    bent = edits.set_bends(plan, "t3", [(50, 10), (100, 0), (0, -200)])
    assert pieces(bent) == [[(0, 0), (50, 10), (100, 0)], PIECES[1]]
    assert pieces(edits.set_bends(plan, "t3", [(120, 0), (0, -200)]))[0] == [(0, 0), (120, 0)]
    assert pieces(edits.set_bends(plan, "t3", [])) == [[(0, 0), (300, -200)]]


def test_a_jump_needs_a_point_after_it():
    with pytest.raises(EditError, match="no point follows"):
        edits.change(parted().plan, "t3", continued_at=1)


def test_a_break_mark_stands_only_where_there_is_no_circuit():
    assert marks(parted().plan, "BREAK_MARK") == []
    sketch = parted(shortened=True)
    assert marks(sketch.plan, "BREAK_MARK") == [(150, -200)]
    sketch.row("t3", [450, 1900], ["left"])
    assert marks(sketch.plan, "BREAK_MARK") == []


def test_a_joint_that_is_dragged_over_the_jump_is_redrawn_as_from_the_start():
    sketch = parted(shortened=True)
    joint = sketch.add(Joint, "t3", 380)
    traced = TracedDrawing(derive(sketch.plan))
    for at_m in (390, 420, 1100, 300):
        sketch.do(edits.move_object, joint.id, "t3", at_m)
        edit = as_position_edit(traced.derived, sketch.plan)
        traced = (edit and traced.patched(edit)) or TracedDrawing(derive(sketch.plan))
        assert traced.drawing == draw(uncached(sketch.plan))


def test_mirroring_copying_and_a_new_length_keep_both_pieces():
    plan = parted().plan
    assert pieces(edits.mirror(plan)) == [[(0, 200), (300, 200)], PIECES[0]]
    pasted = edits.paste(plan, edits.copy_part(plan, ["t3"]), 0, -100)  # Across the jump, which is no track.
    assert [(0, -100), (100, -100)] in pieces(pasted) and [(0, -300), (300, -300)] in pieces(pasted)
    assert continuation_faults(pasted, draw(pasted)) == []
    longer = edits.change(plan, "t3", length_m=3000)
    assert derive(longer).geometry["t3"].jump_m == pytest.approx(600, abs=0.002)


def test_the_dxf_has_both_blocks_and_a_revision_no_new_work():
    plan = parted(shortened=True).plan
    inserts = ezdxf.read(io.StringIO(dxf_bytes(plan).decode())).modelspace().query("INSERT")
    names = [insert.dxf.name for insert in inserts]
    assert (names.count("CONTINUATION"), names.count("BREAK_MARK")) == (2, 1)
    whole = edits.change(edits.set_bends(plan, "t3", []), "t3", shortened=False)
    assert not any(item.layer.startswith(("NEW", "REMOVED")) for item in draw_since(whole, plan).primitives)


def test_the_neighbours_overlay_leaves_out_the_jump():
    sketch = parted()
    sketch.track((0, 400), (300, 400), length_m=2000)
    pair = AdjacentPair("t3", 0, 2000, sketch.on(0, 400), 0, 2000, "left")
    assert len(band(derive(sketch.plan), pair).toSubpathPolygons()) == 2
