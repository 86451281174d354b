"""What the pointer aims at in a detail: a place on a rail, or a part that is there already."""

import math
from typing import NamedTuple

import shapely

from ....export.details import NodeDetail
from ....export.details.contents import DetailPart, LegPlace
from ....export.details.symbols import CASE_MM
from ....export.drawing.primitives import Segment, Symbol
from ....model.core.errors import EditError
from ....model.core.records import OnRail, OnTap, Point, Terminal, Wire
from ....model.editing.bonding import cut_place
from ....model.topology.clamps import LEAD_M
from ...canvas.view import Pointer
from ...i18n.text import tr

_RAIL_PULL = 3.0  # A rail is hit from this many times the pointer's reach.
_LEAD_PULL_MM = 5.0
_LEAST_M = 0.1


class PartHandle(NamedTuple):
    """Where a part is picked and dragged. A wire has one at each end."""

    part: DetailPart
    place: LegPlace
    point: Point
    end: str = ""  # A wire's field, "a" or "b".


class DetailAim:
    """Turns points of one detail into places. Their rails are named as the detail names them."""

    def __init__(self, detail: NodeDetail) -> None:
        self.detail, self.contents, self.geometry = detail, detail.contents, detail.geometry
        self.handles = [handle for part in self.contents.parts for handle in self._handles(part)]

    def _handles(self, part: DetailPart) -> list[PartHandle]:
        record = part.record
        if isinstance(record, Wire):
            ends = ((field, self.place_of(end)) for field, end in (("a", record.a), ("b", record.b)))
            return [PartHandle(part, at, self.geometry.at(at), field) for field, at in ends if at]
        if part.is_joint:
            return [PartHandle(part, part.place, self.geometry.at(part.place))]
        cases = (s for s in self.detail.drawing.primitives if isinstance(s, Symbol) and s.owner == record.id)
        return [] if part.is_cable else [PartHandle(part, part.place, next(cases).at)]

    def place_of(self, end: Terminal) -> LegPlace | None:
        """None if the detail does not show it."""
        if isinstance(end, OnRail):
            return self.contents.place(end.track, end.at_m, end.rail)
        bonds = (p for p in self.contents.parts if p.record.id == end.object and not p.is_cable)
        return next((bond.place._replace(tap=bond.tag) for bond in bonds), None)

    def on_rail(self, place: LegPlace) -> OnRail:
        """The same place on its track. Raises `EditError` if it lies beyond what the detail shows."""
        leg = self.contents.legs[place.leg]
        if place.distance_m > leg.reach_m + 0.005:
            text = tr("This detail shows leg {leg} only as far as {reach:.1f} m")
            raise EditError(text.format(leg=leg.letter, reach=leg.reach_m))
        track, at_m, _ = leg.heading(place.distance_m)
        return OnRail(track, at_m, leg.side(track, place.rail or "left"))

    def terminal(self, place: LegPlace) -> Terminal:
        bond = next((part for part in self.contents.parts if part.tag == place.tap), None)
        return OnTap(bond.record.id) if bond else self.on_rail(place)

    def handle(self, pointer: Pointer) -> PartHandle | None:
        """The nearest part. A wire that is hit along its length gives its nearer end."""

        def away(handle: PartHandle) -> float:
            return math.dist(handle.point, pointer.point)

        nearest = min(self.handles, key=away, default=None)
        if nearest and away(nearest) <= max(1.5 * pointer.reach, CASE_MM):
            return nearest
        at = shapely.Point(pointer.point)
        lines = (item for item in self.detail.drawing.primitives if isinstance(item, Segment) and item.edges)
        hit = {line.owner for line in lines if shapely.LineString(line.points).distance(at) <= pointer.reach}
        return min((h for h in self.handles if h.part.record.id in hit), key=away, default=None)

    def rail(self, pointer: Pointer) -> LegPlace | None:
        """The exact place on the nearest rail. Raises `EditError` on a slip's curve."""
        hit, on_leg = (self.detail.position(pointer.point, curves) for curves in (True, False))
        if hit.off_mm > _RAIL_PULL * pointer.reach:
            return None
        if on_leg.off_mm > hit.off_mm + pointer.reach / 2:
            raise EditError(tr("Nothing can be fixed to a slip's curve. Use the rail at its toe."))
        # At the datum every leg is as near, and only the drawn one is meant.
        places = (
            LegPlace(letter, distance_m, leg.side(on_leg.track, on_leg.rail))
            for letter, leg in self.contents.legs.items()
            if (distance_m := leg.distance(on_leg.track, on_leg.at_m)) is not None
            if leg.sign * on_leg.point[0] >= 0
        )
        place = min(places, key=lambda each: math.dist(self.geometry.at(each), on_leg.point), default=None)
        return place and self.along(place, pointer)

    def along(self, place: LegPlace, pointer: Pointer) -> LegPlace:
        """On the same rail, the roundest distance that is drawn opposite the pointer."""
        leg, x = self.contents.legs[place.leg], pointer.point[0]
        exact_m = self.geometry.distance(place.leg, x)
        rounded = (round(round(exact_m / unit) * unit, 2) for unit in (1, 0.5, 0.1))
        near = (m for m in rounded if abs(self.geometry.x(place.leg, m) - x) <= pointer.reach / 2)
        return place._replace(distance_m=min(max(next(near, round(exact_m, 2)), _LEAST_M), leg.reach_m))

    def usual_cut_m(self, letter: str) -> float | None:
        """Where the standard bonding has its joints. A turnout's toe has none."""
        leg = self.contents.legs[letter]
        if leg.end.port == "toe":
            return None
        distance_m = leg.distance(*cut_place(self.contents.derived.layout, leg.end)[:2])
        return distance_m and round(distance_m, 1)

    def for_joint(self, place: LegPlace, pointer: Pointer, moving: str = "") -> LegPlace:
        """Opposite another joint of the leg, or at the usual place, if the pointer is near that."""
        joints = [part for part in self._joints(place.leg) if part.record.id != moving]
        for wanted in ([part.place.distance_m for part in joints], [self.usual_cut_m(place.leg)]):
            if (distance_m := self._nearest(place.leg, wanted, pointer, pointer.reach)) is not None:
                return place._replace(distance_m=distance_m)
        return place

    def for_lead(self, place: LegPlace, pointer: Pointer) -> LegPlace:
        """For what is bolted on: at the frog or an impedance bond, or beside a joint on this side."""
        leg, x = self.contents.legs[place.leg], pointer.point[0]
        joints = sorted(part.place.distance_m for part in self._joints(place.leg))
        exact_m = self.geometry.distance(place.leg, x)
        low = max((m for m in joints if m <= exact_m), default=-math.inf)
        high = min((m for m in joints if m > exact_m), default=math.inf)
        fixed = [p.place for p in self.contents.parts if p.kind == "impedance_bond"]
        marks = [at.distance_m for at in fixed if at.leg == place.leg]
        marks += [self.contents.frog_m] * (leg.end.port != "toe")
        inside = [m for m in marks if low < m < high]
        if (mark_m := self._nearest(place.leg, inside, pointer, 1.5 * pointer.reach)) is not None:
            return place._replace(distance_m=mark_m)
        joint_m = self._nearest(place.leg, list(filter(math.isfinite, (low, high))), pointer, _LEAD_PULL_MM)
        if joint_m is None:
            return place
        lead_m = min(LEAD_M, (high - low) / 2) * (1 if joint_m == low else -1)
        return place._replace(distance_m=min(max(round(joint_m + lead_m, 3), 0.0), leg.reach_m))

    def tap(self, pointer: Pointer) -> LegPlace | None:
        """The centre tap of the impedance bond under the pointer."""
        bonds = (handle for handle in self.handles if handle.part.kind == "impedance_bond")
        near = (handle for handle in bonds if math.dist(handle.point, pointer.point) <= CASE_MM)
        return next((handle.place._replace(tap=handle.part.tag) for handle in near), None)

    def _joints(self, leg: str) -> list[DetailPart]:
        return [part for part in self.contents.parts if part.is_joint and part.place.leg == leg]

    def _nearest(
        self, leg: str, distances_m: list[float] | list[float | None], pointer: Pointer, pull_mm: float
    ) -> float | None:
        away = [(abs(self.geometry.x(leg, m) - pointer.point[0]), m) for m in distances_m if m is not None]
        return min(away)[1] if away and min(away)[0] <= pull_mm else None
