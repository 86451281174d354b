"""One row of the property panel, and how what is typed into it is read."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal

from ...model.core.errors import EditError
from ...model.core.kilometres import format_km, parse_km
from ...model.core.plan import Plan
from ..i18n.text import tr


@dataclass(frozen=True)
class Field:
    """Two fields are equal when one widget can show both."""

    key: tuple[str, str]  # The object's id, and the field's name.
    title: str
    kind: Literal["text", "lines", "number", "km", "flag", "choice", "shown"]
    value: Any = field(compare=False)
    write: Callable[[Plan, Any], Plan] = field(compare=False)
    choices: tuple[tuple[Any, str], ...] = ()  # Values with their titles.
    optional: bool = False  # A number that may be left empty.
    placeholder: str = field(default="", compare=False)
    limits: tuple[float, float] | None = None
    owners: tuple[str, ...] = ()  # All that it is written to, where that is several.
    mixed: bool = field(default=False, compare=False)  # Their values differ, so none is shown.
    guessed: bool = field(default=False, compare=False)  # It is a guess for at least one owner.

    @property
    def text(self) -> str:
        """The value as a box shows it."""
        if self.mixed or self.value is None:
            return ""
        if self.kind == "km":
            return format_km(self.value, decimals=3)
        return f"{self.value:.12g}" if self.kind == "number" else self.value


Group = tuple[str, list[Field]]


def parse_number(text: str, wanted: Field) -> float | None:
    """Takes a decimal comma too. Raises `EditError`."""
    if not text.strip() and wanted.optional:
        return None
    try:
        value = parse_km(text) if wanted.kind == "km" else float(text.replace(",", ".").replace("−", "-"))
    except ValueError as error:
        raise EditError(tr("{field} needs a number").format(field=wanted.title)) from error
    if wanted.limits and not wanted.limits[0] <= value <= wanted.limits[1]:
        low, high = wanted.limits
        cause = tr("{field} must be from {low:.12g} to {high:.12g}")
        raise EditError(cause.format(field=wanted.title, low=low, high=high))
    return value
