"""Track circuits: each named section, with the conductors that its feed really drives."""

from collections import defaultdict
from copy import copy
from dataclasses import dataclass

from ..catalogue import CircuitType, circuit_types
from ..core.messages import Message, joined, listed, msg
from ..core.records import Circuit, CircuitEnd, Feed, Jumper, Relay, Wire
from .rail_graph import RailGraph
from .sections import Section, Sections

# The designer asks for these of many half-built circuits, so they are made once.
_SHORTED = msg("its two rails are shorted")
_NOT_INSULATED = msg("its signal rail is not insulated from other track")
_NO_FEED = msg("it has no feed")
_NO_RELAY = msg("it has no relay")


@dataclass(eq=False)
class TrackCircuit:
    """A circuit's record, its section, and the two conductors across which its feed stands."""

    record: Circuit
    section: Section
    type: CircuitType | None  # None where the catalogue has no such type.
    # The two legs, as conductors of the rail graph. They are equal in a shorted circuit.
    plus: int
    minus: int
    # The legs that stay inside the section, clear of the traction return.
    insulated: frozenset[int]
    stray_ends: list[CircuitEnd]  # Feeds and relays that do not stand across the two legs.

    @property
    def name(self) -> str:
        return self.record.name

    @property
    def feeds(self) -> list[Feed]:
        return self.section.feeds

    @property
    def relays(self) -> list[Relay]:
        return self.section.relays

    @property
    def conductors(self) -> frozenset[int]:
        """Its two legs, as conductors of the rail graph. A shorted circuit has one."""
        return frozenset((self.plus, self.minus))

    @property
    def single_rail(self) -> bool:
        """Whether one leg may be a return rail."""
        return self.type is None or self.type.rails != "double"

    @property
    def frequency_hz(self) -> float | None:
        """0 for direct current, and None where it is unknown or not one of the type's."""
        if self.type is None:
            return None
        if self.record.frequency_hz is None:
            return self.type.frequencies_hz[0]
        return self.record.frequency_hz if self.record.frequency_hz in self.type.frequencies_hz else None

    @property
    def return_rail(self) -> int | None:
        """A single-rail circuit's return rail: the leg that runs on past the boundaries, or is bonded."""
        shared = self.conductors - self.insulated
        return next(iter(shared)) if self.single_rail and len(shared) == 1 and not self.shorted else None

    @property
    def shorted(self) -> bool:
        return self.plus == self.minus

    @property
    def leaks(self) -> bool:
        """Whether a rail that must be insulated is joined to something outside the circuit."""
        return len(self.insulated) < (1 if self.single_rail else 2)

    @property
    def invalid_reason(self) -> Message | None:
        """Why nothing more can be judged of this circuit, as part of a sentence. None if it is valid."""
        if len(self.section.circuits) > 1:
            others = (
                (joined([circuit.name]) if circuit.name else msg("an unnamed circuit")).linked(circuit.id)
                for circuit in self.section.circuits
                if circuit is not self.record
            )
            return msg("no boundary separates it from {others}", others=listed(others))
        if self.shorted:
            return _SHORTED
        if self.type is None:
            return msg("its type, {name}, is not in the catalogue", name=repr(self.record.type))
        if self.frequency_hz is None:
            return msg("{type} does not come in {hz:g} Hz", type=self.type.name, hz=self.record.frequency_hz)
        if self.leaks:
            return _NOT_INSULATED
        if len(self.feeds) != 1:
            return msg("it has {count} feeds", count=len(self.feeds)) if self.feeds else _NO_FEED
        if not self.relays:
            return _NO_RELAY
        if self.stray_ends:
            end = self.stray_ends[0]
            name = msg("its feed") if isinstance(end, Feed) else msg("a relay")
            return msg("{end} is not across its two legs", end=name.linked(end.id))
        return None

    def sign(self, conductor: int) -> int:
        """+1 or -1 for a leg of a circuit with one feed, and otherwise 0."""
        if len(self.feeds) != 1 or self.shorted:
            return 0
        return (conductor == self.plus) - (conductor == self.minus)


class Circuits:
    """`derived.circuits`. `all` has one for each `Circuit` record, in the order of their ids."""

    def __init__(self, sections: Sections) -> None:
        self.sections = sections
        self.graph = graph = sections.graph
        # The sections in which each conductor has rail.
        self.reach: dict[int, set[int]] = defaultdict(set)
        for section in sections.all:
            for span in () if section.stagger else section.spans:
                for conductor in graph.rails_of(span):
                    self.reach[conductor].add(section.index)
        self.bonded = _bonded_conductors(graph)
        types = circuit_types(graph.plan)
        self.all = [
            self._derive(record, sections.at(record.track, record.at_m), types.get(record.type))
            for record in graph.plan.all(Circuit)
        ]
        self._index()

    def patched(self, sections: Sections, touched: list[int]) -> "Circuits":
        """Those of the same rail graph with other lengths in the `touched` sections."""
        circuits = copy(self)
        circuits.sections, circuits.graph = sections, sections.graph
        circuits.all = self.all.copy()
        for index, old in enumerate(self.all):
            if old.section.index in touched:
                record = circuits.graph.plan.get(Circuit, old.record.id)
                circuits.all[index] = circuits._derive(record, sections.all[old.section.index], old.type)
        circuits._index()
        return circuits

    def _index(self) -> None:
        self._of_section = {circuit.section.index: circuit for circuit in reversed(self.all)}
        self._of_signal_rail = {
            conductor: circuit for circuit in reversed(self.all) for conductor in circuit.insulated
        }

    def of_section(self, section: Section) -> TrackCircuit | None:
        """The section's circuit. If it has several, the first."""
        return self._of_section.get(section.index)

    def of_span(self, span: int) -> TrackCircuit | None:
        """The circuit in which a span of the rail graph lies."""
        return self.of_section(self.sections.of_span(span))

    def of_signal_rail(self, conductor: int) -> TrackCircuit | None:
        """The circuit of which this conductor is an insulated leg."""
        return self._of_signal_rail.get(conductor)

    def detects(self, span: int) -> bool:
        """Whether a wheelset on this span joins the two legs of the circuit that it stands in."""
        circuit = self.of_span(span)
        return (
            circuit is not None
            and not circuit.shorted
            and set(self.graph.rails_of(span)) == circuit.conductors
        )

    def _derive(self, record: Circuit, section: Section, circuit_type: CircuitType | None) -> TrackCircuit:
        graph = self.graph
        ends = (*section.feeds, *section.relays)
        across = {end.id: tuple(graph.conductor[v] for v in graph.leads[end.id][:2]) for end in ends}
        # With no feed yet, the pair of conductors that makes up most of the track stands in.
        lengths: dict[tuple[int, ...], float] = defaultdict(float)
        for span in section.spans:
            lengths[tuple(sorted(graph.rails_of(span)))] += graph.spans[span].length_m
        plus, minus = max(lengths, key=lambda pair: (pair[0] != pair[1], lengths[pair]))
        if section.feeds:
            feed = section.feeds[0]
            plus, minus = across[feed.id][:: 1 if feed.plus == "left" else -1]
        insulated = frozenset(
            conductor
            for conductor in (plus, minus)
            if self.reach[conductor] == {section.index} and conductor not in self.bonded
        )
        stray: list[CircuitEnd] = [end for end in ends if set(across[end.id]) != {plus, minus}]
        return TrackCircuit(record, section, circuit_type, plus, minus, insulated, stray)


def _bonded_conductors(graph: RailGraph) -> set[int]:
    """The conductors that the drafter tied to the traction return."""
    vertices = [*graph.taps.values(), *graph.substations.values()]
    vertices += (edge.a for edge in graph.edges if edge.kind == "aerial")
    vertices += (graph.vertex(wire.a) for wire in graph.plan.all(Wire) if not isinstance(wire, Jumper))
    return {graph.conductor[vertex] for vertex in vertices}
