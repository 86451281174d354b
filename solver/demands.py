"""Weighs what a circuit's tests demand of one set of resistors and capacitors, and chooses its voltages."""

from typing import Literal, NamedTuple

import numpy as np
from msgspec.structs import replace

from ..model.catalogue import Setting
from .bench import Bench, Trials
from .equipment import Numbers
from .lines import Real
from .studies.feed_load import loads

Demand = Literal[
    "pick-up", "cab signal", "shunt", "broken rail", "working limit", "feed load", "failed joint", "range"
]

# Once every test holds by this factor, the feed's power counts for more than further margin does.
AMPLE = 1.2
# The cab signal gets less to spare, because its current also strays into other circuits.
CAB_RESERVE = 1.1
_LOAD_RESERVE = 1.07
# The bench leaves out the neighbours' feeds, and this is allowed for them.
_STRAY = 1.003
# A phase relay that makes torque of less than this share of its current is too sensitive to drift.
_LEAST_SINE = 0.5


class Scores(NamedTuple):
    """For each trial, with the voltages that suit it best."""

    merit: Real
    feed_v: Real
    local_v: Real | None  # None where it is not chosen here.
    margin: Real  # The least of those that were heeded.
    margins: dict[Demand, Real]
    picks_up_dry: np.ndarray


def buildable(setting: Setting, values: Numbers, rounding: np.ufunc = np.rint) -> Real:
    least = max(setting.minimum, setting.adjusted_from)
    steps = rounding(np.round(values / setting.step, 9))
    return np.minimum(np.maximum(steps * setting.step, least), setting.maximum)


def score(bench: Bench, trials: Trials, waived: frozenset[Demand] = frozenset()) -> Scores:
    feed, relay, read = bench.ends[0], bench.ends[1], bench.read(trials)
    kind, supply = feed.type, feed.supply
    # The first are shares of a limit for each volt that drives the relay, the others for each volt of feed.
    high, pick = supply.high_level * _STRAY, np.maximum(supply.low_level * read.pick, 1e-12)
    holds: dict[Demand, Real] = {"shunt": high * read.shunted, "broken rail": high * read.broken}
    if kind.overdrive_fails:
        holds["working limit"] = high * read.overdrive
    hold = np.maximum(np.max([share for name, share in holds.items() if name not in waived], axis=0), 1e-12)
    load = _load(bench, trials) if bench.rated else 1e-12
    cab = bench.cab_amperes(trials)
    cab = None if cab is None else np.maximum(supply.low_volts * cab / feed.values["atb_on_a"], 1e-12)

    # Equal margins either way, and no more than is ample. Where both cannot hold, detection comes first.
    drive = np.minimum((pick * hold) ** -0.5, 1.1 * AMPLE / pick)
    drive = np.where(drive * hold > 1, 0.9 / hold, drive)
    source, local = _range(bench, "feed_v"), None if "local_v" in trials[1] else _local_range(bench)
    present = relay.values.get("local_v", 1.0)
    wanted = drive if cab is None or "cab signal" in waived else np.maximum(drive, CAB_RESERVE / cab)
    wanted = np.minimum(wanted, 1 / (_LOAD_RESERVE * load))
    volts, boost = buildable(source, wanted), np.ones_like(drive)
    if local:
        # The local voltage stays as rated unless the feed's is held away from what the relay needs.
        held = np.abs(volts - drive) > source.step
        boost = np.where(held, buildable(local, present * drive / volts) / present, 1.0)
    safe = buildable(source, 0.9 / (hold * boost), np.floor)
    volts = np.where(volts * boost * hold > 1, safe, volts)

    drive = volts * boost
    margins: dict[Demand, Real] = {"pick-up": drive * pick}
    margins |= {name: 1 / np.maximum(drive * share, 1e-12) for name, share in holds.items()}
    margins["feed load"] = 1 / (volts * load)
    if cab is not None:
        margins["cab signal"] = volts * cab
    heeded = {name: margin for name, margin in margins.items() if name not in waived}
    enough = {"cab signal": CAB_RESERVE - 0.02, "feed load": _LOAD_RESERVE - 0.01}
    counted = np.min([np.where(m >= enough.get(n, AMPLE), AMPLE, m) for n, m in heeded.items()], axis=0)
    steady = np.clip(read.sine / _LEAST_SINE, 1e-6, 1.0) * np.where(drive * hold > 1, 1e-3, 1.0)
    needed = AMPLE / pick if cab is None else np.sqrt(AMPLE / pick * CAB_RESERVE / cab)
    needed = needed if source.minimum < source.maximum else volts
    power = np.abs(read.shorted_s) * needed**2  # With a train standing at the feed.
    merit = np.log(counted * steady) - 0.01 * np.log(power + 1e-12)
    return Scores(
        np.round(np.nan_to_num(merit, nan=-1e9), 7),
        volts,
        boost * present if local else None,
        np.min(list(heeded.values()), axis=0),
        margins,
        drive * read.pick_dry >= 1,
    )


def _range(bench: Bench, name: str) -> Setting:
    """One that is not to be adjusted shrinks to its present value."""
    end = bench.ends[name != "feed_v"]
    setting, value = end.type.settings.get(name), end.values[name]
    if setting and setting.adjusted:
        return setting
    return Setting(
        title=name, unit="V", end="circuit", default=value, minimum=value, maximum=value, step=1e-3
    )


def _local_range(bench: Bench) -> Setting | None:
    values = bench.ends[1].values
    if "local_v" not in values or (setting := _range(bench, "local_v")).minimum == setting.maximum:
        return None
    if values.get("residual_v"):  # A higher local voltage would let rusty rail hold the relay up.
        spare = max(1.1, bench.ends[0].supply.high_local)
        most = values["rated_local_v"] * values["drop_away"] / (spare * values["residual_v"])
        return replace(setting, maximum=max(min(setting.maximum, most), setting.minimum))
    return setting


def _load(bench: Bench, trials: Trials) -> Numbers:
    """With a train at the feed: the reciprocal of the highest voltage that all its ratings allow."""
    shares = [
        (value / max(rating or 0, 1e-12)) ** (1 if part.kind == "fuse" else 0.5)
        for part, value, rating in loads(bench.ends[0], bench.rated, {**trials[0], "feed_v": 1.0})
    ]
    return np.max(np.broadcast_arrays(1e-12, *shares), axis=0)
