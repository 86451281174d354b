"""`override`: the plan lets itself be judged more leniently than the built-in data would judge it."""

from collections.abc import Iterator

from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from .finding import Figure, Finding
from .lenient_values import overrides, quoted, uncompared


def check(derived: Derived) -> Iterator[Finding]:
    for override in derived.cached_by_topology(overrides):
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
    for own in uncompared(derived):
        if own.kind == "rule_set":
            message = (
                f"The rule set {quoted(own.name)} names no built-in original. Its limits are the plan's own, "
                "and were compared with nothing but the most lenient built-in ones."
            )
        else:
            message = (
                f"The type {quoted(own.name)} names no built-in original. Its thresholds are the plan's own. "
                "But for the test shunt and the supply tolerance, they were compared with nothing."
            )
        figures = (Figure.of_choice(f"{own.kind}.{own.name}", "no_original"),)
        yield Finding("override", "info", message, (), source="the plan", figures=figures, remark=True)


def near(derived: Derived, slide: PositionEdit) -> Iterator[object]:
    """Nothing: no position enters this check."""
    yield from ()
