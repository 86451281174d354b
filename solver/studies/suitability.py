"""Whether a circuit's type can work at all with the traction current in its rails."""

from collections.abc import Sequence

from ...model.catalogue import CircuitType
from ...model.core.progress import Progress
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ..network.subnetworks import Network
from .outcome import Outcome


def study(
    derived: Derived, network: Network, circuits: Sequence[TrackCircuit], progress: Progress
) -> dict[str, Outcome]:
    graph, traction = derived.graph, derived.plan.header.traction
    # A siding with no wire above it still carries traction current in a rail that it shares.
    live = {
        rail for index, span in enumerate(graph.spans) if span.electrified for rail in graph.rails_of(index)
    }
    return {
        circuit.record.id: _judge(circuit.type, traction if circuit.conductors & live else "none")
        for circuit in circuits
        if circuit.type
    }


def _judge(kind: CircuitType, traction: str) -> Outcome:
    outcome = Outcome()
    under = "track without traction" if traction == "none" else f"{traction.upper()} traction"
    if kind.suits(traction):
        outcome.judge(0.0, "", "", conditions=under)
    elif kind.direct_current and traction == "dc":
        text = f"{kind.name} works on direct current, so DC traction can hold its relay up under a train."
        outcome.judge(float("inf"), text, text, conditions=under)
    elif kind.direct_current:
        text = f"{kind.name} cannot work with {under}: impedance bonds would short its direct current."
        outcome.judge(float("inf"), text, text, conditions=under, concern="availability")
    else:
        outcome.marginal_reasons.append(
            f"{kind.name} is not made for {under}, and nothing is known of it there."
        )
    if kind.use == "not_for_signalling":
        outcome.notes.append(f"{kind.name} is not for signalling.")
    return outcome
