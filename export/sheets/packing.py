"""Shares a drawing's slices among sheets of one height, so that they take least paper.

It is a shortest path. A node is the first slice that is on no sheet yet, and an edge is a sheet of some
length, filled from there. The costs are all in square millimetres of paper.
"""

import math
from collections.abc import Iterator, Sequence

from .border import MARGIN_MM
from .cuts import SOLID, refuse_too_many
from .filling import Filled, Filler, Steps
from .foot import Feet

_SHEET_COST = 50_000.0  # One more sheet to handle.
_STRIP_COST = 30_000.0  # One more match line to follow.
_HARM_COST = 400.0
_SPARSE = 0.4  # A sheet that uses less of its room than this costs more than its paper.
_STEPS = (Steps(), Steps(0.6), Steps(0.4), Steps(0.6, 0.6))
_TRIM_MM = 10  # A roll is cut to a whole number of these.
_BEAM, _NEAR_SHEETS = 4, 2
_TRIES = 24  # Places at which two sheets are parted anew.


class Packer:
    """For sheets of this height, and of any of these rising lengths."""

    def __init__(self, filler: Filler, feet: Feet, height: float, lengths: Sequence[float]) -> None:
        self.filler, self._feet, self._height = filler, feet, height
        # Sheets are landscape, where the paper allows it.
        self._lengths = [length for length in lengths if length >= height - 1] or lengths[-1:]

    def cost(self, sheet: Filled) -> float:
        lack = max(0.0, 1 - self.filler.used_share(sheet) / _SPARSE)
        paper = sheet.size[0] * sheet.size[1] * (1 + 3 * lack**2)
        return (
            paper
            + _SHEET_COST
            + _STRIP_COST * (len(sheet.blocks) + 2 * self.filler.scraps(sheet))
            + _HARM_COST * self.filler.harm(sheet)
        )

    def pack(self) -> list[Filled]:
        """All the slices. Nothing if one of them fits no sheet."""
        count = len(self.filler.slices)
        best: dict[int, tuple[float, Filled | None]] = {0: (0.0, None)}
        waiting, far = {0}, _NEAR_SHEETS * self._lengths[-1] * self._height
        while waiting and (start := min(waiting)) < count:
            waiting.remove(start)
            so_far = best[start][0]
            # Sheets that get further for less make this start useless.
            if any(best[later][0] <= so_far for later in waiting):
                continue
            for sheet in self._options(start, count):
                if (total := so_far + self.cost(sheet)) < best.get(sheet.end, (math.inf,))[0]:
                    best[sheet.end] = total, sheet
                    waiting.add(sheet.end)
            # Far from the end, only the starts that were reached most cheaply for their way are worth trying.
            if len(waiting) > _BEAM and self.filler.area(start, count) > far:
                waiting = set(
                    sorted(waiting, key=lambda end: (best[end][0] / self.filler.area(0, end), end))[:_BEAM]
                )
        sheets: list[Filled] = []
        while sheet := best.get(count, (0.0, None))[1]:
            sheets.append(sheet)
            count = sheet.start
        refuse_too_many(len(sheets))
        return sheets[::-1]

    def holding(self, start: int, stop: int, key_plan: bool = True) -> Filled | None:
        """The best sheet that holds just these slices."""
        whole = (sheet for sheet in self._options(start, stop, key_plan) if sheet.end == stop)
        return min(whole, key=self.cost, default=None)

    def trimmed(self, sheet: Filled, key_plan: bool) -> Filled:
        """The sheet without the end of its roll that it does not need."""
        shorter = [length for length in self._lengths if length < sheet.size[0]]
        for length in range(int(shorter[-1]) + _TRIM_MM, int(sheet.size[0]), _TRIM_MM) if shorter else ():
            for foot in self._feet.on(length, key_plan):
                other = self.filler.fill(sheet.start, sheet.end, (length, self._height), foot, sheet.steps)
                if other and other.end == sheet.end and foot.top < self._height - MARGIN_MM:
                    return other
        return sheet

    def _options(self, start: int, stop: int, key_plan: bool = True) -> Iterator[Filled]:
        for length in self._lengths:
            done = False
            for foot in self._feet.on(length, key_plan):
                for steps in _STEPS if foot.top < self._height - MARGIN_MM else ():
                    if not (sheet := self.filler.fill(start, stop, (length, self._height), foot, steps)):
                        break
                    done |= (
                        sheet.end == stop
                        and self.filler.harm(sheet) < SOLID
                        and not self.filler.scraps(sheet)
                    )
                    yield sheet
                    if not self.filler.has_steps(sheet):
                        break
            if done:
                return

    def balanced(self, sheets: Sequence[Filled]) -> list[Filled]:
        """A sparse sheet takes over from the one beside it, and each sheet's strips get even lengths."""
        result = list(sheets)
        for index in reversed(range(len(result) - 1)):
            pair = result[index : index + 2]
            if min(map(self.filler.used_share, pair)) < _SPARSE:
                result[index : index + 2] = min(
                    (pair, *self._partings(pair[0].start, pair[1].end)), key=self._total
                )
        return [self._evened(sheet) for sheet in result]

    def _total(self, sheets: Sequence[Filled]) -> float:
        return sum(map(self.cost, sheets))

    def _partings(self, start: int, stop: int) -> Iterator[list[Filled]]:
        clean = [end for end in range(start + 1, stop) if self.filler.slices[end - 1].harm < SOLID]
        for middle in clean[:: len(clean) // _TRIES + 1]:
            if (first := self.holding(start, middle)) and (second := self.holding(middle, stop)):
                yield [first, second]

    def _evened(self, sheet: Filled) -> Filled:
        allowed = self.cost(sheet) + _STRIP_COST / 8
        for longest in range(int(sheet.size[0]), 0, -30) if len(sheet.blocks) > 1 else ():
            other = self.filler.fill(sheet.start, sheet.end, sheet.size, sheet.foot, sheet.steps, longest)
            if other and other.end == sheet.end and self.cost(other) <= allowed:
                sheet = other
        return sheet
