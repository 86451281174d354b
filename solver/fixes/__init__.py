"""Fixes for findings. Each rule's file suggests cures, and `search` keeps the smallest that `check` accepts.

Nothing here runs until a fix is asked for.
"""

from collections.abc import Collection
from importlib import import_module
from importlib.util import find_spec

from ...model.checks import CHECKS, check
from ...model.findings import Finding
from ...model.plan import Plan
from ...model.progress import Progress, part_of, silent
from ...model.records import Node
from .cure import Cures
from .remedy import Remedy, remedy_of
from .search import Search, identity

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
) -> Remedy | None:
    """The smallest change found that removes one of the plan's findings and adds no error."""
    if not may_have_fix(plan, finding):
        return None
    before = check(plan)
    found = Search(CURES, part_of(progress, 0.0, 0.6)).best(plan, before, finding)
    if found is None:
        return None
    return remedy_of(plan, before, found.plan, found.labels, adjusting, part_of(progress, 0.6, 1.0))


def fix_all(
    plan: Plan, rules: Collection[str] = (), warnings: bool = False, progress: Progress = silent
) -> tuple[Remedy, list[tuple[Finding, str]]]:
    """Fix what can be, the gravest first. Gives the whole change, and each finding with what was done.

    Waived findings are left alone. So are warnings, unless they or their rules are asked for.
    """

    def wanted(finding: Finding) -> bool:
        asked = finding.rule in rules if rules else warnings or finding.severity == "error"
        return asked and not finding.waived and may_have_fix(now, finding)

    now, done = plan, list[tuple[Finding, str]]()
    findings = before = check(plan)
    cured, failed, mended_since = set(), set(), False
    # A fix may bring a warning whose own fix brings another, so the count is bounded.
    while len(done) < 3 * len(before):
        waiting = [f for f in findings if wanted(f) and (identity(f), f.message) not in cured | failed]
        if not waiting:
            if not (failed and mended_since):
                break
            failed, mended_since = set(), False  # One fix can open the way for another.
            continue
        finding, share = waiting[0], 0.7 * len(done) / (len(done) + len(waiting))
        found = Search(CURES, part_of(progress, share, share)).best(now, findings, finding)
        (cured if found else failed).add((identity(finding), finding.message))
        if found:
            now, findings, mended_since = found.plan, found.findings, bool(failed)
            done.append((finding, found.label))
    labels = tuple(label for _, label in done)
    return remedy_of(plan, before, now, labels, True, part_of(progress, 0.7, 1.0)), done
