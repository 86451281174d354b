"""Chooses left and right at the junctions where a file leaves them open, so that the fewest tracks cross."""

from collections.abc import Callable, Sequence
from itertools import islice

from ...core.messages import Message, msg
from ...core.node_kinds import SINGLE_SLIP
from ...core.records import Port, other
from .crossing_count import TrackPair, road, track_pairs, unroll_network
from .imported_network import ImportedNetwork, Junction, Leg
from .parity import Equation, solve_parity
from .report import Report

# What each of these costs. A siding's length may be a rough figure, so a crossing that a shorter one would
# avoid is no reason to go against the file.
_ENCLOSED_CROSSING, _AGAINST_THE_FILE, _OTHER_CROSSING = 10**8, 10**4, 1
_MAX_PAIRS = 200_000
_RIGHT: dict[Port, Port] = {"left": "right", "left1": "right1", "left2": "right2"}


def choose_sides(network: ImportedNetwork, report: Report) -> None:
    """Settle every junction's `doubt`, mark what was chosen as a guess, and report it."""
    _turn_roads(network)
    doubts = {key: junction.doubt for key, junction in network.junctions.items() if junction.doubt}
    choices = [(key, forks) for key, doubt in doubts.items() for forks in doubt.forks]
    variables = {Leg(key, port): n for n, (key, forks) in enumerate(choices, 1) for port in forks}
    pairs = list(islice(track_pairs(network, variables), _MAX_PAIRS)) if choices else []
    if len(pairs) == _MAX_PAIRS:
        report.assume(
            msg("network too large to count all its crossings, so some guessed sides may make more")
        )
    evidence = [doubts[key].evidence for key, _ in choices]
    (swapped, cost), reversed_view = _solve(pairs, evidence, False), False
    by_course = [network.junctions[key] for key, doubt in doubts.items() if doubt.evidence == "course"]
    if network.course_views and by_course:
        others, other_cost = _solve(pairs, evidence, True)
        if reversed_view := other_cost < cost:
            swapped = others
        view = network.course_views[reversed_view]
        remark = (
            msg(
                "course of incoming branches taken as seen {view}, which the file does not confirm", view=view
            )
            if other_cost == cost
            else msg("course of incoming branches taken as seen {view}, for the fewest crossings", view=view)
        )
        _guess(by_course, remark, report.assume)
    moves: dict[Leg, Leg] = {}
    for number, (key, forks) in enumerate(choices, 1):
        junction = network.junctions[key]
        if swapped[number]:
            for left, right in ((Leg(key, port), Leg(key, _RIGHT[port])) for port in forks):
                moves |= {left: right, right: left}
            if doubts[key].hand_follows or junction.type == SINGLE_SLIP:
                junction.hand = other(junction.hand)
        basis = doubts[key].evidence
        if basis != "none" and swapped[number] != (reversed_view and basis == "course"):
            remark = msg(
                "junction whose left and right, as read, make tracks cross, taken the other way round"
            )
            _guess([junction], remark, report.repair)
    _move_legs(network, moves)
    remark = msg("junction whose left and right legs are a guess, chosen for the fewest crossings")
    _guess(
        [network.junctions[key] for key, doubt in doubts.items() if doubt.evidence == "none"],
        remark,
        report.assume,
    )


def _guess(junctions: list[Junction], remark: Message, note: Callable[[Message, str], None]) -> None:
    for junction in junctions:
        junction.guessed |= {"hand"}
        note(remark, junction.label)


def _solve(
    pairs: list[TrackPair], evidence: Sequence[str], reversed_view: bool
) -> tuple[dict[int, bool], int]:
    """Which choices to swap, and at what cost. One that makes no difference stays as it was read."""
    crossings = (
        Equation(a, b, differ, _ENCLOSED_CROSSING if enclosed else _OTHER_CROSSING)
        for a, b, differ, enclosed in pairs
    )
    as_read = (
        Equation(0, number, reversed_view and basis == "course", (basis != "none") * _AGAINST_THE_FILE)
        for number, basis in enumerate(evidence, 1)
    )
    return solve_parity((*crossings, *as_read))


def _turn_roads(network: ImportedNetwork) -> None:
    """Where it is not known which ends of a diamond's roads lie side by side, let both run the same way."""
    loose = {
        key: None for key, junction in network.junctions.items() if junction.doubt and junction.doubt.ends
    }
    places = unroll_network(network, loose) if loose else {}
    moves: dict[Leg, Leg] = {}
    for key in loose:
        near, far = Leg(key, "right1"), Leg(key, "right2")
        left, right = places[road(Leg(key, "left1"))], places[road(near)]
        if left.network == right.network and left.faces_right != right.faces_right:
            moves |= {near: far, far: near}
    _move_legs(network, moves)


def _move_legs(network: ImportedNetwork, moves: dict[Leg, Leg]) -> None:
    for line in network.lines.values():
        line.start, line.end = (leg and moves.get(leg, leg) for leg in (line.start, line.end))
