"""Rubbish: wires that do nothing, and joints, wires and equipment that are there twice. No fix leaves any."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import Booster, CircuitEnd, ImpedanceBond, Joint, Jumper, OnRail, Terminal, Track, Wire
from ..core.union_find import UnionFind
from ..topology.derived import Derived, derive
from ..topology.rail_graph import BOND_REACH_M
from .deleting import delete

# Two joints in one rail, or two of one kind of equipment, that are nearer than this stand in one place.
_SAME_PLACE_M = 0.45
_FITTINGS = (Joint, Wire, ImpedanceBond, CircuitEnd)


def rubbish(derived: Derived) -> set[tuple[str, ...]]:
    """The id of each wire that does nothing, and the two ids of each pair that does the work of one."""
    return {*_idle_wires(derived), *_doubled_on_track(derived)}


def without_rubbish(before: Plan, after: Plan) -> tuple[Plan, list[str]]:
    """`after` without the rubbish that is new in it, and the ids of the wires of `before` that had to go.

    Raises `EditError` where removing a wire will not do: for doubled joints or equipment, and where the
    whole edit was to make rubbish of one wire.
    """
    if all(before.all(kind) == after.all(kind) for kind in _FITTINGS):
        return after, []
    found = rubbish(derive(after))
    if not found or not (new := found - rubbish(derive(before))):
        return after, []
    changed = {key for key, record in after.objects.items() if before.objects.get(key) != record}
    # Of a pair, the one that was added goes, or else the one that was moved.
    spare = sorted(
        {max(ids, key=lambda key: (key not in before.objects, key in changed, key)) for ids in new}
    )
    is_all = bool(changed) and changed <= set(spare) and before.objects.keys() <= after.objects.keys()
    if is_all or not all(isinstance(after.objects[key], Wire) for key in spare):
        raise EditError(msg("That would leave something that is doubled, or that does nothing"))
    return delete(after, *spare), [key for key in spare if key in before.objects]


def _idle_wires(derived: Derived) -> Iterator[tuple[str, ...]]:
    """A jumper is there to join two pieces of steel, once. Other wires may share current along one piece."""
    graph = derived.graph
    steel = UnionFind(graph.size, (edge[:2] for edge in graph.edges if not edge.is_cable))
    by_pieces: dict[frozenset[int], list[Wire]] = defaultdict(list)
    for wire in (wire for wire in derived.plan.all(Wire) if not isinstance(wire, Booster)):
        pieces = frozenset(steel.find(graph.vertex(end)) for end in (wire.a, wire.b))
        if len(pieces) == 1 and (isinstance(wire, Jumper) or _apart_m(derived, wire.a, wire.b) is not None):
            yield (wire.id,)
        else:
            by_pieces[pieces].append(wire)

    def together(a: Terminal, b: Terminal) -> bool:
        return (apart_m := _apart_m(derived, a, b)) is not None and apart_m <= BOND_REACH_M

    for a, b in (pair for wires in by_pieces.values() for pair in combinations(wires, 2)):
        jumpers = isinstance(a, Jumper) and isinstance(b, Jumper)
        if jumpers or any(together(a.a, one) and together(a.b, two) for one, two in ((b.a, b.b), (b.b, b.a))):
            yield a.id, b.id


def _apart_m(derived: Derived, a: Terminal, b: Terminal) -> float | None:
    """The distance along one rail of one track. None if there is no such way, or a joint cuts it."""
    if not (isinstance(a, OnRail) and isinstance(b, OnRail)):
        return 0.0 if a == b else None
    low, high = sorted((a.at_m, b.at_m))
    cut = any(gap.rail == a.rail and low < gap.joint.at_m <= high for gap in derived.graph.gaps_on[a.track])
    return None if (a.track, a.rail) != (b.track, b.rail) or cut else high - low


def _doubled_on_track(derived: Derived) -> Iterator[tuple[str, ...]]:
    layout = derived.layout
    for first in (record for track in derived.plan.all(Track) for record in layout.on_track(track.id)):
        if not isinstance(first, Joint | ImpedanceBond | CircuitEnd):
            continue
        for second in layout.between(first.track, first.at_m, first.at_m + _SAME_PLACE_M):
            if second is first or type(second) is not type(first):
                continue
            if isinstance(first, Joint) and isinstance(second, Joint):
                doubled = not set(first.rails).isdisjoint(second.rails)
            else:
                between = layout.between(first.track, first.at_m, second.at_m)
                doubled = not any(isinstance(record, Joint) for record in between)
            if doubled:
                yield tuple(sorted((first.id, second.id)))
