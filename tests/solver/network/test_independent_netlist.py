"""A netlist written from the plan's own records and the published values, with nothing of the solver's.

It has no rail graph, no catalogue and no exporter, so a fault in building the network cannot cancel itself.
"""

import math
from collections import defaultdict
from itertools import count, pairwise

import pytest
from support.oracles.ngspice import alike, needs_ngspice, ngspice
from support.plans.layouts import cross_bonded, proved_turnout
from twinrail.model.records import Circuit, Feed, ImpedanceBond, Joint, OnTap, Relay, Track, Wire
from twinrail.solver.network.conditions import Condition
from twinrail.solver.network.faults import Break, Bridge, Shunt, read

pytestmark = needs_ngspice

OMEGA = 2 * math.pi * 75
RAIL_OHM_M = 0.93e-3 * math.cos(math.radians(75)) / 2
MUTUAL_H_M = 2e-7 * math.log(4.5 / 1.5)  # With the return in a track alongside.
RAIL_H_M = 0.93e-3 * math.sin(math.radians(75)) / OMEGA / 2 + MUTUAL_H_M
WETNESS = 0.5
BALLAST_S_M = WETNESS / 1500
FROG_M = 2 * 1.435 * 9
RAILS = ("left", "right")


def by_hand(plan, faults, ties=(), toes=(), reversed_relays=()):
    """Tuned double rail at 75 Hz, as the type's defaults. A tie joins two (track, metres, rail)."""
    lines, numbers, stations = ["* by hand"], count(), defaultdict(set)
    ends, bonds = (*plan.all(Feed), *plan.all(Relay)), plan.all(ImpedanceBond)
    cuts = {(f.track, f.at_m, f.rail) for f in faults if isinstance(f, Break)}
    for joint in plan.all(Joint):
        sound = (rail for rail in joint.rails if not {Bridge(joint.id), Bridge(joint.id, rail)} & set(faults))
        cuts |= {(joint.track, joint.at_m, rail) for rail in sound}
    same = {(track, round(at_m, 3), rail): first for first, (track, at_m, rail) in ties}

    def node(track, at_m, rail, before=False):
        stations[track].add(round(at_m, 3))
        track, at_m, rail = same.get((track, round(at_m, 3), rail), (track, at_m, rail))
        return f"{track}_{round(at_m * 1000)}_{rail}" + "_b" * (before and (track, at_m, rail) in cuts)

    def part(letter, *words):
        lines.append(" ".join([name := f"{letter}{next(numbers)}", *map(str, words)]))
        return name

    def series(start, *parts, end=None):
        for index, (letter, value) in enumerate(parts, 1):
            part(letter, start, start := end if end and index == len(parts) else f"x{next(numbers)}", value)
        return start

    def transformer(high, low, ratio):
        meter = part("V", high[0], inner := f"x{next(numbers)}", 0)
        part("E", inner, high[1], *low, ratio)
        part("F", low[1], low[0], meter, ratio)

    meters = {}
    for end in ends:
        left, right = (node(end.track, end.at_m, rail) for rail in RAILS)
        turned = end.plus == "right" if isinstance(end, Feed) else end.id in reversed_relays
        plus, minus = (right, left) if turned else (left, right)
        inner = series(plus, ("L", 0.037 / OMEGA))
        series(inner, ("R", 52.5 / 6400), ("L", 1007.3 / 6400 / OMEGA), end=minus)
        transformer((f"{end.id}_high", "0"), (inner, minus), 80)
        ohm, reactance = (34.4, 23.7) if isinstance(end, Feed) else (42.6 + 4.7, 15.84)
        far = series(f"{end.id}_high", ("R", ohm), ("L", reactance / OMEGA), ("C", 2e-6))
        meters[end.id] = part("V", far, 0, "DC 0 AC", 100 if isinstance(end, Feed) else 0)
    for bond in bonds:
        left, right = (node(bond.track, bond.at_m, rail) for rail in RAILS)
        transformer((left, f"{bond.id}_mid"), (f"{bond.id}_mid", right), 1)
        series(f"{bond.id}_mid", ("R", 0.0005), ("L", 0.019629e-3), end=bond.id)
        if not any((end.track, end.at_m) == (bond.track, bond.at_m) for end in ends):
            # Outside the circuits, tuned to resonance: only its loss is left behind the leads.
            series(left, ("L", 0.037 / OMEGA), ("R", (52.5 + 1007.3**2 / 52.5) / 6400), end=right)
    for wire in plan.all(Wire):
        a, b = (t.object if isinstance(t, OnTap) else node(t.track, t.at_m, t.rail) for t in (wire.a, wire.b))
        for _ in range(1 + wire.doubled):
            series(a, ("R", 0.2e-3 * wire.length_m), ("L", 1e-6 * wire.length_m), end=b)
    shunts = [f for f in faults if isinstance(f, Shunt)] + [Shunt(*toe, 1 / (0.2 * WETNESS)) for toe in toes]
    for track, at_m, ohm in shunts:
        part("R", node(track, at_m, "left"), node(track, at_m, "right"), ohm)
    for place in (*cuts, *(place for tie in ties for place in tie)):
        node(*place)
    for track in plan.all(Track):
        steps = {*range(0, int(track.length_m), 10), round(track.length_m, 3), *stations[track.id]}
        for start, stop in pairwise(sorted(steps)):
            a, b = [node(track.id, start, r) for r in RAILS], [node(track.id, stop, r, True) for r in RAILS]
            metres = stop - start
            middles = [series(rail, ("R", RAIL_OHM_M * metres)) for rail in a]
            coils = [part("L", *pair, RAIL_H_M * metres) for pair in zip(middles, b, strict=True)]
            part("K", *coils, MUTUAL_H_M / RAIL_H_M)
            for pair in (a, b):
                part("R", *pair, 2 / (BALLAST_S_M * metres))
                part("R", pair[0], 0, 1e9)
    lines += [".options noopac pivtol=1e-30", ".control", "ac lin 1 75 75"]
    for relay in plan.all(Relay):
        # The local current lags by 67 degrees, and is then reversed.
        current = f"i({meters[relay.id]})"
        lines += [f"let k = -mag({current}) * sin(ph({current}) + {math.radians(67)})"]
        lines += [f"echo relay {relay.id} level $&k"]
    return ngspice("\n".join([*lines, "quit", ".endc", ".end", ""]))


def compare(plan, name, faults, **geometry):
    ours = read(plan, plan.named(Circuit, name).id, faults, Condition(WETNESS, 0.0, True)).relay_level
    theirs = by_hand(plan, faults, **geometry)
    assert ours == alike({relay: theirs[relay] for relay in ours})


@pytest.mark.parametrize("case", range(6))
def test_two_tracks_with_cross_bonds(case):
    sketch = cross_bonded()
    plan, line = sketch.plan, sketch.on(250)
    joint = next(joint.id for joint in plan.all(Joint) if (joint.track, joint.at_m) == (line, 650))
    faults = (
        [],
        [Shunt(line, 433, 0.3)],
        [Break(line, 505, "left")],
        [Break(line, 505, "right"), Shunt(line, 600, 0.3)],
        [Bridge(joint, "left")],
        [Bridge(joint), Shunt(line, 433, 0.3)],
    )[case]
    right = [feed for feed in plan.all(Feed) if feed.plus == "right"]
    turned = [
        r.id for r in plan.all(Relay) for f in right if f.track == r.track and 0 < r.at_m - f.at_m < 300
    ]
    compare(plan, "2 T", faults, reversed_relays=turned)


@pytest.mark.parametrize("case", range(3))
def test_a_turnout(case):
    """The branch leaves to the left, so its right rail crosses the main's left rail at the frog."""
    sketch = proved_turnout()
    toe, main, branch = (sketch.toe, sketch.plan.get(Track, sketch.toe).length_m), sketch.main, sketch.branch
    ties = [((*toe, rail), (leg, 0, rail)) for leg in (main, branch) for rail in RAILS]
    ties.append(((main, FROG_M, "left"), (branch, FROG_M, "right")))
    faults = ([], [Shunt(branch, 45, 0.3)], [Break(main, 55, "left"), Shunt(main, 12, 0.5)])[case]
    beyond_frog = [relay.id for relay in sketch.plan.all(Relay) if relay.track == branch]
    compare(sketch.plan, "1 T", faults, ties=ties, toes=[toe], reversed_relays=beyond_frog)
