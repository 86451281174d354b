"""Searches one circuit's settings for the best worst-case margin."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from ...model.catalogue import Setting, keys
from ..network.coding import keyed_relay
from ..network.transmission_line import Real
from ..network.two_ports import two_port
from ..studies.outcome import PASSING
from .evaluator import SettingsEvaluator, Trials
from .objective import (
    CAB_RESERVE,
    TARGET_MARGIN,
    Demand,
    Objective,
    Scores,
    buildable,
    loads_at,
    local_range,
    score,
    target_margin,
)

_GRID = 9
_MAX_TRIALS = 800  # In the first grid.
_ROUNDS = 12
_MAX_CASE_ROUNDS = 5
_SHORT_MARGIN = 1.08
_MIN_LOCAL = 0.75  # Of the rated local voltage, where the feed's is raised against the neighbours' feeds.
_BEYOND_CODING: tuple[Demand, Demand] = ("cab signal", "range")
# What is given up, in turn, where nothing else gives a relay that ever picks up.
_WAIVERS: tuple[frozenset[Demand], ...] = (
    frozenset(),
    frozenset({"cab signal"}),
    frozenset({"broken rail"}),
    frozenset({"cab signal", "broken rail"}),
)


class SettingsResult(NamedTuple):
    """The settings that a search chose for one circuit, and how well they work."""

    settings: list[dict[str, float]]  # For the feed, and then for each relay.
    margin: float  # The least, in the best attempt to meet every demand.
    collision: tuple[Demand, Demand] | None  # What wants more of the feed, and what allows no more.
    clear_va: float  # From the source at nominal supply, in wet ballast,
    occupied_va: float  # and with a train at the feed.
    waived: frozenset[Demand] = frozenset()  # What was given up.


class _Variable(NamedTuple):
    name: str
    setting: Setting
    ends: tuple[int, ...]  # The feed is 0, and the relays follow.


class _Optimum(NamedTuple):
    trials: Trials
    scores: Scores


def search_settings(evaluator: SettingsEvaluator, thorough: bool = True) -> SettingsResult:
    """The settings with the best worst-case margin, for the circuit by itself.

    Unless `thorough`, only the margin counts: no demand is given up for the sake of the others.
    """
    with np.errstate(all="ignore"):
        first = optimum = _SettingsSearch(evaluator, Objective()).best()
        given_up = _WAIVERS[0]
        for waived in _WAIVERS[1:] if thorough else ():
            others = (
                m[0] for name, m in optimum.scores.margins.items() if name not in given_up | {"pick-up"}
            )
            if optimum.scores.margin[0] >= 1 or (min(others) >= 1 and optimum.scores.picks_up_dry[0]):
                break
            if waived <= optimum.scores.margins.keys():
                optimum, given_up = _SettingsSearch(evaluator, Objective(waived)).best(), waived
        return _result_of(evaluator, optimum, first.scores)._replace(waived=given_up)


def search_again(evaluator: SettingsEvaluator, earlier: SettingsResult) -> SettingsResult:
    """With cases from the rating. What was given up stays so, and nothing more is."""
    with np.errstate(all="ignore"):
        optimum = _SettingsSearch(evaluator, Objective(earlier.waived)).best()
        result = _result_of(evaluator, optimum, optimum.scores)._replace(waived=earlier.waived)
    return result._replace(margin=earlier.margin, collision=earlier.collision) if earlier.waived else result


def search_voltage(evaluator: SettingsEvaluator, earlier: SettingsResult) -> SettingsResult:
    """As `search_again`, for the feed's voltage alone. Where none works, it is on the safe side."""
    trials = [
        {name: np.array([value]) for name, value in each.items() if name not in (keys.FEED_V, keys.CODE_V)}
        for each in earlier.settings
    ]
    with np.errstate(all="ignore"):
        evaluator.add_worst_cases(trials, 2)
        scores = score(evaluator, trials, Objective(earlier.waived))
        result = _result_of(evaluator, _Optimum(trials, scores), scores)._replace(waived=earlier.waived)
    if result.margin < 1:
        result = on_the_safe_side(evaluator, result)
    return result._replace(margin=earlier.margin, collision=earlier.collision) if earlier.waived else result


def search_for_commissioning(evaluator: SettingsEvaluator) -> tuple[SettingsResult, Demand | None]:
    """The best settings that meet NS's commissioning test, and the demand that then falls short, if any."""
    with np.errstate(all="ignore"):
        optimum = _SettingsSearch(evaluator, Objective(commissioning=PASSING)).best()
        if optimum.scores.margin[0] < _SHORT_MARGIN:
            optimum = _SettingsSearch(evaluator, Objective(commissioning=1.0)).best()
        result, margins = _result_of(evaluator, optimum, optimum.scores), optimum.scores.margins
    if margins["range"][0] < 1:
        return result, "range"
    return result, min(margins, key=lambda name: margins[name][0]) if result.margin < PASSING else None


def lowered(evaluator: SettingsEvaluator, result: SettingsResult, share: float) -> SettingsResult:
    """With the voltages that it puts on the rails at this share, as far as its type lets them be set."""
    kind, settings = evaluator.ends[0].type, [dict(end_settings) for end_settings in result.settings]
    for end_settings in settings:
        for name in end_settings.keys() & {keys.FEED_V, keys.CODE_V}:
            if kind.settings[name].adjusted:
                volts = buildable(kind.settings[name], share * end_settings[name], np.floor)
                end_settings[name] = min(round(float(volts), 6), end_settings[name])
    before, after = (each[0].get(keys.FEED_V, 1.0) for each in (result.settings, settings))
    power = (after / before) ** 2 if before else 1.0
    return result._replace(
        settings=settings, clear_va=power * result.clear_va, occupied_va=power * result.occupied_va
    )


def on_the_safe_side(evaluator: SettingsEvaluator, result: SettingsResult) -> SettingsResult:
    """A circuit that cannot pass, with its feed so low that it fails to pick up rather than to drop.

    It stays as it is if its relays would then not pick up even in dry ballast, which would hide the cause.
    """
    feed, trials = evaluator.ends[0], result.settings
    if keys.FEED_V not in trials[0]:
        return result
    shares = np.linspace(1.0, 0.2, 161)
    with np.errstate(all="ignore"):
        evaluator.add_worst_cases(trials, 2)
        volts = buildable(feed.type.settings[keys.FEED_V], shares * trials[0][keys.FEED_V], np.floor)
        loads, picks_up = loads_at(evaluator, trials, volts)
    load = np.max([each for name, each in loads.items() if name not in result.waived], axis=0)
    for margin in (_SHORT_MARGIN, 1.0):
        if (safe := (load * margin <= 1) & (picks_up | (shares == 1))).any():
            return lowered(evaluator, result, float(shares[safe.argmax()]))
    return result


def _result_of(evaluator: SettingsEvaluator, optimum: _Optimum, complete: Scores) -> SettingsResult:
    """`complete` is the best attempt to meet every demand."""
    read, volts = evaluator.read(optimum.trials), float(optimum.scores.feed_v[0])
    settings = [
        {name: float(value[0]) for name, value in end_settings.items()} for end_settings in optimum.trials
    ]
    if keys.FEED_V in evaluator.ends[0].type.settings:
        settings[0][keys.FEED_V] = volts
    if (local_v := optimum.scores.local_v) is not None:
        settings[1:] = ({**end_settings, keys.LOCAL_V: float(local_v[0])} for end_settings in settings[1:])
    margin, collision = float(complete.margin[0]), _collision(complete)
    if (cab := _set_coding(evaluator, settings)) < min(margin, 1):
        margin, collision = cab, _BEYOND_CODING
    return SettingsResult(
        [{name: round(value, 6) for name, value in end_settings.items()} for end_settings in settings],
        margin,
        collision,
        volts**2 * float(np.abs(read.clear_s[0])),
        volts**2 * float(np.abs(read.shorted_s[0])),
    )


def _collision(scores: Scores) -> tuple[Demand, Demand] | None:
    margins: dict[Demand, float] = {name: float(margin[0]) for name, margin in scores.margins.items()}
    if min(margins.values()) >= 1:
        return None
    ranked: list[Demand] = sorted(margins, key=margins.__getitem__)
    floor: Demand = next(name for name in ranked if name in ("pick-up", "cab signal"))
    ceiling: Demand = next(name for name in ranked if name not in ("pick-up", "cab signal"))
    if margins[floor] >= 1:
        return "range", ceiling
    return floor, ceiling if margins[ceiling] < TARGET_MARGIN else "range"


def _set_coding(evaluator: SettingsEvaluator, settings: list[dict[str, float]]) -> float:
    """Each relay end's coding voltage, for the cab signal at the far end. Returns the least margin."""
    feed, least = evaluator.ends[0], np.inf
    setting, values = feed.type.settings.get(keys.CODE_V), feed.values
    if setting is None or not setting.adjusted:
        return least
    for end_settings in settings[1:]:
        end_settings[keys.CODE_V] = setting.default
    fitted, chosen = (
        np.array(
            [
                [
                    two_port(e.stages(end_settings), evaluator.hz).rails
                    for e, end_settings in zip(evaluator.ends, s, strict=True)
                ]
            ]
        )
        for s in ([None] * len(settings), settings)
    )
    for way, axles in (each for each in evaluator.approaches if each[0].sender):
        on = keyed_relay(evaluator.ends[way.sender], evaluator.hz, settings[way.sender])
        here = np.arange(len(settings)) == way.sender
        amperes = axles.rail_amperes(
            np.where(here, on.rails_s, chosen) - fitted, here[None] * on.source_a, values[keys.AXLE_OHM], True
        )
        share = feed.supply.low_volts * np.abs(amperes[..., way.judged]).min() / values[keys.ATB_ON_A]
        volts = settings[way.sender][keys.CODE_V] = float(buildable(setting, CAB_RESERVE / max(share, 1e-12)))
        least = min(least, volts * float(share))
    return least


def _other_ohms(rated: Setting, ohm: float, broken_rail_waived: bool) -> Iterator[float]:
    """Other relay equipment, as a last resort: of fewer and fewer ohms, and then of more.

    Fewer ohms show a broken rail better. More ohms pick up more easily, but suffer more from interference and
    hide a broken rail, so they are not tried once that test is lost.
    """
    lower = higher = ohm
    while (fewer := float(buildable(rated, 0.7 * lower, np.floor))) < lower:
        yield (lower := fewer)
    while higher < rated.maximum and not broken_rail_waived:
        yield (higher := min(2 * max(higher, rated.step), rated.maximum))


def _moves(count: int) -> Real:
    """Staying put comes first. Then, with few variables, every way round; with more, one or two at a time."""
    if count <= 4:
        return np.array(sorted(itertools.product((-1, 0, 1), repeat=count), key=any), float)
    single = np.vstack([np.eye(count), -np.eye(count)])
    pairs = [a + b for a, b in itertools.combinations(single, 2)] if count <= 9 else []
    return np.vstack([np.zeros(count), single, *pairs])


class _SettingsSearch:
    def __init__(self, evaluator: SettingsEvaluator, objective: Objective) -> None:
        self.evaluator, self.objective, self.target_margin = evaluator, objective, target_margin(evaluator)

    def best(self) -> _Optimum:
        """All relays alike at first. Where the margin is short, each gets its own settings."""
        evaluator, kind = self.evaluator, self.evaluator.ends[0].type
        relays = tuple(range(1, len(evaluator.ends)))
        wired = {
            n
            for end in evaluator.ends
            for link in end.chain
            for n in (link.ohm, link.mh, link.uf, link.ratio)
        }
        shared = [
            _Variable(name, setting, (0,) if setting.end == "feed" else relays)
            for name, setting in kind.settings.items()
            if setting.adjusted and name in wired
        ]
        # A coarse grid over the whole range, closer at the low end, and then a climb from its best point.
        shares = np.linspace(0, 1, max(2, min(_GRID, int(_MAX_TRIALS ** (1 / max(len(shared), 1)))))) ** 1.5
        axes = [buildable(s, s.minimum + shares * (s.maximum - s.minimum)) for _, s, _ in shared]
        grid = np.array([[variable.setting.default for variable in shared], *itertools.product(*axes)], float)
        evaluator.add_worst_cases(self._trials(shared, grid[:1]))
        optimum = self._optimise(shared, grid)
        if (
            optimum.scores.margin[0] < _SHORT_MARGIN
            and (rated := kind.settings.get(kind.level_ohm))
            and not rated.adjusted
        ):
            for ohm in _other_ohms(
                rated, evaluator.ends[1].values[kind.level_ohm], "broken rail" in self.objective.waived
            ):
                if optimum.scores.margin[0] >= _SHORT_MARGIN:
                    break
                fixed = _Variable(kind.level_ohm, replace(rated, minimum=ohm, maximum=ohm), relays)
                other = self._optimise([*shared, fixed], np.column_stack([grid, np.full(len(grid), ohm)]))
                optimum = other if other.scores.margin[0] > 1.02 * optimum.scores.margin[0] else optimum
            return optimum
        if (
            optimum.scores.margin[0] < _SHORT_MARGIN
            and evaluator.foreign_demands
            and (local := local_range(evaluator))
        ):
            least = float(buildable(local, _MIN_LOCAL * local.default))
            variables = [*shared, _Variable(keys.LOCAL_V, replace(local, minimum=least), relays)]
            start = [
                *(optimum.trials[variable.ends[0]][variable.name][0] for variable in shared),
                local.default,
            ]
            other = self._optimise(variables, np.array([start]))
            if other.scores.margin[0] > 1.01 * optimum.scores.margin[0]:
                optimum, shared = other, variables
        if (
            optimum.scores.margin[0] >= self.target_margin
            or len(relays) == 1
            or optimum.scores.margin[0] < 0.5
        ):
            return optimum
        apart = [variable._replace(ends=(end,)) for variable in shared for end in variable.ends]
        start = [optimum.trials[variable.ends[0]][variable.name][0] for variable in apart]
        if optimum.scores.local_v is not None and keys.RESIDUAL_V not in evaluator.ends[1].values:
            apart += (_Variable(keys.LOCAL_V, kind.settings[keys.LOCAL_V], (end,)) for end in relays)
            start += [optimum.scores.local_v[0]] * len(relays)
        balanced = self._optimise(apart, np.array([start]))
        again = score(evaluator, optimum.trials, self.objective)
        return balanced if balanced.scores.merit[0] > again.merit[0] + 0.01 else optimum

    def _optimise(self, variables: list[_Variable], starts: Real) -> _Optimum:
        """Climbs again for as long as the best setting has a worse case than the evaluator knew."""
        values = starts[0]
        for _ in range(_MAX_CASE_ROUNDS):
            values = starts[self._score(variables, starts).merit.argmax()] if len(starts) > 1 else starts[0]
            values = self._climb(variables, values)
            # A resonance can lie between the ends of a capacitor's tolerance, which matters in a close case.
            steps = 1 if self._score(variables, values[None]).margin[0] >= self.target_margin else 2
            if not self.evaluator.add_worst_cases(self._trials(variables, values[None]), steps):
                break
            if (scores := self._score(variables, values[None])).margin[0] >= self.target_margin:
                return _Optimum(self._trials(variables, values[None]), scores)
            starts = np.vstack([values, starts])
        trials = self._trials(variables, values[None])
        return _Optimum(trials, score(self.evaluator, trials, self.objective))

    def _climb(self, variables: list[_Variable], values: Real) -> Real:
        steps, moves = np.array([variable.setting.step for variable in variables]), _moves(len(variables))
        ranges = np.array([variable.setting.maximum - variable.setting.minimum for variable in variables])
        stride = np.maximum(steps, ranges / (2 * _GRID))
        while variables:
            for _ in range(_ROUNDS):
                trials = values + moves * stride
                for index, variable in enumerate(variables):
                    trials[:, index] = buildable(variable.setting, trials[:, index])
                best = int(self._score(variables, trials).merit.argmax())
                values = trials[best]
                if not best:
                    break
            if (stride <= steps).all():
                break
            stride = np.maximum(steps, stride / 2)
        return values

    def _score(self, variables: list[_Variable], rows: Real) -> Scores:
        return score(self.evaluator, self._trials(variables, rows), self.objective)

    def _trials(self, variables: list[_Variable], rows: Real) -> Trials:
        """Among ends that share a resistor's setting, a longer cable is taken off it."""
        ends = self.evaluator.ends
        trials: list[dict[str, Real]] = [{} for _ in ends]
        for variable, values in zip(variables, rows.T, strict=True):
            for end in variable.ends:
                extra_ohm = ends[end].cable_ohm - min(ends[other].cable_ohm for other in variable.ends)
                less = extra_ohm and variable.setting.unit == "Ω"
                trials[end][variable.name] = (
                    buildable(variable.setting, values - extra_ohm) if less else values
                )
        return trials
