"""The adjuster's last step: raises a relay's level until it stays up in NS's commissioning test.

That test is advisory, so no other may pay for it. Each change is therefore tried with the rating itself, and
stands only if no test of any circuit loses by it.
"""

from collections.abc import Callable, Collection, Iterator, Mapping
from itertools import product
from typing import NamedTuple

import numpy as np

from ..model.catalogue import Setting
from ..model.circuits import TrackCircuit
from ..model.derived import Derived, derive
from ..model.plan import Plan
from ..model.progress import Progress, part_of, silent
from .conditions import DRY, WET, Condition
from .demands import buildable
from .equipment import two_port
from .network import Network
from .rating import Rating, rate_circuits
from .reduction import Reduction
from .response import Response, responses
from .studies.commissioning import SiteLevels, site_levels
from .studies.outcome import RESERVE, StudyResult, margin_text
from .tuning import Tuning

_PASS = 1 / (1 - RESERVE)  # The least margin that is not marginal.
_SPARE = 1.005  # For the neighbours' feeds, whose part in a level does not grow with the circuit's own.
_SEVERITY = {"fail": 2, "marginal": 1}

Tunings = Mapping[str, Tuning]


class _Attempt(NamedTuple):
    target: float  # The share of its drop-away level that the relay is to keep.
    # On the local voltage; the feed's makes up the rest. None leaves all to the local voltage, which changes
    # nothing for other circuits. A lower one makes the relay less sensitive to its neighbours' feeds, and a
    # higher one spares its neighbours.
    local_factor: float | None = None
    # On the feed's capacitor and the relays'. One up and the other down keeps the circuit near resonance, but
    # turns the phase in which a neighbour's current arrives. It costs some of the margin for picking up.
    capacitors: tuple[float, float] = (1.0, 1.0)


_ATTEMPTS = (
    _Attempt(_PASS),
    _Attempt(1.0),
    _Attempt(1.0, None, (1.1, 0.9)),
    _Attempt(1.0, None, (1.1, 0.83)),
    _Attempt(1.0, 1.3, (1.1, 0.83)),
    _Attempt(1.0, 0.7, (1.1, 0.83)),
    _Attempt(1.0, 0.7),
)


class _Loss(NamedTuple):
    circuit: TrackCircuit
    test: StudyResult  # As it is after the change.
    share: float  # Its margin, over what it had or over what passes, whichever is less.


def commissioned(apply: Callable[[Tunings], Plan], tunings: Tunings, progress: Progress) -> dict[str, Tuning]:
    """By circuit id, the tunings of those that have this test. `apply` writes tunings into the plan."""
    search = _Search(apply, tunings)
    for done, attempt in enumerate(_ATTEMPTS):
        progress(0.7 * done / len(_ATTEMPTS), "Trying NS's commissioning test")
        search.attempt(*attempt)
    search.confirm(part_of(progress, 0.7, 1.0))
    search.measure_power()
    return {id_: search.result(id_) for id_ in search.levels}


class _Search:
    def __init__(self, apply: Callable[[Tunings], Plan], tunings: Tunings) -> None:
        self.apply, self.given = apply, tunings
        self.derived = derived = derive(apply(tunings))
        self.circuits = {circuit.record.id: circuit for circuit in derived.circuits.all}
        self.levels = _levels(derived, tunings)
        self.raised: dict[str, Tuning] = {}
        self.before: dict[str, Rating] = {}  # With the given tunings, for those that it was needed for.
        self.after: dict[str, Rating] = {}  # Of those that were raised.
        self.nearest_miss: dict[str, _Loss] = {}

    def attempt(self, target: float, local_factor: float | None, capacitors: tuple[float, float]) -> None:
        """Raises those that fall short of the target, where neither they nor their neighbours lose by it."""
        short = [id_ for id_, at in self.levels.items() if id_ not in self.raised and 0 < at.staying < target]
        starts, levels = {id_: self.given[id_] for id_ in short}, self.levels
        if short and capacitors != (1, 1):
            starts = {id_: _retuned(self.circuits[id_], self.given[id_], capacitors) for id_ in short}
            starts = {
                id_: start for id_, start in starts.items() if start.settings != self.given[id_].settings
            }
            levels = _levels(self._derived(self.raised | starts), starts)
        gains = {
            i: _SPARE * target / levels[i].staying for i in starts if i in levels and levels[i].staying > 0
        }
        trials = {
            id_: tuning
            for id_, gain in gains.items()
            if (tuning := _raised(self.circuits[id_], starts[id_], gain, local_factor))
        }
        while trials:
            ratings = self._rate(self.raised | trials, self._with_neighbours(trials))
            self.after |= {id_: ratings[id_] for id_ in trials}
            missed = {id_ for id_ in trials if _commissioning(ratings[id_]).status == "fail"}
            refused = missed | self._blame(trials, ratings)
            trials = {id_: tuning for id_, tuning in trials.items() if id_ not in refused}
            if self._with_neighbours(refused).isdisjoint(trials):
                break
        self.raised |= trials

    def confirm(self, progress: Progress) -> None:
        """A feed reaches beyond next door, so with any raised, all circuits of its frequency are rated."""
        while feeds := {
            i: new for i, new in self.raised.items() if new.settings[0] != self.given[i].settings[0]
        }:
            frequencies = {self.circuits[id_].frequency_hz for id_ in feeds}
            alike = {id_ for id_, circuit in self.circuits.items() if circuit.frequency_hz in frequencies}
            ratings = self._rate(self.raised, alike, progress)
            self.after |= {id_: ratings[id_] for id_ in self.raised.keys() & alike}
            if not (blamed := self._blame(feeds, ratings)):
                return
            self.raised = {id_: tuning for id_, tuning in self.raised.items() if id_ not in blamed}
            progress = part_of(progress, 1.0, 1.0)

    def measure_power(self) -> None:
        """What the raised circuits' sources now give, in wet ballast and with a train at the feed."""
        for response in _solved(self._derived(self.raised), self.raised, WET):
            feed, id_ = response.feed, response.circuit.record.id
            port, volts = two_port(feed.stages(), response.hz), feed.source_v(response.hz)
            clear_a = port.source * volts - port.transfer * response.clear(response.across([feed]))[0, 0]
            self.raised[id_] = self.raised[id_]._replace(
                clear_va=float(volts * abs(clear_a)), occupied_va=float(volts**2 * abs(port.source))
            )

    def result(self, id_: str) -> Tuning:
        if id_ in self.raised:
            tuning, tests = self.raised[id_], self.after[id_].tests
            least = min(t.margin for t in tests if t.margin is not None and t.applies and not t.advisory)
            margin = tuning.margin if tuning.collision else least
            return tuning._replace(margin=margin, commissioning=_commissioning(self.after[id_]).margin)
        dropping, staying, *_ = self.levels[id_]
        margin = max(min(staying, 1 / max(dropping, 1e-9)), 0.0)
        remark = self._explain(id_) if margin < 1 else ""
        return self.given[id_]._replace(commissioning=margin, commissioning_remark=remark)

    def _explain(self, id_: str) -> str:
        circuit, (dropping, staying, *_) = self.circuits[id_], self.levels[id_]
        values = circuit.type.resolve(circuit.record.settings) if circuit.type else {}
        ohm = values["test_shunt_ohm" if dropping > 1 else "commissioning_shunt_ohm"]
        level = dropping if dropping > 1 else min(staying, 0.99)
        remark = f"NS's commissioning test is not met: {ohm:g} Ω leaves {level:.0%} of the drop-away level."
        if dropping > 1:
            return remark
        if (loss := self.nearest_miss.get(id_)) is None:
            return remark + " No voltages in the type's range give enough."
        margin = margin_text(loss.test.margin or 0.0)
        return remark + (
            f" With enough to stay up, the best settings tried leave {loss.circuit.name} a margin of {margin}"
            f" in this test: {loss.test.title}."
        )

    def _losses(self, ratings: Mapping[str, Rating]) -> Iterator[_Loss]:
        """The tests that no longer pass, and those that did not and are now worse."""
        doubtful = [
            (id_, index, test)
            for id_, rating in ratings.items()
            for index, test in enumerate(rating.tests)
            if test.status in _SEVERITY and not test.advisory
        ]
        if unknown := {id_ for id_, _, _ in doubtful} - self.before.keys():
            before = self._rate({}, self._with_neighbours(unknown))
            self.before |= {id_: before[id_] for id_ in unknown}
        for id_, index, test in doubtful:
            was = self.before[id_].tests[index]
            more_severe = _SEVERITY[test.status] > _SEVERITY.get(was.status, 0)
            share = (test.margin or 0.0) / min(was.margin, _PASS) if was.margin else 1.0
            if more_severe or share < 0.999:
                yield _Loss(self.circuits[id_], test, share)

    def _blame(self, changes: Tunings, ratings: Mapping[str, Rating]) -> set[str]:
        """The changed circuits nearest to each loss. It notes what each would have cost."""
        worst: dict[str, _Loss] = {}
        for loss in sorted(self._losses(ratings), key=lambda loss: loss.share):
            near = {loss.circuit.record.id}
            while near.isdisjoint(changes):
                wider = self._with_neighbours(near)
                near = wider if wider != near else set(changes)
            for id_ in near & changes.keys():
                worst.setdefault(id_, loss)
        for id_, loss in worst.items():
            self.nearest_miss[id_] = max(self.nearest_miss.get(id_, loss), loss, key=lambda miss: miss.share)
        return set(worst)

    def _with_neighbours(self, ids: Collection[str]) -> set[str]:
        sections = self.derived.sections.all
        beside = (sections[index] for id_ in ids for index in self.circuits[id_].section.neighbours)
        return {*ids, *(record.id for section in beside for record in section.circuits)}

    def _derived(self, changes: Tunings) -> Derived:
        return derive(self.apply({**self.given, **changes})) if changes else self.derived

    def _rate(self, changes: Tunings, ids: Collection[str], progress: Progress = silent) -> dict[str, Rating]:
        derived = self._derived(changes)
        circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in ids]
        return {rating.circuit_id: rating for rating in rate_circuits(derived, circuits, progress)}


def _solved(derived: Derived, ids: Collection[str], condition: Condition) -> Iterator[Response]:
    """Those of these circuits whose type has the test."""
    chosen = (circuit for circuit in derived.circuits.all if circuit.record.id in ids)
    if tested := [c for c in chosen if c.type and "commissioning_shunt_ohm" in c.type.resolve()]:
        yield from responses(Reduction(Network(derived)), tested, [condition], steps=0)


def _levels(derived: Derived, ids: Collection[str]) -> dict[str, SiteLevels]:
    with np.errstate(all="ignore"):
        levels = {
            response.circuit.record.id: site_levels(response) for response in _solved(derived, ids, DRY)
        }
    return {id_: each for id_, each in sorted(levels.items()) if each and np.isfinite(each[:2]).all()}


def _commissioning(rating: Rating) -> StudyResult:
    return next(test for test in rating.tests if test.key == "commissioning")


def _ranges(circuit: TrackCircuit) -> dict[str, Setting]:
    """The settings that the adjuster may choose."""
    return {name: s for name, s in (circuit.type.settings.items() if circuit.type else ()) if s.adjusted}


def _retuned(circuit: TrackCircuit, tuning: Tuning, factors: tuple[float, float]) -> Tuning:
    """With these factors on the feed's capacitor and on the relays'."""
    ranges, settings = _ranges(circuit), [dict(own) for own in tuning.settings]
    for own, (name, share) in product(settings, zip(("feed_uf", "relay_uf"), factors, strict=True)):
        if name in own and name in ranges:
            own[name] = round(float(buildable(ranges[name], own[name] * share)), 6)
    return tuning._replace(settings=settings)


def _raised(circuit: TrackCircuit, tuning: Tuning, gain: float, local_factor: float | None) -> Tuning | None:
    """With every relay's level `gain` times as high, in steps that can be built. None if out of range."""
    ranges = _ranges(circuit)
    feed, *relays = (dict(own) for own in tuning.settings)
    local_gain = 1.0
    if "local_v" in ranges and "local_v" in relays[0]:
        for own in relays:
            wanted_v = own["local_v"] * (local_factor or gain)
            own["local_v"] = round(float(buildable(ranges["local_v"], wanted_v, np.ceil)), 6)
        local_gain = min(
            new["local_v"] / old["local_v"] for new, old in zip(relays, tuning.settings[1:], strict=True)
        )
    elif local_factor:
        return None
    if local_factor or local_gain < gain:
        wanted_v = feed.get("feed_v", 0.0) * gain / local_gain
        if "feed_v" not in ranges or not 0 < wanted_v <= ranges["feed_v"].maximum:
            return None
        feed["feed_v"] = round(float(buildable(ranges["feed_v"], wanted_v, np.ceil)), 6)
    return tuning._replace(settings=[feed, *relays])
