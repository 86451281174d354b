"""A derailer's fields, from what a file states of it."""

from typing import Any

from ...core.messages import msg
from ...core.records import Side, other
from .report import Report


def derailer_fields(
    kind: str, up: bool | None, side: str, side_along: bool, label: str, report: Report
) -> tuple[dict[str, Any], frozenset[str]]:
    """Its fields, and the names of those that are guesses. `kind` and `side` are the file's, in lower case.

    `up` is whether it stops vehicles that run to the line's end. The side is as seen towards that end with
    `side_along`, and otherwise towards the start.
    """
    guessed = set()
    if up is None:
        guessed.add("direction")
        report.assume(msg("derailer with no one direction, taken to apply along its track"), label)
    if side not in ("left", "right"):
        guessed.add("side")
        report.assume(msg("derailer that does not say its side, taken to derail to the right"), label)
    seen: Side = "left" if side == "left" else "right"
    return {
        "type": "trap_points" if "catchpoint" in kind else "derailer",
        "direction": "down" if up is False else "up",
        "side": seen if side_along else other(seen),
    }, frozenset(guessed)
