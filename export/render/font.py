"""The font that every PDF embeds. It is installed with the program, so no machine lacks it."""

from functools import cache
from importlib.resources import files

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from ..drawing.text_metrics import one_line

CAPITALS = 1456 / 2048  # Roboto's capital height, as a part of its size.


@cache
def _font(weight: str) -> TTFont:
    font = TTFont(f"Roboto-{weight}", str(files("font_roboto") / "files" / f"Roboto-{weight}.ttf"))
    pdfmetrics.registerFont(font)
    return font


def pdf_font(bold: bool = False) -> str:
    """The name by which reportlab knows the font."""
    return _font("Bold" if bold else "Regular").fontName


def printable(text: str) -> str:
    """One line, with its code in place of any character that the font lacks, so that names stay distinct."""
    known = _font("Regular").face.charToGlyph
    return "".join(c if ord(c) in known else f"[U+{ord(c):04X}]" for c in one_line(text))
