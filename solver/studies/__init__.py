"""The tests that make up a rating, in the order in which they are shown."""

from collections.abc import Callable, Mapping, Sequence

from ...model.circuits import TrackCircuit
from ...model.derived import Derived
from ...model.progress import Progress
from ..network import Network
from ..response import Response
from . import broken_rail, clear, residual, shunt, suitability
from .outcome import Outcome, Study

# Each is given one circuit, solved at its own frequency.
STUDIES: tuple[Study[Callable[[Response], Outcome]], ...] = (
    Study("clear", "Clear", clear.study),
    Study("shunt", "Shunt", shunt.study),
    Study("residual-voltage", "Rusty rail", residual.study),
    Study("broken-rail", "Broken rail", broken_rail.study),
)

PlanStudy = Callable[[Derived, Network, Sequence[TrackCircuit], Progress], Mapping[str, Outcome]]

# Each is given all the circuits that can be solved, and answers by circuit id. One left out is not judged.
PLAN_STUDIES: tuple[Study[PlanStudy], ...] = (Study("suitability", "Type and traction", suitability.study),)
