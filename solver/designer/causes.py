"""Says which of the things that were entered keeps a circuit from passing."""

from ...model.core.messages import msg
from ...model.topology.circuits import TrackCircuit
from .attempt import Attempt
from .choices import Choice, ExtraBoundary, OtherType
from .conflicts import Conflict


def cause_of(best: Attempt, circuit: TrackCircuit, choice: Choice | None) -> Conflict:
    names = best.derived.names
    name = names.of(circuit.record)
    if isinstance(choice, OtherType):
        message = msg(
            "{circuit} fails with its given type, {given}. Make it {other} before designing, and it passes.",
            circuit=name,
            given=circuit.record.type,
            other=choice.type,
        )
    elif isinstance(choice, ExtraBoundary):
        message = msg(
            "{circuit} fails between its given boundaries. Add one {place} before designing, and it passes.",
            circuit=name,
            place=names.at(choice.place.track, choice.place.at_m),
        )
    else:
        message = msg(
            "{circuit} fails, and no one change of feed end, type or boundary was found to fix it.",
            circuit=name,
        )
    return Conflict(message, (circuit.record.id,))
