"""A fix that is ready to apply: the changed plan, with the circuits that it disturbs adjusted."""

import dataclasses
from collections.abc import Hashable
from dataclasses import dataclass

from msgspec.structs import replace

from ...model.checks import check
from ...model.circuits import TrackCircuit
from ...model.derived import Derived, derive
from ...model.findings import Finding
from ...model.plan import Plan
from ...model.progress import Progress, part_of
from ..adjust import adjust_and_report
from .cure import in_sequence
from .gain import judge_within, reach
from .rewiring import wires_of
from .search import new_findings


@dataclass(frozen=True)
class Remedy:
    label: str
    plan: Plan
    adjusted: tuple[str, ...]  # The names of the circuits that were given working settings.
    unadjusted: tuple[str, ...]  # Those that it changes electrically, and that still need them.
    warnings: tuple[Finding, ...]  # New ones.


def remedy_of(
    plan: Plan, fixed: Plan, labels: tuple[str, ...], adjusting: bool, progress: Progress
) -> Remedy | None:
    """The remedy that leads to the `fixed` plan, or None if the judgement would not gain by it.

    The circuits that it changes are adjusted, and so are any others that it would otherwise make fail.
    Without `adjusting` the settings are left out of the result, but it is still judged with them.
    """
    changed, ids = _changed_circuits(plan, fixed), reach(plan, fixed)
    before = judge_within(plan, ids, part_of(progress, 0.0, 0.2))
    unset = Remedy(in_sequence(labels), fixed, (), tuple(changed.values()), new_warnings(plan, fixed))
    if not adjusting and judge_within(fixed, ids, part_of(progress, 0.2, 0.2)).gains_on(before):
        return unset
    passed = {rating.circuit_id for rating in before.ratings if rating.verdict in ("pass", "marginal")}
    for first, step in ((True, part_of(progress, 0.2, 0.6)), (False, part_of(progress, 0.6, 1.0))):
        adjusted, accounts = (
            adjust_and_report(fixed, changed, part_of(step, 0.0, 0.5)) if changed else (fixed, [])
        )
        after = judge_within(adjusted, ids, part_of(step, 0.5, 1.0))
        spoilt = {
            r.circuit_id: r.name for r in after.ratings if r.verdict == "fail" and r.circuit_id in passed
        }
        if first and not spoilt.keys() <= changed.keys():
            changed |= spoilt
        elif not after.gains_on(before):
            break
        elif not adjusting:
            return dataclasses.replace(unset, unadjusted=tuple(changed.values()))
        else:
            working = {account.circuit_id for account in accounts if account.works}
            return dataclasses.replace(
                unset,
                plan=adjusted,
                adjusted=tuple(name for key, name in changed.items() if key in working),
                unadjusted=tuple(name for key, name in changed.items() if key not in working),
            )
    return None


def _changed_circuits(plan: Plan, fixed: Plan) -> dict[str, str]:
    """The names, by id, of the circuits whose settings the change outdates."""
    old, new = derive(plan), derive(fixed)
    was = {circuit.record.id: _make_up(old, circuit) for circuit in old.circuits.all}
    return {c.record.id: c.name for c in new.circuits.all if was.get(c.record.id) != _make_up(new, c)}


def new_warnings(plan: Plan, fixed: Plan) -> tuple[Finding, ...]:
    return tuple(f for f in new_findings(check(plan), check(fixed)) if f.severity == "warning")


def _make_up(derived: Derived, circuit: TrackCircuit) -> tuple[Hashable | list, ...]:
    """All that a circuit's settings depend on. Its name and its polarity are not among that."""
    section, graph = circuit.section, derived.graph
    tracks = {graph.spans[span].track for span in section.spans}
    gaps = (gap for track in sorted(tracks) for gap in graph.gaps_on[track])
    return (
        circuit.record.type,
        circuit.frequency_hz,
        circuit.flaw is None,
        [replace(feed, plus="left") for feed in circuit.feeds],
        [*circuit.relays, *section.bonds, *wires_of(derived, section)],
        [gap.joint for gap in gaps if section in map(derived.sections.of_span, gap[-2:])],
    )
