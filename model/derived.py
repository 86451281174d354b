"""All that follows from a plan, each part worked out when it is first asked for."""

from collections import deque
from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar

from .beside import Beside
from .breaks import BridgeForest, CircuitBreaks, classify_breaks
from .circuits import Circuits
from .layout import Layout
from .plan import Plan
from .positions import Positions
from .railgraph import RailGraph
from .rules import RuleSet, rule_set
from .sections import Sections
from .shape import Shapes
from .traction import Traction

T = TypeVar("T")


class Derived:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.lasting: dict[object, Any] = {}
        self._kept: dict[object, Any] = {}

    def kept(self, work: Callable[["Derived"], T]) -> T:
        """The result of work on this very plan, worked out when first asked for."""
        if work not in self._kept:
            self._kept[work] = work(self)
        return self._kept[work]

    def once(self, work: Callable[["Derived"], T]) -> T:
        """The result of work that no position along a track enters, which therefore outlasts a slide."""
        if work not in self.lasting:
            self.lasting[work] = work(self)
        return self.lasting[work]

    @cached_property
    def rules(self) -> RuleSet:
        return rule_set(self.plan)

    @cached_property
    def layout(self) -> Layout:
        return Layout(self.plan)

    @cached_property
    def positions(self) -> Positions:
        return Positions(self.layout)

    @cached_property
    def shapes(self) -> Shapes:
        return Shapes(self.layout)

    @cached_property
    def graph(self) -> RailGraph:
        return RailGraph(self.layout)

    @cached_property
    def beside(self) -> Beside:
        return Beside(self.layout)

    @cached_property
    def sections(self) -> Sections:
        return Sections(self.graph)

    @cached_property
    def circuits(self) -> Circuits:
        return Circuits(self.sections)

    @cached_property
    def traction(self) -> Traction:
        return Traction(self.graph)

    @cached_property
    def breaks(self) -> dict[str, CircuitBreaks]:
        """By circuit id. A circuit with a flaw is not judged, and is absent."""
        return classify_breaks(self.circuits.all, self.graph, self.forest)

    @property
    def forest(self) -> BridgeForest:
        return self.once(_forest)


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
