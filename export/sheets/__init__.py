"""The OR sheets: a plan's drawing on paper, split into frames."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...model.core.plan import Plan
from ...model.core.records import Frame, Point
from ...model.rules import sheet_language
from ...model.topology.derived import derive
from ..drawing import draw
from ..drawing.extents import Box
from ..drawing.layers import revision_colours
from ..drawing.primitives import Drawing, Primitive, moved
from ..render.pdf_svg import Page, pdf_bytes, svg_bytes
from .band import BAND_MM, Kilometrage
from .border import MARGIN_MM, PAPERS, SHEET_LAYERS, Framed, framed, title_fields, title_width
from .clipping import Clipper
from .legend import cells, legend, legend_keys
from .match_lines import match_lines
from .papers import frame_of, placings
from .stamp import stamp_of
from .strings import sheet_text

__all__ = ["PAPERS", "SHEET_LAYERS", "Framed", "Sheet", "framed", "frames", "or_sheets"]


@dataclass(frozen=True)
class Sheet:
    """One OR sheet: a window of the plan on its paper. All lengths are millimetres."""

    name: str
    width_mm: float
    height_mm: float
    window: Box  # On the plan. It is shown at its own size.
    origin: Point  # Where the window's lower left corner is on the paper.
    border: Drawing  # On the paper: frame, title block, stamp, band, legend and match lines.
    content: Drawing  # On the paper: what the window shows.
    fields: Mapping[str, str]  # What the title block says.

    @property
    def frame(self) -> Frame:
        return frame_of(self.window)

    def page(self, colours: Mapping[str, str] | None = None) -> Page:
        """Content and border together. `colours` are as for `Page`; the default marks a revision."""
        whole = Drawing(
            self.content.primitives + self.border.primitives,
            self.content.blocks | self.border.blocks,
            self.border.layers,
        )
        return Page(
            self.name, self.width_mm, self.height_mm, whole, colours or revision_colours(whole.layers)
        )


def frames(plan: Plan, drawing: Drawing | None = None) -> list[Frame]:
    """The frames alone, stored or automatic. Much quicker than the sheets."""
    return list(plan.header.frames) or [
        frame_of(each.window) for each in placings(plan, drawing or draw(plan))
    ]


def or_sheets(plan: Plan, drawing: Drawing | None = None) -> list[Sheet]:
    """The sheets of the plan's own drawing, or of another that is given for it."""
    drawing, language = drawing or draw(plan), sheet_language(plan.header)
    placed, clipper = placings(plan, drawing), Clipper(drawing)
    windows = [each.window for each in placed]
    matches, kilometrage = match_lines(windows, language), Kilometrage(derive(plan))
    stamp, name = stamp_of(plan), sheet_text(language, "or_sheet")
    warnings = (
        [sheet_text(language, "uncovered")]
        if plan.header.frames and not clipper.is_covered_by(windows)
        else []
    )
    entries = len(legend_keys(drawing.primitives))
    sheets: list[Sheet] = []
    for number, (window, size) in enumerate(placed, 1):
        empty, area = framed(plan, name, *size, number, len(placed), stamp, warnings)
        shown = list(clipper.within(window))
        places, foot = cells(entries, area, MARGIN_MM, title_width(plan))
        key = legend(legend_keys(shown), places, language)
        left, _, right, top = area
        dx = (left + right - window[0] - window[2]) / 2
        dy = (foot + BAND_MM + top - window[1] - window[3]) / 2
        band = kilometrage.band(
            {each.owner for each in shown}, window, dx, (left, foot, right, foot + BAND_MM)
        )
        border = (*empty.primitives, *key.primitives, *band, *(moved(m, dx, dy) for m in matches[number - 1]))
        sheets.append(
            Sheet(
                f"{sheet_text(language, 'sheet')} {number}",
                *size,
                window,
                (window[0] + dx, window[1] + dy),
                Drawing(border, empty.blocks | key.blocks, drawing.layers | SHEET_LAYERS),
                Drawing(tuple(moved(each, dx, dy) for each in shown), drawing.blocks, drawing.layers),
                title_fields(plan, name, size, number, len(placed)),
            )
        )
    return sheets


def stacked(pages: list[Page], name: str) -> Page:
    """One page with these under each other, for a format that has no pages."""
    height = y = sum(page.height_mm for page in pages)
    primitives: list[Primitive] = []
    for page in pages:
        y -= page.height_mm
        primitives += (moved(each, 0, y) for each in page.drawing.primitives)
    blocks = {key: block for page in pages for key, block in page.drawing.blocks.items()}
    drawing = Drawing(tuple(primitives), blocks, pages[0].drawing.layers)
    return Page(name, max(page.width_mm for page in pages), height, drawing, pages[0].colours)


def sheets_pdf(plan: Plan, drawing: Drawing | None = None) -> bytes:
    """The OR sheets as one PDF, with a page for each."""
    return pdf_bytes((sheet.page() for sheet in or_sheets(plan, drawing)), plan.header.title)


def sheets_svg(plan: Plan, drawing: Drawing | None = None) -> bytes:
    """The OR sheets as one SVG, under each other."""
    return svg_bytes(stacked([sheet.page() for sheet in or_sheets(plan, drawing)], plan.header.title))
