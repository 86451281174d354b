"""The OR sheets: a plan's drawing on paper, as strips on sheets of one height, with a cover."""

from ...model.core.plan import Plan
from ...model.core.records import Frame, Medium, Track
from ...model.editing.frames import strip_names
from ...model.rules import sheet_language
from ...model.topology.derived import derive
from ..drawing import draw
from ..drawing.primitives import Drawing, Primitive, Segment, Text, moved
from ..drawing.visibility import gathered, hidden_in, omissions, visible
from ..render.pdf_svg import Page, pdf_bytes, svg_bytes
from .band import Kilometrage
from .border import PAPERS, SHEET_LAYERS, Framed, framed, title_fields
from .clipping import Clipper
from .cover import covers
from .key_plan import KeyPlan
from .legend import legend, legend_keys
from .match_lines import continuation_notes, match_lines
from .papers import placings
from .sheet import Sheet, SheetStrip, frames_of
from .sheet_list import SheetList
from .stamp import stamp_of
from .strings import sheet_text

__all__ = ["PAPERS", "SHEET_LAYERS", "Framed", "Sheet", "SheetStrip", "framed", "frames", "or_sheets"]


def frames(plan: Plan, drawing: Drawing | None = None) -> list[Frame]:
    """The frames alone, one for each strip, stored or automatic. Much quicker than the sheets."""
    if plan.header.frames:
        return list(plan.header.frames)
    placed = placings(plan, drawing or draw(plan))
    return [frame for each in placed for frame in frames_of(slot.window for slot in each.slots)]


def or_sheets(plan: Plan, drawing: Drawing | None = None, medium: Medium | None = None) -> list[Sheet]:
    """The sheets of the plan's own drawing, or of another that is given for it.

    A set of more than one sheet starts with its cover, which is sheet 0 and has no strips. The layers that
    are hidden in the `medium` are left out, but keep their room, so that every medium has the same sheets.
    """
    drawing, language = drawing or draw(plan), sheet_language(plan.header)
    placed = placings(plan, drawing)
    windows = [slot.window for each in placed for slot in each.slots]
    names = strip_names(len(each.slots) for each in placed)
    hidden = hidden_in(plan, medium)
    omitted = [sheet_text(language, key) for key in omissions(drawing, hidden)]
    drawing = gathered(drawing, hidden)
    clipper, kilometrage = Clipper(drawing, windows), Kilometrage(derive(plan))
    notes = continuation_notes(drawing, clipper, windows, names, language)
    matches = zip(names, match_lines(clipper, windows, names, language), notes, strict=True)
    stamp, title = stamp_of(plan), sheet_text(language, "or_sheet")
    uncovered = plan.header.frames and not clipper.is_covered()
    warnings = [sheet_text(language, "uncovered")] if uncovered else []
    warnings += [sheet_text(language, "hidden", ", ".join(omitted))] if omitted else []
    key_plan, listing = KeyPlan(plan, windows), SheetList(derive(plan), kilometrage)
    sheets, tracks = list[Sheet](), {track.id for track in plan.all(Track)}
    for number, (size, foot, slots) in enumerate(placed, 1):
        empty, _ = framed(plan, title, *size, number, len(placed), stamp, warnings)
        border, content, strips = list(empty.primitives), list[Primitive](), list[SheetStrip]()
        for slot in slots:
            name, match, note = next(matches)
            strips.append(strip := SheetStrip(name, slot.window, slot.origin, slot.band))
            shown, (dx, dy) = list(clipper.within(slot.window)), strip.shift
            left = visible(shown, hidden)
            content += (moved(each, dx, dy) for each in left)
            owners = {each.owner for each in shown}
            # The band keeps its scale where the rails are hidden, but has no mark for a hidden object.
            gone = owners - {each.owner for each in left} - tracks - {""}
            border += (p for p in kilometrage.band(owners, slot.window, dx, slot.band) if p.owner not in gone)
            border += (moved(each, dx, dy) for each in (*match, *note))
            if len(slots) > 1:
                border.append(Text("STRIP_NAMES", "", name, slot.name_at, 3.5, align="left"))
            # A stroke keeps strips that stand side by side from being read as one.
            if slot.band[0] > slots[0].band[0] + 1:
                x = slot.band[0] - 1
                border.append(Segment("STRIP_NAMES", "", ((x, slot.band[1]), (x, slot.name_at[1] + 2))))
            listing.add(strip, shown)
        key = legend(legend_keys(content), foot.legend, language, plan.header)
        border += key.primitives
        border += key_plan.small(foot.key_plan, strips) if foot.key_plan else ()
        sheets.append(
            Sheet(
                f"{sheet_text(language, 'sheet')} {number}",
                *size,
                tuple(strips),
                Drawing(tuple(border), empty.blocks | key.blocks, drawing.layers | SHEET_LAYERS),
                Drawing(tuple(content), drawing.blocks, drawing.layers),
                title_fields(plan, title, size, number, len(placed)),
            )
        )
    if len(sheets) == 1:
        return sheets
    return [*covers(plan, sheets, listing.rows, key_plan, stamp, warnings), *sheets]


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
    return pdf_bytes((sheet.page() for sheet in or_sheets(plan, drawing, "pdf")), plan.header.title)


def sheets_svg(plan: Plan, drawing: Drawing | None = None) -> bytes:
    """The OR sheets as one SVG, under each other."""
    return svg_bytes(stacked([sheet.page() for sheet in or_sheets(plan, drawing, "svg")], plan.header.title))
