"""The layers, colours and symbols of the detail drawings."""

import math

from ..drawing.layers import LAYERS, RAIL_INSULATED, RAIL_RETURN
from ..drawing.primitives import Block, Circle, Layer, Stroke
from .contents import RailState

RAIL_PLUS, RAIL_MINUS = "RAIL_INSULATED_PLUS", "RAIL_INSULATED_MINUS"
DIMENSIONS, LEADERS, TAGS, LEGS = "DETAIL_DIMENSIONS", "LEADERS", "DETAIL_TAGS", "DETAIL_LEGS"
RULES, WORDS = "DETAIL_TABLE", "DETAIL_TEXT"
EXTENSIONS = "DETAIL_EXTENSION_LINES"
# By a part's kind.
PART_LAYERS = {
    "boundary": "JOINTS",
    "internal": "JOINTS",
    "jumper": "JUMPERS",
    "return_bond": "RETURN_BONDS",
    "cross_bond": "CROSS_BONDS",
    "booster": "BOOSTERS",
    "substation": "SUBSTATIONS",
    "feed": "FEEDS",
    "relay": "RELAYS",
    "impedance_bond": "IMPEDANCE_BONDS",
}
DETAIL_LAYERS = LAYERS | {
    RAIL_INSULATED: Layer(1.0, 7),
    RAIL_PLUS: Layer(1.0, 30),
    RAIL_MINUS: Layer(1.0, 5),
    RAIL_RETURN: Layer(0.35, 7),
    "JUMPERS": Layer(0.5, 6, dashes_mm=(0.9, 0.5)),
    "RETURN_BONDS": Layer(0.5, 3, dashes_mm=(2.4, 0.6)),
    "CROSS_BONDS": Layer(0.5, 3, dashes_mm=(3.5, 0.6, 0.6, 0.6)),
    DIMENSIONS: Layer(0.18, 7),
    EXTENSIONS: Layer(0.13, 8),
    TAGS: Layer(0.25, 7),
    LEGS: Layer(0.35, 7),
    RULES: Layer(0.18, 7),
    WORDS: Layer(0.25, 7),
}
# Colour only repeats what the signs and dashes say, so a black print loses nothing.
COLOURS = {
    RAIL_PLUS: "#d05a00",
    RAIL_MINUS: "#0060b0",
    "JUMPERS": "#8a2aa0",
    "RETURN_BONDS": "#007a45",
    "CROSS_BONDS": "#007a45",
    EXTENSIONS: "#909090",
}
CASE_MM = 2.6  # Half the side of a feed, relay or impedance bond.

_CASE = Stroke(
    ((-CASE_MM, -CASE_MM), (CASE_MM, -CASE_MM), (CASE_MM, CASE_MM), (-CASE_MM, CASE_MM)), closed=True
)
_WAVE = Stroke(tuple((i * 0.3 - 1.8, math.sin(i * math.pi / 6)) for i in range(13)))
BLOCKS: dict[str, Block] = {
    "DETAIL_BOUNDARY": (Stroke(((0, -2.2), (0, 2.2))), *(Stroke(((-1.1, y), (1.1, y))) for y in (2.2, -2.2))),
    "DETAIL_INTERNAL": (
        Stroke(((-0.2, -1.9), (0.2, -1.9), (0.2, 1.9), (-0.2, 1.9)), closed=True, filled=True),
    ),
    "DETAIL_BOLT": (Circle((0, 0), 0.85, filled=True),),
    "DETAIL_FEED": (_CASE, _WAVE),
    "DETAIL_RELAY": (_CASE, Stroke(_CASE.points[:3], closed=True, filled=True)),
    "DETAIL_IMPEDANCE_BOND": (_CASE, Circle((0, 0), 0.7, filled=True)),
    "DETAIL_FROG": (Stroke(((-3.5, 0), (0, -1.1), (3.5, 0), (0, 1.1)), closed=True, filled=True),),
    "DETAIL_ARROW": (Stroke(((0, 0), (-2.4, 0.8), (-2.4, -0.8)), closed=True, filled=True),),
    "DETAIL_TICK": (Stroke(((0, 0), (-2.0, 0.45), (-2.0, -0.45)), closed=True, filled=True),),
    "DETAIL_DATUM": (
        Circle((0, 0), 1.8),
        *(Stroke(((0, 0), (s * 1.8, 0), (s * 1.27, s * 1.27), (0, s * 1.8)), True, True) for s in (1, -1)),
    ),
    "DETAIL_LEG": (Circle((0, 0), 4.6),),
}


def part_block(kind: str) -> str:
    """The symbol of a joint, feed, relay or impedance bond."""
    return f"DETAIL_{kind.upper()}"


def rail_layer(state: RailState) -> str:
    return (RAIL_INSULATED, RAIL_PLUS, RAIL_MINUS)[state.sign] if state.insulated else RAIL_RETURN


def blade(length_mm: float, first_mm: float, second_mm: float) -> tuple[str, Block]:
    """The filled angle from a toe to two rails, which lie so far along x and so far up."""
    x, a, b = (round(10 * mm) for mm in (length_mm, first_mm, second_mm))
    return f"DETAIL_BLADE_{x}_{a}_{b}", (Stroke(((0, 0), (x / 10, a / 10), (x / 10, b / 10)), True, True),)
