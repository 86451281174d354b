"""Chooses the leg of every rail piece, and with it the joints to add.

A trial plan has a joint at every site. Each of its conductors is given a leg, + or -, so that the two
rails of a track differ, signal rails differ across a boundary, and a piece differs from the next only
where the joint between them is paid for.
"""

from collections.abc import Callable, Container
from dataclasses import dataclass
from functools import cached_property, partial

import msgspec

from ...model.checks import polarity
from ...model.core.messages import Message, listed, msg
from ...model.core.plan import Plan
from ...model.core.records import SIDES, Side
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import Gap
from ...model.topology.sections import Boundary, Section
from ...model.topology.track_layout import Heading, forks
from .clauses import Assignment, Clauses
from .colouring import colour
from .conflicts import Conflict, Requirement, of_requirements, of_ties
from .sites import JointSite, gaps_in

# Biases, on the scale of those of the sites.
_REVERSING_A_FEED = 5.0
_EXTRA_BOND = 0.5
_UNUSED_JOINT = 0.1
_SIGNAL_RAIL_INSIDE = 0.05

_COUPLED_M = 250.0  # From this length, what the next track induces can hold a relay up over a broken rail.


@dataclass(frozen=True)
class Legs:
    """The joints to add, and the polarity of every rail.

    Places are looked up by position, so it is also valid for the plan with the joints added.
    """

    sites: list[JointSite]
    _problem: "_Problem"
    _choice: Assignment
    _left_out: Container[str] = ()

    @property
    def bound(self) -> int:
        """No design that leaves sound bonding alone has fewer added joints."""
        return self._choice.bound

    @property
    def hindered(self) -> set[str]:
        """The ids of the circuits that no choice of legs makes sound, and of what stands in their way."""
        given_up = (self._problem.demands[demand].objects for demand in self._given_up)
        return {circuit.record.id for circuit in self._problem.unsettled}.union(*given_up)

    @cached_property
    def conflicts(self) -> tuple[Conflict, ...]:
        problem = self._problem
        cores = (problem.clauses.conflict(demand, self._choice) for demand in self._given_up)
        conflicts = [of_ties(problem.trial, circuit) for circuit in problem.unsettled]
        conflicts += (of_requirements(problem.trial, [problem.demands[d] for d in core]) for core in cores)
        return tuple({frozenset(conflict.objects): conflict for conflict in conflicts}.values())

    @property
    def _given_up(self) -> list[int]:
        return [demand for demand in self._problem.demands if self._choice.holds(demand)]

    def is_plus(self, place: Heading, rail: Side) -> bool | None:
        """Whether this rail of the track is + just ahead of a place. Between offset cuts, both may be."""
        trial = self._problem.trial
        span = trial.graph.span_at(*place)
        literal, circuit = self._problem.plus(span, rail), trial.circuits.of_span(span)
        if literal is None or circuit is None or circuit.record.id in self._left_out:
            return None
        return self._choice.holds(literal)

    def is_return(self, place: Heading, rail: Side) -> bool:
        """Whether this rail of the track is the return of a single-rail circuit just ahead of a place."""
        problem, is_plus = self._problem, self.is_plus(place, rail)
        returns = problem.returns.get(problem.trial.sections.at(*place).index)
        return returns is not None and is_plus is not None and self._choice.holds(returns[is_plus])

    def plus_rail(self, place: Heading) -> Side | None:
        """The track's + rail just ahead of a place. None outside the circuits that were settled."""
        is_plus = self.is_plus(place, "left")
        return None if is_plus is None else "left" if is_plus else "right"

    def return_rail(self, place: Heading) -> Side | None:
        """The track's return rail just ahead of a place, in a single-rail circuit that has one."""
        return next((rail for rail in SIDES if self.is_return(place, rail)), None)


def choose_legs(
    derived: Derived,
    sites: list[JointSite],
    free: set[str],
    in_series: set[str],
    shunned: Container[tuple[str, float]] = (),
    left_out: Container[str] = (),
) -> Legs:
    """For the circuits `free`. Any other that is sound stays as it is, and these must suit it.

    A demand that cannot be met is given up. A site whose place is `shunned` is used only to meet one, as is a
    change to a circuit that is sound. The circuits `left_out` are to get nothing, so they have no legs here.
    """
    plan, named = derived.plan, {f"site:{index}": site for index, site in enumerate(sites)}
    valid = {circuit.record.id for circuit in derived.circuits.all if circuit.invalid_reason is None}
    kept = _of_sound_polarity(derived)
    joints = (msgspec.structs.replace(site.joint, id=name) for name, site in named.items())
    problem = _Problem(Derived(Plan((*plan.objects.values(), *joints), plan.header)), named)
    problem.add_clauses(free, in_series, valid - free, kept)
    problem.prefer_inner_returns(derived, free)
    for name, joint in ((name, site.joint) for name, site in named.items()):
        circuits = (derived.sections.at(joint.track, joint.at_m, up).circuits for up in (False, True))
        is_sound = all(any(c.id in kept and c.id in valid for c in side) for side in circuits)
        if is_sound or (joint.track, joint.at_m) in shunned:
            problem.clauses.require(-problem.paid[name], problem.clauses.wish())
    choice = problem.clauses.solve()
    chosen = [site for name, site in named.items() if choice.holds(problem.paid[name])]
    return Legs(chosen, problem, choice, left_out)


def _of_sound_polarity(derived: Derived) -> set[str]:
    """The ids of the circuits that have two legs and one feed, and that no polarity error names."""
    faults = (finding.objects for finding in polarity.check(derived) if finding.severity == "error")
    fed = (c.record.id for c in derived.circuits.all if len(c.feeds) == 1 and not (c.shorted or c.leaks))
    return set(fed).difference(*faults)


def _polarity_text(trial: Derived, a: TrackCircuit, b: TrackCircuit) -> Message:
    name = trial.names.of
    return msg("{circuit} and {other} must differ in polarity", circuit=name(a.record), other=name(b.record))


def _dead_text(trial: Derived, circuit: TrackCircuit, joints: list[str]) -> Message:
    return msg(
        "{circuit} must detect a wheelset between {joints}",
        circuit=trial.names.of(circuit.record),
        joints=listed(map(trial.names.of, joints)),
    )


def _overlap_text(trial: Derived, joints: list[str]) -> Message:
    return msg("a return rail must run between {joints}", joints=listed(map(trial.names.of, joints)))


def _return_text(trial: Derived, circuit: TrackCircuit, ties: list[str], joints: list[str]) -> Message:
    past = msg("the rail that runs on past {joints}", joints=listed(map(trial.names.of, joints)))
    return msg(
        "a rail of {circuit} must be a return rail, being joined to other track by {ties}",
        circuit=trial.names.of(circuit.record),
        ties=listed(map(trial.names.of, ties)) or (past if joints else msg("the rail itself")),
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

    def add_clauses(self, free: set[str], in_series: set[str], fixed: set[str], kept: set[str]) -> None:
        circuits = []
        for circuit in self.trial.circuits.all:
            if (circuit.record.id in free or circuit.record.id in fixed) and self._colour(circuit):
                circuits.append(circuit)
            elif circuit.record.id in free:
                self.unsettled.append(circuit)
        for gap in (gap for gap in self.graph.gaps if gap.joint.role != "boundary"):
            self._inside(gap)
        for boundary in self.trial.sections.boundaries:
            for gap in boundary.gaps:
                self._at_boundary(gap, self._sides(boundary, gap))
            self._in_stagger(boundary)
        for circuit in circuits:
            self._keep_what_is_there(circuit, circuit.record.id in fixed, circuit.record.id in kept)
            if circuit.single_rail and circuit.record.id in in_series:
                self._price_series_joints(circuit)

    def prefer_inner_returns(self, derived: Derived, free: set[str]) -> None:
        """A long signal rail picks up less from the next track if the return rail lies between them."""
        sections = (c.section for c in derived.circuits.all if c.record.id in free and c.single_rail)
        spans = (derived.graph.spans[index] for section in sections for index in section.spans)
        for span in (span for span in spans if span.length_m >= _COUPLED_M):
            middle_m = (span.from_m + span.to_m) / 2
            index = self.graph.span_at(span.track, middle_m)
            for pair in derived.adjacency.at(span.track, middle_m)[:1]:
                circuit = self.trial.circuits.of_span(index)
                if circuit and pair.side and (plus := self.plus(index, pair.side)):
                    self._require_return(circuit, plus, self.clauses.variable(bias=_SIGNAL_RAIL_INSIDE))

    def _demand(self, text: Callable[[], Message], *objects: str) -> int:
        literal = self.clauses.demand()
        self.demands[literal] = Requirement(text, tuple(i for i in objects if i not in self.sites))
        return literal

    def plus(self, span: int, rail: Side) -> int | None:
        conductor = self.graph.rails_of(span)[rail == "right"]
        return self._plus.get((self.trial.sections.of_span(span).index, conductor))

    def _colour(self, circuit: TrackCircuit) -> bool:
        """Give each conductor a literal. False if the circuit's wires forbid that."""
        joints = (gap.joint for gap in gaps_in(self.trial, circuit.section.spans))
        by_hand = list(dict.fromkeys(j.id for j in joints if j.role == "internal" and j.id not in self.sites))
        text = partial(_dead_text, self.trial, circuit, by_hand)
        demand = partial(self._demand, text, *by_hand, circuit.record.id) if by_hand else None
        if (literals := colour(self.trial, circuit, self.clauses, demand)) is None:
            return False
        self._plus |= {(circuit.section.index, conductor): each for conductor, each in literals.items()}
        if circuit.single_rail:
            plus_returns = self.clauses.variable()
            self.returns[circuit.section.index] = {True: plus_returns, False: -plus_returns}
            wired = (span for span in circuit.section.spans if by_hand and self.graph.spans[span].electrified)
            for left, right in dict.fromkeys(map(self.graph.rails_of, wired)):
                if literals[left] != -literals[right]:
                    self._one_must_return([(circuit, literals[left]), (circuit, literals[right])], by_hand)
        return True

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

    def _sides(self, boundary: Boundary, gap: Gap) -> list[tuple[TrackCircuit | None, int | None]]:
        """The circuit and the literal on each side of a gap. In a stagger, the rail is the far circuit's."""
        sections: list[Section] = [self.trial.sections.of_span(s) for s in (gap.span_before, gap.span_after)]
        (first, _), (second, _) = boundary.sides
        for index in (index for index in (0, 1) if sections[index].stagger):
            sections[index] = second if sections[1 - index] is first else first
        conductors = (self.graph.conductor[vertex] for vertex in (gap.before, gap.after))
        return [
            (self.trial.circuits.of_section(section), self._plus.get((section.index, conductor)))
            for section, conductor in zip(sections, conductors, strict=True)
        ]

    def _in_stagger(self, boundary: Boundary) -> None:
        """Under traction, single rail needs its return there, and signal rails may overlap only so far."""
        sections, rules = self.trial.sections, self.trial.rules
        inside = [
            (sections.of_span(span), *side)
            for gap in boundary.gaps
            for span, side in zip((gap.span_before, gap.span_after), self._sides(boundary, gap), strict=True)
            if sections.of_span(span).stagger
        ]
        rails = [(circuit, plus) for _, circuit, plus in inside if circuit and plus]
        if len(rails) == 2 and sections.is_electrified(stagger := inside[0][0]):
            single = [circuit.single_rail for circuit, _ in rails]
            too_long = (
                rules.overlap_stagger_m.value < round(stagger.length_m, 3) <= rules.dead_section_m.value
            )
            if all(single) or (any(single) and too_long):
                self._one_must_return(rails, [joint.id for joint in boundary.joints])

    def _one_must_return(self, rails: list[tuple[TrackCircuit, int]], joints: list[str]) -> None:
        """Of the two rails between offset joints."""
        are_signal = [self.clauses.variable() for _ in rails]
        for (circuit, plus), is_signal in zip(rails, are_signal, strict=True):
            self._require_return(circuit, plus, is_signal)
        text = partial(_overlap_text, self.trial, joints)
        excuse = self._demand(text, *joints, *(circuit.record.id for circuit, _ in rails))
        self.clauses.require(*(-is_signal for is_signal in are_signal), excuse)

    def _at_boundary(self, gap: Gap, sides: list[tuple[TrackCircuit | None, int | None]]) -> None:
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
            wired = all(self.trial.sections.is_electrified(c.section) for c in (a, b))
            # Nor does a circuit get such a bond to itself.
            single = a.single_rail and b.single_rail and (wired or a is not b)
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

    def _keep_what_is_there(self, circuit: TrackCircuit, fixed: bool, kept: bool) -> None:
        graph, circuits, index = self.graph, self.trial.circuits, circuit.section.index
        for feed in circuit.feeds[:1]:
            plus = self.plus(graph.leads[feed.id].span, feed.plus)
            assert plus is not None
            if fixed:
                self.clauses.require(plus)
            elif kept and "plus" not in feed.guessed:
                self.clauses.require(plus, self.clauses.wish())
            else:
                self.clauses.require(plus, self.clauses.variable(bias=_REVERSING_A_FEED))
        spans = circuit.section.spans
        for conductor in sorted({conductor for span in spans for conductor in graph.rails_of(span)}):
            if conductor in circuits.bonded or len(circuits.reach[conductor]) > 1:
                ties = self._ties_outwards(circuit, conductor)
                joints = [] if ties else self._passed_by(circuit, conductor)
                text = partial(_return_text, self.trial, circuit, ties, joints)
                give_up = self._demand(text, *ties, *joints, circuit.record.id)
                self._require_return(circuit, self._plus[index, conductor], give_up)

    def _passed_by(self, circuit: TrackCircuit, conductor: int) -> list[str]:
        """The circuit's boundary joints beside which this conductor runs on, in the other rail."""
        graph, joints = self.graph, list[str]()
        for gap in gaps_in(self.trial, circuit.section.spans):
            rails = (graph.rails_of(span)[gap.rail == "left"] for span in (gap.span_before, gap.span_after))
            if gap.joint.role == "boundary" and gap.joint.id not in self.sites and {*rails} == {conductor}:
                joints.append(gap.joint.id)
        return list(dict.fromkeys(joints))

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
