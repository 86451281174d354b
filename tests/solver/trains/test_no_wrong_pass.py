"""No circuit that is rated `pass` holds its relays up, by ngspice on netlists from the plan's records.

This is the quick set. `tests/support/wrong_pass_search` tells how to search hundreds of stations.
"""

from pathlib import Path
from unittest import mock

import pytest
from support.oracles.ngspice import needs_ngspice
from support.wrong_pass_search.netlist import Link, Opening, simulate
from support.wrong_pass_search.schematic import Schematic, State
from support.wrong_pass_search.stations import station
from support.wrong_pass_search.survey import QUICK, Survey
from support.wrong_pass_search.trackwork import Spot
from support.wrong_pass_search.wiring import Wiring
from twinrail.model import Plan, edits, load
from twinrail.model.records import Neighbours, Substation
from twinrail.solver import rate
from twinrail.solver.network.conditions import Condition
from twinrail.solver.network.faults import read
from twinrail.solver.rating.rate import RECENT
from twinrail.solver.trains import study as trains

pytestmark = needs_ngspice

# The first four practices. On single rail throughout, many stations have no circuit that passes.
SEEDS = (0, 41, 65, 2, 3)


def wrong_passes(rate):
    for seed in SEEDS:
        for *_, cases in Survey().search(seed, QUICK, rate):
            yield from cases


def without(plan, kind):
    return Plan([record for record in plan.objects.values() if not isinstance(record, kind)], plan.header)


def rate_with_no_second_train(plan):
    with RECENT.suspended(), mock.patch.object(trains, "study"):
        return rate(plan)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_circuit_that_passes_holds_its_relays_up(seed):
    survey = Survey()
    assert [f"{name}: {case}" for name, _, cases in survey.search(seed, QUICK) for case in cases] == []
    assert survey.passing, "Nothing passed, so nothing was searched"


@pytest.mark.xfail(strict=True, reason="A known wrong pass: see docs/reference/trains.md.")
def test_a_circuit_that_ngspice_holds_up_at_101_per_cent_does_not_pass():
    """The station of seed 504, as pushed. The search needs a broken lead of ib66 and four other axles."""
    ratings = rate(load(Path(__file__).parents[2] / "data" / "wrong-pass.twinrail"))
    assert next(rating for rating in ratings if rating.name == "1 T").verdict != "pass"


def test_with_the_busbar_taken_out_of_the_solver_the_search_finds_a_wrong_pass():
    def needs_the_busbar(case):
        cables = [Opening(case.schematic.cables[record.id]) for record in case.schematic.plan.all(Substation)]
        return case._replace(changes=(*case.changes, *cables)).simulate() < 1

    assert any(map(needs_the_busbar, wrong_passes(lambda plan: rate(without(plan, Substation)))))


def test_with_the_second_train_taken_out_of_the_solver_the_search_finds_a_wrong_pass():
    assert any(case.simulate(without=case.others) < 1 for case in wrong_passes(rate_with_no_second_train))


@pytest.mark.parametrize("seed", SEEDS)
def test_both_networks_give_the_same_levels_on_clear_track(seed):
    plan = without(station(seed), Neighbours)
    wiring = Wiring(plan)
    for hz in {circuit.hz for circuit in wiring.circuits}:
        theirs = simulate(Schematic(wiring, State(hz, 0.5, (0.1, 0.1), high_supply=False)))
        for circuit in (circuit for circuit in wiring.circuits if circuit.hz == hz):
            ours = read(plan, circuit.record.id, (), Condition(0.5, 0.1)).relay_level
            for relay in circuit.relays:
                values = circuit.values(relay)
                drop_away = values["drop_away"] * values.get("rated_local_v", 1) / values.get("local_v", 1)
                assert ours[relay.id] / drop_away == pytest.approx(theirs[relay.id], rel=2e-3)


@pytest.mark.parametrize(
    ("name", "relay", "axles", "broken", "level"),
    [
        ("busbar", "r46", [], [("t3", 300, "left")], 2.21),
        ("train-next-door", "r11", [("t3", 51, 0.5)], [], 0.65),
        ("train-next-door", "r11", [("t3", 51, 0.5), ("t6", 349, 0.01)], [], 1.49),
        ("train-next-door", "r11", [("t3", 51, 0.01), ("t6", 349, 0.01)], [], 1.11),
        ("train-next-door", "r11", [("t3", 51, 0.01), ("t6", 349, 0.01)], [("t6", 70, "left")], 1.63),
    ],
)
def test_the_netlist_agrees_with_a_nodal_model_of_two_coupled_tracks(name, relay, axles, broken, level):
    """That model had tracks 4.5 m apart, dry ballast, feeds 10 % high and a nominal local supply."""
    plan = without(load(Path(__file__).parents[2] / "data" / "verdicts" / f"{name}.twinrail"), Neighbours)
    length_m = plan.objects["t3"].length_m
    ends = {"from_m": 0, "to_m": length_m, "other_from_m": 0, "other_to_m": length_m}
    plan = edits.add(plan, Neighbours, track="t3", other="t6", side="right", distance_m=4.5, **ends)
    wiring = Wiring(plan, [place[:2] for place in (*axles, *broken)])
    schematic = Schematic(wiring, State(75, high_supply=False))
    changes = [Link(*wiring.rails(Spot(track, at_m)), ohm) for track, at_m, ohm in axles]
    changes += (Opening(schematic.rails[wiring.segment_at(Spot(*place)), rail]) for *place, rail in broken)
    assert 1.1 * simulate(schematic, changes)[relay] == pytest.approx(level, abs=0.01)
