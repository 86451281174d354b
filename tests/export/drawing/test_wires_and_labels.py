"""Stubs, what labels say, and that the oracles for both catch a fault."""

from dataclasses import replace
from itertools import pairwise

import msgspec
import pytest
from support.oracles.labels import label_faults
from support.oracles.wires import wire_faults
from support.plans import layouts
from twinrail.export.drawing import draw
from twinrail.export.drawing.primitives import Segment, Text
from twinrail.model import Plan
from twinrail.model import records as r


def texts(drawing, layer=None, owner=None):
    found = (item for item in drawing.primitives if isinstance(item, Text))
    return [text.text for text in found if layer in (None, text.layer) and owner in (None, text.owner)]


def line(length=400, **fields):
    sketch = layouts.Sketch()
    sketch.track((0, 0), (length, 0), **fields)
    return sketch, sketch.on(length / 2)


def jumper(sketch, track, from_m, to_m, **fields):
    return sketch.add(r.Jumper, a=r.OnRail(track, from_m, "left"), b=r.OnRail(track, to_m, "left"), **fields)


@pytest.mark.parametrize("doubled", [False, True])
def test_long_wires_are_pairs_of_stubs_and_a_short_one_is_whole(doubled):
    sketch, track = line()
    wires = [jumper(sketch, track, *ends, doubled=doubled) for ends in ((20, 200), (120, 380), (240, 300))]
    drawing = draw(sketch.plan)
    assert [texts(drawing, owner=wire.id) for wire in wires] == [["#1", "#1"], ["#2", "#2"], []]
    assert wire_faults(sketch.plan, drawing) + label_faults(sketch.plan, drawing) == []


def test_a_wire_over_a_continuation_is_two_stubs_however_near_its_ends_are():
    sketch = layouts.Sketch()
    sketch.track((0, 0), (100, 0), (60, -40), (200, -40), length_m=240)
    track = sketch.on(50)
    over, beside = jumper(sketch, track, 80, 120), jumper(sketch, track, 20, 60)
    parted = (
        msgspec.structs.replace(record, via=((100, 0), (60, -40)), continued_at=0)
        if record.id == track
        else record
        for record in sketch.plan.objects.values()
    )
    drawing = draw(Plan(parted, sketch.plan.header))
    assert (texts(drawing, owner=over.id), texts(drawing, owner=beside.id)) == (["#1", "#1"], [])


def test_joints_abreast_share_a_kilometrage_and_a_signal_has_its_own():
    sketch, track = line(km_start=12.6, km_end=12.2)
    for at_m, rail, role in (
        (200, "left", "boundary"),
        (200, "right", "boundary"),
        (300, "left", "internal"),
    ):
        sketch.add(r.Joint, track, at_m, rail=rail, role=role)
    signal = sketch.add(r.Signal, track, 50, name="A")
    drawing = draw(sketch.plan)
    assert texts(drawing, "KILOMETRAGE_LABELS") == ["12+400", "12+550"]
    assert texts(drawing, owner=signal.id) == ["A", "12+550"]


def test_each_end_names_its_circuit_and_a_long_circuit_is_named_all_along():
    sketch, track = line(1200)
    sketch.row(track, (20, 80, 1180), ("left", "right"))
    stray = sketch.add(r.Relay, track, 5)
    drawing = draw(sketch.plan)
    ends = [end for end in sketch.plan.all(r.CircuitEnd) if end != stray]
    assert all(texts(drawing, owner=end.id) == ["1 T" if end.at_m < 80 else "2 T"] for end in ends)
    assert texts(drawing, owner=stray.id) == ["?"]
    xs = sorted(item.at[0] for item in drawing.primitives if isinstance(item, Text) and item.text == "2 T")
    assert max(b - a for a, b in pairwise(xs)) < 260


def test_no_label_gives_way_in_a_crowd():
    sketch, track = line(200)
    for y in (24, -24):
        sketch.track((0, y), (200, y))
    sketch.row(track, (60, 80, 100, 120, 140), ("left", "right") * 2, prefix="Section ")
    drawing = draw(sketch.plan)
    assert label_faults(sketch.plan, drawing) == []
    assert any(item.layer == "LEADERS" for item in drawing.primitives)


def test_wires_that_overlap_along_the_track_take_lanes_of_their_own():
    sketch, track = line()
    first, *_ = (jumper(sketch, track, start, start + 60) for start in (100, 110, 120, 130))
    drawing = draw(sketch.plan)
    assert wire_faults(sketch.plan, drawing) == [] == texts(drawing, "STUB_LABELS")
    *_, last = (item for item in drawing.primitives if isinstance(item, Segment))
    hidden = spoilt(
        drawing, lambda item: isinstance(item, Segment) and item.owner == first.id, points=last.points[1:]
    )
    assert any("lies on" in fault for fault in wire_faults(sketch.plan, hidden))


def spoilt(drawing, wanted, **changes):
    """With the first primitive that is wanted changed, or else left out."""
    first = next(item for item in drawing.primitives if wanted(item))
    others = (item for item in drawing.primitives if item is not first)
    return replace(drawing, primitives=(*others, *([replace(first, **changes)] if changes else [])))


@pytest.mark.parametrize(
    ("layer", "changes", "words"),
    [
        ("EQUIPMENT_NAMES", {}, "lacks the label"),
        ("KILOMETRAGE_LABELS", {"text": "9+999"}, "lacks its kilometrage"),
        ("KILOMETRAGE_LABELS", {"at": (300, 90)}, "astray"),
        ("CIRCUIT_NAMES", {"at": (300, 3)}, "overlaps RAIL"),
        ("CIRCUIT_NAMES", {"height": 2.0}, "too small"),
        ("STUB_LABELS", {"text": "#9"}, "the stubs of"),
        ("JUMPERS", {"points": ((240, 3), (270, 9), (300, 3))}, "askew"),
        ("JUMPERS", {"points": ((240, 3), (240, 30), (300, 30), (300, 3))}, "strays"),
        ("JUMPERS", {"points": ((240, 3), (300, 3))}, "hides"),
        ("JUMPERS", {"points": ((140, 3), (140, 6), (300, 6), (300, 3))}, "is long"),
    ],
)
def test_the_oracles_catch(layer, changes, words):
    sketch, track = line()
    sketch.row(track, (10, 390), ("left",))
    jumper(sketch, track, 240, 300)
    jumper(sketch, track, 50, 200)
    plan, kind = sketch.plan, Segment if layer == "JUMPERS" else Text
    drawing = spoilt(draw(plan), lambda item: isinstance(item, kind) and item.layer == layer, **changes)
    assert any(words in fault for fault in label_faults(plan, drawing) + wire_faults(plan, drawing))
