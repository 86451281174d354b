"""Finds railML 3 objects, and the values that all of them share."""

from collections import defaultdict
from xml.etree.ElementTree import Element

from ....core.messages import msg
from ...common.report import Report
from ...common.xml_values import finite_number

# Objects by their tag in lower case, each in the order of the file.
Objects = defaultdict[str, list[Element]]


def index(root: Element) -> Objects:
    """Also puts the names of tags and attributes in lower case, which is how the reader asks for them."""
    objects: Objects = defaultdict(list)
    for element in root.iter():
        element.tag = element.tag.lower()
        element.attrib = {key.lower(): value for key, value in element.attrib.items()}
        objects[element.tag].append(element)
    return objects


def by_id(elements: list[Element], noun: str, report: Report) -> dict[str, Element]:
    """An object whose id is missing or taken is kept, under one that nothing refers to."""
    indexed: dict[str, Element] = {}
    for count, element in enumerate(elements, 1):
        key = element.get("id", "")
        if not key or key in indexed:
            key = f"{key or noun} #{count}"
            report.repair(msg("{kind} with no id of its own, given one", kind=noun), key)
            element.set("id", key)
        indexed[key] = element
    return indexed


def name_of(element: Element) -> str:
    names = (e.get("name") for tag in ("name", "assetname", "objectname") for e in element.iterfind(tag))
    return next(filter(None, names), "") or element.get("name", "")


def label(element: Element) -> str:
    return name_of(element) or element.get("id") or element.tag


def refs(element: Element, tag: str, attribute: str = "ref") -> list[str]:
    return [child.get(attribute, "") for child in element.iterfind(tag)]


def flag(element: Element, attribute: str) -> bool | None:
    return {"true": True, "1": True, "false": False, "0": False}.get(element.get(attribute, "").lower())


def number_within(text: str | None, low: float, high: float) -> float | None:
    """A number in this range, with a decimal point or comma. Otherwise None."""
    value = finite_number((text or "").replace(",", "."))
    return value if value is not None and low <= value <= high else None
