"""Names, counts and sources as a sentence gives them."""

from collections.abc import Iterable

from .messages import Message, joined, msg_data


def cited(sources: Iterable[str]) -> Message:
    """The sources of limits or values in a row, each named once."""
    return joined((s if isinstance(s, Message) else msg_data(s) for s in dict.fromkeys(sources)), "; ")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def single_spaced(text: str) -> str:
    """On one line, with one space between words."""
    return " ".join(text.split())
