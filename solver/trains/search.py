"""The search for one circuit's worst trains elsewhere, and its worst fault with them.

1. A bound says how much each fault and each group of axles can move the relays at most, whatever the phases.
2. The faults that can matter are estimated in every state and with the circuit's train at every place. The
   estimate adds up the worst axle of each group, each taken by itself.
3. The highest estimates are solved exactly, with all their axles together.
"""

from typing import NamedTuple

import numpy as np

from ...model.circuits import TrackCircuit
from ..lines import Complex, Real
from ..response import Indices
from .combination import Combination, worst_combination
from .table import AXLE_OHM, Table
from .view import View

# A bound is multiplied by this, for what trains and faults do to each other and for drifting capacitors.
ALLOWANCE = 2.0
# Groups of axles are left out while their bounds add up to less than this share of the relay's threshold.
# That sum is then added to the level.
NEGLIGIBLE = 0.005
# A case that cannot reach this share of its limit passes, and is not looked into.
_SAFE = 0.9
_ESTIMATE_ERROR = 1.15  # An exact solution is taken to exceed its estimate by no more than this.
_FIRST_FAULTS, _MORE_FAULTS = 4, 32  # Of those that lie elsewhere.
_MAX_SOLVED = 16
_MAX_VALUES = 150_000  # In one array.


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


def under_a_train(table: Table, circuit: TrackCircuit) -> list[Worst]:
    """The worst case with no fault, then with one. Levels are shares of drop-away, at high supply.

    One of the two is left out where it passes and the other is worse.
    """
    nominal, view = View(table, circuit), View(table, circuit, drifting=True)
    derived = table.network.derived
    mine = np.flatnonzero((table.group == view.group) & table.passive).tolist()
    places = np.array([site for site in mine if derived.circuits.detects(table.sites[site].span)], int)
    if not len(places):
        return []
    weights = view.feed.supply.high_level / np.array([model.drop_away for model in view.models])
    sensitivity = _sensitivity(nominal, weights, places)
    first = table.axles[-1] + 1
    bounds = (sensitivity[:, first:] * table.fault_strength).max(axis=0)[table.parts - first].max(axis=1)
    touching = table.faults_at(circuit)
    bounds[touching] = -1
    status = derived.breaks[circuit.record.id].status
    # A spur is for the broken rail study to judge.
    own = [fault for fault in touching.tolist() if status.get(table.faults[fault].edge) != "hidden"]
    waiting = np.argsort(-bounds, kind="stable")[: len(bounds) - len(touching)]

    estimates: list[_Estimate] = []
    faults, waiting = [*own, *waiting[:_FIRST_FAULTS].tolist()], waiting[_FIRST_FAULTS:]
    while faults or not estimates:
        others, beyond = _within_reach(view, _axle_bounds(nominal, sensitivity, places, faults))
        levels = _estimates(view, weights, places, others, faults)
        worst = levels.reshape(len(levels), -1).argmax(axis=1).tolist()
        for fault, each, at in list(zip([None, *faults], levels, worst, strict=True))[bool(estimates) :]:
            state, place = divmod(at, len(places))
            estimates.append(_Estimate(float(each[state, place]), state, fault, place, others, beyond))
        enough = max(_SAFE, *(estimate.level for estimate in estimates)) - estimates[0].level
        waiting = waiting[ALLOWANCE * bounds[waiting] > enough]
        faults, waiting = waiting[:_MORE_FAULTS].tolist(), waiting[_MORE_FAULTS:]
    return _solve_highest(view, weights, places, estimates)


def on_clear_track(table: Table, circuit: TrackCircuit) -> Worst:
    """The weakest relay's lowest level as a share of its pick-up, at low supply and as it was set."""
    view, graph = View(table, circuit), table.network.graph
    weights = view.feed.supply.low_level / np.array([model.pick_up for model in view.models])
    scale = _scale(view, weights)
    reach = view.between(view.relays, table.axles)
    bounds = ((np.abs(reach) * np.abs(scale)[..., None]).max(axis=1) * table.axle_a).max(axis=0)
    others, beyond = _within_reach(view, bounds)
    # An axle between staggered joints stands on the circuit's own rail, and may drop its relay.
    others = others[
        [circuit.insulated.isdisjoint(graph.rails_of(table.sites[s].span)) for s in others.tolist()]
    ]
    entries, clear = table.axles[others], view.clear(view.relays)
    scale = scale * np.exp(-1j * np.angle(scale * clear)) if view.turns is None else scale
    ohm = view.own(entries) + AXLE_OHM
    loss = scale[..., None] * reach[..., others] * (view.clear(entries) / ohm)[:, None]
    levels = (scale * clear).real - _summed(view, others, _harm(loss, ohm[:, None]))
    lowest = levels.min(axis=1)
    states = np.flatnonzero(lowest <= lowest.min() * (_ESTIMATE_ERROR if 0 < lowest.min() < 1 / _SAFE else 1))
    cases = (worst_combination(view.at(state), weights, None, others) for state in states.tolist())
    return Worst(min(cases, key=lambda case: case.level), beyond)


def _scale(view: View, weights: Real) -> Complex:
    """As [state, relay]: what makes a share of the threshold of a volt on the relay's leads."""
    return view.gains * weights * ([m.gain for m in view.models] if view.turns is None else view.turns)


def _sensitivity(view: View, weights: Real, places: Indices) -> Real:
    """As [state, entry]: the most that a unit source there moves a relay, with the circuit's train about."""
    table, ohm = view.table, view.feed.values["test_shunt_ohm"]
    train = table.axles[places]
    # It changes steadily between the place that is best coupled to a relay and that which is worst.
    shares = view.between(view.relays, train) / (view.own(train) + ohm)[:, None]
    size = np.abs(shares[0])
    extremes = np.unique(np.concatenate((size.argmin(axis=1), size.argmax(axis=1))))
    reach = (
        table.transfer[:, view.relays, None]
        - shares[..., extremes, None] * table.transfer[:, None, train[extremes]]
    )
    return (np.abs(reach).max(axis=2) * np.abs(_scale(view, weights))[..., None]).max(axis=1)


def _axle_bounds(view: View, sensitivity: Real, places: Indices, faults: list[int]) -> Real:
    """By axle: the most that it can move a relay, by itself or with any one of these faults."""
    table = view.table
    parts, train = np.unique(table.parts[faults]), table.axles[places]
    rails_ohm = (view.own(train) + view.feed.values["test_shunt_ohm"])[..., None]
    own = np.abs(view.own(parts)[:, None] - view.between(train, parts) ** 2 / rails_ohm).min(axis=1)
    coupling = np.abs(table.transfer[:, table.axles[0] :, parts])
    through, driven = (
        (coupling * (each / own)[:, None]).max(axis=2, initial=0.0)
        for each in (sensitivity[:, parts], np.abs(view.clear(parts)))
    )
    amperes = table.axle_a + driven / np.abs(table.own[:, table.axles] + AXLE_OHM)
    return ((sensitivity[:, table.axles] + through) * amperes).max(axis=0)


def _within_reach(view: View, bounds: Real) -> tuple[Indices, float]:
    """The axles elsewhere that count, and a bound on all the rest.

    What lies beyond the district is taken to do no more than its rim does.
    """
    table = view.table
    by_group = ALLOWANCE * np.maximum.reduceat(bounds, table.starts)
    by_group[view.group] = 0
    order = np.argsort(by_group, kind="stable")
    left_out = order[by_group[order].cumsum() <= NEGLIGIBLE]
    counts = np.ones(len(by_group), bool)
    counts[left_out] = False
    return np.flatnonzero(counts[table.group]), float(by_group[left_out].sum() + by_group[table.on_rim].sum())


def _estimates(view: View, weights: Real, places: Indices, others: Indices, faults: list[int]) -> Real:
    """As [fault, state, place], with no fault first."""
    table, count, mine = view.table, len(view.relays), len(places)
    near = np.concatenate((view.relays, table.axles[places]))
    entries = np.concatenate((near, table.axles[others]))
    z, volts, own = view.between(near, entries), view.clear(entries), view.own(entries)
    scale = _scale(view, weights)[..., None]

    def levels(z: Complex, volts: Complex, own: Complex) -> Real:
        """The arguments have the faults as a further first axis."""
        train, elsewhere = slice(count, count + mine), slice(count + mine, None)
        siemens = 1 / (own[..., train] + view.feed.values["test_shunt_ohm"])
        shares = scale * z[..., :count, train] * siemens[..., None, :]  # [fault, state, relay, place]
        coils = scale * volts[..., :count, None] - shares * volts[..., None, train]
        mutual = z[..., train, elsewhere]
        passed = mutual * siemens[..., None]
        ohm = (own[..., None, elsewhere] + AXLE_OHM) - passed * mutual
        drawn = (volts[..., None, elsewhere] - passed * volts[..., train, None]) / ohm
        reach = shares[..., None] * mutual[:, :, None] - (scale * z[..., :count, elsewhere])[..., None, :]
        lift = reach * drawn[:, :, None]
        if view.turns is None:
            return (np.abs(coils) + _summed(view, others, np.abs(lift))).min(axis=2)
        return (coils.real + _summed(view, others, _harm(lift, own[:, :, None, None, elsewhere]))).min(axis=2)

    found = [levels(z[None], volts[None], own[None])]
    step = max(1, _MAX_VALUES // z.size // count)
    for start in range(0, len(faults), step):
        some = np.array(faults[start : start + step])
        first, last = table.parts[some].T
        reach, reading, ohm = (
            view.between(entries, first).transpose(2, 0, 1),
            view.clear(first).T,
            view.own(first).T,
        )
        updated = _updated(z, volts, own, reach, reading, ohm)
        if len(pairs := np.flatnonzero(first != last)):
            second, mutual = last[pairs], view.between_parts(some[pairs]).T
            share = mutual / ohm[pairs]
            again = _updated(
                *(part[pairs] for part in updated),
                view.between(entries, second).transpose(2, 0, 1) - share[..., None] * reach[pairs],
                view.clear(second).T - share * reading[pairs],
                view.own(second).T - share * mutual,
            )
            for part, value in zip(updated, again, strict=True):
                part[pairs] = value
        found.append(levels(*updated))
    return np.concatenate(found)


def _updated(
    z: Complex, volts: Complex, own: Complex, reach: Complex, reading: Complex, ohm: Complex
) -> tuple[Complex, Complex, Complex]:
    """The rank-one update for each fault. `reach` is [fault, state, entry]."""
    shares = reach / ohm[..., None]
    return (
        z - shares[..., : z.shape[-2], None] * reach[..., None, :],
        volts - shares * reading[..., None],
        own - shares * reach,
    )


def _harm(change: Complex, ohm: Complex) -> Real:
    """The real part of what a perfect axle does, or of what one does that equals the impedance it meets."""
    return np.maximum(change.real, (change * (ohm / (ohm + np.abs(ohm) + AXLE_OHM))).real)


def _summed(view: View, others: Indices, harm: Real) -> Real:
    """The worst axle of each group, or none, added up along the last axis."""
    if not len(others):
        return np.zeros(harm.shape[:-1])
    starts = np.flatnonzero(np.diff(view.table.group[others], prepend=-1))
    return np.maximum(np.maximum.reduceat(harm, starts, axis=-1), 0).sum(axis=-1)


def _solve_highest(view: View, weights: Real, places: Indices, estimates: list[_Estimate]) -> list[Worst]:
    worst: dict[bool, Worst] = {}

    def solve(estimate: _Estimate) -> None:
        case = worst_combination(
            view.at(estimate.state), weights, estimate.fault, estimate.others, places, estimate.place
        )
        faulty = estimate.fault is not None
        if faulty not in worst or not case.level <= worst[faulty].case.level:
            worst[faulty] = Worst(case, estimate.beyond)

    sound, faulty = estimates[0], sorted(estimates[1:], key=lambda estimate: -estimate.level)
    # A fault that changes nothing is no part of the worst case.
    if not faulty or sound.level + NEGLIGIBLE > faulty[0].level or _ESTIMATE_ERROR * sound.level > _SAFE:
        solve(sound)
    for done, estimate in enumerate(faulty):
        highest = max((each.case.level for each in worst.values()), default=None)
        if highest is not None:
            # Once a case fails, only one that promises to be worse is worth solving.
            error = _ESTIMATE_ERROR if highest <= 1 and _ESTIMATE_ERROR * estimate.level > _SAFE else 1.0
            if error * estimate.level < highest + NEGLIGIBLE:
                break
            if done == _MAX_SOLVED or (done and error * estimate.level < _SAFE):
                case, beyond = worst[True]
                worst[True] = Worst(case, max(beyond, estimate.level + estimate.beyond - case.level))
                break
        solve(estimate)
    return [worst[key] for key in sorted(worst)]
