"""`relay-end`: the feed and the relay change ends."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import Feed, Relay
from ...model.editing.draft import Draft
from ...model.topology.derived import Derived, derive
from ...model.topology.track_layout import Heading
from .candidate import candidate, circuits_in, named_in


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    for circuit in circuits_in(derived, finding):
        for relay in named_in(derived, finding, Relay):
            name = derived.names.of(circuit.record)
            label = msg("Let the feed and the relay of {circuit} change ends", circuit=name)
            yield candidate(label, _change_ends, circuit.feeds[0].id, relay.id)


def _change_ends(plan: Plan, feed_id: str, relay_id: str) -> Plan:
    """Each takes over the other's cable and cabinet, and the polarity of the rails stays."""
    draft, derived = Draft(plan), derive(plan)
    feed, relay = plan.get(Feed, feed_id), plan.get(Relay, relay_id)
    circuit = derived.circuits.of_span(derived.graph.leads[feed_id].span)
    plus = derived.graph.rail_on(circuit and circuit.plus, Heading(relay.track, relay.at_m, True)).rail
    names = ("track", "at_m", "cabinet", "cable_m", "cable_mm2")
    draft.change(feed, plus=plus, **{name: getattr(relay, name) for name in names})
    draft.change(relay, **{name: getattr(feed, name) for name in names})
    return draft.done()
