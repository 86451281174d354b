"""Names that count up."""

from collections.abc import Iterable
from itertools import count

from ..records import Node
from .draft import Draft


def next_name(pattern: str, taken: Iterable[str]) -> str:
    """The first free name of a pattern in which {} is a number."""
    used = set(taken)
    return next(name for number in count(1) if (name := pattern.replace("{}", str(number))) not in used)


def next_node_name(draft: Draft) -> str:
    return next_name("{}", (node.name for node in draft.each(Node)))
