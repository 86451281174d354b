"""Whether a circuit's type can work at all with the traction current in its rails."""

from collections.abc import Sequence

from ...model.catalogue import CircuitType
from ...model.core.messages import msg
from ...model.core.progress import Progress
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ..network.subnetworks import Network
from .outcome import Outcome

_TRACTION = {"none": msg("track without traction"), "dc": msg("DC traction"), "ac": msg("AC traction")}


def study(
    derived: Derived, network: Network, circuits: Sequence[TrackCircuit], progress: Progress
) -> dict[str, Outcome]:
    """By circuit id. Nothing is solved: it goes by the catalogue."""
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
    under = _TRACTION[traction]
    if kind.suits(traction):
        outcome.not_at_risk(under)
    elif kind.direct_current and traction == "dc":
        text = msg(
            "{type} works on direct current, so DC traction can hold its relay up under a train.",
            type=kind.name,
        )
        outcome.judge(float("inf"), lambda: text, conditions=under)
    elif kind.direct_current:
        text = msg(
            "{type} cannot work with {traction}: impedance bonds would short its direct current.",
            type=kind.name,
            traction=under,
        )
        outcome.judge(float("inf"), lambda: text, conditions=under, concern="availability")
    else:
        outcome.marginal_reasons.append(
            msg(
                "{type} is not made for {traction}, and nothing is known of it there.",
                type=kind.name,
                traction=under,
            )
        )
    if kind.use == "not_for_signalling":
        outcome.notes.append(msg("{type} is not for signalling.", type=kind.name))
    return outcome
