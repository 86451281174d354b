"""Collects a detail's primitives, and finds free room for its cables and labels."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ...model.core.records import Point
from ..drawing.extents import Box, box_of, grown, outline
from ..drawing.primitives import Block, Primitive, Segment, Symbol, Text
from ..drawing.text_metrics import TEXT_MM, text_box, text_width
from .symbols import BLOCKS, EXTENSIONS, LEADERS

_CELL_MM = 0.5
_MAX_CELLS = 4e6  # A crowd of objects makes a very long drawing, which gets coarser cells.
# What a millimetre of cable costs beside a line, and over a symbol or text. On free paper it costs 1.
_BESIDE_LINE, _OVER_SYMBOL, _OVER_TEXT = 4.0, 25.0, 60.0
_NEAR_BOLT, _RESERVED = 10.0, 3.0
_LINE_CLEAR_MM = 1.5
# A cable that runs on a rail, lead or other cable seems to branch off it. Crossing one does no harm.
_ALONG_LINE, _ALONG_MM = 60.0, 1.0
_COURSES = 12  # Half a turn has so many.
_COVERED = 500.0
_DIRECTIONS = [(math.cos(math.radians(a)), math.sin(math.radians(a))) for a in range(0, 360, 30)]


class DetailBoard:
    """Grids over `box` say what is taken: what a cable costs there, how lines run, and where ink is."""

    def __init__(self, box: Box) -> None:
        self.primitives: list[Primitive] = []
        self.blocks: dict[str, Block] = dict(BLOCKS)
        self.box = box
        width, height = box[2] - box[0], box[3] - box[1]
        self._cell = max(_CELL_MM, math.sqrt(width * height / _MAX_CELLS))
        shape = math.ceil(width / self._cell) + 1, math.ceil(height / self._cell) + 1
        self._cost, self._ink = np.ones(shape, np.float32), np.zeros(shape, bool)
        self._courses = np.zeros(shape, np.uint16)  # A bit for each course.

    def add(self, primitive: Primitive) -> None:
        self.primitives.append(primitive)
        if isinstance(primitive, Segment):
            points, _, _, courses = self._samples(np.array([primitive.points]))
            self._cost[self._around(points, _LINE_CLEAR_MM)] += _BESIDE_LINE
            self._ink[self._around(points, 0.5)] = True
            for course in set(courses.tolist()) if primitive.layer != EXTENSIONS else ():
                alike = sum(1 << (course + turn) % _COURSES for turn in (-1, 0, 1))
                self._courses[self._around(points[courses == course], _ALONG_MM)] |= alike
            return
        box = box_of(outline(primitive, self.blocks))
        self._cost[self._window(grown(box, 0.9))] += (
            _OVER_TEXT if isinstance(primitive, Text) else _OVER_SYMBOL
        )
        self._ink[self._window(grown(box, 0.3))] = True
        if isinstance(primitive, Symbol) and primitive.block == "DETAIL_BOLT":
            # A cable that passes this near seems to end there.
            self._cost[self._window(grown(box, 1.8))] += _NEAR_BOLT

    def reserve(self, box: Box) -> None:
        """Keep cables from running through a box that is free, but must stay easy to read."""
        self._cost[self._window(box)] += _RESERVED

    def line_costs(self, lines: np.ndarray) -> np.ndarray:
        """For polylines with equally many points: the length of each, made longer by what it runs over."""
        points, line, step, courses = self._samples(lines)
        outside = ((points < self.box[:2]) | (points > self.box[2:])).any(axis=1)
        cells = self._cells(points)
        costs = self._cost[cells] + _COVERED * outside + _ALONG_LINE * (self._courses[cells] >> courses & 1)
        return np.bincount(line, costs * step, len(lines))

    def text_cost(self, text: Text) -> float:
        """Nothing on free paper, and otherwise more than any detour."""
        box = box_of(text_box(text))
        if box[0] < self.box[0] or box[1] < self.box[1] or box[2] > self.box[2] or box[3] > self.box[3]:
            return 10 * _COVERED
        covered = np.count_nonzero(self._ink[self._window(box)])
        return _COVERED + float(covered) if covered else 0.0

    def label(
        self, text: Text, beside: Iterable[Point], anchors: Sequence[Point], gap_mm: float = 0.0
    ) -> None:
        """Add a text at the first free point of `beside`, or else with a leader to one of `anchors`.

        The leader stops `gap_mm` short of its anchor.
        """
        for at in beside:
            if not self.text_cost(placed := replace(text, at=at)):
                self.add(placed)
                return
        half_x, half_y = text_width(text.text) / 2 + 0.2, 0.8 * TEXT_MM + 0.2
        leaders, middles = [], []
        for length in (3.0, 5.5, 8.0, 12.0, 17.0, 24.0):
            for x, y in anchors:
                for dx, dy in _DIRECTIONS:
                    tip = x + dx * (gap_mm + length), y + dy * (gap_mm + length)
                    inside = min(half_x / max(abs(dx), 1e-9), half_y / max(abs(dy), 1e-9))
                    leaders.append(((x + dx * gap_mm, y + dy * gap_mm), tip))
                    middles.append((tip[0] + dx * inside, tip[1] + dy * inside))
        costs, best, least = self.line_costs(np.array(leaders)), 0, math.inf
        for index in np.argsort(costs, kind="stable").tolist():
            if costs[index] >= least:
                break
            if (cost := costs[index] + self.text_cost(replace(text, at=middles[index]))) < least:
                best, least = index, cost
        self.add(Segment(LEADERS, text.owner, leaders[best]))
        self.add(replace(text, at=middles[best]))

    def symbol(self, layer: str, owner: str, block: str, at: Point, angle: float = 0.0) -> None:
        self.add(Symbol(layer, owner, block, at, angle))

    def _samples(self, lines: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Points along the polylines, each with its line's index, the length it stands for and its course."""
        starts, spans = lines[:, :-1].reshape(-1, 2), np.diff(lines, axis=1).reshape(-1, 2)
        lengths = np.hypot(*spans.T)
        counts = np.maximum(np.ceil(lengths / self._cell), 1).astype(int)
        side = np.repeat(np.arange(len(counts)), counts)
        share = (np.arange(len(side)) - (np.cumsum(counts) - counts)[side] + 0.5) / counts[side]
        return (
            starts[side] + spans[side] * share[:, None],
            side // (lines.shape[1] - 1),
            (lengths / counts)[side],
            (np.rint(np.arctan2(spans[:, 1], spans[:, 0]) / math.pi * _COURSES).astype(int) % _COURSES)[side],
        )

    def _cells(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        cells = np.clip((points - self.box[:2]) / self._cell, 0, np.array(self._ink.shape) - 1).astype(int)
        return cells[:, 0], cells[:, 1]

    def _around(self, points: np.ndarray, reach_mm: float) -> tuple[np.ndarray, np.ndarray]:
        steps = np.arange(-reach_mm, reach_mm + 0.01, _CELL_MM)
        disc = np.array([(x, y) for x in steps for y in steps if math.hypot(x, y) <= reach_mm + 0.01])
        return self._cells((points[:, None] + disc).reshape(-1, 2))

    def _window(self, box: Box) -> tuple[slice, slice]:
        left, bottom, right, top = (
            max(int((value - self.box[index % 2]) / self._cell), 0) for index, value in enumerate(box)
        )
        return slice(left, right + 1), slice(bottom, top + 1)
