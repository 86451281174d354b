"""The bands of which an OA sheet is stacked, and their lettering. Lengths are mm."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from ..drawing.primitives import Layer, Primitive, Text
from ..drawing.text_metrics import TEXT_MM
from ..sheets.border import wrapped
from .strings import Strings

WIDTH_MM = 170.0
LEADING = 1.65  # From line to line, in heights of the capitals.
RULES, TEXT, TERMINALS, CABLES = "OA_TABLE", "OA_TEXT", "OA_TERMINALS", "OA_CABLES"
TRACKS, CIRCUITS = "OA_TRACKS", "OA_CIRCUITS"
LAYERS = {
    RULES: Layer(0.25, 7),
    TEXT: Layer(0.25, 7),
    TERMINALS: Layer(0.5, 7),
    CABLES: Layer(0.25, 7),
    TRACKS: Layer(0.25, 7),
    CIRCUITS: Layer(0.7, 7),
}


@dataclass
class PageBand:
    """A strip of the page that is never broken. Its top left corner is the origin."""

    height: float
    parts: list[Primitive] = field(default_factory=list)
    heading: Sequence["PageBand"] = ()  # What stands over it, and again on a following page.


@lru_cache(maxsize=4096)
def lines_within(text: str, width: float, height: float) -> tuple[str, ...]:
    """As `wrapped`. Each cabinet is laid out many times, to find what fits."""
    return tuple(wrapped(text, width, height))


def text_lines(lines: Sequence[str], x: float, y: float, height: float, owner: str = "") -> list[Text]:
    """Under each other, from their top left corner."""
    return [
        Text(TEXT, owner, line, (x, y - LEADING * height * (index + 0.5)), height, align="left")
        for index, line in enumerate(lines)
        if line
    ]


def caption(text: str, height: float = TEXT_MM, above: float = 1.0) -> PageBand:
    lines = lines_within(text, WIDTH_MM, height)
    return PageBand(above + 0.5 + LEADING * height * len(lines), [*text_lines(lines, 0, -above, height)])


def figure(value: float, strings: Strings) -> str:
    return f"{value:g}".replace(".", strings["decimal"])
