"""Names, counts and sources as a sentence gives them."""

from collections.abc import Iterable


def cited(sources: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(sources))


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def single_spaced(text: str) -> str:
    """On one line, with one space between words."""
    return " ".join(text.split())
