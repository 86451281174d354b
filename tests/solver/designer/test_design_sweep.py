"""Random layouts under each rule set, designed and then judged by the checks and the solver.

A few seeds run by default. `TWINRAIL_SEEDS=500 pytest -s -k design_sweep` runs the rest.
"""

import os
import random
from collections import Counter

import pytest
from support.design_sweep import broken_promises
from support.oracles.design_promises import unexplained
from support.plans.random_layouts import BONDING, random_station, random_tracks
from support.plans.wide_layouts import thinned, wide_layout
from twinrail.model import check, edits
from twinrail.model.records import Circuit, Joint, LevelCrossing, OnRail, Signal, Substation, Track
from twinrail.model.rules import built_in_rule_sets
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import forks
from twinrail.solver import rate
from twinrail.solver.designer import complete_bonding, design, design_and_report

SEEDS = int(os.environ.get("TWINRAIL_SEEDS", "3"))
LONG_RUN = pytest.mark.skipif("TWINRAIL_SEEDS" not in os.environ, reason="It takes a minute.")


def layout(seed, name, any_type=False):
    """Bare tracks with long approaches, or tracks with boundaries and some types already chosen.

    With `any_type`, a type is entered even where no drafter would use it.
    """
    rules, rng = built_in_rule_sets()[name], random.Random(seed)
    header = {"rules": name, "traction": rng.choice([rules.traction] * 3 + ["none"])}
    if seed % 3 == 0:
        plan = random_tracks(seed, **header).plan
        for track in plan.all(Track):
            if track.main and "end" in (track.start.port, track.end.port) and rng.random() < 0.5:
                plan = edits.set_length(plan, track.id, rng.randrange(1600, 2400))
        return plan
    plan = random_station(seed, (rules.single_rail_type, rules.double_rail_type), **header)
    if any_type:
        return plan

    def is_open(circuit):
        # Under traction, no bonding proves short double rail between turnouts: its centre taps form a ring.
        short = circuit.section.length_m < 100 and plan.header.traction != "none"
        return short or any(map(forks, circuit.section.nodes))

    return edits.delete(plan, *(c.record.id for c in derive(plan).circuits.all if is_open(c)))


def roughened(seed):
    """With links at and beside joints, signals, level crossings, unwired track and a substation."""
    rng = random.Random(seed)
    plan = layout(seed, rng.choice(["nl", "no", "se"]))
    for joint in rng.sample(complete_bonding(plan).all(Joint), 4):
        at_m = joint.at_m + rng.choice([0, 0, 0.2, -0.2, 0.5])
        if at_m < plan.get(Track, joint.track).length_m - 1:
            plan = edits.split_track(plan, joint.track, at_m)
    for track in plan.all(Track):
        if rng.random() < 0.15 and track.length_m > 120:
            at_m = round(rng.choice([track.length_m / 2, track.length_m - 8, 48]), 1)
            plan = edits.add(plan, LevelCrossing, track=track.id, at_m=at_m)
        if rng.random() < 0.2 and track.length_m > 20:
            at_m = round(rng.uniform(1, track.length_m - 1), 1)
            plan = edits.add(plan, Signal, track=track.id, at_m=at_m, direction=rng.choice(["up", "down"]))
        if rng.random() < 0.1:
            plan = edits.change(plan, track.id, electrified=False)
        if rng.random() < 0.4:
            plan = edits.reverse_track(plan, track.id)
    if not plan.all(Joint) and plan.header.traction != "none" and rng.random() < 0.6:
        track = max(plan.all(Track), key=lambda track: track.length_m)
        plan = edits.add(plan, Substation, to=OnRail(track.id, round(track.length_m / 2, 1), "left"))
    return plan


def verdicts_of(plan, seed, any_type=False):
    """Designs it. A circuit may fail only for its entered type: left to the designer, none does.

    With `any_type`, entered circuits that fail may take one of the designer's with them.
    """
    report = design_and_report(plan)
    designed = report.plan
    assert [f.message for f in check(designed) if f.severity == "error" and f.rule in BONDING] == [], seed
    assert design(designed) == designed, seed
    ratings = rate(designed)
    assert [rating.reasons for rating in ratings if rating.verdict == "unrated"] == [], seed
    failing = {rating.circuit_id for rating in ratings if rating.verdict == "fail"}
    entered = failing & {circuit.id for circuit in plan.all(Circuit)}
    assert failing == entered or (any_type and entered), seed
    assert list(unexplained(plan, report)) == [], seed
    if failing:
        verdicts_of(edits.delete(plan, *entered), seed, any_type)
    return Counter(rating.verdict for rating in ratings)


@pytest.mark.parametrize("name", ["nl", "no", "se"])
def test_random_layouts_come_out_clean_and_rate_well(name):
    verdicts = sum((verdicts_of(layout(seed, name), seed) for seed in range(SEEDS)), Counter())
    print(name, dict(verdicts))
    assert verdicts["pass"] + verdicts["marginal"] >= 0.95 * verdicts.total() > 0


@pytest.mark.parametrize("name", ["nl", "no", "se"])
def test_types_entered_at_random_are_the_only_cause_of_failure(name):
    seeds = range(1, max(SEEDS // 5, 2), 3)
    verdicts = sum((verdicts_of(layout(seed, name, True), seed, any_type=True) for seed in seeds), Counter())
    print(name, dict(verdicts))
    assert verdicts.total() > 0


@pytest.mark.parametrize(
    ("rules", "seed"),
    [
        pytest.param("se", 361, id="a return cable reaches a one-rail boundary", marks=pytest.mark.slow),
        pytest.param("se", 10, id="a cable makes a neighbour need one", marks=pytest.mark.slow),
        pytest.param("se", 357, id="a further boundary fails a circuit elsewhere", marks=LONG_RUN),
        pytest.param("nl", 149, id="a branched circuit does not pick up"),
        pytest.param("nl", 202, id="a failed joint lets in the feed next door", marks=pytest.mark.slow),
    ],
)
def test_no_circuit_fails_by_the_designers_own_choice(rules, seed):
    assert verdicts_of(layout(seed, rules), seed)["fail"] == 0


@pytest.mark.parametrize("seed", sorted({*range(max(SEEDS, 24)), 369}))
def test_a_roughened_layout_is_bonded_cleanly(seed):
    bonded = complete_bonding(roughened(seed))
    assert [f.message for f in check(bonded) if f.severity == "error" and f.rule in BONDING] == []
    assert complete_bonding(bonded) == bonded


# Any nine in a row have each rule set under each traction. The others have each shown a fault.
@pytest.mark.parametrize(
    "seed", sorted({*range(max(SEEDS, 9)), 10, 14, 25, 31, 32, 49, 91, 96, 107, 111, 123, 147, 171, 172, 178})
)
def test_a_wide_layout_has_no_error_that_it_did_not_force(seed):
    assert broken_promises(wide_layout(seed)) == []


@pytest.mark.parametrize("seed", range(max(SEEDS, 4)))
def test_bonding_that_is_mostly_there_is_completed_and_left_alone(seed):
    bare = wide_layout(seed)
    assert broken_promises(thinned(complete_bonding(bare), bare, seed)) == []


@pytest.mark.parametrize("seed", range(SEEDS) if "TWINRAIL_SEEDS" in os.environ else [1, 2, 6, 15, 311])
def test_each_failure_in_a_wide_layout_has_a_conflict_with_what_was_entered(seed):
    assert broken_promises(wide_layout(seed), full=True) == []
