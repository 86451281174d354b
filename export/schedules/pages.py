"""The OA sheets, drawn: each cabinet's schedule and terminal strip on upright A4, for its door.

A cabinet takes as few pages as it can, in the largest text that they hold. What room is left goes to a map of
its cables, and then to the rows.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator
from functools import cache

from ...model.core.plan import Plan
from ...model.rules import sheet_language
from ...model.topology.derived import derive
from ..drawing.primitives import Drawing, Primitive, moved
from ..drawing.text_metrics import TEXT_MM
from ..render.pdf_svg import Page, pdf_bytes
from ..sheets.border import framed
from ..sheets.stamp import stamp_of
from .bands import LAYERS, PageBand, caption
from .cabinet import Schedule, schedules
from .drawn_location import BLOCKS, CableMap
from .drawn_schedule import schedule_bands
from .drawn_strip import strip_bands
from .strings import Strings, oa_strings
from .tables import cabinet_name

_PAPER = (210.0, 297.0)
_INSET_MM = 5.0
# The text of the schedule, that of the strip, and the strip's columns. The most legible comes first.
_STYLES = ((3.5, 5.0, 1), (3.5, 3.5, 1), (TEXT_MM, 3.5, 1), (TEXT_MM, TEXT_MM, 1), (TEXT_MM, TEXT_MM, 2))
_AIR_MM = (16.0, 12.0, 9.0, 6.0, 4.0, 2.5, 1.5, 0.7)  # What may be added to the height of each row.

_Style = tuple[float, float, int]
_Stack = list[PageBand]  # What one page holds, from the top.


def oa_pages(plan: Plan) -> list[Page]:
    """The drawn OA sheets. A cabinet that does not fit one page runs on to the next."""
    strings, stamp, pages = oa_strings(sheet_language(plan.header)), stamp_of(plan), []
    cables = CableMap(derive(plan), strings)
    for schedule in schedules(plan) or [Schedule(None, [])]:
        name = cabinet_name(schedule, strings)
        content = f"OA {name}"
        left, bottom, _, top = framed(plan, content, *_PAPER).area
        stacks = _CabinetLayout(schedule, strings, top - bottom - _INSET_MM).filled(cables)
        for number, stack in enumerate(stacks, 1):
            border = framed(plan, content, *_PAPER, number, len(stacks), stamp).drawing
            parts = (*_placed(stack, left + _INSET_MM, top - 2), *border.primitives)
            drawing = Drawing(parts, border.blocks | BLOCKS, border.layers | LAYERS)
            pages.append(Page(name if len(stacks) == 1 else f"{name} ({number})", *_PAPER, drawing))
    return pages


def oa_pdf(plan: Plan) -> bytes:
    """The drawn OA sheets as one PDF."""
    return pdf_bytes(oa_pages(plan), plan.header.title)


def oa_dxf(plan: Plan) -> bytes:
    """The drawn OA sheets as one DXF, with a layout for each."""
    from ..dxf.writer import pages_dxf_bytes  # ezdxf is slow to load.

    return pages_dxf_bytes(oa_pages(plan), plan.header.layer_map)


class _CabinetLayout:
    """Shares one cabinet out over pages that have `room` mm of height."""

    def __init__(self, schedule: Schedule, strings: Strings, room: float) -> None:
        self._schedule, self._strings, self._room = schedule, strings, room
        self._title = caption(f"{strings['sheet']} {cabinet_name(schedule, strings)}", 5.0)
        self._apart = False  # Whether the strip starts on a page of its own.

    def filled(self, cables: CableMap) -> list[_Stack]:
        tight = self._tight()
        count = min(map(len, tight.values()))
        if count > 1:
            # The strip is kept whole, unless that costs a page or leaves one nearly empty.
            self._apart = True
            apart = {
                style: stacks
                for style, stacks in self._tight().items()
                if len(stacks) == count and min(map(_height, stacks)) > self._room / 3
            }
            self._apart, tight = bool(apart), apart or tight
        styles = [style for style, stacks in tight.items() if len(stacks) == count]
        # A map is worth smaller text, but not a strip in two columns.
        for style in (style for style in styles if style[2] == 1):
            *others, last = tight[style]
            if band := cables.band(self._schedule, self._room - _height(last)):
                return self._aired(style, count, band) or [*others, [*last, band]]
        return self._aired(styles[0], count) or tight[styles[0]]

    def _tight(self) -> dict[_Style, list[_Stack]]:
        return {style: stacks for style in _STYLES if (stacks := self._stacks(style, 0.0))}

    def _aired(self, style: _Style, count: int, *more: PageBand) -> list[_Stack]:
        """With the highest rows that take no more pages. Empty if they cannot be higher."""
        stacks = cache(lambda air: self._stacks(style, air, *more))
        first = bisect_left(_AIR_MM, True, key=lambda air: len(stacks(air)) == count)
        return stacks(_AIR_MM[first]) if first < len(_AIR_MM) else []

    def _stacks(self, style: _Style, air: float, *more: PageBand) -> list[_Stack]:
        """Empty if the style does not fit the paper."""
        table = schedule_bands(self._schedule, self._strings, style[0], air)
        strip = strip_bands(self._schedule, self._strings, style[1], air, style[2])
        if table is None or strip is None:
            return []
        parts = (table, [*strip, *more]) if self._apart else ([*table, *strip, *more],)
        stacks = [stack for bands in parts for stack in self._flow(bands)]
        too_high = max(map(_height, stacks)) > self._room
        return [] if too_high and (air or style != (TEXT_MM, TEXT_MM, 1)) else stacks

    def _flow(self, bands: list[PageBand]) -> list[_Stack]:
        stacks: list[_Stack] = []
        used, heading = math.inf, None
        for band in bands:
            more = [band] if band.heading is heading else [*band.heading, band]
            if used + _height(more) > self._room:
                stacks.append([])
                used, more = 0.0, [self._title, *band.heading, band]
            stacks[-1] += more
            used, heading = used + _height(more), band.heading
        return stacks


def _height(stack: _Stack) -> float:
    return sum(band.height for band in stack)


def _placed(stack: _Stack, left: float, top: float) -> Iterator[Primitive]:
    for band in stack:
        yield from (moved(part, left, top) for part in band.parts)
        top -= band.height
