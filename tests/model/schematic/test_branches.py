"""Which lines the layout parts, and where it puts them."""

import pytest
from support.oracles.continuations import continuation_faults
from support.oracles.schematic_rules import assert_hands_kept, assert_tracks_apart
from twinrail import examples
from twinrail.export.drawing import draw
from twinrail.model import check, edits
from twinrail.model.core.polyline import Polyline
from twinrail.model.importers import import_file
from twinrail.model.importers.common.builder import build_plan
from twinrail.model.importers.common.imported_network import ImportedNetwork, ImportedTrack, Junction, Leg
from twinrail.model.importers.common.report import Report
from twinrail.model.records import Track
from twinrail.model.topology.derived import derive


def mapped(hands, **lines):
    """Turnouts by their hands, and tracks as (start, end, course on the map or else length)."""
    network = ImportedNetwork("nl", "dc")
    for name, hand in hands.items():
        network.junctions[name] = Junction(source_id=name, name=name, type="turnout", hand=hand, ratio=9)
    for name, (*ends, course) in lines.items():
        start, end = (Leg(*text.split(".")) if text else None for text in ends)
        points = course if isinstance(course, list) else []
        length_m = round(Polyline(points).length, 3) if points else course
        network.lines[name] = ImportedTrack(
            source_id=name, name=name, start=start, end=end, length_m=length_m, points=points
        )
    return build_plan(network, Report())


def junction(branch, main_m=20_000):
    return mapped(
        {"A": "left"},
        before=("", "A.toe", [(-1000, 0), (0, 0)]),
        main=("A.right", "", [(0, 0), (main_m, 0)]),
        branch=("A.left", "", [(0, 0), (40, 4.5), *branch]),
    )


LEAVING = [(1000, 4.5), (5000, 5000)]


def parted(plan):
    return {t.name: derive(plan).geometry[t.id].jump_m for t in plan.all(Track) if t.continued_at is not None}


def heights(plan, name):
    return [{y for _, y in piece} for piece in derive(plan).geometry.line(plan.named(Track, name).id).pieces]


def test_a_branch_is_parted_just_after_it_leaves_and_drawn_under_the_main():
    plan = junction(LEAVING)
    assert parted(plan) == {"branch": pytest.approx(1100, abs=100)}
    (main,), (stub, strip) = heights(plan, "main"), heights(plan, "branch")
    assert max(stub) - max(main) == 32 and max(strip) == min(main) - 160
    assert continuation_faults(plan, draw(plan)) == []
    assert all(track.shortened for track in plan.all(Track))


def test_tidying_keeps_the_parting_and_the_findings_and_then_changes_nothing():
    plan = junction(LEAVING)
    once = edits.tidy(plan)
    assert parted(once) == parted(plan)
    assert [f.message for f in check(once)] == [f.message for f in check(plan)]
    assert edits.tidy(once) == once


def test_tidying_parts_a_branch_that_was_drawn_beside_the_main():
    plan = junction(LEAVING)
    branch = plan.named(Track, "branch")
    beside = edits.change(plan, branch.id, via=branch.via[:1], continued_at=None)
    beside = edits.change(beside, branch.end.node, x=900.0, y=branch.via[0][1])
    assert not parted(beside)
    after = edits.tidy(beside)
    assert list(parted(after)) == ["branch"]
    assert max(heights(after, "branch")[1]) < min(heights(after, "main")[0]) - 100


@pytest.mark.parametrize(
    ("branch", "main_m"),
    [([(8000, 4.5)], 20_000), ([(100, 4.5), (600, 500)], 20_000), (LEAVING, 2000)],
    ids=["stays alongside", "a short siding", "nothing to be drawn along"],
)
def test_what_is_not_parted(branch, main_m):
    assert parted(junction(branch, main_m)) == {}


def test_a_double_track_branch_stays_together():
    plan = mapped(
        {"A": "left", "B": "left"},
        before=("", "A.toe", [(-1000, 0), (0, 0)]),
        main=("A.right", "", [(0, 0), (30_000, 0)]),
        lead=("A.left", "B.toe", [(0, 0), (40, 4.5), (200, 4.5)]),
        up=("B.left", "", [(200, 4.5), (240, 9), (998, 9), (3997, 4003)]),
        down=("B.right", "", [(200, 4.5), (1000, 4.5), (4000, 4000)]),
    )
    assert sorted(parted(plan)) == ["down", "up"]
    (up,), (down,) = (heights(plan, name)[1] for name in ("up", "down"))
    assert up - down == 32 and up < min(heights(plan, "main")[0])


def test_the_long_far_side_of_a_triangle_is_parted():
    plan = mapped(
        dict.fromkeys("ABC", "left"),
        a=("A.right", "B.left", 300),
        b=("B.right", "C.left", 300),
        far=("C.right", "A.left", 1500),
    )
    assert list(parted(plan)) == ["far"] and 500 < parted(plan)["far"] < 1000
    assert_hands_kept(plan)
    assert_tracks_apart(plan)


@pytest.mark.parametrize("name", examples.names())
def test_no_example_is_parted(name):
    assert parted(edits.tidy(examples.example(name))) == {}


def test_tidying_a_real_station_twice_is_tidying_it_once(sample):
    once = edits.tidy(import_file(sample("railml2/keryong-2.5.railml")).plan)
    assert parted(once) == {} and edits.tidy(once) == once
