"""The places at which the designer may add a joint."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from ...model.checks import blade_joint
from ...model.core.node_kinds import TURNOUT
from ...model.core.records import SIDES, End, Joint, Node, Track, other
from ...model.core.union_find import UnionFind
from ...model.editing.bonding import cut_place
from ...model.topology.circuits import TrackCircuit
from ...model.topology.clamps import LEAD_M
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import Gap
from ...model.topology.track_layout import SLIP_BLADE_SHARE, Heading, forks

# Among designs with as few joints, those are preferred that keep them out of main routes, and then out of
# a turnout's through leg.
_IN_MAIN_ROUTE = 4.0
_IN_THROUGH_LEG = 1.0
_OUT_OF_PLACE = 0.5  # Of a cut before a frog that has had to make way for a joint or a clamp.
CLEAR_M = 0.1  # From an added joint to the next joint, clamp or end of a track.


class JointSite(NamedTuple):
    """A place where a joint may be added. Among equally few joints, a lower `bias` is preferred."""

    joint: Joint  # As it would be added, but for its id.
    purpose: Literal["frog", "transposition", "other_rail", "opening"]
    bias: float


def find_sites(derived: Derived, circuits: list[TrackCircuit]) -> list[JointSite]:
    """Every possible place for a further joint in these circuits."""
    sites: dict[tuple[str, float], JointSite] = {}
    for circuit in circuits:
        for site in (*_beside_one_rail_joints(derived, circuit), *_in_nodes(derived, circuit)):
            sites.setdefault((site.joint.track, site.joint.at_m), site)
        sites.update(
            ((site.joint.track, site.joint.at_m), site) for site in _in_plain_track(derived, circuit)
        )
    return list(sites.values())


def _bias(derived: Derived, joint: Joint, extra: float = 0.0) -> float:
    main = derived.plan.get(Track, joint.track).main
    return len(joint.rails) * (_IN_MAIN_ROUTE * main + extra)


def gaps_in(derived: Derived, spans: list[int]) -> list[Gap]:
    """The gaps in the rails at the ends of these spans, each once."""
    by_span = derived.cached(_gaps_by_span)
    return list({(gap.joint.id, gap.rail): gap for span in spans for gap in by_span.get(span, ())}.values())


def _gaps_by_span(derived: Derived) -> dict[int, list[Gap]]:
    by_span: dict[int, list[Gap]] = {}
    for gap in derived.graph.gaps:
        for span in (gap.span_before, gap.span_after):
            by_span.setdefault(span, []).append(gap)
    return by_span


def _at_blades(derived: Derived) -> set[str]:
    """The ids of the joints that lie beside a blade, where the designer adds none."""
    return {finding.objects[0] for finding in blade_joint.check(derived)}


def _beside_one_rail_joints(derived: Derived, circuit: TrackCircuit) -> Iterator[JointSite]:
    graph, at_blades = derived.graph, derived.cached(_at_blades)
    for gap in gaps_in(derived, circuit.section.spans):
        joint, rail = gap.joint, other(gap.rail)
        staggered = any(derived.sections.of_span(span).stagger for span in (gap.span_before, gap.span_after))
        before, after = (graph.edges[graph.spans[s].edge(rail)] for s in (gap.span_before, gap.span_after))
        if before.b != after.a or staggered or joint.id in at_blades:
            continue
        # What is clamped there would stand on the joint.
        if all(graph.edges[index].kind != "wire" for index in graph.edges_at[after.a]) and (
            after.a not in graph.substations.values()
        ):
            added = Joint(id="", track=joint.track, at_m=joint.at_m, rail=rail, role=joint.role)
            yield JointSite(added, "other_rail", _bias(derived, added))


def _in_nodes(derived: Derived, circuit: TrackCircuit) -> Iterator[JointSite]:
    owners = dict.fromkeys(filter(None, (derived.graph.spans[span].node for span in circuit.section.spans)))
    for node in (derived.plan.get(Node, owner) for owner in owners):
        for side, leg in (each for fork in forks(node) for each in zip(SIDES, fork, strict=True)):
            for place in _before_frog(derived, node, leg):
                if derived.sections.at(*place) is circuit.section:
                    joint = Joint(id="", track=place.track, at_m=place.at_m, role="internal")
                    moved = place != cut_place(derived.layout, leg)
                    extra = _IN_THROUGH_LEG * (side != node.hand) + _OUT_OF_PLACE * moved
                    yield JointSite(joint, "frog", _bias(derived, joint, extra))


def _before_frog(derived: Derived, node: Node, leg: End) -> Iterator[Heading]:
    """A place in each bare piece between the blades and the frog. An untouched leg has one such piece."""
    layout, graph = derived.layout, derived.graph
    frog_m, usual = layout.frog_m(node), cut_place(layout, leg)
    heel_m = frog_m * (blade_joint.BLADE_SHARE if node.type == TURNOUT else SLIP_BLADE_SHARE)
    marks, usual_m, passed_m = {round(heel_m, 3), frog_m}, 0.0, 0.0
    for start, length_m in layout.run(layout.leaving(leg))[0]:
        if passed_m < frog_m:
            spread = (round(passed_m + abs(at - start.at_m), 3) for at in graph.cut_positions[start.track])
            marks.update(metres for metres in spread if heel_m + 0.002 < metres < frog_m - 0.002)
        if start.track == usual.track and not usual_m:
            usual_m = passed_m + abs(usual.at_m - start.at_m)
        passed_m += length_m
    for near_m, far_m in pairwise(sorted(marks)):
        if len(marks) == 2 or near_m + 2 * LEAD_M <= usual_m <= far_m - 2 * LEAD_M:
            yield usual
        elif far_m - near_m >= min(2 * CLEAR_M, (frog_m - heel_m) / len(marks)):
            yield layout.along(leg, (near_m + far_m) / 2)


def _in_plain_track(derived: Derived, circuit: TrackCircuit) -> Iterator[JointSite]:
    """A transposition in each run of plain track, or an opening where the run closes a loop."""
    graph = derived.graph
    number = {span: index for index, span in enumerate(circuit.section.spans)}
    runs = graph.connected_runs((s for s in number if graph.spans[s].node is None), over_boundaries=False)
    run_of = {span: index for index, run in enumerate(runs) for span in run}
    # Each node and each run is a vertex of a graph, in which a loop is a loop of track.
    nodes = {node.id: len(runs) + index for index, node in enumerate(circuit.section.nodes)}
    touching: list[dict[tuple[int, int], int]] = [{} for _ in runs]
    for span in number:
        if (owner := graph.spans[span].node) in nodes:
            for beside in graph.spans_beside[span]:
                if beside not in run_of or (min(span, beside), max(span, beside)) in graph.boundary_cuts:
                    continue
                at_toe = graph.spans[beside].track != graph.spans[span].track  # Both legs meet the one toe.
                touching[run_of[beside]][nodes[owner], -beside - 1 if at_toe else span] = nodes[owner]

    def is_cut(run: list[int]) -> bool:
        return len({gap.rail for gap in gaps_in(derived, run) if gap.joint.role == "internal"}) > 1

    def longest(run: list[int]) -> float:
        return max(graph.spans[span].length_m for span in run)

    # The drafter may have opened a loop in another way, such as in the signal rail alone.
    breaks = derived.breaks.get(circuit.record.id)
    is_open = breaks and all(breaks.status[index] != "bypassed" for index in breaks.must_detect)
    # A circuit that meets itself may have to be transposed however little room there is.
    shortest_m = (2 if circuit.section.index in circuit.section.neighbours else 5) * LEAD_M
    loops = UnionFind(len(runs) + len(nodes))
    for index in sorted(range(len(runs)), key=lambda index: (is_cut(runs[index]), longest(runs[index]))):
        closes_loop = not all([loops.union(index, node) for node in touching[index].values()])  # noqa: C419
        span = max((graph.spans[span] for span in runs[index]), key=lambda span: span.length_m)
        if span.length_m >= shortest_m and not (closes_loop and (is_open or is_cut(runs[index]))):
            joint = Joint(id="", track=span.track, at_m=_off_centre(span.from_m, span.to_m), role="internal")
            yield JointSite(joint, "opening" if closes_loop else "transposition", _bias(derived, joint))


def _off_centre(from_m: float, to_m: float) -> float:
    """Near the middle, which is left to the circuit's name."""
    return round(from_m + 0.4 * (to_m - from_m), 1)
