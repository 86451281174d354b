"""Real stations come out of the designer clean, and rate well."""

from collections import Counter

import pytest
from support.plans.random_layouts import BONDING
from support.plans.samples import imported
from twinrail.model import check
from twinrail.solver import design, rate
from twinrail.solver.designer import complete_bonding

LEEUWARDEN, HARLINGEN = "imx/leeuwarden-1.2.4.xml", "imx/harlingen-leeuwarden-12.0.xml"


def bonding_errors(plan):
    return [f.message for f in check(plan) if f.severity == "error" and f.rule in BONDING]


@pytest.mark.parametrize(
    "name",
    [
        LEEUWARDEN,
        pytest.param(HARLINGEN, marks=pytest.mark.slow),
        "imx/groningen-5.0.xml",
        pytest.param("railml2/asker.railml", marks=pytest.mark.slow),
    ],
)
def test_a_real_station_is_bonded_cleanly(sample, name):
    assert bonding_errors(complete_bonding(imported(sample(name)).plan)) == []


# The IMX stations are in the manual's table, and Groningen goes through the whole job in the editor's tests.
@pytest.mark.slow
@pytest.mark.parametrize("name", ["railml2/eidsvoll.railml", "railml2/weert.railml", "railml2/asker.railml"])
def test_a_real_station(sample, name):
    designed = design(imported(sample(name)).plan)
    assert bonding_errors(designed) == []
    verdicts = Counter(rating.verdict for rating in rate(designed))
    assert verdicts["unrated"] == 0
    assert verdicts["pass"] + verdicts["marginal"] >= 0.95 * verdicts.total() > 50
