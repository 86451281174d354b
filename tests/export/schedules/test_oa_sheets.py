"""The drawn OA sheets, and the workbook's lists."""

import io
import re
from itertools import combinations

import ezdxf
import pytest
import shapely
from support.plans.cabinets import cabinet_30, workbook
from twinrail import examples
from twinrail.export import export
from twinrail.export.drawing import outline, text_box
from twinrail.export.drawing.primitives import Segment, Text
from twinrail.export.schedules import pages as oa
from twinrail.export.schedules.pages import oa_dxf, oa_pages
from twinrail.export.schedules.strings import oa_strings
from twinrail.export.schedules.workbook import xlsx_bytes
from twinrail.model import edits
from twinrail.model import records as r
from twinrail.model.core.messages import render
from twinrail.model.spreadsheet.proposal import propose
from twinrail.solver.rating.rate import rate

NAMES = ["1A/2B", "=1+1", "<b>x", "%%c", r"\P", "Sf. Ø3", "Växel 5"]


def texts(page):
    return [each for each in page.drawing.primitives if isinstance(each, Text)]


def rows(sheet):
    headings, *body = sheet.iter_rows(5, values_only=True)
    return [dict(zip(headings, row, strict=True)) for row in body]


def in_one_cabinet(plan, count):
    """The plan with this many of its ends in its first cabinet, and no other cabinet."""
    first, *others = plan.all(r.Cabinet)
    ends = [end.id for end in plan.all(r.CircuitEnd)]
    plan = edits.change_many(plan, ends, cabinet=None)
    plan = edits.change_many(plan, ends[:count], cabinet=first.id)
    return edits.delete(plan, *(cabinet.id for cabinet in others))


def assert_legible(page):
    boxes = [shapely.Polygon(text_box(text)) for text in texts(page) if text.layer == "OA_TEXT"]
    assert all(shapely.box(20, 55, 200, 287).contains(box) for box in boxes)
    assert not any(a.intersects(b) for a, b in combinations(boxes, 2))
    assert min(text.height for text in texts(page)) >= 2.5
    assert not any(text.angle for text in texts(page))
    lines = [each for each in page.drawing.primitives if isinstance(each, Segment)]
    ink = shapely.STRtree([shapely.LineString(line.points) for line in lines])
    assert not ink.query([box.buffer(-0.05) for box in boxes], "intersects").size


def filled_share(page):
    """Of the height between the top of the frame and the stamp."""
    own = [each for each in page.drawing.primitives if each.layer.startswith("OA_")]
    return (287 - min(y for each in own for _, y in outline(each, page.drawing.blocks))) / (287 - 59)


@pytest.mark.parametrize("name", ["nl-station-faults", "no-station", "se-block-line"])
def test_each_end_is_drawn_for_one_cabinet(name, tmp_path):
    plan, seen = examples.example(name), {}
    for page in oa_pages(plan):
        assert_legible(page)
        assert filled_share(page) > 0.7
        for text in texts(page):
            seen.setdefault(text.owner, set()).add(page.name.partition(" (")[0])
        assert any("NOT FOR" in t.text or "NIET VOOR" in t.text for t in texts(page)) == ("faults" in name)
    assert all(len(seen[end.id]) == 1 for end in plan.all(r.CircuitEnd))
    for suffix in ("pdf", "dxf"):
        export(plan, oa=tmp_path / f"oa.{suffix}")
    assert (tmp_path / "oa.pdf").read_bytes().startswith(b"%PDF")
    assert not ezdxf.readfile(tmp_path / "oa.dxf").audit().has_issues


@pytest.mark.parametrize(("count", "sheets"), [(1, 1), (7, 1), (12, 1), (15, 2), (26, 2)])
def test_a_cabinet_of_any_size_fills_its_sheets_and_has_its_terminals_in_order(count, sheets, monkeypatch):
    monkeypatch.setattr(oa, "stamp_of", lambda _: None)  # It would rate each of these plans.
    plan = in_one_cabinet(examples.example("nl-station"), count)
    pages = [
        page
        for page in oa_pages(edits.renumber_cabinet(plan, plan.all(r.Cabinet)[0].id))
        if "Rk" in page.name
    ]
    assert len(pages) == sheets
    terminals = []
    for page in pages:
        assert_legible(page)
        assert filled_share(page) > 0.6
        boxes = [shapely.Polygon(e.points) for e in page.drawing.primitives if e.layer == "OA_TERMINALS"]
        for box in sorted(boxes, key=lambda box: (round(box.bounds[0]), -box.bounds[1])):
            terminals += (text.text for text in texts(page) if box.contains(shapely.Point(text.at)))
    assert terminals == [str(number) for number in range(1, 2 * count + 1)]


def test_a_destination_stands_level_with_its_terminals_and_again_on_the_map():
    plan = cabinet_30().plan
    page = oa_pages(plan)[0]
    for end, name in zip(plan.all(r.Feed), ("30 AT (T)", "30 BT (T)"), strict=True):
        own = [text for text in texts(page) if text.owner == end.id]
        (destination,) = (text for text in own if text.text == name)
        numbers = [text.at[1] for text in own if text.text.isdigit()]
        assert len(numbers) == 4 and destination.at[1] == pytest.approx(sum(numbers) / 4)
        assert any(re.fullmatch(rf"K\d: {re.escape(name)}", text.text) for text in own)


def test_the_workbook_gives_its_reasons_in_dutch():
    sketch = cabinet_30()
    sketch.do(edits.delete, sketch.plan.all(r.Feed)[1].id)
    (unrated,) = (rating for rating in rate(sketch.plan) if rating.verdict == "unrated")
    book = workbook(sketch.plan)
    remark = rows(book["Secties"])[1]["Opmerking"]
    assert render(unrated.reasons[0], "nl") in remark and unrated.reasons[0] not in remark
    cells = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    assert not re.search(r"\b(the|of the|level|resistor|Fuse|transformer)\b", cells)


def test_a_full_cabinet_with_long_names_and_one_cable_runs_on():
    plan = examples.example("nl-station")
    ends = [end.id for end in plan.all(r.CircuitEnd)]
    plan = edits.change_many(plan, ends, cabinet=plan.all(r.Cabinet)[0].id)
    plan = edits.change(plan, plan.all(r.Circuit)[0].id, name="W" * 200)
    for end in ends:
        plan = edits.set_number(plan, end, "cable", "K1")
    pages = oa_pages(edits.set_number(plan, ends[0], "terminal.1", "X1:100"))
    assert pages[1].name.endswith("(2)")
    for page in pages:
        assert_legible(page)


@pytest.mark.parametrize("name", NAMES)
def test_names_come_out_as_typed(name):
    plan = cabinet_30(name).plan
    assert {name, f"{name} (T)"} <= {text.text for text in texts(oa_pages(plan)[0])}
    model = ezdxf.read(io.StringIO(oa_dxf(plan).decode(), newline=None)).modelspace()
    # A name that CAD would read as a code is written in pieces.
    assert f"{name} (T)" in "".join(text.plain_text() for text in model.query("TEXT"))


def test_the_lists():
    sketch = cabinet_30()
    sketch.do(edits.change_header, language="en")
    sketch.do(edits.set_kilometrage, sketch.on(200), 0, 10.0, False)
    sketch.do(edits.change, sketch.plan.all(r.Feed)[0].id, cable_m=500)
    sketch.do(edits.delete, sketch.plan.all(r.Feed)[1].id)
    book = workbook(sketch.plan)
    assert rows(book["Cables"])[0]["Loop resistance (Ω)"] == 7  # NS: 14 Ω/km for 2 x 2.5 mm².
    assert rows(book["Circuits"])[0]["Feed resistor (Ω)"] == 22.5
    judged, unrated = rows(book["Expected readings"])
    assert abs(judged["Relay level, dry"]) > abs(judged["Relay level, wet"]) > 0
    assert judged["Pick-up"] == pytest.approx(2 * 0.098, rel=0.01)  # NS, with the coils in parallel.
    assert {unrated[key] for key in ("Relay level, dry", "Relay level, wet", "Rating")} == {"not judged"}
    joints = rows(book["Joints"])
    assert sorted({row["km"] for row in joints}) == [9.67, 9.87, 9.95]
    other_way = {"left": "right", "right": "left", "both": "both"}
    assert sorted((row["Position (m)"], row["Rail"]) for row in joints) == sorted(
        (joint.at_m, other_way[joint.rail]) for joint in sketch.plan.all(r.Joint)
    )


def test_no_list_or_drawn_sheet_shows_an_id():
    sketch = cabinet_30()
    sketch.do(edits.change_header, language="en")
    for record in (*sketch.plan.all(r.Cabinet), sketch.plan.all(r.Circuit)[0]):
        sketch.do(edits.change, record.id, name="")
    book = workbook(sketch.plan)
    assert book.sheetnames[0] == "Unnamed cabinet 1"
    texts = [str(cell) for sheet in book.worksheets[-6:] for row in sheet.values for cell in row]
    texts += (getattr(each, "text", "") for page in oa_pages(sketch.plan) for each in page.drawing.primitives)
    assert not set(re.findall(r"\w+", " ".join(texts))) & sketch.plan.objects.keys()


def test_two_windings_are_one_transformer():
    plan = edits.change_header(cabinet_30().plan, language="en")
    materials = rows(workbook(plan)["Bill of materials"])
    assert [row["Quantity"] for row in materials if row["Item"] == "transformer"] == [1]


@pytest.mark.parametrize("language", ["en", "nl", "no", "sv"])
def test_an_edited_workbook_reads_back_in_each_language(language, tmp_path):
    plan = edits.change_header(cabinet_30().plan, language=language)
    book = workbook(plan)
    assert book["Rk 30"]["A4"].value == oa_strings(language)["circuit"]
    next(cell for cell in book["Rk 30"][5] if cell.value == 22.5).value = 12
    book.save(tmp_path / "oa.xlsx")
    proposal = propose(plan, tmp_path / "oa.xlsx")
    assert (len(proposal.changes), proposal.skipped) == (1, [])
    assert xlsx_bytes(plan) == xlsx_bytes(plan)
