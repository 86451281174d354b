"""Sections: the track between boundary joints. They are what the drafter means, bonded yet or not."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ..core.node_kinds import LINK
from ..core.records import Circuit, Feed, ImpedanceBond, Joint, NoCircuit, Node, OnTrack, Relay
from .rail_graph import Gap, RailGraph
from .track_layout import Heading, Stretch, merged_stretches

# One-rail boundary joints on opposite rails count as one staggered boundary up to this far apart.
# It is well past every railway's limit on stagger, and under the shortest circuit.
MAX_STAGGER_M = 12.0
# The rail graph lays a joint 1 mm inside its track, so up to four such ends make a section of no length.
_NO_LENGTH_M = 0.0045


@dataclass(eq=False)
class Section:
    """The track between boundary joints, with all that stands on it. Spans and neighbours are indices."""

    index: int
    spans: list[int] = field(default_factory=list)
    length_m: float = 0.0  # Of all its tracks together, slip curves apart.
    joints: list[Joint] = field(default_factory=list)  # Those that bound it.
    neighbours: set[int] = field(default_factory=set)
    nodes: list[Node] = field(default_factory=list)
    circuits: list[Circuit] = field(default_factory=list)
    feeds: list[Feed] = field(default_factory=list)
    relays: list[Relay] = field(default_factory=list)
    bonds: list[ImpedanceBond] = field(default_factory=list)
    no_circuit: list[NoCircuit] = field(default_factory=list)
    stagger: bool = False  # It is only the offset between the two joints of one boundary.

    @property
    def is_empty(self) -> bool:
        """It has no rail: its joints stand at one place, such as a node or the end of the track."""
        return self.length_m < _NO_LENGTH_M


class Boundary(NamedTuple):
    """Where two sections meet: one joint, or the two of a staggered pair."""

    joints: tuple[Joint, ...]
    gaps: tuple[Gap, ...]
    # Each side's section, and the way into it. On a ring both are the same section.
    sides: tuple[tuple[Section, Heading], tuple[Section, Heading]]

    @property
    def both_rails(self) -> bool:
        return len(self.gaps) > 1


class Sections:
    """`derived.sections`. Each span of the rail graph lies in exactly one of `all`."""

    def __init__(self, graph: RailGraph) -> None:
        self.graph = graph
        self._of_span = [0] * len(graph.spans)
        runs = graph.connected_runs(range(len(graph.spans)), over_boundaries=False)
        for index, run in enumerate(runs):
            for span in run:
                self._of_span[span] = index
        self.all = [Section(index) for index in range(len(runs))]
        self._fill()
        self._merge_staggers()

    def of_span(self, span: int) -> Section:
        return self.all[self._of_span[span]]

    def at(self, track: str, at_m: float, up: bool = True) -> Section:
        """The section at a place. On a boundary, the one ahead going `up` or down."""
        return self.of_span(self.graph.span_at(track, at_m, up))

    def stretches(self, section: Section) -> tuple[Stretch, ...]:
        """The section's track, with touching spans made one."""
        return merged_stretches(self.graph.spans[span].stretch() for span in section.spans)

    def with_neighbours(self, sections: Iterable[Section]) -> set[Section]:
        """These sections and those next to them."""
        return {self.all[index] for section in sections for index in (section.index, *section.neighbours)}

    def is_electrified(self, section: Section) -> bool:
        """Whether any of its track is."""
        return any(self.graph.spans[span].electrified for span in section.spans)

    @cached_property
    def boundaries(self) -> list[Boundary]:
        """Every place where two sections meet."""
        # Joints at one place, or either side of a stagger, share a key.
        together: dict[tuple[bool, int], list[Gap]] = defaultdict(list)
        for gap in self.graph.gaps:
            if gap.joint.role == "boundary":
                beside = (self.of_span(gap.span_before), self.of_span(gap.span_after))
                keys = [(True, section.index) for section in beside if section.stagger]
                together[keys[0] if keys else (False, gap.span_after)].append(gap)
        return [self._boundary(gaps, staggered) for (staggered, _), gaps in together.items()]

    def boundaries_of(self, sections: Iterable[int]) -> list[int]:
        """The indices of the boundaries of these sections."""
        return sorted({index for section in sections for index in self._bounding[section]})

    def ways_into(self, section: Section) -> list[tuple[Boundary, Heading]]:
        """Each of its boundaries, with the way in from it. One that it meets on both sides comes twice."""
        boundaries = (self.boundaries[index] for index in self._bounding[section.index])
        return [(boundary, way) for boundary in boundaries for side, way in boundary.sides if side is section]

    @cached_property
    def _bounding(self) -> list[list[int]]:
        by_section: list[list[int]] = [[] for _ in self.all]
        for index, boundary in enumerate(self.boundaries):
            spans = (span for gap in boundary.gaps for span in (gap.span_before, gap.span_after))
            for section in {self._of_span[span] for span in spans}:
                by_section[section].append(index)
        return by_section

    def _boundary(self, gaps: list[Gap], staggered: bool) -> Boundary:
        sides = [
            (self.of_span(span), Heading(gap.joint.track, self.graph.spans[gap.span_after].from_m, up))
            for gap in (gaps if staggered else gaps[:1])
            for span, up in ((gap.span_before, False), (gap.span_after, True))
        ]
        first, second, *_ = sorted(sides, key=lambda side: side[0].stagger)
        return Boundary(
            tuple({gap.joint.id: gap.joint for gap in gaps}.values()), tuple(gaps), (first, second)
        )

    def _fill(self) -> None:
        graph, plan = self.graph, self.graph.plan
        for index, span in enumerate(graph.spans):
            section = self.of_span(index)
            section.spans.append(index)
            section.length_m += span.length_m if span.track in plan.objects else 0.0
        for gap in graph.gaps:
            if gap.joint.role == "boundary" and gap.rail == gap.joint.rails[0]:
                before, after = self.of_span(gap.span_before), self.of_span(gap.span_after)
                for section in {before, after}:
                    section.joints.append(gap.joint)
                before.neighbours.add(after.index)
                after.neighbours.add(before.index)
        for node in plan.all(Node):
            self.at(*graph.layout.first_leg(node)).nodes.append(node)
        for record in plan.all(OnTrack):
            section = self.at(record.track, record.at_m)
            match record:
                case Circuit():
                    section.circuits.append(record)
                case Feed():
                    section.feeds.append(record)
                case Relay():
                    section.relays.append(record)
                case ImpedanceBond():
                    section.bonds.append(record)
                case NoCircuit():
                    section.no_circuit.append(record)

    def _merge_staggers(self) -> None:
        """Let the sections either side of a staggered boundary see each other, and both its joints."""
        staggers = [section for section in self.all if self._is_stagger(section)]
        for section in staggers:
            section.stagger = True
        for section in staggers:
            sides = {index for index in section.neighbours if not self.all[index].stagger}
            for index in sides:
                side = self.all[index]
                side.joints += (joint for joint in section.joints if joint not in side.joints)
                side.neighbours = (side.neighbours - {section.index}) | (sides - {index})

    def _is_stagger(self, section: Section) -> bool:
        if section.circuits or section.length_m > MAX_STAGGER_M or len(section.joints) != 2:
            return False
        if any(joint.rail == "both" for joint in section.joints):
            return False
        if any(node.type != LINK for node in section.nodes):
            return False
        # Facing each other, joints on opposite rails are on the same hand.
        first, second = ((self.at(j.track, j.at_m) is section) == (j.rail == "left") for j in section.joints)
        return first == second
