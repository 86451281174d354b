"""Real lengths that cannot be: against the kilometrage, another route, or the neighbours.

The tolerances are assumed, and wide enough for curves and for lengths that were only roughly drawn.
Nothing here reads the drawing.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import islice
from typing import TYPE_CHECKING, Literal, NamedTuple

from ..core.graphs import ShortestPaths
from ..core.node_kinds import DIAMOND, LINK
from ..core.records import End, Neighbours, Node, Track
from .adjacent_pair import AdjacentPair
from .positions import ONE_SIDE
from .routes import straight_on, ways_on
from .track_layout import TrackLayout, forks

if TYPE_CHECKING:
    from .derived import Derived

MIN_RADIUS_M = 150.0
SLACK_M, SLACK_SHARE = 30.0, 0.15
# Only the inside of a curve makes a track shorter than its line, so it has less slack that way.
SHORT_SLACK_M, SHORT_SLACK_SHARE = 20.0, 0.05
_BRANCH_M = 10.0  # For each branch taken, since sources differ in where a turnout is measured.
_MAX_LEGS = 40  # How far a route is followed, in search of the place where another meets it.


class LengthFault(NamedTuple):
    """`tracks` are `length_m` long, where `expected_m` would agree with the rest."""

    kind: Literal["kilometrage", "route", "neighbours"]
    tracks: tuple[str, ...]
    length_m: float
    expected_m: float
    others: tuple[str, ...] = ()  # The tracks that they disagree with.
    nodes: tuple[str, ...] = ()  # Where two routes part and meet.
    clear: bool = False  # Whether it is these tracks that are wrong, and not the others.


def length_faults(derived: "Derived", only: Collection[str] | None = None) -> list[LengthFault]:
    """Each wrong track once. With `only`, the faults in which one of those tracks takes part."""
    faults, told = [], set[str]()
    for fault in (*_of_kilometrage(derived), *_of_routes(derived), *_of_neighbours(derived)):
        concerned = {*fault.tracks, *fault.others}
        if told.isdisjoint(concerned) and (only is None or not concerned.isdisjoint(only)):
            told.update(fault.tracks)
            faults.append(fault)
    return faults


def longest_beside(short_m: float) -> float:
    """The longest route that can leave one of this length and rejoin it, without turning a full circle.

    It is four arcs of the least radius R, each through an angle a: `short_m` = 4 R sin a, and its own length
    is 4 R a. From 4 R on, it can swing out as far as it likes.
    """
    sine = short_m / (4 * MIN_RADIUS_M)
    return 4 * MIN_RADIUS_M * math.asin(sine) if sine < 1 else math.inf


def differ(a_m: float, b_m: float, extra_m: float = 0.0) -> bool:
    """Whether two lengths cannot belong to tracks that run together."""
    return abs(a_m - b_m) > SLACK_M + SLACK_SHARE * min(a_m, b_m) + extra_m


def _falls_short(length_m: float, line_m: float, extra_m: float = 0.0) -> bool:
    return line_m - length_m > SHORT_SLACK_M + SHORT_SLACK_SHARE * length_m + extra_m


def _cannot_swing(short_m: float, long_m: float) -> bool:
    most_m = longest_beside(short_m)
    return most_m < long_m < 2 * math.pi * MIN_RADIUS_M and differ(most_m, long_m)


def _of_kilometrage(derived: "Derived") -> Iterator[LengthFault]:
    for track in derived.plan.all(Track):
        if track.km_start is None or track.km_end is None:
            continue
        span_m = round(1000 * abs(track.km_end - track.km_start), 3)
        too_long = track.length_m > span_m and differ(track.length_m, span_m)
        if _falls_short(track.length_m, span_m) or (too_long and _follows_line(derived, track)):
            yield LengthFault("kilometrage", (track.id,), track.length_m, span_m, clear=span_m >= 1)


def _follows_line(derived: "Derived", track: Track) -> bool:
    """Not so a balloon loop, or the side of a triangle: those turn away, and are longer than their span."""
    ranges, layout = derived.positions.ranges, derived.layout
    if track.start.node == track.end.node:
        return False
    for end, up in ((track.start, True), (track.end, False)):
        node = derived.plan.get(Node, end.node)
        for leg in [straight_on(derived.plan, end)] if node.type == LINK else ways_on(node, end):
            if leg is None or ranges[(onward := layout.leaving(leg)).track].line != ranges[track.id].line:
                continue
            if (ranges[onward.track].rising == onward.up) == (ranges[track.id].rising == up):
                return False
    return True


class _RouteAhead(NamedTuple):
    length_m: float
    tracks: tuple[str, ...]
    arrival: End
    turns: int  # How often it takes a branch.


def _routes(layout: TrackLayout, leg: End) -> dict[tuple[str, bool], _RouteAhead]:
    """The shortest way that a train can take from a leg to each side of the nodes ahead."""
    plan, found = layout.plan, {}
    search = ShortestPaths[End, _RouteAhead]([leg], first_come=True)
    for gone_m, start in islice(search, _MAX_LEGS):
        parts, end = layout.run(layout.leaving(start))
        if end is None:
            continue
        so_far = search.arrivals[start][1] if start in search.arrivals else None
        turns = so_far.turns + (straight_on(plan, so_far.arrival) != start) if so_far else 0
        tracks = (*(so_far.tracks if so_far else ()), *(part.track for part, _ in parts))
        route = _RouteAhead(gone_m + sum(length_m for _, length_m in parts), tracks, end, turns)
        key = end.node, end.port in ONE_SIDE
        found[key] = min(route, found.get(key, route), key=lambda each: each.length_m)
        for onward in ways_on(plan.get(Node, end.node), end):
            search.offer(route.length_m, onward, route)
    return found


def _of_routes(derived: "Derived") -> Iterator[LengthFault]:
    """Routes that part at one node, and first meet again at another, facing the same way."""
    plan, faults = derived.plan, []
    for node in plan.all(Node):
        for fork in forks(node) if node.type != DIAMOND else ():
            left, right = (_routes(derived.layout, leg) for leg in fork)
            meetings = [
                (left[key], right[key])
                for key in left
                if key in right
                and plan.get(Node, key[0]).type != DIAMOND
                and set(left[key].tracks).isdisjoint(right[key].tracks)
            ]
            if meetings:
                pair = min(meetings, key=lambda pair: pair[0].length_m + pair[1].length_m)
                routes = (
                    route._replace(turns=route.turns + sum(not straight_on(plan, e) for e in (leg, route[2])))
                    for route, leg in zip(pair, fork, strict=True)
                )
                faults += _compared(derived, node, *sorted(routes, key=lambda route: route.length_m))
    yield from sorted(faults, key=lambda fault: (not fault.clear, len(fault.tracks)))


def _compared(derived: "Derived", node: Node, short: _RouteAhead, long: _RouteAhead) -> Iterator[LengthFault]:
    if not _falls_short(short.length_m, long.length_m):
        return
    plan, ranges, both = derived.plan, derived.positions.ranges, {*short.tracks, *long.tracks}
    pairs = [
        AdjacentPair.of(r)
        for r in plan.all(Neighbours)
        if {r.track, r.other} <= both and (r.track in short.tracks) != (r.other in short.tracks)
    ]
    curve_m = math.pi * max((pair.distance_m for pair in pairs), default=0.0)
    # A branch can swing out from its line, but only another line can cut it short.
    on_line = long.turns == 0 and len({ranges[key].line for key in both}) == 1
    beside = sum(pair.length_m for pair in pairs) > short.length_m / 2
    uneven = differ(short.length_m, long.length_m, curve_m + _BRANCH_M * (short.turns + long.turns))
    if not (
        (on_line and _falls_short(short.length_m, long.length_m, curve_m))
        or (uneven and (beside or _cannot_swing(short.length_m, long.length_m)))
    ):
        return

    def trust(route: _RouteAhead) -> tuple[bool, int]:
        return all(plan.get(Track, key).km_start is not None for key in route.tracks), -route.turns

    wrong, right = sorted((short, long), key=trust)
    lengths = round(wrong.length_m, 3), round(right.length_m, 3)
    clear = trust(wrong) != trust(right) and len(wrong.tracks) == 1
    yield LengthFault("route", wrong.tracks, *lengths, right.tracks, (node.id, short.arrival.node), clear)


def _of_neighbours(derived: "Derived") -> Iterator[LengthFault]:
    plan, stretches = derived.plan, defaultdict[tuple[str, str], list[AdjacentPair]](list)
    routes, surplus_m = derived.adjacency.routes, defaultdict[tuple[str, str], float](float)
    for pair in map(AdjacentPair.of, plan.all(Neighbours)):
        if isinstance(plan.objects[pair.other], Track) and pair.track != pair.other:
            views = pair, pair.swapped()
            first = min(views, key=lambda view: view.track)
            stretches[first.track, first.other].append(first)
            for view in views:
                key = routes.place(view.track).track, routes.place(view.other).track
                surplus_m[key] += view.length_m - view.swapped().length_m
    for keys, pairs in stretches.items():
        lengths = [round(sum(p.length_m for p in side), 3) for side in (pairs, [p.swapped() for p in pairs])]
        # Round half a circle, the outer of two tracks is longer by pi times their distance.
        curve_m = math.pi * max(pair.distance_m for pair in pairs)
        # What the two straight routes make up elsewhere only shows that they were drawn out of step.
        net_m = abs(surplus_m[routes.place(keys[0]).track, routes.place(keys[1]).track])
        stated = [plan.get(Track, key).km_start is not None for key in keys]
        if all(stated) and len({derived.positions.ranges[key].line for key in keys}) == 1:
            continue  # One kilometrage vouches for both lengths.
        if differ(min(lengths), min(max(lengths), min(lengths) + net_m), curve_m):
            wrong = int(stated[0] and not stated[1])
            own_m, other_m = lengths[wrong], lengths[1 - wrong]
            clear = stated[0] != stated[1]
            yield LengthFault("neighbours", (keys[wrong],), own_m, other_m, (keys[1 - wrong],), clear=clear)
