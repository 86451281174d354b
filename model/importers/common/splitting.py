"""Cuts a network's lines where something changes along them, such as electrification or kilometrage."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import pairwise

from ...core.node_kinds import LINK
from ...core.polyline import Polyline
from ...core.records import MIN_LENGTH_M, Point
from .imported_network import ImportedNetwork, ImportedTrack, Junction, Leg


def split_lines(
    network: ImportedNetwork, cuts: Mapping[str, Iterable[float]]
) -> dict[str, list[tuple[float, ImportedTrack]]]:
    """Put a link at each position, and move what stands on the line to its part.

    Gives the parts of each line, with the position at which each began. The first keeps the line's key.
    """
    parts = {key: _split(network, key, positions) for key, positions in cuts.items()}

    def moved(key: str, at_m: float) -> tuple[str, float]:
        if key not in parts:
            return key, at_m
        index = max(bisect_right(parts[key], at_m, key=lambda part: part[0]) - 1, 0)
        return _key(key, index), at_m - parts[key][index][0]

    for item in (*network.items, *network.circuit_names):
        item.line, item.at_m = moved(item.line, item.at_m)
    network.axle_counters = [moved(*counter) for counter in network.axle_counters]
    return parts


def points_between(points: list[Point], from_share: float, to_share: float) -> list[Point]:
    """A part of a line on the map, by shares of its length."""
    if len(set(points)) < 2 or len((line := Polyline(points)).points) < 2:
        return []
    start, end = from_share * line.length, to_share * line.length
    return [line.point_at(start), *line.bends(start, end), line.point_at(end)]


def _key(key: str, index: int) -> str:
    return f"{key}\0{index}" if index else key


def _split(
    network: ImportedNetwork, key: str, positions: Iterable[float]
) -> list[tuple[float, ImportedTrack]]:
    line = network.lines[key]
    bounds = [0.0]
    for at_m in sorted(positions):
        if bounds[-1] + MIN_LENGTH_M <= at_m <= line.length_m - MIN_LENGTH_M:
            bounds.append(at_m)
    if len(bounds) == 1:
        return [(0.0, line)]

    def kilometre(at_m: float) -> float | None:
        if line.km_start is None or line.km_end is None:
            return None
        return round(line.km_start + (line.km_end - line.km_start) * at_m / line.length_m, 6)

    parts: list[tuple[float, ImportedTrack]] = []
    for index, (start, end) in enumerate(pairwise([*bounds, line.length_m])):
        if index:
            network.junctions[f"\0{_key(key, index)}"] = Junction(source_id="", type=LINK)
        network.lines[_key(key, index)] = part = replace(
            line,
            start=Leg(f"\0{_key(key, index)}", "b") if index else line.start,
            end=Leg(f"\0{_key(key, index + 1)}", "a") if index + 1 < len(bounds) else line.end,
            length_m=end - start,
            points=points_between(line.points, start / line.length_m, end / line.length_m),
            km_start=kilometre(start),
            km_end=kilometre(end),
        )
        parts.append((start, part))
    return parts
