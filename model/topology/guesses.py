"""Guesses: values that an importer or the designer chose, and that the user has not yet confirmed.

A record or the header lists the names of such fields in `guessed`. Setting a field takes it off that list.
"""

from collections.abc import Iterable
from typing import Any, TypeVar

from msgspec.structs import replace

from ..core.records import Header, Record

Owner = TypeVar("Owner", bound=Record | Header)


def entered(owner: Owner, /, **fields: Any) -> Owner:
    """A copy with these fields set, which are then no guesses, unless `guessed` is among them and says so."""
    if owner.guessed and "guessed" not in fields:
        fields["guessed"] = tuple(name for name in owner.guessed if name not in fields)
    return replace(owner, **fields)


def with_guesses(owner: Record | Header, names: Iterable[str]) -> tuple[str, ...]:
    """The value of `guessed` that marks these fields too."""
    return tuple(sorted({*owner.guessed, *names}))
