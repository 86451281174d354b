"""How every place for an axle, every fault and every relay of a district responds to the others."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from ...model.catalogue import keys
from ...model.topology.circuits import TrackCircuit
from ..network.assembly import Assembly
from ..network.conditions import Condition
from ..network.faults import OpenWire, Shunt, keying, updates
from ..network.reduction import Equivalent
from ..network.response import Indices, together
from ..network.subnetworks import Network, Subnetwork
from ..network.transmission_line import Real
from ..network.two_ports import OPEN_OHM
from .candidates import AxleSite, SingleFault
from .condensation import responses
from .districts import District

AXLE_OHM = 0.001  # The best shunt that a train elsewhere is taken to give.
# What a broken cable still conducts here. It is so short that rounding errors in its current reach 1e-6 S.
_CABLE_BREAK_S = 1e-5


class ResponseTable:
    """Entries are numbered: the feeds, the leads of the circuits' ends, the axles, and the faults' parts.

    `transfer` is [condition, entry before the faults, entry]. Its row 0 is what each entry reads on a clear,
    sound track. `self_ohm` is [condition, entry]: each one's response to itself, with a fault's resistance.
    """

    def __init__(
        self,
        network: Network,
        district: District,
        sites: Mapping[Subnetwork, list[AxleSite]],
        faults: Iterable[SingleFault],
        conditions: Sequence[Condition],
        rest: Iterable[Equivalent],
    ) -> None:
        self.network, self.conditions = network, conditions
        self.hz = hz = network.terminations[district.circuits[0].feeds[0].id].hz
        assembly = Assembly(network, hz, conditions, district.subnetworks, rest)
        subnetworks = [subnetwork for subnetwork in district.subnetworks if sites[subnetwork]]
        coders = {
            subnetwork: [end for end in subnetwork.terminations if end.sends_code and end.hz == hz]
            for subnetwork in subnetworks
        }
        ends = [network.terminations[end.id] for c in district.circuits for end in (*c.feeds, *c.relays)]
        # A feed's leads matter only where its capacitor can drift.
        ends = [end for end in ends if end.role == "relay" or end.values.get(keys.CAPACITOR_TOLERANCE)]
        ends = list(dict.fromkeys([*ends, *(end for each in coders.values() for end in each)]))
        self.lead_of = {end.id: entry for entry, end in enumerate(ends, 1)}

        # Where a relay end sends a cab signal, each site comes again with that end keyed on. It comes once
        # more with no axle, because a poor shunt or a failed joint switches it on too, at its full voltage.
        axles = [
            (site, end, index == len(sites[subnetwork]))
            for subnetwork in subnetworks
            for end in (None, *coders[subnetwork])
            for index, site in enumerate(sites[subnetwork] + sites[subnetwork][:1] * bool(end))
        ]
        self.sites, self.keyed = [site for site, _, _ in axles], [end for _, end, _ in axles]
        self.no_axle = np.array([alone for _, _, alone in axles], bool)
        # By axle: the axle and the cab signal of which it is made.
        plain = {site: index for index, (site, end, _) in enumerate(axles) if end is None}
        coding = {end: index for index, (_, end, alone) in enumerate(axles) if alone}
        self.components = [
            (index,) if alone or end is None else (plain[site], coding[end])
            for index, (site, end, alone) in enumerate(axles)
        ]
        self.in_stub = np.array([site.stub and not alone for site, _, alone in axles], bool)
        self.axles = np.arange(len(axles)) + len(ends) + 1
        counts = [
            (len(sites[subnetwork]) + 1) * (1 + len(coders[subnetwork])) - 1 for subnetwork in subnetworks
        ]
        self.group = np.repeat(
            np.arange(len(subnetworks)), counts
        )  # Of each axle. One of a group stands at a time.
        places = [
            (group, alone, site.part) for group, (site, _, alone) in zip(self.group, axles, strict=True)
        ]
        # The same for the last search, in which each part of a circuit can have an axle.
        self.subgroup = np.cumsum([0, *(a != b for a, b in pairwise(places))])
        self.group_of = {subnetwork: group for group, subnetwork in enumerate(subnetworks)}
        self._group_of_span = {
            span: group for subnetwork, group in self.group_of.items() for span in subnetwork.spans
        }
        self.starts = np.searchsorted(self.group, np.arange(len(subnetworks)))
        self.on_rim = np.array([subnetwork in district.rim for subnetwork in subnetworks])
        self.passive = np.array([end is None for end in self.keyed])

        cables = {edge for subnetwork in district.subnetworks for edge in subnetwork.wires}
        spans = {span for subnetwork in district.subnetworks for span in subnetwork.spans}
        self.faults = [fault for fault in faults if _lies_in(assembly, fault, spans, cables)]
        parts = list(dict.fromkeys(part for fault in self.faults for part in fault.parts))
        entry = {part: index for index, part in enumerate(parts, len(ends) + len(axles) + 1)}
        # [fault, 2]: the entries of its first and its last part.
        self.parts = np.array([(entry[f.parts[0]], entry[f.parts[-1]]) for f in self.faults], int).reshape(
            -1, 2
        )
        self._at_node: dict[int, list[int]] = defaultdict(list)
        for index, fault in enumerate(self.faults):
            for vertex in fault.vertices:
                self._at_node[network.node[vertex]].append(index)

        shunts = [Shunt(network.graph.spans[site.span].track, site.at_m, 0.0) for site in self.sites]
        placed, ohms, _ = updates(assembly, hz, [*shunts, *parts])
        observers = together(assembly.across([(end.plus, end.minus) for end in ends]), placed)
        self.transfer, self.self_ohm, self.between_parts = responses(
            assembly, observers, len(ends) + len(axles), self.parts
        )
        ohms[len(shunts) :] -= [_CABLE_BREAK_S * isinstance(part, OpenWire) for part in parts]
        self.self_ohm[:, len(ends) + 1 :] += ohms
        self._key()
        self.axle_a = np.abs(self.transfer[:, 0, self.axles] / (self.self_ohm[:, self.axles] + AXLE_OHM))
        # [part, condition, axle]: the size of each response between a fault's part and an axle.
        self.coupling = (
            np.abs(self.transfer[:, self.axles[0] :, self.axles[-1] + 1 :]).transpose(2, 0, 1).copy()
        )
        self.fault_strength = self._fault_strength()

    def faults_at(self, circuit: TrackCircuit) -> Indices:
        """Those that touch a circuit."""
        nodes = self.network.subnetwork_of[circuit.record.id].row_of
        return np.unique(np.array([index for node in nodes for index in self._at_node[node]], int))

    def groups_near(self, circuit: TrackCircuit) -> set[int]:
        """Those that meet a circuit at a joint."""
        return {group for fault in self.faults_at(circuit) for group in self.groups_at(self.faults[fault])}

    def groups_at(self, fault: SingleFault) -> list[int]:
        """Those on either side of a fault's joints."""
        spans = (span for gap in fault.gaps for span in (gap.span_before, gap.span_after))
        return [self._group_of_span[span] for span in spans if span in self._group_of_span]

    def groups_inducing(self, groups: Iterable[int]) -> list[int]:
        """These groups, and those whose track runs beside theirs."""
        chosen = set(groups)
        return sorted(chosen.union(*(self._beside[group] for group in chosen)))

    @cached_property
    def _beside(self) -> dict[int, set[int]]:
        beside: dict[int, set[int]] = defaultdict(set)
        for span, group in self._group_of_span.items():
            others = (coupling.other for coupling in self.network.couplings[span])
            beside[group].update(
                self._group_of_span[other] for other in others if other in self._group_of_span
            )
        return beside

    def _key(self) -> None:
        """An axle with a coding supply on becomes one entry, which draws 1 on sound track.

        Its observer is the two currents that they draw together. Faults and other trains scale both alike.
        """
        if self.passive.all():
            return
        keyed = [end for end in self.keyed if end is not None]
        hz, z = self.hz * self.conditions[0].hz_share, self.transfer
        on = {end: keying(end, hz) for end in set(keyed)}
        change_s, source_a = np.array([on[end] for end in keyed]).T
        axle, lead = self.axles[~self.passive], np.array([self.lead_of[end.id] for end in keyed])
        axle_ohm, mutual, axle_v = z[:, axle, axle] + AXLE_OHM, z[:, axle, lead], z[:, 0, axle]
        axle_s = ~self.no_axle[~self.passive] / axle_ohm
        lead_v, lead_ohm = z[:, 0, lead] - mutual * axle_v * axle_s, z[:, lead, lead] - mutual**2 * axle_s
        at_lead = (change_s * lead_v - source_a) / (1 + change_s * lead_ohm)
        at_axle = (axle_v - mutual * at_lead) * axle_s
        z[:, axle] = at_axle[..., None] * z[:, axle] + at_lead[..., None] * z[:, lead]
        z[..., axle] = at_axle[:, None] * z[..., axle] + at_lead[:, None] * z[..., lead]
        inner = at_axle**2 * AXLE_OHM + at_lead**2 / (change_s + 1 / OPEN_OHM)
        z[:, 0, axle] = z[:, axle, axle] = self.self_ohm[:, axle] = z[:, axle, axle] + inner

    def _fault_strength(self) -> Real:
        """As [condition, part]: the most that it draws or induces, with the worst axle in every group."""
        first = self.axles[-1] + 1
        by_axles = np.maximum.reduceat(self.coupling * self.axle_a, self.starts, axis=2).sum(axis=2).T
        return (np.abs(self.transfer[:, 0, first:]) + by_axles) / np.abs(self.self_ohm[:, first:])


def _lies_in(assembly: Assembly, fault: SingleFault, spans: set[int], cables: set[int]) -> bool:
    if fault.edge < 0:
        return all(map(assembly.contains, fault.vertices))
    return fault.edge in cables or assembly.network.graph.edges[fault.edge].span in spans
