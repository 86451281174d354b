"""Tidying redraws a plan, and changes nothing else."""

from itertools import pairwise

import msgspec
import pytest
import shapely
from support.oracles.schematic_rules import (
    assert_hands_kept,
    assert_labels_apart,
    assert_one_slope,
    assert_tracks_apart,
)
from support.plans.layouts import Sketch
from support.plans.random_layouts import random_station
from twinrail import examples
from twinrail.cli.main import main
from twinrail.model import Plan, check, edits, load, save
from twinrail.model.importers import import_file
from twinrail.model.records import Cabinet, Node, Note, Track
from twinrail.model.schematic.room import boundaries
from twinrail.model.topology.derived import derive
from twinrail.solver.designer import complete_bonding


def undrawn(plan):
    records = (msgspec.structs.asdict(record) for record in plan.objects.values())
    drawn = ("x", "y", "via", "anchors", "points", "continued_at", "continued_share", "shortened")
    return [{k: v for k, v in fields.items() if k not in drawn} for fields in records]


def findings(plan):
    return [(f.rule, f.severity, f.message, f.objects, f.stretches) for f in check(plan)]


def tidied(plan):
    after = edits.tidy(plan)
    assert undrawn(after) == undrawn(plan)
    assert findings(after) == findings(plan)
    assert_hands_kept(after)
    assert_one_slope(after, {6: 40, 9: 50}[plan.header.rail_gap_mm])
    assert_tracks_apart(after)
    assert_labels_apart(after)
    return after


@pytest.mark.parametrize("name", examples.names())
def test_examples(name):
    plan = tidied(examples.example(name))
    tracks = shapely.MultiLineString(
        [derive(plan).geometry.line(track.id).points for track in plan.all(Track)]
    )
    assert all(10 < tracks.distance(shapely.Point(c.x, c.y)) < 100 for c in plan.all(Cabinet))


@pytest.mark.parametrize("seed", range(20))
def test_random_stations(seed):
    plan = random_station(seed, rail_gap_mm=9 if seed % 4 == 3 else 6)
    tidied(complete_bonding(plan) if seed < 3 else plan)


@pytest.mark.parametrize(
    "name", [pytest.param("railml2/asker.railml", marks=pytest.mark.slow), "railml2/eidsvoll.railml"]
)
def test_a_designed_import_keeps_its_cross_bond_findings(sample, name):
    tidied(complete_bonding(import_file(sample(name)).plan))


def test_a_second_tidy_moves_nothing_where_two_lines_are_drawn_side_by_side(sample):
    plan = edits.tidy(import_file(sample("railml3/advanced-example-3.2.xml")).plan)
    before, after = ([xy for n in each.all(Node) for xy in (n.x, n.y)] for each in (plan, edits.tidy(plan)))
    assert after == pytest.approx(before, abs=0.05)


def test_a_line_that_is_parted_keeps_room_for_the_circuits_of_the_whole(sample):
    plan = import_file(sample("railml3/advanced-example-3.2.xml")).plan
    assert any(track.continued_at is not None for track in plan.all(Track))
    derived = derive(complete_bonding(plan))
    for track in (track for track in plan.all(Track) if track.length_m > 1000):
        places = [derived.geometry[track.id].distance_at(m) for m in boundaries(derived.layout, track)]
        assert all(b - a > 30 for a, b in pairwise(places))


def test_the_same_plan_gives_the_same_drawing():
    assert edits.tidy(random_station(4)) == edits.tidy(random_station(4))


def test_unconnected_parallel_tracks_stay_abreast_and_a_note_goes_along():
    sketch = Sketch()
    sketch.track((0, 0), (2000, 10))
    sketch.track((2000, 35), (0, 25))
    plan = tidied(edits.add(sketch.plan, Note, x=1000, y=-15, text="Bridge"))
    low, high = plan.all(Track)
    (place,) = derive(plan).adjacency.tracks(low.id, 500)
    assert (place.track, place.at_m) == (high.id, pytest.approx(1500, abs=10))
    (note,), (x, y) = plan.all(Note), derive(plan).geometry[low.id].point(1000)
    assert (note.x, note.y) == pytest.approx((x, y - 20), abs=0.5)


def test_kilometres_rise_to_the_right():
    sketch = Sketch()
    sketch.track((0, 0), (500, 0))
    (track,) = sketch.plan.all(Track)
    plan = tidied(edits.set_kilometrage(sketch.plan, track.id, 0, 12.0, False))
    assert plan.get(Node, track.start.node).x > plan.get(Node, track.end.node).x


def test_an_empty_plan_stays_empty():
    assert edits.tidy(Plan()) == Plan()


def test_the_command(tmp_path):
    save(plan := random_station(1), path := tmp_path / "plan.twinrail")
    assert main(["tidy", str(path), "-o", str(path)]) == 0
    assert load(path) == edits.tidy(plan) != plan
