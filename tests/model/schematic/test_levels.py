"""Which level each track is drawn on, and that tracks cross only where the railway's do."""

import random
from itertools import pairwise

import pytest
import shapely
from support.oracles.false_crossings import drawn_lines, false_crossings
from support.oracles.schematic_rules import assert_hands_kept, assert_one_slope, assert_tracks_apart
from support.plans.junction import junction
from support.plans.layouts import Sketch
from support.plans.networks import built
from support.plans.random_layouts import random_tracks
from twinrail.model import edits
from twinrail.model.records import Neighbours, Node, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import Heading

PITCH = 32


def line_of(plan, name):
    tracks = (track for track in plan.all(Track) if track.name == name)
    return shapely.MultiLineString([points for track in tracks for points in drawn_lines(plan, track)])


def height_at(line, x):
    return line.intersection(shapely.LineString([(x, -1e5), (x, 1e5)])).centroid.y


def level_of(plan, name):
    """That of the track's longest horizontal part."""
    (points,) = drawn_lines(plan, plan.named(Track, name))
    return max((abs(a[0] - b[0]), a[1]) for a, b in pairwise(points) if a[1] == b[1])[1]


def assert_a_compact_junction(plan, roads):
    assert false_crossings(plan) == []
    assert_hands_kept(plan)
    assert_one_slope(plan)
    assert_tracks_apart(plan)
    assert all(track.continued_at is None for track in plan.all(Track))
    ys = [y for track in plan.all(Track) for _, y in drawn_lines(plan, track)[0]]
    assert max(ys) - min(ys) <= (roads + 5) * PITCH  # Four lines, the roads, and a siding on each side.
    lines = [line_of(plan, f"line {number}") for number in range(4)]
    west, _, east, _ = line_of(plan, f"road {roads}").bounds
    first, last = max(line.bounds[0] for line in lines), min(line.bounds[2] for line in lines)
    for x in (node.x for node in plan.all(Node) if first <= node.x <= last):
        if not west - 2 * PITCH < x < east + 2 * PITCH:
            assert [abs(height_at(a, x) - height_at(b, x)) for a, b in pairwise(lines)] == [PITCH] * 3
    assert all(height_at(line, first) == height_at(line, last) for line in lines)


def test_a_junction_of_500_tracks_with_a_yard_between_its_mains():
    plan = junction(0)
    assert len(plan.all(Track)) >= 500
    assert_a_compact_junction(plan, 25)


@pytest.mark.parametrize(
    ("seed", "tracks", "roads"), [(1, 50, 7), pytest.param(2, 500, 25, marks=pytest.mark.slow)]
)
@pytest.mark.parametrize(("mapped", "kilometres"), [(False, True), (True, False), (True, True)])
def test_so_is_one_with_a_map_or_kilometrage_and_tidied(seed, tracks, roads, mapped, kilometres):
    plan = junction(seed, tracks, roads, mapped, kilometres, mains=mapped and kilometres)
    assert_a_compact_junction(plan, roads)
    assert_a_compact_junction(edits.tidy(plan), roads)


@pytest.mark.parametrize("loop_m", [300, 2000])
def test_a_single_line_keeps_its_level_through_loops_that_step_aside(loop_m):
    lines = [
        ("", "A0.toe", 3000),
        *((f"B{n}.toe", f"A{n + 1}.toe", 3000) for n in range(3)),
        ("B3.toe", "", 3000),
    ]
    for n in range(4):
        lines += [(f"A{n}.left", f"B{n}.right", loop_m), (f"A{n}.right", f"B{n}.left", loop_m)]
    plan = built({f"{end}{n}": "turnout left" for end in "AB" for n in range(4)}, lines)
    assert_hands_kept(plan)
    assert_one_slope(plan)
    (level,) = {node.y for node in plan.all(Node)}
    for name in "01234":  # The line between the loops only swerves to a toe.
        _, low, _, high = line_of(plan, name).bounds
        assert level - PITCH / 4 <= low <= high <= level + PITCH / 4
    for name in map(str, range(5, 13)):
        (points,) = drawn_lines(plan, plan.named(Track, name))
        assert max(abs(a[0] - b[0]) for a, b in pairwise(points) if a[1] == b[1]) >= PITCH - 0.02


def test_a_branch_does_not_take_the_level_of_a_line_that_has_run_off_the_plan():
    plan = built(
        {"X": "turnout left", "Y": "turnout left", "J": "turnout right"},
        [
            ("", "X.toe", 300),
            ("X.left", "Y.left", 80),
            ("", "Y.right", 380),
            ("Y.toe", "", 6000),
            ("X.right", "J.toe", 1200),
            ("J.left", "", 1600),
            ("J.right", "", 2900),
        ],
    )
    assert level_of(plan, "3") > level_of(plan, "5") > level_of(plan, "6")
    assert len(plan.named(Track, "6").via) == 1


@pytest.mark.parametrize("mapped", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_measured_kilometrage_rises_to_the_right(seed, mapped):
    plan = junction(seed, 30, 2, mapped, False)
    ends = [node for node in plan.all(Node) if node.type == "open_end"]
    left, right = (derive(plan).positions.of_node(end(ends, key=lambda n: n.x)) for end in (min, max))
    assert left.line.measured and left.km < right.km


def test_a_crossover_of_two_tracks_spans_one_level():
    plan = built(
        {"A": "turnout left", "B": "turnout left", "L": "link"},
        [("A.left", "L.a", 30), ("L.b", "B.left", 30), ("A.right", "", 300), ("B.right", "", 300)],
    )
    assert abs(plan.named(Node, "A").y - plan.named(Node, "B").y) == 40  # Its link is 20 mm from each.


@pytest.mark.parametrize("side", ["left", "right"])
def test_tidy_goes_by_the_neighbours_and_not_by_the_drawing(side):
    sketch = Sketch()
    sketch.track((0, 0), (900, 0), name="a")
    sketch.track((2000, -500), (2900, -500), name="b")
    assert not sketch.plan.all(Neighbours)
    a, b = (Heading(track.id, 0, True) for track in sketch.plan.all(Track))
    plan = edits.tidy(edits.add_neighbours(sketch.plan, a, b, side))
    assert level_of(plan, "b") - level_of(plan, "a") == (PITCH if side == "left" else -PITCH)


def test_a_siding_that_is_longer_than_the_loop_round_it_stays_inside():
    plan = built(
        {"A": "turnout left", "B": "turnout right", "S": "turnout left"},
        [
            ("A.left", "B.right", 400),
            ("A.right", "S.toe", 100),
            ("S.right", "B.left", 300),
            ("S.left", "", 900),
        ],
    )
    assert false_crossings(plan) == []


@pytest.mark.parametrize("seed", range(20, 32))
def test_a_flat_railway_has_no_crossing_whatever_its_lengths(seed):
    dice, plan = random.Random(seed), random_tracks(seed).plan
    for track in plan.all(Track):
        plan = edits.change(plan, track.id, length_m=track.length_m * dice.choice([1, 1, 3, 10]))
    assert false_crossings(edits.tidy(plan)) == []


def test_the_oracle_finds_a_crossing_and_allows_it_once_for_a_flyover():
    turnouts = {"A": "turnout left", "B": "turnout left"}
    plan = built(turnouts, [("A.left", "B.left", 900), ("A.right", "B.right", 900)])
    pair = {plan.named(Track, name).id for name in "01"}
    assert [set(crossing[:2]) for crossing in false_crossings(plan)] == [pair]
    assert false_crossings(plan, [pair]) == []
