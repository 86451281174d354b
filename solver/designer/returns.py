"""Takes traction current round each boundary: impedance bonds, their links, and return bonds."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from ...model.core.graphs import spanning_tree
from ...model.core.records import SIDES, ImpedanceBond, OnRail, OnTap, ReturnBond, Terminal
from ...model.core.union_find import UnionFind
from ...model.editing.draft import Draft
from ...model.topology.clamps import LEAD_M, clamp_place
from ...model.topology.derived import Derived
from ...model.topology.sections import Boundary, Section
from ...model.topology.track_layout import Heading
from ...model.topology.traction_return import meeting_at
from .boundaries import still_to_design
from .legs import Legs
from .scope import Selection, selected_sections


def bond_boundaries(draft: Draft, legs: Legs, within: Selection) -> None:
    """Adds a path for traction current round each boundary of the selection that lacks one."""
    derived = draft.derived
    traction, reach_m = derived.traction, derived.rules.bond_from_joint_m.value
    chosen = selected_sections(derived, within)
    # A bond to track that is still to be designed would tie its rails together.
    waiting = still_to_design(derived) - chosen
    done: set[frozenset[Heading]] = set()
    for boundary in dict.fromkeys((*_to_bond(derived), *_of_like_polarity(derived, legs))):
        sides, at_open_end = meeting_at(derived.sections, boundary)
        unsettled = (s in waiting or (s.circuits and legs.plus_rail(way) is None) for s, way in sides)
        if any(unsettled) or chosen.isdisjoint(section for section, _ in sides):
            continue
        if len(sides) + at_open_end < 2 or (ways := frozenset(way for _, way in sides)) in done:
            continue
        done.add(ways)
        count, first = len(draft.objects), sides[0][1]
        # The ways face apart, so a rail that is on the left of the first is on the right of the others.
        near, *others = (
            _terminals(draft, derived, legs, section, way, first.up == (way is first))
            for section, way in sides
        )
        for far, (_, way) in zip(others, sides[1:], strict=True):
            if len(draft.objects) > count or not traction.connects(first, way, reach_m):
                for a, b in zip(near, far, strict=True) if len(near) == len(far) else product(near, far):
                    draft.add(ReturnBond, a=a, b=b, length_m=_length_m(draft, a, b))


def _to_bond(derived: Derived) -> Iterator[Boundary]:
    """Every boundary between electrified sections, but for a crossover's between double-rail circuits.

    A link there would give a broken rail a short way round, so it is only made where one side needs it.
    """
    graph, sections, traction = derived.graph, derived.sections, derived.traction
    wired = [sections.is_electrified(section) for section in sections.all]
    outside = len(sections.all)
    systems = UnionFind(outside + 1)
    points = {graph.conductor[vertex] for vertex in traction.return_points}
    points |= {
        graph.conductor[graph.leads[bond].left]
        for bond, v in graph.taps.items()
        if graph.conductor[v] in points
    }
    for edge in graph.edges:
        section = sections.of_span(edge.span)
        if edge.kind == "rail" and graph.conductor[edge.a] in points and not section.is_empty:
            systems.union(section.index, outside)

    def optional(boundary: Boundary) -> bool:
        circuits = (derived.circuits.of_section(section) for section, _ in boundary.sides)
        return any(c and not c.single_rail for c in circuits) and traction.separates_a_connection(boundary)

    for boundary in sorted(sections.boundaries, key=optional):
        a, b = (section.index for section, _ in boundary.sides)
        if wired[a] and wired[b] and (systems.union(a, b) or not optional(boundary)) and boundary.both_rails:
            yield boundary
    yield from _ways_out(derived, systems, wired)


def _ways_out(derived: Derived, systems: UnionFind, wired: list[bool]) -> Iterator[Boundary]:
    """The fewest boundaries of unelectrified track that lead each stranded system to a return point.

    Those that no track leads to one are joined to each other, so that one cross bond serves them all.
    """
    beside: dict[int, list[tuple[int, Boundary]]] = defaultdict(list)
    for boundary in derived.sections.boundaries:
        a, b = (systems.find(section.index) for section, _ in boundary.sides)
        beside[a].append((b, boundary))
        beside[b].append((a, boundary))
    live = sorted({systems.find(index) for index, is_wired in enumerate(wired) if is_wired})
    onwards: dict[int, tuple[int, Boundary]] = {}
    for root in dict.fromkeys((systems.find(len(wired)), *live)):
        if root not in onwards:
            onwards |= {far: (system, way) for far, system, way in spanning_tree(root, beside.__getitem__)}
    for system in live:
        while system in onwards:
            system, boundary = onwards.pop(system)
            if boundary.both_rails:
                yield boundary


def _of_like_polarity(derived: Derived, legs: Legs) -> Iterator[Boundary]:
    """Without traction, single rail is bonded where a signal rail meets a return rail of its sign."""
    for boundary in derived.sections.boundaries:
        (a, _), (b, _) = boundary.sides
        ways = [way for _, way in boundary.sides]
        first, second = derived.circuits.of_section(a), derived.circuits.of_section(b)
        if not (first and second and boundary.both_rails) or first.frequency_hz != second.frequency_hz:
            continue
        # The two ways face apart, so one rail is on the left of the one and on the right of the other.
        plus, back = (
            [find(way) == way.rail("left").rail for way in ways]
            for find in (legs.plus_rail, legs.return_rail)
        )
        changes_side = all(map(legs.return_rail, ways)) and back[0] == back[1]
        if changes_side and plus[0] != plus[1] and not all(map(derived.sections.is_electrified, (a, b))):
            yield boundary


def _terminals(
    draft: Draft, derived: Derived, legs: Legs, section: Section, way: Heading, left_first: bool
) -> list[Terminal]:
    """Where the current leaves one side: a centre tap, the return rail, or both rails outside a circuit."""
    circuit, place = derived.circuits.of_section(section), clamp_place(derived.graph, way)
    if place is None:
        return []
    if circuit is None:
        return [place.rail(side) for side in (SIDES if left_first else SIDES[::-1])]
    if circuit.single_rail:
        rail = legs.return_rail(place)
        return [OnRail(place.track, place.at_m, rail)] if rail else []
    bond = derived.traction.bond_near(way, derived.rules.bond_from_joint_m.value)
    return [OnTap((bond or draft.add(ImpedanceBond, track=place.track, at_m=place.at_m)).id)]


def _length_m(draft: Draft, a: Terminal, b: Terminal) -> float:
    first, second = (
        draft.get(ImpedanceBond, end.object) if isinstance(end, OnTap) else end for end in (a, b)
    )
    return round(2.0 + (abs(first.at_m - second.at_m) if first.track == second.track else 2 * LEAD_M), 1)
