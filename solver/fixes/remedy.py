"""A fix that is ready to apply: the changed plan, with the circuits that it disturbs adjusted."""

from collections.abc import Hashable
from dataclasses import dataclass

from msgspec.structs import replace

from ...model.checks import check
from ...model.circuits import TrackCircuit
from ...model.derived import Derived, derive
from ...model.findings import Finding
from ...model.plan import Plan
from ...model.progress import Progress
from ..adjust import adjust_and_report
from .cure import in_sequence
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
    plan: Plan,
    before: list[Finding],
    fixed: Plan,
    labels: tuple[str, ...],
    adjusting: bool,
    progress: Progress,
) -> Remedy:
    old, new = derive(plan), derive(fixed)
    was = {circuit.record.id: _make_up(old, circuit) for circuit in old.circuits.all}
    changed = {c.record.id: c.name for c in new.circuits.all if was.get(c.record.id) != _make_up(new, c)}
    warnings = tuple(f for f in new_findings(before, check(fixed)) if f.severity == "warning")
    working: set[str] = set()
    if adjusting and changed:
        fixed, accounts = adjust_and_report(fixed, changed, progress)
        working = {account.circuit_id for account in accounts if account.works}
    adjusted = tuple(name for key, name in changed.items() if key in working)
    unadjusted = tuple(name for key, name in changed.items() if key not in working)
    return Remedy(in_sequence(labels), fixed, adjusted, unadjusted, warnings)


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
