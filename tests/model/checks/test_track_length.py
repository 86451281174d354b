"""Lengths that cannot be, and those that can."""

import math

import pytest
from twinrail.model import Plan, edits
from twinrail.model.checks.track_length import check
from twinrail.model.importers import import_file
from twinrail.model.records import Neighbours, Node, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.length_faults import longest_beside


def found(plan):
    return list(check(derive(plan)))


def loop(loop_m, main_m=715.0, neighbours=True):
    """450 mm of a main line, with a loop."""
    plan = edits.draw_track(Plan(), [(0, 0), (900, 0)], 2 * main_m)
    plan = edits.add_loop(plan, (225, 0), (675, 30), loop_m)
    if loop_m:  # The first turnout's frog, which is not drawn to scale, has shifted the second a little.
        plan = edits.set_length(plan, edits.locate(plan, (450, 0)).track, main_m)
    return plan if neighbours else edits.delete(plan, *(pair.id for pair in plan.all(Neighbours)))


def loop_of(plan):
    return plan.get(Track, edits.locate(plan, (450, 30)).track)


@pytest.mark.parametrize("neighbours", [True, False])
def test_a_loop_of_450_m_beside_715_m_is_found_and_fixed(neighbours):
    plan = loop(450, neighbours=neighbours)
    (finding,) = found(plan)
    assert "450 m by one route and 715 m by the other" in finding.message
    assert finding.objects[0] == loop_of(plan).id
    fixed = finding.fix.apply(plan)
    assert loop_of(fixed).length_m == 715 and found(fixed) == []


@pytest.mark.parametrize(
    ("loop_m", "main_m", "neighbours", "faults"),
    [
        (715 - math.pi * 4.5, 715, True, 0),  # Inside half a circle.
        (640, 715, True, 1),
        (1500, 715, False, 0),  # It swings out.
        (1500, 715, True, 1),
        (500, 450, False, 0),
        (715, 450, False, 1),  # There is no room to swing out so far.
    ],
)
def test_what_geometry_allows(loop_m, main_m, neighbours, faults):
    assert len(found(loop(loop_m, main_m, neighbours))) == faults


def test_four_quarter_circles_are_the_longest_swing():
    assert longest_beside(600 - 1e-9) == pytest.approx(2 * math.pi * 150, abs=0.01)


def test_another_line_may_cut_a_curve_short():
    plan = loop(1400, 2200, neighbours=False)
    assert len(found(plan)) == 1
    assert found(edits.change(plan, loop_of(plan).id, line="Cut-off")) == []


@pytest.mark.parametrize("stated", [False, True])
def test_a_triangle_and_a_balloon_loop_are_no_fault(stated):
    plan = edits.draw_track(Plan(), [(0, 0), (900, 0)])
    plan = edits.set_kilometrage(plan, plan.all(Track)[0].id, 0, 5.0)
    plan = edits.draw_track(plan, [(100, 0), (200, 50), (250, 150), (250, 300)], 700)
    plan = edits.draw_track(plan, [(400, 0), (300, 50), (250, 200)], 330)
    plan = edits.draw_track(plan, [(900, 0), (1100, 0), (1100, 90), (950, 90), (800, 0)], 1400)
    for key, (_, start, end) in derive(plan).positions.ranges.items() if stated else ():
        plan = edits.change(plan, key, km_start=start, km_end=end)
    assert found(plan) == []


@pytest.mark.parametrize("length_m", [450, 1000])
def test_a_length_must_agree_with_its_kilometrage(length_m):
    plan = edits.draw_track(Plan(), [(0, 0), (300, 0)], length_m, km_start=12.24, km_end=12.955)
    (finding,) = found(plan)
    assert "from 12+240 to 12+955 is 715 m" in finding.message
    assert finding.fix.apply(plan).all(Track)[0].length_m == 715


def test_a_length_must_agree_with_its_neighbours():
    plan = edits.draw_track(Plan(), [(0, 0), (715, 0)], km_start=1.0, km_end=1.715)
    plan = edits.draw_track(plan, [(0, 30), (715, 30)], 450)
    (finding,) = found(plan)
    assert "beside 715 m" in finding.message
    assert [track.length_m for track in finding.fix.apply(plan).all(Track)] == [715, 715]


@pytest.mark.parametrize("main_m", [200, 715, 3000])
def test_the_tools_take_the_scale_of_the_track_beside(main_m):
    plan = loop(None, main_m)
    assert loop_of(plan).length_m == pytest.approx(main_m, rel=0.01)
    plan = edits.add_parallel(plan, (20, 0), (20, -30))
    plan = edits.add_scissors(plan, (60, 0), (160, -30))
    plan = edits.add_siding(plan, (300, -30), (800, -60))
    plan = edits.draw_track(plan, [(0, -90), (280, -90)])
    assert len(plan.all(Node)) == 15 and found(plan) == []


@pytest.mark.parametrize("name", ["railml2/eidsvoll.railml", "railml2/asker.railml"])
def test_real_stations_raise_no_alarm(sample, name):
    assert found(import_file(sample(name)).plan) == []


def test_the_sketched_lengths_of_weert_are_found(sample):
    """Its file has Spv24 at 600 m of a track of 1500 m, whose end is joined to Spv20 by 25 m more."""
    messages = [finding.message for finding in found(import_file(sample("railml2/weert.railml")).plan)]
    assert any("Spv20 to turnout Spv24 is 325 m by one route and 925 m by" in text for text in messages)
