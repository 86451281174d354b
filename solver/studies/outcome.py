"""What a study finds."""

from dataclasses import dataclass, field
from typing import Any

from ..lines import Real

# A test that holds with less than this to spare is marginal.
RESERVE = 0.05
# A worst case that holds with less than this to spare is searched for again, in finer steps of ballast.
CLOSE = 0.2


@dataclass
class Outcome:
    failures: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)  # These make it marginal.
    notes: list[str] = field(default_factory=list)
    figures: dict[str, Any] = field(default_factory=dict)  # Fields of the rating.
    close: bool = False

    def judge(self, load: float, failure: str, doubt: str, inside_range: bool = True) -> None:
        """Enter a test whose worst case takes this share of its limit. One that is not a number fails."""
        if not load <= 1:
            self.failures.append(failure)
        elif load > 1 - RESERVE:
            self.doubts.append(doubt)
        self.close |= inside_range and 1 - CLOSE < load <= 1


def highest(values: Real) -> tuple[int, int]:
    """The condition and the place of the highest value."""
    return divmod(int(values.argmax()), values.shape[1])
