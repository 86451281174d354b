"""Chooses the leg of every rail piece, and with it the joints to add.

A trial plan holds a joint at every site. Each of its conductors is given a leg, + or -, so that the two
rails of a track differ, signal rails differ across a boundary, and a piece differs from the next only
where the joint between them is paid for.
"""

from collections import defaultdict
from dataclasses import dataclass

import msgspec

from ...model.circuits import TrackCircuit
from ...model.derived import Derived
from ...model.groups import Groups
from ...model.layout import Heading, forks
from ...model.plan import Plan
from ...model.railgraph import Gap
from ...model.records import Side
from .clauses import Choice, Clauses
from .sites import JOINT_COST, Site

# A demand that cannot be met is given up at this cost, and the checks then report it.
_GIVING_UP = 100 * JOINT_COST
_REVERSING_A_FEED = 50.0
_UNUSED_JOINT = 1.0


@dataclass(frozen=True)
class Legs:
    """The answer. Places are looked up by position, so it holds for the plan with the joints added."""

    sites: list[Site]
    _problem: "_Problem"
    _choice: Choice

    def plus_rail(self, place: Heading) -> Side | None:
        """The track's + rail just ahead of a place. None outside the circuits that were settled."""
        problem = self._problem
        literal = problem.plus(problem.trial.graph.span_at(*place), "left")
        return None if literal is None else "left" if self._choice.holds(literal) else "right"

    def return_rail(self, place: Heading) -> Side | None:
        """The track's return rail just ahead of a place, in a single-rail circuit that has one."""
        problem, plus = self._problem, self.plus_rail(place)
        for is_plus, literal in problem.returns.get(problem.trial.sections.at(*place).index, {}).items():
            if plus and self._choice.holds(literal):
                return "left" if (plus == "left") == is_plus else "right"
        return None


def choose_legs(plan: Plan, sites: list[Site], circuit_ids: set[str], in_series: set[str]) -> Legs:
    named = {f"site:{index}": site for index, site in enumerate(sites)}
    joints = (msgspec.structs.replace(site.joint, id=name) for name, site in named.items())
    problem = _Problem(
        Derived(Plan((*plan.objects.values(), *joints), plan.header)), named, circuit_ids, in_series
    )
    choice = problem.clauses.solve()
    return Legs([site for name, site in named.items() if choice.holds(problem.paid[name])], problem, choice)


class _Problem:
    def __init__(
        self, trial: Derived, sites: dict[str, Site], circuit_ids: set[str], in_series: set[str]
    ) -> None:
        self.trial, self.graph, self.sites = trial, trial.graph, sites
        self.clauses = Clauses()
        self.paid = {name: self.clauses.variable(site.cost) for name, site in sites.items()}
        self._plus: dict[tuple[int, int], int] = {}  # By section and conductor: "this is the + leg".
        self.returns: dict[
            int, dict[bool, int]
        ] = {}  # By section: "the + leg (True) or - leg is the return".
        circuits = [c for c in trial.circuits.all if c.record.id in circuit_ids and self._colour(c)]
        for gap in self.graph.gaps:
            if gap.joint.role == "boundary":
                self._at_boundary(gap)
            else:
                self._inside(gap)
        for circuit in circuits:
            self._keep_what_is_there(circuit)
            if circuit.record.id in in_series:
                self._price_series_joints(circuit)
        self._tighten()

    def plus(self, span: int, rail: Side) -> int | None:
        conductor = self.graph.rails_of(span)[rail == "right"]
        return self._plus.get((self.trial.sections.of_span(span).index, conductor))

    def _colour(self, circuit: TrackCircuit) -> bool:
        """Give each conductor a literal, opposite across every track. False if its wires forbid that."""
        graph, limit = self.graph, self.trial.rules.dead_section_m.value
        spans = sorted(circuit.section.spans, key=lambda span: -graph.spans[span].length_m)
        number = {
            c: index for index, c in enumerate(sorted({c for span in spans for c in graph.rails_of(span)}))
        }
        # Item 2i is "conductor i is +", and 2i + 1 "conductor i is -".
        same = Groups(2 * len(number))
        for span in spans:
            left, right = (2 * number[conductor] for conductor in graph.rails_of(span))
            if same.find(left) == same.find(right):
                if graph.spans[span].length_m > limit:
                    return False
            elif not self._between_offset_joints(span):
                same.join(left, right + 1)
                same.join(left + 1, right)
        variables: dict[int, int] = {}
        for conductor, index in number.items():
            plus, minus = same.find(2 * index), same.find(2 * index + 1)
            if min(plus, minus) not in variables:
                variables[min(plus, minus)] = self.clauses.variable()
            self._plus[circuit.section.index, conductor] = variables[min(plus, minus)] * (
                1 if plus < minus else -1
            )
        if circuit.single_rail:
            returns = self.returns[circuit.section.index] = {
                v: self.clauses.variable() for v in (True, False)
            }
            self.clauses.require_equal(returns[True], -returns[False])
        return True

    def _between_offset_joints(self, index: int) -> bool:
        """Whether a span lies in the short offset of a pair of one-rail joints, where legs may be alike."""
        span, limit = self.graph.spans[index], self.trial.rules.dead_section_m.value
        if span.length_m > limit:
            return False
        gaps = [
            g
            for g in self.graph.gaps_on[span.track]
            if g.joint.rail != "both" and g.joint.id not in self.sites
        ]
        return any(
            a.rail != b.rail
            and a.joint.at_m <= span.from_m
            and span.to_m <= b.joint.at_m <= a.joint.at_m + limit
            for a in gaps
            for b in gaps
        )

    def _inside(self, gap: Gap) -> None:
        before, after = self.plus(gap.span_before, gap.rail), self.plus(gap.span_after, gap.rail)
        if before is None or after is None:
            return
        site = self.sites.get(gap.joint.id)
        if site is None:  # The drafter's own joint: better used than jumpered out.
            self.clauses.require_equal(before, -after, self.clauses.variable(_UNUSED_JOINT))
        elif site.purpose == "opening":
            self.clauses.require(self.paid[gap.joint.id])
        else:
            self.clauses.require_equal(before, after, self.paid[gap.joint.id])

    def _at_boundary(self, gap: Gap) -> None:
        sides = [
            (self.trial.circuits.of_span(s), self.plus(s, gap.rail))
            for s in (gap.span_before, gap.span_after)
        ]
        paid = self.paid.get(gap.joint.id)
        for circuit, plus in sides:
            if circuit and plus and paid:  # Left uncut, this rail must be the return.
                self._require_return(circuit, plus, paid)
        (a, plus_a), (b, plus_b) = sides
        if a and b and plus_a and plus_b and a.frequency_hz == b.frequency_hz:
            # A signal rail may meet a return rail of either sign, where a bond joins the two returns.
            # With no bond, both joints failing would put the two feeds in parallel.
            bonded = all(c.single_rail and self.trial.sections.is_electrified(c.section) for c in (a, b))
            give_up = self.clauses.variable(_GIVING_UP)
            for is_plus, sign in ((True, 1), (False, -1)):
                returns = (self.returns[c.section.index][is_plus] for c in (a, b) if bonded)
                self.clauses.require(
                    -sign * plus_a, -sign * plus_b, *returns, give_up, *([-paid] if paid else [])
                )

    def _require_return(self, circuit: TrackCircuit, plus: int, unless: int) -> None:
        returns = self.returns.get(circuit.section.index)
        for is_plus, sign in ((True, 1), (False, -1)):
            self.clauses.require(-sign * plus, *([returns[is_plus]] if returns else []), unless)

    def _keep_what_is_there(self, circuit: TrackCircuit) -> None:
        graph, circuits, index = self.graph, self.trial.circuits, circuit.section.index
        for feed in circuit.feeds[:1]:
            plus = self.plus(graph.leads[feed.id].span, feed.plus)
            assert plus is not None
            self.clauses.require(plus, self.clauses.variable(_REVERSING_A_FEED))
        if not circuit.single_rail:
            return
        conductors = sorted(
            {conductor for span in circuit.section.spans for conductor in graph.rails_of(span)}
        )
        shared = [c for c in conductors if c in circuits.bonded or len(circuits.reach[c]) > 1]
        for conductor in shared:
            self._require_return(circuit, self._plus[index, conductor], self.clauses.variable(_GIVING_UP))

    def _price_series_joints(self, circuit: TrackCircuit) -> None:
        """A frog in the signal rail joins two branches, and series bonding needs a joint to part them."""
        layout = self.trial.layout
        for node in circuit.section.nodes:
            for left, _ in forks(node):
                frog = layout.along(left, layout.frog_m(node))
                if self.trial.sections.at(*frog) is circuit.section:
                    plus = self.plus(self.graph.span_at(*frog), frog.rail("right").rail)
                    assert plus is not None
                    self._require_return(circuit, plus, self.clauses.variable(JOINT_COST))

    def _tighten(self) -> None:
        """Say outright that each frog needs a cut. The relaxed program cannot see it, and would be slow."""
        by_fork: dict[str, list[str]] = defaultdict(list)
        for name, site in self.sites.items():
            by_fork[site.fork].append(name)
        for fork, names in by_fork.items():
            joint = self.sites[names[0]].joint
            if fork and len(names) == 2 and self.plus(self.graph.span_at(joint.track, joint.at_m), "left"):
                self.clauses.require(*(self.paid[name] for name in names))
