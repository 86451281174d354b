"""The places at which axles are tried, and the single faults that are tried with them."""

import math
from collections import Counter, defaultdict
from collections.abc import Container, Iterator
from itertools import groupby
from typing import NamedTuple

from ...model.core.records import SIDES
from ...model.core.union_find import UnionFind
from ...model.topology.rail_graph import Gap
from ..network.faults import Break, Fault, OpenLead, OpenWire
from ..network.subnetworks import Network, Subnetwork
from ..studies.failed_joint import bridges, joint_cases
from ..studies.scenarios import AXLE_INSET_M, BREAK_INSET_M

_STEP_M = 75.0
_MAX_STEPS = 12  # In one span.
_LONG_M = 25.0  # A longer span has an axle at both its ends, and a longer rail a break at both.
_APART_M = 8.0  # Between the axles on shorter spans.
_LEAKY_M = 50.0  # A longer signal rail is also broken just beyond the axle at its fed end.
_BEHIND_AXLE_M = AXLE_INSET_M + BREAK_INSET_M
_EARTHED_M = 150.0  # A longer rail is broken in its middle too, where the earth gets round it best.


class AxleSite(NamedTuple):
    """A place for an axle."""

    span: int
    at_m: float
    # It lies in a span that is too short to hide a vehicle, so it counts only as a train elsewhere.
    stub: bool = False
    part: int = 0  # Of its subnetwork: two places next to each other, or a stub.


class SingleFault(NamedTuple):
    """One thing that can fail: a rail, a cable, a lead of an impedance bond, a joint or a pair of joints."""

    parts: tuple[Fault, ...]  # Two for a pair of joints, and otherwise one.
    vertices: tuple[int, ...]  # Where it acts.
    edge: int = -1  # The rail or cable that breaks.
    gaps: tuple[Gap, ...] = ()
    run: tuple[int, ...] = ()  # The rails in series with that, for which it stands.


def sites(network: Network, subnetwork: Subnetwork, broken: Container[int]) -> list[AxleSite]:
    """A span too short to hide a vehicle has none, unless the subnetwork has nothing longer or it can break.

    Between a lead and a bond, a break sends the current one way round the return or the other, depending on
    which side of it the axle stands. `broken` are the spans in which a rail is broken.
    """
    spans, stub_m = network.graph.spans, network.derived.rules.spur_warning_m.value
    roomy = [index for index in subnetwork.spans if spans[index].length_m > stub_m]
    if not any(map(network.derived.circuits.detects, roomy)) and (
        not roomy or any(map(network.derived.circuits.detects, subnetwork.spans))
    ):
        roomy = subnetwork.spans
    chosen: list[AxleSite] = []
    for _, run in groupby(sorted(roomy), key=lambda index: spans[index].track):
        fixed, optional = list[AxleSite](), list[AxleSite]()
        for index in run:
            span = spans[index]
            inset_m = min(AXLE_INSET_M, span.length_m / 2)
            steps = min(math.ceil(span.length_m / _STEP_M), _MAX_STEPS)
            step_m = (span.length_m - 2 * inset_m) / steps
            places = (AxleSite(index, round(span.from_m + inset_m + n * step_m, 4)) for n in range(steps + 1))
            (fixed if span.length_m > _LONG_M else optional).extend(places)
        for site in (*optional[:1], *optional[::-1]):
            if all(abs(site.at_m - other.at_m) > _APART_M for other in fixed):
                fixed.append(site)
        first = len(chosen)
        chosen += (s._replace(part=first + n // 2) for n, s in enumerate(sorted(fixed)))
    for index in subnetwork.spans:
        if index in broken and index not in roomy and network.derived.circuits.detects(index):
            span, inset_m = spans[index], min(AXLE_INSET_M, spans[index].length_m / 8)
            for beside, at_m in ((index - 1, span.from_m + inset_m), (index + 1, span.to_m - inset_m)):
                if beside not in roomy or spans[beside].track != span.track:
                    chosen.append(AxleSite(index, round(at_m, 4), True, len(chosen)))
    return chosen


def single_faults(network: Network) -> list[SingleFault]:
    """Of the whole plan: each broken rail, cable and lead of an impedance bond, and each failed joint."""
    faults = list(_breaks(network))
    for gaps in joint_cases(network):
        faults.append(
            SingleFault(bridges(gaps), tuple(v for gap in gaps for v in (gap.before, gap.after)), gaps=gaps)
        )
    for bond in network.terminations.values():
        # A feed or relay that works through its bond shares its leads: that is a break in the rail there.
        if bond.role == "bond" and bond.tap is not None:
            faults += (SingleFault((OpenLead(bond.id, s),), (bond.plus, bond.minus, bond.tap)) for s in SIDES)
    return faults


def _breaks(network: Network) -> Iterator[SingleFault]:
    """Rails and cables in series are one run, which is broken at its ends. A dead end carries nothing."""
    graph, node = network.graph, network.node
    carrying = [index for index, edge in enumerate(graph.edges) if edge.kind == "rail" or edge.is_cable]
    copies = Counter(graph.edges[index] for index in carrying)
    at_node: dict[int, list[int]] = defaultdict(list)
    for index in carrying:
        for vertex in graph.edges[index][:2]:
            at_node[node[vertex]].append(index)

    def breakable(index: int) -> bool:
        edge = graph.edges[index]
        return graph.spans[edge.span].node is None if edge.kind == "rail" else copies[edge] == 1

    leads = {
        node[v] for f in network.terminations.values() for v in (f.plus, f.minus, f.tap) if v is not None
    }
    relay_leads = {
        node[v] for f in network.terminations.values() if f.role == "relay" for v in (f.plus, f.minus)
    }
    inner = {
        n
        for n, meeting in at_node.items()
        if len(meeting) == 2 and n not in leads and all(map(breakable, meeting))
    }
    label = UnionFind(len(graph.edges), ((at_node[n][0], at_node[n][1]) for n in inner)).labels()
    runs: dict[int, list[int]] = defaultdict(list)
    for index in filter(breakable, carrying):
        runs[label[index]].append(index)
    for run in runs.values():
        ends = [
            (index, end) for index in run for end in (0, 1) if node[graph.edges[index][:2][end]] not in inner
        ]
        nodes = [node[graph.edges[index][:2][end]] for index, end in ends]
        rails = [index for index in run if graph.edges[index].kind == "rail"]
        length_m = sum(graph.edges[index].length_m for index in rails)
        if length_m > _LONG_M:
            places = [*ends, *((index, 0.5) for index in rails if graph.edges[index].length_m > _EARTHED_M)]
        elif any(len(at_node[n]) == 1 and n not in leads for n in nodes):
            continue
        else:
            places = [(max(run, key=lambda index: graph.edges[index].length_m), 0.5)]
        breaks = [_break(network, index, share, BREAK_INSET_M) for index, share in places]
        if length_m > _LEAKY_M and network.derived.circuits.of_signal_rail(
            graph.conductor[graph.edges[run[0]].a]
        ):
            # With the train on the feed's side of the break, the earth can still feed the rail beyond.
            fed = (end for end, n in zip(ends, nodes, strict=True) if n not in relay_leads)
            breaks += (_break(network, *end, _BEHIND_AXLE_M) for end in fed if end[0] in rails)
        yield from (fault._replace(run=tuple(rails)) for fault in breaks)


def _break(network: Network, index: int, share: float, inset_m: float) -> SingleFault:
    edge = network.graph.edges[index]
    if edge.rail is None:
        return SingleFault((OpenWire(edge.owner, network.cables[edge.owner].index(index)),), edge[:2], index)
    span = network.graph.spans[edge.span]
    inset_m = min(inset_m, span.length_m / 4)
    # Off the middle, where an axle may stand.
    at_m = span.from_m + inset_m + share * (span.length_m - 2 * inset_m) - inset_m * (share == 0.5)
    return SingleFault((Break(span.track, round(at_m, 4), edge.rail),), edge[:2], index)
