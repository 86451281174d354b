"""What a rule's file suggests: edits that may fix a finding, not yet tried."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import Message, joined
from ...model.core.plan import Plan, R
from ...model.core.records import Circuit
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived

# Of candidates that are equally small, the first is taken.
CandidateSource = Callable[[Derived, Finding], Iterator[Fix]]


def candidate(label: str, edit: Callable[..., Plan], /, *args: Any, **fields: Any) -> Fix:
    """A fix that calls `edit(plan, *args, **fields)`. Its label is an instruction with no full stop."""
    return Fix(label, lambda plan: edit(plan, *args, **fields))


def in_sequence(labels: Iterable[str]) -> Message:
    """One label for several steps. A step that repeats is named once."""
    return joined(dict.fromkeys(labels), ". ")


def named_in(derived: Derived, finding: Finding, kind: type[R]) -> list[R]:
    """The finding's objects of one kind."""
    records = (derived.plan.objects.get(key) for key in finding.objects)
    return [record for record in records if isinstance(record, kind)]


def circuits_in(derived: Derived, finding: Finding) -> list[TrackCircuit]:
    """The circuits that the finding names, each once."""
    sections = (derived.sections.at(r.track, r.at_m) for r in named_in(derived, finding, Circuit))
    return list(dict.fromkeys(filter(None, map(derived.circuits.of_section, sections))))
