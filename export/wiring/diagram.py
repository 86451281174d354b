"""A circuit's wiring diagram as drawing primitives, from its type's chains: feed, track and each relay.

It is a ladder that runs down the page, with the values beside it, so that it fits a narrow column. The parts
list stands below it.
"""

from collections.abc import Iterable

from ...model.catalogue import CircuitType, Element
from ...model.core.errors import TwinrailError
from ...model.core.records import CircuitEnd, Point, describe
from ...model.topology.circuits import TrackCircuit
from ..drawing.primitives import Drawing, Layer, Primitive, Segment, Text
from ..drawing.text_metrics import one_line
from ..schedules.cabinet import ScheduleItem, parts_list
from .symbols import PART, SYMBOLS

_LAYERS = {"WIRING": Layer(0.3, 7), "RAILS": Layer(0.9, 7), "VALUES": Layer(0.2, 7), "ENDS": Layer(0.2, 5)}
_WIDTH, _TEXT = 20.0, 2.4
_UNITS = {"ohm": "Ω", "mh": "mH", "uf": "µF"}
# Parts that no link of a chain stands for, from the rails inwards.
_PROTECTION = ("arrester", "fuse")
_AT_THE_RELAY = ("balance_impedance", "choke", "filter", "rectifier")
_ACROSS = ("arrester", "balance_impedance")


def draw_wiring(circuit: TrackCircuit, traction: bool = True) -> Drawing:
    """`traction` decides which protection is fitted."""
    kind = circuit.type
    if kind is None:
        raise TwinrailError(f"The catalogue has no circuit type {circuit.record.type!r}")
    ladder, hz = _Ladder(), circuit.frequency_hz
    supply = f"{hz:g} Hz" if hz else "DC" if hz == 0 else "unknown frequency"
    supply = f"DC reversed at {supply}" if kind.coded else supply
    parts = {end.id: parts_list(circuit, end, traction) for end in (*circuit.feeds, *circuit.relays)}
    # A choke is drawn as a part, and only where it is fitted.
    chokes = {Element(kind="series", mh=part.rating) for part in kind.relay.parts if part.kind == "choke"}
    bond = kind.bond if kind.through_bond else ()
    for feed in circuit.feeds:
        values = ladder.begin(feed, kind.resolve(circuit.record.settings, feed.settings))
        ladder.source(f"Feed: {values['feed_v']:g} V, {supply}", kind)
        ladder.parts(parts[feed.id], ["coder"])
        for link in kind.feed.chain:
            ladder.link(link)
        ladder.parts(parts[feed.id], reversed(_PROTECTION))
        ladder.bond(kind, traction)
    for relay in circuit.relays:
        values = ladder.begin(relay, kind.resolve(circuit.record.settings, relay.settings))
        first, items = relay is circuit.relays[0], parts[relay.id]
        ladder.y -= 0 if first else 8
        ladder.track(f"Track, {circuit.section.length_m:.0f} m in all" if first else "From the same track")
        ladder.bond(kind, traction, outwards=True)
        ladder.parts(items, _PROTECTION)
        inner, *outer = kind.relay.chain or (None,)
        for link in reversed(outer):
            if link not in chokes:
                ladder.link(link, outwards=True)
        ladder.parts(items, _AT_THE_RELAY)
        ladder.parts([item for item in items if item.part.across], ["resistor"])
        if inner:
            ladder.link(inner, outwards=True)
        ladder.down(3)
        name = describe(relay)
        ladder.rung(["relay"], name[:1].upper() + name[1:], "ENDS")
        ladder.repeaters(items)
        if kind.coding and "relay" in kind.coding.ends:
            ladder.y -= 9
            ladder.source(f"Cab signal: {values.get('code_v', 0):g} V, {supply}", kind)
            ladder.parts(items, ["coder"])
            for link in (*kind.coding.chain, *bond):
                ladder.link(link)
            ladder.track("To the track, at this relay")
    ladder.y -= 4
    for end in (*circuit.feeds, *circuit.relays):
        ladder.begin(end, {})
        ladder.words(f"Parts for {describe(end)}", "ENDS", 6)
        for item in parts[end.id]:
            ladder.words(item.text, "VALUES", 4)
    return Drawing(tuple(ladder.primitives), {}, _LAYERS)


class _Ladder:
    def __init__(self) -> None:
        self.primitives: list[Primitive] = []
        self.y = 0.0
        self._end: CircuitEnd
        self._values: dict[str, float] = {}

    def begin(self, end: CircuitEnd, values: dict[str, float]) -> dict[str, float]:
        self._end, self._values = end, values
        return values

    def link(self, link: Element, outwards: bool = False) -> None:
        parts = [part for part in _UNITS if getattr(link, part)]
        text = " + ".join(f"{self._values[getattr(link, part)]:.4g} {_UNITS[part]}" for part in parts)
        if link.kind == "cable":
            self.down(3)
            self._line([(-1.5, self.y - 1), (1.5, self.y + 1)])
            self._line([(_WIDTH - 1.5, self.y - 1), (_WIDTH + 1.5, self.y + 1)])
            cable = f"Cable, {self._end.cable_m:g} m of {self._end.cable_mm2:g} mm²"
            self._caption(f"{cable}, made up to {text}" if text else cable, self.y)
            self.down(3)
        elif link.kind == "transformer":
            ratio = self._values[link.ratio] if link.ratio else 1.0
            self.down(2.5)
            self.rung(["mh"], flip=-1)
            for drop in (1.5, 2.1):
                self._line([(_WIDTH / 2 - 3, self.y - drop), (_WIDTH / 2 + 3, self.y - drop)])
            self._caption(
                f"Transformer 1:{ratio:.3g}" if outwards else f"Transformer {ratio:.3g}:1", self.y - 1.8
            )
            self.y -= 3.6
            self.rung(["mh"])
            self.down(2.5)
        elif link.kind == "across":
            self.down(2.5)
            self.rung(parts, text)
            self.down(2.5)
        else:
            self._series(parts, text)

    def source(self, text: str, kind: CircuitType) -> None:
        self.rung(["battery" if kind.battery else "source"], text, "ENDS")
        if not kind.battery:
            self.symbol("dc" if kind.direct_current else "ac", (_WIDTH - PART) / 2)
        self.down(3)

    def bond(self, kind: CircuitType, traction: bool, outwards: bool = False) -> None:
        if kind.through_bond:
            for link in reversed(kind.bond) if outwards else kind.bond:
                self.link(link, outwards)
        elif kind.bond and traction:
            self._across("choke", "Impedance bond")

    def parts(self, items: list[ScheduleItem], kinds: Iterable[str]) -> None:
        for kind in kinds:
            for item in (item for item in items if item.part.kind == kind):
                if kind in _ACROSS or item.part.across:
                    self._across(kind if kind in SYMBOLS else "ohm", item.text)
                else:
                    self._series([kind], item.text)

    def repeaters(self, items: list[ScheduleItem]) -> None:
        """Each is worked by a front contact of the track relay."""
        for item in (item for item in items if item.part.kind == "repeater"):
            self.y -= 7
            self.rung(["coder", "repeater"], f"TPR: {item.text}", "ENDS")

    def words(self, text: str, layer: str, drop: float) -> None:
        self.y -= drop
        self.primitives.append(Text(layer, self._end.id, one_line(text), (0, self.y), _TEXT, 0, "left"))

    def _across(self, symbol: str, text: str) -> None:
        self.down(2.5)
        self.rung([symbol], text)
        self.down(2.5)

    def _series(self, symbols: list[str], text: str) -> None:
        top = self.y
        for symbol in symbols:
            for stroke in SYMBOLS[symbol]:
                self._line((_WIDTH + y, self.y - x) for x, y in stroke)
            self.y -= PART
        self._line([(0, top), (0, self.y)])
        self._caption(text, (top + self.y) / 2)

    def track(self, text: str) -> None:
        self._caption(text, self.y - 5, "ENDS")
        self.down(10, "RAILS")

    def down(self, length: float, layer: str = "WIRING") -> None:
        for x in (0, _WIDTH):
            self._line([(x, self.y), (x, self.y - length)], layer)
        self.y -= length

    def rung(self, parts: list[str], text: str = "", layer: str = "VALUES", flip: int = 1) -> None:
        lead = (_WIDTH - PART * len(parts)) / 2
        self._line([(0, self.y), (lead, self.y)])
        self._line([(_WIDTH - lead, self.y), (_WIDTH, self.y)])
        for index, part in enumerate(parts):
            self.symbol(part, lead + index * PART, flip)
        self._caption(text, self.y, layer)

    def symbol(self, name: str, left: float, flip: int = 1) -> None:
        for stroke in SYMBOLS[name]:
            self._line((left + x, self.y + flip * y) for x, y in stroke)

    def _line(self, points: Iterable[Point], layer: str = "WIRING") -> None:
        self.primitives.append(Segment(layer, self._end.id, tuple(points)))

    def _caption(self, text: str, y: float, layer: str = "VALUES") -> None:
        if text:
            self.primitives.append(
                Text(layer, self._end.id, one_line(text), (_WIDTH + 4, y), _TEXT, 0, "left")
            )
