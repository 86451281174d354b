"""`override`: the plan lets itself be judged more leniently than the built-in data would judge it."""

from collections.abc import Iterator

from ..core.messages import msg
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from .finding import Figure, Finding
from .lenient_values import overrides, uncompared


def check(derived: Derived) -> Iterator[Finding]:
    for override in derived.cached_by_topology(overrides):
        title, value, usual = override.title, override.value, override.usual
        if override.figure.is_choice:
            value, usual = (msg("“{text}”", text=text) for text in (value, usual))
        message = msg(
            "{title} is {value} in {holder}, where {original} has {usual}. That is more lenient. "
            "Correct it, or waive this with the reason.",
            title=title,
            value=value,
            holder=override.holder or msg("this plan"),
            original=override.original,
            usual=usual,
        )
        figures = (override.figure,)
        yield Finding("override", "warning", message, override.objects, source="the plan", figures=figures)
    for definition in uncompared(derived):
        if definition.kind == "rule_set":
            message = msg(
                "The rule set “{name}” names no built-in original. Its limits are the plan's own, and "
                "were compared with nothing but the most lenient built-in ones.",
                name=definition.name,
            )
        else:
            message = msg(
                "The type “{name}” names no built-in original. Its thresholds are the plan's own. "
                "Apart from the test shunt and the supply tolerance, they were compared with nothing.",
                name=definition.name,
            )
        figures = (Figure.of_choice(f"{definition.kind}.{definition.name}", "no_original"),)
        yield Finding("override", "info", message, (), source="the plan", figures=figures, remark=True)


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """Nothing: no position enters this check."""
    yield from ()
