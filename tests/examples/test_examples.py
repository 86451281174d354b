"""The shipped examples are what they say they are."""

import pytest
from twinrail import examples
from twinrail.model import check
from twinrail.model.records import Neighbours
from twinrail.model.topology.derived import derive
from twinrail.solver import rate

CLEAN = [name for name in examples.names() if "faults" not in name]


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=pytest.mark.slow if "large" in name else ()) for name in CLEAN]
)
def test_a_clean_example_has_no_finding_and_passes(name):
    plan = examples.example(name)
    assert check(plan) == []
    assert {rating.verdict for rating in rate(plan)} == {"pass"}


@pytest.mark.parametrize("name", examples.names())
def test_neighbours_lie_opposite_at_equal_kilometrage(name):
    plan = examples.example(name)
    positions = derive(plan).positions
    for pair in (pair for pair in plan.all(Neighbours) if pair.other in positions.ranges):
        for at_m, other_m in ((pair.from_m, pair.other_from_m), (pair.to_m, pair.other_to_m)):
            km = positions.kilometrage(pair.track, at_m)
            assert positions.kilometrage(pair.other, other_m) == pytest.approx(km, abs=0.01)


def test_each_planted_fault_gives_one_finding():
    plan = examples.example("nl-station-faults")
    rules = sorted(finding.rule for finding in check(plan))
    assert rules == ["broken-rail", "dead-section", "equipment", "polarity", "return-path", "short"]
    verdicts = {rating.name: rating.verdict for rating in rate(plan)}
    assert (verdicts["25 T"], verdicts["622 T"], verdicts["3 T"]) == ("unrated", "unrated", "fail")


def test_a_circuit_beside_an_unrated_one_is_no_pass():
    ratings = {rating.name: rating for rating in rate(examples.example("nl-station-faults"))}
    assert ratings["21 AT"].verdict == "marginal"
    assert any("622 T" in reason for reason in ratings["21 AT"].reasons)
