"""The plan's network as a netlist for ngspice, as an independent check of the solver.

It is written from the physical parts: each rail is a ladder of coupled coils, and each chain has its own
transformers and capacitors. None of the solver's equivalents is used. Each frequency has its own copy of the
network, because the resistance of a rail depends on it.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

import numpy as np

from ...model.catalogue import keys
from ...model.core.plan import Plan
from ...model.core.records import SIDES
from ...model.topology.derived import derive
from ..network.coding import coding_supply
from ..network.conditions import WET, Condition
from ..network.faults import (
    Break,
    Bridge,
    Fault,
    Keyed,
    OpenLead,
    OpenWire,
    Shunt,
    bridged_gaps,
    broken_edge,
    coding_end,
    lone_bond,
    place,
)
from ..network.induction import mutual_henry
from ..network.relays import relay_model
from ..network.subnetworks import FLOATING_S, Network, point_end_s
from ..network.two_ports import MIN_OHM, Stage, Termination

__all__ = ["Break", "Bridge", "OpenWire", "Shunt", "netlist", "printed_levels"]

# A cell's length times the propagation constant. The ladder's error is about its square over 12.
_CELL = 0.012
_MAX_CELLS = 200  # In one span.
# The resistance of about a metre of rail. As a conductance, much less would swamp the rest of the network.
_SHORT_CELL_OHM = 1e-4


def netlist(plan: Plan, faults: Sequence[Fault] = (), condition: Condition = WET, supply: float = 1.0) -> str:
    """`ngspice -b` prints a line "relay ID level VALUE" for each relay.

    `supply` is a share of the nominal voltage of every feed and local coil.
    """
    volts = "Nominal supply" if supply == 1 else f"Supply at {100 * supply:.4g} %"
    derived = derive(plan)
    network = Network(derived, bridged_gaps(derived, faults))
    lines = [
        f"* Twinrail: {_comment(plan.header.title)}",
        f"* {volts}, {condition}. A design aid, not a certified tool.",
        *(f"* Fault: {_comment(repr(fault))}" for fault in faults),
    ]
    commands: list[str] = []
    for index, hz in enumerate(network.frequencies):
        copy = Ladder(network, f"f{index}_", hz, condition, faults, supply)
        lines += (f"* The network at {hz:g} Hz", *copy.lines)
        commands += copy.commands()
    if not commands:
        lines += ("Rnone none 0 1", "Vnone none 0 0")
        commands = ["echo The plan has no feed"]
    # The network is linear, so it needs no operating point, and its smallest pivots are real ones.
    options = ".options noopac pivtol=1e-30"
    return "\n".join([*lines, options, ".control", "set numdgt=10", *commands, "quit", ".endc", ".end", ""])


def printed_levels(output: str) -> dict[str, float]:
    """The relay levels in what ngspice printed, by the relay's id."""
    rows = (line.split() for line in output.splitlines())
    return {row[1]: float(row[3]) for row in rows if len(row) == 4 and row[::2] == ["relay", "level"]}


def _comment(text: str) -> str:
    """Users' text, on one line and in ASCII, so that it cannot become a command."""
    return "".join(char if " " <= char <= "~" else "?" for char in text)[:200]


def _cell_ends(cuts: set[float], count: int) -> list[float]:
    """Shares of a span, from 0 to 1: the cuts, and between them equal cells of at most 1 / `count`."""
    shares = [0.0]
    for start, end in pairwise(sorted({0.0, 1.0, *cuts})):
        shares += np.linspace(start, end, max(math.ceil((end - start) * count), 1) + 1)[1:].tolist()
    return shares


class Ladder:
    """The lines of the netlist for one frequency."""

    def __init__(
        self,
        network: Network,
        prefix: str,
        hz: float,
        condition: Condition,
        faults: Sequence[Fault],
        supply: float = 1.0,
    ) -> None:
        self.network, self.prefix, self.condition, self.supply = network, prefix, condition, supply
        self.nominal_hz, self.hz = hz, (hz := hz * condition.hz_share)
        self.lines: list[str] = []
        self._count = 0
        self._coils: list[tuple[Termination, str]] = []
        graph = network.graph
        self._shunts: dict[int, list[tuple[float, float]]] = defaultdict(list)
        self._breaks: dict[int, set[float]] = defaultdict(set)
        for fault in faults:
            if isinstance(fault, Shunt):
                span, share = place(graph, fault.track, fault.at_m)
                self._shunts[span].append((share, fault.ohm))
            elif isinstance(fault, Break | OpenWire):
                edge, share = broken_edge(network, fault)
                self._breaks[edge].add(share)
        self._open_leads = {(lone_bond(network, f).id, f.rail) for f in faults if isinstance(f, OpenLead)}
        self._keyed = {coding_end(network, fault).id for fault in faults if isinstance(fault, Keyed)}
        self._leaks = defaultdict(float, {(f"{prefix}n{node}", "0"): FLOATING_S for node in network.node})
        # By span, each cell: where it starts and ends along the track, and its two coils.
        self._cells: dict[int, list[tuple[float, float, list[str]]]] = defaultdict(list)
        self._henry: dict[str, float] = {}
        for span in range(len(graph.spans)):
            self._span(span)
        if condition.induction and hz:
            self._induce()
        self.lines.append("* ballast, and leakage to earth")
        for (a, b), siemens in self._leaks.items():
            if siemens > 1e-12:
                self._add("R", a, b, 1 / siemens)
        for index, edge in enumerate(graph.edges):
            if edge.is_cable and index not in self._breaks:
                self.lines.append(f"* wire {edge.owner}")
                self._impedance(self._node(edge.a), self._node(edge.b), network.wire_ohm(index, hz))
        for termination in network.terminations.values():
            self._termination(termination)
        for subnetwork in network.subnetworks:
            for end in subnetwork.point_ends if point_end_s(condition) else ():
                self._add("R", self._node(end.left), self._node(end.right), 1 / point_end_s(condition))
            for end in subnetwork.open_ends:
                if siemens := complex(network.beyond_s(end, hz, [condition])[0]):
                    middle = self._centre_tap(self._node(end.left), self._node(end.right))
                    self._impedance(middle, "0", 1 / siemens)

    def commands(self) -> Iterator[str]:
        yield f"ac lin 1 {self.hz:.12g} {self.hz:.12g}" if self.hz else "op"
        for relay, meter in self._coils:
            turn = relay_model(relay).turn
            level = f"mag(i({meter}))"
            if turn is not None:
                level = f"real(i({meter})) * ({turn.real:.12g}) - imag(i({meter})) * ({turn.imag:.12g})"
            local = self.supply if relay.supply.two_phase else 1.0
            yield f"let level = {local * relay_model(relay).gain:.12g} * ({level})"
            yield f"echo relay {relay.id} level $&level"

    def _node(self, vertex: int) -> str:
        return f"{self.prefix}n{self.network.node[vertex]}"

    def _new(self) -> str:
        self._count += 1
        return f"{self.prefix}{self._count}"

    def _add(self, letter: str, *words: str | float) -> str:
        name = letter + self._new()
        self.lines.append(" ".join([name, *(w if isinstance(w, str) else f"{w:.12g}" for w in words)]))
        return name

    def _impedance(self, a: str, b: str, ohm: complex) -> None:
        self._stage(
            a, b, Stage("series", ohm.real, ohm.imag / (2 * math.pi * self.hz) if self.hz else 0.0), 0
        )

    def _stage(self, a: str, b: str, stage: Stage, least_ohm: float = MIN_OHM) -> None:
        parts = [("R", stage.ohm + least_ohm)]
        parts += [("L", stage.henry)] if stage.henry else []
        parts += [("C", stage.farad)] if stage.farad is not None else []
        nodes = [a, *(self._new() for _ in parts[1:]), b]
        for (letter, value), start, end in zip(parts, nodes, nodes[1:], strict=False):
            if letter == "R" and value < 0.01:
                # As a current-controlled source, a very low resistance does not swamp the conductances.
                middle = self._new()
                self._add("H", middle, end, self._add("V", start, middle, 0), value)
            else:
                self._add(letter, start, end, value)
            if letter == "C":
                self._add("R", start, end, 1e12)

    def _transformer(self, high: tuple[str, str], low: tuple[str, str], ratio: float) -> None:
        middle = self._new()
        meter = self._add("V", high[0], middle, 0)
        self._add("E", middle, high[1], *low, ratio)
        self._add("F", low[1], low[0], meter, ratio)

    def _centre_tap(self, left: str, right: str) -> str:
        middle = self._new()
        self._transformer((left, middle), (middle, right), 1.0)
        return middle

    def _termination(self, termination: Termination) -> None:
        circuit = self.network.derived.circuits.of_span(termination.span)
        self.lines.append(
            f"* {termination.role} {termination.id} {_comment(circuit.name) if circuit else ''}"
        )
        live, back = self._node(termination.plus), self._node(termination.minus)
        live = self._loose() if (termination.id, "left") in self._open_leads else live
        back = self._loose() if (termination.id, "right") in self._open_leads else back
        if termination.tap is not None:
            self._stage(self._centre_tap(live, back), self._node(termination.tap), termination.tap_stage())
        if termination.id in self._keyed:
            volts = termination.values[keys.CODE_V] * (termination.hz == self.nominal_hz)
            self._chain(
                coding_supply(termination), live, back, volts, termination.values[keys.CODE_PHASE_DEG]
            )
            if termination.type.coding and termination.type.coding.through_relay:
                return
        meter = self._chain(termination, live, back, termination.source_v(self.nominal_hz))
        if meter and termination.role == "relay" and termination.hz == self.nominal_hz:
            self._coils.append((termination, meter))

    def _chain(
        self, termination: Termination, live: str, back: str, volts: float, degrees: float = 0.0
    ) -> str | None:
        """From the rails back to the source or the coil. Returns the name of that, if current reaches it."""
        for stage in reversed(termination.stages()):
            if stage.kind == "across":
                self._stage(live, back, stage)
                continue
            if stage.kind == "transformer" and not self.hz:
                return None
            inner = self._new()
            if stage.kind == "series":
                self._stage(live, inner, stage)
            else:
                self._transformer((inner, "0"), (live, back), stage.ratio)
                back = "0"
            live = inner
        volts *= self.supply
        return self._add("V", live, back, *(("DC 0 AC", volts, degrees) if self.hz else ("DC", volts)))

    def _span(self, index: int) -> None:
        span, lines = self.network.graph.spans[index], self.network.lines
        self.lines.append(f"* track {span.track}, {span.from_m:g} m to {span.to_m:g} m")
        (z_loop, z_common), (y_loop, y_common, y_skew) = (
            part[0, 0].tolist() for part in lines.per_km([index], self.hz, [self.condition])
        )
        km = span.length_m / 1000
        gamma_l = km * max(abs(cmath.sqrt(z_loop * y_loop)), abs(cmath.sqrt(z_common * y_common)))
        breaks = [self._breaks.get(span.edge(side), set()) for side in SIDES]
        shunts = self._shunts.get(index, [])
        cuts = {*(share for share, _ in shunts), *breaks[0], *breaks[1]}
        shares = _cell_ends(cuts, self._cell_count(index, gamma_l))
        corners = [f"{self.prefix}n{node}" for node in self.network.corners(index)]
        mutual = z_common - z_loop / 4
        arriving = corners[:2]
        for number, share in enumerate(shares):
            last = number == len(shares) - 1
            leaving = (
                corners[2:]
                if last
                else [self._loose() if share in breaks[i] else arriving[i] for i in (0, 1)]
            )
            # A shunt on a break lies on the side towards the span's middle.
            for ohm in (ohm for at, ohm in shunts if at == share):
                left, right = leaving if share < 0.5 else arriving
                self._stage(left, right, Stage("series", max(ohm, MIN_OHM)), 0)
            if last:
                break
            cell = max(km * (shares[number + 1] - share), 1e-18)  # Never 0, by underflow.
            joins = number == len(shares) - 2
            arriving = [corners[2 + i] if joins and 1.0 not in breaks[i] else self._new() for i in (0, 1)]
            coils = self._cell(leaving, arriving, (mutual + z_loop / 2) * cell, mutual * cell)
            start_m = span.from_m + share * span.length_m
            self._cells[index].append((start_m, start_m + 1000 * cell, coils))
            for left, right in (leaving, arriving):
                self._leaks[left, right] += (y_loop - y_common / 4) * cell / 2
                self._leaks[left, "0"] += (y_common / 2 + y_skew) * cell / 2
                self._leaks[right, "0"] += (y_common / 2 - y_skew) * cell / 2

    def _cell_count(self, span: int, gamma_l: float) -> int:
        return min(math.ceil(gamma_l / _CELL), _MAX_CELLS)

    def _loose(self) -> str:
        """A rail end that may have nothing else on it."""
        node = self._new()
        self._add("R", node, "0", 1e12)
        return node

    def _cell(self, starts: list[str], ends: list[str], self_ohm: complex, mutual: complex) -> list[str]:
        """A length of both rails, from their self and mutual impedance in Ω. Returns its coils, if any."""
        middles = [self._new(), self._new()] if self.hz else ends
        self._coupled_resistors(starts, middles, self_ohm.real, mutual.real)
        if not self.hz:
            return []
        henry = self_ohm.imag / (2 * math.pi * self.hz)
        coils = [self._add("L", middle, end, henry) for middle, end in zip(middles, ends, strict=True)]
        self._add("K", *coils, mutual.imag / self_ohm.imag)
        self._henry.update(dict.fromkeys(coils, henry))
        return coils

    def _induce(self) -> None:
        """Couples the coils of cells that are side by side."""
        self.lines.append("* induction between tracks")
        henry: dict[tuple[str, str], float] = defaultdict(float)
        pairs = [c for each in list(self.network.couplings.values()) for c in each if c.span < c.other]
        for (span, other, pair), pair_henry in zip(
            pairs, mutual_henry(pairs, self.condition.induction), strict=True
        ):
            back = pair.swapped()
            for (start, end, coils), (first, last, others) in product(self._cells[span], self._cells[other]):
                low, high = sorted((back.across(first), back.across(last)))
                share = (min(end, high, pair.to_m) - max(start, low, pair.from_m)) / pair.length_m
                for a, b in product((0, 1), repeat=2) if share > 0 else ():
                    henry[coils[a], others[b]] += share * pair_henry[a, b]
        for (a, b), mutual in henry.items():
            if mutual:
                self._add("K", a, b, mutual / math.sqrt(self._henry[a] * self._henry[b]))

    def _coupled_resistors(self, starts: list[str], ends: list[str], self_ohm: float, mutual: float) -> None:
        """The earth's resistance couples the two rails' resistors, as flux does their coils."""
        if self_ohm < _SHORT_CELL_OHM:
            # With the currents as unknowns, a cell may be as short as two faults are close.
            metered, dropped = [self._new(), self._new()], [self._new(), self._new()]
            meters = [self._add("V", starts[rail], metered[rail], 0) for rail in (0, 1)]
            for rail in (0, 1):
                self._add("H", metered[rail], dropped[rail], meters[rail], self_ohm)
                self._add("H", dropped[rail], ends[rail], meters[1 - rail], mutual)
            return
        determinant = self_ohm**2 - mutual**2
        for rail in (0, 1):
            self._add("R", starts[rail], ends[rail], determinant / self_ohm)
            if mutual:
                other = starts[1 - rail], ends[1 - rail]
                self._add("G", starts[rail], ends[rail], *other, -mutual / determinant)
