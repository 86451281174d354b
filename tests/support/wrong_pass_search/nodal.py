"""A quick solution of a schematic, only for choosing the cases that ngspice then judges.

Each axle, fault or drift adds `u uᵀ / stiffness` to a symmetric matrix, as Woodbury's formula needs.
"""

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.linalg import splu

from .netlist import Drift, Link
from .schematic import EARTH


class Nodal:
    def __init__(self, schematic, changes):
        """Any of these `changes` can then be tried, each with any resistance or share."""
        self.schematic = schematic
        self._rows = {}  # Of the nodes. The branches come first, and then the transformers.
        self._first_node = len(schematic.branches) + len(schematic.transformers)
        factors, sources = self._factorise()
        self.ports = {key: index for index, key in enumerate(dict.fromkeys(map(_port, changes)))}
        self.coils = {id_: len(self.ports) + index for index, id_ in enumerate(schematic.coils)}
        keys = [*self.ports, *(coil.branch for coil in schematic.coils.values())]
        terms = [(column, *term) for column, key in enumerate(keys) for term in self._terms(key)]
        columns, rows, weights = zip(*terms, strict=True)
        probes = coo_array((weights, (columns, rows)), (len(keys), len(sources))).tocsr()
        self.transfer = probes @ factors.solve(probes.T.toarray().astype(complex))
        self.clear = probes @ factors.solve(sources)

    def prepare(self, changes):
        """Their ports and stiffnesses, for `levels`."""
        ports = np.array([self.ports[_port(change)] for change in changes], int)
        return ports, np.array([self._stiffness(change) for change in changes], complex)

    def levels(self, relays, changes, candidates):
        """The lowest level of these relays with the `changes`, and each prepared candidate in turn."""
        ports, stiffness = candidates
        coils = np.array([self.coils[relay.id] for relay in relays])
        made, made_stiffness = self.prepare(changes)
        z = self.transfer
        inverse = np.linalg.inv(z[np.ix_(made, made)] + np.diag(made_stiffness))
        reach, coil_reach = z[np.ix_(made, ports)], z[np.ix_(coils, made)]
        drawn, eased = inverse @ self.clear[made], inverse @ reach
        own = z[ports, ports] - (reach * eased).sum(axis=0) + stiffness
        with np.errstate(all="ignore"):
            taken = np.nan_to_num((self.clear[ports] - drawn @ reach) / own, posinf=0.0, neginf=0.0)
        currents = (self.clear[coils] - coil_reach @ drawn)[:, None]
        currents = currents - (z[np.ix_(coils, ports)] - coil_reach @ eased) * taken
        each = [self.schematic.coils[r.id].level(row) for r, row in zip(relays, currents, strict=True)]
        return np.min(each, axis=0)

    def _stiffness(self, change):
        if isinstance(change, Link):
            return change.ohm
        if isinstance(change, Drift):
            old = self.schematic.branches[change.branch]
            new = old._replace(farad=old.farad * change.share)
            return 1 / (self.schematic.impedance(old) - self.schematic.impedance(new))
        return -1e-10

    def _terms(self, key, weight=1.0):
        if isinstance(key, int):
            return [(key, weight)]
        nodes = ((node, sign) for node, sign in zip(key, (weight, -weight), strict=True) if node != EARTH)
        return [(self._first_node + self._rows.setdefault(n, len(self._rows)), sign) for n, sign in nodes]

    def _factorise(self):
        schematic, entries = self.schematic, []

        def both_ways(row, terms):
            entries.extend(entry for at, value in terms for entry in ((row, at, value), (at, row, value)))

        for row, branch in enumerate(schematic.branches):
            both_ways(row, self._terms(branch[:2]))
            entries.append((row, row, -schematic.impedance(branch)))
        for a, b, ohm, henry in schematic.mutuals:
            both_ways(a, [(b, -complex(ohm, schematic.omega * henry))])
        for row, (primary, secondary, ratio) in enumerate(schematic.transformers, len(schematic.branches)):
            both_ways(row, self._terms(primary) + self._terms(secondary, -ratio))
        for *nodes, siemens in schematic.leaks:
            terms = self._terms(nodes)
            entries += ((a, b, first * second * siemens) for a, first in terms for b, second in terms)
        rows, columns, values = zip(*entries, strict=True)
        size = self._first_node + len(self._rows)
        sources = np.zeros(size, complex)
        sources[: len(schematic.branches)] = [branch.volts for branch in schematic.branches]
        return splu(coo_array((values, (rows, columns)), (size, size), complex).tocsc()), sources


def _port(change):
    return (change.a, change.b) if isinstance(change, Link) else change.branch
