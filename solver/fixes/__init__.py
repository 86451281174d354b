"""Fixes for findings. Each rule's file has candidates; `search` keeps the smallest that `check` accepts.

It is offered only if the judgement of the plan, with its ratings, gains by it. Nothing here runs
until a fix is asked for.
"""

from collections.abc import Collection
from importlib import import_module
from importlib.util import find_spec

from ...model.checks import CHECKS, check
from ...model.checks.finding import Finding
from ...model.core.errors import EditError
from ...model.core.node_kinds import OPEN_END
from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of, silent
from ...model.core.records import Node
from ...model.rules.records import DRAWING_CHECKS
from .applied_fix import AppliedFix, apply_if_better, commissioned, new_warnings, unadjusted_fix
from .candidate import CandidateSource, in_sequence
from .search import FixSearch, identity

_MAX_RATED = 4  # How many of the changes that the checks accept are rated, for one finding.
_FILES = {key: f"{__name__}.{key.replace('-', '_')}" for key in CHECKS}
CANDIDATES: dict[str, CandidateSource] = {
    key: import_module(name).candidates for key, name in _FILES.items() if find_spec(name)
}


def may_have_fix(plan: Plan, finding: Finding) -> bool:
    """Whether a search is worth starting. This itself costs nothing."""
    if finding.rule in DRAWING_CHECKS:
        return finding.fix is not None
    first = plan.objects.get(finding.objects[0]) if finding.objects else None
    runs_off = isinstance(first, Node) and first.type == OPEN_END
    fixable = finding.fix is not None or finding.rule in CANDIDATES
    return fixable and finding.severity != "info" and not runs_off


def find_fix(
    plan: Plan, finding: Finding, progress: Progress = silent, adjusting: bool = True
) -> AppliedFix | None:
    """The smallest change found that removes a finding, adds no error, and makes the judgement better.

    None if there is none. Without `adjusting`, the settings in the resulting plan stay as they were.
    """
    applied = _smallest_fix(plan, finding, part_of(progress, 0.0, 0.8), adjusting)
    return applied and commissioned(applied, part_of(progress, 0.8, 1.0))


def _smallest_fix(
    plan: Plan, finding: Finding, progress: Progress, adjusting: bool = True
) -> AppliedFix | None:
    if not may_have_fix(plan, finding):
        return None
    if finding.rule in DRAWING_CHECKS:
        return _as_drawn(plan, finding)
    before, refused = check(plan, drawing=False), list[Plan]()
    for index in range(_MAX_RATED):
        step = part_of(progress, 1 - 0.2**index, 1 - 0.2 ** (index + 1))
        best = FixSearch(CANDIDATES, part_of(step, 0.0, 0.5), refused).best(plan, before, finding)
        if best is None:
            break
        if applied := apply_if_better(plan, best.plan, best.labels, adjusting, part_of(step, 0.5, 1.0)):
            return applied
        refused.append(best.plan)
    return None


def _as_drawn(plan: Plan, finding: Finding) -> AppliedFix | None:
    """Makes the plan what its drawing shows. The errors that this uncovers are real, so none refuses it."""
    for fix in filter(None, (finding.fix, *finding.other_fixes)):
        try:
            return unadjusted_fix(plan, fix.apply(plan), fix.label)
        except EditError:
            continue
    return None


def fix_all(
    plan: Plan, rules: Collection[str] = (), warnings: bool = False, progress: Progress = silent
) -> tuple[AppliedFix, list[tuple[Finding, str]]]:
    """Fix what can be, the most severe first. Gives the whole change, and each finding with what was done.

    Waived findings are left alone. So are warnings, unless they or their rules are asked for.
    A finding of the drawing changes the layout, so it is fixed only if its rule is named.
    """

    def wanted(finding: Finding) -> bool:
        asked = finding.rule in rules if rules else warnings or finding.severity == "error"
        asked = asked and (bool(rules) or finding.rule not in DRAWING_CHECKS)
        return asked and not finding.waived and may_have_fix(now, finding)

    now, done = plan, list[tuple[Finding, str]]()
    findings = before = check(plan)
    works: dict[str, bool] = {}  # By the name of each circuit that was adjusted.
    fixed, failed, fixed_since = set(), set(), False
    # A fix may bring a warning whose own fix brings another, so the count is bounded.
    while len(done) < 3 * len(before):
        waiting = [f for f in findings if wanted(f) and (identity(f), f.message) not in fixed | failed]
        if not waiting:
            if not (failed and fixed_since):
                break
            failed, fixed_since = set(), False  # One fix can open the way for another.
            continue
        finding, share = waiting[0], 0.8 * len(done) / (len(done) + len(waiting))
        applied = _smallest_fix(now, finding, part_of(progress, share, share))
        (fixed if applied else failed).add((identity(finding), finding.message))
        if applied:
            now, findings, fixed_since = applied.plan, check(applied.plan), bool(failed)
            works |= dict.fromkeys(applied.adjusted, True) | dict.fromkeys(applied.unadjusted, False)
            done.append((finding, applied.label))
    adjusted, unadjusted = (tuple(name for name in works if works[name] is state) for state in (True, False))
    label = in_sequence(label for _, label in done)
    whole = AppliedFix(label, now, adjusted, unadjusted, new_warnings(plan, now))
    return commissioned(whole, part_of(progress, 0.8, 1.0)), done
