"""`polarity`: reverse the fewest feeds or, where no choice of feeds will do, add one transposition."""

from collections import defaultdict
from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.checks.polarity import signal_rail_meetings
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.union_find import UnionFind
from ...model.edits import add_transposition, reverse_feeds
from ...model.topology.clamps import LEAD_M
from ...model.topology.derived import Derived, derive
from ...model.topology.rail_graph import BOND_REACH_M, Span
from .candidate import candidate, circuits_in

_ROOM_M = 2 * (BOND_REACH_M + LEAD_M)


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    loop = circuits_in(derived, finding)
    ids = {circuit.record.id for circuit in loop}
    for circuit in loop:
        spans = sorted(
            (derived.graph.spans[index] for index in circuit.section.spans), key=lambda s: s.length_m
        )
        longest = {span.track: span for span in spans if span.node is None and span.length_m >= _ROOM_M}
        name = derived.names.of(circuit.record)
        label = msg("Add a transposition in {circuit}, and put the feeds right", circuit=name)
        for span in longest.values():
            yield candidate(label, _transpose, span, ids)


def _transpose(plan: Plan, span: Span, loop: set[str]) -> Plan:
    return _alternate(add_transposition(plan, span.track, round((span.from_m + span.to_m) / 2, 1)), loop)


def _alternate(plan: Plan, loop: set[str]) -> Plan:
    """Reverse the fewest feeds that make every boundary of the loop sound, and keep the others sound."""
    derived = derive(plan)
    meetings = [m for m in signal_rail_meetings(derived) if not any(c.type and c.type.coded for c in m[:2])]
    # Item 2i is "circuit i as it is", and 2i + 1 "circuit i reversed".
    choices = UnionFind(2 * len(derived.sections.all))
    for meeting in sorted(meetings, key=lambda meeting: meeting.alike):
        a, b = 2 * meeting.a.section.index, 2 * meeting.b.section.index + meeting.alike
        wanted = not meeting.alike or meeting.a.record.id in loop or meeting.b.record.id in loop
        if wanted and choices.find(a) != choices.find(b ^ 1):
            choices.union(a, b)
            choices.union(a ^ 1, b ^ 1)
    reversing: dict[int, list[str]] = defaultdict(list)
    for circuit in derived.circuits.all:
        reversing[choices.find(2 * circuit.section.index + 1)] += (feed.id for feed in circuit.feeds)
    items = (2 * circuit.section.index for circuit in derived.circuits.all if circuit.record.id in loop)
    options = {tuple(sorted((choices.find(item), choices.find(item + 1)))) for item in items}
    fewest = (min((reversing[choice] for choice in pair), key=len) for pair in sorted(options))
    return reverse_feeds(plan, *(feed for feeds in fewest for feed in feeds))
