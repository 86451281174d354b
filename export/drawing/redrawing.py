"""A drawing that is brought up to date after a slide, and then equals one drawn afresh.

It notes where each step looked and what it left. After a slide the steps of what moved are taken again,
and then, in their order, all that had looked at something which has changed since.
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
from .primitives import Primitive, Symbol
from .shifted import shifted
from .space import HEAP, Obstacle, ObstacleIndex, Rectangle, fine_cells, meeting, overlap
from .stages import Draw, Subject, steps
from .wires import draw_wire, drawn_mm

_NOWHERE: Box = (np.inf, np.inf, -np.inf, -np.inf)

# A step's place in the order. Wires share the first number, and go by their drawn length and their id.
_Rank = tuple[int, float, tuple[object, ...]]


class _Trace(NamedTuple):
    """What a step left."""

    primitives: tuple[Primitive, ...] = ()
    obstacles: tuple[Obstacle, ...] = ()
    dots: tuple[Point, ...] = ()  # The bolts that wires keep clear of.

    @property
    def boxes(self) -> list[Box]:
        return [*(obstacle.box for obstacle in self.obstacles), *((*dot, *dot) for dot in self.dots)]


class _Watched(ObstacleIndex):
    """Notes where a step looks, and what it takes."""

    def __init__(self) -> None:
        super().__init__()
        self.looked: list[Box] = []

    def near(self, box: Box) -> list[Obstacle]:
        self.looked.append(box)
        return super().near(box)

    def is_free(self, corners: Rectangle) -> bool:
        self.looked.append(box_of(corners))
        return super().is_free(corners)


class _Recalled(_Watched):
    """The space as one step finds it, put together from the traces of those before it."""

    def __init__(self, traced: "TracedDrawing", step: int) -> None:
        super().__init__()
        self._traced, self._step = traced, step
        self._known, self._earlier = _NOWHERE, list[Obstacle]()

    def near(self, box: Box) -> list[Obstacle]:
        if _round([self._known, box]) != self._known:
            self._known = grown(_round([self._known, box]), 10.0)
            traces = self._traced.before(self._step, self._known)
            self._earlier = list(meeting(self._known, (o for trace in traces for o in trace.obstacles)))
        return [*meeting(box, self._earlier), *super().near(box)]

    def is_free(self, corners: Rectangle) -> bool:
        return not any(overlap(corners, other.corners) for other in self.near(box_of(corners)))


class _RecalledBolts(Bolts):
    def __init__(self, traced: "TracedDrawing", step: int) -> None:
        self._traced, self._step = traced, step

    def within(self, box: Box) -> list[Point]:
        dots = {dot for trace in self._traced.before(self._step, box) for dot in trace.dots}
        return sorted((x, y) for x, y in dots if box[0] <= x <= box[2] and box[1] <= y <= box[3])


class TracedDrawing:
    def __init__(self, derived: Derived) -> None:
        self.derived = derived
        sheet, space = DrawingBuilder(derived), _Watched()
        sheet.space = space
        self._steps: list[tuple[Draw, Subject]] = list(steps(sheet))
        wires = [index for index, (draw, _) in enumerate(self._steps) if draw is draw_wire]
        self._wires = range(wires[0], wires[-1] + 1) if wires else range(0)
        self._ranks = [self._rank(sheet, step) for step in range(len(self._steps))]
        self._of_owner: dict[str, list[int]] = defaultdict(list)
        self._traces: list[_Trace] = []
        looked: list[Box] = []
        for step, (_, subject) in enumerate(self._steps):
            self._of_owner[_owner(derived, subject)].append(step)
            self._traces.append(self._take(sheet, step))
            looked.append(grown(_round(space.looked), CLEAR_MM))
            space.looked.clear()
        # Stored by column, which makes them several times quicker to search.
        self._looked = np.asfortranarray(np.reshape(looked, (-1, 4)))
        self._covers = np.asfortranarray(np.reshape([_round(t.boxes) for t in self._traces], (-1, 4)))
        self._fill = Counter(space.fill())
        self._heaped = max(self._fill.values(), default=0) >= HEAP
        self._blocks, self._bodies = sheet.blocks, sheet.bodies
        self._used = _blocks_of(sheet.primitives)
        self.drawing = sheet.finish()

    def before(self, step: int, box: Box) -> Iterator[_Trace]:
        """What earlier steps left near a box, in their order."""
        ranks = self._ranks
        earlier = (other for other in touching(self._covers, box) if ranks[other] < ranks[step])
        return (self._traces[other] for other in sorted(earlier, key=ranks.__getitem__))

    def slid(self, slide: PositionEdit) -> "TracedDrawing | None":
        """None where things lie in a heap, since a step then sees only some of them."""
        if self._heaped:
            return None
        new, sheet = copy(self), DrawingBuilder(slide.after)
        new.derived = slide.after
        new._ranks, new._traces = self._ranks.copy(), self._traces.copy()
        new._fill, new._used = self._fill.copy(), self._used.copy()
        new._looked, new._covers = self._looked.copy("F"), self._covers.copy("F")
        new._blocks = sheet.blocks = self._blocks.copy()
        new._bodies = sheet.bodies = self._bodies.copy()
        new._retake(sheet, {step for owner in shifted(slide) for step in self._of_owner.get(owner, ())})
        if new._heaped:
            return None
        traces, wires = new._traces.copy(), self._wires
        traces[wires.start : wires.stop] = [traces[i] for i in sorted(wires, key=new._ranks.__getitem__)]
        primitives = tuple(chain.from_iterable(map(attrgetter("primitives"), traces)))
        blocks = {name: new._blocks[name] for name in sorted(+new._used)}
        new.drawing = replace(self.drawing, primitives=primitives, blocks=blocks)
        return new

    def _retake(self, sheet: DrawingBuilder, due: set[int]) -> None:
        reranked = {step: rank for step in due if (rank := self._rank(sheet, step)) != self._ranks[step]}
        for step in reranked:
            due.update(self._leave(step, _Trace()))
        for step, rank in reranked.items():
            self._ranks[step] = rank
        waiting = sorted((self._ranks[step], step) for step in due)
        while waiting:
            rank, step = heapq.heappop(waiting)
            owner = _owner(self.derived, self._steps[step][1])
            body = self._bodies.get(owner)
            sheet.space = space = _Recalled(self, step)
            sheet.bolts = _RecalledBolts(self, step)
            affected = self._leave(step, self._take(sheet, step))
            self._looked[step] = grown(_round(space.looked), CLEAR_MM)
            if self._bodies.get(owner) != body:
                affected += (other for other in self._of_owner[owner] if self._ranks[other] > rank)
            for other in set(affected) - due:
                due.add(other)
                heapq.heappush(waiting, (self._ranks[other], other))

    def _rank(self, sheet: DrawingBuilder, step: int) -> _Rank:
        if step not in self._wires:
            return step, 0.0, ()
        wire = sheet.plan.get(Wire, _owner(self.derived, self._steps[step][1]))
        return self._wires.start, drawn_mm(sheet, wire), natural_key(wire.id)

    def _take(self, sheet: DrawingBuilder, step: int) -> _Trace:
        (draw, subject), drawn, taken = self._steps[step], len(sheet.primitives), len(sheet.space.obstacles)
        draw(sheet, sheet.plan.objects[subject.id] if isinstance(subject, Record) else subject)
        primitives = tuple(sheet.primitives[drawn:])
        dots = tuple(dots_of(primitives, sheet.half)) if step < self._wires.start else ()
        return _Trace(primitives, tuple(sheet.space.obstacles[taken:]), dots)

    def _leave(self, step: int, trace: _Trace) -> list[int]:
        """Put this in place of a step's trace. Gives the later steps that looked at what differs."""
        old = self._traces[step]
        if trace == old:
            return []
        gone, come = old.obstacles, trace.obstacles
        if len(gone) == len(come):
            differing = [pair for pair in zip(gone, come, strict=True) if pair[0] != pair[1]]
            gone, come = tuple(pair[0] for pair in differing), tuple(pair[1] for pair in differing)
        self._fill.subtract(cell for obstacle in gone for cell in fine_cells(obstacle.box))
        self._fill.update(cells := [cell for obstacle in come for cell in fine_cells(obstacle.box)])
        self._heaped |= any(self._fill[cell] >= HEAP for cell in cells)
        self._used.subtract(_blocks_of(old.primitives))
        self._used.update(_blocks_of(trace.primitives))
        kept = {item: item for item in old.primitives}  # The same objects, so that caches of them hold.
        self._traces[step] = trace._replace(primitives=tuple(kept.get(p, p) for p in trace.primitives))
        self._covers[step] = _round(trace.boxes)
        boxes = _Trace((), gone + come, tuple(set(old.dots) ^ set(trace.dots))).boxes
        nearby = np.array(touching(self._looked, _round(boxes)), dtype=int)
        seen = {int(nearby[index]) for box in boxes for index in touching(self._looked[nearby], box)}
        return [other for other in seen if self._ranks[other] > self._ranks[step]]


def _blocks_of(primitives: Iterable[Primitive]) -> Counter[str]:
    return Counter(item.block for item in primitives if isinstance(item, Symbol))


def _owner(derived: Derived, subject: Subject) -> str:
    if isinstance(subject, int):
        return derived.graph.gaps[subject].joint.id
    return subject.partition("#")[0] if isinstance(subject, str) else subject.id


def _round(boxes: list[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(_NOWHERE, *boxes, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)
