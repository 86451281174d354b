"""Tells turnouts, diamonds and slips from the way in which centre lines meet."""

import math

import numpy as np

from ...core.messages import msg
from ...core.node_kinds import CROSSINGS, LINK, OPEN_END, TURNOUT
from ...core.records import MIN_LENGTH_M, SIDES, NodeType, Port, Side
from ...topology.track_layout import GAUGE_M
from ..common.imported_network import ImportedNetwork, ImportedTrack, Junction, Leg
from ..common.report import Report
from .centrelines import Arm, CentreLineGraph, angle

# A curved leg has reached its turnout's nominal angle when it is this far from the other.
_SEPARATED_M = 2.0
_SLIP_REACH_M = 60.0
_STRAIGHT = math.radians(1.5)


def add_junctions(graph: CentreLineGraph, network: ImportedNetwork, report: Report) -> None:
    """Fill the network with a junction for each node of the graph, and a line for each edge."""
    slips = _take_slip_curves(graph)
    legs: dict[Arm, Leg] = {}

    def junction(node: int, kind: NodeType, ratio: float | None = None, hand: Side = "left") -> str:
        key = str(len(network.junctions))
        network.junctions[key] = Junction(source_id=graph.where(node), type=kind, ratio=ratio, hand=hand)
        return key

    def tie(node: int, a: Leg, b: Leg) -> None:
        x, y = graph.places[node].tolist()
        network.lines[f"tie{len(network.lines)}"] = ImportedTrack(
            source_id=graph.where(node), start=a, end=b, length_m=MIN_LENGTH_M, points=[(x, y), (x, y)]
        )

    def fan(node: int, arms: list[Arm], ahead: complex) -> Leg:
        """Turnouts for the arms on one side, which come from left to right. Gives the first toe."""
        left, right = arms[:2]
        ratio, frog_m, reach = _opening(left, right)
        bends = [abs(angle(ahead, arm.heading(reach))) for arm in (left, right)]
        key = junction(node, TURNOUT, ratio, "left" if bends[0] >= bends[1] else "right")
        network.junctions[key].frog_m = frog_m
        if abs(bends[0] - bends[1]) < 0.1 * max(bends):
            network.junctions[key].guessed |= {"hand"}
            report.assume(msg("both legs diverge alike, so the hand is a guess"), graph.where(node))
        legs[left] = Leg(key, "left")
        if len(arms) == 2:
            legs[right] = Leg(key, "right")
        else:
            tie(node, Leg(key, "right"), fan(node, arms[1:], ahead))
        return Leg(key, "toe")

    for node, arms in graph.arms().items():
        one, two = _sides(arms)
        if not two or len(arms) > 8:
            legs |= {arm: Leg(junction(node, OPEN_END), "end") for arm in arms}
            if len(arms) > 1:
                report.leave_out(
                    msg("lines meet where no train could pass, left as open ends"), graph.where(node)
                )
        elif len(arms) == 2:
            key = junction(node, LINK)
            legs |= {one[0]: Leg(key, "a"), two[0]: Leg(key, "b")}
        elif len(arms) == 3:
            toe, fork = sorted((one, two), key=len)
            legs[toe[0]] = fan(node, fork, -toe[0].heading())
        elif len(one) == len(two) == 2 and (node in slips or _crosses(one, two)):
            curves = slips.get(node, [])
            kind: NodeType = CROSSINGS[min(len(curves), 2)]
            turns = [
                min(abs(angle(arm.heading(), direction)) for direction in directions)
                for directions in curves
                for arm in one
            ]
            hand = SIDES[turns[1] < turns[0]] if turns else "left"
            key = junction(node, kind, _opening(*one)[0], hand)
            ports: tuple[Port, ...] = ("left1", "right1", "left2", "right2")
            legs |= {arm: Leg(key, port) for arm, port in zip(one + two, ports, strict=True)}
            if not curves:
                network.junctions[key].guessed |= {"type"}
                report.assume(msg("crossing taken as a diamond, not a flyover"), graph.where(node))
        else:
            report.assume(
                msg("several turnouts on one point, set {distance:g} m apart", distance=MIN_LENGTH_M),
                graph.where(node),
            )
            few, many = sorted((one, two), key=len)
            toe = fan(node, many, _through(few, many))
            if len(few) == 1:
                legs[few[0]] = toe
            else:
                tie(node, toe, fan(node, few, _through(many, few)))
    for index, edge in enumerate(graph.edges):
        # Gaps that were closed count towards the length.
        points = np.vstack((graph.places[edge.nodes[0]], edge.points, graph.places[edge.nodes[1]]))
        points = points if edge.line.length < 4 * graph.tolerance else np.delete(points, (1, -2), axis=0)
        network.lines[str(index)] = ImportedTrack(
            source_id=graph.where(edge.nodes[0]),
            start=legs[Arm(edge, 0)],
            end=legs[Arm(edge, 1)],
            length_m=float(np.hypot(*np.diff(points, axis=0).T).sum()),
            points=[(x, y) for x, y in points.tolist()],
        )


def _sides(arms: list[Arm]) -> tuple[list[Arm], list[Arm]]:
    """The arms that leave one way and the other, each from left to right."""
    ahead, sides = arms[0].heading(), ([], [])
    for arm in arms:
        sides[abs(angle(ahead, arm.heading())) > math.pi / 2 - 1e-3].append(arm)
    if len(arms) == 2 and abs(angle(-ahead, arms[1].heading())) > math.radians(50):
        return arms, []
    for side in filter(None, sides):
        reach, direction = min(30.0, *(arm.length / 2 for arm in side)), side[0].heading()
        side.sort(key=lambda arm, reach=reach, direction=direction: -angle(direction, arm.heading(reach)))
    return sides


def _through(behind: list[Arm], ahead: list[Arm]) -> complex:
    """The direction of the straightest road from one side to the other."""
    roads = [(-a.heading(20), b.heading(20)) for a in behind for b in ahead]
    return min(roads, key=lambda road: abs(angle(*road)))[0]


def _crosses(one: list[Arm], two: list[Arm]) -> bool:
    opening = abs(angle(one[0].heading(), one[1].heading()))
    kinks = (abs(angle(-a.heading(), b.heading())) for a, b in zip(one, two, strict=True))
    return opening > _STRAIGHT and max(kinks) < opening / 2


def _opening(left: Arm, right: Arm) -> tuple[float | None, float | None, float]:
    """The ratio between two legs, the distance to their frog, and the distance at which they separate."""
    along = np.linspace(0, min(left.length, right.length, 200.0), 401)[1:]
    a, b = (arm.along(along) for arm in (left, right))
    apart = np.maximum.accumulate(np.abs(a - b))
    index = int(np.clip(np.searchsorted(apart, _SEPARATED_M), 1, len(along) - 1))
    opening = abs(angle(complex(a[index] - a[index - 1]), complex(b[index] - b[index - 1])))
    ratio = round(1 / math.tan(opening), 1) if opening > 1e-3 else None
    frog_m = round(float(np.interp(GAUGE_M, apart, along)), 2) if apart[-1] > GAUGE_M else None
    return ratio, frog_m if frog_m and frog_m >= MIN_LENGTH_M else None, float(along[index])


def _take_slip_curves(graph: CentreLineGraph) -> dict[int, list[tuple[complex, complex]]]:
    """Remove the curves that cut a crossing's corner. Gives, by crossing, the ways to each one's ends."""
    arms, by_crossing, curves = graph.arms(), {}, set()

    def branch(leg: Arm) -> Arm | None:
        """What leaves a crossing's leg towards it. In a scissors it is the leg that branches off."""
        if len(arms[leg.far]) != 3 or leg.length > _SLIP_REACH_M:
            return None
        toe, fork = sorted(_sides(arms[leg.far]), key=len)
        if not toe or (back := Arm(leg.edge, 1 - leg.end)) not in fork:
            return None
        other = fork[1 - fork.index(back)]
        bends = [abs(angle(-toe[0].heading(), arm.heading(leg.length))) for arm in (back, other)]
        return other if bends[0] < bends[1] else None

    for node, here in arms.items():
        one, two = _sides(here) if len(here) == 4 else ([], [])
        for a, b in zip(one, two[::-1], strict=True) if len(one) == len(two) else ():
            if (start := branch(a)) and (end := branch(b)) and start.edge is end.edge:
                by_crossing.setdefault(node, []).append((a.heading(), b.heading()))
                curves.add(start.edge)
    graph.edges = [edge for edge in graph.edges if edge not in curves]
    graph.merge()
    return by_crossing
