"""Judges the bonding by the checks, so that what adds an error is tried another way or left out.

It is the last resort: the steps are meant to be right by themselves. When they are, it costs one check.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...model.checks.finding import Finding
from ...model.core.messages import joined, msg
from ...model.core.plan import Plan
from ...model.core.records import SIDES, Circuit, CircuitEnd, ImpedanceBond, Joint, Wire
from ...model.edits import delete
from ...model.topology.derived import Derived, derive
from ...model.topology.sections import Section
from .blame import OF_BONDING, KnownErrors, errors_of, sections_of
from .conflicts import Conflict
from .legs import Legs
from .scope import Selection, selected_sections

Place = tuple[str, float]  # Unlike an id, it means the same in every pass.

# Where no place is clear, a boundary is proposed knowingly: without it, routes would share one large circuit.
# And a signal that can have no joint gains nothing if another signal's is taken away.
_WEIGHED = ("fouling", "length", "signal-joint")
_TRIES = 3  # Of each remedy, for as long as it helps.


@dataclass(frozen=True)
class Caution:
    """What a pass is to do otherwise than the first. A circuit is given by the place of its name."""

    single_rail: frozenset[Place] = frozenset()  # Circuits that were guessed to be double rail.
    no_boundary: frozenset[Place] = frozenset()
    shunned: frozenset[Place] = frozenset()  # Sites for joints.
    not_in_series: frozenset[Place] = frozenset()
    left_out: dict[Place, str] = field(default_factory=dict)  # Each with the error that it would have had.


class Pass(NamedTuple):
    """One run of the steps."""

    plan: Plan
    bounded: Plan  # With its boundaries and circuits, before any bonding.
    legs: Legs


class Guarded(NamedTuple):
    """The pass that stands, and what the guard did to get it."""

    result: Pass
    left_out: tuple[Conflict, ...]
    averted: tuple[Finding, ...]  # The first pass's errors of the kinds that are now fewer.


class _Judged(NamedTuple):
    result: Pass
    caution: Caution
    derived: Derived
    errors: list[Finding]
    made: list[Finding]  # Those of them that are the design's own.
    miswired: list[Finding]  # Those of these that came with its bonding, not with its boundaries or names.

    @property
    def score(self) -> tuple[int, int, int]:
        return len(self.miswired), len(self.made), len(self.errors)


def guarded(given: Plan, within: Selection, run: Callable[[Caution], Pass]) -> Guarded:
    """Runs the steps, and runs them again with more caution for as long as they make errors."""
    guard = _Guard(given, within)
    first = best = guard.judged(run(Caution()), Caution())
    for remedy in (_as_single_rail, _without_boundaries, _another_way):
        for _ in range(_TRIES):
            if (caution := remedy(best, given)) == best.caution:
                break
            if (trial := guard.judged(run(caution), caution)).score >= best.score:
                break
            best = trial
    last = best = guard.trimmed(best)
    while (caution := _leaving_out(last)) != last.caution:
        last = guard.trimmed(guard.judged(run(caution), caution))
        best = min(best, last, key=lambda each: each.score)
    # Ids shift from pass to pass, so errors are compared by their kind.
    fewer = Counter(error.rule for error in first.errors) - Counter(error.rule for error in best.errors)
    averted = () if best is first else tuple([e for e in first.errors if e.rule in fewer] or first.made)
    return Guarded(best.result, tuple(_left_out(best)), averted)


class _Guard:
    """Judges passes over one plan."""

    def __init__(self, given: Plan, within: Selection) -> None:
        self._given, self._within, self._known = given, within, KnownErrors(given)

    def judged(self, result: Pass, caution: Caution) -> _Judged:
        derived, errors = derive(result.plan), errors_of(result.plan)
        unbonded, made = KnownErrors(result.bounded), list[Finding]()
        chosen = selected_sections(derived, self._within) if errors else set()
        hindered = result.legs.hindered
        for error in errors:
            sections = sections_of(derived, error)
            circuits = [circuit for section in sections for circuit in section.circuits]
            is_forced = error.rule in OF_BONDING and (
                any(circuit.id in hindered for circuit in circuits)
                or (any(_place(circuit) in caution.left_out for circuit in circuits) and unbonded.has(error))
                # The track beyond the selection gets its circuit and its bonds when it is designed.
                or (error.rule in ("dead-section", "return-path") and not chosen.issuperset(sections))
            )
            # Naming a circuit shows up faults in what was entered round it.
            is_entered = all(key in self._given.objects for key in error.objects)
            if not (is_forced or (is_entered and (self._known.has(error) or unbonded.has(error)))):
                made.append(error)
        miswired = [error for error in made if error.rule in OF_BONDING and not unbonded.has(error)]
        return _Judged(result, caution, derived, errors, made, miswired)

    def trimmed(self, judged: _Judged) -> _Judged:
        """Without each added wire, bond, feed or relay that an error names, if that ends it at no cost."""
        named = dict.fromkeys(key for error in judged.miswired for key in error.objects)
        for key in (key for key in named if key not in self._given.objects):
            plan = judged.result.plan
            is_named = any(key in error.objects for error in judged.made)
            if is_named and isinstance(plan.objects.get(key), Wire | ImpedanceBond | CircuitEnd):
                trial = self.judged(judged.result._replace(plan=delete(plan, key)), judged.caution)
                if trial.score < judged.score and len(trial.errors) <= len(judged.errors):
                    judged = trial
        return judged


def _place(record: Circuit | Joint) -> Place:
    return record.track, record.at_m


def _as_single_rail(judged: _Judged, given: Plan) -> Caution:
    """Where a rail cannot be insulated, it may still serve as the return."""
    hindered = judged.result.legs.hindered
    circuits = (c for c in judged.derived.circuits.all if c.record.id in hindered and c.leaks)
    circuits = (c for c in circuits if not _is_built(c.section, given))
    guessed = {_place(c.record) for c in circuits if not c.single_rail and "type" in c.record.guessed}
    return replace(judged.caution, single_rail=judged.caution.single_rail | guessed)


def _is_built(section: Section, given: Plan) -> bool:
    """Whether it is tied to its type: by an impedance bond, or by having both its feed and a relay."""
    bond, feed, relay = (
        any(record.id in given.objects for record in records)
        for records in (section.bonds, section.feeds, section.relays)
    )
    return bond or (feed and relay)


def _without_boundaries(judged: _Judged, given: Plan) -> Caution:
    proposed = {joint.id: _place(joint) for joint in judged.result.bounded.added_since(given, Joint)}
    errors = (error for error in judged.made if error.rule not in _WEIGHED)
    named = ([proposed[key] for key in error.objects if key in proposed] for error in errors)
    return replace(judged.caution, no_boundary=judged.caution.no_boundary.union(*(n[:1] for n in named)))


def _another_way(judged: _Judged, given: Plan) -> Caution:
    """With its cuts in other places, and its branches in parallel."""
    caution, derived = judged.caution, judged.derived
    sections = {section for error in judged.miswired for section in sections_of(derived, error)}
    sites = {_place(site.joint) for site in judged.result.legs.sites}
    shunned = {place for place in sites if derived.sections.at(*place) in sections}
    circuits = {_place(c) for section in sections for c in section.circuits if derived.rules.series_bonding}
    return replace(caution, shunned=caution.shunned | shunned, not_in_series=caution.not_in_series | circuits)


def _leaving_out(judged: _Judged) -> Caution:
    """One circuit of each error, and of those rather one that was not yet working."""
    left_out, before = dict(judged.caution.left_out), Derived(judged.result.bounded)
    for error in judged.miswired:
        circuits = [
            circuit
            for section in sections_of(judged.derived, error)
            for record in section.circuits[:1]
            if (circuit := before.circuits.of_section(before.sections.at(*_place(record))))
        ]
        # Less bonding gives traction current no better path. And a break is judged only in a circuit that
        # works, so completing one shows up the breaks that its own wires and leads hide.
        shown_up = error.rule == "broken-rail" and any(
            circuit.invalid_reason and _is_begun(before, circuit.section) for circuit in circuits
        )
        if circuits and error.rule != "return-path" and not shown_up:
            circuit = min(circuits, key=lambda circuit: circuit.invalid_reason is None)
            left_out.setdefault(_place(circuit.record), error.message)
    return replace(judged.caution, left_out=left_out)


def _is_begun(derived: Derived, section: Section) -> bool:
    graph = derived.graph
    rails = (graph.edges[rail] for span in section.spans for rail in map(graph.spans[span].edge, SIDES))
    edges = (graph.edges[index] for rail in rails for vertex in rail[:2] for index in graph.edges_at[vertex])
    return bool(section.feeds or section.relays) or any(edge.kind == "wire" for edge in edges)


def _left_out(judged: _Judged) -> Iterator[Conflict]:
    for place, error in judged.caution.left_out.items():
        section = judged.derived.sections.at(*place)
        for circuit in section.circuits[:1]:
            lead = msg(
                "{circuit} gets no bonding, because each way that was tried adds an error.",
                circuit=judged.derived.names.of(circuit),
            )
            yield Conflict(joined([lead, error]), (circuit.id, *(joint.id for joint in section.joints)))
