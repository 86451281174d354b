"""Trains in other circuits: the worst cases are real, and no search of all the cases finds a worse one."""

import random
from itertools import product
from pathlib import Path

import numpy as np
import pytest
from msgspec.structs import replace
from support.oracles.ngspice import bonded_station, needs_ngspice, ngspice
from support.plans.layouts import Sketch
from twinrail.model import edits, load
from twinrail.model.core.plan import Plan
from twinrail.model.records import Circuit, CrossBond, Joint, Neighbours, Relay, Substation
from twinrail.model.topology.derived import derive
from twinrail.solver import adjust, rate
from twinrail.solver.analysis.netlist import netlist
from twinrail.solver.analysis.probe import Prober
from twinrail.solver.designer import complete_bonding
from twinrail.solver.network.conditions import Condition
from twinrail.solver.network.faults import (
    Break,
    Bridge,
    Keyed,
    OpenLead,
    Scenario,
    Shunt,
    read,
    single_parts,
    updates,
)
from twinrail.solver.network.global_solution import GlobalFactorisation
from twinrail.solver.network.relays import relay_model
from twinrail.solver.network.subnetworks import Network
from twinrail.solver.trains import districts
from twinrail.solver.trains.candidates import single_faults, sites
from twinrail.solver.trains.study import states, tables

VERDICTS = Path(__file__).parents[2] / "data" / "verdicts"
EXAMPLES = Path(__file__).parents[3] / "examples"
COUPLED = Condition(0.0, beside=True, induction=1)


def case(name, **header):
    plan = load(VERDICTS / f"{name}.twinrail")
    return Plan(plan.objects.values(), replace(plan.header, **header))


def by_name(plan):
    return {rating.name: rating for rating in rate(plan)}


def result(rating, key):
    return next(test for test in rating.tests if test.key == key)


def without(plan, kind):
    return Plan((record for record in plan.objects.values() if not isinstance(record, kind)), plan.header)


def share_of(plan, levels, circuit_id, threshold):
    """The weakest relay's level over its pick-up or drop-away."""
    network = Network(derive(plan))
    circuit = next(c for c in network.derived.circuits.all if c.record.id == circuit_id)
    return min(
        levels[r.id] / getattr(relay_model(network.terminations[r.id]), threshold) for r in circuit.relays
    )


def drop_ratio(plan, name, faults, condition):
    id_ = plan.named(Circuit, name).id
    return share_of(plan, read(plan, id_, faults, condition).relay_level, id_, "drop_away")


def spaced(plan, distance_m):
    for record in plan.all(Neighbours):
        plan = edits.change(plan, record.id, distance_m=distance_m)
    return plan


def test_a_busbar_closes_a_loop_round_a_broken_rail():
    plan = case("busbar")
    verdicts = {name: rating.verdict for name, rating in by_name(plan).items()}
    assert [name for name, verdict in verdicts.items() if verdict == "fail"] == ["A1", "B1"]
    apart = rate(without(plan, Substation))
    assert {result(rating, "broken-rail").status for rating in apart} == {"pass"}
    assert "fail" not in {rating.verdict for rating in apart}


# The levels in the next two tests are those of an independent nodal model with Carson's coupling, for tracks
# 4.5 m apart and with the feeds 10 % high.
@pytest.mark.parametrize(("cable_m", "level"), [(50, 2.21), (200, 1.91)])
def test_the_level_over_a_busbar(cable_m, level):
    plan = spaced(case("busbar"), 4.5)
    for record in plan.all(Substation):
        plan = edits.change(plan, record.id, length_m=cable_m)
    assert 1.1 * drop_ratio(plan, "A1", [Break("t3", 300, "left")], COUPLED) == pytest.approx(level, rel=0.01)


@pytest.mark.parametrize(
    ("faults", "level"),
    [
        ([Shunt("t3", 51, 0.5)], 0.65),
        ([Shunt("t3", 51, 0.5), Shunt("t6", 349, 0.01)], 1.49),
        ([Shunt("t3", 51, 0.01), Shunt("t6", 349, 0.01)], 1.11),
        ([Shunt("t3", 51, 0.01), Shunt("t6", 349, 0.01), Break("t6", 70, "left")], 1.63),
    ],
)
def test_the_level_with_a_train_next_door(faults, level):
    plan = spaced(case("train-next-door"), 4.5)
    assert 1.1 * drop_ratio(plan, "A", faults, COUPLED) == pytest.approx(level, abs=0.01)


def test_a_train_next_door_fails_the_circuit_and_the_probe_shows_it():
    plan = case("train-next-door")
    ratings = by_name(plan)
    assert (ratings["A"].verdict, ratings["B"].verdict) == ("fail", "pass")
    assert result(ratings["A"], "shunt").status == "pass"
    assert "a train in B at 0+349" in ratings["A"].reasons[0] and "0.5 Ω at 0+051" in ratings["A"].reasons[0]
    test = result(ratings["A"], "trains-shunt")
    assert test.concern == "safety"
    own, other = Prober(plan).read(*test.scenario[1:]).wheelsets
    assert (own.detection, other.detection) == ("missed", "detected")


@needs_ngspice
def test_a_cab_signal_with_no_axle_comes_through_a_failed_joint():
    sketch = Sketch("dc")
    sketch.track((0, 0), (500, 0), length_m=500)
    track = sketch.on(250)
    joint = [sketch.add(Joint, track, at_m, rail="left") for at_m in (50, 250, 450)][1]
    sketch.circuit("A", (track, 50.5), (track, 249.5), type="nl-single-rail-75")
    sketch.circuit("B", (track, 449.5), (track, 250.5), type="nl-single-rail-atb-relay")
    plan = adjust(complete_bonding(sketch.plan))
    coder = next(relay for relay in plan.all(Relay) if relay.at_m == 250.5)
    levels = []
    for phase in (0, 180):
        phased = edits.change(plan, coder.id, settings={"code_v": 30, "code_phase_deg": phase})
        faults, id_ = [Shunt(track, 249, 0.5), Bridge(joint.id), Keyed(coder.id)], plan.named(Circuit, "A").id
        levels.append(1.05**2 * share_of(phased, ngspice(netlist(phased, faults, COUPLED)), id_, "drop_away"))
        assert 1 / result(by_name(phased)["A"], "trains-shunt").margin > 0.995 * levels[-1]
    assert max(levels) > 1


def test_an_axle_is_tried_beyond_a_break_between_a_lead_and_a_cross_bond():
    plan = case("train-next-door")
    relay = max((relay for relay in plan.all(Relay) if relay.track == "t6"), key=lambda relay: relay.at_m)
    bond = plan.all(CrossBond)[0]
    end = "a" if bond.a.track == "t6" else "b"
    plan = edits.change(plan, bond.id, **{end: replace(getattr(bond, end), at_m=relay.at_m + 0.3)})
    network = Network(derive(plan))
    table, _ = next(tables(network, network.derived.circuits.all))
    breaks = [p.at_m for f in table.faults for p in f.parts if isinstance(p, Break) and p.track == "t6"]
    (between,) = {at_m for at_m in breaks if relay.at_m < at_m < relay.at_m + 0.3}
    on_track = [site.at_m for site in table.sites if network.graph.spans[site.span].track == "t6"]
    assert any(between < at_m < relay.at_m + 0.5 for at_m in on_track)


@needs_ngspice
@pytest.mark.parametrize(
    ("name", "circuit", "faults", "leaky"),
    [
        (
            "several-axles",
            "3 T",
            [
                *(Shunt("t10", 16.8, 0.5), Break("t3", 459, "right"), Shunt("t10", 30.91, 0.1)),
                *(Shunt("t6", 440.51, 0.001), Shunt("t20", 30.31, 0.001), Shunt("t16", 33.01, 0.5)),
            ],
            False,
        ),
        (
            "estimated-in-another-state",
            "1 T",
            [Shunt("t3", 40.52, 0.5), Break("t6", 40.35, "left"), Shunt("t6", 40.21, 0.001)],
            False,
        ),
        (
            "fed-through-the-earth",
            "6 T",
            [Shunt("t6", 435.01, 0.5), Break("t6", 459, "right"), Shunt("t8", 29.81, 0.001)],
            True,
        ),
    ],
)
def test_the_rating_is_no_milder_than_a_case_from_the_random_search(name, circuit, faults, leaky):
    plan = case(name)
    rating, state = by_name(plan)[circuit], states(Network(derive(plan)))[leaky]
    level = share_of(plan, ngspice(netlist(plan, faults, state)), rating.circuit_id, "drop_away")
    level *= (1 + rating.supply_tolerance) ** 2
    assert level > 0.95 and 1 / result(rating, "trains-shunt").margin > level - 0.005


@needs_ngspice
def test_a_train_on_the_track_beside_induces_through_a_failed_pair_of_joints():
    plan = case("induced-through-joints")
    rating = by_name(plan)["5 T"]
    faults = [Shunt("t6", 324.48, 0.3), Shunt("t6", 689.48, 0.001), Shunt("t3", 325.52, 0.001), Bridge("j20")]
    state = COUPLED._replace(hz_share=1.04, feed_uf_share=1.1, relay_uf_share=1.1)
    drifted = Scenario(rating.circuit_id, (), state, 1.0).drifted(plan)
    level = (1 + rating.supply_tolerance) ** 2 * share_of(
        drifted, ngspice(netlist(drifted, faults, state)), rating.circuit_id, "drop_away"
    )
    assert level > 1 and 1 / result(rating, "trains-shunt").margin > level - 0.005


def test_the_supply_acts_on_both_coils():
    ratings = by_name(case("local-supply", supply_tolerance=0.1))
    assert (ratings["B1"].verdict, ratings["B2"].verdict) == ("fail", "fail")
    assert ratings["B1"].supply_tolerance == 0.1 and "supply_tolerance" not in ratings["B1"].assumed
    exact = by_name(case("local-supply", supply_tolerance=0.0))["B1"]
    assert ratings["B1"].pickup_margin == pytest.approx(0.9**2 * exact.pickup_margin)
    assert result(ratings["B1"], "shunt").margin == pytest.approx(result(exact, "shunt").margin / 1.21)


def test_induction_reaches_a_circuit_that_shares_no_metal():
    """A loop 4.5 m from another, both 1.5 m wide: 0.2 ln(d² / (d² - s²)) mH/km, over the 298.5 m abreast."""
    plan = spaced(without(case("train-next-door"), CrossBond), 4.5)
    a, b = (plan.named(Circuit, name).id for name in "AB")
    trains = [Shunt("t3", 51, 1e-6), Shunt("t6", 349.5, 1e-6)]
    amperes = abs(read(plan, b, trains, COUPLED).shunt_current_a[1])
    induced_v = 2 * np.pi * 75 * 2e-7 * np.log(4.5**2 / (4.5**2 - 1.5**2)) * 298.5 * amperes
    # The relay's own current loses a little in the rails.
    assert abs(read(plan, a, trains, COUPLED).rail_voltage_v["r11"]) == pytest.approx(induced_v, rel=0.05)
    assert abs(read(plan, a, trains, COUPLED._replace(induction=0)).rail_voltage_v["r11"]) < 0.01 * induced_v


def keyed_neighbour():
    plan = case("train-next-door")
    settings = {"feed_v": 4.0, "feed_ohm": 2.5, "relay_ohm": 2.5, "code_v": 25.0}
    return edits.change(plan, plan.named(Circuit, "B").id, type="nl-single-rail-atb-relay", settings=settings)


def test_a_cab_signal_from_the_relay_end_counts():
    test = result(by_name(keyed_neighbour())["A"], "trains-shunt")
    assert test.status == "fail" and Keyed("r16") in test.scenario.faults


PLANS = {
    "busbar": lambda: case("busbar"),
    "next door": lambda: case("train-next-door"),
    "keyed": keyed_neighbour,
    "norwegian": lambda: load(EXAMPLES / "no-station.twinrail"),
    "random": lambda: bonded_station(1),
}


@needs_ngspice
@pytest.mark.parametrize("name", PLANS)
def test_ngspice_finds_each_worst_case_as_it_is_reported(name):
    """The margin also holds up to 0.5 % for the axles that were left out."""
    plan = PLANS[name]()
    for rating in rate(plan)[:4]:
        for key, threshold in (("trains-shunt", "drop_away"), ("trains-clear", "pick_up")):
            test = result(rating, key)
            id_, faults, condition, supply = test.scenario
            drifted = test.scenario.drifted(plan)
            level = supply**2 * share_of(
                drifted, ngspice(netlist(drifted, faults, condition)), id_, threshold
            )
            assert (1 / test.margin if key == "trains-shunt" else test.margin) == pytest.approx(
                level, abs=0.01
            )


@needs_ngspice
@pytest.mark.parametrize("rail", ["left", "right"])
def test_a_bond_off_one_rail_agrees_with_ngspice(rail):
    plan = load(EXAMPLES / "no-station.twinrail")
    network = Network(derive(plan))
    bond = next(end for end in network.terminations.values() if end.role == "bond")
    id_, faults = network.derived.circuits.of_span(bond.span).record.id, [OpenLead(bond.id, rail)]
    ours, theirs = read(plan, id_, faults).relay_level, ngspice(netlist(plan, faults))
    assert ours == pytest.approx({relay: theirs[relay] for relay in ours}, rel=1e-3)
    assert ours != pytest.approx(read(plan, id_).relay_level, rel=1e-2)


def test_trying_every_case_finds_none_worse():
    """Every place of both trains with every single fault in every state, each solved by itself."""
    plan = case("train-next-door")
    network, derived = Network(derive(plan)), derive(plan)
    relay = network.terminations["r11"]
    per_volt = read(plan, "c9").relay_current_a["r11"] / read(plan, "c9").rail_voltage_v["r11"]
    worst = 0.0
    for condition in states(network):
        whole = GlobalFactorisation(network, 75, condition)
        wanted = whole.across([(relay.plus, relay.minus)])
        for fault in single_faults(network):
            for own, other in product((51, 149, 251, 349), (51, 200, 349)):
                parts = single_parts(
                    derived, [Shunt("t3", own, 0.5), Shunt("t6", other, 0.001), *fault.parts]
                )
                volts = whole.faulted(*updates(whole, 75, parts), wanted)[1][0]
                worst = max(worst, relay_model(relay).level(per_volt * volts) / relay_model(relay).drop_away)
    assert 1 / result(by_name(plan)["A"], "trains-shunt").margin == pytest.approx(1.05**2 * worst, rel=0.01)


@pytest.mark.parametrize("seed", range(2))
def test_no_random_combination_is_worse_than_the_worst_case(seed):
    plan, rng = bonded_station(seed), random.Random(seed)
    network = Network(derive(plan))
    prober, faults = Prober(plan), single_faults(network)
    places = [sites(network, subnetwork, ()) for subnetwork in network.subnetworks]
    for rating in rate(plan):
        test = result(rating, "trains-shunt")
        id_, (own, *worst), condition, supply = test.scenario
        drifted, home = test.scenario.drifted(plan), network.subnetwork_of[id_]
        prober, status = Prober(drifted), network.derived.breaks[id_].status
        for _ in range(12):
            # Some trains move, and now and then the fault does.
            trains = {}
            for subnetwork, each in zip(network.subnetworks, places, strict=True):
                stays = [
                    s
                    for s in worst
                    if isinstance(s, Shunt) and network.graph.span_at(*s[:2]) in subnetwork.spans
                ]
                if each and subnetwork is not home:
                    site = rng.choice(each)
                    moved = Shunt(
                        network.graph.spans[site.span].track, site.at_m, rng.choice((0.001, 0.1, 1))
                    )
                    trains[subnetwork] = stays if rng.random() < 0.7 else [moved]
            other = rng.choice([fault for fault in faults if status.get(fault.edge) != "hidden"]).parts
            fault = other if rng.random() < 0.3 else [part for part in worst if not isinstance(part, Shunt)]
            snapshot = prober.read(
                [own, *(s for each in trains.values() for s in each), *fault], condition, supply
            )
            levels = {key: reading.level for key, reading in snapshot.relays.items()}
            assert share_of(drifted, levels, id_, "drop_away") <= max(1.005 / test.margin, 0.8)


def test_districts_give_what_the_whole_plan_does(monkeypatch):
    """With far too small a district, what it leaves out may cost margin, but never gives any."""
    plan = load(EXAMPLES / "no-station.twinrail")
    whole = rate(plan)
    monkeypatch.setattr(districts, "_WIDE", (2, 6))
    for ours, theirs in zip(rate(plan), whole, strict=True):
        for key in ("trains-shunt", "trains-clear"):
            assert (
                0.5 * result(theirs, key).margin
                < result(ours, key).margin
                < 1.01 * result(theirs, key).margin
            )
