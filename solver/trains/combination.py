"""The worst combination of axles in one state and with one fault, solved exactly.

Each round solves the axles that stand, all together. From that solution follows, exactly, what moving, adding
or removing any one of them would do. Every group then takes its worst choice, and the next round solves that.
If that does less harm than the worst single move, the single move is made instead.
"""

from typing import Any, NamedTuple

import numpy as np

from ...model.catalogue import keys
from ..network.conditions import Condition
from ..network.response import Indices
from ..network.transmission_line import Complex, Real
from ..network.two_ports import MIN_OHM
from .table import AXLE_OHM
from .view import CircuitView

# A case that takes less than this share of its limit passes, and is not looked into further.
SAFE = 0.8
_ROUNDS = 12
_SETTLED = 1e-3
# A poor shunt turns the phase of what it draws. These are resistances, as shares of what the axle meets.
_RESISTANCES = np.array([0.0, 0.3, 0.8, 2.0])
_PHASES = np.exp(2j * np.pi * np.arange(8) / 8)


class Axle(NamedTuple):
    """An axle that stands at one of the table's sites, with its resistance."""

    site: int  # Among the table's axles.
    ohm: float
    effect: float = 0.0  # What the level would lose without it.


class Combination(NamedTuple):
    """A solved case: the axles that stand, the fault, and the level of the weakest `relay`."""

    level: float  # As `weights` scale it.
    condition: Condition
    fault: int | None  # Among the table's faults.
    train: Axle | None  # In the circuit itself.
    others: list[Axle]  # The most harmful first.
    relay: int


def worst_combination(
    view: CircuitView,
    weights: Real,
    fault: int | None,
    others: Indices,
    places: Indices | None = None,
    start: int = 0,
    held: bool = False,
) -> Combination:
    """`view` is of one state. `others` are the axles that may stand elsewhere, in the order of the table.

    With `places` the circuit has a train on one of them, at first on number `start`, and the search is for
    the highest level of the weakest relay. Without, it is for the lowest. `weights` scale each relay's level.
    A train that is `held` stays as it is until the others stand.
    """
    table = view.table
    first = [] if places is None else [Axle(int(places[start]), view.feed.values[keys.TEST_SHUNT_OHM])]
    case = _climb(view, weights, fault, others, table.group, places, first, held)
    if table.passive[others].all() and _load(case) < SAFE:
        return case
    # A train can stand in several parts of a circuit at once. And an axle and a cab signal as one entry are
    # exact only on sound track, so now each is taken by itself.
    apart = [Axle(site, axle.ohm) for axle in case.others for site in table.components[axle.site]]
    single = others[table.passive[others] | table.no_axle[others]]
    first = [*([case.train] if case.train else []), *apart]
    return _climb(view, weights, fault, single, table.subgroup, places, first, False)


def _load(case: Combination) -> float:
    """The share of its limit that a case takes."""
    return case.level if case.train else 1 / max(case.level, 1e-9)


def _climb(
    view: CircuitView,
    weights: Real,
    fault: int | None,
    others: Indices,
    groups: Indices,
    places: Indices | None,
    first: list[Axle],
    held: bool,
) -> Combination:
    """From the `first` axles, the circuit's own leading. Of each of the `groups`, one stands at a time."""
    table, sign = view.table, -1 if places is None else 1
    place_count = 0 if places is None else len(places)
    sites = others if places is None else np.concatenate((places, others))
    count = len(view.relays)
    faulted = _Faulted(view, np.concatenate((view.relays, table.axles[sites])), fault)
    relay_v, volts, self_ohm = faulted.volts[:count], faulted.volts[count:], faulted.self_ohm[count:]
    to_relays = faulted.rows(np.arange(count))[:, count:]
    group = np.unique(groups[others], return_inverse=True)[1] + bool(place_count)
    group = np.concatenate((np.zeros(place_count, int), group))
    starts = np.flatnonzero(np.diff(group, prepend=-1))
    test_ohm = view.feed.values[keys.TEST_SHUNT_OHM]

    def score(leads_v: Complex) -> Real:
        return sign * (view.levels(leads_v[None])[0] * weights).min(axis=-1)

    number = {site: index for index, site in enumerate(sites.tolist())}
    first = sorted(first, key=lambda axle: number[axle.site])
    # Without `Any` here and below, pyright takes a minute to follow numpy's overloads round the loop.
    standing: Any = np.array([number[axle.site] for axle in first], int)
    ohms: Any = np.array([axle.ohm for axle in first])
    best: Combination | None = None
    fallback: tuple[float, Indices, Real] | None = None  # The best move of one axle, with its level.
    for done in range(_ROUNDS):
        z: Any = faulted.rows(standing + count)[:, count:].T  # [site, standing axle]
        inverse: Any = np.linalg.inv(z[standing] + np.diag(ohms))
        drawn, to_standing = inverse @ volts[standing], inverse @ to_relays[:, standing].T
        now = relay_v - to_relays[:, standing] @ drawn
        level = float(score(now))
        if fallback and level < fallback[0] - _SETTLED:  # The axles got in each other's way.
            (_, standing, ohms), fallback = fallback, None
            continue
        if best is not None and level < sign * best.level + _SETTLED:
            break
        # By group: what taking its axle away gives back to each relay.
        removal = np.zeros((len(starts), count), complex)
        removal[group[standing]] = to_standing * (drawn / inverse.diagonal())[:, None]
        effects = (level - score(now + removal[group[standing]])).tolist()
        axles = [Axle(*each) for each in zip(sites[standing].tolist(), ohms.tolist(), effects, strict=True)]
        relay = int((view.levels(now[None])[0] * weights).argmin())
        elsewhere = sorted(axles[bool(place_count) :], key=lambda axle: -axle.effect)
        best = Combination(
            sign * level, view.conditions[0], fault, axles[0] if place_count else None, elsewhere, relay
        )
        if not len(sites) or (done and _load(best) < SAFE):
            break

        # Each site as it would be with all the axles standing but that of its own group.
        shares = z @ inverse
        open_v = volts - z @ drawn
        ohm = self_ohm - (shares * z).sum(axis=1)
        reach = to_relays.T - z @ to_standing
        slot = np.full(len(starts), -1)
        slot[group[standing]] = np.arange(len(standing))
        rivals = np.flatnonzero(slot[group] >= 0)
        rival = slot[group[rivals]]
        back = shares[rivals, rival] / inverse.diagonal()[rival]
        open_v[rivals] += back * drawn[rival]
        ohm[rivals] += back * shares[rivals, rival]
        reach[rivals] += back[:, None] * to_standing[rival]
        tried = AXLE_OHM + (np.abs(ohm) * table.passive[sites])[:, None] * _RESISTANCES
        tried[:place_count] = np.maximum(test_ohm * np.linspace(1, 0, len(_RESISTANCES)), MIN_OHM)
        # [site, resistance, relay]: the change on the relays' leads, from the group having no axle.
        change = -reach[:, None] * (open_v[:, None] / (ohm[:, None] + tried))[..., None]

        each = score((now + removal[group])[:, None] + change)
        site, resistance = np.unravel_index(each.argmax(), each.shape)
        stay, fallback = group[standing] != group[site], None
        if each.max() > level + _SETTLED and _load(best) >= SAFE:
            order = np.argsort(np.append(standing[stay], site))
            moved = np.append(standing[stay], site), np.append(ohms[stay], tried[site, resistance])
            fallback = float(each.max()), moved[0][order], moved[1][order]

        choices = _choices(
            view,
            weights,
            sign,
            now + removal[bool(place_count) :].sum(axis=0),
            change[place_count:],
            starts[bool(place_count) :] - place_count,
        )
        choices += place_count * len(_RESISTANCES)
        if place_count:
            best_place = each[:place_count].argmax()
            choices = np.concatenate(
                ([standing[0] * len(_RESISTANCES) if held and not done else best_place], choices)
            )
        chosen, chosen_ohms = choices // len(_RESISTANCES), tried.ravel()[choices]
        if (
            not fallback
            and len(chosen) == len(standing)
            and (chosen == standing).all()
            and np.allclose(chosen_ohms, ohms, 0.05)
        ):
            break
        standing, ohms = chosen, chosen_ohms
    assert best is not None
    return best


class _Faulted:
    """Some entries of a view in one state, with a fault."""

    def __init__(self, view: CircuitView, entries: Indices, fault: int | None) -> None:
        self._view, self._entries = view, entries
        parts = np.zeros(0, int) if fault is None else np.unique(view.table.parts[fault])
        ohm, self._reach = np.diag(view.self_impedance(parts)[0]), view.transfer_impedance(entries, parts)[0]
        if len(parts) > 1:
            ohm[0, 1] = ohm[1, 0] = view.between_parts(np.array([fault]))[0, 0]
        self._shares = self._reach @ np.linalg.inv(ohm)
        self.volts = view.unfaulted(entries)[0] - self._shares @ view.unfaulted(parts)[0]
        self.self_ohm = view.self_impedance(entries)[0] - (self._shares * self._reach).sum(axis=1)

    def rows(self, chosen: Indices) -> Complex:
        """The responses of these to all."""
        return (
            self._view.transfer_impedance(self._entries[chosen], self._entries)[0]
            - self._shares[chosen] @ self._reach.T
        )


def _choices(
    view: CircuitView, weights: Real, sign: int, base: Complex, change: Complex, starts: Indices
) -> Indices:
    """At most one of each group, as flat indices into `change`, which is [site, resistance, relay].

    Each aim is a direction in which to push the relays' voltages. The aim that does most harm wins.
    """
    if not len(change):
        return np.zeros(0, int)
    count = len(base)
    if view.turns is None:
        along = np.exp(-1j * np.angle(base)) * np.abs(view.gains[0]) * weights
        aims = (np.diag(along) * (_PHASES[:, None, None] if sign > 0 else -1)).reshape(-1, count)
    else:
        aims = np.diag(sign * view.turns * view.gains[0] * weights)
    if count > 1:
        aims = np.vstack((aims, aims.reshape(-1, count, count).sum(axis=1)))
    flat, starts = change.reshape(-1, count), starts * change.shape[1]
    gain = (flat @ aims.T).real
    most = np.maximum.reduceat(gain, starts)
    group = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(flat)))
    first = np.minimum.reduceat(
        np.where(gain >= most[group], np.arange(len(flat))[:, None], len(flat) - 1), starts
    )
    harms = most > 1e-6
    totals = base + (flat[first] * harms[..., None]).sum(axis=0)
    aim = (sign * (view.levels(totals[None])[0] * weights).min(axis=-1)).argmax()
    return first[harms[:, aim], aim]
