"""A fix that is ready to apply: the changed plan, with the circuits that it disturbs adjusted."""

import dataclasses
from collections.abc import Hashable
from dataclasses import dataclass

from msgspec.structs import replace

from ...model.checks import check
from ...model.checks.finding import Finding
from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of
from ...model.core.records import Circuit
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ..adjuster.run import finish
from ..rating.rate import Rating
from .candidate import in_sequence
from .gain import Comparison
from .rewiring import wires_of
from .search import new_findings


@dataclass(frozen=True)
class AppliedFix:
    """A fix with its result: what was done, and the plan after it."""

    label: str
    plan: Plan
    adjusted: tuple[str, ...]  # The names of the circuits that were given working settings.
    unadjusted: tuple[str, ...]  # Those that it changes electrically, and that still need them.
    warnings: tuple[Finding, ...]  # New ones.


def unadjusted_fix(plan: Plan, fixed: Plan, label: str) -> AppliedFix:
    """The fix that leads to the `fixed` plan, with all settings as they were."""
    changed = tuple(_changed_circuits(plan, fixed).values())
    return AppliedFix(label, fixed, (), changed, new_warnings(plan, fixed))


def apply_if_better(
    plan: Plan, fixed: Plan, labels: tuple[str, ...], adjusting: bool, progress: Progress
) -> AppliedFix | None:
    """The fix that leads to the `fixed` plan, or None if the judgement would not gain by it.

    The circuits that it changes are adjusted, and so are any others that it would otherwise make fail.
    Without `adjusting` the settings are left out of the result, but it is still judged with them.
    """
    changed, comparison = _changed_circuits(plan, fixed), Comparison(plan, fixed, part_of(progress, 0.5, 0.5))
    unset = AppliedFix(in_sequence(labels), fixed, (), tuple(changed.values()), new_warnings(plan, fixed))
    adjusted, after = comparison.adjusted(fixed, changed, part_of(progress, 0.0, 0.5))
    if not (newly_failing := comparison.newly_failing(after)).keys() <= changed.keys():
        changed |= newly_failing
        adjusted, after = comparison.adjusted(fixed, changed, part_of(progress, 0.5, 1.0))
    if not comparison.gains(after):
        return None
    if not adjusting:
        return dataclasses.replace(unset, unadjusted=tuple(changed.values()))
    working = {rating.circuit_id for rating in after.ratings if _works(rating)}
    return dataclasses.replace(
        unset,
        plan=adjusted,
        adjusted=tuple(name for key, name in changed.items() if key in working),
        unadjusted=tuple(name for key, name in changed.items() if key not in working),
    )


def commissioned(applied: AppliedFix, progress: Progress) -> AppliedFix:
    """The same fix after the adjuster's last step, which is slow and makes no verdict worse."""
    ids = [circuit.id for circuit in applied.plan.all(Circuit) if circuit.name in applied.adjusted]
    return dataclasses.replace(applied, plan=finish(applied.plan, ids, progress)) if ids else applied


def _works(rating: Rating) -> bool:
    """Whether its settings pick the relay up and let the test shunt drop it."""
    return all(t.status in ("pass", "marginal") for t in rating.tests if t.key in ("clear", "shunt"))


def _changed_circuits(plan: Plan, fixed: Plan) -> dict[str, str]:
    """The names, by id, of the circuits whose settings the change outdates."""
    old, new = derive(plan), derive(fixed)
    was = {circuit.record.id: _electrical_state(old, circuit) for circuit in old.circuits.all}
    return {
        c.record.id: c.name for c in new.circuits.all if was.get(c.record.id) != _electrical_state(new, c)
    }


def new_warnings(plan: Plan, fixed: Plan) -> tuple[Finding, ...]:
    """The warnings that `fixed` has and `plan` does not."""
    return tuple(f for f in new_findings(check(plan), check(fixed)) if f.severity == "warning")


def _electrical_state(derived: Derived, circuit: TrackCircuit) -> tuple[Hashable | list, ...]:
    """All that a circuit's settings depend on. Its name and its polarity are not among that."""
    section, graph = circuit.section, derived.graph
    tracks = {graph.spans[span].track for span in section.spans}
    gaps = (gap for track in sorted(tracks) for gap in graph.gaps_on[track])
    return (
        circuit.record.type,
        circuit.frequency_hz,
        circuit.invalid_reason is None,
        [replace(feed, plus="left") for feed in circuit.feeds],
        [*circuit.relays, *section.bonds, *wires_of(derived, section)],
        [gap.joint for gap in gaps if section in map(derived.sections.of_span, gap[-2:])],
    )
