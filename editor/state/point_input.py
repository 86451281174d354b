"""Reads the points that are typed: `x,y`, `@dx,dy`, `@d<a`, and a distance towards the pointer.

Figures are millimetres of the sheet. One that ends in `m` is metres, by the plan's scale.
"""

import math
import re

from ...model.core.errors import EditError
from ...model.core.polyline import direction, step
from ...model.core.records import Point
from ..i18n.text import tr

_NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)"
_MAX_MM = 1e6


def is_point(text: str) -> bool:
    """Whether the text is meant as a point, be it half typed. `612,5m` and `12,345 km` are not."""
    text = _plain(text)
    if re.fullmatch(r"(\d+\+)?\d+,\d+k?m{0,2}", text):
        return text[-1].isdigit() and "+" not in text
    return text.startswith(("@", "#")) or "," in text or "<" in text


def may_be_decimal(text: str) -> bool:
    """Whether a point also reads as one number with a decimal comma."""
    return re.fullmatch(r"\d+,\d{1,3}", _plain(text)) is not None


def is_drawn_distance(text: str) -> bool:
    return _plain(text).endswith("mm")


def point(text: str, last: Point | None, metres_per_mm: float) -> Point:
    """`@` counts from the `last` point. `#`, or nothing, counts from the sheet's origin."""
    plain = _plain(text)
    origin = last if plain.startswith("@") else (0.0, 0.0)
    if origin is None:
        raise EditError(tr("@ counts from the last point, and there is none yet"))
    figures = plain[1:] if plain.startswith(("@", "#")) else plain
    if plain == "@":
        return origin
    if polar := re.fullmatch(rf"([^,<]+)<({_NUMBER})°?", figures):
        angle = math.radians(angle_of(polar[2]))
        along = math.cos(angle), math.sin(angle)
        return _rounded(step(origin, along, millimetres(polar[1], metres_per_mm)))
    if pair := re.fullmatch(r"([^,<]+),([^,<]+)", figures):
        x, y = (millimetres(figure, metres_per_mm) for figure in pair.groups())
        return _rounded((origin[0] + x, origin[1] + y))
    raise EditError(
        tr("{text} is not a point, such as 100,50 or @20.5,0 or @30<45. Decimals take a point").format(
            text=text
        )
    )


def towards(text: str, start: Point, aim: Point, metres_per_mm: float) -> Point:
    """The point at a typed distance from `start`, in the direction of `aim`."""
    distance = millimetres(text, metres_per_mm)
    if math.dist(start, aim) < 1e-6:
        raise EditError(tr("Point in the direction first, then type the distance"))
    return _rounded(step(start, direction(start, aim), distance))


def millimetres(text: str, metres_per_mm: float) -> float:
    """From `20`, `20mm`, or `50m` by the plan's scale. Before a unit, a decimal comma will do."""
    plain = _plain(text)
    figure = re.fullmatch(rf"({_NUMBER})(m{{0,2}})", plain.replace(",", ".") if plain[-1:] == "m" else plain)
    if figure is None:
        raise EditError(
            tr("{text} is not a distance, such as 20.5 (mm on the sheet) or 50m").format(text=text)
        )
    value = float(figure[1]) / (metres_per_mm if figure[2] == "m" else 1)
    if abs(value) > _MAX_MM:
        raise EditError(tr("{text} lies far off the sheet").format(text=text))
    return value


def angle_of(text: str) -> float:
    """In degrees anticlockwise."""
    figure = re.fullmatch(rf"({_NUMBER})°?", _plain(text))
    if figure is None or not math.isfinite(float(figure[1])):
        raise EditError(tr("{text} is not an angle in degrees, such as 22.5").format(text=text))
    return float(figure[1])


def _plain(text: str) -> str:
    return text.lower().replace(" ", "")


def _rounded(point: Point) -> Point:
    return round(point[0], 3) + 0.0, round(point[1], 3) + 0.0
