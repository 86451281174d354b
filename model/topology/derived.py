"""All that follows from a plan, each part worked out when it is first asked for."""

from collections import deque
from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar

from ..core.plan import Plan
from ..rules import RuleSet, rule_set
from .adjacency import Adjacency
from .broken_rail import BridgeForest, CircuitBreaks, classify_breaks
from .circuits import Circuits
from .names import Names
from .positions import Positions
from .rail_graph import RailGraph
from .sections import Sections
from .sheet_geometry import SheetGeometry
from .track_layout import TrackLayout
from .traction_return import TractionReturn

T = TypeVar("T")


class Derived:
    """All that follows from one plan. Get it with `derive(plan)`, which shares it."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.topology_cache: dict[object, Any] = {}
        self._cache: dict[object, Any] = {}

    def cached(self, compute: Callable[["Derived"], T]) -> T:
        """`compute(self)`, worked out once for this plan."""
        if compute not in self._cache:
            self._cache[compute] = compute(self)
        return self._cache[compute]

    def cached_by_topology(self, compute: Callable[["Derived"], T]) -> T:
        """As `cached`, for a result that reads no position along a track. It outlasts a position edit."""
        if compute not in self.topology_cache:
            self.topology_cache[compute] = compute(self)
        return self.topology_cache[compute]

    @cached_property
    def rules(self) -> RuleSet:
        return rule_set(self.plan)

    @cached_property
    def layout(self) -> TrackLayout:
        return TrackLayout(self.plan)

    @cached_property
    def positions(self) -> Positions:
        return Positions(self.layout)

    @cached_property
    def names(self) -> Names:
        return Names(self)

    @cached_property
    def geometry(self) -> SheetGeometry:
        return SheetGeometry(self.layout)

    @cached_property
    def graph(self) -> RailGraph:
        return RailGraph(self.layout)

    @cached_property
    def adjacency(self) -> Adjacency:
        return Adjacency(self.layout)

    @cached_property
    def sections(self) -> Sections:
        return Sections(self.graph)

    @cached_property
    def circuits(self) -> Circuits:
        return Circuits(self.sections)

    @cached_property
    def traction(self) -> TractionReturn:
        return TractionReturn(self.graph)

    @cached_property
    def breaks(self) -> dict[str, CircuitBreaks]:
        """By circuit id. An invalid circuit is not judged, and is absent."""
        return classify_breaks(self.circuits.all, self.graph, self.forest)

    @property
    def forest(self) -> BridgeForest:
        return self.cached_by_topology(_forest)


def _forest(derived: Derived) -> BridgeForest:
    return BridgeForest(derived.graph)


_recent: deque[Derived] = deque(maxlen=3)


def derive(plan: Plan, ready: Derived | None = None) -> Derived:
    """The derived plan, shared between the checks, the solver and the drawing of the same plan.

    One that is `ready` becomes the shared one, unless there is one already.
    """
    for derived in tuple(_recent):
        if derived.plan is plan:
            return derived
    _recent.append(derived := ready or Derived(plan))
    return derived
