"""The whole plan at one frequency and one state of ballast, factored once, for faults that lie anywhere."""

import numpy as np
from scipy.sparse.linalg import splu

from .assembly import Assembly
from .conditions import Condition
from .response import Observers, with_direct
from .subnetworks import Network
from .transmission_line import Complex


class GlobalFactorisation(Assembly):
    """The sparse LU factors of the whole plan's matrix, with the feeds of `hz` live."""

    def __init__(self, network: Network, hz: float, condition: Condition) -> None:
        super().__init__(network, hz, [condition], network.subnetworks)
        self.blocks.clear()
        self._factors = splu(self.matrix(0) + self.induction(0))
        self._solution = self._factors.solve(self.sources[0])

    def solve(self, observers: Observers, amounts: Complex) -> Complex:
        """All the unknowns, with a source of this size at each observer and the feeds dead."""
        sources = np.zeros(self.size, complex)
        np.add.at(sources, observers.rows, observers.weights[0] * amounts[:, None])
        return self._factors.solve(sources)

    def transfer_impedance(self, a: Observers, b: Observers) -> Complex:
        """What each of `a` reads for a unit source at each of `b`, which should be few."""
        through_network = np.stack([reading(a, self.solve(b, unit)) for unit in np.eye(len(b.rows))], axis=1)
        return with_direct(through_network[None], a, b)[0]

    def faulted(
        self, faults: Observers, ohms: Complex, emfs: Complex, wanted: Observers
    ) -> tuple[Complex, Complex]:
        """What each fault draws, and what `wanted` then reads. See `response` for the update."""
        count = len(ohms)
        clear = _read(wanted, self._solution[:, None])[:, 0]
        if not count:
            return np.zeros(0, complex), clear
        sources = np.zeros((self.size, count), complex)
        np.add.at(sources, (faults.rows, np.arange(count)[:, None]), faults.weights[0])
        reach = self._factors.solve(sources)
        self_ohm = with_direct(_read(faults, reach)[None], faults, faults)[0]
        # A shunt on a break lies towards the span's middle, both ways round, as in the studies.
        self_ohm = np.tril(self_ohm) + np.tril(self_ohm, -1).T
        drawn = np.linalg.solve(self_ohm + np.diag(ohms), reading(faults, self._solution) - emfs)
        return drawn, clear - with_direct(_read(wanted, reach)[None], wanted, faults)[0] @ drawn


def reading(observers: Observers, solution: Complex) -> Complex:
    """What each observer reads of a solution, which is a vector of all the unknowns."""
    return _read(observers, solution[:, None])[:, 0]


def _read(observers: Observers, solutions: Complex) -> Complex:
    return np.einsum("pi,pis->ps", observers.weights[0], solutions[observers.rows])
