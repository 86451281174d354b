"""Redraws a scene in a view's looks. It touches no widget, so it runs off the GUI thread."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from ....export.drawing import stretch_lines
from ....export.drawing.primitives import Layer, Primitive, Segment, Text
from ....model.core.records import Track
from ....model.topology.derived import Derived
from ....model.topology.track_layout import Stretch
from ...state.scene import Scene
from ...support.theme import Theme
from ..paths import StrokePath
from .view import GREY, Look, Marking

Patches = list[tuple[Stretch, Look]]


@dataclass(frozen=True)
class Shading:
    base: Scene
    scene: Scene  # The base, with a layer for each look.
    looks: dict[str, Look]  # By layer.


@dataclass(frozen=True)
class LookInk:
    """All that has no look is drawn without colour, so that colour means one thing.

    Equal inks paint alike, which tells the canvas that it may keep its picture.
    """

    looks: dict[str, Look]
    theme: Theme
    stale: bool

    def __call__(self, item: Primitive) -> str | StrokePath:
        if look := self.looks.get(item.layer):
            return look.stroke(self.theme, self.stale)
        return self.theme.ink if isinstance(item, Text) or item.layer == "JOINTS" else GREY[self.theme.dark]


def shade(base: Scene, derived: Derived, marking: Marking) -> Shading:
    layers: dict[Look, str] = {}
    patches: dict[tuple[str, str | None], Patches] = defaultdict(list)
    for stretch, look in marking.patches:
        patches[stretch.track, stretch.rail].append((stretch, look))

    def with_look(item: Primitive, look: Look | None) -> Primitive:
        return replace(item, layer=layers.setdefault(look, f"look {len(layers)}")) if look else item

    items: list[Primitive] = []
    for item in base.drawing.primitives:
        if not isinstance(item, Segment) or not item.edges:
            items.append(with_look(item, marking.names.get(item.owner) if isinstance(item, Text) else None))
        elif (edge := derived.graph.edges[item.edges[0]]).kind == "rail":
            over = patches.get((derived.graph.spans[edge.span].track, edge.rail), [])
            items += (with_look(*part) for part in _parts(derived, item, marking, over))
        else:
            items.append(with_look(item, marking.edges.get(item.edges[0])))
    added = {layer: Layer(look.weight_mm, 7) for look, layer in layers.items()}
    drawing = replace(base.drawing, primitives=tuple(items), layers=base.drawing.layers | added)
    return Shading(base, Scene(drawing), {layer: look for look, layer in layers.items()})


def _parts(
    derived: Derived, rail: Segment, marking: Marking, patches: Patches
) -> Iterator[tuple[Segment, Look]]:
    """A rail, cut wherever its look changes."""
    runs = [
        (look, [part for part, _ in run])
        for look, run in groupby(_steps(derived, rail, marking, patches), key=lambda step: step[1])
    ]
    if len(runs) == 1:
        yield rail, runs[0][0]
        return
    lines = [
        (look, points)
        for look, parts in runs
        for points in stretch_lines(derived, parts[0]._replace(to_m=parts[-1].to_m))
    ]
    track = derived.plan.objects.get(runs[0][1][0].track)
    if isinstance(track, Track) and track.continued_at is not None:  # The rail is on one of its pieces.
        line = derived.geometry.line(track.id)
        piece = line.piece_near(rail.points[-1])
        lines = [(look, points) for look, points in lines if line.piece_near(points[-1]) == piece]
    for number, (look, points) in enumerate(lines):
        # A drawn rail may reach past its own ends, to the stock rail of a turnout.
        before = rail.points[:1] if number == 0 else ()
        after = rail.points[-1:] if number == len(lines) - 1 else ()
        yield replace(rail, points=(*before, *points, *after)), look


def _steps(
    derived: Derived, rail: Segment, marking: Marking, patches: Patches
) -> Iterator[tuple[Stretch, Look]]:
    graph = derived.graph
    for index in rail.edges:
        edge = graph.edges[index]
        span = graph.spans[edge.span]
        over = [(part, look) for part, look in patches if part.from_m < span.to_m and part.to_m > span.from_m]
        cuts = {at for part, _ in over for at in (part.from_m, part.to_m) if span.from_m < at < span.to_m}
        for low, high in pairwise((span.from_m, *sorted(cuts), span.to_m)):
            covering = (look for part, look in over if part.from_m <= low and high <= part.to_m)
            yield Stretch(span.track, low, high, edge.rail), next(covering, marking.edges[index])
