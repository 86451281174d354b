"""One level crossing over several tracks."""

import json

import pytest
from support.plans.layouts import Sketch
from support.plans.position_edits import uncached
from twinrail.export.drawing import bounds, draw
from twinrail.export.drawing.primitives import Segment, Text
from twinrail.export.drawing.redrawing import TracedDrawing
from twinrail.model import edits
from twinrail.model.core.errors import EditError, FileError
from twinrail.model.editing.level_crossings import places_abreast, places_crossed
from twinrail.model.records import Joint, LevelCrossing, Track
from twinrail.model.storage import plan_file
from twinrail.model.topology.derived import derive
from twinrail.model.topology.incremental import as_position_edit


@pytest.fixture
def site():
    """Two tracks of 300 m that run opposite ways, and a skew road at x = 100 and 104."""
    sketch = Sketch()
    sketch.track((0, 0), (300, 0))
    sketch.track((300, 30), (0, 30))
    sketch.lower, sketch.upper = sketch.on(50), sketch.on(50, 30)
    sketch.bare = sketch.plan
    sketch.do(edits.add_level_crossing, [(sketch.lower, 100), (sketch.upper, 196)])
    sketch.first, sketch.second = (part.id for part in sketch.plan.all(LevelCrossing))
    return sketch


def places(plan):
    return [(part.track, part.at_m) for part in plan.all(LevelCrossing)]


def test_its_parts_share_name_width_and_ballast_and_each_track_is_cut_for_the_salt(site):
    plan = edits.change(site.plan, site.second, name="Kerkweg", width_m=12, ballast_ohm_km=0.1)
    assert {(p.name, p.width_m, p.ballast_ohm_km) for p in plan.all(LevelCrossing)} == {("Kerkweg", 12, 0.1)}
    cuts = derive(plan).graph.cut_positions
    assert {94, 106} <= set(cuts[site.lower]) and {190, 202} <= set(cuts[site.upper])
    assert plan_file.decode(plan_file.encode(plan), "plan") == plan


def test_a_file_whose_parts_disagree_is_refused(site):
    data = json.loads(plan_file.encode(site.plan))
    next(item for item in data["objects"] if item["id"] == site.second)["ballast_ohm_km"] = 0.1
    with pytest.raises(FileError, match="ballast_ohm_km differs"):
        plan_file.decode(json.dumps(data).encode(), "plan")


def test_it_moves_as_one_and_stays_skew(site):
    assert places(edits.move_object(site.plan, site.first, site.lower, 130)) == [
        (site.lower, 130),
        (site.upper, 166),
    ]
    assert places(edits.move_object(site.plan, site.second, site.upper, 206)) == [
        (site.lower, 90),
        (site.upper, 206),
    ]
    alone = edits.move_object(site.plan, site.first, site.lower, 104, alone=True)
    assert places(alone) == [(site.lower, 104), (site.upper, 196)]
    for track, at_m in ((site.upper, 100), (site.lower, 299)):
        with pytest.raises(EditError):
            edits.move_object(site.plan, site.first, track, at_m)


def test_it_is_deleted_as_one_but_outlives_one_of_its_tracks(site):
    assert places(edits.delete(site.plan, site.second)) == []
    assert places(edits.delete(site.plan, site.lower, site.first)) == [(site.upper, 196)]


def test_a_copy_is_a_crossing_of_its_own(site):
    plan = edits.paste(site.plan, edits.copy_part(site.plan, [t.id for t in site.plan.all(Track)]), 0, 200)
    plan = edits.change(plan, site.first, width_m=20)
    assert [(p.name, p.width_m) for p in plan.all(LevelCrossing)] == [("LC 1", 20)] * 2 + [("LC 2", 8)] * 2
    assert len(places(edits.delete(plan, site.first))) == 2


def test_joining_two_keeps_the_less_favourable_values(site):
    plan = edits.add_level_crossing(site.bare, [(site.lower, 100)], width_m=20)
    plan = edits.add_level_crossing(plan, [(site.upper, 200)], ballast_ohm_km=0.2)
    plan = edits.add_level_crossing(plan, [(site.lower, 102), (site.upper, 198)])
    assert [(p.name, p.width_m, p.ballast_ohm_km) for p in plan.all(LevelCrossing)] == [("LC 1", 20, 0.2)] * 2


def test_a_stroke_and_a_kilometrage_find_each_track(site):
    derived, both = derive(site.bare), [(site.lower, 100), (site.upper, 200)]
    assert [(p.track, p.at_m) for p in places_crossed(derived, (100, -10), (100, 40))] == both
    assert [(p.track, p.at_m) for p in places_abreast(derived, site.lower, 100)] == both


def test_it_is_drawn_as_one_road_with_one_name(site):
    drawn = draw(site.plan).primitives
    assert [p.text for p in drawn if isinstance(p, Text)].count("LC 1") == 1
    edges = [p.points for p in drawn if isinstance(p, Segment) and p.layer == "LEVEL_CROSSINGS"]
    assert [[tuple(map(round, point)) for point in edge] for edge in edges] == [
        [(96, 5), (100, 25)],
        [(104, 5), (108, 25)],
    ]


def test_a_joint_that_slides_beside_it_redraws_the_whole_road(site):
    site.do(edits.set_length, site.upper, 3000)  # So that the joint's room moves the road on the sheet.
    joint = site.add(Joint, site.upper, 1800)
    site.add(Joint, site.upper, 1990)
    traced = TracedDrawing(derive(site.plan))
    plan = edits.move_object(site.plan, joint.id, site.upper, 1955)
    drawing = traced.patched(as_position_edit(traced.derived, plan)).drawing
    assert drawing == draw(uncached(plan))
    assert bounds(drawing, [site.first]) != bounds(traced.drawing, [site.first])


def test_a_copy_along_the_track_crosses_all_its_tracks(site):
    plan = edits.array_along(site.plan, [site.first], 50, 3)
    assert sorted(places(plan)) == sorted(
        [*((site.lower, m) for m in (100, 150, 200)), *((site.upper, m) for m in (196, 146, 96))]
    )
    assert len({(part.road, part.name) for part in plan.all(LevelCrossing)}) == 3
    plan = edits.copy_to_track(site.plan, [site.second], site.upper, 96)
    assert sorted(places(plan)[2:]) == sorted([(site.lower, 200), (site.upper, 96)])
