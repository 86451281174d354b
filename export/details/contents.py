"""What one detail holds: its numbered parts, and its rail pieces with their polarity."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ...model.core.errors import EditError
from ...model.core.messages import msg
from ...model.core.records import (
    SIDES,
    CircuitEnd,
    Feed,
    ImpedanceBond,
    Joint,
    Node,
    OnRail,
    OnTap,
    OnTrack,
    Record,
    Side,
    Substation,
    Terminal,
    Wire,
    kind_of,
    other,
    terminals,
)
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import SLIP_BLADE_SHARE, curve_id, forks, slip_curves
from .legs import DetailLeg, legs_of

CABLE_KINDS = ("jumper", "return_bond", "cross_bond", "booster", "substation")
# A connection in the same centimetre as a joint is drawn this much to its own side of the joint.
_BESIDE_JOINT_M = 0.002
_NUMERALS = ((10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"))


class LegPlace(NamedTuple):
    """A place in a detail. Left and right are as seen from the drawing's left towards its right."""

    leg: str
    distance_m: float
    rail: Side | None = None  # None for what stands across both rails, and for a centre tap.
    tap: str = ""  # The tag of the impedance bond on whose centre tap it is.


class RailState(NamedTuple):
    """What a rail piece is, electrically."""

    insulated: bool
    sign: int  # 0 where it has no polarity, or that cannot be told.
    circuit: str  # Its numeral in this detail. Empty outside any circuit.

    def __str__(self) -> str:
        if not self.circuit:
            return "0"
        text = "?+−"[self.sign] + self.circuit
        return text if self.insulated else f"({text})"


@dataclass(frozen=True)
class RailPiece:
    """One rail of a leg or slip curve, from joint to joint. On a curve, distances count from its left end."""

    route: str  # The letter of a leg, or the two of a slip curve.
    rail: Side
    from_m: float
    to_m: float
    state: RailState
    owner: str
    edges: tuple[int, ...]


@dataclass(frozen=True)
class DetailPart:
    """A joint in one rail, a cable, a feed, a relay or an impedance bond."""

    tag: str  # J1, K1, F1, R1 or Z1.
    kind: str  # The record's kind; for a joint, its role.
    record: Record
    place: LegPlace
    to: LegPlace | None = None  # A cable's other end, unless that lies outside the detail.
    outside: Terminal | None = None  # That end. A substation's cable has neither.
    length_m: float = 0.0
    doubled: bool = False
    circuit: str = ""  # Of a feed or relay.
    plus: Side | None = None  # Of a feed.
    through: str = ""  # The tag of the impedance bond through which a feed or relay works.

    @property
    def is_cable(self) -> bool:
        return self.kind in CABLE_KINDS

    @property
    def is_joint(self) -> bool:
        return isinstance(self.record, Joint)


def centimetres(distance_m: float) -> float:
    """Rounded to what a fitter measures, halves upwards."""
    return (round(distance_m * 1000) + 5) // 10 / 100


class DetailContents:
    """The parts and rail pieces of one turnout or crossing. Raises `EditError` for another kind of node."""

    def __init__(self, derived: Derived, node: Node, turned: bool = False, whole: bool = False) -> None:
        if not forks(node):
            text = msg(
                "Only a turnout or crossing has a detail, and this is {node}", node=derived.names.of(node)
            )
            raise EditError(text)
        self.derived, self.node, self.turned = derived, node, turned
        self.legs = {leg.letter: leg for leg in legs_of(derived, node, turned, whole)}
        self.frog_m = centimetres(derived.layout.frog_m(node))
        self.blade_m = centimetres(SLIP_BLADE_SHARE * derived.layout.frog_m(node))
        letters = {leg.end: leg.letter for leg in self.legs.values()}
        # The rail graph's name of each slip curve, by its two legs.
        self.curves = dict(
            sorted(("".join(sorted(letters[a] + letters[b])), curve_id(a)) for a, b in slip_curves(node))
        )
        self.circuits: dict[str, TrackCircuit] = {}  # By numeral. The node's own comes first.
        self._shown = [
            (leg, distance_m, record, place)
            for leg in self.legs.values()
            for distance_m, (record, place) in leg.fittings(derived)
            if self.locate(place.track, place.at_m) == (leg, distance_m)
        ]
        self._joints = {
            (leg.letter, centimetres(m)): m for leg, m, r, _ in self._shown if isinstance(r, Joint)
        }
        self.pieces = [piece for route in (*self.legs, *self.curves) for piece in self._pieces(route)]
        self.parts = self._parts()

    @cached_property
    def signature(self) -> str:
        """Equal for two nodes if, and only if, one drawing serves both."""
        hand = self.node.hand if len(self.legs) == 3 else ""
        parts = [
            (p.tag, p.kind, p.place, p.to, float(p.length_m), p.doubled, p.circuit, p.plus, p.through)
            for p in self.parts
        ]
        pieces = [(piece.route, piece.rail, piece.from_m, piece.state) for piece in self.pieces]
        shape = self.node.type, hand, float(self.node.ratio), self.frog_m, self.blade_m, list(self.curves)
        return repr((shape, parts, pieces))

    def locate(self, track: str, at_m: float) -> tuple[DetailLeg, float] | None:
        """The leg that shows a place on a track, and its distance from the datum. None if none shows it."""
        distances = ((leg, leg.distance(track, at_m)) for leg in self.legs.values())
        return next(((leg, m) for leg, m in distances if m is not None and m <= leg.reach_m + 1e-6), None)

    def place(self, track: str, at_m: float, rail: Side | None = None) -> LegPlace | None:
        """Of a connection, to the centimetre. One that is at a joint stays on its own side of it."""
        if not (found := self.locate(track, at_m)):
            return None
        leg, exact_m = found
        distance_m = centimetres(exact_m)
        if (joint_m := self._joints.get((leg.letter, distance_m))) is not None:
            beyond = exact_m > joint_m if exact_m != joint_m else leg.runs_outwards(track)
            distance_m = max(round(distance_m + (_BESIDE_JOINT_M if beyond else -_BESIDE_JOINT_M), 3), 0.0)
        return LegPlace(leg.letter, distance_m, rail and leg.side(track, rail))

    def states_at(self, place: LegPlace) -> tuple[RailState, RailState]:
        """Of the rail on the datum's side of a place, and on the far side."""
        pieces = [p for p in self.pieces if (p.route, p.rail) == (place.leg, place.rail)]
        near = next((p for p in pieces if p.to_m >= place.distance_m), pieces[-1])
        return near.state, next((p for p in pieces if p.to_m > place.distance_m), pieces[-1]).state

    def _numeral(self, circuit: TrackCircuit | None) -> str:
        if circuit is None:
            return ""
        known = (numeral for numeral, each in self.circuits.items() if each is circuit)
        numeral = next(known, None) or _roman(len(self.circuits) + 1)
        self.circuits[numeral] = circuit
        return numeral

    def _state(self, edge: int) -> RailState:
        graph, circuits = self.derived.graph, self.derived.circuits
        conductor = graph.conductor[graph.edges[edge].a]
        insulated = circuits.of_signal_rail(conductor)
        circuit = insulated or circuits.of_span(graph.edges[edge].span)
        return RailState(bool(insulated), circuit.sign(conductor) if circuit else 0, self._numeral(circuit))

    def _pieces(self, route: str) -> Iterator[RailPiece]:
        graph = self.derived.graph
        for rail in SIDES:
            if route in self.curves:
                span = graph.spans[graph.track_spans[self.curves[route]][0]]
                edge = span.edge(other(rail) if self.turned else rail)
                yield RailPiece(route, rail, 0.0, 2 * self.blade_m, self._state(edge), self.node.id, (edge,))
                continue
            pieces: list[RailPiece] = []
            for edge, from_m, to_m, cut in self._edges(self.legs[route], rail):
                state = self._state(edge)
                if pieces and not cut and pieces[-1].state == state:
                    pieces[-1] = replace(pieces[-1], to_m=to_m, edges=(*pieces[-1].edges, edge))
                else:
                    pieces.append(
                        RailPiece(route, rail, from_m, to_m, state, graph.edges[edge].owner, (edge,))
                    )
            yield from pieces

    def _edges(self, leg: DetailLeg, rail: Side) -> Iterator[tuple[int, float, float, bool]]:
        """Outwards: each edge of a rail, its two distances, and whether a joint comes before it."""
        graph = self.derived.graph
        for start, offset_m, _ in leg.tracks:
            own = leg.side(start.track, rail)
            cuts = {
                g.span_after if start.up else g.span_before
                for g in graph.gaps_on[start.track]
                if g.rail == own
            }
            for index in graph.track_spans[start.track][:: 1 if start.up else -1]:
                span = graph.spans[index]
                from_m, to_m = sorted(offset_m + abs(at_m - start.at_m) for at_m in (span.from_m, span.to_m))
                if from_m > leg.reach_m + 1e-6:
                    return
                yield span.edge(own), centimetres(from_m), centimetres(to_m), index in cuts

    def _parts(self) -> list[DetailPart]:
        joints = [
            DetailPart("", r.role, r, LegPlace(leg.letter, centimetres(m), leg.side(r.track, rail)))
            for leg, m, r, _ in self._shown
            if isinstance(r, Joint)
            for rail in r.rails
        ]
        across = [(r, at) for _, _, r, p in self._shown if (at := self.place(p.track, p.at_m))]
        bonds = _tagged(
            "Z", [DetailPart("", kind_of(r), r, at) for r, at in across if isinstance(r, ImpedanceBond)]
        )
        taps = {bond.record.id: bond.place._replace(tap=bond.tag) for bond in bonds}
        ends = [self._end(r, at, taps) for r, at in across if isinstance(r, CircuitEnd)]
        tapped = self.derived.cached(_on_taps)
        cables = {r.id: r for r, _ in across if not isinstance(r, OnTrack)}
        cables |= {r.id: r for bond in taps for r in tapped.get(bond, ())}
        return [
            *_tagged("J", joints),
            *_tagged("K", [self._cable(record, taps) for record in cables.values()]),
            *_tagged("F", [end for end in ends if end.kind == "feed"]),
            *_tagged("R", [end for end in ends if end.kind == "relay"]),
            *bonds,
        ]

    def _end(self, end: CircuitEnd, place: LegPlace, taps: dict[str, LegPlace]) -> DetailPart:
        graph = self.derived.graph
        bond = taps.get(graph.bond_of.get(end.id, ""))
        return DetailPart(
            "",
            kind_of(end),
            end,
            place,
            circuit=self._numeral(self.derived.circuits.of_span(graph.leads[end.id].span)),
            plus=self.legs[place.leg].side(end.track, end.plus) if isinstance(end, Feed) else None,
            through=bond.tap if bond else "",
        )

    def _cable(self, record: Record, taps: dict[str, LegPlace]) -> DetailPart:
        assert isinstance(record, Wire | Substation)
        places = [
            (
                self.place(end.track, end.at_m, end.rail)
                if isinstance(end, OnRail)
                else taps.get(end.object),
                end,
            )
            for end in terminals(record)
        ]
        first, *second = sorted((place for place, _ in places if place), key=_order)
        return DetailPart(
            "",
            kind_of(record),
            record,
            first,
            second[0] if second else None,
            next((end for place, end in places if not place), None),
            record.length_m,
            isinstance(record, Wire) and record.doubled,
        )


def _on_taps(derived: Derived) -> dict[str, list[Record]]:
    cables: dict[str, list[Record]] = {}
    for record in (*derived.plan.all(Wire), *derived.plan.all(Substation)):
        for end in terminals(record):
            if isinstance(end, OnTap):
                cables.setdefault(end.object, []).append(record)
    return cables


def _order(place: LegPlace | None) -> tuple[str, float, str]:
    return (place.leg, place.distance_m, place.rail or "") if place else ("Z", 0.0, "")


def _tagged(letter: str, parts: list[DetailPart]) -> list[DetailPart]:
    """Numbered by what and where they are, so that identical details agree whatever their ids."""

    def key(part: DetailPart) -> tuple[object, ...]:
        kind = CABLE_KINDS.index(part.kind) if part.is_cable else part.kind == "boundary"
        return kind, _order(part.place), _order(part.to), part.length_m, part.doubled

    return [replace(part, tag=f"{letter}{n}") for n, part in enumerate(sorted(parts, key=key), 1)]


def _roman(number: int) -> str:
    text = ""
    for value, letters in _NUMERALS:
        count, number = divmod(number, value)
        text += letters * count
    return text
