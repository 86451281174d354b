"""Sets circuits for NS's commissioning test. It is advisory, so no circuit's verdict may lose by it."""

from ...model.core.progress import Progress
from .refinement import Refiner, TradeOff
from .setups import SEVERITY, Setup, losses


def commissioned(refiner: Refiner, start: Setup, progress: Progress) -> Setup:
    """A forecast, in which as many meet the test as can."""
    short = {
        id_
        for id_ in start.results
        if start.test(id_, "commissioning").status in SEVERITY and start.severity(id_) < 2
    }
    if not short:
        return start
    refiner.raised |= short
    return _taken_back(refiner, start, refiner.settled(start, progress, short))


def relieved(refiner: Refiner, start: Setup, last: Setup, progress: Progress) -> Setup:
    """Where a rating has found a loss since `start`: without the raised circuits near it, if that helps."""
    blamed = {
        near: TradeOff(last.ratings[id_].name, test.title, test.margin or 0.0)
        for id_, test in sorted(losses(start, last), key=lambda loss: -(loss[1].margin or 0.0))
        for near in refiner.with_neighbours(refiner.with_neighbours([id_])) & start.differing(last.results)
    }
    if refiner.raised.isdisjoint(blamed):
        return last
    raised, refiner.raised = refiner.raised, refiner.raised - blamed.keys()
    undone = refiner.foreseen({**last.results, **{id_: start.results[id_] for id_ in blamed}}, last)
    undone = refiner.settled(undone, progress)
    if undone.standing() < last.standing():
        refiner.trade_offs |= blamed
        return undone
    refiner.raised = raised
    return last


def _taken_back(refiner: Refiner, start: Setup, last: Setup) -> Setup:
    """A forecast, with the changes since `start` undone that cost another test.

    Taking one change back can leave its neighbour at a loss, so each further step takes in a wider ring.
    """
    rings = 0
    while (changed := start.differing(last.results)) and (
        lost := sorted(losses(start, last), key=lambda loss: loss[1].margin or 0.0)
    ):
        blamed = {
            nearest: TradeOff(last.ratings[id_].name, test.title, test.margin or 0.0)
            for id_, test in reversed(lost)
            for nearest in _nearest(refiner, id_, changed, rings)
        }
        refiner.trade_offs |= blamed
        refiner.raised -= blamed.keys()
        if changed <= blamed.keys():
            return start
        last = refiner.foreseen({**last.results, **{id_: start.results[id_] for id_ in blamed}}, last)
        rings += 1
    return last


def _nearest(refiner: Refiner, id_: str, among: set[str], rings: int) -> set[str]:
    """Those nearest to a circuit, and those in so many more rings of neighbours."""
    ring = {id_}
    while ring.isdisjoint(among):
        wider = refiner.with_neighbours(ring)
        ring = wider if wider != ring else among
    for _ in range(rings):
        ring = refiner.with_neighbours(ring)
    return ring & among
