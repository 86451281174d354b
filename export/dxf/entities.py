"""Drawing primitives as the text of DXF entities.

This uses ezdxf's private interface (`entity_space`, `entitydb` and `export_dxf`) for speed, so pyproject.toml
caps its version. With ezdxf 1.4.5 the model space of the example no-large-station, with 7,600 attributes,
takes 0.07 s of CPU time to write. Through `add_lwpolyline`, `add_text` and `add_attrib` it takes 1.1 s.
"""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...model.core.errors import TwinrailError
from ...model.core.messages import msg
from ...model.core.polyline import placed
from ...model.core.records import Point
from ..drawing.primitives import Primitive, Segment, Symbol, Text
from ..drawing.text_metrics import TEXT_MM, one_line, text_width

APPLICATION = "TWINRAIL"  # Its XDATA on an entity holds the id of the object shown.
STYLE = "TWINRAIL"
_ALIGN = {"left": 0, "centre": 1, "right": 2}
# The longest string that the DXF reference allows.
_MAX_TEXT = 2049
_BASIC = {"100": 1, "110": 2, "010": 3, "011": 4, "001": 5, "101": 6}
_CUTS = re.compile(r"(?<=%)(?=%)|(?<=\\)")


def escape(text: str) -> str:
    """Text as a TEXT or ATTRIB must hold it to show as typed, with none of it read as a control code."""
    text = one_line(text).replace("^", "^ ")
    if "%%" in text:
        text = re.sub(r"%{2,}", lambda run: "%%%" * len(run[0]), text)
    if "\\" in text:
        text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text)
    return text[:_MAX_TEXT].rstrip("^")


class Entities:
    """What one layout holds. It stands among ezdxf's own entities, and is written with them."""

    is_alive = True

    def __init__(self, layout: Any) -> None:
        self._handle = layout.doc.entitydb.next_handle
        self._owner: str = layout.block_record_handle
        self._space = "" if layout.is_modelspace else " 67\n1\n"
        self._written: list[str] = []
        layout.entity_space.entities.append(self)

    def export_dxf(self, tagwriter: Any) -> None:
        for text in self._written:
            tagwriter.write_str(text)

    def dxftype(self) -> str:
        return "TWINRAIL_ENTITIES"

    def add(
        self,
        primitive: Primitive,
        pen: str,
        attributes: Mapping[str, str] | None = None,
        scale: Point = (1, 1),
    ) -> None:
        """`pen` comes from `pen_tags`. The attributes of a symbol are hidden, and `scale` is its own."""
        xdata = f"1001\n{APPLICATION}\n1000\n{escape(primitive.owner)}\n" if primitive.owner else ""
        if isinstance(primitive, Segment):
            points = "".join(f" 10\n{_number(x)}\n 20\n{_number(y)}\n" for x, y in primitive.points)
            self._entity(
                "LWPOLYLINE", pen, f"100\nAcDbPolyline\n 90\n{len(primitive.points)}\n 70\n0\n{points}{xdata}"
            )
        elif isinstance(primitive, Text):
            for piece in _pieces(primitive):
                self._entity("TEXT", pen, _text_tags(piece) + xdata)
        else:
            self._insert(primitive, pen, _scale_tags(scale) + xdata, attributes or {})

    def _insert(self, symbol: Symbol, pen: str, more: str, attributes: Mapping[str, str]) -> None:
        at, follow = _point(symbol.at), " 66\n1\n" if attributes else ""
        body = (
            f"100\nAcDbBlockReference\n{follow}  2\n{symbol.block}\n{at} 50\n{_number(symbol.angle % 360)}\n"
        )
        insert = self._entity("INSERT", pen, body + more)
        for tag, value in attributes.items():
            text = f"100\nAcDbText\n{at} 40\n{TEXT_MM}\n  1\n{escape(value)}\n  7\n{STYLE}\n"
            self._entity("ATTRIB", pen, f"{text}100\nAcDbAttribute\n280\n0\n  2\n{tag}\n 70\n1\n", insert)
        if attributes:
            self._entity("SEQEND", pen, "", insert)

    def _entity(self, kind: str, pen: str, body: str, owner: str = "") -> str:
        handle = self._handle()
        head = f"  0\n{kind}\n  5\n{handle}\n330\n{owner or self._owner}\n100\nAcDbEntity\n"
        self._written.append(head + self._space + pen + body)
        return handle


def pen_tags(layer: str, linetype: str = "", index: int = 0, weight: int | None = None, rgb: str = "") -> str:
    """An entity's layer, and where it departs from it. `rgb` is "#rrggbb"."""
    tags = f"  8\n{layer}\n" + (f"  6\n{linetype}\n" if linetype else "")
    if rgb:
        # The nearest basic colour goes with it, for programs that know no others.
        index = _BASIC.get("".join("1" if value >= 96 else "0" for value in bytes.fromhex(rgb[1:])), 7)
    tags += f" 62\n{index}\n" if index else ""
    tags += "" if weight is None else f"370\n{weight}\n"
    return tags + (f"420\n{int(rgb[1:], 16)}\n" if rgb else "")


def pen_attributes(pen: str) -> dict[str, Any]:
    """The tags of `pen_tags`, as ezdxf names them."""
    names = {8: "layer", 6: "linetype", 62: "color", 370: "lineweight", 420: "true_color"}
    rows = pen.split("\n")
    tags = zip(map(int, rows[:-1:2]), rows[1::2], strict=True)
    return {names[code]: value if code < 10 else int(value) for code, value in tags}


def _scale_tags(scale: Point) -> str:
    return "" if scale == (1, 1) else f" 41\n{scale[0]:.9g}\n 42\n{scale[1]:.9g}\n 43\n{scale[0]:.9g}\n"


def _number(value: float) -> float:
    if not math.isfinite(value):
        raise TwinrailError(
            msg("The drawing has a position that is not a number, so no DXF can be made of it")
        )
    return round(value, 4) + 0.0


def _point(point: Point, code: int = 10) -> str:
    return f" {code}\n{_number(point[0])}\n {code + 10}\n{_number(point[1])}\n {code + 20}\n0.0\n"


def _text_tags(text: Text) -> str:
    return (
        f"100\nAcDbText\n{_point(text.at)} 40\n{_number(text.height)}\n  1\n{escape(text.text)}\n"
        f" 50\n{_number(text.angle % 360)}\n  7\n{STYLE}\n 72\n{_ALIGN[text.align]}\n{_point(text.at, 11)}"
        "100\nAcDbText\n 73\n2\n"
    )


def _pieces(text: Text) -> Iterator[Text]:
    """The text, cut through the middle of anything that looks like a control code.

    LibreCAD and GDAL honour none of the escapes, but no program finds a code that spans two entities.
    """
    pieces = [part[i : i + 250] for part in _CUTS.split(text.text) for i in range(0, len(part), 250)]
    if len(pieces) <= 1:
        yield text
        return
    ahead = -text_width(text.text, text.height) * _ALIGN[text.align] / 2
    for piece in pieces:
        yield replace(text, text=piece, at=placed([(ahead, 0.0)], text.at, text.angle)[0], align="left")
        ahead += text_width(piece, text.height)
