"""Values out of IMX elements, whose spelling differs between versions."""

from xml.etree.ElementTree import Element

from ...core.records import Point
from ..common.xml_values import finite_number

# Past any place on earth in any map projection.
_MAX_COORDINATE_M = 1e8


def label(element: Element) -> str:
    """How the report names it."""
    return element.get("name") or element.get("puic") or element.tag


def refs(element: Element, name: str) -> list[str]:
    """A list of ids, which is an attribute in version 1 and a child element later."""
    return (element.get(name[0].lower() + name[1:]) or element.findtext(name) or "").split()


def points(element: Element | None) -> list[Point]:
    """The object's own point or line, without heights. Empty where it is missing or flawed."""
    if element is None:
        return []
    text = element.findtext("Location/GeographicLocation//coordinates") or ""
    result: list[Point] = []
    for triple in text.split():
        x, y, *_ = (*map(finite_number, triple.split(",")[:2]), None)
        if x is None or y is None or max(abs(x), abs(y)) > _MAX_COORDINATE_M:
            return []
        result.append((x, y))
    return result
