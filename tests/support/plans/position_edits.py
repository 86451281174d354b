"""Plans, and random moves along their tracks, for testing what is patched after a position edit."""

import random

import msgspec
from twinrail.examples import example
from twinrail.model import Plan
from twinrail.model.core.errors import EditError
from twinrail.model.edits import move_object
from twinrail.model.records import Circuit, CircuitEnd, ImpedanceBond, Joint, Wire
from twinrail.model.rules import limit_titles

from . import layouts

STARTS = {
    "nl-station": lambda: example("nl-station"),
    "no-station": lambda: example("no-station"),
    "faults": lambda: example("nl-station-faults"),
    "se-block-line": lambda: example("se-block-line"),
    "row": lambda: layouts.three_in_a_row(("left", "left", "right")).plan,
    "crossover": lambda: layouts.crossover(traction="dc").plan,
    "cross-bonded": lambda: layouts.cross_bonded().plan,
    "slip": lambda: layouts.crossing("double_slip").plan,
    "single-rail": lambda: layouts.single_rail_pair().plan,
    "series": lambda: layouts.series_bonded_turnout().plan,
    "turnout": lambda: layouts.turnout().plan,
}


def uncached(plan):
    """An equal plan that shares nothing derived."""
    return Plan(plan.objects.values(), plan.header)


def degraded(plan, rng):
    """With things missing and under any rules, so that there are findings to go stale."""
    loose = [record.id for record in (*plan.all(Wire), *plan.all(CircuitEnd), *plan.all(Circuit))]
    gone = set(rng.sample(loose, len(loose) // 12))
    remaining = (
        msgspec.structs.replace(r, frequency_hz=None) if isinstance(r, Circuit) else r
        for r in plan.objects.values()
        if r.id not in gone
    )
    limits = {name: rng.choice((1.0, 5.0, 50.0, 300.0)) for name in limit_titles() if rng.random() < 0.4}
    rules = rng.choice(("nl", "no", "se"))
    return Plan(remaining, msgspec.structs.replace(plan.header, rules=rules, limits=limits))


def random_moves(start, seed, count=12):
    """A plan of `STARTS`, degraded if the seed is odd, and then the plan after each move."""
    rng, plan = random.Random(seed), STARTS[start]()
    yield (plan := degraded(plan, rng) if seed % 2 else plan)
    for _ in range(count):
        record = rng.choice((*plan.all(Joint) * 3, *plan.all(CircuitEnd), *plan.all(ImpedanceBond)))
        at_m = record.at_m + rng.choice((0.002, 0.5, 2, 8, 30, 200)) * rng.uniform(-1, 1)
        try:
            plan = move_object(plan, record.id, record.track, round(at_m, 3), alone=rng.random() < 0.25)
        except EditError:
            continue
        yield plan
