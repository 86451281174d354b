"""The OR sheets, and any other pages, as a DXF. All that is drawn of the plan stays in model space."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...model.core.plan import Plan
from ...model.core.records import Point, Wire
from ...model.topology.derived import derive
from ..drawing import bounds, draw
from ..drawing.captions import with_caption
from ..drawing.extents import Box
from ..drawing.office_symbols import office_inserts
from ..drawing.primitives import Circle, Drawing, Primitive, Segment, Symbol, Text, moved
from ..drawing.visibility import gathered, hidden_in, locked_in
from ..render.pdf_svg import Page
from ..sheets import Sheet, or_sheets
from ..sheets.clipping import Clipper
from .annotations import NATIVE, add_native
from .attributes import attributes
from .document import DxfFile
from .layer_map import LayerMap

# Symbols that are a detail of their object, and so carry none of its data.
_DETAILS = ("PLUS", "MINUS", "BLADE")
_BETWEEN_PAGES_MM = 20.0


def dxf_bytes(plan: Plan, drawing: Drawing | None = None, colours: Mapping[str, str] | None = None) -> bytes:
    """The plan's own drawing, or another that is given for it, with a layout for each sheet."""
    drawing, hidden = drawing or draw(plan), hidden_in(plan, "dxf")
    file, sheets = DxfFile(plan.header.layer_map, hidden, locked_in(plan)), or_sheets(plan, drawing, "dxf")
    file.define_office_blocks(
        {name: each for name, each in office_inserts(plan).items() if name in drawing.blocks}
    )
    drawing = gathered(drawing, hidden)
    clipper = Clipper(drawing, [strip.window for sheet in sheets for strip in sheet.strips])
    # Model space says what the sheets say, for programs that show no layouts. No viewport shows that.
    stamps = [p.text for p in sheets[0].border.primitives if isinstance(p, Text) and p.layer == "STAMP"]
    drawing = with_caption(
        clipper.drawing,
        plan,
        stamps,
        min(strip.window[1] - strip.origin[1] for sheet in sheets for strip in sheet.strips),
    )
    _add_plan(file, plan, drawing, colours or {})
    box = bounds(drawing) or (0.0, 0.0, 1.0, 1.0)
    for sheet, (dx, dy) in zip(sheets, _paper_corners(sheets, box), strict=True):
        views = [(strip.window, strip.place(dx, dy)) for strip in sheet.strips]
        paper = file.layout(sheet.name, sheet.width_mm, sheet.height_mm, views, (dx, dy))
        for primitive in sheet.border.primitives:
            # Only model space has the objects' ids, so that a program finds each object once.
            file.add(paper, sheet.border, moved(replace(primitive, owner=""), dx, dy), colours or {})
        # A viewport cuts off what reaches past its edge, so the layout has that whole.
        for strip in sheet.strips:
            for primitive in clipper.overhanging(strip.window):
                whole = moved(replace(primitive, owner=""), dx + strip.shift[0], dy + strip.shift[1])
                file.add(paper, drawing, whole, colours or {})
    return file.finish(box)


def pages_dxf_bytes(pages: Sequence[Page], layer_map: LayerMap | None = None) -> bytes:
    """The pages in rows in model space, where every program shows them, with a layout for each."""
    file = DxfFile(layer_map or {})
    columns = math.ceil(math.sqrt(len(pages))) or 1
    across = max((page.width_mm for page in pages), default=0.0) + _BETWEEN_PAGES_MM
    down = max((page.height_mm for page in pages), default=0.0) + _BETWEEN_PAGES_MM
    rows = math.ceil(len(pages) / columns) or 1
    for index, page in enumerate(pages):
        x, y = index % columns * across, (rows - 1 - index // columns) * down
        for primitive in page.drawing.primitives:
            file.add(file.model, page.drawing, moved(primitive, x, y), page.colours)
        width, height = page.width_mm, page.height_mm
        file.layout(page.name, width, height, [((x, y, x + width, y + height), (0, 0, width, height))])
    return file.finish((0.0, 0.0, columns * across, rows * down))


def _add_plan(file: DxfFile, plan: Plan, drawing: Drawing, colours: Mapping[str, str]) -> None:
    derived, undescribed = derive(plan), set(plan.objects)
    file.declare(drawing)
    annotations: dict[str, list[Primitive]] = {}
    for primitive in drawing.primitives:
        data, owner = None, primitive.owner
        if isinstance(plan.objects.get(owner), NATIVE):
            annotations.setdefault(owner, []).append(primitive)
            continue
        # Once an object, so that extracting the attributes counts each object once.
        if (
            isinstance(primitive, Symbol)
            and owner in undescribed
            and not primitive.block.startswith(_DETAILS)
        ):
            undescribed.remove(owner)
            data = attributes(derived, plan.objects[owner])
        file.add(file.model, drawing, primitive, colours, data)
    for owner, parts in annotations.items():
        space, pen = file.native(drawing, parts[0], colours)
        for text in add_native(space, derived, plan.objects[owner], parts, pen):
            file.add(file.model, drawing, text, colours)
    # A cable between two centre taps has no symbol. A speck within the width of its line carries its data.
    speck = Drawing((), {"CABLE": (Circle((0, 0), 0.02),)}, drawing.layers)
    for line in (
        each for each in drawing.primitives if isinstance(each, Segment) and each.owner in undescribed
    ):
        if isinstance(record := plan.objects[line.owner], Wire):
            undescribed.remove(line.owner)
            symbol = Symbol(line.layer, line.owner, "CABLE", line.points[0])
            file.add(file.model, speck, symbol, colours, attributes(derived, record))


def _paper_corners(sheets: Sequence[Sheet], box: Box) -> Iterator[Point]:
    """Where each paper lies in its layout.

    LibreCAD draws all layouts over model space. So a lone sheet lies round its window, and several lie in a
    row under the drawing.
    """
    if len(sheets) == 1:
        dx, dy = sheets[0].strips[0].shift
        yield -dx, -dy
        return
    x = math.floor(box[0])
    for sheet in sheets:
        yield x, math.floor(box[1] - _BETWEEN_PAGES_MM - sheet.height_mm)
        x += sheet.width_mm + _BETWEEN_PAGES_MM
