"""Text as the outlines of its letters, for a block, which holds only lines."""

from functools import cache
from importlib.resources import files
from typing import Any

from ...model.core.polyline import placed
from ...model.core.records import TitleText
from .primitives import Stroke
from .text_metrics import one_line

_SHIFT = {"left": 0.0, "centre": 0.5, "right": 1.0}


@cache
def _font() -> Any:
    from ezdxf.fonts.ttfonts import TTFontRenderer
    from fontTools.ttLib import TTFont

    return TTFontRenderer(TTFont(str(files("font_roboto") / "files" / "Roboto-Light.ttf")))


def letter_outlines(text: TitleText) -> list[Stroke]:
    """In a light face, whose outlines run together into one line at the usual sizes."""
    words, height = one_line(text.text), text.height
    left = _SHIFT[text.align] * _font().get_text_length(words, height)
    contours = (part for glyph in _font().get_text_glyph_paths(words, height) for part in glyph.sub_paths())
    lines = ([(v.x - left, v.y - height / 2) for v in part.flattening(height / 50, 2)] for part in contours)
    return [Stroke(placed(line, text.at, text.angle)) for line in lines if len(line) > 1]
