"""Reduces the whole network, exactly, to what each subnetwork sees at its ports.

Subnetworks are merged in pairs into a tree, always the pair that leaves the fewest ports. Going up the tree
gives each group's Norton equivalent, and coming down gives that of all the rest. Track is long and narrow, so
the groups keep few ports and the work grows linearly with the plan.
"""

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from .conditions import Condition
from .subnetworks import Network, Subnetwork
from .transmission_line import Complex


class Equivalent(NamedTuple):
    """Admittances between ports, as [condition, row, column], and in the last column the injected current."""

    ports: list[int]
    system: Complex


@dataclass(eq=False)
class _Group:
    ports: list[int]
    parts: "Subnetwork | tuple[_Group, _Group]"
    parent: "_Group | None" = None


class Reduction:
    """The tree of a network's subnetworks. It is built once, and serves any frequency and conditions."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._groups = _merge(network.subnetworks)
        self._leaves = dict(zip(network.subnetworks, self._groups, strict=False))

    def norton_equivalents(
        self, subnetworks: Collection[Subnetwork], hz: float, conditions: Sequence[Condition]
    ) -> Iterator[tuple[Subnetwork, Equivalent]]:
        """Each of these subnetworks, with the rest of the plan as its ports see it."""
        wanted, inside = self._ancestors(subnetworks), self._equivalents(hz, conditions)
        nothing = Equivalent([], np.zeros((len(conditions), 0, 1), complex))
        waiting = [(group, nothing) for group in self._groups if not group.parent and group in wanted]
        while waiting:
            group, outside = waiting.pop()
            if isinstance(group.parts, Subnetwork):
                yield group.parts, outside
                continue
            for part, sibling in (group.parts, group.parts[::-1]):
                beside = inside.pop(sibling)
                if part in wanted:
                    waiting.append((part, _join(outside, beside, part.ports)))

    def remainders(
        self, areas: Iterable[Collection[Subnetwork]], hz: float, conditions: Sequence[Condition]
    ) -> Iterator[list[Equivalent]]:
        """For each area in turn, equivalents that together stand for all the subnetworks outside it."""
        inside = cache(lambda: self._equivalents(hz, conditions))
        for area in areas:
            ancestors = self._ancestors(area)
            parts = (p for group in ancestors if not isinstance(group.parts, Subnetwork) for p in group.parts)
            yield [inside()[part] for part in parts if part not in ancestors]

    def _ancestors(self, subnetworks: Collection[Subnetwork]) -> dict[_Group, None]:
        """The groups that contain any of these subnetworks, as an ordered set."""
        groups: dict[_Group, None] = {}
        for subnetwork in subnetworks:
            group = self._leaves[subnetwork]
            while group is not None and group not in groups:
                groups[group], group = None, group.parent
        return groups

    def _equivalents(self, hz: float, conditions: Sequence[Condition]) -> dict[_Group, Equivalent]:
        """Of each group that is part of another."""
        inside: dict[_Group, Equivalent] = {}
        for group in (group for group in self._groups if group.parent):
            if isinstance(group.parts, Subnetwork):
                system = self.network.equations(group.parts, hz, conditions)[0]
                inside[group] = Equivalent(group.ports, _eliminate(system, len(group.ports)))
            else:
                inside[group] = _join(inside[group.parts[0]], inside[group.parts[1]], group.ports)
        return inside


def _merge(subnetworks: Sequence[Subnetwork]) -> list[_Group]:
    """All the groups, each after its two parts."""
    groups = [_Group(subnetwork.ports, subnetwork) for subnetwork in subnetworks]
    sharers: dict[int, set[int]] = defaultdict(set)
    offers: list[tuple[int, int, int]] = []

    def ports_left(a: int, b: int) -> list[int]:
        return [node for node in {*groups[a].ports, *groups[b].ports} if not sharers[node] <= {a, b}]

    def offer(index: int) -> None:
        for neighbour in {
            neighbour for node in groups[index].ports for neighbour in sharers[node] if neighbour < index
        }:
            heapq.heappush(offers, (len(ports_left(neighbour, index)), index, neighbour))

    for index, group in enumerate(groups):
        for node in group.ports:
            sharers[node].add(index)
    for index in range(len(groups)):
        offer(index)
    while offers:
        _, a, b = heapq.heappop(offers)
        if groups[a].parent or groups[b].parent:
            continue
        groups.append(_Group(sorted(ports_left(a, b)), (groups[a], groups[b])))
        for index in (a, b):
            groups[index].parent = groups[-1]
            for node in groups[index].ports:
                sharers[node].discard(index)
        for node in groups[-1].ports:
            sharers[node].add(len(groups) - 1)
        offer(len(groups) - 1)
    return groups


def _join(a: Equivalent, b: Equivalent, ports: list[int]) -> Equivalent:
    row_of = {node: row for row, node in enumerate(dict.fromkeys((*ports, *a.ports, *b.ports)))}
    system = np.zeros((len(a.system), len(row_of), len(row_of) + 1), complex)
    for part in (a, b):
        columns = np.array([*(row_of[node] for node in part.ports), len(row_of)])
        system[:, columns[:-1, None], columns] += part.system
    return Equivalent(ports, _eliminate(system, len(ports)))


def _eliminate(system: Complex, keep: int) -> Complex:
    """The Schur complement on the first rows."""
    outer = np.concatenate((system[..., :keep], system[..., -1:]), axis=2)
    if keep in (0, system.shape[1]):
        return outer[:, :keep]
    return outer[:, :keep] - system[:, :keep, keep:-1] @ np.linalg.solve(
        system[:, keep:, keep:-1], outer[:, keep:]
    )
