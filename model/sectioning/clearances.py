"""How far from each end of each run a new boundary has to lie."""

from collections.abc import Iterator
from typing import NamedTuple

from ..core.node_kinds import TURNOUT
from ..core.records import End, Joint, Jumper, Node, OnRail, terminals
from ..topology.clamps import LEAD_M
from ..topology.derived import Derived
from ..topology.fouling import clear_m
from ..topology.routes import ways_on
from ..topology.track_layout import forks
from .costs import shortest_m
from .runs import Run, RunScale, room_for

_HAND_BONDING_M = 30.0  # A joint or jumper this far beyond a turnout's clear point still belongs to it.


class Clearance(NamedTuple):
    """Distances from one end of a run."""

    wanted_m: float
    least_m: float  # Nearer than this, a check reports the boundary.
    possible_m: float  # Nearer than this, it cannot be built, or leaves too short a circuit.


def junction_at(derived: Derived, end: End | None) -> Node | None:
    """The turnout or crossing at this end of a run, if there is one."""
    node = end and derived.plan.get(Node, end.node)
    return node if node and forks(node) else None


def clearances(derived: Derived, runs: list[Run]) -> dict[Run, list[Clearance]]:
    """For both ends of each run. A fouling point can lie beyond the next turnout, and so reach other runs."""
    rooms = {run: [Clearance(*room_for(derived, end)) for end in run.ends] for run in runs}
    sides = {end: (run, side) for run in runs for side, end in enumerate(run.ends) if end}
    short_m = shortest_m(derived.rules)
    # Each is a run's end, and how far from it no boundary may lie, and whether not even a fouling joint may.
    reaches: list[tuple[Run, int, float, bool]] = []
    for run in runs:
        paired = _is_short_crossover(derived, run, rooms[run])
        for side, end in enumerate(run.ends):
            node, room = junction_at(derived, end), rooms[run][side]
            if end is None:
                reaches.append((run, side, short_m, True))
            elif node and end.port != "toe":
                # No vehicle may span the circuit from joint to joint, however sharp the angle.
                across_m = short_m if node.type == TURNOUT else short_m / 2
                if paired:
                    rooms[run][side] = room._replace(least_m=max(room.possible_m, across_m))
                else:
                    reaches.append((run, side, max(room.least_m, across_m), False))
        toes = [End(end.node, "toe") for end in run.ends if end and end.port in ("left", "right")]
        if len(toes) == 2 and run.length_m < short_m:
            # Nor may it span two turnouts that stand leg to leg, from before one toe to before the other.
            reaches += ((*sides[toe], (short_m - run.length_m) / 2, False) for toe in toes if toe in sides)
    passed: dict[tuple[Run, int, bool], float] = {}
    while reaches:
        run, side, reach_m, firm = reaches.pop()
        if reach_m <= passed.get((run, side, firm), 0.0):
            continue
        passed[run, side, firm] = reach_m
        wanted_m, least_m, possible_m = rooms[run][side]
        wanted_m = wanted_m and max(wanted_m, reach_m)
        rooms[run][side] = Clearance(wanted_m, max(least_m, reach_m), max(possible_m, reach_m * firm))
        if (far := run.ends[1 - side]) and reach_m > run.length_m:
            onward = ways_on(derived.plan.get(Node, far.node), far)
            reaches += ((*sides[leg], reach_m - run.length_m, firm) for leg in onward if leg in sides)
    for run in runs:
        for side, beyond_m in _hand_bonding(derived, run, rooms[run]):
            rooms[run][side] = Clearance(*(max(metres, beyond_m) for metres in rooms[run][side]))
    for run, side, beyond_m in list(_across_crossings(derived, rooms)):
        rooms[run][side] = Clearance(*(max(metres, beyond_m) for metres in rooms[run][side]))
    return rooms


def _across_crossings(
    derived: Derived, rooms: dict[Run, list[Clearance]]
) -> Iterator[tuple[Run, int, float]]:
    """Where one leg is too short for its half of a crossing's circuit, the legs opposite make up for it."""
    short_m = shortest_m(derived.rules)
    sides = {end: (run, side) for run in rooms for side, end in enumerate(run.ends) if end}

    def farthest_m(run: Run, side: int) -> float:
        return run.length_m - rooms[run][1 - side].possible_m

    for end, (run, side) in sides.items():
        node, near, far = junction_at(derived, end), rooms[run][side], rooms[run][1 - side]
        if node and node.type != TURNOUT and near.possible_m <= farthest_m(run, side) < short_m / 2:
            # A joint that cannot be clear lies halfway between the two clear points, or as near as it can.
            middle_m = (near.least_m + run.length_m - far.least_m) / 2
            rest_m = short_m - min(max(middle_m, near.possible_m), farthest_m(run, side))
            opposite = (sides[leg] for leg in ways_on(node, end) if leg in sides)
            yield from ((*each, rest_m) for each in opposite if rest_m <= farthest_m(*each))


def _is_short_crossover(derived: Derived, run: Run, rooms: list[Clearance]) -> bool:
    """One too short for a joint to clear both turnouts, which the `fouling` check accepts for that reason."""
    ends = [(node, end) for end in run.ends if end and (node := junction_at(derived, end))]
    return (
        len({node.id for node, _ in ends}) == 2
        and all(node.type == TURNOUT and node.hand == end.port for node, end in ends)
        and run.length_m < sum(clear_m(derived, node) for node, _ in ends)
    )


def _hand_bonding(derived: Derived, run: Run, rooms: list[Clearance]) -> Iterator[tuple[int, float]]:
    """How far a turnout's own jumpers and joints reach along a leg. A boundary must leave them to it."""
    if not (bonding := derived.cached(_joints_and_jumpers)):
        return
    ruler = RunScale(derived, run)
    for index, (heading, _) in enumerate(ruler.parts):
        for at_m in bonding.get(heading.track, ()):
            if 0 <= (distance_m := ruler.distance_m(index, at_m)) <= run.length_m:
                side = int(distance_m > run.length_m / 2)
                from_end_m = run.length_m - distance_m if side else distance_m
                near = from_end_m < rooms[side].wanted_m + _HAND_BONDING_M
                if near and junction_at(derived, run.ends[side]):
                    yield side, from_end_m + 3 * LEAD_M


def _joints_and_jumpers(derived: Derived) -> dict[str, list[float]]:
    """By track, the positions of internal joints and of the ends of jumpers."""
    positions: dict[str, list[float]] = {}
    joints = (joint for joint in derived.plan.all(Joint) if joint.role == "internal")
    ends = (
        end for jumper in derived.plan.all(Jumper) for end in terminals(jumper) if isinstance(end, OnRail)
    )
    for place in (*joints, *ends):
        positions.setdefault(place.track, []).append(place.at_m)
    return positions
