"""What a move of the probe's wheelset and a new ballast cost, beside solving one circuit from scratch."""

import sys
from collections.abc import Callable
from pathlib import Path
from time import process_time

from twinrail.model.records import Circuit
from twinrail.solver.analysis.probe import Prober
from twinrail.solver.network.conditions import Condition
from twinrail.solver.network.faults import Shunt, read

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.plans.layouts import Sketch


def least_ms(work: Callable[[int], object]) -> float:
    times = []
    for step in range(7):
        start = process_time()
        work(step)
        times.append(process_time() - start)
    return 1000 * min(times)


def main(count: int) -> None:
    sketch = Sketch("dc")
    sketch.track((0, 0), (100 * count, 0), length_m=300 * count + 100)
    track, bounds = sketch.on(10), range(50, 300 * count + 51, 300)
    sketch.row(track, bounds, (["left", "right"] * count)[:count], "impedance_bonds")
    prober, first = Prober(sketch.plan), sketch.plan.named(Circuit, "1 T").id
    scratch = least_ms(lambda step: read(sketch.plan, first, [Shunt(track, 100 + step, 0.3)]))
    move = least_ms(lambda step: prober.read([Shunt(track, 100 + step, 0.3)]))
    ballast = least_ms(lambda step: prober.read([Shunt(track, 100, 0.3)], Condition(1 / (1 + step))))
    print(f"{count} circuits: one from scratch {scratch:.0f} ms")
    print(f"move {move:.1f} ms, ballast {ballast:.0f} ms")
    print(f"over one from scratch: ballast {ballast / scratch:.2f}, move {move / scratch:.2f}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 100)
