"""Counts a design's work, so that it stays in proportion to one rating, and gives its progress by that.

The unit is one rating of the whole plan. Each step is estimated from what it has to solve and is never timed,
so every machine stops at the same point.
"""

from collections.abc import Collection

from ...model.catalogue import keys
from ...model.core.progress import Progress, part_of
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived

# No step begins that would take the work past these, the last rating included:
FOR_EXTRAS = 6.0  # for a marginal circuit,
FOR_FAILURES = 7.5  # for a circuit that fails,
AT_MOST = 9.0  # for advice, the last steps, or a circuit that fails by the designer's own choice,
FOR_CORRECTIONS = 11.0  # or to make safe what the last full rating shows to fail.

# Fitted to the times of the samples and the random layouts, in milliseconds.
_NETWORK_MS, _NETWORK_SPAN_MS = 20.0, 1.0
_TABLES_MS = 80.0  # For trains elsewhere, however few the circuits.
_CIRCUIT_MS, _CIRCUIT_SPAN_MS = 10.0, 4.0
_DRIFTING = 6.0  # A circuit that is rated over a tolerance of its frequency costs so many others.
_BONDING_MS, _BONDING_SPAN_MS = 30.0, 3.0
_SEARCH_MS, _SEARCH_AGAIN_MS = 12.0, 50.0  # For a circuit by itself, and with other feeds in its cases,
_SEARCH_SHARE = 0.25  # besides this share of its rating.


class Work:
    """The work so far. Each method enters a step, and gives the callback for that step's progress."""

    def __init__(self, bonded: Derived, runs: int, progress: Progress) -> None:
        """`bonded` is the plan as it was first bonded, in so many `runs` of the steps. That is entered."""
        spans = len(bonded.graph.spans)
        self._network_ms = _NETWORK_MS + _NETWORK_SPAN_MS * spans
        self._unit_ms = self._rating_ms(bonded.circuits.all)
        self.bonding = runs * (_BONDING_MS + _BONDING_SPAN_MS * spans) / self._unit_ms
        self.spent, self._progress, self._share = self.bonding, progress, 0.0
        self.ahead = 3.0  # What is expected to follow the next step.

    def rating(self, circuits: Collection[TrackCircuit]) -> float:
        """The work of rating these circuits."""
        return self._rating_ms(circuits) / self._unit_ms

    def setting(self, circuits: Collection[TrackCircuit], again: bool = True) -> float:
        """The work of searching their settings."""
        own_ms = len(circuits) * (_SEARCH_AGAIN_MS if again else _SEARCH_MS)
        all_ms = self._network_ms + own_ms + _SEARCH_SHARE * _circuits_ms(circuits)
        return all_ms / self._unit_ms if circuits else 0.0

    def affords(self, work: float, limit: float) -> bool:
        """Whether so much more, and then a last rating, stay within the limit."""
        return self.spent + work + 1 <= limit

    def step(self, work: float) -> Progress:
        """Enters a step. Of the progress that is left, it takes its share of the work that is expected."""
        start = self._share
        self.spent += work
        self._share += (1 - start) * work / (work + self.ahead)
        return part_of(self._progress, start, self._share)

    def _rating_ms(self, circuits: Collection[TrackCircuit]) -> float:
        return (
            self._network_ms + _TABLES_MS * max(map(_weight, circuits), default=1.0) + _circuits_ms(circuits)
        )


def _circuits_ms(circuits: Collection[TrackCircuit]) -> float:
    return sum((_CIRCUIT_MS + _CIRCUIT_SPAN_MS * len(c.section.spans)) * _weight(c) for c in circuits)


def _weight(circuit: TrackCircuit) -> float:
    return _DRIFTING if circuit.type and circuit.type.resolve().get(keys.FREQUENCY_TOLERANCE) else 1.0
