"""Mends what a rating shows that the steps on forecasts have lost, by changes that a forecast can judge.

A worst case with trains elsewhere belongs to the capacitors with which it was found. With others, the trains
do their harm from other places, and the forecast is too kind. So here a circuit gets only tunings that were
rated: its present one with another voltage, or its earlier settings.
"""

from ...model.core.progress import Progress
from .giving_up import made_safe
from .refinement import Refiner, TradeOff
from .setups import SettingsResults, Setup, losses


def mended(refiner: Refiner, earlier: Setup, last: Setup, progress: Progress) -> SettingsResults:
    """Both setups were rated, and the refiner knows the worst cases of both. It retunes no more."""
    lost = {id_ for id_, _ in losses(earlier, last)}
    if not lost and not last.unsafe():
        return last.results
    refiner.retunes = False
    refiner.given_up |= {id_ for id_ in last.results if last.severity(id_) == 2} - last.unsafe() - lost
    best = refiner.settled(last, progress)
    for id_ in sorted({id_ for id_, _ in losses(earlier, best)}):
        best = _restored(refiner, earlier, best, id_)
    for id_ in last.differing(best.results) & refiner.raised:
        near = refiner.with_neighbours([id_])
        short = ((t.margin or 0.0, i not in near, i, t.title) for i, t in last.not_passing())
        margin, _, victim, title = min(short, key=lambda each: (each[1], each[0]))
        refiner.trade_offs[id_] = TradeOff(last.ratings[victim].name, title, margin)
    return made_safe(refiner, best)


def _restored(refiner: Refiner, earlier: Setup, last: Setup, id_: str) -> Setup:
    """With this circuit's earlier settings, and its neighbours' if need be, where the whole gains by it."""
    for ring in ({id_}, refiner.with_neighbours([id_])):
        if all(lost != id_ for lost, _ in losses(earlier, last)):
            break
        back = {each: earlier.results[each] for each in ring & earlier.differing(last.results)}
        last = min(last, refiner.foreseen({**last.results, **back}, last), key=Setup.standing)
    return last
