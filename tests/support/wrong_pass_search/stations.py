"""Seeded random stations with the lines that lead to them, bonded and adjusted by the product."""

import contextlib
import random
from functools import cache
from itertools import accumulate, pairwise

from twinrail.model import edits
from twinrail.model.catalogue import circuit_types
from twinrail.model.core.errors import EditError
from twinrail.model.records import (
    Booster,
    Circuit,
    CrossBond,
    ImpedanceBond,
    Joint,
    LevelCrossing,
    Neighbours,
    Node,
    OnRail,
    OnTap,
    ReturnBond,
    ReturnConductor,
    Substation,
    Track,
)
from twinrail.model.topology.derived import derive
from twinrail.solver import adjust, design
from twinrail.solver.designer import complete_bonding

from support.plans.layouts import Sketch

from .trackwork import RAILS
from .wiring import Wiring

_ATB = ("atb-feed", "atb-feed", "atb-relay", "atb-both")
_NL_SINGLE = ("nl-single-rail-75",) * 4 + tuple(f"nl-single-rail-{kind}" for kind in _ATB)
_NL_DOUBLE = ("nl-double-rail-75",) * 6 + tuple(f"nl-double-rail-{kind}" for kind in _ATB)
# The rule set, the traction, and the types for the station and for the line.
PRACTICES = (
    ("nl", "dc", _NL_SINGLE, ("nl-double-rail-75",)),
    ("nl", "dc", _NL_SINGLE, _NL_SINGLE),
    ("no", "ac", ("no-type-1", "no-type-2"), ("no-type-3", "no-type-3", "no-type-4")),
    ("se", "ac", ("se-etv100", "se-etv100", "se-eev100", "se-ekl"), ("se-dtv100", "se-dev100", "se-epl")),
    ("nl", "dc", (*_NL_SINGLE, "nl-double-rail-75"), _NL_DOUBLE),
    ("nl", "dc", ("nl-single-rail-50", "sb-single-rail"), ("nl-double-rail-50", "sb-double-rail")),
    ("se", "none", ("se-etv100", "se-ekl", "se-dc-end-fed"), ("se-dpl", "se-dkl", "se-epl", "se-dl")),
    ("nl", "none", (*_NL_SINGLE, "nl-dc"), (*_NL_DOUBLE, "nl-dc")),
)
_APART_MM = 30  # A millimetre on the sheet is a metre along the track.
_STUB_M = 40
_STATION_M = 200
_SAFETY = ("shunt", "broken-rail", "failed-joint", "trains-shunt")


@cache
def station(seed):
    """Two or three tracks. Each seed in turn takes the next of the `PRACTICES`."""
    dice = random.Random(seed)
    rules, traction, in_station, on_line = PRACTICES[seed % len(PRACTICES)]
    tolerance = dice.choice([None, None, None, 0.02, 0.1])
    sketch = Sketch(traction, rules=rules, supply_tolerance=tolerance)
    levels = [_APART_MM * level for level in range(dice.choice([2, 2, 3]))]
    longest_m = 300 if on_line == in_station else 550
    lengths_m = [dice.randrange(125, longest_m, 10) for _ in range(dice.choice([1, 2, 2]))]
    lengths_m.insert(slot := dice.randint(0, len(lengths_m)), _STATION_M)
    bounds = list(accumulate(lengths_m, initial=_STUB_M))
    for y in levels:
        sketch.track(*[(0, y), (bounds[-1] + _STUB_M, y)][:: dice.choice([1, -1])])
    _add_points(sketch, dice, bounds[slot], levels)
    apart_m = dice.choice([None, 4.0, 4.5])
    sketch.do(edits.change_many, [pair.id for pair in sketch.plan.all(Neighbours)], distance_m=apart_m)
    for y in levels:
        for x in bounds:
            sketch.add(Joint, *_place(sketch, x, y))
    _add_circuits(sketch, dice, in_station, on_line)
    if dice.random() < 0.3:
        place = _place(sketch, dice.choice(bounds[:-1]) + 15, dice.choice(levels))
        sketch.add(LevelCrossing, *place, ballast_ohm_km=dice.choice([0.05, 0.2]))
    sketch.do(complete_bonding)
    if traction == "ac" and dice.random() < 0.7:
        line = (slot + 1) % len(lengths_m)
        _add_boosters(sketch, dice, bounds[line] + lengths_m[line] // 2, bounds, levels)
    # On half of the stations, the traction engineer adds to the return after the circuits have been set.
    set_first = seed // len(PRACTICES) % 2 == 0
    if set_first:
        sketch.do(adjust)
    if traction != "none":
        _add_return(sketch, dice, bounds, bounds[slot], levels)
    return sketch.plan if set_first else dice.choice([design, adjust])(sketch.plan)


def pushed(plan, ratings, seed):
    """With most circuits made more sensitive: up to the edge of passing, or part of the way."""
    dice = random.Random(seed)
    for circuit in Wiring(plan).circuits:
        rating = next(rating for rating in ratings if rating.circuit_id == circuit.record.id)
        margins = [test.margin for test in rating.tests if test.key in _SAFETY and test.margin]
        if not margins:
            continue
        factor = min(min(margins) / 1.06, 3.0) * dice.choice([1, 1, 1, dice.uniform(0.8, 1)])
        settings = circuit.type.settings
        if local := settings.get("local_v"):
            highest = max(circuit.values(relay)["local_v"] for relay in circuit.relays)
            share = min(factor, local.maximum / highest)
            for relay in circuit.relays:
                plan = _scaled(plan, circuit, relay, "local_v", share)
            factor /= share
        feed = circuit.feeds[0]
        volts = circuit.values(feed)["feed_v"] * factor
        if volts > settings["feed_v"].maximum and "test_shunt_ohm" in settings:
            plan = _scaled(plan, circuit, circuit.record, "test_shunt_ohm", factor**1.3)
        elif volts < settings["feed_v"].minimum and "feed_ohm" in settings:
            plan = _scaled(plan, circuit, feed, "feed_ohm", 1 / factor)
        else:
            plan = _scaled(plan, circuit, feed, "feed_v", factor)
    return plan


def _scaled(plan, circuit, end, name, factor):
    setting = circuit.type.settings[name]
    value = min(max(round(circuit.values(end)[name] * factor, 3), setting.minimum), setting.maximum)
    return edits.change(plan, end.id, settings={**end.settings, name: value})


def _place(sketch, x, y):
    """On a through track, as (track, metres)."""
    for track in sketch.plan.all(Track):
        start, end = (sketch.plan.objects[end.node] for end in (track.start, track.end))
        if start.y == end.y == y and min(start.x, end.x) < x < max(start.x, end.x):
            return track.id, round(track.length_m * (x - start.x) / (end.x - start.x), 1)
    raise LookupError(f"No track at {x}, {y}")


def _add_points(sketch, dice, x, levels):
    low, high = dice.choice([(levels[0], levels[-1]), (levels[-1], levels[0])])
    feature = dice.choice(["crossover", "scissors", "siding"]) if len(levels) == 2 else "ladder"
    if feature == "siding":
        sketch.track((x + 30, 0), (x + 90, -_APART_MM), (x + 190, -_APART_MM))
        sketch.do(edits.change, sketch.plan.all(Node)[-1].id, type="buffer_stop")
        sketch.add(Joint, sketch.on(x + 150, -_APART_MM), -90)
        return
    sketch.track((x + 40, low), (x + 160, high))
    if feature == "scissors":
        sketch.track((x + 40, high), (x + 160, low))
    for node in sketch.plan.all(Node):
        if node.type == "diamond":
            kind = dice.choice(["diamond", "single_slip", "double_slip", "double_slip"])
            sketch.do(edits.change, node.id, type=kind, hand=dice.choice(RAILS))
    for track in sketch.plan.all(Track):
        if len({sketch.plan.objects[end.node].y for end in (track.start, track.end)}) == 2:
            sketch.add(Joint, track.id, round(track.length_m * dice.uniform(0.48, 0.6), 1))


def _add_circuits(sketch, dice, in_station, on_line):
    derived, types = derive(sketch.plan), circuit_types(sketch.plan)
    for section in derived.sections.all:
        if all(node.type != "open_end" for node in section.nodes):
            kind = dice.choice(in_station if section.nodes else on_line)
            span = derived.graph.spans[section.spans[0]]
            at_m, hz = round((span.from_m + span.to_m) / 2, 3), dice.choice(types[kind].frequencies_hz)
            sketch.add(Circuit, span.track, at_m, name=f"{section.index} T", type=kind, frequency_hz=hz)


def _add_boosters(sketch, dice, x, bounds, levels):
    """On the first track, with a return conductor beside it or without."""
    with contextlib.suppress(EditError):  # Something else may stand there.
        sketch.do(edits.add_booster, *_place(sketch, x + 12, levels[0]))
    sketch.do(complete_bonding)
    if dice.random() < 0.7:
        sketch.do(edits.draw_return_conductor, [(0, -12), (bounds[-1] + _STUB_M, -12)])
        conductor = sketch.plan.all(ReturnConductor)[0].id
        drops = [(at, _return_point(sketch, dice, at, levels[0])) for at in dice.sample(bounds, 2)]
        drops += ((x, OnTap(booster.id)) for booster in sketch.plan.all(Booster) if dice.random() < 0.5)
        for at_m, point in drops:
            if point:
                sketch.add(ReturnBond, a=point, b=OnTap(conductor, at_m), length_m=10)


def _add_return(sketch, dice, bounds, station_x, levels):
    """A substation connection for each track at one end of a stretch of line, and cross bonds.

    Mostly the connections lie at the end away from the station, whose turnouts join the tracks anyway, and
    a cross bond at the other end closes a short loop through the busbar.
    """
    lines = [ends for ends in pairwise(bounds) if ends[0] != station_x]
    ends = sorted(dice.choice(lines), key=lambda x: abs(x - station_x - _STATION_M / 2))
    opposite, fed = ends[::-1] if dice.random() < 0.15 else ends
    for y in levels:
        if point := _return_point(sketch, dice, fed, y):
            sketch.add(Substation, to=point, length_m=dice.choice([20, 50, 50, 200]))
    places = [x for x in bounds if dice.random() < (0.9 if x == opposite else 0.2 * (x != fed))]
    for x in places + [(a + b) // 2 + 7 for a, b in lines if dice.random() < 0.6]:
        points = [point for y in levels if (point := _return_point(sketch, dice, x, y))]
        for a, b in pairwise(points):
            sketch.add(CrossBond, a=a, b=b, length_m=dice.randint(4, 20))


def _return_point(sketch, dice, x, y):
    """A centre tap or a return rail at this place, if there is one."""
    track, at_m = _place(sketch, x, y)
    bonds = [b for b in sketch.plan.all(ImpedanceBond) if b.track == track and abs(b.at_m - at_m) < 3]
    if bonds:
        return OnTap(dice.choice(bonds).id)
    wiring = Wiring(sketch.plan)
    for index in wiring.on_track[track]:
        segment, circuit = wiring.segments[index], wiring.circuit_of.get(index)
        if circuit and len(circuit.insulated) == 1 and segment.from_m <= at_m <= segment.to_m:
            rail = RAILS[wiring.conductor[segment.start[0]] in circuit.insulated]
            return OnRail(track, round(min(max(at_m, segment.from_m + 0.2), segment.to_m - 0.2), 3), rail)
    return None
