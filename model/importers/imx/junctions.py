"""IMX junctions: which port each leg is, and the hand.

Port numbers mean different legs from one file to the next. So a leg is known by the side tag of its
passages (V, L and R in a turnout; P, Q, S and T in a crossing), and left and right are checked on the map.
"""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from ...core.messages import msg
from ...core.node_kinds import BUFFER_STOP, DIAMOND, DOUBLE_SLIP, OPEN_END, SINGLE_SLIP, TRACK_ENDS, TURNOUT
from ...core.polyline import Polyline, angle_between, cross, direction, dot
from ...core.records import NodeType, Point, Port, Side
from ..common.imported_network import MIRRORED_CROSSING, MIRRORED_TURNOUT, Doubt, Junction
from ..common.report import Report
from ..common.xml_values import enum_value, finite_number
from .elements import label, points, refs

TYPES: dict[str, NodeType] = {
    "SingleSwitch": TURNOUT,
    "Crossing": DIAMOND,
    "DiamondCrossing": DIAMOND,
    "SingleDiamondCrossing": SINGLE_SLIP,
    "DoubleDiamondCrossing": DOUBLE_SLIP,
    "BufferStop": BUFFER_STOP,
    "TrackEnd": OPEN_END,
}
# In the usual order of the port numbers.
_TURNOUT: dict[str, Port] = {"v": "toe", "l": "left", "r": "right"}
_CROSSING: dict[str, Port] = {"p": "right1", "q": "left2", "s": "right2", "t": "left1"}
# The legs of a turnout in a curve bend alike to within this, and the map then says nothing of its hand.
_CLEAR_BEND = math.radians(1.0)


@dataclass
class JunctionSite:
    """A junction, with what the file says of its legs. Each dictionary is keyed by side tag."""

    element: Element
    junction: Junction
    point: Point | None
    ports: dict[str, Port] = field(default_factory=dict)
    passages: dict[str, list[Element]] = field(default_factory=lambda: defaultdict(list))

    def tag_of(self, passage_ids: list[str], port_index: str) -> str | None:
        """The leg that a rail connection with these passages leaves by."""
        if len(self.ports) == 1:
            return next(iter(self.ports))
        tags = [t for t in self.ports if any(p.get("puic") in passage_ids for p in self.passages[t])]
        numbered = {str(index): tag for index, tag in enumerate(self.ports)}.get(port_index)
        return tags[0] if tags and numbered not in tags else numbered

    def reach(self, tag: str) -> Polyline | None:
        """A leg's passages as one line, from the junction outwards."""
        parts = [course for passage in self.passages[tag] if len(course := points(passage)) > 1]
        return Polyline(chain(self.point, parts)) if self.point and parts else None


def chain(start: Point, parts: list[list[Point]]) -> list[Point]:
    """Lines in any order and direction, joined end to end from the one nearest `start`."""
    joined: list[Point] = []
    remaining = list(parts)
    while remaining:
        tip = joined[-1] if joined else start
        _, index, end = min(
            (math.dist(tip, p[end]), i, end) for i, p in enumerate(remaining) for end in (0, -1)
        )
        joined += remaining.pop(index)[:: -1 if end else 1]
    return joined


def read_site(element: Element, report: Report) -> JunctionSite:
    kind = TYPES[element.tag]
    junction = Junction(source_id=element.get("puic", ""), name=element.get("name", ""), type=kind)
    site = JunctionSite(element, junction, next(iter(points(element)), None))
    if kind in TRACK_ENDS:
        site.ports = {"": "end"}
        return site
    junction.ratio = finite_number(element.get("angleRatio", "").rpartition(":")[2].replace(",", "."))
    for passage in element.iter("Passage"):
        site.passages[enum_value(passage, "sideTag")].append(passage)
    site.ports = dict(_TURNOUT if kind == TURNOUT else _CROSSING)
    outwards = _leg_directions(site)
    mapped = _ports_on_the_map(outwards) if outwards else None
    if not mapped and kind != TURNOUT:
        junction.doubt = Doubt(MIRRORED_CROSSING)
    elif not mapped and not (site.passages["l"] or site.passages["r"]):
        junction.doubt = Doubt(MIRRORED_TURNOUT)  # Only port numbers tell its legs apart.
    elif mapped and mapped != site.ports:
        if kind == TURNOUT:
            report.repair(
                msg("turnout whose legs L and R lie the other way round on the map"), label(element)
            )
        site.ports = mapped
    if kind == TURNOUT:
        junction.hand = _turnout_hand(site, outwards, report)
    elif kind == SINGLE_SLIP:
        junction.hand = _slip_hand(site, report)
    return site


def _leg_directions(site: JunctionSite) -> dict[str, Point]:
    """Towards a point equally far out on each leg, so that they compare in a curve. Empty without a map."""
    lines = {tag: line for tag in site.ports if (line := site.reach(tag)) and line.length > 0.1}
    if len(lines) < len(site.ports):
        return {}
    far = min(line.length for tag, line in lines.items() if tag != "v")
    return {t: direction(line.points[0], line.point_at(min(far, line.length))) for t, line in lines.items()}


def _ports_on_the_map(outwards: dict[str, Point]) -> dict[str, Port] | None:
    pairs: list[tuple[list[str], Port, Port]] = [(["l", "r"], "left", "right")]
    if "v" not in outwards:
        beside = max("qst", key=lambda tag: dot(outwards[tag], outwards["p"]))
        pairs = [(["p", beside], "left1", "right1"), ([t for t in "qst" if t != beside], "left2", "right2")]
    ports: dict[str, Port] = dict.fromkeys(outwards, "toe")
    for (a, b), left, right in pairs:
        if abs(turn := cross(outwards[b], outwards[a])) < 1e-4:
            return None
        ports[a], ports[b] = (left, right) if turn > 0 else (right, left)
    return ports


def _turnout_hand(site: JunctionSite, outwards: dict[str, Point], report: Report) -> Side:
    diverging = refs(site.element, "DivergingPassageRefs")
    tags = [tag for tag in "lr" if any(passage.get("puic") in diverging for passage in site.passages[tag])]
    stated = {"left": "l", "right": "r"}.get(enum_value(site.element, "divergingDirection"))
    stated = stated or (tags[0] if len(tags) == 1 else None)
    mapped = None
    if outwards:
        ahead = (-outwards["v"][0], -outwards["v"][1])
        bends = {tag: abs(angle_between(ahead, outwards[tag])) for tag in "lr"}
        if abs(bends["l"] - bends["r"]) > _CLEAR_BEND:
            mapped = max(bends, key=lambda tag: bends[tag])
    if stated is None:
        remark = (
            msg("turnout with no stated hand, taken from the map")
            if mapped
            else msg("turnout with no stated hand, taken as left")
        )
        site.junction.guessed |= {"hand"}
        report.assume(remark, label(site.element))
    elif mapped and mapped != stated:
        remark = msg("turnout whose stated diverging leg is the straighter on the map, taken as stated")
        report.assume(remark, label(site.element))
    return "right" if site.ports[stated or mapped or "l"] == "right" else "left"


def _slip_hand(site: JunctionSite, report: Report) -> Side:
    for tag in list(site.passages):
        ports = {site.ports.get(end) for end in tag.replace("-", "_").split("_")}
        if ports in ({"left1", "right2"}, {"right1", "left2"}):
            return "left" if "left1" in ports else "right"
    site.junction.guessed |= {"hand"}
    report.assume(
        msg("single slip with no curved passage, taken to join its legs P and Q"), label(site.element)
    )
    return "left" if site.ports["p"] == "left1" else "right"
