"""Names, counts and sources as a sentence gives them."""

from collections.abc import Iterable


def cited(sources: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(sources))


def listed(names: Iterable[str], most: int = 6) -> str:
    """As in "A, B and C"."""
    unique = list(dict.fromkeys(names))
    if len(unique) > most:
        unique[most - 1 :] = [f"{len(unique) - most + 1} more"]
    return " and ".join(filter(None, (", ".join(unique[:-1]), *unique[-1:])))


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def single_spaced(text: str) -> str:
    """On one line, with one space between words."""
    return " ".join(text.split())
