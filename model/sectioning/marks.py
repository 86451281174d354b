"""The boundaries that are no matter of cost: at main signals, and inside open ends."""

from collections.abc import Iterator
from typing import NamedTuple

from ..core.node_kinds import OPEN_END
from ..core.records import Node, Signal
from ..topology.derived import Derived
from ..topology.routes import ways_on
from .clearances import Clearance, junction_at
from .costs import shortest_m
from .runs import Range, Run, RunScale

SHARED_M = 40.0  # Where the rules do not say, a joint this near to a signal serves it.
_BEHIND_SIGNAL_M = 0.5


class SignalAt(NamedTuple):
    at_m: float
    sign: int  # 1 if it applies to trains that run away from the run's start, and otherwise -1.
    type: str


def signals_on(derived: Derived, run: Run, ruler: RunScale) -> list[SignalAt]:
    """Those at which a route can end, in order."""
    layout, rules = derived.layout, derived.rules
    up = {heading.track: heading.up for heading, _ in ruler.parts}
    found = [(at_m, r, up[r.track]) for at_m, r in layout.ahead(run.start, run.length_m)]
    # One that stands just inside a turnout has its joint before the toe.
    limits = rules.joint_before_signal_m, rules.joint_behind_signal_m
    reach_m = max((limit.value for limit in limits if limit), default=0.0)
    for side, end in enumerate(run.ends):
        beyond = ways_on(derived.plan.get(Node, end.node), end) if end and end.port == "toe" else ()
        for leg in map(layout.leaving, beyond):
            for inside_m, record in layout.ahead(leg, reach_m):
                if record.track == leg.track:
                    at_m = run.length_m + inside_m if side else -inside_m
                    found.append((at_m, record, leg.up == bool(side)))
    return sorted(
        SignalAt(at_m, 1 if (record.direction == "up") == along else -1, record.type)
        for at_m, record, along in found
        if isinstance(record, Signal) and record.type in ("main", "dwarf")
    )


def signal_ranges(derived: Derived, signals: list[SignalAt]) -> Iterator[tuple[float, Range]]:
    """For each main signal, where its joint should lie, and where it may."""
    limits = derived.rules.joint_before_signal_m, derived.rules.joint_behind_signal_m
    before_m, behind_m = (limit.value if limit else SHARED_M for limit in limits)
    for at_m, sign, _ in (signal for signal in signals if signal.type == "main"):
        ends = at_m - sign * before_m, at_m + sign * behind_m
        yield at_m + sign * _BEHIND_SIGNAL_M, (min(ends), max(ends))


def marks_on(derived: Derived, run: Run, ruler: RunScale, rooms: list[Clearance]) -> list[float]:
    """In order along the run."""
    marks = _at_signals(derived, run, ruler, rooms)
    for side, end in enumerate(run.ends):
        if end and derived.plan.get(Node, end.node).type == OPEN_END:
            marks = sorted(marks + _inside_open_end(derived, run, ruler, rooms, side, marks))
    return marks


def _at_signals(derived: Derived, run: Run, ruler: RunScale, rooms: list[Clearance]) -> list[float]:
    """Each joint lies clear of the fouling points where the rules leave it that much play.

    Signals close together share a joint, at a place that suits them all if any does.
    """
    rules, (first, last) = derived.rules, rooms
    demanded = rules.joint_before_signal_m or rules.joint_behind_signal_m
    clear = first.least_m, run.length_m - last.least_m
    possible = first.possible_m, run.length_m - last.possible_m
    # A boundary that is there already serves a signal beside it, and so does a buffer stop.
    closed = [at_m for at_m, room in ((0.0, first), (run.length_m, last)) if not room.wanted_m]
    places: list[float] = []
    shared = possible  # Where the last joint may lie.
    for wanted_m, allowed in signal_ranges(derived, signals_on(derived, run, ruler)):
        if any(allowed[0] <= at_m <= allowed[1] for at_m in closed):
            continue
        for bounds in (clear, possible) if demanded else (clear,):
            room = _overlap(allowed, bounds)
            if (at_m := ruler.free(wanted_m, *room)) is None:
                continue
            near = places and at_m - places[-1] < SHARED_M + shortest_m(rules)
            both = _overlap(room, shared)
            if near and (between := ruler.free((places[-1] + at_m) / 2, *both)) is not None:
                if len(places) == 1 or between - places[-2] >= shortest_m(rules):
                    places[-1], shared = between, both
            else:
                room = _overlap(room, (places[-1] + shortest_m(rules) - 0.9, room[1])) if places else room
                if (at_m := ruler.free(wanted_m, *room)) is not None:
                    places.append(at_m)
                    shared = room
            break
    return places


def _inside_open_end(
    derived: Derived, run: Run, ruler: RunScale, rooms: list[Clearance], side: int, marks: list[float]
) -> list[float]:
    """The boundary that keeps the last circuit on the plan, unless a signal's is near enough.

    Where the plan ends inside a fouling point there is none, and the turnout's circuit runs off the plan.
    """
    room, far, length_m = rooms[side], rooms[1 - side], run.length_m
    taken_m = [length_m - at_m if side else at_m for at_m in marks]
    if taken_m:
        if min(taken_m) < room.wanted_m + SHARED_M + shortest_m(derived.rules):
            return []
        limits_m = [min(taken_m) - shortest_m(derived.rules)]
    else:
        limits_m = [length_m - far.wanted_m] * bool(far.wanted_m) + [length_m - far.least_m]
        # Where both ends are open, there must be room for a circuit between.
        if far.wanted_m and not junction_at(derived, run.ends[1 - side]):
            limits_m = [length_m - far.wanted_m - max(SHARED_M, shortest_m(derived.rules))]
            limits_m *= limits_m[0] >= room.wanted_m
    for limit_m in limits_m:
        wanted_m, low, high = room.wanted_m, room.least_m, limit_m
        if side:
            wanted_m, low, high = length_m - wanted_m, length_m - high, length_m - low
        if (at_m := ruler.free(wanted_m, low, high)) is not None:
            return [at_m]
    return []


def _overlap(a: Range, b: Range) -> Range:
    """It runs backwards if there is none."""
    return max(a[0], b[0]), min(a[1], b[1])
