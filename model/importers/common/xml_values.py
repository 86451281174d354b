"""Reads the kinds of attribute value that every XML format has."""

import math
from xml.etree.ElementTree import Element


def enum_value(element: Element, attribute: str) -> str:
    """An enumerated value, in lower case. Empty if the attribute is missing."""
    return element.get(attribute, "").lower()


def finite_number(text: str | None) -> float | None:
    """None for anything but a finite number."""
    try:
        value = float(text or "")
    except ValueError:
        return None
    return value if math.isfinite(value) else None
