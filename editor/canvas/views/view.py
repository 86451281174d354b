"""What a view is, and the colours and lines that views choose from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ....model.topology.derived import Derived
from ....model.topology.track_layout import Stretch
from ....solver.rating.rate import Rating
from ...i18n.text import tr_noop
from ...support.theme import Theme
from ..paths import StrokePath

# For the light theme and the dark. The hues are Okabe and Ito's, shaded to stand out from each paper.
BLUE = ("#0072b2", "#56b4e9")
VERMILION = ("#d04a00", "#ff7a45")
GREEN = ("#008c66", "#2fc49a")
AMBER = ("#b58200", "#f0e442")
PURPLE = ("#b4538e", "#e79ac6")
INK = ("#1f2630", "#dfe3e9")
GREY = ("#777f8a", "#98a1ad")

THIN, MEDIUM, HEAVY = 0.25, 0.65, 1.3
# Dash and gap, in line widths.
DASHES, LONG_DASHES, DOTS = (3.5, 2.0), (9.0, 2.0), (1.0, 1.6)
DASH_DOT, DASH_DOT_DOT = (5.0, 1.5, 1.0, 1.5), (5.0, 1.5, 1.0, 1.5, 1.0, 1.5)


class Look(NamedTuple):
    """One meaning in a view. No two of a view may differ by colour alone."""

    title: str  # Looks with one title share an entry of the legend.
    colours: tuple[str, str]
    weight_mm: float
    dashes: tuple[float, ...] = ()

    def stroke(self, theme: Theme, stale: bool = False) -> StrokePath:
        return StrokePath((GREY if stale else self.colours)[theme.dark], self.weight_mm, self.dashes)


NOT_JUDGED = Look(tr_noop("Not judged"), INK, MEDIUM, DOTS)
NO_CIRCUIT = Look(tr_noop("In no circuit"), GREY, THIN, (5.0, 4.0))


@dataclass
class Marking:
    """Which look a view gives to each part of a plan."""

    # By edge of the rail graph. Every rail has a look; a wire without one is drawn as background.
    edges: dict[int, Look] = field(default_factory=dict)
    # Parts of rails that differ from the rest of their edge.
    patches: list[tuple[Stretch, Look]] = field(default_factory=list)
    # By object id: the look whose colour its text takes.
    names: dict[str, Look] = field(default_factory=dict)


Ratings = Mapping[str, Rating]  # By circuit id.


@dataclass(frozen=True)
class View:
    """One way to colour the drawing."""

    key: str
    title: str
    legend: tuple[Look, ...]
    mark: Callable[[Derived, Ratings], Marking] | None = None  # None leaves the drawing as it is.
    rated: bool = False  # Whether it needs the ratings.
