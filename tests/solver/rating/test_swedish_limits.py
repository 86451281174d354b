"""`se-dpl` at the four lengths for which SJ limits the relay's resistance, against the line's closed form."""

import math

import pytest
from support.plans.layouts import Sketch
from twinrail.model import edits
from twinrail.model.records import Circuit, Feed
from twinrail.solver import adjust, rate

LIMITS = [(2000, 35.4), (2500, 10.2), (3000, 4.8), (4000, 1.8)]
LOOP_OHM_KM, BALLAST_OHM_KM = 0.12, 2.0


def half_line(length_m, relay_ohm):
    """The volts and amperes at the middle, into one half, that give its relay 1 V."""
    gamma_l = math.sqrt(LOOP_OHM_KM / BALLAST_OHM_KM) * length_m / 2000
    z0_ohm = math.sqrt(LOOP_OHM_KM * BALLAST_OHM_KM)
    return (
        math.cosh(gamma_l) + z0_ohm * math.sinh(gamma_l) / relay_ohm,
        math.sinh(gamma_l) / z0_ohm + math.cosh(gamma_l) / relay_ohm,
    )


def as_sj_sizes_it(length_m, relay_ohm):
    """With the feed resistor that gives the relays 2.2 V from 6 V, in the wet."""
    volts, amperes = half_line(length_m, relay_ohm)
    settings = {"feed_ohm": (6 / 2.2 - volts) / (2 * amperes), "relay_ohm": relay_ohm}
    sketch = Sketch(rules="se")
    sketch.track((0, 0), (500, 0), length_m=length_m + 101)
    track = sketch.on(250)
    for at_m in (50, length_m + 51):
        sketch.boundary(track, at_m)
    ends = (track, 50.5 + length_m / 2), (track, 50.5), (track, 50.5 + length_m)
    sketch.circuit("1", *ends, type="se-dpl", settings=settings)
    return sketch.plan


@pytest.mark.parametrize(("length_m", "relay_ohm"), LIMITS)
def test_it_just_picks_up_as_sj_sizes_it(length_m, relay_ohm):
    (rating,) = rate(as_sj_sizes_it(length_m, relay_ohm))
    assert rating.pickup_margin == pytest.approx(1, rel=1e-3) and rating.supply_range == "+20 %"


def test_a_tolerance_in_the_header_lets_the_battery_fall_too():
    (rating,) = rate(edits.change_header(as_sj_sizes_it(2000, 35.4), supply_tolerance=0.2))
    assert rating.pickup_margin == pytest.approx(4.8 / 6, rel=1e-3) and rating.supply_range == "±20 %"


def test_the_feed_s_cable_counts_as_part_of_its_resistor():
    plan = as_sj_sizes_it(4000, 1.8)
    (rating,) = rate(edits.change(plan, plan.all(Feed)[0].id, cable_m=15))
    _, amperes = half_line(4000, 1.8)
    assert rating.pickup_margin == pytest.approx(6 / (6 + 2.2 * 2 * amperes * 14 * 0.015), rel=1e-3)


@pytest.mark.parametrize(("length_m", "relay_ohm"), LIMITS[:3])
def test_the_adjuster_makes_every_test_hold_within_sj_s_limit(length_m, relay_ohm):
    plan = adjust(as_sj_sizes_it(length_m, relay_ohm))
    assert rate(plan)[0].verdict in ("pass", "marginal")
    assert plan.all(Circuit)[0].settings["relay_ohm"] <= relay_ohm
