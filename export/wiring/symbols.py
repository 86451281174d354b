"""The symbols of a wiring diagram, as strokes. Each lies along x, from 0 to `PART`."""

import math

from ...model.core.records import Point

PART = 6.0


def _arc(x: float, y: float, radius: float, start: float, end: float) -> list[Point]:
    angles = (math.radians(start + (end - start) * step / 16) for step in range(17))
    return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]


_BODY: list[Point] = [(1, 1), (5, 1), (5, -1), (1, -1), (1, 1)]
_BOX: list[Point] = [(0, 2.2), (6, 2.2), (6, -2.2), (0, -2.2), (0, 2.2)]
_COIL: list[Point] = [(0, 0), *(p for x in (1.5, 3, 4.5) for p in _arc(x, 0, 0.75, 180, 0)), (6, 0)]
_WAVE: list[Point] = [(1.5 + step / 4, 0.8 * math.sin(step * math.pi / 6)) for step in range(13)]

SYMBOLS: dict[str, list[list[Point]]] = {
    "ohm": [[(0, 0), (1, 0)], _BODY, [(5, 0), (6, 0)]],
    "mh": [_COIL],
    "uf": [[(0, 0), (2.5, 0)], [(2.5, -1.8), (2.5, 1.8)], [(3.5, -1.8), (3.5, 1.8)], [(3.5, 0), (6, 0)]],
    "source": [[(0, 0), (0.4, 0)], _arc(3, 0, 2.6, 0, 360), [(5.6, 0), (6, 0)]],
    "ac": [_WAVE],
    "dc": [[(1.8, 0.5), (4.2, 0.5)], [(1.8, -0.5), (4.2, -0.5)]],
    "battery": [[(0, 0), (2.5, 0)], [(2.5, -2.2), (2.5, 2.2)], [(3.5, -1), (3.5, 1)], [(3.5, 0), (6, 0)]],
    "relay": [_BOX, [(0, -2.2), (6, 2.2)]],
    "repeater": [_BOX, [(1.5, -2.2), (1.5, 2.2)], [(0, -2.2), (1.5, 2.2)], [(0, 2.2), (1.5, -2.2)]],
    "fuse": [[(0, 0), (6, 0)], _BODY],
    "choke": [_COIL, [(0.75, 1.3), (5.25, 1.3)]],
    "balance_impedance": [_COIL, [(0.75, 1.3), (5.25, 1.3)]],
    "arrester": [
        [(0, 0), (2.6, 0), (1.4, 0.9), (1.4, -0.9), (2.6, 0)],
        [(6, 0), (3.4, 0), (4.6, 0.9), (4.6, -0.9), (3.4, 0)],
    ],
    "filter": [_BOX, _WAVE],
    "rectifier": [[(0, 0), (6, 0)], [(4.2, 0), (1.8, 1.4), (1.8, -1.4), (4.2, 0)], [(4.2, -1.4), (4.2, 1.4)]],
    "coder": [[(0, 0), (1.5, 0), (4.5, 1.6)], [(4.5, 0), (6, 0)]],
}
