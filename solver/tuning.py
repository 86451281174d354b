"""Searches one circuit's settings. Each trial is a low-rank update at its ends, so nothing is re-solved."""

import itertools
from typing import NamedTuple

import numpy as np

from ..model.catalogue import Setting
from .equipment import Numbers, two_port
from .lines import Complex, Real
from .places import break_places, shunt_places
from .response import Probes, Response
from .studies.broken_rail import with_train

# Once every test holds by this factor, the feed's power counts for more than further margin does.
_AMPLE = 1.2
# A phase relay that makes torque of less than this share of its current is too sensitive to drift.
_LEAST_SINE = 0.5
_GRID = 9
_PLACES = 8  # Along a circuit, besides the ends and the middle of each span.
_ROUNDS = 12
_BYPASSED = 2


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
    found: list[dict[str, float]] = []
    # Where no setting shows every broken rail, the circuit is still made to detect trains.
    for with_breaks in (True, False):
        bench.with_breaks = with_breaks
        knobs, (values, scores) = shared, _search(bench, shared)
        if scores.margin[0] < _AMPLE and len(relays) > 1:
            start = np.array(
                [bench.at_end(k, end, values[i]) for i, k in enumerate(shared) for end in k.ends]
            )
            balanced = _climb(bench, apart, start, _moves(len(apart)))
            if balanced[1].margin[0] > 1.01 * scores.margin[0]:
                knobs, (values, scores) = apart, balanced
        found = [{"feed_v": round(float(scores.feed_v[0]), 6)}, *({} for _ in relays)]
        for knob, value in zip(knobs, values.tolist(), strict=True):
            for end in knob.ends:
                found[end][knob.name] = round(float(bench.at_end(knob, end, value)), 6)
        if scores.margin[0] >= 1:
            break
    return found


def _buildable(setting: Setting, values: Real) -> Real:
    least = max(setting.minimum, setting.adjusted_from)
    return np.clip(np.round(values / setting.step) * setting.step, least, setting.maximum)


def _moves(count: int) -> Real:
    """Staying put comes first. Then, with few knobs, every way round; with many, one knob at a time."""
    if count <= 4:
        return np.array(sorted(itertools.product((-1, 0, 1), repeat=count), key=any), float)
    return np.vstack([np.zeros(count), np.eye(count), -np.eye(count)])


def _search(bench: "_Bench", knobs: list[_Knob]) -> tuple[Real, _Scores]:
    """A coarse grid over the whole range, closer at the low end, and then a climb from its best point."""
    shares = np.linspace(0, 1, _GRID) ** 1.5
    axes = [_buildable(s, s.minimum + shares * (s.maximum - s.minimum)) for _, s, _ in knobs]
    grid = np.array([[knob.setting.default for knob in knobs], *itertools.product(*axes)], float)
    return _climb(bench, knobs, grid[bench.score(knobs, grid).merit.argmax()], _moves(len(knobs)))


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


class _View(NamedTuple):
    """The network as the ends see it, with the states of the track as the first axis."""

    ends_ohm: Complex  # [state, end, end]
    transfer: Complex  # [state, end, fault]
    own: Complex  # [state, fault], with the fault's own resistance.

    def solve(self, change_s: Complex, gains: Complex) -> tuple[Complex, Complex]:
        """Coil currents for a source of 1 V: [trial, state, relay] when clear, and with a fault axis."""
        change = change_s[:, None, None]
        update = np.linalg.inv(np.eye(change_s.shape[1]) + self.ends_ohm * change)
        transfer = update @ self.transfer
        own = self.own - (change @ (self.transfer * transfer))[:, :, 0]
        clear = (update @ self.ends_ohm)[:, :, 1:, 0]
        faulty = clear[..., None] - transfer[:, :, 1:] * (transfer[:, :, 0] / own)[:, :, None]
        return clear * gains[:, None], faulty * gains[:, None, :, None]


class _Bench:
    """The circuit with the test shunt and the breaks at a few places, ready for other settings."""

    def __init__(self, response: Response) -> None:
        derived, circuit = response.network.derived, response.circuit
        self.response, self.ends = response, [response.feed, *response.relays]
        self.with_breaks = True
        self._fitted_s = np.array([two_port(end.stages(), response.hz).rails for end in self.ends])
        step_m, breaks = circuit.section.length_m / _PLACES, derived.breaks[circuit.record.id]
        leads, spots = response.across(self.ends), shunt_places(derived, circuit, step_m)
        shunts, ends_ohm = response.voltages(spots.items, spots.shares), response.between(leads, leads)
        rails_ohm = response.own(shunts) + response.feed.values["test_shunt_ohm"]
        self._shunted = _View(ends_ohm, response.between(leads, shunts), rails_ohm)

        def cut(edges: list[int]) -> Probes:
            places = break_places(derived, circuit, edges, step_m)
            return response.currents(places.items, places.shares)

        proved = cut([index for index in breaks.must_detect if breaks.status[index] == "detected"])
        self._broken = [_View(ends_ohm, response.between(leads, proved), response.own(proved))]
        edges, stub_m = derived.graph.edges, derived.rules.spur_warning_m.value
        long = (
            index for index in breaks.status if edges[index].kind == "wire" or edges[index].length_m > stub_m
        )
        bypassed = cut([index for index in long if breaks.status[index] == "bypassed"])
        if len(bypassed.rows) and spots.items:
            # The few bypassed breaks that hinder the shunt most become further states of the track.
            worst = with_train(response, bypassed, spots)[0].max(axis=0)
            for index in np.argsort(-worst.round(6), kind="stable")[:_BYPASSED]:
                one = bypassed.pick(np.array([index]))
                to_ends, to_shunts = response.between(leads, one), response.between(one, shunts)
                own = response.own(one)[..., None]
                self._broken.append(
                    _View(
                        ends_ohm - to_ends * to_ends.swapaxes(1, 2) / own,
                        self._shunted.transfer - to_ends * to_shunts / own,
                        rails_ohm - (to_shunts**2 / own)[:, 0],
                    )
                )

    def at_end(self, knob: _Knob, end: int, values: Numbers) -> Numbers:
        """Among ends that share a resistor's setting, a longer cable is taken off it."""
        extra_ohm = self.ends[end].cable_ohm - min(self.ends[other].cable_ohm for other in knob.ends)
        return (
            _buildable(knob.setting, values - extra_ohm) if extra_ohm and knob.setting.unit == "Ω" else values
        )

    def score(self, knobs: list[_Knob], trials: Real) -> _Scores:
        """For each row of settings, with the feed voltage that suits it best."""
        response, models, kind = self.response, self.response.models, self.response.feed.type
        ports = [
            two_port(
                end.stages(
                    {
                        k.name: self.at_end(k, index, trials[:, i])
                        for i, k in enumerate(knobs)
                        if index in k.ends
                    }
                ),
                response.hz,
            )
            for index, end in enumerate(self.ends)
        ]
        rails_s, gain, source_s = (
            np.stack([np.broadcast_to(value, len(trials)) for value in same], axis=1)
            for same in zip(*ports, strict=True)
        )
        change_s, gains = rails_s - self._fitted_s, gain[:, 1:] * gain[:, :1]
        clear, shunted = self._shunted.solve(change_s, gains)
        faulty = [shunted, *(view.solve(change_s, gains)[1] for view in self._broken if self.with_breaks)]
        hold = np.full(len(trials), 1e-12)
        for currents in faulty:
            shares = [model.level(currents[:, :, i]) / model.drop_away for i, model in enumerate(models)]
            hold = np.maximum(hold, np.min(shares, axis=0).max(axis=(1, 2), initial=0.0))
        levels = np.stack([model.level(clear[..., i]) for i, model in enumerate(models)], axis=2)
        tolerance = response.feed.values["supply_tolerance"]
        pick = np.maximum((1 - tolerance) * (levels / [m.pick_up for m in models]).min(axis=(1, 2)), 1e-12)
        if kind.overdrive_fails:
            hold = np.maximum(hold, (levels / [model.working_limit for model in models]).max(axis=(1, 2)))
        hold *= 1 + tolerance

        # Equal margins either way, and no more than is ample. Where both cannot hold, detection comes first.
        setting = kind.settings["feed_v"]
        volts = _buildable(setting, np.minimum((pick * hold) ** -0.5, 1.1 * _AMPLE / pick))
        safe = _buildable(setting, np.floor(0.9 / hold / setting.step) * setting.step)
        volts = np.where(volts * hold > 1, safe, volts)
        margin = np.minimum(volts * pick, 1 / (volts * hold))
        sine = (levels / np.maximum(np.abs(clear), 1e-300)).min(axis=(1, 2))
        steady = np.clip(sine / _LEAST_SINE, 1e-6, 1.0)
        steady *= np.where(volts * hold > 1, 1e-3, 1.0)
        power = np.abs(source_s[:, 0]) * (_AMPLE / pick) ** 2  # With a train standing at the feed.
        merit = np.log(np.minimum(margin, _AMPLE) * steady) - 0.01 * np.log(power + 1e-12)
        return _Scores(np.round(np.nan_to_num(merit, nan=-1e9), 7), volts, margin)
