"""Builds a DXF's layers, blocks and layouts, so that the file is easy to edit."""

import io
import re
import threading
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import ezdxf
from ezdxf import units
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Paperspace
from ezdxf.lldxf.const import BYBLOCK, LINEWEIGHT_BYBLOCK, VSF_LOCK_ZOOM
from ezdxf.math import Vec3

from ...model.core.polyline import placed
from ...model.core.records import Point
from ..drawing.extents import Box
from ..drawing.office_symbols import OfficeInsert
from ..drawing.primitives import DASHES_MM, Block, Circle, Drawing, Layer, Primitive, Symbol
from ..drawing.text_metrics import TEXT_MM, one_line
from ..drawing.visibility import plain_layer
from .entities import APPLICATION, STYLE, Entities, pen_attributes, pen_tags
from .layer_map import VIEWPORTS, LayerMap, lineweight, mapped, own_layers
from .office_blocks import add_texts, block_strokes

_DASHED = "TWINRAIL_DASHED"
_PLAIN = Layer(0.25, 7)
_INK = "#000000"
_NOT_IN_NAMES = re.compile(r'[<>/\\":;?*|=`,^%]')


class DxfFile:
    """One DXF R2010 file in millimetres. Add primitives to `model` or to a `layout`, and then `finish` it."""

    def __init__(
        self, layer_map: LayerMap, hidden: Collection[str] = (), locked: Collection[str] = ()
    ) -> None:
        """The layers that are `hidden` are written too, and switched off."""
        with _no_timestamps():
            self._document = document = new("R2010", units=units.MM)
        document.header["$LWDISPLAY"] = 1
        document.header["$MEASUREMENT"] = 1
        document.appids.add(APPLICATION)
        document.styles.add(STYLE, font="arial.ttf")
        self.model = Entities(document.modelspace())
        self._layer_map, self._hidden, self._locked = layer_map, hidden, locked
        shown = (
            mapped(name, layer, layer_map)[0] for name, layer in own_layers().items() if name not in hidden
        )
        self._stay_on = {"0", *map(str.lower, shown)} if hidden else set()
        self._layers: dict[str, Layer] = {}  # By the name in the file, in lower case.
        self._pens: dict[tuple[str, Layer, str], str] = {}
        self._blocks: dict[str, list[Block]] = {}
        self._tags: dict[str, set[str]] = {}
        self._layouts: set[str] = set()
        self._inserts: Mapping[str, OfficeInsert] = {}
        self._office: dict[str, str] = {}  # By the name of a symbol, that of its block in the file.

    def define_office_blocks(self, inserts: Mapping[str, OfficeInsert]) -> None:
        """By the drawing's names for them. Call this first, so that the office's names are still free."""
        self._inserts = inserts
        for symbol in (insert.symbol for insert in inserts.values()):
            if symbol.name not in self._office:
                name = _NOT_IN_NAMES.sub("_", one_line(symbol.name)).strip() or "_"
                while name in self._document.blocks:
                    name += "_"
                self._office[symbol.name] = name
                self._blocks[name.upper()], self._tags[name.upper()] = [()], set()  # No other block has it.
                _fill_block(layout := self._document.blocks.new(name), block_strokes(symbol), 7)
                add_texts(layout, symbol)

    def declare(self, drawing: Drawing) -> None:
        """Its layers, whether anything is on them or not."""
        for name, layer in drawing.layers.items():
            self._pen(name, layer, "")

    def add(
        self,
        space: Entities,
        drawing: Drawing,
        primitive: Primitive,
        colours: Mapping[str, str],
        attributes: Mapping[str, str] | None = None,
    ) -> None:
        """`colours` are those of a `Page`."""
        scale = 1.0, 1.0
        if isinstance(primitive, Symbol) and (insert := self._inserts.get(primitive.block)):
            name, size = self._office[insert.symbol.name], insert.scale * insert.symbol.unit_mm
            self._define_attributes(name, attributes or {})
            at = placed([insert.shift], primitive.at, primitive.angle)[0]
            primitive, scale = (
                replace(primitive, block=name, at=at),
                (size, -size if insert.mirrored else size),
            )
        elif isinstance(primitive, Symbol):
            name = self._block(primitive.block, drawing.blocks[primitive.block], attributes or {})
            primitive = Symbol(primitive.layer, primitive.owner, name, primitive.at, primitive.angle)
        space.add(primitive, self._pen_of(drawing, primitive, colours), attributes, scale)

    def native(self, drawing: Drawing, primitive: Primitive, colours: Mapping[str, str]) -> tuple[Any, Any]:
        """ezdxf's own model space, and the attributes that give an entity there this primitive's pen."""
        return self._document.modelspace(), pen_attributes(self._pen_of(drawing, primitive, colours))

    def _pen_of(self, drawing: Drawing, primitive: Primitive, colours: Mapping[str, str]) -> str:
        rgb = colours.get(primitive.owner) or colours.get(primitive.layer, "")
        layer = drawing.layers.get(primitive.layer, _PLAIN)
        return self._pen(primitive.layer, layer, "" if rgb == _INK else rgb)

    def layout(
        self,
        name: str,
        width_mm: float,
        height_mm: float,
        views: Iterable[tuple[Box, Box]],
        corner: Point = (0, 0),
    ) -> Entities:
        """A paper whose lower left is at `corner`. `views` are windows of model space, with their places."""
        layout = self._new_layout(_NOT_IN_NAMES.sub("_", one_line(name)).strip()[:200] or "Sheet")
        layout.page_setup(
            (width_mm, height_mm), (0, 0, 0, 0), "mm", (-corner[0], -corner[1]), name="Twinrail"
        )
        layout.reset_main_viewport((corner[0] + width_mm / 2, corner[1] + height_mm / 2))
        for window, place in views:
            viewport = layout.add_viewport(
                center=((place[0] + place[2]) / 2, (place[1] + place[3]) / 2),
                size=(place[2] - place[0], place[3] - place[1]),
                view_center_point=((window[0] + window[2]) / 2, (window[1] + window[3]) / 2),
                view_height=window[3] - window[1],
                dxfattribs={"layer": self._viewport_layer()},
            )
            viewport.dxf.flags |= VSF_LOCK_ZOOM
        return Entities(layout)

    def finish(self, box: Box) -> bytes:
        """`box` lies round what model space holds, and the file opens on it."""
        document, (left, bottom, right, top) = self._document, box
        low, high = Vec3(left, bottom).round(4), Vec3(right, top).round(4)
        space = document.modelspace().dxf
        space.extmin, space.extmax, space.limmin, space.limmax = low, high, low.vec2, high.vec2
        document.header["$EXTMIN"], document.header["$EXTMAX"] = low.xyz, high.xyz
        document.set_modelspace_vport(1.1 * max(top - bottom, (right - left) / 1.5), low.lerp(high).vec2)
        # ezdxf lists these in the order of a set, which differs from run to run.
        classes = document.classes
        classes.add_required_classes(document.dxfversion)
        classes.classes = type(classes.classes)(sorted(classes.classes.items()))
        stream = io.TextIOWrapper(data := io.BytesIO(), "utf-8", "dxfreplace", newline="\n")
        with _no_timestamps():
            document.write(stream)
        stream.flush()
        return data.getvalue()

    def _new_layout(self, wanted: str) -> Paperspace:
        name, layouts, count = wanted, self._document.layouts, len(self._layouts)
        while name.upper() in self._layouts or name.upper() == "MODEL":
            name = f"{name} ({count + 1})"
        self._layouts.add(name.upper())
        if not count:
            if name not in layouts:
                layouts.rename("Layout1", name)
            return self._document.paperspace(name)
        # A private hook, since ezdxf counts up from 0 to name each new layout's block. With ezdxf 1.4.5,
        # 3,000 layouts take 0.2 s of CPU time with it and 3.6 s without; a plan may have 10,000 sheets.
        layouts.unique_paperspace_name = lambda: f"*Paper_Space{count - 1}"
        return layouts.new(name)

    def _viewport_layer(self) -> str:
        name, layer = mapped(VIEWPORTS, own_layers()[VIEWPORTS], self._layer_map)
        if name not in self._document.layers:
            self._document.layers.add(
                name, color=layer.colour, lineweight=lineweight(layer.weight_mm), plot=False
            )
        return name

    def _linetype(self, pattern: tuple[float, ...]) -> str:
        if not pattern:
            return "Continuous"
        name = _DASHED if pattern == DASHES_MM else "_".join((_DASHED, *(f"{10 * mm:.0f}" for mm in pattern)))
        if name not in self._document.linetypes:
            signed = [-mm if index % 2 else mm for index, mm in enumerate(pattern)]
            self._document.linetypes.add(name, pattern=[sum(pattern), *signed], description="Dashed __ __ __")
        return name

    def _pen(self, source_name: str, source: Layer, rgb: str) -> str:
        """Where layers are mapped to one, the first sets it, and entities of the others keep their look."""
        if (key := (source_name, source, rgb)) not in self._pens:
            name, layer = mapped(source_name, source, self._layer_map)
            off = plain_layer(source_name) in self._hidden
            # Mapped to one layer with what stays in sight, such as the stamp, it would take that along.
            while off and name.lower() in self._stay_on:
                name += "_HIDDEN"
            linetype, weight = self._linetype(layer.pattern), lineweight(layer.weight_mm)
            if name.lower() not in self._layers:
                self._layers[name.lower()] = layer
                table: Any = self._document.layers
                entry = (table.get(name) if name in table else table.add(name)).dxf
                entry.color, entry.linetype, entry.lineweight, entry.plot = layer.colour, linetype, weight, 1
            if off:
                self._document.layers.get(name).off()
            if plain_layer(source_name) in self._locked:
                self._document.layers.get(name).lock()
            first = self._layers[name.lower()]
            self._pens[key] = pen_tags(
                name,
                linetype if layer.pattern != first.pattern else "",
                layer.colour if layer.colour != first.colour else 0,
                weight if weight != lineweight(first.weight_mm) else None,
                rgb,
            )
        return self._pens[key]

    def _block(self, wanted: str, block: Block, attributes: Mapping[str, str]) -> str:
        """Its name in the file. Two pages may mean different shapes by one name."""
        shapes = self._blocks.setdefault(wanted.upper(), [])
        if block not in shapes:
            shapes.append(block)
        number = shapes.index(block)
        name = _NOT_IN_NAMES.sub("_", wanted) + (f"${number}" if number else "")
        if name.upper() not in self._tags:
            self._tags[name.upper()] = set()
            _fill_block(self._document.blocks.new(name), block)
        self._define_attributes(name, attributes)
        return name

    def _define_attributes(self, name: str, attributes: Mapping[str, str]) -> None:
        defined = self._tags[name.upper()]
        for tag in attributes:
            if tag not in defined:
                defined.add(tag)
                hidden = {"flags": 1, "height": TEXT_MM, "style": STYLE}
                self._document.blocks[name].add_attdef(tag, dxfattribs=hidden)


def _fill_block(layout: Any, block: Block, decimals: int = 4) -> None:
    """On layer 0 and by block, so that it takes the colour and weight of each insert."""
    pen = {"color": BYBLOCK, "lineweight": LINEWEIGHT_BYBLOCK}
    for part in block:
        if isinstance(part, Circle):
            layout.add_circle(part.centre, part.radius, dxfattribs=pen)
            if part.filled:
                layout.add_hatch(color=BYBLOCK).paths.add_edge_path().add_arc(part.centre, part.radius)
        else:
            points = [(round(x, decimals), round(y, decimals)) for x, y in part.points]
            layout.add_lwpolyline(points, close=part.closed, dxfattribs=pen)
            if part.filled:
                layout.add_hatch(color=BYBLOCK).paths.add_polyline_path(points)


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
