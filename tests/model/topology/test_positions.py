"""Lines, their kilometrage, and the real position of every place."""

import random

import pytest
from msgspec.structs import replace
from support.plans.layouts import Sketch
from support.plans.random_layouts import random_tracks
from support.plans.samples import imported
from twinrail.export.sheets import or_sheets
from twinrail.model import Plan, edits
from twinrail.model.core.errors import EditError
from twinrail.model.core.kilometres import format_km, parse_km
from twinrail.model.records import Joint, Node, Signal, Track
from twinrail.model.storage import plan_file
from twinrail.model.topology.derived import derive
from twinrail.model.topology.positions import Line


def where(plan):
    positions = derive(plan).positions
    return {signal.name: str(positions.at(signal.track, signal.at_m)) for signal in plan.all(Signal)}


def station():
    """A main of 1000 m, a loop of 440 m beside 400 m of it, and a siding that runs back from 800 m."""
    sketch = Sketch()
    sketch.track((0, 0), (1000, 0))
    sketch.track((200, 0), (260, 30), (540, 30), (600, 0), length_m=440)
    sketch.track((800, 0), (740, -30), (650, -30), length_m=150)
    for x, length_m in ((100, 200), (400, 400), (700, 200), (900, 200)):
        sketch.do(edits.set_length, sketch.on(x), length_m)
    for name, point, at_m in (("main", (900, 0), 100), ("loop", (400, 30), 220), ("siding", (700, -30), 100)):
        sketch.add(Signal, sketch.on(*point), at_m, name=name)
    return sketch


MEASURED = {"main": "0+900", "loop": "0+400", "siding": "0+700"}
STATED = {"main": "12+900", "loop": "12+400", "siding": "12+700"}


@pytest.mark.parametrize(
    ("km", "text"),
    [(12.4, "12+400"), (0.0, "0+000"), (-0.05, "-0+050"), (1.0075, "1+007.5"), (-3.2, "-3+200")],
)
def test_kilometrage_is_written_and_read(km, text):
    assert (format_km(km, decimals=3), parse_km(text)) == (text, km)


def test_other_spellings_rounding_and_nonsense():
    assert {parse_km(text) for text in ("12.4", "12,400 km", "km 12.4", " 12 + 400 ", "12.4k")} == {12.4}
    assert [format_km(11.9996), format_km(-0.0001), format_km(12.4, ",")] == ["12+000", "0+000", "12,400"]
    for text in ("", "12+", "+400", "nan", "1e9", "12+4+0", "9" * 400):
        with pytest.raises(EditError, match="is not a kilometrage"):
            parse_km(text)


def test_without_kilometrage_the_route_is_measured_from_a_zero_that_can_be_moved():
    sketch = station()
    assert where(sketch.plan) == MEASURED
    sketch.do(edits.move_zero, sketch.on(400), 100, False)
    assert where(sketch.plan) == {"main": "-0+600", "loop": "-0+100", "siding": "-0+400"}


def test_stated_kilometrage_reaches_the_tracks_that_have_none():
    sketch = station()
    sketch.do(edits.set_kilometrage, sketch.on(100), 0, 12.0)
    assert where(sketch.plan) == STATED
    assert not any(track.zero for track in sketch.plan.all(Track))
    places = derive(sketch.plan).positions.places(Line(""), 12.4)
    assert [place[:2] for place in places] == [(sketch.on(400), 200), (sketch.on(400, 30), 220)]
    with pytest.raises(EditError, match="has its own kilometrage"):
        edits.move_zero(sketch.plan, sketch.on(100), 0)


def test_a_plan_has_several_lines():
    sketch = station()
    sketch.do(edits.set_kilometrage, sketch.on(100), 0, 12.0)
    sketch.do(edits.rename_line, Line(""), "A-B")
    siding = sketch.on(700, -30)
    sketch.do(edits.change, siding, line="Quay")
    assert where(sketch.plan) == {"main": "A-B 12+900", "loop": "A-B 12+400", "siding": "Quay 0+100"}
    sketch.do(edits.set_kilometrage, siding, 0, 100.0)
    assert derive(sketch.plan).positions.lines() == {Line("A-B"): (12, 13), Line("Quay"): (100, 100.15)}


EDITS = {
    "reverse": lambda s: [s.do(edits.reverse_track, track.id) for track in s.plan.all(Track)],
    "split": lambda s: [s.do(edits.split_track, track.id, 50) for track in s.plan.all(Track)],
    "extend the start": lambda s: s.track((-300, 0), (0, 0)),
    "extend the start backwards": lambda s: s.track((0, 0), (-300, 0)),
    "extend the end": lambda s: s.track((1300, 0), (1000, 0)),
    "delete the start": lambda s: (s.do(edits.split_track, s.on(50), 100), s.do(edits.delete, s.on(50))),
    "add a longer branch": lambda s: s.track((100, 0), (160, 90), (3000, 90)),
    "mirror": lambda s: s.do(edits.mirror_part, s.plan.objects, "left_to_right"),
    "tidy": lambda s: s.do(edits.tidy),
    "move": lambda s: s.do(edits.move_on_sheet, [s.plan.all(Node)[0].id], -500, 0),
    "save": lambda s: s.do(lambda plan: plan_file.decode(plan_file.encode(plan), "plan")),
}


@pytest.mark.parametrize("stated", [False, True])
@pytest.mark.parametrize("edit", EDITS)
def test_positions_survive_an_edit(edit, stated):
    sketch = station()
    if stated:
        sketch.do(edits.set_kilometrage, sketch.on(100), 0, 12.0)
    sketch.do(edits.rename_line, *derive(sketch.plan).positions.lines(), "A")
    EDITS[edit](sketch)
    assert where(sketch.plan) == {name: f"A {km}" for name, km in (STATED if stated else MEASURED).items()}


def test_a_measured_line_follows_a_new_length():
    sketch = station()
    sketch.do(edits.move_zero, sketch.on(100), 200)
    sketch.do(edits.set_length, sketch.on(100), 500)
    assert where(sketch.plan)["main"] == "0+700"
    sketch.do(edits.set_length, sketch.on(700), 300)
    assert where(sketch.plan)["main"] == "0+800"


@pytest.mark.parametrize("stated", [False, True])
def test_a_parallel_track_has_the_positions_of_its_twin(stated):
    sketch = Sketch()
    sketch.track((0, 0), (1000, 0))
    sketch.do(
        *((edits.set_kilometrage, sketch.on(0), 300, 0.0) if stated else (edits.move_zero, sketch.on(0), 300))
    )
    sketch.do(edits.add_parallel, (500, 0), (500, 30))
    assert derive(sketch.plan).positions.at(sketch.on(500, 30), 500).km == 0.2


def test_tracks_are_not_joined_across_a_jump_in_kilometrage():
    sketch = Sketch()
    sketch.track((0, 0), (1000, 0), km_start=5.0, km_end=6.0)
    sketch.do(edits.split_track, sketch.on(0), 400)
    link = sketch.plan.objects[sketch.on(0)].end.node
    with pytest.raises(EditError, match="does not run on evenly"):
        edits.join_tracks(edits.change(sketch.plan, sketch.on(900), km_start=7.0, km_end=7.6), link)
    with pytest.raises(EditError, match="different lines"):
        edits.join_tracks(edits.change(sketch.plan, sketch.on(900), line="B"), link)


@pytest.mark.parametrize("seed", range(12))
def test_every_place_has_a_position_that_leads_back_and_ignores_the_drawing(seed):
    plan, rng = random_tracks(seed).plan, random.Random(seed)
    positions = derive(plan).positions
    for track in plan.all(Track):
        at_m = round(rng.uniform(0, track.length_m), 1)
        line, km, _ = positions.at(track.id, at_m)
        assert (track.id, pytest.approx(at_m, abs=0.005)) in [p[:2] for p in positions.places(line, km)]
    scrambled = plan
    for node in plan.all(Node):
        scrambled = edits.change(scrambled, node.id, x=rng.uniform(0, 900), y=rng.uniform(0, 900))
    assert derive(scrambled).positions.ranges == positions.ranges


def as_format_1(plan):
    tracks = [replace(track, line="", zero=None) for track in plan.all(Track)]
    data = plan_file.encode(Plan([*plan.all(Node), *plan.all(Signal), *tracks]))
    return plan_file.decode(data.replace(b'"version":2', b'"version":1'), "old")


def test_a_format_1_plan_gets_its_zero_and_its_lines():
    sketch = station()
    assert where(edits.reverse_track(as_format_1(sketch.plan), sketch.on(100))) == MEASURED
    sketch.do(edits.set_kilometrage, sketch.on(100), 0, 12.0)
    assert where(as_format_1(sketch.plan)) == STATED
    sketch.do(edits.change, sketch.on(700, -30), km_start=100.0, km_end=100.15)
    assert where(as_format_1(sketch.plan)) == {
        "main": "Line 1 12+900",
        "loop": "Line 1 12+400",
        "siding": "Line 2 100+100",
    }


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("imx/harlingen-leeuwarden-12.0.xml", {"Hlg-Nscg", "Zl-Lw", "Lw-Stv", "Dz-Dzsh", "Hlg-Hlgh"}),
        ("railml2/finland-007.railml", {"007 28-47"}),
        (
            "railml3/advanced-example-3.2.xml",
            {"8176", "8671", "7168"},
        ),
    ],
)
def test_an_import_takes_the_lines_that_the_file_names(sample, name, lines):
    assert derive(imported(sample(name)).plan).positions.lines().keys() == set(map(Line, lines))


def band(plan):
    """The texts of its lower and its upper row, from left to right."""
    (sheet,) = or_sheets(edits.set_paper(plan, "roll297"))
    texts = [p for p in sheet.border.primitives if p.layer == "KILOMETRAGE" and hasattr(p, "text")]
    middle = min(text.at[1] for text in texts) + 3
    ordered = sorted(texts, key=lambda text: text.at[0])
    return [[text.text for text in ordered if (text.at[1] > middle) == upper] for upper in (False, True)]


def test_the_band_names_each_line_and_says_when_it_is_measured():
    sketch = Sketch(language="en")
    sketch.track((0, 0), (600, 0))
    for at_m in (120, 480):
        sketch.add(Joint, sketch.on(0), at_m)
    lower, upper = band(sketch.plan)
    assert (lower[0], upper[1:]) == ("km (from own zero)", ["0.120", "0.480"])
    sketch.do(edits.split_track, sketch.on(0), 320)
    sketch.do(edits.change, sketch.on(0), line="A", km_start=7.0, km_end=7.32)
    sketch.do(edits.change, sketch.on(500), line="B", km_start=50.0, km_end=49.72)
    lower, upper = band(sketch.plan)
    assert [text for text in lower if "km" in text] == ["km A", "km B"]
    assert upper[1:] == ["7.120", "49.840"]
    assert all(text.startswith("7.") for text in lower[1 : lower.index("km B")])


def test_the_band_does_not_turn_back_where_it_passes_to_another_track():
    sketch = Sketch()
    sketch.track((0, 0), (400, 0), km_start=20.0, km_end=21.0)
    sketch.track((300, 40), (600, 40), km_start=20.0, km_end=21.5)
    figures = [float(text) for text in band(sketch.plan)[0][1:]]
    assert figures == sorted(set(figures)) and figures[-1] > 21
