"""How much room text takes, worked out with no font at hand."""

import unicodedata

from ...model.core.polyline import placed
from ...model.core.records import Point
from .primitives import Text

TEXT_MM = 2.5
LINE_SPACING = 1.7

# Advance over capital height, rounded up: the wider of Liberation Sans (Arial's metrics) and DejaVu Sans.
_BY_WIDTH = {
    0.4: "'ijl",
    0.45: " ,.I",
    0.5: "-/:;\\f|",
    0.55: "!()[]t",
    0.6: "r",
    0.65: '"',
    0.7: "*`",
    0.75: "Jsz",
    0.8: "ck",
    0.85: "?L_aeovxy",
    0.9: "$0123456789FTbdghnpqu{}",
    0.95: "Z",
    1.0: "ABEKPSVXY",
    1.05: "CHNRU",
    1.1: "&D",
    1.15: "#+<=>GOQ^w~",
    1.25: "M",
    1.35: "%m",
    1.4: "W",
    1.5: "@",
}
_WIDTHS = {letter: width for width, letters in _BY_WIDTH.items() for letter in letters}
_WIDEST = 1.55
# From the middle of the capitals to the top of an accent and the foot of a descender.
_REACH = 0.8


def one_line(text: str) -> str:
    """The text with a space for each character that cannot be printed, such as a line break."""
    if text.isprintable():
        return text
    return "".join(" " if unicodedata.category(c) in ("Cc", "Cs", "Zl", "Zp") else c for c in text)


def text_width(text: str, height: float = TEXT_MM) -> float:
    """An upper bound on the width, in the unit of `height`, which is that of the capitals."""
    return height * sum(_WIDTHS.get(letter) or _other_width(letter) for letter in text)


def _other_width(letter: str) -> float:
    return max(_WIDTHS.get(unicodedata.normalize("NFD", letter)[0], _WIDEST), 0.6)


def text_box(text: Text) -> tuple[Point, ...]:
    """The four corners of a rectangle that holds the text."""
    width, reach = text_width(text.text, text.height), _REACH * text.height
    left = {"left": 0.0, "centre": -width / 2, "right": -width}[text.align]
    corners = ((left, -reach), (left + width, -reach), (left + width, reach), (left, reach))
    return placed(corners, text.at, text.angle)
