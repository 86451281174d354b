"""Comparing two plans as railways."""

import json
import random

import pytest
from msgspec.structs import replace
from twinrail.cli.main import main
from twinrail.examples import example
from twinrail.model import edits, save
from twinrail.model.core.plan import Plan
from twinrail.model.records import Cabinet, Circuit, Feed, Joint, Node, Signal, Track, other
from twinrail.model.revisions import Matching, list_changes
from twinrail.model.storage.plan_file import decode, encode
from twinrail.solver.rating.compare import finding_changes, rating_changes

STATION = example("nl-station")
LINE = edits.draw_track(Plan(), [(0, 0), (600, 0)])
TRACK = LINE.all(Track)[0].id
for _at in (100, 300, 500):
    LINE = edits.add(LINE, Joint, track=TRACK, at_m=_at)


def work(old, new):
    return [entry for entry in list_changes(Matching(old, new)) if not entry.drawing_only]


def outline(old, new):
    return sorted((e.action, e.title.split()[0], *(d.field for d in e.differences)) for e in work(old, new))


def rekeyed(plan, seed):
    """The same plan with its ids dealt out again."""
    ids = list(plan.objects)
    text = encode(plan).decode()
    for key, new in zip(ids, random.Random(seed).sample(ids, len(ids)), strict=True):
        text = text.replace(f'"{key}"', f'"\0{new}"')
    return decode(text.replace("\0", "").encode(), "plan")


def rebooked(plan, seed):
    chance = random.Random(seed)
    for _ in range(12):
        track = chance.choice(plan.all(Track))
        if track.length_m > 5:
            plan = edits.split_track(plan, track.id, chance.uniform(1, track.length_m - 1))
        plan = edits.reverse_track(plan, chance.choice(plan.all(Track)).id)
    return plan


@pytest.mark.parametrize("name", ["nl-station", "nl-station-faults", "no-station", "se-block-line"])
def test_splitting_reversing_and_joining_are_no_work(name):
    old = example(name)
    new = rebooked(old, name)
    assert list_changes(Matching(old, new)) == list_changes(Matching(new, old)) == []
    assert finding_changes(Matching(old, new)) == []
    for link in new.added_since(old, Node)[::2]:
        new = edits.join_tracks(new, link.id)
    assert work(old, new) == work(rebooked(old, 1), new) == []


def test_bookkeeping_changes_no_rating():
    assert rating_changes(Matching(STATION, rebooked(STATION, 2))) == []


@pytest.mark.parametrize("name", ["nl-station", "no-station"])
def test_tidying_changes_only_the_drawing(name):
    old = example(name)
    entries = list_changes(Matching(old, edits.tidy(rebooked(old, 3))))
    assert entries and all(entry.drawing_only for entry in entries)


def test_work_is_found_among_bookkeeping():
    joint, feed = STATION.all(Joint)[0], STATION.all(Feed)[0]
    new = edits.change(STATION, joint.id, at_m=joint.at_m + 0.25)
    new = edits.change(new, feed.id, plus=other(feed.plus), cable_m=1234)
    found = {e.after.id: e.differences for e in work(STATION, rebooked(new, 4))}
    assert found.keys() == {joint.id, feed.id}
    assert [d.remark for d in found[joint.id]] == ["moved 0.25 m"]
    assert {d.title for d in found[feed.id]} == {"Positive rail", "Cable length (m)"}


@pytest.mark.parametrize("end", [(400, 40), (0, 40)])
def test_a_new_turnout_moves_no_joint(end):
    new = edits.draw_track(LINE, [(200, 0), end])
    assert [row[:2] for row in outline(LINE, new)] == [("added", k) for k in ("open", "track", "turnout")]
    assert [row[0] for row in outline(new, LINE)] == ["removed"] * 3


def test_extending_a_track_moves_no_joint():
    new = edits.draw_track(LINE, [(0, 0), (-100, 0)])
    assert work(LINE, new) and not [row for row in outline(LINE, new) if row[1] == "joint"]


def test_a_track_that_a_smaller_import_cut_short_has_grown():
    old = edits.change(LINE, LINE.all(Node)[0].id, source_id="start")
    far = old.all(Node)[1]
    longer = {TRACK: {"length_m": 2000.0}, far.id: {"x": 2000.0, "source_id": "end"}}
    old = edits.change(old, far.id, source_id="cut")
    new = Plan([replace(r, **longer.get(r.id, {})) for r in old.objects.values()], old.header)
    changed = [str(d) for entry in work(old, new) for d in entry.differences]
    assert changed == ["Real length: 600 m -> 2000 m"]


def test_part_of_a_track_loses_its_wires():
    new = edits.split_track(LINE, TRACK, 200)
    new = edits.change(new, new.added_since(LINE, Track)[0].id, electrified=False)
    assert outline(LINE, new) == [("changed", "track", "electrified")]


def test_two_imports_match_by_source_id():
    old = Plan([replace(r, source_id=f"s-{r.id}") for r in STATION.objects.values()], STATION.header)
    signal = old.all(Signal)[0]
    new = rekeyed(edits.change(old, signal.id, name="X", at_m=signal.at_m + 1), 5)
    assert outline(old, new) == [("changed", "signal", "place", "name")]


def test_other_source_ids_are_other_objects():
    old, new = (edits.change(LINE, LINE.all(Joint)[0].id, source_id=key) for key in "ab")
    assert outline(old, new) == [("added", "joint"), ("removed", "joint")]


def test_ids_alone_are_no_change():
    assert work(STATION, rekeyed(STATION, 6)) == []


def test_plans_edited_apart_are_not_confused():
    tracks = STATION.all(Track)
    ours, theirs = (edits.add(STATION, Joint, track=track.id, at_m=3.3) for track in (tracks[0], tracks[-1]))
    assert ours.objects.keys() == theirs.objects.keys()
    assert outline(ours, theirs) == [("added", "joint"), ("removed", "joint")]
    ours, theirs = (edits.add(LINE, Cabinet, x=x, y=50, name=name) for x, name in ((0, "A"), (400, "B")))
    assert outline(ours, theirs) == [("added", "cabinet"), ("removed", "cabinet")]


def test_sidings_drawn_apart_on_one_track_move_no_joint():
    ours, theirs = (edits.draw_track(LINE, [(x, 0), (x + 150, 40)]) for x in (150, 400))
    assert ours.objects.keys() == theirs.objects.keys()
    assert [row[:2] for row in outline(ours, theirs)] == [
        (action, kind) for action in ("added", "removed") for kind in ("open", "track", "turnout")
    ]


def test_a_name_moved_within_its_circuit_is_drawing():
    old = edits.add(LINE, Circuit, track=TRACK, at_m=150, name="1", type=STATION.all(Circuit)[0].type)
    key = old.all(Circuit)[0].id
    assert work(old, edits.change(old, key, at_m=250)) == []
    assert outline(old, edits.change(old, key, at_m=350)) == [("changed", "circuit", "place")]


def test_the_command_gives_findings_and_ratings(tmp_path, capsys):
    feed = STATION.all(Feed)[0]
    paths = [str(tmp_path / name) for name in ("a.twinrail", "b.twinrail")]
    save(STATION, paths[0])
    save(edits.delete(STATION, feed.id), paths[1])
    assert main(["diff", *paths, "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert [entry["old_id"] for entry in found["removed"]] == [feed.id]
    assert ("new", "equipment") in [(f["action"], f["rule"]) for f in found["findings"]]
    assert ("pass", "unrated") in [(r["before"], r["after"]) for r in found["ratings"]]
    assert main(["diff", paths[0], paths[0]]) == 0
    assert capsys.readouterr().out.startswith("0 changes to the railway")
    assert main(["diff", paths[0], str(tmp_path / "none")]) == 2
