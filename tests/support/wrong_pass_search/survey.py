"""Rates random stations, and searches every circuit that passes."""

from dataclasses import dataclass, field

from twinrail.solver import rate

from .search import Effort, worst_cases
from .stations import pushed, station

QUICK = Effort(states=3, starts=4, judged=1)
THOROUGH = Effort(states=10, starts=12, judged=4)


@dataclass
class Survey:
    stations: int = 0
    circuits: int = 0
    passing: int = 0
    levels: list[float] = field(default_factory=list)  # Of the cases that ngspice judged.

    def search(self, seed, effort, rate=rate):
        """A station as adjusted, and then as pushed. Yields each name, plan and list of wrong passes."""
        plan = station(seed)
        ratings = rate(plan)
        self.stations += 1
        yield "adjusted", plan, self._wrong_passes(plan, ratings, seed, effort)
        plan = pushed(plan, ratings, seed)
        yield "pushed", plan, self._wrong_passes(plan, rate(plan), seed, effort)

    def _wrong_passes(self, plan, ratings, seed, effort):
        passing = {rating.circuit_id for rating in ratings if rating.verdict == "pass"}
        cases = list(worst_cases(plan, passing, seed, effort))
        self.circuits += len(ratings)
        self.passing += len(passing)
        self.levels += (case.level for case in cases)
        return [case for case in cases if case.level > 1]

    def __str__(self):
        return (
            f"{self.stations} stations, {self.passing} of {self.circuits} ratings pass, "
            f"{len(self.levels)} cases in ngspice, {sum(level > 1 for level in self.levels)} wrong passes, "
            f"highest level {max(self.levels, default=0):.3f} of drop-away"
        )
