"""The map from real positions to the sheet, and the geometry under it."""

import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.plans import layouts
from twinrail.model.core.polyline import Parallel, Polyline
from twinrail.model.records import Joint, Node
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import forks


@pytest.mark.parametrize("sketch", [layouts.proved_turnout, layouts.crossover, layouts.crossing])
def test_the_real_frog_is_drawn_where_the_rails_cross(sketch):
    derived = derive(sketch().plan)
    pairs = [(node, fork) for node in derived.plan.all(Node) for fork in forks(node)]
    assert pairs
    for node, fork in pairs:
        frog = derived.geometry.frog(*fork)
        # Half the gauge over the tangent of half the angle, for a connection at 1:2.
        assert frog.distances_mm == pytest.approx([3 / math.tan(math.atan(0.5) / 2)] * 2)
        for end, side in zip(fork, ("right", "left"), strict=True):
            rail = derived.layout.along(end, derived.layout.frog_m(node)).rail(side)
            assert derived.geometry[rail.track].point(rail.at_m, rail.rail) == pytest.approx(frog.point)


def test_a_leg_that_bends_away_late_has_its_frog_after_the_bend():
    sketch = layouts.Sketch()
    sketch.track((0, 0), (300, 0))
    sketch.track((50, 0), (90, 4), (130, 24))
    derived = derive(sketch.plan)
    (fork,) = (fork for node in sketch.plan.all(Node) for fork in forks(node))
    # The line 3 mm to the right of y = 4 + (x - 90) / 2 reaches y = 3 here.
    assert derived.geometry.frog(*fork).point == pytest.approx((88 + 3 * math.sqrt(5), 3))


@given(st.lists(st.integers(1, 9999), min_size=1, max_size=12, unique=True))
def test_crowded_joints_are_spread_in_order_and_map_back(decimetres):
    sketch = layouts.Sketch()
    sketch.track((0, 0), (100, 0), length_m=1000)
    track = sketch.on(50)
    positions = sorted(at / 10 for at in decimetres)
    for at_m in positions:
        sketch.add(Joint, track, at_m)
    shape = derive(sketch.plan).geometry[track]
    drawn = [shape.distance_at(at_m) for at_m in positions]
    assert all(b - a > 3 - 1e-6 for a, b in pairwise(drawn))
    assert [shape.position_at(mm) for mm in drawn] == pytest.approx(positions)


def test_a_parallel_is_mitred_and_never_overshoots_the_inside_of_a_bend():
    line = Polyline([(0, 0), (10, 0), (10, 10)])
    inside, outside = Parallel(line, 3), Parallel(line, -3)
    assert inside.points[1] == pytest.approx((7, 3))
    assert outside.points[1] == pytest.approx((13, -3))
    assert inside.point_at(9) == pytest.approx((7, 3))
    assert outside.point_at(9) == pytest.approx((9, -3))


def test_a_hairpin_stays_near_its_corner():
    assert math.dist(Parallel(Polyline([(0, 0), (10, 0), (0, 0)]), 3).points[1], (10, 0)) < 10
