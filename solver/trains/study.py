"""The tests with trains elsewhere: the test shunt still drops a relay, and clear track still picks up.

They are solved with the induction between tracks, so the broken rail test is completed here too.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ...model.core.messages import msg
from ...model.core.progress import Progress
from ...model.topology.circuits import TrackCircuit
from ..network.conditions import DRY, Condition, frequency_shares, uneven
from ..network.reduction import Reduction
from ..network.subnetworks import Network
from ..studies.broken_rail import also_missed
from ..studies.outcome import Outcome
from .bounds import NEGLIGIBLE
from .candidates import single_faults, sites
from .districts import districts
from .search import on_clear_track, under_a_train, with_a_break
from .table import ResponseTable
from .wording import WorstCase, break_case, clear_case, shunt_case

SHUNT, CLEAR = "trains-shunt", "trains-clear"
TITLES = {SHUNT: msg("Shunt, trains about"), CLEAR: msg("Clear, trains about")}


def study(
    network: Network,
    circuits: Sequence[TrackCircuit],
    outcomes: Mapping[str, dict[str, Outcome]],
    progress: Progress,
    nearby_only: bool = False,
) -> None:
    """Adds to `outcomes`, which are by circuit id and then by the key of the test."""
    cases: dict[TrackCircuit, _WorstCases] = defaultdict(_WorstCases)
    total = sum(len(_shares(network, circuit)) for circuit in circuits)
    for done, (table, circuit) in enumerate(tables(network, circuits, nearby_only)):
        progress(
            done / total, msg("Trains round {circuit}", circuit=network.derived.names.of(circuit.record))
        )
        cases[circuit].search(table, circuit)
    for circuit, worst_cases in cases.items():
        worst_cases.enter(network, circuit, outcomes[circuit.record.id])


class _WorstCases:
    """One circuit's worst so far, over the frequencies in its tolerance."""

    def __init__(self) -> None:
        self._worst: dict[str, WorstCase] = {}
        self._missed: set[int] = set()  # Rails in which a break drops no relay.

    def search(self, table: ResponseTable, circuit: TrackCircuit) -> None:
        if table.conditions[0].hz_share == 1:
            self._worst["clear"] = clear_case(table, circuit, on_clear_track(table, circuit))
        for worst in under_a_train(table, circuit):
            kind = "no_fault" if worst.case.fault is None else "one_fault"
            if self._is_worse(kind, worst.case.level + worst.beyond):
                self._worst[kind] = shunt_case(table, circuit, worst)
        if any(table.network.couplings[span] for span in circuit.section.spans):
            breaks = with_a_break(table, circuit)
            self._missed.update(
                e for f, case in breaks.items() if case.level > 1 for e in table.faults[f].run
            )
            highest = max(breaks.values(), key=lambda case: case.level, default=None)
            if highest and self._is_worse("break", highest.level):
                self._worst["break"] = break_case(table, circuit, highest)

    def enter(self, network: Network, circuit: TrackCircuit, outcomes: dict[str, Outcome]) -> None:
        shunt, clear = outcomes[SHUNT], outcomes[CLEAR] = Outcome(), Outcome()
        self._worst["clear"].worded_as(outcomes["clear"]).enter(clear)
        sound, faulty, broken = map(self._worst.get, ("no_fault", "one_fault", "break"))
        # A fault that changes next to nothing is no part of the worst case.
        if sound and faulty and faulty.load < sound.load + NEGLIGIBLE:
            sound, faulty = sound._replace(load=max(sound.load, faulty.load)), None
        for case in filter(None, (sound, faulty)):
            case.worded_as(outcomes["shunt"]).enter(shunt)
        if shunt.margin is None:
            shunt.not_judged = msg("No shunt is detected.")
        rails = outcomes["broken-rail"]
        if broken and rails.margin and not rails.failures and broken.load > 1 / rails.margin:
            broken.enter(rails)
            also_missed(network.derived, circuit, rails, self._missed)

    def _is_worse(self, kind: str, load: float) -> bool:
        return kind not in self._worst or not load <= self._worst[kind].load


def states(network: Network) -> list[Condition]:
    """Dry, dry with either rail leaking to earth, and wet. The last three have the masts, if any."""
    leaking = [state for state in uneven(network.derived) if state.leaky][-2:]
    wet = leaking[0]._replace(wetness=1.0, leaky=0)
    unsided = any(c.pair.side is None for each in network.couplings.values() for c in each)
    return [
        state._replace(beside=True, induction=guess)
        for guess in ((1, -1) if unsided else (1,))
        for state in (DRY, *leaking, wet)
    ]


def tables(
    network: Network, circuits: Sequence[TrackCircuit], nearby_only: bool = False
) -> Iterator[tuple[ResponseTable, TrackCircuit]]:
    """Each circuit with its district's table, at each frequency in its tolerance."""
    by_hz: dict[tuple[float, float], list[TrackCircuit]] = defaultdict(list)
    for circuit in circuits:
        for share in _shares(network, circuit):
            by_hz[circuit.frequency_hz or 0.0, share].append(circuit)
    faults, edges = single_faults(network), network.graph.edges
    broken = {edges[fault.edge].span for fault in faults if fault.edge >= 0 and edges[fault.edge].rail}
    places = {subnetwork: sites(network, subnetwork, broken) for subnetwork in network.subnetworks}
    reduction = Reduction(network)
    # The highest frequency is mostly the worst, so few of the later cases need to be worded.
    for (hz, share), alike in sorted(by_hz.items(), reverse=True):
        conditions = [state._replace(hz_share=share) for state in states(network)]
        parts = list(districts(network, alike, nearby_only))
        remainders = reduction.remainders((district.subnetworks for district in parts), hz, conditions)
        for district, rest in zip(parts, remainders, strict=True):
            table = ResponseTable(network, district, places, faults, conditions, rest)
            yield from ((table, circuit) for circuit in district.circuits)


def _shares(network: Network, circuit: TrackCircuit) -> tuple[float, ...]:
    return frequency_shares(network.terminations[circuit.feeds[0].id].values)
