"""A seeded junction as an importer would read it: four running lines, with a yard between the middle two."""

import random
from itertools import pairwise

import shapely
from twinrail.model.importers.common.builder import build_plan
from twinrail.model.importers.common.imported_network import ImportedNetwork, ImportedTrack, Junction, Leg
from twinrail.model.importers.common.report import Report
from twinrail.model.records import other

_SPACING_M = 4.5
_SLOT_M = 700.0
_LADDER_M = 40.0  # From one turnout of a ladder to the next.


class _Survey:
    """Places are (metres east, tracks north). Each route runs east, and is named."""

    def __init__(self):
        self.network = ImportedNetwork("nl", "dc")
        self.routes = {}  # Name: (place, the leg that arrives, the leg that leaves).

    def turnout(self, route, place, facing, north):
        """On a route. Gives the stop for its branch."""
        hand = "left" if facing == north else "right"
        key = f"W{len(self.network.junctions)}"
        self.network.junctions[key] = Junction(source_id=key, name=key, type="turnout", hand=hand, ratio=9)
        legs = Leg(key, "toe"), Leg(key, other(hand))
        self.routes[route].append((place, *legs[:: 1 if facing else -1]))
        return place, Leg(key, hand), Leg(key, hand)

    def route(self, name, *stops):
        """A stop that is only a place is a bend, or an open end."""
        self.routes[name] = [stop if len(stop) == 3 else (stop, None, None) for stop in stops]

    def finish(self, mapped, kilometres, mains):
        for name, stops in self.routes.items():
            stops = sorted(stops, key=lambda stop: stop[0])
            nodes = [i for i, stop in enumerate(stops) if stop[1] or i in (0, len(stops) - 1)]
            for first, last in pairwise(nodes):
                points = [(x, y * _SPACING_M) for (x, y), *_ in stops[first : last + 1]]
                key = f"{name}/{first}"
                line = self.network.lines[key] = ImportedTrack(
                    source_id=key,
                    name=name,
                    start=stops[first][2],
                    end=stops[last][1],
                    length_m=shapely.LineString(points).length,
                    points=points if mapped else [],
                    main=mains and name.startswith("line"),
                )
                if kilometres:
                    line.km_line, line.km_start, line.km_end = "A", points[0][0] / 1000, points[-1][0] / 1000
        return self.network


def junction(seed, tracks=500, roads=25, mapped=False, kilometres=False, mains=False):
    """The imported plan. Its running lines are named "line 0" to "line 3", from the south."""
    dice, survey = random.Random(seed), _Survey()
    slots = max(round((tracks - 3 * roads) / 5.5), 3)  # Each adds five tracks or six.
    west = _SLOT_M * (slots // 2 + 1)
    east = west + 2 * _LADDER_M * (roads + 1) + 600
    end = east + _SLOT_M * (slots - slots // 2 + 1)
    for line in range(4):
        bulge = [(west - 100, 0), (west + _LADDER_M * roads - 100, roads)]
        bulge += [(east - _LADDER_M * roads + 100, roads), (east + 100, 0)]
        survey.route(f"line {line}", (0, line), (end, line), *((x, line + y) for x, y in bulge if line > 1))
    _yard(survey, west, east, roads)
    starts = [_SLOT_M * (n + 0.5) for n in range(slots // 2)]
    starts += [east + _SLOT_M * (n + 0.5) for n in range(slots - slots // 2)]
    for number, x in enumerate(starts):
        for turn, kind in enumerate(("crossover", dice.choice(["crossover", "loop", "siding"]))):
            _feature(
                survey, dice, number, f"{kind} {number}{'ab'[turn]}", x + 150 * turn + dice.uniform(0, 50)
            )
    return build_plan(survey.finish(mapped, kilometres, mains), Report())


def _yard(survey, west, east, roads):
    """Two ladders from line 1, which meet as the last road."""
    tops = (west + _LADDER_M * roads, 1 + roads), (east - _LADDER_M * roads, 1 + roads)
    feet = survey.turnout("line 1", (west, 1), True, True), survey.turnout("line 1", (east, 1), False, True)
    survey.route(last := f"road {roads}", *feet, *tops)
    for road in range(1, roads):
        first = survey.turnout(last, (west + _LADDER_M * road, 1 + road), True, False)
        survey.route(
            f"road {road}", first, survey.turnout(last, (east - _LADDER_M * road, 1 + road), False, False)
        )


def _feature(survey, dice, number, name, x):
    if name.startswith("crossover"):
        low = number % 3 if name.endswith("a") else dice.randrange(3)
        a, b = dice.choice([(low, low + 1), (low + 1, low)])
        first = survey.turnout(f"line {a}", (x, a), True, b > a)
        survey.route(name, first, survey.turnout(f"line {b}", (x + 70, b), False, a > b))
        return
    line, y = dice.choice([(0, -1), (3, 4)])
    first = survey.turnout(f"line {line}", (x, line), True, y > line)
    last = [survey.turnout(f"line {line}", (x + 400, line), False, y > line)] if "loop" in name else []
    survey.route(name, first, (x + 40, y), (x + 360, y), *last)
