"""Every shunt and every break of `no-large-station`, by the solver and by ngspice.

python benchmarks/ngspice_ratio.py [CASES [EXAMPLE]]

Each span is cut into cells of at most 10 m. The test shunt stands at both ends of each cell, and each rail is
broken in the middle of each; every cable is broken too. An answer is the current in the circuit's relays.

The solver starts from the bare plan. ngspice loads each frequency's ladder once, which is not counted, and
then alters and solves a random sample of the cases. It orders its matrix anew for each, so the ratio is also
given against one more point of a sweep, which only fills, factors and solves: the least a case could cost.
"""

import math
import os
import random
import resource
import statistics
import subprocess
import sys
from time import process_time
from typing import NamedTuple

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # As ngspice has. Idle threads would count as processor time.

import numpy as np
from twinrail.examples import example
from twinrail.model import Plan
from twinrail.model.catalogue import keys
from twinrail.model.topology.circuits import TrackCircuit
from twinrail.model.topology.derived import Derived
from twinrail.model.topology.rail_graph import RailGraph
from twinrail.solver.analysis.netlist import Ladder
from twinrail.solver.network.conditions import WET
from twinrail.solver.network.fault_positions import STEP_M
from twinrail.solver.network.reduction import Reduction
from twinrail.solver.network.response import Response, responses
from twinrail.solver.network.subnetworks import Network

CONDITION = WET._replace(earth_s_km=0.1)
OPEN_OHM = 1e12
TOLERANCE = 1e-3
SWEEP_POINTS = 200


class Solved(NamedTuple):
    """One circuit's cases. Each is a span or an edge, and the number of a place or a cell along it."""

    circuit: TrackCircuit
    shunts: list[tuple[int, int]]
    breaks: list[tuple[int, int]]
    currents: np.ndarray  # [case, relay], the shunts first.


class Case(NamedTuple):
    solved: Solved
    number: int


def cell_count(graph: RailGraph, span: int) -> int:
    return math.ceil(graph.spans[span].length_m / STEP_M)


def solve_all(plan: Plan) -> tuple[Network, list[Solved]]:
    network = Network(Derived(plan))
    all_responses = responses(Reduction(network), network.derived.circuits.all, [CONDITION], steps=0)
    return network, [solve_circuit(response) for response in all_responses]


def solve_circuit(response: Response) -> Solved:
    graph, subnetwork = response.network.graph, response.subnetwork
    cells = {span: cell_count(graph, span) for span in subnetwork.spans}
    shunts = [(span, place) for span, count in cells.items() for place in range(count + 1)]
    rails = {edge: n for s, n in cells.items() for edge in (graph.spans[s].left, graph.spans[s].right)}
    edges = rails | dict.fromkeys(subnetwork.wires, 1)
    breaks = [(edge, cell) for edge, count in edges.items() for cell in range(count)]
    wheels = response.voltages([s for s, _ in shunts], np.array([place / cells[s] for s, place in shunts]))
    cuts = response.currents(
        [e for e, _ in breaks], np.array([(cell + 0.5) / edges[e] for e, cell in breaks])
    )
    shunted = response.faulted(wheels, response.feed.values[keys.TEST_SHUNT_OHM])
    currents = np.concatenate((shunted[0], response.faulted(cuts)[0]))
    return Solved(response.circuit, shunts, breaks, currents)


class Switchable(Ladder):
    """The exported ladder, with a cell for each step. A break alters a cell, and adds no parts."""

    def __init__(self, network: Network, hz: float) -> None:
        self.cells: dict[int, list[list[list[str]]]] = {}  # By span: each cell's parts, as their words.
        self.wires: list[list[str]] = []  # Each cable's coil, in the order of the edges.
        super().__init__(network, "f", hz, CONDITION, ())
        cables = [i for i, edge in enumerate(network.graph.edges) if edge.is_cable]
        self.coil_of = dict(zip(cables, self.wires, strict=False))
        self.meters = {relay.id: meter for relay, meter in self._coils}
        self.shunts = {}
        for span, cells in self.cells.items():
            places = [[part[1] for part in cell if part[0][0] == "R"] for cell in cells]
            places.append([part[2] for part in cells[-1] if part[0][0] == "L"])
            self.shunts[span] = [self._add("R", *rails, OPEN_OHM) for rails in places]

    def _cell_count(self, span: int, gamma_l: float) -> int:
        self._filling = self.cells[span] = []
        return cell_count(self.network.graph, span)

    def _cell(self, starts: list[str], ends: list[str], self_ohm: complex, mutual: complex) -> list[str]:
        first = len(self.lines)
        coils = super()._cell(starts, ends, self_ohm, mutual)
        self._filling.append([line.split() for line in self.lines[first:]])
        return coils

    def _impedance(self, a: str, b: str, ohm: complex) -> None:
        super()._impedance(a, b, ohm)
        self.wires.append(self.lines[-1].split())

    def changes(self, case: Case) -> list[tuple[str, float, float]]:
        """What to alter, with its value in this case and on the sound track."""
        solved, graph = case.solved, self.network.graph
        if case.number < len(solved.shunts):
            span, place = solved.shunts[case.number]
            test_ohm = self.network.terminations[solved.circuit.feeds[0].id].values[keys.TEST_SHUNT_OHM]
            return [(self.shunts[span][place], test_ohm, OPEN_OHM)]
        index, cell = solved.breaks[case.number - len(solved.shunts)]
        if (edge := graph.edges[index]).kind != "rail":
            name, *_, henry = self.coil_of[index]
            return [(name, OPEN_OHM / (2 * math.pi * self.hz), float(henry))]
        # Each rail has a resistor, and a source that couples it to the other's.
        parts = self.cells[edge.span][cell]
        (cut, cut_g), (whole, whole_g) = (parts[:2], parts[2:4])[:: 1 if edge.rail == "left" else -1]
        ohm, siemens = float(cut[-1]), float(cut_g[-1])
        return [
            (cut[0], OPEN_OHM, ohm),
            (whole[0], ohm / (1 - (ohm * siemens) ** 2), ohm),
            *((f"{source[0]} gain", 0.0, siemens) for source in (cut_g, whole_g)),
        ]

    def run(self, cases: list[Case], points: int = 1) -> tuple[float, list[complex]]:
        """The processor time, and the current in each relay of each case. The sound track is solved first."""
        solve = f"ac lin 1 {self.hz} {self.hz}"
        commands = ["set numdgt=12", *(f"save i({meter})" for meter in self.meters.values())]
        commands.append(f"ac lin {points} {self.hz} {self.hz + (points > 1)}")
        for case in cases:
            changes = self.changes(case)
            commands += (f"alter {name} = {value!r}" for name, value, _ in changes)
            commands += (solve, *(f"print i({self.meters[r.id]})" for r in case.solved.circuit.relays))
            commands += (*(f"alter {name} = {value!r}" for name, _, value in changes), "destroy all")
        options = ".options noopac pivtol=1e-30"
        text = "\n".join(
            ["* cases", *self.lines, options, ".control", *commands, "quit", ".endc", ".end", ""]
        )
        before = children_s()
        done = subprocess.run(["ngspice", "-b"], input=text, capture_output=True, text=True, check=True)
        printed = (line.partition(" = ")[2] for line in done.stdout.splitlines() if line.startswith("i("))
        return children_s() - before, [complex(*map(float, value.split(","))) for value in printed]


def children_s() -> float:
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def main(sampled: int, name: str) -> None:
    station, times = example(name), []
    for _ in range(5):
        plan, start = Plan(station.objects.values(), station.header), process_time()
        network, circuits = solve_all(plan)
        times.append(process_time() - start)
    ours_s = statistics.median(times)
    cases = [Case(solved, number) for solved in circuits for number in range(len(solved.currents))]
    shunts = sum(len(solved.shunts) for solved in circuits)
    print(f"{len(circuits)} circuits, {shunts} shunts, {len(cases) - shunts} breaks: solver {ours_s:.3f} s")

    theirs_s, least_s, errors, rng = 0.0, 0.0, [], random.Random(1)
    for hz in network.frequencies:
        ladder, at_frequency = (
            Switchable(network, hz),
            [c for c in cases if c.solved.circuit.frequency_hz == hz],
        )
        sample = rng.sample(
            at_frequency, min(math.ceil(sampled * len(at_frequency) / len(cases)), len(at_frequency))
        )
        loading, (spent, answers) = ladder.run([])[0], ladder.run(sample)
        each = (spent - loading) / len(sample)
        point = (ladder.run([], 1 + SWEEP_POINTS)[0] - loading) / SWEEP_POINTS
        theirs_s, least_s = theirs_s + each * len(at_frequency), least_s + point * len(at_frequency)
        ours = np.concatenate([case.solved.currents[case.number] for case in sample])
        errors += np.abs(ours / np.array(answers) - 1).tolist()
        print(
            f"{hz:g} Hz: ngspice {1000 * each:.0f} ms a case, over {len(sample)} of {len(at_frequency)};"
            f" {1000 * point:.1f} ms a point of a sweep",
            flush=True,
        )
    print(f"ngspice {theirs_s:.0f} s for all; {len(errors)} currents differ by at most {np.max(errors):.4%}")
    if not np.max(errors) <= TOLERANCE:
        raise SystemExit("The answers do not agree")
    print(f"points of a sweep / solver {least_s / ours_s:.0f}")
    print(f"ngspice / solver {theirs_s / ours_s:.0f}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 40, sys.argv[2] if sys.argv[2:] else "no-large-station")
