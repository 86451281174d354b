"""Weighs what a circuit's tests demand of one set of resistors and capacitors, and chooses its voltages."""

from typing import Literal, NamedTuple

import numpy as np
from msgspec.structs import replace

from ...model.catalogue import Setting, keys
from ..network.transmission_line import Real
from ..network.two_ports import Numbers
from ..studies.feed_load import loads
from .evaluator import ForeignReadings, SettingsEvaluator, Trials

Demand = Literal[
    "pick-up",
    "cab signal",
    "shunt",
    "broken rail",
    "working limit",
    "feed load",
    "failed joint",
    "trains elsewhere",
    "range",
]

TARGET_MARGIN = 1.2
# Less, because margin against the neighbours' feeds is won with more current, which they then suffer from.
_TARGET_AMONG_OTHERS = 1.12
_JUST_UP = 1.07
UNSOLVED = 0.005  # Of drop-away: what the rating adds for the trains that it leaves out.
# The cab signal gets less to spare, because its current also strays into other circuits.
CAB_RESERVE = 1.1
_LOAD_RESERVE = 1.07
# The evaluator leaves out the neighbours' feeds, and this is allowed for them.
_STRAY = 1.003
# A phase relay that makes torque of less than this share of its current is too sensitive to drift.
_MIN_SINE = 0.5


class Objective(NamedTuple):
    """What a search must achieve: every demand but those that are waived."""

    waived: frozenset[Demand] = frozenset()
    commissioning: float = 0.0  # The share of drop-away that the relay is to keep in NS's test, if any.


class Scores(NamedTuple):
    """For each trial, with the voltages that suit it best."""

    merit: Real
    feed_v: Real
    local_v: Real | None  # None where it is not chosen here.
    margin: Real  # The least of those that are not waived.
    margins: dict[Demand, Real]
    picks_up_dry: np.ndarray


def buildable(setting: Setting, values: Numbers, rounding: np.ufunc = np.rint) -> Real:
    """The values rounded to the setting's step, and kept within its range."""
    least = max(setting.minimum, setting.adjusted_from)
    steps = rounding(np.round(values / setting.step, 9))
    return np.minimum(np.maximum(steps * setting.step, least), setting.maximum)


def target_margin(evaluator: SettingsEvaluator) -> float:
    """Once every test passes by this factor, the feed's power counts for more than further margin does."""
    return _TARGET_AMONG_OTHERS if evaluator.foreign_demands else TARGET_MARGIN


def score(evaluator: SettingsEvaluator, trials: Trials, objective: Objective) -> Scores:
    """Chooses the voltages for each trial, and gives its margins. A higher merit is better."""
    feed, relay, readings = evaluator.ends[0], evaluator.ends[1], evaluator.read(trials)
    supply, target = feed.supply, target_margin(evaluator)
    high = supply.high_level * _STRAY
    own_shares: dict[Demand, Real] = {
        "pick-up": np.maximum(supply.low_level * readings.pick, 1e-12),
        "shunt": high * readings.shunted,
        "broken rail": high * readings.broken,
    }
    if feed.type.overdrive_fails:
        own_shares["working limit"] = high * readings.overdrive
    load = _load(evaluator, trials) if evaluator.rated else 1e-12
    cab = evaluator.cab_amperes(trials)
    cab = None if cab is None else np.maximum(supply.low_volts * cab / feed.values[keys.ATB_ON_A], 1e-12)
    commissioning_level = (
        evaluator.commissioning_level(trials) / (objective.commissioning * _STRAY)
        if objective.commissioning
        else None
    )
    source, local = (
        _range(evaluator, keys.FEED_V),
        None if keys.LOCAL_V in trials[1] else local_range(evaluator),
    )
    present = relay.values.get(keys.LOCAL_V, 1.0)

    drop_ratio = _highest(own_shares, objective)

    def voltages(shares: dict[Demand, Real]) -> tuple[Real, Real]:
        """The feed's, and the local voltage over its rating."""
        pick = shares["pick-up"]
        # Equal margins either way, and no more than the target.
        drive = np.minimum((pick * _highest(shares, objective)) ** -0.5, 1.1 * target / pick)
        # Where other feeds leave no room, the relay just picks up, so that the rating names the real cause.
        drive = np.where(drive * pick < 1, np.minimum(_JUST_UP / pick, (pick * drop_ratio) ** -0.5), drive)
        # Where the circuit's own demands cannot both be met, detection comes first.
        drive = np.where(drive * drop_ratio > 1, 0.9 / drop_ratio, drive)
        wanted = (
            drive if cab is None or "cab signal" in objective.waived else np.maximum(drive, CAB_RESERVE / cab)
        )
        volts, boost = buildable(source, np.minimum(wanted, 1 / (_LOAD_RESERVE * load))), np.ones_like(drive)
        if local:
            # The local voltage stays as rated unless the feed's is held away from what the relay needs.
            limited = np.abs(volts - drive) > source.step
            boost = np.where(limited, buildable(local, present * drive / volts) / present, 1.0)
        safe = buildable(source, 0.9 / (drop_ratio * boost), np.floor)
        volts = np.where(volts * boost * drop_ratio > 1, safe, volts)
        if commissioning_level is not None:
            needed = 1 / np.maximum(commissioning_level, 1e-12)
            if local:  # This comes first, because it changes nothing for other circuits.
                boost = np.maximum(boost, buildable(local, present * needed / volts, np.ceil) / present)
            volts = np.maximum(volts, buildable(source, needed / boost, np.ceil))
        return volts, boost

    # By demand, the share of its limit for each volt that drives the relay.
    shares = own_shares
    volts, boost = voltages(shares)
    if evaluator.foreign_demands:
        # What other feeds give does not grow with this one, so the voltages are found in a few passes.
        foreign = evaluator.read_foreign(trials)
        for _ in range(2):
            volts, boost = voltages(_with_foreign(evaluator, own_shares, foreign, volts))
        shares = _with_foreign(evaluator, own_shares, foreign, volts)

    drive, pick = volts * boost, shares["pick-up"]
    margins: dict[Demand, Real] = {n: 1 / np.maximum(drive * share, 1e-12) for n, share in shares.items()}
    margins |= {"pick-up": drive * pick, "feed load": 1 / (volts * load)}
    if cab is not None:
        margins["cab signal"] = volts * cab
    enforced = {name: margin for name, margin in margins.items() if name not in objective.waived}
    if commissioning_level is not None:
        margins["range"] = enforced["range"] = np.where(
            drive * commissioning_level > 1 - 1e-6, np.inf, drive * commissioning_level
        )
    reserves = {"cab signal": CAB_RESERVE - 0.02, "feed load": _LOAD_RESERVE - 0.01}
    counted = np.min([np.where(m >= reserves.get(n, target), target, m) for n, m in enforced.items()], axis=0)
    unsafe = (drive * drop_ratio > 1) & (commissioning_level is None)
    steady = np.clip(readings.sine / _MIN_SINE, 1e-6, 1.0) * np.where(unsafe, 1e-3, 1.0)
    needed = target / pick if cab is None else np.sqrt(target / pick * CAB_RESERVE / cab)
    needed = needed if source.minimum < source.maximum and commissioning_level is None else volts
    power = np.abs(readings.shorted_s) * needed**2  # With a train standing at the feed.
    merit = np.log(counted * steady) - 0.01 * np.log(power + 1e-12)
    return Scores(
        np.round(np.nan_to_num(merit, nan=-1e9), 7),
        volts,
        boost * present if local else None,
        np.min(list(enforced.values()), axis=0),
        margins,
        drive * readings.pick_dry >= 1,
    )


def loads_at(
    evaluator: SettingsEvaluator, trials: Trials, volts: Real
) -> tuple[dict[Demand, Real], np.ndarray]:
    """For one trial at each of these voltages of the feed: the share of its limit that each demand of safety
    takes, and whether the relays pick up in dry ballast."""
    readings, high = evaluator.read(trials), evaluator.ends[0].supply.high_level * _STRAY
    shares: dict[Demand, Real] = {
        "pick-up": readings.pick,
        "shunt": high * readings.shunted,
        "broken rail": high * readings.broken,
    }
    if evaluator.foreign_demands:
        shares = _with_foreign(evaluator, shares, evaluator.read_foreign(trials), volts)
    loads: dict[Demand, Real] = {name: volts * share for name, share in shares.items() if name != "pick-up"}
    return loads, volts * readings.pick_dry >= 1


def _highest(shares: dict[Demand, Real], objective: Objective) -> Real:
    """Of those that must stay under their limit."""
    enforced = [share for name, share in shares.items() if name != "pick-up" and name not in objective.waived]
    return np.maximum(np.max(enforced, axis=0), 1e-12)


def _with_foreign(
    evaluator: SettingsEvaluator, own_shares: dict[Demand, Real], foreign: ForeignReadings, volts: Real
) -> dict[Demand, Real]:
    """The worse of the circuit's own shares and those with other feeds, at these voltages of its feed."""
    models, supply, demands = evaluator.models, evaluator.ends[0].supply, np.array(evaluator.foreign_demands)
    currents = foreign.own_a + foreign.foreign_a / volts[:, None, None]
    levels = np.stack([m.level(currents[..., i]) for i, m in enumerate(models)], 2) * foreign.boosts[:, None]
    shares = dict(own_shares)
    for demand in dict.fromkeys(evaluator.foreign_demands):
        cases = levels[:, demands == demand]
        if demand == "pick-up":
            pick = supply.low_level * (cases / [model.pick_up for model in models]).min(axis=(1, 2))
            shares[demand] = np.minimum(own_shares[demand], np.maximum(pick, 1e-12))
        else:
            drop_ratio = supply.high_level * (cases / [model.drop_away for model in models]).min(axis=2).max(
                axis=1
            )
            shares[demand] = np.maximum(own_shares.get(demand, 0.0), drop_ratio + UNSOLVED / volts)
    return shares


def _range(evaluator: SettingsEvaluator, name: str) -> Setting:
    """One that is not to be adjusted shrinks to its present value."""
    end = evaluator.ends[name != keys.FEED_V]
    setting, value = end.type.settings.get(name), end.values[name]
    if setting and setting.adjusted:
        return setting
    return Setting(
        title=name, unit="V", end="circuit", default=value, minimum=value, maximum=value, step=1e-3
    )


def local_range(evaluator: SettingsEvaluator) -> Setting | None:
    """The range in volts that the relay's local supply may be set to, or None if it is fixed."""
    values = evaluator.ends[1].values
    if keys.LOCAL_V not in values or (setting := _range(evaluator, keys.LOCAL_V)).minimum == setting.maximum:
        return None
    if values.get(keys.RESIDUAL_V):  # A higher local voltage would let rusty rail hold the relay up.
        spare = max(1.1, evaluator.ends[0].supply.high_local)
        most = values[keys.RATED_LOCAL_V] * values[keys.DROP_AWAY] / (spare * values[keys.RESIDUAL_V])
        return replace(setting, maximum=max(min(setting.maximum, most), setting.minimum))
    return setting


def _load(evaluator: SettingsEvaluator, trials: Trials) -> Numbers:
    """With a train at the feed: the reciprocal of the highest voltage that all its ratings allow."""
    shares = [
        (value / max(rating or 0, 1e-12)) ** (1 if part.kind == "fuse" else 0.5)
        for part, value, rating in loads(evaluator.ends[0], evaluator.rated, {**trials[0], keys.FEED_V: 1.0})
    ]
    return np.max(np.broadcast_arrays(1e-12, *shares), axis=0)
