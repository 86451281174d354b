"""Searches one circuit's settings. Other equipment at its ends is a low-rank update, so nothing is re-solved."""

import itertools
from typing import NamedTuple

import numpy as np

from ..model.catalogue import Setting
from .equipment import two_port
from .lines import Real
from .places import break_places, shunt_places
from .response import Response, together

# Once every test holds by this factor, the feed's power counts for more than further margin does.
_AMPLE = 1.2
# A phase relay that makes torque of less than this share of its current is too sensitive to drift.
_LEAST_SINE = 0.5
_GRID = 9
_PLACES = 8  # Along a circuit, besides the ends and the middle of each span.
_ROUNDS = 12


class _Knob(NamedTuple):
    name: str
    setting: Setting
    ends: tuple[int, ...]  # The feed is 0, and the relays follow.


class _Scores(NamedTuple):
    merit: Real
    feed_v: Real
    margin: Real


def best_settings(response: Response) -> list[dict[str, float]]:
    """For the feed, and then for each relay."""
    bench = _Bench(response)
    relays = tuple(range(1, len(bench.ends)))
    shared = [
        _Knob(name, setting, (0,) if setting.end == "feed" else relays)
        for name, setting in response.feed.type.settings.items()
        if setting.adjusted and name != "feed_v"
    ]
    apart = [knob._replace(ends=(end,)) for knob in shared for end in knob.ends]
    tries = []
    # Where no setting shows every broken rail, the circuit is still made to detect trains.
    for with_breaks in (True, False):
        bench.with_breaks = with_breaks
        knobs, (values, scores) = shared, _search(bench, shared)
        if scores.margin[0] < _AMPLE and len(relays) > 1:
            start = np.repeat(values, [len(knob.ends) for knob in shared])
            balanced = _climb(bench, apart, start, _moves(len(apart), 1))
            if balanced[1].margin[0] > 1.01 * scores.margin[0]:
                knobs, (values, scores) = apart, balanced
        tries.append((knobs, values, scores))
        if scores.margin[0] >= 1:
            break
    knobs, values, scores = tries[-1]
    found: list[dict[str, float]] = [{} for _ in bench.ends]
    found[0]["feed_v"] = round(float(scores.feed_v[0]), 6)
    for knob, value in zip(knobs, values.tolist(), strict=True):
        for end in knob.ends:
            found[end][knob.name] = round(value, 6)
    return found


def _buildable(setting: Setting, values: Real) -> Real:
    least = max(setting.minimum, setting.adjusted_from)
    return np.clip(np.round(values / setting.step) * setting.step, least, setting.maximum)


def _moves(count: int, reach: int) -> Real:
    """Staying put comes first. Then, with few knobs, every way round; with many, one knob at a time."""
    if count <= 2:
        return np.array(sorted(itertools.product(range(-reach, reach + 1), repeat=count), key=any), float)
    return np.vstack([np.zeros(count), np.eye(count), -np.eye(count)])


def _search(bench: "_Bench", knobs: list[_Knob]) -> tuple[Real, _Scores]:
    """A coarse grid over the whole range, closer at the low end, and then a climb from its best point."""
    shares = np.linspace(0, 1, _GRID) ** 1.5
    axes = [_buildable(s, s.minimum + shares * (s.maximum - s.minimum)) for _, s, _ in knobs]
    grid = np.array([[knob.setting.default for knob in knobs], *itertools.product(*axes)], float)
    return _climb(bench, knobs, grid[bench.score(knobs, grid).merit.argmax()], _moves(len(knobs), 1))


def _climb(bench: "_Bench", knobs: list[_Knob], values: Real, moves: Real) -> tuple[Real, _Scores]:
    steps = np.array([knob.setting.step for knob in knobs])
    ranges = np.array([knob.setting.maximum - knob.setting.minimum for knob in knobs])
    stride = np.maximum(steps, ranges / (2 * _GRID))
    while True:
        for _ in range(_ROUNDS):
            trials = values + moves * stride
            for index, knob in enumerate(knobs):
                trials[:, index] = _buildable(knob.setting, trials[:, index])
            best = int(bench.score(knobs, trials).merit.argmax())
            values = trials[best]
            if not best:
                break
        if (stride <= steps).all():
            return values, bench.score(knobs, values[None])
        stride = np.maximum(steps, stride / 2)


class _Bench:
    """The circuit as its ends see it, with the test shunt and the breaks at a few places."""

    def __init__(self, response: Response) -> None:
        derived, circuit = response.network.derived, response.circuit
        self.response, self.ends = response, [response.feed, *response.relays]
        self.with_breaks = True
        step_m, breaks = circuit.section.length_m / _PLACES, derived.breaks[circuit.record.id]
        shunts = shunt_places(derived, circuit, step_m)
        proved = [index for index in breaks.must_detect if breaks.status[index] == "detected"]
        cuts = break_places(derived, circuit, proved, step_m)
        self._shunts = len(shunts.items)
        faults = together(
            response.voltages(shunts.items, shunts.shares), response.currents(cuts.items, cuts.shares)
        )
        leads = response.across(self.ends)
        self._ends_ohm, self._transfer = response.between(leads, leads), response.between(leads, faults)
        self._own = response.own(faults)
        self._own[:, : self._shunts] += response.feed.values["test_shunt_ohm"]
        self._fitted_s = np.array([two_port(end.stages(), response.hz).rails for end in self.ends])

    def score(self, knobs: list[_Knob], trials: Real) -> _Scores:
        """For each row of settings, with the feed voltage that suits it best."""
        response, models, kind = self.response, self.response.models, self.response.feed.type
        ports = [
            two_port(
                end.stages({k.name: trials[:, i] for i, k in enumerate(knobs) if index in k.ends}),
                response.hz,
            )
            for index, end in enumerate(self.ends)
        ]
        rails_s, gain, source_s = (
            np.stack([np.broadcast_to(value, len(trials)) for value in same], axis=1)
            for same in zip(*ports, strict=True)
        )
        # From here the axes are [trial, condition, end, fault], for a source of 1 V.
        faults = slice(None if self.with_breaks else self._shunts)
        change, before = (rails_s - self._fitted_s)[:, None, None], self._transfer[..., faults]
        update = np.linalg.inv(np.eye(len(self.ends)) + self._ends_ohm * change)
        transfer = update @ before
        own = self._own[:, faults] - (change @ (before * transfer))[:, :, 0]
        gains = (gain[:, 1:] * gain[:, :1])[:, None]
        clear = (update @ self._ends_ohm)[:, :, 1:, 0] * gains
        drawn = transfer[:, :, 0] / own

        tolerance = response.feed.values["supply_tolerance"]
        holding, picking, driven, sine = [], [], [], []
        for index, model in enumerate(models):
            current = clear[:, :, index]
            faulty = current[..., None] - transfer[:, :, index + 1] * drawn * gains[..., index, None]
            level = model.level(current)
            holding.append(model.level(faulty) / model.drop_away)
            picking.append(level.min(axis=1) / model.pick_up)
            driven.append(level.max(axis=1) / model.working_limit)
            sine.append((level / np.maximum(np.abs(current), 1e-300)).min(axis=1))
        pick = np.maximum((1 - tolerance) * np.min(picking, axis=0), 1e-12)
        hold = np.min(holding, axis=0).max(axis=(1, 2), initial=1e-12)
        if kind.overdrive_fails:
            hold = np.maximum(hold, np.max(driven, axis=0))
        hold *= 1 + tolerance

        # Equal margins either way, and no more than is ample. Where both cannot hold, detection comes first.
        setting = kind.settings["feed_v"]
        volts = _buildable(setting, np.minimum((pick * hold) ** -0.5, 1.1 * _AMPLE / pick))
        safe = _buildable(setting, np.floor(0.9 / hold / setting.step) * setting.step)
        volts = np.where(volts * hold > 1, safe, volts)
        margin = np.minimum(volts * pick, 1 / (volts * hold))
        steady = np.clip(np.min(sine, axis=0) / _LEAST_SINE, 1e-6, 1.0)
        steady *= np.where(volts * hold > 1, 1e-3, 1.0)
        power = np.abs(source_s[:, 0]) * (_AMPLE / pick) ** 2  # With a train standing at the feed.
        merit = np.log(np.minimum(margin, _AMPLE) * steady) - 0.01 * np.log(power + 1e-12)
        return _Scores(np.round(np.nan_to_num(merit, nan=-1e9), 7), volts, margin)
