"""An OR sheet, and the strips on it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ...model.core.records import Frame, Point
from ..drawing.extents import Box
from ..drawing.layers import revision_colours
from ..drawing.primitives import Drawing
from ..render.pdf_svg import Page


@dataclass(frozen=True)
class SheetStrip:
    """A window of the plan on a sheet, with its kilometrage band under it."""

    name: str  # The sheet's number, with a letter if the sheet has several strips.
    window: Box  # On the plan. It is shown at its own size.
    origin: Point  # Where the window's lower left corner is on the paper.
    band: Box  # On the paper.

    @property
    def shift(self) -> Point:
        """From the plan to the paper."""
        return self.origin[0] - self.window[0], self.origin[1] - self.window[1]

    def place(self, dx: float = 0.0, dy: float = 0.0) -> Box:
        """The window on a paper whose lower left corner is at `dx`, `dy`."""
        (left, bottom, right, top), (x, y) = self.window, self.origin
        return dx + x, dy + y, dx + x + right - left, dy + y + top - bottom


@dataclass(frozen=True)
class Sheet:
    """One OR sheet, or the cover. All lengths are millimetres."""

    name: str
    width_mm: float
    height_mm: float
    strips: tuple[SheetStrip, ...]  # In reading order. The cover has none.
    border: Drawing  # On the paper: frame, title block, stamp, bands, legend, key plan and match lines.
    content: Drawing  # On the paper: what the windows show.
    fields: Mapping[str, str]  # What the title block says.

    @property
    def frames(self) -> list[Frame]:
        return frames_of(strip.window for strip in self.strips)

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


def frames_of(windows: Iterable[Box]) -> list[Frame]:
    """The frames that put these windows on one sheet."""
    return [
        Frame(
            x=float(left),
            y=float(bottom),
            width=max(right - left, 10.0),
            height=max(top - bottom, 10.0),
            same_sheet=index > 0,
        )
        for index, (left, bottom, right, top) in enumerate(windows)
    ]
