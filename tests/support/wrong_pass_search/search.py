"""Climbs from random trains and faults to the most dangerous ones, and has ngspice judge those."""

import random
from typing import NamedTuple

import numpy as np
from twinrail.model.catalogue import track_data
from twinrail.model.catalogue.traction import traction_data
from twinrail.model.records import Joint

from .netlist import BRIDGE_OHM, Drift, Link, Opening, simulate
from .nodal import Nodal
from .promises import Promises
from .schematic import Schematic, State
from .wiring import WiredCircuit, Wiring

AXLE_OHMS = (0.001, 0.01, 0.1, 0.5)
OTHER_TRAINS = 4
_ROUNDS = 3


class Effort(NamedTuple):
    states: int  # Of ballast and earth, for each frequency.
    starts: int  # Of a climb, for each circuit in each state.
    judged: int  # Of each circuit's worst cases, how many go to ngspice.


class Case(NamedTuple):
    circuit: WiredCircuit
    schematic: Schematic
    changes: tuple
    level: float  # Of the circuit's lowest relay, as a share of drop-away.
    others: tuple = ()  # Those of the changes that are trains elsewhere.

    def simulate(self, without=()):
        levels = simulate(self.schematic, [change for change in self.changes if change not in without])
        return min(levels[relay.id] for relay in self.circuit.relays)

    def judged(self):
        """With ngspice's level in place of the estimate, which must have been right to be of use."""
        level = self.simulate()
        assert abs(level - self.level) < 2e-3 * max(1, abs(level)), f"{self}, but ngspice gives {level}"
        return self._replace(level=level)

    def __str__(self):
        record, texts = self.circuit.record, "; ".join(change.text for change in self.changes)
        return f"{record.name} ({record.type}) keeps {self.level:.3f} with {texts}; in {self.schematic.state}"


def worst_cases(plan, circuit_ids, seed, effort):
    """ngspice's verdict on the most dangerous cases of these circuits."""
    dice, wiring = random.Random(seed), Wiring(plan, seed=seed)
    subjects = [Promises(wiring, circuit) for circuit in wiring.circuits if circuit.record.id in circuit_ids]
    cases = {promises.circuit: [] for promises in subjects}
    for hz in sorted({circuit.hz for circuit in cases}):
        for state in _states(wiring, hz, dice, effort.states):
            options = _Options(Schematic(wiring, state))
            for promises in (promises for promises in subjects if _applies(state, promises.circuit)):
                climb = _Climb(options, promises, dice)
                cases[promises.circuit] += climb.missed_trains(effort.starts)
                cases[promises.circuit] += () if state.keyed else climb.hidden_break()
    for own in cases.values():
        distinct = {(case.schematic, frozenset(case.changes)): case for case in own}.values()
        yield from map(Case.judged, sorted(distinct, key=lambda case: -case.level)[: effort.judged])


def _states(wiring, hz, dice, count):
    """Dry, which is mostly the worst, and then at random. Each drifts and sends a cab signal, or not."""
    earth = track_data().values["earth_leakage_s_km"].value
    masts = wiring.plan.header.masts_s_km or traction_data().values["masts_most_s_km"].value
    live = [circuit for circuit in wiring.circuits if circuit.hz == hz]
    drifts = {sign * circuit.values().get("frequency_tolerance", 0) for circuit in live for sign in (1, -1)}
    coded = [r.id for c in live if c.type.coding and "relay" in c.type.coding.ends for r in c.relays]
    yield State(hz)
    for _ in range(count - 1):
        yield State(
            hz,
            dice.choice([0.0, 1.0, dice.random(), 10 ** dice.uniform(-2.5, 0), 10 ** dice.uniform(-2, -0.5)]),
            dice.choice([(0.0, 0.0), (earth, earth), (earth, earth), (earth, 0.0), (0.0, earth)]),
            dice.choice([0.0, masts, masts * dice.random()]),
            1 + dice.choice(sorted({0, *drifts})),
            keyed=dice.choice(["", *coded]),
        )


def _applies(state, circuit):
    in_range = abs(state.hz_share - 1) <= circuit.values().get("frequency_tolerance", 0) + 1e-9
    return circuit.hz == state.hz and in_range and all(relay.id != state.keyed for relay in circuit.relays)


class _Options:
    """Every axle and every single fault of a schematic."""

    def __init__(self, schematic):
        self.schematic, wiring = schematic, schematic.wiring
        segments = wiring.segments
        self.breaks = {
            (index, rail): Opening(branch, f"the {rail} rail broken in {segments[index]}")
            for (index, rail), branch in schematic.rails.items()
        }
        self.breaks |= {
            id_: Opening(branch, f"a cable of {id_} broken") for id_, branch in schematic.cables.items()
        }
        self.breaks |= {
            (id_, rail): Opening(branch, f"the {rail} lead of {id_} broken")
            for (id_, rail), branch in schematic.bond_leads.items()
        }
        self.joints = {}  # By place: a bridge for each rail.
        for joint in wiring.plan.all(Joint):
            place = joint.track, wiring.joint_m(joint)
            for rail in joint.rails:
                nodes = (wiring.node(*place, rail, ahead) for ahead in (False, True))
                bridge = Link(*nodes, BRIDGE_OHM, f"joint {joint.id} failed in the {rail} rail")
                self.joints.setdefault(place, []).append(bridge)
        self.bridges = [bridge for bridges in self.joints.values() for bridge in bridges]
        drifts = (Drift(branch, 1.1) for branch in schematic.capacitors.values())
        axles = self.axles(range(len(segments)), [1.0])
        self.nodal = Nodal(schematic, [*axles, *self.breaks.values(), *self.bridges, *drifts])

    def axles(self, indices, ohms, name="an axle"):
        places = {}
        for segment in (self.schematic.wiring.segments[index] for index in indices):
            track = f"the curve of {segment.curve} from {segment.track}" if segment.curve else segment.track
            places[segment.start] = f"just past {segment.from_m:g} m on {track}"
            places[segment.end] = f"just before {segment.to_m:g} m on {track}"
        return [Link(*n, ohm, f"{name} of {ohm:g} Ω {at}") for n, at in places.items() for ohm in ohms]


class _Slot:
    """One choice among changes. `None` stands for no change, where that is allowed."""

    def __init__(self, nodal, changes, optional=True):
        self.changes = [None] * optional + changes
        ports, stiffness = nodal.prepare(changes[:optional] + changes)
        stiffness[:optional] = 1e15
        self.candidates = ports, stiffness


class _Climb:
    def __init__(self, options, promises, dice):
        self.options, self.promises, self.dice = options, promises, dice
        self.circuit, self.nodal, schematic = promises.circuit, options.nodal, options.schematic
        tolerance = self.circuit.values().get("capacitor_tolerance", 0)
        self.drifts = [
            _Slot(
                self.nodal,
                [
                    Drift(schematic.capacitors[end.id], 1 + share, f"{end.id}'s capacitor {share:+.0%}")
                    for share in (-tolerance, -tolerance / 2, tolerance / 2, tolerance)
                ],
            )
            for end in (*self.circuit.feeds, *self.circuit.relays)
            if tolerance and end.id in schematic.capacitors
        ]

    def hidden_break(self):
        """The worst break that must show. If a single-rail type has two insulated legs, one need not."""
        cases = []
        for keys in filter(None, self.promises.must_show):
            slots = [_Slot(self.nodal, [self.options.breaks[key] for key in keys], False), *self.drifts]
            tops = (self._climb(slots, [None] + [s.changes[i] for s in self.drifts]) for i in (0, 1, -1))
            chosen, level = max(tops, key=lambda top: top[1])
            cases.append(self._case(chosen, level))
        cases.sort(key=lambda case: case.level)
        return cases[-1:] if self.circuit.type.rails == "double" else cases[:1]

    def missed_trains(self, starts):
        options, promises, dice, wiring = self.options, self.promises, self.dice, self.promises.wiring
        test_ohm = self.circuit.values(self.circuit.feeds[0])["test_shunt_ohm"]
        own = options.axles(promises.shunted, (test_ohm, test_ohm / 3, AXLE_OHMS[0]), "its own axle")
        breaks = [change for key, change in options.breaks.items() if key not in promises.exempt]
        elsewhere = [i for i in range(len(wiring.segments)) if wiring.circuit_of.get(i) is not self.circuit]
        others = [_Slot(self.nodal, options.axles(elsewhere, AXLE_OHMS))] * OTHER_TRAINS
        if keyed := options.schematic.state.keyed:
            sender = wiring.circuit_of[wiring.index_of(wiring.plan.objects[keyed])]
            others[0] = _Slot(self.nodal, options.axles(sender.segments, AXLE_OHMS), False)
        train, fault = _Slot(self.nodal, own, False), _Slot(self.nodal, breaks + options.bridges)
        spurs = {options.breaks[key]: nodes for key, nodes in promises.spurs.items()}

        def exempt(chosen, slot):
            """Of the train's or the fault's choices, those that put the train on a spur that is cut off."""
            if slot is train and (nodes := spurs.get(chosen[1])):
                return [axle.a in nodes or axle.b in nodes for axle in own]
            if slot is fault and spurs:
                barred = {change for change, nodes in spurs.items() if not nodes.isdisjoint(chosen[0][:2])}
                return [change in barred for change in fault.changes] if barred else None
            return None

        for start in range(starts):
            slots, fixed = [train, fault, *others, *self.drifts], []
            if start % 4 == 3:  # Both joints at one place have failed.
                slots.remove(fault)
                near = {node for index in self.circuit.segments for node in wiring.segments[index].start}
                near |= {node for index in self.circuit.segments for node in wiring.segments[index].end}
                pairs = [p for p in options.joints.values() if any(not near.isdisjoint(b[:2]) for b in p)]
                fixed = dice.choice(pairs)
            chosen = [dice.choice(slot.changes) for slot in slots]
            chosen, level = self._climb(slots, chosen, fixed, exempt if fault in slots else None)
            trains = (axle for slot, axle in zip(slots, chosen, strict=True) if axle and slot in others)
            yield self._case([*chosen, *fixed], level, tuple(trains))

    def _climb(self, slots, chosen, fixed=(), exempt=None):
        """Improves one choice at a time. An optional change must be worth a thousandth."""
        for _ in range(_ROUNDS):
            before = chosen.copy()
            for index, slot in enumerate(slots):
                rest = [*fixed, *filter(None, chosen[:index] + chosen[index + 1 :])]
                levels = self.nodal.levels(self.circuit.relays, rest, slot.candidates)
                if exempt and (barred := exempt(chosen, slot)):
                    levels[barred] = -np.inf
                best = int(levels.argmax())
                best = 0 if slot.changes[0] is None and levels[best] < levels[0] + 1e-3 else best
                chosen[index], level = slot.changes[best], float(levels[best])
            if chosen == before:
                break
        return chosen, level

    def _case(self, chosen, level, others=()):
        return Case(self.circuit, self.options.schematic, tuple(filter(None, chosen)), level, others)
