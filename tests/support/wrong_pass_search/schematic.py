"""A plan as resistors, coils, capacitors, transformers and sources, in one state of weather and supply."""

import cmath
import math
from itertools import count, pairwise, product
from typing import NamedTuple

import numpy as np
from twinrail.model.catalogue import circuit_types, rail_profile, track_data
from twinrail.model.catalogue.traction import traction_data
from twinrail.model.records import (
    Booster,
    Feed,
    ImpedanceBond,
    LevelCrossing,
    Node,
    ReturnConductor,
    Substation,
)
from twinrail.model.rules import rule_set

from .trackwork import RAILS
from .wiring import tap

EARTH = "0"
RAIL_CENTRES_M = 1.5
DC_HZ = 1e-7  # Direct current, for an analysis that needs a frequency.
FLOATING_OHM = 1e8  # From every rail and tap to earth, so that each has a voltage.
_POINT_MACHINES = {"turnout": 1, "single_slip": 2, "double_slip": 2}


class State(NamedTuple):
    hz: float  # The feeds of this nominal frequency are live.
    wetness: float = 0.0  # The share of the wet leakage between the rails.
    # To earth from a circuit's signal rail or plus leg, and from its other leg. The way from one rail to
    # the other through the earth is part of the leakage between them, and is cut down to fit it.
    earth_s_km: tuple[float, float] = (0.0, 0.0)
    masts_s_km: float = 0.0  # From the return rail of a single-rail circuit under AC traction, if more.
    hz_share: float = 1.0
    high_supply: bool = True
    keyed: str = ""  # The id of a relay whose end sends the cab signal, to a train in its circuit.


class Branch(NamedTuple):
    """Parts in series. Its current flows from `a` to `b`, and its source raises `a` over `b`."""

    a: str
    b: str
    ohm: float = 0.0
    henry: float = 0.0
    farad: float | None = None
    volts: float = 0.0


class Coil(NamedTuple):
    """A relay's track coil: the branch that carries its current, and what the relay makes of that."""

    branch: int
    response: str
    lag_deg: float
    per_ampere: float  # The level as a share of drop-away.

    def level(self, current):
        if self.response == "magnitude":
            return self.per_ampere * np.abs(current)
        if self.response == "polarity":
            return self.per_ampere * np.real(current)
        return self.per_ampere * np.abs(current) * np.sin(np.angle(current) + math.radians(self.lag_deg))


class Schematic:
    def __init__(self, wiring, state):
        self.wiring, self.plan, self.state = wiring, wiring.plan, state
        self.hz = state.hz * state.hz_share or DC_HZ
        self.omega = 2 * math.pi * self.hz
        self.data = {name: q.value for name, q in (track_data().values | traction_data().values).items()}
        self.rules = rule_set(self.plan)
        self.default_type = circuit_types(self.plan)[self.rules.double_rail_type]
        self.branches, self.leaks = [], []  # A leak is (node, node, siemens).
        self.transformers = []  # Each is (primary's nodes, secondary's nodes, ratio).
        self.mutuals = []  # Each is (branch, branch, ohms, henries).
        self.rails = {}  # By (segment, rail): its branch.
        self.cables = {}  # By the id of a wire, feed or relay: the branch of one cable.
        self.bond_leads = {}  # By (impedance bond, rail): its branch.
        self.capacitors = {}  # By the id of a feed or relay: its capacitor's branch.
        self.coils = {}  # By the id of a relay.
        self._numbers = count()
        self._lay_rails()
        self._couple()
        self._add_nodes()
        self._add_wires()
        self._add_equipment()

    def impedance(self, branch):
        capacitor = 0 if branch.farad is None else 1 / (1j * self.omega * branch.farad)
        return branch.ohm + 1j * self.omega * branch.henry + capacitor

    def _new_node(self):
        return f"x{next(self._numbers)}"

    def _add(self, *fields, **named):
        self.branches.append(Branch(*fields, **named))
        return len(self.branches) - 1

    def _carson(self, apart_m):
        """Ohms and henries a kilometre between two rails that return through the earth."""
        depth_m = 658.5 * math.sqrt(self.data["soil_ohm_m"] / self.hz)
        return math.pi**2 * 1e-4 * self.hz, 2e-4 * math.log(depth_m / apart_m)

    def _loop(self, index):
        """Ohms and henries a kilometre, go and return."""
        circuit = self.wiring.circuit_of.get(index)
        name = self.plan.objects[self.wiring.segments[index].track].rail_profile
        points = rail_profile(
            name or (circuit.type if circuit else self.default_type).rail_profile, self.plan
        )
        ohms = {point.hz: cmath.rect(point.ohm_km, math.radians(point.degrees)) for point in points.loop}
        henries = {hz: ohm.imag / (2 * math.pi * hz) for hz, ohm in ohms.items() if hz}
        return (
            float(np.interp(self.hz, list(ohms), [ohm.real for ohm in ohms.values()])),
            float(np.interp(self.hz, list(henries), list(henries.values()))),
        )

    def _leakage(self, index, wet_s_km):
        """Siemens a kilometre: straight across, and from the left and the right rail to earth."""
        wiring, state, segment = self.wiring, self.state, self.wiring.segments[index]
        between = state.wetness * wet_s_km
        circuit, (first, second) = wiring.circuit_of.get(index), state.earth_s_km
        if circuit is None or not wiring.detects(circuit, index):
            first = second = min(first, second)
        elif circuit.type.rails != "double" and len(circuit.insulated) == 1:
            masts = self.plan.header.traction == "ac" and self.plan.objects[segment.track].electrified
            second = max(second, masts * state.masts_s_km)
        if first * second > between * (first + second):
            if first == second:
                first = second = 2 * between
            elif first < second:
                first = between * second / (second - between)
            else:
                second = between * first / (first - between)
        through_earth = first * second / (first + second) if first else 0.0
        leading = circuit and (circuit.insulated if len(circuit.insulated) == 1 else circuit.legs[:1])
        earth = (
            (first, second) if leading and wiring.conductor[segment.start[0]] in leading else (second, first)
        )
        return max(between - through_earth, 0.0), *earth

    def _wet_s_km(self):
        return 1 / (self.plan.header.wet_ballast_ohm_km or self.rules.wet_ballast_ohm_km.value)

    def _lay_rails(self):
        salted = [
            (*part, 1 / crossing.ballast_ohm_km)
            for crossing in self.plan.all(LevelCrossing)
            if crossing.ballast_ohm_km is not None
            for part in self.wiring.under_road(crossing)
        ]
        earth_ohm, earth_henry = self._carson(RAIL_CENTRES_M)
        for index, segment in enumerate(self.wiring.segments):
            km, (ohm, henry) = segment.length_m / 1000, self._loop(index)
            own = (ohm / 2 + earth_ohm) * km, (henry / 2 + earth_henry) * km
            for rail, a, b in zip(RAILS, segment.start, segment.end, strict=True):
                self.rails[index, rail] = self._add(a, b, *own)
            self.mutuals.append((*(self.rails[index, r] for r in RAILS), earth_ohm * km, earth_henry * km))
            middle = -1 if segment.curve else (segment.from_m + segment.to_m) / 2
            local = (s_km for track, a, b, s_km in salted if track == segment.track and a < middle < b)
            across, *earth = self._leakage(index, next(local, self._wet_s_km()))
            for pair in (segment.start, segment.end):
                self.leaks.append((*pair, across * km / 2))
                for node, s_km in zip(pair, earth, strict=True):
                    self.leaks.append((node, EARTH, s_km * km / 2 + 1 / FLOATING_OHM))

    def _couple(self):
        for overlap, first, second in product(self.wiring.overlaps if self.state.hz else (), RAILS, RAILS):
            # Across the track, from the first segment's middle line and towards its left.
            own, far = (RAIL_CENTRES_M / 2 * (1 if rail == "left" else -1) for rail in (first, second))
            ohm, henry = self._carson(abs(overlap.left_m + overlap.sense * far - own))
            km = overlap.sense * overlap.length_m / 1000
            pair = self.rails[overlap.first, first], self.rails[overlap.second, second]
            self.mutuals.append((*pair, ohm * km, henry * km))

    def _add_nodes(self):
        wiring, first_legs = self.wiring, {}
        for (node, port), leg in wiring.legs.items():
            if port in ("end", "toe", "left1"):
                first_legs[node] = leg
        for node in (node for node in self.plan.all(Node) if node.id in first_legs):
            rails, index = wiring.rails(first_legs[node.id]), wiring.segment_at(first_legs[node.id])
            siemens = _POINT_MACHINES.get(node.type, 0) * self.data["turnout_leakage_s"]
            self.leaks.append((*rails, siemens * self.state.wetness))
            if node.type == "open_end" and index not in wiring.circuit_of and self.state.wetness:
                self._endless_track(rails, index)

    def _endless_track(self, rails, index):
        """The surge impedances of the loop, and of both rails together against the earth."""
        across, earth, _ = self._leakage(index, self._wet_s_km())
        loop = self.impedance(Branch("", "", *self._loop(index)))
        surge = cmath.sqrt(loop / (across + earth / 2))
        self._add(*rails, surge.real, surge.imag / self.omega)
        if earth:
            common = loop / 4 + self.impedance(Branch("", "", *self._carson(RAIL_CENTRES_M)))
            surge = cmath.sqrt(common / (2 * earth))
            self._add(self._centre(*rails), EARTH, surge.real, surge.imag / self.omega)

    def _centre(self, left, right):
        """The middle of an ideal winding across two nodes."""
        middle = self._new_node()
        self.transformers.append(((left, middle), (middle, right), 1.0))
        return middle

    def _cable(self, a, b, length_m, kind="wire"):
        km = length_m / 1000
        self.leaks += ((node, EARTH, 1 / FLOATING_OHM) for node in (a, b))
        return self._add(a, b, self.data[f"{kind}_ohm_km"] * km, self.data[f"{kind}_mh_km"] * km / 1000)

    def _add_wires(self):
        drops = self.wiring.drops
        for id_, (a, b) in self.wiring.wires.items():
            wire = self.plan.objects[id_]
            if isinstance(wire, Substation):
                self.cables[id_] = self._cable(a, b, wire.length_m)
            elif not isinstance(wire, Booster):
                for _ in range(1 + wire.doubled):
                    self.cables[id_] = self._cable(a, b, wire.length_m)
            elif id_ in drops:
                for rail in (a, b):
                    self.cables[id_] = self._cable(rail, inner := self._new_node(), wire.length_m / 2)
                    self._booster(inner, tap(id_), 0.5)
            else:
                inner = self._new_node()
                for _ in range(1 + wire.doubled):
                    self.cables[id_] = self._cable(a, inner, wire.length_m)
                self._booster(inner, b, 1.0)
        for conductor in self.plan.all(ReturnConductor):
            for a, b in pairwise(sorted(drops.get(conductor.id, ()))):
                self._cable(tap(conductor.id, a), tap(conductor.id, b), b - a, "aerial")

    def _booster(self, a, b, share):
        """Its winding, and then the core beside the contact line's loop."""
        data, core = self.data, self._new_node()
        self._add(a, core, share * data["booster_winding_ohm"], share * data["booster_winding_mh"] / 1000)
        self._add(core, b, 1e-9, share * data["booster_core_mh"] / 1000)
        self._add(core, b, share * data["booster_core_ohm"])
        self._add(core, b, share * data["contact_line_ohm"], share * data["contact_line_mh"] / 1000)

    def _add_equipment(self):
        beside, in_use = self.wiring.bonds_of_ends(), set()
        for circuit in self.wiring.circuits:
            for end in (*circuit.feeds, *circuit.relays):
                rails = self.wiring.leads(end)
                if end.id in beside and circuit.type.bond and circuit.type.through_bond:
                    in_use.add(beside[end.id])
                    rails = self._bond(beside[end.id], rails, circuit.values(end))
                self._end(circuit, end, rails)
        for bond in (bond for bond in self.plan.all(ImpedanceBond) if bond.id not in in_use):
            circuit = self.wiring.circuit_of.get(self.wiring.index_of(bond))
            own = circuit is not None and circuit.type.bond
            kind = circuit.type if own else self.default_type
            values = circuit.values() if own else kind.resolve()
            rails = self._bond(bond.id, self.wiring.leads(bond), values)
            secondary = self._chain(kind.bond, values, rails)
            alternating = circuit and circuit.hz and not circuit.type.coded
            if bond.tuned and secondary:
                hz = circuit.hz if alternating else kind.frequencies_hz[0]
                self._add(*secondary, farad=_resonant_farad(kind.bond, values, hz))

    def _bond(self, id_, rails, values):
        """An impedance bond's leads and centre tap. Returns its terminals."""
        terminals = self._new_node(), self._new_node()
        for rail, node, terminal in zip(RAILS, rails, terminals, strict=True):
            self.bond_leads[id_, rail] = self._add(node, terminal)
        self._add(self._centre(*terminals), tap(id_), values["tap_ohm"], values["tap_mh"] / 1000)
        self.leaks.append((tap(id_), EARTH, 1 / FLOATING_OHM))
        return terminals

    def _end(self, circuit, end, rails):
        values, kind, feed = circuit.values(end), circuit.type, isinstance(end, Feed)
        left = self.wiring.conductor[self.wiring.leads(end)[0]]
        left_is_plus = end.plus == "left" if feed else circuit.legs[:1] == (left,)
        rails, bond = rails if left_is_plus else rails[::-1], kind.bond if kind.through_bond else ()
        tolerance = self.plan.header.supply_tolerance
        supply = 1 + self.state.high_supply * (values["supply_tolerance"] if tolerance is None else tolerance)
        if end.id == self.state.keyed:
            volts = supply * values["code_v"] * math.cos(math.radians(values["code_phase_deg"]))
            self._add(*self._chain(kind.coding.chain + bond, values, rails, end), volts=volts)
            if kind.coding.through_relay:
                return
        terminals = self._chain((kind.feed if feed else kind.relay).chain + bond, values, rails, end)
        if terminals is None:
            return
        live = feed and circuit.hz == self.state.hz
        branch = self._add(*terminals, volts=supply * values["feed_v"] if live else 0.0)
        if not feed:
            gain = (values[kind.level_ohm] if kind.level_ohm else 1.0) / values["drop_away"]
            if kind.response == "phase":
                gain *= supply * values["local_v"] / values["rated_local_v"]
            self.coils[end.id] = Coil(branch, kind.response, values.get("local_lag_deg", 0.0), gain)

    def _chain(self, chain, values, terminals, end=None):
        """Builds from the rails inwards, and returns the inner terminals, if this current gets that far."""
        plus, minus = terminals
        for link in reversed(chain):
            ohm, henry = values.get(link.ohm, 0.0), values.get(link.mh, 0.0) / 1000
            farad = values[link.uf] / 1e6 if link.uf else None
            if not self.state.hz and (link.kind == "transformer" or (farad and link.kind == "series")):
                return None
            inner = self._new_node()
            if link.kind == "transformer":
                self.transformers.append(((inner, EARTH), (plus, minus), values[link.ratio]))
                plus, minus = inner, EARTH
            elif link.kind == "across":
                self._add(plus, minus, ohm, henry, farad)
            elif link.kind == "cable":
                loop_ohm = self.data["cable_ohm_mm2_km"] / end.cable_mm2 * end.cable_m / 1000
                self.cables[end.id] = self._add(plus, plus := inner, max(loop_ohm, ohm))
            else:
                branch = self._add(plus, plus := inner, ohm, henry, farad)
                if farad and end:
                    self.capacitors[end.id] = branch
        return plus, minus


def _resonant_farad(chain, values, hz):
    """The capacitor that tunes an impedance bond while it is off the rails."""
    omega, siemens = 2 * math.pi * hz, 0j
    for link in reversed(chain):
        ohm = complex(values.get(link.ohm, 0.0), omega * values.get(link.mh, 0.0) / 1000)
        if link.kind == "transformer":
            siemens /= values[link.ratio] ** 2
        else:
            siemens = siemens + 1 / ohm if link.kind == "across" else siemens / (1 + siemens * ohm)
    return -siemens.imag / omega
