"""A circuit's wiring diagram as drawing primitives, from its type's chains: feed, track and each relay.

It is a ladder that runs down the page, with the values beside it, so that it fits a narrow column. The parts
list stands below it.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ...model.catalogue import CircuitType, Element
from ...model.catalogue.keys import CODE_V, FEED_V
from ...model.core.errors import TwinrailError
from ...model.core.messages import capitalised, joined, msg, render
from ...model.core.records import CircuitEnd, Point
from ...model.topology.circuits import TrackCircuit
from ...model.topology.names import Names
from ..drawing.primitives import Drawing, Layer, Primitive, Segment, Text
from ..drawing.text_metrics import one_line
from ..schedules.cabinet import ScheduleItem, parts_list
from .symbols import PART, SYMBOLS

LAYERS = {"WIRING": Layer(0.3, 7), "RAILS": Layer(0.9, 7), "VALUES": Layer(0.2, 7), "ENDS": Layer(0.2, 5)}
WIDTH, _TEXT = 20.0, 2.4
_UNITS = {"ohm": "Ω", "mh": "mH", "uf": "µF"}
# Parts that no link of a chain stands for, from the rails inwards.
_PROTECTION = ("arrester", "fuse")
_AT_THE_RELAY = ("balance_impedance", "choke", "filter", "rectifier")
_ACROSS = ("arrester", "balance_impedance")


class WiringStage(NamedTuple):
    """One part of the ladder with its caption, such as a resistor or the cable."""

    lines: list[Segment]
    captions: list[Text]
    top: float
    bottom: float
    wired_above: bool
    wired_below: bool
    item: ScheduleItem | None  # The entry of the parts list that the caption gives in full.


def supply_name(circuit: TrackCircuit) -> str:
    """Such as "75 Hz" or "DC"."""
    hz = circuit.frequency_hz
    return f"{hz:g} Hz" if hz else "DC" if hz == 0 else msg("unknown frequency")


def draw_wiring(circuit: TrackCircuit, names: Names, traction: bool = True, language: str = "en") -> Drawing:
    """The diagram in millimetres, downwards from the origin, with its texts in `language`.

    `traction` decides which protection is fitted. Each primitive's owner is its feed or relay.
    Raises `TwinrailError` if the circuit's type is unknown.
    """
    ladder = _ladder(circuit, names, traction, language)
    ladder.y -= 4
    for end in (*circuit.feeds, *circuit.relays):
        ladder.begin(end, {})
        ladder.text_line(msg("Parts for {end}", end=names.of(end)), "ENDS", 6)
        for item in parts_list(circuit, end, traction):
            ladder.text_line(item.text, "VALUES", 4)
    return Drawing(tuple(ladder.primitives), {}, LAYERS)


def wiring_stages(circuit: TrackCircuit, names: Names, traction: bool, language: str) -> list[WiringStage]:
    """The ladder of `draw_wiring` in its stages, from the top, without the parts list."""
    return _ladder(circuit, names, traction, language).stages


def _ladder(circuit: TrackCircuit, names: Names, traction: bool, language: str) -> "_LadderDiagram":
    kind = circuit.type
    if kind is None:
        raise TwinrailError(msg("The catalogue has no circuit type {type}", type=repr(circuit.record.type)))
    ladder, supply = _LadderDiagram(language), supply_name(circuit)
    supply = msg("DC reversed at {frequency}", frequency=supply) if kind.coded else supply
    parts = {end.id: parts_list(circuit, end, traction) for end in (*circuit.feeds, *circuit.relays)}
    # A choke is drawn as a part, and only where it is fitted.
    chokes = {Element(kind="series", mh=part.rating) for part in kind.relay.parts if part.kind == "choke"}
    bond = kind.bond if kind.through_bond else ()
    for feed in circuit.feeds:
        values = ladder.begin(feed, kind.resolve(circuit.record.settings, feed.settings))
        ladder.source(msg("Feed: {volts:g} V, {supply}", volts=values[FEED_V], supply=supply), kind)
        ladder.parts(parts[feed.id], ["coder"])
        for link in kind.feed.chain:
            ladder.link(link)
        ladder.parts(parts[feed.id], reversed(_PROTECTION))
        ladder.bond(kind, traction)
    for relay in circuit.relays:
        values = ladder.begin(relay, kind.resolve(circuit.record.settings, relay.settings))
        first, items = relay is circuit.relays[0], parts[relay.id]
        ladder.y -= 0 if first else 8
        track = msg("Track, {length_m:.0f} m in all", length_m=circuit.section.length_m)
        ladder.track(track if first else msg("From the same track"), above=first)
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
        with ladder.stage(below=False):
            ladder.down(3)
            ladder.rung(["relay"], capitalised(names.of(relay)), "ENDS")
        ladder.repeaters(items)
        if kind.coding and "relay" in kind.coding.ends:
            ladder.y -= 9
            code_v = values.get(CODE_V, 0)
            ladder.source(msg("Cab signal: {volts:g} V, {supply}", volts=code_v, supply=supply), kind)
            ladder.parts(items, ["coder"])
            for link in (*kind.coding.chain, *bond):
                ladder.link(link)
            ladder.track(msg("To the track, at this relay"), below=False)
    return ladder


class _LadderDiagram:
    """Draws two wires downwards, with parts in and across them. `y` is how far it has got, in mm."""

    def __init__(self, language: str) -> None:
        self._language = language
        self.primitives: list[Primitive] = []
        self.stages: list[WiringStage] = []
        self.y = 0.0
        self._end: CircuitEnd
        self._values: dict[str, float] = {}

    def begin(self, end: CircuitEnd, values: dict[str, float]) -> dict[str, float]:
        self._end, self._values = end, values
        return values

    @contextmanager
    def stage(
        self, above: bool = True, below: bool = True, item: ScheduleItem | None = None
    ) -> Iterator[None]:
        """What is drawn inside it is one stage, with or without wires that go on `above` and `below` it."""
        first, top = len(self.primitives), self.y
        yield
        drawn = self.primitives[first:]
        lines, captions = (
            [e for e in drawn if isinstance(e, Segment)],
            [e for e in drawn if isinstance(e, Text)],
        )
        self.stages.append(WiringStage(lines, captions, top, self.y, above, below, item))

    def link(self, link: Element, outwards: bool = False) -> None:
        with self.stage():
            self._link(link, outwards)

    def _link(self, link: Element, outwards: bool) -> None:
        parts = [part for part in _UNITS if getattr(link, part)]
        text = " + ".join(f"{self._values[getattr(link, part)]:.4g} {_UNITS[part]}" for part in parts)
        if link.kind == "cable":
            self.down(3)
            self._line([(-1.5, self.y - 1), (1.5, self.y + 1)])
            self._line([(WIDTH - 1.5, self.y - 1), (WIDTH + 1.5, self.y + 1)])
            cable = msg(
                "Cable, {length_m:g} m of {mm2:g} mm²", length_m=self._end.cable_m, mm2=self._end.cable_mm2
            )
            self._caption(
                msg("{cable}, made up to {total}", cable=cable, total=text) if text else cable, self.y
            )
            self.down(3)
        elif link.kind == "transformer":
            ratio = self._values[link.ratio] if link.ratio else 1.0
            self.down(2.5)
            self.rung(["mh"], flip=-1)
            for drop in (1.5, 2.1):
                self._line([(WIDTH / 2 - 3, self.y - drop), (WIDTH / 2 + 3, self.y - drop)])
            turns = f"1:{ratio:.3g}" if outwards else f"{ratio:.3g}:1"
            self._caption(msg("Transformer {ratio}", ratio=turns), self.y - 1.8)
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
        with self.stage(above=False):
            self.rung(["battery" if kind.battery else "source"], text, "ENDS")
            if not kind.battery:
                self.symbol("dc" if kind.direct_current else "ac", (WIDTH - PART) / 2)
            self.down(3)

    def bond(self, kind: CircuitType, traction: bool, outwards: bool = False) -> None:
        if kind.through_bond:
            for link in reversed(kind.bond) if outwards else kind.bond:
                self.link(link, outwards)
        elif kind.bond and traction:
            with self.stage():
                self._across("choke", msg("Impedance bond"))

    def parts(self, items: list[ScheduleItem], kinds: Iterable[str]) -> None:
        for kind in kinds:
            for item in (item for item in items if item.part.kind == kind):
                with self.stage(item=item):
                    if kind in _ACROSS or item.part.across:
                        self._across(kind if kind in SYMBOLS else "ohm", item.text)
                    else:
                        self._series([kind], item.text)

    def repeaters(self, items: list[ScheduleItem]) -> None:
        """Each is worked by a front contact of the track relay."""
        for item in (item for item in items if item.part.kind == "repeater"):
            self.y -= 7
            with self.stage(above=False, below=False, item=item):
                self.rung(["coder", "repeater"], joined(("TPR:", item.text)), "ENDS")

    def text_line(self, text: str, layer: str, drop: float) -> None:
        self.y -= drop
        self._text(text, (0, self.y), layer)

    def _across(self, symbol: str, text: str) -> None:
        self.down(2.5)
        self.rung([symbol], text)
        self.down(2.5)

    def _series(self, symbols: list[str], text: str) -> None:
        top = self.y
        for symbol in symbols:
            for stroke in SYMBOLS[symbol]:
                self._line((WIDTH + y, self.y - x) for x, y in stroke)
            self.y -= PART
        self._line([(0, top), (0, self.y)])
        self._caption(text, (top + self.y) / 2)

    def track(self, text: str, above: bool = True, below: bool = True) -> None:
        with self.stage(above, below):
            self._caption(text, self.y - 5, "ENDS")
            self.down(10, "RAILS")

    def down(self, length: float, layer: str = "WIRING") -> None:
        for x in (0, WIDTH):
            self._line([(x, self.y), (x, self.y - length)], layer)
        self.y -= length

    def rung(self, parts: list[str], text: str = "", layer: str = "VALUES", flip: int = 1) -> None:
        lead = (WIDTH - PART * len(parts)) / 2
        self._line([(0, self.y), (lead, self.y)])
        self._line([(WIDTH - lead, self.y), (WIDTH, self.y)])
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
            self._text(text, (WIDTH + 4, y), layer)

    def _text(self, text: str, at: Point, layer: str) -> None:
        line = one_line(render(text, self._language))
        self.primitives.append(Text(layer, self._end.id, line, at, _TEXT, 0, "left"))
