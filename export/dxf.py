"""The OR sheet as a DXF that is made for editing: layers, lineweights, polylines and blocks."""

import io
import re
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

import ezdxf
import msgspec
from ezdxf import units
from ezdxf.document import Drawing as Document
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.entities.insert import Insert
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.blocklayout import BlockLayout
from ezdxf.layouts.layout import Modelspace
from ezdxf.math import Vec3

from ..model.derived import Derived, derive
from ..model.plan import Plan
from ..model.polyline import placed
from ..model.records import Cabinet, CircuitEnd, OnRail, OnTap, Point, Record, kind_of
from .drawing import bounds, draw
from .drawing.captions import with_caption
from .drawing.lettering import TEXT_MM, one_line, text_width
from .drawing.primitives import Block, Circle, Drawing, Line, Text

APPLICATION = "TWINRAIL"  # Its XDATA on every entity holds the id of the object shown.
_STYLE = "TWINRAIL"
_DASHED = "TWINRAIL_DASHED"
_ALIGN = {
    "left": TextEntityAlignment.MIDDLE_LEFT,
    "centre": TextEntityAlignment.MIDDLE_CENTER,
    "right": TextEntityAlignment.MIDDLE_RIGHT,
}
# Symbols that are a detail of their object, and so carry none of its data.
_DETAILS = ("PLUS", "MINUS", "BLADE")
_UNLISTED = ("label_offset", "x", "y", "text")
# The longest string that the DXF reference allows.
_MAX_TEXT = 2049
_CUTS = re.compile(r"(?<=%)(?=%)|(?<=\\)")


def dxf_bytes(plan: Plan) -> bytes:
    drawing, derived = with_caption(draw(plan), plan), derive(plan)
    with _no_timestamps():
        document = _document(drawing)
        _add_entities(document, drawing, derived)
        # ezdxf lists these in the order of a set, which differs from run to run.
        classes = document.classes
        classes.add_required_classes(document.dxfversion)
        classes.classes = type(classes.classes)(sorted(classes.classes.items()))
        document.write(stream := io.StringIO())
    return document.encode(stream.getvalue())


def escape(text: str) -> str:
    """Text as a TEXT or ATTRIB must hold it to show as typed, with none of it read as a control code."""
    text = one_line(text).replace("^", "^ ")
    text = re.sub(r"%{2,}", lambda run: "%%%" * len(run[0]), text)
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text)[:_MAX_TEXT].rstrip("^")


_options_lock = threading.Lock()


@contextmanager
def _no_timestamps() -> Iterator[None]:
    """So that the same plan gives the same bytes. ezdxf's switch for it is global."""
    with _options_lock:
        before = ezdxf.options.write_fixed_meta_data_for_testing  # pyright: ignore[reportPrivateImportUsage]
        ezdxf.options.write_fixed_meta_data_for_testing = True  # pyright: ignore[reportPrivateImportUsage]
        try:
            yield
        finally:
            ezdxf.options.write_fixed_meta_data_for_testing = before  # pyright: ignore[reportPrivateImportUsage]


def _document(drawing: Drawing) -> Document:
    document = new("R2010", units=units.MM)
    document.header["$LWDISPLAY"] = 1
    document.header["$MEASUREMENT"] = 1
    document.appids.add(APPLICATION)
    document.styles.add(_STYLE, font="arial.ttf")
    document.linetypes.add(_DASHED, pattern=[6.0, 4.0, -2.0], description="Dashed __ __ __")
    for name, layer in drawing.layers.items():
        linetype = _DASHED if layer.dashed else "Continuous"
        document.layers.add(
            name, color=layer.colour, linetype=linetype, lineweight=round(layer.weight_mm * 100)
        )
    for name, block in drawing.blocks.items():
        _fill_block(document.blocks.new(name), block)
    left, bottom, right, top = bounds(drawing) or (0.0, 0.0, 1.0, 1.0)
    low, high = Vec3(left, bottom).round(4), Vec3(right, top).round(4)
    space = document.modelspace().dxf
    space.extmin, space.extmax, space.limmin, space.limmax = low, high, low.vec2, high.vec2
    document.header["$EXTMIN"], document.header["$EXTMAX"] = low.xyz, high.xyz
    document.set_modelspace_vport(1.1 * max(top - bottom, (right - left) / 1.5), low.lerp(high).vec2)
    return document


def _fill_block(layout: BlockLayout, block: Block) -> None:
    """On layer 0, so that each insert takes the colour and weight of its own layer."""
    for part in block:
        if isinstance(part, Circle):
            layout.add_circle(part.centre, part.radius)
            if part.filled:
                layout.add_hatch(color=256).paths.add_edge_path().add_arc(part.centre, part.radius)
        else:
            points = list(map(_rounded, part.points))
            layout.add_lwpolyline(points, close=part.closed)
            if part.filled:
                layout.add_hatch(color=256).paths.add_polyline_path(points)


def _add_entities(document: Document, drawing: Drawing, derived: Derived) -> None:
    space = document.modelspace()
    described: set[str] = set()
    for primitive in drawing.primitives:
        owner = primitive.owner
        style: dict[str, object] = {"layer": primitive.layer}
        entities: list[DXFGraphic]
        if isinstance(primitive, Line):
            entities = [space.add_lwpolyline(map(_rounded, primitive.points), dxfattribs=style)]
        elif isinstance(primitive, Text):
            entities = [_add_text(space, piece) for piece in _pieces(primitive)]
        else:
            style |= {"rotation": round(primitive.angle, 4) % 360}
            entities = [insert := space.add_blockref(primitive.block, _rounded(primitive.at), style)]
            # Once an object, so that extracting the attributes counts each object once.
            if owner not in described and not primitive.block.startswith(_DETAILS):
                described.add(owner)
                data = _attributes(derived, derived.plan.objects[owner])
                _add_attributes(insert, document.blocks[primitive.block], data)
        for entity in entities if owner else ():
            entity.set_xdata(APPLICATION, [(1000, owner)])


def _rounded(point: Point) -> Point:
    return round(point[0], 4), round(point[1], 4)


def _pieces(text: Text) -> Iterator[Text]:
    """The text, cut through the middle of anything that looks like a control code.

    LibreCAD and GDAL honour none of the escapes, but no program finds a code that spans two entities.
    """
    words = [part[i : i + 250] for part in _CUTS.split(text.text) for i in range(0, len(part), 250)]
    if len(words) <= 1:
        yield text
        return
    ahead = -text_width(text.text, text.height) * {"left": 0.0, "centre": 0.5, "right": 1.0}[text.align]
    for piece in words:
        yield replace(text, text=piece, at=placed([(ahead, 0.0)], text.at, text.angle)[0], align="left")
        ahead += text_width(piece, text.height)


def _add_text(space: Modelspace, text: Text) -> DXFGraphic:
    style = {"layer": text.layer, "style": _STYLE}
    entity = space.add_text(escape(text.text), height=text.height, rotation=text.angle, dxfattribs=style)
    return entity.set_placement(_rounded(text.at), align=_ALIGN[text.align])


def _add_attributes(insert: Insert, block: BlockLayout, data: dict[str, str]) -> None:
    hidden = {"flags": 1, "height": TEXT_MM, "style": _STYLE}
    defined = {definition.dxf.tag for definition in block.attdefs()}
    for tag, value in data.items():
        if tag not in defined:
            block.add_attdef(tag, dxfattribs=hidden)
        insert.add_attrib(tag, escape(value), insert.dxf.insert, hidden | {"layer": insert.dxf.layer})


def _attributes(derived: Derived, record: Record) -> dict[str, str]:
    data = {"kind": kind_of(record), **msgspec.structs.asdict(record)}
    if isinstance(record, CircuitEnd):
        circuit = derived.circuits.of_span(derived.graph.leads[record.id].span)
        data["circuit"] = circuit and circuit.name
        data["cabinet"] = record.cabinet and (
            derived.plan.get(Cabinet, record.cabinet).name or record.cabinet
        )
    return {name.upper(): _words(value) for name, value in data.items() if name not in _UNLISTED}


def _words(value: object) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case float() | int():
            return f"{value:.10g}"
        case OnRail():
            return f"{value.track} {_words(value.at_m)} m {value.rail}"
        case OnTap():
            return f"{value.object} {_words(value.at_m)} m" if value.at_m else value.object
        case Mapping():
            return " ".join(f"{name}={_words(value[name])}" for name in sorted(value))
    return str(value)
