"""Names the circuits and cabinets that a design adds: as the railway does, and in order along the line."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from itertools import groupby
from statistics import fmean
from typing import NamedTuple

from ...model.core.node_kinds import TURNOUT
from ...model.core.plan import Plan, natural_key
from ...model.core.records import Cabinet, Circuit, CircuitEnd, Node, Signal, Track
from ...model.editing.draft import Draft
from ...model.editing.name_parts import in_pattern, parts_of_name
from ...model.editing.name_series import NameSeries
from ...model.editing.naming import names_after_turnouts
from ...model.editing.renumbering import sections_along
from ...model.topology.derived import Derived
from ...model.topology.distances import Passage
from ...model.topology.routes import through_line
from ...model.topology.sections import Section
from .sections import wants_circuit

# A boundary up to this far before a signal still counts as that signal's.
_BEFORE_SIGNAL_M = 5.0

Names = dict[Section, str]


class _NamingRow(NamedTuple):
    """A straight route, the way that kilometrage rises, with the sections that are numbered along it."""

    way: list[Passage]
    sections: list[Section]


def name_circuits(draft: Draft, given: Plan) -> None:
    """Names afresh every circuit that is not in `given`, so it may be called again after a split."""
    derived = draft.derived
    added = {s: c for s in derived.sections.all for c in s.circuits if c.id not in given.objects}
    if not added:
        return
    # Sections outside a selection count too, which leaves room for their names.
    blank = {s for s in derived.sections.all if s in added or wants_circuit(derived, s)}
    kept = {s: s.circuits[0].name for s in derived.sections.all if s.circuits and s not in added}
    rows, rules = _rows(derived, blank | kept.keys()), derived.rules
    bound = [TURNOUT] if rules.circuit_named_after_turnout else []
    sources = list(dict.fromkeys((*bound, *rules.design_names_after)))
    # What was only counted as it was drawn lends its numbers only if all names then run in order.
    counted = [source for source in sources if source not in bound and _only_counted(derived, source)]
    while True:
        series = NameSeries(rules.circuit_name, (circuit.name for circuit in given.all(Circuit)))
        names = _by_convention(derived, sources, rows, blank, kept, series)
        filled = series.fill([_to_fit_among(row, kept, names, series) for row in rows])
        for row, row_names in zip(rows, filled, strict=True):
            for section, name in zip(row.sections, row_names, strict=True):
                names.setdefault(section, name)
        if not counted or all(_rising(series, map(names.get, row.sections), 1) for row in rows):
            break
        sources.remove(counted.pop())
    for section, circuit in added.items():
        draft.change(circuit, name=names[section])


def name_cabinets(draft: Draft, given: Plan) -> None:
    """Numbers every cabinet that is not in `given`, line by line, by the kilometrage of what it serves."""
    cabinets = list(draft.each(Cabinet))
    if all(cabinet.id in given.objects for cabinet in cabinets):
        return
    derived, served = draft.derived, defaultdict(list)
    for end in draft.each(CircuitEnd):
        served[end.cabinet].append(derived.positions.at(end.track, end.at_m))
    lines = {line: rank for rank, line in enumerate(derived.positions.lines())}

    def place(cabinet: Cabinet) -> tuple[int, float]:
        positions = served[cabinet.id]
        line = min((lines[each.line] for each in positions), default=len(lines))
        return line, round(fmean([each.km for each in positions if lines[each.line] == line] or [0.0]), 6)

    numbered = (c for c in cabinets if c.id not in given.objects or (served[c.id] and not c.relay_room))
    rows = [list(row) for _, row in groupby(sorted(numbered, key=place), lambda cabinet: place(cabinet)[0])]
    series = NameSeries(derived.rules.cabinet_name, (cabinet.name for cabinet in given.all(Cabinet)))
    filled = series.fill([[c.name if c.id in given.objects else None for c in row] for row in rows])
    for row, names in zip(rows, filled, strict=True):
        for cabinet, name in zip(row, names, strict=True):
            if cabinet.id not in given.objects:
                draft.change(cabinet, name=name)


def _rows(derived: Derived, sections: Collection[Section]) -> list[_NamingRow]:
    """Each section once: on a main if it can, or else on the longest route. Sidings come by kilometrage."""
    plan, left = derived.plan, set(sections)

    def importance(way: list[Passage]) -> tuple[float, float]:
        tracks = [plan.get(Track, track) for track, _, _ in way]
        return round(sum(t.length_m for t in tracks if t.main), 3), round(sum(t.length_m for t in tracks), 3)

    rows: list[_NamingRow] = []
    for way in sorted(_straight_routes(derived), key=importance, reverse=True):
        own = list(dict.fromkeys(s for _, s in sections_along(derived, way) if s in left))
        left.difference_update(own)
        rows.append(_NamingRow(way, own))
    mains = max(sum(importance(row.way)[0] > 0 for row in rows), 1)
    lines = {line: rank for rank, line in enumerate(derived.positions.lines())}

    def start(row: _NamingRow) -> tuple[int, float]:
        line, km, _ = derived.positions.at(*row.way[0][:2])
        return lines[line], km

    rest = _NamingRow([], sorted(left, key=lambda section: section.index))
    return [*rows[:mains], *sorted(rows[mains:], key=start), rest]


def _straight_routes(derived: Derived) -> Iterator[list[Passage]]:
    seen: set[str] = set()
    for first in derived.plan.all(Track):
        if first.id not in seen:
            route = through_line(derived.layout, first.id)
            seen.update(track.id for track, _ in route)
            rising = (
                t.length_m * (1 if derived.positions.ranges[t.id].rising == up else -1) for t, up in route
            )
            if sum(rising) < 0:
                route = [(track, not up) for track, up in reversed(route)]
            yield [(t.id, 0.0, t.length_m) if up else (t.id, t.length_m, 0.0) for t, up in route]


def _only_counted(derived: Derived, source: str) -> bool:
    """Whether these are numbered up from 1, as the editor does it. Some may have been deleted since."""
    records = derived.plan.all(Node) if source == TURNOUT else derived.plan.all(Signal)
    numbers = [int(parts.digits) for record in records if (parts := parts_of_name(record.name))]
    return source != "track" and max(numbers, default=0) <= 2 * len(numbers)


def _rising(series: NameSeries, names: Iterable[str | None], lowest: int = 0) -> bool:
    ranks = [member.rank for name in names if name and (member := series.member(name))]
    return ranks == sorted(ranks) and all(number >= lowest for number, _ in ranks)


def _to_fit_among(row: _NamingRow, kept: Names, names: Names, series: NameSeries) -> list[str | None]:
    """The row's names so far. If they run in no order, only the given ones count, and the others are ""."""
    so_far = [names.get(section) for section in row.sections]
    if _rising(series, so_far) or _rising(series, reversed(so_far)):
        return so_far
    return [kept.get(section, "") if section in names else None for section in row.sections]


def _by_convention(
    derived: Derived,
    sources: list[str],
    rows: list[_NamingRow],
    blank: set[Section],
    kept: Names,
    series: NameSeries,
) -> Names:
    """The names that are kept, and those that come from a turnout, signal or track."""
    names = dict(kept)
    for source in sources:
        if source == TURNOUT:
            _after_turnouts(derived, blank, names, series)
        elif source == "track":
            _after_tracks(derived, blank, names, series)
        else:
            for row in rows:
                _after_signals(derived, row, kept, names, series)
    return names


def _after_turnouts(derived: Derived, blank: set[Section], names: Names, series: NameSeries) -> None:
    """After the lowest in the section. The names of the others are kept free of other circuits."""
    offers = sorted(names_after_turnouts(derived), key=lambda offer: natural_key(offer[2]))
    for section, _, name in offers:
        if section in blank and section not in names and series.is_free(name):
            names[section] = series.take(name)
    for *_, name in offers:
        if series.is_free(name):
            series.take(name)


def _after_tracks(derived: Derived, blank: set[Section], names: Names, series: NameSeries) -> None:
    """For the one plain section of a track that has a number for its name."""
    on_track: dict[str, list[Section]] = defaultdict(list)
    for section in (s for s in derived.sections.all if s in blank and s not in names):
        on_track[derived.plan.get(Track, _longest_track(derived, section)).name.strip()].append(section)
    for track, (section, *others) in on_track.items():
        name = in_pattern(derived.rules.circuit_name, track)
        if not others and (parts := parts_of_name(track)) and parts.digits == track and series.is_free(name):
            names[section] = series.take(name)


def _longest_track(derived: Derived, section: Section) -> str:
    parts = (part for part in derived.sections.stretches(section) if part.track in derived.plan.objects)
    return max(parts, key=lambda part: part.to_m - part.from_m).track


def _after_signals(derived: Derived, row: _NamingRow, kept: Names, names: Names, series: NameSeries) -> None:
    """The way that most signals face goes first. A block with a given name in it follows that name."""
    back = [(track, to_m, from_m) for track, from_m, to_m in reversed(row.way)]
    own = set(row.sections)
    ways = [(way, list(_main_signals(derived, way))) for way in (row.way, back)]
    for way, signals in sorted(ways, key=lambda each: -len(each[1])):
        starts = [run_m - _BEFORE_SIGNAL_M for run_m, _ in signals]
        behind: dict[Section, int] = {}  # The last signal before each section is entered.
        for run_m, section in sections_along(derived, way) if signals else ():
            behind.setdefault(section, bisect_right(starts, run_m) - 1)
        for index, group in groupby(behind, behind.__getitem__):
            block = [section for section in group if section in own]
            blank = [section for section in block if section not in names]
            parts = parts_of_name(signals[index][1].name) if index >= 0 else None
            if not parts or not blank or not kept.keys().isdisjoint(block):
                continue
            name = series.usual._replace(number=int(parts.digits))
            if series.number_is_free(name):
                new = series.lettered(name, len(blank)) if blank[1:] else [series.take(str(name))]
                names.update(zip(blank, new, strict=True))


def _main_signals(derived: Derived, way: list[Passage]) -> Iterator[tuple[float, Signal]]:
    """Those that a train on this route obeys, each with the metres from the route's start."""
    run_m = 0.0
    for track, from_m, to_m in way:
        up = to_m > from_m
        for record in derived.layout.on_track(track)[:: 1 if up else -1]:
            if isinstance(record, Signal) and record.type == "main" and (record.direction == "up") == up:
                yield run_m + abs(record.at_m - from_m), record
        run_m += abs(to_m - from_m)
