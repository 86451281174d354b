"""An office's own symbols: from its DXF, through the plan, to the sheets and a DXF again."""

import io
from typing import get_args

import ezdxf
import pytest
import shapely
from ezdxf import bbox
from msgspec.structs import replace
from support.files.symbol_library import symbol_library
from support.plans import layouts
from twinrail.export.drawing import bounds, draw
from twinrail.export.drawing.blocks import standard_blocks
from twinrail.export.drawing.extents import block_box
from twinrail.export.drawing.office_symbols import stand_ins
from twinrail.export.dxf.writer import dxf_bytes
from twinrail.export.sheets import or_sheets
from twinrail.model import Plan, edits
from twinrail.model.cad.symbols import load_symbols
from twinrail.model.core.errors import EditError, FileError
from twinrail.model.records import OwnSymbol, PlacedSymbol, Relay, Signal
from twinrail.model.storage import plan_file


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return load_symbols(symbol_library(tmp_path_factory.mktemp("office") / "symbols.dxf"))


@pytest.fixture(scope="module")
def plan(library):
    sketch = layouts.turnout()
    sketch.add(Signal, sketch.toe, 20)
    sketch.do(edits.set_symbols, library.symbols, {"SIGNAL_MAIN": "Sein", "RELAY": "Spår"})
    sketch.do(edits.place_symbol, "Sein", (10, 80), angle_deg=90, scale=2)
    sketch.do(edits.place_symbol, "Huge", (60, 80), mirrored=True)
    return sketch.plan


def test_blocks_are_read_about_their_base_points_at_a_size_for_paper(library):
    huge, signal, ring = library.symbols
    assert [(s.name, s.unit_mm) for s in library.symbols] == [("Huge", 0.002), ("Sein", 1), ("Spår", 1)]
    for symbol, box in ((signal, (0, -2, 8, 2)), (huge, (0, -2.5, 10, 2.5))):
        assert (
            shapely.MultiPoint([p for s in symbol.strokes for p in s.points]).bounds == box
            and not symbol.texts
        )
    areas = [shapely.Polygon(stroke.points) for stroke in ring.strokes if stroke.filled]
    assert all(area.is_valid for area in areas) and sum(area.area for area in areas) == 36 - 16
    assert [text.text for text in ring.texts] == ["R"] and library.remarks == [
        "Block Empty has nothing to show."
    ]


def test_a_file_without_blocks_is_one_symbol_and_bad_files_say_why(tmp_path):
    path, document = tmp_path / "mast.dxf", ezdxf.new()
    document.saveas(path)
    with pytest.raises(FileError, match="no block that can be a symbol"):
        load_symbols(path)
    document.modelspace().add_circle((0, 0), 2)
    document.saveas(path)
    assert [symbol.name for symbol in load_symbols(path).symbols] == ["mast"]
    document.blocks.new("Loop").add_blockref("Loop", (0, 0))
    document.saveas(path)
    whole = path.read_bytes()
    for data, cause in (
        (whole, "contains itself"),
        (whole[:9000], "cut short"),
        (b"AC1032", "DWG"),
        (b"symbols", "not a DXF"),
    ):
        path.write_bytes(data)
        with pytest.raises(FileError, match=cause):
            load_symbols(path)


def test_they_go_out_as_inserts_of_the_offices_blocks_where_the_sheet_has_them(plan):
    document, drawing = ezdxf.read(io.StringIO(dxf_bytes(plan).decode())), draw(plan)
    assert not document.audit().has_issues and "SIGNAL_MAIN" not in document.blocks
    inserts = {
        e.get_xdata("TWINRAIL")[0].value: e
        for e in document.modelspace().query("INSERT")
        if e.dxf.name in ("Sein", "Spår", "Huge")
    }
    (turned, huge), (signal,), (relay,) = map(plan.all, (PlacedSymbol, Signal, Relay))
    assert [inserts[r.id].dxf.name for r in (turned, huge, signal, relay)] == ["Sein", "Huge", "Sein", "Spår"]
    # The relay stands at x = 179.5, and its symbol fills the 4 mm case that hangs 3.6 mm under the rail.
    for record, box in ((turned, (6, 80, 14, 96)), (huge, (60, 77.5, 70, 82.5)), (relay, None)):
        found = bbox.extents(inserts[record.id].virtual_entities())
        if box:
            assert (*found.extmin.vec2, *found.extmax.vec2) == pytest.approx(box, abs=1e-3)
            assert bounds(drawing, [record.id]) == pytest.approx(box)
        else:
            assert (found.extmin.y, found.extmax.y, found.size.x) == pytest.approx((-10.6, -6.6, 4), abs=1e-3)
    assert inserts[huge.id].dxf.yscale == -0.002 and inserts[signal.id].get_attrib_text("KIND") == "signal"
    assert [text.dxf.text for text in document.blocks["Spår"].query("TEXT")] == ["R"]


def test_the_legend_shows_what_stands_in(plan):
    (sheet,) = or_sheets(plan)
    assert block_box(sheet.border.blocks["LEGEND_SIGNAL_MAIN"]) == pytest.approx((-4, -2, 4, 2))


def test_each_stand_in_replaces_blocks_that_exist_and_keeps_the_bolts(library):
    own = standard_blocks(3)
    for key in get_args(OwnSymbol):
        found = stand_ins(edits.set_symbols(Plan(), library.symbols, {key: "Sein"}).header)
        assert found and found.keys() <= own.keys()
        for name, (_, leads) in (
            found.items() if key in ("FEED", "FEED_DC", "RELAY", "IMPEDANCE_BOND") else ()
        ):
            assert {part for part in own[name] if hasattr(part, "radius")} <= set(leads)


def test_they_are_saved_and_pasted_with_the_plan_and_stay_while_in_use(plan, library):
    assert plan_file.decode(plan_file.encode(plan), "plan") == plan
    with pytest.raises(EditError, match="Huge is in use"):
        edits.set_symbols(plan, library.symbols[1:])
    other = edits.set_symbols(Plan(), [replace(library.symbols[2], name="SEIN")])
    pasted = edits.paste(other, edits.copy_part(plan, [plan.all(PlacedSymbol)[0].id]), 0, 0)
    assert [symbol.name for symbol in pasted.header.symbols] == ["SEIN", "Sein_2"]
    assert bounds(draw(pasted)) == pytest.approx((6, 80, 14, 96))
