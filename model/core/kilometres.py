"""Kilometrage as text: the one formatter and the one parser."""

import re
from typing import Literal

from .errors import EditError
from .messages import msg

_NUMBER = r"([0-9]+(?:\.[0-9]*)?|\.[0-9]+)"
_WRITTEN = re.compile(rf"(?:km)?(-?)(?:([0-9]+)\+{_NUMBER}|{_NUMBER})(?:km?)?")


def format_km(km: float, mark: Literal["+", ".", ","] = "+", decimals: int = 0) -> str:
    """Kilometres as `12+400`, or with another `mark` as `12.400`.

    With "+", the metres get up to so many `decimals`. A place before the zero is written as `-0+050`.
    """
    scale = 10 ** (decimals if mark == "+" else 0)
    steps = round(abs(km) * 1000 * scale)
    metres, fraction = divmod(steps, scale)
    tail = f".{fraction:0{decimals}d}".rstrip("0") if fraction else ""
    return f"{'-' if km < 0 and steps else ''}{metres // 1000}{mark}{metres % 1000:03d}{tail}"


def parse_km(text: str) -> float:
    """The kilometres in `12+400`, `12+400.5`, `12.4`, `12,400 km` or `km 12.4`. Raises `EditError`."""
    plain = "".join(text.lower().split()).replace(",", ".").replace("−", "-")
    if not (match := _WRITTEN.fullmatch(plain)) or len(plain) > 40:
        raise EditError(msg("{text} is not a kilometrage, such as 12+345 or 12.345 km", text=text[:40]))
    sign, whole, metres, decimal = match.groups()
    km = float(decimal) if decimal else round(int(whole) + float(metres) / 1000, 6)
    return -km if sign and km else km
