"""An office's own symbol as a block of a DXF, in the units that the office drew it in."""

from typing import Any

from ezdxf.enums import TextEntityAlignment
from ezdxf.lldxf.const import BYBLOCK

from ...model.core.records import OfficeSymbol
from ..drawing.primitives import Block, Stroke
from .entities import STYLE, escape

_ALIGN = {
    "left": TextEntityAlignment.MIDDLE_LEFT,
    "centre": TextEntityAlignment.MIDDLE_CENTER,
    "right": TextEntityAlignment.MIDDLE_RIGHT,
}


def block_strokes(symbol: OfficeSymbol) -> Block:
    unit = symbol.unit_mm
    return tuple(
        Stroke(tuple((x / unit, y / unit) for x, y in each.points), each.filled, each.filled)
        for each in symbol.strokes
    )


def add_texts(layout: Any, symbol: OfficeSymbol) -> None:
    """To the ezdxf block that holds its strokes."""
    unit = symbol.unit_mm
    for text in symbol.texts:
        lettering = {"style": STYLE, "color": BYBLOCK, "height": text.height / unit, "rotation": text.angle}
        at = text.at[0] / unit, text.at[1] / unit
        layout.add_text(escape(text.text), dxfattribs=lettering).set_placement(at, align=_ALIGN[text.align])
