"""Real stations come out of the designer clean, and rate well."""

from collections import Counter

import pytest
from random_layouts import BONDING
from twinrail.model import check
from twinrail.model.importers import import_file
from twinrail.solver import design, rate


# The third IMX station goes through the whole job in the editor's tests.
@pytest.mark.parametrize(
    "name",
    [
        "imx/groningen-5.0.xml",
        "imx/harlingen-leeuwarden-12.0.xml",
        "railml2/asker.railml",
        "railml2/eidsvoll.railml",
        "railml2/weert.railml",
    ],
)
def test_a_real_station(sample, name):
    designed = design(import_file(sample(name)).plan)
    assert [f.message for f in check(designed) if f.severity == "error" and f.rule in BONDING] == []
    verdicts = Counter(rating.verdict for rating in rate(designed))
    assert verdicts["unrated"] == 0
    assert verdicts["pass"] + verdicts["marginal"] >= 0.95 * verdicts.total() > 50
