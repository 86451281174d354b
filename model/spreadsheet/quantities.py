"""Numbers with either decimal mark, and their units."""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Literal

from ..core.messages import Message, joined, msg
from .cells import BadCell, Cell, normalised, quoted, text_of

DecimalMark = Literal[",", "."]

# A code page without Ω saves it as "?" or "O".
_OHM = ("ω", "ohm", "ohms", "?", "o")
_UNITS: dict[str, dict[str, float]] = {
    "m": {"m": 1, "meter": 1, "meters": 1, "metre": 1, "metres": 1, "mtr": 1, "km": 1e3, "cm": 0.01},
    "mm2": {"mm2": 1, "mm^2": 1, "kvmm": 1, "qmm": 1},
    "v": {"v": 1, "volt": 1, "volts": 1, "vac": 1, "vdc": 1, "mv": 1e-3, "kv": 1e3},
    "ω": {prefix + ohm: size for ohm in _OHM for prefix, size in (("", 1), ("k", 1e3), ("m", 1e-3))},
    "μf": {"μf": 1, "uf": 1, "?f": 1, "microfarad": 1, "mikrofarad": 1, "nf": 1e-3},
    "hz": {"hz": 1, "khz": 1e3},
    "°": {"°": 1, "deg": 1, "degrees": 1, "graden": 1, "grader": 1},
}
_NUMBER = re.compile(r"([-+]?[.,]?[0-9](?:[0-9.,' ]*[0-9])?(?:[eE][-+]?[0-9]{1,3})?)(?:[.,]-?)? ?(\D.*)?")
_EITHER = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_FORMS = {
    mark: re.compile(
        rf"[-+]?(?:[0-9]*|[1-9][0-9]{{0,2}}(?:[{group}' ][0-9]{{3}})+)(?:[{mark}][0-9]+)?(?:[eE][-+]?[0-9]+)?"
    )
    for mark, group in (",.", ".,")
}
_MONTH = r"(?:jan|feb|mar|mrt|apr|m[ae][iyj]|jun|jul|aug|sep|o[ck]t|nov|de[cs])[a-z]*"
_DATE = re.compile(
    r"\d{1,4}([-./])\d{1,2}\1\d{1,4}.*|\d{1,2}[-/:]\d{1,2}(?::\d+)?"
    rf"|\d\d?[-./ ]+{_MONTH}\.?(?:[-./ ]+\d+)?|{_MONTH}[-./ ]+\d+",
    re.IGNORECASE,
)
BECAME_DATE = msg(
    "the spreadsheet has made a date or time of it; format the cell as a number, and type it again"
)


def is_unit(text: str) -> bool:
    return any(normalised(text) in sizes for sizes in _UNITS.values())


def unit_size(given: str, unit: str) -> float:
    """How many of the field's `unit` the given one is."""
    if normalised(given) == normalised(unit):
        return 1.0
    size = _UNITS.get(normalised(unit), {}).get(normalised(given))
    if size is None:
        if not unit:
            raise BadCell(msg("the unit {given} does not fit; give it without a unit", given=quoted(given)))
        raise BadCell(msg("the unit {given} does not fit; give it in {unit}", given=quoted(given), unit=unit))
    if size < 1 and normalised(unit) == "ω" and given.startswith("M"):
        raise BadCell(msg("{unit} may be milliohm or megohm; give it in Ω", unit=quoted(given)))
    return size


def is_ambiguous(digits: str) -> bool:
    """Whether its mark may set off decimals as well as thousands, as in 1.234."""
    return bool(_EITHER.fullmatch(digits))


def decimal_mark(cells: Iterable[Cell]) -> DecimalMark | None:
    """The one mark that these cells plainly use."""
    marks: set[str] = set()
    for cell in cells:
        if isinstance(cell, str) and (split := _split(cell)) and len(fits := _readings(split[0])) == 1:
            marks |= fits.keys()
    return None if len(marks) != 1 else "," if "," in marks else "."


def number(
    cell: Cell, unit: str, heading_unit: str, mark: DecimalMark | None
) -> tuple[float, Message | None]:
    """The value in `unit`, and a note where it took `mark` to decide."""
    if isinstance(cell, float):
        value, given, note = cell, "", None
    else:
        text, note = text_of(cell), None
        if _DATE.fullmatch(text):
            raise BadCell(joined((quoted(text), BECAME_DATE), ": "))
        digits, given = _split(text) or ("", "")
        if not digits or not (fits := _readings(digits)):
            raise BadCell(msg("{text} is not a number", text=quoted(text)))
        value = next(iter(fits.values()))
        if is_ambiguous(digits):
            if mark is None:
                low, high = sorted(fits.values())
                raise BadCell(
                    msg(
                        "{text} may be {low:g} or {high:g}; write {digits}0 or {high:g}, "
                        "or say which decimal mark the table has",
                        text=quoted(text),
                        low=low,
                        high=high,
                        digits=digits,
                    )
                )
            value = fits[mark]
            note = msg(
                "{text} was read as {value:g}, with the table's decimal mark '{mark}'",
                text=quoted(text),
                value=value,
                mark=mark,
            )
    value *= unit_size(given or heading_unit or unit, unit)
    if not math.isfinite(value):
        raise BadCell(msg("the number is too large"))
    return float(f"{value:.14g}") + 0.0, note


def _split(text: str) -> tuple[str, str] | None:
    plain = unicodedata.normalize("NFKC", text[:100]).replace("−", "-").replace("’", "'").removeprefix("'")
    match = _NUMBER.fullmatch(plain) if len(text) < 100 else None
    return (match[1], match[2] or "") if match else None


def _readings(digits: str) -> dict[str, float]:
    """By each decimal mark with which it is a well-formed number."""
    return {
        mark: float(re.sub(rf"[^-+0-9eE{mark}]", "", digits).replace(",", "."))
        for mark, form in _FORMS.items()
        if form.fullmatch(digits)
    }
