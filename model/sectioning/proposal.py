"""Which sections need more boundaries, and where those go."""

from typing import NamedTuple

from ..core.node_kinds import NODE_KINDS, OPEN_END
from ..topology.derived import Derived
from ..topology.sections import Section
from ..topology.track_layout import Heading, forks
from .approaches import JunctionApproach, RunCutter
from .cheapest import cheapest
from .clearances import clearances
from .costs import MOST_ENDS
from .groups import GroupJudge, with_forced_fouling
from .marks import marks_on, signal_ranges, signals_on
from .runs import Run, RunScale, return_connections, runs_of


class BoundaryProposal(NamedTuple):
    places: list[Heading]
    # The ids of turnouts that share a circuit for want of room, though two routes could be set over them.
    hindering: list[list[str]]


def proposed_boundaries(derived: Derived) -> dict[Section, BoundaryProposal]:
    """For each blank section that cannot serve as one circuit. Ask through `derived.cached`."""
    blank = (section for section in derived.sections.all if needs_splitting(derived, section))
    return {section: _proposal(derived, section) for section in blank}


def boundaries_for(derived: Derived, section: Section) -> list[Heading]:
    """The places that cut a section into circuits at the least cost, within the rule set's limits."""
    return _proposal(derived, section).places


def _proposal(derived: Derived, section: Section) -> BoundaryProposal:
    places, approaches = choices_in(derived, section)
    _, cuttings = cheapest(derived, approaches)
    places += (place for cutting in cuttings for place in cutting.places)
    order = {derived.graph.spans[span].track: number for number, span in enumerate(sorted(section.spans))}
    places.sort(key=lambda place: (order.get(place.track, -1), place.at_m))
    return BoundaryProposal(places, GroupJudge(derived, approaches).hindering(cuttings))


def choices_in(derived: Derived, section: Section) -> tuple[list[Heading], list[JunctionApproach]]:
    """The boundaries that a section gets in any case, and the track on which there is a choice."""
    places, approaches, runs = list[Heading](), list[JunctionApproach](), runs_of(derived, section)
    if not runs:
        places.append(_first_in_a_ring(derived, section))
        runs = [Run(places[0], (None, None), section.length_m)]
    for run, rooms in clearances(derived, runs).items():
        cutter = RunCutter(derived, section, run, rooms)
        places += cutter.certain
        approaches += cutter.approaches
    return places, with_forced_fouling(derived, approaches)


def needs_splitting(derived: Derived, section: Section) -> bool:
    """Whether it is a blank section with no boundary at all, or one that could not serve as one circuit."""
    if section.circuits or section.no_circuit or section.feeds or section.relays or section.stagger:
        return False
    rules, branches = derived.rules, any(map(forks, section.nodes))
    boundaries = len(derived.sections.ways_into(section))
    point_ends = sum(NODE_KINDS[node.type].point_ends for node in section.nodes)
    single_rail = point_ends or section in derived.cached(return_connections)
    longest_m = rules.longest_single_rail_m.value if single_rail else 1.25 * rules.longest_on_the_line_m.value
    too_long = section.length_m > longest_m
    if any(node.type == OPEN_END for node in section.nodes):
        # Beyond the last boundary, a short way of plain track is only where the plan ends.
        beside = (derived.sections.all[index] for index in section.neighbours)
        at_a_booster = any(s.no_circuit and s.length_m <= rules.dead_section_m.value for s in beside)
        return (
            boundaries != 1
            or branches
            or at_a_booster
            or section.length_m > 1.25 * rules.longest_on_the_line_m.value
        )
    meets_itself = section.index in section.neighbours
    too_many = point_ends > rules.most_point_ends.value or boundaries > MOST_ENDS
    return not boundaries or too_long or too_many or meets_itself or _lacks_a_signals_joint(derived, section)


def _lacks_a_signals_joint(derived: Derived, section: Section) -> bool:
    """One that the rules ask for, and that has room."""
    if not (derived.rules.joint_before_signal_m or derived.rules.joint_behind_signal_m):
        return False
    rooms = clearances(derived, runs_of(derived, section))
    return any(marks_on(derived, run, RunScale(derived, run), rooms[run]) for run in rooms)


def _first_in_a_ring(derived: Derived, section: Section) -> Heading:
    """At its first main signal, if it has one."""
    ring = Run(
        Heading(derived.graph.spans[section.spans[0]].track, 0.0, True), (None, None), section.length_m
    )
    ruler = RunScale(derived, ring)
    middle_m = ruler.parts[0][1] / 2
    wanted = (*signal_ranges(derived, signals_on(derived, ring, ruler)), (middle_m, (0.0, ring.length_m)))
    places = (ruler.free(at_m, max(low, 0.0), min(high, ring.length_m)) for at_m, (low, high) in wanted)
    return ruler.place(next((at_m for at_m in places if at_m is not None), middle_m))
