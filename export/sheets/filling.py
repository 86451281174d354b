"""Fills one sheet with strips, as a page is filled with lines of text."""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from ...model.core.records import MAX_FRAME_HEIGHT_MM, Point
from ..drawing.extents import Box
from .band import BAND_MM
from .border import FILING_MM, MARGIN_MM
from .cuts import SOLID
from .foot import Foot
from .rows import Slice, height_of

GUTTER_MM = 10.0  # Beside a window, for the words on a match line.
_LONE_GUTTER_MM = 2.0
_NAME_MM = 7.0  # Above a window, for the strip's name.
_NARROWEST_MM = 130.0  # Of a strip with its gutters, so that its band can name its line.
_SHORTEST_MM = 160.0  # No cut leaves less of a row than this, if another will do.
_FILLER_MM = 450.0  # A gap on a long sheet that is shorter than this is not worth a cut.
_AHEAD_MM = 350.0  # How far a row must keep another height, for a cut where that changes.
_LEAST_STEP_MM = 60.0
_BESIDE = 0.7  # With room under its strip, a row goes on beside it only if lower than this part of it.

Size = tuple[float, float]


class Block(NamedTuple):
    """The room that a strip takes on the paper, with its name, its gutters and its band."""

    start: int  # Its first slice.
    end: int  # The first slice after it.
    box: Box


class Steps(NamedTuple):
    """A strip ends at a drop or a rise of its row, where the lower side is under this part of the higher."""

    drop: float = 0.0
    rise: float = 0.0


class Filled(NamedTuple):
    """A sheet with its blocks, pushed to the upper left."""

    size: Size
    foot: Foot
    steps: Steps
    blocks: list[Block]

    @property
    def start(self) -> int:
        return self.blocks[0].start

    @property
    def end(self) -> int:
        return self.blocks[-1].end


class Slot(NamedTuple):
    """A window of the plan, and where it and what belongs to it are on the paper."""

    window: Box
    origin: Point
    band: Box
    name_at: Point


def margins(piece: Slice, named: bool = True) -> tuple[float, float]:
    """What a strip needs above its window, and between that and its band. A lone one has its padding."""
    return (_NAME_MM + 8.0 * piece.matched[0], 1.0 + 8.0 * piece.matched[1]) if named else (0.0, 0.0)


class Filler:
    """Puts a drawing's slices on sheets, in their order."""

    def __init__(self, slices: Sequence[Slice]) -> None:
        self.slices = slices
        self._named = len(slices) > 1  # The only strip of a set has no name and no match lines.
        self._gutter = GUTTER_MM if self._named else _LONE_GUTTER_MM
        self._lows, self._highs = [each.low for each in slices], [each.high for each in slices]
        self._heights = [each.high - each.low for each in slices]
        self._extra = [sum(margins(each, self._named)) + BAND_MM for each in slices]
        areas = (
            (each.right - each.left) * (each.high - each.low + extra)
            for each, extra in zip(slices, self._extra, strict=True)
        )
        self._areas = [0.0, *accumulate(areas)]
        self._rest = [0.0] * len(slices)  # Of its row, after each slice.
        for index in reversed(range(len(slices))):
            if not slices[index].last:
                self._rest[index] = self._rest[index + 1] + slices[index + 1].right - slices[index].right
        self._ahead = [self._height_after(index) for index in range(len(slices))]

    def _height_after(self, index: int) -> float:
        end = index + 1
        while not self.slices[end - 1].last and self.slices[end].left < self.slices[index].right + _AHEAD_MM:
            end += 1
        return height_of(self.slices[index + 1 : end]) if end > index + 1 else 0.0

    def area(self, start: int, stop: int) -> float:
        """What these slices take of the paper, each as high as what it holds."""
        return self._areas[stop] - self._areas[start]

    def used_share(self, sheet: Filled) -> float:
        """The part of the room for strips that its slices take."""
        (length, height), foot = sheet.size, sheet.foot
        room = (length - FILING_MM - MARGIN_MM) * (height - 2 * MARGIN_MM)
        room -= (length - MARGIN_MM - foot.left) * (foot.top - MARGIN_MM)
        return self.area(sheet.start, sheet.end) / max(room, 1.0)

    def harm(self, sheet: Filled) -> float:
        return sum(self.slices[block.end - 1].harm for block in sheet.blocks)

    def scraps(self, sheet: Filled) -> int:
        """How many of its strips are very short pieces of a row."""
        slices = self.slices
        return sum(
            slices[end - 1].right - slices[start].left < _SHORTEST_MM
            and not (slices[start - 1].last and slices[end - 1].last)
            for start, end, _ in sheet.blocks
        )

    def has_steps(self, sheet: Filled) -> bool:
        """Whether its strips change in height, so that other `Steps` may fill it differently."""
        for start, end, _ in sheet.blocks:
            height = max(self._highs[start:end]) - min(self._lows[start:end])
            if max(height - min(self._heights[start:end]), self._ahead[end - 1] - height) > _LEAST_STEP_MM:
                return True
        return False

    def fill(
        self, start: int, stop: int, size: Size, foot: Foot, steps: Steps, longest: float = math.inf
    ) -> Filled | None:
        """With as many of the slices from `start` to `stop` as fit, in strips of at most `longest`."""
        sheet = Filled(size, foot, steps, [])
        self._fill(
            sheet, start, stop, (FILING_MM, MARGIN_MM, size[0] - MARGIN_MM, size[1] - MARGIN_MM), longest
        )
        return sheet if sheet.blocks else None

    def _fill(self, sheet: Filled, start: int, stop: int, room: Box, longest: float) -> int:
        """Downwards. What is left beside a strip is filled first, in the same way."""
        left, bottom, right, top = room
        while start < stop and (
            block := self._block(sheet, start, stop, (left, bottom, right, top), longest)
        ):
            sheet.blocks.append(block)
            start, (_, floor, edge, _) = block.end, block.box
            if start == stop:
                break
            is_lowest = not self._block(sheet, start, stop, (left, bottom, right, floor), longest)
            if is_lowest or self.slices[start - 1].last or self._ahead[start - 1] < _BESIDE * (top - floor):
                # Where nothing more fits under this strip, those beside it may go further down.
                if is_lowest:
                    floor = bottom
                count = len(sheet.blocks)
                start = self._fill(sheet, start, stop, (edge, floor, right, top), longest)
                if len(sheet.blocks) == count + 1 and not self.slices[block.end - 1].last:
                    self._join_last_two(sheet, (left, floor, right, top))
            top = floor
        return start

    def _join_last_two(self, sheet: Filled, room: Box) -> None:
        """A strip that only goes on beside itself needs no cut."""
        first, second = sheet.blocks[-2:]
        joined = self._block(sheet._replace(steps=Steps()), first.start, second.end, room, math.inf)
        if joined and joined.end == second.end:
            sheet.blocks[-2:] = [joined]

    def _block(self, sheet: Filled, start: int, stop: int, room: Box, longest: float) -> Block | None:
        """The strip for the upper left of the room: the longest, less what its cut harms."""
        left, bottom, right, top = room
        first, foot = self.slices[start], sheet.foot
        low, high, extra = math.inf, -math.inf, 0.0
        best, best_worth = None, -math.inf
        shortest = min(_FILLER_MM, sheet.size[0] / 3)
        for index in range(start, stop):
            piece = self.slices[index]
            if piece.low < low or piece.high > high or self._extra[index] > extra:
                low, high, extra = min(low, piece.low), max(high, piece.high), max(extra, self._extra[index])
            length = piece.right - first.left
            edge, floor = left + max(length + 2 * self._gutter, _NARROWEST_MM), top - (high - low) - extra
            if edge > right + 1e-6 or floor < bottom - 1e-6 or (edge > foot.left and floor < foot.top - 1e-6):
                break
            if length > longest or high - low > MAX_FRAME_HEIGHT_MM + 1e-6:
                break
            if piece.last or index == stop - 1:
                return Block(start, index + 1, (left, floor, edge, top))
            if sheet.blocks and (piece.harm >= SOLID or length < shortest):
                continue
            short = length < _SHORTEST_MM or self._rest[index] < _SHORTEST_MM
            if (worth := length - 3 * piece.harm - 2 * _SHORTEST_MM * short) >= best_worth:
                best, best_worth = (index + 1, (left, floor, edge, top)), worth
            here, ahead = high - low, self._ahead[index]
            step = ahead < sheet.steps.drop * here or here < sheet.steps.rise * ahead
            if step and not short and piece.harm < SOLID and abs(ahead - here) > _LEAST_STEP_MM:
                return Block(start, index + 1, (left, floor, edge, top))
        return Block(start, *best) if best else None

    def slots(self, sheet: Filled) -> list[Slot]:
        """The sheet's strips, with the room that is left over shared out round them."""
        (length, _), foot = sheet.size, sheet.foot
        boxes = [block.box for block in sheet.blocks]
        dx = (
            min((foot.left if box[1] < foot.top - 1e-6 else length - MARGIN_MM) - box[2] for box in boxes) / 2
        )
        spare = min(box[1] - (foot.top if box[2] + dx > foot.left else MARGIN_MM) for box in boxes)
        if clear_of_foot := all(box[1] >= foot.top for box in boxes):
            spare = min(box[1] for box in boxes) - foot.top
        tops = sorted({box[3] for box in boxes}, reverse=True)
        slots: list[Slot] = []
        for start, end, (left, bottom, right, top) in sheet.blocks:
            dy = spare * (tops.index(top) + 1) / (len(tops) + 1)
            left, bottom, right, top = left + dx, bottom - dy, right + dx, top - dy
            pieces = self.slices[start:end]
            low, high = min(each.low for each in pieces), max(each.high for each in pieces)
            above, below = margins(pieces[0], self._named)
            origin = left + self._gutter, top - above - (high - low)
            name_at = left + 2, top - 3.7
            if len(boxes) == 1:
                left, right = FILING_MM, length - MARGIN_MM if clear_of_foot else foot.left
            band = left + 1, bottom, right - 1, origin[1] - below
            slots.append(Slot((pieces[0].left, low, pieces[-1].right, high), origin, band, name_at))
        return slots
