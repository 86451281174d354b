"""The kilometrage band."""

from dataclasses import replace
from pathlib import Path

import pytest
from support.oracles.band import band_faults, marks_of
from twinrail.export.drawing import draw
from twinrail.export.drawing.primitives import Segment, Text, moved
from twinrail.export.sheets import or_sheets
from twinrail.model import edits
from twinrail.model.core.plan import Plan
from twinrail.model.editing.draft import Draft
from twinrail.model.importers import import_file
from twinrail.model.records import End, Frame, Header, Joint, Node, Track


def lines(*routes, joints=()):
    """Level routes 40 mm apart. Each track is (from x, to x, line, km there, km here), and 1 mm is 2 m."""
    frame = Frame(x=-10, y=-120, width=330, height=150)
    draft = Draft(Plan(header=Header(language="en", frames=(frame,))))
    tracks = []
    for level, route in enumerate(routes):
        start = End(draft.add(Node, x=route[0][0], y=-40 * level, type="open_end").id, "end")
        for index, (left, right, line, km_start, km_end) in enumerate(route, 1):
            last = index == len(route)
            node = draft.add(Node, x=right, y=-40 * level, type="open_end" if last else "link").id
            ends = {"start": start, "end": End(node, "end" if last else "a")}
            kms = {"line": line, "km_start": km_start, "km_end": km_end}
            tracks.append(draft.add(Track, length_m=2 * (right - left), **ends, **kms))
            start = End(node, "b")
    for index, at_m in joints:
        draft.add(Joint, track=tracks[index].id, at_m=at_m)
    return draft.done()


def sheet_of(plan):
    drawing = draw(plan)
    sheets = or_sheets(plan, drawing)
    assert band_faults(plan, drawing, sheets) == []
    (sheet,) = [sheet for sheet in sheets if marks_of(sheet)]
    return sheet


def band(sheet, kind):
    return [p for p in sheet.border.primitives if p.layer == "KILOMETRAGE" and isinstance(p, kind)]


def captions(sheet):
    return [p for p in band(sheet, Text) if p.text.startswith("km")]


def test_crossovers_do_not_make_the_band_fall_back():
    plan, _ = import_file(Path(__file__).parents[2] / "data" / "km-band.xml")
    sheet = sheet_of(edits.set_paper(plan, "roll420"))
    marks = marks_of(sheet)
    figures = [metres for _, metres in marks]
    assert figures == sorted(set(figures)) and len(figures) > 5
    under = {metres: x for x, metres in marks}
    w1, w2 = (next(n for n in plan.all(Node) if n.name == name) for name in ("W1", "W2"))
    assert under[20400] - under[20300] == pytest.approx(w2.x - w1.x)
    assert [p.points[0][0] for p in band(sheet, Segment) if p.owner == w2.id] == [under[20400]]


def test_a_change_of_line_is_marked_where_it_is():
    sheet = sheet_of(lines([(0, 150, "A", 10, 10.3), (150, 300, "B", 80.3, 80)], joints=[(1, 230)]))
    assert [p.text for p in captions(sheet)] == ["km A", "km B"]
    under = {metres: x for x, metres in marks_of(sheet)}
    (stroke,) = (p for p in band(sheet, Segment) if p.points[0][1] - p.points[1][1] > 3)
    assert stroke.points[0][0] - under[10200] == pytest.approx(50)
    assert under[80070] - under[10200] == pytest.approx(165)


@pytest.mark.parametrize("after", [6.0, 5.1])
def test_a_jump_is_marked_once_with_both_its_figures(after):
    route = [(0, 150, "A", 5, 5.3), (150, 300, "A", after, after + 0.3)]
    sheet = sheet_of(lines(route, route, joints=[(0, 250), (3, 150)]))
    assert [p.text for p in captions(sheet)] == ["km A", f"km A 5.300 = {after:.3f}"]
    assert {5250, round(1000 * after) + 150} <= {metres for _, metres in marks_of(sheet)}


def test_lines_side_by_side_have_a_row_each():
    sheet = sheet_of(lines([(0, 300, "A", 1, 1.6)], [(100, 300, "B", 9.4, 9)], joints=[(0, 330), (1, 130)]))
    rows = {p.text: p.at[1] for p in band(sheet, Text)}
    assert rows["km A"] == rows["1.300"] < rows["km B"] == rows["9.200"]


def test_a_track_that_is_continued_elsewhere_is_read_only_where_it_is_drawn():
    plan = lines([(0, 300, "A", 1, 1.4)])
    (track,) = plan.all(Track)
    plan = edits.change(plan, track.id, via=((100, 0), (200, 0)), continued_at=0)
    marks = marks_of(sheet_of(plan))
    along = {metres: x - marks[0][0] for x, metres in marks}
    assert [along[1100] - along[1050], along[1300] - along[1050]] == pytest.approx([25, 225], abs=0.01)


def test_separate_zeros_are_told_apart():
    sheet = sheet_of(lines([(0, 300, "", None, None)], [(100, 300, "", None, None)]))
    assert [p.text for p in captions(sheet)] == ["km (from own zero 1)", "km (from own zero 2)"]


def test_a_mark_that_another_track_contradicts_is_left_out():
    # The joint at 1.130 is drawn to the right of where the longer track has 1.300.
    sheet = sheet_of(lines([(0, 300, "A", 1, 1.6)], [(160, 260, "A", 1.1, 1.3)], joints=[(1, 30)]))
    figures = [metres for _, metres in marks_of(sheet)]
    assert [m for m in figures if 1100 <= m <= 1400] == [1100, 1130, 1400]


def test_the_oracle_finds_a_band_that_is_wrong():
    plan = lines([(0, 300, "A", 1, 1.6)], joints=[(0, 130), (0, 330)])
    sheet = sheet_of(plan)

    def faults(change):
        shown = tuple(change(p) if p.layer == "KILOMETRAGE" else p for p in sheet.border.primitives)
        return " ".join(
            band_faults(plan, draw(plan), [replace(sheet, border=replace(sheet.border, primitives=shown))])
        )

    def renamed(old, new):
        return lambda p: replace(p, text=new) if getattr(p, "text", "") == old else p

    shifted = faults(lambda p: moved(p, 30, 0) if p.owner else p)
    assert "wrong side" in shifted and "not under" in shifted
    assert "follows" in faults(renamed("1.500", "1.250"))
    assert "does not name" in faults(renamed("km A", "km B"))
