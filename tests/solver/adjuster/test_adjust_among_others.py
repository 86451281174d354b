"""Neighbours settle between two ratings, and one that cannot pass fails safely and alone."""

from pathlib import Path

import pytest
from support.oracles.ngspice import needs_ngspice, ngspice
from support.plans.layouts import DOUBLE, SINGLE, Sketch
from twinrail import examples
from twinrail.model import edits, load
from twinrail.model.core.progress import silent
from twinrail.model.records import Circuit, Joint
from twinrail.model.topology.derived import derive
from twinrail.solver import adjust, rate
from twinrail.solver.adjuster import refinement
from twinrail.solver.adjuster.forecast import KnownCases, cases_of, forecast
from twinrail.solver.adjuster.foreign_cases import Equivalents
from twinrail.solver.adjuster.objective import UNSOLVED
from twinrail.solver.adjuster.run import Adjuster
from twinrail.solver.adjuster.setups import Setup
from twinrail.solver.adjuster.step import mend
from twinrail.solver.analysis.netlist import netlist
from twinrail.solver.designer import complete_bonding
from twinrail.solver.network.conditions import WET
from twinrail.solver.network.faults import Scenario, Shunt
from twinrail.solver.network.relays import relay_model
from twinrail.solver.network.subnetworks import Network
from twinrail.solver.trains import districts

NEXT_DOOR = Path(__file__).parents[2] / "data" / "verdicts" / "train-next-door.twinrail"


def row(*lengths_m, type=DOUBLE, **first_settings):
    sketch = Sketch("dc")
    sketch.track((0, 0), (500, 0), length_m=sum(lengths_m) + 100)
    track, at_m = sketch.on(250), 50
    sketch.add(Joint, track, at_m)
    for index, length_m in enumerate(lengths_m):
        settings = {} if index else first_settings
        sketch.add(Circuit, track, at_m + 10, name=chr(65 + index), type=type, settings=settings)
        sketch.add(Joint, track, at_m := at_m + length_m)
    return complete_bonding(sketch.plan)


def concerns(rating):
    return {test.concern for test in rating.tests if test.status == "fail" and not test.advisory}


def test_settling_and_commissioning_share_one_rating(monkeypatch):
    ratings, rate_circuits = [], refinement.rate_circuits

    def counted(*args, **kwargs):
        ratings.append(rate_circuits(*args, **kwargs))
        return ratings[-1]

    monkeypatch.setattr(refinement, "rate_circuits", counted)
    plan = adjust(load(Path(examples.__file__).parent / "nl-station.twinrail"))
    first, second = ratings
    assert {rating.verdict for rating in first} != {"pass"} and second == rate(plan)
    assert {rating.verdict for rating in second} == {"pass"}


@needs_ngspice
def test_a_forecast_solves_a_known_case_with_the_neighbour_s_new_feed():
    plan, known = load(NEXT_DOOR), KnownCases()
    ratings, own = {rating.circuit_id: rating for rating in rate(plan)}, plan.named(Circuit, "A").id
    known.add(cases_of(ratings[own]))
    others = [circuit for circuit in derive(plan).circuits.all if circuit.record.id != own]
    for circuit in others:
        volts = circuit.type.resolve(circuit.record.settings)["feed_v"]
        plan = edits.change(
            plan, circuit.record.id, settings={**circuit.record.settings, "feed_v": 2 * volts}
        )
    equivalents = Equivalents(Network(derive(plan)))
    renewed = forecast(equivalents, known, ratings, {circuit.record.id for circuit in others}, ratings)
    before, after = (next(t for t in r[own].tests if t.key == "trains-shunt") for r in (ratings, renewed))
    feed, relay = equivalents.ends(own)
    level = ngspice(netlist(plan, after.scenario.faults, after.scenario.condition))[relay.id]
    load_ = feed.supply.high_level * level / relay_model(relay).drop_away
    assert 1 / after.margin == pytest.approx(load_ + UNSOLVED, rel=5e-3) and after.margin < before.margin


def test_a_case_is_reduced_in_its_own_district_and_distant_trains_are_left_out(monkeypatch):
    derived = derive(row(*[200] * 10, type=SINGLE))
    circuit = next(circuit for circuit in derived.circuits.all if circuit.name == "A")
    near, far = (Shunt(circuit.record.track, at_m, 0.5) for at_m in (100, 2000))

    def reduced(*faults):
        scenario = Scenario(circuit.record.id, faults, WET, 1.0)
        (case,) = Equivalents(Network(derived)).cases(circuit, [("pick-up", scenario)])
        return [*case.ends_ohm.ravel(), *case.foreign_v]

    whole = reduced(near)
    monkeypatch.setattr(districts, "_WIDE", (1, 3))
    assert reduced(near, far) == pytest.approx(whole, rel=1e-6, abs=1e-9)


@pytest.mark.slow
def test_one_that_cannot_pass_fails_with_its_relay_down():
    given = row(1300, 1300)
    assert {"safety"} in map(concerns, Adjuster(given, None).set(silent).ratings.values())
    assert sorted(map(concerns, rate(adjust(given))), key=len) == [set(), {"availability"}]


@pytest.mark.slow
def test_one_that_cannot_pass_takes_no_neighbour_with_it():
    """No setting fits a relay that drops at a third of its pick-up, and this one asks for a strong feed."""
    given = row(600, 1250, pick_up=0.9, drop_away=0.3)
    selfish = {rating.name: rating for rating in Adjuster(given, None).set(silent).ratings.values()}
    spared = {rating.name: rating for rating in rate(adjust(given))}
    assert selfish["A"].verdict == "fail" and selfish["B"].verdict != "pass"
    assert concerns(spared["A"]) == {"availability"} and spared["B"].verdict == "pass"


def rated(plan):
    return Setup({}, plan, {rating.circuit_id: rating for rating in rate(plan)})


@pytest.fixture(scope="module")
def sound_row():
    return adjust(row(300, 300))


def spoilt(plan, **settings):
    circuit = plan.named(Circuit, "A")
    return edits.change(plan, circuit.id, settings={**circuit.settings, **settings})


def test_a_circuit_that_no_voltage_mends_gets_back_its_rated_settings(sound_row):
    earlier, last = rated(sound_row), rated(spoilt(sound_row, feed_uf=1.0, relay_uf=1.0))
    assert earlier.standing() == (0, 0, 0) and last.standing()[0] == 1
    plan, _ = mend(earlier, last, {id_: list(cases_of(r)) for id_, r in last.ratings.items()}, silent)
    assert plan.named(Circuit, "A") == sound_row.named(Circuit, "A")
    assert {rating.verdict for rating in rate(plan)} == {"pass"}


def test_a_circuit_that_is_fed_too_strongly_keeps_its_tuning_and_passes_again(sound_row):
    settings = sound_row.named(Circuit, "A").settings
    earlier, last = rated(sound_row), rated(spoilt(sound_row, feed_v=2.5 * settings["feed_v"]))
    assert last.unsafe()
    plan, _ = mend(earlier, last, {id_: list(cases_of(r)) for id_, r in last.ratings.items()}, silent)
    assert {**plan.named(Circuit, "A").settings, "feed_v": 0} == {**settings, "feed_v": 0}
    assert {rating.verdict for rating in rate(plan)} == {"pass"}
