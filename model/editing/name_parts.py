"""A name as a number with what stands before and after it, such as "Sf. 12" or "21 AT"."""

import re
from typing import NamedTuple

_LAST_NUMBER = re.compile(r"(.*?)([0-9]{1,9})([^0-9]*)", re.DOTALL)
_WORDS_BEFORE = re.compile(r"^[^0-9]{3,}(?=[0-9])")


class NameParts(NamedTuple):
    prefix: str
    digits: str
    suffix: str

    def __str__(self) -> str:
        return "".join(self)


def parts_of_name(name: str) -> NameParts | None:
    """Around its last number. None if it has no number."""
    match = _LAST_NUMBER.fullmatch(name)
    return NameParts(*match.groups()) if match else None


def spelling(name: str) -> str:
    """Equal for names that differ only by case or spaces. No new name is spelt like one in use."""
    return "".join(name.casefold().split())


def in_pattern(pattern: str, name: str) -> str:
    """The name that another object's gives. Its letter joins an ending: 21A in "{} T" is "21 AT".

    A word before its number stays behind: "Spv. 12" in "Sf. {}" is "Sf. 12".
    """
    before, _, after = pattern.partition("{}")
    name = _WORDS_BEFORE.sub("", name)
    if after.strip() and (parts := parts_of_name(name := halves(name)[0])) and parts.suffix.strip().isalpha():
        gap = after[: len(after) - len(after.lstrip())]
        return f"{before}{parts.prefix}{parts.digits}{gap}{parts.suffix.strip()}{after.lstrip()}"
    return f"{before}{name}{after}"


def halves(name: str) -> list[str]:
    """A slip may bear a name for each end, as in "21A/23B". Any other name is whole."""
    pieces = name.split("/")
    return pieces if all(map(parts_of_name, pieces)) else [name]


def restyled(old: NameParts | None, typed: NameParts, number: int, pattern: str) -> str:
    """The name with another number. It keeps the prefix and suffix that were not typed, and its pair letter.

    A name that had no number takes the form of the rule set's `pattern`.
    """
    before, _, after = pattern.partition("{}")
    old = old or NameParts(before, "", after)
    suffix = old.suffix
    if common := _without_letter(typed.suffix, after)[1]:
        gap = typed.suffix[: len(typed.suffix) - len(typed.suffix.lstrip())]
        suffix = gap + _without_letter(old.suffix, after, common)[0] + common
    width = len(typed.digits) if typed.digits.startswith("0") else 0
    return f"{typed.prefix or old.prefix}{number:0{width}}{suffix}"


def _without_letter(suffix: str, *usual: str) -> tuple[str, str]:
    """The letter that tells a pair apart, and the rest: " AT" gives "A" and "T" where "T" is usual."""
    text, endings = suffix.strip(), {"", *(each.strip() for each in usual)}
    if text not in endings and text[0] in "ABCDEFGHabcdefgh" and text[1:].strip() in endings:
        return text[0], text[1:]
    return "", text
