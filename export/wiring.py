"""A circuit's wiring diagram as drawing primitives, from its type's chains: feed, track and each relay.

It is a ladder that runs down the page, with the values beside it, so that it fits a narrow column.
"""

import math
from collections.abc import Iterable

from ..model.catalogue import Element
from ..model.circuits import TrackCircuit
from ..model.errors import TwinrailError
from ..model.records import CircuitEnd, Point, describe
from .drawing.lettering import one_line
from .drawing.primitives import Drawing, Layer, Line, Primitive, Text

_LAYERS = {"WIRING": Layer(0.3, 7), "RAILS": Layer(0.9, 7), "VALUES": Layer(0.2, 7), "ENDS": Layer(0.2, 5)}
_WIDTH, _PART, _TEXT = 20.0, 6.0, 2.4
_UNITS = {"ohm": "Ω", "mh": "mH", "uf": "µF"}


def _arc(x: float, y: float, radius: float, start: float, end: float) -> list[Point]:
    angles = (math.radians(start + (end - start) * step / 16) for step in range(17))
    return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]


# Each lies along x, from 0 to `_PART`.
_SYMBOLS: dict[str, list[list[Point]]] = {
    "ohm": [[(0, 0), (1, 0)], [(1, 1), (5, 1), (5, -1), (1, -1), (1, 1)], [(5, 0), (6, 0)]],
    "mh": [[(0, 0), *(p for x in (1.5, 3, 4.5) for p in _arc(x, 0, 0.75, 180, 0)), (6, 0)]],
    "uf": [[(0, 0), (2.5, 0)], [(2.5, -1.8), (2.5, 1.8)], [(3.5, -1.8), (3.5, 1.8)], [(3.5, 0), (6, 0)]],
    "source": [[(0, 0), (0.4, 0)], _arc(3, 0, 2.6, 0, 360), [(5.6, 0), (6, 0)]],
    "ac": [[(1.5 + step / 4, 0.8 * math.sin(step * math.pi / 6)) for step in range(13)]],
    "dc": [[(1.8, 0.5), (4.2, 0.5)], [(1.8, -0.5), (4.2, -0.5)]],
    "relay": [[(0, 2.2), (6, 2.2), (6, -2.2), (0, -2.2), (0, 2.2)], [(0, -2.2), (6, 2.2)]],
}


def draw_wiring(circuit: TrackCircuit) -> Drawing:
    kind = circuit.type
    if kind is None:
        raise TwinrailError(f"The catalogue has no circuit type {circuit.record.type!r}")
    ladder, hz = _Ladder(), circuit.frequency_hz
    for feed in circuit.feeds:
        values = ladder.begin(feed, kind.resolve(circuit.record.settings, feed.settings))
        supply = f"{hz:g} Hz" if hz else "DC" if hz == 0 else "unknown frequency"
        ladder.rung(["source"], f"Feed: {values['feed_v']:g} V, {supply}", "ENDS")
        ladder.symbol("ac" if hz else "dc", (_WIDTH - _PART) / 2)
        ladder.down(3)
        for link in (*kind.feed.chain, *kind.bond):
            ladder.link(link)
    for relay in circuit.relays:
        values = ladder.begin(relay, kind.resolve(circuit.record.settings, relay.settings))
        first = relay is circuit.relays[0]
        ladder.y -= 0 if first else 8
        ladder.track(f"Track, {circuit.section.length_m:.0f} m in all" if first else "From the same track")
        for link in reversed((*kind.relay.chain, *kind.bond)):
            ladder.link(link, outwards=True)
        ladder.down(3)
        name = describe(relay)
        ladder.rung(["relay"], name[:1].upper() + name[1:], "ENDS")
    return Drawing(tuple(ladder.primitives), {}, _LAYERS)


class _Ladder:
    def __init__(self) -> None:
        self.primitives: list[Primitive] = []
        self.y = 0.0
        self._end: CircuitEnd
        self._values: dict[str, float] = {}

    def begin(self, end: CircuitEnd, values: dict[str, float]) -> dict[str, float]:
        self._end, self._values = end, values
        return values

    def link(self, link: Element, outwards: bool = False) -> None:
        parts = [part for part in _UNITS if getattr(link, part)]
        text = " + ".join(f"{self._values[getattr(link, part)]:.4g} {_UNITS[part]}" for part in parts)
        if link.kind == "cable":
            self.down(3)
            self._line([(-1.5, self.y - 1), (1.5, self.y + 1)])
            self._line([(_WIDTH - 1.5, self.y - 1), (_WIDTH + 1.5, self.y + 1)])
            self._caption(f"Cable, {self._end.cable_m:g} m of {self._end.cable_mm2:g} mm²", self.y)
            self.down(3)
        elif link.kind == "transformer":
            ratio = self._values[link.ratio] if link.ratio else 1.0
            self.down(2.5)
            self.rung(["mh"], flip=-1)
            for drop in (1.5, 2.1):
                self._line([(_WIDTH / 2 - 3, self.y - drop), (_WIDTH / 2 + 3, self.y - drop)])
            self._caption(
                f"Transformer 1:{ratio:g}" if outwards else f"Transformer {ratio:g}:1", self.y - 1.8
            )
            self.y -= 3.6
            self.rung(["mh"])
            self.down(2.5)
        elif link.kind == "across":
            self.down(2.5)
            self.rung(parts, text)
            self.down(2.5)
        else:
            top = self.y
            for part in parts:
                for stroke in _SYMBOLS[part]:
                    self._line((_WIDTH + y, self.y - x) for x, y in stroke)
                self.y -= _PART
            self._line([(0, top), (0, self.y)])
            self._caption(text, (top + self.y) / 2)

    def track(self, text: str) -> None:
        self._caption(text, self.y - 5, "ENDS")
        self.down(10, "RAILS")

    def down(self, length: float, layer: str = "WIRING") -> None:
        for x in (0, _WIDTH):
            self._line([(x, self.y), (x, self.y - length)], layer)
        self.y -= length

    def rung(self, parts: list[str], text: str = "", layer: str = "VALUES", flip: int = 1) -> None:
        lead = (_WIDTH - _PART * len(parts)) / 2
        self._line([(0, self.y), (lead, self.y)])
        self._line([(_WIDTH - lead, self.y), (_WIDTH, self.y)])
        for index, part in enumerate(parts):
            self.symbol(part, lead + index * _PART, flip)
        self._caption(text, self.y, layer)

    def symbol(self, name: str, left: float, flip: int = 1) -> None:
        for stroke in _SYMBOLS[name]:
            self._line((left + x, self.y + flip * y) for x, y in stroke)

    def _line(self, points: Iterable[Point], layer: str = "WIRING") -> None:
        self.primitives.append(Line(layer, self._end.id, tuple(points)))

    def _caption(self, text: str, y: float, layer: str = "VALUES") -> None:
        if text:
            self.primitives.append(
                Text(layer, self._end.id, one_line(text), (_WIDTH + 4, y), _TEXT, 0, "left")
            )
