"""Neighbours: how they enter a plan, what follows from them, and that every edit keeps them true."""

import json
import random

import pytest
from support.plans.layouts import Sketch
from support.plans.random_layouts import random_tracks
from twinrail.model import Plan, edits
from twinrail.model.core.errors import EditError, FileError
from twinrail.model.records import Cabinet, CrossBond, Neighbours, Node, OnRail, Place, ReturnConductor, Track
from twinrail.model.revisions import Matching, list_changes
from twinrail.model.storage import plan_file
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import Heading, Stretch


def stated(plan):
    return [
        (n.track, n.from_m, n.to_m, n.other, n.other_from_m, n.other_to_m, n.side)
        for n in plan.all(Neighbours)
    ]


def beside(plan, track, at_m):
    pairs = derive(plan).adjacency.at(track, at_m)
    return [(p.other, round(p.across(at_m), 2), p.same_way, p.side, p.distance_m) for p in pairs]


def tracks(*lines, **header):
    sketch = Sketch(**header)
    for line in lines:
        sketch.track(*line)
    return sketch.plan, *(track.id for track in sketch.plan.all(Track))


def three():
    return tracks([(0, 0), (500, 0)], [(400, 40), (100, 40)], [(0, 80), (500, 80)])


def test_a_track_drawn_alongside_becomes_a_neighbour():
    plan, a, b = tracks([(0, 0), (500, 0)], [(400, 40), (100, 40)], metres_per_mm=2)
    assert stated(plan) == [(b, 0, 600, a, 800, 200, "left")]
    assert beside(plan, a, 300) == [(b, 500, False, "left", 4)]
    assert beside(plan, a, 100) == []


@pytest.mark.parametrize("line", [[(0, 61), (500, 61)], [(0, 20), (100, 60)], [(510, 30), (900, 30)]])
def test_a_track_drawn_far_off_or_askew_or_further_on_does_not(line):
    assert stated(tracks([(0, 0), (500, 0)], line)[0]) == []


def test_the_neighbour_of_a_neighbour_is_one_and_distances_add_up():
    plan, a, b, c = three()
    plan = edits.change(plan, plan.all(Neighbours)[0].id, distance_m=4.7)
    assert beside(plan, a, 150) == [(b, 250, False, "left", 4.7), (c, 150, True, "left", 8.7)]
    assert beside(plan, c, 150) == [(b, 250, False, "right", 4), (a, 150, True, "right", 8.7)]
    assert sorted((p.track, p.other, p.length_m) for p in derive(plan).adjacency.pairs) == [
        (a, b, 300),
        (a, c, 300),
        (b, c, 300),
    ]
    far = edits.change(plan, plan.all(Neighbours)[0].id, distance_m=47)
    assert [pair[0] for pair in beside(far, a, 150)] == [b]


def test_a_track_drawn_between_two_parts_them_and_deleting_it_leaves_them_neighbours():
    plan, a, c, b = tracks([(0, 0), (500, 0)], [(0, 60), (500, 60)], [(100, 30), (400, 30)])
    assert beside(plan, a, 50) == [(c, 50, True, "left", 4)]
    assert beside(plan, a, 250) == [(b, 150, True, "left", 4), (c, 250, True, "left", 8)]
    plan = edits.delete(plan, b)
    assert stated(plan) == [(c, 0, 500, a, 0, 500, "right")]


def test_a_parallel_track_is_abreast_in_real_metres_however_far_out_it_is_drawn():
    plan, a = tracks([(0, 0), (400, 0)])
    plan = edits.set_length(edits.split_track(plan, a, 200), a, 1800)
    plan = edits.add_parallel(plan, (100, 0), (100, -200))
    _, second, new = (track.id for track in plan.all(Track))
    assert beside(plan, new, 900) == [(a, 900, True, "left", 4)]
    assert beside(plan, new, 1900) == [(second, 100, True, "left", 4)]


@pytest.mark.parametrize("edit", [edits.add_loop, edits.add_siding])
def test_a_loop_or_siding_runs_beside_its_track_however_far_out_it_is_drawn(edit):
    plan = edit(tracks([(0, 0), (1000, 0)])[0], (100, 0), (900, 100))
    main, out = edits.locate(plan, (500, 0)), edits.locate(plan, (500, 100))
    ((track, at_m, same_way, side, _),) = beside(plan, main.track, main.at_m)
    assert (track, at_m, same_way, side) == (out.track, pytest.approx(out.at_m, abs=15), True, "left")


def test_a_conductor_follows_the_nearest_track_and_goes_on_when_it_is_extended():
    plan, a, _ = tracks([(0, 0), (500, 0)], [(0, 40), (500, 40)])
    plan = edits.draw_return_conductor(plan, [(100, -30), (200, -30)])
    plan = edits.draw_return_conductor(plan, [(200, -30), (450, -30)])
    (conductor,) = plan.all(ReturnConductor)
    assert stated(plan)[1:] == [(a, 100, 450, conductor.id, 0, 350, "right")]
    assert stated(edits.change(plan, conductor.id, length_m=35))[1:] == [
        (a, 100, 450, conductor.id, 0, 35, "right")
    ]
    assert len(stated(edits.delete(plan, conductor.id))) == 1


def test_crossovers_tell_what_is_abreast_from_the_first_to_the_last(seen):
    sketch = Sketch()
    sketch.track((0, 0), (2000, 0))
    sketch.track((0, 200), (2000, 200))
    sketch.track((200, 0), (400, 200), length_m=70)
    sketch.track((1600, 200), (1800, 0), length_m=70)
    assert stated(sketch.plan) == []
    pairs = derive(seen(sketch)).adjacency.pairs
    # From the first toe on the lower track to the last.
    assert max(sum(p.length_m for p in pairs), sum(p.swapped().length_m for p in pairs)) < 1601
    derived, low = derive(sketch.plan), edits.locate(sketch.plan, (230, 0))
    assert [(p.side, p.same_way, p.other) for p in derived.adjacency.at(*low[:2])] == [
        ("left", True, sketch.on(100, 200))
    ]


def test_cross_bonds_tell_what_is_abreast_and_which_way():
    plan, a, b = tracks([(0, 0), (900, 0)], [(0, 500), (900, 500)])
    plan = edits.add(plan, CrossBond, a=OnRail(a, 100, "left"), b=OnRail(b, 800, "left"))
    assert [pair[:2] for pair in beside(plan, a, 100)] == [(b, 800)] and beside(plan, a, 300) == []
    plan = edits.add(plan, CrossBond, a=OnRail(a, 500, "left"), b=OnRail(b, 400, "left"))
    assert beside(plan, a, 300) == [(b, 600, False, None, 4)]
    assert beside(edits.change(plan, plan.all(CrossBond)[1].id, length_m=400), a, 300) == []


def test_neighbours_are_entered_along_both_straight_routes():
    plan, a, b = tracks([(0, 0), (900, 0)], [(0, 500), (600, 500)])
    plan = edits.split_track(plan, a, 500)
    second = plan.all(Track)[-1].id
    plan = edits.add_neighbours(plan, Heading(a, 400, False), Heading(b, 300, True), "left", 6)
    assert stated(plan) == [(a, 100, 500, b, 600, 200, "right"), (second, 0, 200, b, 200, 0, "right")]
    assert {record.distance_m for record in plan.all(Neighbours)} == {6}
    for place, far, cause in [
        ((a, 400, False), (b, 300, True), "already"),
        ((a, 1, True), (second, 1, True), "its own neighbour"),
        ((a, 501, True), (b, 1, True), "not inside"),
        ((a, 1, True), (plan.all(Node)[0].id, 1, True), "Only a track"),
    ]:
        with pytest.raises(EditError, match=cause):
            edits.add_neighbours(plan, place, far, "left")


def test_moving_on_the_sheet_changes_nothing_until_the_drawing_is_read_again():
    plan, _, b = tracks([(0, 0), (500, 0)], [(0, 400), (500, 400)])
    assert stated(moved := edits.move_on_sheet(plan, [b], 0, -370)) == []
    assert len(stated(read := edits.read_neighbours(moved))) == 1
    assert edits.read_neighbours(read) == read
    assert stated(edits.move_on_sheet(read, [b], 900, 900)) == stated(read)


def drawn_pairs(plan):
    """Each place abreast of some points of the sheet, as a point of the sheet again."""
    derived, pairs = derive(plan), []
    for point in ((x, y) for x in (110, 260, 390) for y in (0, 40, 80)):
        track, at_m, _ = edits.locate(plan, point)
        (dx, _), shapes = derived.geometry[track].direction(at_m), derived.geometry
        for pair in derived.adjacency.at(track, at_m):
            x, y = shapes[pair.other].point(pair.across(at_m))
            assert ((pair.side == "left") == (dx > 0)) == (y > point[1])
            assert (dx * shapes[pair.other].direction(0)[0] > 0) == pair.same_way
            pairs.append((point, round(x), round(y), pair.distance_m))
    return sorted(pairs)


@pytest.mark.parametrize("seed", range(10))
def test_splitting_reversing_and_joining_keep_what_is_abreast(seed):
    dice, (first, *_) = random.Random(seed), three()
    plan = first
    for _ in range(12):
        track = dice.choice(plan.all(Track))
        plan = edits.reverse_track(plan, track.id)
        if track.length_m > 5:
            plan = edits.split_track(plan, track.id, track.length_m * dice.uniform(0.1, 0.9))
        assert drawn_pairs(plan) == drawn_pairs(first)
    assert all(entry.drawing_only for entry in list_changes(Matching(first, plan)))
    for link in (node for node in plan.all(Node) if node.type == "link"):
        plan = edits.join_tracks(plan, link.id)
    assert drawn_pairs(plan) == drawn_pairs(first) and len(stated(plan)) == 2


def test_a_new_length_stretches_the_pair():
    plan, a, b, _ = three()
    for stretched in (edits.set_length(plan, a, 1000), edits.change(plan, a, length_m=1000)):
        assert stated(stretched)[0] == (b, 0, 300, a, 800, 200, "left")


def test_a_copy_has_its_own_pairs_and_gains_those_where_it_lands():
    plan, a, b, c = three()
    plan = edits.change(plan, plan.all(Neighbours)[0].id, distance_m=5)
    pasted = edits.paste(plan, edits.copy_part(plan, [a, b]), 0, 120)
    new_a, new_b = (track.id for track in pasted.added_since(plan, Track))
    assert beside(pasted, new_a, 150)[:2] == [(c, 150, True, "right", 4), (new_b, 250, False, "left", 5)]
    assert stated(edits.copy_part(plan, [a])) == []


def test_mirroring_changes_sides():
    plan, a, b, _ = three()
    assert beside(edits.mirror(plan), a, 150)[0] == (b, 250, False, "right", 4)
    plan = edits.add_loop(tracks([(0, 0), (1000, 0)])[0], (100, 0), (900, 100))
    main, loop = edits.locate(plan, (500, 0)), edits.locate(plan, (500, 100))
    flipped = edits.mirror_part(plan, [loop.track], "top_to_bottom")
    assert [(pair[0], pair[3]) for pair in beside(flipped, *main[:2])] == [(loop.track, "right")]
    plan, a, b = tracks([(0, 0), (500, 0)], [(100, 40), (400, 40)])
    assert beside(edits.mirror_part(plan, [b], "left_to_right"), a, 150) == [(b, 250, False, "left", 4)]


@pytest.mark.parametrize("seed", range(12))
def test_every_pair_of_a_station_is_seen_alike_from_both_tracks_after_any_deletion(seed):
    plan = random_tracks(seed).plan
    for plan in (plan, edits.delete(plan, random.Random(seed).choice(plan.all(Track)).id)):  # noqa: B020
        assert plan_file.decode(plan_file.encode(plan), "plan") == plan
        known = derive(plan).adjacency
        for pair in known.pairs:
            assert pair.swapped() in known.along(Stretch(pair.other, 0, 1e6)) or pair.length_m < 0.1


def as_format_1(plan):
    document = json.loads(plan_file.encode(plan)) | {"version": 1}
    later = ("zero", "guessed")
    items = (item for item in document["objects"] if item["kind"] != "neighbours")
    document["objects"] = [{key: item[key] for key in item if key not in later} for item in items]
    return document


def test_a_format_1_file_gets_them_from_its_drawing_and_a_later_one_does_not():
    plan, a, *_ = three()
    document = as_format_1(plan)
    opened = plan_file.decode(json.dumps(document).encode(), "old")
    assert beside(opened, a, 150) == beside(plan, a, 150) and opened.header == plan.header
    assert stated(plan_file.decode(json.dumps(document | {"version": 2}).encode(), "new")) == []


def test_a_format_1_file_cannot_hold_them():
    data = plan_file.encode(Plan([*three()[0].all(Neighbours)]))
    with pytest.raises(FileError, match="format 1, which does not have the kind 'neighbours'"):
        plan_file.decode(data.replace(b'"version":2', b'"version":1'), "plan")


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"other": "t99"}, "no track 't99'"),
        ({"track": "n1"}, "no track 'n1'"),
        ({"to_m": 301}, "lies beyond"),
        ({"other_to_m": 501}, "lies beyond"),
        ({"from_m": 300}, "must end beyond its start"),
        ({"other_to_m": 400}, "no length"),
        ({"other": "t6", "other_from_m": 200}, "its own neighbour"),
        ({"distance_m": 0}, "distance_m"),
    ],
)
def test_a_faulty_pair_is_refused(fields, cause):
    document = json.loads(plan_file.encode(three()[0]))
    next(item for item in document["objects"] if item["kind"] == "neighbours").update(fields)
    with pytest.raises(FileError, match=cause):
        plan_file.decode(json.dumps(document).encode(), "plan")


def test_a_revision_lists_what_was_done_to_them():
    plan, _, b, _ = three()
    first = plan.all(Neighbours)[0].id

    def listed(old, new):
        return [(e.action, str(e), *map(str, e.differences)) for e in list_changes(Matching(old, new))]

    title = "neighbours: the track from 0+000 to 0+300 and the track from 0+000 to 0+500 (no. 1)"
    place = "0 m to 300 m, with 400 m to 100 m on the left"
    assert listed(plan, edits.delete(plan, first)) == [("removed", f"{title}, {place}")]
    assert listed(edits.delete(plan, first), plan) == [("added", f"{title}, {place}")]
    assert listed(plan, edits.change(plan, first, distance_m=4.5)) == [
        ("changed", title, "Distance: assumed -> 4.5 m")
    ]
    assert listed(plan, edits.change(plan, first, side="right")) == [
        ("changed", title, f"Place: {place} -> {place.replace('left', 'right')}")
    ]
    assert len(listed(plan, edits.set_length(plan, b, 600))) == 1


def test_a_relay_room_keeps_its_real_place():
    plan, a, b, _ = three()
    plan = edits.add_cabinet(plan, (350, -20))
    room = plan.all(Cabinet)[0].id
    marked = edits.set_relay_room(plan, room)
    (entry,) = list_changes(Matching(plan, marked))
    assert (
        str(entry.differences[0])
        == "Relay room: none -> 150 m from the open end at 0+500 on the track from 0+000 to 0+500 (no. 1)"
    )

    def place(plan):
        return plan.all(Cabinet)[-1].relay_room

    assert place(marked) == place(edits.move_on_sheet(marked, [room], -300, 0)) == Place(a, 350)
    assert place(turned := edits.reverse_track(marked, a)) == Place(a, 150)
    assert all(entry.drawing_only for entry in list_changes(Matching(marked, turned)))
    assert place(edits.set_length(marked, a, 1000)) == Place(a, 700)
    assert place(split := edits.split_track(marked, a, 100)) == Place(split.all(Track)[-1].id, 250)
    assert place(edits.delete(marked, a)) == Place(b, 50)
    pasted = edits.paste(marked, edits.copy_part(marked, [a, room]), 0, 900)
    assert place(pasted) == Place(pasted.all(Track)[-1].id, 350)
    assert place(edits.set_relay_room(marked, room, False)) is None
