"""The set: strips, their sheets, the cover and the key plans."""

import io
from dataclasses import replace
from functools import cache

import ezdxf
import pytest
from support.oracles.sheet_set import page_faults, set_faults
from twinrail.export.drawing import box_of, draw, text_box
from twinrail.export.drawing.primitives import Text, moved
from twinrail.export.dxf.writer import dxf_bytes
from twinrail.export.sheets import frames, or_sheets
from twinrail.export.sheets.legend import CELL_MM, legend
from twinrail.export.sheets.strings import STRINGS
from twinrail.model import edits, load, save
from twinrail.model import records as r
from twinrail.model.core.plan import Plan
from twinrail.model.editing.draft import Draft
from twinrail.model.editing.frames import by_sheet, strip_names, without_frame

LONG_MM = 45000  # Of open line that takes more than one sheet.


def with_tracks(*tracks, paper="automatic"):
    """Each is its points and its fields. A millimetre along x is a metre, from km 10."""
    draft = Draft(Plan(header=r.Header(language="en", paper=paper)))
    for points, fields in tracks:
        first, *via, last = points
        start, end = (r.End(draft.add(r.Node, type="open_end", x=x, y=y).id, "end") for x, y in (first, last))
        given = {"km_start": 10 + first[0] / 1000, "km_end": 10 + last[0] / 1000, "line": "Ah-Zp"} | fields
        draft.add(
            r.Track, start=start, end=end, via=tuple(via), length_m=max(last[0] - first[0], 100), **given
        )
    return draft.done()


def level(left, right, y, **fields):
    return ((left, y), (right, y)), fields


def checked(plan):
    drawing = draw(plan)
    sheets = or_sheets(plan, drawing)
    assert set_faults(drawing, sheets) == []
    return sheets


@cache
def open_line(length=6000):
    plan = with_tracks(level(0, length, 0), level(0, length, -30))
    return plan, checked(plan)


def strips(sheets):
    return [strip for sheet in sheets for strip in sheet.strips]


def words(sheet, layer):
    return [p.text for p in sheet.border.primitives if isinstance(p, Text) and p.layer == layer]


def test_long_open_line_is_folded_in_reading_order_with_both_its_tracks():
    sheets = open_line()[1]
    windows = [strip.window for strip in strips(sheets)]
    assert all(len(sheet.strips) > 1 for sheet in sheets)
    assert [w[0] for w in windows[1:]] == [w[2] for w in windows[:-1]]
    assert all(bottom < -30 and top > 0 and top - bottom < 60 for _, bottom, _, top in windows)
    for sheet in sheets:
        heights = [strip.origin[1] for strip in sheet.strips]
        assert heights == sorted(heights, reverse=True)
        assert words(sheet, "STRIP_NAMES") == words(sheet, "KEY_PLAN")[1:] == [s.name for s in sheet.strips]
    # Unfolded on the narrowest roll, it would take 6 m by 297 mm.
    assert sum(sheet.width_mm * sheet.height_mm for sheet in sheets) < 0.6 * 6000 * 297
    assert len(sheets) == 1  # It has its key plan, and needs no cover.


def test_the_cover_gives_each_strip_its_line_and_kilometrage():
    cover, *sheets = open_line(LONG_MM)[1]
    assert cover.width_mm == 210
    listed = words(cover, "SHEET_LIST")
    for strip in strips(sheets):
        _, line, span = listed[listed.index(strip.name) :][:3]
        ends = [10 + min(max(x, 0), LONG_MM) / 1000 for x in strip.window[::2]]
        assert line == "Ah-Zp"
        assert [float(km) for km in span.split(" – ")] == pytest.approx(ends, abs=0.001)
    assert words(cover, "KEY_PLAN")[1:] == [strip.name for strip in strips(sheets)]


def test_the_cover_lists_a_circuit_for_each_strip_that_it_runs_through():
    plan = with_tracks(level(0, 900, 0))
    (track,) = plan.all(r.Track)
    plan = edits.add(plan, r.Joint, track=track.id, at_m=750)
    plan = edits.add(plan, r.Circuit, track=track.id, at_m=100, name="1 T", type="nl-double-rail-75")
    placed = [r.Frame(x=x, y=-30, width=200, height=60) for x in range(-10, 900, 200)]
    cover, *_ = or_sheets(edits.set_frames(plan, placed))
    listed = words(cover, "SHEET_LIST")
    assert [listed[index - 3] for index, word in enumerate(listed) if word == "Circuits: 1 T"] == list("1234")


def test_a_branch_in_its_own_row_has_its_own_strips_and_both_ends_name_each_other():
    branch = ((0, -30), (300, -30), (400, -300), (2000, -300)), {"continued_at": 0, "line": "Ah-Nm"}
    sheets = checked(with_tracks(level(0, 2000, 0), branch))
    assert all(strip.window[3] - strip.window[1] < 100 for strip in strips(sheets))
    (upper, first), (lower, second) = (
        next(
            (sheet, s)
            for sheet in sheets
            for s in sheet.strips
            if s.window[0] < x < s.window[2] and s.window[1] < y < s.window[3]
        )
        for x, y in ((300, -30), (400, -300))
    )
    assert f"See sheet {second.name}" in words(upper, "MATCH_LINES")
    assert f"See sheet {first.name}" in words(lower, "MATCH_LINES")


def test_a_high_station_does_not_make_the_open_line_beside_it_high():
    yard = [level(0, 900, -30 * road) for road in range(1, 12)]
    windows = [strip.window for strip in strips(checked(with_tracks(level(0, 5000, 0), *yard)))]
    assert all(top - bottom < 50 for left, bottom, _, top in windows if left > 950)
    assert sum(right - left for left, bottom, right, top in windows if top - bottom < 50) > 3500


@pytest.mark.parametrize(("paper", "height"), [("roll841", 841), ("roll420", 420), ("A3", 297)])
def test_a_drawing_higher_than_its_paper_is_cut_along_the_track(paper, height):
    sheets = checked(with_tracks(*(level(0, 700, -30 * road) for road in range(36)), paper=paper))
    assert {sheet.height_mm for sheet in sheets} == {height}


def test_a_station_higher_than_any_roll_is_parted_from_its_yard():
    station = [level(0, 1500, -30 * road) for road in range(16)]
    yard = [level(500, 1500, 110 + 30 * road) for road in range(16)]
    lead = ((100, 30), (200, 80), (1500, 80)), {}
    sheets = checked(with_tracks(*station, *yard, lead))
    cuts = {strip.window[3] for strip in strips(sheets) if strip.window[1] < 0}
    assert cuts and all(0 < y < 110 for y in cuts)
    assert sheets[0].height_mm in (594, 841)


def test_the_main_line_is_read_before_a_yard_above_it():
    first, *_, last = strips(checked(with_tracks(level(0, 3000, 0), level(1000, 1600, 200))))
    assert first.window[0] < 0 and first.window[1] < 0 < first.window[3]
    assert last.window[1] < 200 < last.window[3]


def test_a_stroke_parts_strips_that_stand_side_by_side():
    placed = [r.Frame(x=x, y=-70, width=150, height=140, same_sheet=x > 0) for x in (-10, 140)]
    (sheet,) = or_sheets(edits.set_frames(with_tracks(level(0, 280, 0), paper="A3"), placed))
    (stroke,) = (p for p in sheet.border.primitives if p.layer == "STRIP_NAMES" and not isinstance(p, Text))
    first, second = (strip.place() for strip in sheet.strips)
    (x, low), (_, high) = stroke.points
    assert first[2] < x < second[0] and low < second[1] and high > second[3]


def test_a_roll_is_no_longer_than_its_strip_needs():
    (sheet,) = checked(with_tracks(level(0, 900, 0), paper="roll297"))
    left, _, right, _ = sheet.strips[0].window
    # The margins are 20 and 10 mm, and each gutter is 10 mm.
    assert 0 <= sheet.width_mm - (right - left + 34) < 10


def test_labels_on_a_cut_stay_whole_on_the_paper_and_in_the_dxf():
    plan = with_tracks(level(0, 600, 0), paper="A3")
    for x, y, text in ((293, -12, "758BT"), (270, 20, "A note that is far longer than the gutter")):
        plan = edits.add(plan, r.Note, x=x, y=y, text=text)
    plan = edits.set_frames(plan, [r.Frame(x=x, y=-40, width=310, height=80) for x in (-10, 300)])
    drawing = draw(plan)
    notes = [box_of(text_box(p)) for p in drawing.primitives if p.layer == "NOTES"]
    assert [left < 300 < right for left, _, right, _ in notes] == [True, True]
    sheets = or_sheets(plan, drawing)
    assert [fault for fault in set_faults(drawing, sheets) if "nearly empty" not in fault] == []
    document = ezdxf.read(io.StringIO(dxf_bytes(plan).decode()))
    short, long = document.modelspace().query('TEXT[layer=="NOTES"]')
    in_layouts = [
        t.dxf.text for s in sheets for t in document.layouts.get(s.name).query('TEXT[layer=="NOTES"]')
    ]
    assert in_layouts == [short.dxf.text] == ["758BT"]
    assert long.get_placement()[1].x >= 300


def test_a_short_end_does_not_get_a_sheet_to_itself():
    # A sheet of A3 shows at most 370 mm of these.
    _, *sheets = checked(with_tracks(*(level(0, 380, -30 * road) for road in range(5)), paper="A3"))
    assert all(strip.window[2] - strip.window[0] > 100 for strip in strips(sheets))


def test_stored_frames_keep_their_folding_through_the_file_and_into_the_dxf(tmp_path):
    plan, automatic = open_line()
    save(edits.set_frames(plan, frames(plan)), tmp_path / "a.twinrail")
    stored = load(tmp_path / "a.twinrail")
    layouts = ezdxf.read(io.StringIO(dxf_bytes(stored).decode())).layouts
    assert layouts.names_in_taborder()[1:] == [sheet.name for sheet in automatic]
    for before, after in zip(automatic, checked(stored), strict=True):
        assert (after.width_mm, after.height_mm) == (before.width_mm, before.height_mm)
        viewports = layouts.get(before.name).viewports()[1:]
        for one, two, viewport in zip(before.strips, after.strips, viewports, strict=True):
            assert (*two.window, *two.origin) == pytest.approx((*one.window, *one.origin))
            assert viewport.get_modelspace_limits() == pytest.approx(one.window)


@pytest.mark.parametrize("paper", ["automatic", "A4", "roll297"])
def test_a_users_frames_stay_a_sheet_each_of_one_height(paper):
    placed = [r.Frame(x=-10, y=-50, width=200, height=70), r.Frame(x=190, y=-250, width=700, height=400)]
    _, *sheets = or_sheets(edits.set_frames(with_tracks(level(0, 800, 0), paper=paper), placed))
    assert [sheet.frames for sheet in sheets] == [[frame] for frame in placed]
    assert [sheet.height_mm for sheet in sheets] == [594, 594]
    assert not [fault for sheet in sheets for fault in page_faults(sheet)]


def test_a_long_list_goes_on_to_more_covers():
    placed = [r.Frame(x=20 * index, y=-20, width=20, height=40) for index in range(30)]
    sheets = or_sheets(edits.set_frames(with_tracks(level(0, 600, 0), paper="A4"), placed))
    covers = [sheet for sheet in sheets if not sheet.strips]
    assert [cover.name for cover in covers][:2] == ["Cover", "Cover 2"]
    listed = [word for cover in covers for word in words(cover, "SHEET_LIST") if word.isdigit()]
    assert listed == [str(number) for number in range(1, 31)]
    assert not [fault for cover in covers for fault in page_faults(cover)]


def test_removing_a_sheets_first_frame_leaves_the_others_on_their_own_sheet():
    placed = [r.Frame(x=x, y=0, width=10, height=10, same_sheet=x > 1) for x in range(4)]
    assert strip_names(map(len, by_sheet(placed))) == ["1", "2A", "2B", "2C"]
    assert strip_names(map(len, by_sheet(without_frame(placed, 1)))) == ["1", "2A", "2B"]
    assert len(set(strip_names([700]))) == 700


def test_the_oracle_finds_each_kind_of_fault():
    plan, (cover, sheet, *others) = open_line(LONG_MM)
    drawing = draw(plan)

    def faults(**changes):
        return " ".join(set_faults(drawing, [cover, replace(sheet, **changes), *others]))

    def border(primitives):
        return replace(sheet.border, primitives=tuple(primitives))

    assert "heights" in faults(height_mm=sheet.height_mm + 1)
    assert "nearly empty" in faults(width_mm=8 * sheet.width_mm)
    assert "lost" in faults(content=replace(sheet.content, primitives=()))
    assert "goes on in" in faults(
        border=border(p for p in sheet.border.primitives if p.layer != "MATCH_LINES")
    )
    raised = (moved(p, 0, 12) if p.layer == "KILOMETRAGE" else p for p in sheet.border.primitives)
    assert "lies on" in faults(border=border(raised))
    assert "0 covers" in " ".join(set_faults(drawing, [sheet, *others]))


def test_a_station_just_too_high_for_one_strip_goes_on_beside_it():
    roads = (level(0, 1500, 40 * number) for number in range(19))
    sheets = checked(with_tracks(*roads, level(0, 500, 760), level(1000, 1500, -40), paper="roll841"))
    assert len(sheets) == 1 and len(sheets[0].strips) == 2


@pytest.mark.parametrize("language", ["en", "nl", "no", "sv"])
def test_every_entry_of_the_legend_stays_in_its_cell(language):
    keys = [key for key in STRINGS if key.isupper()]
    entries = legend(keys, [(0, 0)] * len(keys), language).primitives
    assert [p.text for p in entries if isinstance(p, Text) and box_of(text_box(p))[2] > CELL_MM - 1] == []
