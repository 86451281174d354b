"""What the cover's list says of each strip: its lines, their kilometrage, and what is on it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...model.core.kilometres import format_km
from ...model.core.node_kinds import LINK
from ...model.core.records import Circuit, Language, Node, Track
from ...model.rules import sheet_language
from ...model.topology.derived import Derived
from ...model.topology.positions import Line
from ..drawing.extents import Box
from ..drawing.primitives import Primitive, Segment
from ..drawing.text_metrics import one_line
from .band import Kilometrage
from .sheet import SheetStrip
from .strings import sheet_text

_MAX_NAMES, _BRIEF_NAMES = 300, 6  # Of more than these, the first and the last are given, with their count.
UNBROKEN = "\u00a0"  # Stands for a space in a name, until the text is wrapped.
_MAX_LINES = 4
_MAX_LETTERS = 40
_STEP_MM = 5.0


class ListedStrip(NamedTuple):
    """One row of the list."""

    name: str
    lines: list[tuple[str, str]]  # Each line's name, and its kilometrage from left to right.
    contents: list[str]  # Its turnouts, and its circuits.
    brief: list[str]  # The same, for a list that has no room for all their names.


class SheetList:
    """Collects the rows, strip by strip."""

    def __init__(self, derived: Derived, kilometrage: Kilometrage) -> None:
        self._kilometrage = kilometrage
        self._derived = derived
        self._language: Language = sheet_language(derived.plan.header)
        self.rows: list[ListedStrip] = []

    def add(self, strip: SheetStrip, shown: Sequence[Primitive]) -> None:
        """`shown` is what its window holds, in the plan's coordinates."""
        objects = self._derived.plan.objects
        owners = sorted({each.owner for each in shown if isinstance(each, Segment)})
        tracks = [track for key in owners if isinstance(track := objects.get(key), Track)]
        nodes = (objects.get(each.owner) for each in shown if each.layer.endswith("TURNOUTS"))
        turnouts = {node.id: node.name for node in nodes if isinstance(node, Node) and node.type != LINK}
        places = {track.id: list(self._places(track, strip.window)) for track in tracks}
        # A circuit that runs through the strip may have its name on another. A short one lies between places.
        sections = (self._derived.sections.at(key, at_m) for key, found in places.items() for at_m in found)
        records = [
            *(objects.get(each.owner) for each in shown),
            *(
                circuit.record
                for section in sections
                if (circuit := self._derived.circuits.of_section(section))
            ),
        ]
        circuits = {record.id: record.name for record in records if isinstance(record, Circuit)}
        kinds = ("list_turnouts", list(turnouts.values())), ("list_circuits", list(circuits.values()))
        contents, brief = (
            [sheet_text(self._language, key, _summary(names, most)) for key, names in kinds if names]
            for most in (_MAX_NAMES, _BRIEF_NAMES)
        )
        self.rows.append(ListedStrip(strip.name, self._lines(places), contents, brief))

    def _lines(self, along: Mapping[str, Sequence[float]]) -> list[tuple[str, str]]:
        """The railway's own lines, or else the measured ones, the one with most track first."""
        places: dict[Line, list[tuple[float, float]]] = defaultdict(list)
        positions = self._derived.positions
        for key, found in along.items():
            shape = self._derived.geometry[key]
            places[positions.ranges[key].line] += (
                (shape.point(at)[0], positions.at(key, at).km) for at in found
            )
        lines = sorted(filter(places.get, places), key=lambda line: -len(places[line]))
        rows: list[tuple[str, str]] = []
        for line in ([line for line in lines if not line.measured] or lines)[:_MAX_LINES]:
            ends = sorted(extreme(places[line], key=lambda place: place[1]) for extreme in (min, max))
            mark = "." if self._language in ("en", "nl") else ","
            name = self._kilometrage.caption(line).removeprefix("km").strip()
            rows.append((name, " – ".join(format_km(km, mark) for _, km in ends)))
        return rows

    def _places(self, track: Track, window: Box) -> Iterator[float]:
        """Positions on the track that are in the window: along it, and where it leaves."""
        shape = self._derived.geometry[track.id]

        def inside(at_m: float) -> bool:
            x, y = shape.point(at_m)
            return window[0] <= x <= window[2] and window[1] <= y <= window[3]

        length = self._derived.geometry.line(track.id).length
        steps = min(int(length / _STEP_MM) + 1, 2000)
        before: tuple[float, bool] | None = None
        for step in range(steps + 1):
            at_m = shape.position_at(length * step / steps)
            found = [at_m] * (is_in := inside(at_m))
            if before and before[1] != is_in:
                within, beyond = (at_m, before[0]) if is_in else (before[0], at_m)
                while abs(within - beyond) > 0.05:
                    middle = (within + beyond) / 2
                    within, beyond = (middle, beyond) if inside(middle) else (within, middle)
                found.append(within)
            yield from found
            before = at_m, is_in


def _summary(names: Sequence[str], most: int) -> str:
    named = sorted({_shortened(name).replace(" ", UNBROKEN) for name in names if name.strip()}, key=_natural)
    if not named:
        return f"({len(names)})"
    return ", ".join(named) if len(named) <= most else f"{named[0]} … {named[-1]} ({len(names)})"


def _natural(name: str) -> list[str]:
    return [*(part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", name)), name]


def _shortened(name: str) -> str:
    name = one_line(name).strip()
    return name if len(name) <= _MAX_LETTERS else name[: _MAX_LETTERS - 1] + "…"
