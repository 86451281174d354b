"""Trim, extend, offset, and copies and moves by real metres. One drawn millimetre is a real metre here."""

import math

import pytest
from twinrail.model import Plan, check, edits
from twinrail.model import records as r
from twinrail.model.core.errors import EditError
from twinrail.model.core.shapes import arc_through
from twinrail.model.topology.derived import derive


def drawn(*tracks, lines=()):
    plan = edits.change_header(Plan(), metres_per_mm=1)
    for points in tracks:
        plan = edits.draw_track(plan, points)
    for points in lines:
        plan = edits.add(plan, r.SheetLine, points=points)
    return plan


def on_track(edit, plan, point):
    return edit(plan, edits.locate(plan, point).track, point)


def nodes(plan):
    return sorted((node.x, node.y, node.type) for node in plan.all(r.Node))


def lengths(plan):
    return sorted(track.length_m for track in plan.all(r.Track))


def kms(plan, kind):
    return sorted(round(1000 * derive(plan).positions.at(o.track, o.at_m).km, 3) for o in plan.all(kind))


def upright(x):
    return (x, -100), (x, 100)


def test_a_trim_ends_at_the_cutting_track_which_then_has_a_turnout():
    plan = on_track(edits.trim, drawn(((0, 0), (400, 0)), ((160, -30), (240, 30))), (230, 22))
    assert nodes(plan) == [
        (0, 0, "open_end"),
        (160, -30, "open_end"),
        (200, 0, "turnout"),
        (400, 0, "open_end"),
    ]
    assert lengths(plan) == [50, 200, 200]


@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize("link_m", [None, 50, 100, 150, 300])
def test_a_track_is_trimmed_between_two_lines_and_the_rest_keeps_its_place(link_m, backwards):
    plan = drawn(((0, 0), (400, 0)), lines=(upright(100), upright(250)))
    (track,) = plan.all(r.Track)
    for at_m in (20, 200, 380):
        plan = edits.add(plan, r.Signal, track=track.id, at_m=at_m)
    plan = edits.set_kilometrage(plan, track.id, 0, 12.0, True)
    plan = edits.split_track(plan, track.id, link_m) if link_m else plan
    plan = edits.reverse_track(plan, track.id) if backwards else plan
    plan = on_track(edits.trim, plan, (120, 0))
    assert [x for x, _, kind in nodes(plan) if kind == "open_end"] == [0, 100, 250, 400]
    assert sum(lengths(plan)) == pytest.approx(250, abs=0.01)
    assert kms(plan, r.Signal) == [12020, 12380]


def test_what_nothing_crosses_is_not_trimmed_and_what_meets_nothing_is_not_extended():
    plan = drawn(((0, 0), (400, 0)), lines=(upright(400), ((0, 50), (90, 50))))
    for edit, cause in ((edits.trim, "Nothing crosses"), (edits.extend, "no track or line ahead")):
        for key in (plan.all(r.Track)[0].id, plan.all(r.SheetLine)[1].id):
            with pytest.raises(EditError, match=cause):
                edit(plan, key, (10, 0))


def test_an_extended_track_joins_a_track_or_the_end_that_faces_it():
    plan = on_track(edits.extend, drawn(((0, 0), (400, 0)), ((120, 60), (160, 30))), (155, 34))
    assert (200, 0, "turnout") in nodes(plan)
    assert lengths(plan) == [100, 200, 200]
    plan = on_track(edits.extend, drawn(((0, 0), (100, 0)), ((300, 0), (130, 0))), (90, 0))
    assert lengths(plan) == [300]


def test_a_hidden_line_is_no_edge():
    plan = drawn(((0, 0), (100, 0)), lines=(upright(160), upright(190)))
    plan = edits.extend(plan, plan.all(r.Track)[0].id, (90, 0), {plan.all(r.SheetLine)[0].id})
    assert lengths(plan) == [190]


def test_a_buffer_stop_moves_on_to_a_line():
    plan = drawn(((0, 0), (100, 0)), lines=(upright(160), upright(190)))
    plan = edits.set_node_type(plan, plan.all(r.Track)[0].end.node, "buffer_stop")
    plan = on_track(edits.extend, plan, (90, 0))
    assert (nodes(plan), lengths(plan)) == ([(0, 0, "open_end"), (160, 0, "buffer_stop")], [160])


def test_a_line_is_trimmed_by_tracks_extended_and_offset():
    plan = drawn(((0, 0), (400, 0)), ((0, 40), (400, 40)), lines=(upright(50),))
    (line,) = plan.all(r.SheetLine)
    plan = edits.trim(plan, line.id, (50, 20))
    assert [each.points for each in plan.all(r.SheetLine)] == [((50, -100), (50, 0)), ((50, 40), (50, 100))]
    assert edits.extend(plan, line.id, (50, -1)).objects[line.id].points == ((50, -100), (50, 40))
    assert edits.offset(plan, line.id, (90, -5), 7).all(r.SheetLine)[-1].points == ((57, -100), (57, 0))


@pytest.mark.parametrize(
    ("point", "kept"),
    [((40, 10), ((10, 20), (0, 20), (0, 0), (10, 0))), ((0, 10), ((10, 0), (40, 0), (40, 20), (10, 20)))],
)
def test_a_trimmed_rectangle_is_an_open_line(point, kept):
    plan = edits.add(drawn(lines=(upright(10),)), r.SheetRectangle, x=0, y=0, width_mm=40, height_mm=20)
    plan = edits.trim(plan, plan.all(r.SheetRectangle)[0].id, point)
    assert not plan.all(r.SheetRectangle)
    assert plan.all(r.SheetLine)[-1].points == kept


def test_closed_shapes_are_offset_outwards_and_inwards_while_there_is_room():
    plan = edits.add(Plan(), r.SheetRectangle, x=0, y=0, width_mm=40, height_mm=20)
    plan = edits.add(plan, r.SheetLine, points=((0, 0), (0, 20), (40, 20), (40, 0)), closed=True)
    box, ring = plan.all(r.SheetRectangle)[0].id, plan.all(r.SheetLine)[0].id
    new = edits.offset(plan, box, (60, 10), 5).all(r.SheetRectangle)[-1]
    assert (new.x, new.y, new.width_mm, new.height_mm) == (-5, -5, 50, 30)
    new = edits.offset(plan, ring, (20, 3)).all(r.SheetLine)[-1]
    assert (new.points, new.closed) == (((3, 3), (3, 17), (37, 17), (37, 3)), True)
    for key in (box, ring):
        with pytest.raises(EditError, match="no room"):
            edits.offset(plan, key, (20, 3), 11)


def test_an_arc_stays_on_its_circle():
    plan = edits.add(
        drawn(lines=(upright(30), upright(-40))), r.SheetArc, points=((50, 0), (40, 30), (0, 50))
    )
    key = plan.all(r.SheetArc)[0].id
    for changed, radius, ends in (
        (edits.trim(plan, key, (49, 5)), 50, (30, 40, 0, 50)),
        (edits.extend(plan, key, (1, 50)), 50, (50, 0, -40, 30)),
        (edits.offset(plan, key, (0, 0), 10), 40, (40, 0, 0, 40)),
    ):
        points = changed.all(r.SheetArc)[-1].points
        assert (*points[0], *points[2]) == pytest.approx(ends, abs=0.002)
        assert math.dist(arc_through(*points).centre, (0, 0)) < 0.02
        assert arc_through(*points).radius == pytest.approx(radius, abs=0.02)


def test_real_metres_run_on_through_a_turnout_and_onto_a_reversed_track():
    plan = drawn(((0, 0), (400, 0)), ((200, 0), (280, 60)))
    first = edits.locate(plan, (50, 0)).track
    plan = edits.reverse_track(plan, edits.locate(plan, (350, 0)).track)
    plan = edits.add(plan, r.Signal, track=first, at_m=50, direction="up", name="S1")
    ids = [plan.all(r.Signal)[0].id]
    row = edits.array_along(plan, ids, 110, 4)
    assert kms(row, r.Signal) == [50, 160, 270, 380]
    assert [(s.name, s.direction) for s in row.all(r.Signal)] == [
        ("S1", "up"),
        ("S2", "up"),
        ("S3", "down"),
        ("S4", "down"),
    ]
    assert kms(edits.move_along(plan, ids, 275.5), r.Signal) == [325.5]
    with pytest.raises(EditError, match="route ends less than 440 m"):
        edits.array_along(plan, ids, 110, 5)
    with pytest.raises(EditError, match="on each other"):
        edits.array_along(plan, ids, 0, 2)


def test_extending_gives_back_what_trimming_took_at_the_track_s_own_scale():
    plan = edits.draw_track(drawn(lines=(upright(200), upright(290))), ((0, 0), (300, 0)), 1200)
    plan = on_track(edits.trim, on_track(edits.trim, plan, (295, 0)), (250, 0))
    assert lengths(plan) == [800]
    assert lengths(on_track(edits.extend, plan, (190, 0))) == [1160]


def test_a_loop_closed_by_extending_can_be_and_one_dragged_too_far_is_found():
    plan = edits.draw_track(drawn(), ((0, 0), (300, 0)), 1200)
    plan = edits.draw_track(plan, ((40, 0), (80, 20), (200, 20), (220, 10)), 730)
    end = next(node for node in plan.all(r.Node) if node.y == 10)
    assert "track-length" not in {f.rule for f in check(on_track(edits.extend, plan, (219, 10)))}
    assert "track-length" in {f.rule for f in check(edits.join_end(plan, end.id, (290, 0)))}
