"""Reads the lengths and positions that are typed on the canvas."""

import re

from ..model.errors import EditError
from .wording import tr

_NUMBER = r"(\d+(?:\.\d*)?|\.\d+)"


def is_kilometrage(text: str) -> bool:
    return "+" in text or "k" in text.lower()


def metres(text: str) -> float:
    """From `120`, `120,5` or `120 m`."""
    if found := re.fullmatch(rf"{_NUMBER}m?", _plain(text)):
        return float(found[1])
    raise EditError(tr("{text} is not a number of metres, such as 120.5").format(text=text))


def kilometres(text: str) -> float:
    """From `12+345`, `12.345 km` or `12.345`."""
    if found := re.fullmatch(rf"(\d+)\+{_NUMBER}", _plain(text)):
        return round(float(found[1]) + float(found[2]) / 1000, 6)
    if found := re.fullmatch(rf"{_NUMBER}(?:km?)?", _plain(text)):
        return float(found[1])
    raise EditError(tr("{text} is not a kilometrage, such as 12+345 or 12.345 km").format(text=text))


def _plain(text: str) -> str:
    return text.lower().replace(",", ".").replace(" ", "")
