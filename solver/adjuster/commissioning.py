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
    return taken_back(refiner, start, refiner.settled(start, progress, short))


def taken_back(refiner: Refiner, start: Setup, last: Setup) -> Setup:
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
