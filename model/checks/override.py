"""`override`: the plan lets itself be judged more leniently than the built-in data would judge it."""

from collections.abc import Iterator

from ..derived import Derived
from ..findings import Finding
from ..overrides import overrides, quoted
from ..sliding import Slide


def check(derived: Derived) -> Iterator[Finding]:
    for override in derived.once(overrides):
        title, value, usual = override.title, override.value, override.usual
        if override.figure.is_choice:
            value, usual = quoted(value), quoted(usual)
        holder = override.holder or "this plan"
        message = (
            f"{title} is {value} in {holder}, where {override.original} has {usual}. "
            "That is more lenient. Correct it, or waive this with the reason."
        )
        figures = (override.figure,)
        yield Finding("override", "warning", message, override.objects, source="the plan", figures=figures)


def near(derived: Derived, slide: Slide) -> Iterator[object]:
    """Nothing: no position enters this check."""
    yield from ()
