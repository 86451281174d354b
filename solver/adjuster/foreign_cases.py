"""Worst cases in which other circuits take part, reduced to what one circuit's ends see of them.

With its trains and its fault in place the network is linear. So it is a Thévenin equivalent at the circuit's
ends: their impedances to each other, and the voltages that the other feeds raise there.
"""

from collections.abc import Iterable, Iterator
from functools import cache, partial
from typing import Literal, NamedTuple

import numpy as np

from ...model.topology.circuits import TrackCircuit
from ..network.conditions import Condition, frequency_shares
from ..network.faults import Scenario, Updates, single_parts, updates
from ..network.global_solution import GlobalFactorisation
from ..network.response import Observers, together
from ..network.subnetworks import Network
from ..network.transmission_line import Complex
from ..network.two_ports import two_port

ForeignDemand = Literal["pick-up", "trains elsewhere", "failed joint", "broken rail"]
# By the key of the test that finds such a case.
FOREIGN_DEMANDS: dict[str, ForeignDemand] = {
    "trains-clear": "pick-up",
    "trains-shunt": "trains elsewhere",
    "failed-joint": "failed joint",
    "broken-rail": "broken rail",
}
_SOURCE_OHM = 1e9  # Behind this, a voltage is a source of current.


class ForeignCase(NamedTuple):
    """One worst case as a Thévenin equivalent at a circuit's ends: the feed, and then each relay."""

    demand: ForeignDemand
    hz_share: float
    ends_ohm: Complex  # [end, end]
    foreign_v: Complex  # [end], with the circuit's own feed dead.
    fitted_s: Complex  # [end]: the admittances of the ends that are part of `ends_ohm`.


class Equivalents:
    """Reduces scenarios on one network. Each state of the ballast is factored once."""

    def __init__(self, network: Network) -> None:
        self._network, self._solution = network, cache(partial(GlobalFactorisation, network))

    def cases(
        self, circuit: TrackCircuit, scenarios: Iterable[tuple[ForeignDemand, Scenario]]
    ) -> Iterator[ForeignCase]:
        """A case of safety comes at each frequency in the circuit's tolerance."""
        feed = self._network.terminations[circuit.feeds[0].id]
        for demand, scenario in scenarios:
            for share in (1.0,) if demand == "pick-up" else frequency_shares(feed.values):
                condition = scenario.condition._replace(hz_share=share, feed_uf_share=1.0, relay_uf_share=1.0)
                yield self._case(circuit, demand, scenario, condition)

    def _case(
        self, circuit: TrackCircuit, demand: ForeignDemand, scenario: Scenario, condition: Condition
    ) -> ForeignCase:
        network = self._network
        feed, *_ = ends = [network.terminations[end.id] for end in (circuit.feeds[0], *circuit.relays)]
        solution = self._solution(feed.hz, condition)
        faults = updates(solution, feed.hz, single_parts(network.derived, scenario.faults))
        ends_ohm, volts = _thevenin(
            solution, faults, solution.across([(end.plus, end.minus) for end in ends])
        )
        ports = [two_port(end.stages(), feed.hz * condition.hz_share) for end in ends]
        own_v = ends_ohm[:, 0] * ports[0].transfer * feed.source_v(feed.hz)
        return ForeignCase(
            demand, condition.hz_share, ends_ohm, volts - own_v, np.array([port.rails for port in ports])
        )


def _thevenin(solution: GlobalFactorisation, faults: Updates, leads: Observers) -> tuple[Complex, Complex]:
    """The impedances between the leads, and their voltages, with the faults in place."""
    count = len(leads.rows)
    observers, ohms = together(faults.observers, leads), np.append(faults.ohms, np.full(count, _SOURCE_OHM))
    volts, *driven = (
        solution.faulted(observers, ohms, np.append(faults.emfs, _SOURCE_OHM * amperes), leads)[1]
        for amperes in (np.zeros(count), *np.eye(count))
    )
    return (np.array(driven) - volts).T, volts
