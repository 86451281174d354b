"""Annotations on the sheets, and as the entities that a CAD program knows."""

import io
import math

import ezdxf
import pytest
import shapely
from support.plans import layouts
from support.plans.annotated import annotated
from twinrail.export.drawing import draw, text_box
from twinrail.export.drawing.primitives import Text
from twinrail.export.drawing.redrawing import TracedDrawing
from twinrail.export.drawing.revised import draw_since
from twinrail.export.dxf.writer import dxf_bytes
from twinrail.export.sheets import frames, sheets_svg
from twinrail.model import edits
from twinrail.model import records as r
from twinrail.model.topology.derived import derive
from twinrail.model.topology.incremental import as_position_edit
from twinrail.model.topology.tied import platform_outlines

PLAIN = layouts.passing_loop().plan
WEST, MAIN, EAST = (edits.locate(PLAIN, (x, 0)).track for x in (9, 250, 490))
PLAIN = edits.set_length(PLAIN, MAIN, 340)
FULL = edits.add_dimension(annotated(PLAIN), r.Place(WEST, 30), r.Place(EAST, 5), -40)


def read(plan, drawing=None):
    document = ezdxf.read(io.StringIO(dxf_bytes(plan, drawing).decode()))
    assert not document.audit().has_issues
    return document


def entities(document, record):
    owned = (entity for entity in document.modelspace() if entity.has_xdata("TWINRAIL"))
    found = (entity for entity in owned if entity.get_xdata("TWINRAIL")[0].value == record.id)
    return sorted(found, key=lambda entity: entity.dxftype() == "TEXT")


def test_each_annotation_reads_back_as_its_native_entity():
    document = read(FULL)

    def parts(kind, *types):
        found = entities(document, FULL.all(kind)[-1])
        assert [entity.dxftype() for entity in found] == list(types)
        return found

    (line,), (box,) = parts(r.SheetLine, "LINE"), parts(r.SheetRectangle, "LWPOLYLINE")
    assert (line.dxf.start, line.dxf.end) == ((60, 70, 0), (40, 80, 0))
    assert box.closed and box.get_points("xy") == [(10, 70), (40, 70), (40, 80), (10, 80)]
    (arc,) = (entity.dxf for entity in parts(r.SheetArc, "ARC"))
    assert (arc.center, arc.radius, arc.start_angle, arc.end_angle) == ((90, 70, 0), 10, 0, 180)
    _, hatch, name = parts(r.Building, "LWPOLYLINE", "HATCH", "TEXT")
    assert len(hatch.paths) == 2 and name.dxf.text == "Station"
    assert math.hypot(*hatch.pattern.lines[0].offset) == pytest.approx(2)
    assert parts(r.Platform, "LWPOLYLINE", "TEXT")[0].dxf.layer == "PLATFORMS"
    first, _ = parts(r.Note, "TEXT", "TEXT")
    assert (first.dxf.height, first.dxf.rotation, first.dxf.halign) == (5, 30, 2)
    leader, text = parts(r.Leader, "LEADER", "TEXT")
    assert leader.dxf.has_arrowhead and leader.vertices[0][1] == 3 and text.dxf.text == "Renew"
    cloud, *_ = parts(r.Cloud, "LWPOLYLINE", "LWPOLYLINE", "TEXT")
    assert cloud.closed and {bulge for (bulge,) in cloud.get_points("b")} == {0.5}
    assert shapely.LinearRing(cloud.get_points("xy")).is_ccw  # So that it bulges outwards.
    (dimension,) = parts(r.Dimension, "DIMENSION")
    assert dimension.dxf.text == "395 m" and dimension.dxf.defpoint.y == -40
    assert [part.text for part in dimension.get_geometry_block().query("MTEXT")] == ["395 m"]
    assert dxf_bytes(FULL) == dxf_bytes(FULL)


def test_text_stays_text():
    words = r"<b>%%d \P{x}"
    plan = edits.change(FULL, FULL.all(r.Leader)[0].id, text=words)
    texts = entities(read(plan), plan.all(r.Leader)[0])[1:]
    assert "".join(text.plain_text() for text in texts) == words
    assert b"&lt;b&gt;%%d" in sheets_svg(plan)


def test_labels_keep_off_a_platform():
    track = edits.locate(PLAIN, (250, 0)).track
    plan = edits.add_platform(PLAIN, track, 0.12, 0.38, "right", width_mm=12)
    area = shapely.Polygon(platform_outlines(derive(plan), plan.all(r.Platform)[0])[0])

    def covered(plan):
        texts = (item for item in draw(plan).primitives if isinstance(item, Text))
        return [text for text in texts if area.intersects(shapely.Polygon(text_box(text)))]

    assert covered(PLAIN) and not covered(plan)


def test_lines_and_clouds_move_no_cut():
    plan = edits.set_paper(edits.draw_track(PLAIN, [(500, 0), (1500, 0)]), "A4")
    before = frames(plan)
    assert len(before) > 2
    for frame in before[1:]:
        ring = [(frame.x + dx, dy) for dx, dy in ((-30, -1), (0, -1), (0, 1), (-30, 1))]
        plan = edits.add(plan, r.Cloud, points=ring, arc_mm=2)
    assert [frame.x for frame in frames(plan)] == [frame.x for frame in before]


def test_a_slid_joint_redraws_what_is_tied_to_it():
    joint = FULL.objects[FULL.all(r.Leader)[0].target]
    plan = edits.move_object(FULL, joint.id, joint.track, joint.at_m + 7)
    traced = TracedDrawing(derive(FULL))
    assert traced.patched(as_position_edit(traced.derived, plan)).drawing == draw(plan)


def test_a_revision_shows_a_moved_platform_in_red_and_green():
    platform = FULL.all(r.Platform)[0]
    plan = edits.change(FULL, platform.id, end=r.Place(platform.end.track, platform.end.at_m - 30))
    layers = {entity.dxf.layer for entity in read(plan, draw_since(FULL, plan)).modelspace()}
    assert {"NEW_PLATFORMS", "REMOVED_PLATFORMS", "DIMENSIONS", "REVISION_CLOUDS"} <= layers
