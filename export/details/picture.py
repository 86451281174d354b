"""Draws one turnout or crossing: its rails, parts, dimensions and polarity."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from ...model.core.records import SIDES, Language, Node, Point, Side, other
from ...model.rules import sheet_language
from ...model.topology.derived import Derived
from ..drawing.extents import Box
from ..drawing.primitives import Drawing, Segment, Symbol, Text
from ..drawing.text_metrics import text_width
from .board import DetailBoard
from .cables import cable_tag, draw_cables
from .contents import DetailContents, DetailPart, RailPiece
from .geometry import DetailGeometry, RailHit
from .strings import DetailWords
from .symbols import (
    CASE_MM,
    DETAIL_LAYERS,
    DIMENSIONS,
    EXTENSIONS,
    LEGS,
    PART_LAYERS,
    TAGS,
    blade,
    part_block,
    rail_layer,
)

_CLEAR_MM = 10.0  # From the outermost rail to the dimension line.
_OUTSIDE_MM = 7.5  # From a rail to a case beside the track, and on to the next case.
_BLADE_MM = 16.0
_SHARES = (0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.88, 0.12, 0.95, 0.05)


@dataclass(frozen=True)
class NodeDetail:
    """One node's detail, in millimetres from its datum with y upwards.

    Each primitive's owner is the id of its record. Rails and cables have their edges of the rail graph.
    """

    contents: DetailContents
    geometry: DetailGeometry
    drawing: Drawing

    def point(self, track: str, at_m: float, rail: Side | None = None) -> Point | None:
        """Where a position on a track or slip curve is drawn. None if the detail does not show it."""
        return self.geometry.point(track, at_m, rail)

    def position(self, point: Point, curves: bool = True) -> RailHit:
        """The rail position drawn nearest a point. Without `curves`, slip curves are passed over."""
        return self.geometry.position(point, curves)


def node_detail(
    derived: Derived,
    node_id: str,
    *,
    whole: bool = False,
    turned: bool = False,
    language: Language | None = None,
) -> NodeDetail:
    """The detail of a turnout, diamond or slip. Raises `EditError` for any other id.

    With `whole`, each leg is drawn as far as a detail can reach, so that there is room to add parts.
    `turned` turns a crossing through 180°. `language` is by default that of the plan's sheets.
    """
    contents = DetailContents(derived, derived.plan.get(Node, node_id), turned, whole)
    return drawn(contents, DetailWords(language or sheet_language(derived.plan.header)), whole)


def drawn(contents: DetailContents, words: DetailWords, whole: bool = False, zoom: float = 1.0) -> NodeDetail:
    """`zoom` enlarges the track, and leaves symbols and texts as they are."""
    geometry = DetailGeometry(contents, whole, zoom)
    return NodeDetail(contents, geometry, _DetailPainter(contents, geometry, words).paint())


def picture_box(contents: DetailContents, words: DetailWords, zoom: float = 1.0) -> Box:
    """The room that `drawn` takes. It is much quicker than drawing."""
    geometry = DetailGeometry(contents, zoom=zoom)
    bands, beside = _bands(contents, geometry), 2.0 + max(10.0, *(text_width(words(rail)) for rail in SIDES))
    texts = [words.metres(stations[-1]) for stations in geometry.stations.values()]
    texts += [words("frog"), *[words("toe")] * (geometry.is_turnout or bool(contents.curves))]
    high = 1.5 + max(map(text_width, texts + [words("middle")] * (not geometry.is_turnout)))
    return geometry.ends[-1] - beside, bands[False] - high, geometry.ends[1] + beside, bands[True] + high


def _bands(contents: DetailContents, geometry: DetailGeometry) -> dict[bool, float]:
    """The y of the two dimension lines, by whether it is the upper one."""
    heights = [y for x in geometry.ends.values() for y in geometry.heights(x)]
    across = Counter(part.place for part in contents.parts if part.place.rail is None and not part.is_cable)
    clear = _CLEAR_MM + _OUTSIDE_MM * max(max(across.values(), default=0) - 1.5, 0)
    return {True: max(heights) + clear, False: min(heights) - clear}


class _DetailPainter:
    def __init__(self, contents: DetailContents, geometry: DetailGeometry, words: DetailWords) -> None:
        self.contents, self.geometry, self.words = contents, geometry, words
        self.node = contents.node.id
        self.bands = _bands(contents, geometry)
        self.board = DetailBoard(
            (geometry.ends[-1] - 8, self.bands[False], geometry.ends[1] + 8, self.bands[True])
        )
        self.cases: dict[str, Point] = {}  # Where each feed, relay and impedance bond stands, by its tag.

    def paint(self) -> Drawing:
        contents, board = self.contents, self.board
        for piece in contents.pieces:
            points = self.geometry.line(piece.route, piece.rail, *self._extent(piece))
            board.add(Segment(rail_layer(piece.state), piece.owner, points, piece.edges))
        self._steel()
        self._leg_names()
        cables = [part for part in contents.parts if part.is_cable]
        self._fittings(cables)
        for upper in (True, False):
            self._dimensions(upper)
        edges = contents.derived.cached(_cable_edges)
        anchors = draw_cables(board, self.geometry, cables, edges)
        for part in contents.parts:
            if not part.is_cable:
                self._tag(part)
        for cable, points in anchors:
            board.label(cable_tag(cable), (), points)
        for piece in sorted(contents.pieces, key=lambda p: abs(self._extent(p)[1] - self._extent(p)[0])):
            self._polarity(piece)
        used = sorted({each.block for each in board.primitives if isinstance(each, Symbol)})
        return Drawing(tuple(board.primitives), {name: board.blocks[name] for name in used}, DETAIL_LAYERS)

    def _extent(self, piece: RailPiece) -> tuple[float, float]:
        if piece.route in self.contents.curves:
            return self.geometry.extent(piece.route)
        same = [p for p in self.contents.pieces if (p.route, p.rail) == (piece.route, piece.rail)]
        start, end = (self.geometry.x(piece.route, m) for m in (piece.from_m, piece.to_m))
        return start, self.geometry.extent(piece.route)[1] if piece is same[-1] else end

    def _steel(self) -> None:
        """The frogs, the blades and the datum."""
        geometry, board = self.geometry, self.board
        if geometry.is_turnout:
            upper = "C" if self.contents.legs["C"].upper else "B"
            frogs = [(geometry.frog_mm, geometry.y(upper, geometry.frog_mm, "right"))]
            blades = [("B", "C", 0.0, _BLADE_MM)]
        else:
            frogs = [(s * geometry.frog_mm, 0.0) for s in (1, -1)]
            frogs += [(0.0, s * geometry.gauge_mm / 2) for s in (1, -1)]
            length = min(_BLADE_MM, geometry.blade_mm / 2)
            blades = [
                (leg, curve, sign * geometry.blade_mm, -sign * length)
                for curve in self.contents.curves
                for leg, sign in zip(curve, (-1, 1), strict=True)
            ]
        heights = geometry.heights(0.8 * geometry.frog_mm)
        left = 0.0 if geometry.is_turnout else -0.8 * geometry.frog_mm
        board.reserve((left, min(heights) - 2, 0.8 * geometry.frog_mm, max(heights) + 2))
        for at in frogs:
            board.symbol("TURNOUTS", self.node, "DETAIL_FROG", at)
        for first, second, x, length in blades:
            for rail in SIDES:
                y = geometry.y(first, x, rail)
                name, block = blade(length, *(geometry.y(r, x + length, rail) - y for r in (first, second)))
                board.blocks[name] = block
                board.symbol("TURNOUTS", self.node, name, (x, y))
        board.symbol(DIMENSIONS, self.node, "DETAIL_DATUM", (0.0, 0.0))

    def _leg_names(self) -> None:
        geometry, board = self.geometry, self.board
        for letter, leg in self.contents.legs.items():
            x = geometry.ends[leg.sign]
            middle = x + leg.sign * 7.0, geometry.y(letter, x)
            board.symbol(LEGS, self.node, "DETAIL_LEG", middle)
            board.add(Text(LEGS, self.node, letter, middle, 3.5))
            for rail in SIDES:
                at = x + leg.sign * 2.0, geometry.y(letter, x, rail)
                board.add(
                    Text(LEGS, self.node, self.words(rail), at, align="left" if leg.sign > 0 else "right")
                )

    def _fittings(self, cables: list[DetailPart]) -> None:
        geometry, board = self.geometry, self.board
        columns: dict[tuple[str, float], list[DetailPart]] = defaultdict(list)
        for part in self.contents.parts:
            if part.is_joint:
                board.symbol(
                    PART_LAYERS[part.kind], part.record.id, part_block(part.kind), geometry.at(part.place)
                )
            elif not part.is_cable:
                columns[part.place.leg, part.place.distance_m].append(part)
        for parts in columns.values():
            self._column(sorted(parts, key=lambda part: part.kind != "impedance_bond"))
        bolts = {
            place: cable for cable in cables for place in (cable.place, cable.to) if place and place.rail
        }
        for place, cable in bolts.items():
            board.symbol(TAGS, cable.record.id, "DETAIL_BOLT", geometry.at(place))

    def _column(self, parts: list[DetailPart]) -> None:
        """What stands across both rails at one place. The first is between them if there is room."""
        geometry, board, place = self.geometry, self.board, parts[0].place
        x, middle = geometry.at(place)
        way, heights = 1 if self.contents.legs[place.leg].upper else -1, geometry.heights(x)
        rails = sorted((geometry.y(place.leg, x, rail) for rail in SIDES), key=lambda y: way * y)
        has_room = all(abs(y - middle) > CASE_MM + 1 for y in heights)
        y = way * max(way * height for height in heights)
        for index, part in enumerate(parts):
            layer, owner = PART_LAYERS[part.kind], part.record.id
            if index == 0 and (has_room or part.kind == "impedance_bond"):
                self.cases[part.tag] = x, middle
                leads = [
                    ((x, rail), (x, middle + s * way * CASE_MM))
                    for rail, s in zip(rails, (-1, 1), strict=True)
                ]
            else:
                y += way * _OUTSIDE_MM
                self.cases[part.tag], edge = (x, y), y - way * CASE_MM
                if part.through == parts[0].tag:
                    leads = [((x + dx, middle + way * CASE_MM), (x + dx, edge)) for dx in (-2.1, 2.1)]
                else:
                    leads = [
                        ((x, rail), (x + dx, rail + way * 2.5), (x + dx, edge))
                        for rail, dx in zip(rails, (-2.3, 2.3), strict=True)
                    ]
            for lead in leads:
                board.add(Segment(layer, owner, lead))
            board.symbol(layer, owner, part_block(part.kind), self.cases[part.tag])
        for rail in rails:
            board.symbol(TAGS, parts[0].record.id, "DETAIL_BOLT", (x, rail))

    def _dimensions(self, upper: bool) -> None:
        """Running dimensions: every figure counts from the datum."""
        contents, geometry, board = self.contents, self.geometry, self.board
        way, band = 1 if upper else -1, self.bands[upper]
        near: Side = "left" if upper else "right"
        places = [place for part in contents.parts for place in (part.place, part.to) if place]
        columns = {
            geometry.x(letter, m): (letter, m)
            for letter, leg in contents.legs.items()
            if leg.upper == upper
            for m in geometry.stations[letter]
        }
        board.add(Segment(DIMENSIONS, self.node, ((min(columns), band), (max(columns), band))))
        for x, (letter, m) in sorted(columns.items()):
            texts = [self.words.metres(m), self._landmark(letter, m)]
            ends = [y + way * CASE_MM for case_x, y in self.cases.values() if case_x == x]
            # It runs on to the far rail, if only that has something here.
            rails = {place.rail for place in places if place[:2] == (letter, m)}
            ends.append(geometry.y(letter, x, other(near) if rails == {other(near)} else near))
            start = way * (max(way * y for y in ends) + 1.2) if m else way * 1.8
            tip = band + way * (1.5 + max(map(text_width, texts)))
            board.add(Segment(EXTENSIONS, self.node, ((x, start), (x, tip))))
            if m:
                board.symbol(DIMENSIONS, self.node, "DETAIL_TICK", (x, band), 0.0 if x > 0 else 180.0)
            for text, dx in zip(texts, (-2.3, 2.3), strict=True):
                if text:
                    at = x + dx, band + way * 1.5
                    board.add(
                        Text(DIMENSIONS, self.node, text, at, angle=90.0, align="left" if upper else "right")
                    )

    def _landmark(self, letter: str, distance_m: float) -> str:
        contents = self.contents
        if not distance_m:
            return self.words("toe" if self.geometry.is_turnout else "middle")
        if distance_m == contents.frog_m and contents.legs[letter].end.port != "toe":
            return self.words("frog")
        is_toe = distance_m == contents.blade_m and any(letter in curve for curve in contents.curves)
        return self.words("toe") if is_toe else ""

    def _tag(self, part: DetailPart) -> None:
        x, y = self.cases.get(part.tag) or self.geometry.at(part.place)
        half = text_width(part.tag) / 2
        if part.is_joint:
            steps = [(dx, s * 5.1) for dx in (0.0, -half - 1.1, half + 1.1) for s in (1, -1)]
            steps += [(way * (half + 2.0), s * 3.6) for way in (-1, 1) for s in (1, -1)]
            beside = [(x + dx, y + dy) for dx, dy in steps if self._is_beside(y, (x, y + dy))]
        else:
            beside = [(x + way * (half + CASE_MM + 0.9), y) for way in (-1, 1)]
            # Between two cases it could mean either.
            others = [
                at for tag, at in self.cases.items() if tag != part.tag and abs(at[1] - y) < 2 * CASE_MM
            ]
            beside = [at for at in beside if all(abs(o[0] - at[0]) > half + CASE_MM + 4 for o in others)]
        gap_mm = 1.0 if part.is_joint else CASE_MM
        self.board.label(Text(TAGS, part.record.id, part.tag, (x, y)), beside, [(x, y)], gap_mm)

    def _is_beside(self, rail_y: float, at: Point) -> bool:
        """Whether a text here is clearly nearer the rail at this height than any other."""
        own = abs(at[1] - rail_y)
        return all(abs(y - rail_y) < 1e-6 or abs(y - at[1]) > own + 1.5 for y in self.geometry.heights(at[0]))

    def _polarity(self, piece: RailPiece) -> None:
        start, end = self._extent(piece)
        text = Text("POLARITY", piece.owner, str(piece.state), (0.0, 0.0))
        xs = [start + (end - start) * share for share in _SHARES]
        points = [(x, self.geometry.y(piece.route, x, piece.rail)) for x in xs]
        apart = [(x, y) for x, y in points if sum(abs(h - y) < 2.0 for h in self.geometry.heights(x)) == 1]
        self.board.label(
            text, self._along(apart, text_width(text.text) / 2, start, end), (apart or points)[:5]
        )

    def _along(self, points: list[Point], half: float, start: float, end: float) -> Iterator[Point]:
        for offset in (3.4, -3.4, 4.2, -4.2):
            for x, y in points:
                if min(abs(x - start), abs(x - end)) >= half and self._is_beside(y, (x, y + offset)):
                    yield x, y + offset


def _cable_edges(derived: Derived) -> dict[str, tuple[int, ...]]:
    edges: dict[str, tuple[int, ...]] = defaultdict(tuple)
    for index, edge in enumerate(derived.graph.edges):
        if edge.is_cable:
            edges[edge.owner] += (index,)
    return edges
