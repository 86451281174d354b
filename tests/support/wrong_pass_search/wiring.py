"""Which circuit each segment belongs to, and which rails the steel and the cables make one conductor."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

from twinrail.model.catalogue import CircuitType, circuit_types
from twinrail.model.records import (
    Booster,
    Circuit,
    Feed,
    ImpedanceBond,
    Joint,
    Jumper,
    OnRail,
    Relay,
    ReturnConductor,
    Substation,
    Wire,
)

from .neighbours import overlaps
from .trackwork import Partition, Spot, Trackwork

BUSBAR = "busbar"
BOND_REACH_M = 2.5  # A feed or relay this near an impedance bond works through it.


@dataclass(eq=False)
class WiredCircuit:
    record: Circuit
    type: CircuitType
    segments: list[int]
    feeds: list[Feed]
    relays: list[Relay]
    legs: tuple[str, ...] = ()  # The conductors on the plus and the minus of its feed.
    insulated: tuple[str, ...] = ()  # Those of them that are no part of the traction return.

    @property
    def hz(self):
        return self.type.frequencies_hz[0] if self.record.frequency_hz is None else self.record.frequency_hz

    def values(self, end=None):
        return self.type.resolve(self.record.settings, end.settings if end else {})


class Wiring(Trackwork):
    def __init__(self, plan, marks=(), seed=0):
        super().__init__(plan, marks, seed)
        self.drops = defaultdict(set)  # By object: the metres along it at which something is connected.
        self.wires = {wire.id: (self.terminal(wire.a), self.terminal(wire.b)) for wire in plan.all(Wire)}
        self.wires |= {record.id: (self.terminal(record.to), BUSBAR) for record in plan.all(Substation)}
        self.conductor = self._conductors()
        self.overlaps = list(overlaps(self))
        self.touching = list(self._touching())
        self.section = self._sections()
        types = circuit_types(plan)
        self.circuits = [self._circuit(record, types[record.type]) for record in plan.all(Circuit)]
        self.circuit_of = {index: circuit for circuit in self.circuits for index in circuit.segments}
        self._find_legs()

    def terminal(self, terminal):
        if isinstance(terminal, OnRail):
            return self.node(terminal.track, terminal.at_m, terminal.rail)
        along = isinstance(self.plan.objects[terminal.object], ReturnConductor)
        self.drops[terminal.object].add(at_m := round(terminal.at_m, 3) if along else 0.0)
        return tap(terminal.object, at_m)

    def index_of(self, record):
        return self.segment_at(Spot(record.track, record.at_m))

    def leads(self, record):
        return self.rails(Spot(record.track, record.at_m))

    def detects(self, circuit, index):
        """Whether a wheelset on this segment joins the two legs."""
        return {self.conductor[node] for node in self.segments[index].start} == set(circuit.legs)

    def bonds_of_ends(self):
        """By the id of a feed or relay: the impedance bond beside it, with no joint in between."""
        pairs = []
        for end in (*self.plan.all(Feed), *self.plan.all(Relay)):
            for bond in self.plan.all(ImpedanceBond):
                low, high = sorted((end.at_m, bond.at_m))
                if bond.track == end.track and high - low <= BOND_REACH_M + 1e-6:
                    parted = any(track == end.track and low < at_m <= high for track, at_m, _ in self.cuts)
                    pairs += [] if parted else [(high - low, end.id, bond.id)]
        bonds = {}
        for _, end_id, bond_id in sorted(pairs):
            if end_id not in bonds and bond_id not in bonds.values():
                bonds[end_id] = bond_id
        return bonds

    def _conductors(self):
        joined = Partition()
        for segment in self.segments:
            for pair in zip(segment.start, segment.end, strict=True):
                joined.union(*pair)
        for pair in self.wires.values():
            joined.union(*pair)
        for owner, drops in self.drops.items():
            ends = self.wires[owner] if isinstance(self.plan.objects[owner], Booster) else ()
            joined.union(*(tap(owner, at_m) for at_m in sorted(drops)), *ends)
        return joined

    def _touching(self):
        """Each two segments that a wheelset rolls between, and whether it passes a boundary there."""
        boundaries = {(j.track, self.joint_m(j)) for j in self.plan.all(Joint) if j.role == "boundary"}
        for track, indices in self.on_track.items():
            yield from ((a, b, (track, self.segments[b].from_m) in boundaries) for a, b in pairwise(indices))
        first = {}
        for (node, _), leg in self.legs.items():
            yield first.setdefault(node, self.segment_at(leg)), self.segment_at(leg), False
        yield from ((index, self.segment_at(leg), False) for index, leg in self.curve_legs.items())

    def _sections(self):
        sections = Partition()
        for a, b, boundary in self.touching:
            if not boundary:
                sections.union(a, b)
        return [sections[index] for index in range(len(self.segments))]

    def _circuit(self, record, kind):
        own = self.section[self.index_of(record)]
        segments = [index for index, section in enumerate(self.section) if section == own]
        ends = ([e for e in self.plan.all(end) if self.index_of(e) in segments] for end in (Feed, Relay))
        return WiredCircuit(record, kind, segments, *ends)

    def _find_legs(self):
        bonds = (ends for id_, ends in self.wires.items() if not isinstance(self.plan.objects[id_], Jumper))
        bonded = {self.conductor[a] for a, _ in bonds}
        outside_m = defaultdict(lambda: defaultdict(float))  # By conductor and section.
        for segment, section in zip(self.segments, self.section, strict=True):
            for node in segment.start:
                outside_m[self.conductor[node]][section] += segment.length_m
        for circuit in (circuit for circuit in self.circuits if circuit.feeds):
            feed, own = circuit.feeds[0], self.section[circuit.segments[0]]
            legs = tuple(self.conductor[node] for node in self.leads(feed))
            circuit.legs = legs if feed.plus == "left" else legs[::-1]
            # A rail may reach a few metres into the stagger between the two joints of a boundary.
            circuit.insulated = tuple(
                leg
                for leg in circuit.legs
                if leg not in bonded and all(m <= 12 for s, m in outside_m[leg].items() if s != own)
            )


def tap(owner, at_m=0.0):
    """The node of a centre tap, or of a place along a return conductor."""
    return f"{owner}@{at_m:.3f}"
