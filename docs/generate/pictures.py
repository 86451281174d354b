"""Draws the manual's pictures of a sheet, symbols and bonding: `python docs/generate/pictures.py`.

The designer chooses the bonding, and the sheets' own code draws it.
"""

import os
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QByteArray
from PySide6.QtGui import QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer
from twinrail.editor.canvas.views import polarity
from twinrail.export.drawing import bounds, draw
from twinrail.export.drawing.layers import LAYERS, REVISION_LAYERS, revision_colours
from twinrail.export.drawing.primitives import Segment, moved
from twinrail.export.render.pdf_svg import Page, svg_bytes
from twinrail.export.sheets import or_sheets
from twinrail.export.sheets.legend import legend
from twinrail.export.sheets.strings import STRINGS
from twinrail.model import Plan, edits, load
from twinrail.model.core.node_kinds import DIAMOND, DOUBLE_SLIP
from twinrail.model.records import Cabinet, Circuit, Joint, Node
from twinrail.model.topology.derived import derive
from twinrail.solver import design

FOLDER = Path(__file__).resolve().parents[1] / "images"
PIXELS_PER_MM = 8
MARGIN_MM = 4
COLOURS = {"plus": "#d55e00", "minus": "#0072b2", "JUMPERS": "#a233a8", "RETURN_BONDS": "#007a58"}


def track_circuits():
    """A double-rail circuit, and a single-rail one after it."""
    plan = _with_tracks(edits.change_header(Plan(), rail_gap_mm=12), [(0, 0), (190, 0)], metres_per_mm=3)
    plan = _with_boundaries(plan, (20, 0), (95, 0), (170, 0))
    plan = _with_circuit(plan, (57, 0), "1 T", "nl-double-rail-75")
    return design(_with_circuit(plan, (132, 0), "2 T", "nl-single-rail-75"))


def turnout(rules, name, type_name):
    plan = _with_tracks(_plain(rules), [(0, 0), (180, 0)], [(45, 0), (115, 35), (180, 35)])
    plan = _with_boundaries(plan, (10, 0), (168, 0), (168, 35))
    return design(_with_circuit(plan, (30, 0), name, type_name))


def crossing(node_type):
    plan = _with_tracks(_plain("nl"), [(0, 0), (190, 0)], [(15, -40), (175, 40)], metres_per_mm=0.7)
    (node,) = (node for node in plan.all(Node) if node.type == DIAMOND)
    plan = edits.change(plan, node.id, type=node_type, ratio=9.0)
    plan = _with_boundaries(plan, (10, 0), (180, 0), (25, -35), (165, 35))
    return design(_with_circuit(plan, (35, 0), "1 T", "nl-single-rail-75"))


PLANS = {
    "track-circuits": track_circuits,
    "turnout": lambda: turnout("nl", "1 T", "nl-single-rail-75"),
    "turnout-in-series": lambda: turnout("no", "Sf. 1", "no-type-1"),
    "diamond": lambda: crossing(DIAMOND),
    "slip": lambda: crossing(DOUBLE_SLIP),
}


def _plain(rules):
    """With no traction, whose bonds would hide the subject, and the rails drawn far apart."""
    return edits.change_header(Plan(), rules=rules, traction="none", rail_gap_mm=12)


def _with_tracks(plan, *lines, metres_per_mm=0.5):
    for points in lines:
        plan = edits.draw_track(plan, points, length_m=metres_per_mm * (points[-1][0] - points[0][0]))
    return plan


def _with_boundaries(plan, *points):
    for point in points:
        place = edits.locate(plan, point)
        plan = edits.add(plan, Joint, track=place.track, at_m=place.at_m)
    return plan


def _with_circuit(plan, point, name, type_name):
    place = edits.locate(plan, point)
    return edits.add(plan, Circuit, track=place.track, at_m=place.at_m, name=name, type=type_name)


def bonding_page(plan):
    """The OR drawing without its cabinets and caption, with insulated rails coloured by their polarity."""
    plan = edits.delete(plan, *(cabinet.id for cabinet in plan.all(Cabinet)))
    drawing, looks = draw(plan), polarity.mark(derive(plan), ()).edges
    owners = {polarity.PLUS: "plus", polarity.MINUS: "minus"}

    def coloured(shape):
        if isinstance(shape, Segment) and shape.layer == "RAIL_INSULATED":
            return replace(shape, owner=owners[looks[shape.edges[0]]])
        return shape

    shapes = tuple(coloured(shape) for shape in drawing.primitives if shape.layer != "CAPTION")
    return _page(replace(drawing, primitives=shapes), COLOURS)


def symbols_page():
    """Every entry that a sheet's legend can have."""
    keys, rows = [key for key in STRINGS if key.isupper()], 10
    places = [(58.0 * (index // rows), -9.0 * (index % rows)) for index in range(len(keys))]
    drawing = replace(legend(keys, places, "en"), layers=LAYERS | REVISION_LAYERS)
    return _page(drawing, revision_colours(drawing.layers))


def sheet_page():
    """The example's sheet, as it is exported."""
    (sheet,) = or_sheets(load(FOLDER.parents[1] / "examples" / "nl-station.twinrail"))
    return sheet.page()


def _page(drawing, colours):
    left, bottom, right, top = bounds(drawing)
    shapes = tuple(moved(shape, MARGIN_MM - left, MARGIN_MM - bottom) for shape in drawing.primitives)
    width, height = right - left + 2 * MARGIN_MM, top - bottom + 2 * MARGIN_MM
    return Page("", width, height, replace(drawing, primitives=shapes), colours)


def save(page, name, pixels_per_mm=PIXELS_PER_MM):
    size = round(page.width_mm * pixels_per_mm), round(page.height_mm * pixels_per_mm)
    image = QImage(*size, QImage.Format.Format_RGB32)
    image.fill("white")
    with QPainter(image) as painter:
        QSvgRenderer(QByteArray(svg_bytes(page))).render(painter)
    if not image.save(str(FOLDER / f"{name}.png")):
        raise OSError(f"{name}.png could not be written in {FOLDER}")


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QGuiApplication([])
    save(sheet_page(), "sheet", 4)
    save(symbols_page(), "symbols")
    for name, make in PLANS.items():
        save(bonding_page(make()), f"bonding-{name}")
