"""Values out of IMX elements, whose spelling differs between versions."""

import math
from xml.etree.ElementTree import Element

from ...core.records import Point

# Past any place on earth in any map projection.
_MAX_COORDINATE_M = 1e8


def label(element: Element) -> str:
    return element.get("name") or element.get("puic") or element.tag


def word(element: Element, attribute: str) -> str:
    """An enumerated value, in lower case."""
    return element.get(attribute, "").lower()


def number(text: str | None) -> float | None:
    """None for anything but a finite number."""
    try:
        value = float(text or "")
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def refs(element: Element, name: str) -> list[str]:
    """A list of ids, which is an attribute in version 1 and a child element later."""
    return (element.get(name[0].lower() + name[1:]) or element.findtext(name) or "").split()


def points(element: Element | None) -> list[Point]:
    """The object's own point or line, without heights. Empty where it is missing or flawed."""
    if element is None:
        return []
    text = element.findtext("Location/GeographicLocation//coordinates") or ""
    found: list[Point] = []
    for triple in text.split():
        x, y, *_ = (*map(number, triple.split(",")[:2]), None)
        if x is None or y is None or max(abs(x), abs(y)) > _MAX_COORDINATE_M:
            return []
        found.append((x, y))
    return found
