"""What every sheet says of the plan's judgement, and of the overrides that it rests on."""

from typing import NamedTuple

from ...model.checks.lenient_values import overrides, uncompared
from ...model.core.plan import Plan
from ...model.rules import sheet_language
from ...model.topology.derived import derive
from ...solver.rating.judgement import judge
from .strings import sheet_text

_MAX_OVERRIDES = 8  # That a sheet spells out.
_MAX_LETTERS = 80  # Of the names in one.


class Stamp(NamedTuple):
    """The plan's verdict, as it stands above the title block."""

    text: str  # Empty for a plan that passes with nothing waived and no remark of a check.
    warns: bool  # The plan does not pass.


def stamp_of(plan: Plan) -> Stamp:
    """In the language of the sheets. It checks and rates the plan, unless that has been done."""
    judgement, language = judge(plan), sheet_language(plan.header)
    counts = judgement.counts._asdict()
    heading, keys = {
        "pass": ((), ("waived", "remarks")),
        "review": (("review",), ("warnings", "marginal", "unknown_induction", "waived", "remarks")),
    }.get(judgement.verdict, (("fail",), ("errors", "failing", "unrated", "waived")))
    parts = [sheet_text(language, key) for key in heading]
    parts += (sheet_text(language, key, counts[key]) for key in keys if counts[key])
    if not judgement.ratings:
        parts.append(sheet_text(language, "not_judged"))
    return Stamp(". ".join(parts), not judgement.passed)


def override_lines(plan: Plan) -> list[str]:
    """A heading and a line for each, by the plan file's keys. Then custom definitions with no original."""
    language, lenient = sheet_language(plan.header), derive(plan).cached_by_topology(overrides)
    lines = []
    for override in lenient[:_MAX_OVERRIDES]:
        holder = _shortened(override.holder)
        lines.append(f"{holder}: " * bool(holder) + f"{override.key} = {override.value} ({override.usual})")
    if len(lenient) > _MAX_OVERRIDES:
        lines.append(sheet_text(language, "more", len(lenient) - _MAX_OVERRIDES))
    if lines:
        lines.insert(0, sheet_text(language, "overrides"))
    if custom := uncompared(derive(plan)):
        lines.append(sheet_text(language, "uncompared", _shortened(", ".join(each.name for each in custom))))
    return lines


def _shortened(names: str) -> str:
    return names[:_MAX_LETTERS] + "…" * (len(names) > _MAX_LETTERS)
