"""Which paper the set takes, and which parts of the plan each sheet shows."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, count, pairwise
from typing import NamedTuple

from ...model.core.errors import TwinrailError
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import MAX_FRAME_HEIGHT_MM, Track
from ...model.editing.frames import by_sheet
from ..drawing.extents import Box
from ..drawing.primitives import Drawing
from .band import BAND_MM
from .border import FILING_MM, MARGIN_MM, PAPERS
from .cuts import cut_obstacles, extent, refuse_too_many
from .filling import GUTTER_MM, Filled, Filler, Size, Slot, margins
from .foot import Feet, Foot
from .match_lines import matched_edges
from .packing import Packer
from .rows import DrawingRow, Slice, height_of, rows_of, slices_of, tiers, tiled, unbroken

ROLLS = {"roll297": 297, "roll420": 420, "roll594": 594, "roll841": 841}
FOLD_MM = 210  # Sheets on a roll are planned in whole folds, and then trimmed.
_LENGTHS = tuple(range(2 * FOLD_MM, 17 * FOLD_MM, FOLD_MM))
_BESIDE_MM = FILING_MM + MARGIN_MM + 2 * GUTTER_MM
_PARTED_COST = 6_000.0  # In paper, of each unit of harm of a cut along the track.
_HIGH_COST = 0.12  # The highest paper costs this part more than its area, since it is hard to handle.
# One strip on one sheet is easiest to read. It may take so many times the paper of a set, or else this much.
_UNFOLDED, _SMALL_MM2 = 1.05, 400_000.0
_TILE_MM = 1600.0  # The longest cut along the track, on a roll.


class Placing(NamedTuple):
    """One sheet's paper, and what goes where on it. All are in millimetres."""

    size: Size
    foot: Foot
    slots: list[Slot]


class Stock(NamedTuple):
    """A paper: its height, and the lengths that it comes in."""

    height: float
    lengths: Sequence[float]


def placings(plan: Plan, drawing: Drawing) -> list[Placing]:
    """One for each sheet: with the plan's stored frames, or else with windows that cover the drawing."""
    chooser = _PaperChooser(plan, drawing)
    return chooser.stored() if plan.header.frames else chooser.automatic()


def _stock(paper: str) -> Stock:
    return Stock(ROLLS[paper], _LENGTHS) if paper in ROLLS else Stock(PAPERS[paper][1], PAPERS[paper][:1])


def _or_larger(paper: str) -> Sequence[str]:
    family = (*ROLLS,) if paper in ROLLS else (*PAPERS, "roll841")
    return family[family.index(paper) :]


def _placed(packer: Packer, sheets: Sequence[Filled]) -> list[Placing]:
    return [Placing(sheet.size, sheet.foot, packer.filler.slots(sheet)) for sheet in sheets]


def _area(placed: Sequence[Placing]) -> float:
    return sum(each.size[0] * each.size[1] for each in placed)


class _PaperChooser:
    def __init__(self, plan: Plan, drawing: Drawing) -> None:
        self._plan, self._drawing = plan, drawing
        self._paper, self._feet = plan.header.paper, Feet(plan, drawing)

    def stored(self) -> list[Placing]:
        """Frames that their paper cannot hold take a larger one: a sheet is never scaled down."""
        sheets = [
            [(f.x, f.y, f.x + f.width, f.y + f.height) for f in frames]
            for frames in by_sheet(self._plan.header.frames)
        ]
        widest = math.ceil(max(frame.width for frame in self._plan.header.frames) + _BESIDE_MM)
        lengths = _LENGTHS if widest <= _LENGTHS[-1] else (*_LENGTHS, widest)

        def on(paper: str) -> list[Placing]:
            return self._framed(sheets, Stock(ROLLS[paper], lengths) if paper in ROLLS else _stock(paper))

        if self._paper == "automatic":
            fitting = on("A3") if len(self._plan.header.frames) == 1 else []
            fitting = fitting or min(filter(None, map(on, ROLLS)), key=_area, default=[])
        else:
            fitting = next(filter(None, map(on, _or_larger(self._paper))), [])
        higher = (self._framed(sheets, Stock(round(841 * 1.05**step), lengths)) for step in count(1))
        return fitting or next(filter(None, higher))

    def _framed(self, sheets: Sequence[Sequence[Box]], stock: Stock) -> list[Placing]:
        """Sheets with just these windows. Nothing if one of them does not fit."""
        windows = [window for sheet in sheets for window in sheet]
        slices = [
            Slice(*window, 0.0, True, matched)
            for window, matched in zip(windows, matched_edges(windows), strict=True)
        ]
        packer, filled = Packer(Filler(slices), self._feet, *stock), list[Filled]()
        for start, stop in pairwise((0, *accumulate(map(len, sheets)))):
            if not (sheet := packer.holding(start, stop, key_plan=len(windows) > 1)):
                return []
            filled.append(packer.trimmed(sheet, key_plan=len(windows) > 1))
        return _placed(packer, filled)

    def automatic(self) -> list[Placing]:
        obstacles = cut_obstacles(self._plan, self._drawing)
        whole, paper = extent(obstacles), self._paper
        one_sheet = "A3" if paper == "automatic" else paper
        if (one_sheet in PAPERS or not obstacles) and (lone := self._framed([[whole]], _stock(one_sheet))):
            return lone
        if not obstacles:
            return self._framed([[whole]], _stock("A0"))
        largest = _stock("roll841" if paper == "automatic" else paper)
        for left, bottom, right, top in (each.box for each in obstacles):
            refuse_too_many(max((right - left) / largest.lengths[-1], (top - bottom) / largest.height))
        rows = [(row, slices_of(row)) for row in rows_of(DrawingRow(obstacles))]
        options = list(self._sets(rows))
        if not options:
            raise TwinrailError(msg("The title block leaves no room for the drawing; shorten its texts"))
        _, packer, sheets = min(options, key=lambda option: option[0])
        placed = self._settled(packer, sheets)
        cover = FOLD_MM * placed[0].size[1] * (len(placed) > 1)
        allowed = max(_UNFOLDED * (_area(placed) + cover), _SMALL_MM2)
        # The rows of a continued track belong to different lines, and so need a band each.
        if len(rows) == 1 or all(track.continued_at is None for track in self._plan.all(Track)):
            for name in ROLLS if paper == "automatic" else [paper] * (paper in ROLLS):
                lone = self._framed([[whole]], _stock(name))
                if lone and _area(lone) <= allowed:
                    return lone
        return placed

    def _settled(self, packer: Packer, sheets: Sequence[Filled]) -> list[Placing]:
        """Arranged as they would be with their frames stored, so that storing them changes nothing."""
        placed = _placed(packer, packer.balanced(sheets))
        height = placed[0].size[1]
        stock = Stock(height, _LENGTHS) if self._paper not in PAPERS else Stock(height, placed[0].size[:1])
        return self._framed([[slot.window for slot in each.slots] for each in placed], stock) or placed

    def _sets(
        self, rows: Sequence[tuple[DrawingRow, list[Slice]]]
    ) -> Iterator[tuple[float, Packer, list[Filled]]]:
        """The best set on each paper that may be used, with its cost."""
        papers = _or_larger(self._paper) if self._paper != "automatic" else (*ROLLS,)
        for paper in papers:
            stock = _stock(paper)
            slices, harm = self._fitted(
                rows, stock, may_tile=self._paper != "automatic" or paper == papers[-1]
            )
            packer = Packer(Filler(slices), self._feet, *stock)
            if slices and (sheets := packer.pack()):
                cover = FOLD_MM * stock.height * (len(sheets) > 1)
                cost = cover + sum(map(packer.cost, sheets)) + _PARTED_COST * harm
                yield cost * (1 + _HIGH_COST * stock.height / 841), packer, sheets
                # A chosen paper gives way to a larger only if a title block of very long texts fills it.
                if self._paper != "automatic":
                    return

    def _fitted(
        self, rows: Sequence[tuple[DrawingRow, list[Slice]]], stock: Stock, may_tile: bool
    ) -> tuple[list[Slice], float]:
        """All slices, none too high for the paper, and the harm of the cuts along the track that this takes.

        There are none if it takes tiles, and these are not allowed.
        """
        length = stock.lengths[-1]
        # On a roll there is always room beside the foot.
        floor = MARGIN_MM if len(stock.lengths) > 1 else self._feet.on(length)[0].top
        room = stock.height - MARGIN_MM - floor - BAND_MM
        result: list[Slice] = []
        waiting, harm = list(reversed(rows)), 0.0
        while waiting:
            row, slices = waiting.pop()
            tallest, when_cut = (
                min(room - sum(margins(slices[0]._replace(matched=matched))), MAX_FRAME_HEIGHT_MM)
                for matched in (row.matched, (True, True))
            )
            if all(height_of(run) <= tallest for run in unbroken(slices)):
                result += slices
            elif parted := tiers(row, slices, when_cut):
                waiting += ((each, slices_of(each)) for each in reversed(parted[0]))
                harm += parted[1]
            elif may_tile and when_cut >= 40:
                result += tiled(row, slices, tallest, min(length - _BESIDE_MM, _TILE_MM), when_cut)
            else:
                return [], harm
        return result, harm
