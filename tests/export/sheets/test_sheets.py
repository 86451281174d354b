"""The OR sheets, and their PDF and SVG."""

import math
import shutil
import subprocess
from functools import cache
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest
import shapely
from support.oracles.sheet_set import set_faults
from support.plans import layouts
from twinrail.cli.main import main
from twinrail.examples import example, names
from twinrail.export import export
from twinrail.export.drawing import box_of, draw, outline, text_box
from twinrail.export.drawing.blocks import standard_blocks
from twinrail.export.drawing.layers import LAYERS
from twinrail.export.drawing.primitives import Segment, Symbol, Text
from twinrail.export.render.font import printable
from twinrail.export.sheets import frames, or_sheets, sheets_pdf, sheets_svg
from twinrail.export.sheets.legend import legend_keys
from twinrail.export.sheets.strings import STRINGS
from twinrail.model import check, edits, load, save
from twinrail.model import records as r
from twinrail.model.core.errors import TwinrailError
from twinrail.model.core.plan import Plan

pytestmark = pytest.mark.usefixtures("rated_once")

NAMES = ["1A/2B", "=1+1", "<b>x", "%%c", "\\P", "Sf. Ø3", "Växel 5", "Ω − æå"]
SMALL = [name for name in names() if "large" not in name]
CASES = [(name, paper) for name in SMALL for paper in ("A4", "A3", "roll297")]
CASES.append(pytest.param("no-large-station", "A1", marks=pytest.mark.slow))


@cache
def made(name, paper):
    plan = edits.change_header(example(name), paper=paper, language="en")
    drawing = draw(plan)
    return plan, drawing, or_sheets(plan, drawing)


def texts(sheet, layer):
    return [p for p in sheet.border.primitives if isinstance(p, Text) and p.layer == layer]


def texts_on(sheet, layer):
    return [text.text for text in texts(sheet, layer)]


def length(primitives):
    return sum(math.dist(*ends) for p in primitives if isinstance(p, Segment) for ends in pairwise(p.points))


def assert_legible(sheet):
    page = sheet.page()
    for shown in page.drawing.primitives:
        left, bottom, right, top = box_of(outline(shown, page.drawing.blocks))
        assert 20 <= left <= right <= page.width_mm - 10 and 4 <= bottom <= top <= page.height_mm - 4, shown
        assert not isinstance(shown, Text) or shown.height >= 2.5
    border = [(p, shapely.Polygon(text_box(p))) for p in sheet.border.primitives if isinstance(p, Text)]
    assert not [(a, b) for (a, one), (b, two) in combinations(border, 2) if one.intersection(two).area > 0.01]


@pytest.mark.parametrize(("name", "paper"), CASES)
def test_everything_is_whole_on_exactly_one_sheet(name, paper):
    _, drawing, sheets = made(name, paper)
    assert set_faults(drawing, sheets) == []
    shown = [p for sheet in sheets for p in sheet.content.primitives]
    assert length(shown) == pytest.approx(length(drawing.primitives))
    for kind, field in ((Symbol, "block"), (Text, "text")):
        on_paper, drawn = (
            sorted((p.owner, getattr(p, field)) for p in each if isinstance(p, kind))
            for each in (shown, drawing.primitives)
        )
        assert on_paper == drawn
    turnouts = [{p.owner for p in s.content.primitives if p.layer == "TURNOUTS"} for s in sheets]
    assert sum(map(len, turnouts)) == len(set().union(*turnouts))
    for sheet in sheets:
        assert_legible(sheet)
        assert sheet.height_mm == {"A4": 210, "A3": 297, "A1": 594, "roll297": 297}[paper]


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ({}, "1 van 1"),
        ({"rules": "no"}, "1 av 1"),
        ({"language": "en"}, "1 of 1"),
        ({"rules": "se", "language": "nl"}, "1 van 1"),
    ],
)
def test_the_language_is_the_rule_sets_unless_the_plan_names_another(header, words):
    assert or_sheets(Plan(header=r.Header(**header)))[0].fields["sheet"] == words


def test_match_lines_name_each_other():
    _, *sheets = made("se-block-line", "A4")[2]
    assert [texts_on(sheet, "MATCH_LINES") for sheet in sheets] == [
        ["See sheet 2"],
        ["See sheet 1", "See sheet 3"],
        ["See sheet 2"],
    ]
    assert [sheet.fields["sheet"] for sheet in sheets] == ["1 of 3", "2 of 3", "3 of 3"]


def test_frames_that_overlap_far_still_name_each_other():
    placed = [r.Frame(x=x, y=y, width=360, height=60) for x, y in ((-10, -35), (270, -30))]
    _, *sheets = or_sheets(edits.set_frames(made("se-block-line", "A4")[0], placed))
    assert [texts_on(sheet, "MATCH_LINES") for sheet in sheets] == [["See sheet 2"], ["See sheet 1"]]


def test_the_band_gives_each_boundary_its_kilometrage_under_it():
    plan = layouts.three_in_a_row().plan
    (track,) = plan.all(r.Track)
    plan = edits.change(plan, track.id, km_start=12.0, km_end=12.0 - track.length_m / 1000)
    (sheet,) = or_sheets(edits.set_paper(plan, "roll297"))
    figures = {(text.text, round(text.at[0], 1)) for text in texts(sheet, "KILOMETRAGE")}
    joints = [p for p in sheet.content.primitives if p.layer == "JOINTS"]
    assert joints
    for joint in joints:
        assert (f"{12 - plan.objects[joint.owner].at_m / 1000:.3f}", round(joint.at[0], 1)) in figures


def test_the_legend_has_just_what_the_sheet_shows():
    cover, *sheets = made("se-block-line", "A4")[2]
    assert set(texts_on(cover, "LEGEND")) <= {text for sheet in sheets for text in texts_on(sheet, "LEGEND")}
    shown = [any(p.layer == "LEVEL_CROSSINGS" for p in s.content.primitives) for s in sheets]
    assert ["Level crossing" in texts_on(sheet, "LEGEND") for sheet in sheets] == shown
    assert shown.count(True) == 1
    assert [b for b in standard_blocks(3) if not legend_keys([Symbol("", "", b, (0, 0))])] == [
        "LINK",
        "ARROW",
        "EMPTY_NOTE",
    ]


def test_rails_and_cables_differ_without_colour():
    kinds = [name for name in STRINGS if name in LAYERS]
    assert len({(LAYERS[name].weight_mm >= 0.5, LAYERS[name].pattern) for name in kinds}) == len(kinds) == 6


def test_every_sheet_is_stamped_and_waivers_do_not_lift_a_failing_rating():
    plan, _, sheets = made("nl-station-faults", "A3")
    errors = [finding for finding in check(plan) if finding.severity == "error"]
    (stamp,) = {" ".join(texts_on(sheet, "STAMP")) for sheet in sheets}
    assert stamp.startswith(f"NOT FOR CONSTRUCTION. Open errors: {len(errors)}. ")
    for finding in errors:
        plan = edits.waive(plan, finding.rule, finding.objects, "Seen on site")
    (stamp,) = {" ".join(texts_on(sheet, "STAMP")) for sheet in or_sheets(plan)}
    assert stamp.startswith("NOT FOR CONSTRUCTION") and "Open errors" not in stamp
    assert f"Unrated circuits: 2. Waived findings: {len(errors)}" in stamp


def test_moved_frames_are_stored_and_say_when_they_leave_something_out(tmp_path):
    plan = made("se-block-line", "A4")[0]
    automatic = frames(plan)
    _, *stored = or_sheets(edits.set_frames(plan, automatic))
    assert [(sheet.width_mm, texts_on(sheet, "STAMP")) for sheet in stored] == [(297, [])] * 3
    save(edits.move_frame(plan, automatic, 1, 30, 0), tmp_path / "a.twinrail")
    moved = load(tmp_path / "a.twinrail")
    assert [f.x for f in frames(moved)] == [automatic[0].x, automatic[1].x + 30, automatic[2].x]
    sheets = or_sheets(moved)
    assert all(texts_on(sheet, "STAMP")[0].startswith("INCOMPLETE") for sheet in sheets)
    assert [texts_on(sheet, "MATCH_LINES") for sheet in sheets[1:]] == [[], ["See sheet 3"], ["See sheet 2"]]
    assert edits.set_paper(moved, "A4").header.frames and not edits.set_paper(moved, "A3").header.frames
    with pytest.raises(TwinrailError, match="no sheet 4"):
        edits.move_frame(plan, automatic, 3, 0, 0)


@pytest.mark.parametrize("language", ["en", "nl", "no", "sv"])
def test_long_texts_and_large_frames_stay_on_the_paper(language):
    plan = edits.change_header(
        example("no-station"), language=language, paper="A4", project="W" * 200, title="long title " * 18
    )
    plan = edits.add(plan, r.Note, x=0, y=60, text="note " * 100)
    sheets = or_sheets(plan)
    assert "".join(texts_on(sheets[0], "TITLE_BLOCK")).count("W") == 200
    notes = [p.text for sheet in sheets for p in sheet.content.primitives if p.layer == "NOTES"]
    assert "".join(notes).count("n") >= 100
    huge = edits.set_frames(plan, [r.Frame(x=-10, y=-300, width=4900, height=750)])
    for sheet in (*sheets[:3], *or_sheets(huge)):
        assert_legible(sheet)


def test_an_empty_plan_has_one_sheet():
    (sheet,) = or_sheets(Plan())
    assert (sheet.fields["size"], texts_on(sheet, "KILOMETRAGE")) == ("A3", [STRINGS["no_km"][1]])


def named():
    plan = edits.change_header(layouts.three_in_a_row().plan, project=" ".join(NAMES), language="en")
    for row, name in enumerate(NAMES):
        plan = edits.add(plan, r.Note, x=0, y=30 + 6 * row, text=name)
    return plan


def test_names_come_out_of_the_svg_as_typed():
    texts = [e.text for e in ElementTree.fromstring(sheets_svg(named())).iterfind(".//{*}text")]
    assert {*NAMES, " ".join(NAMES)} <= set(texts)
    assert any("design aid" in text for text in texts)


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")
def test_names_can_be_found_in_the_pdf_as_typed():
    text = subprocess.run(["pdftotext", "-", "-"], input=sheets_pdf(named()), capture_output=True).stdout
    assert set(NAMES) <= set(text.decode().splitlines())
    assert b"design aid" in text


def test_the_pdf_embeds_its_font_and_is_the_same_each_time():
    data = sheets_pdf(named())
    assert b"/FontFile2" in data and b"Helvetica" not in data and b"/Subtype /Image" not in data
    assert data == sheets_pdf(named())
    assert all(printable(word) == word for words in STRINGS.values() for word in words)
    assert printable("1\u2192") == "1[U+2192]"


@pytest.mark.parametrize("name", SMALL)
def test_the_command_writes_each_example_on_the_paper_asked_for(tmp_path, name):
    plan, pdf, svg = (tmp_path / f"a.{suffix}" for suffix in ("twinrail", "pdf", "svg"))
    save(example(name), plan)
    assert main(["export", str(plan), "--pdf", str(pdf), "--svg", str(svg), "--paper", "A3"]) == 0
    count = len(made(name, "A3")[2])
    assert pdf.read_bytes().count(b"/MediaBox [ 0 0 1190.551 841.8898 ]") == count
    assert ElementTree.parse(svg).getroot().get("height") == f"{297 * count}mm"


def test_a_failed_export_leaves_the_earlier_file(tmp_path):
    (earlier := tmp_path / "a.pdf").write_bytes(b"earlier")
    with pytest.raises(TwinrailError, match="does not exist"):
        export(named(), pdf=earlier, svg=tmp_path / "missing" / "a.svg")
    assert earlier.read_bytes() == b"earlier"
