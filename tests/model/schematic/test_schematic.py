"""The builder and the placing of tracks, on networks that have no map at all."""

import random

import pytest
import shapely
from support.oracles.schematic_rules import (
    assert_forks_open,
    assert_hands_kept,
    assert_one_slope,
    assert_tracks_apart,
)
from support.plans.networks import built
from twinrail.export.drawing import draw
from twinrail.model.records import Node, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import PORTS

TWO = {"A": "turnout left", "B": "turnout left"}
LAYOUTS = {
    "crossover": (TWO, [("A.left", "B.left", 60), ("A.right", "", 300), ("B.right", "", 300)]),
    "loop": (TWO | {"B": "turnout right"}, [("A.left", "B.right", 400), ("A.right", "B.left", 400)]),
    "loop that steps aside": (TWO, [("A.left", "B.right", 400), ("A.right", "B.left", 400)]),
    "balloon": ({"A": "turnout"}, [("A.left", "A.right", 900)]),
    "ring with a siding": ({"A": "turnout"}, [("A.right", "A.toe", 2000)]),
    "triangle": (
        TWO | {"C": "turnout"},
        [("A.right", "B.left", 300), ("B.right", "C.left", 300), ("C.right", "A.left", 900)],
    ),
    "separate networks": (TWO | {"X": "double_slip"}, [("", "", 500)]),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_tracks_are_apart_and_legs_in_order(name):
    plan = built(*LAYOUTS[name])
    assert_forks_open(plan)
    assert_hands_kept(plan)
    assert_one_slope(plan)
    assert_tracks_apart(plan)


def test_a_crossover_is_one_straight_line_between_level_mains():
    plan = built(*LAYOUTS["crossover"])
    assert not any(track.via for track in plan.all(Track))
    assert abs(plan.named(Node, "A").y - plan.named(Node, "B").y) == 32


def test_a_flyover_leaves_a_gap_in_the_lower_track():
    plan = built(TWO, [("A.left", "B.left", 900), ("A.right", "B.right", 900)])
    assert_hands_kept(plan)
    assert_one_slope(plan)
    ids = [plan.named(Track, name).id for name in "01"]
    crossing = shapely.intersection(
        *(shapely.LineString(derive(plan).geometry.line(key).points) for key in ids)
    )
    (bridge,) = (p for p in shapely.get_parts(crossing) if all(p.x != node.x for node in plan.all(Node)))
    rails = [item for item in draw(plan).primitives if item.owner in ids and getattr(item, "edges", ())]
    assert len({rail.owner for rail in rails if shapely.LineString(rail.points).distance(bridge) < 4}) == 1


def test_plain_line_shrinks_but_keeps_its_length():
    plan = built({}, [("", "", 10_000)])
    (track,) = plan.all(Track)
    assert track.length_m == 10_000
    assert 40 <= derive(plan).geometry.line(track.id).length <= 50  # It has no circuit.


@pytest.mark.parametrize("seed", range(30))
def test_any_tangle_is_placed_with_its_legs_in_order(seed):
    chance = random.Random(seed)
    kinds = {
        f"n{n}": chance.choice(["turnout", "turnout", "diamond", "link"]) for n in range(chance.randint(1, 9))
    }
    ports = [f"{name}.{port}" for name, kind in kinds.items() for port in PORTS[kind]]
    chance.shuffle(ports)
    pairs = zip(ports[::2], ports[1::2], strict=False)
    assert_forks_open(
        built(kinds, [(a, b, chance.choice([0, 5, 60, 900])) for a, b in pairs if chance.random() < 0.8])
    )
