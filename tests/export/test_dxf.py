"""The DXF, read back."""

import io
import os
import re
import subprocess
import sys

import ezdxf
import layouts
import pytest
from showcase import showcase
from twinrail.export.drawing import draw
from twinrail.export.drawing.primitives import Symbol
from twinrail.export.dxf import dxf_bytes
from twinrail.export.dxf_entities import escape
from twinrail.model import Plan, edits
from twinrail.model import records as r
from twinrail.model.planfile import save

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
    assert any("design aid" in text.dxf.text for text in space.query("TEXT"))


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


def test_the_same_plan_gives_the_same_bytes_in_any_process(tmp_path):
    plan = showcase().plan
    save(plan, tmp_path / "plan.twinrail")
    for seed in "12":
        command = [sys.executable, "-m", "twinrail.cli", "export", "plan.twinrail", "--dxf", "a.dxf"]
        subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONHASHSEED": seed}, check=True)
        assert (tmp_path / "a.dxf").read_bytes() == dxf_bytes(plan)
