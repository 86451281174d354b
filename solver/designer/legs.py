"""Chooses the leg of every rail piece, and with it the joints to add.

A trial plan has a joint at every site. Each of its conductors is given a leg, + or -, so that the two
rails of a track differ, signal rails differ across a boundary, and a piece differs from the next only
where the joint between them is paid for.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import msgspec

from ...model.core.messages import Message, listed, msg
from ...model.core.plan import Plan
from ...model.core.records import SIDES, Side
from ...model.core.union_find import UnionFind
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import Gap
from ...model.topology.track_layout import Heading, forks
from .clauses import Assignment, Clauses
from .conflicts import Conflict, Requirement, of_requirements, of_ties
from .sites import JointSite

# Biases, on the scale of those of the sites.
_REVERSING_A_FEED = 5.0
_EXTRA_BOND = 0.5
_UNUSED_JOINT = 0.1
_MAX_CONFLICTS = 5


@dataclass(frozen=True)
class Legs:
    """The joints to add, and the polarity of every rail.

    Places are looked up by position, so it is also valid for the plan with the joints added.
    """

    sites: list[JointSite]
    _problem: "_Problem"
    _choice: Assignment

    @property
    def bound(self) -> int:
        """No design has fewer added joints."""
        return self._choice.bound

    @property
    def conflicts(self) -> tuple[Conflict, ...]:
        problem = self._problem
        given_up = [demand for demand in problem.demands if self._choice.holds(demand)][:_MAX_CONFLICTS]
        cores = (problem.clauses.conflict(demand, self._choice) for demand in given_up)
        conflicts = [of_ties(problem.trial, circuit) for circuit in problem.unsettled]
        conflicts += (of_requirements([problem.demands[demand] for demand in core]) for core in cores)
        return tuple({frozenset(conflict.objects): conflict for conflict in conflicts}.values())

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


def choose_legs(
    plan: Plan, sites: list[JointSite], free: set[str], in_series: set[str], fixed: set[str]
) -> Legs:
    """For the circuits `free`, beside the `fixed` ones. A demand that cannot be met is given up."""
    named = {f"site:{index}": site for index, site in enumerate(sites)}
    joints = (msgspec.structs.replace(site.joint, id=name) for name, site in named.items())
    problem = _Problem(Derived(Plan((*plan.objects.values(), *joints), plan.header)), named)
    problem.add_clauses(free, in_series, fixed)
    choice = problem.clauses.solve()
    return Legs([site for name, site in named.items() if choice.holds(problem.paid[name])], problem, choice)


def _polarity_text(trial: Derived, a: TrackCircuit, b: TrackCircuit) -> Message:
    name = trial.names.of
    return msg("{circuit} and {other} must differ in polarity", circuit=name(a.record), other=name(b.record))


def _return_text(trial: Derived, circuit: TrackCircuit, ties: list[str]) -> Message:
    return msg(
        "a rail of {circuit} must be a return rail, being joined to other track by {ties}",
        circuit=trial.names.of(circuit.record),
        ties=listed(map(trial.names.of, ties)) or msg("the rail itself"),
    )


class _Problem:
    """The choice of legs as clauses over the conductors of a trial plan."""

    def __init__(self, trial: Derived, sites: dict[str, JointSite]) -> None:
        self.trial, self.graph, self.sites = trial, trial.graph, sites
        self.clauses = Clauses()
        self.paid = {name: self.clauses.variable(len(s.joint.rails), s.bias) for name, s in sites.items()}
        self._plus: dict[tuple[int, int], int] = {}  # By section and conductor: "this is the + leg".
        # By the section of a single-rail circuit: "the + leg (True), or the - leg, is the return".
        self.returns: dict[int, dict[bool, int]] = {}
        self.demands: dict[int, Requirement] = {}
        self.unsettled: list[TrackCircuit] = []

    def add_clauses(self, free: set[str], in_series: set[str], fixed: set[str]) -> None:
        circuits = []
        for circuit in self.trial.circuits.all:
            if (circuit.record.id in free or circuit.record.id in fixed) and self._colour(circuit):
                circuits.append(circuit)
            elif circuit.record.id in free:
                self.unsettled.append(circuit)
        for gap in self.graph.gaps:
            if gap.joint.role == "boundary":
                self._at_boundary(gap)
            else:
                self._inside(gap)
        for circuit in circuits:
            self._keep_what_is_there(circuit, circuit.record.id in fixed)
            if circuit.single_rail and circuit.record.id in in_series:
                self._price_series_joints(circuit)
        self._tighten()

    def _demand(self, text: Callable[[], Message], *objects: str) -> int:
        literal = self.clauses.demand()
        self.demands[literal] = Requirement(text, tuple(i for i in objects if i not in self.sites))
        return literal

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
        same = UnionFind(2 * len(number))
        for span in spans:
            left, right = (2 * number[conductor] for conductor in graph.rails_of(span))
            if same.find(left) == same.find(right):
                if graph.spans[span].length_m > limit:
                    return False
            elif not self._between_offset_joints(span):
                same.union(left, right + 1)
                same.union(left + 1, right)
        variables: dict[int, int] = {}
        for conductor, index in number.items():
            plus, minus = same.find(2 * index), same.find(2 * index + 1)
            if min(plus, minus) not in variables:
                variables[min(plus, minus)] = self.clauses.variable()
            self._plus[circuit.section.index, conductor] = variables[min(plus, minus)] * (
                1 if plus < minus else -1
            )
        if circuit.single_rail:
            plus_returns = self.clauses.variable()
            self.returns[circuit.section.index] = {True: plus_returns, False: -plus_returns}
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
            self.clauses.require_equal(before, -after, self.clauses.variable(bias=_UNUSED_JOINT))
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
            text = partial(_polarity_text, self.trial, a, b)
            excuses = (self._demand(text, gap.joint.id, a.record.id, b.record.id), *([-paid] if paid else []))
            # A signal rail may meet a return rail of either sign, where a bond joins the two returns. With
            # none, both joints failing would put the feeds in parallel. Only traction gives one for nothing.
            single = a.single_rail and b.single_rail
            wired = all(self.trial.sections.is_electrified(c.section) for c in (a, b))
            bond = self.clauses.variable(bias=_EXTRA_BOND) if single and not wired else None
            for is_plus, sign in ((True, 1), (False, -1)):
                returns = (self.returns[c.section.index][is_plus] for c in (a, b) if single)
                self.clauses.require(-sign * plus_a, -sign * plus_b, *returns, *excuses)
                if bond:
                    self.clauses.require(-sign * plus_a, -sign * plus_b, bond, *excuses)

    def _require_return(self, circuit: TrackCircuit, plus: int, unless: int) -> None:
        returns = self.returns.get(circuit.section.index)
        for is_plus, sign in ((True, 1), (False, -1)):
            self.clauses.require(-sign * plus, *([returns[is_plus]] if returns else []), unless)

    def _keep_what_is_there(self, circuit: TrackCircuit, fixed: bool) -> None:
        graph, circuits, index = self.graph, self.trial.circuits, circuit.section.index
        for feed in circuit.feeds[:1]:
            plus = self.plus(graph.leads[feed.id].span, feed.plus)
            assert plus is not None
            if fixed:
                self.clauses.require(plus)
            else:
                self.clauses.require(plus, self.clauses.variable(bias=_REVERSING_A_FEED))
        spans = circuit.section.spans
        for conductor in sorted({conductor for span in spans for conductor in graph.rails_of(span)}):
            if conductor in circuits.bonded or len(circuits.reach[conductor]) > 1:
                ties = self._ties_outwards(circuit, conductor)
                text = partial(_return_text, self.trial, circuit, ties)
                give_up = self._demand(text, *ties, circuit.record.id)
                self._require_return(circuit, self._plus[index, conductor], give_up)

    def _ties_outwards(self, circuit: TrackCircuit, conductor: int) -> list[str]:
        """The wires, frogs and substation connections on the circuit's own part of a conductor."""
        graph = self.graph
        rails = (graph.edges[graph.spans[s].edge(side)] for s in circuit.section.spans for side in SIDES)
        vertices = [v for rail in rails if graph.conductor[rail.a] == conductor for v in rail[:2]]
        edges = (graph.edges[index] for vertex in vertices for index in graph.edges_at[vertex])
        ties = [edge.owner for edge in edges if edge.kind in ("wire", "frog")]
        return list(dict.fromkeys((*ties, *(key for key, v in graph.substations.items() if v in vertices))))

    def _price_series_joints(self, circuit: TrackCircuit) -> None:
        """A frog in the signal rail joins two branches, and series bonding needs a joint to separate them."""
        layout, stub_m = self.trial.layout, self.trial.rules.spur_warning_m.value
        for node in circuit.section.nodes:
            for fork in forks(node):
                # A branch too short to be a spur may be left hanging.
                beyond = (layout.along(leg, layout.frog_m(node) + stub_m) for leg in fork)
                if all(self.trial.sections.at(*place) is circuit.section for place in beyond):
                    frog = layout.along(fork[0], layout.frog_m(node))
                    if plus := self.plus(self.graph.span_at(*frog), frog.rail("right").rail):
                        self._require_return(circuit, plus, self.clauses.variable(1))

    def _tighten(self) -> None:
        """Say outright that each frog needs a cut. The relaxed program cannot see it, and would be slow."""
        by_fork: dict[str, list[str]] = defaultdict(list)
        for name, site in self.sites.items():
            by_fork[site.fork].append(name)
        for fork, names in by_fork.items():
            joint = self.sites[names[0]].joint
            if fork and len(names) == 2 and self.plus(self.graph.span_at(joint.track, joint.at_m), "left"):
                self.clauses.require(*(self.paid[name] for name in names))
