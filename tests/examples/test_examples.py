"""The shipped examples are what they say they are."""

import pytest
from twinrail import examples
from twinrail.model import check
from twinrail.solver import rate

CLEAN = [name for name in examples.names() if "faults" not in name]


@pytest.mark.parametrize("name", CLEAN)
def test_a_clean_example_has_no_finding_and_passes(name):
    plan = examples.example(name)
    assert check(plan) == []
    assert {rating.verdict for rating in rate(plan)} == {"pass"}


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
