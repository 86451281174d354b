"""Parts of a plan that are small enough to have all their trains and faults in one dense table."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ...model.core.graphs import breadth_first
from ...model.topology.circuits import TrackCircuit
from ..network.subnetworks import Network, Subnetwork

# In subnetworks: the part whose circuits are rated, and what surrounds it.
_WIDE = 96, 128
_NEARBY = 12, 20


class District(NamedTuple):
    """A part of the plan: the circuits that are rated in it, with the track round them."""

    circuits: list[TrackCircuit]  # Those that are rated in it.
    subnetworks: list[Subnetwork]  # Where trains and faults are tried.
    rim: set[Subnetwork]  # Those that touch what is left out.


def is_all_nearby(network: Network) -> bool:
    """Whether the plan is so small that `nearby_only` leaves nothing out."""
    return len(network.subnetworks) <= sum(_NEARBY)


def districts(network: Network, circuits: Sequence[TrackCircuit], nearby_only: bool) -> Iterator[District]:
    """Each circuit is rated in one. A plan of up to about 200 circuits is a single district.

    With `nearby_only` they are small, and nothing is allowed for what lies beyond. That is quicker, and
    serves a search, but gives no verdict.
    """
    core_size, surround = _NEARBY if nearby_only else _WIDE
    waiting = {network.subnetwork_of[circuit.record.id]: circuit for circuit in circuits}
    if len(network.subnetworks) <= core_size + surround:
        yield District(list(circuits), network.subnetworks, set())
        return
    touching = _touching(network)
    while waiting:
        nearest = islice(breadth_first([next(iter(waiting))], touching), core_size)
        core = [subnetwork for subnetwork in nearest if subnetwork in waiting]
        subnetworks = dict.fromkeys(islice(breadth_first(core, touching), core_size + surround))
        rim = {
            subnetwork
            for subnetwork in subnetworks
            if any(other not in subnetworks for other in touching(subnetwork))
        }
        yield District(
            [waiting.pop(subnetwork) for subnetwork in core], list(subnetworks), set() if nearby_only else rim
        )


def _touching(network: Network) -> Callable[[Subnetwork], Iterator[Subnetwork]]:
    """Gives the subnetworks that share a node with one, meet it at a joint, or run beside it."""
    sharers: dict[int, list[Subnetwork]] = defaultdict(list)
    home = {span: subnetwork for subnetwork in network.subnetworks for span in subnetwork.spans}
    for subnetwork in network.subnetworks:
        for node in subnetwork.ports:
            sharers[node].append(subnetwork)

    def touching(subnetwork: Subnetwork) -> Iterator[Subnetwork]:
        for span in subnetwork.spans:
            yield from (home[other] for other in network.graph.spans_beside[span])
            yield from (home[coupling.other] for coupling in network.couplings[span])
        yield from (other for node in subnetwork.ports for other in sharers[node])

    return touching
