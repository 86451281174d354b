"""Searches one circuit's settings for the best worst-case margin."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from ...model.catalogue import Setting
from ..analysis.atb import Axles, approaches, keyed
from ..network.transmission_line import Real
from ..network.two_ports import two_port
from ..studies.outcome import PASSING
from .evaluator import SettingsEvaluator, Trials
from .objective import CAB_RESERVE, TARGET_MARGIN, Aim, Demand, Scores, ample, buildable, local_range, score

_GRID = 9
_MAX_TRIALS = 800  # In the first grid.
_ROUNDS = 12
_REVIEWS = 5
_SHORT = 1.08
_MIN_LOCAL = 0.75  # Of the rated local voltage, where the feed's is raised against the neighbours' feeds.
_BEYOND_CODING: tuple[Demand, Demand] = ("cab signal", "range")
# What is given up, in turn, where nothing else gives a relay that ever picks up.
_WAIVERS: tuple[frozenset[Demand], ...] = (
    frozenset(),
    frozenset({"cab signal"}),
    frozenset({"broken rail"}),
    frozenset({"cab signal", "broken rail"}),
)


class Tuning(NamedTuple):
    settings: list[dict[str, float]]  # For the feed, and then for each relay.
    margin: float  # The least, in the best attempt to meet every demand.
    collision: tuple[Demand, Demand] | None  # What wants more of the feed, and what allows no more.
    clear_va: float  # From the source at nominal supply, in wet ballast,
    occupied_va: float  # and with a train at the feed.
    waived: frozenset[Demand] = frozenset()  # What was given up.


class _Knob(NamedTuple):
    name: str
    setting: Setting
    ends: tuple[int, ...]  # The feed is 0, and the relays follow.


class _Found(NamedTuple):
    trials: Trials
    scores: Scores


def tune(bench: SettingsEvaluator, thorough: bool = True) -> Tuning:
    """Unless `thorough`, only the margin counts: no demand is given up for the sake of the others."""
    with np.errstate(all="ignore"):
        first = found = _Search(bench, Aim()).best()
        given_up = _WAIVERS[0]
        for waived in _WAIVERS[1:] if thorough else ():
            others = (m[0] for name, m in found.scores.margins.items() if name not in given_up | {"pick-up"})
            if found.scores.margin[0] >= 1 or (min(others) >= 1 and found.scores.picks_up_dry[0]):
                break
            if waived <= found.scores.margins.keys():
                found, given_up = _Search(bench, Aim(waived)).best(), waived
        return _tuning(bench, found, first.scores)._replace(waived=given_up)


def tune_again(bench: SettingsEvaluator, earlier: Tuning) -> Tuning:
    """With cases from the rating. What was given up stays so, and nothing more is."""
    with np.errstate(all="ignore"):
        found = _Search(bench, Aim(earlier.waived)).best()
        tuning = _tuning(bench, found, found.scores)._replace(waived=earlier.waived)
    return tuning._replace(margin=earlier.margin, collision=earlier.collision) if earlier.waived else tuning


def tune_for_commissioning(bench: SettingsEvaluator) -> tuple[Tuning, Demand | None]:
    """The best settings that meet NS's commissioning test, and the demand that then falls short, if any."""
    with np.errstate(all="ignore"):
        found = _Search(bench, Aim(commissioning=PASSING)).best()
        if found.scores.margin[0] < _SHORT:
            found = _Search(bench, Aim(commissioning=1.0)).best()
        tuning, margins = _tuning(bench, found, found.scores), found.scores.margins
    if margins["range"][0] < 1:
        return tuning, "range"
    return tuning, min(margins, key=lambda name: margins[name][0]) if tuning.margin < PASSING else None


def _tuning(bench: SettingsEvaluator, found: _Found, complete: Scores) -> Tuning:
    """`complete` is the best attempt to meet every demand."""
    read, volts = bench.read(found.trials), float(found.scores.feed_v[0])
    settings = [{name: float(value[0]) for name, value in own.items()} for own in found.trials]
    if "feed_v" in bench.ends[0].type.settings:
        settings[0]["feed_v"] = volts
    if (local_v := found.scores.local_v) is not None:
        settings[1:] = ({**own, "local_v": float(local_v[0])} for own in settings[1:])
    margin, collision = float(complete.margin[0]), _collision(complete)
    if (cab := _set_coding(bench, settings)) < min(margin, 1):
        margin, collision = cab, _BEYOND_CODING
    return Tuning(
        [{name: round(value, 6) for name, value in own.items()} for own in settings],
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


def _set_coding(bench: SettingsEvaluator, settings: list[dict[str, float]]) -> float:
    """Each relay end's coding voltage, for the cab signal at the far end. Returns the least margin."""
    response, least = bench.response, np.inf
    setting, values = response.feed.type.settings.get("code_v"), response.feed.values
    if setting is None or not setting.adjusted:
        return least
    for own in settings[1:]:
        own["code_v"] = setting.default
    fitted, chosen = (
        np.array([[two_port(e.stages(own), response.hz).rails for e, own in zip(bench.ends, s, strict=True)]])
        for s in ([None] * len(settings), settings)
    )
    for way in (way for way in approaches(response) if way.sender and way.judged.any()):
        on, here = keyed(response, way.sender, settings[way.sender]), np.arange(len(settings)) == way.sender
        amperes = Axles(response, way.places, way.ahead_is_up).rail_amperes(
            np.where(here, on.rails_s, chosen) - fitted, here[None] * on.source_a, values["axle_ohm"], True
        )
        share = response.feed.supply.low_volts * np.abs(amperes[..., way.judged]).min() / values["atb_on_a"]
        volts = settings[way.sender]["code_v"] = float(buildable(setting, CAB_RESERVE / max(share, 1e-12)))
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
    """Staying put comes first. Then, with few knobs, every way round; with more, one or two at a time."""
    if count <= 4:
        return np.array(sorted(itertools.product((-1, 0, 1), repeat=count), key=any), float)
    single = np.vstack([np.eye(count), -np.eye(count)])
    pairs = [a + b for a, b in itertools.combinations(single, 2)] if count <= 9 else []
    return np.vstack([np.zeros(count), single, *pairs])


class _Search:
    def __init__(self, bench: SettingsEvaluator, aim: Aim) -> None:
        self.bench, self.aim, self.ample = bench, aim, ample(bench)

    def best(self) -> _Found:
        """All relays alike at first. Where the margin is short, each gets its own settings."""
        bench, kind = self.bench, self.bench.ends[0].type
        relays = tuple(range(1, len(bench.ends)))
        wired = {
            n for end in bench.ends for link in end.chain for n in (link.ohm, link.mh, link.uf, link.ratio)
        }
        shared = [
            _Knob(name, setting, (0,) if setting.end == "feed" else relays)
            for name, setting in kind.settings.items()
            if setting.adjusted and name in wired
        ]
        # A coarse grid over the whole range, closer at the low end, and then a climb from its best point.
        shares = np.linspace(0, 1, max(2, min(_GRID, int(_MAX_TRIALS ** (1 / max(len(shared), 1)))))) ** 1.5
        axes = [buildable(s, s.minimum + shares * (s.maximum - s.minimum)) for _, s, _ in shared]
        grid = np.array([[knob.setting.default for knob in shared], *itertools.product(*axes)], float)
        bench.review(self._trials(shared, grid[:1]))
        found = self._settle(shared, grid)
        if (
            found.scores.margin[0] < _SHORT
            and (rated := kind.settings.get(kind.level_ohm))
            and not rated.adjusted
        ):
            for ohm in _other_ohms(
                rated, bench.ends[1].values[kind.level_ohm], "broken rail" in self.aim.waived
            ):
                if found.scores.margin[0] >= _SHORT:
                    break
                fixed = _Knob(kind.level_ohm, replace(rated, minimum=ohm, maximum=ohm), relays)
                other = self._settle([*shared, fixed], np.column_stack([grid, np.full(len(grid), ohm)]))
                found = other if other.scores.margin[0] > 1.02 * found.scores.margin[0] else found
            return found
        if found.scores.margin[0] < _SHORT and bench.foreign_demands and (local := local_range(bench)):
            least = float(buildable(local, _MIN_LOCAL * local.default))
            knobs = [*shared, _Knob("local_v", replace(local, minimum=least), relays)]
            start = [*(found.trials[knob.ends[0]][knob.name][0] for knob in shared), local.default]
            other = self._settle(knobs, np.array([start]))
            if other.scores.margin[0] > 1.01 * found.scores.margin[0]:
                found, shared = other, knobs
        if found.scores.margin[0] >= self.ample or len(relays) == 1 or found.scores.margin[0] < 0.5:
            return found
        apart = [knob._replace(ends=(end,)) for knob in shared for end in knob.ends]
        start = [found.trials[knob.ends[0]][knob.name][0] for knob in apart]
        if found.scores.local_v is not None and "residual_v" not in bench.ends[1].values:
            apart += (_Knob("local_v", kind.settings["local_v"], (end,)) for end in relays)
            start += [found.scores.local_v[0]] * len(relays)
        balanced = self._settle(apart, np.array([start]))
        again = score(bench, found.trials, self.aim)
        return balanced if balanced.scores.merit[0] > again.merit[0] + 0.01 else found

    def _settle(self, knobs: list[_Knob], starts: Real) -> _Found:
        """Climbs again for as long as the best setting has a worse case than the bench knew."""
        values = starts[0]
        for _ in range(_REVIEWS):
            values = starts[self._score(knobs, starts).merit.argmax()] if len(starts) > 1 else starts[0]
            values = self._climb(knobs, values)
            # A resonance can lie between the ends of a capacitor's tolerance, which matters in a close case.
            steps = 1 if self._score(knobs, values[None]).margin[0] >= self.ample else 2
            if not self.bench.review(self._trials(knobs, values[None]), steps):
                break
            if (scores := self._score(knobs, values[None])).margin[0] >= self.ample:
                return _Found(self._trials(knobs, values[None]), scores)
            starts = np.vstack([values, starts])
        trials = self._trials(knobs, values[None])
        return _Found(trials, score(self.bench, trials, self.aim))

    def _climb(self, knobs: list[_Knob], values: Real) -> Real:
        steps, moves = np.array([knob.setting.step for knob in knobs]), _moves(len(knobs))
        ranges = np.array([knob.setting.maximum - knob.setting.minimum for knob in knobs])
        stride = np.maximum(steps, ranges / (2 * _GRID))
        while knobs:
            for _ in range(_ROUNDS):
                trials = values + moves * stride
                for index, knob in enumerate(knobs):
                    trials[:, index] = buildable(knob.setting, trials[:, index])
                best = int(self._score(knobs, trials).merit.argmax())
                values = trials[best]
                if not best:
                    break
            if (stride <= steps).all():
                break
            stride = np.maximum(steps, stride / 2)
        return values

    def _score(self, knobs: list[_Knob], rows: Real) -> Scores:
        return score(self.bench, self._trials(knobs, rows), self.aim)

    def _trials(self, knobs: list[_Knob], rows: Real) -> Trials:
        """Among ends that share a resistor's setting, a longer cable is taken off it."""
        ends = self.bench.ends
        found: list[dict[str, Real]] = [{} for _ in ends]
        for knob, values in zip(knobs, rows.T, strict=True):
            for end in knob.ends:
                extra_ohm = ends[end].cable_ohm - min(ends[other].cable_ohm for other in knob.ends)
                less = extra_ohm and knob.setting.unit == "Ω"
                found[end][knob.name] = buildable(knob.setting, values - extra_ohm) if less else values
        return found
