"""Random layouts under each rule set, designed and then judged by the checks and the solver.

A few seeds run by default. `TWINRAIL_SEEDS=500 pytest -s tests/solver/test_design_sweep.py` runs the rest.
"""

import os
import random
from collections import Counter

import pytest
from random_layouts import BONDING, random_station, random_tracks
from twinrail.model import check, edits
from twinrail.model.derived import derive
from twinrail.model.layout import forks
from twinrail.model.records import Track
from twinrail.model.rules import built_in_rule_sets
from twinrail.solver import rate
from twinrail.solver.design import complete_bonding, design

SEEDS = int(os.environ.get("TWINRAIL_SEEDS", "3"))


def layout(seed, name):
    """Bare tracks with long approaches, or tracks with boundaries and some types already chosen."""
    rules, dice = built_in_rule_sets()[name], random.Random(seed)
    header = {"rules": name, "traction": dice.choice([rules.traction] * 3 + ["none"])}
    if seed % 3 == 0:
        plan = random_tracks(seed, **header).plan
        for track in plan.all(Track):
            if track.main and "end" in (track.start.port, track.end.port) and dice.random() < 0.5:
                plan = edits.set_length(plan, track.id, dice.randrange(1600, 2400))
        return plan
    plan = random_station(seed, (rules.single_rail_type, rules.double_rail_type), **header)

    def is_open(circuit):
        # Under traction, no bonding proves short double rail between turnouts: its centre taps form a ring.
        short = circuit.section.length_m < 100 and plan.header.traction != "none"
        return short or any(map(forks, circuit.section.nodes))

    return edits.delete(plan, *(c.record.id for c in derive(plan).circuits.all if is_open(c)))


@pytest.mark.parametrize("name", ["nl", "no", "se"])
def test_random_layouts_come_out_clean_and_rate_well(name):
    verdicts, kinds, failures = Counter(), Counter(), Counter()
    for seed in range(SEEDS):
        designed = design(layout(seed, name))
        assert [f.message for f in check(designed) if f.severity == "error" and f.rule in BONDING] == [], seed
        assert complete_bonding(designed) == designed, seed
        for rating in rate(designed):
            verdicts[rating.verdict] += 1
            failed = [test.key for test in rating.tests if test.status == "fail" and not test.advisory]
            kinds[designed.objects[rating.circuit_id].type] += 1
            if failed:
                failures[designed.objects[rating.circuit_id].type, *failed] += 1
    print(name, dict(verdicts), dict(kinds), failures.most_common())
    assert verdicts["unrated"] == 0
    assert verdicts["pass"] + verdicts["marginal"] >= 0.95 * verdicts.total()
