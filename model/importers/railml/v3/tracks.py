"""Makes lines of railML 3 netElements, with their lengths and kilometrage, and finds places on them."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ....core.messages import msg
from ....core.polyline import Polyline
from ....core.records import MAX_LENGTH_M, MIN_LENGTH_M
from ...common.imported_network import ImportedTrack
from ...common.report import Report
from ...common.splitting import points_between
from ...common.xml_values import enum_value
from .coordinates import BranchEnds, Shapes, map_shapes, projections, with_y_up
from .elements import Objects, by_id, flag, label, name_of, number_within, refs

_METRES = {"km": 1000.0, "kilometre": 1000.0, "kilometer": 1000.0, "mi": 1609.344, "mile": 1609.344}
_MAX_MEASURE_M = 1e7
_UNKNOWN_LENGTH_M = 100.0
# A position may pass its element's end by this much, from rounding.
_SLACK_M = 1.0
_BY_KILOMETRAGE = msg("netElement with no length, estimated from its kilometrage")
_BY_COORDINATES = msg("netElement with no length, estimated from its coordinates")
_BY_DRAWING = msg("netElement with no length, estimated from its drawing, which need not be to scale")
_BY_LAST_OBJECT = msg("netElement with no length, taken to end at the last object on it")
_BY_DEFAULT = msg("netElement with no length, taken as {length:g} m", length=_UNKNOWN_LENGTH_M)


class SpotLocation(NamedTuple):
    """A <spotLocation>, in metres from the start of its line."""

    line: str
    at_m: float
    location: Element


class ElementRange(NamedTuple):
    """A part of a line, in metres from its start."""

    line: str
    from_m: float
    to_m: float


def micro_elements(objects: Objects, report: Report) -> dict[str, Element]:
    """The netElements that are single tracks. The others stand for whole stations and lines."""
    levels: dict[bool, set[str]] = {True: set(), False: set()}
    for level in objects["level"]:
        if kind := enum_value(level, "descriptionlevel"):
            levels[kind not in ("meso", "macro")].update(refs(level, "networkresource"))
    elements: dict[str, Element] = {}
    for key, element in by_id(objects["netelement"], "netElement", report).items():
        if element.find("*/elementpart") is not None or (key in levels[False] and key not in levels[True]):
            report.leave_out(msg("netElement that stands for a whole station or line"), label(element))
        else:
            elements[key] = element
    return elements


class NetElements:
    """A line for each netElement, and the places of objects on those lines."""

    def __init__(
        self, objects: Objects, elements: dict[str, Element], forks: list[BranchEnds], report: Report
    ) -> None:
        self._objects, self._elements, self._report = objects, elements, report
        self._units = {
            e.get("id", ""): _METRES.get(enum_value(e, "units").removesuffix("s"), 1.0)
            for e in objects["linearpositioningsystem"]
        }
        self.lines = {
            key: ImportedTrack(source_id=key, name=name_of(element), start=None, end=None, length_m=0.0)
            for key, element in elements.items()
        }
        on_map, on_screen = map_shapes(objects, elements, forks), projections(objects, elements)
        self._measure_lengths(on_map, on_screen)
        self._read_tracks(on_screen)
        on_screen = with_y_up(objects, {k: v for k, v in on_screen.items() if k in elements}, forks)
        self.geometry = max(on_map, on_screen, key=len)
        for key, points in self.geometry.items():
            self.lines[key].points = points
        self._marks: dict[str, dict[str, dict[float, float]]] = {}
        self._read_kilometrage()

    def spots(self, element: Element) -> list[SpotLocation]:
        """The usable spot locations of an object. Those on aggregates repeat the others."""
        locations = ((e.get("netelementref", ""), e) for e in element.iterfind("spotlocation"))
        placed = ((key, self._position(key, e), e) for key, e in locations if key in self.lines)
        return [SpotLocation(key, at_m, e) for key, at_m, e in placed if at_m is not None]

    def stretches(self, element: Element) -> Iterator[ElementRange]:
        for part in self._parts(element):
            key = part.get("netelementref", "")
            begin, end = (self._along(key, part, f"pos{e}", f"intrinsiccoord{e}") for e in ("begin", "end"))
            ends = (begin or 0.0, self.lines[key].length_m if end is None else end)
            yield ElementRange(key, min(ends), max(ends))

    def _parts(self, element: Element) -> list[Element]:
        parts = [
            e for e in element.iterfind("*/associatednetelement") if e.get("netelementref") in self.lines
        ]
        return sorted(parts, key=lambda part: number_within(part.get("sequence"), 0, 1e9) or 0)

    def _along(self, key: str, location: Element, metres: str, share: str) -> float | None:
        length_m = self.lines[key].length_m
        if (at_m := number_within(location.get(metres), -_SLACK_M, length_m + _SLACK_M)) is not None:
            return min(max(at_m, 0.0), length_m)
        part = number_within(location.get(share), 0, 1)
        return None if part is None else part * length_m

    def _position(self, key: str, location: Element) -> float | None:
        if (at_m := self._along(key, location, "pos", "intrinsiccoord")) is not None:
            return at_m
        for system, measure in self._measures(location):
            marks = self._marks.get(key, {}).get(system, {})
            if len(set(marks.values())) > 1 and (rise := marks[max(marks)] - marks[min(marks)]):
                at_m = min(marks) + (measure - marks[min(marks)]) * (max(marks) - min(marks)) / rise
                if -_SLACK_M <= at_m <= self.lines[key].length_m + _SLACK_M:
                    return min(max(at_m, 0.0), self.lines[key].length_m)
        return None

    def _measures(self, location: Element) -> Iterator[tuple[str, float]]:
        """Each (positioning system, measure in metres) of a place."""
        for coordinate in location.iterfind("linearcoordinate"):
            system = coordinate.get("positioningsystemref", "")
            unit = self._units.get(system, 1.0)
            value = number_within(coordinate.get("measure"), -_MAX_MEASURE_M / unit, _MAX_MEASURE_M / unit)
            if value is not None:
                yield system, value * unit

    def _element_marks(self, key: str, length_m: float) -> dict[str, dict[float, float]]:
        """By positioning system, the measure at each position that the netElement itself gives."""
        marks: dict[str, dict[float, float]] = defaultdict(dict)
        for mark in self._elements[key].iter("intrinsiccoordinate"):
            if (share := number_within(mark.get("intrinsiccoord"), 0, 1)) is not None:
                for system, measure in self._measures(mark):
                    marks[system][share * length_m] = measure
        return marks

    def _measure_lengths(self, on_map: Shapes, on_screen: Shapes) -> None:
        stated = {k: number_within(e.get("length"), 1e-9, MAX_LENGTH_M) for k, e in self._elements.items()}
        of_track = self._lengths_of_tracks(stated)
        farthest: dict[str, float] = defaultdict(float)
        for place in (*self._objects["spotlocation"], *self._objects["associatednetelement"]):
            key = place.get("netelementref", "")
            positions = (
                number_within(place.get(a), 0, MAX_LENGTH_M) or 0.0 for a in ("pos", "posbegin", "posend")
            )
            farthest[key] = max(farthest[key], *positions)
        for key, line in self.lines.items():
            if length_m := stated[key] or of_track.get(key):
                line.length_m = length_m
                continue
            ends = (m for m in self._element_marks(key, 1.0).values() if 0 in m and 1 in m)
            estimates = {
                _BY_KILOMETRAGE: next((abs(m[1] - m[0]) for m in ends), 0.0),
                _BY_COORDINATES: Polyline(on_map[key]).length if key in on_map else 0.0,
                _BY_DRAWING: Polyline(on_screen[key]).length if key in on_screen else 0.0,
                _BY_LAST_OBJECT: farthest[key],
                _BY_DEFAULT: _UNKNOWN_LENGTH_M,
            }
            remark = next(
                remark for remark, value in estimates.items() if MIN_LENGTH_M <= value <= MAX_LENGTH_M
            )
            line.length_m = max(estimates[remark], farthest[key])
            line.guessed |= {"length_m"}
            self._report.assume(remark, line.label)

    def _lengths_of_tracks(self, stated: dict[str, float | None]) -> dict[str, float]:
        """A track's length gives that of the one netElement in it that has none, unless tracks share it."""
        candidates: dict[str, list[float | None]] = defaultdict(list)
        for track in self._objects["track"]:
            lengths = sorted(track.iterfind("length"), key=lambda e: enum_value(e, "type") != "physical")
            total = number_within(lengths[0].get("value"), 0, MAX_LENGTH_M) if lengths else None
            parts = self._parts(track)
            keys = [part.get("netelementref", "") for part in parts]
            missing = [key for key in keys if not stated[key]]
            whole = all(
                number_within(part.get(a), 1e-9, 1 - 1e-9) is None
                for part in parts
                for a in ("intrinsiccoordbegin", "intrinsiccoordend")
            )
            physical = total and enum_value(lengths[0], "type") in ("physical", "")
            rest = (total or 0.0) - sum(stated[key] or 0.0 for key in keys)
            for key in missing:
                candidates[key].append(
                    rest if physical and whole and len(missing) == 1 and rest > 0 else None
                )
        return {key: values[0] for key, values in candidates.items() if len(values) == 1 and values[0]}

    def _read_tracks(self, on_screen: Shapes) -> None:
        """Hand each track's name, rank and drawing down to its netElements."""
        for track in self._objects["track"]:
            stretches = list(self.stretches(track))
            if not stretches:
                self._report.leave_out(msg("track on no known netElement"), label(track))
            bounds = [0.0, *accumulate(s.to_m - s.from_m for s in stretches)]
            drawing = on_screen.get(track.get("id", ""))
            for i, (stretch, part) in enumerate(zip(stretches, self._parts(track), strict=True)):
                line = self.lines[stretch.line]
                if stretch.to_m - stretch.from_m < line.length_m / 2:
                    continue
                line.name = name_of(track) or line.name
                line.main |= enum_value(track, "type") == "maintrack"
                if drawing and bounds[-1] and stretch.line not in on_screen:
                    points = points_between(drawing, bounds[i] / bounds[-1], bounds[i + 1] / bounds[-1])
                    on_screen[stretch.line] = points[:: -1 if flag(part, "keepsorientation") is False else 1]

    def _read_kilometrage(self) -> None:
        element_marks = {key: self._element_marks(key, line.length_m) for key, line in self.lines.items()}
        self._marks = {
            key: defaultdict(dict, {s: dict(m) for s, m in element_marks[key].items()})
            for key in element_marks
        }
        for spot in self._objects["spotlocation"]:
            key = spot.get("netelementref", "")
            if key in self.lines and (at_m := self._along(key, spot, "pos", "intrinsiccoord")) is not None:
                for system, measure in self._measures(spot):
                    # Where the element gives both its ends, they outrank what stands on it.
                    if len(element_marks[key].get(system, ())) < 2:
                        self._marks[key][system].setdefault(at_m, measure)
        system_of: dict[str, str] = {}
        for key, line in self.lines.items():
            systems = self._marks[key]
            if not systems:
                continue
            system = max(systems, key=lambda s: (len(element_marks[key].get(s, ())), len(systems[s])))
            marks, system_of[key] = systems[system], system
            first, last = min(marks), max(marks)
            rise = -1 if marks[last] < marks[first] else 1
            if first == last:
                self._report.assume(
                    msg("netElement with one kilometre mark, taken to rise along it"), line.label
                )
            line.km_start = round((marks[first] - rise * first) / 1000, 6)
            line.km_end = round((marks[last] + rise * (line.length_m - last)) / 1000, 6)
        names = self._system_names(system_of)
        for key, system in system_of.items():
            self.lines[key].km_line = names.get(system, "")

    def _system_names(self, system_of: dict[str, str]) -> dict[str, str]:
        """A positioning system is named after the `line` that alone uses it, or else by its own name."""
        declared = self._objects["linearpositioningsystem"]
        # A system's id serves only to tell it from others.
        names = {e.get("id", ""): label(e) if len(declared) > 1 else name_of(e) for e in declared}
        parts = {e.get("id", ""): refs(e, "*/elementpart") for e in self._objects["netelement"]}
        users: dict[str, set[str]] = defaultdict(set)
        for line in self._objects["line"]:
            keys = refs(line, "*/associatednetelement", "netelementref")
            used = Counter(system_of[k] for key in keys for k in (key, *parts.get(key, ())) if k in system_of)
            for system, _ in used.most_common(1):
                users[system].add(name_of(line))
        alone = {system: min(lines) for system, lines in users.items() if len(lines) == 1 and min(lines)}
        shared = Counter(alone.values())
        return names | {system: name for system, name in alone.items() if shared[name] == 1}
