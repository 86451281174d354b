"""The tests that make up a rating, in the order in which they are shown.

Each test is a module with a function `study`, listed below. It works out its cases, and enters each in an
`Outcome` as a load: the share of its limit that the case takes. Over 1 it fails. `shunt` is a short example.

    outcome    `Outcome`, and the `StudyResult` that it becomes in a rating.
    scenarios  A worst case as faults that the probe can show.
    detour     The way by which current gets round a broken rail.
    phrases    Parts of sentences that the studies share.
"""

from collections.abc import Callable, Mapping, Sequence

from ...model.core.messages import msg
from ...model.core.progress import Progress
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ..network.response import Response
from ..network.subnetworks import Network
from . import (
    broken_rail,
    cab_signal,
    clear,
    commissioning,
    failed_joint,
    feed_load,
    interference,
    rusty_rail,
    shunt,
    suitability,
    traction_return,
)
from .outcome import Outcome, Study

# Each is given one circuit, solved at its own frequency.
STUDIES: tuple[Study[Callable[[Response], Outcome]], ...] = (
    Study("clear", msg("Clear"), clear.study),
    Study("overdrive", msg("Overdrive"), clear.overdrive),
    Study("shunt", msg("Shunt"), shunt.study),
    Study("rusty-rail", msg("Rusty rail"), rusty_rail.study),
    Study("broken-rail", msg("Broken rail"), broken_rail.study),
    Study("cab-signal", msg("Cab signal"), cab_signal.study),
    Study("feed-load", msg("Feed load"), feed_load.study),
    Study("commissioning", msg("NS commissioning"), commissioning.study),
)

PlanStudy = Callable[[Derived, Network, Sequence[TrackCircuit], Progress], Mapping[str, Outcome]]

# Each is given all the circuits that can be solved, and answers by circuit id. One left out is not judged.
PLAN_STUDIES: tuple[Study[PlanStudy], ...] = (
    Study("failed-joint", msg("Failed joint"), failed_joint.study),
    Study("suitability", msg("Type and traction"), suitability.study),
    Study("traction-return", msg("Traction return"), traction_return.study),
    Study("interference", msg("Interference"), interference.study),
)
