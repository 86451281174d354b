"""The bound never rules out a circuit that the adjuster can make work."""

import math
import random

import pytest
from msgspec.structs import replace
from support.plans.layouts import Sketch
from twinrail.model.catalogue import circuit_types, rail_profile
from twinrail.model.core.plan import Plan
from twinrail.model.records import Circuit, Feed, Relay
from twinrail.model.topology.derived import derive
from twinrail.solver import rate
from twinrail.solver.adjuster.run import adjust
from twinrail.solver.analysis.length_bound import is_hopeless, length_bound_m
from twinrail.solver.analysis.lone_line import LoneLine
from twinrail.solver.analysis.single_circuit import straight_plan
from twinrail.solver.designer import complete_bonding
from twinrail.solver.network.transmission_line import loop_ohm_km

TYPES = circuit_types()
QUICK = ("nl-double-rail-75", "nl-single-rail-50", "nl-dc", "no-type-4", "se-dpl")


def lone(kind, length_m, ohm_km, settings=None):
    feed_m = length_m / 2 if kind.feed_at == "centre" else 0.0
    return straight_plan(kind, length_m, ohm_km, settings or {}, kind.frequencies_hz[0], feed_m, ())


def hopeless(plan):
    derived = derive(plan)
    return [circuit.record.id for circuit in derived.circuits.all if is_hopeless(derived, circuit)]


def assert_fails_when_adjusted(plan):
    ids = hopeless(plan)
    assert ids
    assert {rating.verdict for rating in rate(adjust(plan, ids)) if rating.circuit_id in ids} == {"fail"}


@pytest.mark.parametrize(
    "name", [name if name in QUICK else pytest.param(name, marks=pytest.mark.slow) for name in TYPES]
)
def test_the_adjuster_finds_no_setting_at_the_bound(name):
    kind, dice = TYPES[name], random.Random(name)
    ohm_km = dice.choice([0.5, 1.5, 4.0])
    bound_m = length_bound_m(derive(lone(kind, 100, ohm_km)), kind, kind.frequencies_hz[0])
    plan = lone(kind, bound_m + 1, ohm_km)
    for end in (*plan.all(Feed), *plan.all(Relay)):
        plan = Plan((*plan.objects.values(), replace(end, cable_m=dice.choice([0, 100, 800]))), plan.header)
    assert_fails_when_adjusted(plan)
    assert not hopeless(lone(kind, bound_m - 1, ohm_km))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["nl-single-rail-75", "nl-double-rail-75", "no-type-1", "se-dtv100"])
@pytest.mark.parametrize("branch", [False, True])
def test_nor_does_it_beside_a_second_track_under_traction_or_with_a_branch(name, branch):
    def bonded(length_m):
        sketch = Sketch("dc" if name.startswith("nl") else "ac")
        for y in (0, 30):
            sketch.track((0, y), (length_m + 200, y))
            for x in (100, length_m + 100):
                sketch.boundary(sketch.on(x, y), x)
        sketch.add(Circuit, sketch.on(150, 0), 150, name="A", type=name)
        if branch:
            sketch.track((200, 0), (260, -30), (330, -30))
        return complete_bonding(sketch.plan)

    assert_fails_when_adjusted(next(filter(hopeless, map(bonded, range(1000, 6000, 150)))))


def test_with_direct_current_the_bound_is_that_of_the_closed_form():
    """Shunted and dry against clear and wet, for the best of all feed and relay resistors."""
    kind, ohm_km = TYPES["nl-dc"], 1.5
    values, rail = kind.resolve(), rail_profile(kind.rail_profile)
    line = LoneLine(kind, values, 0.0, rail, ohm_km)

    def margin(km):
        z = loop_ohm_km(rail, 0).real / 2
        angle, z0 = math.sqrt(z / ohm_km) * km, math.sqrt(z * ohm_km)
        best = 0.0
        for feed in (0.1 * 1.1**n for n in range(70)):
            for relay in (1.9 * 1.1**n for n in range(40)):
                wet = (feed + relay) * math.cosh(angle) + (z0 + feed * relay / z0) * math.sinh(angle)
                shunted = feed + relay + z * km + (feed + z * km) * relay / values["test_shunt_ohm"]
                if 12 * 0.9 / wet >= 0.2 * 0.9:
                    best = max(best, (0.9 / 0.2 / wet) / (1.1 / 0.12 / shunted))
        return best

    assert margin(line.bound_m / 1000) < 1 < margin(0.7 * line.bound_m / 1000)


def test_what_the_plan_enters_moves_the_bound():
    kind = TYPES["nl-double-rail-75"]
    assert hopeless(lone(kind, 2500, 1.5))
    assert not hopeless(lone(kind, 2500, 20.0))
    assert not hopeless(lone(kind, 2500, 1.5, {"test_shunt_ohm": 0.01, "capacitor_tolerance": 0.0}))


def test_a_circuit_of_unknown_type_or_unusable_values_is_not_ruled_out():
    kind = TYPES["nl-double-rail-75"]
    assert not hopeless(lone(kind, 6000, 1.5, {"pick_up": 0.0}))
    plan = lone(kind, 6000, 1.5)
    unknown = Circuit(id="circuit", track="track", at_m=0, name="A", type="none such")
    assert not hopeless(Plan((*plan.objects.values(), unknown), plan.header))
