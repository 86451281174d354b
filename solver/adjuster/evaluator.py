"""One circuit with its faults, ready for other settings. Each trial is a low-rank update at its ends.

There are too many faults, states of ballast and drifts to try every setting on. So trials run on a short list
of cases, and `add_worst_cases` tries one setting on all of them, and adds to the list those that prove worse.
Only the circuit's own feed counts in those. Cases with other feeds come from the rating: see `set_foreign`.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys
from ..analysis.atb import Axles, approaches
from ..network.conditions import DRY
from ..network.fault_positions import STEP_M, break_places, shunt_places
from ..network.response import Observers, Response
from ..network.tolerances import drifts
from ..network.transmission_line import Complex, Real
from ..network.two_ports import Numbers, Stage, TwoPort, two_port
from ..studies.broken_rail import with_train
from .foreign_cases import ForeignCase, ForeignDemand, capacitor_shares

# For the feed and then each relay, its settings: numbers, or arrays with a row for each trial.
Trials = Sequence[Mapping[str, Numbers]]

_PLACES = 12  # Along a circuit, besides the ends and the middle of each span.
_BYPASSED = 5
_ADDED = 5  # Cases from each pool, in one review.


class TrialReadings(NamedTuple):
    """For each trial, with a source of 1 V at nominal supply. Levels are shares of their thresholds."""

    pick: Real  # The weakest relay on clear track, in the worst ballast,
    pick_dry: Real  # and in the best.
    sine: Real  # The least share of a clear relay's current that makes its level.
    overdrive: Real
    shunted: Real
    broken: Real
    clear_s: Complex  # The source's current in wet ballast,
    shorted_s: Complex  # and with a train at the feed.


class ForeignReadings(NamedTuple):
    """The currents in the relays' coils as [trial, case, relay], at nominal supply."""

    own_a: Complex  # For each volt of the circuit's feed.
    foreign_a: Complex
    boosts: Real  # [trial, relay]


class _Cases(NamedTuple):
    """The network as the ends see it in some states, each with some faults."""

    ends_ohm: Complex  # [state, end, end]
    transfer: Complex  # [state, end, fault]
    self_ohm: Complex  # [state, fault], with the fault's own resistance.
    drift: Real  # [state, 3]: the shares of the frequency, the feed's capacitor and the relays'.
    broken: np.ndarray  # [state]

    def pick(self, states: np.ndarray, faults: np.ndarray) -> "_Cases":
        transfer, self_ohm = (
            self.transfer[states, :, faults][..., None],
            self.self_ohm[states, faults][:, None],
        )
        return _Cases(self.ends_ohm[states], transfer, self_ohm, self.drift[states], self.broken[states])


def _concatenated(parts: Sequence[_Cases]) -> _Cases:
    return _Cases(*map(np.concatenate, zip(*parts, strict=True)))


class SettingsEvaluator:
    """Gives one circuit's relay levels for many trial settings at once, from its solved `Response`.

    `ends` has the feed and then each relay. `rated` has the parts of the feed that have a load limit.
    It keeps nothing large of the response, so one can be kept for every circuit of a plan.
    """

    def __init__(self, response: Response) -> None:
        self.ends, self.models, self.hz = [response.feed, *response.relays], response.models, response.hz
        self._pools = _pools(response.drifted or response)
        self._dry = (response.drifted or response).conditions.index(DRY)
        leads = response.across(self.ends)
        states = sorted((c.wetness, i) for i, c in enumerate(response.conditions) if c.wetness in (0, 1))
        ends_ohm, self._clear = response.transfer_impedance(leads, leads)[[i for _, i in states]], len(states)
        none = np.zeros((self._clear, 1), complex)
        clear = _Cases(ends_ohm, 0 * ends_ohm[..., :1], none + 1, np.ones((self._clear, 3)), none[:, 0] != 0)
        self._set_cases(clear)
        self.set_foreign(())
        feed, section, spans = response.feed, response.circuit.section, response.network.graph.spans
        parts = feed.type.parts("feed", any(spans[s].electrified for s in section.spans), section.length_m)
        # The parts of the feed whose load the rating judges.
        self.rated = tuple(
            part
            for part in parts
            if part.rating in feed.values and not (part.kind == "fuse" and feed.type.coding)
        )
        # Each way on which the cab signal is judged, with a first axle at each of its places.
        self.approaches = [
            (way, Axles(response, way.places, way.ahead_is_up))
            for way in approaches(response)
            if way.judged.any()
        ]
        self._axles = [(axles, way.judged) for way, axles in self.approaches if not way.sender]

    def read(self, trials: Trials) -> TrialReadings:
        """The levels in the worst of the listed cases, for each trial."""
        models, count, cases = self.models, self._clear, self._cases
        ports = self._ports(trials, cases.drift)
        volts = _end_volts(cases, ports.rails - self._fitted_s)[..., 0] * ports.transfer[..., :1]
        currents = volts[..., 1:] * ports.transfer[..., 1:]
        raw = np.stack([model.level(currents[..., i]) for i, model in enumerate(models)], axis=2)
        levels = raw * self._boosts(trials)[:, None]
        pick = (levels[:, :count] / [model.pick_up for model in models]).min(axis=2)
        drop_ratio = (levels / [model.drop_away for model in models]).min(axis=2)[:, count:]
        size = np.abs(currents[:, :count]) * [model.gain for model in models]
        wet = count - 1
        return TrialReadings(
            pick.min(axis=1),
            pick.max(axis=1),
            (raw[:, :count] / np.maximum(size, 1e-300)).min(axis=(1, 2)),
            (levels[:, :count] / [model.working_limit for model in models]).max(axis=(1, 2)),
            drop_ratio[:, ~cases.broken[count:]].max(axis=1, initial=0.0),
            drop_ratio[:, cases.broken[count:]].max(axis=1, initial=0.0),
            ports.source[:, wet, 0] - ports.transfer[:, wet, 0] * volts[:, wet, 0],
            ports.source[:, wet, 0],
        )

    def set_foreign(self, cases: Iterable[ForeignCase], fine: bool = False) -> None:
        """Replaces the cases with other feeds. Each is taken at its `capacitor_shares`."""
        rows = [
            (case, (case.hz_share, *share))
            for case in cases
            if np.isfinite(case.ends_ohm).all() and np.isfinite(case.foreign_v).all()
            for share in capacitor_shares(self.ends[0], case.demand, fine)
        ]
        self.foreign_demands: list[ForeignDemand] = [case.demand for case, _ in rows]
        self._foreign = [np.array(part) for part in zip(*((*c[2:], drift) for c, drift in rows), strict=True)]

    def read_foreign(self, trials: Trials) -> ForeignReadings:
        """The relays' currents in the cases with other feeds, for each trial."""
        ends_ohm, foreign_v, fitted_s, drift = self._foreign
        ports = self._ports(trials, drift)
        update = _inverse(np.eye(len(self.ends)) + ends_ohm * (ports.rails - fitted_s)[:, :, None])[:, :, 1:]
        own_a, foreign_a = (
            (update * volts[:, None]).sum(axis=3) * ports.transfer[..., 1:]
            for volts in (ends_ohm[..., 0], foreign_v)
        )
        return ForeignReadings(own_a * ports.transfer[..., :1], foreign_a, self._boosts(trials))

    def commissioning_level(self, trials: Trials) -> Real:
        """NS's commissioning test: the share of drop-away that 1 V leaves under the higher shunt."""
        cases, models = self._commissioning, self.models
        ports = self._ports(trials, cases.drift)
        volts = _end_volts(cases, ports.rails - self._ports((), cases.drift).rails)[:, 0]
        currents = volts[:, 1:] * (ports.transfer[:, 0, 1:] * ports.transfer[:, 0, :1])[..., None]
        scale = self._boosts(trials) / [model.drop_away for model in models]
        return np.min([m.level(currents[:, i]) * scale[:, [i]] for i, m in enumerate(models)], 0).max(axis=1)

    @cached_property
    def _commissioning(self) -> _Cases:
        values, state = self.ends[0].values, self._dry
        dry = _Cases._make(part[[state]] for part in self._pools[0])
        return dry._replace(
            self_ohm=dry.self_ohm + values[keys.COMMISSIONING_SHUNT_OHM] - values[keys.TEST_SHUNT_OHM]
        )

    def cab_amperes(self, trials: Trials) -> Real | None:
        """The least current ahead of a first axle, for each volt of the feed. None if that is not coded."""
        if not self._axles:
            return None
        ports = self._ports(trials, np.ones((1, 3)))
        change_s, ohm = ports.rails[:, 0] - self._fitted_s[0], self.ends[0].values[keys.AXLE_OHM]
        source_a = ports.transfer[:, 0] * (np.arange(len(self.ends)) == 0)
        currents = [
            axles.rail_amperes(change_s, source_a, ohm, True)[..., judged] for axles, judged in self._axles
        ]
        return np.min([np.abs(amperes).min(axis=(1, 2, 3)) for amperes in currents], axis=0)

    def add_worst_cases(self, settings: Trials, steps: int = 1) -> bool:
        """Tries one setting on every case, and lists those that are worse. Gives whether there were any.

        `steps` is the number of steps to each side within the capacitors' tolerance.
        """
        models, known, added = self.models, self.read(settings), []
        scale = self._boosts(settings)[0] / [model.drop_away for model in models]
        capacitors = np.array([drift for drift in drifts(self.ends[0].values, steps) if drift.hz == 1])
        for pool in self._pools:
            drift = capacitors[:, None] * pool.drift  # [capacitors, state, 3]
            ports, fitted = self._ports(settings, drift.reshape(-1, 3)), self._ports((), pool.drift)
            rails_s, gains = (part.reshape(*drift.shape[:2], -1) for part in ports[:2])
            volts = _end_volts(pool, rails_s - fitted.rails)
            currents = volts[:, :, 1:] * (gains[..., 1:] * gains[..., :1])[..., None]
            drop_ratio = np.min([m.level(currents[:, :, i]) * scale[i] for i, m in enumerate(models)], axis=0)
            limit = (known.broken if pool.broken[0] else known.shunted)[0]
            if drop_ratio.max() <= 1.002 * limit:
                continue
            # The worst case of each of several faults, and in each drift of the capacitors.
            flat = drop_ratio.reshape(-1, drop_ratio.shape[2])
            faults = np.argsort(-flat.max(axis=0).round(12), kind="stable")[:2].tolist()
            faults += (0, drop_ratio.shape[2] - 1)
            chosen = {(int(flat[:, fault].argmax()), fault) for fault in faults}
            for row in np.argsort(-drop_ratio.max(axis=(1, 2)).round(12), kind="stable")[:_ADDED].tolist():
                state, fault = divmod(int(drop_ratio[row].argmax()), drop_ratio.shape[2])
                chosen.add((row * drop_ratio.shape[1] + state, fault))
            rows, places = np.array(sorted(chosen)).T
            added.append(
                pool.pick(rows % drop_ratio.shape[1], places)._replace(drift=drift.reshape(-1, 3)[rows])
            )
        if added:
            self._set_cases(_concatenated([self._cases, *added]))
        return bool(added)

    def _set_cases(self, cases: _Cases) -> None:
        self._cases, self._fitted_s = cases, self._ports((), cases.drift ** [1, 0, 0]).rails[0]

    def _ports(self, trials: Trials, drift: Real) -> TwoPort:
        """As [trial, state, end]. Another frequency is the same as other coils and capacitors."""
        hz, two_ports = drift[:, 0], []
        for index, end in enumerate(self.ends):
            changes = {k: np.reshape(v, (-1, 1)) for k, v in trials[index].items()} if trials else None
            share = hz * drift[:, 1 + bool(index)]
            stages = [
                Stage(s.kind, s.ohm, s.henry * hz, None if s.farad is None else s.farad * share, s.ratio)
                for s in end.stages(changes)
            ]
            two_ports.append(two_port(stages, self.hz))
        ports = np.empty((3, _count(trials), len(drift), len(two_ports)), complex)
        for part, index in product(range(3), range(len(two_ports))):
            ports[part, ..., index] = two_ports[index][part]
        return TwoPort(*ports)

    def _boosts(self, trials: Trials) -> Real:
        """As [trial, relay]: by how much the settings make more of a current than the fitted relay does."""
        boosts = np.ones((_count(trials), len(self.ends) - 1))
        for index, (relay, settings) in enumerate(zip(self.ends[1:], trials[1:], strict=True)):
            for name in settings.keys() & {keys.LOCAL_V, relay.type.level_ohm}:
                boosts[:, index] *= settings[name] / relay.values[name]
        return boosts


def _count(trials: Trials) -> int:
    return max((np.size(value) for settings in trials for value in settings.values()), default=1)


def _end_volts(cases: _Cases, change_s: Complex) -> Complex:
    """As [trial, state, end, fault], for 1 A into the rails at the feed."""
    change = change_s[:, :, None]
    update = _inverse(np.eye(change.shape[3]) + cases.ends_ohm * change)
    transfer = update @ cases.transfer
    self_ohm = cases.self_ohm - (change @ (cases.transfer * transfer))[:, :, 0]
    return update @ cases.ends_ohm[..., :1] - transfer * (transfer[:, :, 0] / self_ohm)[:, :, None]


def _inverse(matrices: Complex) -> Complex:
    """Most circuits have two ends, and for those the closed form is several times quicker."""
    if matrices.shape[-1] != 2:
        return np.linalg.inv(matrices)
    determinant = matrices[..., 0, 0] * matrices[..., 1, 1] - matrices[..., 0, 1] * matrices[..., 1, 0]
    return matrices[..., ::-1, ::-1].swapaxes(-1, -2) * [[1, -1], [-1, 1]] / determinant[..., None, None]


def _pools(response: Response) -> list[_Cases]:
    """The test shunt, each break that must show, and the test shunt beside a break that is bypassed."""
    derived, circuit = response.network.derived, response.circuit
    step_m, breaks = max(circuit.section.length_m / _PLACES, STEP_M), derived.breaks[circuit.record.id]
    leads, spots = response.across([response.feed, *response.relays]), shunt_places(derived, circuit, step_m)
    shunts, ends_ohm = response.voltages(spots.items, spots.shares), response.transfer_impedance(leads, leads)
    drift = np.array([(condition.hz_share, 1.0, 1.0) for condition in response.conditions])
    broken = np.ones(len(drift), bool)
    rails_ohm = response.self_impedance(shunts) + response.feed.values[keys.TEST_SHUNT_OHM]
    shunted = _Cases(ends_ohm, response.transfer_impedance(leads, shunts), rails_ohm, drift, ~broken)

    def cut(edges: list[int]) -> Observers:
        places = break_places(derived, circuit, edges, step_m)
        return response.currents(places.items, places.shares)

    proved = cut([index for index in breaks.must_detect if breaks.status[index] == "detected"])
    pools = [
        shunted,
        _Cases(
            ends_ohm,
            response.transfer_impedance(leads, proved),
            response.self_impedance(proved),
            drift,
            broken,
        ),
    ]
    graph, stub_m = derived.graph, derived.rules.spur_warning_m.value
    edges = graph.edges
    long = (index for index in breaks.status if edges[index].kind == "wire" or edges[index].length_m > stub_m)
    bypassed = cut([index for index in long if breaks.status[index] == "bypassed"])
    # As in the rating, a stretch too short to hide a vehicle is left out.
    long_enough = np.array([graph.spans[span].length_m > stub_m for span in spots.items], bool)
    if len(bypassed.rows) and long_enough.any():
        # The few bypassed breaks that hinder the shunt most become further states of the track.
        worst, states = with_train(response, bypassed, spots)[0].max(axis=0), []
        for index in np.argsort(-worst.round(6), kind="stable")[:_BYPASSED]:
            one = bypassed.pick(np.array([index]))
            to_ends, to_shunts = (
                response.transfer_impedance(leads, one),
                response.transfer_impedance(one, shunts),
            )
            self_ohm = response.self_impedance(one)[..., None]
            transfer, ohm = (
                shunted.transfer - to_ends * to_shunts / self_ohm,
                rails_ohm - (to_shunts**2 / self_ohm)[:, 0],
            )
            seen = ends_ohm - to_ends * to_ends.swapaxes(1, 2) / self_ohm
            states.append(_Cases(seen, transfer[..., long_enough], ohm[:, long_enough], drift, broken))
        pools.append(_concatenated(states))
    return [pool for pool in pools if pool.self_ohm.size]
