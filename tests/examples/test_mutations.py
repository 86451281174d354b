"""No single slip in a clean example goes unreported, unless it can be shown to do no harm."""

import random

import pytest
from support.plans.mutations import mutations
from twinrail import examples
from twinrail.model import check
from twinrail.model.records import SIDES, Feed
from twinrail.model.topology.derived import derive
from twinrail.solver import rate

CLEAN = [name for name in examples.names() if "faults" not in name]
MOST = 250  # Of a large example, a seeded sample is tried.


def signal_rails(plan, places):
    """At each place and on each rail: the circuit and leg whose insulated rail it is, if any."""
    derived = derive(plan)
    legs = []
    for place in places:
        for conductor in derived.graph.rails_of(derived.graph.span_at(*place)):
            circuit = derived.circuits.of_signal_rail(conductor)
            legs.append(circuit and (circuit.name, circuit.sign(conductor)))
    return legs


def traction_gets_everywhere(plan):
    """A plain flood from one place, through rails, wires and bond windings, reaches a rail of every track."""
    graph = derive(plan).graph
    links = {vertex: [] for vertex in range(graph.size)}
    windings = [(tap, rail) for bond, tap in graph.taps.items() for rail in graph.leads[bond][:2]]
    for a, b in [edge[:2] for edge in graph.edges] + windings:
        links[a].append(b)
        links[b].append(a)
    rails = [{graph.edges[span.edge(side)].a for side in SIDES} for span in graph.spans if span.electrified]
    waiting = derive(plan).traction.return_points[:]
    reached = set(waiting)
    while waiting:
        fresh = set(links[waiting.pop()]) - reached
        reached |= fresh
        waiting += fresh
    return all(pair & reached for pair in rails)


def meets_no_signal_rail(plan, feed):
    """Whether the feed's signal rails end only against return rails, dead rails or another frequency."""
    derived = derive(plan)
    own = derived.circuits.of_section(derived.sections.at(feed.track, feed.at_m))
    for gap in derived.graph.gaps:
        sides = [derived.circuits.of_signal_rail(derived.graph.conductor[v]) for v in (gap.before, gap.after)]
        if own in sides and any(c and c is not own and c.frequency_hz == own.frequency_hz for c in sides):
            return False
    return True


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=pytest.mark.slow if name.startswith("no-") else ()) for name in CLEAN]
)
def test_a_slip_is_reported_or_harmless(name):
    plan = examples.example(name)
    # The middle of all plain track. In a turnout, a joint may lie anywhere before the frog.
    spans = (span for span in derive(plan).graph.spans if span.node is None and span.length_m > 15)
    places = [(span.track, (span.from_m + span.to_m) / 2) for span in spans]
    before, slips = signal_rails(plan, places), list(mutations(plan))
    if len(slips) > MOST:
        slips = random.Random(1).sample(slips, 25)
    assert len(slips) >= 25
    for what, record, make in slips:
        changed = make()
        if check(changed):
            continue
        if isinstance(record, Feed):
            harmless = meets_no_signal_rail(changed, record)
        else:
            harmless = signal_rails(changed, places) == before and traction_gets_everywhere(changed)
        assert harmless or any(r.verdict == "fail" for r in rate(changed)), f"{record.id} {what}"
