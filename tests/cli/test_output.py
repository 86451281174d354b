"""The commands' JSON and tables, and the names that they print and take in place of ids."""

import json
import re

import msgspec
import numpy as np
import pytest
from twinrail.cli.lookup import find_selection, find_track, track_names
from twinrail.cli.main import main
from twinrail.cli.output import print_json, table_lines
from twinrail.examples import example
from twinrail.model import Plan, TwinrailError, edits, save
from twinrail.model.core.messages import msg
from twinrail.model.records import Node, Track


class Row(msgspec.Struct):
    texts: tuple[str, ...]
    value: float


def test_json_takes_messages_anywhere(capsys):
    text = msg("{count} more", count=3)
    print_json({"text": text, "rows": [Row((text,), np.float64(0.5))]})
    assert json.loads(capsys.readouterr().out) == {
        "text": "3 more",
        "rows": [{"texts": ["3 more"], "value": 0.5}],
    }


def test_a_table_has_aligned_columns_and_one_line_for_each_row():
    rows = [("Name", "A", "Note"), ("two\nlines", "12.5"), (), ("x", "1", "last")]
    assert table_lines(rows, right=(1,)) == [
        "Name          A  Note",
        "two lines  12.5",
        "",
        "x             1  last",
    ]


def twin_tracks(name):
    plan = Plan()
    for y in (0, 50):
        plan = edits.draw_track(plan, [(0, y), (100, y)], length_m=200, name=name, km_start=1.0, km_end=1.2)
    return plan


@pytest.mark.parametrize("make", [example, lambda: twin_tracks(""), lambda: twin_tracks("1")])
def test_every_track_is_found_by_its_id_and_by_the_name_that_is_shown(make):
    plan = make()
    names = track_names(plan)
    for track in plan.all(Track):
        for text in (track.id, names[track.id], names[track.id].removeprefix("the ")):
            assert find_track(plan, "plan", text) == track
            assert find_selection(plan, "plan", text) == [track.id]


def test_a_name_that_two_tracks_share_is_refused_with_names_that_work():
    plan = twin_tracks("1")
    with pytest.raises(TwinrailError, match="2 tracks are named '1'") as raised:
        find_track(plan, "plan", "1")
    offered = re.findall('"(.*?)"', str(raised.value))
    assert [find_track(plan, "plan", name) for name in offered] == list(plan.all(Track))


def test_a_turnout_is_found_as_a_message_names_it():
    plan = example()
    assert find_selection(plan, "plan", "Turnout 21A") == [plan.named(Node, "21A").id]


def test_the_traction_tables_show_no_id(tmp_path, capsys):
    save(plan := example(), path := str(tmp_path / "plan.twinrail"))
    assert main(["traction", path, "--track", "track 2"]) == 0
    printed = capsys.readouterr().out
    assert "the relay of 21 AT at 42+050" in printed
    assert set(re.findall(r"\w+", printed)).isdisjoint(plan.objects)
