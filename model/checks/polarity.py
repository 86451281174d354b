"""`polarity`: signal rails of like polarity and frequency meet at a joint, so its failure would go unseen.

Each boundary says whether two feeds stand right or wrong to each other. Reversing feeds corrects all the
wrong ones exactly when no loop of circuits holds an odd number of them.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ..core.graphs import fewest_steps
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import Feed
from ..core.union_find import UnionFind
from ..editing.objects import reverse_feeds
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.rail_graph import Gap
from ..topology.track_layout import Stretch, merged_stretches
from .finding import Finding, Fix, complaints
from .wording import name_list


class _Meeting(NamedTuple):
    """Two circuits' signal rails at one boundary."""

    a: TrackCircuit
    b: TrackCircuit
    alike: bool
    gaps: tuple[Gap, ...]


def check(derived: Derived) -> Iterator[Finding]:
    count = len(derived.sections.all)
    meetings = sorted(signal_rail_meetings(derived), key=lambda meeting: meeting.alike)
    yield from _unprotected(derived, meetings)
    # A coded feed reverses all the time, so it has no polarity to choose.
    meetings = [m for m in meetings if not any(c.type and c.type.coded for c in (m.a, m.b))]
    # Circuits joined by sound boundaries can only be reversed together.
    blocks = UnionFind(count, ((m.a.section.index, m.b.section.index) for m in meetings if not m.alike))
    feeds: dict[int, list[tuple[TrackCircuit, Feed]]] = defaultdict(list)
    for circuit in derived.circuits.all:
        feeds[blocks.find(circuit.section.index)] += ((circuit, feed) for feed in circuit.feeds)
    wrong = Counter(blocks.find(c.section.index) for m in meetings if m.alike for c in (m.a, m.b))
    # Item 2i is "circuit i as it is", and 2i + 1 "circuit i reversed".
    choices = UnionFind(2 * count)
    consistent: dict[TrackCircuit, list[_Meeting]] = defaultdict(list)
    for meeting in meetings:
        a, b = 2 * meeting.a.section.index, 2 * meeting.b.section.index + meeting.alike
        if choices.find(a) == choices.find(b ^ 1):
            yield _loop_finding(derived, meeting, _way_round(meeting, consistent))
            continue
        choices.union(a, b)
        choices.union(a ^ 1, b ^ 1)
        consistent[meeting.a].append(meeting)
        consistent[meeting.b].append(meeting)
        if meeting.alike:
            sides = (blocks.find(circuit.section.index) for circuit in (meeting.a, meeting.b))
            best = min(sides, key=lambda block: (len(feeds[block]) / wrong[block], len(feeds[block])))
            yield _finding(derived, meeting, feeds[best])


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """Nothing: no length enters this check."""
    yield from ()


def _unprotected(derived: Derived, meetings: list[_Meeting]) -> Iterator[Finding]:
    """Opposite feeds still work against each other, but cannot drive such a relay down."""
    insensitive = list(
        dict.fromkeys(c for m in meetings for c in (m.a, m.b) if c.type and c.type.phase_insensitive)
    )
    if insensitive:
        message = msg(
            "The relays of {circuits} are blind to polarity, so alternating it does not prove "
            "their joints. Only the rating's failed-joint test can.",
            circuits=name_list(derived, insensitive),
        )
        objects = tuple(circuit.record.id for circuit in insensitive)
        yield Finding(
            "polarity",
            "info",
            message,
            objects,
            source=msg("the definitions of their types"),
            figures=complaints("relay", "blind"),
        )


def signal_rail_meetings(derived: Derived) -> Iterator[_Meeting]:
    """Each pair of circuits of one frequency whose signal rails meet at a boundary, with their polarity."""
    graph, circuits = derived.graph, derived.circuits
    for boundary in derived.sections.boundaries:
        gaps_by_pair: dict[tuple[TrackCircuit, TrackCircuit, bool], list[Gap]] = defaultdict(list)
        for gap in boundary.gaps:
            before, after = graph.conductor[gap.before], graph.conductor[gap.after]
            a, b = circuits.of_signal_rail(before), circuits.of_signal_rail(after)
            if a and b and a.sign(before) and b.sign(after) and _same_frequency(a, b):
                first, second = sorted((a, b), key=lambda circuit: circuit.section.index)
                gaps_by_pair[first, second, a.sign(before) == b.sign(after)].append(gap)
        yield from (_Meeting(*key, tuple(gaps)) for key, gaps in gaps_by_pair.items())


def _same_frequency(a: TrackCircuit, b: TrackCircuit) -> bool:
    """An unknown frequency may be the same."""
    return a.frequency_hz is None or b.frequency_hz is None or a.frequency_hz == b.frequency_hz


def _way_round(meeting: _Meeting, consistent: dict[TrackCircuit, list[_Meeting]]) -> list[TrackCircuit]:
    """The shortest chain of circuits from one side of a boundary round to the other."""

    def steps(circuit: TrackCircuit) -> Iterator[tuple[TrackCircuit, TrackCircuit]]:
        for step in consistent[circuit]:
            neighbour = step.b if step.a is circuit else step.a
            yield neighbour, neighbour

    return [meeting.a, *fewest_steps(meeting.a, meeting.b, steps)]


def _joint_ids(meeting: _Meeting) -> tuple[str, ...]:
    return tuple(dict.fromkeys(gap.joint.id for gap in meeting.gaps))


def _beside(derived: Derived, meeting: _Meeting) -> tuple[Stretch, ...]:
    spans = derived.graph.spans
    return merged_stretches(
        spans[s].stretch(gap.rail) for gap in meeting.gaps for s in (gap.span_before, gap.span_after)
    )


def _finding(derived: Derived, meeting: _Meeting, feeds: list[tuple[TrackCircuit, Feed]]) -> Finding:
    label = msg(
        "Reverse the feed of {circuits}", circuits=name_list(derived, (circuit for circuit, _ in feeds))
    )
    message = msg(
        "{first} and {second} have like polarity across their joint, so its failure would go unseen. {fix}.",
        first=derived.names.of(meeting.a.record),
        second=derived.names.of(meeting.b.record),
        fix=label,
    )
    fix = Fix(label, partial(_reverse, tuple(feed.id for _, feed in feeds)))
    objects = (*_joint_ids(meeting), meeting.a.record.id, meeting.b.record.id)
    return Finding(
        "polarity",
        "error",
        message,
        objects,
        _beside(derived, meeting),
        fix,
        figures=complaints("polarity", "alike"),
    )


def _reverse(feed_ids: tuple[str, ...], plan: Plan) -> Plan:
    return reverse_feeds(plan, *feed_ids)


def _loop_finding(derived: Derived, meeting: _Meeting, loop: list[TrackCircuit]) -> Finding:
    message = msg(
        "Polarity cannot alternate round the loop of {circuits}, whichever feeds are "
        "reversed. Add a transposition, or cut a turnout in its other route.",
        circuits=name_list(derived, loop, 12),
    )
    spans = derived.graph.spans
    stretches = merged_stretches(spans[span].stretch() for circuit in loop for span in circuit.section.spans)
    objects = (*_joint_ids(meeting), *(circuit.record.id for circuit in loop))
    return Finding(
        "polarity", "error", message, objects, stretches, figures=complaints("polarity", "odd_loop")
    )
