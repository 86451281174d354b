"""Find knows every name, text, id and kilometrage."""

from types import SimpleNamespace

import pytest
from twinrail import examples
from twinrail.editor.commands.find import PlanIndex
from twinrail.model import edits
from twinrail.model.core.kilometres import format_km
from twinrail.model.core.messages import Spot
from twinrail.model.core.plan import Plan
from twinrail.model.core.records import Cloud, Leader, Place, Platform
from twinrail.model.records import Node, Note, OnTrack, Signal, Track
from twinrail.model.topology.derived import derive


def finder(plan):
    """A function from what is typed to where each entry leads."""
    workspace = SimpleNamespace(plan=plan, derived=derive(plan), go_to=lambda target, by_link=True: target)
    index = PlanIndex(workspace)
    return lambda typed: [choice.run() for choice in index.search(typed)]


@pytest.fixture(scope="module")
def line():
    """1000 m from 12+000, with signal 7 at 400 m and signal 12 at 410 m."""
    plan = edits.draw_track(Plan(), [(0, 0), (1000, 0)])
    (track,) = plan.all(Track)
    plan = edits.change(plan, track.id, km_start=12.0, km_end=13.0, line="Asd")
    plan = edits.add(plan, Signal, track=track.id, at_m=400, name="7", source_id="9f2c-AB")
    plan = edits.add(plan, Signal, track=track.id, at_m=410, name="12")
    return edits.add(plan, Note, x=0, y=30, text="Check the\ncable duct")


@pytest.mark.parametrize("typed", ["12+400", "12.4", "km 12,400", "Asd 12+400"])
def test_a_kilometrage_gives_what_stands_there_the_place_and_what_is_near(line, typed):
    seven, twelve = (line.named(Signal, name) for name in ("7", "12"))
    assert finder(line)(typed)[:3] == [seven.id, Spot(seven.track, 400), twelve.id]


def test_names_texts_ids_and_bare_places(line):
    find, seven = finder(line), line.named(Signal, "7")
    assert find("12+750") == [Spot(seven.track, 750)]
    assert find("14+000") == []
    assert find("12")[0] == line.named(Signal, "12").id
    assert find("9F2C") == [seven.id] == find("signal 12+400")[:1]
    assert find("duct") == [line.all(Note)[0].id]


def test_every_object_of_a_station_is_found_by_its_id_and_its_kilometrage():
    plan = examples.example()
    find, positions = finder(plan), derive(plan).positions
    for record in {type(record): record for record in plan.objects.values()}.values():
        assert find(record.id)[0] == record.id
        if isinstance(record, Node):
            assert record.id in find(format_km(positions.of_node(record).km))
        elif isinstance(record, OnTrack):
            assert record.id in find(format_km(positions.at(record.track, record.at_m).km))


def test_annotations_are_found_by_their_texts_and_their_places(line):
    track = line.all(Track)[0].id
    plan = edits.add(line, Platform, start=Place(track, 600), end=Place(track, 820))
    plan = edits.add(plan, Leader, x=0, y=50, text="Renew the sleepers")
    plan = edits.add(plan, Cloud, points=((0, 0), (50, 0), (50, 50)), revision="C2b")
    for typed, kind in (("12+820", Platform), ("sleepers", Leader), ("c2b", Cloud)):
        assert finder(plan)(typed)[0] == plan.all(kind)[0].id
