"""The search for one circuit's worst trains elsewhere, and its worst fault with them.

Bounds say which axles, faults, states and places can matter. Those cases are estimated, in the order of their
bounds, and the highest estimates are solved exactly.
"""

from typing import NamedTuple

import numpy as np

from ...model.topology.circuits import TrackCircuit
from ..network.response import Indices
from ..network.transmission_line import Real
from ..studies.outcome import RESERVE
from .bounds import ALLOWANCE, NEGLIGIBLE, Bounds, within_reach
from .combination import SAFE, Combination, worst_combination
from .estimate import Estimator, harm, summed
from .table import AXLE_OHM, ResponseTable
from .view import CircuitView

_ESTIMATE_ERROR = 1.1  # An exact solution is taken to exceed its estimate by no more than this.
_PRUNED = 0.9  # A case whose bound is under this share of the limit passes, and need not be estimated.
_FIRST_FAULTS, _MORE_FAULTS = 4, 32  # Of those that lie elsewhere.
_FIRST_CASES = 12
_STRONG_GROUPS = 2  # For each fault.
_MAX_VALUES = 50_000  # In one array.
_MAX_SOLVED, _MAX_THOROUGH = 12, 2


class Worst(NamedTuple):
    """A case that was solved, and how much worse those that were not can be, in the same measure."""

    case: Combination
    beyond: float


class _Estimate(NamedTuple):
    level: float
    state: int
    fault: int | None
    place: int
    others: Indices
    beyond: float


def under_a_train(table: ResponseTable, circuit: TrackCircuit) -> list[Worst]:
    """The worst case with no fault, then with one. Levels are shares of drop-away, at high supply.

    One of the two is left out where it passes and the other is worse.
    """
    view, derived = CircuitView(table, circuit, drifting=True), table.network.derived
    its_sites = np.flatnonzero((table.group == view.group) & table.passive & ~table.in_stub).tolist()
    places = np.array([site for site in its_sites if derived.circuits.detects(table.sites[site].span)], int)
    if not len(places):
        return []
    weights = view.drop_weights
    bounds = Bounds(CircuitView(table, circuit), weights, places)
    by_fault, touching = bounds.faults(), table.faults_at(circuit)
    by_fault[touching] = -1
    waiting = np.argsort(-by_fault, kind="stable")[: len(by_fault) - len(touching)]
    status = derived.breaks[circuit.record.id].status
    # A spur is for the broken rail study to judge.
    its_faults = [fault for fault in touching.tolist() if status.get(table.faults[fault].edge) != "hidden"]
    faults, waiting = [*its_faults, *waiting[:_FIRST_FAULTS].tolist()], waiting[_FIRST_FAULTS:]
    sound, *faulty = _estimates(view, bounds, places, faults, _PRUNED)
    without_fault = None
    while True:
        highest = max(_PRUNED, *(estimate.level for estimate in (sound, *faulty)))
        waiting = waiting[sound.level + by_fault[waiting] > highest + NEGLIGIBLE]
        if not len(waiting):
            return _solve_highest(view, places, sound, faulty)
        if without_fault is None:
            estimator = Estimator(view, weights, places, sound.others, [])
            without_fault = estimator.levels(np.arange(len(view.conditions) * len(places)))
        batch, waiting = waiting[:_MORE_FAULTS], waiting[_MORE_FAULTS:]
        # Only the states and places that a fault of this size can lift to the top need an estimate.
        close = (without_fault + by_fault[batch[0]] > highest).reshape(-1, len(places))
        states, chosen = np.flatnonzero(close.any(axis=1)), np.flatnonzero(close.any(axis=0))
        if len(states):
            limits = without_fault.reshape(close.shape)[np.ix_(states, chosen)].ravel()
            limits = limits + np.append(0.0, by_fault[batch])[:, None]
            more = _estimates(view.among(states), bounds, places[chosen], batch.tolist(), highest, limits)
            faulty += (e._replace(state=int(states[e.state]), place=int(chosen[e.place])) for e in more[1:])


def on_clear_track(table: ResponseTable, circuit: TrackCircuit) -> Worst:
    """The weakest relay's lowest level as a share of its pick-up, at low supply and as it was set."""
    view, graph = CircuitView(table, circuit), table.network.graph
    weights = view.feed.supply.low_level / np.array([model.pick_up for model in view.models])
    scale, reach = view.scale(weights), view.transfer_impedance(view.relays, table.axles)
    by_axle = (np.abs(reach) * np.abs(scale)[..., None]).max(axis=1) * table.axle_a
    by_group = ALLOWANCE * np.maximum.reduceat(by_axle.max(axis=0), table.starts)
    # An axle between staggered joints stands on the circuit's own rail, and may well drop its relay.
    for group in table.groups_near(circuit):
        site = table.sites[table.starts[group]]
        by_group[group] *= circuit.insulated.isdisjoint(graph.rails_of(site.span))
    by_group[view.group] = 0
    others, beyond = within_reach(view, by_group)
    entries, clear = table.axles[others], view.unfaulted(view.relays)
    scale = scale * np.exp(-1j * np.angle(scale * clear)) if view.turns is None else scale
    ohm = view.self_impedance(entries) + AXLE_OHM
    loss = scale[..., None] * reach[..., others] * view.unfaulted(entries)[:, None]
    lowest = ((scale * clear).real - summed(view, others, harm(loss, ohm[:, None]))).min(axis=1)
    close = 0 < lowest.min() < 1 / SAFE
    states = np.flatnonzero(lowest <= lowest.min() * _ESTIMATE_ERROR) if close else lowest.argmin()[None]
    cases = (worst_combination(view.at(state), weights, None, others) for state in states.tolist())
    return Worst(min(cases, key=lambda case: case.level), beyond)


def _estimates(
    view: CircuitView,
    bounds: Bounds,
    places: Indices,
    faults: list[int],
    known: float,
    limits: Real | float = np.inf,
) -> list[_Estimate]:
    """The highest with no fault, and then that of each fault which can exceed it and `known`.

    `limits` are further bounds on the levels, as [fault, case].
    """
    by_group = bounds.groups(faults)
    others, beyond = within_reach(view, by_group.max(axis=(0, 1)))
    estimator = Estimator(view, view.drop_weights, places, others, faults)
    alone, foreign = estimator.alone(), by_group.sum(axis=2)[:, view.states, None]
    each, levels = alone[0].size, np.full(alone.size, -np.inf)
    ceilings = np.minimum((alone + foreign).reshape(-1, each), limits).ravel()
    # The cases that are likeliest to be the worst come first, so that a wide margin is about right too.
    likely = (alone + np.minimum(foreign, foreign[0]) / ALLOWANCE).ravel()
    first = [np.argsort(-order, kind="stable")[:_FIRST_CASES] for order in (likely, ceilings)]
    cases = np.unique(np.concatenate((*first, np.argsort(-likely[:each], kind="stable")[:2])))
    step = max(_MAX_VALUES // (len(view.relays) * len(others) + 1), 1)
    screened = False
    while len(cases):
        levels[cases], ceilings[cases] = estimator.levels(cases), -np.inf
        floors = np.maximum(levels.reshape(-1, each).max(axis=1), known)
        floors[1:] = np.maximum(floors[1:], levels.max() / _ESTIMATE_ERROR)
        floors = floors.repeat(each)
        cases = np.flatnonzero(ceilings > floors)
        if not screened and len(cases) > 2 * step:
            closer, screened = _closer_ceilings(view, by_group, places, faults, cases), True
            ceilings[cases] = np.minimum(ceilings[cases], closer)
            cases = np.flatnonzero(ceilings > floors)
        cases = cases[np.argsort(-ceilings[cases], kind="stable")[:step]]
    by_fault = levels.reshape(-1, each)
    return [
        _Estimate(float(by_fault[index, at]), at // len(places), fault, at % len(places), others, beyond)
        for index, (fault, at) in enumerate(
            zip([None, *faults], by_fault.argmax(axis=1).tolist(), strict=True)
        )
        if not index or by_fault[index, at] != -np.inf
    ]


def _closer_ceilings(
    view: CircuitView, by_group: Real, places: Indices, faults: list[int], cases: Indices
) -> Real:
    """The few groups with the highest bounds are estimated, and only the rest are taken at their bounds."""
    strong = np.zeros(by_group.shape[2], bool)
    by_fault = by_group.max(axis=1)
    strong[np.argsort(-by_fault, axis=1, kind="stable")[:, :_STRONG_GROUPS]] = True
    strong = (strong | np.isinf(by_fault).any(axis=0)) & by_fault.any(axis=0)
    others = np.flatnonzero(strong[view.table.group])
    estimator = Estimator(view, view.drop_weights, places, others, faults)
    rest = by_group[..., ~strong].sum(axis=2)[:, view.states].ravel()
    batches = np.array_split(cases, len(cases) * len(view.relays) * len(others) // _MAX_VALUES + 1)
    return np.concatenate([estimator.levels(batch) for batch in batches]) + rest[cases // len(places)]


def _solve_highest(
    view: CircuitView, places: Indices, sound: _Estimate, faulty: list[_Estimate]
) -> list[Worst]:
    worst: dict[bool, Worst] = {}
    weights: Real = view.drop_weights

    def solve(estimate: _Estimate, thorough: bool = True) -> None:
        level, state, fault, place, others, beyond = estimate
        case = worst_combination(view.at(state), weights, fault, others, places, place)

        def again(state: int, place: int) -> Combination:
            """The train may have left the place where the others do their harm, before they stood."""
            held = worst_combination(view.at(state), weights, fault, others, places, place, held=True)
            return max(case, held, key=lambda each: each.level)

        highest = max(each.level for each in (case, *(known.case for known in worst.values())))
        if thorough and highest <= 1 - RESERVE < level:
            # It would pass against its estimate, which may then have chosen the wrong place or state.
            for start in sorted({place, *_track_ends(view, places)}):
                case = again(state, start)
            assert case.train is not None
            place, first = int(np.flatnonzero(places == case.train.site)[0]), state - view.states[state]
            for other in range(first, first + len(view.table.conditions)):
                case = again(other, place)
        elif level > max(SAFE, _ESTIMATE_ERROR * case.level):
            case = again(state, place)
        if (key := fault is not None) not in worst or not case.level <= worst[key].case.level:
            worst[key] = Worst(case, beyond)

    faulty = sorted(faulty, key=lambda estimate: -estimate.level)
    if not faulty or sound.level + NEGLIGIBLE > faulty[0].level or sound.level > SAFE:
        solve(sound)
    for done, estimate in enumerate(faulty):
        if worst:
            highest = max(each.case.level for each in worst.values())
            # Unless the verdict hangs on it, only a case that promises to be worse is worth solving.
            error = _ESTIMATE_ERROR if highest <= 1 and estimate.level > SAFE else 1.0
            if error * estimate.level < highest + NEGLIGIBLE or (done and estimate.level < SAFE):
                break
            if done == _MAX_SOLVED:
                case, beyond = worst[True]
                worst[True] = Worst(case, max(beyond, estimate.level + estimate.beyond - case.level))
                break
        solve(estimate, done < _MAX_THOROUGH)
    return [worst[key] for key in sorted(worst)]


def _track_ends(view: CircuitView, places: Indices) -> list[int]:
    """The first and the last of these places on each track, by their numbers among them."""
    spans = view.table.network.graph.spans
    tracks = [None, *(spans[view.table.sites[site].span].track for site in places.tolist()), None]
    return [index for index in range(len(places)) if len(set(tracks[index : index + 3])) > 1]


def with_a_break(table: ResponseTable, circuit: TrackCircuit) -> dict[int, Combination]:
    """With no train anywhere: by fault, each break that must drop a relay, in its worst state."""
    breaks = table.network.derived.breaks[circuit.record.id]
    proved = {edge for edge in breaks.must_detect if breaks.status[edge] == "detected"}
    faults = [fault for fault in table.faults_at(circuit).tolist() if table.faults[fault].edge in proved]
    view, parts = CircuitView(table, circuit, drifting=True), table.parts[faults, 0]
    taken = (
        view.transfer_impedance(view.relays, parts)
        * (view.unfaulted(parts) / view.self_impedance(parts))[:, None]
    )
    levels = view.levels((view.unfaulted(view.relays)[..., None] - taken).swapaxes(1, 2)) * view.drop_weights
    weakest = levels.min(axis=2)
    return {
        fault: Combination(float(weakest[state, index]), view.conditions[state], fault, None, [], 0)
        for index, (fault, state) in enumerate(zip(faults, weakest.argmax(axis=0).tolist(), strict=True))
    }
