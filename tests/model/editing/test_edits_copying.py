"""Copying, pasting, joining open ends, and mirroring part of a plan."""

import pytest
from support.plans import layouts
from twinrail import examples
from twinrail.model import Plan, check, edits
from twinrail.model import records as r
from twinrail.model.core.errors import EditError
from twinrail.model.topology.derived import derive


def line(*points, plan=None, length_m=None):
    return edits.draw_track(plan or Plan(), points, length_m)


def test_a_pasted_station_is_a_second_clean_station():
    plan = examples.example()
    twice = edits.paste(plan, edits.copy_part(plan, plan.objects), 0, 500)
    assert len(twice.objects) == 2 * len(plan.objects)
    assert all(twice.objects[key] == record for key, record in plan.objects.items())
    assert len({circuit.name for circuit in twice.all(r.Circuit)}) == 2 * len(plan.all(r.Circuit))
    assert all(end.cabinet not in plan.objects for end in twice.added_since(plan, r.CircuitEnd))
    assert check(twice) == []


def test_names_that_are_free_stay_and_waivers_stay_behind():
    plan = layouts.three_in_a_row().plan
    plan = edits.add(plan, r.Waiver, rule="short", objects=(plan.all(r.Circuit)[0].id,), reason="Seen")
    part = edits.copy_part(plan, plan.objects)
    other = edits.paste(edits.paste(Plan(), part, 0, 0), part, 0, 50)
    assert [circuit.name for circuit in other.all(r.Circuit)] == [f"{n} T" for n in range(1, 7)]
    assert other.all(r.Waiver) == ()


def test_open_ends_that_meet_are_joined_and_nothing_else_may_touch():
    plan = line((0, 0), (100, 0), length_m=250)
    part = edits.copy_part(plan, plan.objects)
    apart = edits.paste(plan, part, 150, 0)
    moved = edits.move_on_sheet(apart, [apart.all(r.Track)[1].id], -50, 0)
    for joined in (edits.paste(plan, part, 100, 0), moved):
        assert sorted(node.type for node in joined.all(r.Node)) == ["link", "open_end", "open_end"]
        assert [track.length_m for track in joined.all(r.Track)] == [250, 250]
    for dx in (0, 50):
        with pytest.raises(EditError):
            edits.paste(plan, part, dx, 0)


def test_fittings_keep_their_side_of_the_sheet_on_a_track_that_runs_the_other_way():
    plan = line((100, 50), (0, 50), plan=line((0, 0), (100, 0)))
    east, west = (track.id for track in plan.all(r.Track))
    plan = edits.add(edits.add(plan, r.Joint, track=east, at_m=30, rail="left"), r.Feed, track=east, at_m=31)
    after = edits.paste_fittings(
        plan, edits.copy_fittings(plan, [x.id for x in plan.all(r.OnTrack)]), west, 60
    )
    (joint,), (feed,) = after.added_since(plan, r.Joint), after.added_since(plan, r.Feed)
    assert (joint.track, joint.at_m, joint.rail, feed.at_m, feed.plus) == (west, 60, "right", 59, "right")


@pytest.mark.parametrize("flip", ["top_to_bottom", "left_to_right"])
def test_a_mirrored_station_is_still_clean(flip):
    plan = examples.example()
    mirrored = edits.mirror_part(plan, plan.objects, flip)
    assert mirrored != plan and check(mirrored) == []
    assert edits.mirror_part(mirrored, plan.objects, flip) == plan


def test_a_branch_turns_over_its_main_line_with_its_bonding():
    plan = line((50, 0), (110, 20), plan=line((0, 0), (200, 0)))
    (turnout,) = (node for node in plan.all(r.Node) if node.type == "turnout")
    plan = edits.bond_node(plan, turnout.id)
    branch = derive(plan).layout.leaving(r.End(turnout.id, "left")).track
    mirrored = edits.mirror_part(plan, [branch], "top_to_bottom")
    assert mirrored == edits.mirror(plan)
    with pytest.raises(EditError, match="fold"):
        edits.mirror_part(plan, [branch], "left_to_right")
