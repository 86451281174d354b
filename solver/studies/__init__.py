"""The tests that make up a rating, in the order in which they are shown."""

from collections.abc import Callable, Mapping, Sequence

from ...model.circuits import TrackCircuit
from ...model.derived import Derived
from ...model.progress import Progress
from ..network import Network
from ..response import Response
from ..traction import interference, loading
from . import (
    broken_rail,
    cab_signal,
    clear,
    commissioning,
    failed_joint,
    feed_load,
    rusty_rail,
    shunt,
    suitability,
)
from .outcome import Outcome, Study

# Each is given one circuit, solved at its own frequency.
STUDIES: tuple[Study[Callable[[Response], Outcome]], ...] = (
    Study("clear", "Clear", clear.study),
    Study("overdrive", "Overdrive", clear.overdrive),
    Study("shunt", "Shunt", shunt.study),
    Study("rusty-rail", "Rusty rail", rusty_rail.study),
    Study("broken-rail", "Broken rail", broken_rail.study),
    Study("cab-signal", "Cab signal", cab_signal.study),
    Study("feed-load", "Feed load", feed_load.study),
    Study("commissioning", "NS commissioning", commissioning.study),
)

PlanStudy = Callable[[Derived, Network, Sequence[TrackCircuit], Progress], Mapping[str, Outcome]]

# Each is given all the circuits that can be solved, and answers by circuit id. One left out is not judged.
PLAN_STUDIES: tuple[Study[PlanStudy], ...] = (
    Study("failed-joint", "Failed joint", failed_joint.study),
    Study("suitability", "Type and traction", suitability.study),
    Study("traction-return", "Traction return", loading.study),
    Study("interference", "Interference", interference.study),
)
