"""Turns the centre lines on a drawing's layers into a network, and that into tracks where they are drawn."""

import math
from collections import Counter
from collections.abc import Sequence
from fnmatch import fnmatchcase

import numpy as np
import shapely

from ...cad.drawing import CadDrawing
from ...cad.underlay import to_sheet
from ...core.errors import EditError
from ...core.messages import joined, msg
from ...core.node_kinds import LINK, OPEN_END
from ...core.plan import Plan
from ...core.records import MAX_LENGTH_M, MIN_LENGTH_M, End, Header, Node, Track, Underlay
from ...editing.draft import Draft
from ..common.imported_network import USUAL_RATIO, ImportedNetwork
from ..common.neighbours import guess_neighbours, measure_neighbours
from ..common.position_repair import keep_frogs_inside
from ..common.report import Report, plural_noun
from .centrelines import CentreLineGraph
from .junctions import add_junctions

TOLERANCE_M = 0.25
MAX_LINES = 50_000
_BEND_MM = 0.05


def trace(
    drawing: CadDrawing, layers: Sequence[str], unit_m: float | None, tolerance_m: float, report: Report
) -> ImportedNetwork:
    """The network of the lines on these layers, joined within `tolerance_m`. Raises `EditError`.

    `unit_m` is a drawing unit in metres, and overrides the file's own.
    """
    if not 0.001 <= tolerance_m <= 2:
        raise EditError(msg("The tolerance must lie between 0.001 and 2 m, not {value:g}", value=tolerance_m))
    chosen = _chosen(drawing, layers)
    if (unit_m := unit_m or drawing.unit_m) is None:
        raise EditError(msg("The drawing does not state its units; give them with --units"))
    report.source = f"DXF {drawing.version}"
    strokes = [stroke for stroke in drawing.strokes if stroke.layer in chosen and stroke.role != "fill"]
    lines = [stroke.points * unit_m for stroke in strokes if stroke.role == "line"]
    if len(lines) > MAX_LINES:
        raise EditError(
            msg(
                "These layers hold {count:,} lines, and the limit is {limit:,}",
                count=len(lines),
                limit=MAX_LINES,
            )
        )
    report.read[plural_noun("centre_line")] = len(lines)
    report.assume(msg("one drawing unit is {length:g} m, and the drawing is true to scale", length=unit_m))
    report.assume(msg("every track is electrified, and every free end is an open end"))
    report.unused += drawing.skipped + Counter(
        {
            msg("circles, hatches and dimension lines"): len(strokes) - len(lines),
            msg("texts"): sum(text.layer in chosen for text in drawing.texts),
            msg("lines on other layers"): sum(
                s.layer not in chosen and s.role == "line" for s in drawing.strokes
            ),
        }
    )
    if drawing.repairs:
        report.repair(msg("flaws in the file's structure: {count}", count=drawing.repairs))
    graph, network = (
        CentreLineGraph(lines, tolerance_m, report, unit_m),
        ImportedNetwork(Header().rules, Header().traction),
    )
    add_junctions(graph, network, report)
    if not network.lines:
        raise EditError(
            msg("These layers hold no line longer than the tolerance; check the layers and the units")
        )
    if (longest := max(line.length_m for line in network.lines.values())) > MAX_LENGTH_M:
        raise EditError(msg("A track would be {length:,.0f} km long; check the units", length=longest / 1000))
    if longest < 10:
        report.assume(msg("the longest track is only {length:.2g} m: check the units", length=longest))
    _report_near_misses(graph, report)
    return network


def as_drawn(network: ImportedNetwork, underlay: Underlay, header: Header, report: Report) -> Plan:
    """A part to paste into a plan with this header. Its tracks lie on the underlay's lines."""
    draft = Draft(Plan(header=header))
    nodes: dict[str, str] = {}
    courses = {}
    for line in network.lines.values():
        drawn = shapely.LineString(to_sheet(underlay, np.array(line.points) / underlay.unit_m))
        points = [(round(x, 3), round(y, 3)) for x, y in drawn.simplify(_BEND_MM).coords]
        ends = []
        for leg, (x, y) in ((line.start, points[0]), (line.end, points[-1])):
            assert leg
            if leg.junction not in nodes:
                junction = network.junctions[leg.junction]
                fields = {"type": junction.type, "hand": junction.hand, "frog_m": junction.frog_m}
                guessed = set(junction.guessed)
                if junction.ratio and 1 <= junction.ratio <= 100:
                    fields["ratio"] = junction.ratio
                elif junction.type not in (OPEN_END, LINK):
                    guessed.add("ratio")
                    report.assume(
                        msg("junction with no usable angle, taken as 1:{ratio:g}", ratio=USUAL_RATIO),
                        junction.label,
                    )
                nodes[leg.junction] = draft.add(Node, x=x, y=y, guessed=tuple(sorted(guessed)), **fields).id
                report.read[plural_noun(junction.type)] += 1
            ends.append(End(nodes[leg.junction], leg.port))
        length_m = max(round(line.length_m, 3), MIN_LENGTH_M)
        track = draft.add(Track, start=ends[0], end=ends[1], length_m=length_m, via=tuple(points[1:-1]))
        courses[track.id] = line.points
    report.read[plural_noun("track")] = len(network.lines)
    keep_frogs_inside(draft, report)
    measure_neighbours(draft, courses, False)
    guess_neighbours(draft, draft.plan, report)
    return draft.done()


def _chosen(drawing: CadDrawing, wanted: Sequence[str]) -> set[str]:
    counts = Counter(stroke.layer for stroke in drawing.strokes if stroke.role == "line")
    available = ", ".join(f"{name} ({count})" for name, count in counts.most_common(40)) or msg("none")
    available = joined((available, "..." if len(counts) > 40 else ""), ", ")
    if not wanted:
        raise EditError(
            msg(
                "Name the layers with centre lines in --layers. The layers with lines are: {layers}",
                layers=available,
            )
        )
    chosen = set()
    for pattern in wanted:
        key = pattern.casefold()
        matching = {name for name in drawing.layers if name.casefold() == key}
        if not (
            matching := matching or {name for name in drawing.layers if fnmatchcase(name.casefold(), key)}
        ):
            raise EditError(
                msg(
                    "There is nothing on a layer {name}. The layers with lines are: {layers}",
                    name=repr(pattern),
                    layers=available,
                )
            )
        chosen |= matching
    return chosen


def _report_near_misses(graph: CentreLineGraph, report: Report) -> None:
    """An end that only looks joined would cut a track in two without a word."""
    tree, reach = shapely.STRtree([edge.line for edge in graph.edges]), max(2.0, 2 * graph.tolerance)
    for node, arms in graph.arms().items():
        if len(arms) == 1:
            point = shapely.Point(graph.places[node])
            nearby = [graph.edges[index] for index in tree.query(point, "dwithin", distance=reach).tolist()]
            gap = min((e.line.distance(point) for e in nearby if e is not arms[0].edge), default=math.inf)
            if gap < math.inf:
                report.leave_out(msg("end near another line, not joined"), f"{graph.where(node)} {gap:.2f} m")
