"""Verdicts and their figures."""

import json

import numpy as np
import pytest
from support.plans.layouts import (
    SINGLE,
    Sketch,
    cross_bonded,
    crossing,
    crossover,
    proved_turnout,
    series_bonded_turnout,
    single_rail_pair,
    three_in_a_row,
    turnout,
)
from twinrail.cli.main import main
from twinrail.model import Plan, edits, save
from twinrail.model.core.errors import Cancelled
from twinrail.model.records import (
    Circuit,
    Feed,
    Joint,
    Jumper,
    LevelCrossing,
    OnRail,
    Relay,
    ReturnBond,
    Track,
)
from twinrail.model.topology.derived import derive
from twinrail.solver import adjust, rate
from twinrail.solver.network.conditions import DRY, Condition, uneven
from twinrail.solver.network.faults import Break, Shunt, read

VANE_DROP_AWAY = 0.06237


def by_name(plan):
    return {rating.name: rating for rating in rate(plan)}


def plain(length_m=300, relay_short_m=0.0, type="nl-dc", **settings):
    """One circuit, with its leads at the joints."""
    sketch = Sketch()
    sketch.track((0, 0), (500, 0), length_m=length_m + 100)
    sketch.line = sketch.on(250)
    sketch.boundary(sketch.line, 50)
    sketch.boundary(sketch.line, 50 + length_m)
    relay = (sketch.line, 49.999 + length_m - relay_short_m)
    sketch.circuit("1 T", (sketch.line, 50.001), relay, type=type, settings=settings)
    return sketch


def figures(rating):
    return rating.pickup_margin, rating.drop_shunt_ohm, rating.broken_rail_coverage


def test_layout_1_passes_with_both_rails_proved():
    for rating in rate(adjust(three_in_a_row().plan)):
        assert (rating.verdict, rating.reasons, rating.broken_rail_coverage) == ("pass", (), 1.0)
        assert rating.pickup_margin > 1 and rating.drop_shunt_ohm > 0.3
        assert "supply_tolerance" in rating.assumed


def test_figures_match_ohms_law():
    (rating,) = rate(plain(30, feed_v=2, feed_ohm=4, relay_ohm=4).plan)
    ballast_ohm = 1.5 / 0.03
    assert rating.pickup_margin == pytest.approx(0.9 * 2 / (8 + 16 / ballast_ohm) / 0.2, rel=1e-3)
    assert rating.drop_shunt_ohm == pytest.approx(16 / (1.1 * 2 / 0.12 - 8), rel=1e-3)
    assert rating.verdict == "pass"


@pytest.mark.parametrize(
    ("feed_v", "verdict", "cause"),
    [
        (1.5, "fail", "does not pick up"),  # In the forbidden zone, on clear track.
        (1.9, "marginal", "only just picks up"),
        (2.55, "marginal", "only just drops"),
        (2.8, "fail", "drops no relay"),  # In the forbidden zone, under the test shunt.
        (3.5, "fail", "working limit"),
    ],
)
def test_verdicts_by_feed_voltage(feed_v, verdict, cause):
    (rating,) = rate(plain(30, feed_v=feed_v, feed_ohm=4, relay_ohm=4).plan)
    assert rating.verdict == verdict
    assert any(cause in reason for reason in rating.reasons)


def test_a_capacitive_setting_fails():
    (rating,) = rate(plain(900, type="nl-double-rail-75", feed_uf=2.5, relay_uf=2.5).plan)
    assert rating.verdict == "fail" and "negative" in rating.reasons[0]


def assert_sound_but_for_the_joint(rating):
    """Beside an unrated circuit, the joint between them is not judged, and so there is no full pass."""
    assert rating.verdict == "marginal"
    assert all("cannot be rated" in reason for reason in rating.reasons)


def test_layout_5_is_unrated_and_the_rest_are_rated():
    sketch = turnout()
    sketch.boundary(sketch.main, 150)
    sketch.circuit("2 T", (sketch.main, 100.5), (sketch.main, 149.5))
    # The shorted circuit is not adjusted, and its default 100 V would reach through a failed joint.
    sketch.do(edits.change, sketch.plan.named(Circuit, "1 T").id, settings={"feed_v": 40})
    ratings = by_name(adjust(sketch.plan))
    assert (ratings["1 T"].verdict, figures(ratings["1 T"])) == ("unrated", (None, None, None))
    assert "shorted" in ratings["1 T"].reasons[0]
    assert_sound_but_for_the_joint(ratings["2 T"])


def test_layout_6_a_dead_branch_fails_though_the_relay_is_up():
    sketch = turnout()
    sketch.add(Joint, sketch.branch, 16, rail="right", role="internal")
    sketch.add(Joint, sketch.branch, 2, rail="left", role="internal")
    (rating,) = rate(adjust(sketch.plan))
    assert (rating.verdict, rating.drop_shunt_ohm) == ("fail", 0.0)
    assert rating.pickup_margin > 1 and "dead track" in rating.reasons[0]


@pytest.mark.parametrize(("dead_m", "verdict"), [(2.5, "pass"), (2.7, "fail")])
def test_a_short_dead_stretch_is_tolerated(dead_m, verdict):
    sketch = plain(100)
    for at_m in (80, 80 + dead_m):
        sketch.add(Joint, sketch.line, at_m, rail="left", role="internal")
    sketch.add(Jumper, a=OnRail(sketch.line, 79.9, "left"), b=OnRail(sketch.line, 80.1 + dead_m, "left"))
    assert rate(adjust(sketch.plan))[0].verdict == verdict


@pytest.mark.parametrize(("spur_m", "verdict"), [(2, "pass"), (10, "marginal"), (20, "fail")])
def test_layout_14_spurs(spur_m, verdict):
    (rating,) = rate(adjust(plain(200, spur_m, "nl-double-rail-75").plan))
    assert rating.verdict == verdict
    assert rating.broken_rail_coverage == pytest.approx(1 if spur_m == 2 else 1 - spur_m / 200, abs=1e-3)


def test_layout_16_cross_bonds_hide_a_break_that_the_rail_graph_calls_detected():
    settings = adjust(three_in_a_row().plan).named(Circuit, "2 T").settings
    sketch = cross_bonded()
    sketch.do(edits.change, sketch.plan.named(Circuit, "2 T").id, settings=settings)
    rating = by_name(sketch.plan)["2 T"]
    assert rating.verdict == "fail" and "passes round it" in rating.reasons[0]
    assert rating.broken_rail_coverage < 1 and rating.missed_breaks


def test_a_break_is_hidden_where_the_way_round_is_long():
    """The end of a return rail is fed back by a cable. Only a short one keeps it alive."""

    def rating(cable_m):
        sketch = plain(200, 100, SINGLE)
        line = sketch.line
        sketch.add(ReturnBond, a=OnRail(line, 249.9, "right"), b=OnRail(line, 149, "right"), length_m=cable_m)
        sketch.add(Jumper, a=OnRail(line, 249.9, "left"), b=OnRail(line, 149, "left"), length_m=100)
        return rate(adjust(sketch.plan))[0]

    assert not any("way round" in reason for reason in rating(100).reasons)
    assert any("way round" in reason for reason in rating(50_000).reasons)


def test_the_stub_beyond_a_relay_is_no_hidden_break():
    """With the return rail broken there, half a metre of it hangs on a long way round."""
    sketch = Sketch("dc")
    sketch.track((0, 0), (300, 0))
    track = sketch.on(150)
    for at_m in (50, 250):
        sketch.add(Joint, track, at_m, rail="left")
    sketch.circuit("1 T", (track, 50.5), (track, 249.5), type=SINGLE)
    sketch.add(ReturnBond, a=OnRail(track, 299, "right"), b=OnRail(track, 1, "right"), length_m=20_000)
    assert rate(adjust(sketch.plan))[0].verdict == "pass"


def test_the_drop_shunt_is_the_least_anywhere_and_just_drops_the_relay():
    exact = {"capacitor_tolerance": 0, "frequency_tolerance": 0}
    sketch = plain(1300, type="nl-double-rail-75", feed_v=80, feed_uf=2.15, relay_uf=2.15, **exact)
    (rating,) = rate(sketch.plan)

    def level(at_m, condition):
        shunt = Shunt(sketch.line, at_m, rating.drop_shunt_ohm)
        return 1.05**2 * min(read(sketch.plan, rating.circuit_id, [shunt], condition).relay_level.values())

    levels = [
        level(at_m, state)
        for at_m in (*np.linspace(50.01, 1349.99, 40), rating.worst_shunt.from_m)
        for state in (DRY, *uneven(derive(sketch.plan)))
    ]
    assert max(levels) == pytest.approx(VANE_DROP_AWAY, rel=1e-4)


def test_no_ballast_between_the_steps_hides_a_break():
    """The feed is set from a dense search, a little either side of where a break holds the relay up."""
    sketch = Sketch("dc")
    sketch.track((0, 0), (500, 0), length_m=3000)
    line = sketch.on(250)
    sketch.row(line, (50, 2950), ("left",), type=SINGLE, settings={"feed_v": 1, "relay_ohm": 15})
    circuit = sketch.plan.all(Circuit)[0]
    levels = [
        max(read(sketch.plan, circuit.id, [Break(line, at_m, "left")], state).relay_level.values())
        for state in (
            *(Condition(wet, 0.143) for wet in np.geomspace(0.03, 1, 40)),
            *uneven(derive(sketch.plan)),
        )
        for at_m in (1300, 1400, 1500, 1600, 1700)
    ]
    for factor, hidden in ((1.002, True), (0.97, False)):
        settings = {**circuit.settings, "feed_v": factor * 0.1247 / 1.05**2 / max(levels)}
        (rating,) = rate(edits.change(sketch.plan, circuit.id, settings=settings))
        assert (rating.broken_rail_coverage < 1) == hidden


def test_wetter_ballast_salt_and_cable_each_cost_margin():
    sketch = plain()
    (before,) = rate(sketch.plan)
    for plan in (
        edits.change_header(sketch.plan, wet_ballast_ohm_km=1.0),
        edits.add(sketch.plan, LevelCrossing, track=sketch.line, at_m=200, ballast_ohm_km=0.05),
        edits.change(sketch.plan, sketch.plan.all(Feed)[0].id, cable_m=100),
    ):
        assert rate(plan)[0].pickup_margin < 0.9 * before.pickup_margin


@pytest.mark.parametrize(
    "layout",
    [
        proved_turnout,
        pytest.param(cross_bonded, marks=pytest.mark.slow),
        series_bonded_turnout,
        single_rail_pair,
        pytest.param(lambda: crossing("double_slip"), marks=pytest.mark.slow),
    ],
)
def test_ratings_survive_reversing_and_splitting_tracks(layout):
    plan = adjust(layout().plan)
    expected = rate(plan)
    turned = split = plan
    for track in plan.all(Track):
        turned = edits.reverse_track(turned, track.id)
        split = edits.split_track(split, track.id, round(0.37 * track.length_m, 1))
    for other in (turned, split, Plan(reversed(plan.objects.values()), plan.header)):
        for other_rating, rating in zip(rate(other), expected, strict=True):
            assert other_rating.verdict == rating.verdict
            assert figures(other_rating) == pytest.approx(figures(rating), rel=1e-3)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"type": "nl-9"}, "not in the catalogue"),
        ({"frequency_hz": 60}, "does not come in 60 Hz"),
        ({"settings": {"local_v": 0}}, "local_v must be more than 0"),
    ],
)
def test_what_cannot_be_solved_is_unrated(change, cause):
    plan = adjust(three_in_a_row().plan)
    ratings = by_name(edits.change(plan, plan.named(Circuit, "2 T").id, **change))
    assert ratings["2 T"].verdict == "unrated" and cause in ratings["2 T"].reasons[0]
    if "settings" in change:  # Only then is it known to share its neighbour's frequency.
        assert_sound_but_for_the_joint(ratings["1 T"])
    else:  # Its neighbour's bonds have changed, and with them what a failed joint does under trains.
        others = {
            test.status for test in ratings["1 T"].tests if test.key != "trains-shunt" and not test.advisory
        }
        assert ratings["1 T"].verdict in ("pass", "marginal") and others == {"pass", "not judged"}


@pytest.mark.parametrize("value", [0, 1e9])
@pytest.mark.parametrize("name", ["feed_v", "feed_uf", "relay_uf", "bond_mh", "bond_ratio"])
def test_extreme_settings_never_pass(name, value):
    plan = adjust(three_in_a_row().plan)
    circuit = plan.named(Circuit, "2 T")
    rating = by_name(edits.change(plan, circuit.id, settings={**circuit.settings, name: value}))["2 T"]
    assert rating.verdict in ("fail", "unrated")
    json.dumps(figures(rating), allow_nan=False)


def test_a_very_long_track_beside_a_circuit_does_no_harm():
    sketch = Sketch("dc")
    sketch.track((0, 0), (500, 0), length_m=1e6)
    sketch.row(sketch.on(250), (50, 350, 900_000), ("left", "right"), "impedance_bonds")
    short, long = rate(adjust(sketch.plan))
    assert long.verdict == "unrated"
    assert_sound_but_for_the_joint(short)


def test_a_replaced_value_is_no_longer_assumed():
    (rating,) = rate(plain(supply_tolerance=0.05).plan)
    assert "supply_tolerance" not in rating.assumed and "replaces the catalogue's 0.1" in rating.notes[-1]


def test_one_relay_that_drops_is_enough():
    sketch = proved_turnout()
    plan = adjust(sketch.plan)
    (rating,) = rate(plan)
    levels = read(plan, rating.circuit_id, [Break(sketch.branch, 40, "left")]).relay_level
    main_relay, branch_relay = (levels[relay.id] for relay in plan.all(Relay))
    assert branch_relay < VANE_DROP_AWAY < main_relay and rating.verdict == "pass"


def test_progress_can_cancel(afresh):
    def cancel(share, _text):
        if share:
            raise Cancelled

    with pytest.raises(Cancelled):
        rate(three_in_a_row().plan, cancel)
    assert rate(Plan()) == []


@pytest.mark.parametrize(("layout", "status"), [(crossover, 0), (turnout, 1)])
def test_the_command(layout, status, tmp_path, capsys):
    save(adjust(layout().plan), path := tmp_path / "plan.twinrail")
    assert main(["rate", str(path), "--json"]) == status
    first = json.loads(capsys.readouterr().out)["circuits"][0]
    assert first["verdict"] == ("unrated" if status else "pass")
    assert (first["drop_shunt_ohm"] is None) == bool(status)
    assert main(["rate", str(path)]) == status
    assert ("shorted" if status else "Centre tap resistance") in capsys.readouterr().out
