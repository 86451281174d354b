"""Finds the junctions of a railML 3 network. The netRelations decide; switches and crossings add to them."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import combinations
from xml.etree.ElementTree import Element

from ....core.messages import msg
from ....core.node_kinds import DIAMOND, DOUBLE_SLIP, LINK, SINGLE_SLIP, TURNOUT
from ....core.polyline import dot
from ....core.records import SIDES, NodeType, Port, Side, other
from ....core.union_find import UnionFind
from ....topology.track_layout import GAUGE_M
from ...common.imported_network import (
    MIRRORED_CROSSING,
    MIRRORED_TURNOUT,
    Doubt,
    ImportedNetwork,
    ImportedTrack,
    Junction,
    Leg,
)
from ...common.report import Report
from ...common.xml_values import enum_value
from .coordinates import ElementEnd, outwards, stated_fork, turn
from .elements import Objects, by_id, label, name_of, number_within, refs
from .tracks import NetElements

_BRANCHES = ("leftbranch", "rightbranch", "straightbranch", "turningbranch")
_RATIO = re.compile(r"(?<![\d.])1 ?: ?(\d+(?:[.,]\d+)?)")
_CROSSINGS: dict[int, NodeType] = {2: DIAMOND, 3: SINGLE_SLIP, 4: DOUBLE_SLIP}
# An object this near to a netElement's end stands at that end.
AT_THE_END_M = 1.0
# Between the two toes of a three-way turnout.
_TANDEM_M = 1.0
_MAX_LEGS = 4

Pair = tuple[ElementEnd, ElementEnd]
_Ports = tuple[ElementEnd, ElementEnd, ElementEnd, ElementEnd]  # left1, right1, left2 and right2.


@dataclass
class NetRelations:
    """The two ends that each netRelation joins, by its id, and the pairs that a train can pass."""

    ends: dict[str, Pair] = field(default_factory=dict)
    passable: set[frozenset[ElementEnd]] = field(default_factory=set)


@dataclass
class _Site:
    """The ends that meet at one place, and the objects that stand there."""

    tips: list[ElementEnd] = field(default_factory=list)
    objects: list[Element] = field(default_factory=list)


def read_relations(objects: Objects, elements: dict[str, Element], report: Report) -> NetRelations:
    aggregates = {e.get("id", "") for e in objects["netelement"]} - set(elements)
    relations = NetRelations()
    for key, relation in by_id(objects["netrelation"], "netRelation", report).items():
        ids = [next(iter(refs(relation, f"element{x}")), "") for x in "ab"]
        if any(element in aggregates for element in ids):
            report.unused[msg("netRelation of an aggregate")] += 1
            continue
        positions = [number_within(relation.get(f"positionon{x}"), 0, 1) for x in "ab"]
        a, b = (ElementEnd(element, at == 1) for element, at in zip(ids, positions, strict=True))
        if a == b or not all(e in elements for e in ids) or not all(at in (0, 1) for at in positions):
            report.leave_out(msg("netRelation that does not join two known ends"), key)
            continue
        relations.ends[key] = (a, b)
        if enum_value(relation, "navigability") != "none":
            relations.passable.add(frozenset((a, b)))
    return relations


class JunctionReader:
    """Adds the junctions to a network, and joins its lines to them."""

    def __init__(
        self, network: ImportedNetwork, tracks: NetElements, relations: NetRelations, report: Report
    ) -> None:
        self._network, self._tracks, self._relations, self._report = network, tracks, relations, report

    def read(self, switches: list[Element], crossings: list[Element]) -> list[Element]:
        """Join the lines. Gives back the switches and crossings that stand at no junction."""
        tips = [ElementEnd(key, last) for key in self._tracks.lines for last in (False, True)]
        numbers = {tip: index for index, tip in enumerate(tips)}
        groups = UnionFind(len(tips), ((numbers[a], numbers[b]) for a, b in self._relations.ends.values()))
        for crossing in crossings:
            # Not every exporter relates the two roads of a diamond to each other.
            roads = self._pairs(crossing, "straightbranch")
            ends = [road[0] for road in roads] if len(roads) == 2 else self._tips_under(crossing)
            for tip in ends[1:]:
                groups.union(numbers[ends[0]], numbers[tip])
        sites: dict[int, _Site] = defaultdict(_Site)
        for tip in tips:
            sites[groups.find(numbers[tip])].tips.append(tip)
        unplaced: list[Element] = []
        for element in (*switches, *crossings):
            at = [pair[0] for tag in _BRANCHES for pair in self._pairs(element, tag)]
            at = at or self._tips_under(element)
            (sites[groups.find(numbers[at[0]])].objects if at else unplaced).append(element)
        for site in sites.values():
            # A slip's two halves come after the slip itself.
            site.objects.sort(key=lambda e: enum_value(e, "type") == "switchcrossingpart")
            unplaced += self._join(site)
        return unplaced

    def _pairs(self, element: Element, tag: str) -> list[Pair]:
        ends = self._relations.ends
        return [ends[key] for key in refs(element, tag, "netrelationref") if key in ends]

    def _tips_under(self, element: Element) -> list[ElementEnd]:
        spots = [(spot, self._tracks.lines[spot.line].length_m) for spot in self._tracks.spots(element)]
        return [
            ElementEnd(spot.line, spot.at_m > length_m / 2)
            for spot, length_m in spots
            if min(spot.at_m, length_m - spot.at_m) <= AT_THE_END_M
        ]

    def _join(self, site: _Site) -> list[Element]:
        """Make what stands at a site. Gives back the objects for which it had no use."""
        tips, passable = site.tips, self._relations.passable
        if len(tips) > _MAX_LEGS:
            return self._give_up(site)
        routes = [pair for pair in combinations(tips, 2) if frozenset(pair) in passable]
        toes = [tip for tip in tips if all(tip in route for route in routes)]
        stated = [fork for e in site.objects if (fork := stated_fork(e, self._relations.ends))]
        if len(tips) == 4 and len(routes) == 3 and toes:
            self._three_way(site, toes[0], stated)
            return site.objects[2:]
        if len(tips) == 4 and self._crossing(site, routes, stated):
            return [e for e in site.objects[1:] if enum_value(e, "type") != "switchcrossingpart"]
        if len(tips) == 3 and (stated or (len(routes) == 2 and toes)):
            toe = stated[0][0] if stated else toes[0]
            if len(routes) != 2 or toes != [toe]:
                self._report.repair(
                    msg("switch at odds with its netRelations, taken as it says"), self._label(site)
                )
            a, b = (tip for tip in tips if tip != toe)
            known = stated[0][1:] if stated else self._left_first(site, a, b)
            left, right = known or (a, b)
            junction = self._junction(site, TURNOUT)
            junction.doubt = None if known else Doubt(MIRRORED_TURNOUT)
            _set_hand(junction, self._hand(site, toe, left, right))
            self._attach(junction, {"toe": toe, "left": left, "right": right})
            return site.objects[1:]
        if len(tips) == 2 and routes:
            return self._plain(site)
        return self._give_up(site) if len(tips) > 1 else site.objects

    def _plain(self, site: _Site) -> list[Element]:
        """Two ends that meet are a link, or else a turnout whose other leg lies outside the file."""
        for element in site.objects[:1]:
            named: list[Side] = [side for side in SIDES if self._pairs(element, f"{side}branch")]
            spots = self._tracks.spots(element)
            facing = enum_value(spots[0].location, "applicationdirection") if spots else ""
            under = [tip for tip in self._tips_under(element) if tip in site.tips]
            if len(named) == 1 and under and facing in ("normal", "reverse"):
                # A switch applies from its toe towards its legs.
                on_toe = under[0].last == (facing == "normal")
                toe, leg = sorted(site.tips, key=lambda tip: (tip == under[0]) != on_toe)
                junction = self._junction(site, TURNOUT)
                _set_hand(junction, self._hand(site, toe, leg, leg))
                self._attach(junction, {"toe": toe, named[0]: leg})
                return site.objects[1:]
        self._attach(Junction(source_id="", type=LINK), {"a": site.tips[0], "b": site.tips[1]})
        return site.objects

    def _give_up(self, site: _Site) -> list[Element]:
        remark = msg("netRelations that make no turnout or crossing; their tracks have open ends")
        self._report.leave_out(remark, self._label(site))
        return site.objects

    def _label(self, site: _Site) -> str:
        return (
            label(site.objects[0]) if site.objects else " + ".join(t.element for t in site.tips[:_MAX_LEGS])
        )

    def _junction(self, site: _Site, kind: NodeType) -> Junction:
        if not site.objects:
            self._report.repair(msg("junction that only netRelations give, added"), self._label(site))
            return Junction(source_id=self._label(site), type=kind)
        first = site.objects[0]
        name = next(filter(None, map(name_of, site.objects)), "")
        junction = Junction(source_id=first.get("id", ""), name=name, type=kind)
        self._read_ratio(first, junction)
        return junction

    def _read_ratio(self, element: Element, junction: Junction) -> None:
        """railML 3 has no field for it, but a type's designation often holds it."""
        texts = [*refs(element, "typedesignator", "entry"), *refs(element, "name", "description")]
        for text in texts:
            if match := _RATIO.search(text):
                junction.ratio = number_within(match[1], 1, 100)
                return
        if radii := [radius for tag in _BRANCHES if (radius := _radius(element, tag))]:
            self._report.assume(msg("junction whose angle is estimated from its radius"), label(element))
            # A circle leaves its tangent by the gauge at an angle of sqrt(2 gauge / radius).
            junction.ratio = round(math.sqrt(min(radii) / (2 * GAUGE_M)), 1)
            junction.guessed |= {"ratio"}

    def _attach(self, junction: Junction, ports: dict[Port, ElementEnd]) -> None:
        key = f"junction {len(self._network.junctions)}"
        self._network.junctions[key] = junction
        for port, tip in ports.items():
            setattr(self._network.lines[tip.element], "end" if tip.last else "start", Leg(key, port))

    def _left_first(self, site: _Site, a: ElementEnd, b: ElementEnd) -> Pair | None:
        for element in site.objects:
            for side in SIDES:
                for pair in self._pairs(element, f"{side}branch"):
                    if (a in pair) != (b in pair) and len(site.tips) == 3:
                        return (a, b) if (a in pair) == (side == "left") else (b, a)
        value = turn(self._tracks.geometry, a, b)
        return None if not value else (a, b) if value > 0 else (b, a)

    def _hand(self, site: _Site, toe: ElementEnd, left: ElementEnd, right: ElementEnd) -> Side | None:
        for switch in site.objects[:1]:
            for side in SIDES:
                if enum_value(switch, "branchcourse") == side:
                    return side
            for side in SIDES:
                if enum_value(switch, "continuecourse") == side:
                    return other(side)
            radii = [_radius(switch, f"{side}branch") or math.inf for side in SIDES]
            speeds = [
                min(
                    (number_within(v, 1, 1e3) or math.inf for v in refs(switch, tag, "branchingspeed")),
                    default=math.inf,
                )
                for tag in _BRANCHES[:2]
            ]
            for on_left, on_right in (radii, speeds):
                if on_left != on_right:
                    return "left" if on_left < on_right else "right"
        directions = outwards(self._tracks.geometry, (toe, left, right))
        if (
            directions
            and abs(bend := dot(directions[0], directions[1]) - dot(directions[0], directions[2])) > 1e-6
        ):
            return "left" if bend > 0 else "right"
        self._report.assume(msg("turnout of unknown hand, taken as left"), self._label(site))
        return None

    def _three_way(
        self, site: _Site, toe: ElementEnd, stated: list[tuple[ElementEnd, ElementEnd, ElementEnd]]
    ) -> None:
        legs = [tip for tip in site.tips if tip != toe]
        forks = {fork[1:] for fork in stated}

        def leftness(leg: ElementEnd) -> tuple[int, float]:
            votes = sum(((leg, rest) in forks) - ((rest, leg) in forks) for rest in legs)
            return votes, sum(turn(self._tracks.geometry, leg, rest) for rest in legs)

        right, middle, left = sorted(legs, key=leftness)
        key = f"\0tandem {toe}"
        self._network.lines[key] = ImportedTrack(
            source_id="", start=None, end=None, length_m=_TANDEM_M, electrified=None
        )
        first = self._junction(site, TURNOUT)
        second = self._junction(_Site(site.tips, site.objects[1:] or site.objects), TURNOUT)
        first.hand, second.hand = "left", "right"
        for junction, leg in ((first, left), (second, right)):
            if leftness(leg) == leftness(middle):
                junction.doubt = Doubt(MIRRORED_TURNOUT, hand_follows=True)
        self._attach(first, {"toe": toe, "left": left, "right": ElementEnd(key, False)})
        self._attach(second, {"toe": ElementEnd(key, True), "left": middle, "right": right})
        self._report.repair(
            msg("three-way turnout, made two turnouts {distance:g} m apart", distance=_TANDEM_M),
            self._label(site),
        )

    def _crossing(
        self, site: _Site, routes: list[Pair], stated: list[tuple[ElementEnd, ElementEnd, ElementEnd]]
    ) -> bool:
        """Try each way to put four ends on a crossing's ports, and take the one with most evidence."""
        passable = {frozenset(route) for route in routes}
        straight = {frozenset(pair) for e in site.objects for pair in self._pairs(e, "straightbranch")}
        forks = {fork[1:] for fork in stated}
        shapes, lines = self._tracks.geometry, self._tracks.lines
        directions = dict(zip(site.tips, outwards(shapes, site.tips), strict=False))

        def rising(tip: ElementEnd) -> bool:
            line = lines[tip.element]
            return tip.last == ((line.km_end or 0) < (line.km_start or 0))

        options: list[tuple[tuple[float, ...], _Ports]] = []
        first, *rest = site.tips
        for beside in rest:
            far = [tip for tip in rest if tip != beside]
            for left1, right1 in ((first, beside), (beside, first)):
                for left2, right2 in (far, far[::-1]):
                    roads = {frozenset((left1, left2)), frozenset((right1, right2))}
                    sides = ((left1, right1), (left2, right2))
                    if roads <= passable and not passable & set(map(frozenset, sides)):
                        score = (
                            len(roads & straight),
                            sum(side in forks for side in sides),
                            sum(dot(directions[a], directions[b]) > 0 for a, b in sides) if directions else 0,
                            sum(rising(a) == rising(b) for a, b in sides),
                            sum(math.copysign(1, v) for side in sides if (v := turn(shapes, *side))),
                        )
                        options.append((score, (left1, right1, left2, right2)))
        if not options:
            return False
        best, (left1, right1, left2, right2) = max(options, key=lambda option: option[0])
        junction = self._junction(site, _CROSSINGS[len(routes)])
        junction.doubt = _crossing_doubt((left1, right1, left2, right2), [o for s, o in options if s == best])
        junction.hand = "right" if len(routes) == 3 and frozenset((right1, left2)) in passable else "left"
        self._attach(junction, {"left1": left1, "right1": right1, "left2": left2, "right2": right2})
        return True


def _crossing_doubt(taken: _Ports, equals: list[_Ports]) -> Doubt | None:
    """What is left open, if all these ways to put the ends on the ports have the same evidence."""
    left1, right1, left2, right2 = taken
    alone: tuple[tuple[Port, _Ports], ...] = (
        ("left1", (right1, left1, left2, right2)),
        ("left2", (left1, right1, right2, left2)),
    )
    forks: tuple[tuple[Port, ...], ...] = tuple((port,) for port, swapped in alone if swapped in equals)
    if not forks and (right1, left1, right2, left2) in equals:
        forks = MIRRORED_CROSSING
    ends = any({*ports[:2]} != {left1, right1} for ports in equals)
    return Doubt(forks, ends=ends) if len(equals) > 1 else None


def _set_hand(junction: Junction, hand: Side | None) -> None:
    junction.hand = hand or "left"
    if hand is None:
        junction.guessed |= {"hand"}


def _radius(switch: Element, branch: str) -> float | None:
    """None for a straight branch, which has the radius 0."""
    radii = (abs(number_within(text, -1e5, 1e5) or 0.0) for text in refs(switch, branch, "radius"))
    return min(filter(None, radii), default=None)
