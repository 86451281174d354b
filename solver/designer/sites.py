"""The places at which the designer may add a joint."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ...model.checks import blade_joint
from ...model.core.records import SIDES, Joint, Track, other
from ...model.core.union_find import UnionFind
from ...model.editing.bonding import LEAD_M, cut_place
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import RESOLUTION_M
from ...model.topology.track_layout import forks

# Among designs with as few joints, those are preferred that keep them out of main routes, and then out of
# a turnout's through leg.
_IN_MAIN_ROUTE = 4.0
_IN_THROUGH_LEG = 1.0


class JointSite(NamedTuple):
    """A place where a joint may be added. Among equally few joints, a lower `bias` is preferred."""

    joint: Joint  # As it would be added, but for its id.
    purpose: Literal["frog", "transposition", "other_rail", "opening"]
    bias: float
    fork: str = ""  # Shared by the two sites before one frog.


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


def _joints_within(derived: Derived, track: str, from_m: float, to_m: float) -> list[Joint]:
    # A joint at the very end of a track counts as lying just inside it.
    records = derived.layout.between(track, from_m - RESOLUTION_M, to_m + RESOLUTION_M)
    return [record for record in records if isinstance(record, Joint)]


def _at_blades(derived: Derived) -> set[str]:
    """The ids of the joints that lie beside a blade, where the designer adds none."""
    return {finding.objects[0] for finding in blade_joint.check(derived)}


def _beside_one_rail_joints(derived: Derived, circuit: TrackCircuit) -> Iterator[JointSite]:
    graph, reach = derived.graph, derived.rules.dead_section_m.value
    at_blades = derived.cached(_at_blades)
    spans = (graph.spans[index] for index in circuit.section.spans)
    for joint in (j for span in spans for j in _joints_within(derived, span.track, span.from_m, span.to_m)):
        beside = (derived.sections.at(joint.track, joint.at_m, up) for up in (False, True))
        if joint.rail == "both" or joint.id in at_blades or any(section.stagger for section in beside):
            continue
        partners = _joints_within(derived, joint.track, joint.at_m - reach, joint.at_m + reach)
        if not any(other(joint.rail) in partner.rails for partner in partners):
            added = Joint(id="", track=joint.track, at_m=joint.at_m, rail=other(joint.rail), role=joint.role)
            yield JointSite(added, "other_rail", _bias(derived, added))


def _in_nodes(derived: Derived, circuit: TrackCircuit) -> Iterator[JointSite]:
    layout = derived.layout
    for node in circuit.section.nodes:
        for fork in forks(node):
            for side, end in zip(SIDES, fork, strict=True):
                place = cut_place(layout, end)
                to_frog = layout.stretches(layout.leaving(end), layout.frog_m(node))
                if not any(_joints_within(derived, *part[:3]) for part in to_frog):
                    joint = Joint(id="", track=place.track, at_m=place.at_m, role="internal")
                    bias = _bias(derived, joint, _IN_THROUGH_LEG * (side != node.hand))
                    yield JointSite(joint, "frog", bias, f"{fork[0]}")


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
        spans = (graph.spans[span] for span in run)
        joints = (j for span in spans for j in _joints_within(derived, span.track, span.from_m, span.to_m))
        return any(joint.role == "internal" for joint in joints)

    def longest(run: list[int]) -> float:
        return max(graph.spans[span].length_m for span in run)

    loops = UnionFind(len(runs) + len(nodes))
    for index in sorted(range(len(runs)), key=lambda index: (is_cut(runs[index]), longest(runs[index]))):
        closes_loop = not all([loops.union(index, node) for node in touching[index].values()])  # noqa: C419
        span = max((graph.spans[span] for span in runs[index]), key=lambda span: span.length_m)
        if span.length_m >= 5 * LEAD_M and not (closes_loop and is_cut(runs[index])):
            joint = Joint(id="", track=span.track, at_m=_off_centre(span.from_m, span.to_m), role="internal")
            yield JointSite(joint, "opening" if closes_loop else "transposition", _bias(derived, joint))


def _off_centre(from_m: float, to_m: float) -> float:
    """Near the middle, which is left to the circuit's name."""
    return round(from_m + 0.4 * (to_m - from_m), 1)
