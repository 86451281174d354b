"""Reads the lengths and positions that are typed on the canvas."""

import re

from ...model.core.errors import EditError
from ..i18n.text import tr

_NUMBER = r"(\d+(?:\.\d*)?|\.\d+)"


def is_kilometrage(text: str) -> bool:
    return "+" in text or "k" in text.lower()


def metres(text: str) -> float:
    """From `120`, `120,5` or `120 m`."""
    if number := re.fullmatch(rf"{_NUMBER}m?", _plain(text)):
        return float(number[1])
    raise EditError(tr("{text} is not a number of metres, such as 120.5").format(text=text))


def _plain(text: str) -> str:
    return text.lower().replace(",", ".").replace(" ", "")
