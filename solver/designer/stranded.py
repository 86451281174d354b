"""Gives traction current a way back where the bonds at the boundaries leave it none.

Each new path joins two return systems that were apart, so none makes a ring that could hide a broken rail.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...model.checks.return_path import stranded_runs
from ...model.core.messages import Message, msg
from ...model.core.plan import Plan
from ...model.core.records import (
    SIDES,
    CrossBond,
    ImpedanceBond,
    OnRail,
    OnTap,
    ReturnBond,
    Substation,
    Terminal,
    Track,
    other,
)
from ...model.core.union_find import UnionFind
from ...model.editing.draft import Draft
from ...model.editing.naming import next_name
from ...model.topology.circuits import TrackCircuit
from ...model.topology.clamps import clamp_place
from ...model.topology.derived import Derived, derive
from ...model.topology.rail_graph import Span
from ...model.topology.track_layout import Heading
from .boundaries import still_to_design
from .cross_bonds import across, return_rail_near
from .legs import Legs
from .scope import Selection, selected_sections

_ALONG_M = 20.0  # A centre tap further along the track than this is not opposite.
_ROUND_A_JOINT_M = 3.0


class _WayBack(NamedTuple):
    """A cable that could join two return systems."""

    drawbacks: tuple[float, ...]
    kind: type[ReturnBond | CrossBond]
    a: Terminal
    b: Terminal
    length_m: float


def tie_stranded_track(draft: Draft, within: Selection, legs: Legs | None = None) -> None:
    """Joins each return system with no return point to another: round a joint, or else by a cross bond."""
    derived = draft.derived
    graph, traction, rails = derived.graph, derived.traction, _ReturnRails(derived, legs, within)
    spans = (span for run in stranded_runs(derived) for span in run if rails.is_chosen(span))
    if not (stranded := {system for span in spans for system in rails.systems(span)}):
        return
    home = graph.size
    joined = UnionFind(home + 1, ((system, home) for system in traction.returned))
    ties = (*_round_joints(rails, stranded), *_to_neighbours(rails, stranded))
    for tie in sorted(ties, key=lambda tie: tie.drawbacks):
        a, b = (traction.system[graph.vertex(end)] for end in (tie.a, tie.b))
        if all(system in stranded or system in traction.returned for system in (a, b)) and joined.union(a, b):
            draft.add(tie.kind, a=tie.a, b=tie.b, length_m=tie.length_m)


def propose_substations(draft: Draft, within: Selection, legs: Legs) -> None:
    """One substation connection, marked as a guess, for each return system that still has no way back."""
    derived = draft.derived
    rails = _ReturnRails(derived, legs, within)
    connections = _connections(rails, stranded_runs(derived))
    if connections and not derived.graph.substations:  # With the first, open ends are no return points.
        runs = list(stranded_runs(derived, returned=()))
        is_whole = all(rails.is_chosen(span) for run in runs for span in run)
        connections = _connections(rails, runs) if is_whole else []
    names = [each.name for each in derived.plan.all(Substation)]
    for to in connections:
        if isinstance(to, Heading):
            to = OnTap(draft.add(ImpedanceBond, track=to.track, at_m=to.at_m).id)
        names.append(next_name(derived.rules.substation_name, names))
        draft.add(Substation, to=to, name=names[-1], guessed=("to",))


def proposed_substations(plan: Plan) -> list[Message]:
    """A sentence for each connection that Design proposed, and that nobody has moved or confirmed."""
    return [
        msg(
            "Traction current had no way back, so {substation} is proposed. Move it to the real one, or "
            "confirm it.",
            substation=derive(plan).names.of(record),
        )
        for record in plan.all(Substation)
        if "to" in record.guessed
    ]


class _ReturnRails:
    """Where a cable for traction current may be connected."""

    def __init__(self, derived: Derived, legs: Legs | None, within: Selection) -> None:
        self.derived, self.graph, self.legs = derived, derived.graph, legs
        self.chosen = selected_sections(derived, within)

    def is_chosen(self, span: int) -> bool:
        return self.derived.sections.of_span(span) in self.chosen

    def systems(self, span: int) -> list[int]:
        edges = (self.graph.edges[self.graph.spans[span].edge(rail)] for rail in SIDES)
        return [self.derived.traction.system[edge.a] for edge in edges]

    def allows(self, rail: OnRail) -> bool:
        """Whether a cable on this rail leaves every signal rail insulated."""
        derived, section = self.derived, self.derived.sections.at(rail.track, rail.at_m)
        if section in derived.cached(still_to_design):
            return False
        conductor = self.graph.conductor[self.graph.vertex(rail)]
        circuit = derived.circuits.of_section(section) or derived.circuits.of_signal_rail(conductor)
        return circuit is None or conductor == self._return_leg(circuit)

    def at(self, place: Heading) -> OnRail | None:
        return next(filter(self.allows, map(place.rail, SIDES)), None)

    def near(self, wanted: Heading) -> Terminal | None:
        """A centre tap or a rail that is about opposite a place on another track."""
        if not (place := clamp_place(self.graph, wanted, 0.0)):
            return None
        section = self.derived.sections.at(*place)
        if not section.circuits:
            return self.at(place)
        for bond in section.bonds:
            if bond.track == place.track and abs(bond.at_m - place.at_m) < _ALONG_M:
                return OnTap(bond.id)
        return return_rail_near(self.derived, place, unwired_too=True) or self.at(place)

    def _return_leg(self, circuit: TrackCircuit) -> int | None:
        """Single rail to which nothing is bonded yet has the one that the choice of legs counted on."""
        if circuit.return_rail is not None or not circuit.single_rail or circuit.invalid_reason:
            return circuit.return_rail
        feed = circuit.feeds[0]
        side = self.legs and self.legs.return_rail(Heading(feed.track, feed.at_m, True))
        return circuit.plus if side == feed.plus else circuit.minus


def _round_joints(rails: _ReturnRails, stranded: set[int]) -> Iterator[_WayBack]:
    """Round the joints that no circuit needs: those that cut only return rails, or track without circuits."""
    graph, system = rails.graph, rails.derived.traction.system
    for gap in graph.gaps:
        is_chosen = rails.is_chosen(gap.span_before) or rails.is_chosen(gap.span_after)
        if is_chosen and not stranded.isdisjoint((system[gap.before], system[gap.after])):
            ways = (Heading(gap.joint.track, gap.joint.at_m, up) for up in (False, True))
            ends = [
                place.rail(gap.rail if way.up else other(gap.rail))
                for way in ways
                if (place := clamp_place(graph, way))
            ]
            if len(ends) == 2 and all(map(rails.allows, ends)):
                yield _WayBack((0,), ReturnBond, ends[0], ends[1], _ROUND_A_JOINT_M)


def _to_neighbours(rails: _ReturnRails, stranded: set[int]) -> Iterator[_WayBack]:
    """What counts against a cross bond is its centre taps, and then the shortness of its stretch of track."""
    derived = rails.derived
    for index, span in enumerate(rails.graph.spans):
        if span.node or not rails.is_chosen(index) or stranded.isdisjoint(rails.systems(index)):
            continue
        for at_m in (round(span.from_m + share * span.length_m, 1) for share in (0.5, 0.02, 0.98)):
            place = Heading(span.track, at_m, True)
            if near := span.from_m < at_m < span.to_m and rails.near(place):
                for (track, far_m, up), cable_m in across(derived, place)[:2]:
                    far_m = min(round(far_m, 1), derived.plan.get(Track, track).length_m)
                    if far := rails.near(Heading(track, far_m, up)):
                        taps = sum(isinstance(end, OnTap) for end in (near, far))
                        yield _WayBack((1, taps, -span.length_m), CrossBond, near, far, cable_m)


def _connections(rails: _ReturnRails, runs: Iterable[list[int]]) -> list[Terminal | Heading]:
    """One for each system: on a main track if possible, and near the middle of a line or station.

    A heading is the place for an impedance bond, in double rail that has none.
    """
    derived, graph = rails.derived, rails.graph
    spans = [span for run in runs for span in run if graph.spans[span].track in derived.plan.objects]
    spans = [span for span in spans if rails.is_chosen(span) and not derived.sections.of_span(span).stagger]
    # A wheelset needs only one of its rails to lead back.
    joined = UnionFind(graph.size, ((a, b) for a, b in map(rails.systems, spans)))
    groups: dict[int, list[int]] = defaultdict(list)
    for span in spans:
        groups[joined.find(rails.systems(span)[0])].append(span)
    connections: list[Terminal | Heading] = []
    for group in groups.values():
        options: list[tuple[tuple[float, ...], Terminal | Heading]] = []
        left_m = sum(graph.spans[span].length_m for span in group) / 2
        for span in (graph.spans[index] for index in group):
            off_m, left_m = abs(left_m - span.length_m / 2), left_m - span.length_m
            if to := _connection_in(rails, span):
                is_main = derived.plan.get(Track, span.track).main
                is_cramped = span.node is not None or (isinstance(to, OnRail) and span.length_m < _ALONG_M)
                options.append(((isinstance(to, Heading), is_cramped, not is_main, off_m), to))
        connections += (to for _, to in sorted(options, key=lambda option: option[0])[:1])
    return connections


def _connection_in(rails: _ReturnRails, span: Span) -> Terminal | Heading | None:
    middle = Heading(span.track, round((span.from_m + span.to_m) / 2, 1), True)
    if not span.from_m < middle.at_m < span.to_m:
        return None
    circuit = rails.derived.circuits.of_section(rails.derived.sections.at(*middle))
    if circuit is None or circuit.single_rail or circuit.invalid_reason:
        return rails.at(middle)
    if bonds := circuit.section.bonds:
        return OnTap(min(bonds, key=lambda b: (b.track != span.track, abs(b.at_m - middle.at_m))).id)
    return clamp_place(rails.graph, Heading(circuit.feeds[0].track, circuit.feeds[0].at_m, True), 0.0)
