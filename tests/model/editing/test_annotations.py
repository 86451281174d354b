"""Annotations keep their meaning through every edit, and change no finding."""

import pytest
import shapely
from support.plans import layouts
from support.plans.annotated import annotated
from twinrail.model import Plan, check, edits
from twinrail.model import records as r
from twinrail.model.core.errors import EditError
from twinrail.model.core.motion import Motion, transformed
from twinrail.model.core.shapes import path_of
from twinrail.model.revisions import Matching, list_changes
from twinrail.model.storage import plan_file
from twinrail.model.topology.derived import derive
from twinrail.model.topology.tied import dimension_line, measured_m, platform_outlines, tie_point, tip_of

LOOP = layouts.passing_loop().plan
# 80 m to the first toe, and then 340 m of main or 350 m of loop to the second.
PLAIN = edits.set_length(LOOP, edits.locate(LOOP, (250, 0)).track, 340)
FULL = annotated(PLAIN)


def last(plan, kind):
    return plan.all(kind)[-1]


def length(plan, kind=r.Dimension):
    return measured_m(derive(plan), last(plan, kind))


def place(plan, x, y, at_m):
    return r.Place(edits.locate(plan, (x, y)).track, at_m)


def tied_points(plan):
    derived = derive(plan)
    outline = platform_outlines(derived, last(plan, r.Platform))[0]
    points = (
        *outline,
        *dimension_line(derived, last(plan, r.Dimension)).ends,
        tip_of(derived, last(plan, r.Leader)),
    )
    return {(round(x, 2), round(y, 2)) for x, y in points}


def test_annotations_are_saved_and_change_no_finding():
    assert plan_file.decode(plan_file.encode(FULL), "plan") == FULL
    assert [(f.rule, f.objects, f.message) for f in check(FULL)] == [
        (f.rule, f.objects, f.message) for f in check(PLAIN)
    ]


def test_a_dimension_measures_the_route_and_not_the_drawing():
    west, loop, main, east = (
        place(PLAIN, *at) for at in ((9, 0, 30), (250, 30, 300), (250, 0, 40), (490, 0, 5))
    )
    assert length(edits.add_dimension(PLAIN, west, loop)) == 50 + 300
    assert length(edits.add_dimension(PLAIN, east, west)) == 5 + 340 + 50  # By the main, which is shorter.
    across = edits.add_dimension(PLAIN, main, loop)
    assert last(across, r.Dimension).measured == "by_kilometrage"
    plan = edits.add_dimension(PLAIN, west, PLAIN.named(r.Node, "2").id)
    assert length(edits.set_length(plan, main.track, 320)) == 50 + 320
    assert length(edits.tidy(plan)) == 50 + 340


def test_what_cannot_be_measured_is_refused():
    plan = edits.draw_track(PLAIN, [(0, 200), (100, 200)])
    with pytest.raises(EditError, match="different lines"):
        edits.add_dimension(plan, place(plan, 9, 0, 30), place(plan, 9, 200, 30))
    with pytest.raises(EditError, match="same place"):
        edits.add_platform(plan, place(plan, 9, 0, 0).track, 0.05, 0.05)
    with pytest.raises(EditError, match="no object"):
        edits.add_dimension(plan, "nothing", place(plan, 9, 0, 30))
    with pytest.raises(EditError, match="cannot be tied"):
        edits.add_dimension(FULL, last(FULL, r.Cloud).id, place(plan, 9, 0, 30))


def test_splitting_reversing_and_joining_move_nothing():
    track = last(FULL, r.Platform).start.track
    split = edits.split_track(FULL, track, 200)
    turned = edits.reverse_track(split, track)
    link = last(split, r.Node).id
    joined = edits.join_tracks(edits.add_dimension(turned, link, place(FULL, 9, 0, 30)), link)
    assert length(joined) == 50 + 200
    for plan in (split, turned, joined):
        assert length(plan, r.Platform) == length(FULL, r.Platform)
        now, was = (last(each, r.Platform) for each in (plan, FULL))
        km = derive(plan).positions.at(now.start.track, now.start.at_m).km
        assert km == pytest.approx(derive(FULL).positions.at(track, was.start.at_m).km, abs=2e-6)
        assert {y for _, y in platform_outlines(derive(plan), now)[0]} == {37.5, 43.5}
    assert not [entry for entry in list_changes(Matching(FULL, turned)) if not entry.drawing_only]


def test_deleting_leaves_no_loose_tie():
    leader = last(FULL, r.Leader)
    plan = edits.delete(FULL, leader.target)
    assert length(plan) == length(FULL)
    assert last(plan, r.Leader).tip == pytest.approx(tip_of(derive(FULL), leader), abs=1e-3)
    assert not edits.delete(FULL, last(FULL, r.Platform).start.track).all(r.Platform)
    bare = edits.delete(FULL, *(track.id for track in FULL.all(r.Track)))
    assert not bare.all(r.Dimension) and last(bare, r.Leader).target is None


def test_a_platform_goes_with_the_track_in_its_middle():
    plan = edits.add_platform(PLAIN, place(PLAIN, 9, 0, 0).track, 0.05, 0.45)
    plan = edits.delete(plan, place(plan, 250, 30, 0).track)
    assert length(plan, r.Platform) == 400
    track = last(plan, r.Platform).start.track
    plan = edits.split_track(edits.split_track(plan, track, 300), track, 200)
    assert not edits.delete(plan, edits.locate(plan, (250, 0)).track).all(r.Platform)


def test_a_copy_is_tied_to_the_copied_track():
    plan = edits.paste(FULL, edits.copy_part(FULL, FULL.objects), 0, 300)
    assert len(plan.all(r.Annotation)) == 2 * len(FULL.all(r.Annotation))
    assert tied_points(plan) == {(x, round(y + 300, 2)) for x, y in tied_points(FULL)}
    assert last(plan, r.Building).y == last(FULL, r.Building).y + 300
    alone = edits.paste(Plan(), edits.copy_part(FULL, [last(FULL, r.Leader).id]), 0, 0)
    assert [type(record) for record in alone.all(r.Record)] == [r.Leader]


def test_a_mirror_turns_shapes_over_and_keeps_text_readable():
    plan = edits.mirror(FULL)
    assert tied_points(plan) == {(x, -y) for x, y in tied_points(FULL)}
    for record in FULL.all(r.Annotation):
        image = {(round(x, 6), round(y, 6)) for x, y in path_of(plan.objects[record.id])}
        assert image == {(round(x, 6), round(-y, 6)) for x, y in path_of(record)}
    note = transformed(last(FULL, r.Note), Motion.reflection((100, 0), 90))
    assert (note.x, note.y, note.angle_deg, note.align) == (-20, 70, -30, "left")
    house = transformed(last(FULL, r.Building), Motion.rotation((120, 0), 90))
    assert (house.x, house.y, house.angle_deg) == (50, 0, 90)


def test_tidying_keeps_what_a_cloud_holds_and_what_touches():
    ring = (130, -20), (370, -20), (370, 55), (130, 55)
    before = edits.add(FULL, r.Cloud, points=ring)
    after = edits.tidy(before)
    for cloud in before.all(r.Cloud):
        was, now = (shapely.Polygon(plan.objects[cloud.id].points) for plan in (before, after))
        held = [
            j.id for j in before.all(r.Joint) if was.covers(shapely.Point(tie_point(derive(before), j.id)))
        ]
        assert held and all(now.covers(shapely.Point(tie_point(derive(after), key))) for key in held)
    assert now.bounds[2] - now.bounds[0] < 200
    assert last(after, r.SheetLine).points[1] == pytest.approx(path_of(last(after, r.SheetRectangle))[2])
    a, b, c = after.all(r.SheetLine)[0].points
    assert (a[1], b[0]) == (b[1], c[0])
    house = shapely.Polygon(path_of(last(after, r.Building)))
    assert house.disjoint(shapely.LineString(path_of(last(after, r.SheetArc))))
    (x, y), leader = tip_of(derive(after), last(after, r.Leader)), last(after, r.Leader)
    assert (leader.x - x, leader.y - y) == pytest.approx((20, 30), abs=0.01)


def test_a_revision_lists_a_platform_as_work_and_the_rest_as_drawing():
    entries = [entry for entry in list_changes(Matching(PLAIN, FULL)) if entry.after]
    assert {entry.after.id for entry in entries} == {record.id for record in FULL.all(r.Annotation)}
    assert [type(entry.after) for entry in entries if not entry.drawing_only] == [r.Platform]
    joint = FULL.objects[last(FULL, r.Dimension).end]
    moved = edits.move_object(FULL, joint.id, joint.track, joint.at_m + 10)
    (entry,) = (e for e in list_changes(Matching(FULL, moved)) if isinstance(e.after, r.Dimension))
    assert f"{length(FULL) + 10:.1f} m" in str(entry.differences[0])
