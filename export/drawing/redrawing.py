"""Incremental drawing: after a `PositionEdit` the patched drawing equals one that is drawn from the start.

It records the area that each step queried, and what the step drew. After an edit the steps of what moved
run again. So do, in their order, all steps that had queried an area in which something has changed.
"""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import replace
from itertools import chain
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from ...model.core.plan import natural_key
from ...model.core.records import Point, Record, Wire
from ...model.topology.derived import Derived
from ...model.topology.incremental import PositionEdit
from .bolts import CLEAR_MM, Bolts, dots_of
from .builder import DrawingBuilder
from .extents import Box, box_of, grown, touching
from .moved_owners import moved_owners
from .obstacles import MAX_PER_CELL, Obstacle, ObstacleIndex, Rectangle, fine_cells, meeting, overlap
from .primitives import Primitive, Symbol
from .stages import Draw, Subject, steps
from .wires import draw_wire, drawn_mm

_EMPTY_BOX: Box = (np.inf, np.inf, -np.inf, -np.inf)

# A step's place in the order. Wires share the first number, and go by their drawn length and their id.
_Rank = tuple[int, float, tuple[object, ...]]


class _Trace(NamedTuple):
    """What a step drew."""

    primitives: tuple[Primitive, ...] = ()
    obstacles: tuple[Obstacle, ...] = ()
    dots: tuple[Point, ...] = ()  # The bolts that wires keep clear of.

    @property
    def boxes(self) -> list[Box]:
        return [*(obstacle.box for obstacle in self.obstacles), *((*dot, *dot) for dot in self.dots)]


class _RecordingIndex(ObstacleIndex):
    """Records the boxes that a step queries."""

    def __init__(self) -> None:
        super().__init__()
        self.queried: list[Box] = []

    def query(self, box: Box) -> list[Obstacle]:
        self.queried.append(box)
        return super().query(box)

    def is_free(self, corners: Rectangle) -> bool:
        self.queried.append(box_of(corners))
        return super().is_free(corners)


class _ReplayIndex(_RecordingIndex):
    """The index as it is at one step, put together from the traces of the earlier steps."""

    def __init__(self, traced: "TracedDrawing", step: int) -> None:
        super().__init__()
        self._traced, self._step = traced, step
        self._loaded, self._earlier = _EMPTY_BOX, list[Obstacle]()

    def query(self, box: Box) -> list[Obstacle]:
        if _union_box([self._loaded, box]) != self._loaded:
            self._loaded = grown(_union_box([self._loaded, box]), 10.0)
            traces = self._traced.before(self._step, self._loaded)
            self._earlier = list(meeting(self._loaded, (o for trace in traces for o in trace.obstacles)))
        return [*meeting(box, self._earlier), *super().query(box)]

    def is_free(self, corners: Rectangle) -> bool:
        return not any(overlap(corners, other.corners) for other in self.query(box_of(corners)))


class _ReplayBolts(Bolts):
    """The bolts as they are at one step."""

    def __init__(self, traced: "TracedDrawing", step: int) -> None:
        self._traced, self._step = traced, step

    def within(self, box: Box) -> list[Point]:
        dots = {dot for trace in self._traced.before(self._step, box) for dot in trace.dots}
        return sorted((x, y) for x, y in dots if box[0] <= x <= box[2] and box[1] <= y <= box[3])


class TracedDrawing:
    """A plan's `drawing`, with the traces that let `patched` redraw only what an edit affects."""

    def __init__(self, derived: Derived) -> None:
        self.derived = derived
        builder, index = DrawingBuilder(derived), _RecordingIndex()
        builder.index = index
        self._steps: list[tuple[Draw, Subject]] = list(steps(builder))
        wires = [index for index, (draw, _) in enumerate(self._steps) if draw is draw_wire]
        self._wires = range(wires[0], wires[-1] + 1) if wires else range(0)
        self._ranks = [self._rank(builder, step) for step in range(len(self._steps))]
        self._of_owner: dict[str, list[int]] = defaultdict(list)
        self._traces: list[_Trace] = []
        queried: list[Box] = []
        for step, (_, subject) in enumerate(self._steps):
            self._of_owner[_owner(derived, subject)].append(step)
            self._traces.append(self._run_step(builder, step))
            queried.append(grown(_union_box(index.queried), CLEAR_MM))
            index.queried.clear()
        # Stored by column, which makes them several times quicker to search.
        self._queried = np.asfortranarray(np.reshape(queried, (-1, 4)))
        self._covers = np.asfortranarray(np.reshape([_union_box(t.boxes) for t in self._traces], (-1, 4)))
        self._cell_counts = Counter(index.cell_counts())
        self._saturated = max(self._cell_counts.values(), default=0) >= MAX_PER_CELL
        self._blocks, self._bodies, self._stubs = builder.blocks, builder.bodies, builder.stubs
        self._used = _blocks_of(builder.primitives)
        self.drawing = builder.finish()

    def before(self, step: int, box: Box) -> Iterator[_Trace]:
        """The traces of earlier steps that touch a box, in their order."""
        ranks = self._ranks
        earlier = (other for other in touching(self._covers, box) if ranks[other] < ranks[step])
        return (self._traces[other] for other in sorted(earlier, key=ranks.__getitem__))

    def patched(self, edit: PositionEdit) -> "TracedDrawing | None":
        """The drawing after the edit. None if a cell is saturated, since a step then sees only part of it."""
        if self._saturated:
            return None
        new, builder = copy(self), DrawingBuilder(edit.after)
        new.derived = edit.after
        new._ranks, new._traces = self._ranks.copy(), self._traces.copy()
        new._cell_counts, new._used = self._cell_counts.copy(), self._used.copy()
        new._queried, new._covers = self._queried.copy("F"), self._covers.copy("F")
        new._blocks = builder.blocks = self._blocks.copy()
        new._bodies = builder.bodies = self._bodies.copy()
        new._stubs = builder.stubs = self._stubs.copy()
        new._rerun(builder, {step for owner in moved_owners(edit) for step in self._of_owner.get(owner, ())})
        if new._saturated:
            return None
        traces, wires = new._traces.copy(), self._wires
        traces[wires.start : wires.stop] = [traces[i] for i in sorted(wires, key=new._ranks.__getitem__)]
        primitives = tuple(chain.from_iterable(map(attrgetter("primitives"), traces)))
        blocks = {name: new._blocks[name] for name in sorted(+new._used)}
        new.drawing = replace(self.drawing, primitives=primitives, blocks=blocks)
        return new

    def _rerun(self, builder: DrawingBuilder, dirty: set[int]) -> None:
        reranked = {step: rank for step in dirty if (rank := self._rank(builder, step)) != self._ranks[step]}
        for step in reranked:
            dirty.update(self._replace_trace(step, _Trace()))
        for step, rank in reranked.items():
            self._ranks[step] = rank
        heap = sorted((self._ranks[step], step) for step in dirty)
        while heap:
            rank, step = heapq.heappop(heap)
            owner = _owner(self.derived, self._steps[step][1])
            body = self._bodies.get(owner), self._stubs.get(owner)
            builder.index = index = _ReplayIndex(self, step)
            builder.bolts = _ReplayBolts(self, step)
            affected = self._replace_trace(step, self._run_step(builder, step))
            self._queried[step] = grown(_union_box(index.queried), CLEAR_MM)
            if (self._bodies.get(owner), self._stubs.get(owner)) != body:
                affected += (other for other in self._of_owner[owner] if self._ranks[other] > rank)
            for other in set(affected) - dirty:
                dirty.add(other)
                heapq.heappush(heap, (self._ranks[other], other))

    def _rank(self, builder: DrawingBuilder, step: int) -> _Rank:
        if step not in self._wires:
            return step, 0.0, ()
        wire = builder.plan.get(Wire, _owner(self.derived, self._steps[step][1]))
        return self._wires.start, drawn_mm(builder, wire), natural_key(wire.id)

    def _run_step(self, builder: DrawingBuilder, step: int) -> _Trace:
        (draw, subject), drawn, inserted = (
            self._steps[step],
            len(builder.primitives),
            len(builder.index.obstacles),
        )
        draw(builder, builder.plan.objects[subject.id] if isinstance(subject, Record) else subject)
        primitives = tuple(builder.primitives[drawn:])
        dots = tuple(dots_of(primitives, builder.half)) if step < self._wires.start else ()
        return _Trace(primitives, tuple(builder.index.obstacles[inserted:]), dots)

    def _replace_trace(self, step: int, trace: _Trace) -> list[int]:
        """Replace a step's trace. Returns the later steps that queried an area which differs."""
        old = self._traces[step]
        if trace == old:
            return []
        removed, added = old.obstacles, trace.obstacles
        if len(removed) == len(added):
            differing = [pair for pair in zip(removed, added, strict=True) if pair[0] != pair[1]]
            removed, added = tuple(pair[0] for pair in differing), tuple(pair[1] for pair in differing)
        self._cell_counts.subtract(cell for obstacle in removed for cell in fine_cells(obstacle.box))
        self._cell_counts.update(cells := [cell for obstacle in added for cell in fine_cells(obstacle.box)])
        self._saturated |= any(self._cell_counts[cell] >= MAX_PER_CELL for cell in cells)
        self._used.subtract(_blocks_of(old.primitives))
        self._used.update(_blocks_of(trace.primitives))
        existing = {
            item: item for item in old.primitives
        }  # The same objects, so that their caches stay valid.
        self._traces[step] = trace._replace(primitives=tuple(existing.get(p, p) for p in trace.primitives))
        self._covers[step] = _union_box(trace.boxes)
        boxes = _Trace((), removed + added, tuple(set(old.dots) ^ set(trace.dots))).boxes
        nearby = np.array(touching(self._queried, _union_box(boxes)), dtype=int)
        seen = {int(nearby[index]) for box in boxes for index in touching(self._queried[nearby], box)}
        return [other for other in seen if self._ranks[other] > self._ranks[step]]


def _blocks_of(primitives: Iterable[Primitive]) -> Counter[str]:
    return Counter(item.block for item in primitives if isinstance(item, Symbol))


def _owner(derived: Derived, subject: Subject) -> str:
    if isinstance(subject, int):
        return derived.graph.gaps[subject].joint.id
    return subject.partition("#")[0] if isinstance(subject, str) else subject.id


def _union_box(boxes: list[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(_EMPTY_BOX, *boxes, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)
