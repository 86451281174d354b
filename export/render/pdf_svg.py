"""Pages of primitives as vector PDF and as SVG."""

import io
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar
from xml.sax.saxutils import escape, quoteattr

from reportlab.lib.colors import HexColor
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from ...model.core.records import Point
from ..drawing.primitives import Block, Circle, Drawing, Layer, Primitive, Segment, Stroke, Text
from ..drawing.text_metrics import one_line
from .font import CAPITALS, pdf_font, printable

INK = "#000000"
_PLAIN = Layer(0.25, 7)
_SHIFT = {"left": 0.0, "centre": 0.5, "right": 1.0}
_ANCHOR = {"left": "start", "centre": "middle", "right": "end"}
_Canvas = TypeVar("_Canvas", bound=Canvas)


@dataclass(frozen=True)
class Page:
    """The drawing is in millimetres from the paper's lower left corner."""

    name: str
    width_mm: float
    height_mm: float
    drawing: Drawing
    # "#rrggbb" by a primitive's owner or, failing that, by its layer. All else is black.
    colours: Mapping[str, str] = field(default_factory=dict)

    def colour(self, primitive: Primitive) -> str:
        return self.colours.get(primitive.owner) or self.colours.get(primitive.layer, INK)

    def pen(self, primitive: Primitive) -> Layer:
        return self.drawing.layers.get(primitive.layer, _PLAIN)


def new_canvas(stream: io.BytesIO, title: str, kind: type[_Canvas]) -> _Canvas:
    """A canvas that writes a PDF with no dates to `stream`, to be printed at its true size."""
    font: Any = pdf_font()  # Pyright's stubs for reportlab take this name for a number.
    canvas = kind(stream, invariant=True, pageCompression=1, initialFontName=font)
    canvas.setTitle(one_line(title))
    canvas.setCreator("Twinrail")
    canvas.setAuthor("")
    canvas.setSubject("")
    canvas.setViewerPreference("PrintScaling", "None")
    return canvas


def pdf_bytes(pages: Iterable[Page], title: str = "") -> bytes:
    """One PDF, with a bookmark for each page. The same pages give the same bytes."""
    canvas = new_canvas(stream := io.BytesIO(), title, Canvas)
    for number, page in enumerate(pages):
        canvas.setPageSize((page.width_mm * mm, page.height_mm * mm))
        if name := one_line(page.name).strip():
            canvas.bookmarkPage(f"page{number}")
            canvas.addOutlineEntry(name, f"page{number}")
        paint(canvas, page)
        canvas.showPage()
    canvas.save()
    return stream.getvalue()


def paint(canvas: Canvas, page: Page) -> None:
    """Draw a page from the canvas's origin. The canvas is left scaled to millimetres."""
    canvas.scale(mm, mm)
    canvas.setLineJoin(1)
    current = None
    for primitive in page.drawing.primitives:
        colour, pen = page.colour(primitive), page.pen(primitive)
        if current != (colour, pen):
            current = colour, pen
            canvas.setStrokeColor(HexColor(colour))
            canvas.setFillColor(HexColor(colour))
            canvas.setLineWidth(pen.weight_mm)
            canvas.setDash(list(pen.pattern))
        if isinstance(primitive, Segment):
            _paint_block(canvas, (Stroke(primitive.points),))
            continue
        canvas.saveState()
        canvas.translate(*primitive.at)
        canvas.rotate(primitive.angle)
        if isinstance(primitive, Text):
            text = printable(primitive.text)
            canvas.setFont(pdf_font(), primitive.height / CAPITALS)
            canvas.drawString(
                -_SHIFT[primitive.align] * canvas.stringWidth(text), -primitive.height / 2, text
            )
        else:
            canvas.setDash([])
            _paint_block(canvas, page.drawing.blocks[primitive.block])
        canvas.restoreState()


def _paint_block(canvas: Canvas, block: Block) -> None:
    for part in block:
        if isinstance(part, Circle):
            canvas.circle(*part.centre, part.radius, fill=int(part.filled))
        elif part.points:
            path = canvas.beginPath()
            path.moveTo(*part.points[0])
            for point in part.points[1:]:
                path.lineTo(*point)
            if part.closed:
                path.close()
            canvas.drawPath(path, fill=int(part.filled))


def svg_bytes(page: Page) -> bytes:
    """The page as an SVG file in UTF-8."""
    return svg_element(page).encode()


def svg_element(page: Page) -> str:
    """The page at its true size, with a group for each layer. It has no ids, so HTML can hold several."""
    width, height = _number(page.width_mm), _number(page.height_mm)
    layers: dict[str, list[Primitive]] = {}
    for primitive in page.drawing.primitives:
        layers.setdefault(primitive.layer, []).append(primitive)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 -{height} {width} {height}" fill="none" stroke-linejoin="round" xml:space="preserve" '
        "font-family=\"Arial, 'Liberation Sans', Helvetica, Roboto, sans-serif\">",
        f"<title>{_xml(page.name)}</title>",
        f'<rect y="-{height}" width="{width}" height="{height}" fill="#ffffff"/>',
    ]
    for name, primitives in layers.items():
        pen = page.pen(primitives[0])
        dashes = f' stroke-dasharray="{" ".join(map(_number, pen.pattern))}"' if pen.pattern else ""
        parts.append(f'<g class={quoteattr(name)} stroke-width="{pen.weight_mm}"{dashes}>')
        parts += (_svg_primitive(page, primitive) for primitive in primitives)
        parts.append("</g>")
    return "\n".join((*parts, "</svg>\n"))


def _svg_primitive(page: Page, primitive: Primitive) -> str:
    colour = quoteattr(page.colour(primitive))
    if isinstance(primitive, Segment):
        return f'<polyline points="{_points(primitive.points)}" stroke={colour}/>'
    turn = f" rotate({_number(-primitive.angle)})" if primitive.angle else ""
    place = f'transform="translate({_points([primitive.at])}){turn}"'
    if isinstance(primitive, Text):
        return (
            f'<text {place} y="{_number(primitive.height / 2)}" fill={colour} '
            f'font-size="{_number(primitive.height / CAPITALS)}" '
            f'text-anchor="{_ANCHOR[primitive.align]}">{_xml(primitive.text)}</text>'
        )
    shapes = []
    for part in page.drawing.blocks[primitive.block]:
        fill = f" fill={colour}" if part.filled else ""
        if isinstance(part, Circle):
            x, y = _number(part.centre[0]), _number(-part.centre[1])
            shapes.append(f'<circle cx="{x}" cy="{y}" r="{_number(part.radius)}"{fill}/>')
        else:
            shapes.append(
                f'<{"polygon" if part.closed else "polyline"} points="{_points(part.points)}"{fill}/>'
            )
    return f'<g {place} stroke={colour} stroke-dasharray="none">{"".join(shapes)}</g>'


def _xml(text: str) -> str:
    return escape(one_line(text).replace("\ufffe", " ").replace("\uffff", " "))


def _number(value: float) -> str:
    return f"{round(value, 3) + 0.0:.10g}"


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{_number(x)},{_number(-y)}" for x, y in points)
