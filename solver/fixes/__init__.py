"""Fixes for findings. Each rule's file suggests cures, and `search` keeps the smallest that `check` accepts.

It is offered only if the judgement of the plan, with its ratings, gains by it. Nothing here runs
until a fix is asked for.
"""

from collections.abc import Collection
from importlib import import_module
from importlib.util import find_spec

from ...model.checks import CHECKS, check
from ...model.checks.finding import Finding
from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of, silent
from ...model.core.records import Node
from .cure import Cures, in_sequence
from .remedy import AppliedFix, commissioned, new_warnings, remedy_of
from .search import Search, identity

_MAX_RATED = 4  # How many of the changes that the checks accept are rated, for one finding.
_FILES = {key: f"{__name__}.{key.replace('-', '_')}" for key in CHECKS}
CURES: dict[str, Cures] = {key: import_module(name).cures for key, name in _FILES.items() if find_spec(name)}


def may_have_fix(plan: Plan, finding: Finding) -> bool:
    """Whether a search is worth starting. This itself costs nothing."""
    first = plan.objects.get(finding.objects[0]) if finding.objects else None
    runs_off = isinstance(first, Node) and first.type == "open_end"
    curable = finding.fix is not None or finding.rule in CURES
    return curable and finding.severity != "info" and not runs_off


def find_fix(
    plan: Plan, finding: Finding, progress: Progress = silent, adjusting: bool = True
) -> AppliedFix | None:
    """The smallest change found that removes a finding, adds no error, and makes the judgement better."""
    remedy = _least_remedy(plan, finding, part_of(progress, 0.0, 0.8), adjusting)
    return remedy and commissioned(remedy, part_of(progress, 0.8, 1.0))


def _least_remedy(
    plan: Plan, finding: Finding, progress: Progress, adjusting: bool = True
) -> AppliedFix | None:
    if not may_have_fix(plan, finding):
        return None
    before, refused = check(plan), list[Plan]()
    for index in range(_MAX_RATED):
        step = part_of(progress, 1 - 0.2**index, 1 - 0.2 ** (index + 1))
        best = Search(CURES, part_of(step, 0.0, 0.5), refused).best(plan, before, finding)
        if best is None:
            break
        if remedy := remedy_of(plan, best.plan, best.labels, adjusting, part_of(step, 0.5, 1.0)):
            return remedy
        refused.append(best.plan)
    return None


def fix_all(
    plan: Plan, rules: Collection[str] = (), warnings: bool = False, progress: Progress = silent
) -> tuple[AppliedFix, list[tuple[Finding, str]]]:
    """Fix what can be, the gravest first. Gives the whole change, and each finding with what was done.

    Waived findings are left alone. So are warnings, unless they or their rules are asked for.
    """

    def wanted(finding: Finding) -> bool:
        asked = finding.rule in rules if rules else warnings or finding.severity == "error"
        return asked and not finding.waived and may_have_fix(now, finding)

    now, done = plan, list[tuple[Finding, str]]()
    findings = before = check(plan)
    works: dict[str, bool] = {}  # By the name of each circuit that was adjusted.
    cured, failed, mended_since = set(), set(), False
    # A fix may bring a warning whose own fix brings another, so the count is bounded.
    while len(done) < 3 * len(before):
        waiting = [f for f in findings if wanted(f) and (identity(f), f.message) not in cured | failed]
        if not waiting:
            if not (failed and mended_since):
                break
            failed, mended_since = set(), False  # One fix can open the way for another.
            continue
        finding, share = waiting[0], 0.8 * len(done) / (len(done) + len(waiting))
        remedy = _least_remedy(now, finding, part_of(progress, share, share))
        (cured if remedy else failed).add((identity(finding), finding.message))
        if remedy:
            now, findings, mended_since = remedy.plan, check(remedy.plan), bool(failed)
            works |= dict.fromkeys(remedy.adjusted, True) | dict.fromkeys(remedy.unadjusted, False)
            done.append((finding, remedy.label))
    adjusted, unadjusted = (tuple(name for name in works if works[name] is state) for state in (True, False))
    label = in_sequence(label for _, label in done)
    whole = AppliedFix(label, now, adjusted, unadjusted, new_warnings(plan, now))
    return commissioned(whole, part_of(progress, 0.8, 1.0)), done
