"""The DXF, read back."""

import io
import math
import os
import re
import shutil
import subprocess
import sys
from collections import defaultdict

import ezdxf
import pytest
from support.plans import layouts
from support.plans.showcase import showcase
from twinrail import examples
from twinrail.editor.state.scene import scene_of
from twinrail.export.drawing import draw
from twinrail.export.drawing.primitives import Circle, Drawing, Segment, Symbol
from twinrail.export.dxf.entities import escape
from twinrail.export.dxf.writer import dxf_bytes, pages_dxf_bytes
from twinrail.export.render.pdf_svg import Page
from twinrail.export.sheets import or_sheets
from twinrail.export.sheets.strings import STRINGS
from twinrail.model import Plan, edits
from twinrail.model import records as r
from twinrail.model.storage.plan_file import save

pytestmark = pytest.mark.usefixtures("rated_once")

NAMES = ["1A/2B", "=1+1", "<b>x", "%%c", r"a\Pb", "Sf. Ø3", "Växel 5", "a^Jb", r"\U+00D8", "5%", "%%%d"]


def read(plan):
    return ezdxf.read(io.StringIO(dxf_bytes(plan).decode()))


def owner(entity):
    return entity.get_xdata("TWINRAIL")[0].value if entity.has_xdata("TWINRAIL") else None


@pytest.mark.parametrize("plan", [Plan(), showcase().plan, layouts.crossing("double_slip").plan])
def test_it_audits_clean_and_opens_on_the_drawing(plan):
    document = read(plan)
    assert not document.audit().has_issues
    assert not re.search(rb"^-?(nan|inf)$", dxf_bytes(plan), re.MULTILINE)
    header, space = document.header, document.modelspace()
    assert (header["$INSUNITS"], header["$LWDISPLAY"]) == (4, 1)
    (left, bottom, _), (right, top, _) = header["$EXTMIN"], header["$EXTMAX"]
    points = [point for line in space.query("LWPOLYLINE") for point in line.vertices()]
    assert all(left <= x <= right and bottom <= y <= top for x, y in points)
    assert right - left < 600
    assert all(entity.dxf.layer in document.layers for entity in space)
    assert any(text.dxf.text in STRINGS["design_aid"] for text in space.query("TEXT"))


def test_each_object_is_one_block_with_its_data_where_the_canvas_has_it():
    plan = showcase().plan
    inserts = read(plan).modelspace().query("INSERT")
    symbols = {p.owner: p for p in draw(plan).primitives if isinstance(p, Symbol)}
    for record in (*plan.all(r.Joint), *plan.all(r.ImpedanceBond), *plan.all(r.CircuitEnd)):
        (insert,) = (insert for insert in inserts if owner(insert) == record.id)
        assert tuple(insert.dxf.insert.vec2) == pytest.approx(symbols[record.id].at, abs=1e-4)
        assert insert.get_attrib_text("ID") == record.id
        assert float(insert.get_attrib_text("AT_M")) == record.at_m
        assert {a.dxf.tag for a in insert.attribs} == {a.dxf.tag for a in insert.block().attdefs()}
    feed = next(insert for insert in inserts if owner(insert) == plan.all(r.Feed)[0].id)
    assert (feed.get_attrib_text("CIRCUIT"), feed.get_attrib_text("CABINET")) == ("1 T", "Rk 1")


@pytest.mark.parametrize("name", NAMES)
def test_a_name_shows_as_typed(name):
    plan = layouts.turnout().plan
    circuit = plan.all(r.Circuit)[0].id
    space = read(edits.change(plan, circuit, name=name)).modelspace()
    pieces = [text for text in space.query("TEXT") if owner(text) == circuit]
    assert "".join(piece.plain_text() for piece in pieces) == name
    assert not any(re.search(r"%%|\\.|\^[^ ]", piece.dxf.text) for piece in pieces)


def test_escapes_follow_the_dxf_reference():
    assert escape("%%c ^J \\U+00D8\n0") == "%%%%%%c ^ J \\U+005CU+00D8 0"


@pytest.mark.slow
def test_the_same_plan_gives_the_same_bytes_in_any_process(tmp_path):
    plan = showcase().plan
    save(plan, tmp_path / "plan.twinrail")
    expected = dxf_bytes(plan)
    for seed in "12":
        command = [sys.executable, "-m", "twinrail.cli", "export", "plan.twinrail", "--dxf", "a.dxf"]
        subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONHASHSEED": seed}, check=True)
        assert (tmp_path / "a.dxf").read_bytes() == expected


@pytest.mark.parametrize("name", [name for name in examples.names() if "large" not in name])
def test_reading_back_finds_everything_once_where_the_canvas_has_it(name):
    data = dxf_bytes(plan := examples.example(name))
    document = ezdxf.read(io.StringIO(data.decode()))
    assert not document.audit().has_issues
    assert all(math.isfinite(float(v)) for code, v in tags(data) if 10 <= code < 60 or 110 <= code < 150)
    described, in_file, shown = defaultdict(list), defaultdict(list), defaultdict(list)
    for entity in (entity for layout in document.layouts for entity in layout):
        if entity.dxftype() == "LWPOLYLINE":
            in_file[owner(entity)].append(list(entity.vertices()))
        elif entity.dxftype() == "INSERT":
            described[entity.get_attrib_text("ID")].append((owner(entity), entity.get_attrib_text("KIND")))
            if entity.dxf.name != "CABLE":
                in_file[owner(entity)].append((entity.dxf.name, *entity.dxf.insert.vec2))
    for each in scene_of(plan).drawing.primitives:
        if isinstance(each, Segment):
            shown[each.owner].append(list(map(rounded, each.points)))
        elif isinstance(each, Symbol):
            shown[each.owner].append((each.block, *rounded(each.at)))
    for record in plan.all(r.Joint | r.ImpedanceBond | r.Wire | r.CircuitEnd):
        assert described[record.id] == [(record.id, r.kind_of(record))]
        assert in_file[record.id] == shown[record.id] != []


def rounded(point):
    return round(point[0], 4), round(point[1], 4)


def tags(data):
    lines = data.decode().split("\n")
    return list(zip(map(int, lines[:-1:2]), lines[1::2], strict=True))


def test_each_sheet_is_a_layout_that_shows_its_window_at_true_size():
    plan = edits.change_header(showcase().plan, paper="A4")
    document, sheets = read(plan), or_sheets(plan)
    assert len(sheets) > 1
    assert document.layouts.names_in_taborder()[1:] == [sheet.name for sheet in sheets]
    for sheet in sheets:
        layout = document.layouts.get(sheet.name)
        assert (layout.dxf.paper_width, layout.dxf.paper_height) == (sheet.width_mm, sheet.height_mm)
        low, high = layout.get_paper_limits()
        for viewport, strip in zip(layout.viewports()[1:], sheet.strips, strict=True):
            assert viewport.get_modelspace_limits() == pytest.approx(strip.window)
            corner = viewport.get_transformation_matrix().transform((*strip.window[:2], 0))
            assert (*(corner.vec2 - low), viewport.get_scale()) == pytest.approx((*strip.origin, 1))
            assert not document.layers.get(viewport.dxf.layer).dxf.plot
        assert high.y < document.header["$EXTMIN"][1]  # LibreCAD would draw it over the plan.
        (frame,) = layout.query('LWPOLYLINE[layer=="SHEET_FRAME"]')
        assert all(low.x < x < high.x and low.y < y < high.y for x, y in frame.vertices())
        assert not any(map(owner, layout))
    assert not document.audit().has_issues
    handles = [int(value, 16) for code, value in tags(dxf_bytes(plan)) if code == 5]
    assert len(set(handles)) == len(handles)
    assert handles[0] == max(handles)  # $HANDSEED


def test_open_errors_are_stamped_in_model_space_too():
    document = read(layouts.three_in_a_row(("left", "left", "left")).plan)
    for layout in document.layouts:
        assert any("NIET VOOR UITVOERING" in text.dxf.text for text in layout.query("TEXT"))


def test_pages_may_share_names_of_their_own_and_of_blocks():
    def page(radius):
        drawing = Drawing((Symbol("PARTS", "", "RING", (50, 50)),), {"RING": (Circle((0, 0), radius),)}, {})
        return Page("Rk 1/2", 297, 210, drawing, {"PARTS": "#d00000"})

    document = ezdxf.read(io.StringIO(pages_dxf_bytes([page(1), page(2)]).decode()))
    assert not document.audit().has_issues
    assert document.layouts.names_in_taborder()[1:] == ["Rk 1_2", "Rk 1_2 (2)"]
    inserts = document.modelspace().query("INSERT")
    assert [(i.block()[0].dxf.radius, i.rgb) for i in inserts] == [(1, (208, 0, 0)), (2, (208, 0, 0))]


@pytest.mark.skipif(not shutil.which("ogrinfo"), reason="GDAL is not installed")
def test_gdal_reads_every_entity_and_name(tmp_path):
    plan = showcase().plan
    plan = edits.change(plan, plan.all(r.Circuit)[0].id, name="Växel 5")
    (tmp_path / "a.dxf").write_bytes(dxf_bytes(plan))
    command = ["ogrinfo", "--config", "DXF_ENCODING", "UTF-8", "-al", tmp_path / "a.dxf"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=60)
    assert "ERROR" not in done.stderr
    assert "Växel 5" in done.stdout
    in_file = set(re.findall(r"EntityHandle \(String\) = (\w+)", done.stdout))
    assert {entity.dxf.handle for entity in read(plan).modelspace()} <= in_file


@pytest.mark.skipif(not (shutil.which("librecad") and shutil.which("pdftoppm")), reason="needs LibreCAD")
def test_librecad_draws_it(tmp_path):
    def ink(plan):
        (tmp_path / "a.dxf").write_bytes(dxf_bytes(plan))
        environment = {"QT_QPA_PLATFORM": "offscreen", "HOME": str(tmp_path), "PATH": os.environ["PATH"]}
        subprocess.run(
            ["librecad", "dxf2pdf", "-a", "a.dxf"], cwd=tmp_path, env=environment, check=True, timeout=60
        )
        picture = subprocess.check_output(["pdftoppm", "-gray", "-r", "50", "a.pdf"], cwd=tmp_path)
        return sum(value < 200 for value in picture)

    assert ink(showcase().plan) > 2000
