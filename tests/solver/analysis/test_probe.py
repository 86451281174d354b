"""The probe and the curves, against closed forms."""

import math
from pathlib import Path

import pytest
from support.plans.layouts import Sketch, crossing, proved_turnout, three_in_a_row, turnout
from twinrail.model import edits, load
from twinrail.model.records import Circuit, CrossBond, Feed, Relay
from twinrail.solver.analysis.curves import Subject, against_ballast, against_position
from twinrail.solver.analysis.probe import Prober
from twinrail.solver.network.conditions import DRY, WET
from twinrail.solver.network.faults import Break, Shunt, read

LOOP_OHM_M = 2 * 0.033 / 1000  # NP 46 with direct current (NS).


def direct_current():
    """One kilometre from feed to relay: 2 V, 2 Ω and a relay of 4 Ω, with no cables."""
    sketch = Sketch()
    sketch.track((0, 0), (500, 0), length_m=1101)
    settings = {"feed_v": 2, "feed_ohm": 2, "relay_ohm": 4}
    sketch.row(sketch.on(250), (50, 1051), ["left"], type="nl-dc", settings=settings)
    for end in (*sketch.plan.all(Feed), *sketch.plan.all(Relay)):
        sketch.do(edits.change, end.id, cable_m=0)
    return sketch.plan, sketch.on(250)


def divider(from_feed_m, shunt_ohm, volts):
    """The currents in the feed and in the relay."""
    near, far = 2 + LOOP_OHM_M * from_feed_m, 4 + LOOP_OHM_M * (1000 - from_feed_m)
    fed = volts / (near + far * shunt_ohm / (far + shunt_ohm))
    return fed, fed * shunt_ohm / (far + shunt_ohm)


@pytest.mark.parametrize(
    ("ohm", "state", "detection"),
    [(0.2, "down", "detected"), (1, "forbidden", "missed"), (9, "up", "missed")],
)
def test_a_wheelset_divides_the_current(ohm, state, detection):
    plan, track = direct_current()
    snapshot = Prober(plan).read([Shunt(track, 350.5, ohm)], DRY, supply=1.1)
    fed, in_relay = divider(300, ohm, 2.2)
    ((relay,), (wheelset,)) = snapshot.relays.values(), snapshot.wheelsets
    assert (relay.state, wheelset.detection) == (state, detection)
    assert (relay.level, wheelset.current_a) == pytest.approx((in_relay, fed - in_relay), rel=1e-3)
    for at_m, expected in ((200, fed), (800, in_relay), (20, 0)):
        pieces = zip(snapshot.rails, snapshot.rail_current_a, strict=True)
        here = [current for rail, current in pieces if rail.from_m < at_m < rail.to_m]
        assert here == pytest.approx([expected] * 2, rel=1e-3, abs=1e-5)


def test_a_circuit_that_cannot_be_solved_is_not_judged():
    sketch = turnout()
    snapshot = Prober(sketch.plan).read([Shunt(sketch.toe, 40, 0.1), Shunt(sketch.toe, 5, 0.1)])
    assert [relay.state for relay in snapshot.relays.values()] == ["unjudged"]
    assert [wheelset.detection for wheelset in snapshot.wheelsets] == ["unjudged", "no_circuit"]


def test_curves_follow_the_closed_forms():
    plan, _ = direct_current()
    subject = Subject(plan, plan.all(Circuit)[0].id)
    (curve,) = against_position(subject)
    expected = [divider(min(at_m, 1000), 1.0, 2.2)[1] for at_m in curve.from_feed_m]
    assert curve.level == pytest.approx(expected, rel=1e-3)
    curves = against_ballast(subject)
    for ohm_km, level in zip(curves.ohm_km, curves.clear, strict=True):
        gamma_l, z0_ohm = math.sqrt(0.066 / ohm_km), math.sqrt(0.066 * ohm_km)
        ohm = 6 * math.cosh(gamma_l) + (z0_ohm + 2 * 4 / z0_ohm) * math.sinh(gamma_l)
        assert level == pytest.approx(1.8 / ohm, rel=3e-3)


def test_each_route_has_a_curve_of_its_real_length():
    plan = proved_turnout().plan
    curves = against_position(Subject(plan, plan.all(Circuit)[0].id))
    assert sorted(curve.from_feed_m[-1] for curve in curves) == pytest.approx([119.5, 159.5])
    for curve in curves:
        assert abs(curve.level[1:] - curve.level[:-1]).max() < 0.05 * abs(curve.level).max()
    plan = crossing().plan
    assert len({curve.end for curve in against_position(Subject(plan, plan.all(Circuit)[0].id))}) >= 3


@pytest.mark.parametrize("gap_m", [0, 1e-13, 1e-9, 1e-5, 1e-4, 1e-3, 2e-3, 1.0])
@pytest.mark.parametrize("condition", [DRY, WET])
def test_a_second_break_close_by_changes_nothing(gap_m, condition):
    for plan in (direct_current()[0], three_in_a_row().plan):
        circuit = plan.all(Circuit)[0]
        for at_m in (120, 200.25, 333.3):
            one, other = (Break(circuit.track, at_m + gap, "left") for gap in (0, gap_m))
            ((relay, alone),) = read(plan, circuit.id, [one], condition).relay_level.items()
            expected = pytest.approx(alone, rel=5e-3, abs=1e-5)
            assert read(plan, circuit.id, [one, other], condition).relay_level[relay] == expected
            assert Prober(plan).read([one, other], condition).relays[relay].level == expected


def test_unless_told_otherwise_the_probe_takes_in_induction():
    plan = load(Path(__file__).parents[2] / "data" / "verdicts" / "train-next-door.twinrail")
    plan = edits.delete(plan, *(bond.id for bond in plan.all(CrossBond)))
    trains = [Shunt("t3", 51, 1e-6), Shunt("t6", 349.5, 1e-6)]
    induced, plain = (Prober(plan).read(trains, *given).relays["r11"].level for given in ((), (DRY,)))
    assert abs(induced) > 100 * abs(plain)


def test_the_supply_acts_on_both_coils_and_can_be_each_circuits_highest():
    prober = Prober(edits.change_header(three_in_a_row().plan, supply_tolerance=0.2))
    nominal, low, high = (
        [relay.level for relay in prober.read(supply=supply).relays.values()] for supply in (1.0, 0.9, None)
    )
    assert low == pytest.approx([0.81 * level for level in nominal])
    assert high == pytest.approx([1.44 * level for level in nominal])
